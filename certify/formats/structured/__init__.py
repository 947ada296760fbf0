"""The formats that have a grammar of their own, such as GraphML, DIMACS and graph6."""
