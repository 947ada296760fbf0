"""Formats are known by their marks, however they start, and an edge list has none."""

import io
import pickle

import numpy as np
import pytest

from certify import InputError
from certify.formats.base import Options, Text
from certify.formats.signatures import marked_format
from tests.formats.samples import SAMPLES, described, edges, expected

FOREIGN = {  # by extension: a word of the message, and the content
    "gdf": ("GDF", "nodedef>name VARCHAR\nx\ny\nedgedef>node1 VARCHAR,node2 VARCHAR\nx,y\n"),
    "dl": ("UCINET DL", "DL N=2\nFORMAT = EDGELIST1\nDATA:\n1 2\n"),
    "dat": ("UCINET DL", "dl\nn 2\ndata:\n0 1\n1 0\n"),
    "vna": ("VNA", "*Node data\nID\nx\n*Tie data\nfrom to\nx x\n"),
    "gw": ("LEDA", "# made up\nLEDA.GRAPH\nstring\nint\n-1\n1\n|{x}|\n0\n"),
    "tsp": ("TSPLIB", "NAME: two\nDIMENSION: 2\nNODE_COORD_SECTION\n1 0 0\n2 3 4\nEOF\n"),
    "tntp": ("TNTP", "<NUMBER OF ZONES> 2\n<END OF METADATA>\n~ from to ;\n1 2 ;\n"),
    "dre": ("dreadnaut", "! a path\n$=1 n=3 g\n1 : 2;\n2 : 3.\n"),
    "fastg": ("FASTG", ">x:y';\nACCA\n>y;\nTTGA\n"),
    "fa": ("FASTA", ">x a contig\nACCAGT\nGG\n>y\nTTGA\n"),
    "fq": ("FASTQ", "@x\nACCA\n+\nIIII\n"),
    "lgf": ("LEMON", "@nodes\nlabel\n0\n1\n@arcs\n\t\tlabel\n0 1 0\n"),
    "tlp": ("Tulip", '(tlp "2.3"\n(nodes 0 1)\n(edge 0 0 1)\n)\n'),
    "rb": ("Harwell", "a title    KEY\n  3  1  1  1\npsa   2  2  1  0\n(3I2) (1I2)\n 1 2 2\n 2\n"),
    "td": ("tree decomposition", "c width 1\ns td 1 2 2\nb 1 1 2\n"),
    "nwk": ("Newick", "((x:1,y:2):1,\n(z,w));\n"),
    "nex": ("NEXUS", "#NEXUS\nBEGIN TREES;\nTREE t = (x,y);\nEND;\n"),
    "mmd": ("Mermaid", "graph LR\n  x --> y\n"),
    "puml": ("PlantUML", "@startuml\nx -> y\n@enduml\n"),
    "nt": ("RDF", "<urn:x> <urn:knows> <urn:y> .\n"),
    "csv": ("Git LFS", "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n"),
    "edges": ("git-annex", "../.git/annex/objects/aa/bb/SHA256E-s1--00.edges\n"),
    "xgmml": ("XGMML", '<?xml version="1.0"?>\n<graph label="g"><node id="1"/></graph>\n'),
    "gxl": ("GXL", '<gxl><graph id="g"/></gxl>\n'),
    "osm": ("OpenStreetMap", '<?xml version="1.0"?>\n<osm version="0.6"/>\n'),
    "graphml": ("HTML", "\n<!doctype html>\n<html><body>Not found</body></html>\n"),
    "gt": ("graph-tool", b"\xe2\x9b\xbe gt\x01\0"),
    "gpickle": ("pickle", pickle.dumps({1: [2]})),
    "mat": ("MATLAB", b"MATLAB 5.0 MAT-file, Platform: any\0\1IM"),
    "h5": ("HDF5", b"\x89HDF\r\n\x1a\n\0"),
    "db": ("SQLite", b"SQLite format 3\0\x10\0"),
}


@pytest.mark.parametrize("suffix", FOREIGN)
def test_a_format_that_is_not_read_is_named(read, suffix):
    word, content = FOREIGN[suffix]
    for name in (f"g.{suffix}", "g.txt"):
        with pytest.raises(InputError, match=f"this is [^:]*{word}[^:]*: ."):
            read(content, name)


