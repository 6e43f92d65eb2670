"""A stored state, solved again to many digits."""

import numpy as np

from grader.sampling.digits import Digits
from grader.sampling.evaluation import Value, Values, components
from grader.sampling.slopes import jacobian
from grader.sampling.states import States
from grader.tree import Node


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
    """Newton's method. The slopes are floats, so each step gains about 14 digits."""
    names, relations = _laws(states, order)
    columns = {name: column[row : row + 1] for name, column in states.columns.items()}
    scales = np.array([states.scale(name) for name in names])
    slopes = jacobian(relations, columns, names, states.formulas)[0] * scales
    if not slopes.size or not np.isfinite(slopes).all():
        return None
    norms = np.linalg.norm(slopes, axis=1)
    weights = np.divide(1, norms, out=np.zeros_like(norms), where=norms > 1e-13 * np.median(norms))
    slopes *= weights[:, None]
    if order is not None and np.linalg.matrix_rank(slopes, tol=1e-10) < len(names):
        return None
    inverse = (np.linalg.pinv(slopes, rcond=1e-10) * weights * scales[:, None]).tolist()
    arithmetic = Digits(digits + 30)
    mp = arithmetic.mp
    floor = mp.mpf(10) ** -digits
    state = {name: mp.mpf(float(column[0])) for name, column in columns.items()}
    for _ in range(digits // 5):
        values = Values(arithmetic, state.__getitem__, states.formulas)
        errors = [part for relation in relations for part in components(values.of(relation))]
        if all(abs(error) * weight < floor for error, weight in zip(errors, weights.tolist(), strict=True)):
            return {name: state[name] if abs(state[name]) > 1e15 * floor else mp.zero for name in names}
        for name, line in zip(names, inverse, strict=True):
            state[name] -= mp.fdot(line, errors)
    return None
