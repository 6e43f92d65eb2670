"""What labels must keep clear of, asked about many places at once."""

from collections.abc import Sequence
from typing import Self

import numpy as np
from numpy.typing import NDArray

from generator.figures.plane import Box, Numbers, Points

Flags = NDArray[np.bool_]


class Segments:
    """Straight lines with a thickness."""

    def __init__(self, table: Numbers) -> None:
        """A column for each: its middle, half its run, half its thickness, and half its bounding box."""
        self._table = table

    @classmethod
    def between(cls, starts: Sequence[complex], ends: Sequence[complex], widths: Sequence[float]) -> Self:
        first, last = np.array(starts, dtype=complex), np.array(ends, dtype=complex)
        middles, runs, pads = (first + last) / 2, (last - first) / 2, np.array(widths, dtype=float) / 2
        reaches = np.abs(runs.real) + pads, np.abs(runs.imag) + pads
        return cls(np.array([middles.real, middles.imag, runs.real, runs.imag, pads, *reaches]))

    def __add__(self, other: Self) -> Self:
        return type(self)(np.concatenate([self._table, other._table], axis=1))

    def within(self, box: Box) -> Self:
        """Those that may enter the box."""
        x, y, _, _, _, reach_x, reach_y = self._table
        near_x = np.abs(x - box.centre.real) < reach_x + box.width / 2
        near_y = np.abs(y - box.centre.imag) < reach_y + box.height / 2
        return type(self)(self._table[:, near_x & near_y])

    def enter(self, centres: Points, half: complex) -> Flags:
        """For a box at each centre, whether a segment enters it: no axis separates the two."""
        x, y, run_x, run_y, pads, reach_x, reach_y = self._table
        apart_x, apart_y = centres.real[:, None] - x, centres.imag[:, None] - y
        room = (half.real + pads) * np.abs(run_y) + (half.imag + pads) * np.abs(run_x)
        entering = np.abs(apart_x * run_y - apart_y * run_x) <= room
        entering &= np.abs(apart_x) < half.real + reach_x
        entering &= np.abs(apart_y) < half.imag + reach_y
        return np.asarray(entering.any(axis=1))

    def crossings(self, start: complex, end: complex) -> int:
        """How many of them this segment crosses, but for those that it starts on."""
        x, y, run_x, run_y = self._table[:4]
        way, apart_x, apart_y = end - start, x - start.real, y - start.imag
        slant = way.real * run_y - way.imag * run_x
        slant[slant == 0] = np.nan
        share_of_way = (apart_x * run_y - apart_y * run_x) / slant
        share_of_run = (apart_x * way.imag - apart_y * way.real) / slant
        crossed = (share_of_way > 0.02) & (share_of_way < 1) & (np.abs(share_of_run) <= 1)
        return int(np.count_nonzero(crossed))


class Boxes:
    """The labels placed so far. They are few, so plain loops beat NumPy."""

    def __init__(self) -> None:
        self._boxes: list[tuple[complex, complex]] = []

    def add(self, centre: complex, half: complex) -> None:
        self._boxes.append((centre, half))

    def overlap(self, centre: complex, half: complex) -> bool:
        return any(
            abs(centre.real - other.real) < half.real + size.real
            and abs(centre.imag - other.imag) < half.imag + size.imag
            for other, size in self._boxes
        )

    def crossings(self, start: complex, end: complex, margin: float) -> int:
        """How many of them this segment passes within `margin` of."""
        middle, run, count = (start + end) / 2, (end - start) / 2, 0
        run_x, run_y = abs(run.real), abs(run.imag)
        for centre, half in self._boxes:
            apart, wide, high = middle - centre, half.real + margin, half.imag + margin
            if abs(apart.real) < wide + run_x and abs(apart.imag) < high + run_y:
                count += abs((apart.conjugate() * run).imag) <= wide * run_y + high * run_x
        return count
