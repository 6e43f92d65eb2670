"""Mobility, hyperstatism and equivalent joints, against textbook results."""

import json
import re
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.questions.theory import equivalent
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant
from generator.mechanics import joints as table
from generator.mechanics.vectors import Axis
from grader.judging import Judge
from manivelle import verify
from manivelle_base.errors import InputError

TESTS = Path(__file__).parents[1]
CASES = (TESTS / "data/mechanics/theory.jsonl").read_text(encoding="utf-8").splitlines()
TEXTBOOK = TESTS / "data" / "theory"
PIVOT = "{pivot: 1/0, at: A, axis: z0}"


@cache
def drawn(source):
    return draw_variant(read_exercise(find_exercise(str(source))), 0, "a", "en")


def verdict(source, question, answer):
    one = drawn(source)
    return Judge(one.problem).judge(question, answer, one.variant)


def asking(exercise_file, source, *questions):
    text = find_exercise(str(source)).read_text(encoding="utf-8").partition("questions:")[0]
    listed = "".join(f"  - {{id: q{n}, {question}}}\n" for n, question in enumerate(questions))
    return exercise_file(f"{text}questions:\n{listed}")


def failures(path):
    (report,) = verify([path], draws=2)
    return {failure.question: failure.problem for failure in report.failures[::-1]}


def solution_text(source, question):
    one = drawn(source)
    return repr(one.solution(one.derivation.questions[question]).steps)


@pytest.mark.parametrize("case", [*map(json.loads, CASES)], ids=lambda case: case["answer"])
def test_reference_answers(case):
    status = verdict(case["exercise"], case["question"], case["answer"]).status
    assert status == ("correct" if case["accept"] else "incorrect")


@pytest.mark.parametrize(
    ("joints", "expected"),
    [
        ("", {"m": 1, "gamma": 2, "Ec": 12, "Is": 20, "Es": 18, "h": 3}),
        (PIVOT, {"m": 1, "h": 1}),
        (f"{PIVOT}, {{pivot: 2/1, at: B, axis: z0}}, {{slider: 3/0, axis: y0}}", {"m": 1, "h": 3}),
        (f"{PIVOT}, {{ball: 2/1, at: B}}, {{ball: 3/2, at: C}}", {"m": 3, "mu": 1, "mi": 2, "h": 0}),
    ],
)
def test_the_compressor_and_its_variants(exercise_file, joints, expected):
    asks = ("hyperstatism" if name == "h" else f"count, of: {name}" for name in expected)
    path = asking(exercise_file, "compresseur", *(f"ask: {ask}, replace: [{joints}]" for ask in asks))
    assert [result.value for result in drawn(path).variant.results.values()] == [*expected.values()]


@pytest.mark.parametrize(
    ("source", "question", "answer", "status"),
    [
        ("compresseur", "liaison-equivalente", "pivot d'axe (D, z0)", "correct"),
        ("compresseur", "liaison-equivalente", "pivot d'axe (B, z0)", "incorrect"),
        ("compresseur", "liaison-equivalente", "pivot d'axe (A, y0)", "incorrect"),
        ("compresseur", "hyperstatisme", "hyperstatique de degré 3", "correct"),
        ("compresseur", "hyperstatisme", "hyperstatique d'ordre 2", "incorrect"),
        ("compresseur", "modification", "oui", "correct"),
        ("compresseur", "modification", "isostatique", "correct"),
        ("compresseur", "modification", "le modèle est hyperstatique", "incorrect"),
        ("compresseur", "modification", "pas isostatique", "incorrect"),
        ("arbre-deux-paliers", "hyperstatisme", "1", "correct"),
        ("arbre-deux-paliers", "palier-libre", "oui", "correct"),
        ("table-deux-colonnes", "liaison-equivalente", "glissière de direction x0", "correct"),
        ("table-deux-colonnes", "liaison-equivalente", "glissière de direction y0", "incorrect"),
        ("table-deux-colonnes", "hyperstatisme-guidage", "3", "correct"),
        ("table-deux-colonnes", "hyperstatisme", "7", "correct"),
        ("table-deux-colonnes", "modification", "4", "correct"),
        ("patin-de-serrage", "liaison-equivalente", "ponctuelle de normale (A, y0)", "correct"),
        ("patin-de-serrage", "liaison-equivalente", "sphère-plan de centre B et de normale y0", "correct"),
        ("patin-de-serrage", "liaison-equivalente", "ponctuelle de normale (C, y0)", "incorrect"),
        ("patin-de-serrage", "torseur-equivalent", "{Y y0 ; 0}_A", "correct"),
        ("patin-de-serrage", "torseur-equivalent", "{Y y0 ; L x0 + N z0}_A", "incorrect"),
        ("patin-de-serrage", "mobilite-interne", "1", "correct"),
        ("patin-de-serrage", "hyperstatisme", "0", "correct"),
    ],
)
def test_bank_answers(source, question, answer, status):
    assert verdict(source, question, answer).status == status


