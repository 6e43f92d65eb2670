"""What a shaft or a slide is marked with: the positive way of its motion, and the efforts on it."""

import math
from collections.abc import Sequence

import numpy as np
from sympy import Symbol

from generator.figures.drawing import Drawing
from generator.figures.efforts import (
    FORCE_LENGTH,
    PAD,
    draw_force,
    draw_pad,
    draw_torque,
    is_written,
    pad_corners,
)
from generator.figures.ink import ink_of, least_crowded
from generator.figures.plane import along, arc_points
from generator.figures.shapes import Layer
from generator.figures.style import THIN, Pen
from generator.figures.transmissions.loads import Effort
from generator.figures.transmissions.sketch import Placing, Port, TrainScene, TrainSketch
from generator.mechanics.symbols import Coordinate

SPIN_RADIUS = 2.9
TORQUE_RADIUS = 3.9
EFFORT_ROOM = 7.0
"""Along a shaft, for a torque or a pad."""
_ARC_LENGTH = 9.0
"""Of a torque round a wheel."""
_COMPASS = 1j ** (np.array([3, 1, 5, 7, 2, 4, 0, 6]) / 2)


def _symbol(coordinate: Coordinate) -> Symbol:
    return coordinate.position if coordinate.named else coordinate.rate


def _loop(sketch: TrainSketch, x: float, radius: float, way: float) -> list[complex]:
    """Round the shaft and in front of it: a positive turn about the sketch's own axis, times `way`."""
    front = way * (-1 if sketch.across == 1j * sketch.along else 1)
    sketch.occupy(complex(x - 1.2, -radius), complex(x + 1.2, radius))
    circle = arc_points(0, radius, -0.85 * math.pi, 0.72 * math.pi)
    return [complex(x + 0.4 * point.real, front * point.imag) for point in circle]


def mark_spin(sketch: TrainSketch, angle: Coordinate, x: float, positive: float) -> None:
    loop = _loop(sketch, x, SPIN_RADIUS, positive)
    sketch.later(lambda drawing, place: drawing.arrow(map(place, loop), Pen(width=THIN), Layer.MARKS, 1.6))
    sketch.label(_symbol(angle), [complex(x, SPIN_RADIUS), complex(x, -SPIN_RADIUS)], toward=1j)


def mark_end_spin(
    sketch: TrainSketch, angle: Coordinate, radius: float, toward: complex, positive: float
) -> None:
    """`positive` is 1 if the axis points at the reader, else -1."""
    sweep = 4 / radius * positive
    arc = [toward * point for point in arc_points(0, radius, -sweep, sweep)]
    sketch.thin_arrow(arc)
    sketch.label(_symbol(angle), [toward * radius], toward=2 * toward)


def mark_travel(sketch: TrainSketch, travel: Coordinate, at: complex, positive: float) -> None:
    sketch.thin_arrow([at - 3.5 * positive, at + 4 * positive])
    sketch.label(_symbol(travel), [at, at + 4 * positive], toward=1j)


def _name(sketch: TrainSketch, effort: Effort, anchors: Sequence[complex], toward: complex) -> None:
    if is_written(effort.size):
        sketch.label(effort.size, anchors, toward=toward)


def mark_on_shaft(sketch: TrainSketch, effort: Effort, x: float, hub: float, positive: float) -> None:
    """A torque, or the two pads of a resistance."""
    if effort.kind == "torque":
        reach = hub + TORQUE_RADIUS
        loop = _loop(sketch, x, reach, positive * effort.sign)
        sketch.later(lambda drawing, place: draw_torque(drawing, map(place, loop)))
    else:
        reach = hub + PAD.imag + 0.5
        pads = [pad_corners(x + side * hub, side) for side in (1j, -1j)]
        sketch.occupy(complex(x - PAD.real / 2, -reach), complex(x + PAD.real / 2, reach))

        def draw_pads(drawing: Drawing, place: Placing) -> None:
            for pad in pads:
                draw_pad(drawing, [place(corner) for corner in pad])

        sketch.later(draw_pads)
    _name(sketch, effort, [complex(x, -reach), complex(x, reach)], -1j)


def mark_force(sketch: TrainSketch, effort: Effort, middle: complex, positive: float) -> None:
    half = positive * effort.sign * FORCE_LENGTH / 2
    sketch.occupy(middle - half - 0.8j, middle + half + 0.8j)
    sketch.later(lambda drawing, place: draw_force(drawing, place(middle - half), place(middle + half)))
    _name(sketch, effort, along(middle - half, middle + half), 1j)


def mark_round_wheel(
    drawing: Drawing, effort: Effort, wheel: Port, positive: float, scene: TrainScene
) -> None:
    """Once all else is inked, on the freest side of a wheel that is seen along its axis."""
    ink = ink_of(drawing)
    if effort.kind == "resistance":
        pads = [pad_corners(wheel.centre + wheel.reach * way, way) for way in _COMPASS]
        pad = least_crowded(pads, ink, 4)
        draw_pad(drawing, pad)
        anchors = along(pad[2], pad[3], (0.5, 0, 1))
    elif effort.kind == "torque":
        shares = positive * effort.sign * np.linspace(-0.5, 0.5, 9)
        arcs = [
            wheel.centre + radius * way * np.exp(1j * shares * _ARC_LENGTH / radius)
            for radius in (wheel.reach + 2.6, wheel.reach + 5)
            for way in _COMPASS
        ]
        arc = least_crowded(arcs, ink, 2)
        draw_torque(drawing, arc)
        anchors = [arc[4], arc[2], arc[6]]
    else:
        return
    if is_written(effort.size):
        drawing.label(scene.latex(effort.size), anchors, name=str(effort.size))
