"""Every solid's six equations, solved at once in numbers; and the efforts again by virtual work.

The derivation isolates a few sets and projects by hand. Here a joint transmits whatever does no work on its
twists, no set is chosen, and one least-squares solution gives all the actions. Where hyperstatism leaves
several, it is the smallest. A torsor is six numbers: its resultant, then its moment at the origin.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np

from generator.mechanics.errors import Place
from generator.mechanics.mechanism import CONVERTERS, ContactState, Joint, LoadCase, Mesh
from generator.mechanics.simulation.arithmetic import Array, compute, cross, dot, norm
from generator.mechanics.simulation.energies import (
    imbalance,
    inertia_force,
    inertia_moment,
    virtual_motion,
)
from generator.mechanics.simulation.quadrature import total_action
from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.state import Draws, State
from generator.mechanics.simulation.ties import carrier, mounting, pitch_radius, wheel_axis
from generator.mechanics.symbols import Coordinate, varying
from generator.mechanics.vectors import Axis

SINGULAR = 1e-10
UNBALANCED = 1e-6
"""The share of the loads that the best solution may leave over."""
ROUNDING = 1e-11
"""The share of the greatest action below which another is zero."""
DIFFERENCES = 1e-9
"""The error of a measured dynamic torsor, as a share of the largest load."""
NONE = np.zeros(3)


@dataclass(frozen=True)
class _Exerted:
    """`torsor` times an unknown, or as it is without one."""

    place: Place
    source: str
    solid: str
    torsor: Array
    unknown: object = None


def located(point: str | None, state: State) -> Array:
    """A point that the geometry does not place stands at the origin."""
    return state.point(point) if point and point in state.layout.to_point else NONE


def _torsor(force: Array, torque: Array, point: str | None, state: State) -> Array:
    six = np.concatenate(np.broadcast_arrays(force, torque + cross(located(point, state), force)), axis=-1)
    return np.broadcast_to(six, (*state.shape, 6))


def _unit(vector: Array) -> Array:
    return vector / norm(vector)[..., None]


def _with_data(state: State, values: dict[str, float]) -> State:
    draws = state.draws
    changed = {name: np.full(draws.count, value) for name, value in values.items()}
    return State(Draws(draws.layout, draws.constants | changed, draws.count), *state.levels)


def joint_torsors(joint: Joint, state: State) -> list[Array]:
    """A basis of the torsors whose comoment with each of the joint's twists is zero."""
    first = (
        joint.axis if joint.axis and joint.type.directions else Axis(state.mechanism.base(joint.parent), 0)
    )
    u, v = state.axis(first), state.axis(joint.second or Axis(first.base, (first.index + 1) % 3))
    frame = np.stack(np.broadcast_arrays(u, v, cross(u, v)), axis=-2)
    pitch = state.value(joint.pitch) if joint.pitch is not None else np.zeros(())
    twists = np.zeros((*state.shape, len(joint.type.twists) + 1, 6))
    for row, twist in enumerate(joint.type.twists):
        for column, entry in enumerate(twist):
            twists[..., row, (column + 3) % 6] = compute(entry, lambda _: pitch)
    basis = np.linalg.svd(np.nan_to_num(twists))[2][..., len(joint.type.twists) :, :]
    return [
        _torsor(
            (own[..., None, :3] @ frame)[..., 0, :], (own[..., None, 3:] @ frame)[..., 0, :], joint.at, state
        )
        for own in np.moveaxis(basis, -2, 0)
    ]


def _contact_torsors(contact: ContactState, state: State) -> list[Array]:
    normal, tangent = state.vector(contact.normal), state.vector(contact.tangent)
    forces = {
        "sticks": [normal, tangent],
        "slides": [normal + state.value(contact.friction)[..., None] * tangent],
        "lifted": [],
    }
    return [_torsor(force, NONE, contact.joint.at, state) for force in forces[contact.mode]]


