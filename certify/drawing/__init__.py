"""Pictures of results. A witness becomes a `Scene`, or on the user's coordinates a `Chart`.
Only `page` and the `paint` modules know matplotlib.

Any witness is drawn as its graph. To colour a new kind there and on maps, register it in `marks`;
for a picture of its own, in `scene_choice`, and then in `map_marks` for maps; for what is shown of
it when the graph is large and has no coordinates, in `witness_scenes`.
"""

from pathlib import Path
from typing import TYPE_CHECKING

import attrs

from certify.drawing.charts import chart_of
from certify.drawing.scene_choice import scene_of
from certify.drawing.scene_parts import Scene
from certify.drawing.view import View, view_of
from certify.errors import InputError
from certify.result import Result
from certify.result.problems import problem_named
from certify.support import text
from certify.support.extras import import_extra
from certify.support.files import FilePath
from certify.witnesses.base import about

if TYPE_CHECKING:
    from certify.drawing.page import Picture

__all__ = ["format_of", "picture_of", "require_matplotlib", "view_of"]

FORMATS = ("svg", "png", "pdf")


def require_matplotlib() -> None:
    import_extra("matplotlib", extra="draw", purpose="drawing")


def format_of(path: FilePath) -> str:
    format = Path(path).suffix.lower().removeprefix(".")
    if format not in FORMATS:
        raise InputError(f"{path}: the name of a picture must end in .svg, .png or .pdf")
    return format


def picture_of(result: Result, view: View) -> "Picture":
    from certify.drawing.paint import paint
    from certify.drawing.paint_chart import paint_chart

    if view.renamed is not None:
        result = attrs.evolve(result, certificate=about(result.certificate, view.renamed))
    proof = result.certificate
    shown = scene_of(proof) if view.positions is None else chart_of(proof, view.positions)
    problem = problem_named(result.problem)
    title = problem.yes if result.answer else problem.no
    caption = [str(result.certificate), *_arguments(result)]
    if isinstance(shown, Scene):
        return paint(shown, title, caption)
    return paint_chart(shown, title, caption)


def _arguments(result: Result) -> list[str]:
    """What the question was asked about, such as "terminals: a and b"."""
    lines = []
    for argument in problem_named(result.problem).arguments:
        given = result._parameters.get(argument.keyword)
        is_number = argument.holds == "integer" or argument.keyword == "count"
        if argument.holds == "vertex" and given is not None:
            vertices = [given] if isinstance(given, int) else list(given)
            names = [text.name(result.graph.labels[v]) for v in vertices[: text.SHOWN]]
            lines.append(f"{argument.keyword}: {text.listing(names, len(vertices))}")
        elif is_number and type(given) is int and given.bit_length() < 200:
            lines.append(f"{argument.keyword}: {given}")
    if "/" in result.problem:
        lines.append(f"by the rules of {result.problem}")
    return ["; ".join(lines)] if lines else []
