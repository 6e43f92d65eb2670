"""How a statement describes the meshes: all that fixes a ratio or a sign."""

from collections.abc import Iterator

from sympy import Expr, S

from generator.exercises.description.labels import point_label
from generator.exercises.working.context import QuestionContext
from generator.mechanics.couplings import Coupling
from generator.mechanics.gearing import Planetary, find_coaxial_trains
from generator.mechanics.mechanism import CONVERTERS, Mesh
from generator.mechanics.vectors import Equality


def relative_rate(rate: Expr, solid: str, reference: str, context: QuestionContext) -> str:
    """The LaTeX name of a solid's rate seen from another, which is its own symbol if it has one."""
    return context.printer.latex(rate) if rate.is_Symbol else rf"\omega_{{{solid}/{reference}}}"


def coupled_rates(coupling: Coupling, context: QuestionContext) -> tuple[str, str]:
    """The LaTeX names of the driving rate and of the driven one."""
    source, carrier = coupling.source, coupling.carrier
    if isinstance(source, Mesh):
        return (
            relative_rate(coupling.driving, source.first, carrier, context),
            relative_rate(coupling.driven, source.second, carrier, context),
        )
    own = source.travel is not None and coupling.driven == source.travel.rate
    sliding = context.printer.latex(coupling.driven) if own else f"V_{{{source.solid}/{carrier}}}"
    return relative_rate(coupling.driving, source.solid, carrier, context), sliding


def _mesh_item(mesh: Mesh, coupling: Coupling, context: QuestionContext) -> str:
    sizes = [context.say(f"gears.size-{mesh.measure}", size=size) for size in mesh.sizes]
    slots = {"first": mesh.first, "second": mesh.second, "starts": mesh.sizes[0]}
    text = context.say(f"gears.mesh-{mesh.kind}", one=sizes[0], other=sizes[-1], **slots)
    parts = [text if mesh.module is None else context.say("gears.with-module", mesh=text, module=mesh.module)]
    if mesh.at:
        parts.append(context.say("setting.pitch-point", point=context.math(point_label(mesh.at))))
    if mesh.pressure is not None:
        parts.append(
            context.say("setting.pressure-angle", angle=context.math(context.printer.angle(mesh.pressure)))
        )
    if mesh.helix != 0:
        left = mesh.helix.could_extract_minus_sign()
        angle = context.math(context.printer.angle(-mesh.helix if left else mesh.helix))
        hand = context.say(f"setting.hand-{'left' if left else 'right'}")
        parts.append(context.say("setting.helix", angle=angle, hand=hand, wheel=mesh.first))
    if mesh.signed and mesh.kind in (*CONVERTERS, "bevel", "worm"):
        driving, driven = map(context.math, coupled_rates(coupling, context))
        parts.append(
            context.say("gears.same-sign" if mesh.sign > 0 else "gears.opposite-signs", a=driving, b=driven)
        )
    return context.say(
        "setting.item", pair=f"{mesh.first}/{mesh.second}", text=context.say("setting.separator").join(parts)
    )


def _origin_items(context: QuestionContext) -> Iterator[str]:
    """No slip ties only the rates: a law between positions also needs their common origin."""
    origins = {
        q.position: S.Zero if q.angular else coupling.start
        for coupling in context.situation.constraints.couplings
        for q in context.mechanism.coordinates
        if q.named and coupling.between_rates.residual.has(q.rate)
    }
    if len(origins) > 1 and not context.model.assembly.linear and not any(origins.values()):
        yield context.say("gears.no-constant", positions=context.listed(origins))
    elif len(origins) > 1:
        yield context.say(
            "gears.origin", values=context.listed(Equality(*origin) for origin in origins.items())
        )


def _planetary_item(trains: list[Planetary], context: QuestionContext) -> str:
    """`trains` share one planet, which may mesh with more than two central wheels."""
    carrier, planet = trains[0].carrier, trains[0].planet
    sides = [side for train in trains for side in (train.first, train.second)]
    wheels = context.listed(dict.fromkeys(f"**{side.wheel}**" for side in sides))
    count = context.mechanism.solids[planet].count
    key = "gears.planetary-one" if count == 1 else "gears.planetary-many"
    key = "gears.countershaft" if trains[0].fixed else key
    text = context.say(key, carrier=carrier, planet=planet, wheels=wheels, count=count)
    unstated = any(side.mesh.measure == "teeth" and side.mesh.module is None for side in sides)
    return f"{text} {context.say('gears.one-module')}" if unstated else text


def mesh_items(context: QuestionContext) -> Iterator[str]:
    for coupling in context.situation.constraints.couplings:
        if isinstance(coupling.source, Mesh):
            yield _mesh_item(coupling.source, coupling, context)
    by_planet: dict[str, list[Planetary]] = {}
    for train in find_coaxial_trains(context.kinematics):
        by_planet.setdefault(train.planet, []).append(train)
    for trains in by_planet.values():
        yield _planetary_item(trains, context)
    yield from _origin_items(context)
