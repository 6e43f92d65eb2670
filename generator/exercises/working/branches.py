"""A sign that is said to choose between two roots: it must hold for one, and fail for the other."""

from dataclasses import replace

import numpy as np
from sympy import Expr, Symbol

from generator.exercises.working.claims import Sentence, Sign
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import Probe, Term
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.vectors import Equality

_SHIFTS = np.geomspace(1e-4, 100, 400)
"""In radians, or in lengths of the mechanism: finest nearby, where two roots meet at a dead point."""


def branch_condition(
    part: Expr, sign: Sign, equation: Equality, unknown: Symbol, context: QuestionContext
) -> Sentence:
    """`part > 0` or `part < 0`, for a slot of the sentence that keeps one root of `equation`."""
    sentence = context.claim(part, sign, 0)
    opposite = Sign.LESS if sign == Sign.GREATER else Sign.GREATER
    rejected = replace(sentence.claims[0], links=(_at_other_root(part, equation, unknown), opposite, 0))
    return Sentence(sentence, [*sentence.claims, rejected])


def _at_other_root(part: Expr, equation: Equality, unknown: Symbol) -> Term:
    """At the nearest other root, every other parameter staying as it is; zero if there is none."""

    def measure(probe: Probe) -> Array:
        state = probe.state
        order, index = state.layout.columns[unknown.name]
        step = state.draws.units * (np.arange(state.draws.units.shape[-1]) == index)
        shifts = np.multiply.outer(_SHIFTS, (1, -1))[..., None, None] * step
        moved = probe.on(state.with_level(order, state.levels[order] + shifts))
        gaps, parts = (
            np.broadcast_to(moved.value(side)[..., 0], moved.state.shape)
            for side in (equation.residual, part)
        )
        crossed = gaps[:-1] * gaps[1:] < 0
        between = parts[:-1] + (parts[1:] - parts[:-1]) * gaps[:-1] / (gaps[:-1] - gaps[1:])
        crossed, between = (one.reshape(-1, state.draws.count) for one in (crossed, between))
        nearest = np.take_along_axis(between, crossed.argmax(axis=0)[None], axis=0)[0]
        return np.where(crossed.any(axis=0), nearest, 0)[:, None]

    return Term(r"\text{its left side, at the other root,}", measure)
