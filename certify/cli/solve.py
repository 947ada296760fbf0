"""`certify PROBLEM FILE`, made for each row of the table of problems."""

import inspect
import sys
from typing import Any

import click

from certify.cli.console import UNEXPECTED_ANSWER, note, say
from certify.cli.progress import progress
from certify.cli.reading import Source, label_named, reads_graph
from certify.files import atomic_write
from certify.formats.opening import display_name
from certify.graph import Graph
from certify.problems import Argument, Problem
from certify.succinct.cgr import is_mapped
from certify.succinct.proofs import Draft, spool_beside
from certify.succinct.writer import write_document
from certify.witnesses import K4Subdivision, K23Subdivision

no_verify_option = click.option("--no-verify", is_flag=True, help="Do not run the checker.")


def problem_command(problem: Problem) -> click.Command:
    summary = inspect.cleandoc(problem.function.__doc__ or "").split("\n\n")[0].replace("`", "")
    required = "".join(f" {a.option} {a.holds.upper()}" for a in problem.arguments if a.required)
    example = f"Example: certify {problem.name} network.edges{required} -o proof.json"

    @click.command(problem.name, help=summary, epilog=example)
    @click.option("-o", "--output", metavar="CERT.json", help="Save the certificate; - prints it.")
    @click.option("--expect", type=click.Choice(["yes", "no"]), help="Exit 1 on the other answer.")
    @no_verify_option
    @reads_graph
    def command(
        source: Source, output: str | None, expect: str | None, no_verify: bool, **given: Any
    ) -> None:
        linear_bits = given.get("linear_bits", False)
        low_memory = linear_bits or given.get("low_memory", False)
        with progress(source.file) as display:
            display.show("reading", 0)
            graph = source.read(
                directed=problem.direction == "required",
                ignores_direction=problem.direction == "ignored",
                ignores_loops=not problem.loops_matter,
            )
            display.show("solving", 1 / 3)
            values = {a.keyword: _value(graph, a, given[a.keyword]) for a in problem.arguments}
            arguments = {keyword: value for keyword, value in values.items() if value is not None}
            if problem.prover is not None and low_memory:
                _note_ordinary_memory(source, graph, no_verify)
                spool = spool_beside(None if output == "-" else output)
                draft = Draft(spool, linear_bits=linear_bits)
                result = draft.prove(problem.name, problem.prover, graph, **arguments)
                if isinstance(result.certificate, K4Subdivision | K23Subdivision):
                    note("the subdivision was extracted from the failed part in ordinary memory")
            else:
                result = problem.function(graph, **arguments)
            if not no_verify:
                display.show("verifying", 2 / 3)
                result.verify()
        if output == "-":
            write_document(result, sys.stdout.buffer)
        elif output is not None:
            with atomic_write(output) as file:
                write_document(result, file)
        (note if output == "-" else say)(str(result))
        if expect is not None and result.answer != (expect == "yes"):
            note(f"expected the answer {expect}")
            raise click.exceptions.Exit(UNEXPECTED_ANSWER)

    command.params[:0] = map(_option, problem.arguments)
    if problem.prover is not None:
        command.params += _low_memory_options()
    return command


def _low_memory_options() -> list[click.Option]:
    low_memory = (
        "Work in a few bits per vertex on a FILE from `certify pack`. The checker, and extracting "
        "a K4 or K2,3, still take ordinary memory."
    )
    linear_bits = "Like --low-memory, but search in O(n) bits at any density, for more time."
    return [
        click.Option(["--low-memory"], is_flag=True, help=low_memory),
        click.Option(["--linear-bits"], is_flag=True, help=linear_bits),
    ]


def _note_ordinary_memory(source: Source, graph: Graph, no_verify: bool) -> None:
    if not is_mapped(graph):
        remedy = "pack it with --simple instead" if source.simple else "run `certify pack` first"
        note(f"{display_name(source.file)}: the graph is in ordinary memory; {remedy}")
    if not no_verify:
        note("the checker takes ordinary memory; --no-verify leaves it to a later certify-check")


def _option(argument: Argument) -> click.Option:
    return click.Option(
        [argument.option, argument.keyword],
        type=int if argument.holds == "integer" else str,
        metavar=" ".join([argument.holds.upper()] * max(argument.values, 1)),
        nargs=max(argument.values, 1),
        multiple=argument.values == 0,
        required=argument.required,
        help=argument.help,
    )


def _value(graph: Graph, argument: Argument, given: Any) -> Any:
    if given in (None, ()):
        return None
    if argument.holds == "integer":
        return given
    if argument.values == 1:
        return label_named(graph, given)
    return [label_named(graph, name) for name in given]
