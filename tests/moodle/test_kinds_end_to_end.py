"""Each kind of answer of statics and dynamics, from a derivation to `verify` and to Moodle.

The questions stand in for `ask: twist`: a point mass m at A, on a ladder that turns and slides.
"""

import re
import shutil
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from sympy import Matrix, Rational, Symbol, cos, diag, sin

from generator.exercises.questions.kinematics.open_chain import KinematicTwist
from generator.exercises.working.answers import MatrixForm, Mistake, StrategyChoice, Symbolic, TorsorForm
from generator.exercises.working.compounds import Inequation, MatrixValue
from generator.export.moodle import Statement
from generator.export.moodle.stack.names import stack_names
from generator.mechanics.vectors import Axis, Torsor, Vec
from generator.sheets.sources import resolve_sources
from generator.verification.exercise import verify_exercise
from generator.verification.measures import MEASURES
from generator.verification.simulated import (
    MeasuredCondition,
    MeasuredMatrix,
    MeasuredQuantity,
    MeasuredStrategy,
    MeasuredTorsorForm,
)
from grader.judging import Judge
from grader.key import Strategy
from tests.moodle.reading import questions_of

EXERCISE = """\
format: 1
id: ladder
title: Ladder
data:
  L: {from: 12, to: 28, step: 2, unit: m}
  m: {from: 60, to: 120, step: 5, unit: kg}
  F: {from: 100, to: 900, step: 50, unit: N}
  C: {from: 100, to: 900, step: 50, unit: N.m}
solids: {0: truck, 1: cradle, 2: ladder}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {glissiere: 2/1, axis: x1, travel: lambda}
geometry: {OA: lambda*x1}
pose: {theta: 35 deg, lambda: L}
figure: {diagram: false}
questions:
"""
IDS = ("action", "matrix", "form", "holds", "strategy", "joint")


def derived(ask, context, slip=1):
    """`slip` spoils each answer."""
    m, force, torque, length, theta = map(context.scope.symbols.get, ("m", "F", "C", "lambda", "theta"))
    y0, z0 = (Vec.along(Axis("0", index)) for index in (1, 2))
    if ask.id == "action":
        value = Torsor(y0 * -force, z0 * (-slip * force * length * cos(theta)), "O")
        unmoved = Mistake("wrong-point", Torsor(y0 * -force, Vec(), "O"))
        return Symbolic(
            prompt="En $O$.",
            label=r"\{\mathcal{T}(0 \to 2)\}",
            value=value,
            torsor="action",
            mistakes=[unmoved],
        )
    if ask.id == "matrix":
        arm = Matrix([length * cos(theta), slip * length * sin(theta), 0])
        matrix = m * (length**2 * diag(1, 1, 1) - arm * arm.T)
        return Symbolic(prompt="I", label="I_O(2)", value=context.tidy(MatrixValue.of(matrix, "O", "0")))
    if ask.id == "joint":
        force = Vec.along(Axis("0", 0)) * Symbol("X01") + y0 * Symbol("Y01")
        return TorsorForm(
            prompt="T",
            label=r"\{\mathcal{T}(0 \to 2)\}",
            form=Torsor(force, z0 * ((slip - 1) * Symbol("N01")), "O"),
        )
    if ask.id == "form":
        form = f"[[0, 0, 0], [0, B, 0], [0, 0, {'B' if slip == 1 else 'C'}]]"
        return MatrixForm(prompt="I", label="I_O(2)", form=form, point="O", base="1")
    if ask.id == "holds":
        value = Inequation((torque, Rational(99 + slip, 100) * force * length), "≥")
        return Symbolic(prompt="Hold", value=value, unknown=torque)
    point = "O" if slip == 1 else "A"
    return StrategyChoice(
        prompt="How", strategies=[Strategy(solids=("1", "2"), theorem="moment", point=point, axis="z0")]
    )


def measured(ask, simulated):
    def action(state):
        force = -state["F"][..., None] * state.axis(Axis("0", 1))
        return np.concatenate([force, np.cross(state.point("A") - state.point("O"), force)], axis=-1)

    def inertia(base):
        def reading(state):
            arm = state.components(state.point("A") - state.point("O"), base)
            square = arm[..., :, None] * arm[..., None, :]
            return state["m"][..., None, None] * ((arm**2).sum(-1)[..., None, None] * np.eye(3) - square)

        return MeasuredMatrix(reading, "O", base)

    def works(solids, theorem, point, direction, state):
        return (solids, theorem, point) == ({"1", "2"}, "moment", "O") and np.allclose(direction[..., 2], 1)

    return {
        "action": MeasuredQuantity(action, "O"),
        "matrix": inertia("0"),
        "joint": MeasuredTorsorForm(lambda state: np.eye(6)[:2], "O"),
        "form": inertia("1"),
        "holds": MeasuredCondition(lambda state: state["C"] - state["F"] * state["lambda"]),
        "strategy": MeasuredStrategy(works),
    }[ask.id]


