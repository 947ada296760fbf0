"""One graph in every format: a triangle with a pendant edge, and an isolated vertex."""

NAMES = ["Zoë", "Ann Lee", "C#", "José", "lonely"]
PAIRS = [(0, 1), (1, 2), (0, 2), (2, 3)]
WEIGHTS = [1.5, 2, 3, 4]

SAMPLES = {  # by file name: the format, and the text
    "g.edges": (
        "edgelist",
        '# friends\nZoë "Ann Lee" 1.5\n"Ann Lee" C# 2\nZoë C# 3 # since May\nC# José 4\nlonely\n',
    ),
    "g.csv": (
        "csv",
        "Source,Target,Type,Weight\nZoë,Ann Lee,x,1.5\nAnn Lee,C#,y,2\n"
        'Zoë,C#,"a, b",3\nC#,José,,4\nlonely,,,\n',
    ),
    "g.txt": ("edgelist", "% sym posweighted\n% 4 5 5\n1 2 1.5\n2 3 2\n1 3 3\n3 4 4\n"),
    "g.g6": ("graph6", ">>graph6<<Dx?\n"),
    "g.s6": ("sparse6", ":Da@j\n"),
    "g.col": ("dimacs", "c note\np edge 5 4\nn 1 7\ne 1 2 1.5\ne 2 3 2\ne 1 3 3\ne 3 4 4\n"),
    "g.gr": ("dimacs", "p tw 5 4\n1 2 1.5\nc note\n2 3 2\n1 3 3\n3 4 4\n"),
    "g.graph": ("metis", "% note\n5 4 001\n2 1.5 3 3\n1 1.5 3 2\n1 3 2 2 4 4\n3 4\n\n"),
    "g.mtx": (
        "mtx",
        "%%MatrixMarket matrix coordinate real symmetric\n% note\n5 5 4\n"
        "2 1 1.5\n3 2 2\n3 1 3\n4 3 4\n",
    ),
    "g.graphml": (
        "graphml",
        """<?xml version="1.0"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="d0" for="edge" attr.name="weight" attr.type="double"><default>4</default></key>
<graph edgedefault="undirected">
<node id="Zoë"/><node id="Ann Lee"/><node id="C#"/><node id="Jos&#233;"/><node id="lonely"/>
<edge source="Zoë" target="Ann Lee"><data key="d0">1.5</data></edge>
<edge source="Ann Lee" target="C#"><data key="d0">2</data></edge>
<edge source="Zoë" target="C#"><data key="d0">3</data></edge>
<edge source="C#" target="José"/>
</graph>
</graphml>
""",
    ),
    "g.gml": (
        "gml",
        """Creator "a program"
graph [
  # note
  node [ id 1 label "Zo&euml;" graphics [ x 1.0 id 7 ] ]
  node [ id 2 label "Ann Lee" ] node [ id 3 label "C#" ]
  node [ id 4 label "José" ] node [ id 5 label "lonely" ]
  edge [ source 1 target 2 weight 1.5 ] edge [ source 2 target 3 weight 2 ]
  edge [ source 1 target 3 weight 3 ] edge [ source 3 target 4 weight 4 ]
]
""",
    ),
    "g.net": (
        "pajek",
        '*Vertices 5\n1 "Zoë" 0.1 0.2\n2 "Ann Lee"\n3 C#\n4 José\n5 lonely\n'
        "*Edges\n1 2 1.5\n2 3 2 c Red\n1 3 3\n3 4 4\n",
    ),
    "g.json": (
        "json",
        """{"directed": false, "nodes": [{"id": "Zoë"}, {"id": "Ann Lee"}, {"id": "C#"},
{"id": "José"}, {"id": "lonely"}], "links": [{"source": "Zoë", "target": "Ann Lee", "weight": 1.5},
{"source": "Ann Lee", "target": "C#", "weight": 2}, {"source": "Zoë", "target": "C#", "weight": 3},
{"source": "C#", "target": "José", "weight": 4}]}
""",
    ),
    "g.gexf": (
        "gexf",
        """<?xml version="1.0"?>
<gexf xmlns="http://gexf.net/1.3" version="1.3"><meta><creator>a program</creator></meta>
<graph defaultedgetype="undirected"><attributes class="edge">
<attribute id="0" title="km" type="float"><default>7</default></attribute></attributes>
<nodes><node id="Zoë" label="1"><nodes><node id="Ann Lee"/></nodes></node>
<node id="C#"/><node id="Jos&#233;"/><node id="lonely"/></nodes>
<edges><edge id="0" source="Zoë" target="Ann Lee" weight="1.5"/>
<edge id="1" source="Ann Lee" target="C#" weight="2" type="mutual"/>
<edge id="2" source="Zoë" target="C#" weight="3"/>
<edge id="3" source="C#" target="José" weight="4">
<attvalues><attvalue for="0" value="9"/></attvalues></edge></edges>
</graph></gexf>
""",
    ),
    "g.stp": (
        "steinlib",
        '33D32945 STP File, STP Format Version 1.0\nSECTION Comment\nName "g"\nEND\n'
        "SECTION Graph\nNodes 5\nEdges 4\nE 1 2 1.5\nE 2 3 2\nE 1 3 3\nE 3 4 4\nEND\n"
        "SECTION Terminals\nTerminals 1\nT 4\nEND\nEOF\n",
    ),
    "g.d6": ("digraph6", ">>digraph6<<&DWOO??\n"),
    "g.cyjs": (
        "json",
        """{"elements": [{"data": {"id": "Zoë"}}, {"data": {"id": "Ann Lee"}},
{"data": {"id": "C#"}}, {"data": {"id": "José"}}, {"group": "nodes", "data": {"id": "lonely"}},
{"data": {"source": "Zoë", "target": "Ann Lee", "weight": 1.5}},
{"data": {"source": "Ann Lee", "target": "C#", "weight": 2}},
{"data": {"source": "Zoë", "target": "C#", "weight": 3}},
{"data": {"source": "C#", "target": "José", "weight": 4}}]}
""",
    ),
    "neighbours.json": (
        "json",
        """{"Zoë": {"Ann Lee": {"weight": 1.5}, "C#": 3}, "Ann Lee": [["C#", 2]],
"C#": [{"id": "José", "weight": 4}], "lonely": []}
""",
    ),
    "matrix.json": (
        "json",
        """{"nodes": ["Zoë", "Ann Lee", "C#", "José", "lonely"], "matrix": [[0, 1.5, 3, 0, 0],
[1.5, 0, 2, 0, 0], [3, 2, 0, 4, 0], [0, 0, 4, 0, 0], [0, 0, 0, 0, 0]]}
""",
    ),
    "g.dot": (
        "dot",
        """/* note */ strict graph "G" {
  rankdir=LR; node [shape=box, label=<<b>x</b>>]
  Zoë:n -- "Ann " + "Lee" [weight=1.5]  // note
  subgraph s { edge [weight=2] "Ann Lee" -- "C#" }
  Zoë -- {"C#"} [weight=3]; "C#" -- José [weight="4"]
  lonely
}
""",
    ),
    "g.gfa": (
        "gfa",
        "H\tVN:Z:1.0\nS\t1\tACGT\nS\t2\t*\nS\t3\tA\nS\t4\tC\nS\t5\tG\nL\t1\t+\t2\t-\t0M\n"
        "L\t2\t+\t3\t+\t0M\nL\t1\t+\t3\t+\t0M\nL\t3\t+\t4\t+\t0M\nP\tp\t1+,3+\t*\n",
    ),
}


def described(graph):
    """Names as text, and edges with their weights, in an order that does not depend on the file."""
    names = list(map(str, graph.labels))
    weights = [None] * graph.size if graph.weights is None else graph.weights.tolist()
    ends = ((names[u], names[v]) for u, v in zip(graph.tails, graph.heads, strict=True))
    pairs = (pair if graph.directed else sorted(pair) for pair in ends)
    return sorted(names), sorted((*pair, w) for pair, w in zip(pairs, weights, strict=True))


def expected(file):
    """What `described` gives for a sample."""
    first = 0 if file.endswith("6") else 1
    names = NAMES if "lonely" in SAMPLES[file][1] else [str(first + v) for v in range(5)]
    weights = [None] * 4 if file.endswith(("6", "gfa")) else WEIGHTS
    edges = ((*sorted([names[u], names[v]]), w) for (u, v), w in zip(PAIRS, weights, strict=True))
    return sorted(names), sorted(edges)


def edges(graph):
    """Such as "a-b b-c", in the order of the file."""
    pairs = zip(graph.tails, graph.heads, strict=True)
    return " ".join(f"{graph.labels[u]}-{graph.labels[v]}" for u, v in pairs)
