"""The checker's own reading of a plain edge list, or of one graph in graph6 or sparse6."""

import re
from typing import Any

_QUOTED_OR_BARE = re.compile(r'"((?:[^"]|"")*)"|(\S+)')
_SIX = re.compile(r"(?:>>(?:graph|sparse)6<<)?(:?)([?-~]+)")


def read_graph_file(
    data: bytes, *, directed: bool, weighted: bool, simple: bool, keep_rows: bool
) -> dict[str, Any]:
    """The file's graph in the form of a document's "graph". Raises ValueError on a bad file."""
    text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    graph: dict[str, Any] = {"directed": directed}
    weights: list[int | float] = []
    if match := _SIX.fullmatch(text.strip()):
        order, edges = _decode_six(sparse=bool(match[1]), text=match[2])
    else:
        graph["labels"], edges, weights = _read_edge_list(text, weighted)
        order = len(graph["labels"])
    keep = list(range(len(edges)))
    if not (directed or keep_rows) and _is_mirrored(edges, weights):
        keep = [e for e in keep if edges[e][0] <= edges[e][1]]
    if simple:
        pairs = [(u, v) if directed or u < v else (v, u) for u, v in edges]
        first = {pairs[e]: e for e in reversed(keep)}
        keep = [e for (u, v), e in first.items() if u != v]
    if weights:
        graph["weights"] = [weights[e] for e in keep]
    tails, heads = [edges[e][0] for e in keep], [edges[e][1] for e in keep]
    return graph | {"order": order, "tails": tails, "heads": heads}


def _is_mirrored(edges: list[tuple[int, int]], weights: list[int | float]) -> bool:
    """Whether the file lists every edge once in each direction."""
    rows = [(u, v, weights[e] if weights else 0) for e, (u, v) in enumerate(edges) if u != v]
    return len({row[:2] for row in rows}) == len(rows) and set(rows) == {
        (v, u, weight) for u, v, weight in rows
    }


def _read_edge_list(
    text: str, weighted: bool
) -> tuple[list[str], list[tuple[int, int]], list[int | float]]:
    """Two names on a line are an edge; one name is a vertex. A third column is the weight."""
    vertex: dict[str, int] = {}
    edges = []
    weights: list[int | float] = []
    for number, line in enumerate(re.split(r"\r\n?|\n", text), 1):
        if line.lstrip().startswith(("#", "%")):
            continue
        words = [
            bare or quoted.replace('""', '"') for quoted, bare in _QUOTED_OR_BARE.findall(line)
        ]
        ends = [vertex.setdefault(word, len(vertex)) for word in words[:2]]
        if len(ends) == 2:
            edges.append((ends[0], ends[1]))
            if weighted:
                try:
                    weights.append(
                        int(words[2]) if words[2].lstrip("+-").isdigit() else float(words[2])
                    )
                except (IndexError, ValueError):
                    raise ValueError(f"line {number} has no weight in its third column") from None
    return list(vertex), edges, weights


def _decode_six(*, sparse: bool, text: str) -> tuple[int, list[tuple[int, int]]]:
    """Each character holds six bits: first the number of vertices, then the edges."""
    bits = "".join(f"{ord(character) - 63:06b}" for character in text)
    start, stop = (12, 48) if text[:2] == "~~" else (6, 24) if text[0] == "~" else (0, 6)
    if len(bits) < stop:
        raise ValueError("the number of vertices is cut short")
    order, bits = int(bits[start:stop], 2), bits[stop:]
    if sparse:
        return order, _sparse6_edges(order, bits)
    if not 0 <= len(bits) - order * (order - 1) // 2 < 6:
        raise ValueError(f"the graph6 line has the wrong length for {order} vertices")
    pairs = ((u, v) for v in range(order) for u in range(v))
    return order, [pair for pair, bit in zip(pairs, bits, strict=False) if bit == "1"]


def _sparse6_edges(order: int, bits: str) -> list[tuple[int, int]]:
    """Each group is a bit that advances v, then a vertex: a jump if above v, else a neighbour."""
    width = max(order - 1, 0).bit_length()
    edges = []
    v = 0
    for start in range(0, len(bits) - width, width + 1):
        v += int(bits[start])
        u = int("0" + bits[start + 1 : start + 1 + width], 2)
        if v >= order:
            break
        if u > v:
            v = u
        else:
            edges.append((u, v))
    return edges
