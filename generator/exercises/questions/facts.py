"""The centre, axis and size of a joint, a motion or a path, as the key holds them."""

from sympy import Expr

from generator.exercises.study import Study
from generator.mechanics.loops import is_null
from generator.mechanics.model import Joint
from generator.mechanics.vectors import Axis, Vec
from grader.key import Facts


def place_of(point: str, study: Study) -> Vec:
    """From the origin of the key's points."""
    return study.kinematics.vector(study.mechanism.origin or point, point)


def written(value: Vec | Expr | None, study: Study) -> str | None:
    """In the key's notation. That of a train of shafts has only the frame's vectors."""
    if isinstance(value, Vec) and not study.mechanism.geometry:
        value = study.bases.project(value, study.bases.frame)
    return None if value is None else study.printer.plain(value)


def direction_of(vector: Vec, study: Study) -> Vec | None:
    """A base vector that stays parallel to this one if there is one, as that never vanishes."""
    if is_null(vector, study.kinematics, study.states):
        return None
    axes = (Vec.along(Axis(base, index)) for base in study.bases.names for index in range(3))
    parallel = (
        one for one in axes if is_null(study.bases.cross(one, vector), study.kinematics, study.states)
    )
    return study.bases.gather(next(parallel, vector))


def joint_facts(joint: Joint, study: Study) -> Facts:
    """As the joint is described; the normal of a rolling contact goes through the wheel's centre."""
    places = [place_of(name, study) for name in (joint.at, joint.centre) if name in study.mechanism.points]
    direction = study.bases.gather(Vec.along(joint.axis)) if joint.axis else None
    if joint.kind == "rolling":
        direction = places[1] - places[0] if places[1:] else None
    centred = joint.touches or joint.kind == "ball"
    return Facts(
        centres=tuple(map(study.printer.plain, places)) if centred else (),
        point=written(places[0], study) if places and joint.kind not in ("ball", "slider") else None,
        direction=written(direction, study) if joint.kind != "ball" else None,
        pitch=written(joint.pitch, study),
    )
