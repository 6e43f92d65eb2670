"""The ways to draw a joint that guides: which solid is the sleeve, and where it sits on the axis."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import product

import numpy as np

from generator.figures.freedoms import only_slides, only_turns, runs_on_shaft
from generator.figures.linkages.cardan import BARE_ARM, BARE_FORK, cross_centre, shaft_side
from generator.figures.linkages.linkage import LinkageScene, other_solid
from generator.figures.linkages.space import SAME_PLACE, norm
from generator.figures.plane import unit
from generator.figures.symbols import (
    PointSymbol,
    SleeveSymbol,
    symbol_of,
)
from generator.mechanics.evaluate import Array
from generator.mechanics.mechanism import Joint

STRIDE = 11.0
"""Between joints that share a centre and are drawn apart."""

# Costs, as so many millimetres of needless line. A negative one is a bonus.
FRAME_AS_SHAFT = 8.0
"""The frame is usually the sleeve: a rail is drawn only if it saves a bend or two."""
SOLID_AS_SLEEVE = 3.0
"""Between moving solids, the one nearer the frame is the sleeve, unless that costs a bend."""
SOLID_AS_NUT = -6.0
"""But the nut is the solid that moves, even for two more bends."""
SPINNING_SLEEVE = 60.0
"""A solid that spins out of the page keeps its shape only as a shaft: worth almost any detour."""
PIVOT_OFF_CENTRE = 2.0
"""For each millimetre between a pivot and its named centre: twice the line that would reach it there."""
PIVOT_AS_BLOCK = 40.0
"""A pivot that carries another joint's circle is hard to read: better three strides away."""
PIVOT_SHIFTED = 14.0
"""For each stride: a pivot between moving solids leaves its centre only to clear another symbol."""
BEARING_SHIFTED = 2.0
"""For each stride: a bearing of the frame may sit anywhere on its shaft."""
BEARING_UNDER_AXES = 20.0
"""It hides the origin of the frame's axes, which is worse than a stride of shaft."""
BEARING_ABOVE = 17.0
"""For each stride up an upright shaft; the first stride down earns as much, more than its line costs."""
JACK_OFF_MIDDLE = 30.0
"""A jack reads as one when its sleeve is halfway, unless a symbol is there."""
RIDING_BLOCK = -20.0
"""A block on its own point, along a bar, is what a teacher draws, though the bar is longer."""
SLIDE_AS_BLOCK = 25.0
"""Any other sleeve that carries a joint's circle: better two strides away."""
SLIDE_OFF_POINT, SLIDE_OFF_ANYWHERE = 0.5, 0.1
"""For each millimetre from the point that the file names, or from one only guessed: less than a line."""
SLIDER_ASIDE = 25.0
"""Beside its points, a slider seems offset: only where the axis itself is crowded."""


@dataclass(frozen=True)
class Fitting:
    outer: str
    station: str = "centre"
    """`centre`, a point, the `start`, `middle` or `end` of the travel, or a wheel's rim such as `C+1`."""
    shift: float = 0
    """Strides along the axis from the station."""
    aside: int = 0
    """A slider's axis is only a direction, so it may be drawn beside the points."""
    twin: bool = False
    """A second sleeve, opposite the first, as on the arm of a cross."""
    cost: float = field(default=0.0, compare=False)
    """How unusual it is, in millimetres of line."""


def is_hub(joint: Joint, scene: LinkageScene) -> bool:
    """Its symbol is drawn round one point: a ball joint's, or a sleeve seen along its axis."""
    symbol = symbol_of(joint)
    is_end_on = joint.axis is not None and scene.view.is_end_on(scene.direction(joint.axis))
    return isinstance(symbol, PointSymbol) or (isinstance(symbol, SleeveSymbol) and is_end_on)


def has_sleeve(joint: Joint, scene: LinkageScene) -> bool:
    return isinstance(symbol_of(joint), SleeveSymbol) and not is_hub(joint, scene)


def stations(joint: Joint, scene: LinkageScene) -> dict[str, Array]:
    assert joint.axis
    centre, axis = scene.centre(joint), scene.direction(joint.axis)
    found = {"centre": centre}
    if runs_on_shaft(joint) and (leg := scene.travel_leg(joint)):
        ends = {"start": leg.start, "middle": (leg.start + leg.end) / 2, "end": leg.end}
        found |= {name: centre + axis * ((point - centre) @ axis) for name, point in ends.items()}
    for solid in (joint.solid, joint.parent):
        for name in scene.linkage.points_of(solid):
            found[name] = centre + axis * ((scene.points[name] - centre) @ axis)
    for wheel in scene.linkage.joints if runs_on_shaft(joint) else ():
        if wheel.at and wheel.centre:
            middle = (scene.points[wheel.centre] - centre) @ axis
            radius = norm(scene.points[wheel.at] - scene.points[wheel.centre])
            found |= {f"{wheel.centre}{sign:+}": centre + axis * (middle + sign * radius) for sign in (1, -1)}
    return found


