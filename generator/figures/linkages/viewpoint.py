"""From where a linkage is seen, and at what scale."""

from collections.abc import Iterator, Sequence
from itertools import combinations, product
from typing import Literal

import numpy as np

from generator.figures.linkages.linkage import TOUCHING, Linkage, Scene
from generator.figures.linkages.space import View, nearest_on, norm, normalised, wedge
from generator.figures.plane import Box, cross, distance_to_segment, unit
from generator.mechanics.evaluate import Array
from generator.mechanics.placement import Placement

ViewKind = Literal["auto", "plane", "axonometric"]

ROOM = complex(76, 54)
"""For the points alone: symbols, axes and labels take the rest of 100 by 75 mm."""
LONGEST_LINK = 62.0
SHORT_CHAIN_LINK = 48.0
"""Two or three points need not fill the page."""
_TRIAL_ROOM = complex(72, 40)
_AZIMUTHS = (30, 20, 40, 50, 60, 70, -20, -30, -40, -50, -60, -70, 110, 120, 135, 150)
_ELEVATIONS = (24, 32, 40)
_AXES = np.eye(3)


def _flatness(linkage: Linkage, states: Sequence[Placement], normal: Array) -> float:
    """Zero if every point stays in one plane and every axis is in it or square to it."""
    depths = np.array([float(point @ normal) for state in states for point in state.points.values()] or [0])
    size = max((norm(point) for state in states for point in state.points.values()), default=0) or 1
    slants = [abs(state.direction(j.axis) @ normal) for state in states for j in linkage.joints if j.axis]
    return float(np.ptp(depths) / size + max((min(slant, 1 - slant) for slant in slants), default=0))


def _plane_view(linkage: Linkage, states: Sequence[Placement], index: int, up: Array | None) -> View:
    normal = _AXES[index]
    if up is not None and abs(up @ normal) < 0.5:
        view = View.looking(normal, up, flat=True)
        # With z up, x goes to the right, even though y then points into the page.
        return View.looking(-normal, up, flat=True) if index == 1 and view.right[0] < 0 else view
    return _plane_view(linkage, states, index, _AXES[1 if index == 2 else 2])


def _oblique_views(up: Array) -> Iterator[tuple[float, View]]:
    """Each with how unusual it is. The usual one has x towards the reader's left and y to the right."""
    front = np.roll(np.abs(up), 1)
    side = wedge(up, front)
    for (rank, azimuth), (lift, elevation) in product(enumerate(_AZIMUTHS), enumerate(_ELEVATIONS)):
        around, above = np.radians(azimuth), np.radians(elevation)
        toward = np.cos(above) * (np.cos(around) * front + np.sin(around) * side) + np.sin(above) * up
        yield 0.015 * rank + 0.05 * lift + 0.25 * (azimuth > 90), View.looking(toward, up, flat=False)


def _confusion(view: View, directions: Sequence[Array]) -> float:
    """High if some directions are foreshortened, or seem parallel though they are not."""
    seen = [view(direction) for direction in directions]
    shortened = sum(max(0, 0.55 - abs(one)) for one in seen)
    merged = sum(max(0, 0.22 - abs(cross(unit(a), unit(b)))) for a, b in combinations(seen, 2))
    return 2 * shortened + 2 * merged


def _cramping(linkage: Linkage, pose: Placement, view: View) -> float:
    """High if arms come out short on paper, or if points seem to lie on arms that they are far from."""
    scene = Scene(linkage, pose, view, fitting_scale(linkage, [pose], view, _TRIAL_ROOM))
    cost = 0.0
    for leg in scene.legs:
        start, end = view(leg.start), view(leg.end)
        cost += max(0, 1 - abs(end - start) / 32) + 0.5 * max(0, 0.85 - abs(view(scene.direction(leg.axis))))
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


def _fork_planes(linkage: Linkage, pose: Placement) -> list[Array]:
    """The normal of each plane that holds a pivot's axis and an arm that starts from it."""
    normals = (
        wedge(pose.direction(joint.axis), pose.direction(axis))
        for joint in linkage.joints
        for link, axis, _ in linkage.terms
        if joint.kind == "pivot"
        and joint.axis
        and joint.at == link.start
        and linkage.owns(joint.solid, link.end)
    )
    return [normalised(normal) for normal in normals if norm(normal) > 0.1]


def choose_view(linkage: Linkage, states: Sequence[Placement], kind: ViewKind, up: Array | None) -> View:
    """`states` starts with the pose."""

    def merit(index: int) -> tuple[float, int, int]:
        turning = [j.axis for j in linkage.joints if j.axis and j.kind in ("pivot", "rolling", "ball")]
        face_on = sum(abs(states[0].direction(axis)[index]) > 0.999 for axis in turning)
        hidden = (
            sum(abs(states[0].direction(j.axis)[index]) > 0.999 for j in linkage.joints if j.axis) - face_on
        )
        return (
            round(_flatness(linkage, states, _AXES[index]), 6) + hidden,
            -face_on * bool(linkage.terms),
            -index,
        )

    index = min(range(3), key=merit)
    if kind == "plane" or (kind == "auto" and merit(index)[0] == 0):
        return _plane_view(linkage, states, index, up)
    directions = _directions(linkage, states[0])
    views = _oblique_views(_AXES[2] if up is None else normalised(up))
    axes = {joint: states[0].direction(joint.axis) for joint in linkage.joints if joint.axis}
    sleeves = [axis for joint, axis in axes.items() if joint.kind not in TOUCHING]
    wheels = {joint.solid for joint in linkage.joints if joint.centre}
    planes = _fork_planes(linkage, states[0]) + [
        axis for joint, axis in axes.items() if joint.solid in wheels
    ]

    def cost(option: tuple[float, View]) -> float:
        oddness, view = option
        edge_on = sum(max(0, 0.35 - abs(float(normal @ view.toward))) for normal in planes)
        end_on = sum(max(0, 0.7 - abs(view(axis))) for axis in sleeves)
        return (
            oddness
            + _confusion(view, directions)
            + _cramping(linkage, states[0], view)
            + 4 * edge_on
            + 3 * end_on
        )

    return min(views, key=cost)[1]


def extent(*states: Scene) -> Box:
    """Of the points and the discs on the page."""
    seen: list[complex] = []
    for scene in states:
        seen += [scene.view(point) for leg in scene.legs for point in (leg.start, leg.end)]
        for joint in scene.linkage.joints:
            if joint.kind in TOUCHING and joint.at and joint.centre:
                centre = scene.points[joint.centre]
                radius = norm(scene.points[joint.at] - centre)
                seen += [scene.view(centre) + radius * corner for corner in (1 + 1j, -1 - 1j)]
    return Box.around(seen)


def fitting_scale(linkage: Linkage, placements: Sequence[Placement], view: View, room: complex) -> float:
    """Millimetres on paper for a metre, so that every one of these states fits."""
    states = [Scene(linkage, placement, view, 1) for placement in placements]
    longest = max((abs(view(leg.end - leg.start)) for scene in states for leg in scene.legs), default=0)
    if longest < 1e-12:
        travels = [q.position.name for q in linkage.mechanism.coordinates if not q.angular]
        return 20 / (
            max((abs(state.values[name]) for state in placements for name in travels), default=0) or 1
        )
    box = extent(*states)
    limit = SHORT_CHAIN_LINK if len(linkage.points) <= 3 and len(linkage.joints) <= 2 else LONGEST_LINK
    return 1 / max(box.width / room.real, box.height / room.imag, longest / limit)
