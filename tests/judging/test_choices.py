"""Choices in usual words, and the details added to them."""

import string
from functools import cache
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant
from grader.judging import Judge
from grader.judging.reading.options import options_of
from grader.key import Result

DATA = Path(__file__).parent.parent / "data"
GROUPS = yaml.load((DATA / "choices.yaml").read_text(encoding="utf-8"), Loader=yaml.BaseLoader)
PINS = {"bras-rr": {"a": "325 mm", "b": "250 mm"}}


@cache
def drawn(exercise, language="fr"):
    own = DATA / "mechanisms" / f"{exercise}.yaml"
    source = read_exercise(own if own.exists() else find_exercise(exercise))
    variant = draw_variant(source, 0, "", language, pins=PINS.get(exercise, {}))
    return variant.problem, variant.variant


def changed(problem, **fields):
    questions = tuple(question.model_copy(update=fields) for question in problem.questions)
    return problem.model_copy(update={"questions": questions})


def with_right_option(variant, question, place):
    return variant.model_copy(update={"results": {question: Result(value=place)}})


def misjudged(problem, variant, question, answers, status):
    judge = Judge(problem)
    verdicts = {text: judge.judge(question, text, variant).status for text in answers.split(" | ") if text}
    return {text: found for text, found in verdicts.items() if found != status}


def name(group):
    return f"{group['exercise']}-{group['question']}"


@pytest.mark.parametrize("group", [group for group in GROUPS if "means" in group], ids=name)
def test_usual_words_name_one_option_even_in_a_key_without_facts(group):
    problem, variant = drawn(group["exercise"])
    problem, question, faults = changed(problem, facts=None), group["question"], {}
    for right in group["means"]:
        variant = with_right_option(variant, question, string.ascii_uppercase.index(right))
        for letter, answers in group["means"].items():
            faults |= misjudged(
                problem, variant, question, answers, "correct" if letter == right else "incorrect"
            )
        faults |= (
            misjudged(problem, variant, question, group["invalid"], "invalid")
            if "correct" not in group
            else {}
        )
    assert not faults


@pytest.mark.parametrize("group", GROUPS, ids=name)
def test_details_are_checked_and_hedges_refused(group):
    faults = {}
    for status in ("correct", "incorrect", "invalid"):
        faults |= misjudged(*drawn(group["exercise"]), group["question"], group.get(status, ""), status)
    assert not faults


@pytest.mark.parametrize(
    "group", [group for group in GROUPS if "correct" in group and group["question"] != "entree"], ids=name
)
def test_details_go_to_the_teacher_when_the_key_has_no_facts(group):
    problem, variant = drawn(group["exercise"])
    answers = f"{group['correct']} | {group['incorrect']}"
    assert not misjudged(changed(problem, facts=None), variant, group["question"], answers, "invalid")


@pytest.mark.parametrize(
    "text", ["exigence satisfaite", "l'exigence n'est pas satisfaite", "le moteur convient"]
)
@pytest.mark.parametrize(
    "prompt", ["Le moteur est-il surchargé ?", "Le moteur peut-il casser ?", "Faut-il un frein ?"]
)
def test_a_requirement_met_is_not_a_yes_to_any_question(prompt, text):
    problem, variant = drawn("axe-a-vis")
    assert Judge(changed(problem, prompt=prompt)).judge("moteur", text, variant).status == "invalid"


def test_a_length_that_is_right_by_the_luck_of_the_draw_goes_to_the_teacher():
    source = read_exercise(find_exercise("bras-rr"))
    equal = draw_variant(source, 0, "", pins={"a": "300 mm", "b": "300 mm"})
    assert Judge(equal.problem).judge("trajectoire", "cercle de rayon a", equal.variant).status == "invalid"


@pytest.mark.parametrize("language", ["fr", "en"])
@pytest.mark.parametrize("group", GROUPS, ids=name)
def test_labels_are_read_as_printed_and_known_to_the_table_of_spellings(group, language):
    problem, variant = drawn(group["exercise"], language)
    judge = Judge(problem)
    question = judge.kind(group["question"]).question
    assert all(options_of(question).meanings) or options_of(question).symbols
    for place, (label, *_) in enumerate(question.options):
        right = with_right_option(variant, question.id, place)
        for text in (label, f"{string.ascii_uppercase[place]}. {label}", f"{label}."):
            assert judge.judge(question.id, text, right).status == "correct", text


WORDS = "cercle,pivot,oui,non,pas,de centre,de rayon,d'axe,plan,de pas,car,donc,ou,"
WORDS += "A,O,a,b,z0,x1,0,2 mm,(,),[,=,<,:,-,/,^,|"


@settings(max_examples=150, derandomize=True, deadline=None)
@given(
    st.lists(st.sampled_from([*WORDS.split(","), ",", "(A,z0)", "1e300", "sqrt(-a)"]), max_size=6).map(
        " ".join
    )
)
def test_any_details_give_a_verdict(text):
    for exercise, question, start in (
        ("bras-rr", "trajectoire", "cercle de rayon"),
        ("bras-a-vis", "liaison", "pivot d'axe"),
        ("axe-a-vis", "moteur", "non"),
    ):
        problem, variant = drawn(exercise)
        assert Judge(problem).judge(question, f"{start} {text}", variant).message
