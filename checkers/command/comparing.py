"""--graph: whether a claim is about the user's file, and has the weights that it has.

The options and the declared problem say how the files are read. The certified graph has no say.
"""

from argparse import Namespace
from collections.abc import Mapping
from typing import Any

from ..core.document import Claim
from ..core.rejection import Rejected
from ..identity import OWN, Weights, require_same_graph, weights_of
from .other_forms import refuse_other_forms
from .readers import format_of, read_listing, text_of
from .readers.direction import edges_of
from .readers.listing import Column, Listing
from .streams import reading

_USUAL = Column("edge", "weight", is_named=False)


def compare(claim: Claim, files: Mapping[str, bytes], options: Namespace) -> str:
    """Returns what was compared, in words. Otherwise raises `Rejected` or `Unreadable`."""
    data, claimed = files[options.graph], weights_of(claim)
    flows = [key for key, its in claim.problem.parameters.items() if its.holds == "capacities"]
    with reading(options.graph):
        form = format_of(data, options)
        columns = _columns_for(claimed, flows, form, options)
        listing = read_listing(data, form, columns.values(), options)
        _join_vertices(listing, files, options)
        directed = options.directed or claim.problem.directed
        if flows and not options.undirected:  # a flow follows the arcs that a file declares
            directed = directed or any(row.is_arc for row in listing.rows)
        given, mismatch = graph_in(listing, columns, directed, options), None
        given["parameters"] |= listing.terminals if flows else {}
        try:
            require_same_graph(claim, given)
        except Rejected as reason:
            mismatch = reason
        # From here on the verdict is settled. These two return nothing, and can only withhold it.
        if form == "edgelist":
            other = claim.graph if mismatch else None
            refuse_other_forms(text_of(data, options.encoding), directed, other)
        elif mismatch and form != "six":
            _refuse_unnamed_weights(listing, columns, claimed)
    if mismatch:
        raise mismatch
    return _in_words(claim, listing, columns, options)


def _columns_for(
    claimed: Mapping[str, Weights], flows: list[str], form: str, options: Namespace
) -> dict[str, Column]:
    """Where the files have each weight of the claim. Those in `flows` are capacities."""
    names = {}
    for word in options.weight or ():
        key, sign, name = word.partition("=")
        if not (sign and key in claimed):
            if len(claimed) > 1:
                raise ValueError(f"write --weight PARAMETER=NAME, for {' and '.join(claimed)}")
            key, name = "".join(claimed), word
        if key in names:
            raise ValueError("--weight is given twice for the same weights")
        names[key] = name
    if options.weight_file is not None:
        if [weights.per for weights in claimed.values()] != ["vertex"]:
            raise ValueError("--weight-file is for a claim whose only weights are the vertices'")
        names = dict.fromkeys(claimed, options.weight_file)
    # A bare edge list has no place for a parameter, so its graph may be compared alone.
    is_bare = form in ("edgelist", "six") and not names and options.nodes is None
    columns = {}
    for key, weights in claimed.items():
        if key in flows:
            name = names.get(key, "3" if form == "edgelist" else key)
            columns[key] = Column("edge", name, is_capacity=True)
        elif key in names:
            columns[key] = Column(weights.per, names[key])
        elif key != OWN and (is_bare or weights.values is None):
            continue
        elif key == OWN or (key, weights.per) == ("weight", "edge"):
            columns[key] = _USUAL
        else:
            raise ValueError(
                f'the claim has a "{key}" for each {weights.per}: name its column with --weight, '
                "here or in --nodes FILE, or give --weight-file FILE"
            )
    return columns


def _join_vertices(listing: Listing, files: Mapping[str, bytes], options: Namespace) -> None:
    if options.nodes is None and options.weight_file is None:
        return
    from .readers.vertex_tables import join_nodes, join_weights

    for path, join in (options.nodes, join_nodes), (options.weight_file, join_weights):
        if path is not None:
            with reading(path):
                join(listing, text_of(files[path], options.encoding), options)


def graph_in(
    listing: Listing, columns: Mapping[str, Column], directed: bool, options: Namespace
) -> dict[str, Any]:
    """In the form that `require_same_graph` takes."""
    of_edges = [key for key in columns if columns[key].per == "edge"]
    edges = edges_of(listing, [columns[key] for key in of_edges], directed, options)
    weights = {key: [edge[2][at] for edge in edges] for at, key in enumerate(of_edges)}
    for key in (key for key in of_edges if columns[key].is_capacity):  # as a document has them
        weights[key] = [-1 if capacity == float("inf") else capacity for capacity in weights[key]]
    weights |= {key: listing.numbers(columns[key]) for key in columns if key not in of_edges}
    graph: dict[str, Any] = {"order": listing.order, "directed": directed}
    graph["tails"], graph["heads"] = [edge[0] for edge in edges], [edge[1] for edge in edges]
    if listing.vertices:
        graph["labels"] = list(listing.vertices)
    if OWN in weights:
        graph["weights"] = weights.pop(OWN)
    return graph | {"parameters": weights}


def _refuse_unnamed_weights(
    listing: Listing, columns: Mapping[str, Column], claimed: Mapping[str, Weights]
) -> None:
    """`certify` also takes a column such as "length" for the weights, unasked."""
    for key, column in columns.items():
        is_lacking = column == _USUAL and not any(listing.words(column))
        if is_lacking and any(weight != 1 for weight in claimed[key].values):
            raise ValueError('it has no "weight": name the weights of the claim with --weight')


def _in_words(
    claim: Claim, listing: Listing, columns: Mapping[str, Column], options: Namespace
) -> str:
    compared = []
    for key, column in columns.items():
        what = f"{column.per} weights" if key in (OWN, "weight") else key
        ones = " (1 where it has none)" * (not all(listing.words(column)))
        compared.append(f", {what} with {column.name!r}{ones}")
    files = options.graph if options.nodes is None else f"{options.graph} and {options.nodes}"
    listed = [key for key in claim.parameters.members if claim.problem.parameters[key].per]
    left_out = [key for key in dict.fromkeys([*weights_of(claim), *listed]) if key not in columns]
    what = " and ".join("weights" if key == "weight" else key for key in left_out) or "weights"
    if any(key in claim.parameters.members for key in left_out):
        return f"{what} NOT compared, only the graph with {files}{''.join(compared)}"
    if left_out or (options.weight and not columns):
        return f"graph compared with {files}{''.join(compared)}, but the claim has no {what}"
    return f"graph compared with {files}{''.join(compared)}"
