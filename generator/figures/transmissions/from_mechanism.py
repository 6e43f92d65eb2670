"""Sorts a mechanism's solids and meshes into trains."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import product

from generator.figures.freedoms import only_slides, only_turns
from generator.figures.symbols import (
    SleeveSymbol,
    symbol_of,
)
from generator.figures.transmissions.train import (
    DrawnStage,
    Form,
    Meshed,
    Planets,
    ShaftLine,
    StageKind,
    Train,
    TrainPart,
    parts_of,
)
from generator.mechanics.couplings import bearing, carrier_of
from generator.mechanics.gearing import find_coaxial_trains
from generator.mechanics.graph import Graph
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import CONVERTERS, Joint, Mechanism, Mesh
from generator.mechanics.symbols import Coordinate

_FORMS: dict[StageKind, tuple[Form, Form]] = {
    "external": ("spur", "spur"),
    "internal": ("spur", "ring"),
    "bevel": ("bevel", "bevel"),
    "worm": ("worm", "worm-wheel"),
    "belt": ("pulley", "pulley"),
    "chain": ("pulley", "pulley"),
    "rack": ("spur", "rack"),
    "carriage": ("pulley", "table"),
    "cable": ("drum", "load"),
    "wheel": ("tyre", "road"),
    "sleeve": ("screw", "table"),
}
_PLANET_MESHES = ("external", "internal", "bevel", "belt", "chain")


def _guided(support: str, mechanism: Mechanism) -> dict[str, Joint]:
    """The solids joined to this one along a fixed axis, whichever of the two the joint names first."""
    return {
        joint.parent if joint.solid == support else joint.solid: joint
        for joint in reversed(mechanism.joints)
        if support in (joint.solid, joint.parent)
        and isinstance(symbol_of(joint), SleeveSymbol)
        and (not joint.type.threaded or joint.travel)
    }


def _mesh_stage(mesh: Mesh, housing: str, kinematics: Kinematics) -> DrawnStage | None:
    """The mesh as seen from this housing, if its wheels are shafts or planets there."""
    mechanism, solids = kinematics.mechanism, (mesh.first, mesh.second)
    shafts, carrier, forms = _guided(housing, mechanism), carrier_of(mesh, kinematics), _FORMS[mesh.kind]
    sign = mesh.sign if mesh.signed else 0
    if carrier == housing:
        if any(solid not in shafts for solid in solids):
            return None
        first = TrainPart(mesh.first, forms[0], mesh.sizes[0])
        if mesh.kind not in CONVERTERS:
            return DrawnStage(mesh.kind, (first, TrainPart(mesh.second, forms[1], mesh.sizes[1])), sign, mesh)
        sign *= 1 if shafts[mesh.second].solid == mesh.second else -1
        return DrawnStage(mesh.kind, (first, TrainPart(mesh.second, forms[1], place=mesh.first)), sign, mesh)
    planets = _guided(carrier, mechanism).keys() - {housing, *shafts}
    if (
        mesh.kind not in _PLANET_MESHES
        or carrier not in shafts
        or bearing(carrier, kinematics) != shafts[carrier]
        or not only_turns(shafts[carrier])
        or not {*solids} <= {housing, *shafts, *planets}
        or not planets & {*solids}
        or (mesh.kind == "internal" and mesh.second in planets)
        or (mesh.kind != "external" and {*solids} <= planets)
    ):
        return None
    first, second = (TrainPart(*entry) for entry in zip(solids, forms, mesh.sizes, strict=True))
    return DrawnStage(mesh.kind, (first, second), sign, mesh, carrier)


def _sleeve_stage(joint: Joint, housing: str, mechanism: Mechanism) -> DrawnStage | None:
    shafts = _guided(housing, mechanism)
    if joint.solid not in shafts or joint.parent not in shafts:
        return None
    screw, nut = sorted((joint.solid, joint.parent), key=lambda solid: only_slides(shafts[solid]))
    if only_slides(shafts[screw]) or not (joint.type.threaded or shafts[screw].type.threaded):
        return None
    return DrawnStage(
        "sleeve", (TrainPart(screw, "screw", place=nut), TrainPart(nut, "table", place=screw)), 0, joint
    )


def _stages(housing: str, pending: list[Mesh | Joint], kinematics: Kinematics) -> list[DrawnStage]:
    found = (
        _mesh_stage(entry, housing, kinematics)
        if isinstance(entry, Mesh)
        else _sleeve_stage(entry, housing, kinematics.mechanism)
        for entry in pending
    )
    return [stage for stage in found if stage]


def _merit(housing: str, stages: list[DrawnStage], mechanism: Mechanism) -> tuple[int, int, bool]:
    """Gears that only ride on a turret are better shown in it than as a stack of planets."""
    known = {housing, *_guided(housing, mechanism)}
    stacked = sum(all(part.solid not in known for part in stage.parts) for stage in stages)
    return len(stages), -stacked, housing == mechanism.frame


def _placed(stage: DrawnStage, place: str) -> DrawnStage:
    first, second = (replace(part, place=place) for part in stage.parts)
    return replace(stage, parts=(first, second))


def _needs_own_plane(stage: DrawnStage, stages: Sequence[DrawnStage], central: set[str]) -> bool:
    """A wheel that meets a sun, a ring and another planet, as in a Ravigneaux train, is drawn twice."""
    wheel = next(part for part in stage.parts if part.solid not in central)
    mates = [other.other(wheel) for other in stages if wheel in other.parts]
    ringed, stacked = any(m.form == "ring" for m in mates), any(m.solid not in central for m in mates)
    return ringed and stacked and stage.kind == "external" and stage.other(wheel).solid in central


def _planet_sets(stages: list[DrawnStage], central: set[str], mechanism: Mechanism) -> list[Planets]:
    carried = [stage for stage in stages if stage.carrier]
    pairs = ([part.solid for part in stage.parts] for stage in carried)
    meshing = Graph((first, second, None) for first, second in pairs if not {first, second} & central)
    sets: list[Planets] = []
    for stage in carried:
        planet = next(part.solid for part in stage.parts if part.solid not in central)
        if stage.carrier and not any(planet in planets.pivots for planets in sets):
            pivots = {name: _guided(stage.carrier, mechanism)[name] for name in meshing.paths_from(planet)}
            own = [other for other in carried if any(part.solid in pivots for part in other.parts)]
            placed = (_placed(s, f"{planet}+" if _needs_own_plane(s, own, central) else planet) for s in own)
            sets.append(Planets(stage.carrier, pivots, tuple(placed)))
    return sets


def _lines(housing: str, stages: list[DrawnStage], mechanism: Mechanism) -> list[ShaftLine]:
    shafts = _guided(housing, mechanism)
    sets = _planet_sets(stages, {housing, *shafts}, mechanism)
    coaxial = Graph(
        (planets.carrier, part.solid, None)
        for planets in sets
        for part in planets.central
        if part.solid != housing
    )
    outer = parts_of([stage for stage in stages if not stage.carrier])
    lines: list[ShaftLine] = []
    for solid in [*(planets.carrier for planets in sets), *(part.solid for part in outer)]:
        if not any(solid in line.guides for line in lines):
            guides = {member: shafts[member] for member in coaxial.paths_from(solid)}
            parts = tuple(part for part in outer if part.solid in guides)
            held = tuple(planets for planets in sets if planets.carrier in guides)
            lines.append(ShaftLine(guides, _index(shafts[solid]), parts, held))
    return lines


def _index(joint: Joint) -> int:
    assert joint.axis
    return joint.axis.index


def _moved_by(coordinates: Iterable[Coordinate | None], shafts: dict[str, Joint]) -> tuple[str, ...]:
    return tuple(
        solid
        for q in coordinates
        for solid, joint in shafts.items()
        if q and q in (joint.angle, joint.travel)
    )


def _is_idle(solid: str, stages: Sequence[DrawnStage], housing: str, mechanism: Mechanism) -> bool:
    """Nothing is on it but one pulley: no other wheel, no motor and no load."""
    marked = [*mechanism.inputs, mechanism.output, *(one.coordinate for one in mechanism.resistances)]
    busy = {*_moved_by(marked, _guided(housing, mechanism)), *(load.solid for load in mechanism.loads)}
    busy |= {stage.carrier for stage in stages if stage.carrier}
    return solid not in busy and sum(part.solid == solid for stage in stages for part in stage.parts) == 1


def _with_idlers(stages: list[DrawnStage], housing: str, mechanism: Mechanism) -> list[DrawnStage]:
    """A belt between equal pulleys, one of which drives a carriage, is the belt that carries it."""
    carriages = (stage for stage in stages if stage.kind == "carriage" and not stage.idler)
    for carriage, belt in product(carriages, stages):
        pulley, table = carriage.parts
        if belt.kind != "belt" or pulley not in belt.parts or belt.other(pulley).size != pulley.size:
            continue
        others = [stage for stage in stages if stage is not carriage]
        for driving, idle in ((pulley, belt.other(pulley)), (belt.other(pulley), pulley)):
            if isinstance(belt.source, Mesh) and _is_idle(idle.solid, others, housing, mechanism):
                whole = replace(carriage, parts=(driving, table), idler=(idle, belt.source))
                kept = [whole if stage is carriage else stage for stage in stages if stage is not belt]
                return _with_idlers(kept, housing, mechanism)
    return stages


def _connected(housing: str, stages: list[DrawnStage], mechanism: Mechanism) -> list[Train]:
    shafts = _guided(housing, mechanism)
    inputs, outputs = _moved_by(mechanism.inputs, shafts), _moved_by([mechanism.output], shafts)
    order = [*inputs, *(part.solid for part in parts_of(stages)), *mechanism.solids]
    lines = sorted(_lines(housing, stages, mechanism), key=lambda line: min(map(order.index, line.guides)))
    between = tuple(stage for stage in stages if not stage.carrier)
    whole = Train(mechanism.frame, housing, tuple(lines), between, inputs, outputs)
    names = {line: str(rank) for rank, line in enumerate(lines)}
    graph = Graph(
        (names[whole.line_of(s.parts[0])], names[whole.line_of(s.parts[1])], s) for s in whole.stages
    )
    trains: list[Train] = []
    for line in lines:
        if not any(line in train.lines for train in trains):
            reached = tuple(lines[int(name)] for name in graph.paths_from(names[line]))
            own = tuple(stage for stage in whole.stages if whole.line_of(stage.parts[0]) in reached)
            trains.append(replace(whole, lines=reached, stages=own))
    return trains


def _aligned(train: Train, kinematics: Kinematics) -> tuple[tuple[Meshed, Meshed], ...]:
    wheels = {(stage.source, part.solid): (stage, part) for stage in train.stages for part in stage.parts}
    ends = (
        [wheels.get((side.mesh, side.wheel)) for side in (coaxial.first, coaxial.second)]
        for coaxial in find_coaxial_trains(kinematics)
        if coaxial.fixed
    )
    return tuple((first, second) for first, second in ends if first and second)


def _in_linkage(joint: Joint, mechanism: Mechanism) -> bool:
    """Whether the geometry holds its travel, so that the linkage's diagram shows it."""
    lengths = (length for link in mechanism.links for _, length in link.vector)
    return any(joint.travel and length.has(joint.travel.position) for length in lengths)


