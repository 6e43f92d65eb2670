"""The sketch of one line: from the side, station by station, or along its axis, as circles."""

import math
from collections.abc import Sequence

from sympy import Symbol

from generator.figures.drawing import Layer
from generator.figures.plane import arc_points
from generator.figures.style import THIN, WHITE, Pen
from generator.figures.symbols import RADIUS, SLEEVE, STOP, end_joint, half_width, side_joint
from generator.figures.transmissions.ordering import Order, Station, nesting
from generator.figures.transmissions.parts import RING_DEPTH, WORM_END, draw_part, half_length
from generator.figures.transmissions.planets import PIVOT_END, draw_planets
from generator.figures.transmissions.sketch import Port, Scene, Sketch
from generator.figures.transmissions.train import Line, Part
from generator.mechanics.model import Joint
from generator.mechanics.symbols import Coordinate

WALL = 1.5
"""From a shaft to the hollow one round it."""
GAP = 2.2
WHEEL_GAP = 8.5
"""Between two wheels: room for a name."""
STEM = 2.8
STUB = 7.0
"""How far a shaft that leads out of the train goes beyond its bearing."""
GROUND_WITHIN = 8.0
"""A wheel of this radius has room inside for the frame's symbol."""


def _half(station: Station, scene: Scene) -> float:
    if station.kind == "part":
        part = station.parts[0]
        if part.form not in ("rack", "road"):
            return half_length(part)
        wheel = next(stage.parts[0] for stage in scene.train.stages if part in stage.parts)
        return max(half_length(part), scene.sizes.radii[wheel] + 4)
    if station.kind == "arm" and station.planets and not station.planets.bevel:
        return PIVOT_END
    return {"bearing": SLEEVE / 2 + STOP, "anchor": 2.6, "plane": 1.4}.get(station.kind, 0.6)


def _positions(order: Order, scene: Scene, stretch: float) -> list[float]:
    xs = [0.0]
    for rank, (before, after) in enumerate(zip(order, order[1:], strict=False)):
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


def _shown(coordinate: Coordinate) -> Symbol:
    return coordinate.position if coordinate.named else coordinate.rate


def _bearing(sketch: Sketch, solid: str, guide: Joint, x: float, hub: float, positive: float) -> None:
    scene = sketch.scene
    outer, inner = scene.pens[scene.train.housing], scene.pens[solid]
    side, end = hub + half_width(guide.kind), SLEEVE / 2 + STOP
    sketch.occupy(complex(x - end, -side), complex(x + end, side))
    if hub:
        sketch.rectangle(x, complex(SLEEVE / 2, side - 0.5), scene.train.housing, WHITE)
        for sign in (1, -1):
            sketch.stroke([complex(x - end, sign * hub), complex(x + end, sign * hub)], inner, Layer.MARKS)
            for stop in (x - end, x + end):
                sketch.stroke([complex(stop, sign * hub), complex(stop, sign * (side - 0.5))], inner)
    else:
        left = bool(guide.pitch is not None and guide.pitch.could_extract_minus_sign())
        sketch.later(
            lambda drawing, place: side_joint(
                drawing, guide.kind, place(x), positive * sketch.along, outer, inner, left_hand=left
            )
        )
    sketch.support(complex(x, -side + 0.5 * bool(hub)), -1j, STEM)
    if guide.at:
        sketch.label(guide.at, [complex(x, side)], toward=1j)
    if guide.pitch is not None:
        sketch.label(abs(guide.pitch), [complex(x, side)], toward=1j)
    if guide.kind == "slider" and guide.travel and guide.solid == solid:
        arrow = [complex(x - 3.5 * positive, side + 2), complex(x + 4 * positive, side + 2)]
        sketch.occupy(*arrow)
        sketch.later(lambda drawing, place: drawing.arrow(map(place, arrow), Pen(width=THIN)))
        sketch.label(_shown(guide.travel), [complex(x, side + 2), arrow[1]], toward=1j)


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
    sketch.label(_shown(guide.angle), [complex(x, 2.9), complex(x, -2.9)], toward=1j)


def _shaft(sketch: Sketch, solid: str, start: float, end: float, hub: float, parts: Sequence[Part]) -> None:
    """The stretch that is a rack, a road or a thread has taken its room already, and shares it."""
    shared = [
        part
        for part in parts
        if part.solid == solid and part.form in ("rack", "road", "screw", "table", "load", "drum")
    ]
    stages = sum(sketch.scene.bits(part) for part in shared)
    stages |= sum(sketch.scene.bits(part) for part in parts if part.form in ("pulley", "worm"))
    sketch.occupy(complex(start, -hub), complex(end, hub), stages)
    for level in {hub, -hub}:
        sketch.stroke([complex(start, level), complex(end, level)], sketch.scene.pens[solid])


