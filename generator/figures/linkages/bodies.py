"""The solids that are drawn with a body: a wheel on its shaft, and a block that rests on point contacts."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from generator.figures.linkages.contacts import PIN
from generator.figures.linkages.linkage import LinkageScene
from generator.figures.linkages.sketch import Attachment, Block, Disc, Ground, LinkageSketch
from generator.figures.linkages.space import SAME_PLACE, nearest_on, norm, normalised, off_axis, wedge
from generator.figures.plane import encloses
from generator.mechanics.evaluate import Array

GUIDE_OVERHANG = 12.0
BEAM = 2.4
"""The thickness of a ladder."""
BLOCK_MARGIN = 3.0
"""Above its highest point. It is at least twice as high as its centre of mass."""


def add_wheels(sketch: LinkageSketch, scene: LinkageScene) -> list[Attachment]:
    """Each is a disc through the point where it is loaded."""
    pieces = []
    for wheel in scene.linkage.wheels:
        centre, radius = scene.circle_of(wheel)
        if radius > SAME_PLACE:
            sketch.discs.append(Disc(wheel.solid, centre, radius, scene.direction(wheel.axis)))
        pieces.append(Attachment.at(wheel.solid, centre))
    return pieces


def add_block(sketch: LinkageSketch, solid: str, scene: LinkageScene) -> bool:
    """A crate, a ladder or a slide, if the solid only rests on point contacts. Says whether it is one."""
    joints = scene.linkage.joints_of(solid)
    feet = [disc for disc in sketch.discs if disc.solid == solid]
    resting = all(j.touches and not j.centre and not j.type.rolls for j in joints)
    if not (scene.view.flat and resting and len(feet) == len(joints) > 1):
        return False
    if any(norm(foot.backing) < 0.5 for foot in feet):
        return False
    borne = [scene.points[name] for name, bearer in scene.linkage.bearers.items() if bearer == solid]
    if corners := _crate(feet, borne, scene):
        sketch.blocks.append(Block(solid, np.array(corners)))
    elif corners := _ladder(feet, borne, scene):
        sketch.blocks.append(Block(solid, np.array(corners)))
        sketch.discs = [disc for disc in sketch.discs if disc not in feet]
        _meet_walls(sketch, feet, scene)
    elif corners := _slide(feet):
        sketch.blocks.append(Block(solid, np.array(corners)))
        for place in borne:
            if not encloses([scene.view(corner) for corner in corners], scene.view(place)):
                ends = (nearest_on(place, *side) for side in pairwise([*corners, corners[0]]))
                sketch.stroke(solid, min(ends, key=lambda end: norm(end - place)), place)
        _lengthen_guide(sketch, feet, scene)
    return bool(corners)


def _crate(feet: Sequence[Disc], borne: Sequence[Array], scene: LinkageScene) -> list[Array]:
    """Its corners, if its feet are on one level and the rest is above them."""
    up, floor = feet[0].backing, feet[0].centre
    along = wedge(up, scene.view.toward)
    heights = [float((place - floor) @ up) for place in borne]
    is_level = all(norm(foot.backing - up) + abs((foot.centre - floor) @ up) < 1e-6 for foot in feet)
    if not is_level or min(heights, default=0) < SAME_PLACE:
        return []
    runs = [(place - floor) @ along for place in (*borne, *(foot.centre for foot in feet))]
    masses = (mass for mass in scene.mechanism.masses if mass.solid == feet[0].solid)
    tops = [2 * float((scene.points[m.centre] - floor) @ up) + PIN for m in masses if m.centre]
    top = max([*tops, max(heights) + BLOCK_MARGIN])
    corners = ((min(runs), 0), (max(runs), 0), (max(runs), top), (min(runs), top))
    return [floor + run * along + rise * up for run, rise in corners]


def _touch(foot: Disc) -> Array:
    return foot.centre - PIN * foot.backing


def _ladder(feet: Sequence[Disc], borne: Sequence[Array], scene: LinkageScene) -> list[Array]:
    """The corners of a beam that leans on its two ends, with all its points between them."""
    start, end = _touch(feet[0]), _touch(feet[-1])
    side = normalised(wedge(end - start, scene.view.toward))
    side = side * np.sign(side @ feet[0].backing)
    leans = len(feet) == 2 and all(0.05 < side @ foot.backing < 0.999 for foot in feet)
    if not leans or any(norm(nearest_on(place, start, end) - place) > SAME_PLACE for place in borne):
        return []
    return [start, end, end + BEAM * side, start + BEAM * side]


def _slide(feet: Sequence[Disc]) -> list[Array]:
    """The corners of a drawer or of a sleeve that is askew in its guide, and touches both its sides."""
    first, last, across = feet[0].centre, feet[-1].centre, feet[0].backing
    rise = across * ((last - first) @ across)
    is_guided = len(feet) == 2 and across @ feet[1].backing < -0.999
    if not is_guided or min(norm(rise), norm(last - first - rise)) < 2 * PIN:
        return []
    return [first, last - rise, last, first + rise]


def _lengthen_guide(sketch: LinkageSketch, feet: Sequence[Disc], scene: LinkageScene) -> None:
    """Each of its sides runs past both contacts."""
    for rank, ground in enumerate(sketch.grounds):
        along = wedge(ground.away, scene.view.toward)
        if any(off_axis(_touch(foot), ground.at, along) < SAME_PLACE for foot in feet):
            runs = [float((foot.centre - ground.at) @ along) for foot in feet]
            width = abs(runs[1] - runs[0]) + 2 * GUIDE_OVERHANG
            sketch.grounds[rank] = replace(ground, at=ground.at + along * sum(runs) / 2, width=width)


def _meet_walls(sketch: LinkageSketch, feet: Sequence[Disc], scene: LinkageScene) -> None:
    """The floor and the wall that a ladder leans on run to their corner."""
    first, second = ([g for g in sketch.grounds if norm(g.at - _touch(foot)) < g.width / 2] for foot in feet)
    if len(first) != 1 or len(second) != 1 or abs(first[0].away @ second[0].away) > 0.5:
        return
    for ground, other in ((first[0], second[0]), (second[0], first[0])):
        along = wedge(ground.away, scene.view.toward)
        corner = float((other.at - ground.at) @ other.away / (along @ other.away))
        low, high = min(corner, -ground.width / 2), max(corner, ground.width / 2)
        sketch.grounds.remove(ground)
        sketch.grounds.append(replace(ground, at=ground.at + along * (low + high) / 2, width=high - low))


def join_floors(sketch: LinkageSketch, scene: LinkageScene) -> None:
    """The frame's flat faces that lie in one line become one."""
    joined: list[Ground] = []
    for ground in sketch.grounds:
        along = wedge(ground.away, scene.view.toward)
        level = (
            g for g in joined if norm(g.away - ground.away) + off_axis(g.at, ground.at, along) < SAME_PLACE
        )
        if other := next(level, None):
            joined.remove(other)
            ends = [
                (g.at - ground.at) @ along + side * g.width / 2 for g in (ground, other) for side in (1, -1)
            ]
            middle = ground.at + along * (min(ends) + max(ends)) / 2
            joined.append(Ground(ground.solid, middle, ground.away, max(ends) - min(ends)))
        else:
            joined.append(ground)
    sketch.grounds = joined
