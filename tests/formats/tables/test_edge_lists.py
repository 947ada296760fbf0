import gzip
import re

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from certify import Graph, InputError
from certify.formats.base import Options
from certify.formats.tables import table
from certify.formats.tables.integer_stream import integer_chunks
from tests.formats.samples import edges


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("a\tb\nb  c\n", "a-b b-c"),
        ("a;b;1,5\nb;c;2,5\n", "a-b b-c"),
        ("a b 1,5\nb c 2,5\n", "a-b b-c"),
        ("a|b\nb|c\n", "a-b b-c"),
        ("sep=;\na,1;b,1\n", "a,1-b,1"),
        ('a , "b, c" \n"b, c", d\n', "a-b, c b, c-d"),
        ("New York\tBoston\nBoston\tSalem\n", "New York-Boston Boston-Salem"),
        ("Ann Lee,Bob Ray\nBob Ray,Cy Twain\n", "Ann Lee-Bob Ray Bob Ray-Cy Twain"),
        ("Lee, A\tRay, B\n", "Lee, A-Ray, B"),
        ("1 2\t0.5\n2 3\t1\n", "1-2 2-3"),
        ("1\t2\n2 3\n3\t4\n", "1-2 2-3 3-4"),
        ("(0,0) (0,1)\n", "(0,0)-(0,1)"),
        ('"say ""hi""" b\n', 'say "hi"-b'),
        ("a#1 b\nb #c\nb d # why not\n", "a#1-b b-#c b-d"),
        ("007 7\n7 +7\n", "007-7 7-+7"),
        ("Id;Label;TARGET;Source\n0;x;b;a\n", "a-b"),
        (",source,target\n0,a,b\n1,b,c\n", "a-b b-c"),
        ("FromNodeId\tToNodeId\n1\t2\n", "1-2"),
        ('"from" "to"\n"a" "b"\n', "a-b"),
        (",,\n,a,b\n,,\n,b,c\n", "a-b b-c"),
        ('source,target,note\na,b,"two\nlines"\nb,c,\n', "a-b b-c"),
        ("# source,target\na,b\n", "a-b"),
        ("a b red\nb c blue\n", "a-b b-c"),
        ("a b {}\nb c {'colour': 'red', 'k': 1}\n", "a-b b-c"),
        ("```csv\na,b\n```\n", "a-b"),
        ("\ufeffa b\n\ufeffb c\n\x1a", "a-b b-c"),
        ("S\ta\tb\nS\tb\tc\n", "S-a S-b"),
        ("start a\na end\nstart end\n", "start-a a-end start-end"),
        ('"" a\n', "-a"),
        ("graph tree\ntree path\n", "graph-tree tree-path"),
    ],
)
def test_read_without_doubt(read, text, wanted):
    assert edges(read(text)) == wanted


@pytest.mark.parametrize(
    ("text", "wanted", "doubt"),
    [
        ("My network\n\nSource,Target\na,b\n", "a-b", "line 1: skipped as a title"),
        ("Trips from Oslo to Rome\nfrom to\na b\nb c\n", "a-b b-c", "line 1: skipped as a title"),
        ("From A to B\nAnn Lee,Bo Li\nBo Li,Al B\n", "Ann Lee-Bo Li Bo Li-Al B", "line 1: skipped"),
        ("Our club,\na,b\nb,c\n", "a-b b-c", "line 1: skipped as a title"),
        ("Members of our club\na b\nb c\n", "a-b b-c", "line 1: skipped as a title"),
        ("left right\n1 2\n2 3\n", "1-2 2-3", "line 1: skipped as a header"),
        ("p,q,km\na,b,1\nb,c,2\n", "a-b b-c", "line 1: skipped as a header"),
        ("boss,staff\na,b\nb,c\n", "boss-staff a-b b-c", "line 1: read as part of the graph"),
        ("4 3\n1 2\n2 3\n1 4\n", "4-3 1-2 2-3 1-4", "line 1: read as an edge"),
        ("a b\nb a red\nb c\n", "a-b b-a b-c", "line 2: 3 columns"),
        ("1 2\n2 3\n3", "1-2 2-3", "line 3: only one name and no line end"),
        ("a,b\nb,c\nb d\n", "a-b b-c", "line 3: only one name"),
        ("a b\nb c\nc,d\n", "a-b b-c", "line 3: only one name"),
        ("a #b\n#b c\n", "a-#b", "line 2: skipped as a comment"),
        ("a,b\n#1,b\n", "a-b #1-b", "line 2: read as a row"),
        ("1,2\n2,NaN\n", "1-2 2-NaN", "line 2: .NaN. is read as a vertex"),
        ("1,2\n2.0,1\n", "1-2 2.0-1", "line 2: '2.0' and '2' are read as two"),
        ("é a\ne\u0301 a\n", "é-a e\u0301-a", "line 2: .* are read as two"),
        ("# Nodes: 3 Edges: 3\n1 2\n2 3\n", "1-2 2-3", "line 1: 3 edges .* cut short"),
        ("# Nodes: 3 Edges: 1\n10 20\n", "10-20", "line 1: 3 vertices are declared"),
        ("% bip unweighted\n1 1\n1 2\n", "L1-R1 L1-R2", "line 1: each side"),
        ("a b 1\nb c n/a\n", "a-b b-c", "line 2: the weight"),
        ("a;b;1,500\n", "a-b", "line 1: the weight"),
        ("1 2 0.5\n2 3 9007199254740993\n", "1-2 2-3", "fit neither"),
        ("Source,Target\n", "", "no edges"),
    ],
)
def test_read_with_a_doubt(read_noting, text, wanted, doubt):
    graph, doubts = read_noting(text)
    assert edges(graph) == wanted
    assert re.search(doubt, doubts)


