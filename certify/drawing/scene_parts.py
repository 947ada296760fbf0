"""What a picture shows, before anything is painted."""

import colorsys
from collections.abc import Hashable, Sequence
from typing import NamedTuple

import attrs
import numpy as np

from certify.graph import Graph, labels_of
from certify.support import text
from certify.support.arrays import ints
from certify.support.text import plain

Point = tuple[float, float]

INK, SLATE, FAINT, PAPER = "#24292f", "#768390", "#b8bfc7", "#ffffff"
# The first six are Okabe and Ito's, which stay distinct under colour blindness.
PALETTE = ("#0072b2", "#d55e00", "#009e73", "#e69f00", "#cc79a7", "#56b4e9", "#7b52ab", "#8c6d31")
MUTED, GRID = "#57606a", "#e9ecef"  # of lesser text, and of what lies behind everything
LONGEST_NAME = 18


class Node(NamedTuple):
    text: str
    colour: str = FAINT  # of the outline; the inside is a tint of it
    strong: bool = False  # filled with the colour itself

    @property
    def width(self) -> float:
        """Of the text, in inches, roughly."""
        return 0.075 * max(map(len, self.text.split("\n")))


class Link(NamedTuple):
    tail: Hashable
    head: Hashable
    colour: str = FAINT
    text: str = ""
    dashed: bool = False
    arrow: bool = False
    bridge: bool = False  # a double line, as on a road map


class Key(NamedTuple):
    """An entry of the legend."""

    text: str
    sample: Node | Link


@attrs.define
class Scene:
    nodes: dict[Hashable, Node] = attrs.Factory(dict)
    links: list[Link] = attrs.Factory(list)
    places: dict[Hashable, Point] = attrs.Factory(dict)
    legend: list[Key] = attrs.Factory(list)
    note: str = ""  # what was left out
    inches: Point | None = None  # the room for the places; None keeps their proportions
    is_ring: bool = False  # names may point outwards, where they would overlap
    is_tree: bool = False  # links leave and arrive level


def colour(index: int) -> str:
    """The palette, and after it hues that step round by the golden angle."""
    if index < len(PALETTE):
        return PALETTE[index]
    channels = colorsys.hsv_to_rgb(index * 0.381966 % 1, 0.7, 0.65 + index % 2 * 0.2)
    return "#" + bytes(round(255 * channel) for channel in channels).hex()


def paler(shade: str, share: float = 0.82) -> str:
    """With this share of white."""
    return "#" + bytes(round(c + share * (255 - c)) for c in bytes.fromhex(shade[1:])).hex()


def short(label: Hashable) -> str:
    text = plain(str(label))
    return text if len(text) <= LONGEST_NAME else text[: LONGEST_NAME - 1] + "…"


def name_of(graph: Graph, vertex: int) -> str:
    return short(labels_of(graph, ints([vertex]))[0])


def spot_name(graph: Graph, spot: int) -> str:
    """Of a vertex v, or with ~e, of the edge e."""
    ends = [spot] if spot >= 0 else [int(graph.tails[~spot]), int(graph.heads[~spot])]
    return " \N{EN DASH} ".join(name_of(graph, end) for end in ends)


def ends_of(graph: Graph, edge: int) -> tuple[int, int]:
    return int(graph.tails[edge]), int(graph.heads[edge])


def crowd(graph: Graph, vertices: Sequence[int] | np.ndarray, shade: str) -> Node:
    if len(vertices) > 3:
        return Node(text.vertex_count(len(vertices)), shade)
    return Node(", ".join(name_of(graph, v) for v in vertices), shade)
