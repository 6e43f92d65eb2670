"""The key's matrices, forms, conditions and strategies, against their measures."""

from collections.abc import Iterator
from itertools import combinations, product

import numpy as np

from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.state import State
from generator.verification.agreement import ZERO, require_reached, require_same, spread, whereabouts
from generator.verification.evaluator import Evaluator
from generator.verification.report import Disagreement
from generator.verification.simulated import (
    Measure,
    MeasuredCondition,
    MeasuredMatrix,
    MeasuredStrategy,
    MeasuredTorsorForm,
)
from generator.verification.situations import replay
from grader.judging import Judge
from grader.judging.matrix_forms import MatrixFormQuestion
from grader.judging.sampling.boundaries import beside_boundary, values_on
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.judging.strategies import strategy_text
from grader.judging.torsor_forms import TorsorFormQuestion, rank
from grader.key import Question, Strategy, Variant
from manivelle_base.notation import tree
from manivelle_base.notation.walking import children, margins_of, substituted

_BESIDE = (-1e-4, 1e-4)
"""Far enough from the boundary for the simulation to tell the side."""
_MOST_SOLIDS = 5
"""With more, only the sets of the key and the single solids are tried."""


def other_kind(question: Question) -> Disagreement:
    """For a measure that does not suit the key's answer."""
    return Disagreement(
        f"the key's answer is of kind `{question.kind}`, which is not what the question asks for"
    )


def _entries(question: Question, measure: Measure, state: State) -> np.ndarray:
    if not isinstance(measure, MeasuredMatrix):
        raise other_kind(question)
    if (question.point, question.base) != (measure.point, measure.base):
        raise Disagreement(
            f"the key's matrix is at {question.point} in base {question.base},"
            f" not at {measure.point} in base {measure.base}"
        )
    matrices = measure.reading(state)
    return spread(matrices.reshape(*matrices.shape[:-2], 9), state)


def check_matrix(
    question: Question, matrix: tree.Matrix, measure: Measure, evaluator: Evaluator, state: State
) -> None:
    """Entry by entry, so that a small product of inertia is not lost beside the moments."""
    measured = _entries(question, measure, state)
    noise = ZERO * np.abs(measured).max(axis=-1)
    for at, entry in enumerate(matrix.entries):
        what = f"entry ({at // 3 + 1}, {at % 3 + 1}) of `{question.reference}`"
        require_same(what, evaluator.value(entry, state), measured[..., at : at + 1], state, noise)


def check_condition(
    question: Question, condition: tree.Inequalities, measure: Measure, evaluator: Evaluator, state: State
) -> None:
    """It must hold on just the states where the measure's margin is positive."""
    if not isinstance(measure, MeasuredCondition):
        raise other_kind(question)
    margins = [spread(evaluator.value(margin, state), state)[:, 0] for margin in margins_of(condition)]
    claimed, measured = np.min(margins, axis=0), np.broadcast_to(measure.margin(state), state.shape)
    require_reached(np.isfinite(measured), "the margin of this condition")
    if (wrong := np.flatnonzero(claimed * measured < 0)).size:
        holds = "holds" if claimed[wrong[0]] > 0 else "fails"
        raise Disagreement(
            f"`{question.reference}` {holds} where the simulation finds the opposite"
            + whereabouts(state, wrong[0])
        )


def beside_boundaries(
    question: Question, condition: tree.Inequalities, table: MechanismStates, simulator: Simulator
) -> Iterator[State]:
    """Simulated states on both sides of each boundary: drawn data may all fall on one."""
    for margin in margins_of(condition):
        with np.errstate(all="ignore"):
            if (columns := beside_boundary(margin, table, question.unknown, _BESIDE)) is None:
                raise Disagreement(
                    f"no data bring `{question.reference}` to its limit, so it cannot be marked",
                    "give its data ranges in which the condition can both hold and fail",
                )
            values = {name: values_on(tree.Scalar(name), columns, table) for name in table.situation.states}
        kept = np.isfinite(list(values.values())).all(axis=0)
        states = {name: column[kept].tolist() for name, column in values.items()}
        yield replay(MechanismStates(table.situation.model_copy(update={"states": states})), simulator)


