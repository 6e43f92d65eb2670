"""The Cardan joint: a cross with a sleeve at the end of each arm, between two forks."""

from dataclasses import dataclass
from itertools import pairwise, product

import numpy as np

from generator.figures.freedoms import only_turns
from generator.figures.linkages.linkage import LinkageScene, other_solid
from generator.figures.linkages.space import SAME_PLACE, Projection3d, norm, normalised, off_axis
from generator.figures.plane import cross, distance_to_segment, unit
from generator.mechanics.evaluate import Array
from generator.mechanics.mechanism import Joint

BARE_ARM = 20.0
"""The length of the cross's arms, where the geometry gives none."""
SHALLOWEST_FORK = 10.5
BARE_FORK = 13.0
"""The depth that a fork may always have."""
FORK_DEPTHS = (0.7, 0.6, 0.5, 0.4, 0.85, 1.0)
"""As shares of the arm, the best looking first."""
BEARING_ROOM = 22.0
"""Left on a shaft, behind its fork."""
SLEEVE_ROOM = 7.0
"""Wanted on the page between the centre of a sleeve and the other fork."""
WELL_OPEN = 0.75
"""The share of a fork's depth that should be seen."""


def cross_centre(solid: str, scene: LinkageScene) -> Array | None:
    """Where the axes meet, if the solid is the cross of a Cardan joint: two square pivots, in a loop."""
    own = scene.linkage.joints_of(solid)
    axes = [scene.direction(joint.axis) for joint in own if only_turns(joint) and joint.axis]
    if not (len(own) == len(axes) == 2 and scene.linkage.is_closed) or scene.view.flat:
        return None
    first, second = map(scene.centre, own)
    meeting = first + axes[0] * ((second - first) @ axes[0])
    square = abs(axes[0] @ axes[1]) < 1e-6 and off_axis(meeting, second, axes[1]) < SAME_PLACE
    floating = scene.mechanism.frame not in scene.linkage.neighbours(solid)
    return meeting if square and floating else None


def shaft_side(bearing: Joint, meeting: Array, scene: LinkageScene) -> float:
    """Which way along its axis a shaft leaves the cross; if no point tells, the first goes backwards."""
    assert bearing.axis
    run = float((scene.centre(bearing) - meeting) @ scene.direction(bearing.axis))
    if abs(run) > SAME_PLACE:
        return float(np.sign(run))
    return -1.0 if bearing is scene.linkage.joints_of(scene.mechanism.frame)[0] else 1.0


@dataclass(frozen=True)
class Fork:
    arm: Array
    """From the middle of the cross to one of the fork's sleeves."""
    other_arm: Array
    way: Array
    """The unit vector from the cross towards the shaft."""
    depth: float

    def overlap(self, view: Projection3d) -> float:
        """About how many times it seems to pass over a sleeve of the other fork."""
        arm, back = view(self.arm), view(self.way) * self.depth
        runs = pairwise([arm, arm + back, back - arm, -arm])
        pairs = product((view(self.other_arm), -view(self.other_arm)), runs)
        return sum(max(0, 1 - distance_to_segment(sleeve, *run) / SLEEVE_ROOM) for sleeve, run in pairs)

    def flatness(self, view: Projection3d) -> float:
        """From 0 if it is seen well open, to 1 if it is seen edge on."""
        return max(0, 1 - abs(cross(unit(view(self.arm)), view(self.way))) / WELL_OPEN)


def _arm(pivot: Joint, meeting: Array, scene: LinkageScene) -> Array:
    assert pivot.axis
    arm = scene.centre(pivot) - meeting
    return arm if norm(arm) > SAME_PLACE else BARE_ARM * scene.direction(pivot.axis)


def fork_of(solid: str, pivot: Joint, meeting: Array, scene: LinkageScene) -> Fork | None:
    """That of the solid which holds the cross by this pivot, if its shaft is square to it."""
    other = next(j for j in scene.linkage.joints_of(other_solid(pivot, solid)) if j is not pivot)
    arm, other_arm = _arm(pivot, meeting, scene), _arm(other, meeting, scene)
    for bearing in scene.linkage.joints_of(solid):
        if bearing.axis and abs(scene.direction(bearing.axis) @ normalised(arm)) < 1e-6:
            way = scene.direction(bearing.axis) * shaft_side(bearing, meeting, scene)
            room = max(BARE_FORK, norm(scene.centre(bearing) - meeting) - BEARING_ROOM)
            depths = (min(max(share * norm(arm), SHALLOWEST_FORK), room) for share in FORK_DEPTHS)
            forks = (Fork(arm, other_arm, way, depth) for depth in depths)
            return min(forks, key=lambda fork: fork.overlap(scene.view))
    return None


def fork_confusion(scene: LinkageScene) -> float:
    """How badly this view shows the Cardan joints, if there are any."""
    confusion = 0.0
    for solid in scene.linkage.solids:
        if (meeting := cross_centre(solid, scene)) is not None:
            for pivot in scene.linkage.joints_of(solid):
                if fork := fork_of(other_solid(pivot, solid), pivot, meeting, scene):
                    confusion += fork.flatness(scene.view) + fork.overlap(scene.view)
    return confusion
