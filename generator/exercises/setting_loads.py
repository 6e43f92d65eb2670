"""How a statement describes the masses and the loads."""

from collections.abc import Iterator

from generator.document import Block, Bullets, rich
from generator.exercises.dimensions import LENGTH, dimension_of
from generator.exercises.labels import point_label
from generator.exercises.study import Study
from generator.mechanics.model import Load, Mass
from generator.mechanics.symbols import Coordinate
from generator.mechanics.vectors import Axis


def _mass_item(mass: Mass, study: Study) -> str:
    parts = [study.say("dynamics.has-mass", mass=mass.mass)] if mass.mass != 0 else []
    if mass.centre:
        parts.append(study.say("dynamics.has-centre", point=study.math(point_label(mass.centre))))
    for index, moment in enumerate(mass.inertia):
        axis = study.printer.latex(study.bases.canonical(Axis(study.mechanism.base(mass.solid), index)))
        if moment != 0 and mass.centre:
            parts.append(
                study.say(
                    "dynamics.has-moment", moment=moment, axis=f"$({point_label(mass.centre)}, {axis})$"
                )
            )
        elif moment != 0:
            parts.append(study.say("dynamics.has-axial-moment", moment=moment))
    each = study.say("dynamics.each") if study.mechanism.solids[mass.solid].count != 1 else ""
    return study.say("dynamics.mass-item", solid=mass.solid, text=", ".join(parts) + each)


def _load_items(load: Load, study: Study) -> Iterator[str]:
    by = "" if load.source == study.mechanism.frame else study.say("dynamics.by", source=load.source)
    if load.force:
        at = study.say("dynamics.at", point=study.math(point_label(load.at))) if load.at else ""
        yield study.say("dynamics.force-on", force=load.force, solid=load.solid, at=at, by=by)
    if load.torque:
        yield study.say("dynamics.torque-on", torque=load.torque, solid=load.solid, by=by)


def _moved_by(coordinate: Coordinate, study: Study) -> str:
    """Of the two solids whose motion it measures, the farther from the frame."""
    mechanism = study.mechanism
    if joint := mechanism.joint_of(coordinate):
        solids = [joint.solid, joint.parent]
    else:
        turns = (turn for turn in mechanism.turns if turn.angle == coordinate.position)
        bases = [base for turn in turns for base in (turn.new, turn.old)]
        solids = [name for base in bases for name, solid in mechanism.solids.items() if solid.base == base]
    return max(solids, key=lambda solid: len(study.kinematics.chain(solid, mechanism.frame)))


def _items(study: Study) -> Iterator[str]:
    mechanism = study.mechanism
    yield from (_mass_item(mass, study) for mass in mechanism.masses)
    yield from (item for load in mechanism.loads for item in _load_items(load, study))
    for resistance in mechanism.resistances:
        q = resistance.coordinate
        key = "dynamics.resisting-torque" if q.angular else "dynamics.resisting-force"
        yield study.say(
            key, magnitude=resistance.magnitude, solid=_moved_by(q, study), input=study.inputs[0].rate
        )
    for spring in mechanism.springs:
        linear = dimension_of(spring.length, study.scope.dimensions) == LENGTH
        key = "dynamics.spring" if linear else "dynamics.torsion-spring"
        yield study.say(key, stiffness=spring.stiffness, stretch=spring.length - spring.rest)
    if mechanism.gravity:
        yield study.say(
            "dynamics.gravity", gravity=study.math(rf"\vec{{g}} = {study.printer.latex(mechanism.gravity)}")
        )


def load_blocks(study: Study) -> list[Block]:
    items = tuple(map(rich, _items(study)))
    key = "dynamics.assumptions" if study.mechanism.gravity else "dynamics.assumptions-weightless"
    return [study.prose(key), Bullets(items)] if items else []
