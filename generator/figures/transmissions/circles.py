"""The sketch of a shaft seen along its axis: circles round a pivot."""

from collections.abc import Sequence

from generator.figures.plane import arc_points
from generator.figures.style import THIN, Pen
from generator.figures.symbols import RADIUS, end_joint
from generator.figures.transmissions.parts import WORM_END
from generator.figures.transmissions.shafts import symbol_of
from generator.figures.transmissions.sketch import STEM, Port, Scene, Sketch
from generator.figures.transmissions.train import Line, Part

NAME_WITHIN = 9.0
"""A wheel of this radius has room inside for its name."""
GROUND_WITHIN = 8.0
"""A wheel of this radius has room inside for the frame's symbol."""


def _end_spin(sketch: Sketch, line: Line, solid: str, radius: float, toward: complex) -> None:
    guide = line.guides[solid]
    if not guide.angle or guide.solid != solid:
        return
    sweep = 4 / radius * sketch.scene.page.vectors[sketch.scene.axes[line]][2]
    arc = [toward * point for point in arc_points(0, radius, -sweep, sweep)]
    sketch.occupy(arc[0], arc[-1])
    sketch.later(lambda drawing, place: drawing.arrow(map(place, arc), Pen(width=THIN)))
    sketch.label(symbol_of(guide.angle), [toward * radius], toward=2 * toward)


def _name_circle(sketch: Sketch, part: Part, radius: float, radii: Sequence[float]) -> None:
    """Between two circles a name could be either's: it goes outside, inside the smallest, or on a leader."""
    diagonals = [1j ** (step / 2) / sketch.along for step in (1, 3, 7, 5, 2, 0, 4, 6)]
    if radius == radii[-1] or (radius == radii[0] >= NAME_WITHIN):
        sketch.name(part, [(radius + (0.4 if radius == radii[-1] else -0.6)) * way for way in diagonals])
        return
    way = 1j ** (1.3 + 0.25 * radii.index(radius))
    sketch.stroke([radius * way, (radii[-1] + 2.5) * way], sketch.scene.pens[part.solid].thin())
    sketch.later(
        lambda drawing, place: drawing.dot(place(radius * way), sketch.scene.pens[part.solid].colour)
    )
    sketch.name(part, [(radii[-1] + 2.5) * way], 2 * way)


def _radius(part: Part, scene: Scene) -> float:
    return WORM_END if part.form == "worm" else scene.sizes.radii[part]


def end_sketch(scene: Scene, line: Line, parts: Sequence[Part], way: complex, corner: complex) -> Sketch:
    """The support leaves along `way`; the speed is marked in `corner`, unless that is zero."""
    sketch, solid = Sketch(scene, way, 1j * way), parts[0].solid
    guide, pen = line.guides[solid], scene.pens[solid]
    radii = sorted(_radius(part, scene) for part in parts)
    stages = sum(scene.bits(part) for part in parts)
    sketch.occupy(-radii[-1] * (1 + 1j), radii[-1] * (1 + 1j), stages)
    for part in parts:
        radius = _radius(part, scene)
        sketch.ports[part] = Port(0, 0, radii[-1])
        sketch.circle(0, radius, pen)
        _name_circle(sketch, part, radius, radii)
    if corner:
        _end_spin(sketch, line, solid, radii[-1] + 2.2, corner / way)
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
        sketch.number(solid, [radii[-1] * 1j ** (step / 2) / way for step in (1, 3, 7, 5, 2, 0, 4, 6)])
    return sketch
