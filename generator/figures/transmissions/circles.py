"""The sketch of a shaft seen along its axis: circles round a pivot."""

from collections.abc import Sequence

from generator.figures.symbols import RADIUS, end_joint
from generator.figures.transmissions.marks import mark_end_spin
from generator.figures.transmissions.parts import WORM_END
from generator.figures.transmissions.sketch import STEM, Port, TrainScene, TrainSketch
from generator.figures.transmissions.train import ShaftLine, TrainPart

NAME_WITHIN = 9.0
"""A wheel of this radius has room inside for its name."""
GROUND_WITHIN = 8.0
"""A wheel of this radius has room inside for the frame's symbol."""
_AROUND = [1j ** (step / 2) for step in (1, 3, 7, 5, 2, 0, 4, 6)]
"""Sides of the page for a name or a number, the diagonals first."""


def _name_circle(sketch: TrainSketch, part: TrainPart, radius: float, radii: Sequence[float]) -> None:
    """Between two circles a name could be either's: it goes outside, inside the smallest, or on a leader."""
    sides = [way / sketch.along for way in _AROUND]
    if radius == radii[-1] or (radius == radii[0] >= NAME_WITHIN):
        sketch.name(part, [(radius + (0.4 if radius == radii[-1] else -0.6)) * way for way in sides])
        return
    way = 1j ** (1.3 + 0.25 * radii.index(radius))
    sketch.stroke([radius * way, (radii[-1] + 2.5) * way], sketch.scene.pens[part.solid].thin())
    sketch.later(
        lambda drawing, place: drawing.dot(place(radius * way), sketch.scene.pens[part.solid].colour)
    )
    sketch.name(part, [(radii[-1] + 2.5) * way], 2 * way)


def _radius(part: TrainPart, scene: TrainScene) -> float:
    return WORM_END if part.form == "worm" else scene.sizes.radii[part]


def end_sketch(
    scene: TrainScene, line: ShaftLine, parts: Sequence[TrainPart], way: complex, corner: complex
) -> TrainSketch:
    """The support leaves along `way`; the speed is marked in `corner`, unless that is zero."""
    sketch, solid = TrainSketch(scene, way, 1j * way), parts[0].solid
    guide, pen = line.guides[solid], scene.pens[solid]
    radii = sorted(_radius(part, scene) for part in parts)
    stages = sum(scene.bits(part) for part in parts)
    sketch.occupy(-radii[-1] * (1 + 1j), radii[-1] * (1 + 1j), stages)
    for part in parts:
        radius = _radius(part, scene)
        sketch.ports[part] = Port(0, 0, radii[-1])
        sketch.circle(0, radius, pen)
        _name_circle(sketch, part, radius, radii)
    if corner and guide.angle and solid != scene.train.frame:
        positive = scene.page.toward(scene.axes[line]) * scene.sense(solid, guide)
        mark_end_spin(sketch, guide.angle, radii[-1] + 2.2, corner / way, positive)
    spoke = -(1j**0.5)
    sketch.stroke([RADIUS * spoke, radii[-1] * spoke], pen)
    outer = scene.pens[scene.train.housing]
    sketch.later(lambda drawing, place: end_joint(drawing, guide.kind, place(0), outer, pen))
    foot = RADIUS + STEM
    for radius in radii:
        foot = max(foot, radius + STEM) if radius < foot + GROUND_WITHIN - RADIUS - STEM else foot
    sketch.support(RADIUS, 1, foot - RADIUS)
    if guide.at:
        sketch.label(guide.at, [RADIUS * 1j**step for step in (1, 3, 2)])
    if solid == scene.train.frame:
        sketch.support(-radii[-1], -1, STEM, solid)
    else:
        sketch.number(solid, [radii[-1] * side / way for side in _AROUND])
    return sketch
