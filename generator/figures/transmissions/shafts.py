"""The sketch of a line seen from the side, station by station."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from sympy import Symbol

from generator.figures.plane import arc_points
from generator.figures.shapes import Layer
from generator.figures.style import THIN, WHITE, Pen
from generator.figures.symbols import SLEEVE, STOP, half_width, side_joint
from generator.figures.transmissions.ordering import Order, Station, nesting
from generator.figures.transmissions.parts import RING_DEPTH, draw_part, half_length
from generator.figures.transmissions.planets import PIVOT_END, draw_planets
from generator.figures.transmissions.sketch import STEM, Scene, Sketch
from generator.figures.transmissions.train import Line, Part
from generator.mechanics.model import Joint
from generator.mechanics.symbols import Coordinate

WALL = 1.5
"""From a shaft to the hollow one round it."""
GAP = 2.2
WHEEL_GAP = 8.5
"""Between two wheels: room for a name."""
BEARING = SLEEVE / 2 + STOP
"""From the middle of a pivot to its stops."""
STUB = 7.0
"""How far a shaft that leads out of the train goes beyond its bearing."""


_MET_ON_THE_AXIS = ("rack", "road", "screw", "table", "load", "drum", "pulley", "worm")
"""Parts whose mate, belt or cable comes close to the shaft itself."""


class Shape(NamedTuple):
    order: Order
    xs: Sequence[float]
    hubs: dict[str, float]
    """The radius of each solid's shaft: zero unless it is hollow."""
    positive: float
    """1 if the sketch runs along the positive axis, else -1."""


def _half(station: Station, scene: Scene) -> float:
    if station.kind == "part":
        part = station.parts[0]
        if part.form not in ("rack", "road"):
            return half_length(part)
        wheel = next(stage.parts[0] for stage in scene.train.stages if part in stage.parts)
        return max(half_length(part), scene.sizes.radii[wheel] + 4)
    if station.kind == "arm" and station.planets and not station.planets.bevel:
        return PIVOT_END
    return {"bearing": BEARING, "anchor": 2.6, "plane": 1.4}.get(station.kind, 0.6)


def _positions(order: Order, scene: Scene, stretch: float) -> list[float]:
    xs = [0.0]
    for rank, (before, after) in enumerate(pairwise(order)):
        step = _half(before, scene) + _half(after, scene) + GAP
        if "pin" in (before.kind, after.kind) and "plane" in (before.kind, after.kind):
            step = scene.sizes.radii[(before if before.kind == "pin" else after).parts[0]]
        elif "pin" in (before.kind, after.kind):
            step = scene.sizes.radii[(before if before.kind == "pin" else after).parts[0]] + 4
        else:
            step = max(step, WHEEL_GAP) if "bearing" not in (before.kind, after.kind) else step
            for station, facing in ((before, _facing(order, rank)), (after, -_facing(order, rank + 1))):
                step += RING_DEPTH * (
                    station.kind == "part" and station.parts[0].form == "ring" and facing < 0
                )
            step += stretch * ("part" in (before.kind, after.kind))
        xs.append(xs[-1] + step)
    return xs


def _facing(order: Order, rank: int) -> int:
    return 1 if 2 * rank >= len(order) - 1 else -1


def symbol_of(coordinate: Coordinate) -> Symbol:
    return coordinate.position if coordinate.named else coordinate.rate


def _bearing(sketch: Sketch, solid: str, guide: Joint, x: float, hub: float, positive: float) -> None:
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
        left = bool(guide.pitch is not None and guide.pitch.could_extract_minus_sign())
        sketch.later(
            lambda drawing, place: side_joint(
                drawing, guide.kind, place(x), positive * sketch.along, outer, inner, left_hand=left
            )
        )
    sketch.support(complex(x, -side), -1j, STEM)
    if guide.at:
        sketch.label(guide.at, [complex(x, side)], toward=1j)
    if guide.pitch is not None:
        sketch.label(abs(guide.pitch), [complex(x, side)], toward=1j)
    if guide.kind == "slider" and guide.travel:
        arrow = [complex(x - 3.5 * positive, side + 2), complex(x + 4 * positive, side + 2)]
        sketch.occupy(arrow[0], arrow[1])
        sketch.later(lambda drawing, place: drawing.arrow(map(place, arrow), Pen(width=THIN)))
        sketch.label(symbol_of(guide.travel), [complex(x, side + 2), arrow[1]], toward=1j)


