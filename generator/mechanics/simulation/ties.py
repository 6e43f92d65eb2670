"""What ties the positions together: closed loops, arcs rolled without slip, threads and held solids."""

from functools import partial

import numpy as np
from sympy import Expr

from generator.mechanics.errors import MechanismError
from generator.mechanics.mechanism import CONVERTERS, Joint, Link, Mechanism, Mesh, Offset, Turn
from generator.mechanics.simulation.arithmetic import Array, dot
from generator.mechanics.simulation.state import Condition, Draws, State, turned
from generator.mechanics.simulation.topology import Crossing, Topology, routes
from generator.mechanics.symbols import varying
from generator.mechanics.vectors import Axis


def all_ties(layout: Topology, held: frozenset[str]) -> list[Condition]:
    mechanism = layout.mechanism
    return [
        *turn_ties(layout),
        *vector_ties(layout),
        *(mesh_tie(mesh, mechanism) for mesh in mechanism.meshes),
        *(tie for joint in mechanism.joints if joint.type.threaded for tie in _thread(joint, mechanism)),
        *(partial(_rolled, joint) for joint in mechanism.joints if joint.type.rolls),
        *(tie for solid in sorted(held) for tie in _held(solid, mechanism)),
    ]


def turn_ties(layout: Topology) -> list[Condition]:
    return [partial(_turn_gap, way, closing) for way, closing in layout.turn_loops]


def is_planar(way: list[Crossing[Turn]], closing: Turn) -> bool:
    return len({turn.axis for turn in (closing, *(hop.part for hop in way)) if turn.angle != 0}) <= 1


def _turn_gap(way: list[Crossing[Turn]], closing: Turn, state: State) -> Array:
    angles = [hop.sign * state.value(hop.part.angle) for hop in way]
    if is_planar(way, closing):
        return sum(angles, -state.value(closing.angle))[..., None]
    matrix = turned(tuple(np.eye(3)), closing.axis, -state.value(closing.angle))
    for hop, angle in zip(way, angles, strict=True):
        matrix = turned(matrix, hop.part.axis, angle)
    return np.concatenate(np.broadcast_arrays(*matrix), axis=-1) - np.eye(3).ravel()


def vector_ties(layout: Topology) -> list[Condition]:
    return [partial(_vector_gap, way, closing) for way, closing in layout.vector_loops]


def _added(way: list[Crossing[Link]], state: State) -> Array:
    return sum((hop.sign * state.vector(hop.part.vector) for hop in way), np.zeros(3))


def _vector_gap(way: list[Crossing[Link]], closing: Link | Offset, state: State) -> Array:
    total = _added(way, state)
    if isinstance(closing, Link):
        gap = total - state.vector(closing.vector)
    else:
        gap = (dot(total, state.axis(closing.axis)) - state.value(closing.value))[..., None]
    return gap / state.draws.size[:, None]


class Swing:
    """The angle through which a solid has turned about an axis, seen from another solid."""

    def __init__(self, solid: str, seen_from: str, axis: Axis, mechanism: Mechanism) -> None:
        start, end = mechanism.base(seen_from), mechanism.base(solid)
        coaxial = [turn for turn in mechanism.turns if turn.axis == axis.index or not varying(turn.angle)]
        way = routes(coaxial, start).get(end) or routes(mechanism.turns, start).get(end, [])
        self._hops = [hop for hop in way if varying(hop.part.angle)]
        self._axis = axis

    def __call__(self, state: State) -> Array:
        angle = np.zeros(())
        for hop in self._hops:
            along = np.rint(dot(state.base(hop.start)[hop.part.axis], state.axis(self._axis)).real)
            angle = angle + along * hop.sign * state.value(hop.part.angle)
        return angle


def mounting(solid: str, mechanism: Mechanism) -> list[Crossing[Joint]]:
    """The joints that lead from the frame to a solid, through no point of contact if that can be."""
    guides = [joint for joint in mechanism.joints if not joint.type.floats]
    firm = [joint for joint in guides if joint.guides]
    for joints in (firm, guides, mechanism.joints):
        if (way := routes(joints, mechanism.frame).get(solid)) is not None:
            return way
    raise MechanismError(f"no joint holds solid {solid}")


def carrier(mesh: Mesh, mechanism: Mechanism) -> str:
    """The solid from which the wheels' axes look still: a planet's support rather than its sun's."""
    wheels = [mesh.first] if mesh.kind in CONVERTERS else [mesh.first, mesh.second]
    supports = {len(way): way[-1].start for wheel in wheels[::-1] if (way := mounting(wheel, mechanism))}
    return supports[max(supports)] if supports else mechanism.frame


def wheel_axis(wheel: str, support: str, mechanism: Mechanism) -> Axis:
    """A wheel cut in the casing is centred on the axis that its planets' carrier turns about."""
    way = mounting(support, mechanism)
    if not way or way[-1].start != wheel:
        way = mounting(wheel, mechanism)
    if not way or (axis := mechanism.shaft_axis(way[-1].part)) is None:
        raise MechanismError(f"wheel {wheel} has no axis")
    return axis


def pitch_radius(mesh: Mesh, index: int, state: State) -> Array:
    """Teeth of unknown module count as if it were 1."""
    size = state.value(mesh.sizes[index])
    if mesh.measure == "teeth" and mesh.module is not None:
        size = size * state.value(mesh.module)
    return size if mesh.measure == "radius" else size / 2


