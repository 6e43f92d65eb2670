"""The key's answer to one question, against its measure."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from generator.mechanics.simulation.arithmetic import norm
from generator.mechanics.simulation.state import State
from generator.verification.agreement import (
    ZERO,
    natural_size,
    require_reached,
    require_same,
    spread,
    whereabouts,
)
from generator.verification.equations import check_equations
from generator.verification.evaluator import Evaluator
from generator.verification.other_kinds import check_condition, check_matrix, other_kind
from generator.verification.report import Disagreement
from generator.verification.simulated import Measure, MeasuredChoice, MeasuredEquations, MeasuredQuantity
from grader.key import Question, Result
from manivelle_base.notation import latex_name, tree
from manivelle_base.notation.walking import children, equations_of
from manivelle_base.wording import Language, say


def check_reference(
    question: Question, reference: tree.Statement, measure: Measure, evaluator: Evaluator, state: State
) -> None:
    if isinstance(reference, tree.Equation | tree.System):
        if not isinstance(measure, MeasuredEquations):
            raise other_kind(question)
        check_equations(equations_of(reference), measure, evaluator, state)
        return
    if isinstance(reference, tree.Matrix):
        check_matrix(question, reference, measure, evaluator, state)
        return
    if isinstance(reference, tree.Inequalities):
        check_condition(question, reference, measure, evaluator, state)
        return
    if not isinstance(measure, MeasuredQuantity) or isinstance(reference, tree.Twist) != bool(measure.point):
        raise other_kind(question)
    measured = measure.reading(state)
    if not isinstance(reference, tree.Twist):
        noise = ZERO * natural_size(question.dimension, state)
        claimed = evaluator.value(reference, state)
        require_same(f"`{question.reference}`", claimed, measured, state, noise, periodic=question.angle)
        return
    if reference.point != measure.point:
        raise Disagreement(f"the key's torsor is reduced at {reference.point}, not at {measure.point}")
    names = ("resultant", "moment") if question.torsor else ("rotation", "velocity")
    size = natural_size((0, 0, -1), state)
    if question.torsor:
        # Masses and loads have no natural size: each part gives one to the other.
        size = size + norm(measured[..., :3]) + norm(measured[..., 3:]) / state.draws.size
    for length, (name, part) in enumerate(zip(names, children(reference), strict=True)):
        noise = ZERO * np.nan_to_num(size) * state.draws.size**length
        columns = measured[..., 3 * length : 3 * length + 3]
        require_same(
            f"the {name} of `{question.reference}`", evaluator.value(part, state), columns, state, noise
        )


def check_numbers(question: Question, results: Sequence[Result], measure: Measure, state: State) -> None:
    """`state` has one draw per variant."""
    if not isinstance(measure, MeasuredQuantity):
        raise other_kind(question)
    measured = spread(measure.reading(state), state)
    require_reached(np.isfinite(measured[:, 0]), "this number", share=1)
    claimed = np.array([[result.value] for result in results])
    noise = np.array([1e-3 * result.margin for result in results])
    where = partial(whereabouts, moving=False)
    require_same("the number", claimed, measured, state, noise, periodic=question.angle, where=where)


def check_unaffected(datum: str, results: Sequence[Result], measure: Measure, state: State) -> None:
    """`state` has the variants' data, but for one datum that students are not told."""
    assert isinstance(measure, MeasuredQuantity)
    values, margins = np.array([(result.value, result.margin) for result in results]).T
    if np.any(np.abs(measure.reading(state)[..., 0] - values) > 1e-4 * np.abs(values) + 1e-3 * margins):
        raise Disagreement(
            f"this number depends on {datum}, which is drawn but not printed", f"remove `hidden` from {datum}"
        )


def check_choices(
    question: Question, results: Sequence[Result], measure: Measure, state: State, language: Language
) -> None:
    if not (isinstance(measure, MeasuredChoice) or callable(measure)):
        raise other_kind(question)
    options = [measure] * len(results) if isinstance(measure, MeasuredChoice) else measure(state)
    for row, (result, option) in enumerate(zip(results, options, strict=True)):
        offered = [spellings[0] for spellings in question.options]
        labels = [f"${latex_name(option.symbol)}$"] if option.symbol else []
        labels += [say(language, wording) for wording in option.wordings]
        claimed, measured = (
            offered[int(result.value)],
            next((one for one in labels if one in offered), "none"),
        )
        if claimed != measured:
            raise Disagreement(
                f"the right choice is “{claimed}” in the key, but “{measured}” in the simulation"
                + whereabouts(state, row, moving=False)
            )
