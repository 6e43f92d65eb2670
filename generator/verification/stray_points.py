"""Points that may be meant to belong to a solid, and do not."""

from collections.abc import Iterator

from generator.exercises.variants.derivation import Derivation
from generator.mechanics.errors import MechanismError


def stray_points(derivation: Derivation) -> Iterator[MechanismError]:
    """Only remarks: the answers fit the geometry as the statement prints it."""
    model = derivation.context.model
    contacts = {joint.at for joint in model.mechanism.joints if joint.type.floats}
    contacts |= {mesh.at for mesh in model.mechanism.meshes}
    owners = {point: solids for point, solids in model.owners.items() if point not in contacts}
    fix = "if it belongs to a solid, write its vector in that solid's base"
    for index, derived in enumerate(derivation.questions.values()):
        point = getattr(derived.ask, "at", "")
        if isinstance(point, str) and owners.get(point) == []:
            yield MechanismError(f"point {point} is fixed in no solid", fix, ("questions", index))
    for load in model.mechanism.loads:
        if load.at in owners and load.solid not in owners[load.at] and load.source not in owners[load.at]:
            problem = f"a force on solid {load.solid} acts at {load.at}, which is not fixed in that solid"
            yield MechanismError(problem, f"check `solid` and `at`; {fix}", ("loads",))
