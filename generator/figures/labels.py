"""Finds each label a place near what it names, clear of every line and of the other labels."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from generator.figures.lettering import lettering
from generator.figures.obstacles import Boxes, Segments
from generator.figures.plane import Box, Numbers, Points, unit
from generator.figures.style import BLACK, LABEL_SIZE, THIN
from generator.mechanics.evaluate import Array

CLEARANCE = 0.45
"""Kept between a label and a line; twice this between two labels."""
LEADER_FROM = 4.5
"""A label further than this from what it names is tied to it by a thin line."""
CIRCLED_LEADER_FROM = 1.5
NEAR = (0.0, 0.5, 1.1, 1.8, 2.6, 3.5)
FAR = (5.5, 7.0, 9.0, 11.0, 14.0, 18.0, 24.0, 32.0)
"""The distances tried, beyond a label's own gap."""

# A place costs its distance, in millimetres, and these besides.
LATER_ANCHOR = 0.25
"""For each anchor passed over: sliding along a line is better than moving away from it."""
WRONG_SIDE = 0.8
"""Times the strength of its wish: a label moves a millimetre or two further to stay on its side."""
PAST_A_LINE = 2.0
"""A label on the far side of a line seems to name that line."""
PAST_A_LABEL = 200.0
"""Behind another label it seems to be part of it: worse than the longest leader."""

_DIRECTIONS = np.exp(2j * np.pi * np.arange(24) / 24)
_BATCH = 48


@dataclass(frozen=True)
class Label:
    latex: str
    anchors: tuple[complex, ...]
    """It goes beside one of these, the first for choice."""
    name: str = ""
    """What a nudge calls it."""
    colour: str = BLACK
    size: float = LABEL_SIZE
    toward: complex = 0
    """The side it prefers; the longer this vector, the more."""
    gap: float = 0.8
    circled: bool = False
    fixed: bool = False
    """Centred on its anchor, whatever is there."""

    @cached_property
    def half(self) -> complex:
        """Half its width and height."""
        letters = lettering(self.latex)
        half = complex(letters.width, letters.height) * self.size / 2
        return max(2.1, abs(half) + 0.4) * (1 + 1j) if self.circled else half


@dataclass(frozen=True)
class PlacedLabel:
    label: Label
    centre: complex
    leader: tuple[complex, complex] | None = None

    @property
    def box(self) -> Box:
        return Box.around((self.centre - self.label.half, self.centre + self.label.half))


class _Places(NamedTuple):
    """Where a label could go, the cheapest first: one entry of each array for each place."""

    costs: Numbers
    anchors: Array
    """Indices into the label's anchors."""
    directions: Points
    distances: Numbers

    def batch(self, first: int) -> "_Places":
        return _Places._make(column[first : first + _BATCH] for column in self)


@lru_cache(maxsize=256)
def _places(anchors: int, toward: complex, distances: tuple[float, ...]) -> _Places:
    leaning = WRONG_SIDE * (abs(toward) - (_DIRECTIONS * np.conj(toward)).real)
    steps = np.array(distances)
    costs = (LATER_ANCHOR * np.arange(anchors)[:, None, None] + steps[:, None] + leaning).round(6)
    order = np.argsort(costs, axis=None, kind="stable")
    anchor, step, direction = np.unravel_index(order, costs.shape)
    return _Places(costs.flat[order], anchor, _DIRECTIONS[direction], steps[step])


def _reach(half: complex, directions: Points) -> Numbers:
    """In each direction, how far a label's centre is from a point that its edge touches."""
    return np.minimum(
        half.real / (np.abs(directions.real) + 1e-9), half.imag / (np.abs(directions.imag) + 1e-9)
    )


def _tied(label: Label, anchor: complex, centre: complex, distance: float) -> PlacedLabel:
    """With a leader, if it is far from its anchor."""
    if distance <= (CIRCLED_LEADER_FROM if label.circled else LEADER_FROM):
        return PlacedLabel(label, centre)
    way = unit(centre - anchor)
    end = centre - way * label.half.real if label.circled else anchor + way * (label.gap + distance - 0.4)
    return PlacedLabel(label, centre, (anchor + way * max(0, label.gap - 0.8), end))


class _Option(NamedTuple):
    cost: float
    placed: PlacedLabel


class _Page:
    """The lines of a drawing, and the labels placed on it so far."""

    def __init__(self, lines: Segments) -> None:
        self.lines, self.labels = lines, Boxes()

    def add(self, placed: PlacedLabel) -> None:
        self.labels.add(placed.centre, placed.label.half)
        if placed.leader:
            self.lines += Segments.between(placed.leader[:1], placed.leader[1:], [THIN])

    def place(self, label: Label) -> PlacedLabel:
        if label.fixed:
            return PlacedLabel(label, label.anchors[0])
        anyhow = label.anchors[0] + unit(label.toward, 1j) * (label.gap + abs(label.half))
        best = self._improved(_Option(np.inf, PlacedLabel(label, anyhow)), NEAR)
        return (self._improved(best, FAR) if best.cost > FAR[0] else best).placed

    def _improved(self, best: _Option, distances: tuple[float, ...]) -> _Option:
        """Tries the places at these distances in batches, until none that is left could be better."""
        label = best.placed.label
        places, anchors = _places(len(label.anchors), label.toward, distances), np.array(label.anchors)
        margin = CLEARANCE * (1 + 1j)
        reach = 2 * label.half + margin + (label.gap + distances[-1]) * (1 + 1j)
        lines = self.lines.within(Box.around(label.anchors).grown(reach))
        for first in range(0, len(places.costs), _BATCH):
            if places.costs[first] >= best.cost:
                break
            costs, ranks, ways, steps = places.batch(first)
            centres = anchors[ranks] + ways * (label.gap + steps + _reach(label.half, ways))
            for free in np.flatnonzero(~lines.enter(centres, label.half + margin)).tolist():
                if costs[free] >= best.cost:
                    break
                anchor, centre = label.anchors[ranks[free]], complex(centres[free])
                if self.labels.overlap(centre, label.half + 2 * margin):
                    continue
                start = anchor + complex(ways[free]) * label.gap
                cost = costs[free] + PAST_A_LINE * lines.crossings(start, centre)
                cost += PAST_A_LABEL * self.labels.crossings(start, centre, CLEARANCE)
                if cost < best.cost:
                    best = _Option(cost, _tied(label, anchor, centre, steps[free]))
        return best


def _nudged(placed: PlacedLabel, shift: complex) -> PlacedLabel:
    leader = placed.leader and (placed.leader[0], placed.leader[1] + shift)
    return PlacedLabel(placed.label, placed.centre + shift, leader)


def place_labels(
    labels: Sequence[Label], lines: Segments, nudges: Mapping[str, complex]
) -> list[PlacedLabel]:
    """Fixed labels first and circled ones last, else in order. A nudge moves its own label and no other."""
    page, found = _Page(lines), []
    for label in sorted(labels, key=lambda label: (not label.fixed, label.circled)):
        placed = page.place(label)
        page.add(placed)
        found.append(_nudged(placed, nudges[label.name]) if label.name in nudges else placed)
    return found


def collisions(labels: Sequence[PlacedLabel], lines: Segments) -> Iterator[str]:
    page = _Page(lines)
    for placed in labels:
        if page.lines.enter(np.array([placed.centre]), placed.label.half)[0]:
            yield f"{placed.label.latex} touches a line"
        if page.labels.overlap(placed.centre, placed.label.half):
            yield f"{placed.label.latex} touches a label"
        page.add(placed)
