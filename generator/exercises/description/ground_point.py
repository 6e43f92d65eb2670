"""A wheel that is described from its own contact or centre still has a track to roll along."""

from dataclasses import replace

from generator.exercises.description.formulas import Scope
from generator.exercises.file.structure import ExerciseStructure
from generator.mechanics.kinematics import Kinematics


def with_ground_point(
    structure: ExerciseStructure, kinematics: Kinematics, scope: Scope
) -> ExerciseStructure | None:
    """The same file with a point of the frame and the wheel's travel from it; None if it needs neither.

    Only where there is one way to add them: a straight track, and no length that might be that travel.
    """
    mechanism, bases, spec = kinematics.mechanism, kinematics.bases, structure.spec
    if mechanism.frame_centres or spec.lengths or not scope.vectors:
        return None
    for index, joint in enumerate(mechanism.joints):
        if not joint.type.rolls or joint.travel or not (joint.at and joint.centre):
            continue
        alone = [step.label for step in kinematics.chain(joint.solid, mechanism.frame)] == [joint]
        if not alone or joint.parent != mechanism.frame or mechanism.origin not in (joint.at, joint.centre):
            continue
        radius = kinematics.vector(joint.at, joint.centre)
        track = bases.cross(kinematics.rotation(joint.solid, joint.parent), radius)
        fixed = (name for name in bases.names if not bases.rotation(name, bases.frame))
        along = [axis for name in fixed if len(parts := bases.project(track, name)) == 1 for axis, _ in parts]
        if not along or kinematics.derivative(radius, mechanism.frame):
            continue
        point = _unused("O", mechanism.points)
        travel = _unused("s", [*scope.symbols, *(str(question.get("symbol")) for question in spec.questions)])
        vector = f"{travel}*{scope.vectors.name(along[0])}"
        joints = list(spec.joints)
        joints[index] = joints[index].model_copy(update={"travel": travel})
        changes = {"joints": joints, "geometry": {point + joint.at: vector, **spec.geometry}}
        return replace(structure, spec=spec.model_copy(update=changes))
    return None


def _unused(stem: str, taken: list[str]) -> str:
    names = [stem, *(f"{stem}{number}" for number in range(len(taken)))]
    return next(name for name in names if name not in taken)