def side_sketch(
    scene: Scene, line: Line, order: Order, along: complex, across: complex, stretch: float
) -> Sketch:
    sketch = Sketch(scene, along, across)
    positive = (scene.page.direction(scene.axes[line]) / along).real
    xs, depths = _positions(order, scene, stretch), nesting([station.solid for station in order])
    assert depths is not None
    hubs = {solid: WALL * depth for solid, depth in depths.items()}
    reaches: dict[str, list[float]] = {solid: [] for solid in hubs}
    parts = [station.parts[0] for station in order if station.kind == "part"]
    for rank, (station, x) in enumerate(zip(order, xs, strict=True)):
        if (solid := station.solid) is None:
            continue
        if station.kind == "part":
            facing, half = _facing(order, rank), _half(station, scene)
            reaches[solid] += draw_part(sketch, station.parts[0], x, facing, hubs[solid], half)
        elif station.kind == "bearing":
            _bearing(sketch, solid, line.guides[solid], x, hubs[solid], positive)
            reaches[solid] += [x - SLEEVE / 2 - STOP, x + SLEEVE / 2 + STOP]
            _cross_bearing(sketch, order, hubs, solid, x)
        else:
            reaches[solid].append(x)
            if station.kind == "anchor":
                sketch.support(complex(x, -hubs[solid]), -1j, STEM + 2, solid)
    for rank, way in ((0, -1), (-1, 1)):
        solid = order[rank].solid
        if solid and order[rank].kind == "bearing":
            leads_out = not line.slides and (
                line.planets or sum(map(int.bit_count, map(scene.bits, parts))) < 2
            )
            edge = xs[rank] + way * (SLEEVE / 2 + STOP)
            reaches[solid].append(edge + way * (STUB if leads_out else 1.5))
            if leads_out:
                _spin(sketch, line.guides[solid], solid, edge + way * (STUB - 3), positive)
    if any(station.planets for station in order):
        draw_planets(sketch, order, xs, hubs)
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
                ends = [complex(x + way * (SLEEVE / 2 + STOP), level) for way in (-1, 1)]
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
                    places += [complex(x, side * max(radii[part] - 2.5, 4)) for side in (-1, 1)]
                elif part.form in ("load", "table"):
                    places += [complex(x, side * (4.5 if part.form == "load" else 1.6)) for side in (1, -1)]
    ends = [] if hub else [min(reach), max(reach)]
    return [*places, *ends, *(complex(x, side * hub) for x in reach for side in (1, -1))]


def end_radius(part: Part, scene: Scene) -> float:
    return WORM_END if part.form == "worm" else scene.sizes.radii[part]


def end_sketch(scene: Scene, line: Line, parts: Sequence[Part], way: complex) -> Sketch:
    """The wheels of one solid round its pivot, whose support leaves along `way`."""
    sketch, solid = Sketch(scene, way, 1j * way), parts[0].solid
    guide, pen = line.guides[solid], scene.pens[solid]
    radii = sorted(end_radius(part, scene) for part in parts)
    stages = sum(scene.bits(part) for part in parts)
    sketch.occupy(-radii[-1] * (1 + 1j), radii[-1] * (1 + 1j), stages)
    for part in parts:
        radius = end_radius(part, scene)
        sketch.ports[part] = Port(0, 0, radii[-1])
        sketch.later(lambda drawing, place, radius=radius: drawing.circle(place(0), radius, pen))  # type: ignore[misc]
        sketch.name(part, [radius * 1j ** (step / 2) / way for step in (3, 1, 5, 7, 2, 0, 4, 6)])
    spoke = -(1j**0.5)
    sketch.stroke([RADIUS * spoke, radii[-1] * spoke], pen)
    outer = scene.pens[scene.train.housing]
    sketch.later(lambda drawing, place: end_joint(drawing, guide.kind, place(0), outer, pen))
    foot = RADIUS + STEM
    for radius in radii:
        foot = max(foot, radius + 2.2) if radius < foot + GROUND_WITHIN - RADIUS - STEM else foot
    sketch.support(RADIUS, 1, foot - RADIUS)
    if guide.at:
        sketch.label(guide.at, [RADIUS * 1j**step for step in (1, 3, 2)])
    if solid == scene.train.frame:
        sketch.support(-radii[-1], -1, STEM, solid)
    else:
        sketch.number(solid, [radii[-1] * 1j ** (step / 2) / way for step in (1, 3, 7, 5, 2, 0, 4, 6)])
    return sketch
