"""The sketch of a line seen from the side, station by station."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from generator.figures.efforts import FORCE_LENGTH
from generator.figures.freedoms import only_slides
from generator.figures.shapes import Layer
from generator.figures.style import WHITE
from generator.figures.symbols import SLEEVE, STOP, half_width, side_joint
from generator.figures.transmissions.loads import Effort
from generator.figures.transmissions.marks import (
    EFFORT_ROOM,
    mark_force,
    mark_on_shaft,
    mark_spin,
    mark_travel,
)
from generator.figures.transmissions.ordering import Order, Station, nesting
from generator.figures.transmissions.parts import BLOCK_HALF_WIDTHS, RING_DEPTH, draw_part, half_length
from generator.figures.transmissions.planets import PIVOT_END, draw_planets
from generator.figures.transmissions.sizes import WHEEL_GAP
from generator.figures.transmissions.sketch import STEM, TrainScene, TrainSketch
from generator.figures.transmissions.train import ShaftLine, TrainPart
from generator.mechanics.mechanism import Joint

WALL = 1.5
"""From a shaft to the hollow one round it."""
GAP = 2.2
BEARING = SLEEVE / 2 + STOP
"""From the middle of a pivot to its stops."""
STUB = 7.0
"""How far a shaft that leads out of the train goes beyond its bearing."""


_MET_ON_THE_AXIS = ("rack", "road", "screw", "table", "load", "drum", "pulley", "worm")
"""Parts whose mate, belt or cable comes close to the shaft itself."""


class _Stations(NamedTuple):
    """An order, measured."""

    order: Order
    xs: Sequence[float]
    hubs: dict[str, float]
    """The radius of each solid's shaft: zero unless it is hollow."""
    positive: float
    """1 if the sketch runs along the positive axis, else -1."""


def _half(station: Station, scene: TrainScene) -> float:
    if station.kind == "part":
        part = station.parts[0]
        if part.form not in ("rack", "road"):
            return half_length(part)
        wheel = next(stage.parts[0] for stage in scene.train.stages if part in stage.parts)
        return max(half_length(part), scene.sizes.radii[wheel] + 4)
    if station.kind == "arm" and station.planets and not station.planets.bevel:
        return PIVOT_END
    return {"bearing": BEARING, "anchor": 2.6, "plane": 1.4}.get(station.kind, 0.6)


def _facing(order: Order, rank: int) -> int:
    """Towards the nearer end of the line."""
    return 1 if 2 * rank >= len(order) - 1 else -1


def _shaft_efforts(guide: Joint, scene: TrainScene) -> list[Effort]:
    return [effort for effort in scene.loads.efforts[guide] if effort.kind != "force"]


def _overhang(order: Order, rank: int, way: int, line: ShaftLine, scene: TrainScene) -> float:
    """The room that a station needs on one side only: for a ring, a bearing's efforts or a bevel planet."""
    station, outward = order[rank], way == _facing(order, rank)
    if station.kind == "bearing" and station.solid and outward:
        return EFFORT_ROOM * len(_shaft_efforts(line.guides[station.solid], scene))
    if (
        station.kind == "plane"
        and station.planets
        and station.planets.bevel
        and order[rank + way].kind != "plane"
    ):
        # The planet's other wheel may reach beyond this sun.
        radii, planets = scene.sizes.radii, station.planets
        return radii[planets.wheels[-1]] - radii[planets.mate(station.parts[0])]
    return RING_DEPTH if station.kind == "part" and station.parts[0].form == "ring" and not outward else 0


def _from_pin(pin: Station, other: Station, scene: TrainScene) -> float:
    """A bevel sun touches its wheel of the planet; anything else clears them all."""
    if other.kind == "plane" and other.planets and other.planets is pin.planets:
        return scene.sizes.radii[other.planets.mate(other.parts[0])]
    return max(scene.sizes.radii[wheel] for wheel in pin.parts) + 4


