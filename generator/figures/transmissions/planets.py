"""The planets, suns, rings and carriers of a line, drawn above its axis."""

from collections.abc import Sequence

from generator.figures.shapes import Layer
from generator.figures.style import DASHED, GREY, MEDIUM, THIN, Pen
from generator.figures.symbols import SLEEVE, STOP, half_width, side_joint
from generator.figures.transmissions.ordering import Order, overhead, spans
from generator.figures.transmissions.parts import RIM, TICK, tick, toothed
from generator.figures.transmissions.sketch import Sketch
from generator.figures.transmissions.train import Part, Planets, Stage

SHORT = 0.8 * SLEEVE
"""The length of a planet's pivot."""
PIVOT_END = SHORT / 2 + STOP
PIVOT_SIDE = half_width("pivot", SHORT)
BRACKET_GAP = 3.0


def side_belt(
    sketch: Sketch, stage: Stage, first: complex, second: complex, way: complex, stages: int = 0
) -> None:
    """A belt or a chain seen edge-on; `way` points from the first pulley to the second."""
    radii = sketch.scene.sizes.radii
    start, end = first - way * radii[stage.parts[0]], second + way * radii[stage.parts[1]]
    pen, edge = Pen(GREY, MEDIUM, DASHED if stage.kind == "chain" else ""), 0.95j * way
    sketch.occupy(start - edge, end + edge, stages)
    for side in (edge, -edge):
        sketch.stroke([start + side, end + side], pen, Layer.BACK)


def _pivot(sketch: Sketch, planets: Planets, planet: str, centre: complex, way: complex) -> None:
    outer, inner = sketch.scene.pens[planets.carrier], sketch.scene.pens[planet]
    half = way * complex(PIVOT_END, PIVOT_SIDE)
    sketch.occupy(centre - half, centre + half)
    sketch.later(
        lambda drawing, place: side_joint(
            drawing, "pivot", place(centre), sketch.at(way), outer, inner, length=SHORT
        )
    )
    if point := planets.pivots[planet].at:
        sketch.label(point, [centre + 1j * way * PIVOT_SIDE, centre - 1j * way * PIVOT_SIDE])


def _parallel(
    sketch: Sketch, planets: Planets, order: Order, xs: Sequence[float], hubs: dict[str, float]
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
    sketch: Sketch, planets: Planets, order: Order, xs: Sequence[float], hubs: dict[str, float]
) -> None:
    scene = sketch.scene
    own = [(station, x) for station, x in zip(order, xs, strict=True) if station.planets is planets]
    arm = next(x for station, x in own if station.kind == "arm")
    places = {part: x for station, x in own for part in station.parts}
    wheel = planets.wheels[0]
    apex, height = places[wheel], scene.sizes.radii[planets.central[0]]
    for sun in planets.central:
        toothed(sketch, sun, places[sun], hubs[sun.solid], apex)
    centre, pivot = complex(apex, height), complex(apex, height + PIVOT_END + 2.5)
    toothed(sketch, wheel, centre, 0, apex, 1)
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
        positive = scene.direction(Part(planets.carrier, wheel.form))
        beyond = (sketch.at(places[signed.other(wheel)] - apex) / positive).real > 0
        outward = (signed.sign < 0) == beyond
        sketch.cost += 0 if outward else 2
        arrow = [top + 0.8j, top + 7j][:: 1 if outward else -1]
        sketch.occupy(arrow[0], arrow[1])
        sketch.later(lambda drawing, place: drawing.arrow(map(place, arrow), Pen(width=THIN)))
        axis = planets.pivots[wheel.solid].axis
        assert axis
        sketch.label(axis, [top + 5.5j], toward=-side)


def _rings(sketch: Sketch, order: Order, xs: Sequence[float], hubs: dict[str, float]) -> None:
    """The innermost bracket first, since each passes over all that it spans."""
    scene, sizes = sketch.scene, sketch.scene.sizes
    tops = [
        max(
            (sizes.heights.get(part.solid, 0) + sizes.radii.get(part, 0) for part in station.parts), default=0
        )
        if station.kind == "plane"
        else max(sizes.heights.get(planet, 0) for planet in station.planets.pivots) + PIVOT_SIDE + 3
        if station.planets
        else 0
        for station in order
    ]
    reach = spans(overhead(order, scene.train.housing))
    for solid, (first, last) in sorted(reach.items(), key=lambda entry: entry[1][1] - entry[1][0]):
        top = max(tops[first : last + 1]) + RIM
        for station, x in zip(order[first : last + 1], xs[first : last + 1], strict=True):
            if station.kind == "web" and station.solid == solid:
                sketch.line([complex(x, hubs[solid]), complex(x, top)], solid)
            elif (ring := station.ring) and (ring.solid == solid or first == last):
                tip = complex(x, sizes.radii[ring])
                tick(sketch, ring.solid, tip, -1j)
                sketch.occupy(tip - TICK, tip + TICK)
                if ring.solid == solid:
                    sketch.line([tip + 0.27j, complex(x, top)], solid)
                    sketch.name(ring, [complex(x, top), tip + 1.3j], 1j)
                else:
                    sketch.support(tip + 0.27j, 1j, 4.5)
                    sketch.name(ring, [tip + 2.2j])
        if first < last:
            sketch.line([complex(xs[first], top), complex(xs[last], top)], solid)
            tops[first : last + 1] = [top + BRACKET_GAP] * (last + 1 - first)


def draw_planets(sketch: Sketch, order: Order, xs: Sequence[float], hubs: dict[str, float]) -> None:
    """`hubs` gives the radius of each solid's shaft: zero unless it is hollow."""
    for planets in dict.fromkeys(station.planets for station in order if station.planets):
        (_differential if planets.bevel else _parallel)(sketch, planets, order, xs, hubs)
    _rings(sketch, order, xs, hubs)
