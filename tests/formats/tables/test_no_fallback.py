"""What is no edge list is read as what it is, or refused with what it looks like."""

import re

import pytest

from certify import InputError
from tests.formats.samples import edges

RING = "".join(f"{v} {v + 1}\n" for v in range(30_000))  # far longer than the head


@pytest.mark.parametrize(
    ("text", "order", "wanted"),
    [
        # adjacency lists
        ("0 1 2\n1 2\n2\n", 3, "0-1 0-2 1-2"),
        ("0 1 2\n1\n2\n", 3, "0-1 0-2"),
        ("p,q,r\nq,p,\nr,p,\ns,,\n", 4, "p-q p-r"),
        ("0 1 4\n1 0 2\n2 1 3\n3 2 4\n4 0 3\n", 5, "0-1 0-4 1-2 2-3 3-4"),
        ("#x\n# GMT Mon\n# \n5 7 9\n", 3, "5-7 5-9"),
        ("p 2\nq {}\nr {'k': 1}\nq 0\nr 0\n", 3, "p-q p-r"),
        ("p: q r\nq: p\nr: p\ns:\n", 4, "p-q p-r"),
        ("Ann Lee: Bo Li, Cy\nCy: [Di]\n", 4, "Ann Lee-Bo Li Ann Lee-Cy Cy-Di"),
        ("Cy: Ann Lee\nDi: [Ann Lee]\nAnn Lee: Cy, Di\n", 3, "Cy-Ann Lee Di-Ann Lee"),
        ("p: q, Paris (Texas)\nq:\n", 3, "p-q p-Paris (Texas)"),
        ("p: q r # both\nq: p, r # too\n", 3, "p-q p-r q-p q-r"),
        ("'p': ['q (1)', 'r # 2'],\n'r # 2': [],\n", 3, "p-q (1) p-r # 2"),
        ("1:2,3\n2:3\n", 3, "1-2 1-3 2-3"),
        ("N=3\n1: 2 0\n2: 1 0\n3: 0\n", 3, "1-2"),
        ("N=3\n0: 1 2 -1\n1: 0 -1\n2: 0 -1\n", 3, "0-1 0-2"),
        ("\nGraph 1, order 3.\n  0 : 2;\n  1 : ;\n  2 : 0;\n", 3, "0-2"),
        ("3\n  0 : 1\n    2;\n  1 : 0;\n  2 : 0;\n", 3, "0-1 0-2"),
        # matrices
        ("\nGraph 1, order 3.\n010\n101\n010\n", 3, "0-1 1-2"),
        ("0 4 inf\n4 0 2\ninf 2 0\n", 3, "0-1 1-2"),
        (",p,q\np,NA,1\nq,1,NA\n", 2, "p-q"),
        ("0 1 0\n1 0 1\n0 1 0\n", 3, "0-1 1-2"),
        ("0.0e+00,2.5e+00,0\n2.5e+00,0,0\n0,0,0\n", 3, "0-1"),
        ("0 1 0\n0 0 1\n0 0 0\n", 3, "0-1 1-2"),
        ("3\n0 1 0\n1 0 1\n0 1 0\n", 3, "0-1 1-2"),
        ("010\n101\n010\n", 3, "0-1 1-2"),
        (",p,q\np,0,1\nq,1,0\n", 2, "p-q"),
        ("\tq\tp\tr\np\t1\t\t\nq\t\t1\t\nr\t\t\t\n", 3, "p-q"),
        ("who,p,q,r\np,-,3,0\nq,3,-,0\nr,0,0,-\n", 3, "p-q"),
        ('"p" "q" "r"\n"p" 0 1 0\n"q" 1 0 0\n"r" 0 0 0\n', 3, "p-q"),
        ("p,q,r\n0,0,1\n0,0,0\n1,0,0\n", 3, "p-r"),
        ("p 0 0 1\nq 0 0 0\nr 1 0 0\n", 3, "p-r"),
        ('"","V1","V2","V3"\n"1",0,1,0\n"2",1,0,0\n"3",0,0,0\n', 3, "1-2"),
        (",p,q\np,False,True\nq,True,False\n", 2, "p-q"),
        ("sep=;\n;p;q;\np;0;1;\nq;1;0;\n", 2, "p-q"),
        # SIF and other triples
        ("p pp q r\nq pd r\ns\n", 4, "p-q p-r q-r"),
        ("New York\tinteracts with\tSalem\n", 2, "New York-Salem"),
        ("1 -> 2\n2 -> 3\n", 3, "1-2 2-3"),
        # TGF
        ("1 New York\n2 Salem\n3\n#\n1 2 by road\n", 3, "New York-Salem"),
        # edge lists that look a little like one of those
        ("1 2 5\n2 3 1\n3 1 2\n", 3, "1-2 2-3 3-1"),
        ("0 1 1\n1 2 1\n2 0 1\n", 3, "0-1 1-2 2-0"),
        ("from,to,weight\n0,1,1\n1,2,1\n2,0,0\n", 3, "0-1 1-2 2-0"),
        ("1 2\n2 3\n3 1\n#\n1 3\n", 3, "1-2 2-3 3-1 1-3"),
        ("# friends\np q\n# foes\nq r\n", 3, "p-q q-r"),
        ("10.0.0.1:80 10.0.0.2:443\n", 2, "10.0.0.1:80-10.0.0.2:443"),
        ("nodes edges\nedges faces\n", 3, "nodes-edges edges-faces"),
    ],
)
def test_read_as_what_it_is(read, text, order, wanted):
    graph = read(text)
    assert (graph.order, edges(graph)) == (order, wanted)


