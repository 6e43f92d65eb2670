"""The Cardan joint: a cross with a sleeve at the end of each arm, between two forks."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise, permutations, product

import numpy as np

from generator.figures.linkages.linkage import Scene
from generator.figures.linkages.space import SAME_PLACE, norm, off_axis
from generator.figures.plane import distance_to_segment
from generator.mechanics.evaluate import Array
from generator.mechanics.model import Joint

BARE_ARM = 20.0
"""The length of the cross's arms, where the geometry gives none."""
SHALLOWEST_FORK = 13.0
FORK_TO_ARM = 0.7
BEARING_ROOM = 22.0
"""Left on a shaft, behind its fork."""
SLEEVE_ROOM = 7.0
"""Wanted on the page between the centre of a sleeve and the other fork."""


def cross_centre(solid: str, scene: Scene) -> Array | None:
    """Where the axes meet, if the solid is the cross of a Cardan joint: two square pivots, in a loop."""
    own = scene.linkage.joints_of(solid)
    axes = [scene.direction(joint.axis) for joint in own if joint.kind == "pivot" and joint.axis]
    if not (len(own) == len(axes) == 2 and scene.linkage.is_closed) or scene.view.flat:
        return None
    first, second = map(scene.centre, own)
    meeting = first + axes[0] * ((second - first) @ axes[0])
    square = abs(axes[0] @ axes[1]) < 1e-6 and off_axis(meeting, second, axes[1]) < SAME_PLACE
    floating = scene.mechanism.frame not in scene.linkage.neighbours(solid)
    return meeting if square and floating else None


def shaft_side(bearing: Joint, meeting: Array, scene: Scene) -> float:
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
    way: Array
    """The unit vector from the cross towards the shaft."""
    depth: float

    @property
    def corners(self) -> list[Array]:
        """From the middle of the cross."""
        back = self.way * self.depth
        return [self.arm, self.arm + back, back - self.arm, -self.arm]


def fork_of(solid: str, pivot: Joint, meeting: Array, scene: Scene) -> Fork | None:
    """That of the solid which holds the cross by this pivot, if its shaft is square to it."""
    assert pivot.axis
    axis, arm = scene.direction(pivot.axis), scene.centre(pivot) - meeting
    arm = arm if norm(arm) > SAME_PLACE else BARE_ARM * axis
    for bearing in scene.linkage.joints_of(solid):
        if bearing.axis and abs(scene.direction(bearing.axis) @ axis) < 1e-6:
            way = scene.direction(bearing.axis) * shaft_side(bearing, meeting, scene)
            room = norm(scene.centre(bearing) - meeting) - BEARING_ROOM
            return Fork(arm, way, max(SHALLOWEST_FORK, min(FORK_TO_ARM * norm(arm), room)))
    return None


def _forks(cross: str, scene: Scene) -> Iterator[Fork]:
    if (meeting := cross_centre(cross, scene)) is not None:
        held = zip(scene.linkage.neighbours(cross), scene.linkage.joints_of(cross), strict=True)
        yield from filter(None, (fork_of(solid, pivot, meeting, scene) for solid, pivot in held))


def fork_overlap(scene: Scene) -> float:
    """About how many times a fork seems to pass over a sleeve of the other one."""
    overlap = 0.0
    for cross in scene.linkage.solids:
        for fork, other in permutations(_forks(cross, scene), 2):
            runs = pairwise(map(scene.view, fork.corners))
            for sleeve, run in product((scene.view(other.arm), -scene.view(other.arm)), runs):
                overlap += max(0, 1 - distance_to_segment(sleeve, *run) / SLEEVE_ROOM)
    return overlap