@pytest.fixture
def ladder(tmp_path, monkeypatch):
    def write(slip=1):
        monkeypatch.setattr(KinematicTwist, "answer", lambda ask, context: derived(ask, context, slip))
        monkeypatch.setitem(MEASURES, "twist", replace(MEASURES["twist"], measure=measured))
        path = tmp_path / f"ladder{slip}.yaml"
        path.write_text(EXERCISE + "".join(f"  - {{id: {name}, ask: twist, of: 2/0}}\n" for name in IDS))
        return path

    return write


@pytest.fixture
def drawn(ladder):
    [one] = resolve_sources([str(ladder())]).choices[0].draw(1, ["#1"], "fr")
    return Statement(one.problem, one.variant, one.document, "ladder")


def test_verify_accepts_right_keys(ladder):
    assert verify_exercise(ladder(), {}, 2, 0).failures == ()


def test_verify_refuses_wrong_keys(ladder):
    assert {fault.question for fault in verify_exercise(ladder(slip=2), {}, 2, 0).failures} == set(IDS)


@pytest.mark.parametrize("export_type", ["cloze", "stack", "text"])
def test_every_export_carries_every_kind(drawn, export, export_type):
    bank = export(drawn, export_type)
    assert (bank.questions, bank.limits) == (1, ())


def test_every_box_gets_full_marks(drawn):
    judge = Judge(drawn.problem)
    for question, shown in drawn.questions():
        assert judge.judge(question.id, " ".join(shown.result.pieces), drawn.variant).status == "correct"


def test_a_listed_mistake_is_among_the_choices(drawn, export):
    assert "pas été déplacé" in export(drawn, "cloze").xml


def stack_scores(xml, trials):
    """Runs the question's own code on (number of the tree, inputs)."""
    [question] = questions_of(xml)
    lines = [
        'display2d:false;pi:%pi;equationp(e):=is(op(e)="=");',
        question.findtext("questionvariables/text"),
    ]
    for number, inputs in trials:
        marking = question.findall("prt")[number - 1].findtext("feedbackvariables/text")
        lines += [
            *(f"{name}:{value};" for name, value in inputs.items()),
            marking,
            'print("score",mv_score);',
        ]
    code = re.sub(r";(?=\n|$)", "$", "\n".join(lines))
    done = subprocess.run(["maxima", "--very-quiet"], input=code, capture_output=True, text=True, check=True)
    return [float(score) for score in re.findall(r"^score ([\d.]+)", done.stdout, re.MULTILINE)]


needs_maxima = pytest.mark.skipif(not shutil.which("maxima"), reason="needs Maxima")


@needs_maxima
def test_stack_marks_each_kind(drawn, export):
    matrix = {
        "ans2xx": "m*(lambda*sin(theta))^2",
        "ans2yy": "m*(lambda*cos(theta))^2",
        "ans2zz": "m*lambda^2",
    }
    matrix |= {"ans2xy": "-m*lambda^2*sin(2*theta)/2", "ans2xz": "0", "ans2yz": "0"}
    trials = [
        (1, {"ans1r": "-F*y0", "ans1v": "-F*lambda*cos(theta)*z1"}, 1),
        (1, {"ans1v": "0"}, 0),
        (2, matrix, 1),
        (2, {"ans2xy": "m*lambda^2*sin(2*theta)/2"}, 0),
        (4, {"ans4a": "F*lambda/C < 1"}, 1),
        (4, {"ans4a": "C >= F*lambda"}, 1),
        (4, {"ans4a": "C <= F*lambda"}, 0),
        (4, {"ans4a": "C > 1.001*F*lambda"}, 0),
        (4, {"ans4a": "C - F*lambda"}, 0),
    ]
    scores = stack_scores(export(drawn, "stack").xml, [trial[:2] for trial in trials])
    assert scores == [trial[2] for trial in trials]


@needs_maxima
@pytest.mark.parametrize(("kind", "along"), [("expression", ""), ("vector", "*x0")])
def test_stack_refuses_a_ratio_of_positions_where_the_answer_needs_one(statement, export, kind, along):
    changes = {"kind": kind, "unknown": None, "allowed": None, "carry": None, "latex": "q", "name": None}
    whole = statement(source="vis-ecrou").problem
    first = next(question for question in whole.questions if question.kind == "expression")
    situation = whole.situations[first.situation]
    travel, angle = (
        next(
            name
            for name, s in situation.symbols.items()
            if s.nature == "variable" and s.dimension == (length, 0, 0)
        )
        for length in (1, 0)
    )
    rate, speed = situation.symbols[angle].rate, situation.symbols[travel].rate
    asked = statement(first.id, source="vis-ecrou", reference=f"{travel}*{speed}{along}", **changes)
    travel, angle, rate, speed = stack_names([travel, angle, rate, speed]).values()
    answers = [f"{travel}*{speed}{along}", f"{travel}*{travel}/{angle}*{rate}{along}"]
    assert stack_scores(export(asked, "stack").xml, [(1, {"ans1": text}) for text in answers]) == [1, 0]