@pytest.mark.parametrize(
    ("text", "wanted", "doubt", "format"),
    [
        ("p;q;r\nq;s;t\nr;u;v\n", "p-q p-r q-s q-t r-u r-v", "as an adjacency list", "adjlist"),
        ("p likes q\nq hates r\n", "p-q q-r", "a relation", "sif"),
        ("p eats x\nq eats y\n", "p-eats q-eats", "could be a relation", "edgelist"),
        ("1 1 0\n0 0 1\n1 0 0\n", "0-0 0-1 1-2 2-0", "as an adjacency matrix", "matrix"),
        ("0 1 5\n2 0 3\n1 2 0\n", "0-1 2-0 1-2", "square like a matrix", "edgelist"),
        ("1 2 3\n2 3 1\n3 1 2\n", "1-2 2-3 3-1", "could be an adjacency list", "edgelist"),
        ("name: ring\nsize: 4\n", "name-ring size-4", "no neighbour has a list", "adjlist"),
    ],
)
def test_a_doubt_that_the_format_settles(read, read_noting, text, wanted, doubt, format):
    graph, doubts = read_noting(text)
    assert edges(graph) == wanted
    assert re.search(f"{doubt}.*--format", doubts)
    assert read(text, format=format) == graph


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a b\nNew York a\n", "line 2: the rows have from 2 to 3 columns.*--format adjlist"),
        (
            "Dear reader,\nthis is not a graph\nat all, sorry.\nSo there it is\n",
            "line 2: the rows have from 2 to 5",
        ),
        ("0\n1 0\n1 2 0\n0 1 3 0\n1 0 0 1 0\n", "from 2 to 5 columns"),
        ("Nodes\n1\n2\nEdges\n1 2\n", 'line 1: "Nodes" looks like a keyword'),
        ("[edges]\np q\nq r\n", "keyword"),
        (RING + "EOF\n", "line 30001: .*keyword"),
        (RING + "5 6 7\n5 8 9 10\n", "line 30001: the rows have"),
        ("p->q\nq->r\n", "most rows do not have two names.*--delimiter"),
        ("1 0 1 0\n0 1 1 0\n1 1 0 1\n", "adjacency matrix is square"),
        (",p,q\np,0,NA\nq,1,0\n", 'line 2: a matrix holds numbers, .* not "NA"'),
        (",p,q,r,s,t\nx,0,3,0,0,1\ny,2,0,0,0,0\nz,0,0,5,1,0\n", "adjacency matrix is square"),
        ("0 0 0 1 1 2 3 4 5\n1 2 3 2 4 5 6 7 8\n", "rows of 9 numbers"),
        ("p\nq 0.1\nr 0.2 0.3\ns 0.4 0.5 0.6\nt 0.7 0.8 0.9 0.1\n", "a triangle of a matrix"),
        ("from  to\n----  --\np     q\n", "line 2: a rule of dashes"),
        ("Graph 1, order 3.\n3 2\n0 1  1 2\n", "listing by nauty"),
        ("0\n4 8\n0 000\n2 1 3\n2 0 2\n2 1 3\n2 0 2\n", "line 1: a lone word among rows"),
        ("graph 1 0.75 1.5\nnode p 0.3 1.2\n", "Graphviz"),
        ("from,to\np,q\n,r\n,s\n,t\n", "line 3: 3 rows lack their first end"),
        (",0,1,2,3,4\n0,0,2,0,0,0\n1,2,0,0,0,0\n2,0,0,0,3,0\n3,0,0,3,0,0\n", "is square"),
        (",p,q,r\np,0,2,3\nq,2,0,4\nr,3,4,0\nTotal,5,6,7\n", "remove titles, totals"),
        ("t # 0\nv 0 7\nv 1 7\ne 0 1 2\n", "letters such as v and e"),
        ("n 3\ne\n0 1\n1 2\n", "letters such as v and e"),
        ("110110\n011011\n101101\n", "not as many as an adjacency matrix"),
        ("# p\nq 0.5\n# q\nr 2\n", "LGL"),
        ("p: [(q, 3), (r, 4)]\nq: [(p, 3)]\n", "line 1: expected the names of neighbours"),
        ("p: [(q, 3)]\nq: [(p, 3)]\n", "line 1: expected the names of neighbours"),
        ("0: (1,3) (2,4)\n1: (0,3)\n", "line 1: expected the names of neighbours"),
        ("0: 1(3) 2(4)\n1: 0(3)\n", "line 1: .*weights in an edge list"),
        ("N=3\n1: 2 0\n2: 1 0\n", "3 vertices are declared"),
        ("N=2\n1: 2 0\n2: 1\n", "line 3: .*cut short"),
        ("p 2\nq {}\nq 0\n", "line 1: the degree is given as 2"),
        ("p pp q\nq pp r\nr pp\n", "line 3"),
    ],
    ids=lambda value: value[:30],
)
def test_refused_with_what_it_looks_like(read, text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("p: q, Ann\xa0Lee\nAnn Lee: p\nq: p\n", "g.txt"),
        ("\xe9 p q\np e\u0301\n", "g.adjlist"),
        ("1 pp 2\n2.0 pp 3\n", "g.sif"),
    ],
)
def test_names_that_look_alike_are_a_doubt_in_lists_and_triples(read_noting, text, name):
    assert "are read as two vertices" in read_noting(text, name)[1]


