"""Faults of the last stage of printing, of the statement, and of lines that pass for the key's answer."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.questions.kinematics import bases
from generator.exercises.questions.laws import law_steps, natures
from generator.exercises.statement import setting
from generator.exercises.working.branches import branch_condition
from generator.exercises.working.claims import Sign
from generator.exercises.working.numbers import quantity
from generator.exercises.working.printing import Printer
from generator.exercises.working.quantities import angle_between, bipoint
from generator.exercises.working.terms import Binding, defined
from generator.mechanics import gearing
from generator.mechanics.vectors import Axis
from manivelle.jobs.verify import verify
from manivelle_base.notation import latex

MECHANISMS = Path(__file__).parent.parent / "data" / "mechanisms"
DERIVATIVE = "id: d, ask: derivative, of: x1"


def problems(source):
    (report,) = verify([source], draws=1)
    return [failure.problem for failure in report.failures]


def with_step(step, monkeypatch):
    answer = bases.Derivative.answer

    def spoilt(ask, context):
        right = answer(ask, context)
        return replace(right, steps=[step(context), *right.steps])

    monkeypatch.setattr(bases.Derivative, "answer", spoilt)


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


def test_brackets_lost_round_an_operand(exercise_file, monkeypatch):
    monkeypatch.setattr(Printer, "_binding", lambda self, side: Binding.ATOM)
    copy = exercise_file(find_exercise("centrifugeuse").read_text("utf-8"))
    assert any("but in the simulation" in problem for problem in problems(copy))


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
    with_step(lambda context: context.checked_as_answer("1", "2"), monkeypatch)
    assert problems(crank(DERIVATIVE)) == ["the solution prints `1 = 2`, which nothing checks"]


def test_a_true_sign_that_does_not_choose_the_root(crank, monkeypatch):
    def spoilt(part, sign, *others):
        return branch_condition(part**2, Sign.GREATER, *others)

    monkeypatch.setattr(law_steps, "branch_condition", spoilt)
    found = problems(crank("id: p, ask: position, of: lambda", "id: a, ask: position, of: alpha"))
    assert ["at the other root" in problem for problem in found] == [True, True]


def test_planets_that_cannot_be_evenly_spaced(monkeypatch, exercise_file):
    rules = gearing._planetary_rules
    monkeypatch.setattr(
        gearing, "_planetary_rules", lambda *train: (r for r in rules(*train) if "evenly" not in r.text)
    )
    (problem,) = problems(exercise_file(find_exercise("train-epicycloidal-1").read_text("utf-8")))
    assert "3 planets 2 cannot be evenly spaced" in problem


def test_a_vector_that_is_said_to_be_constant_and_is_not(monkeypatch, exercise_file):
    constant = natures._constant
    monkeypatch.setattr(natures, "_constant", lambda _, *others: constant(Axis("1", 0), *others))
    (problem,) = problems(exercise_file(find_exercise("essuie-glace").read_text("utf-8")))[:1]
    assert r"\frac{\mathrm{d}\vec{x}_1}{\mathrm{d}t}" in problem


@pytest.mark.parametrize(
    ("step", "found"),
    [
        (lambda context: context.line(defined("the length $R$", 1), 1), "holds a `$`"),
        (lambda context: context.prose("sizing.conversions", values={"R": 1}), "as Python writes it"),
    ],
)
def test_a_garbled_step(crank, monkeypatch, step, found):
    with_step(step, monkeypatch)
    assert found in problems(crank(DERIVATIVE))[0]


def test_the_kinematic_closure_of_a_solid_that_only_contacts_guide(exercise_file):
    ladder = (MECHANISMS / "echelle.yaml").read_text("utf-8")
    closure = "questions:\n  - {id: k, ask: kinematic-closure, expect: \"x' = L*theta'*cos(theta)\"}\n"
    assert problems(exercise_file(re.sub("(?s)questions:.*", closure, ladder))) == []
