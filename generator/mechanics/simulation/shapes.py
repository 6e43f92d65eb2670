"""What shows only over a whole motion: extreme positions, the shape of a path, the nature of a motion."""

from typing import Literal

import numpy as np

from generator.mechanics.errors import MechanismError
from generator.mechanics.simulation.arithmetic import Array, cross, dot, norm
from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.state import Draws, State

STOPS = 17
"""Along the input's range, to find roughly where a position peaks."""
REFINEMENTS = 5
NEGLIGIBLE = 1e-6
"""A share of the mechanism's size."""


def extremes(simulator: Simulator, draws: Draws, position: str) -> tuple[Array, Array]:
    """The least and the greatest value of a position while the input sweeps its range."""
    keys = [(simulator, position, end) for end in ("least", "greatest")]
    if keys[0] not in draws.known:
        draws.known.update(zip(keys, _swept_extremes(simulator, draws, position), strict=True))
    return draws.known[keys[0]], draws.known[keys[1]]


def _swept_extremes(simulator: Simulator, draws: Draws, position: str) -> tuple[Array, Array]:
    drivers = simulator.free(0)
    if len(drivers) != 1:
        raise MechanismError("extreme positions need a mechanism with one degree of freedom")
    (driver,) = drivers
    low, high = simulator.bounds(driver, draws)
    stops: list[State] = []
    for value in np.linspace(low, high, STOPS):
        stops.append(simulator.place(draws, {driver: value}, stops[-1].levels[0] if stops else None))
    values = np.array([stop[position] for stop in stops])
    rows = np.tile(np.arange(draws.count), 2)
    sense = np.repeat([-1, 1], draws.count)
    # Refine from an inner stop: a peak just inside one end of a full turn may look best from the other.
    best = 1 + np.nan_to_num(sense * values[1:-1, rows], nan=-np.inf).argmax(axis=0)
    state = State(draws.take(rows), np.array([stop.levels[0] for stop in stops])[best, rows])
    peaks = (sense * values[:, rows]).max(axis=0)
    reach = (high - low)[rows] / STOPS
    rate = simulator.mechanism.coordinates[simulator.layout.columns[driver][1]].rate.name
    for _ in range(REFINEMENTS):
        moving = simulator.launch(state, {rate: np.ones(1)})
        slope, bend = (level[:, simulator.layout.columns[position][1]] for level in moving.levels[1:])
        step = np.clip(sense * slope / np.maximum(np.abs(bend), 1e-12), -reach, reach)
        goal = np.clip(state[driver] + step, low[rows], high[rows])
        state = simulator.place(state.draws, {driver: goal}, state.levels[0])
        peaks = np.maximum(peaks, sense * state[position])
    return -peaks[: draws.count], peaks[draws.count :]


def _trace(place: Array, solid: str, reference: str, tour: State) -> Array:
    """Seen from the reference, all the places of the solid's particle that starts at `place`."""
    first = tour.take(np.zeros(tour.draws.count, dtype=int))
    return tour.carried(first.carried(place, solid, tour), reference, first) + np.zeros((*tour.shape, 3))


def path_shape(
    point: str | None, solid: str, reference: str, tour: State
) -> Literal["still", "segment", "circle", "curve"]:
    """`tour` holds many states of one and the same mechanism."""
    start = tour.take(np.arange(1)).point(point) if point else np.zeros(3)
    places = _trace(start, solid, reference, tour) / tour.draws.size[0]
    chords = places - places[0]
    longest = chords[norm(chords).argmax()]
    if norm(longest) < NEGLIGIBLE:
        return "still"
    normals = cross(chords, longest / norm(longest))
    widest = norm(normals).argmax()
    if norm(normals[widest]) < NEGLIGIBLE:
        return "segment"
    # The circle through three of the places: the others must lie on it.
    sides = np.array([longest, chords[widest], normals[widest]])
    centre = np.linalg.solve(sides, dot(sides, sides) * np.array([0.5, 0.5, 0]))
    off_round = np.abs(norm(chords - centre) - norm(centre)).max()
    off_plane = np.abs(dot(chords, sides[2] / norm(sides[2]))).max()
    return "circle" if max(off_round, off_plane) < NEGLIGIBLE else "curve"


def motion_nature(
    solid: str, reference: str, tour: State
) -> Literal["rotation", "straight", "circular", "helical", "general"]:
    mechanism = tour.mechanism
    base = mechanism.base(reference)
    spins = tour.components(tour.rotation(solid, reference), base) + np.zeros((*tour.shape, 3))
    fastest = norm(spins).argmax()
    if norm(spins[fastest]) < 1e-9 * tour.pace.max():
        shape = path_shape(None, solid, reference, tour)
        return "straight" if shape == "segment" else "circular" if shape == "circle" else "general"
    axis = spins[fastest] / norm(spins[fastest])
    if norm(cross(spins, axis)).max() > NEGLIGIBLE * norm(spins[fastest]):
        return "general"
    if any(
        joint.hinged and joint.type.axial and {joint.solid, joint.parent} == {solid, reference}
        for joint in mechanism.joints
    ):
        return "rotation"  # A shaft needs no points for that.
    # About a fixed axis, the velocity at one point of the reference stays in proportion to the spin.
    first = tour.take(np.zeros(tour.draws.count, dtype=int))
    anchor = first.carried(np.zeros(3), reference, tour)
    drifts = tour.components(tour.velocity(anchor, solid, reference), base) + np.zeros((*tour.shape, 3))
    per_radian = drifts[fastest] / norm(spins[fastest])
    noise = NEGLIGIBLE * tour.draws.size[0]
    if norm(drifts - dot(spins, axis)[:, None] * per_radian).max() > noise * norm(spins[fastest]):
        return "general"
    return "helical" if abs(dot(per_radian, axis)) > noise else "rotation"
