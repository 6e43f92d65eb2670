"""Whether two formulas take the same values: floats first, then more digits, then sympy."""

import numpy as np

from grader.judging.sampling.evaluation import Array
from grader.judging.sampling.states import Estimate, Outcome, States

SAME = 1e-15
"""A gap below this share of the terms' size is rounding, which stays near 1e-16 over the bank."""
APART = 1e-8
"""A gap above this share is real. Between the two, more digits decide."""
_RESOLVED = 1e4
"""Floats are trusted where the terms are at most this many times the result."""
_WITNESSES = 3
"""Fewer differing states than this are checked again with more digits."""
_TINY = 1e-280


def agreement(answer: Estimate, reference: Estimate, states: States, turn: bool = False) -> Outcome:
    """`turn` compares angles modulo a full turn."""
    size = answer.size + reference.size
    shares = gaps(answer.rows, reference.rows, turn) / (size + _TINY)
    close = shares.max() <= SAME
    apart = not close and np.count_nonzero(shares > APART) >= _WITNESSES
    # Sizes bound the error to first order only: a swallowed term, once squared, leaves no trace in them.
    if not (answer.delicate or reference.delicate):
        if apart:
            return "different"
        if close and _resolved(reference, size):
            return "equal"

    # Loaded late: ordinary answers need neither mpmath nor sympy.
    from grader.judging.sampling.precise import all_agree, precise_agreement

    if apart and not all_agree(answer.tree, reference.tree, states, shares > APART, turn):
        return "different"
    doubtful = ~((shares <= SAME) & (size < np.inf) & (size > _TINY))
    outcome = precise_agreement(answer.tree, reference.tree, states, doubtful, turn)
    if outcome in ("not-real", "division-by-zero"):
        defined = np.isfinite(answer.rows).all(axis=0) & (answer.size * APART < reference.size)
        return "partly-undefined" if defined.any() else outcome
    if outcome == "unsettled":
        from grader.judging.sampling.proof import settles

        if answer.tree == reference.tree or settles(answer.tree, reference.tree, states):
            return "equal"
    return outcome


def gaps(first: Array, second: Array, turn: bool = False) -> Array:
    difference = first - second
    if turn:
        difference -= np.round(difference / (2 * np.pi)) * (2 * np.pi)
    return abs(difference[0]) if len(difference) == 1 else abs(difference).sum(axis=0)


def _resolved(reference: Estimate, size: Array) -> bool:
    """Whether floats would have shown a difference, on a quarter of the states at least."""
    magnitude = abs(reference.rows[0]) if len(reference.rows) == 1 else abs(reference.rows).sum(axis=0)
    if 4 * np.count_nonzero((size < _RESOLVED * magnitude) & (size > _TINY)) >= len(size):
        return bool(size.max() < np.inf)
    null = (magnitude <= SAME * reference.size).all()
    return bool(null and np.isfinite(size).all())


def resembles(first: Array, second: Array, turn: bool = False) -> bool:
    """A quick likeness of two tables of values: enough for a diagnosis, never for full marks."""
    magnitude = (abs(first) + abs(second)).sum(axis=0)
    shares = gaps(first, second, turn) / (magnitude + _TINY)
    usable = np.count_nonzero(np.isfinite(shares))
    return bool(4 * usable >= len(shares) and np.count_nonzero(shares < 1e-7) >= 0.9 * usable)
