"""Where the frame's symbols go."""

from collections.abc import Sequence

import numpy as np

from generator.figures.ink import crowdings
from generator.figures.linkages.clutter import sketch_ink
from generator.figures.linkages.linkage import LinkageScene
from generator.figures.linkages.sketch import Attachment, Ground, LinkageSketch, Motions, Terminal
from generator.figures.linkages.space import Projection3d
from generator.figures.plane import Numbers, Points

GROUND_STEMS = (5.5, 9.0, 13.0)
_FOOTPRINT = np.array([0, 3j, -3j, 1.5j, -1.5j, 1.5, 1.5 + 3j, 1.5 - 3j, -1.5])
"""Of the frame's symbol, hatched to the right."""

# Costs, as so many millimetres of needless line.
STEM_UPWARD = 1.5
"""Once for a level stem and twice for an upright one: less than the next longer stem downwards."""
STEM_ON_AXES = 2.0
"""To the right or to the top, where the frame's axes go."""
STEM_FORESHORTENED = 8.0
"""A stem that points at the reader is worse than any side of the page."""
SYMBOL_ON_INK = 5.0
"""For each point of the symbol that lies on a line: one such is worse than the next longer stem."""


def _footings(piece: Attachment, view: Projection3d) -> list[Terminal]:
    if piece.terminals[0].heading is not None:
        return piece.terminals
    place, ways = piece.terminals[0].lead[0], [view.lifted(way) for way in (-1j, 1j, -1, 1)]
    return [
        Terminal((place, place + way * run), way, cost=run - GROUND_STEMS[0])
        for run in GROUND_STEMS
        for way in ways
    ]


def _oddness(seen: Points) -> Numbers:
    """Of stems seen this way. Down is best, and leaves the right and the top to the frame's axes."""
    ways, foreshortening = seen / np.abs(seen), 1 - np.abs(seen)
    return (
        STEM_UPWARD * (1 + ways.imag)
        + STEM_ON_AXES * (ways.real > 0.7)
        + STEM_ON_AXES * (ways.imag > 0.7)
        + STEM_FORESHORTENED * foreshortening
    )


def add_grounds(
    sketch: LinkageSketch, pieces: Sequence[Attachment], scene: LinkageScene, motions: Motions
) -> float:
    """Gives each piece of the frame its own symbol, on its freest side. Returns what that costs."""
    view, total = scene.view, 0.0
    ink = np.concatenate([sketch_ink(state, view) for state in (sketch, *map(sketch.moved, motions[::4]))])
    for rank, piece in enumerate(pieces):
        if piece.point and any(other.point == piece.point for other in pieces[:rank]):
            continue
        footings = _footings(piece, view)
        headings = np.array([footing.heading for footing in footings])
        seen = view.each(headings)
        aways = seen / np.abs(seen)
        feet = view.each(np.array([footing.lead[-1] for footing in footings])) + aways
        prints = feet[:, None] + np.outer(aways, _FOOTPRINT)
        costs = (
            np.array([footing.cost for footing in footings])
            + _oddness(seen)
            + SYMBOL_ON_INK * crowdings(prints, ink, 2.4)
        )
        best = int(np.argmin(costs.round(6)))
        foot = footings[best].lead[-1] + headings[best] * (0.5 if view.flat else 2)
        sketch.stroke(piece.solid, *footings[best].lead, foot)
        sketch.grounds.append(Ground(piece.solid, foot, headings[best]))
        ink, total = np.concatenate([ink, prints[best]]), total + costs[best]
    return total
