"""How large a linkage is drawn. Sizes are a width plus 1j times a height, in millimetres."""

from collections.abc import Sequence

from generator.figures.linkages.linkage import Linkage, LinkageScene
from generator.figures.linkages.space import Projection3d, norm
from generator.figures.plane import Box
from generator.mechanics.placement import Placement

LARGEST = complex(100, 78)
ROOM = complex(76, 54)
"""For the points alone: symbols, axes and labels take the rest."""
LONGEST_LINK = 62.0
SHORT_CHAIN_LINK = 48.0
"""Two or three points need not fill the page."""
BARE_TRAVEL = 20.0
"""The longest travel, where there is no geometry."""
USUAL_JOINTS = 5
CROWDED_ZOOM = 1.35


def roominess(linkage: Linkage) -> float:
    """What these sizes are multiplied by: symbols and labels keep theirs, so many joints need more room."""
    return CROWDED_ZOOM if len(linkage.joints) > USUAL_JOINTS else 1


def extent(*states: LinkageScene) -> Box:
    """Of the points and the discs on the page."""
    seen: list[complex] = []
    for scene in states:
        seen += [scene.view(point) for leg in scene.legs for point in (leg.start, leg.end)]
        for wheel in scene.linkage.wheels:
            (centre, radius), way = scene.circle_of(wheel), scene.view(scene.direction(wheel.axis))
            half = radius * complex(abs(1 - way.real**2) ** 0.5, abs(1 - way.imag**2) ** 0.5)
            seen += [scene.view(centre) + half, scene.view(centre) - half]
        for joint in scene.linkage.joints:
            if joint.touches and joint.at and joint.centre:
                centre = scene.points[joint.centre]
                radius = norm(scene.points[joint.at] - centre)
                seen += [scene.view(centre) + radius * corner for corner in (1 + 1j, -1 - 1j)]
    return Box.around(seen)


def fitting_scale(
    linkage: Linkage, placements: Sequence[Placement], view: Projection3d, room: complex
) -> float:
    """Millimetres on paper for a metre, so that every one of these states fits."""
    states = [LinkageScene(linkage, placement, view, 1) for placement in placements]
    longest = max((abs(view(leg.end - leg.start)) for scene in states for leg in scene.legs), default=0)
    if longest < 1e-12:
        travels = [q.position.name for q in linkage.mechanism.coordinates if not q.angular]
        farthest = max((abs(state.values[name]) for state in placements for name in travels), default=0)
        return BARE_TRAVEL / (farthest or 1)
    box = extent(*states)
    limit = SHORT_CHAIN_LINK if len(linkage.points) <= 3 and len(linkage.joints) <= 2 else LONGEST_LINK
    return 1 / max(box.width / room.real, box.height / room.imag, longest / limit / roominess(linkage))