def _spin(sketch: Sketch, guide: Joint, solid: str, x: float, positive: float) -> None:
    """An arrow that passes in front of the shaft, the way that counts as positive."""
    if not guide.angle or guide.solid != solid:
        return
    front = positive * (-1 if sketch.across == 1j * sketch.along else 1)
    loop = [
        complex(x + 0.4 * p.real, front * p.imag) for p in arc_points(0, 2.9, -0.85 * math.pi, 0.72 * math.pi)
    ]
    sketch.occupy(complex(x - 1.2, -2.9), complex(x + 1.2, 2.9))
    sketch.later(lambda drawing, place: drawing.arrow(map(place, loop), Pen(width=THIN), Layer.MARKS, 1.6))
    sketch.label(symbol_of(guide.angle), [complex(x, 2.9), complex(x, -2.9)], toward=1j)


def _shaft(sketch: Sketch, solid: str, start: float, end: float, hub: float, parts: Sequence[Part]) -> None:
    stages = sum(sketch.scene.bits(part) for part in parts if part.form in _MET_ON_THE_AXIS)
    sketch.occupy(complex(start, -hub), complex(end, hub), stages)
    for level in {hub, -hub}:
        sketch.stroke([complex(start, level), complex(end, level)], sketch.scene.pens[solid])


def leads_out(line: Line, scene: Scene) -> bool:
    """Whether a motor or a load must be on it, whichever the exercise calls its input."""
    return not line.slides and bool(
        line.planets or sum(scene.bits(part).bit_count() for part in line.parts) < 2
    )


def _station(sketch: Sketch, line: Line, shape: Shape, rank: int, solid: str) -> Sequence[float]:
    """Draws what a solid has at one station, planets aside, and returns where its shaft must reach."""
    order, xs, hubs, positive = shape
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
    reach = [x - BEARING, x + BEARING]
    for way in (way for way, end in ((-1, 0), (1, len(order) - 1)) if rank == end):
        free = leads_out(line, sketch.scene)
        reach.append(x + way * (BEARING + (STUB if free else 1.5)))
        if free:
            _spin(sketch, line.guides[solid], solid, reach[-1] - 3 * way, positive)
    return reach


def side_sketch(
    scene: Scene, line: Line, order: Order, along: complex, across: complex, stretch: float
) -> Sketch:
    """Planets go on the side that `across` points to, and supports on the other."""
    sketch, depths = Sketch(scene, along, across), nesting([station.solid for station in order])
    assert depths is not None
    xs, hubs = _positions(order, scene, stretch), {solid: WALL * depth for solid, depth in depths.items()}
    shape = Shape(order, xs, hubs, (scene.page.direction(scene.axes[line]) / along).real)
    reaches: dict[str, list[float]] = {solid: [] for solid in hubs}
    for rank, station in enumerate(order):
        if station.solid:
            reaches[station.solid] += _station(sketch, line, shape, rank, station.solid)
    if any(station.planets for station in order):
        draw_planets(sketch, order, xs, hubs)
    parts = [station.parts[0] for station in order if station.kind == "part"]
    for solid, reach in reaches.items():
        _shaft(sketch, solid, min(reach), max(reach), hubs[solid], parts)
        if solid not in (scene.train.housing, scene.train.frame):
            sketch.number(solid, _number_places(order, xs, solid, reach, hubs[solid], scene))
    return sketch


def _cross_bearing(sketch: Sketch, order: Order, hubs: dict[str, float], solid: str, x: float) -> None:
    """A hollow shaft's bearing is drawn over those inside it, which must show through."""
    owners = [station.solid for station in order]
    rank = owners.index(solid)
    for inner, hub in hubs.items():
        if hub < hubs[solid] and inner in owners[:rank] and inner in owners[rank:]:
            for level in {hub, -hub}:
                ends = [complex(x + way * BEARING, level) for way in (-1, 1)]
                sketch.stroke(ends, sketch.scene.pens[inner], Layer.MARKS)


def _number_places(
    order: Order, xs: Sequence[float], solid: str, reach: Sequence[float], hub: float, scene: Scene
) -> list[complex]:
    """On the solid's most open lines first."""
    radii, places = scene.sizes.radii, []
    for station, x in zip(order, xs, strict=True):
        if station.solid == solid and station.kind in ("web", "arm"):
            places += [complex(x, hub + 6), complex(x, hub + 9)]
        elif station.solid == solid and station.kind != "bearing":
            for part in (part for part in station.parts if part.solid == solid):
                if part.form in ("spur", "pulley", "bevel", "worm-wheel"):
                    places += [complex(x, side * max(radii[part] / 2, hub + 3)) for side in (-1, 1)]
                elif part.form in ("load", "table"):
                    places += [complex(x, side * (4.5 if part.form == "load" else 1.6)) for side in (1, -1)]
    ends: list[complex] = [] if hub else [min(reach), max(reach)]
    if any(station.solid == solid and station.kind in ("web", "arm") for station in order) or any(
        part.form in ("load", "table") for station in order for part in station.parts
    ):
        places, ends = ends, places
    return [*ends, *places, *(complex(x, side * hub) for x in reach for side in (1, -1))]
