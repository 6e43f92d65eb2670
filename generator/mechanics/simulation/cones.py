"""Whether some equilibrium keeps the contact forces within their cones of friction.

The derivation puts the contacts at their limit and solves. Here they all stick, and every equilibrium that
hyperstatism allows is searched: a margin is the most room that any of them leaves to its tightest contact.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import combinations

import numpy as np

from generator.mechanics.mechanism import ContactState, LoadCase
from generator.mechanics.simulation.arithmetic import Array, dot
from generator.mechanics.simulation.equilibrium import SINGULAR, SolvedEquilibrium
from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.state import State

Bound = tuple[ContactState, Array | float, Array | float]
"""(contact, a, b) demands a N + b T ≥ 0."""


def _null_projector(matrix: Array) -> Array:
    return np.asarray(np.eye(matrix.shape[-1]) - np.linalg.pinv(matrix, rcond=SINGULAR) @ matrix)


class StickingContacts:
    """All the equilibria of one load case in which no rough contact slips."""

    def __init__(self, state: State, case: LoadCase, simulator: Simulator) -> None:
        self._state, mechanism = state, state.mechanism
        self._solved = SolvedEquilibrium(state, case, simulator)
        solids = [name for name in mechanism.solids if name != mechanism.frame and name not in case.held]
        tables = [self._solved.equations([solid]) for solid in solids]
        self._table = np.nan_to_num(np.concatenate([table for table, _ in tables], axis=-2))
        self._unknowns = tables[0][1]
        self._rough = [contact for contact in case.contacts if contact.mode == "sticks"]

    def _column(self, contact: ContactState, part: int) -> int:
        return self._unknowns.index((self._state.mechanism.joints.index(contact.joint), part))

    def components(self, contact: ContactState) -> tuple[Array, Array]:
        """N and T in one of the equilibria."""
        state, joint = self._state, contact.joint
        force = self._solved.action(
            ("joints", state.mechanism.joints.index(joint)), joint.parent, joint.solid
        )
        normal, tangent = state.vector(contact.normal), state.vector(contact.tangent)
        return dot(force[..., :3], normal), dot(force[..., :3], tangent)

    @cached_property
    def _freedom(self) -> Array:
        """Its columns span what may be added to the unknowns."""
        return _null_projector(self._table)

    def _linear(self, bound: Bound) -> tuple[Array, Array]:
        """a N + b T in one equilibrium, and its slopes towards the others."""
        contact, a, b = bound
        normal, tangential = self.components(contact)
        weights = [np.asarray(weight)[..., None] for weight in (a, b)[: 1 + (contact in self._rough)]]
        slopes = [
            weight * self._freedom[..., self._column(contact, n), :] for n, weight in enumerate(weights)
        ]
        return a * normal + b * tangential, np.sum(slopes, axis=0)

    def value_where_zero(self, wanted: Bound, bounds: Sequence[Bound]) -> Array:
        """a N + b T of `wanted`, in an equilibrium that leaves no room to any of the bounds."""
        value, slope = self._linear(wanted)
        if not bounds:
            return value
        values, slopes = zip(*map(self._linear, bounds), strict=True)
        move = np.linalg.pinv(np.stack(slopes, axis=-2), rcond=1e-8) @ np.stack(values, axis=-1)[..., None]
        return np.asarray(value - (slope * move[..., 0]).sum(axis=-1))

    def room(self, bounds: Sequence[Bound]) -> Array:
        """The greatest, over the equilibria, of the least a N + b T; infinite if nothing limits it.

        By duality, it is the least weighted mean of some bounds that is the same in all the equilibria.
        """
        values, slopes = zip(*map(self._linear, bounds), strict=True)
        least = np.full(self._state.shape, np.inf)
        for size in range(1, len(bounds) + 1):
            for chosen in combinations(range(len(bounds)), size):
                matrix = np.nan_to_num(np.stack([slopes[n] for n in chosen], axis=-1))
                _, sizes, directions = np.linalg.svd(matrix)
                shares = directions[..., -1, :] / directions[..., -1, :].sum(axis=-1, keepdims=True)
                steady = (sizes[..., -1] < 1e-9) & (shares >= 0).all(axis=-1)
                mean = (shares * np.stack([values[n] for n in chosen], axis=-1)).sum(axis=-1)
                least = np.where(steady, np.minimum(least, mean), least)
        return least

    def _slips(self, named: Mapping[ContactState, int]) -> dict[ContactState, float]:
        """Of the motion that no joint resists, with as few contacts slipping as can be."""
        table, (first, sign) = self._table[(0,) * len(self._state.shape)], next(iter(named.items()))
        slips = np.zeros(len(self._rough))
        for loose in (list(named), self._rough):
            columns = [self._column(contact, 1) for contact in loose]
            efforts = [n for n, unknown in enumerate(self._unknowns) if isinstance(unknown, str)]
            motions = _null_projector(np.delete(table, columns + efforts, axis=1).T)
            slips = sign * table[:, self._column(first, 1)] @ motions @ table[:, columns]
            if min(abs(slips[loose.index(contact)]) for contact in named) > 1e-12:
                break
        largest = np.abs(slips).max()
        return {c: np.sign(slip) for c, slip in zip(loose, slips, strict=True) if abs(slip) > 1e-8 * largest}

    def sliding_bounds(self, named: Mapping[ContactState, int]) -> list[Bound]:
        """The edge of each cone that opposes the motion in which these contacts slip that way."""
        return [(c, self._state.value(c.friction), slip) for c, slip in self._slips(named).items()]

    def against_sliding(self, named: Mapping[ContactState, int]) -> Array:
        """Positive while friction can still prevent that motion."""
        return self.room(self.sliding_bounds(named))

    def against_lifting(self, contact: ContactState) -> Array:
        """Positive while this contact can still push; within its cone, if its N is left open."""
        pushing, friction = self.room([(contact, 1, 0)]), self._state.value(contact.friction)
        if not np.isinf(pushing).any():
            return pushing
        return self.room([(contact, friction, 1), (contact, friction, -1)])
