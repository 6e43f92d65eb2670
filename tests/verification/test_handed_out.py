"""The variants of a class are checked before their sheets are made."""

from dataclasses import replace

import pytest

from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variants
from generator.verification.handed_out import check_variants
from manivelle_base.errors import InputError

STUDENTS = [f"student-{number}" for number in range(12)]


def test_a_failed_expectation_stops_only_the_sheets_that_keep_its_question(crank):
    exercise = read_exercise(
        crank("id: a, ask: stroke, of: lambda, expect: R", "id: b, ask: rate, of: lambda")
    )
    check_variants(draw_variants(exercise, 1, STUDENTS, questions={"b": None}))
    with pytest.raises(InputError, match="question `a`: you expect `R`") as caught:
        check_variants(draw_variants(exercise, 1, STUDENTS))
    assert (caught.value.file, caught.value.line) == (exercise.path, 19)


def test_one_wrong_number_in_a_class_is_found(crank):
    exercise = read_exercise(crank("id: a, ask: value, of: lambda, with: {theta: t}"))
    *others, last = draw_variants(exercise, 1, STUDENTS, "en")
    check_variants([*others, last])
    result = last.variant.results["a"]
    wrong = {"a": result.model_copy(update={"value": 1.001 * result.value})}
    with pytest.raises(InputError, match="1 of 12 draws differ"):
        check_variants([*others, replace(last, variant=last.variant.model_copy(update={"results": wrong}))])


@pytest.mark.parametrize("language", ["fr", "en"])
def test_a_choice_may_be_expected_in_either_language(crank, language):
    right = crank("id: a, ask: chain, expect: fermée", "id: b, ask: chain, expect: closed")
    check_variants(draw_variants(read_exercise(right), 1, STUDENTS, language))
    with pytest.raises(InputError, match="you expect `open`"):
        check_variants(
            draw_variants(read_exercise(crank("id: a, ask: chain, expect: open")), 1, ["a"], language)
        )


@pytest.mark.parametrize("language", ["fr", "en"])
def test_a_typical_mistake_in_an_expectation_is_explained_in_english(crank, language):
    exercise = read_exercise(crank("id: a, ask: hyperstatism, expect: 2"))
    with pytest.raises(InputError, match="the grader says: A mobility may be missing"):
        check_variants(draw_variants(exercise, 1, ["a"], language))
