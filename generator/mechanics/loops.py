"""The loops of the joint graph, and which points stay fixed in which solids."""

from dataclasses import dataclass
from itertools import permutations

from generator.mechanics.errors import GeometryMismatch, MechanismError
from generator.mechanics.evaluate import Values, is_zero
from generator.mechanics.graph import Graph, Step
from generator.mechanics.joint_torsors import own_frame
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import Joint, Mechanism
from generator.mechanics.vectors import Vec


@dataclass(frozen=True)
class JointLoop:
    """`route` leads from the parent of `closing` to its solid through other joints."""

    route: tuple[Step[Joint], ...]
    closing: Joint


def joint_loops(mechanism: Mechanism) -> list[JointLoop]:
    """Independent loops: one for each joint whose solids the earlier ones join, floating joints last."""
    loops = []
    known: Graph[Joint] = Graph()
    for joint in sorted(mechanism.joints, key=lambda joint: joint.type.floats):
        if route := known.path(joint.parent, joint.solid):
            loops.append(JointLoop(tuple(route), joint))
        if not route or not joint.type.floats:
            known.add(joint.parent, joint.solid, joint)
    return loops


def check_twists_are_named(loop: JointLoop) -> None:
    """A sum of twists ties the parameters only if each joint's twist is written with its own."""
    for joint in (loop.closing, *(step.label for step in loop.route)):
        if joint.type.floats and not joint.touches:
            raise MechanismError(
                f"the twists of this loop cannot be summed through its {joint.kind} joint",
                "ask for its `closure`, then for a `rate`",
            )


def loop_count(mechanism: Mechanism) -> int:
    """The cyclomatic number: links, meshes included, less solids, plus one."""
    return len(mechanism.joints) + len(mechanism.meshes) - len(mechanism.solids) + 1


def is_null(vector: Vec, kinematics: Kinematics, states: Values) -> bool:
    """Whether its three components in the frame are zero on all these states."""
    return all(is_zero(part, states) for part in kinematics.bases.components(vector, kinematics.bases.frame))


def has_velocities(solid: str, kinematics: Kinematics) -> bool:
    """A shaft that is described without points has none."""
    mechanism = kinematics.mechanism
    turning = (
        step for step in kinematics.chain(solid, mechanism.frame) if kinematics.rotation(step.end, step.start)
    )
    return all(step.label.at in mechanism.points for step in turning)


def find_owners(kinematics: Kinematics, states: Values) -> dict[str, list[str]]:
    """For each point, the solids in which it is fixed: those whose velocity there is the point's own."""
    mechanism = kinematics.mechanism
    owners: dict[str, list[str]] = {point: [] for point in mechanism.points}
    for point in owners:
        own = kinematics.point_velocity(point)
        for solid in (solid for solid in mechanism.solids if has_velocities(solid, kinematics)):
            if is_null(own - kinematics.velocity(point, solid, mechanism.frame), kinematics, states):
                owners[point].append(solid)
    return owners


def geometry_advice(mechanism: Mechanism) -> str:
    """The fix to offer when the geometry and the joints disagree."""
    advice = "check the base of each vector of the geometry"
    if mechanism.points and not mechanism.frame_centres:
        advice += f", that its first point, {mechanism.origin}, is fixed in the frame"
    return advice


def check_joints(kinematics: Kinematics, owners: dict[str, list[str]], states: Values) -> None:
    """The geometry and the joints describe the motion twice over: they must agree."""
    mechanism = kinematics.mechanism
    for index, joint in enumerate(mechanism.joints):
        if problem := _disagreement(joint, kinematics, owners, states):
            raise GeometryMismatch(
                f"the geometry and the joint {joint.solid}/{joint.parent} disagree: {problem}",
                geometry_advice(mechanism) + ", and the `at` and `axis` of the joints",
                ("joints", index),
            )


def _translates_as_told(joint: Joint, kinematics: Kinematics, states: Values) -> bool:
    """Round a loop, the other joints must give the joint's axis the translation that it gives it itself."""
    sliding = Vec.along(joint.axis, joint.travel.rate) if joint.axis and joint.travel else Vec()
    if not all(has_velocities(solid, kinematics) for solid in (joint.solid, joint.parent)):
        return True
    mechanism = kinematics.mechanism
    point, frame = (joint.at if joint.at in mechanism.points else mechanism.origin) or "", mechanism.frame
    own, other = (kinematics.velocity(point, solid, frame) for solid in (joint.solid, joint.parent))
    return is_null(own - other - sliding, kinematics, states)


def _disagreement(
    joint: Joint, kinematics: Kinematics, owners: dict[str, list[str]], states: Values
) -> str | None:
    bases, row = kinematics.bases, joint.type
    frame = [vector for _, vector in own_frame(joint, kinematics)]

    def leaves(vector: Vec, allowed: tuple[int, ...]) -> bool:
        blocked = (direction for index, direction in enumerate(frame) if index not in allowed)
        return not all(is_zero(bases.dot(vector, direction), states) for direction in blocked)

    if joint.second and not is_zero(bases.dot(frame[0], frame[1]), states):
        return "its axis does not stay square to its normal"
    rotation = kinematics.rotation(joint.solid, joint.parent)
    if (
        row.rolls
        and joint.axis
        and not is_null(bases.cross(rotation, Vec.along(joint.axis)), kinematics, states)
    ):
        return "the solid does not turn about the joint's axis"
    if leaves(rotation, row.turns):
        if row.axial:
            return "the solid does not turn about the joint's axis"
        return "the solid turns in a way that the joint forbids"
    if joint.slide and has_velocities(joint.solid, kinematics):
        travel = joint.slide.position
        written = any(travel in link.vector.free_symbols for link in kinematics.mechanism.links)
        carried = permutations([point for point, solids in owners.items() if solids], 2)
        if written and not any(travel in kinematics.vector(*ends).free_symbols for ends in carried):
            return f"the points that {travel} moves do not move with any solid"
    shares_travel = joint.slide and sum(j.slide == joint.slide for j in kinematics.mechanism.joints) > 1
    if (shares_travel or not (row.turns or row.floats)) and not _translates_as_told(
        joint, kinematics, states
    ):
        return "the rest of its loop moves its solids otherwise, or no vector closes that loop"
    if joint.at not in owners:
        return None
    if joint.hinged:
        for solid in (joint.solid, joint.parent):
            if solid not in owners[joint.at] and has_velocities(solid, kinematics):
                return f"point {joint.at} is not fixed in solid {solid}"
    if not (row.floats and row.slides):
        return None
    on_plane = "normal" in row.directions
    if not on_plane and joint.solid not in owners[joint.at] and has_velocities(joint.solid, kinematics):
        return f"point {joint.at}, the centre of the sphere, is not fixed in solid {joint.solid}"
    if not leaves(kinematics.velocity(joint.at, joint.solid, joint.parent), row.slides):
        return None
    if on_plane:
        return f"the solids do not stay in contact at {joint.at} along this normal"
    return f"point {joint.at} leaves the joint's axis"
