"""The options that set the arguments of a problem's function, and the values that they give."""

import math
import mmap
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from certify.algorithms.treewidth.outside import CERTIFICATES
from certify.cli.console import note
from certify.cli.reading import Source, label_named, note_weights
from certify.errors import InputError
from certify.formats.common.weight_text import CAPACITY, number
from certify.formats.reader import Reading
from certify.formats.unpacking.opening import display_name, naming
from certify.graph import Graph, labels_of
from certify.inputs.weights import DEFAULT, doubt_weights
from certify.result import load_by
from certify.result.costs import vertex_costs, with_ones
from certify.result.problems import Argument, Problem, seeks_edges
from certify.result.weighting import require_usable_weights
from certify.support import text
from certify.support.arrays import ints

Values = dict[str, Any]  # of the command's options

_ALL = object()  # stands for an argument of None, where None is an option that was not given
_METAVARS = {
    "sets": "NAME LIST",
    "weights": "FILE",
    "decomposition": "FILE",
    "limit": "N",
    "count": "N",
    "attribute": "NAME",
    "capacities": "NAME",
    "positions": "X Y",
}
_SET_FILE = "A given set, from a file with a vertex on each line, or SteinLib's terminals."
_SOURCE_FILE = "More sources, from a file with a vertex on each line."
_UNWEIGHTED = "For a goal on edges: count them, whatever weights FILE has."
_WEIGHT = "The attribute of the vertices that holds their weights."
_EDGE_WEIGHT = " For a goal on edges: their attribute, or column (from 1)."
_HAS_ATTRIBUTES = "GraphML, GEXF, GML, JSON, DOT, Pajek, GFA, METIS and DIMACS"


def options_for(problem: Problem) -> Iterator[click.Option]:
    for argument in problem.arguments:
        if _is_the_weight(argument):
            continue  # every command has that option
        is_sets = argument.holds == "sets"
        yield click.Option(
            [argument.option, _slot(argument)],
            type=_TYPES.get(argument.holds, str),
            metavar=metavar(argument),
            nargs=2 if is_sets else max(argument.values, 1),
            multiple=is_sets or argument.values == 0,
            required=argument.required and not _may_be_stated(problem, argument),
            help=argument.help,
        )
        if is_sets:
            yield click.Option(
                ["--set-file"], nargs=2, multiple=True, metavar="NAME FILE", help=_SET_FILE
            )
        if _are_sources(argument):
            yield click.Option(["--source-file"], metavar="FILE", help=_SOURCE_FILE)
        if _may_seek_edges(argument):
            yield click.Option(["--unweighted"], is_flag=True, help=_UNWEIGHTED)


def metavar(argument: Argument) -> str:
    word = argument.keyword if argument.holds == "text" else argument.holds
    return _METAVARS.get(word) or " ".join([word.upper()] * max(argument.values, 1))


def weight_help(problem: Problem) -> str:
    """What --weight means to a problem that takes weights."""
    return _WEIGHT + _EDGE_WEIGHT * any(map(_may_seek_edges, problem.arguments))


def _is_the_weight(argument: Argument) -> bool:
    """It is set by --weight. For a problem of ours, these are the weights that FILE has."""
    return argument.holds == "attribute" and argument.keyword == "weight"


def _may_be_stated(problem: Problem, argument: Argument) -> bool:
    """By a DIMACS max-flow file."""
    return bool(problem.capacities) and argument.holds == "vertex"


def _are_sources(argument: Argument) -> bool:
    return argument.option == "--source" and argument.values == 0


def _may_seek_edges(argument: Argument) -> bool:
    return argument.keyword == "goal"


def side_files(values: Values) -> list[str]:
    """The files that the options name as inputs."""
    named = map(values.get, ["argument_weight", "argument_decomposition", "source_file"])
    return [*filter(None, named), *(file for _, file in values.get("set_file", ()))]


