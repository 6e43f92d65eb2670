"""Actions, isolations and equilibrium: textbook results, the route taken, marks, and what is refused."""

import json
import re
from pathlib import Path

import pytest

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant
from generator.mechanics import actions, isolation
from generator.mechanics.vectors import Axis, Torsor
from grader.judging import Judge
from manivelle import verify
from manivelle_base.errors import InputError

TESTS = Path(__file__).parents[1]
PROBLEMS = TESTS / "data" / "statics"
ROWS = (TESTS / "data" / "mechanics" / "statics.jsonl").read_text(encoding="utf-8").splitlines()
MANUAL = (TESTS.parent / "docs" / "statics.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"(?ms)^```yaml\n(format.*?)^```", MANUAL)


def drawn(source, pins=None):
    return draw_variant(read_exercise(find_exercise(str(source))), 0, "a", "fr", pins)


def verdict(source, question, text, pins=None):
    one = drawn(source, pins)
    return Judge(one.problem).judge(question, text, one.variant)


def route(source, question):
    equations = drawn(source).derivation.questions[question].answer.resolution.equations
    return [("+".join(e.isolation.solids), e.point, e.axis) for e in equations]


def changed(source, tmp_path, *changes, questions=None):
    text = find_exercise(str(source)).read_text(encoding="utf-8")
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    if questions:
        text = text.partition("questions:")[0] + f"questions: [{questions}]"
    path = tmp_path / "changed.yaml"
    path.write_text(text, encoding="utf-8")
    return path


@pytest.mark.parametrize("row", [*map(json.loads, ROWS)], ids=lambda row: row["question"])
def test_reference_answers(row):
    found = verdict(row["exercise"], row["question"], row["answer"], row.get("set"))
    assert (found.status == "correct") == row["accept"], found
    assert found.status == row.get("status", found.status)


@pytest.mark.parametrize("path", sorted(PROBLEMS.glob("*.yaml")), ids=lambda path: path.stem)
def test_textbook_problems_give_their_expected_results(path):
    (report,) = verify([path], draws=2)
    assert report.failures == ()


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda text: text.split()[3])
def test_the_manual_s_examples(example, tmp_path):
    (path := tmp_path / "example.yaml").write_text(example, encoding="utf-8")
    (report,) = verify([path], draws=2)
    assert report.failures == ()


@pytest.mark.parametrize(
    ("source", "question", "answer"),
    [
        ("grue-atelier", "effort-verin", "m*g*L*lambda/(a*c)"),
        ("grue-atelier", "action-pivot", "{m*g*y0 - m*g*L*lambda/(a*c)*x2 ; 0}_O"),
        ("robot-charge", "couple-coude", "(M + m2/2)*g*L2*cos(alpha + beta)"),
        ("robot-charge", "couple-epaule", "C2 + (M + m2 + m1/2)*g*L1*cos(alpha)"),
        ("potence-murale", "action-b", "-(M*d + m*e)*g/h*x1"),
        ("presse-a-genouillere", "effort-main", "P*a/L*(sin(alpha) - cos(alpha)*tan(beta))"),
        ("treuil-a-engrenage", "couple", "M*g*r*R1/R2"),
        ("treuil-a-engrenage", "action-b", "-Ft*a/L*y0 + (M*g*b + Ft*a*tan(alpha))/L*z0"),
    ],
)
def test_results_worked_by_hand(source, question, answer):
    assert verdict(source, question, answer).status == "correct"


def test_the_route_is_a_teacher_s():
    x, y, z = (Axis("0", index) for index in range(3))
    assert route("grue-atelier", "effort-verin") == [("1", "O", z)]
    assert route("grue-atelier", "action-pivot") == [("1", None, x), ("1", None, y)]
    assert set(route("potence-murale", "action-b")) == {("1", "A", x), ("1", "A", y)}
    assert route("robot-charge", "couple-coude") == [("2", "A", z)]
    assert route("robot-charge", "couple-epaule") == [("1+2", "O", z)]
    assert set(route("arbre-pignon", "action-b")) == {("1", "A", y), ("1", "A", z)}
    assert route("arbre-pignon", "action-a") == [("1", None, axis) for axis in (x, y, z)]


def test_the_solution_follows_the_file_s_strategy(tmp_path):
    question = "{id: c, ask: equilibrium, of: C1, strategy: [{isolate: 2}, {isolate: 1, at: O}]}"
    taken = route(changed("robot-charge", tmp_path, questions=question), "c")
    assert {solids for solids, _, _ in taken} == {"1", "2"}
    assert taken[-1][:2] == ("1", "O")


