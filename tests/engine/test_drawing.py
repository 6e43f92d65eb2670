import math

import pytest

from generator.exercises.file.catalogue import bank_entries, find_exercise
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant, draw_variants
from manivelle_base.errors import InputError


def test_a_variant_depends_on_the_seed_and_the_student_alone(drawn):
    first = drawn("bielle-manivelle", 5, "ada").variant
    drawn("bielle-manivelle", 5, "someone else")
    assert drawn("bielle-manivelle", 5, "ada").variant == first
    assert drawn("bielle-manivelle", 5, "ada", "en").variant == first
    assert drawn("bielle-manivelle", 6, "ada").variant.data != first.data


@pytest.mark.parametrize("source", ["bielle-manivelle", "portail", "bras-a-vis", "cardan", "train-compose"])
def test_students_drawn_together_get_what_they_would_alone(drawn, source):
    students = list("abcdefgh")
    together = draw_variants(read_exercise(find_exercise(source)), 5, students)
    assert [one.variant for one in together] == [drawn(source, 5, student).variant for student in students]


def test_a_sign_that_the_solution_takes_for_granted_holds_for_set_values(drawn, exercise_file):
    path = exercise_file("bielle-manivelle", {"ask: stroke, of: lambda": "ask: formula, of: abs(l - 2*R)"})
    assert {q.id: q.reference for q in drawn(path).problem.questions}["course"] == "l - 2*R"
    with pytest.raises(InputError, match="as the solution takes it"):
        drawn(path, R="60 mm", l="100 mm")


def test_drawn_values_follow_the_rules(drawn):
    for seed in range(25):
        data = drawn("bielle-manivelle", seed).variant.data
        assert data["l"] >= 2.5 * data["R"] - 1e-12
        assert round(data["R"] * 1000, 9) in range(20, 61, 5)
        assert round(math.degrees(data["theta_an"])) % 45 != 0


def test_a_crank_always_turns_fully(drawn, exercise_file):
    path = exercise_file(
        "bielle-manivelle", {"require: [l >= 2.5*R]\n": "", "from: 80, to: 200": "from: 10, to: 70"}
    )
    for seed in range(15):
        data = drawn(path, seed).variant.data
        assert data["l"] > data["R"]


def test_set_values_may_leave_their_range_but_must_be_buildable(drawn):
    assert drawn("bielle-manivelle", R="0.3 m", l="400 mm").variant.data["R"] == pytest.approx(0.3)
    with pytest.raises(InputError, match="loops stay closed"):
        drawn("bielle-manivelle", R="100 mm", l="60 mm")
    with pytest.raises(InputError, match=r"l >= 2\.5\*R"):
        drawn("bielle-manivelle", R="500 mm")


@pytest.mark.parametrize(
    ("pins", "message"),
    [({"RR": "4 mm"}, "did you mean `R`"), ({"R": "4 kg"}, "must be in m"), ({"R": "-4"}, "positive")],
)
def test_a_bad_set_value_is_explained(drawn, pins, message):
    with pytest.raises(InputError, match=message):
        drawn("bielle-manivelle", **pins)


def test_structures_are_drawn_and_can_be_set(drawn):
    assert len({drawn("bras-deux-axes", seed).variant.problem for seed in range(30)}) == 4
    assert drawn("bras-deux-axes", module="avance").variant.problem == "bras-deux-axes+avance"


def test_the_statement_withholds_what_is_asked(drawn):
    def words(document):
        texts = [item for block in document.setting for item in getattr(block, "items", None) or [block.text]]
        return " ".join(span.text for text in texts for span in text)

    assert "glissière" not in words(drawn("bras-glissiere-pivot").document)
    assert "L = " not in words(drawn("helicoptere").document)
    assert "glissière" in words(drawn("bras-rt").document)


def test_the_bank_is_large_and_named_after_its_ids():
    entries = bank_entries()
    assert len(entries) >= 45
    assert len({entry.title for entry in entries}) == len(entries)
    for entry in entries:
        assert f"\nid: {entry.id}\n" in entry.path.read_text(encoding="utf-8")
        assert "expect" not in entry.path.read_text(encoding="utf-8")


WITH_REQUIREMENT = [e for e in bank_entries() if "ask: requirement" in e.path.read_text(encoding="utf-8")]


@pytest.mark.parametrize("entry", WITH_REQUIREMENT, ids=lambda entry: entry.id)
def test_a_requirement_is_met_by_some_students_only(drawn, entry):
    asks = [name for name, q in drawn(entry.id).derivation.questions.items() if q.ask.ask == "requirement"]
    for name in asks:
        assert {drawn(entry.id, seed).variant.results[name].value for seed in range(30)} == {0, 1}


def test_a_kept_question_is_complete_without_those_left_out():
    exercise = read_exercise(find_exercise("cadre-a-coulisse"))
    alone = draw_variant(exercise, 1, "a", "en", questions={"an-acceleration": None})
    assert r"\ddot{\theta} = 0" in alone.problem.questions[0].prompt
    assert any(span.text.startswith("Suppose") for span in alone.document.questions[0].prompt)
    both = draw_variant(exercise, 1, "a", "en", questions={"loi-acceleration": None, "an-acceleration": 2})
    assert both.problem.questions[1].prompt.startswith(r"Suppose that $\ddot{\theta} = 0$. Compute")
    assert alone.variant.results == both.variant.results


def test_nothing_is_withheld_for_a_question_left_out():
    exercise = read_exercise(find_exercise("bras-glissiere-pivot"))
    assert "glissière" in str(draw_variant(exercise, 1, "a", questions={"position": None}).document.setting)


def test_the_nature_of_a_motion_is_that_of_the_drawn_dimensions(drawn, exercise_file):
    path = exercise_file(
        "essuie-glace",
        {
            "DC: L*x3": "DC: L3*x3",
            "L: {from: 600, to: 900, step: 25, unit: mm}": "L: 700 mm\n  L3: 700 mm",
            "  - {id: loi, ask: position, of: gamma, points: 2}\n": "",
            "  - {id: an-vitesse, ask: value, of: vitesse, with: {alpha': Omega}, unit: m/s}\n": "",
        },
    )
    variant = drawn(path)
    question = next(question for question in variant.problem.questions if question.id == "mouvement")
    assert question.options[int(variant.variant.results["mouvement"].value)][0] == "translation circulaire"
