"""`certify PROBLEM FILE`, made for each declared problem."""

import inspect
from contextlib import suppress
from typing import Any

import click

from certify.cli.arguments import (
    arguments_for,
    metavar,
    options_for,
    side_files,
    source_for,
    weight_help,
)
from certify.cli.console import UNEXPECTED_ANSWER, note
from certify.cli.outputs import Outputs
from certify.cli.progress import progress
from certify.cli.reading import Source, note_weights, reads_graph
from certify.cli.reporting import report_for, report_options
from certify.cli.vertex_options import TakesPositions, label_option
from certify.errors import InputError
from certify.formats.cgr.mapping import is_mapped
from certify.formats.unpacking.opening import display_name
from certify.graph import Graph
from certify.result import Result
from certify.result.draft import Draft, spool_beside
from certify.result.problems import Problem
from certify.witnesses import TreeDecomposition, WeakPoints

no_verify_option = click.option("--no-verify", is_flag=True, help="Do not run the checker.")


_ANNOTATE = "Save the graph with its attributes and the answer: a .graphml, .gexf or .csv file."
_LOW_MEMORY = (
    "Work and verify in a few bits per vertex on a FILE from `certify pack`. The witness and the "
    "checker's scratch space go to temporary files."
)
_OUTPUT = "Save the certificate: binary if the name ends in .certb, or else JSON. - prints it."
_P = "With --low-memory: a larger P takes more memory and less time. From 2; 128 by default."
_REPAIRED = "Save the graph with its new edges: as .graphml, with its attributes, or as .edges."
_TD = "Save the bags as a PACE .td file. The name may end in .gz, .bz2 or .xz."
_LINEAR_BITS = "Like --low-memory, but in O(n) bits at any density, for more time."


def problem_command(problem: Problem) -> click.Command:
    summary = inspect.cleandoc(problem.function.__doc__ or "").split("\n\n")[0].replace("`", "")
    required = "".join(f" {a.option} {metavar(a)}" for a in problem.arguments if a.required)
    example = f"\b\nExample:\n  certify {problem.name} network.edges{required} -o proof.json"
    returned = problem.function.__annotations__.get("return")
    has_bags = returned == Result[TreeDecomposition]

    @click.command(problem.name, cls=TakesPositions, help=summary, epilog=example)
    @click.option("-o", "--output", metavar="CERT", help=_OUTPUT)
    @click.option("--json", "as_json", is_flag=True, help="Print the whole answer as JSON.")
    @click.option("--annotate", metavar="OUT", help=_ANNOTATE)
    @click.option("--expect", type=click.Choice(["yes", "no"]), help="Exit 1 on the other answer.")
    @label_option
    @no_verify_option
    @reads_graph
    def command(source: Source, expect: str | None, **options: Any) -> None:
        report = report_for(source, options) if returned == Result[WeakPoints] else None
        own_files = options.get("td"), report, options.get("repaired")
        outputs = Outputs(options["output"], options["as_json"], options["annotate"], *own_files)
        if has_bags and str(outputs.certificate).endswith(".td"):
            raise click.UsageError("-o saves the certificate; a .td file is written by --td")
        outputs.require_possible([*source.files, *side_files(options)])
        if (outputs.annotated, report, outputs.repaired) != (None, None, None):
            source = source.with_attributes()
        result = _answer(problem, source_for(problem, source, options), outputs, options)
        with suppress(BrokenPipeError):  # --expect holds whether or not the answer is read
            outputs.write(result)
        if expect is not None and result.answer != (expect == "yes"):
            note(f"expected the answer {expect}")
            raise click.exceptions.Exit(UNEXPECTED_ANSWER)

    taken = {name for option in command.params for name in option.opts} | {"--help"}
    command.params[:0] = own = list(options_for(problem))
    if both := taken.intersection(name for option in own for name in option.opts):
        raise InputError(f"{problem.name} has no command, since every command has {min(both)}")
    if has_bags:
        command.params.insert(0, click.Option(["--td"], metavar="OUT", help=_TD))
    if problem.rules is None and problem.name.endswith("-augmentation"):
        command.params.insert(len(own), click.Option(["--repaired"], metavar="OUT", help=_REPAIRED))
    if returned == Result[WeakPoints]:
        command.params[len(own) : len(own)] = report_options()
    for option in command.params if problem.takes_weights else ():
        if isinstance(option, click.Option) and option.name == "weight":
            option.help = weight_help(problem)
    if problem.prover is not None:
        command.params.append(click.Option(["--low-memory"], is_flag=True, help=_LOW_MEMORY))
        if problem.compresses:
            command.params.append(click.Option(["-p"], type=int, metavar="P", help=_P))
        if problem.linear_bits:
            command.params.append(click.Option(["--linear-bits"], is_flag=True, help=_LINEAR_BITS))
    return command


def _answer(problem: Problem, source: Source, outputs: Outputs, options: dict[str, Any]) -> Result:
    """Read, solve and verify. Nothing is written before the checker has had its say."""
    linear_bits = options.get("linear_bits", False)
    low_memory = linear_bits or options.get("low_memory", False)
    if options.get("p") is not None and not low_memory:
        raise click.UsageError("-p goes with --low-memory")
    spool = spool_beside(outputs.certificate_file) if low_memory else None
    with progress(source.file) as display:
        display.show("reading", 0)
        reading = source.reading(
            directed=problem.direction == "required",
            ignores_direction=problem.direction == "ignored",
            ignores_loops=not problem.loops_matter,
            doubts_links=problem.doubts_links,
            adds_parallels=problem.parallels_matter or bool(problem.capacities),
        )
        if outputs.report is not None:
            outputs.report.require_coordinates(reading.graph)
        display.show("solving", 1 / 3)
        graph, arguments = reading.graph, arguments_for(problem, source, reading, options, spool)
        if low_memory:
            _note_ordinary_memory(source, graph)
            if outputs.as_json or outputs.annotated:
                note("--json and --annotate take ordinary memory; -o does not")
            arguments |= {} if options.get("p") is None else {"p": options["p"]}
            result = Draft(spool, linear_bits=linear_bits).prove(problem, graph, **arguments)
        else:
            result = problem.function(graph, **arguments)
        if problem.weighted:
            note_weights(source, reading)
        if not options["no_verify"]:
            display.show("verifying", 2 / 3)
            result.verify()
    return result


def _note_ordinary_memory(source: Source, graph: Graph) -> None:
    if not is_mapped(graph):
        remedy = "pack it with --simple instead" if source.simple else "run `certify pack` first"
        note(f"{display_name(source.file)}: the graph is in ordinary memory; {remedy}")
