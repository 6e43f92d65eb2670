"""How a symbol that is built in space is turned, and joined to its two solids."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from generator.figures.easel import Place
from generator.figures.linkages.guides import joint_basis, targets_of
from generator.figures.linkages.linkage import LinkageScene, other_solid
from generator.figures.linkages.sketch import Attachment, Half, LinkageSketch, Motions, Terminal
from generator.figures.linkages.space import END_ON, normalised, wedge
from generator.figures.symbols import SpatialSymbol
from generator.mechanics.evaluate import Array
from generator.mechanics.mechanism import Joint

# A way to turn the symbol costs 1 if the outer stem points up rather than level, and these besides.
STEM_AWAY = 2.0
"""A stem that leaves away from the rest of its solid needs a line right round the symbol."""
BALL_HIDDEN = 12.0
"""A gutter on the reader's side hides its ball: it goes behind, even with its stem the wrong way."""
STEM_FORESHORTENED = 5.0
"""A stem that points at the reader is lost behind the symbol, which is worse than any detour."""


def _outer_solid(joint: Joint, scene: LinkageScene) -> str:
    """The table fixes the first direction in it. Where either solid would do, the frame."""
    pair, linkage = (joint.parent, joint.solid), scene.linkage
    if joint.second or joint.axis is None:
        return joint.parent
    holders = [solid for solid in pair if linkage.is_fixed(joint.axis, solid)] or [joint.parent]
    wishes = (linkage.sleeves.get(joint), scene.mechanism.frame)
    return next((solid for solid in wishes if solid in holders), holders[0])


def _line_basis(joint: Joint, solid: str, scene: LinkageScene) -> Array:
    return joint_basis(joint, solid, scene) if joint.axis else scene.basis(solid)


def _frames(joint: Joint, outer: str, scene: LinkageScene) -> Iterator[Array]:
    """Rows u, v and w. A joint does not tell which way its directions point."""
    first, *sides = _line_basis(joint, outer, scene)
    for side, u, v in product([scene.direction(joint.second)] if joint.second else sides, (1, -1), (1, -1)):
        yield np.array([u * first, v * side, u * v * wedge(first, side)])


def _awkwardness(frame: Array, stems: dict[str, Place | None], joint: Joint, scene: LinkageScene) -> float:
    centre, cost = scene.centre(joint), 0.0
    for rank, (solid, stem) in enumerate(stems.items()):
        way = normalised(np.array(stem or (0, 0, 0)) @ frame)
        cost += (rank == 0) * (scene.view(way).imag + STEM_FORESHORTENED * (1 - abs(scene.view(way))))
        if rank == 0 and None in stems.values():
            cost += BALL_HIDDEN * max(0, float(way @ scene.view.toward))
        if solid != scene.mechanism.frame:
            pull = sum((target - centre for target in targets_of(joint, solid, scene)), np.zeros(3))
            # The gutter of a ball goes on the side that the ball's solid leaves free.
            away = normalised(np.array(stem or next(iter(stems.values()))) @ frame) * (-1 if stem else 1)
            cost += STEM_AWAY * float(away @ normalised(pull))
    return round(cost, 6)


def _stretch(centre: Array, frame: Array, outer: str, inner: str, motions: Motions) -> Array:
    """How far back and forth the inner half goes along u, v and w: the outer one must be that much larger."""
    runs = [np.zeros(3)]
    for motion in motions:
        (turn, shift), (inner_turn, inner_shift) = motion[outer], motion[inner]
        runs.append(frame @ ((centre @ inner_turn + inner_shift - shift) @ turn.T - centre))
    return np.array([np.min(runs, axis=0), np.max(runs, axis=0)])


def add_mount(
    sketch: LinkageSketch, joint: Joint, symbol: SpatialSymbol, scene: LinkageScene, motions: Motions
) -> list[Attachment]:
    """Adds the outer half, then the inner one."""
    outer, centre = _outer_solid(joint, scene), scene.centre(joint)
    inner = other_solid(joint, outer)
    stems = {outer: symbol.outer_stem, inner: symbol.inner_stem}
    frame = min(_frames(joint, outer, scene), key=lambda frame: _awkwardness(frame, stems, joint, scene))
    stretch = _stretch(centre, frame, outer, inner, motions)
    sketch.halves += [
        Half(outer, joint, inner, centre, frame, symbol.radius, stretch),
        Half(inner, joint, outer, centre, frame, symbol.radius),
    ]
    pieces = []
    for solid, stem in stems.items():
        run = np.array(stem or (0, 0, 0)) @ frame
        if abs(scene.view(normalised(run))) < END_ON:
            pieces.append(Attachment.at(solid, centre, joint.at))
        else:
            end = Terminal((centre + run,), normalised(run), _line_basis(joint, solid, scene))
            pieces.append(Attachment(solid, [end], holds=[(centre, centre + run)]))
    return pieces
