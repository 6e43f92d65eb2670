"""Finds each label a place near what it names, clear of every line and of the other labels."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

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
_BATCH = 72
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


class Obstacles:
    """Segments with a thickness, and boxes."""

    def __init__(self, starts: Sequence[complex], ends: Sequence[complex], widths: Sequence[float]) -> None:
        first, last = np.array(starts, dtype=complex), np.array(ends, dtype=complex)
        self._middles, self._runs = (first + last) / 2, (last - first) / 2
        self._pads = np.array(widths, dtype=float) / 2
        self._centres = self._halves = np.zeros(0, dtype=complex)
        self._measure()

    def add(self, placed: PlacedLabel) -> None:
        self._centres = np.append(self._centres, placed.centre)
        self._halves = np.append(self._halves, placed.label.half)
        if placed.leader:
            start, end = placed.leader
            self._middles = np.append(self._middles, (start + end) / 2)
            self._runs = np.append(self._runs, (end - start) / 2)
            self._pads = np.append(self._pads, 0.1)
            self._measure()

    def _near(self, centres: Points, reach: complex) -> tuple[Points, Points, Numbers]:
        xs, ys = centres.real, centres.imag
        left, right, bottom, top = self._bounds
        x, y = reach.real + CLEARANCE, reach.imag + CLEARANCE
        near = (right > xs.min() - x) & (left < xs.max() + x) & (top > ys.min() - y) & (bottom < ys.max() + y)
        return self._middles[near], self._runs[near], self._pads[near]

    def _measure(self) -> None:
        wide, high = np.abs(self._runs.real) + self._pads, np.abs(self._runs.imag) + self._pads
        xs, ys = self._middles.real, self._middles.imag
        self._bounds = xs - wide, xs + wide, ys - high, ys + high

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


def _reach(half: complex) -> Numbers:
    """In each direction, how far a label's centre is from a point that its edge touches."""
    return np.minimum(
        half.real / (np.abs(_DIRECTIONS.real) + 1e-9), half.imag / (np.abs(_DIRECTIONS.imag) + 1e-9)
    )


def _best_place(label: Label, obstacles: Obstacles, gaps: Numbers) -> tuple[float, PlacedLabel] | None:
    """Tries the places in batches, the most wanted first, until none that is left could be better."""
    half, anchors = label.half, np.array(label.anchors, dtype=complex)
    leaning = 0.8 * (abs(label.toward) - (_DIRECTIONS * np.conj(label.toward)).real)
    wishes = (0.25 * np.arange(len(anchors))[:, None, None] + gaps[:, None] + leaning).round(6)
    order, reach = np.argsort(wishes, axis=None, kind="stable"), _reach(half)
    best: tuple[float, PlacedLabel] | None = None
    for batch in (order[start : start + _BATCH] for start in range(0, len(order), _BATCH)):
        if best and best[0] <= wishes.flat[batch[0]]:
            break
        rank, step, way = np.unravel_index(batch, wishes.shape)
        centres = anchors[rank] + _DIRECTIONS[way] * (label.gap + gaps[step] + reach[way])
        free = np.flatnonzero(~obstacles.on_lines(centres, half, CLEARANCE))
        free = free[~obstacles.on_labels(centres[free], half, 2 * CLEARANCE)][: _BATCH // 4]
        if not len(free):
            continue
        # A label on the far side of a line seems to name that line.
        starts = anchors[rank[free]] + _DIRECTIONS[way[free]] * label.gap
        costs = wishes.flat[batch[free]] + 2.0 * obstacles.crossings(starts, centres[free])
        if best is None or costs.min() < best[0]:
            won = free[np.argmin(costs)]
            placed = _tied(label, complex(anchors[rank[won]]), complex(centres[won]), gaps[step[won]])
            best = float(costs.min()), placed
    return best


def _tied(label: Label, anchor: complex, centre: complex, gap: float) -> PlacedLabel:
    if gap <= (1.5 if label.circled else LEADER_FROM):
        return PlacedLabel(label, centre)
    way = unit(centre - anchor)
    end = centre - way * label.half.real if label.circled else anchor + way * (label.gap + gap - 0.4)
    return PlacedLabel(label, centre, (anchor + way * max(0, label.gap - 0.8), end))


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
