"""Where a stage lets its second part stand, given the first, and what is drawn between them."""

import cmath
import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from generator.figures.drawing import Drawing
from generator.figures.plane import arc_points, dot, unit
from generator.figures.shapes import Layer
from generator.figures.style import DASHED, GREY, MEDIUM, Pen
from generator.figures.symbols import RADIUS, SLEEVE, STOP, end_joint, half_width, side_joint
from generator.figures.transmissions.circles import GROUND_WITHIN
from generator.figures.transmissions.parts import WORM_END, half_length
from generator.figures.transmissions.planets import side_belt
from generator.figures.transmissions.sizes import BELT_SPAN
from generator.figures.transmissions.sketch import FAR, STEM, Placing, Port, TrainScene, TrainSketch
from generator.figures.transmissions.train import DrawnStage, TrainPart
from generator.mechanics.mechanism import Joint

_WAYS = ((1, 0.0), (-1j, 3.0), (1j, 3.0), (-1, 6.0))
"""Round a wheel seen along its axis, with the cost of each: a train reads from left to right."""
NUT_DROP = 9.5
CLAMP = 5.5
BELT_LENGTH = 46.0

# Costs. In all of a train's layout, 1 is worth 4 mm of height (see `arrangement`).
OTHER_SIDE = 0.3
"""Only settles a near tie, for the second wheel below or to the right, and a worm below its wheel."""
BELT_WAY = 4
"""Times the cost of its way: a belt is long, so it lies level unless it cannot fit."""
BACKWARDS = 3
"""A carriage's belt that runs left or down, or a load that goes along its axis rather than hangs."""
NUT_BELOW = 0.5
"""A table sits on its screw, unless hanging it saves 2 mm of height."""


class Meeting(NamedTuple):
    offset: complex
    """From the first part's centre to the second's."""
    cost: float = 0
    between: TrainSketch | None = None
    """Drawn from the first part's centre."""


def _sides(direction: complex) -> tuple[complex, complex]:
    """Below or to the right first."""
    return (-1j, 1j) if direction.real else (1, -1)


def _gears(stage: DrawnStage, first: Port, second: Port, scene: TrainScene) -> Iterator[Meeting]:
    pinion, wheel = (scene.sizes.radii[part] for part in stage.parts)
    distance = wheel + pinion if stage.kind == "external" else wheel - pinion
    direction = scene.direction(stage.parts[0])
    for way, cost in zip(_sides(direction), (0, OTHER_SIDE), strict=True) if direction else _WAYS:
        yield Meeting(way * distance, cost)


def _loop(sketch: TrainSketch, length: float, first: float, second: float, dashes: str, stages: int) -> None:
    """A belt round two circles, at 0 and at `length` along the sketch."""
    first, second = first + 0.5, second + 0.5
    wrap = math.acos((first - second) / length)
    points = [*arc_points(0, first, wrap, 2 * math.pi - wrap), *arc_points(length, second, -wrap, wrap)]
    sketch.stroke([*points, points[0]], Pen(GREY, MEDIUM + 0.1, dashes), Layer.BACK)
    narrowest = min(first, second)
    sketch.occupy(complex(first + 1.5, -narrowest), complex(length - second - 1.5, narrowest), stages)
    # The strands leave room at each centre for the support to cross them.
    stops = [2.5 + (length - 5) * step / 4 for step in range(5)]
    strand = [complex(x, (first - x * math.cos(wrap)) / math.sin(wrap)) for x in stops]
    for start, end in pairwise(strand):
        sketch.occupy(start, end, stages)
        sketch.occupy(start.conjugate(), end.conjugate(), stages)


