"""How a statement describes its pressures, and its contacts with friction."""

from collections.abc import Iterator

from generator.document import Block, Bullets, Paragraph, rich
from generator.exercises.description.labels import point_label
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.surface_terms import SurfaceNotation
from generator.mechanics.actions import contact_unknowns
from generator.mechanics.mechanism import ContactState, Pressure
from generator.mechanics.vectors import Vec


def _contact_item(contact: ContactState, context: QuestionContext) -> str:
    joint = contact.joint
    normal, tangential = contact_unknowns(joint, context.mechanism)
    rough = contact.mode == "sticks"
    return context.say(
        "contact.rough" if rough else "contact.smooth",
        point=context.math(point_label(joint.at or "")),
        source=joint.parent,
        solid=joint.solid,
        force=contact.normal * normal + (contact.tangent * tangential if rough else Vec()),
        friction=contact.friction,
    )


def contact_blocks(context: QuestionContext) -> list[Block]:
    """The force at each point contact, with the names of its components."""
    items = tuple(rich(_contact_item(contact, context)) for contact in context.mechanism.contacts)
    return [context.prose("contact.coulomb"), Bullets(items)] if items else []


def _sentences(surface: Pressure, context: QuestionContext) -> Iterator[str]:
    notation, latex = SurfaceNotation(context, surface), context.printer.latex
    first, second = surface.coordinates
    axis = Vec.along(surface.axis) * (surface.widening if surface.shape == "cone" else 1)
    bounds = [
        context.math(rf"{latex(c.low)} \leq {latex(c.symbol)} \leq {latex(c.high)}") for c in (first, second)
    ]
    origin = point_label(surface.point)
    yield context.say(
        f"contact.on-{surface.shape}",
        solid=surface.solid,
        origin=context.math(origin),
        axis=context.math(f"({origin}, {latex(axis)})"),
        radius=surface.radius,
        angle=context.math(context.printer.angle(surface.half_angle)),
    )
    yield context.say(
        "contact.current-point",
        point=context.math(notation.current),
        place=context.math(f"{notation.place.notation} = {latex(notation.local(notation.model.place))}"),
        bounds=context.listed(bounds),
    )
    if surface.shape != "rectangle":
        radial = latex(notation.units[0])
        yield context.say(
            "contact.polar-base",
            base=context.math(f"({', '.join(map(latex, notation.units))})"),
            angle=context.math(f"{latex(second.symbol)} = ({latex(surface.axes[0])}, {radial})"),
        )
    varies = surface.pressure.has(first.symbol, second.symbol)
    formula = f"p({notation.current}) = " * varies + latex(surface.pressure)
    yield context.say(
        "contact.pressure-varies" if varies else "contact.pressure-uniform",
        pressure=context.math(formula),
        way=notation.local(notation.model.normal)
        if surface.flat
        else context.say("contact.outwards" if surface.sense > 0 else "contact.inwards"),
    )
    if surface.friction != 0:
        key = "slides" if surface.sliding else "turns-forwards" if surface.turning > 0 else "turns-backwards"
        slots = {"solid": surface.solid, "source": surface.source, "friction": surface.friction}
        yield context.say(f"contact.{key}", way=surface.sliding or surface.axis, **slots)
    if surface.faces != 1:
        key = "contact.faces-paired" if surface.paired else "contact.faces"
        yield context.say(key, count=surface.faces, origin=context.math(origin))
    if surface.force is not None:
        yield context.say("contact.force-is", force=surface.force, clamping=notation.clamping_words)


def pressure_blocks(context: QuestionContext) -> list[Block]:
    """A paragraph for each surface."""
    return [Paragraph(rich(" ".join(_sentences(one, context)))) for one in context.mechanism.pressures]
