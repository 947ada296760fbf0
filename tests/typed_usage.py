"""A user's program, for mypy: test_types.py checks it, and runs `accepted` and `explain`.

A line that must be an error has an ignore, and under --strict an unused ignore is an error itself.
"""

from collections.abc import Hashable, Iterator
from fractions import Fraction
from pathlib import Path
from typing import Any, assert_never, assert_type

import numpy as np
import polars as pl
import rustworkx as rx

import certify
from certify import GraphLike, Result, succinct
from certify.witnesses import (
    Blocks,
    ChainRemovals,
    ExteriorBoundary,
    K4Subdivision,
    K23Subdivision,
    Witness,
)


def certificates(g: GraphLike) -> None:
    assert_type(certify.blocks(g).verify().certificate, Blocks)
    assert_type(certify.blocks(g).certificate.cut_vertices, tuple[Hashable, ...])
    assert_type(succinct.blocks(g).certificate, Blocks)
    assert_type(succinct.outerplanar(g).certificate, ChainRemovals | K4Subdivision | K23Subdivision)
    assert_type(certify.batch(certify.blocks, [g]), Iterator[Result[Blocks]])
    assert_type(certify.batch("blocks", [g]), Iterator[Result[Witness]])
    assert_type(certify.classify(g)["outerplanar"].certificate, Witness)
    assert_type(certify.load("proof.json").certificate, Witness)
    assert_type(succinct.solve("blocks", g).certificate, Witness)


def explain(g: GraphLike) -> tuple[Hashable, ...]:
    certificate = certify.outerplanar(g).certificate
    match certificate:
        case ExteriorBoundary():
            return assert_type(certificate, ExteriorBoundary).cycle
        case K4Subdivision() | K23Subdivision():
            return certificate.branch_vertices
        case _:
            assert_never(certificate)


def any_result(result: Result) -> None:
    """Annotations from before the type parameter keep their meaning."""
    assert_type(result.certificate, Any)


def mixed(g: GraphLike) -> list[Result[Witness]]:
    any_result(certify.blocks(g))
    return [certify.blocks(g), certify.outerplanar(g)]


def accepted() -> list[Result[Witness]]:
    pairs = [("a", "b"), ("b", "c")]
    neighbours = {0: [1], 1: [0, 2], 2: [1]}
    return [
        certify.blocks(pairs),
        certify.blocks(graph=certify.Graph(pairs)),
        certify.blocks([[0, 1], [1, 2], [2, 3]]),
        certify.blocks([(0, 1, 2.5), (1, 2, 0.5)]),
        certify.blocks({frozenset({0, 1})}),
        certify.blocks(zip(range(3), range(1, 4), strict=True)),
        certify.blocks(map(int, line.split()) for line in ["0 1", "1 2"]),
        certify.blocks(neighbours),
        certify.blocks(np.array([[0, 1], [1, 2], [2, 3]])),
        certify.blocks(pl.DataFrame({"source": [0, 1], "target": [1, 2]})),
        certify.blocks(rx.generators.path_graph(3)),
        certify.blocks(certify.Graph.from_adjacency([[0, 1], [1, 0]])),
        certify.minimum_spanning_forest(pairs, [Fraction(1, 2), Fraction(2)]),
        certify.minimum_spanning_forest(pairs, np.ones(2)).verify(pairs, weight=None),
        certify.minimum_vertex_cover(pairs, {"a": 1, "b": 2, "c": 1}),
        certify.optimize(
            pairs, "min edges F: connected(F) and connected(T)", np.ones(2), sets={"T": ["a"]}
        ),
        certify.satisfies(
            pairs, "exists edge e: e = e", decomposition=certify.tree_decomposition(pairs)
        ),
    ]


def refused(g: GraphLike) -> None:
    certify.blocks("network.edges")  # type: ignore[arg-type]
    certify.blocks(Path("network.edges"))  # type: ignore[arg-type]
    certify.blocks(None)  # type: ignore[arg-type]
    certify.blocks([0, 1, 2])  # type: ignore[list-item]
    certify.blocks(certify.blocks(g))  # type: ignore[arg-type]
    certify.st_numbering(g, 0)  # type: ignore[call-arg]
    print(certify.blocks(g).certificate.cut_vertexes)  # type: ignore[attr-defined]
    print(certify.outerplanar(g).certificate.cycle)  # type: ignore[union-attr]
