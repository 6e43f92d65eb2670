"""Every single equation that gives an effort, for marking a student's choice of strategy."""

from collections.abc import Collection, Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np
from sympy import Symbol

from generator.mechanics.isolation import NOUGHT, Equilibrium, null_space
from generator.mechanics.vectors import Axis, Vec

MOST_SOLIDS = 8
"""Every set is tried, connected or not: 255 of them."""


class DirectEquation(NamedTuple):
    solids: tuple[str, ...]
    point: str | None
    """None for the resultant."""
    direction: Axis | tuple[str, str]
    """A base vector, or the line through two points."""


def direct_equations(
    equilibrium: Equilibrium, effort: Symbol, known: Collection[Symbol] = (), links: Collection[str] = ()
) -> Iterator[DirectEquation]:
    """Those in which `effort` is the one unknown left, once the solids of `links` are known to be balanced.

    The joints' unknowns then range over the null space of those solids' equations. On it, the equation must
    be a multiple of the effort, in every state.
    """
    left = np.array([*(unknown not in known for unknown in equilibrium.unknowns), False])
    target = equilibrium.coefficients(effort)[:, left]
    spaces = (null_space(matrix[:, left]) for matrix in equilibrium.system(links))
    projectors = np.array([space.T @ space for space in spaces])
    wanted = np.einsum("su,suv->sv", target / np.abs(target).max(), projectors)
    if np.abs(wanted).max() < NOUGHT:
        return
    wanted /= np.linalg.norm(wanted, axis=1, keepdims=True)
    points = equilibrium.kinematics.mechanism.points
    directions: dict[Axis | tuple[str, str], np.ndarray] = {}
    named: list[tuple[Axis | tuple[str, str], Vec]] = [(axis, Vec.along(axis)) for axis in equilibrium.axes]
    named += [(ends, equilibrium.lever(*ends)) for ends in combinations(points, 2)]
    for name, vector in named:
        unit = equilibrium.direction(vector)
        if all(np.abs(np.cross(unit, other)).max() > NOUGHT for other in directions.values()):
            directions[name] = unit
    choices = [(point, name) for point in (None, *points) for name in directions]
    screws = np.array([equilibrium.screw(directions[name], point) for point, name in choices])
    for size in range(1, len(equilibrium.solids) + 1):
        for solids in combinations(equilibrium.solids, size):
            matrix = equilibrium.matrix(equilibrium.isolate(solids))[:, :, left] @ projectors
            rows = np.einsum("ksi,siu->ksu", screws, matrix)
            shares = np.einsum("ksu,su->ks", rows, wanted)
            others = np.abs(rows - shares[..., None] * wanted).max(axis=(1, 2))
            for number in np.flatnonzero((others < NOUGHT) & (np.abs(shares).max(axis=1) > NOUGHT)):
                yield DirectEquation(solids, *choices[number])
