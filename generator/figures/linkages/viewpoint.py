"""From where a linkage is seen."""

from collections.abc import Iterator, Sequence
from itertools import combinations, product
from typing import Literal, NamedTuple

import numpy as np

from generator.figures.freedoms import only_turns
from generator.figures.linkages.cardan import fork_confusion
from generator.figures.linkages.linkage import Linkage, LinkageScene
from generator.figures.linkages.scale import fitting_scale
from generator.figures.linkages.space import Projection3d, nearest_on, norm, normalised, wedge
from generator.figures.plane import cross, distance_to_segment, unit
from generator.figures.vertical import Vertical
from generator.mechanics.evaluate import Array
from generator.mechanics.placement import Placement

ViewKind = Literal["auto", "plane", "axonometric"]

_TRIAL_ROOM = complex(72, 40)
_AZIMUTHS = (30, 20, 40, 50, 60, 70, -20, -30, -40, -50, -60, -70, 110, 120, 135, 150)
_ELEVATIONS = (24, 32, 40)
"""In degrees, the most usual first."""
_AXES = np.eye(3)

# What a viewpoint costs, against 1 for an arm seen end on, or a point that seems to lie on a far arm.
LATER_AZIMUTH, LATER_ELEVATION = 0.015, 0.05
"""For each step down their lists: they only settle near ties, for the view that courses use."""
FROM_BEHIND = 0.25
"""A view with x pointing away surprises, and must be clearly better."""
SHORTENED = 2.0
"""For each share of its length that a direction lacks of 0.55: its arrow would be lost."""
MERGED = 2.0
"""For each radian that two directions lack of 0.22 apart: they would seem parallel."""
ARM_FORESHORTENED = 0.5
"""For what an arm lacks of 0.85 of its length: mild, as it still shows."""
PLANE_EDGE_ON = 4.0
"""A wheel or a clevis seen edge on loses its shape, which is worse than a lost arm."""
SLEEVE_END_ON = 3.0
"""A sleeve seen nearly along its axis hides its stops, and so its kind."""
SHAFT_STEEP = 2.0
"""A shaft that carries wheels reads best across the page, where it also takes least height."""


def _flatness(linkage: Linkage, states: Sequence[Placement], normal: Array) -> float:
    """Zero if every point stays in one plane and every axis is in it or square to it."""
    depths = np.array([float(point @ normal) for state in states for point in state.points.values()] or [0])
    size = max((norm(point) for state in states for point in state.points.values()), default=0) or 1
    axes = [axis for joint in linkage.joints for axis in (joint.axis, joint.second) if axis]
    slants = [abs(state.direction(axis) @ normal) for state in states for axis in axes]
    return float(np.ptp(depths) / size + max((min(slant, 1 - slant) for slant in slants), default=0))


def _plane_view(index: int, up: Array | None) -> Projection3d:
    normal = _AXES[index]
    if up is None or abs(up @ normal) > 0.5:
        up = _AXES[1 if index == 2 else 2]
    view = Projection3d.looking(normal, up, flat=True)
    # With z up, x goes to the right, even though y then points into the page.
    return Projection3d.looking(-normal, up, flat=True) if index == 1 and view.right[0] < 0 else view


def _oblique_views(up: Array) -> Iterator[tuple[float, Projection3d]]:
    """Each with how unusual it is. The usual one has x towards the reader's left and y to the right."""
    front = np.roll(np.abs(up), 1)
    side = wedge(up, front)
    for (rank, azimuth), (lift, elevation) in product(enumerate(_AZIMUTHS), enumerate(_ELEVATIONS)):
        around, above = np.radians(azimuth), np.radians(elevation)
        toward = np.cos(above) * (np.cos(around) * front + np.sin(around) * side) + np.sin(above) * up
        yield (
            LATER_AZIMUTH * rank + LATER_ELEVATION * lift + FROM_BEHIND * (azimuth > 90),
            Projection3d.looking(toward, up, flat=False),
        )


def _confusion(view: Projection3d, directions: Sequence[Array]) -> float:
    """High if some directions are foreshortened, or seem parallel though they are not."""
    seen = [view(direction) for direction in directions]
    shortened = sum(max(0, 0.55 - abs(one)) for one in seen)
    merged = sum(max(0, 0.22 - abs(cross(unit(a), unit(b)))) for a, b in combinations(seen, 2))
    return SHORTENED * shortened + MERGED * merged


