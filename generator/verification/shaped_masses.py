"""A solid made of shapes enters the dynamics by a derived mass, centre and matrix: these must hold."""

import numpy as np

from generator.mechanics.simulation import particles
from generator.mechanics.simulation.arithmetic import norm
from generator.mechanics.simulation.state import State
from generator.verification.agreement import whereabouts
from generator.verification.report import Disagreement


def check_shaped_masses(state: State) -> None:
    """Raises `Disagreement` if its particles give something else."""
    for mass in (mass for mass in state.mechanism.masses if mass.shapes):
        for rank, shape in enumerate(mass.shapes):
            if shape.hole and (wrong := np.flatnonzero(particles.cuts_the_void(shape, mass, state))).size:
                raise Disagreement(
                    f"shape {rank + 1} of solid {mass.solid} is a hole that leaves the material"
                    + whereabouts(state, int(wrong[0]), moving=False),
                    "check its place and its sizes, or keep it inside with a `require`",
                )
        cloud, base = particles.cloud_of(mass, state), state.base(state.mechanism.base(mass.solid))
        found = cloud.matrix(state.point(mass.matrix_point or ""), base)
        if np.any(cloud.mass <= 0) or np.any(
            np.linalg.eigvalsh(found.reshape(-1, 3, 3)) < -1e-9 * found.max()
        ):
            raise Disagreement(
                f"the holes of solid {mass.solid} take out more than it has",
                "check their sizes, or add a `require`",
            )
        derived = np.stack([state.value(entry) + np.zeros(state.shape) for entry in mass.matrix], axis=-1)
        reach = norm(cloud.places - cloud.centre).max(axis=0) + state.draws.size
        gaps = {
            "mass": np.abs(state.value(mass.mass) / cloud.mass - 1),
            "centre of mass": norm(state.point(mass.centre or "") - cloud.centre) / reach,
            "inertia matrix": norm(derived - found) / (cloud.mass * reach**2),
        }
        for what, gap in gaps.items():
            if np.any(gap > 1e-9):
                raise Disagreement(f"the {what} of solid {mass.solid} is not that of its particles")
