"""The loops of the joint graph, and which points stay fixed in which solids."""

from dataclasses import dataclass
from itertools import permutations

from generator.mechanics.errors import GeometryMismatch
from generator.mechanics.evaluate import Values, is_zero
from generator.mechanics.graph import Graph, Step
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import Joint, Mechanism
from generator.mechanics.vectors import Vec


@dataclass(frozen=True)
class JointLoop:
    """`route` leads from the parent of `closing` to its solid through other joints."""

    route: tuple[Step[Joint], ...]
    closing: Joint


def joint_loops(mechanism: Mechanism) -> list[JointLoop]:
    loops = []
    known: Graph[Joint] = Graph()
    for joint in sorted(mechanism.joints, key=lambda joint: joint.touches):
        if route := known.path(joint.parent, joint.solid):
            loops.append(JointLoop(tuple(route), joint))
        if not route or not joint.touches:
            known.add(joint.parent, joint.solid, joint)
    return loops


def loop_count(mechanism: Mechanism) -> int:
    """The cyclomatic number: links, meshes included, less solids, plus one."""
    return len(mechanism.joints) + len(mechanism.meshes) - len(mechanism.solids) + 1


def is_null(vector: Vec, kinematics: Kinematics, states: Values) -> bool:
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


def _slides_as_told(joint: Joint, kinematics: Kinematics, states: Values) -> bool:
    """Round a loop, the other joints must give a slider's solids the motion that it gives them."""
    assert joint.axis and joint.travel
    if not all(has_velocities(solid, kinematics) for solid in (joint.solid, joint.parent)):
        return True
    point, frame = kinematics.mechanism.origin or "", kinematics.mechanism.frame
    own, other = (kinematics.velocity(point, solid, frame) for solid in (joint.solid, joint.parent))
    return is_null(own - other - Vec.along(joint.axis, joint.travel.rate), kinematics, states)


def _disagreement(
    joint: Joint, kinematics: Kinematics, owners: dict[str, list[str]], states: Values
) -> str | None:
    bases = kinematics.bases
    if joint.axis and joint.kind not in ("ball", "contact"):
        rotation = kinematics.rotation(joint.solid, joint.parent)
        if not is_null(bases.cross(rotation, Vec.along(joint.axis)), kinematics, states):
            return "the solid does not turn about the joint's axis"
    if joint.travel and joint.kind != "rolling" and has_velocities(joint.solid, kinematics):
        travel = joint.travel.position
        written = any(travel in link.vector.free_symbols for link in kinematics.mechanism.links)
        carried = permutations([point for point, solids in owners.items() if solids], 2)
        if written and not any(travel in kinematics.vector(*ends).free_symbols for ends in carried):
            return f"the points that {travel} moves do not move with any solid"
    if joint.kind == "slider" and not _slides_as_told(joint, kinematics, states):
        return "the rest of its loop moves its solids otherwise, or no vector closes that loop"
    if joint.at not in owners:
        return None
    if joint.kind in ("pivot", "ball"):
        for solid in (joint.solid, joint.parent):
            if solid not in owners[joint.at] and has_velocities(solid, kinematics):
                return f"point {joint.at} is not fixed in solid {solid}"
    if joint.kind == "contact" and joint.axis:
        sliding = kinematics.velocity(joint.at, joint.solid, joint.parent)
        if not is_zero(bases.dot(sliding, Vec.along(joint.axis)), states):
            return f"the solids do not stay in contact at {joint.at} along this normal"
    return None
