"""Joins the pieces of a solid by lines: along the vectors of the geometry, else square to its joints."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, permutations
from typing import NamedTuple

import numpy as np

from generator.figures.linkages.linkage import LinkageScene
from generator.figures.linkages.sketch import Attachment, LinkageSketch, Sleeve, Terminal
from generator.figures.linkages.space import SAME_PLACE, nearest_on, norm, normalised, off_segment
from generator.mechanics.evaluate import Array
from generator.mechanics.symbols import order_of

BEND = 3.0
"""A bend, and the faults below, cost as much as so many millimetres of line."""
THROUGH_SLEEVE = 40.0
DOUBLING_BACK = 40.0
"""Both mislead, so a line goes right round a sleeve instead."""
SHORTEST_RUN = 2.0
"""A shorter line between two bends counts as one more bend."""
STUB = 12.0
"""The length of a solid that has one joint and no other point."""

JOIN_MID_BAR = 0.5
"""Only settles a tie, for a line's end rather than its middle."""


def _merged(first: Attachment, second: Attachment) -> Attachment:
    return Attachment(
        first.solid, first.terminals + second.terminals, first.bars + second.bars, first.holds + second.holds
    )


def _touches(first: Attachment, second: Attachment) -> bool:
    """Whether a bare point of one is on the other already."""
    for one, other in ((first, second), (second, first)):
        bare = [terminal.lead[0] for terminal in other.terminals if terminal.heading is None]
        spans = [
            (a.tolist(), b.tolist()) for a, b in (*other.holds, *other.bars, *zip(bare, bare, strict=True))
        ]
        places = (terminal.lead[0].tolist() for terminal in one.terminals if len(terminal.lead) == 1)
        if any(off_segment(place, *span) < SAME_PLACE for place in places for span in spans):
            return True
    return False


def _linked(sketch: LinkageSketch, pieces: list[Attachment], scene: LinkageScene) -> list[Attachment]:
    """One more piece for each constant vector between two points that the solid must reach."""
    reached, solid = {piece.point for piece in pieces}, pieces[0].solid
    added = []
    for link in scene.mechanism.links:
        if not {link.start, link.end} <= reached:
            continue
        legs = [leg for leg in scene.legs if leg.link is link and norm(leg.end - leg.start) > SAME_PLACE]
        rigid = all(order_of(leg.length) < 0 and scene.linkage.is_fixed(leg.axis, solid) for leg in legs)
        if legs[1:] and not scene.mechanism.coordinates and len(reached) == 2:
            continue  # A bar of a structure runs straight between its two ends.
        if legs and rigid:
            sketch.stroke(solid, legs[0].start, *(leg.end for leg in legs))
            ends = [Terminal((legs[0].start,)), Terminal((legs[-1].end,))]
            added.append(Attachment(solid, ends, [(leg.start, leg.end) for leg in legs]))
    return added


def _ways(first: Terminal, second: Terminal) -> Iterator[list[Array]]:
    start, end = first.lead[-1], second.lead[-1]
    basis = first.basis if first.basis is not None else second.basis
    if basis is None:
        yield [start, end]
        return
    steps = [
        row * run for row, run in zip(basis, basis @ (end - start), strict=True) if abs(run) > SAME_PLACE
    ]
    for order in permutations(steps):
        way = [start]
        for step in order:
            way.append(way[-1] + step)
        yield way


class _Surroundings:
    """What a solid's lines should miss, and where they may bend."""

    def __init__(self, sleeves: Sequence[Sleeve], named: Sequence[Array]) -> None:
        self._named = [point.tolist() for point in named]
        self._sleeves = [(sleeve.centre.tolist(), sleeve) for sleeve in sleeves]

    def is_named(self, place: Array) -> bool:
        coordinates = place.tolist()
        return any(math.dist(coordinates, point) <= SAME_PLACE for point in self._named)

    def sleeves_entered(self, start: Array, end: Array) -> int:
        first, last, count = start.tolist(), end.tolist(), 0
        for centre, sleeve in self._sleeves:
            inside, half = sleeve.radius - 0.1, 0.3 * sleeve.length
            if off_segment(centre, first, last) < inside + half:
                probes = ((sleeve.centre + run * sleeve.axis).tolist() for run in (0, -half, half))
                count += any(off_segment(probe, first, last) < inside for probe in probes)
        return count


