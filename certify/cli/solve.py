"""`certify PROBLEM FILE`, made for each declared problem."""

import inspect
from typing import Any

import click

from certify.cli.console import UNEXPECTED_ANSWER, note
from certify.cli.outputs import Outputs
from certify.cli.progress import progress
from certify.cli.reading import Source, label_named, reads_graph
from certify.formats.cgr.mapping import is_mapped
from certify.formats.unpacking.opening import display_name
from certify.graph import Graph
from certify.result import Result
from certify.result.draft import Draft, spool_beside
from certify.result.problems import Argument, Problem

no_verify_option = click.option("--no-verify", is_flag=True, help="Do not run the checker.")


_ANNOTATE = "Save the graph with the answer as attributes: a .graphml, .gexf or .csv file."
_LOW_MEMORY = (
    "Work and verify in a few bits per vertex on a FILE from `certify pack`. The witness and the "
    "checker's scratch space go to temporary files."
)
_OUTPUT = "Save the certificate: binary if the name ends in .certb, or else JSON. - prints it."
_LINEAR_BITS = "Like --low-memory, but in O(n) bits at any density, for more time."


def problem_command(problem: Problem) -> click.Command:
    summary = inspect.cleandoc(problem.function.__doc__ or "").split("\n\n")[0].replace("`", "")
    required = "".join(f" {a.option} {_metavar(a)}" for a in problem.arguments if a.required)
    example = f"\b\nExample:\n  certify {problem.name} network.edges{required} -o proof.json"

    @click.command(problem.name, help=summary, epilog=example)
    @click.option("-o", "--output", metavar="CERT", help=_OUTPUT)
    @click.option("--json", "as_json", is_flag=True, help="Print the whole answer as JSON.")
    @click.option("--annotate", metavar="OUT", help=_ANNOTATE)
    @click.option("--expect", type=click.Choice(["yes", "no"]), help="Exit 1 on the other answer.")
    @no_verify_option
    @reads_graph
    def command(source: Source, expect: str | None, **options: Any) -> None:
        outputs = Outputs(options["output"], options["as_json"], options["annotate"])
        outputs.require_possible(source.file)
        result = _answer(problem, source, outputs, options)
        outputs.write(result)
        if expect is not None and result.answer != (expect == "yes"):
            note(f"expected the answer {expect}")
            raise click.exceptions.Exit(UNEXPECTED_ANSWER)

    command.params[:0] = map(_option, problem.arguments)
    if problem.prover is not None:
        command.params.append(click.Option(["--low-memory"], is_flag=True, help=_LOW_MEMORY))
        if problem.linear_bits:
            command.params.append(click.Option(["--linear-bits"], is_flag=True, help=_LINEAR_BITS))
    return command


def _answer(problem: Problem, source: Source, outputs: Outputs, options: dict[str, Any]) -> Result:
    """Read, solve and verify. Nothing is written before the checker has had its say."""
    linear_bits = options.get("linear_bits", False)
    with progress(source.file) as display:
        display.show("reading", 0)
        graph = source.read(
            directed=problem.direction == "required",
            ignores_direction=problem.direction == "ignored",
            ignores_loops=not problem.loops_matter,
        )
        display.show("solving", 1 / 3)
        values = {a.keyword: _value(graph, a, options[_slot(a)]) for a in problem.arguments}
        arguments = {keyword: value for keyword, value in values.items() if value is not None}
        if problem.prover is not None and (linear_bits or options["low_memory"]):
            _note_ordinary_memory(source, graph)
            if outputs.as_json or outputs.annotated:
                note("--json and --annotate take ordinary memory; -o does not")
            draft = Draft(spool_beside(outputs.certificate_file), linear_bits=linear_bits)
            result = draft.prove(problem, graph, **arguments)
        else:
            result = problem.function(graph, **arguments)
        if problem.weighted and graph.weights is None:
            note(f"{display_name(source.file)}: there are no weights, so every edge weighs 1")
        if not options["no_verify"]:
            display.show("verifying", 2 / 3)
            result.verify()
    return result


def _note_ordinary_memory(source: Source, graph: Graph) -> None:
    if not is_mapped(graph):
        remedy = "pack it with --simple instead" if source.simple else "run `certify pack` first"
        note(f"{display_name(source.file)}: the graph is in ordinary memory; {remedy}")


def _option(argument: Argument) -> click.Option:
    return click.Option(
        [argument.option, _slot(argument)],
        type=int if argument.holds == "integer" else str,
        metavar=_metavar(argument),
        nargs=max(argument.values, 1),
        multiple=argument.values == 0,
        required=argument.required,
        help=argument.help,
    )


def _slot(argument: Argument) -> str:
    """Its name among the command's options, where `source` is taken."""
    return f"argument_{argument.keyword}"


def _metavar(argument: Argument) -> str:
    return " ".join([argument.holds.upper()] * max(argument.values, 1))


def _value(graph: Graph, argument: Argument, given: Any) -> Any:
    if given in (None, ()):
        return None
    if argument.holds == "integer":
        return given
    if argument.values == 1:
        return label_named(graph, given)
    return [label_named(graph, name) for name in given]
