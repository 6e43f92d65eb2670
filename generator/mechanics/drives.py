"""The torque or the force that would drive one parameter, and do no work on the others of its joint."""

from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import Load
from generator.mechanics.symbols import Coordinate
from generator.mechanics.vectors import Axis, Vec


def unit_drive(q: Coordinate, kinematics: Kinematics) -> Load | None:
    """Between the two solids whose motion `q` measures, if any. A wheel that rolls is driven by a torque."""
    mechanism, joint = kinematics.mechanism, kinematics.mechanism.joint_of(q)
    if joint and joint.type.rolls and joint.axis:
        return Load(joint.solid, joint.parent, torque=Vec.along(joint.axis))
    if joint and not q.angular:
        point = joint.centre or joint.at or ""
        force = kinematics.velocity(point, joint.solid, joint.parent).map(lambda part: part.diff(q.rate))
        return Load(joint.solid, joint.parent, force, joint.at if joint.at in mechanism.points else None)
    turns = {turn.angle: turn for turn in mechanism.turns}
    if joint:
        axes = {
            x: Axis(turns[x.position].old, turns[x.position].axis)
            for x in joint.coordinates
            if x.position in turns
        }
        others = [Vec.along(axis) for x, axis in axes.items() if x != q]
        if len(others) == 2:
            # Euler's first and last axes are not square to each other.
            return Load(joint.solid, joint.parent, torque=kinematics.bases.cross(*others))
        if q in axes or joint.axis:
            return Load(joint.solid, joint.parent, torque=Vec.along(axes.get(q) or joint.axis))  # type: ignore[arg-type]
    owners = {solid.base: name for name, solid in mechanism.solids.items()}
    if (turn := turns.get(q.position)) and turn.old in owners and turn.new in owners:
        return Load(owners[turn.new], owners[turn.old], torque=Vec.along(Axis(turn.old, turn.axis)))
    return None
