"""Lines as clouds of points on the page, to ask how crowded a place is."""

from collections.abc import Iterable, Sequence

import numpy as np

from generator.figures.drawing import Drawing
from generator.figures.plane import Box, Numbers, Points

PITCH = 1.0


def sampled(lines: Iterable[Sequence[complex] | Points]) -> Points:
    """Points about PITCH apart along each line."""
    firsts: list[complex] = []
    lasts: list[complex] = []
    for line in lines:
        points = line.tolist() if isinstance(line, np.ndarray) else line
        firsts += points[:-1]
        lasts += points[1:]
    starts = np.array(firsts, dtype=complex)
    runs = np.array(lasts, dtype=complex) - starts
    counts = np.ceil(np.abs(runs) / PITCH).astype(int)
    owner = np.repeat(np.arange(len(counts)), counts)
    rank = np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]
    return starts[owner] + runs[owner] * (rank + 0.5) / counts[owner]


def ink_of(drawing: Drawing) -> Points:
    return sampled(shape.outline for shape in drawing.shapes if shape.obstacle)


def distances(points: Points, ink: Points, reach: float = np.inf) -> Numbers:
    """From each point to the nearest ink; only those within `reach` are exact."""
    if points.size and len(ink):
        box = Box.around(points.ravel().tolist(), reach)
        xs, ys = ink.real, ink.imag
        ink = ink[(xs > box.left) & (xs < box.right) & (ys > box.bottom) & (ys < box.top)]
    if not len(ink):
        return np.full(points.shape, np.inf)
    x, y = points.real[..., None] - ink.real, points.imag[..., None] - ink.imag
    # In place: allocating these tables takes longer than filling them.
    x *= x
    y *= y
    x += y
    return np.sqrt(x.min(axis=-1))


def crowdings(lines: Points, ink: Points, reach: float) -> Numbers:
    """For each row of points, about how many are within `reach` of the ink, the nearest counting most."""
    return np.maximum(0, 1 - distances(lines, ink, reach) / reach).sum(axis=-1)


def crowding(points: Points, ink: Points, reach: float) -> float:
    return float(crowdings(points, ink, reach))


def least_crowded(lines: Sequence[Sequence[complex] | Points], ink: Points, reach: float) -> list[complex]:
    """Of lines that have as many points each; the first of those that tie."""
    table = np.array(lines, dtype=complex)
    return list(table[np.argmin(crowdings(table, ink, reach).round(6))].tolist())
