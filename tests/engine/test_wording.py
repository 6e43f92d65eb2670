"""What statements and solutions say."""

from pathlib import Path

import pytest

from grader.judging import Judge
from tests.transmissions.reading_variants import solution_of, text_of

TRAMMEL = Path(__file__).parents[1] / "data" / "mechanisms" / "ellipsographe.yaml"


def test_an_angle_given_in_degrees_is_printed_in_degrees(drawn):
    variant = drawn(TRAMMEL)
    assert r"\theta = 80{}^{\circ}" in solution_of(variant, "c")
    assert r"\sin 80{}^{\circ}" in solution_of(variant, "an")
    assert r"\pi" not in str(variant.document.questions)
    assert Judge(variant.problem).judge("c", "L*(cos(pi/18) - sin(pi/18))", variant.variant).score == 1


@pytest.mark.parametrize(("language", "index", "other"), [("fr", "an", "num"), ("en", "num", "an")])
def test_the_index_of_a_numerical_application_follows_the_language(drawn, language, index, other):
    variant = drawn("bielle-manivelle", language=language)
    printed = text_of(variant.document.setting) + variant.problem.questions[-1].prompt
    assert printed.count(rf"\theta_{{\mathrm{{{index}}}}}") == 2
    assert rf"mathrm{{{other}}}" not in str(variant.document) + str(variant.problem)


@pytest.mark.parametrize(
    ("source", "question", "shown"),
    [
        ("essuie-glace", "trajectoire", "circle of radius L"),
        ("essuie-glace", "mouvement", "circle of radius L"),
        ("roue-cycloide", "trajectoire-centre", r"Only the component along \vec{x}_0 varies"),
        ("roue-cycloide", "trajectoire-valve", r"(r\cos\theta - R\,\theta)"),
        (TRAMMEL, "m", r"circle of radius \frac{L}{2}"),
    ],
)
def test_the_nature_of_a_path_is_shown_from_the_position(drawn, source, question, shown):
    assert shown in solution_of(drawn(source, language="en"), question)


def test_a_negative_axis_is_stated_as_it_was_written(drawn, exercise_file):
    path = exercise_file("bielle-manivelle", {"axis: z0, angle: theta": "axis: -z0, angle: theta"})
    statement = text_of(drawn(path, language="en").document.setting)
    assert r"1/0: pivot about (A, -\vec{z}_0), \theta = (\vec{x}_1, \vec{x}_0)" in statement


def test_a_prompt_tells_what_its_answer_may_hold(drawn):
    prompts = {q.id: q.prompt for q in drawn("bielle-manivelle-dynamique", language="en").problem.questions}
    assert prompts["inertie-reduite"].endswith("in terms of the data and the position parameters.")
    assert prompts["equation-mouvement"].endswith(r"parameters and $\dot{\theta}$, $\ddot{\theta}$.")
