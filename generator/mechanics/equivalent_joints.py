"""The standard joint that several joints amount to, and the reductions in series and in parallel to it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, product

from generator.mechanics.graph import Graph
from generator.mechanics.joints import JOINTS, JointType
from generator.mechanics.mechanism import Joint
from generator.mechanics.mobility import JointSystem, NumericTorsors
from generator.mechanics.spans import contains, joined, rank
from generator.mechanics.vectors import Axis, Vec


@dataclass(frozen=True)
class JointReduction:
    """`joints` amount to `result`. In series, they are listed from `reference` to `solid`."""

    joints: tuple[Joint, ...]
    result: Joint
    solid: str
    reference: str
    parallel: bool


def joints_between(joints: Sequence[Joint], solid: str, reference: str) -> list[Joint]:
    """Those on some way from one solid to the other that visits no solid twice."""
    kept = list(joints)
    for hub in {end for joint in joints for end in (joint.solid, joint.parent)}:
        rest = Graph((j.solid, j.parent, j) for j in kept if hub not in (j.solid, j.parent))
        reached = {hub, *rest.paths_from(solid), *rest.paths_from(reference)}
        kept = [joint for joint in kept if {joint.solid, joint.parent} <= reached]
    return kept


def standard_joint(system: JointSystem, solid: str, reference: str) -> Joint | None:
    """The joint of the table that allows the same twists in every state, if the file names its place."""
    numeric, twists = system.numeric, system.equivalent(solid, reference)
    shape = twists.shape[-1], rank(twists[:, :3])
    for row in JOINTS.values():
        if not row.rolls and (len(row.twists), len(row.turns)) == shape:
            for joint in _placings(row, system, solid, reference):
                if contains(twists, numeric.allowed(joint)) and keeps_its_place(joint, numeric):
                    return joint
    return None


def keeps_its_place(joint: Joint, numeric: NumericTorsors) -> bool:
    """Whether its directions and its centre stay where its type needs them in its two solids.

    A parallelogram's coupler has a slider's twist at each instant, and a rolling wheel a pivot's.
    """
    kinematics, row = numeric.kinematics, joint.type
    if row.touches:
        return True
    held = [(joint.axis, joint.parent), (joint.second, joint.solid)]
    if any(axis and rank(numeric.vector(kinematics.derivative(Vec.along(axis), s))) for axis, s in held):
        return False
    if not (joint.at and row.has_centre) or row.rocks:
        return True
    own = kinematics.velocity(joint.at, joint.solid, numeric.mechanism.frame)
    drift = numeric.vector(kinematics.point_velocity(joint.at) - own)
    return rank(joined(drift, numeric.axis(joint.axis))) == 1 if row.axial and joint.axis else not rank(drift)


def _placings(row: JointType, system: JointSystem, solid: str, reference: str) -> Iterator[Joint]:
    """With the points, directions and pitches of the given joints first."""
    numeric, joints = system.numeric, system.joints
    centres = [joint.at for joint in sorted(joints, key=lambda j: not j.type.has_centre) if joint.at]
    points = list(dict.fromkeys([*centres, *numeric.mechanism.points]))
    axes = list(dict.fromkeys([*(j.axis for j in joints if j.axis), *numeric.directions]))
    pitches = [joint.pitch for joint in joints if joint.pitch is not None] if row.threaded else [None]
    for directions in product(axes, repeat=len(row.directions)):
        first, second = (*directions, None, None)[:2]
        if first and second and not _square(first, second, numeric):
            continue
        for point, pitch in product(points if row.has_centre else [None], pitches):
            joint = Joint(row.kind, solid, reference, at=point, axis=first, second=second, pitch=pitch)
            yield joint
            if len(row.turns) > 1 and row.directions:
                yield replace(joint, solid=reference, parent=solid)


def _square(first: Axis, second: Axis, numeric: NumericTorsors) -> bool:
    return not rank(numeric.axis(first).swapaxes(1, 2) @ numeric.axis(second))


def reductions(system: JointSystem, solid: str, reference: str) -> list[JointReduction]:
    """Steps that each give a standard joint, down to a single one; none if there is no such way."""
    numeric, joints, steps = system.numeric, list(system.joints), []
    while len(joints) > 1:
        for group, first, second, parallel in _groups(joints, system.solids, solid, reference):
            if result := standard_joint(JointSystem(numeric, group), first, second):
                steps.append(JointReduction(tuple(group), result, first, second, parallel))
                joints = [*(joint for joint in joints if joint not in group), result]
                break
        else:
            return []
    return steps


def _groups(
    joints: Sequence[Joint], solids: Sequence[str], solid: str, reference: str
) -> Iterator[tuple[list[Joint], str, str, bool]]:
    """Joints in parallel, then runs in series, the longest first; each with the two solids that it joins."""
    pairs = [(solid, reference), *((b, a) for a, b in combinations(solids, 2))]
    for pair in pairs:
        if len(group := [joint for joint in joints if {joint.solid, joint.parent} == {*pair}]) > 1:
            yield group, *pair, True
    ends = [end for joint in joints for end in (joint.solid, joint.parent)]
    passing = {end for end in ends if ends.count(end) == 2} - {solid, reference}
    runs = []
    for first, second in pairs:
        inner = passing - {first, second}
        usable = [
            j
            for j in joints
            if {j.solid, j.parent} <= {*inner, first, second} and inner & {j.solid, j.parent}
        ]
        if way := Graph((joint.parent, joint.solid, joint) for joint in usable).path(second, first):
            runs.append(([step.label for step in way], first, second, False))
    yield from sorted(runs, key=lambda run: -len(run[0]))