@pytest.mark.parametrize(
    ("source", "question", "answer", "right"),
    [
        ("grue-atelier", "demarche", "{1}, TMS en O selon z0", True),
        ("grue-atelier", "demarche", "{1+2+3}, TMS en O selon z1", True),
        ("grue-atelier", "demarche", "{1}, TMS en B selon z0", False),
        ("grue-atelier", "demarche", "{3}, TRS selon x2", False),
        ("arbre-pignon", "demarche", "{1}, TMS en B selon x0", True),
        ("arbre-pignon", "demarche", "{1}, TMS en I selon x0", False),
        ("robot-charge", "demarche-epaule", "{1}, TMS en O selon z0", False),
    ],
)
def test_any_strategy_that_works_is_right(source, question, answer, right):
    assert (verdict(source, question, answer).status == "correct") == right


@pytest.mark.parametrize(
    ("source", "question", "answer", "diagnosis"),
    [
        ("potence-murale", "action-b", "(M*d + m*e)*g/h*x1", "action-reaction"),
        ("potence-murale", "torseur-charge", "{-M*g*z0 ; 0}_A", "wrong-point"),
        ("potence-murale", "torseur-charge", "{-M*g*z0 ; -M*g*d*y1}_A", "sign"),
    ],
)
def test_typical_mistakes_are_named(source, question, answer, diagnosis):
    assert verdict(source, question, answer).diagnosis == diagnosis


def test_a_wrong_reaction_is_carried_to_the_next():
    one = drawn("arbre-pignon")
    earlier = {"action-b": "a*Fr/L*y0 + a*Ft/L*z0"}
    answer = "-Fa*x0 + (1 - a/L)*(Fr*y0 + Ft*z0)"
    assert Judge(one.problem).judge("action-a", answer, one.variant, earlier).diagnosis == "carried"


@pytest.mark.parametrize(
    ("source", "changes", "question", "reason"),
    [
        (PROBLEMS / "hyper.yaml", [], "reaction, of: 0->1, joint: B", "XB apart from XA.*hyperstatic"),
        (PROBLEMS / "hyper.yaml", [], "reaction, of: 0->1", "in 2 places"),
        (PROBLEMS / "hyper.yaml", [], "reaction, of: 3->1", "exerts nothing"),
        (PROBLEMS / "cable.yaml", [], "reaction, of: 0->2, along: z0", "whole force in the mesh"),
        (PROBLEMS / "vis.yaml", [], "strategy, of: Cm", "no one equation"),
        ("robot-charge", [("C2: {unknown: true, unit: N.m}", "C2: 9 N.m")], "equilibrium, of: C1", "at rest"),
        ("robot-charge", [], "equilibrium, of: M", "not an unknown effort"),
        ("robot-charge", [], "equilibrium, of: C1, strategy: {isolate: 1}", "leave other unknowns"),
        ("robot-charge", [], "equilibrium, of: C1, strategy: {isolate: 0}", "cannot be isolated"),
    ],
)
def test_what_statics_cannot_give_is_refused(source, changes, question, reason, tmp_path):
    with pytest.raises(InputError, match=reason):
        drawn(changed(source, tmp_path, *changes, questions=f"{{id: q, ask: {question}}}"))


def failed_questions(source, tmp_path):
    (report,) = verify([changed(source, tmp_path)], draws=2)
    return {failure.question for failure in report.failures}


def test_verify_sees_a_moment_carried_backwards(monkeypatch, tmp_path):
    def moved(self, torsor, point):
        carried = self.kinematics.bases.cross(self.lever(torsor.point, point), torsor.resultant)
        return Torsor(torsor.resultant, torsor.moment + carried, point)

    monkeypatch.setattr(isolation.Equilibrium, "moved", moved)
    assert {"torseur-colis", "couple-coude"} <= failed_questions("robot-charge", tmp_path)


def test_verify_sees_teeth_that_bear_on_the_wrong_flank(monkeypatch, tmp_path):
    tooth = actions._tooth
    monkeypatch.setattr(
        actions, "_tooth", lambda mesh, place, _, kinematics: tooth(mesh, place, 1, kinematics)
    )
    assert "r" in failed_questions(PROBLEMS / "helice.yaml", tmp_path)
