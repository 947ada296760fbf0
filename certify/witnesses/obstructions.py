"""Proofs that a graph is not series-parallel, not outerplanar, or not planar."""

from functools import cached_property
from typing import Annotated, Any, ClassVar

import numpy as np

from certify.graph import edges_of
from certify.support import text
from certify.support.arrays import runs
from certify.support.native import Ints
from certify.witnesses.base import Limits, Vertices, Witness, witness
from certify.witnesses.data_columns import Table, among, first_run
from certify.witnesses.paths import Paths


@witness
class _Subdivision(Paths):
    @cached_property
    def branch_vertices(self) -> Vertices:
        """The vertices at which the paths end."""
        return self._labels(self._branches())

    def _branches(self) -> Ints:
        return self._ends(len(self._lengths))

    def _routes(self) -> str:
        return "; ".join(map(self._route, self._first_paths(len(self._lengths))))

    def _vertex_columns(self) -> Table:
        branch = among(self._graph.order, self._branches())
        return {
            "path": self._path_of_vertices(),
            "branch_vertex": branch,
            **super()._vertex_columns(),
        }

    def _edge_columns(self) -> Table:
        return {"path": self._path_of_edges()}


@witness
class K4Subdivision(_Subdivision):
    """Six disjoint paths that join four vertices in pairs.

    Where terminals were given, a path may use an added edge between them. Its id is `graph.size`.
    """

    kind = "k4-subdivision"

    def __str__(self) -> str:
        added = ", with the terminals joined" if self._graph.size in self._edges else ""
        return (
            f"six disjoint paths join {self._listing(self._branches())} in pairs "
            f"(a K4 subdivision{added}): {self._routes()}"
        )


@witness
class K23Subdivision(_Subdivision):
    """Three disjoint paths, each with an inner vertex, between the same two vertices."""

    kind = "k23-subdivision"

    def __str__(self) -> str:
        return (
            f"three disjoint paths join {self._listing(self._branches())} "
            f"(a K2,3 subdivision): {self._routes()}"
        )


@witness
class _Kuratowski(_Subdivision):
    def to_networkx(self) -> Any:
        """The `networkx.Graph` of the edges on `paths`."""
        import networkx as nx

        subgraph = nx.Graph()
        subgraph.add_edges_from(edges_of(self._graph, self._edges))
        return subgraph


@witness
class K5Subdivision(_Kuratowski):
    """Ten disjoint paths that join five vertices in pairs."""

    kind = "k5-subdivision"

    def __str__(self) -> str:
        return (
            f"ten disjoint paths join {self._listing(self._branches())} in pairs "
            f"(a K5 subdivision): {self._routes()}"
        )


@witness
class K33Subdivision(_Kuratowski):
    """Nine disjoint paths that join each of three vertices to each of three others."""

    kind = "k33-subdivision"

    @cached_property
    def sides(self) -> tuple[Vertices, ...]:
        """The `branch_vertices` as two triples. Each path has an end in either."""
        return tuple(map(self._labels, self._sides()))

    def _sides(self) -> tuple[Ints, Ints]:
        branches = self._branches()
        ends = np.array([path[[0, -1]] for path in self._first_paths(9)]).reshape(-1, 2)
        is_far = np.isin(branches, ends[:, ::-1][np.isin(ends, branches[:1])])
        return branches[~is_far], branches[is_far]

    def __str__(self) -> str:
        near, far = map(self._listing, self._sides())
        return (
            f"nine disjoint paths join each of {near} to each of {far} "
            f"(a K3,3 subdivision): {self._routes()}"
        )


@witness
class _Pieces(Witness):
    _piece_count: ClassVar[int]
    _attachments: Annotated[Ints, Limits(length="_piece_count")]
    _piece_sizes: Annotated[Ints, Limits(length="_piece_count")]
    _pieces: Ints

    @cached_property
    def attachments(self) -> Vertices:
        """For each piece, the only vertex outside it that it may be adjacent to."""
        return self._labels(self._attachments)

    @cached_property
    def pieces(self) -> tuple[Vertices, ...]:
        """The vertices of each piece."""
        return runs(self._labels(self._pieces), self._piece_sizes)

    def _hanging(self) -> tuple[str, bool]:
        """Each piece with its attachment, and whether all are adjacent to theirs."""
        pieces = np.split(self._pieces, np.cumsum(self._piece_sizes))[:-1]
        attached = list(map(self._adjoin, pieces, self._attachments[:, None]))
        clauses = (
            self._listing(piece) + (f" at {name}" if hangs else " with no neighbour outside")
            for piece, name, hangs in zip(
                pieces, self._names(self._attachments), attached, strict=True
            )
        )
        return "; ".join(clauses), all(attached)

    def _vertex_columns(self) -> Table:
        return {
            "piece": first_run(self._graph.order, self._pieces, self._piece_sizes),
            "attachment": among(self._graph.order, self._attachments),
        }


@witness
class PendantPieces(_Pieces):
    """Three disjoint parts that each hang on one vertex at most, and so each need a terminal."""

    kind = "pendant-pieces"
    _piece_count = 3

    def __str__(self) -> str:
        pieces, all_hang = self._hanging()
        how = "hang on one vertex each" if all_hang else "have at most one neighbour each"
        return f"three parts {how}, and each would need one of the two terminals ({pieces})"


@witness
class Theta4Subdivision(_Subdivision, _Pieces):
    """Two pendant pieces, and a K4 subdivision once their attachments are joined.

    The edge that joins the attachments has the id `graph.size`.
    """

    kind = "theta4-subdivision"
    _piece_count = 2

    def __str__(self) -> str:
        pieces, all_hang = self._hanging()
        joining = f"joining {self._listing(self._attachments)} completes"
        return (
            f"the terminals must lie in two {'hanging ' * all_hang}parts ({pieces}), and "
            f"{joining if self._graph.size in self._edges else 'outside them lies'} "
            f"a K4 subdivision on {self._listing(self._branches())}: {self._routes()}"
        )


@witness
class TooFewEdges(Witness):
    """Fewer than 2n - 3 pairs of vertices are adjacent."""

    kind = "too-few-edges"

    def __str__(self) -> str:
        order = self._graph.order
        needed = text.counted(2 * order - 3, "adjacent pair")
        return f"{text.vertex_count(order)} need {needed}, and there are fewer"
