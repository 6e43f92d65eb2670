"""A statement says that its planets are evenly spaced: their teeth must allow it."""

from fractions import Fraction
from itertools import combinations

import numpy as np

from generator.mechanics.simulation.state import Draws
from generator.verification.measures.gears import PlanetMesh, central_meshes
from generator.verification.report import Disagreement


def check_planets_fit(draws: Draws) -> None:
    """Tries the next planet, 1/n of a turn further, in each position where it meshes with one central wheel.

    In one of them it must also mesh with the other.
    """
    mechanism = draws.layout.mechanism
    toothed = [
        one
        for one in central_meshes(mechanism)
        if one.mesh.measure == "teeth" and one.mesh.kind in ("external", "internal")
    ]
    for first, second in combinations(toothed, 2):
        if first.planet != second.planet:
            continue
        sizes = (mechanism.solids[first.planet].count, *first.mesh.sizes, *second.mesh.sizes)
        columns = np.broadcast_arrays(*map(draws.value, sizes))
        for count, *teeth in np.rint(np.column_stack(columns)).astype(int).tolist():
            (passed, own), (other_passed, other) = _teeth(first, teeth[:2]), _teeth(second, teeth[2:])
            turns = ((Fraction(passed, count) + tooth) / own for tooth in range(own))
            if all((other * turn - Fraction(other_passed, count)).denominator > 1 for turn in turns):
                raise Disagreement(
                    f"{count} planets {first.planet} cannot be evenly spaced:"
                    f" their meshes have {teeth[0]} and {teeth[1]} teeth, and {teeth[2]} and {teeth[3]}"
                )


def _teeth(found: PlanetMesh, sizes: list[int]) -> tuple[int, int]:
    """The central wheel's, negative if the planet turns the other way on it; and the planet's."""
    wheel, planet = sizes if found.mesh.first == found.wheel else sizes[::-1]
    return (wheel if found.mesh.kind == "external" else -wheel), planet
