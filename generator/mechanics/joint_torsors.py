"""The twists that a joint of a mechanism allows and the action that it transmits, in space or in a plane."""

from collections.abc import Sequence

from sympy import ImmutableMatrix, S, Symbol

from generator.mechanics.errors import MechanismError
from generator.mechanics.joints import PITCH, RU, RV, RW, TU, TV, TW, reciprocal
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import Joint
from generator.mechanics.vectors import Axis, Torsor, Vec

UNKNOWNS = "XYZLMN"
"""The course's letters for the components of a resultant, then of a moment."""


def own_frame(joint: Joint, kinematics: Kinematics) -> list[tuple[int, Vec]]:
    """The joint's directions u, v and w, each with the index (0 for x) that its components are named after.

    Those that the joint leaves open come from the base of its first. A ball joint takes its parent's base,
    unless it is given a `second` in another.
    """
    bases = kinematics.bases
    first = joint.axis if joint.type.directions else None
    first = first or Axis(joint.second.base if joint.second else kinematics.mechanism.base(joint.parent), 0)
    second = joint.second or Axis(first.base, (first.index + 1) % 3)
    index = second.index if second.index != first.index else (first.index + 1) % 3
    u, v = (bases.gather(Vec.along(axis)) for axis in (first, second))
    # Signed so that w is a base vector rather than its opposite.
    w = bases.cross(u, v) if index == (first.index + 1) % 3 else bases.cross(v, u)
    return [(first.index, u), (index, v), (3 - first.index - index, w)]


def allowed_twists(joint: Joint, kinematics: Kinematics, plane: Axis | None = None) -> list[Torsor]:
    """A basis of the twists of `joint.solid` relative to `joint.parent`, whatever parameters the file names.

    In the plane of normal `plane`, those that turn about that normal and slide across it.
    """
    frame = own_frame(joint, kinematics)
    columns = _twists_without(_out_of_plane(joint, kinematics, plane), joint)
    return [_torsor(column, frame, joint, kinematics) for column in columns]


def unit_actions(
    joint: Joint, kinematics: Kinematics, plane: Axis | None = None, index: str | None = None
) -> dict[Symbol, Torsor]:
    """Each unknown of the action of `joint.parent` on `joint.solid`, with the torsor that it multiplies.

    They are named X12 Y12 Z12 L12 M12 N12 for solid 1 on solid 2, unless `index` replaces the 12.
    A plane problem of normal z keeps X, Y and N.
    """
    frame = own_frame(joint, kinematics)
    if index is None:
        index = joint.parent + joint.solid
        index = index if len(index) == 2 else f"_{joint.parent}_{joint.solid}"
    leaving, found = _out_of_plane(joint, kinematics, plane), {}
    for column in reciprocal([*_twists_without(leaving, joint), *leaving]):
        part, direction = divmod(next(row for row in range(6) if column[row] != 0), 3)
        found[3 * part + frame[direction][0]] = _torsor(column, frame, joint, kinematics)
    return {Symbol(UNKNOWNS[place] + index, real=True): found[place] for place in sorted(found)}


def transmitted_action(
    joint: Joint, kinematics: Kinematics, plane: Axis | None = None, index: str | None = None
) -> Torsor:
    """{T(parent → solid)} at the joint's centre, with the unknowns of `unit_actions`."""
    terms = [unit * unknown for unknown, unit in unit_actions(joint, kinematics, plane, index).items()]
    return kinematics.total(terms, _centre(joint, kinematics))


def _centre(joint: Joint, kinematics: Kinematics) -> str:
    """The torsors of a slider, a plane joint or a fixed joint have the same form at every point."""
    if point := joint.at or (None if joint.type.has_centre else kinematics.mechanism.origin):
        return point
    joints = kinematics.mechanism.joints
    raise MechanismError(
        f"the joint {joint.solid}/{joint.parent} has no centre to write its torsor at",
        "add `at:` with a point of the geometry",
        ("joints", joints.index(joint)) if joint in joints else (),
    )


def _torsor(
    column: ImmutableMatrix, frame: list[tuple[int, Vec]], joint: Joint, kinematics: Kinematics
) -> Torsor:
    values = column.xreplace({PITCH: joint.pitch or S.Zero})
    resultant, moment = (
        Vec.total(vector * values[start + place] for place, (_, vector) in enumerate(frame))
        for start in (0, 3)
    )
    return Torsor(resultant, moment, _centre(joint, kinematics))


def _out_of_plane(joint: Joint, kinematics: Kinematics, plane: Axis | None) -> list[ImmutableMatrix]:
    """The unit twists that leave the plane: a slide along its normal, and turns across it."""
    if plane is None:
        return []
    cosines = [kinematics.bases.dot(vector, Vec.along(plane)) for _, vector in own_frame(joint, kinematics)]
    normal = next((place for place, cosine in enumerate(cosines) if abs(cosine) == 1), None)
    if normal is None:
        raise MechanismError(
            f"the joint {joint.solid}/{joint.parent} is askew to the plane of the problem",
            "study the mechanism in space",
        )
    return [(TU, TV, TW)[normal], *(turn for place, turn in enumerate((RU, RV, RW)) if place != normal)]


def _twists_without(leaving: Sequence[ImmutableMatrix], joint: Joint) -> list[ImmutableMatrix]:
    return [twist for twist in joint.type.twists if all(twist.dot(other) == 0 for other in leaving)]
