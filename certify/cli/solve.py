"""`certify PROBLEM FILE`, made for each row of the table of problems."""

import inspect
import sys
from typing import Any

import click

from certify.cli.console import UNEXPECTED_ANSWER, note, say
from certify.cli.progress import progress
from certify.cli.reading import Source, label_named, reads_graph
from certify.graph import Graph
from certify.problems import Argument, Problem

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
        with progress(source.file) as display:
            display.show("reading", 0)
            graph = source.read()
            display.show("solving", 1 / 3)
            values = {a.keyword: _value(graph, a, given[a.keyword]) for a in problem.arguments}
            result = problem.function(graph, **{k: v for k, v in values.items() if v is not None})
            if not no_verify:
                display.show("verifying", 2 / 3)
                result.verify()
        if output == "-":
            sys.stdout.buffer.write(result.to_json())
        elif output is not None:
            result.save(output)
        (note if output == "-" else say)(str(result))
        if expect is not None and result.answer != (expect == "yes"):
            note(f"expected the answer {expect}")
            raise click.exceptions.Exit(UNEXPECTED_ANSWER)

    command.params[:0] = map(_option, problem.arguments)
    return command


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
