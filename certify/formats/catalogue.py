"""The formats that are read, and the extensions that name them."""

FORMATS = {  # with the module that reads each
    "edgelist": "edgelist",
    "csv": "edgelist",
    "adjlist": "adjacency",
    "matrix": "matrix",
    "sif": "sif",
    "tgf": "tgf",
    "xlsx": "spreadsheet",
    "parquet": "parquet",
    "graph6": "six",
    "sparse6": "six",
    "digraph6": "six",
    "planar_code": "planar_code",
    "dimacs": "dimacs",
    "steinlib": "steinlib",
    "metis": "metis",
    "mtx": "mtx",
    "graphml": "graphml",
    "gexf": "gexf",
    "gml": "gml",
    "pajek": "pajek",
    "json": "json_shapes",
    "dot": "dot",
    "gfa": "gfa",
    "cgr": "packed",
}
_SUFFIXES_OF = {
    "edgelist": "edges edgelist edge el ncol",
    "csv": "tsv",
    "adjlist": "adj",
    "xlsx": "xlsm",
    "parquet": "pq",
    "graph6": "g6",
    "sparse6": "s6",
    "digraph6": "d6",
    "planar_code": "pc plc",
    "steinlib": "stp",
    "dimacs": "gr col clq",
    "metis": "graph chaco",
    "mtx": "mm",
    "graphml": "xml graphmlz",
    "pajek": "net paj",
    "json": "cyjs jgf jsonl ndjson",
    "dot": "gv",
    "gfa": "gfa1 gfa2",
}
SUFFIXES = {f".{s}": f for f in FORMATS for s in [f, *_SUFFIXES_OF.get(f, "").split()]}


def table_format(asked: str | None) -> str | None:
    """What the user says that a sheet or a Parquet table holds, beyond being one."""
    return None if asked in ("xlsx", "parquet") else asked