def mesh_tie(mesh: Mesh, mechanism: Mechanism) -> Condition:
    support = carrier(mesh, mechanism)
    axis = wheel_axis(mesh.first, support, mechanism)
    first = Swing(mesh.first, support, axis, mechanism)
    if mesh.kind in CONVERTERS:
        sliders = [
            j.travel for j in mechanism.joints if j.travel and {j.solid, j.parent} == {mesh.second, support}
        ]
        if not sliders:
            raise MechanismError(f"solid {mesh.second} does not slide on solid {support}")
        return partial(_unrolled, mesh, first, sliders[0].position)
    if mesh.kind in ("bevel", "worm"):
        axis, direction = wheel_axis(mesh.second, support, mechanism), mesh.sign
    else:
        # Wheels that touch between their axes turn opposite ways; a ring or a belt touches beyond them.
        direction = -1 if mesh.kind == "external" else 1
    second = Swing(mesh.second, support, axis, mechanism)

    def arcs_gap(state: State) -> Array:
        radii = pitch_radius(mesh, 0, state), pitch_radius(mesh, 1, state)
        return ((direction * radii[0] * first(state) - radii[1] * second(state)) / sum(radii))[..., None]

    return arcs_gap


def _unrolled(mesh: Mesh, wheel: Swing, travel: Expr, state: State) -> Array:
    arc = mesh.sign * pitch_radius(mesh, 0, state) * wheel(state)
    return ((state.value(travel) - state.value(mesh.start) - arc) / state.draws.size)[..., None]


def _thread(joint: Joint, mechanism: Mechanism) -> list[Condition]:
    """One pitch per turn: by the joint's own travel, and by those of the joints beside it."""
    assert joint.axis
    axis, swing = joint.axis, Swing(joint.solid, joint.parent, joint.axis, mechanism)
    beside = [j for j in mechanism.joints if j.slide or (j.hinged and j.type.axial)]
    beside = [
        other for other in beside if other is not joint and other.axis and other.axis.index == axis.index
    ]
    ways = [
        [Crossing(joint.parent, joint.solid, joint, 1)],
        routes(beside, joint.parent).get(joint.solid, []),
    ]

    def gap(way: list[Crossing[Joint]], state: State) -> Array:
        advance = state.value(joint.start) + state.value(joint.pitch) * swing(state) / (2 * np.pi)
        for hop in way:
            if hop.part.travel and hop.part.axis:
                along = np.rint(dot(state.axis(hop.part.axis), state.axis(axis)).real)
                advance = advance - along * hop.sign * state.value(hop.part.travel.position)
        return (advance / state.draws.size)[..., None]

    return [partial(gap, way) for way in ways if any(hop.part.travel for hop in way)]


def _rolled(joint: Joint, state: State) -> Array:
    """The distance slipped since all was at zero."""
    draws = state.draws
    if joint not in draws.known:
        draws.known[joint] = _slip_per_coordinate(joint, draws)
    return ((dot(draws.known[joint], state.levels[0]) - state.value(joint.start)) / draws.size)[..., None]


def _contact_velocity(joint: Joint, solid: str, trial: State) -> Array:
    """How the point of contact runs over a solid.

    Seen from the solid's nearest point, so that no loop comes into it: the trial does not close them.
    """
    mechanism, contact = trial.mechanism, joint.at or ""
    base = mechanism.base(solid)

    def drift(way: list[Crossing[Link]]) -> Array:
        return trial.speed(lambda later: later.components(_added(way, later), base))

    seed = mechanism.origin if solid == mechanism.frame else trial.layout.centres.get(solid)
    if seed is None:
        own = trial.velocity(trial.point(contact), solid, mechanism.frame)
        return trial.speed(lambda later: later.point(contact)) - own
    links = mechanism.links
    rigid = [
        link for link in links if np.allclose(drift([Crossing(link.start, link.end, link, 1)]), 0, atol=1e-12)
    ]
    return trial.combined(drift(routes(links, *routes(rigid, seed))[contact]), base)


def _slip_per_coordinate(joint: Joint, draws: Draws) -> Array:
    """Moves each coordinate alone, and compares the arcs that the point of contact runs on both solids."""
    count = draws.units.shape[-1]
    trial = State(draws, 0.7 * draws.units, np.eye(count)[:, None, :] * draws.units)
    slips = _contact_velocity(joint, joint.parent, trial) - _contact_velocity(joint, joint.solid, trial)
    slips = np.broadcast_to(slips, (*trial.shape, 3)).swapaxes(0, 1)
    track = np.linalg.svd(np.nan_to_num(slips))[2][:, :1]
    coefficients = dot(slips, track) / draws.units
    travels = dot(coefficients, np.array([not q.angular for q in draws.layout.mechanism.coordinates]))
    return coefficients * np.where(travels < -1e-9, -1, 1)[:, None]


def _held(solid: str, mechanism: Mechanism) -> list[Condition]:
    joints = [joint for joint in mechanism.joints if {joint.solid, joint.parent} == {solid, mechanism.frame}]
    names = [q.position.name for joint in joints for q in joint.coordinates]
    if not names:
        raise MechanismError(f"solid {solid} has no joint with the frame by which to hold it")
    return [partial(_at_zero, name) for name in names]


def _at_zero(name: str, state: State) -> Array:
    return state[name][..., None]
