"""Faults of the last stage of printing, of the statement, and of lines that pass for the key's answer."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

from generator.exercises.questions.kinematics import bases
from generator.exercises.statement import setting
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.numbers import quantity
from generator.exercises.working.printing import Printer
from generator.exercises.working.quantities import angle_between, bipoint
from generator.exercises.working.terms import Binding
from manivelle.jobs.verify import verify
from manivelle_base.notation import latex

MECHANISMS = Path(__file__).parent.parent / "data" / "mechanisms"
DERIVATIVE = "id: d, ask: derivative, of: x1"


def problems(source):
    (report,) = verify([source], draws=1)
    return [failure.problem for failure in report.failures]


@pytest.mark.parametrize(
    ("owner", "name", "fault"),
    [
        (latex, "_bracketed", lambda text: text),
        (latex._Latex, "next_term", lambda self, term: " + " + self.text(term).lstrip("-")),
        (latex._Latex, "quotient", lambda self, a, b: rf"\frac{{{self.text(b)}}}{{{self.text(a)}}}"),
    ],
)
def test_a_right_formula_printed_wrong(crank, monkeypatch, owner, name, fault):
    monkeypatch.setattr(owner, name, fault)
    questions = ("id: p, ask: position, of: lambda", "id: r, ask: rate, of: lambda")
    found = problems(crank(*questions, "id: a, ask: acceleration, at: C, of: 2/0"))
    assert any("but in the simulation" in problem for problem in found)


def test_brackets_lost_round_an_operand(crank, monkeypatch):
    monkeypatch.setattr(Printer, "_binding", lambda self, side: Binding.ATOM)
    assert any("but in the simulation" in problem for problem in problems("centrifugeuse"))


@pytest.mark.parametrize(
    ("name", "fault"),
    [
        ("angle_between", lambda start, end, *others: angle_between(end, start, *others)),
        ("bipoint", lambda start, end: bipoint(end, start)),
        ("quantity", lambda value, *others: quantity(1.01 * value, *others)),
    ],
)
def test_a_false_equality_in_the_statement(crank, monkeypatch, name, fault):
    monkeypatch.setattr(setting, name, fault)
    (problem,) = problems(crank(DERIVATIVE))
    assert problem.startswith("the statement prints")


def test_a_step_cannot_pass_for_the_answer(crank, monkeypatch):
    answer = bases.Derivative.answer

    def spoilt(ask, context: QuestionContext):
        right = answer(ask, context)
        return replace(right, steps=[context.checked_as_answer("1", "2"), *right.steps])

    monkeypatch.setattr(bases.Derivative, "answer", spoilt)
    assert problems(crank(DERIVATIVE)) == ["the solution prints `1 = 2`, which nothing checks"]


def test_the_kinematic_closure_of_a_solid_that_only_contacts_guide(exercise_file):
    ladder = (MECHANISMS / "echelle.yaml").read_text("utf-8")
    closure = "questions:\n  - {id: k, ask: kinematic-closure, expect: \"x' = L*theta'*cos(theta)\"}\n"
    assert problems(exercise_file(re.sub("(?s)questions:.*", closure, ladder))) == []
