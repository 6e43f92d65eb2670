"""The centre, axis and size of a joint, a motion or a path, as the key holds them."""

from sympy import Expr

from generator.exercises.working.context import QuestionContext
from generator.mechanics.loops import is_null
from generator.mechanics.mechanism import Joint
from generator.mechanics.vectors import Axis, Vec
from grader.key import Facts


def place_of(point: str, context: QuestionContext) -> Vec:
    """From the origin of the key's points."""
    return context.kinematics.vector(context.mechanism.origin or point, point)


def written(value: Vec | Expr | None, context: QuestionContext) -> str | None:
    """In the key's notation. That of a train of shafts has only the frame's vectors."""
    if isinstance(value, Vec) and not context.mechanism.geometry:
        value = context.bases.project(value, context.bases.frame)
    return None if value is None else context.printer.plain(value)


def direction_of(vector: Vec, context: QuestionContext) -> Vec | None:
    """A base vector that stays parallel to this one if there is one, as that never vanishes."""
    if is_null(vector, context.kinematics, context.states):
        return None
    axes = (Vec.along(Axis(base, index)) for base in context.bases.names for index in range(3))
    parallel = (
        one for one in axes if is_null(context.bases.cross(one, vector), context.kinematics, context.states)
    )
    return context.bases.gather(next(parallel, vector))


def joint_facts(joint: Joint, context: QuestionContext) -> Facts:
    """As the joint is described; the normal of a rolling contact goes through the wheel's centre."""
    places = [
        place_of(name, context) for name in (joint.at, joint.centre) if name in context.mechanism.points
    ]
    row = joint.type
    first, second = (axis and context.bases.gather(Vec.along(axis)) for axis in (joint.axis, joint.second))
    direction, normal = first, None
    if row.rolls:
        direction = places[1] - places[0] if places[1:] else None
    elif not row.directions or (second and not row.slides):
        direction = None  # Courses disagree on which direction of a pinned ball joint is its axis.
    elif row.directions[0] == "normal" and not row.touches:
        direction, normal = second, first
    centred = len(row.turns) > 1
    on_axis = row.rolls or row.rocks or (row.directions == ("axis",) and row.has_centre)
    return Facts(
        centres=tuple(map(context.printer.plain, places)) if centred else (),
        point=written(places[0], context) if places and on_axis else None,
        direction=written(direction, context),
        normal=written(normal, context),
        pitch=written(joint.pitch, context),
    )
