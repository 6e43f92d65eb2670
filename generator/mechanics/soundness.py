"""Faults of a description that the derivation and the simulation would share, as both start from it."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from sympy import Expr

from generator.mechanics.assembly import Assembly
from generator.mechanics.constraints import Constraints
from generator.mechanics.errors import MechanismError, Place
from generator.mechanics.evaluate import Array, Formulas, Values, is_zero, rows
from generator.mechanics.graph import Graph
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.loops import geometry_advice, has_velocities, is_null, joint_loops
from generator.mechanics.mechanism import Joint, Link, Mechanism
from generator.mechanics.mobility import JointSystem, NumericTorsors
from generator.mechanics.symbols import Coordinate
from generator.mechanics.vectors import Vec

Owners = Mapping[str, Sequence[str]]
"""For each point, the solids in which it is fixed."""

STILL = 1e-11
"""In SI units, where the free rates are about 1: above rounding, and far below any reducer's output."""


def _place(joint: Joint, mechanism: Mechanism) -> Place:
    return ("joints", mechanism.joints.index(joint))


def _pair(joint: Joint) -> str:
    written = joint.reversed() if joint.against_axis else joint
    return f"{written.solid}/{written.parent}"


def unlocking_advice(mechanism: Mechanism) -> str:
    """The likeliest reasons why a part of this mechanism cannot move."""
    causes = []
    for joint in mechanism.joints:
        if joint.type.rolls and joint.solid == mechanism.frame:
            causes.append(f"name the wheel first: {joint.parent}/{joint.solid}")
        elif joint.type.rolls:
            causes.append(
                f"let the contact {joint.at} run along its track: start `geometry` from a point O of the"
                f" frame, write O{joint.at} with the joint's `travel` or a carrier's angle, and write the"
                " wheel's radius in a base that does not spin with it"
            )
            break
    if mechanism.geometry:
        causes.append("look for a vector of the geometry that is in the wrong base, or one too many")
    if mechanism.meshes:
        causes.append("look for a mesh too many, or one with the wrong solids, kind or `sign`")
    if sum(turn.angle == 0 for turn in mechanism.turns) > sum(not j.type.turns for j in mechanism.joints):
        causes.append("look for an entry of `bases` that keeps two bases parallel")
    return "; or ".join(causes) or "look for a joint too many"


# What never moves


def _joint_rates(joint: Joint, kinematics: Kinematics) -> list[Expr]:
    """All zero when its two solids move as one."""
    bases = kinematics.bases
    rates = bases.components(kinematics.rotation(joint.solid, joint.parent), bases.frame)
    if joint.type.floats and joint.type.slides and joint.at:
        rates += bases.components(kinematics.velocity(joint.at, joint.solid, joint.parent), bases.frame)
    return [*rates, joint.slide.rate] if joint.slide else rates


def _must_vary(coordinate: Coordinate, mechanism: Mechanism) -> bool:
    """A parallelogram's coupler keeps its angle, and a sliding pivot may use one of its two freedoms."""
    if joint := mechanism.joint_of(coordinate):
        return len(joint.type.twists) == 1 or not joint.type.slides
    return not coordinate.angular


def locked_parts(
    kinematics: Kinematics, states: Values, *, carried: bool = False
) -> Iterator[MechanismError]:
    """A fault for each joint, then each parameter, that moves in none of these states.

    If `carried`, several joints with no parameter may hold one solid still on another, as a crate on a lorry.
    """
    mechanism = kinematics.mechanism
    advice = unlocking_advice(mechanism)
    for joint in mechanism.joints:
        if carried and mechanism.beside(joint)[1:] and not joint.coordinates:
            continue
        if joint.type.twists and np.abs(Formulas(_joint_rates(joint, kinematics))(states)).max() < STILL:
            names = " and ".join(q.shown.name for q in joint.coordinates)
            yield MechanismError(
                f"the joint {_pair(joint)}{f' ({names})' * bool(names)} never moves, though nothing holds it",
                f"{advice}. If its two solids do move as one, make them one solid",
                _place(joint, mechanism),
            )
    for q in mechanism.coordinates:
        if _must_vary(q, mechanism) and np.abs(states[q.rate]).max() < STILL:
            owner = mechanism.joint_of(q)
            yield MechanismError(
                f"{q.shown} never varies, though nothing holds it",
                f"{advice}. If it is a constant, put it under `data`",
                _place(owner, mechanism) if owner else ("lengths",),
            )


