"""How a statement describes the masses and the loads."""

import re
from collections.abc import Iterator

from generator.document import Block, Bullets, rich
from generator.exercises.description.dimensions import LENGTH, dimension_of
from generator.exercises.description.labels import point_label
from generator.exercises.statement.energy import loss_blocks, speed_law_blocks
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.matrices import matrix_label, matrix_latex
from generator.mechanics.mechanism import Load, Mass
from generator.mechanics.symbols import Coordinate
from generator.mechanics.vectors import Axis
from manivelle_base.wording import LANGUAGES


def _inertia_parts(mass: Mass, context: QuestionContext) -> Iterator[str]:
    base, point = context.mechanism.base(mass.solid), mass.matrix_point
    if any(product != 0 for product in mass.products) or 0 not in mass.inertia:
        matrix = matrix_latex(mass.matrix, context.printer)
        yield context.say(
            "inertia.has-matrix",
            matrix=context.math(f"{matrix_label(point or 'G', mass.solid)} = {matrix}"),
            base=context.math(context.printer.base(base)),
        )
        return
    for index, moment in enumerate(mass.inertia):
        axis = context.printer.latex(context.bases.canonical(Axis(base, index)))
        if moment != 0 and point:
            yield context.say("dynamics.has-moment", moment=moment, axis=f"$({point_label(point)}, {axis})$")
        elif moment != 0:
            yield context.say("dynamics.has-axial-moment", moment=moment)


def mass_item(mass: Mass, context: QuestionContext) -> str:
    """A solid's mass, centre and inertia, as the file gives them."""
    parts = [context.say("dynamics.has-mass", mass=mass.mass)] if mass.mass != 0 else []
    if mass.centre:
        parts.append(context.say("dynamics.has-centre", point=context.math(point_label(mass.centre))))
    parts += _inertia_parts(mass, context)
    each = context.say("dynamics.each") if context.mechanism.solids[mass.solid].count != 1 else ""
    return context.say("dynamics.mass-item", solid=mass.solid, text=", ".join(parts) + each)


def _load_items(load: Load, context: QuestionContext) -> Iterator[str]:
    by = "" if load.source == context.mechanism.frame else context.say("dynamics.by", source=load.source)
    if load.viscous:
        key = "energy.viscous-force" if load.force else "energy.viscous-torque"
        yield context.say(key, effort=load.force or load.torque, solid=load.solid, by=by)
        return
    if load.names and load.names[0].isdigit() and not by:
        by = context.say("dynamics.by", source=load.names[0])
    elif load.names:
        by += context.say(
            "statics.called", name=re.sub(r"[$*]", "", load.names[LANGUAGES.index(context.language)])
        )
    if load.force:
        at = context.say("dynamics.at", point=context.math(point_label(load.at))) if load.at else ""
        yield context.say("dynamics.force-on", force=load.force, solid=load.solid, at=at, by=by)
    if load.torque:
        yield context.say("dynamics.torque-on", torque=load.torque, solid=load.solid, by=by)


def _moved_by(coordinate: Coordinate, context: QuestionContext) -> str:
    """Of the two solids whose motion it measures, the farther from the frame."""
    mechanism = context.mechanism
    solids = mechanism.solids_of(coordinate)
    return max(solids, key=lambda solid: len(context.kinematics.chain(solid, mechanism.frame)))


def _items(context: QuestionContext) -> Iterator[str]:
    mechanism = context.mechanism
    yield from (mass_item(mass, context) for mass in mechanism.masses if not mass.shapes)
    yield from (item for load in mechanism.loads for item in _load_items(load, context))
    for resistance in mechanism.resistances:
        q = resistance.coordinate
        key = "dynamics.resisting-torque" if q.angular else "dynamics.resisting-force"
        yield context.say(
            key, magnitude=resistance.magnitude, solid=_moved_by(q, context), input=context.inputs[0].rate
        )
    for spring in mechanism.springs:
        linear = dimension_of(spring.length, context.scope.dimensions) == LENGTH
        key = "dynamics.spring" if linear else "dynamics.torsion-spring"
        yield context.say(key, stiffness=spring.stiffness, stretch=spring.length - spring.rest)
    for mesh in (mesh for mesh in mechanism.meshes if mesh.force):
        yield context.say("statics.mesh-force", force=mesh.force, pair=f"{mesh.first}/{mesh.second}")
    if mechanism.gravity:
        yield context.say(
            "dynamics.gravity",
            gravity=context.math(rf"\vec{{g}} = {context.printer.latex(mechanism.gravity)}"),
        )


def load_blocks(context: QuestionContext) -> list[Block]:
    mechanism, items = context.mechanism, tuple(map(rich, _items(context)))
    if items or len(mechanism.solids) > 2:
        shaped = (mass.solid for mass in mechanism.masses if mass.shapes)
        items = (*(rich(context.say("inertia.described-below", solid=solid)) for solid in shaped), *items)
    key = "dynamics.assumptions" if context.mechanism.gravity else "dynamics.assumptions-weightless"
    spec = context.model.structure.spec
    if any(question.get("ask") in ("equilibrium", "reaction") for question in spec.questions):
        moving = any(moment != 0 for mass in context.mechanism.masses for moment in mass.inertia)
        key = key if moving else "statics.assumptions"
    if context.mechanism.losses:
        key = "energy.assumptions" if context.mechanism.gravity else "energy.assumptions-weightless"
    if context.mechanism.contacts or context.mechanism.pressures:
        key = "contact.loads" if context.mechanism.gravity else "contact.loads-weightless"
    listed: list[Block] = [context.prose(key), Bullets(items)] if items else []
    return [*listed, *loss_blocks(context), *speed_law_blocks(context)]