def _tooth_force(mesh: Mesh, flank: Array, state: State) -> Array:
    """On the second solid, for a unit force along the first wheel's motion; `flank` is that force's sign."""
    mechanism = state.mechanism
    support = carrier(mesh, mechanism)

    def arm(wheel: str) -> tuple[Array, Array]:
        """The wheel's axis, and the way from it to the teeth."""
        axis = state.axis(wheel_axis(wheel, support, mechanism))
        way = mounting(support, mechanism)
        way = way if way and way[-1].start == wheel else mounting(wheel, mechanism)
        reach = located(mesh.at, state) - located(way[-1].part.at, state)
        return axis, reach - dot(reach, axis)[..., None] * axis

    axis, radius = arm(mesh.first)
    tangent, outward = _unit(cross(axis, radius)), _unit(radius)
    if mesh.kind == "bevel":
        # Square to the cones' common line, which runs from the teeth to where the axes meet.
        line = _unit(radius + arm(mesh.second)[1])
        outward = _unit(outward - dot(outward, line)[..., None] * line)
    helix = state.value(mesh.helix)[..., None]
    spread = np.tan(state.value(mesh.pressure))[..., None] if mesh.pressure is not None else 0
    return tangent - np.tan(helix) * axis + flank[..., None] * spread / np.cos(helix) * outward


def _working_parts(mesh: Mesh, place: Place, state: State) -> Iterator[_Exerted]:
    """Without a point of contact: each wheel's moment about its own axis, from the wheels' support."""
    mechanism = state.mechanism
    support = carrier(mesh, mechanism)

    def moment(wheel: str, axis: Axis, radius: Array) -> _Exerted:
        torque = np.asarray(radius)[..., None] * state.axis(axis)
        return _Exerted(place, support, wheel, _torsor(NONE, torque, None, state), place)

    axis = wheel_axis(mesh.first, support, mechanism)
    yield moment(mesh.first, axis, -mesh.sign * pitch_radius(mesh, 0, state))
    if mesh.kind in CONVERTERS:
        joint = next(
            j for j in mechanism.joints if j.travel and {j.solid, j.parent} == {mesh.second, support}
        )
        assert joint.axis
        force = _torsor(state.axis(joint.axis), NONE, joint.at, state)
        yield _Exerted(place, joint.parent, joint.solid, force, place)
    else:
        own = wheel_axis(mesh.second, support, mechanism) if mesh.kind in ("bevel", "worm") else axis
        yield moment(mesh.second, own, pitch_radius(mesh, 1, state))


def _at_joint(place: Place, coordinate: Coordinate, effort: Array, state: State) -> _Exerted:
    joint = state.mechanism.joint_of(coordinate)
    assert joint and joint.axis
    vector = effort[..., None] * state.axis(joint.axis)
    force, torque = (NONE, vector) if coordinate.angular else (vector, NONE)
    return _Exerted(place, joint.parent, joint.solid, _torsor(force, torque, joint.at, state))


def _applied(state: State, forward: State | None) -> Iterator[_Exerted]:
    mechanism = state.mechanism

    def anywhere(solid: str) -> str | None:
        return next((j.at for j in mechanism.joints if j.at and solid in (j.solid, j.parent)), None)

    for index, load in enumerate(mechanism.loads):
        point = load.at or anywhere(load.solid)
        torsor = _torsor(state.vector(load.force), state.vector(load.torque), point, state)
        yield _Exerted(("loads", index), load.source, load.solid, torsor)
    for mass in mechanism.masses:
        weight = state.value(mass.mass)[..., None] * state.vector(mechanism.gravity)
        torsor = _torsor(weight, NONE, mass.centre or anywhere(mass.solid), state)
        yield _Exerted(("masses", mass.solid), mechanism.frame, mass.solid, torsor)
    for index, surface in enumerate(mechanism.pressures):
        torsor = _torsor(*total_action(surface, state), surface.point, state)
        yield _Exerted(("pressures", index), surface.source, surface.solid, torsor)
    for index, spring in enumerate(mechanism.springs):
        q = mechanism.coordinate(min(varying(spring.length), key=str))
        alone = state.with_level(1, 1.0 * np.array([other == q for other in mechanism.coordinates]))
        slope = alone.speed(lambda later, length=spring.length: later.value(length))  # type: ignore[misc]
        tension = state.value(spring.stiffness) * (state.value(spring.length) - state.value(spring.rest))
        yield _at_joint(("springs", index), q, -tension * slope, state)
    for index, resistance in enumerate(mechanism.resistances):
        assert forward
        effort = -state.value(resistance.magnitude) * np.sign(forward[resistance.coordinate.rate.name])
        yield _at_joint(("resistances", index), resistance.coordinate, effort, state)


