"""Paints a scene with matplotlib. One unit of the axes is one inch."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable
from functools import partial
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.lines import Line2D
from numpy.typing import NDArray

from certify.drawing.page import CORE, DASHES, MARGIN, Picture, line_sample, page
from certify.drawing.scene_parts import FAINT, INK, MUTED, PAPER, Link, Node, Scene, paler

Places = dict[Hashable, complex]
Curve = NDArray[np.complex128]

MOST_NAMED = 80


def paint(scene: Scene, title: str, caption: list[str]) -> Picture:
    places, room = _in_inches(scene)
    widest = max((node.width for node in scene.nodes.values()), default=0)
    # On a ring with no room for the names side by side, they point outwards.
    spokes = scene.is_ring and len(scene.nodes) * (widest + 0.15) > 3 * room.imag > 6
    beside, above = (widest, widest) if spokes else (widest / 2, 0.1 * scene.is_tree)
    width = max(room.real + 2 * (MARGIN + beside + 0.2), 6.0)
    keys = [(key.text, _sample(key.sample)) for key in dict.fromkeys(scene.legend)]
    size = complex(width, room.imag + 2 * above + 0.6)
    with page(title, caption, scene.note, keys, size) as (picture, axes, floor):
        corner = complex((width - room.real) / 2, floor + 0.3 + above)
        places = {key: at + corner for key, at in places.items()}
        _paint_links(axes, scene, places)
        (_paint_spokes if spokes else _paint_nodes)(axes, scene, places)
    return picture


def _in_inches(scene: Scene) -> tuple[Places, complex]:
    """The places, from a corner at 0, and the opposite corner."""
    points = np.array(list(scene.places.values()), float).reshape(-1, 2)
    if not len(points):
        return {}, 0j
    points -= points.min(axis=0)
    extent = np.maximum(points.max(axis=0), 1e-9)
    if scene.inches is not None:
        points *= scene.inches / extent
    else:
        typical = np.mean([node.width for node in scene.nodes.values()] or [0])
        side = min((0.95 + 0.53 * typical) * math.sqrt(len(points)), 10 if scene.nodes else 6)
        points *= min(1.3 * side / extent[0], side / extent[1])
    places = {key: complex(*point) for key, point in zip(scene.places, points, strict=True)}
    return places, complex(*points.max(axis=0))


def _curves(scene: Scene, places: Places) -> list[Curve]:
    """Parallel links bow apart, and a loop is a small circle."""
    bundles = defaultdict(list)
    for index, link in enumerate(scene.links):
        bundles[frozenset(link[:2])].append(index)
    t = np.linspace(0, 1, 25)
    curves: dict[int, Curve] = {}
    for bundle in bundles.values():
        first = scene.links[bundle[0]]
        across = 1j * np.sign(places[first.tail] - places[first.head])
        for rank, index in enumerate(bundle):
            tail, head = (places[end] for end in scene.links[index][:2])
            step = head - tail
            bow = (rank - (len(bundle) - 1) / 2) * min(0.2, 0.8 / len(bundle))
            if tail == head:
                radius = 0.14 + 0.08 * rank / len(bundle)
                curves[index] = tail + 1j * radius * (1 - np.exp(2j * np.pi * t))
            elif scene.is_tree:
                curves[index] = tail + step.real * t + 1j * step.imag * _ease(t)
            else:
                u = t if bow else t[::6]
                curves[index] = tail + step * u + 4 * u * (1 - u) * bow * across
    return [curves[index] for index in range(len(scene.links))]


def _ease(t: NDArray[np.float64]) -> NDArray[np.float64]:
    s = np.clip((t - 0.15) / 0.55, 0, 1)
    return s * s * (3 - 2 * s)


def _style(link: Link) -> Any:
    return DASHES if link.dashed else "solid"


def _paint_links(axes: Axes, scene: Scene, places: Places) -> None:
    bold = 0.7 if not scene.nodes else 2.8 if len(scene.links) < 100 else 1.6
    drawn = list(zip(scene.links, _curves(scene, places), strict=True))
    drawn.sort(key=lambda pair: pair[0].colour != FAINT)  # colour goes on top
    lines = LineCollection(
        [np.column_stack([curve.real, curve.imag]) for _, curve in drawn],
        colors=[link.colour for link, _ in drawn],
        linewidths=[min(1.1, bold) if link.colour == FAINT else bold for link, _ in drawn],
        linestyles=[_style(link) for link, _ in drawn],
    )
    axes.add_collection(lines)
    bridges = [(link, np.column_stack([at.real, at.imag])) for link, at in drawn if link.bridge]
    if bridges:
        shades, courses = [link.colour for link, _ in bridges], [at for _, at in bridges]
        axes.add_collection(LineCollection(courses, colors=shades, linewidths=bold + 1))
        axes.add_collection(LineCollection(courses, colors=PAPER, linewidths=CORE * (bold + 1)))
    for link, curve in drawn:
        middle, beyond = ((at.real, at.imag) for at in curve[len(curve) // 2 :][:2])
        words = middle
        if link.arrow and link.text:  # they share the link
            words, middle, beyond = (_along(curve, share) for share in (0.42, 0.74, 0.8))
        if link.arrow:
            tip = np.add(middle, 0.3 * np.subtract(beyond, middle))
            arrow = {"arrowstyle": "-|>", "color": link.colour, "shrinkA": 0, "shrinkB": 0}
            axes.annotate("", tuple(tip), middle, size=21, arrowprops=arrow | {"linewidth": 0})
        if link.text:
            box = {"boxstyle": "round,pad=0.15", "facecolor": PAPER, "linewidth": 0}
            axes.text(*words, link.text, size=8, color=INK, ha="center", va="center", bbox=box)


def _along(curve: Curve, share: float) -> tuple[float, float]:
    at = complex(np.interp(share, np.linspace(0, 1, len(curve)), curve))
    return at.real, at.imag


def _fill(node: Node) -> Any:
    if node.colour == FAINT:
        return PAPER
    return node.colour if node.strong else paler(node.colour)


def _paint_nodes(axes: Axes, scene: Scene, places: Places) -> None:
    """In a crowded scene, only the strong nodes keep their names."""
    crowded = len(scene.nodes) > MOST_NAMED and not (scene.is_tree or scene.is_ring)
    for key, node in scene.nodes.items():
        x, y = places[key].real, places[key].imag
        if crowded and not node.strong:
            _paint_dot(axes, node, places[key])
            continue
        shape = "circle,pad=0.3" if len(node.text) <= 2 else "round,pad=0.35,rounding_size=0.7"
        box = {"boxstyle": shape, "facecolor": _fill(node), "edgecolor": node.colour, "lw": 1.3}
        ink = PAPER if node.strong else MUTED if node.colour == FAINT else INK
        order = 4 + node.strong + (node.colour != FAINT)
        axes.text(
            x, y, node.text or " ", size=9, c=ink, ha="center", va="center", bbox=box, zorder=order
        )


def _paint_spokes(axes: Axes, scene: Scene, places: Places) -> None:
    centre = sum(places.values()) / len(places)
    for key, node in scene.nodes.items():
        _paint_dot(axes, node, places[key])
        outwards = np.sign(places[key] - centre)
        at, left = places[key] + 0.12 * outwards, outwards.real < 0
        text = axes.text(at.real, at.imag, node.text, size=9, c=INK, rotation_mode="anchor")
        angle = np.angle(-outwards if left else outwards, deg=True)
        text.set(rotation=angle, ha="right" if left else "left", va="center")


def _paint_dot(axes: Axes, node: Node, at: complex) -> None:
    axes.plot(at.real, at.imag, "o", ms=6, mfc=_fill(node), mec=node.colour, zorder=3)


def _sample(like: Node | Link) -> Callable[[], Any]:
    if isinstance(like, Link):
        return partial(line_sample, like.colour, 2.8 + like.bridge, _style(like), like.bridge)
    return partial(Line2D, [], [], ls="", marker="o", ms=9, mfc=_fill(like), mec=like.colour)