def check_worded(
    question: Question, measure: Measure, judge: Judge, evaluator: Evaluator, state: State
) -> None:
    """For an answer that is no formula of the mechanism's symbols."""
    kind = judge.kind(question.id)
    if isinstance(kind, MatrixFormQuestion):
        _check_form(question, kind.expected, _entries(question, measure, state))
    elif isinstance(kind, TorsorFormQuestion) and isinstance(measure, MeasuredTorsorForm):
        _check_torsor_form(kind, measure, evaluator, state)
    elif isinstance(measure, MeasuredStrategy):
        _check_strategies(question, measure, judge, evaluator, state)
    else:
        raise other_kind(question)


def _check_form(question: Question, form: np.ndarray, entries: np.ndarray) -> None:
    """The matrix must have the form, and no other zero or equality, which a student could rightly give."""
    entries = entries[np.isfinite(entries).all(axis=1)]
    measured = (entries / np.abs(entries).max(axis=1, keepdims=True)).T
    if np.abs(form @ np.linalg.lstsq(form, measured, rcond=1e-9)[0] - measured).max() > 1e-6:
        raise Disagreement(f"in the simulation, the matrix does not have the form `{question.reference}`")
    unit = np.eye(9)
    for test in (unit[1], unit[2], unit[5], *(unit[a] - unit[b] for a, b in combinations((0, 4, 8), 2))):
        if np.abs(test @ measured).max() < 1e-7 < np.abs(test @ form).max():
            raise Disagreement(f"the simulated matrix is simpler than `{question.reference}`")


def _check_torsor_form(
    kind: TorsorFormQuestion, measure: MeasuredTorsorForm, evaluator: Evaluator, state: State
) -> None:
    torsor, letters = kind.reference, kind.letters(kind.reference)
    if torsor.point != measure.point:
        raise Disagreement(f"the key's torsor is reduced at {torsor.point}, not at {measure.point}")

    def alone(letter: str) -> np.ndarray:
        values = {name: tree.ONE if name == letter else tree.ZERO for name in letters}
        parts = (evaluator.value(substituted(part, values), state) for part in children(torsor))
        return np.concatenate([spread(part, state, 3) for part in parts], axis=-1)

    claimed = np.stack(list(map(alone, letters)), axis=-1)
    torsors = measure.reading(state)
    measured = np.broadcast_to(torsors, (*state.shape, *torsors.shape[-2:])).swapaxes(-1, -2)
    if not rank(claimed) == rank(measured) == rank(claimed, measured):
        raise Disagreement(f"`{kind.question.reference}` is not what the joint transmits in the simulation")


def _check_strategies(
    question: Question, measure: MeasuredStrategy, judge: Judge, evaluator: Evaluator, state: State
) -> None:
    """The grader must accept every choice that works, and no other."""
    variant = Variant(problem="", code="", data={})
    for strategy in _choices(question, judge.mechanism(question.id)):
        direction = None
        if strategy.axis and strategy.axis in evaluator.axes:
            direction = state.axis(evaluator.axes[strategy.axis])
        elif strategy.axis:
            direction = evaluator.formula(strategy.axis)(state)
        works = measure.works(frozenset(strategy.solids), strategy.theorem, strategy.point, direction, state)
        text = strategy_text(strategy, "en")
        if (judge.judge(question.id, text, variant).status == "correct") != works:
            found = (
                "works, but the grader refuses it" if works else "does not work, but the grader accepts it"
            )
            raise Disagreement(f"in the simulation, `{text}` {found}")


def _choices(question: Question, table: MechanismStates) -> Iterator[Strategy]:
    solids = list(question.solids)
    sizes = range(1, len(solids) + 1) if len(solids) <= _MOST_SOLIDS else (1,)
    sets = [*(s.solids for s in question.strategies), *(c for n in sizes for c in combinations(solids, n))]
    axes = dict.fromkeys([*table.situation.vectors, *(s.axis for s in question.strategies if s.axis)])
    for isolated in dict.fromkeys(sets):
        yield Strategy(solids=isolated, theorem="energy")
        yield from (Strategy(solids=isolated, theorem="resultant", axis=axis) for axis in axes)
        for point, axis in product(table.points, axes):
            yield Strategy(solids=isolated, theorem="moment", point=point, axis=axis)