def _belt(stage: DrawnStage, first: Port, second: Port, scene: TrainScene) -> Iterator[Meeting]:
    radii = [scene.sizes.radii[part] for part in stage.parts]
    direction = scene.direction(stage.parts[0])
    if direction:
        for side in _sides(direction):
            for span in (BELT_SPAN, 2 * BELT_SPAN):
                between, distance = TrainSketch(scene, side, 1j * side), sum(radii) + span
                side_belt(between, stage, 0, distance, 1, scene.bit(stage))
                yield Meeting(side * distance, OTHER_SIDE * (side in (1j, -1)), between)
        return
    # A vehicle goes to the right, and is driven by its rear wheel.
    onward = -1 if any(part.form == "tyre" for part in scene.train.line_of(stage.parts[1]).parts) else 1
    for way, cost in ((onward * way, cost) for way, cost in _WAYS):
        between, distance = TrainSketch(scene, way, 1j * way), first.reach + second.reach + 1.4 * BELT_SPAN
        _loop(
            between, distance, radii[0], radii[1], DASHED if stage.kind == "chain" else "", scene.bit(stage)
        )
        yield Meeting(way * distance, BELT_WAY * cost, between)


def _bevel(stage: DrawnStage, first: Port, second: Port, scene: TrainScene) -> Iterator[Meeting]:
    """Two bevels turn the same way when one faces along its positive axis and the other against it."""
    facings = [
        dot(port.facing, scene.direction(part))
        for port, part in zip((first, second), stage.parts, strict=True)
    ]
    if facings[0] * facings[1] * stage.sign <= 0:
        own, other = (scene.sizes.radii[part] for part in stage.parts)
        yield Meeting(first.facing * other - second.facing * own)


def _driven_sides(stage: DrawnStage, scene: TrainScene, wheel: int, sign: int) -> list[complex]:
    """The sides of a wheel on which its rim moves the other part the way that `sign` says."""
    turning, moving = scene.axis(stage.parts[wheel]), scene.axis(stage.parts[1 - wheel])
    sides = _sides(scene.page.direction(moving) or scene.page.direction(turning))
    return [
        side for side in sides if scene.page.drive(turning, (side.real, side.imag, 0), moving) * sign >= 0
    ]


def _worm(stage: DrawnStage, first: Port, second: Port, scene: TrainScene) -> Iterator[Meeting]:
    """A right-hand worm pushes the teeth backwards along its axis."""
    worm = scene.sizes.radii[stage.parts[0]] if scene.direction(stage.parts[0]) else WORM_END
    for side in _driven_sides(stage, scene, 1, -stage.sign):
        yield Meeting(-side * (worm + scene.sizes.radii[stage.parts[1]]), OTHER_SIDE * (side == -1j))


def _rack(stage: DrawnStage, first: Port, second: Port, scene: TrainScene) -> Iterator[Meeting]:
    wheel, bar = stage.parts
    radius, pen = scene.sizes.radii[wheel], scene.pens[bar.solid]
    half = max(half_length(bar), radius + 4)
    for side in _driven_sides(stage, scene, 0, stage.sign):
        between = TrainSketch(scene, 1j * side, side)
        start, end = complex(-half, radius + 0.55), complex(half, radius + 0.55)
        between.occupy(start, end + 1.5j, scene.bit(stage))
        if bar.form == "road":
            between.occupy(complex(-FAR, radius + 7), complex(FAR, FAR), seen=False)
        if bar.form == "rack":
            for step in range(int(half) + 1):
                between.stroke([start + 2 * step, start + 2 * step + 1.3j], pen.medium())
        elif bar.solid == scene.train.frame:
            between.hatching(start, end, pen)
            between.feet.append((between.at(start), 0))
        yield Meeting(side * (radius + 0.55), 0, between)


def _return_pulley(sketch: TrainSketch, centre: float, radius: float, part: TrainPart | None) -> None:
    """Grey and without a number, if the description leaves it out."""
    pen, outer = (
        sketch.scene.pens[part.solid] if part else Pen(GREY),
        sketch.scene.pens[sketch.scene.train.housing],
    )
    if part:
        rim = [centre + cmath.rect(radius + 0.9, angle) for angle in (0.8, -0.8, 0, 1.3, -1.3)]
        sketch.name(part, rim)
        sketch.number(part.solid, rim[1:])

    def mark(drawing: Drawing, place: Placing) -> None:
        drawing.circle(place(centre), radius, pen)
        drawing.line([place(centre), place(centre + cmath.rect(radius, 2.4))], pen)
        end_joint(drawing, "pivot", place(centre), outer, pen)

    sketch.later(mark)
    sketch.occupy(centre - radius * (1 + 1j), centre + radius * (1 + 1j))
    sketch.support(centre - 1j * RADIUS, -1j, STEM if radius >= GROUND_WITHIN else radius + STEM - RADIUS)