def _oddness(joint: Joint, outer: str, scene: LinkageScene) -> float:
    """The sleeve is usually the frame, else the solid nearer to it; but a nut is the solid that moves."""
    cost = FRAME_AS_SHAFT * (other_solid(joint, outer) == scene.mechanism.frame)
    cost += (outer == joint.solid) * (SOLID_AS_NUT if joint.type.threaded else SOLID_AS_SLEEVE)
    if scene.view.flat and not scene.view.is_end_on(scene.basis(outer)[np.argmax(np.abs(scene.view.toward))]):
        cost += SPINNING_SLEEVE
    return cost


def _is_telescopic(joint: Joint, scene: LinkageScene) -> bool:
    """A jack or an arm is drawn with its rod, not as a block that slides on a bar."""
    linkage = scene.linkage
    if not only_slides(joint) or scene.mechanism.frame in (joint.solid, joint.parent):
        return not joint.type.threaded and scene.mechanism.frame not in (joint.solid, joint.parent)
    if not linkage.is_closed:
        return joint.at is None
    ends = [j for j in linkage.joints if {j.solid, j.parent} & {joint.solid, joint.parent}]
    return joint.travel in scene.mechanism.inputs or any(
        len(j.type.turns) == 3 and not j.type.rolls for j in ends
    )


def _place_cost(joint: Joint, fitting: Fitting, station: Array, scene: LinkageScene) -> float:
    """What a teacher would find unusual in a sleeve there."""
    assert joint.axis
    frame, run = scene.mechanism.frame, norm(station - scene.centre(joint))
    block = fitting.shift == 0 and carries_hub(joint, fitting.outer, station, scene)
    if only_turns(joint):
        aside = PIVOT_OFF_CENTRE * run + PIVOT_AS_BLOCK * block
        if frame not in (joint.solid, joint.parent):
            return aside + PIVOT_SHIFTED * abs(fitting.shift)
        # A bearing of the frame leaves the origin to the axes, and goes under an upright shaft.
        seen = unit(scene.view(scene.direction(joint.axis)))
        rise = fitting.shift * seen.imag if abs(seen.real) < 1e-6 else 0
        under_axes = fitting.shift == 0 and joint.at == scene.linkage.origin
        return (
            aside
            + BEARING_SHIFTED * abs(fitting.shift)
            + BEARING_UNDER_AXES * under_axes
            + BEARING_ABOVE * max(rise, -1)
        )
    if _is_telescopic(joint, scene):
        return JACK_OFF_MIDDLE * (fitting.station != "middle" or fitting.shift != 0)
    rides = fitting.outer == joint.solid and fitting.shift == 0 and run < SAME_PLACE
    if rides and (joint.parent != frame or not scene.linkage.is_closed):
        return RIDING_BLOCK
    return SLIDE_AS_BLOCK * block + run * (SLIDE_OFF_POINT if joint.at else SLIDE_OFF_ANYWHERE)


def _cardan_fitting(joint: Joint, outers: Sequence[str], scene: LinkageScene) -> Fitting | None:
    """The only way to draw a pivot of the cross, or a shaft's bearing that the geometry puts on the cross."""
    frame = scene.mechanism.frame
    for outer in outers:
        if (meeting := cross_centre(other_solid(joint, outer), scene)) is not None:
            is_bare = norm(scene.centre(joint) - meeting) < SAME_PLACE
            return Fitting(outer, shift=BARE_ARM / STRIDE if is_bare else 0, twin=True)
    if frame in (joint.solid, joint.parent):
        for solid in scene.linkage.neighbours(other_solid(joint, frame)):
            meeting = cross_centre(solid, scene)
            if meeting is not None and norm(scene.centre(joint) - meeting) < BARE_FORK:
                return Fitting(frame, shift=3 * shaft_side(joint, meeting, scene))
    return None


def fittings(joint: Joint, scene: LinkageScene) -> Iterator[Fitting]:
    """Every way worth trying."""
    forced = scene.linkage.sleeves.get(joint)
    outers = [forced] if forced else [joint.parent, joint.solid]
    if only := _cardan_fitting(joint, outers, scene):
        yield only
        return
    places: dict[str, Array] = {}
    for name, place in stations(joint, scene).items():
        if all(norm(place - known) > SAME_PLACE for known in places.values()):
            places[name] = place
    crowded = sum(other.at == joint.at for other in scene.linkage.joints) > 1 and joint.at
    farthest = 3 if not scene.linkage.terms else 2 if crowded or runs_on_shaft(joint) else 1
    shifts = sorted(range(-farthest, farthest + 1), key=lambda shift: (abs(shift), -shift))
    for outer, station, shift in product(outers, places, shifts):
        fitting = Fitting(outer, station, shift)
        cost = _oddness(joint, outer, scene) + _place_cost(joint, fitting, places[station], scene)
        yield replace(fitting, cost=cost)
        if only_slides(joint) and shift == 0:
            yield from (replace(fitting, aside=aside, cost=max(cost, 0) + SLIDER_ASIDE) for aside in (-1, 1))


def carries_hub(joint: Joint, outer: str, centre: Array, scene: LinkageScene) -> bool:
    return any(
        outer in (other.solid, other.parent)
        and is_hub(other, scene)
        and norm(scene.centre(other) - centre) < SAME_PLACE
        for other in scene.linkage.joints
    )