# Points taken as fixed


def check_points(kinematics: Kinematics, owners: Owners, states: Values) -> None:
    """Each point that is taken as fixed in a solid, without a joint to say so, must be able to be."""
    mechanism = kinematics.mechanism
    _check_origin(kinematics, owners)
    for joint in mechanism.joints:
        # Between solids that other joints guide, a contact may have its round part on either.
        either = not joint.type.rolls and not _guides(joint, kinematics)
        round_ones = {joint.solid, joint.parent} if either else {joint.solid}
        if joint.centre and not round_ones & set(owners[joint.centre]):
            raise MechanismError(
                f"point {joint.centre}, the `centre` of solid {joint.solid}, is not fixed in that solid",
                "name the solid that has the round part first, and its centre under `centre`",
                (*_place(joint, mechanism), "centre"),
            )
        may_be_round = joint.type.rocks and not joint.centre
        if may_be_round and _guides(joint, kinematics):
            _check_tip(joint, kinematics, owners, states)
    _check_weights(kinematics, owners)
    _check_axis_distances(kinematics, states)


def _guides(joint: Joint, kinematics: Kinematics) -> bool:
    return any(step.label is joint for step in kinematics.chain(joint.solid, kinematics.mechanism.frame))


def _check_origin(kinematics: Kinematics, owners: Owners) -> None:
    """Where the frame has no pivot, the first point of the geometry is only guessed to be fixed in it."""
    mechanism = kinematics.mechanism
    origin, frame = mechanism.origin, mechanism.frame
    if origin is None or mechanism.frame_centres:
        return
    taken = f"point {origin} is taken as fixed in the frame, as the geometry starts from it"
    for joint in mechanism.joints:
        flat = joint.axis is not None and not kinematics.derivative(Vec.along(joint.axis), frame)
        runs = joint.type.floats and joint.type.slides and (joint.touches or _guides(joint, kinematics))
        if runs and flat and joint.parent == frame and origin in (joint.at, joint.centre):
            raise MechanismError(
                f"{taken}, but it follows the contact {_pair(joint)}",
                f"start from a point O of the frame, and write O{origin} with a name listed under `lengths`",
                ("geometry",),
            )
    placed = {point for joint in mechanism.joints for point in (joint.at, joint.centre)}
    placed |= {mass.centre for mass in mechanism.masses}
    # Starting from the slider would pass for a travel that is counted backwards.
    backwards = any(joint.against_axis and joint.travel for joint in mechanism.joints)
    if backwards and "O" not in placed and frame not in owners.get("O", [frame]):
        raise MechanismError(
            f"{taken}, so that O moves",
            f"start the first vector from O; or, if {origin} is the fixed one, give O another name",
            ("geometry",),
        )


def _check_tip(joint: Joint, kinematics: Kinematics, owners: Owners, states: Values) -> None:
    """A solid that one contact guides is taken to touch by a tip, which is fixed in it."""
    assert joint.axis and joint.at
    mechanism, normal = kinematics.mechanism, Vec.along(joint.axis)
    taken = f"point {joint.at} is taken as fixed in solid {joint.solid}, which only this contact guides"

    def fixed_in(solid: str, vector: Vec) -> bool:
        return is_null(kinematics.derivative(vector, solid), kinematics, states)

    if fixed_in(joint.solid, normal) and not fixed_in(joint.parent, normal):
        raise MechanismError(
            f"{taken}, but it slides along a face of that solid",
            f"list first a contact at a tip of solid {joint.solid}; or guide it by a slider on a small solid"
            f" that has a pivot at {joint.at}",
            _place(joint, mechanism),
        )
    for point in (point for point, solids in owners.items() if not solids):
        radius = kinematics.vector(joint.at, point)
        on_normal = is_null(kinematics.bases.cross(radius, normal), kinematics, states)
        if on_normal and is_zero(kinematics.rate_of(kinematics.bases.dot(radius, normal)), states):
            raise MechanismError(
                f"{taken}, but {point} looks like the centre of a round part",
                f"add `centre: {point}`",
                _place(joint, mechanism),
            )


