"""Biconnectivity, 2-edge-connectivity, blocks, chains and st-numbering."""
