"""The rule that credits a student for following their own mistake must lead from right answers to right."""

from collections.abc import Sequence

import numpy as np

from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.state import Draws, State
from generator.verification.agreement import TOLERANCE, require_same, spread
from generator.verification.evaluator import Evaluator
from generator.verification.references import check_reference
from generator.verification.report import Disagreement
from generator.verification.simulated import Measure, MeasuredQuantity
from grader.judging import Judge
from grader.judging.carried import own_reference, own_value
from grader.judging.findings import Flaw
from grader.judging.formulas import FormulaQuestion
from grader.judging.own_work import passed_on
from grader.key import Question, Variant
from manivelle_base.notation import tree

_RULE = "the rule for carrying an earlier mistake"


def _carried(question: Question, variant: Variant, judge: Judge) -> tree.Statement:
    assert question.carry
    try:
        sources = []
        for name in question.carry.sources:
            if (source := passed_on(judge, name, None, variant)) is None:
                raise Disagreement(f"{_RULE} starts from `{name}`, which has no value to pass on")
            sources.append(source)
        return own_reference(question.carry, sources, judge.mechanism(question.id))
    except Flaw as flaw:
        raise Disagreement(f"{_RULE}, `{question.carry.formula}`, makes no sense: {flaw}") from None


def check_carried_formula(
    question: Question, variant: Variant, measure: Measure, judge: Judge, evaluator: Evaluator, state: State
) -> None:
    assert question.carry
    own = _carried(question, variant, judge)
    try:
        if question.carry.root:
            # The reference itself has been checked against the simulation.
            kind = judge.kind(question.id)
            assert isinstance(kind, FormulaQuestion)
            if not kind.follows(kind.reference, own):
                raise Disagreement(f"the right {question.carry.root} does not make it zero")
        elif not question.carry.differentiate:
            check_reference(
                question.model_copy(update={"reference": "the result"}), own, measure, evaluator, state
            )
        elif isinstance(measure, MeasuredQuantity) and not isinstance(own, tree.Compound):
            rate = state.rate(lambda later: evaluator.value(own, later))
            noise = 1e-7 * state.pace * np.abs(spread(evaluator.value(own, state), state)).max()
            require_same("the result", rate, measure.reading(state), state, noise)
    except Disagreement as error:
        raise Disagreement(f"by {_RULE}, `{question.carry.formula}`, {error.problem}") from None


def check_carried_numbers(question: Question, variants: Sequence[Variant], judge: Judge) -> None:
    assert question.carry
    for variant in variants:
        result, own = variant.results[question.id], _carried(question, variant, judge)
        try:
            value = own_value(own, question.carry, result.state, judge.mechanism(question.id)) or 0
        except KeyError:
            continue  # The formula has a variable on which this number does not depend: no credit is carried.
        if abs(value - result.value) > TOLERANCE * abs(result.value) + 1e-3 * result.margin:
            raise Disagreement(
                f"{_RULE}, `{question.carry.formula}`, gives {value:.8g} from the right answers,"
                f" instead of {result.value:.8g}"
            )


def check_instants(question: Question, variants: Sequence[Variant], simulator: Simulator) -> None:
    """The state stored with a number, in which a student's own formula is evaluated, must be a real one."""
    layout, instants = simulator.layout, [variant.results[question.id].state for variant in variants]
    if not layout.columns or not all(layout.columns.keys() <= instant.keys() for instant in instants):
        return
    columns = {name: np.array([instant[name] for instant in instants]) for name in instants[0]}
    draws = Draws(
        layout, {name: np.array([v.data[name] for v in variants]) for name in variants[0].data}, len(variants)
    )
    coordinates = layout.mechanism.coordinates
    levels = [np.stack([columns[q.symbols[order].name] for q in coordinates], axis=-1) for order in range(3)]
    state = State(draws, *levels)
    for order, what in enumerate(("positions", "rates", "accelerations")):
        size = (1 + np.abs(levels[0] / draws.units).max(axis=-1)) * state.pace**order
        # At rest the rates are mere rounding, and so give no scale.
        if not (np.abs(simulator.gaps(order, state)) <= TOLERANCE * size[:, None] + 1e-12).all():
            raise Disagreement(f"the {what} stored with this number are not those of the mechanism")