def source_for(problem: Problem, source: Source, values: Values) -> Source:
    """Where the vertices are weighed, --weight names an attribute of theirs."""
    if any(
        a.holds in ("positions", "attribute") and values.get(_slot(a)) for a in problem.arguments
    ):
        source = source.with_attributes()
    if problem.capacities:
        name = values["argument_capacity"]
        if name is not None and source.options.weight is not None:
            raise click.UsageError("give only one of --capacity and --weight")
        options = source.options._replace(weight=name or source.options.weight, capacities=True)
        return source._replace(options=options)
    if problem.rules is None and any(map(_is_the_weight, problem.arguments)):
        return source._replace(options=source.options._replace(every_weight=True))
    has_load = problem.rules is None and "argument_load" in values
    if has_load and source.options.weight is not None and values["argument_load"] is None:
        raise click.UsageError(
            "--weight is for the edges, which have no load; did you mean --load?"
        )
    if problem.rules is not None and any(a.holds == "attribute" for a in problem.arguments):
        return _with_named_attributes(problem, source, values)
    if not problem.takes_weights:
        return source
    name, file = source.options.weight, values["argument_weight"]
    if (name is not None) + (file is not None) + values.get("unweighted", False) > 1:
        raise click.UsageError("give only one of the options that say what the weights are")
    if not _weighs_edges(values):
        attribute = None if name is None else str(name)
        return source._replace(
            options=source.options._replace(weight=None), vertex_weight=attribute
        )
    if file is not None:
        raise click.UsageError("--weight-file is for vertices; the weights of edges are in FILE")
    return source


def _with_named_attributes(problem: Problem, source: Source, values: Values) -> Source:
    """The edges' --weight is read as for any command. Other names are looked up afterwards."""
    for argument in filter(_is_the_weight, problem.arguments):
        name = source.options.weight
        if name is None and argument.required:
            raise click.UsageError("Missing option '--weight'.")
        if problem.types["weight"].per({}) == "vertex":
            source = source._replace(options=source.options._replace(weight=None))
        elif name is not None:
            name = DEFAULT
        values[_slot(argument)] = name
    return source.with_attributes()


def arguments_for(
    problem: Problem, source: Source, reading: Reading, values: Values, spool: Path | None
) -> Values:
    """The keywords for the problem's function. With `spool`, large ones stay on disk."""
    for argument in problem.arguments:
        if _may_be_stated(problem, argument) and values[_slot(argument)] is None:
            if argument.keyword not in reading.facts:
                raise click.UsageError(f"Missing option '{argument.option}'.")
            values[_slot(argument)] = reading.facts[argument.keyword]
    found = {a.keyword: _value(a, source, reading, values, spool) for a in problem.arguments}
    return {key: None if x is _ALL else x for key, x in found.items() if x is not None}


def _value(
    argument: Argument, source: Source, reading: Reading, values: Values, spool: Path | None
) -> Any:
    given: Any = values.get(_slot(argument))
    graph = reading.graph
    if argument.holds == "weights" and _weighs_edges(values):
        return None if values["unweighted"] else _edge_weights(source, reading)
    if argument.holds == "weights":
        return _vertex_weights(source, reading, given, spool)
    if _is_the_weight(argument) and _slot(argument) not in values:
        require_usable_weights(graph)
        note_weights(source, reading)
        return None if graph.weights is None else DEFAULT
    if argument.holds == "capacities":
        return _capacities(source, reading)
    if argument.holds == "sets":
        return _sets(source, graph, given, values["set_file"])
    if _are_sources(argument) and values["source_file"] is not None:
        from certify.formats.companions.sets import read_set

        listed = read_set(values["source_file"], graph, source.options.encoding)
        return [*labels_of(graph, ints(listed)), *(label_named(graph, name) for name in given)]
    if given in (None, ()):
        return None
    if argument.option == "--load" and "source_file" in values:  # ours, and not an added problem's
        from certify.formats.companions.shown_names import require_attribute

        return require_attribute(graph, given, "--load") or given
    if argument.holds == "decomposition":
        return _decomposition(given, source, spool)
    if argument.holds != "vertex":
        return given
    if argument.values == 1:
        return label_named(graph, given)
    return [label_named(graph, name) for name in given]


