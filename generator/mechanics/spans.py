"""Linear spaces on several states at once. An array is (state, component, column), and spans its columns."""

import numpy as np

from generator.mechanics.evaluate import Array

NEGLIGIBLE = 1e-7
"""With lengths counted in the mechanism's size: above the error of a state, below any real lever."""


def rank(columns: Array) -> int:
    """The greatest over the states, so that a dead point does not count."""
    if not columns.size:
        return 0
    return int((np.linalg.svd(columns, compute_uv=False) > NEGLIGIBLE).sum(axis=-1).max())


def kernel(matrix: Array) -> Array:
    """An orthonormal basis of the x for which matrix · x = 0."""
    count, _, width = matrix.shape
    if not matrix.size:
        return np.tile(np.eye(width), (count, 1, 1))
    return np.linalg.svd(matrix)[2][:, rank(matrix) :].swapaxes(1, 2)


def joined(*spaces: Array) -> Array:
    """The sum of the spaces."""
    return np.concatenate(spaces, axis=-1)


def contains(space: Array, other: Array) -> bool:
    """Whether every column of `other` lies in `space`, in every state."""
    return rank(joined(space, other)) == rank(space)


def reciprocal_space(torsors: Array) -> Array:
    """The torsors whose comoment with all of these is zero: from twists to actions, and back."""
    return kernel(np.roll(torsors, 3, axis=1).swapaxes(1, 2))
