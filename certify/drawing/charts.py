"""A witness on the user's coordinates: the whole graph in grey, and its marks in colour."""

from collections import defaultdict
from functools import singledispatch

from certify import witnesses
from certify.drawing.chart_parts import (
    MOST_DOTS,
    MOST_NAMED,
    Chart,
    Dots,
    Strokes,
    Tag,
    bare_chart,
    fading,
)
from certify.drawing.map_marks import marks_on_map
from certify.drawing.marks import Mark, added_edge, marks_of
from certify.drawing.projection import projected
from certify.drawing.scene_parts import INK, spot_name
from certify.drawing.weak_point_charts import weak_points_chart
from certify.graph import Graph
from certify.result.positions import Positions
from certify.witnesses.orders import Order

MOST_TAGS = 12  # on a large graph


@singledispatch
def chart_of(witness: witnesses.Witness, positions: Positions) -> Chart:
    graph, marks = witness._graph, marks_on_map(witness)
    chart = bare_chart(graph, projected(graph, positions))
    if chart.add_edges(added_edge(witness)):
        chart.legend.append(("added edge", Strokes((), INK, 2, "dashed")))
    _add_strokes(chart, graph, marks)
    _add_dots(chart, graph, marks)
    _add_tags(chart, graph, marks)
    chart.name_the_rest(graph)
    if isinstance(witness, Order) and not marks_of(witness):
        _add_ranks(chart, witness)
    if graph.order > MOST_NAMED:
        chart.dots.append(Dots([tag.spot for tag in chart.tags], INK, 9, fill="none"))
    if isinstance(witness, _EMBEDDINGS):
        chart.notes.append("The map is not the certificate's drawing, so edges may cross here.")
    return chart


chart_of.register(witnesses.WeakPoints, weak_points_chart)
_EMBEDDINGS = witnesses.RotationSystem, witnesses.ExteriorBoundary, witnesses.ChainRemovals


def _add_strokes(chart: Chart, graph: Graph, marks: list[Mark]) -> None:
    """One layer for each look, though there may be a mark for each edge."""
    width = fading(sum(len(mark.edges) for mark in marks), 2.4, 0.4)
    bridge_width = fading(sum(len(mark.edges) for mark in marks if mark.bridges), 3.6, 0.7)
    looks: dict[int, Strokes] = {}
    for mark in marks:
        look = Strokes((), mark.colour, width * mark.thickness)
        if mark.bridges:
            look = Strokes((), mark.colour, bridge_width, "bridge")
        for edge in mark.edges:
            looks[edge] = look._replace(style="dashed") if edge == graph.size else look
        if mark.new_edges:
            look = Strokes((), mark.colour, fading(len(mark.new_edges), 2.4, 0.6), "dashed")
            looks |= dict.fromkeys(chart.add_edges(mark.new_edges), look)
        if mark.meaning and (mark.edges or mark.new_edges):
            chart.legend.append((mark.meaning, look._replace(width=max(look.width, 1.4))))
    layers = defaultdict(list)
    for edge, look in looks.items():
        layers[look].append(edge)
    chart.strokes += [look._replace(edges=edges) for look, edges in layers.items()]


def _add_dots(chart: Chart, graph: Graph, marks: list[Mark]) -> None:
    """Many vertices get no dots where their edges have the colour already."""
    is_crowded = sum(len(mark.vertices) for mark in marks) > MOST_DOTS / 10
    shown = [mark for mark in marks if not (is_crowded and mark.edges)]
    strong = sum(len(mark.vertices) for mark in shown if mark.strong)
    every = sum(len(mark.vertices) for mark in shown)
    sizes = {True: fading(strong, 8.5, 1.2, 20, 20_000), False: fading(every, 6.5, 1, 40, 10_000)}
    looks: dict[int, Dots] = {}
    for mark in shown:
        is_full = mark.strong or graph.order > MOST_NAMED
        look = Dots((), mark.colour, sizes[mark.strong], fill="full" if is_full else "tint")
        looks |= dict.fromkeys(mark.vertices, look)
        if mark.meaning and mark.vertices and not (mark.edges or mark.new_edges):
            chart.legend.append((mark.meaning, look._replace(size=8)))
    layers = defaultdict(list)
    for vertex, look in looks.items():
        layers[look].append(vertex)
    chart.dots += [look._replace(spots=vertices) for look, vertices in layers.items()]


def _add_tags(chart: Chart, graph: Graph, marks: list[Mark]) -> None:
    """The key vertices, if they are few or ranked. Failing those, any few that are marked."""
    strong = [mark for mark in marks if mark.strong]
    for some in strong, marks:
        vertices = list(dict.fromkeys(v for mark in some for v in mark.vertices))
        if len(vertices) > MOST_TAGS:
            vertices = [v for mark in some if mark.ranked for v in mark.vertices[:MOST_TAGS]]
            if vertices and graph.order > MOST_NAMED:
                meaning = next(mark.meaning for mark in some if mark.ranked)
                chart.notes.append(f"A {meaning} is named if it is among the {MOST_TAGS} worst.")
            vertices = vertices or [v for mark in some if mark.are_ends for v in mark.vertices]
        chart.tags += [_tag(graph, v) for v in vertices]
        if vertices or graph.order <= MOST_NAMED:
            break
    keyed = [mark for mark in strong if mark.edges] or marks
    edges = [edge for mark in keyed if mark.meaning and not mark.vertices for edge in mark.edges]
    if graph.order > MOST_NAMED and len(edges) + len(chart.tags) <= MOST_TAGS:
        chart.tags += [_tag(graph, ~edge) for edge in edges]


def _tag(graph: Graph, spot: int) -> Tag:
    """It takes a frame to stand out from a large graph."""
    return Tag(spot, spot_name(graph, spot), INK, "bold" if graph.order <= MOST_NAMED else "framed")


def _add_ranks(chart: Chart, witness: Order) -> None:
    """A large graph names both ends of the order."""
    order = witness._order.tolist()
    if not chart.tags and order:
        chart.tags = [_tag(witness._graph, v) for v in (order[0], order[-1])]
    rank = {v: position for position, v in enumerate(order, 1)}
    chart.tags = [tag._replace(text=f"{tag.text} (#{rank[tag.spot]:,})") for tag in chart.tags]