def dynamic_torsor(solid: str, state: State) -> Array:
    """{D(solid/frame)}, for all its copies."""
    total = np.zeros((*state.shape, 6))
    for mass in (mass for mass in state.mechanism.masses if mass.solid == solid):
        force = inertia_force(mass, state) if mass.mass != 0 else NONE
        copies = state.value(state.mechanism.solids[solid].count)[..., None]
        total = total - copies * _torsor(force, inertia_moment(mass, state), mass.centre, state)
    return total


class SolvedEquilibrium:
    """All is NaN in a state where nothing can balance the loads."""

    def __init__(self, state: State, case: LoadCase, simulator: Simulator) -> None:
        self._state, self._case, mechanism = state, case, state.mechanism
        self._forward = virtual_motion(simulator, state) if mechanism.resistances else None
        toothed: list[Place] = [("meshes", n) for n, mesh in enumerate(mechanism.meshes) if mesh.at]
        self._solve({place: np.zeros(state.shape) for place in toothed})
        # Which flank bears is known only once the tangential forces are.
        for _ in range(2 if toothed else 0):
            self._solve({place: np.sign(self._values[place]) for place in toothed})

    @cached_property
    def _fixed_parts(self) -> list[_Exerted]:
        state, contacts = self._state, {contact.joint: contact for contact in self._case.contacts}
        none = {effort.name: 0.0 for effort in self._case.efforts if effort in state.mechanism.constants}
        parts = list(_applied(_with_data(state, none), self._forward))
        for name in none:
            pushed = _applied(_with_data(state, none | {name: 1.0}), self._forward)
            parts += [
                _Exerted(one.place, one.source, one.solid, one.torsor - idle.torsor, name)
                for one, idle in zip(pushed, list(parts), strict=False)
            ]
        for index, load in enumerate(self._case.drives):
            torsor = _torsor(state.vector(load.force), state.vector(load.torque), load.at, state)
            parts.append(_Exerted(("drives", index), load.source, load.solid, torsor, ("drives", index)))
        for index, joint in enumerate(state.mechanism.joints):
            torsors = (
                _contact_torsors(contacts[joint], state) if joint in contacts else joint_torsors(joint, state)
            )
            parts += [
                _Exerted(("joints", index), joint.parent, joint.solid, torsor, (index, number))
                for number, torsor in enumerate(torsors)
            ]
        return parts

    def _solve(self, flanks: dict[Place, Array]) -> None:
        state, mechanism = self._state, self._state.mechanism
        self._parts = list(self._fixed_parts)
        for index, mesh in enumerate(mechanism.meshes):
            if (place := ("meshes", index)) in flanks:
                torsor = _torsor(_tooth_force(mesh, flanks[place], state), NONE, mesh.at, state)
                self._parts.append(_Exerted(place, mesh.first, mesh.second, torsor, place))
            else:
                self._parts += _working_parts(mesh, place, state)
        solids = [
            name for name in mechanism.solids if name != mechanism.frame and name not in self._case.held
        ]
        unknowns = list(dict.fromkeys([None, *(part.unknown for part in self._parts)]))
        table = np.zeros((*state.shape, len(solids), 6, len(unknowns)))
        for part in self._parts:
            for solid, sign in ((part.solid, 1), (part.source, -1)):
                if solid in solids:
                    table[..., solids.index(solid), :, unknowns.index(part.unknown)] += sign * part.torsor
        for row, solid in enumerate(solids if self._case.dynamic else ()):
            table[..., row, :, 0] -= dynamic_torsor(solid, state)
        table[..., 3:, :] /= state.draws.size[:, None, None, None]
        table = table.reshape(*state.shape, -1, len(unknowns))
        lost = ~np.isfinite(table).all(axis=(-1, -2))
        table = np.where(np.expand_dims(lost, (-1, -2)), 0, table)
        left, right = table[..., 1:], -table[..., :1]
        values = np.linalg.pinv(left, rcond=SINGULAR) @ right
        self.left_over = left @ values - right
        """What no action can balance, as a column."""
        gaps, loads = (np.abs(side).max(axis=(-1, -2)) for side in (self.left_over, right))
        self.noise = DIFFERENCES * loads * np.maximum(state.draws.size, 1) * self._case.dynamic
        """What is left of an action that is zero, since accelerations are measured by differences."""
        self.balanced = ~lost & (gaps <= UNBALANCED * loads)
        values = np.where(self.balanced[..., None], values[..., 0], np.nan)
        self._largest = np.nan_to_num(np.abs(values).max(axis=-1, initial=0)) * np.maximum(
            state.draws.size, 1
        )
        values = self.rounded(values)
        self._values = dict(zip(unknowns, [np.ones(state.shape), *np.moveaxis(values, -1, 0)], strict=True))

    def rounded(self, values: Array) -> Array:
        """With exact zeros: what large actions leave when they cancel would pass for a small one."""
        least = np.maximum(ROUNDING * self._largest, self.noise / 10)
        return np.where(np.abs(values) < least[..., None], 0, values)

    def effort(self, name: str) -> Array:
        """The value of one of the case's unknown efforts."""
        for index, mesh in enumerate(self._state.mechanism.meshes):
            if mesh.force and mesh.force.name == name:
                return np.abs(self._values["meshes", index])
        return self._values[name]

    def equations(self, solids: Collection[str], known: Collection[str] = ()) -> tuple[Array, list[object]]:
        """The six equations of a set: a column for each unknown, with their names. Efforts go by theirs."""
        unknowns = [unknown for unknown in self._values if unknown is not None and unknown not in known]
        table = np.zeros((*self._state.shape, 6, len(unknowns)))
        for part in self._parts:
            if part.unknown in unknowns:
                sign = (part.solid in solids) - (part.source in solids)
                table[..., unknowns.index(part.unknown)] += sign * part.torsor
        return table, unknowns

    def action(self, place: Place, source: str, solid: str) -> Array:
        """The torsor that one entry of the mechanism exerts from `source` on `solid`."""
        total = np.zeros((*self._state.shape, 6))
        for part in self._parts:
            # The part of a mesh that works is exerted by the wheels' support, in the other wheel's name.
            meshed = place[0] == "meshes" and part.solid == solid
            if part.place == place and (meshed or {part.source, part.solid} == {source, solid}):
                sign = 1 if part.solid == solid else -1
                total = total + sign * self._values[part.unknown][..., None] * part.torsor
        return self.rounded(total)


