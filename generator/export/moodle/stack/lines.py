"""Straight lines that leave the mechanism, along which STACK looks for an equation's extra solutions.

The right equation, squared, holds on every state. Along one of these lines it holds at a second point too,
where the reference is false.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from grader.judging.equivalence import Equivalence
from grader.judging.sampling.evaluation import FLOATS, Array, Values
from grader.judging.sampling.slopes import jacobian
from grader.judging.sampling.solving import Unknowns
from manivelle_base.notation.tree import Node, Scalar

MOST_LINES = 4

_HALF_TURN = np.linspace(0.1, 3.4, 13)
"""A little over, since a square is often the same half a turn away."""
_FAR = np.geomspace(0.03, 3000, 13)
"""In multiples of a symbol's usual size."""
_NEGLIGIBLE = 1e-9


@dataclass(frozen=True)
class SearchLine:
    state: int
    direction: Array
    """By name."""
    stops: Array
    """The multiples of the direction at which to look, in order."""


def lines_through(equivalence: Equivalence, names: Sequence[str], states: Sequence[int]) -> list[SearchLine]:
    """For a single equation, typed with these names. All that the question takes as known holds on them."""
    if equivalence.wanted > 1 or _depends_on_the_assembly(equivalence):
        return []
    # Each from another state, as the extra solutions may be out of reach from some.
    tries = zip(states, _movers(equivalence) * MOST_LINES, strict=False)
    lines = (_line(equivalence, names, state, moving) for state, moving in tries)
    return [line for line in lines if line][:MOST_LINES]


def _depends_on_the_assembly(equivalence: Equivalence) -> bool:
    """An equation that also fits the mechanism assembled in another way then has fair extra solutions."""
    mechanism = equivalence.mechanism
    closures = [tree for tree in mechanism.relations if equivalence.order_of(tree) == 0]
    if equivalence.order != 0 or not closures:
        return False
    moving = equivalence.movable([*closures, *equivalence.reference])
    unknowns = Unknowns({name: mechanism.scale(name) for name in moving}, equivalence.formulas)
    assemblies = unknowns.solve(closures, equivalence.scrambled("assembly", moving))
    return bool(unknowns.failing(equivalence.reference, assemblies).any())


def _movers(equivalence: Equivalence) -> list[list[str]]:
    """The symbols to move together: each variable alone, then all the rates, then all the accelerations."""
    symbols = equivalence.mechanism.symbols
    tied = equivalence.movable([*equivalence.background, *equivalence.reference])
    by_order = ([name for name in tied if symbols[name].dimension[2] == -order] for order in (1, 2))
    alone = [[name] for name in equivalence.movable(equivalence.reference)]
    return [*alone, *(group for group in by_order if len(group) > 1)]


def _line(
    equivalence: Equivalence, names: Sequence[str], state: int, moving: Sequence[str]
) -> SearchLine | None:
    mechanism, formulas = equivalence.mechanism, equivalence.formulas
    typed: list[Node] = list(map(Scalar, names))
    known = equivalence.needed(equivalence.background, [*typed, *equivalence.reference])
    start = {name: column[state : state + 1] for name, column in mechanism.columns.items()}
    move = _steepest(equivalence, known, start, moving)
    if move is None:
        return None
    is_turn = all(mechanism.symbols[name].angle for name in moving)
    half = _HALF_TURN if is_turn else _FAR
    stops = np.concatenate([-half[::-1], half])
    for name, step in zip(moving, move, strict=True):
        if equivalence.keeps_its_sign(name):
            stops = stops[1 + stops * step / start[name] > 0]
    points = {name: np.repeat(value, len(stops)) for name, value in start.items()}
    points |= {name: start[name] + stops * step for name, step in zip(moving, move, strict=True)}

    if known:
        errors, sizes = Unknowns({}, formulas).errors(known, points)
        if not (abs(errors) <= _NEGLIGIBLE * sizes).all():
            return None
    # A typed symbol that is defined from those that move must go straight too.
    direction = jacobian(typed, start, moving, formulas)[0] @ move
    values = Values(FLOATS, points.__getitem__, formulas)
    for name, slope in zip(names, direction, strict=True):
        expected = start[name] + stops * slope
        if not np.allclose(values.of(Scalar(name)), expected, atol=_NEGLIGIBLE * mechanism.scale(name)):
            return None
    return SearchLine(state, direction, stops)


def _steepest(
    equivalence: Equivalence, known: Sequence[Node], start: dict[str, Array], moving: Sequence[str]
) -> Array | None:
    """The move that breaks the reference the most while keeping `known`, of the symbols' usual size."""
    symbols = equivalence.mechanism.symbols
    scales = np.array([1 if symbols[name].angle else equivalence.mechanism.scale(name) for name in moving])
    trees = [*known, equivalence.reference[0]]
    slopes = np.nan_to_num(jacobian(trees, start, moving, equivalence.formulas)[0]) * scales
    of_known, of_reference = slopes[:-1], slopes[-1]
    move = of_reference - np.linalg.pinv(of_known, rcond=_NEGLIGIBLE) @ of_known @ of_reference
    if abs(move).max() <= _NEGLIGIBLE * abs(of_reference).max():
        return None
    return move / abs(move).max() * scales