def _awkwardness(way: list[Array], first: Terminal, second: Terminal, around: _Surroundings) -> float:
    headings = [normalised(end - start) for start, end in pairwise(way)]
    if first.heading is not None:
        headings.insert(0, first.heading)
    if second.heading is not None:
        headings.append(-second.heading)
    turns = [float(a @ b) for a, b in pairwise(headings)]
    cost = sum(DOUBLING_BACK if turn < -0.9 else BEND * (turn < 0.99) for turn in turns)
    if len(way) > 2:
        cost += BEND * sum(norm(end - start) < SHORTEST_RUN for start, end in pairwise(way))
    # A bend at a named point shows the dimensions that the statement gives.
    return cost + BEND * sum(not around.is_named(corner) for corner in way[1:-1])


def _pairs(first: Attachment, second: Attachment) -> Iterator[tuple[Terminal, Terminal]]:
    yield from ((one, other) for one in first.terminals for other in second.terminals)
    for barred, free in ((first, second), (second, first)):
        for bar in barred.bars:
            for terminal in free.terminals:
                yield Terminal((nearest_on(terminal.lead[-1], *bar),), cost=JOIN_MID_BAR), terminal


def _least_cost(first: Terminal, second: Terminal) -> float:
    gap = second.lead[-1] - first.lead[-1]
    basis = first.basis if first.basis is not None else second.basis
    between = norm(gap) if basis is None else sum(map(abs, basis.dot(gap).tolist()))
    return first.full_cost + second.full_cost + between


class _Join(NamedTuple):
    cost: float
    reached: Attachment
    ends: tuple[Terminal, ...] = ()
    way: Sequence[Array] = ()


def _best_join(joined: Attachment, others: Sequence[Attachment], around: _Surroundings) -> _Join:
    options = [(_least_cost(*pair), other, pair) for other in others for pair in _pairs(joined, other)]
    best = _Join(np.inf, others[0])
    for least, other, pair in sorted(options, key=lambda option: round(option[0], 6)):
        if least >= best.cost:
            break
        for way in _ways(*pair):
            cost = least + _awkwardness(way, *pair, around)
            if cost < best.cost - 1e-6:
                cost += THROUGH_SLEEVE * sum(around.sleeves_entered(*run) for run in pairwise(way))
            if cost < best.cost - 1e-6:
                best = _Join(cost, other, pair, way)
    return best


def join_pieces(sketch: LinkageSketch, pieces: list[Attachment], scene: LinkageScene) -> float:
    """Makes one solid of its pieces, and returns what its lines cost."""
    solid = pieces[0].solid
    apart: list[Attachment] = []
    for piece in [*pieces, *_linked(sketch, pieces, scene)]:
        for other in [other for other in apart if _touches(piece, other)]:
            apart.remove(other)
            piece = _merged(other, piece)
        apart.append(piece)
    around = _Surroundings(sketch.sleeves, [scene.points[name] for name in scene.linkage.points_of(solid)])
    joined, total = apart.pop(0), 0.0
    while apart:
        cost, other, (first, second), way = _best_join(joined, apart, around)
        apart.remove(other)
        for line in filter(
            None, ([*first.lead[:-1], *way, *second.lead[-2::-1]], first.mirror, second.mirror)
        ):
            sketch.stroke(solid, *line)
        joined = _merged(joined, other)
        joined.bars += [(start, end) for start, end in pairwise(way) if norm(end - start) > SAME_PLACE]
        total += cost
    if not any(part.solid == solid for part in (*sketch.strokes, *sketch.sleeves, *sketch.discs)):
        way = max(scene.basis(solid), key=lambda row: round(abs(scene.view(row)), 3))
        sketch.stroke(solid, joined.terminals[0].lead[0], joined.terminals[0].lead[0] + STUB * way)
    return total