def _cramping(linkage: Linkage, pose: Placement, view: Projection3d) -> float:
    """High if arms come out short on paper, or if points seem to lie on arms that they are far from."""
    scene = LinkageScene(linkage, pose, view, fitting_scale(linkage, [pose], view, _TRIAL_ROOM))
    cost = fork_confusion(scene)
    for leg in scene.legs:
        start, end = view(leg.start), view(leg.end)
        foreshortening = max(0, 0.85 - abs(view(scene.direction(leg.axis))))
        cost += max(0, 1 - abs(end - start) / 32) + ARM_FORESHORTENED * foreshortening
        for point in scene.points.values():
            apart = min(12, norm(point - nearest_on(point, leg.start, leg.end)))
            cost += max(0, apart - distance_to_segment(view(point), start, end)) / 12
    return cost


def _directions(linkage: Linkage, pose: Placement) -> list[Array]:
    axes = [*(joint.axis for joint in linkage.joints if joint.axis), *(axis for _, axis, _ in linkage.terms)]
    found: list[Array] = []
    for direction in [*_AXES, *map(pose.direction, axes)]:
        if all(abs(direction @ other) < 0.999 for other in found):
            found.append(direction)
    return found


def _clevis_planes(linkage: Linkage, pose: Placement) -> list[Array]:
    """The normal of each plane that holds a pivot's axis and an arm that starts from it."""
    normals = (
        wedge(pose.direction(joint.axis), pose.direction(axis))
        for joint in linkage.joints
        for link, axis, _ in linkage.terms
        if only_turns(joint) and joint.axis and joint.at == link.start and linkage.owns(joint.solid, link.end)
    )
    return [normalised(normal) for normal in normals if norm(normal) > 0.1]


def _open_planes(linkage: Linkage, pose: Placement) -> list[Array]:
    """The normals of the planes that must not be seen edge on: those of clevises and of wheels."""
    wheels = {joint.solid for joint in linkage.joints if joint.centre}
    axles = [pose.direction(joint.axis) for joint in linkage.joints if joint.axis and joint.solid in wheels]
    axles += [pose.direction(wheel.axis) for wheel in linkage.wheels]
    return _clevis_planes(linkage, pose) + axles


def _oblique_view(linkage: Linkage, pose: Placement, up: Array) -> Projection3d:
    """The one that hides least."""
    directions, planes = _directions(linkage, pose), _open_planes(linkage, pose)
    sleeves = [pose.direction(j.axis) for j in linkage.joints if j.axis and not j.touches]

    def cost(option: tuple[float, Projection3d]) -> float:
        oddness, view = option
        edge_on = sum(max(0, 0.35 - abs(float(normal @ view.toward))) for normal in planes)
        end_on = sum(max(0, 0.7 - abs(view(axis))) for axis in sleeves)
        return (
            oddness
            + _confusion(view, directions)
            + _cramping(linkage, pose, view)
            + PLANE_EDGE_ON * edge_on
            + SLEEVE_END_ON * end_on
            + SHAFT_STEEP * sum(abs(view(pose.direction(wheel.axis)).imag) for wheel in linkage.wheels[:1])
        )

    return min(_oblique_views(up), key=cost)[1]


class _Plane(NamedTuple):
    """One of the frame's planes. The least is the best to draw in."""

    loss: float
    """Zero if it shows the whole mechanism."""
    minus_pivots_seen_end_on: int
    minus_index: int
    """Of its normal: z comes first."""


def _plane(linkage: Linkage, states: Sequence[Placement], index: int) -> _Plane:
    end_on = [j for j in linkage.joints if j.axis and abs(states[0].direction(j.axis)[index]) > 0.999]
    turning = sum(not joint.type.slides for joint in end_on)
    loss = round(_flatness(linkage, states, _AXES[index]), 6) + len(end_on) - turning
    forces = (states[0].direction(axis) for load in linkage.mechanism.loads for axis, _ in load.force)
    loss += sum(abs(force[index]) > 0.999 for force in forces)
    return _Plane(loss, -turning if linkage.terms else 0, -index)


def choose_view(
    linkage: Linkage, states: Sequence[Placement], kind: ViewKind, up: Vertical | None
) -> Projection3d:
    """`states` starts with the pose."""
    upward = up.sign * _AXES[up.axis] if up else None
    plane = min(_plane(linkage, states, index) for index in range(3))
    if kind == "plane" or (kind == "auto" and plane.loss == 0):
        return _plane_view(-plane.minus_index, upward)
    return _oblique_view(linkage, states[0], _AXES[2] if upward is None else upward)
