"""How a statement describes the meshes: all that fixes a ratio or a sign."""

from collections.abc import Iterator

from sympy import Expr, S

from generator.exercises.study import Study
from generator.mechanics.couplings import Coupling
from generator.mechanics.gearing import Planetary, find_coaxial_trains
from generator.mechanics.model import CONVERTERS, Mesh
from generator.mechanics.vectors import Equality


def relative_rate(rate: Expr, solid: str, reference: str, study: Study) -> str:
    """The LaTeX name of a solid's rate seen from another, which is its own symbol if it has one."""
    return study.printer.latex(rate) if rate.is_Symbol else rf"\omega_{{{solid}/{reference}}}"


def coupled_rates(coupling: Coupling, study: Study) -> tuple[str, str]:
    """The LaTeX names of the driving rate and of the driven one."""
    source, carrier = coupling.source, coupling.carrier
    if isinstance(source, Mesh):
        return (
            relative_rate(coupling.driving, source.first, carrier, study),
            relative_rate(coupling.driven, source.second, carrier, study),
        )
    own = source.travel is not None and coupling.driven == source.travel.rate
    sliding = study.printer.latex(coupling.driven) if own else f"V_{{{source.solid}/{carrier}}}"
    return relative_rate(coupling.driving, source.solid, carrier, study), sliding


def _mesh_item(mesh: Mesh, coupling: Coupling, study: Study) -> str:
    sizes = [study.say(f"gears.size-{mesh.measure}", size=size) for size in mesh.sizes]
    slots = {"first": mesh.first, "second": mesh.second, "starts": mesh.sizes[0]}
    text = study.say(f"gears.mesh-{mesh.kind}", one=sizes[0], other=sizes[-1], **slots)
    parts = [text if mesh.module is None else study.say("gears.with-module", mesh=text, module=mesh.module)]
    if mesh.signed and mesh.kind in (*CONVERTERS, "bevel", "worm"):
        driving, driven = map(study.math, coupled_rates(coupling, study))
        parts.append(
            study.say("gears.same-sign" if mesh.sign > 0 else "gears.opposite-signs", a=driving, b=driven)
        )
    return study.say(
        "setting.item", pair=f"{mesh.first}/{mesh.second}", text=study.say("setting.separator").join(parts)
    )


def _origin_items(study: Study) -> Iterator[str]:
    """No slip ties only the rates: a law between positions also needs their common origin."""
    origins = {
        q.position: S.Zero if q.angular else coupling.start
        for coupling in study.regime.constraints.couplings
        for q in study.mechanism.coordinates
        if q.named and coupling.between_rates.residual.has(q.rate)
    }
    if len(origins) > 1 and not study.machine.assembly.linear and not any(origins.values()):
        yield study.say("gears.no-constant", positions=study.listed(origins))
    elif len(origins) > 1:
        yield study.say("gears.origin", values=study.listed(Equality(*origin) for origin in origins.items()))


def _planetary_item(trains: list[Planetary], study: Study) -> str:
    """`trains` share one planet, which may mesh with more than two central wheels."""
    carrier, planet = trains[0].carrier, trains[0].planet
    sides = [side for train in trains for side in (train.first, train.second)]
    wheels = study.listed(dict.fromkeys(f"**{side.wheel}**" for side in sides))
    count = study.mechanism.solids[planet].count
    key = "gears.planetary-one" if count == 1 else "gears.planetary-many"
    key = "gears.countershaft" if trains[0].fixed else key
    text = study.say(key, carrier=carrier, planet=planet, wheels=wheels, count=count)
    unstated = any(side.mesh.measure == "teeth" and side.mesh.module is None for side in sides)
    return f"{text} {study.say('gears.one-module')}" if unstated else text


def mesh_items(study: Study) -> Iterator[str]:
    for coupling in study.regime.constraints.couplings:
        if isinstance(coupling.source, Mesh):
            yield _mesh_item(coupling.source, coupling, study)
    by_planet: dict[str, list[Planetary]] = {}
    for train in find_coaxial_trains(study.kinematics):
        by_planet.setdefault(train.planet, []).append(train)
    for trains in by_planet.values():
        yield _planetary_item(trains, study)
    yield from _origin_items(study)
