"""The numbers with which a STACK question marks: states, and directions from one of them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from grader.judging.equivalence import Equivalence
from grader.judging.sampling.evaluation import Array
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.judging.sampling.noise import noise
from grader.judging.sampling.slopes import jacobian
from manivelle_base.notation.tree import Node, Scalar, Vector

# A formula that is wrong on a fifth of the motion passes with a chance of one in a thousand.
STATES = 32
_RANK_TOLERANCE = 1e-7


def columns(mechanism: MechanismStates, names: Sequence[str]) -> Array:
    """By state and by name. A vector is its projection on a direction that changes from state to state.

    An expanded formula is linear in its vectors, so it then compares as a scalar does, in any mix of bases.
    """
    direction = np.array([2 * noise(axis, mechanism.count) - 1 for axis in "xyz"])
    table = [
        mechanism.columns[name]
        if name in mechanism.symbols
        else (mechanism.rows(Vector(name)) * direction).sum(0)
        for name in names
    ]
    return np.array(table).reshape(len(names), mechanism.count).T


def usable_states(mechanism: MechanismStates, references: Sequence[Node]) -> list[int]:
    """The first states at which no reference is at a pole."""
    with np.errstate(all="ignore"):
        finite = [np.isfinite(mechanism.rows(reference)).all(axis=0) for reference in references]
    return [int(state) for state in np.flatnonzero(np.all(finite, axis=0))[:STATES]]


@dataclass(frozen=True)
class Directions:
    """Small moves of the symbols from one state, which keep all that the question takes as known.

    An equation that is true on the states is one of those asked for if it changes `across` and not `along`.
    An identity changes neither way.
    """

    state: int
    along: Array
    """By move and by name; these keep the reference equations true."""
    across: Array
    """These break them."""


def directions(equivalence: Equivalence, names: Sequence[str], states: Sequence[int]) -> Directions:
    """At the state where the reference equations are the furthest from a dead point."""
    mechanism, background, reference = equivalence.mechanism, equivalence.background, equivalence.reference
    formulas = [*background, *reference, *map(Scalar, names)]
    leaves = mechanism.leaves(formulas, equivalence.formulas)
    scales = np.array([mechanism.scale(name) for name in leaves])
    with np.errstate(all="ignore"):
        slopes = np.nan_to_num(jacobian(formulas, mechanism.columns, leaves, equivalence.formulas)) * scales
    known, wanted = equivalence.rank(background), equivalence.wanted
    candidates = []
    for state in states:
        of_background, of_reference, of_names = np.split(slopes[state], [len(background), -len(names)])
        free = np.linalg.svd(_unit_rows(of_background))[2][known:] if background else np.eye(len(leaves))
        _, strengths, axes = np.linalg.svd(_unit_rows(of_reference) @ free.T)
        moves = axes @ free @ of_names.T
        candidates.append((strengths[wanted - 1], Directions(state, moves[wanted:], moves[:wanted])))
    best = max(candidates, key=lambda candidate: candidate[0])[1]
    sizes = np.array([mechanism.scale(name) for name in names])
    _, strengths, axes = np.linalg.svd(best.along / sizes)
    # Symbols that may not be typed leave many moves that amount to the same.
    return Directions(best.state, axes[: np.count_nonzero(strengths > _RANK_TOLERANCE)] * sizes, best.across)


def _unit_rows(matrix: Array) -> Array:
    norms = np.linalg.norm(matrix, axis=1, keepdims=True)
    return matrix / np.where(norms > 0, norms, 1)
