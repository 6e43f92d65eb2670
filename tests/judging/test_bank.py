"""Holds for every question of the bank. benchmarks/verdicts.py is the long form of the first test."""

import pytest

from benchmarks.verdicts import cases_of, drawn
from generator.exercises.file.catalogue import bank_entries
from grader.judging import Judge, carried
from grader.judging.model_answers import model_answer
from grader.judging.numbers import NumberQuestion
from grader.judging.own_work import passed_on
from grader.key import Credits
from manivelle_base.notation import read_stored
from manivelle_base.units import read_unit

ANSWERS_EACH = 9


@pytest.fixture(scope="module", params=[entry.id for entry in bank_entries()])
def exercise(request):
    return request.param


def test_rewritings_pass_and_mutants_fail_whatever_the_seed(exercise):
    problem, variant = drawn(exercise)
    other_problem, other_variant = drawn(exercise, seed=1)
    judge, other = Judge(problem), Judge(other_problem)
    for question, text, right in cases_of(problem, ANSWERS_EACH):
        verdict = judge.judge(question.id, text, variant)
        assert (verdict.status == "correct") == right, (question.id, text, verdict)
        if other_variant.problem == variant.problem:
            assert other.judge(question.id, text, other_variant) == verdict


def test_numbers_and_choices(exercise):
    problem, variant = drawn(exercise)
    judge = Judge(problem)

    def passes(question, text):
        return judge.judge(question.id, text, variant).status == "correct"

    for question in problem.questions:
        assert passes(question, model_answer(question, variant)), question.id
        if question.kind == "choice":
            for place, labels in enumerate(question.options):
                right = place == variant.results[question.id].value
                assert all(passes(question, label) == right for label in labels), (question.id, labels)
        if question.kind == "number":
            result = variant.results[question.id]
            off = result.value * (1 + 2 * question.tolerance) + (10 * result.margin or 1) * (
                result.value == 0
            )
            assert not passes(question, f"{off / read_unit(question.unit).factor:.9g} {question.unit}")


def test_right_earlier_answers_carry_to_the_right_answer(exercise):
    problem, variant = drawn(exercise)
    judge = Judge(problem)
    for question in problem.questions:
        if not question.carry:
            continue
        mechanism = judge.mechanism(question.id)
        sources = [passed_on(judge, name, None, variant) for name in question.carry.sources]
        own = carried.own_reference(question.carry, sources, mechanism)
        if question.kind == "number":
            result = variant.results[question.id]
            value = carried.own_value(own, question.carry, result.state, mechanism)
            assert NumberQuestion(question, Credits()).matches(value or 0, result.value, result.margin), (
                question.id
            )
        else:
            reference = read_stored(question.reference, mechanism.vocabulary)
            assert question.reference == "0" or judge.kind(question.id).follows(reference, own), question.id