def _decomposition(path: str, source: Source, spool: Path | None) -> Any:
    if not path.lower().endswith(CERTIFICATES):
        return path
    if spool is not None and path.lower().endswith(".json"):
        note(f"{path} is read into memory: a .certb or .td file would stay on disk")
    return load_by(Path.read_bytes if spool is None else _mapped, path, source.options.max_order)


def _mapped(path: Path) -> Any:
    with path.open("rb") as file:
        return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) if path.stat().st_size else b""


def _weighs_edges(values: Values) -> bool:
    return seeks_edges(values.get("argument_goal", ""))


def _edge_weights(source: Source, reading: Reading) -> Any:
    require_usable_weights(reading.graph)
    doubt_weights(reading.graph._columns)
    if reading.graph.weights is not None and source.options.weight is None:
        origin = f", from {reading.facts['weights']}" if "weights" in reading.facts else ""
        used = f"its weights are used{origin}; --unweighted counts the edges"
        note(f"{display_name(source.file)}: {used}")
    return reading.graph.weights


def _capacities(source: Source, reading: Reading) -> Any:
    """They were read in the place of the weights."""
    graph, origin = reading.graph, reading.facts.get("weights", CAPACITY)
    with naming(source.file):
        require_usable_weights(graph)
        if graph.weights is None and graph.size:
            raise InputError("the edges have no capacities; --capacity names their column")
    if source.options.weight is None and CAPACITY not in origin.lower():
        used = f"the capacities are those of {origin}; --capacity chooses others"
        note(f"{display_name(source.file)}: {used}")
    return DEFAULT


def _vertex_weights(source: Source, reading: Reading, file: str | None, spool: Path | None) -> Any:
    from certify.formats.companions.weights import attribute_weights, read_weights

    if file is not None:
        return read_weights(file, reading.graph, source.options.encoding, spool)
    if (name := source.vertex_weight) is None:
        if "vertex weights" in reading.facts:
            note(f"{display_name(source.file)}: --weight weight uses its vertices' weights")
        return None
    with naming(source.file):
        if reading.graph._columns.attributes is None:
            raise InputError(
                f"--weight names an attribute of the vertices, which is read from "
                f"{_HAS_ATTRIBUTES}, and not from this {reading.facts['format']} file; "
                "--weight-file takes a file of weights, and --nodes a table of the vertices"
            )
    numbers = with_ones(attribute_weights(reading.graph, name), name)
    with naming(source.file):
        return vertex_costs(None, reading.graph, numbers)


def _sets(source: Source, graph: Graph, lists: Any, files: Any) -> Values:
    from certify.formats.companions.sets import named_vertices, read_set

    sets = {}
    for name, listing in lists:
        with naming(f"--set {name}"):
            sets[name] = named_vertices(listing, graph)
    for name, file in files:
        sets[name] = read_set(file, graph, source.options.encoding)
        names = [text.name(label) for label in labels_of(graph, ints(sets[name][: text.SHOWN]))]
        note(f"{file}: {name} has {text.listing(names, len(sets[name])) or 'no vertex'}")
    if len(sets) < len(lists) + len(files):
        raise click.UsageError("two sets have the same name")
    return {name: labels_of(graph, ints(members)) for name, members in sets.items()}


def _slot(argument: Argument) -> str:
    """Its name among the command's options, where `source` is taken."""
    return f"argument_{argument.keyword}"


def _number(word: str) -> int | float:
    if (value := number(word)) is None:
        raise ValueError(f"{word!r} is not a finite number")
    return value


def limit(word: str) -> int:
    """Such as 5000 or 1e12."""
    try:
        value = int(word) if word.isdecimal() else float(word)
    except ValueError:
        value = math.nan
    if not 0 <= value < math.inf:
        raise ValueError(f"{word!r} is not a number such as 5000 or 1e12")
    return int(value)


def _count(word: str) -> object:
    if word != "all" and not word.isdecimal():
        raise ValueError(f"{word!r} is neither a whole number nor all")
    return _ALL if word == "all" else int(word)


_TYPES = {"integer": int, "number": _number, "limit": limit, "count": _count}
