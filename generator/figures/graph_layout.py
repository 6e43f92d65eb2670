"""Where the solids of a joint graph go: on a polygon, in the order that crosses the fewest edges."""

import cmath
import math
import random
from collections.abc import Sequence
from itertools import combinations, pairwise

from generator.figures.plane import cross, distance_to_segment

LONGEST_ROW = 6
ROW_STEP = 31.0

Places = dict[str, complex]

# Costs, against 1 for an edge as long as the polygon's radius.
EDGE_ON_SOLID = 100
"""An edge through a third solid's circle seems to join it: worse than several crossings."""
CROSSING = 20
"""Worse than any lengthening of the edges."""


def _slots(count: int, inner: int) -> list[complex]:
    """A polygon of radius 1, clockwise from its lowest corner, and `inner` places within it."""
    corners = count - inner
    start = -math.pi / 2 - math.pi / corners * (corners % 2 == 0 and not inner)
    within = [complex(0.8 * (rank - (inner - 1) / 2), 0.1 * (inner - 1)) for rank in range(inner)]
    return [*(cmath.rect(1, start - math.tau * rank / corners) for rank in range(corners)), *within]


def _separates(start: complex, end: complex, first: complex, second: complex) -> bool:
    """Whether two points lie strictly on either side of a line."""
    return cross(end - start, first - start) * cross(end - start, second - start) < -1e-9


def crossings(places: Places, pairs: Sequence[tuple[str, str]]) -> int:
    segments = [(places[first], places[second]) for first, second in pairs]
    return sum(
        _separates(*one, *other) and _separates(*other, *one) for one, other in combinations(segments, 2)
    )


def _tangle(places: Places, pairs: Sequence[tuple[str, str]]) -> float:
    near = 1.2 / len(places)
    grazes = sum(
        distance_to_segment(place, places[first], places[second]) < near
        for first, second in pairs
        for solid, place in places.items()
        if solid not in (first, second)
    )
    return (
        EDGE_ON_SOLID * grazes
        + CROSSING * crossings(places, pairs)
        + sum(abs(places[a] - places[b]) for a, b in pairs)
    )


def _untangled(
    order: list[str], slots: Sequence[complex], pairs: Sequence[tuple[str, str]]
) -> tuple[float, Places]:
    """Swaps two solids while that helps. The frame keeps the first slot."""
    places = dict(zip(order, slots, strict=True))
    cost, improved = _tangle(places, pairs), True
    while improved:
        improved = False
        for first, second in combinations(order[1:], 2):
            trial = {**places, first: places[second], second: places[first]}
            if (lower := _tangle(trial, pairs)) < cost - 1e-6:
                places, cost, improved = trial, lower, True
    return cost, places


def _walk(solids: Sequence[str], pairs: Sequence[tuple[str, str]]) -> list[str]:
    """Depth first from the frame, which already goes round a single loop."""
    order, waiting = [], [*reversed(solids)]
    while waiting:
        if (solid := waiting.pop()) not in order:
            order.append(solid)
            waiting += [
                other for other in reversed(solids) if (solid, other) in pairs or (other, solid) in pairs
            ]
    return order


def _restarts(count: int) -> list[int]:
    """For each new start from a shuffled order, how many solids go inside the polygon.

    Large graphs get few, since each is slow.
    """
    shuffles = 0 if not 3 < count <= 12 else 8 if count < 9 else 2
    return [inner for inner in (0, 1, 2) for _ in range(shuffles) if count - inner >= 3]


def lay_out(solids: Sequence[str], pairs: Sequence[tuple[str, str]]) -> Places:
    """An open chain lies on a row; a solid goes inside the polygon only to avoid a crossing."""
    order = _walk(solids, pairs)
    if len(order) <= LONGEST_ROW and {*map(frozenset, pairs)} == {*map(frozenset, pairwise(order))}:
        return {solid: complex(ROW_STEP * rank) for rank, solid in enumerate(order)}
    shuffler = random.Random(0)
    least, best = _untangled(order, _slots(len(order), 0), pairs)
    for inner in _restarts(len(order)):
        if not crossings(best, pairs):
            break
        start = [order[0], *shuffler.sample(order[1:], len(order) - 1)]
        cost, places = _untangled(start, _slots(len(order), inner), pairs)
        if cost < least:
            least, best = cost, places
    radius = 7 + 2.2 * len(order)
    return {solid: complex(1.55 * radius * at.real, 0.85 * radius * at.imag) for solid, at in best.items()}
