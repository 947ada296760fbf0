"""Formulas. These rules compute: they evaluate the formula over the decomposition, in logic/."""

from typing import Any

from ..c import ABSENT, Int, Ints, Sums
from ..fields import require
from ..graph import Graph
from ..limits import Limits
from ..logic.program import JOIN, Program
from ..logic.syntax import parse_formula
from ..scratch import sums, table
from ..sets import distinct_flags
from ..witness import Witness
from .decompositions import Bags
from .optima import stated_value, weights_of


def check_truth(
    graph: Graph, witness: Witness, parameters: Witness, limits: Limits, holds: bool
) -> None:
    """The formula is true, or for a goal that some set satisfies it, exactly if a state accepts."""
    question, program = _program(graph, witness, parameters, limits)
    weights_of(parameters, graph.size if question.sort == "edges" else graph.order)
    require(bool(program.accepted) == holds, "the formula has the other truth value")


def check_optimum(
    graph: Graph, witness: Witness, parameters: Witness, limits: Limits, sort: str
) -> None:
    """The program finds the least cost of a set that satisfies the formula, for any costs.

    If the solution's members cost -1 and all others 1, no other set is as cheap as the solution,
    so the least cost tells whether it is feasible. With the weights as costs, it is the optimum.
    """
    question, program = _program(graph, witness, parameters, limits)
    require(question.sort == sort, "the goal seeks another sort of set")
    count: Int = graph.size if sort == "edges" else graph.order
    solution, weights = witness.integers("solution", count), weights_of(parameters, count)
    chosen = distinct_flags(count, solution, "the solution repeats a member")
    value, costs = stated_value(witness, chosen, weights), table(count)
    for item in range(count):
        costs[item] = -1 if chosen[item] else 1
    require(-len(solution) in _least(program, costs), "the solution does not satisfy the formula")
    sign: Int = 1 if question.sense == "min" else -1
    for item in range(count):
        costs[item] = sign * weights[item]
    require(sign * value <= min(_least(program, costs)), "there is a better solution")


def _program(graph: Graph, witness: Witness, parameters: Witness, limits: Limits) -> Any:
    is_goal = "goal" in parameters.members
    pairs = parameters.get("sets", list) if "sets" in parameters.members else []
    require(all(map(_is_named, pairs)), "a given set is not a name with a list")
    text = parameters.get("goal" if is_goal else "formula", str)
    given = Witness(dict(pairs), "the sets", graph.order)
    question = parse_formula(text, given.members, is_goal)
    require(
        len(question.sets) == len(pairs), "a set is given twice, or the formula does not use it"
    )
    bags = Bags(graph, witness)  # first, as it shows that the document is as large as its order
    sets = {name: memoryview(given.vertex_set(name)) for name in question.sets}  # type: ignore
    return question, Program(question, sets, graph, bags, limits)


def _is_named(pair: Any) -> bool:
    return type(pair) is list and len(pair) == 2 and type(pair[0]) is str


def _least(program: Any, costs: Ints) -> list[int]:
    """Run the program, as its class describes. Returns the costs of the accepted entries."""
    items: Ints = program.items
    moves: Ints = program.moves
    sizes: Ints = program.sizes
    starts: Ints = program.starts
    lefts: Ints = program.lefts
    rights: Ints = program.rights
    targets: Ints = program.targets
    join: Int = JOIN
    stack: Sums = sums(program.height)
    bases, depth, top = table(len(moves)), 0, 0
    for step, move in enumerate(moves):
        if items[step] != join:
            stack[top], stack[top + 1] = 0, 0 if items[step] == ABSENT else costs[items[step]]
            bases[depth], depth, top = top, depth + 1, top + 2
        if move != ABSENT:
            left, right, depth = bases[depth - 2], bases[depth - 1], depth - 1
            for entry in range(sizes[move]):
                stack[top + entry] = 1 << 62  # every entry is the target of something less
            for k in range(starts[move], starts[move + 1]):
                cost = stack[left + lefts[k]] + stack[right + rights[k]]
                if cost < stack[top + targets[k]]:
                    stack[top + targets[k]] = cost
            for entry in range(sizes[move]):
                stack[left + entry] = stack[top + entry]
            top = left + sizes[move]
    return list(map(memoryview(stack).__getitem__, program.accepted))  # type: ignore
