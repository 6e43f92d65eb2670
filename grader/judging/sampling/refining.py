"""A state found in floats, solved again to many digits."""

from collections.abc import Mapping, Sequence

import numpy as np

from grader.judging.sampling.digits import Digits
from grader.judging.sampling.evaluation import Value, Values, components
from grader.judging.sampling.slopes import jacobian
from grader.judging.sampling.solving import Unknowns
from grader.judging.sampling.states import States
from manivelle_base.notation.tree import Node


def precise_value(states: States, name: str, row: int, digits: int) -> Value | None:
    """None if the relations do not settle it. Positions are solved without the rates, when they can be."""
    if name not in states.dependent:
        return float(states.columns[name][row])
    for order in (_order(states, name), None):
        if (row, digits, order) not in states.precise_states:
            states.precise_states[row, digits, order] = _refined(states, row, digits, order)
        if state := states.precise_states[row, digits, order]:
            return state[name]
    return None


def _order(states: States, name: str) -> int:
    return -states.symbols[name].dimension[2]


def _laws(states: States, order: int | None) -> tuple[list[str], list[Node]]:
    names = [name for name in states.dependent if name not in states.formulas]
    later = {name for name in names if order is not None and _order(states, name) > order}
    relations = [tree for tree in states.relations if later.isdisjoint(states.leaves([tree]))]
    return [name for name in names if name not in later], relations


def _refined(states: States, row: int, digits: int, order: int | None) -> dict[str, Value] | None:
    names, relations = _laws(states, order)
    start = {name: float(column[row]) for name, column in states.columns.items()}
    unknowns = Unknowns({name: states.scale(name) for name in names}, states.formulas)
    return polished(relations, unknowns, start, digits, unique=order is not None)


def polished(
    equations: Sequence[Node], unknowns: Unknowns, start: Mapping[str, float], digits: int, unique: bool
) -> dict[str, Value] | None:
    """The solution near `start`. None if there is none, or if it must be `unique` there and is not.

    This is Newton's method with slopes in floats, so each step gains about 14 digits.
    """
    names, scales = list(unknowns.scales), np.array(list(unknowns.scales.values()))
    columns = {name: np.array([value]) for name, value in start.items()}
    slopes = jacobian(equations, columns, names, unknowns.formulas)[0] * scales
    if not slopes.size or not np.isfinite(slopes).all():
        return None
    norms = np.linalg.norm(slopes, axis=1)
    weights = np.divide(1, norms, out=np.zeros_like(norms), where=norms > 1e-13 * np.median(norms))
    slopes *= weights[:, None]
    if unique and np.linalg.matrix_rank(slopes, tol=1e-10) < len(names):
        return None
    inverse = (np.linalg.pinv(slopes, rcond=1e-10) * weights * scales[:, None]).tolist()
    arithmetic = Digits(digits + 30)
    mp = arithmetic.mp
    floor = mp.mpf(10) ** -digits
    state = {name: mp.mpf(value) for name, value in start.items()}
    for _ in range(digits // 5):
        values = Values(arithmetic, state.__getitem__, unknowns.formulas)
        errors = [part for equation in equations for part in components(values.of(equation))]
        if all(abs(error) * weight < floor for error, weight in zip(errors, weights.tolist(), strict=True)):
            return state | {name: mp.zero for name in names if abs(state[name]) <= 1e15 * floor}
        for name, line in zip(names, inverse, strict=True):
            state[name] -= mp.fdot(line, errors)
    return None