def _positions(order: Order, line: ShaftLine, scene: TrainScene, stretch: float) -> list[float]:
    xs = [0.0]
    for rank, (before, after) in enumerate(pairwise(order)):
        kinds = before.kind, after.kind
        if "pin" in kinds:
            step = _from_pin(*((before, after) if before.kind == "pin" else (after, before)), scene)
        else:
            step = _half(before, scene) + _half(after, scene) + GAP
            step = step if "bearing" in kinds else max(step, WHEEL_GAP)
            step += _overhang(order, rank, 1, line, scene) + _overhang(order, rank + 1, -1, line, scene)
            step += stretch if "part" in kinds else 0
        xs.append(xs[-1] + step)
    return xs


def _bearing(sketch: TrainSketch, solid: str, guide: Joint, x: float, hub: float, positive: float) -> None:
    scene = sketch.scene
    outer, inner = scene.pens[scene.train.housing], scene.pens[solid]
    side, end = hub + half_width(guide.kind), BEARING
    sketch.occupy(complex(x - end, -side), complex(x + end, side))
    if hub:
        sketch.rectangle(x, complex(SLEEVE / 2, side), scene.train.housing, WHITE)
        for sign in (1, -1):
            sketch.stroke([complex(x - end, sign * hub), complex(x + end, sign * hub)], inner, Layer.MARKS)
            for stop in (x - end, x + end):
                sketch.stroke([complex(stop, sign * hub), complex(stop, sign * (side - 0.3))], inner)
    else:
        sketch.later(
            lambda drawing, place: side_joint(drawing, guide, place(x), positive * sketch.along, outer, inner)
        )
    sketch.support(complex(x, -side), -1j, STEM)
    if guide.at:
        sketch.label(guide.at, [complex(x, side)], toward=1j)
    if guide.pitch is not None:
        sketch.label(abs(guide.pitch), [complex(x, side)], toward=1j)
    if only_slides(guide) and guide.travel:
        mark_travel(sketch, guide.travel, complex(x, side + 2), positive * scene.sense(solid, guide))


def _shaft(
    sketch: TrainSketch, solid: str, start: float, end: float, hub: float, parts: Sequence[TrainPart]
) -> None:
    stages = sum(sketch.scene.bits(part) for part in parts if part.form in _MET_ON_THE_AXIS)
    sketch.occupy(complex(start, -hub), complex(end, hub), stages)
    for level in {hub, -hub}:
        sketch.stroke([complex(start, level), complex(end, level)], sketch.scene.pens[solid])


def leads_out(line: ShaftLine, scene: TrainScene) -> bool:
    """Whether a motor or a load must be on it, whichever the exercise calls its input."""
    return not line.slides and bool(
        line.planets or sum(scene.bits(part).bit_count() for part in line.parts) < 2
    )


def _beyond_bearing(
    sketch: TrainSketch, line: ShaftLine, stations: _Stations, rank: int, solid: str
) -> float:
    """Marks the efforts and the motion on a bearing's outer side, and returns where the shaft ends."""
    order, xs, hubs, positive = stations
    scene, guide, way = sketch.scene, line.guides[solid], _facing(order, rank)
    end, is_last = xs[rank] + way * BEARING, rank in (0, len(order) - 1)
    for effort in _shaft_efforts(guide, scene):
        mark_on_shaft(sketch, effort, end + way * (EFFORT_ROOM / 2 + 1), hubs[solid], positive)
        end += way * EFFORT_ROOM
    if is_last and leads_out(line, scene):
        end += way * STUB
        if guide.angle and solid != scene.train.frame:
            mark_spin(sketch, guide.angle, end - 3 * way, positive * scene.sense(solid, guide))
    elif is_last:
        end += way * 1.5
    forces = [effort for effort in scene.loads.efforts[guide] if effort.kind == "force"]
    for count, force in enumerate(forces):
        if solid == scene.train.frame:
            # It pushes the vehicle, whose stem is on the side of the supports.
            middle = complex(xs[rank] + way * (FORCE_LENGTH / 2 + 0.5), -6 - EFFORT_ROOM * count)
        elif is_last:
            middle = end + way * (0.6 + FORCE_LENGTH / 2 + (FORCE_LENGTH + 2) * count)
        else:
            middle = complex(xs[rank], 11 + EFFORT_ROOM * count)
        mark_force(sketch, force, middle, positive)
    return end


