"""Where a function of one variable is greatest over a range, for many rows at once."""

from collections.abc import Callable

import numpy as np

from generator.mechanics.evaluate import Array

GRID = 73
"""Five degrees over a full turn."""
SUMMITS = 3
"""The grid may rank peaks of nearly one height wrongly, so the best few are all climbed."""
ZOOM, ZOOMS = 17, 7
"""Each zoom narrows the search eightfold."""
LAST_RISE = 1e-4
"""A share of the grid's values: a peak that the last zoom still raises by more has no top."""


def highest_point(height: Callable[[Array], Array], low: Array, high: Array) -> Array:
    """For each row, where `height` is greatest; NaN if it is undefined or unbounded somewhere.

    `height` takes and gives one row of many points for each bound.
    """
    low, high = low[:, None], high[:, None]
    points = low + (high - low) * np.linspace(0, 1, GRID)
    values = height(points)
    defined, size = np.isfinite(values).all(axis=1), np.quantile(np.abs(values), 0.9, axis=1)
    padded = np.pad(values, ((0, 0), (1, 1)), constant_values=-np.inf)
    summits = np.where((values >= padded[:, :-2]) & (values >= padded[:, 2:]), values, -np.inf)
    ranked = np.argsort(-summits, axis=1, kind="stable")[:, :SUMMITS]
    best, reach = np.take_along_axis(points, ranked, axis=1), (high - low) / (GRID - 1)
    tops = []
    for _ in range(ZOOMS):
        near = best[..., None] + reach[..., None] * np.linspace(-1, 1, ZOOM)
        near = np.clip(near, low[..., None], high[..., None])
        values = height(near.reshape(len(near), -1)).reshape(near.shape)
        best = np.take_along_axis(near, values.argmax(axis=2)[..., None], axis=2)[..., 0]
        tops.append(values.max(axis=2))
        reach = 2 * reach / (ZOOM - 1)
    top = tops[-1].max(axis=1)
    bounded = top - tops[-2].max(axis=1) <= LAST_RISE * size
    bounded &= np.abs(top) <= size / LAST_RISE
    return np.where(defined & bounded, best[np.arange(len(best)), tops[-1].argmax(axis=1)], np.nan)
