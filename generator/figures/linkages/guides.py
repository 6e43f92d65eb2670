"""The parts of a joint that guides, once its fitting is chosen, and the ways to join them to their solids."""

from collections.abc import Iterator, Sequence

import numpy as np

from generator.figures.freedoms import only_turns, runs_on_shaft
from generator.figures.linkages.cardan import cross_centre, fork_of
from generator.figures.linkages.fittings import STRIDE, Fitting, carries_hub, stations
from generator.figures.linkages.linkage import LinkageScene, other_solid
from generator.figures.linkages.sketch import Attachment, Hub, LinkageSketch, Motions, Sleeve, Terminal
from generator.figures.linkages.space import SAME_PLACE, Projection3d, norm, off_axis, wedge
from generator.figures.plane import cross, unit
from generator.figures.symbols import (
    RADIUS,
    SLEEVE,
    PointSymbol,
    half_width,
    symbol_of,
)
from generator.mechanics.evaluate import Array
from generator.mechanics.mechanism import Joint

STEM = 2.6
"""From the side of a sleeve to the first bend of its solid's line."""
BLOCK = (11.0, 3.0)
"""The length and the half-width of a sleeve that carries another joint."""
ASIDE = 10.0
CLEVIS_COST, BARREL_COST = -14.0, -10.0
"""These longer lines are what a teacher draws, so they earn a bonus."""

# Costs, as so many millimetres of needless line.
CLEVIS_EDGE_ON = 30.0
"""For a clevis seen less open than `OPEN_ENOUGH`: nearly edge on, it loses all its bonus."""
OPEN_ENOUGH = 0.6
"""The sine of the angle on paper between a shaft and its clevis."""
STEM_LOST = 6.0
"""A stem seen along its sleeve, against one seen square to it: worth two bends."""
BARREL_UNDER_ARC = 0.5
"""Only settles a tie, for the side that the solid's angle leaves free."""


def joint_basis(joint: Joint, solid: str, scene: LinkageScene) -> Array:
    """Rows: the joint's axis, then two directions square to it that are fixed in the solid."""
    assert joint.axis
    axis = scene.direction(joint.axis)
    if scene.view.is_in_page(axis):
        return np.array([axis, wedge(scene.view.toward, axis), scene.view.toward])
    own = scene.basis(solid)
    if np.abs(own @ axis).max() < 0.999:
        own = scene.placement.bases[joint.axis.base]
    side = own[(int(np.argmax(np.abs(own @ axis))) + 1) % 3]
    return np.array([axis, side, wedge(axis, side)])


def _slide(centre: Array, axis: Array, outer: str, inner: str, motions: Motions) -> tuple[float, float]:
    """How far back and forth the sleeve goes along its shaft."""
    runs = [0.0]
    for motion in motions:
        (turn, shift), (inner_turn, inner_shift) = motion[outer], motion[inner]
        runs.append(float(((centre @ turn + shift - inner_shift) @ inner_turn.T - centre) @ axis))
    return min(runs), max(runs)


def _seat(
    joint: Joint, fitting: Fitting, basis: Array, slide: tuple[float, float], scene: LinkageScene
) -> Array:
    station, run = stations(joint, scene)[fitting.station], fitting.shift * STRIDE
    own = (scene.points[point] for point in scene.linkage.points_of(fitting.outer))
    # A point of the shaft must stay out of the sleeve all along the travel.
    if run and not any(norm(point - station) < SAME_PLACE for point in own):
        run -= slide[0] if run > 0 else slide[1]
    return station + run * basis[0] + fitting.aside * ASIDE * basis[1]


def _shaft(
    sketch: LinkageSketch, sleeve: Sleeve, first: Array, last: Array, scene: LinkageScene
) -> Attachment:
    joint, inner, axis = sleeve.joint, sleeve.inner, sleeve.axis
    fixed = inner == scene.mechanism.frame
    if fixed and (leg := scene.travel_leg(joint)) and not scene.linkage.is_closed:
        # A rail starts where the travel is measured from.
        runs = [(point - sleeve.centre) @ axis for point in (first, last, leg.start, leg.end)]
        first, last = (sleeve.centre + run * axis for run in (min(runs) - 2, max(runs) + 2))
    sketch.stroke(inner, first, last, joint=joint)
    basis = joint_basis(joint, inner, scene)
    ends = [Terminal((first,), -axis, basis), Terminal((last,), axis, basis)]
    if only_turns(joint) and not fixed:
        depth, targets = sleeve.radius + STEM + 0.6, targets_of(joint, inner, scene)
        ends += _clevises(first, last, basis, depth, targets, scene.view)
    return Attachment(inner, ends, holds=[(first, last)])


def add_sleeve(
    sketch: LinkageSketch, joint: Joint, fitting: Fitting, scene: LinkageScene, motions: Motions
) -> list[Attachment]:
    outer, inner = fitting.outer, other_solid(joint, fitting.outer)
    basis = joint_basis(joint, outer, scene)
    axis = basis[0]
    back, forth = _slide(scene.centre(joint), axis, outer, inner, motions)
    centre = _seat(joint, fitting, basis, (back, forth), scene)
    block = carries_hub(joint, outer, centre, scene)
    length, radius = BLOCK if block else (SLEEVE, half_width(joint.kind))
    if not scene.view.is_in_page(axis):
        length, radius = length * 0.9, max(radius, 1.8) * 1.05
    reach = length / 2 + (6.0 if block else 3.0 if runs_on_shaft(joint) else 2.6)
    meeting = cross_centre(inner, scene) if fitting.twin else None
    centres = [centre] if meeting is None else sorted((centre, 2 * meeting - centre), key=lambda c: c @ axis)
    sleeves = [Sleeve(outer, joint, inner, place, axis, basis[1], length, radius) for place in centres]
    sketch.sleeves += sleeves
    first, last = centres[0] + (back - reach) * axis, centres[-1] + (forth + reach) * axis
    pieces = [_shaft(sketch, sleeves[0], first, last, scene)]
    if meeting is not None:
        pieces[0].terminals = [Terminal((meeting,))]
    for sleeve in sleeves:
        yoke = [] if meeting is None else _yoke(sleeve, meeting, scene)
        stems = yoke or _stems(sleeve, basis, (reach + 2.5 - back, reach + 2.5 + forth), scene)
        held = (sleeve.centre - axis * length / 2, sleeve.centre + axis * length / 2)
        pieces.append(Attachment(outer, stems, holds=[held]))
    return pieces


