"""Finds each label a place near what it names, clear of every line and of the other labels."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from generator.figures.lettering import lettering
from generator.figures.plane import Box, unit
from generator.figures.style import BLACK, LABEL_SIZE

Points = NDArray[np.complex128]
Numbers = NDArray[np.float64]

CLEARANCE = 0.45
"""Kept between a label and any ink."""
LEADER_FROM = 4.5
"""A label further than this from what it names is tied to it by a thin line."""
_DIRECTIONS = np.exp(2j * np.pi * np.arange(24) / 24)
_NEAR = np.array([0.0, 0.5, 1.1, 1.8, 2.6, 3.5])
_FAR = np.array([5.5, 7, 9, 11, 14, 18, 24, 32])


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

    @property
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


class Obstacles:
    """Segments with a thickness, and boxes."""

    def __init__(self, starts: Sequence[complex], ends: Sequence[complex], widths: Sequence[float]) -> None:
        first, last = np.array(starts, dtype=complex), np.array(ends, dtype=complex)
        self._middles, self._runs = (first + last) / 2, (last - first) / 2
        self._pads = np.array(widths, dtype=float) / 2
        self._centres = self._halves = np.zeros(0, dtype=complex)

    def add(self, placed: PlacedLabel) -> None:
        self._centres = np.append(self._centres, placed.centre)
        self._halves = np.append(self._halves, placed.label.half)
        if placed.leader:
            start, end = placed.leader
            self._middles = np.append(self._middles, (start + end) / 2)
            self._runs = np.append(self._runs, (end - start) / 2)
            self._pads = np.append(self._pads, 0.1)

    def _near(self, centres: Points, reach: complex) -> tuple[Points, Points, Numbers]:
        middles, runs, margin = self._middles, self._runs, self._pads + CLEARANCE
        near = np.ones(len(middles), dtype=bool)
        for part in (np.real, np.imag):
            spread = np.abs(part(runs)) + margin + part(reach)
            near &= (part(middles) + spread > part(centres).min()) & (
                part(middles) - spread < part(centres).max()
            )
        return middles[near], runs[near], self._pads[near]

    def on_lines(self, centres: Points, half: complex, clearance: float) -> NDArray[np.bool_]:
        """For a box at each centre, whether a segment enters it: no axis separates the two."""
        middles, runs, pads = self._near(centres, half)
        wide, high = half.real + pads + clearance, half.imag + pads + clearance
        x, y = centres.real[:, None] - middles.real, centres.imag[:, None] - middles.imag
        run_x, run_y = np.abs(runs.real), np.abs(runs.imag)
        across = np.abs(x * runs.imag - y * runs.real) <= wide * run_y + high * run_x
        return np.asarray((across & (np.abs(x) < wide + run_x) & (np.abs(y) < high + run_y)).any(axis=1))

    def on_labels(self, centres: Points, half: complex, clearance: float) -> NDArray[np.bool_]:
        apart, room = centres[:, None] - self._centres, self._halves + half + clearance * (1 + 1j)
        return np.asarray(((np.abs(apart.real) < room.real) & (np.abs(apart.imag) < room.imag)).any(axis=1))

    def crossings(self, starts: Points, ends: Points) -> Numbers:
        """How many segments each of these crosses; a label that it passes through counts for many."""
        middles, runs, _ = self._near(np.concatenate([starts, ends]), 0)
        way, offset = (ends - starts)[:, None], middles - starts[:, None]
        slant = (way.conj() * runs).imag
        with np.errstate(all="ignore"):
            here, there = (offset.conj() * runs).imag / slant, (offset.conj() * way).imag / slant
        count = ((here > 0.02) & (here < 1) & (np.abs(there) <= 1)).sum(axis=1)
        apart = (starts + ends)[:, None] / 2 - self._centres
        wide, high = self._halves.real + CLEARANCE, self._halves.imag + CLEARANCE
        run_x, run_y = np.abs(way.real) / 2, np.abs(way.imag) / 2
        through = np.abs((apart.conj() * way).imag) / 2 <= wide * run_y + high * run_x
        through &= (np.abs(apart.real) < wide + run_x) & (np.abs(apart.imag) < high + run_y)
        return np.asarray(count + 100.0 * through.sum(axis=1))


def _reach(label: Label, directions: Points) -> Numbers:
    """How far the label's centre is from a point that its edge touches."""
    half = label.half
    with np.errstate(divide="ignore"):
        return np.minimum(half.real / np.abs(directions.real), half.imag / np.abs(directions.imag))


def _best_place(label: Label, obstacles: Obstacles, gaps: Numbers) -> tuple[float, PlacedLabel] | None:
    rank, gap, direction = (
        grid.ravel() for grid in np.meshgrid(np.arange(len(label.anchors)), gaps, _DIRECTIONS, indexing="ij")
    )
    anchors = np.array(label.anchors, dtype=complex)[rank]
    centres = anchors + direction * (label.gap + gap + _reach(label, direction))
    cost = gap + 0.25 * rank + 0.8 * (abs(label.toward) - (direction * np.conj(label.toward)).real)
    free = np.flatnonzero(~obstacles.on_labels(centres, label.half, 2 * CLEARANCE))
    if len(free):
        free = free[~obstacles.on_lines(centres[free], label.half, CLEARANCE)]
    if not len(free):
        return None
    free = free[np.argsort(cost[free], kind="stable")[:60]]
    # A label on the far side of a line seems to name that line.
    starts = anchors[free] + direction[free] * label.gap
    cost = cost[free] + 2.0 * obstacles.crossings(starts, centres[free])
    best = free[np.argmin(cost)]
    centre, way = complex(centres[best]), complex(direction[best])
    edge = label.half.real if label.circled else float(_reach(label, direction[best])) + 0.4
    start = complex(anchors[best]) + way * (0 if label.circled else label.gap - 0.8)
    tied = gap[best] > (1.5 if label.circled else LEADER_FROM)
    return float(cost.min()), PlacedLabel(label, centre, (start, centre - way * edge) if tied else None)


def _place(label: Label, obstacles: Obstacles) -> PlacedLabel:
    if label.fixed:
        return PlacedLabel(label, label.anchors[0])
    found = [_best_place(label, obstacles, _NEAR)]
    if found[0] is None or found[0][0] > _FAR[0]:
        found.append(_best_place(label, obstacles, _FAR))
    beside = PlacedLabel(label, label.anchors[0] + unit(label.toward, 1j) * (label.gap + abs(label.half)))
    return min(filter(None, found), key=lambda option: option[0], default=(0, beside))[1]


def place_labels(
    labels: Sequence[Label], obstacles: Obstacles, nudges: Mapping[str, complex]
) -> list[PlacedLabel]:
    """Fixed labels first and circled ones last, else in order. A nudge moves its own label and no other."""
    placed = []
    for label in sorted(labels, key=lambda label: (not label.fixed, label.circled)):
        found = _place(label, obstacles)
        obstacles.add(found)
        if shift := nudges.get(label.name):
            found = PlacedLabel(
                label, found.centre + shift, found.leader and (found.leader[0], found.leader[1] + shift)
            )
        placed.append(found)
    return placed
