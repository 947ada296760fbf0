"""The formats that are read, and the extensions that name them."""

FORMATS = {  # with the module that reads each
    "edgelist": "edgelist",
    "csv": "edgelist",
    "graph6": "six",
    "sparse6": "six",
    "dimacs": "dimacs",
    "metis": "metis",
    "mtx": "mtx",
    "graphml": "graphml",
    "gml": "gml",
    "pajek": "pajek",
    "json": "node_link",
    "dot": "dot",
    "gfa": "gfa",
    "cgr": "packed",
}
_SUFFIXES_OF = {
    "edgelist": "edges edgelist edge el",
    "csv": "tsv",
    "graph6": "g6",
    "sparse6": "s6",
    "dimacs": "gr col clq",
    "metis": "graph chaco",
    "mtx": "mm",
    "graphml": "xml",
    "pajek": "net paj",
    "dot": "gv",
    "gfa": "gfa1 gfa2",
}
SUFFIXES = {f".{s}": f for f in FORMATS for s in [f, *_SUFFIXES_OF.get(f, "").split()]}
