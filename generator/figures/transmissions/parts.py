"""Wheels, racks and loads whose axis lies in the page, each centred on a point of a sketch."""

from collections.abc import Sequence

from generator.figures.efforts import is_written
from generator.figures.plane import arc_points, dot, unit
from generator.figures.shapes import Layer
from generator.figures.style import WHITE, tint
from generator.figures.transmissions.sketch import Port, TrainSketch
from generator.figures.transmissions.train import Form, TrainPart

TICK = 1.4
"""Half the width of the teeth."""
RIM = 2.6
"""How far a ring's bracket passes outside its teeth."""
RING_DEPTH = 4.5
WORM_END = 4.2
"""The radius of a worm seen along its axis."""
_HALF_LENGTHS: dict[Form, float] = {
    "worm": 6, "drum": 5, "tyre": 2.2, "screw": 10, "rack": 13, "road": 20, "load": 3.5,
    "table": 6, "worm-wheel": 3,
}  # fmt: skip
BLOCK_HALF_WIDTHS: dict[Form, float] = {"load": 4.5, "table": 1.6}
SET_BACK = 0.27
"""Half a line's width, so that two meshing wheels both show their colour."""


def half_length(part: TrainPart) -> float:
    return _HALF_LENGTHS.get(part.form, TICK)


def flanks(centre: complex, radius: float, way: complex = 1j) -> list[complex]:
    """Places for a wheel's name, beside its two halves."""
    spot = max(0.58 * radius, 3.2)
    return [centre + way * offset for offset in (spot, -spot, radius, -radius, radius / 2, -radius / 2)]


def tick(sketch: TrainSketch, solid: str, at: complex, outward: complex, slant: complex = 1) -> None:
    middle, half = at - SET_BACK * outward, TICK * slant
    sketch.stroke([middle - half, middle + half], sketch.scene.pens[solid])


def toothed(
    sketch: TrainSketch,
    part: TrainPart,
    centre: complex,
    hub: float = 0,
    apex: complex | None = None,
    way: complex = 1j,
) -> None:
    """A segment with a tick at each end, open in the middle if its shaft is hollow."""
    radius, pen = sketch.scene.sizes.radii[part], sketch.scene.pens[part.solid]
    half = way * complex(radius + (0 if apex is None else 1.3), TICK)
    sketch.occupy(centre - half, centre + half, sketch.scene.bits(part))
    for side in (way, -way):
        tip = centre + side * radius
        sketch.stroke([centre + side * hub, tip - SET_BACK * side], pen)
        if apex is None:
            tick(sketch, part.solid, tip, side, 1j * way)
        else:
            # Nearer to 45° than the true cone, which would lie along the larger wheel.
            slant = unit(unit(apex - tip) + 2 * unit(unit(apex - centre) - side))
            tick(sketch, part.solid, tip, unit(side - dot(side, slant) * slant), 1.25 * slant)
    sketch.name(part, flanks(centre, radius, way))


def _ring(sketch: TrainSketch, part: TrainPart, centre: complex, facing: float, hub: float) -> None:
    radius, web = sketch.scene.sizes.radii[part], centre - facing * RING_DEPTH
    for side in (1j, -1j):
        corner, tip = centre + side * (radius + RIM), centre + side * radius
        sketch.line([web + side * hub, web + side * (radius + RIM), corner], part.solid)
        sketch.line([corner, tip + SET_BACK * side], part.solid, sketch.scene.bits(part))
        sketch.occupy(tip - TICK, tip + TICK, sketch.scene.bits(part))
        tick(sketch, part.solid, tip, -side)
    sketch.name(part, [centre + side * (radius + RIM) for side in (1j, -1j)], 1j + facing)


def _worm_wheel(sketch: TrainSketch, part: TrainPart, centre: complex, hub: float) -> None:
    radius, pen = sketch.scene.sizes.radii[part], sketch.scene.pens[part.solid]
    sketch.occupy(
        centre - complex(2.8, radius + 1), centre + complex(2.8, radius + 1), sketch.scene.bits(part)
    )
    throat = arc_points(0, WORM_END + 0.55, -0.6, 0.6)
    for side in (1j, -1j):
        sketch.stroke([centre + side * hub, centre + side * (radius - 0.55)], pen)
        sketch.stroke([centre + side * (radius + WORM_END - point) for point in throat], pen)
    sketch.name(part, flanks(centre, radius - 1))


def _barrel(sketch: TrainSketch, part: TrainPart, centre: complex) -> None:
    """A worm, with a right-hand thread; a drum; or a tyre."""
    scene, pen = sketch.scene, sketch.scene.pens[part.solid]
    half = complex(half_length(part), scene.sizes.radii[part])
    sketch.rectangle(
        centre, half, part.solid, WHITE if part.form == "worm" else tint(pen.colour), scene.bits(part)
    )
    if part.form == "worm":
        lean = complex(-0.8 if sketch.across == 1j * sketch.along else 0.8, half.imag)
        for offset in (-3.6, -1.2, 1.2, 3.6):
            sketch.stroke([centre + offset - lean, centre + offset + lean], pen.medium(), Layer.JOINTS)
    else:
        sketch.stroke([centre - half.real, centre + half.real], pen, Layer.JOINTS)
    edges = [centre + 1j * half.imag, centre - 1j * half.imag, centre + half, centre - half.conjugate()]
    sketch.name(part, edges, 1j)


def _block(sketch: TrainSketch, part: TrainPart, centre: complex, half: float) -> None:
    """A load or a table, with the name of its mass."""
    scene, side = sketch.scene, 1j * BLOCK_HALF_WIDTHS[part.form]
    colour = scene.pens[part.solid].colour
    sketch.rectangle(centre, half + side, part.solid, tint(colour), scene.bits(part))
    if part.solid in scene.loads.masses and is_written(mass := scene.loads.masses[part.solid]):
        sketch.label(mass, [centre - side, centre + side, centre - half, centre + half], colour)


def draw_part(
    sketch: TrainSketch, part: TrainPart, centre: complex, facing: float, hub: float, half: float
) -> Sequence[float]:
    """Returns where its shaft must reach. `facing` is 1 or -1: the nearer end of the line."""
    scene = sketch.scene
    sketch.ports[part] = Port(sketch.at(centre), sketch.at(facing))
    if part.form == "ring":
        _ring(sketch, part, centre, facing, hub)
        return [centre.real - facing * RING_DEPTH]
    if part.form == "bevel":
        mate = next(stage.other(part) for stage in scene.train.stages if part in stage.parts)
        toothed(sketch, part, centre, hub, centre + facing * scene.sizes.radii[mate])
    elif part.form in ("spur", "pulley"):
        toothed(sketch, part, centre, hub)
    elif part.form == "worm-wheel":
        _worm_wheel(sketch, part, centre, hub)
    elif part.form in ("worm", "drum", "tyre"):
        _barrel(sketch, part, centre)
    elif part.form in BLOCK_HALF_WIDTHS:
        _block(sketch, part, centre, half)
    else:
        sketch.occupy(centre - half, centre + half, scene.bits(part))
        return [centre.real - half, centre.real + half]
    return [centre.real]
