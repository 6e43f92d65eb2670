"""The planets, suns, rings and carriers of a line, drawn above its axis."""

from collections.abc import Sequence

from generator.figures.shapes import Layer
from generator.figures.style import DASHED, GREY, MEDIUM, Pen
from generator.figures.symbols import SLEEVE, STOP, half_width, side_joint
from generator.figures.transmissions.ordering import Order, Station, brackets, spans
from generator.figures.transmissions.parts import RIM, SET_BACK, TICK, tick, toothed
from generator.figures.transmissions.sizes import Sizes
from generator.figures.transmissions.sketch import TrainSketch
from generator.figures.transmissions.train import DrawnStage, Planets, TrainPart

SHORT = 0.8 * SLEEVE
"""The length of a planet's pivot."""
PIVOT_END = SHORT / 2 + STOP
PIVOT_SIDE = half_width("pivot", SHORT)
BRACKET_GAP = 3.0
INWARD_AXIS = 2.0
"""The cost of a bevel planet whose axis points at the main one."""


def side_belt(
    sketch: TrainSketch, stage: DrawnStage, first: complex, second: complex, way: complex, stages: int = 0
) -> None:
    """A belt or a chain seen edge-on; `way` points from the first pulley to the second."""
    radii = sketch.scene.sizes.radii
    start, end = first - way * radii[stage.parts[0]], second + way * radii[stage.parts[1]]
    pen, edge = Pen(GREY, MEDIUM, DASHED if stage.kind == "chain" else ""), 0.95j * way
    sketch.occupy(start - edge, end + edge, stages)
    for side in (edge, -edge):
        sketch.stroke([start + side, end + side], pen, Layer.BACK)


def _pivot(sketch: TrainSketch, planets: Planets, planet: str, centre: complex, way: complex) -> None:
    outer, inner = sketch.scene.pens[planets.carrier], sketch.scene.pens[planet]
    half = way * complex(PIVOT_END, PIVOT_SIDE)
    sketch.occupy(centre - half, centre + half)
    sketch.later(
        lambda drawing, place: side_joint(
            drawing, planets.pivots[planet], place(centre), sketch.at(way), outer, inner, length=SHORT
        )
    )
    if point := planets.pivots[planet].at:
        sketch.label(point, [centre + 1j * way * PIVOT_SIDE, centre - 1j * way * PIVOT_SIDE])


def _parallel(
    sketch: TrainSketch, planets: Planets, order: Order, xs: Sequence[float], hubs: dict[str, float]
) -> None:
    heights = sketch.scene.sizes.heights
    own = [(station, x) for station, x in zip(order, xs, strict=True) if station.planets is planets]
    arm = next(x for station, x in own if station.kind == "arm")
    centres = {part: complex(x, heights.get(part.solid, 0)) for station, x in own for part in station.parts}
    for part, centre in centres.items():
        if part.form != "ring":
            toothed(sketch, part, centre, hubs.get(part.solid, 0))
    for stage in planets.stages:
        if stage.kind in ("belt", "chain"):
            first, second = (centres[part] for part in stage.parts)
            side_belt(sketch, stage, first, second, 1j if second.imag > first.imag else -1j)
    foot = hubs[planets.carrier]
    for planet in sorted(planets.pivots, key=heights.__getitem__):
        centre = complex(arm, heights[planet])
        reach = [arm, *(at.real for part, at in centres.items() if part.solid == planet)]
        sketch.line([complex(min(reach), centre.imag), complex(max(reach), centre.imag)], planet)
        sketch.line([complex(arm, foot), centre - 1j * PIVOT_SIDE], planets.carrier)
        _pivot(sketch, planets, planet, centre, 1)
        foot = centre.imag + PIVOT_SIDE
        ends = [complex(x, centre.imag) for x in sorted(reach[1:], key=lambda x: -abs(x - arm))]
        sketch.number(planet, [*ends, centre + PIVOT_END, centre - PIVOT_END])


