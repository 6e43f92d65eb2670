"""An equation of the key must hold on simulated states, and say what was asked: no less, no more."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from generator.mechanics.simulation.arithmetic import Array, norm, rank
from generator.mechanics.simulation.state import Condition, State, gathered
from generator.mechanics.simulation.ties import is_planar, turn_ties
from generator.mechanics.simulation.topology import Topology
from generator.verification.agreement import TOLERANCE, shown, spread, whereabouts
from generator.verification.evaluator import Evaluator
from generator.verification.report import Disagreement
from generator.verification.simulated import MeasuredEquations
from manivelle_base.notation import to_plain, tree
from manivelle_base.notation.walking import equations_of

STEP = 1e-5
RANK_DRAWS = 5
"""A rank is read on several draws, as one may lie near a dead point."""
INDEPENDENT = 1e-6
IDLE = 1e-10
"""The share of the largest term below which another is only rounding."""


def slopes(conditions: Sequence[Condition], state: State) -> Array:
    """By draw, condition, order and coordinate: as if every position, rate and acceleration were free."""
    count = state.draws.units.shape[-1]
    shifts = STEP * np.eye(3 * count).reshape(-1, 3, 1, count) * state.draws.units
    shifts = np.stack([shifts, -shifts])
    moved = State(state.draws, *(level + shifts[:, :, order] for order, level in enumerate(state.levels)))
    ahead, behind = gathered(list(conditions), moved)
    return ((ahead - behind) / (2 * STEP)).transpose(1, 2, 0).reshape(state.draws.count, -1, 3, count)


def condition_of(equation: tree.Equation, evaluator: Evaluator) -> Condition:
    return lambda state: evaluator.value(equation.left, state) - evaluator.value(equation.right, state)


def _terms(node: tree.Node) -> Sequence[tree.Node]:
    return node.terms if isinstance(node, tree.Sum) else [node]


def misses(equation: tree.Equation, evaluator: Evaluator, state: State) -> Array:
    """The draws on which an equation is false."""
    condition = condition_of(equation, evaluator)
    gaps = norm(spread(condition(state), state))
    terms = [*_terms(equation.left), *_terms(equation.right)]
    sizes = sum(norm(spread(evaluator.value(term, state), state)) for term in terms)
    if (gaps <= TOLERANCE * sizes).all():
        return np.flatnonzero([])
    # One term, or terms that are all zero: judge the gap by how little the state must move to close it.
    sizes = sizes + np.abs(slopes([condition], state)).sum(axis=(1, 2, 3))
    return np.flatnonzero(~(gaps <= TOLERANCE * sizes))


def require_true(what: str, equation: tree.Equation, evaluator: Evaluator, state: State) -> None:
    if (wrong := misses(equation, evaluator, state)).size:
        row = int(wrong[0])
        left, right = (
            spread(evaluator.value(side, state), state)[row] for side in (equation.left, equation.right)
        )
        raise Disagreement(
            f"{what} `{to_plain(equation)}` is false in the simulation: its sides are {shown(left)} and"
            f" {shown(right)} ({wrong.size} of {state.draws.count} draws){whereabouts(state, row)}"
        )


def idle_terms(reference: tree.Statement, evaluator: Evaluator, state: State) -> list[str]:
    """The terms of an equation that stay zero beside others that do not, as in a parallelogram."""
    idle = []
    for equation in equations_of(reference) if isinstance(reference, tree.Equation | tree.System) else ():
        terms = [
            term for side in (equation.left, equation.right) for term in _terms(side) if term != tree.ZERO
        ]
        sizes = [np.abs(evaluator.value(term, state)).max() for term in terms]
        if len(terms) < 3:
            continue  # Of two terms, neither is zero without the other.
        idle += [to_plain(term) for term, size in zip(terms, sizes, strict=True) if size < IDLE * max(sizes)]
    return idle


def _angle_sums(layout: Topology) -> list[Condition]:
    """An angle that is the sum of others is so by its name: saying it closes no loop."""
    return [tie for tie, loop in zip(turn_ties(layout), layout.turn_loops, strict=True) if is_planar(*loop)]


def usual_rank(*blocks: Array) -> int:
    matrices = np.concatenate(blocks, axis=1)
    ranks = sorted(rank(matrix, INDEPENDENT) for matrix in matrices)
    return ranks[len(ranks) // 2]


def cleaned(block: Array) -> Array:
    """One matrix per draw, without the rows that hold nothing but the rounding of the differences."""
    matrices = block.reshape(len(block), block.shape[1], block.shape[2] * block.shape[3])
    lengths = np.linalg.norm(matrices, axis=-1, keepdims=True)
    real = lengths > 1e-8 * lengths.max(axis=1, keepdims=True, initial=1e-3)
    return np.where(real, matrices / np.where(real, lengths, 1), 0)


def check_equations(
    written: Sequence[tree.Equation], wanted: MeasuredEquations, evaluator: Evaluator, state: State
) -> None:
    for equation in written:
        require_true("the equation", equation, evaluator, state)
    state = state.take(np.arange(min(RANK_DRAWS, state.draws.count)))
    sums = [] if wanted.order else _angle_sums(state.layout)
    sums += [partial(State.speed, quantity=tie) for tie in sums]
    orders = slice(None) if wanted.order is None else slice(wanted.order, wanted.order + 1)
    own = slopes([condition_of(equation, evaluator) for equation in written], state)
    key, asked, given = (
        cleaned(block[:, :, orders])
        for block in (own, slopes(wanted.conditions, state), slopes([*wanted.given, *sums], state))
    )
    if wanted.between:
        _check_parameters(own, wanted.between, state.layout)
    known = 0 if wanted.between else usual_rank(given)
    says = usual_rank(key) if wanted.between else usual_rank(key, given) - known
    needed = usual_rank(asked, given) - known if wanted.conditions else 1
    if not says:
        raise Disagreement("the key's answer is an identity: it holds in any position")
    if says != needed:
        raise Disagreement(f"the key gives {says} independent equations, but the simulation finds {needed}")
    if wanted.conditions and usual_rank(key, asked, given) - known != needed:
        raise Disagreement("the key's equations are true, but are not the ones that the question asks for")


def _check_parameters(own: Array, between: Sequence[str], layout: Topology) -> None:
    weights = np.abs(own).max(axis=(0, 1))
    present = [name for name, place in layout.columns.items() if weights[place] > 1e-9 * weights.max()]
    if present and set(present) != set(between):
        raise Disagreement(f"the key's equation ties {', '.join(present)}, instead of {', '.join(between)}")