@pytest.mark.parametrize(
    ("text", "cause", "option", "wanted"),
    [
        ("1,1 1,2\n", "line 1: .*--delimiter", {"delimiter": "space"}, "1,1-1,2"),
        ("from to\nfrom a\n", "line 1: .*--no-header", {"header": False}, "from-to from-a"),
        ("3 3\n2 3\n1 3\n1 2\n", "METIS .*--format", {"format": "metis"}, "1-2 1-3 2-3"),
    ],
)
def test_the_named_option_settles_an_ambiguity(read, text, cause, option, wanted):
    with pytest.raises(InputError, match=cause):
        read(text)
    assert edges(read(text, **option)) == wanted


@pytest.mark.parametrize("text", ['a b\n"c d\n', 'a,b\n"c,d\ne,f\n', 'a,b\n"c,d\ne",f\n'])
def test_an_open_quote_is_an_error(read, text):
    with pytest.raises(InputError, match=r"line 2: .*quote"):
        read(text)


def test_a_row_of_delimiters_is_blank_whatever_they_are(read):
    assert edges(read("1\n213\n", delimiter="1")) == "2-3"


def test_an_unknown_header_can_be_declared(read):
    assert edges(read("boss,staff\na,b\nb,c\n", header=True)) == "a-b b-c"


def test_an_edge_list_under_another_name(read_noting):
    for name in ("g.gml", "g.graph", "g.g6", "g.gr", "g.json", "g.net"):
        graph, doubts = read_noting("1 2\n2 3\n", name)
        assert edges(graph) == "1-2 2-3"
        assert "read as an edge list" in doubts


def test_labels(read):
    assert tuple(read("10 -3\n7\n").labels) == (-3, 7, 10)
    assert tuple(read("007 7\n").labels) == ("007", "7")
    assert tuple(read(f"1 {2**63 - 1}\n").labels) == (1, 2**63 - 1)
    assert tuple(read(f"1 {2**64 + 1}\n").labels) == ("1", str(2**64 + 1))


@pytest.mark.parametrize(
    ("text", "options", "weights"),
    [
        (f"1 2 {2**62 + 1}\n2 3 -1\n", {}, [2**62 + 1, -1]),
        ("1 2 0.1 5\n2 3 1e-3 6\n", {}, [0.1, 0.001]),
        ("1 2 0.1 5\n2 3 1e-3 6\n", {"weight": 4}, [5, 6]),
        ("a;b;1,5\n", {}, [1.5]),
        ("from,to,year,Cost\na,b,1999,3\n", {}, [3]),
        ("from,to,year,ohms\na,b,1999,3\n", {"weight": "ohms"}, [3]),
        ("a b {'k': 1, 'weight': 2.5}\n", {}, [2.5]),
    ],
)
def test_weights_are_exact(read, text, options, weights):
    assert repr(read(text, **options).weights.tolist()) == repr(weights)


def test_a_weight_that_was_asked_for_must_be_there(read):
    assert read("from,to,year\n1,2,1999\n").weights is None
    with pytest.raises(InputError, match="line 2: the weight"):
        read("a b 1\nb c x\n", weight=3)
    with pytest.raises(InputError, match="no column is named"):
        read("from,to\na,b\n", weight="km")


def test_mirrored_rows(read, read_noting):
    text = "a b 2\nb c 1\nc c 7\nb a 1\nc b 1\n"
    graph, doubts = read_noting(text)
    assert (edges(graph), graph.weights.tolist()) == ("b-c c-c b-a", [1, 7, 1])
    assert "both directions" in doubts
    assert read(text, keep_rows=True).size == read(text, directed=True).size == 5
    assert read("a b\nb a\nb c\n").size == 3
    assert read("a b\nb a\na b\nb a\n").size == 4


NUMBERS = st.sampled_from(
    ["0", "1", "2", "30", "-4", "05", "-0", "1.5", "1e400", str(2**63 - 1), str(2**63)]
)


@given(
    st.integers(2, 4).flatmap(
        lambda w: st.lists(st.lists(NUMBERS, min_size=w, max_size=w), max_size=5)
    ),
    st.sampled_from([" ", "\t", "  ", ",", ", ", ";"]),
    st.sampled_from(["\n", "\r\n", "\r", " \n", "\n\n", "\n# note\n", "\n9\n"]),
)
def test_the_compiled_scan_agrees_with_the_rows(read_noting, rows, delimiter, line_end):
    text = "".join(delimiter.join(row) + line_end for row in rows)
    options = {"format": "edgelist", "header": False, "keep_rows": True}
    scanned = read_noting(text, **options)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(table, "scan_rows", lambda *_: None)
        assert read_noting(text, **options) == scanned


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_file_of_many_blocks(read, save, line_end):
    ends = np.random.default_rng(1).integers(10**5, size=(180_000, 2))
    text = "from to\n" + "".join(f"{u} {v}{line_end}" for u, v in ends.tolist())
    assert read(text) == Graph(ends)
    chunks = list(integer_chunks(save(gzip.compress(f"{text}7\n".encode("utf-16"))), Options()))
    assert len(chunks) > 2
    assert np.array_equal(np.concatenate([chunk.ends for chunk in chunks]), ends)
    assert np.concatenate([chunk.singles for chunk in chunks]).tolist() == [7]
    with pytest.raises(InputError, match="file: line 180002: expected two plain integers"):
        list(integer_chunks(save(text + "1 x\n"), Options()))