@pytest.mark.parametrize("path", sorted(TEXTBOOK.glob("*.yaml")), ids=lambda path: path.stem)
def test_textbook_problems(path):
    assert "expect" in path.read_text(encoding="utf-8")
    assert failures(path) == {}


def test_the_manual_example(exercise_file):
    manual = (TESTS.parent / "docs/theory.md").read_text(encoding="utf-8")
    for example in re.findall(r"(?ms)^```yaml\n(format.*?)^```", manual):
        (report,) = verify([exercise_file(example)], draws=2)
        assert report.answers > 1
        assert report.failures == ()


def test_mobilities_and_conditions_are_named():
    spins = solution_text("compresseur", "modification")
    assert re.search(r"rotation of .*'2'.*\(B, \S+y}_\W?2.*rotation of .*'3'.*\(C, \S+y}_\W?0", spins)
    assert re.search(
        r"one distance, along .{0,40}vec{x}", solution_text("arbre-deux-paliers", "hyperstatisme")
    )
    columns = solution_text("table-deux-colonnes", "hyperstatisme-guidage")
    assert re.search(r"orientations .*vec{y}.*vec{z}.*one distance, along .{0,40}vec{y}", columns)


@pytest.mark.parametrize(
    ("source", "question", "message"),
    [
        ("compresseur", "ask: hyperstatism, joints: 2/0", "no joint between 2 and 0"),
        ("compresseur", "ask: hyperstatism, joints: [1/0, 3/2]", "do not hold together"),
        ("compresseur", "ask: hyperstatism, plane: x0", "askew|in this plane"),
        ("compresseur", "ask: count, of: mi, joints: 1/0", "only a whole mechanism"),
        ("compresseur", "ask: isostatic, replace: {slider: 2/1, axis: z0}", "does not allow the motion"),
        ("compresseur", "ask: isostatic, replace: {ball: 2/1, at: C}", "does not allow the motion"),
        ("compresseur", "ask: isostatic, replace: {ball: 2/1}", "only placed"),
        ("compresseur", "ask: equivalent-joint, of: 2/0, joints: [3/2, 3/0]", "no standard joint"),
        (TEXTBOOK / "parallelogramme.yaml", "ask: equivalent-joint, of: 4/0", "no standard joint"),
        (TEXTBOOK / "table.yaml", "ask: count, of: mu", "which motion is useful"),
        ("table-deux-colonnes", "ask: hyperstatism, plane: z0", "in this plane"),
        ("engrenage-exterieur", "ask: hyperstatism", "a mesh is not a standard joint"),
    ],
)
def test_what_cannot_be_counted_is_refused(exercise_file, source, question, message):
    with pytest.raises(InputError, match=message):
        drawn(asking(exercise_file, source, question))


def test_verify_catches_a_wrong_row_of_the_table(exercise_file, monkeypatch):
    short = replace(table.JOINTS["planar"], twists=(table.RU, table.RV, table.TV, table.TW))
    monkeypatch.setitem(table.JOINTS, "planar", short)
    assert {"hyperstatisme", "inconnues-cinematiques"} <= set(failures(exercise_file("compresseur")))


def test_verify_catches_a_wrong_axis(exercise_file, monkeypatch):
    facts = equivalent.joint_facts
    monkeypatch.setattr(
        equivalent, "joint_facts", lambda joint, context: facts(replace(joint, axis=Axis("0", 1)), context)
    )
    assert "axis" in failures(exercise_file("arbre-deux-paliers"))["liaison-equivalente"]


@pytest.mark.parametrize(
    ("source", "question", "answer"),
    [("compresseur", "inconnues-cinematiques", "20"), ("table-deux-colonnes", "hyperstatisme", "6")],
)
def test_usual_slips_are_diagnosed(source, question, answer):
    found = verdict(source, question, answer)
    assert (found.status, found.diagnosis) == ("incorrect", "count")


def test_a_wrong_count_is_carried_into_h():
    one = drawn("compresseur")
    judge, earlier = Judge(one.problem), {"inconnues-cinematiques": "9"}
    assert judge.judge("hyperstatisme", "4", one.variant, earlier).diagnosis == "carried"
    assert judge.judge("hyperstatisme", "5", one.variant, earlier).score == 0