_SOLVED: WeakKeyDictionary[State, dict[LoadCase, SolvedEquilibrium]] = WeakKeyDictionary()


def solved_equilibrium(state: State, case: LoadCase, simulator: Simulator) -> SolvedEquilibrium:
    """Solved once for each state, since a solution's lines ask for it many times."""
    cases = _SOLVED.setdefault(state, {})
    if case not in cases:
        # A copy, lest the cache keep its own key alive.
        cases[case] = SolvedEquilibrium(State(state.draws, *state.levels), case, simulator)
    return cases[case]


def efforts_by_virtual_work(state: State, case: LoadCase, simulator: Simulator) -> dict[str, Array] | None:
    """The efforts for which no possible motion gives any work; None unless there is one for each freedom."""
    # The force between teeth does no work.
    driving = [
        effort for effort in case.efforts if all(effort != mesh.force for mesh in state.mechanism.meshes)
    ]
    rates, names = simulator.free(1), [effort.name for effort in driving]
    if not names or len(rates) != len(names) or case.contacts:
        return None
    motions = [virtual_motion(simulator, state, rate) for rate in rates]
    state = state if case.dynamic else State(state.draws, state.levels[0])

    def works(values: dict[str, float]) -> Array:
        loaded = _with_data(state, dict.fromkeys(names, 0.0) | values)
        return np.stack([imbalance(loaded, motion, motions[0]) for motion in motions], axis=-1)

    idle = works({})
    slopes = np.nan_to_num(np.stack([works({name: 1.0}) - idle for name in names], axis=-1))
    values = -(np.linalg.pinv(slopes, rcond=SINGULAR) @ idle[..., None])[..., 0]
    return dict(zip(names, np.moveaxis(values, -1, 0), strict=True))