def test_a_saved_array_is_named(read):
    np.save(saved := io.BytesIO(), np.eye(2))
    with pytest.raises(InputError, match="NumPy"):
        read(saved.getvalue())


def test_the_extension_names_what_is_no_edge_list(read):
    with pytest.raises(InputError, match="by its name this is TNTP"):
        read("~ from to capacity length ;\n1 2 ;\n", "g.tntp")


def test_plantri_s_letters_are_no_table(read):
    with pytest.raises(InputError, match="plantri's ASCII code"):
        read("4 bcd,adc,abd,acb\n")
    assert marked_format(Text(b"10 downing,london,uk\n", Options())) is None


def test_a_named_format_is_not_second_guessed(read):
    assert edges(read("nodedef>x y\n", format="edgelist")) == "nodedef>x-y"


@pytest.mark.parametrize("suffix", FOREIGN)
@pytest.mark.parametrize("text", ["a b\nb c 2\nd\n", '"a b",c\nd e,f\n', "a b {'k': 1}\nb c {}\n"])
def test_an_edge_list_may_have_any_extension(suffix, text):
    assert marked_format(Text(text.encode(), Options(), f".{suffix}")) is None


@pytest.mark.parametrize(
    "first",
    [
        *("DL N", "dl n 5", "NAME TYPE", "NAME: x", "graph TD", "graph x", "flowchart LR"),
        *("LEDA.GRAPH x", "nodedef x", "@nodes x", ">x y", "n=4 g", "s td", "begin end"),
        *("<html> <body>", "<graph> <node>", "(0, 1) (1, 1)", "[0] [1]", "SECTION Graph"),
        *("*network x", "p q 3 4", "version x", "S\tx\ty", "H\tL", "MATLAB x", "c d", "&a b"),
        "% MatrixMarket was the source",
    ],
)
def test_an_edge_list_may_have_any_first_row(first):
    assert marked_format(Text(f"{first}\nx1 y1\ny1 z1\n".encode(), Options())) is None


@pytest.mark.parametrize("row", ["e 1 2\n", "S\tx\tA\n", "name\n"])
def test_the_start_of_a_long_file_does_not_decide(row):
    assert marked_format(Text((row * 30_000 + "ann bob 3\n").encode(), Options())) is None


@pytest.mark.parametrize(
    ("file", "comment"),
    [
        ("g.col", "c {}\n"),
        ("g.net", "% {}\n"),
        ("g.mtx", "% {}\n"),
        ("g.gml", 'comment "{}"\n'),
        ("g.dot", "/* {} */"),
        ("g.gfa", "# {}\n"),
        ("g.stp", "# {}\n"),
        ("g.gexf", "<!-- {} -->"),
    ],
)
def test_long_comments_hide_no_mark(read, file, comment):
    text = SAMPLES[file][1].removeprefix('<?xml version="1.0"?>')
    for lead in (comment.format("so on " * 60_000), comment.format("so on") * 40_000):
        assert described(read(lead + text)) == expected(file)


@pytest.mark.parametrize(
    "text",
    [
        "p edge 2 1\ne 1 2\n",
        "cno space\np edge 2 1\ne 1 2\n",
        "Exported on Monday\n*Vertices 2\n*Edges\n1 2\n",
        "L\t1\t+\t2\t+\t*\nS\t1\t*\nS\t2\t*\n",
        "W\tx\t0\tchr\t0\t2\t>1>2\nS\t1\tA\nS\t2\tC\nL\t1\t+\t2\t+\t*\n",
        "O\tp\t1+ 2+\nS\t1\t4\t*\nS\t2\t4\t*\nE\t*\t1+\t2+\t3\t4$\t0\t1\t*\n",
    ],
)
def test_unusual_starts(read_noting, text):
    graph, _ = read_noting(text)
    assert (graph.order, edges(graph)) == (2, "1-2")


@pytest.mark.parametrize(("start", "order"), [("[[[", 28), ("{}", 60)])
def test_graph6_may_start_like_json(read, start, order):
    assert read(start.ljust(1 + (order * (order - 1) // 2 + 5) // 6, "?")).order == order