def _check_weights(kinematics: Kinematics, owners: Owners) -> None:
    """A weight's energy follows the height of its centre, which must therefore move with its solid."""
    mechanism = kinematics.mechanism
    for mass in mechanism.masses:
        if mass.about and has_velocities(mass.solid, kinematics) and mass.solid not in owners[mass.about]:
            raise MechanismError(
                f"point {mass.about} is not fixed in solid {mass.solid}, whose inertia is given there",
                "set `about` to a point of that solid",
                ("masses", mass.solid),
            )
    for mass in mechanism.masses if mechanism.gravity else ():
        placed = mass.mass != 0 and mass.centre in owners and has_velocities(mass.solid, kinematics)
        if placed and mass.solid not in owners[mass.centre or ""]:
            raise MechanismError(
                f"point {mass.centre} is not fixed in solid {mass.solid}, whose centre of mass it is",
                f"check its `at`, and that each travel is in a vector; {geometry_advice(mechanism)}",
                ("masses", mass.solid),
            )


def _check_axis_distances(kinematics: Kinematics, states: Values) -> None:
    """Two wheels stay in mesh only if their axes stay at one distance."""
    mechanism = kinematics.mechanism
    for index, mesh in enumerate(mechanism.meshes):
        chains = [kinematics.chain(solid, mechanism.frame) for solid in (mesh.first, mesh.second)]
        centres = [chain[-1].label.at or "" for chain in chains if chain and chain[-1].label.hinged]
        placed = len(centres) == 2 and set(centres) <= set(mechanism.points)
        if placed and mesh.kind in ("external", "internal", "belt", "chain"):
            between = kinematics.vector(*centres)
            widening = kinematics.bases.dot(between, kinematics.derivative(between, mechanism.frame))
            if not is_zero(widening, states):
                raise MechanismError(
                    f"the distance {''.join(centres)} between the axes of {mesh.first} and {mesh.second}"
                    " varies, so they cannot stay in mesh",
                    "centre a sun or a ring on the axis of the carrier, and check the `at` of the pivots",
                    ("meshes", index),
                )


# Freedoms


def check_loops_are_closed(constraints: Constraints) -> None:
    """A loop of joints that ties nothing: the pivots that have no centre hid it from the other checks."""
    mechanism = constraints.kinematics.mechanism
    if constraints.loops or constraints.couplings or constraints.kinematics.bases.spatial_loops:
        return
    for loop in joint_loops(mechanism):
        joints = [loop.closing, *(step.label for step in loop.route)]
        unplaced = [joint for joint in joints if joint.hinged and joint.at not in mechanism.points]
        # Up to three pivots may share one axis, and then need no vector.
        if unplaced and len(joints) > 3:
            raise MechanismError(
                f"the joints {', '.join(map(_pair, joints))} form a loop that no vector closes",
                f"give the pivot {_pair(unplaced[0])} its `at`, and close the loop under `geometry`",
                _place(unplaced[0], mechanism),
            )


def may_double_a_travel(mechanism: Mechanism) -> bool:
    """Whether one of the `lengths` may stand in the geometry for a travel that is not there."""
    used = {symbol for link in mechanism.links for symbol in link.vector.free_symbols}
    spare = any(not q.angular and mechanism.joint_of(q) is None for q in mechanism.coordinates)
    return spare and any(joint.travel and joint.travel.position not in used for joint in mechanism.joints)


def floats_on_lengths(kinematics: Kinematics) -> bool:
    """Whether a solid follows a point that is only taken as fixed in it, other than a point of contact."""
    joints = kinematics.mechanism.joints
    return any(joint.type.floats and not joint.touches and _guides(joint, kinematics) for joint in joints)


