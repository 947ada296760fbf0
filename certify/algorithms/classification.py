"""`classify`: every problem that is declared with `classifies=True`."""

from certify.graph import GraphLike, as_graph
from certify.result import Result
from certify.result.problems import PROBLEMS
from certify.witnesses import Witness


def classify(graph: GraphLike) -> dict[str, Result[Witness]]:
    """The results of all seven recognizers, by function name. They share one search.

    >>> [name for name, result in classify([(0, 1), (1, 2)]).items() if result]
    ['series_parallel', 'generalized_series_parallel', 'outerplanar']
    """
    graph = as_graph(graph)
    recognizers = [problem.function for problem in PROBLEMS.values() if problem.classifies]
    return {recognizer.__name__: recognizer(graph) for recognizer in recognizers}
