"""From the `friction` of a file's point contacts to their normals and tangents."""

from dataclasses import replace

from sympy import S

from generator.exercises.description.dimensions import NONE
from generator.exercises.description.formulas import Scope
from generator.exercises.description.pressures import signed_axis
from generator.exercises.file.structure import ExerciseStructure
from generator.mechanics.errors import MechanismError
from generator.mechanics.mechanism import ContactState, Mechanism
from generator.mechanics.vectors import Axis, Vec


def with_contacts(structure: ExerciseStructure, mechanism: Mechanism, scope: Scope) -> Mechanism:
    """Once one point contact has friction, each of them only pushes, along its signed `normal`."""
    specs = structure.spec.joints
    rough = next((index for index, spec in enumerate(specs) if spec.friction is not None), None)
    if rough is None:
        return mechanism
    with structure.blamed("joints", rough, "friction"):
        if not structure.spec.still:
            raise MechanismError("friction is studied in one position", "add `still: true` to the file")
        plane = _plane(mechanism)
    contacts: list[ContactState] = []
    for index, (joint, spec) in enumerate(zip(mechanism.joints, specs, strict=True)):
        if joint.touches and spec.normal:
            with structure.blamed("joints", index):
                if any(other.joint.at == joint.at for other in contacts):
                    raise MechanismError(f"two contacts are at {joint.at}", "give each its own point")
                axis, sign = signed_axis(spec.normal, scope)
                friction = scope.scalar(spec.friction or "0", NONE)
            tangent = Vec.along(Axis(axis.base, 3 - axis.index - plane))
            mode = "slides" if friction == 0 else "sticks"
            contacts.append(ContactState(joint, mode, Vec.along(axis, S(sign)), tangent, friction))  # type: ignore[arg-type]
    return replace(mechanism, contacts=tuple(contacts))


def _plane(mechanism: Mechanism) -> int:
    """The index of the base vector that is square to all the geometry and all the forces."""
    vectors = [*(link.vector for link in mechanism.links), *(load.force for load in mechanism.loads)]
    within = {axis.index for vector in (*vectors, mechanism.gravity) for axis, _ in vector}
    within |= {joint.axis.index for joint in mechanism.joints if joint.touches and joint.axis}
    about = {turn.axis for turn in mechanism.turns if turn.angle != 0}
    about |= {axis.index for load in mechanism.loads for axis, _ in load.torque}
    for index in (2, 1, 0):
        if index not in within and about <= {index}:
            return index
    raise MechanismError(
        "friction at points is solved in a plane, and this problem leaves it",
        "write the geometry, the normals and the forces with two base vectors, such as x and y",
    )