def _yoke(sleeve: Sleeve, meeting: Array, scene: LinkageScene) -> list[Terminal]:
    """Half the fork of a Cardan joint: from one sleeve of the cross back to the shaft's axis."""
    if (fork := fork_of(sleeve.solid, sleeve.joint, meeting, scene)) is None:
        return []
    way, back = fork.way, fork.way * fork.depth
    lead = (sleeve.centre + way * sleeve.radius, sleeve.centre + back, meeting + back)
    return [Terminal(lead, way, np.array([way, sleeve.axis, wedge(way, sleeve.axis)]))]


def targets_of(joint: Joint, solid: str, scene: LinkageScene) -> list[Array]:
    """Where else the solid must go."""
    others = (other for other in scene.linkage.joints_of(solid) if other is not joint)
    return [*(scene.points[name] for name in scene.linkage.points_of(solid)), *map(scene.centre, others)]


def _clevises(
    first: Array, last: Array, basis: Array, depth: float, targets: Sequence[Array], view: Projection3d
) -> Iterator[Terminal]:
    """A clevis round the sleeve, for an arm that starts square from the middle of its shaft."""
    middle = (first + last) / 2
    for side in (row * sign for row in basis[1:] for sign in (1, -1)):
        if any(off_axis(t, middle, side) < SAME_PLACE and (t - middle) @ side > depth + 2 for t in targets):
            openness = abs(cross(unit(view(basis[0])), view(side)))
            out = side * min(depth / max(openness, 0.1) ** 0.5, 1.35 * depth)
            cost = CLEVIS_COST + CLEVIS_EDGE_ON * max(0, OPEN_ENOUGH - openness)
            yield Terminal(
                (last, last + out, middle + out), side, basis, cost, (first, first + out, middle + out)
            )


def _stems(sleeve: Sleeve, basis: Array, clear: tuple[float, float], scene: LinkageScene) -> list[Terminal]:
    """Square to the sleeve; or then round the end of the shaft and back to the axis, as a jack's barrel."""
    stems = []
    targets = targets_of(sleeve.joint, sleeve.solid, scene)
    ahead = [
        (t - sleeve.centre) @ sleeve.axis
        for t in targets
        if off_axis(t, sleeve.centre, sleeve.axis) < SAME_PLACE
    ]
    for side in (row * sign for row in basis[1:] for sign in (1, -1) if not scene.view.is_end_on(row)):
        foot, knee = (sleeve.centre + side * (sleeve.radius + out) for out in (0, STEM))
        # A stem that points at the reader, or that is seen along the axis, is lost in the sleeve.
        lost = STEM_LOST * (1 - abs(cross(unit(scene.view(sleeve.axis)), scene.view(side))))
        stems.append(Terminal((foot, knee), side, basis, lost))
        # The solid's angle is drawn between its axis and the frame's vector of the same name.
        lost += BARREL_UNDER_ARC * (side[sleeve.joint.axis.index] > 0.01) if sleeve.joint.axis else 0
        for sign, room in zip((-1, 1), clear, strict=True):
            if sleeve.solid != scene.mechanism.frame and any(sign * run > room + 2 for run in ahead):
                way = sign * room * sleeve.axis
                lead = (foot, knee, knee + way, sleeve.centre + way)
                stems.append(Terminal(lead, sign * sleeve.axis, basis, 2 * lost + BARREL_COST))
    return stems


def add_hub(sketch: LinkageSketch, joint: Joint, scene: LinkageScene) -> list[Attachment]:
    """The circle belongs to the solid that goes on through it. Hubs at one place are concentric."""
    centre, linkage, symbol = scene.centre(joint), scene.linkage, symbol_of(joint)
    shared = [hub for hub in sketch.hubs if abs(scene.view(hub.centre - centre)) < SAME_PLACE]

    links = [link for link in scene.mechanism.links if joint.at in (link.start, link.end)]

    def claim(solid: str) -> tuple[bool, bool]:
        is_new = all(solid not in (hub.solid, hub.inner) for hub in shared)
        arms = sum(linkage.owns(solid, link.start) and linkage.owns(solid, link.end) for link in links)
        return is_new, arms > 1 and solid != scene.mechanism.frame

    usual = (joint.solid, joint.parent) if only_turns(joint) else (joint.parent, joint.solid)
    outer = linkage.sleeves.get(joint) or max(usual, key=claim)
    if isinstance(symbol, PointSymbol) and scene.mechanism.frame in usual:
        outer = linkage.sleeves.get(joint) or scene.mechanism.frame
    radius = (symbol.radius if isinstance(symbol, PointSymbol) else RADIUS) + 1.1 * len(shared)
    sketch.hubs.append(Hub(outer, joint, other_solid(joint, outer), centre, radius))
    return [Attachment.at(solid, centre, joint.at) for solid in usual]
