"""`certify classify FILE`."""

from contextlib import ExitStack
from pathlib import Path

import click
import orjson

from certify.algorithms.classification import classify
from certify.cli.console import say
from certify.cli.progress import progress
from certify.cli.reading import Source, reads_graph
from certify.cli.solve import no_verify_option
from certify.support.files import atomic_write

ALL = "Add every other yes-or-no question on undirected graphs, such as planar."
EXAMPLE = """\b
Example:
  certify classify network.edges -o proofs
"""


@click.command("classify", epilog=EXAMPLE)
@click.option("--all", "everything", is_flag=True, help=ALL)
@click.option("--json", "as_json", is_flag=True, help="Print the answers as one JSON object.")
@click.option("-o", "--output", metavar="DIR", help="Save the certificates as DIR/PROBLEM.json.")
@no_verify_option
@reads_graph
def command(
    source: Source, everything: bool, as_json: bool, output: str | None, no_verify: bool
) -> None:
    """Run seven recognizers, or with --all every yes-or-no question."""
    with progress(source.file) as display:
        display.show("reading", 0)
        graph = source.read(ignores_loops=not everything)
        display.show("solving", 0.15)
        results = classify(graph, all=everything)
        for done, result in enumerate(() if no_verify else results.values()):
            display.show(f"verifying {result.problem}", 0.3 + 0.7 * done / len(results))
            result.verify()
    if output is not None:
        Path(output).mkdir(parents=True, exist_ok=True)
        with ExitStack() as drafts:  # no file is replaced until all are written
            for result in results.values():
                file = drafts.enter_context(atomic_write(Path(output, f"{result.problem}.json")))
                result._write(file)
                file.flush()
    if as_json:
        say(orjson.dumps({name: result.answer for name, result in results.items()}).decode())
    else:
        for result in results.values():
            say(str(result))