def read_trains(kinematics: Kinematics) -> list[Train]:
    """Empty if the mechanism has neither a mesh nor a screw that its geometry leaves out."""
    mechanism = kinematics.mechanism
    unplaced = [joint for joint in mechanism.joints if joint.at not in mechanism.points]
    pending: list[Mesh | Joint] = [
        *mechanism.meshes,
        *(j for j in unplaced if j.type.threaded or only_turns(j)),
    ]
    trains: list[Train] = []
    while True:
        options = {housing: _stages(housing, pending, kinematics) for housing in mechanism.solids}
        housing = max(options, key=lambda name: _merit(name, options[name], mechanism))
        if not (stages := options[housing]):
            break
        found = _connected(housing, _with_idlers(stages, housing, mechanism), mechanism)
        trains += [replace(train, aligned=_aligned(train, kinematics)) for train in found]
        drawn = [stage.source for stage in stages]
        drawn += [guide for train in trains for line in train.lines for guide in line.guides.values()]
        pending = [entry for entry in pending if entry not in drawn]
    for joint in unplaced:
        if joint.type.threaded and joint.travel and joint in pending and not _in_linkage(joint, mechanism):
            line = ShaftLine({joint.solid: joint}, _index(joint), ())
            trains.append(Train(mechanism.frame, joint.parent, (line,), ()))
    return sorted(trains, key=lambda train: len(kinematics.chain(train.housing, mechanism.frame)))
