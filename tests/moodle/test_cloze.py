import html
import re
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest

from generator.export.moodle.distractors import formulas_of, mistakes_of
from generator.export.moodle.fields import Alternative, field, whole_weights
from grader.judging import Judge
from grader.judging.mistakes import mutants
from grader.key import Result
from manivelle_base.notation import read, to_latex, to_plain
from tests.moodle import reading
from tests.moodle.reading import fields_of, questions_of

MOODLE_NUMBER = r"-?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?"


def only_field(bank):
    [question] = questions_of(bank.xml)
    [found] = fields_of(question)
    return found


def with_result(statement, result):
    [question] = statement.problem.questions
    return replace(statement, variant=statement.variant.model_copy(update={"results": {question.id: result}}))


@pytest.mark.parametrize(
    ("points", "weights"),
    [([1, 2], [1, 2]), ([0.5, 1.25], [2, 5]), ([1 / 3, 0, 1], [1, 0, 3]), ([0.001, 1], [1, 1])],
)
def test_weights_are_whole_and_keep_the_proportions(points, weights):
    assert whole_weights(points) == weights


@pytest.mark.parametrize(
    "text", [r"\left\{\frac{a}{b}\right\}_A", r"a ~ b # c \# / &quot; &amp;", "=1", "%50%", "\\"]
)
def test_any_choice_comes_back_whole_from_its_field(text):
    written = field(1, "MCV", [Alternative(text, 1, text), Alternative(text)])
    found = reading.FIELD.fullmatch(written)
    right, wrong = map(reading.alternative_of, found["body"].split("~"))
    assert (right.score, wrong.score) == (1, 0)
    assert {html.unescape(item) for item in (right.answer, right.feedback, wrong.answer)} == {
        html.unescape(text)
    }


def test_a_number_is_scored_as_the_grader_scores_it(statement, export):
    asked = statement("an-vitesse")
    numbers, result = only_field(export(asked, "cloze")), asked.variant.results["an-vitesse"]
    assert numbers.kind == "NM"
    assert all(re.fullmatch(f"{MOODLE_NUMBER}:{MOODLE_NUMBER}", item.answer) for item in numbers.alternatives)
    judge = Judge(asked.problem)
    scores = []
    for factor in (1, 0.9901, 1.0099, 0.989, 1.011, 1.029, 1.04, -1, 0, 2):
        typed = result.value * factor
        scores.append(numbers.score_of(typed))
        assert scores[-1] == judge.judge("an-vitesse", f"{typed} m/s", asked.variant).score
    assert set(scores) == {0, 0.5, 1}


def test_a_misread_datum_gets_its_own_feedback(statement, export):
    asked = with_result(
        statement("an-vitesse"), Result(value=-2.5, mistakes=(("rpm", -23.87), ("degrees", -2.51)))
    )
    alternatives = only_field(export(asked, "cloze")).alternatives
    feedback = {float(item.answer.split(":")[0]): item.feedback for item in alternatives[1:]}
    assert "tr/min" in feedback[-23.87]
    assert "signe" in feedback[2.5]
    assert -2.51 not in feedback


@pytest.mark.parametrize(
    ("changes", "result", "right", "wrong"),
    [
        ({"unit": "mm/s"}, Result(value=1.5), [1500, 1510], [1.5]),
        ({"unit": "mm/s"}, Result(value=0, margin=1e-3), [0, -0.9], [1.1]),
        ({"unit": "", "exact": True}, Result(value=1234567), [1234567], [1234568]),
        ({"unit": "deg", "angle": True}, Result(value=-np.pi / 6), [-30, 330], [30, 150]),
        ({"figures": 2}, Result(value=1.249), [1.2, 1.25], [1.4]),
        ({}, Result(value=1.5e-9), [1.5e-9], [0]),
    ],
)
def test_kinds_of_number(statement, export, changes, result, right, wrong):
    numbers = only_field(export(with_result(statement("an-vitesse", **changes), result), "cloze"))
    assert [numbers.score_of(value) for value in right + wrong] == [1] * len(right) + [0] * len(wrong)


def test_the_statement_says_how_to_type_a_number(statement, export):
    [question] = questions_of(export(statement("an-vitesse", tolerance=1e-4), "cloze").xml)
    text = question.findtext("questiontext/text")
    assert "point décimal" in text
    assert r"\mathrm{m}" in text[text.index(":NM:") :]
    assert "au moins 5 chiffres" in text


@pytest.mark.parametrize("question_id", ["fermeture", "loi-position", "vitesse-b", "torseur-2-1"])
def test_the_right_radio_button_shows_the_reference(statement, export, question_id):
    asked = statement(question_id)
    choices = only_field(export(asked, "cloze"))
    mechanism = Judge(asked.problem).mechanism(question_id)
    latex = to_latex(read(asked.problem.questions[0].reference, mechanism.vocabulary), mechanism.names)
    [right] = [item for item in choices.alternatives if item.score]
    assert choices.kind == "MCVS"
    assert html.unescape(right.answer).endswith(f" {latex}\\)</span>")
    assert len({item.answer for item in choices.alternatives}) == 4
    assert all(item.feedback for item in choices.alternatives if not item.score)


def test_a_choice_question_keeps_its_options(statement, export):
    choices = only_field(export(statement("chaine"), "cloze"))
    assert choices.kind == "MCV"
    assert [item.answer for item in choices.alternatives if item.score] == ["B. fermée"]


@pytest.mark.parametrize("source", ["bielle-manivelle", "helicoptere"])
def test_distractors_are_wrong_and_differ_in_value(statement, source):
    asked = statement(source=source)
    judge = Judge(asked.problem)
    for question in asked.problem.questions:
        if not question.reference:
            continue
        mistakes = mistakes_of(question.id, judge)
        wrong = [item.formula for item in mistakes.distractors("seed")]
        assert len(wrong) == 3
        assert all(judge.judge(question.id, to_plain(item), asked.variant).score < 1 for item in wrong)
        values = [
            np.concatenate([np.resize(mistakes.mechanism.rows(part), 192) for part in formulas_of(item)])
            for item in (mistakes.reference, *wrong)
        ]
        assert not any(np.allclose(*pair, rtol=1e-6, atol=1e-12) for pair in combinations(values, 2))


def test_one_distractor_has_both_mistakes_so_the_right_choice_is_not_the_most_central(statement):
    mistakes = mistakes_of("vitesse-b", Judge(statement("vitesse-b").problem))
    first, second, both = (item.formula for item in mistakes.distractors("seed"))
    for single in (first, second):
        assert both in [mutant.tree for mutant in mutants(single, mistakes.mechanism.bases)]


def test_what_is_not_carried_is_reported(statement, export):
    bank = export(statement("course", reference="0", allowed=()), "cloze")
    assert bank.questions == 0
    assert "course: left out" in str(bank.limits[0])
    assert "significant figures" in str(export(statement("an-vitesse", figures=2), "cloze").limits[0])