def test_the_format_can_be_forced(read, read_noting):
    assert edges(read_noting("0 1 2\n1 2\n2\n", format="edgelist")[0]) == "0-1 1-2"
    assert edges(read("p q r\n", "g.adjlist")) == "p-q p-r"
    assert edges(read("p q r\n", "g.sif")) == "p-r"
    assert edges(read("0 0\n1 0\n", format="matrix")) == "1-0"
    with pytest.raises(InputError, match="as many rows as columns"):
        read("0 1 0\n", format="matrix")


def test_metis_is_told_by_the_whole_file(read):
    order = 20_000
    lists = [[(v - 1) % order + 1, (v + 1) % order + 1] for v in range(order)]
    lists[-1].append(order - 2)
    lists[-3].append(order)
    text = f"{order} {order + 1}\n" + "".join(" ".join(map(str, row)) + "\n" for row in lists)
    for name in ("ring.graph", "ring.txt"):
        graph = read(text, name)
        assert (graph.order, graph.size) == (order, order + 1)


def test_direction_and_weights(read):
    assert edges(read("p: q\nq: p\n", directed=True)) == "p-q q-p"
    assert edges(read("p: q q\nq: p p\n")) == "p-q p-q"
    matrix = read("0;1,5;0\n1,5;0;2\n0;2;0\n", directed=True)
    assert (edges(matrix), matrix.weights.tolist()) == ("0-1 1-0 1-2 2-1", [1.5, 1.5, 2, 2])
