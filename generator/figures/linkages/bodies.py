"""The solids that are drawn with a body: a wheel on its shaft, and a block that rests on point contacts."""

import numpy as np

from generator.figures.linkages.contacts import PIN
from generator.figures.linkages.linkage import LinkageScene
from generator.figures.linkages.sketch import Attachment, Block, Disc, Ground, LinkageSketch
from generator.figures.linkages.space import SAME_PLACE, norm, off_axis, wedge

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
    """A crate on its feet, if the solid's only joints are contacts with one plane. Says whether it is one."""
    linkage, joints = scene.linkage, scene.linkage.joints_of(solid)
    feet = [disc for disc in sketch.discs if disc.solid == solid]
    resting = all(j.touches and not j.centre and not j.type.rolls for j in joints)
    if not (scene.view.flat and resting and len(feet) == len(joints) > 1):
        return False
    up, floor = feet[0].backing, feet[0].centre
    if norm(up) < 0.5 or any(
        norm(foot.backing - up) + abs((foot.centre - floor) @ up) > 1e-6 for foot in feet
    ):
        return False
    along = wedge(up, scene.view.toward)
    borne = [scene.points[name] for name, bearer in linkage.bearers.items() if bearer == solid]
    runs = [(place - floor) @ along for place in (*borne, *(foot.centre for foot in feet))]
    heights = [float((place - floor) @ up) for place in borne]
    if not heights or min(heights) < SAME_PLACE:
        return False
    centres = [scene.points[m.centre] for m in scene.mechanism.masses if m.solid == solid and m.centre]
    tops = [2 * float((centre - floor) @ up) + PIN for centre in centres]
    top = max([*tops, *(height + BLOCK_MARGIN for height in heights)])
    corners = ((min(runs), 0), (max(runs), 0), (max(runs), top), (min(runs), top))
    sketch.blocks.append(Block(solid, np.array([floor + run * along + rise * up for run, rise in corners])))
    return True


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