def _differential(
    sketch: TrainSketch, planets: Planets, order: Order, xs: Sequence[float], hubs: dict[str, float]
) -> None:
    scene = sketch.scene
    own = [(station, x) for station, x in zip(order, xs, strict=True) if station.planets is planets]
    arm = next(x for station, x in own if station.kind == "arm")
    places = {part: x for station, x in own for part in station.parts}
    wheel, apex = planets.wheels[0], places[planets.wheels[0]]
    for sun in planets.central:
        toothed(sketch, sun, places[sun], hubs[sun.solid], apex)
    centres = {planets.mate(sun): complex(apex, scene.sizes.radii[sun]) for sun in planets.central}
    for part, at in centres.items():
        toothed(sketch, part, at, 0, apex, 1)
    centre = centres[wheel]
    pivot = centres[planets.wheels[-1]] + 1j * (PIVOT_END + 2.5)
    sketch.line([centre, pivot], wheel.solid)
    side = PIVOT_SIDE if arm > apex else -PIVOT_SIDE
    sketch.line(
        [complex(arm, hubs[planets.carrier]), complex(arm, pivot.imag), pivot + side], planets.carrier
    )
    _pivot(sketch, planets, wheel.solid, pivot, 1j)
    top = pivot + 1j * PIVOT_END
    sketch.number(wheel.solid, [top, centre], side)
    if signed := next((stage for stage in planets.stages if stage.sign), None):
        # Bevels turn the same way when they lie on opposite sides of the apex, along their positive axes.
        positive = scene.direction(TrainPart(planets.carrier, wheel.form))
        sun = next(part for part in signed.parts if part in planets.central)
        beyond = (sketch.at(places[sun] - apex) / positive).real > 0
        outward = (signed.sign < 0) == beyond
        sketch.cost += 0 if outward else INWARD_AXIS
        sketch.thin_arrow([top + 0.8j, top + 7j] if outward else [top + 7j, top + 0.8j])
        axis = planets.pivots[wheel.solid].axis
        assert axis
        sketch.label(axis, [top + 5.5j], toward=-side)


def _height(station: Station, sizes: Sizes) -> float:
    """Of what a bracket must pass over there."""
    if station.kind == "plane":
        return max(sizes.heights.get(part.solid, 0) + sizes.radii.get(part, 0) for part in station.parts)
    if station.planets:
        return max(sizes.heights.get(planet, 0) for planet in station.planets.pivots) + PIVOT_SIDE + 3
    return 0


def _teeth(sketch: TrainSketch, ring: TrainPart, x: float) -> complex:
    """Draws a ring's tick, and returns the back of it."""
    tip = complex(x, sketch.scene.sizes.radii[ring])
    tick(sketch, ring.solid, tip, -1j)
    sketch.occupy(tip - TICK, tip + TICK)
    return tip + 1j * SET_BACK


def _rings(sketch: TrainSketch, order: Order, xs: Sequence[float], hubs: dict[str, float]) -> None:
    housing = sketch.scene.train.housing
    for station, x in zip(order, xs, strict=True):
        if station.ring and station.ring.solid == housing:
            back = _teeth(sketch, station.ring, x)
            sketch.support(back, 1j, 4.5)
            sketch.name(station.ring, [back + 2j])
    tops, owners = [_height(station, sketch.scene.sizes) for station in order], brackets(order, housing)
    # The innermost bracket first, since each passes over all that it spans.
    for solid, (first, last) in sorted(spans(owners).items(), key=lambda entry: entry[1][1] - entry[1][0]):
        top = max(tops[first : last + 1]) + RIM
        for station, x, owner in zip(order, xs, owners, strict=True):
            if owner == solid:
                foot = _teeth(sketch, station.ring, x) if station.ring else complex(x, hubs[solid])
                sketch.line([foot, complex(x, top)], solid)
                if station.ring:
                    sketch.name(station.ring, [complex(x, top), foot + 1j], 1j)
        sketch.line([complex(xs[first], top), complex(xs[last], top)], solid)
        tops[first : last + 1] = [top + BRACKET_GAP] * (last + 1 - first)


def draw_planets(sketch: TrainSketch, order: Order, xs: Sequence[float], hubs: dict[str, float]) -> None:
    """`hubs` gives the radius of each solid's shaft: zero unless it is hollow."""
    for planets in dict.fromkeys(station.planets for station in order if station.planets):
        (_differential if planets.bevel else _parallel)(sketch, planets, order, xs, hubs)
    _rings(sketch, order, xs, hubs)