def _carriage(stage: DrawnStage, first: Port, second: Port, scene: TrainScene) -> Iterator[Meeting]:
    wheel, table = stage.parts
    radius, direction = scene.sizes.radii[wheel], scene.direction(table)
    length = BELT_LENGTH + first.reach - radius
    for side in _driven_sides(stage, scene, 0, stage.sign):
        for way in (direction, -direction):
            between = TrainSketch(scene, way, side)
            _loop(between, length, radius, radius, "", scene.bit(stage))
            _return_pulley(between, length, radius, stage.idler[0] if stage.idler else None)
            clamp = complex(first.reach + 9, radius + 0.5)
            between.line([clamp, clamp + 1j * CLAMP], table.solid, scene.bit(stage))
            between.stroke([clamp - 2, clamp + 2], Pen(scene.pens[table.solid].colour, 1.3))
            yield Meeting(between.at(clamp + 1j * CLAMP), BACKWARDS * (way in (-1, -1j)), between)


def _cable(stage: DrawnStage, first: Port, second: Port, scene: TrainScene) -> Iterator[Meeting]:
    """Seen from the side, the cable leaves from the middle of the drum if it passes in front."""
    drum, load = stage.parts
    if second.facing == -1j:
        return
    radius, way, pen = scene.sizes.radii[drum], -second.facing, Pen(GREY, MEDIUM + 0.1)
    drop = max(first.reach, radius) + 7
    if scene.direction(drum):
        in_front = scene.page.drive(scene.axis(drum), (0, 0, 1), scene.axis(load)) * stage.sign > 0
        leaving = [(0j, 0 if in_front else radius)]
    else:
        leaving = [(side * (radius + 0.45), 0) for side in _driven_sides(stage, scene, 0, stage.sign)]
    for origin, start in leaving:
        between = TrainSketch(scene, way, unit(origin, 1j * way))
        points = [complex(start, abs(origin)), complex(drop, abs(origin))]
        between.occupy(points[0], points[1], scene.bit(stage))
        wound = arc_points(0, abs(origin), math.pi * 1.2, math.pi / 2) if origin else []
        between.stroke([*wound, *points], pen, Layer.MARKS)
        yield Meeting(
            origin + way * (drop + half_length(load)),
            BACKWARDS * (way == scene.direction(load) != -1j),
            between,
        )


def _sleeve(stage: DrawnStage, first: Port, second: Port, scene: TrainScene) -> Iterator[Meeting]:
    joint, direction = stage.source, scene.direction(stage.parts[0])
    assert isinstance(joint, Joint)
    inner, outer = (scene.pens[part.solid] for part in stage.parts)
    for side, cost in zip(_sides(direction), (NUT_BELOW, 0), strict=True):
        between, edge = TrainSketch(scene, direction, side), half_width(joint.kind)
        between.later(lambda drawing, place: side_joint(drawing, joint, place(0), direction, outer, inner))
        corner = complex(SLEEVE / 2 + STOP, edge)
        between.occupy(-corner, corner, scene.bit(stage))
        between.line([1j * edge, 1j * NUT_DROP], stage.parts[1].solid, scene.bit(stage))
        if joint.pitch is not None:
            between.label(abs(joint.pitch), [-1j * edge], toward=-1j)
        if joint.at:
            between.label(joint.at, [corner, -corner.conjugate()])
        yield Meeting(side * NUT_DROP, cost, between)


_MEETINGS = {
    "external": _gears,
    "internal": _gears,
    "belt": _belt,
    "chain": _belt,
    "bevel": _bevel,
    "worm": _worm,
    "rack": _rack,
    "wheel": _rack,
    "carriage": _carriage,
    "cable": _cable,
    "sleeve": _sleeve,
}


def meetings(stage: DrawnStage, first: Port, second: Port, scene: TrainScene) -> list[Meeting]:
    """Only those that agree with the stage's sign. They do not depend on where the ports are."""
    return list(_MEETINGS[stage.kind](stage, first, second, scene))