def _station(
    sketch: TrainSketch, line: ShaftLine, stations: _Stations, rank: int, solid: str
) -> Sequence[float]:
    """Draws what a solid has at one station, planets aside, and returns where its shaft must reach."""
    order, xs, hubs, positive = stations
    station, x, hub = order[rank], xs[rank], hubs[solid]
    if station.kind == "part":
        return draw_part(sketch, station.parts[0], x, _facing(order, rank), hub, _half(station, sketch.scene))
    if station.kind == "anchor":
        sketch.support(complex(x, -hub), -1j, STEM + 2, solid)
    elif station.kind in ("web", "arm") and hub:
        sketch.line([complex(x, -hub), complex(x, -hub - 2)], solid)
    if station.kind != "bearing":
        return [x]
    _bearing(sketch, solid, line.guides[solid], x, hub, positive)
    _cross_bearing(sketch, order, hubs, solid, x)
    reach = [x - BEARING, x + BEARING, _beyond_bearing(sketch, line, stations, rank, solid)]
    if len(order) == 1:
        reach.append(x - BEARING - STUB)
    return reach


def side_sketch(
    scene: TrainScene, line: ShaftLine, order: Order, along: complex, across: complex, stretch: float
) -> TrainSketch:
    """Planets go on the side that `across` points to, and supports on the other."""
    sketch, depths = TrainSketch(scene, along, across), nesting([station.solid for station in order])
    assert depths is not None
    xs, hubs = (
        _positions(order, line, scene, stretch),
        {solid: WALL * depth for solid, depth in depths.items()},
    )
    stations = _Stations(order, xs, hubs, (scene.page.direction(scene.axes[line]) / along).real)
    reaches: dict[str, list[float]] = {solid: [] for solid in hubs}
    for rank, station in enumerate(order):
        if station.solid:
            reaches[station.solid] += _station(sketch, line, stations, rank, station.solid)
    if any(station.planets for station in order):
        draw_planets(sketch, order, xs, hubs)
    parts = [station.parts[0] for station in order if station.kind == "part"]
    for solid, reach in reaches.items():
        _shaft(sketch, solid, min(reach), max(reach), hubs[solid], parts)
        if solid not in (scene.train.housing, scene.train.frame):
            sketch.number(solid, _number_places(stations, solid, reach, scene))
    return sketch


def _cross_bearing(sketch: TrainSketch, order: Order, hubs: dict[str, float], solid: str, x: float) -> None:
    """A hollow shaft's bearing is drawn over those inside it, which must show through."""
    owners = [station.solid for station in order]
    rank = owners.index(solid)
    for inner, hub in hubs.items():
        if hub < hubs[solid] and inner in owners[:rank] and inner in owners[rank:]:
            for level in {hub, -hub}:
                ends = [complex(x + way * BEARING, level) for way in (-1, 1)]
                sketch.stroke(ends, sketch.scene.pens[inner], Layer.MARKS)


def _places_on_part(part: TrainPart, x: float, hub: float, scene: TrainScene) -> list[complex]:
    if part.form in ("spur", "pulley", "bevel", "worm-wheel"):
        return [complex(x, side * max(scene.sizes.radii[part] / 2, hub + 3)) for side in (-1, 1)]
    if part.form in BLOCK_HALF_WIDTHS:
        return [complex(x, side * BLOCK_HALF_WIDTHS[part.form]) for side in (1, -1)]
    return []


def _number_places(
    stations: _Stations, solid: str, reach: Sequence[float], scene: TrainScene
) -> list[complex]:
    """On the solid's most open lines first: an arm, a web or a block, else the ends of its shaft."""
    hub, is_open = (
        stations.hubs[solid],
        any(p.form in BLOCK_HALF_WIDTHS for s in stations.order for p in s.parts),
    )
    places: list[complex] = []
    for station, x in zip(stations.order, stations.xs, strict=True):
        if station.solid == solid and station.kind in ("web", "arm"):
            places += [complex(x, hub + 6), complex(x, hub + 9)]
            is_open = True
        elif station.solid == solid:
            own = (part for part in station.parts if part.solid == solid)
            places += [place for part in own for place in _places_on_part(part, x, hub, scene)]
    ends: list[complex] = [] if hub else [min(reach), max(reach)]
    beside = [complex(x, side * hub) for x in reach for side in (1, -1)]
    return [*places, *ends, *beside] if is_open else [*ends, *places, *beside]
