import importlib
import warnings

import click

# Each is a module here with a function `run(scale)`.
SUITES = [
    "recognizers",
    "checking",
    "proved",
    "small_graphs",
    "triconnectivity",
    "weak_points",
    "three_edges",
    "cuts",
    "flows",
    "connectivity",
    "planar",
    "backend",
    "optima",
    "reading",
    "sieve",
    "low_memory",
    "compressed_stack",
    "in_place",
    "toolbox",
    "toolbox_memory",
]


@click.command()
@click.argument("suites", nargs=-1, type=click.Choice(SUITES))
@click.option("--scale", default=1.0, help="Multiply every size; 0.01 gives a quick look.")
def main(suites: tuple[str, ...], scale: float) -> None:
    """Run the given suites, or all of them, and print Markdown tables."""
    warnings.filterwarnings("ignore", ".*(count as parallel edges|counts double)")  # by chance
    for suite in suites or SUITES:
        importlib.import_module(f"benchmarks.{suite}").run(scale)


if __name__ == "__main__":
    main()
