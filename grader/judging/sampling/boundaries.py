"""States on both sides of the boundary of a condition, made by changing one free symbol."""

from collections.abc import Mapping, Sequence

import numpy as np

from grader.judging.sampling.evaluation import FLOATS, Array, Values, as_rows
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.judging.sampling.slopes import jacobian
from manivelle_base.notation.tree import Node

Columns = dict[str, Array]

_FARTHEST = 4.0
"""A datum is multiplied by at most e to this power; an angle turns by at most a quarter of it."""
_STOPS = np.linspace(0, _FARTHEST, 33)[1:]
_BESIDE = (-0.02, -1e-7, 1e-7, 0.02)
"""Moves from the boundary: the near ones place it, and the far ones see a sign that a square would hide."""
_HALVINGS = 36
_NEWTON_STEPS = 8
_ENOUGH = 12
"""States from which the boundary is reached."""


def values_on(tree: Node, columns: Mapping[str, Array], mechanism: MechanismStates) -> Array:
    """A scalar formula on other states of the mechanism."""
    count = len(next(iter(columns.values())))
    return as_rows(Values(FLOATS, columns.__getitem__, mechanism.formulas).of(tree), count)[0]


def joined(tables: Sequence[Mapping[str, Array]]) -> Columns:
    """The states of all these tables."""
    return {name: np.concatenate([table[name] for table in tables]) for name in tables[0]}


def beside_boundary(
    margin: Node, mechanism: MechanismStates, subject: str | None = None, steps: Sequence[float] = _BESIDE
) -> Columns | None:
    """States where `margin` is just above zero and just below; None if no symbol brings it there.

    The symbol moved is the `subject`, else a load or a coefficient: a length or an angle that moved far could
    change the sign of a factor that a student rightly takes as positive.
    """
    symbols, used = mechanism.symbols, mechanism.leaves([margin])
    if set(used) & set(mechanism.dependent):
        used += mechanism.leaves(mechanism.relations)
    free = [name for name in dict.fromkeys(used) if name not in mechanism.dependent]
    free.sort(key=lambda name: (name != subject, symbols[name].angle or symbols[name].dimension == (1, 0, 0)))
    tries = []
    for name in free:
        path = _Path(name, mechanism)
        states, moves = path.crossings(margin)
        if len(states):
            tries.append(joined([path.at(states, moves + step) for step in steps]))
        if len(states) >= _ENOUGH:
            return tries[-1]
    return joined(tries) if tries else None


class _Path:
    """The mechanism as one symbol changes, with the symbols that depend on it."""

    def __init__(self, name: str, mechanism: MechanismStates) -> None:
        self.name, self.mechanism = name, mechanism
        self.tied = name in mechanism.leaves(mechanism.relations)
        column = mechanism.columns[name]
        self.scaled = not mechanism.symbols[name].angle and bool((column > 0).all() or (column < 0).all())

    def at(self, states: Array, moves: Array) -> Columns:
        mechanism, name = self.mechanism, self.name
        columns = {other: column[states] for other, column in mechanism.columns.items()}
        start = columns[name]
        step = mechanism.scale(name) / (_FARTHEST if mechanism.symbols[name].angle else 1)
        columns[name] = start * np.exp(moves) if self.scaled else start + step * moves
        if mechanism.symbols[name].angle and (mechanism.columns[name] > 0).all():
            columns[name] = np.where(columns[name] > 0, columns[name], np.nan)
        return self.assembled(columns) if self.tied else columns

    def assembled(self, columns: Columns) -> Columns:
        """By Newton's method. A state that cannot be assembled has no values."""
        mechanism = self.mechanism
        names = [name for name in mechanism.dependent if name not in mechanism.formulas]
        scales = np.array([mechanism.scale(name) for name in names])
        for _ in range(_NEWTON_STEPS):
            errors = np.array([values_on(tree, columns, mechanism) for tree in mechanism.relations]).T
            slopes = jacobian(mechanism.relations, columns, names, mechanism.formulas) * scales
            slopes = np.nan_to_num(slopes, posinf=0, neginf=0)
            sizes = np.linalg.norm(slopes, axis=2, keepdims=True) + 1e-300
            steps = (np.linalg.pinv(slopes / sizes, rcond=1e-10) @ (errors[..., None] / sizes))[..., 0]
            columns |= {name: columns[name] - steps[:, at] * scales[at] for at, name in enumerate(names)}
            if not (unsettled := ~(abs(steps) < 1e-11).all(axis=1))[np.isfinite(steps).all(axis=1)].any():
                break
        return {name: np.where(unsettled, np.nan, column) for name, column in columns.items()}

    def crossings(self, margin: Node) -> tuple[Array, Array]:
        """The states nearest to the boundary, and the move that takes each to it."""
        count = self.mechanism.count

        def value(states: Array, moves: Array) -> Array:
            return values_on(margin, self.at(states, moves), self.mechanism)

        stops = np.stack([_STOPS, -_STOPS], axis=1).ravel()
        start = value(np.arange(count), np.zeros(count))
        table = value(np.repeat(np.arange(count), len(stops)), np.tile(stops, count)).reshape(count, -1)
        crossed = table * start[:, None] < 0
        states = np.flatnonzero(crossed.any(axis=1))
        if not len(states):
            return states, np.zeros(0)
        far = stops[crossed[states].argmax(axis=1)]
        near = far - np.sign(far) * _STOPS[0]
        span = abs(value(states, far) - value(states, near))
        for _ in range(_HALVINGS):
            middle = (near + far) / 2
            same = value(states, middle) * start[states] > 0
            near, far = np.where(same, middle, near), np.where(same, far, middle)
        # A sign also changes at a pole, which is no boundary.
        true = np.flatnonzero(abs(value(states, far)) < 1e-6 * span)
        kept = true[np.argsort(abs(far[true]))][: 2 * _ENOUGH]
        return states[kept], far[kept]