def check_lengths_used(mechanism: Mechanism) -> None:
    """A length that no vector holds would be one more freedom, which moves nothing."""
    values = (entry.vector if isinstance(entry, Link) else entry.value for entry in mechanism.geometry)
    used = {symbol for value in values for symbol in value.free_symbols}
    for q in mechanism.coordinates:
        joint = mechanism.joint_of(q)
        if not q.angular and q.position not in used and (joint is None or joint.type.floats):
            raise MechanismError(
                f"{q.position} is in no vector of the geometry, so nothing says what it measures",
                f"write it in one, from a point of the frame, as in `O{joint.at}: {q.position}*...`"
                if joint
                else "write it in one, or remove it",
                _place(joint, mechanism) if joint else ("lengths",),
            )


def _joint_motions(assembly: Assembly, states: Values) -> list[Array]:
    """For each joint, its rates in one position: one row for each of many motions."""
    kinematics, count = assembly.constraints.kinematics, len(assembly.drivers) + 2
    same = rows(states, np.zeros(count, dtype=int))
    constants = {symbol: same[symbol] for symbol in assembly.mechanism.constants} or same
    position = {driver: same[driver] for driver in assembly.drivers}
    moving = assembly.state(constants, position, np.random.default_rng(0), roam=True)
    return [Formulas(_joint_rates(joint, kinematics))(moving) for joint in assembly.mechanism.joints]


def _freedoms(motions: Sequence[Array]) -> int:
    if not motions:
        return 0
    table = np.hstack(motions)
    sizes = np.abs(table).max(axis=0)
    return int(np.linalg.matrix_rank(table / np.where(sizes < STILL, np.inf, sizes), tol=1e-7))


def check_freedoms_move_solids(assembly: Assembly, states: Values) -> None:
    """Otherwise the number of free parameters is not the mobility."""
    if _freedoms(_joint_motions(assembly, states)) < len(assembly.drivers):
        mechanism = assembly.mechanism
        guided = {q for joint in mechanism.joints if not joint.type.floats for q in joint.coordinates}
        loose = [q for q in mechanism.coordinates if q not in guided]
        names = ", ".join(q.shown.name for q in loose)
        raise MechanismError(
            f"a parameter ({names}) can vary while no solid moves",
            "give a slider's length as its `travel`, put a constant under `data`, or add the vector that ties"
            " it to the others"
            + "; the `at` of a joint that slides on a plane or in a cylinder is a point of its first solid"
            * floats_on_lengths(assembly.constraints.kinematics),
            ("bases",) if any(q.angular for q in loose) else ("lengths",),
        )


def check_freedoms_are_named(assembly: Assembly, states: Values) -> None:
    """A joint drawn in space may allow more than the motion studied, whose parameters then miscount it.

    A ball joint with one angle at most, or a point contact without any, stands for its plane counterpart.
    """
    mechanism, kinematics = assembly.mechanism, assembly.constraints.kinematics
    spatial = (
        joint.others or joint.second or (joint.type.floats and (joint.angle or not joint.touches))
        for joint in mechanism.joints
        if not joint.type.rolls
    )
    if not any(spatial):
        return
    true = JointSystem(NumericTorsors(kinematics, states), mechanism.joints).mobility - len(mechanism.meshes)
    if true > len(assembly.drivers):
        raise MechanismError(
            f"the joints allow {true} motions, but their parameters describe only {len(assembly.drivers)},"
            " so the mobility would be miscounted",
            "name all the `angles` and `travels` of each joint, or do not ask for the `mobility`",
            ("joints",),
        )


def check_loops_are_joined(assembly: Assembly, states: Values) -> None:
    """A joint that is in no loop of the joint graph must be free to move while the others do not."""
    mechanism = assembly.mechanism
    if not assembly.constraints.loops:
        return
    motions = _joint_motions(assembly, states)
    meshes = [(mesh.first, mesh.second, None) for mesh in mechanism.meshes]
    for index, joint in enumerate(mechanism.joints):
        others = [(other.solid, other.parent, None) for other in mechanism.joints if other is not joint]
        in_loop = Graph([*others, *meshes]).path(joint.solid, joint.parent) is not None
        if (
            joint.type.twists
            and not in_loop
            and _freedoms(motions[:index] + motions[index + 1 :]) == _freedoms(motions)
        ):
            raise MechanismError(
                f"the geometry ties the joint {_pair(joint)} to the others, but no loop of joints does,"
                " so the loops would be miscounted",
                "add the joint that closes the loop, or remove the vector that does",
                ("joints",),
            )
