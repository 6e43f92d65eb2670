"""Carried errors, credits, proofs, and what a verdict must not depend on."""

import random
import subprocess
import sys

import pytest

from grader.judging import Judge
from grader.judging.bare import compare
from grader.judging.mistakes import mutants
from grader.judging.model_answers import model_answer
from grader.judging.sampling import proof
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.key import Carry, Credits, Question, Result, SituationRecord, Symbol, Variant
from manivelle_base.errors import InputError
from manivelle_base.notation import read, to_plain

WRONG_SPEED = "-R*theta'*sin(theta)"
CARRIED = [
    ("speed", WRONG_SPEED, {"position": "R*cos(theta)+l"}, 0.5),
    ("speed", WRONG_SPEED, {"position": "R*sin(theta)+l"}, 0),
    ("speed", WRONG_SPEED, {"position": "R*cos(theta"}, 0),
    ("speed", WRONG_SPEED, {"position": "R*y1"}, 0),
    ("speed", "0", {"position": "R+l"}, 0),
    ("speed", "lambda*theta'*tan(alpha)", {"position": "R*cos(theta)+l"}, 1),
    ("value", "-5,44 m/s", {"speed": WRONG_SPEED}, 0.5),
    ("value", "-5,44", {"speed": WRONG_SPEED}, 0.25),
    ("value", "-5,44 m", {"speed": WRONG_SPEED}, 0),
    ("value", "-5,44 m/s", {"speed": "lambda*theta'*tan(alpha)"}, 0),
    ("value", "-5,44 m/s", {}, 0),
    ("value", "-3 m/s", {"speed": WRONG_SPEED}, 0),
    ("double", "-6 m/s", {"value": "-300 cm/s"}, 0.5),
    ("motion", "theta1'' = (Cm-Cr*Z1/Z2)/(J1+J2)", {"inertia": "J1+J2"}, 0.5),
    ("motion", "J1+J2 = (Cm-Cr*Z1/Z2)/theta1''", {"inertia": "J1+J2"}, 0.5),
    ("motion", "theta1'' = Cm/(J1+J2)", {"inertia": "J1+J2"}, 0),
]


@pytest.mark.parametrize(("question", "text", "earlier", "score"), CARRIED)
def test_carried_error(judge, variant, question, text, earlier, score):
    verdict = judge.judge(question, text, variant, earlier)
    assert verdict.score == score
    assert (verdict.diagnosis == "carried") == (0 < score < 1)


@pytest.mark.parametrize(
    ("text", "earlier", "score"),
    [
        ("-0,4", {"count": "50", "ratio": "-Z1/Z2"}, 0.5),
        ("-0,4", {"count": "50"}, 0.5),
        ("-2,5", {"count": "50", "ratio": "-Z2/Z1"}, 0.5),
        ("-0,4", {"count": "40", "ratio": "-Z1/Z2"}, 0),
        ("-0,3", {"count": "50", "ratio": "-Z1/Z2"}, 0),
        ("-0,5", {"count": "50", "ratio": "-Z1/Z2"}, 1),
    ],
)
def test_a_wrong_tooth_count_is_carried(problem, text, earlier, score):
    questions = (
        Question(id="count", kind="number", situation="gears", exact=True, unknown="Z2"),
        Question(id="ratio", kind="expression", situation="gears", reference="-Z1/Z2"),
        Question(id="value", kind="number", situation="gears", carry=Carry(sources=("ratio",))),
    )
    data = {"Z1": 20, "Z2": 40}
    results = {"count": Result(value=40), "value": Result(value=-0.5, state=data)}
    variant = Variant(problem="gears", code="A", data=data, results=results)
    judge = Judge(problem.model_copy(update={"questions": questions}))
    assert judge.judge("value", text, variant, earlier).score == score


def test_the_teacher_sets_the_credits(problem, variant):
    judge = Judge(problem, Credits(carried=0.8, missing_unit=0, rounding=0.9, partial_system=0.5))
    assert judge.judge("value", "-5,44 m/s", variant, {"speed": WRONG_SPEED}).score == 0.8
    assert judge.judge("value", "-6,39", variant).status == "incorrect"
    assert judge.judge("value", "-6,5 m/s", variant).score == 0.9
    assert judge.judge("closure", "R*sin(theta) = -l*sin(alpha)", variant).score == 0.25


def test_a_dimension_error_names_the_term(judge, variant):
    message = judge.judge("position", "R*cos(theta)+l+R*l", variant).message
    assert "R*l [m²]" in message


def test_a_denominator_without_its_brackets_is_pointed_out(judge, variant):
    verdict = judge.judge("inertia", "J1+J2 Z1 Z1/Z2Z2", variant)
    assert (verdict.status, "brackets" in verdict.message) == ("incorrect", True)


def test_model_answers_are_right(judge, problem, variant):
    for question in problem.questions:
        assert judge.judge(question.id, model_answer(question, variant), variant).status == "correct", (
            question.id
        )


def typical_mistakes(judge, problem):
    for question in problem.questions:
        if question.reference:
            mechanism = judge.mechanism(question.id)
            for tree, diagnosis in mutants(read(question.reference, mechanism.vocabulary), mechanism.bases):
                yield question, to_plain(tree), diagnosis


def test_a_typical_mistake_in_a_formula_gets_a_diagnosis(judge, problem, variant):
    for question, text, diagnosis in typical_mistakes(judge, problem):
        verdict = judge.judge(question.id, text, variant)
        if diagnosis and question.kind in ("expression", "vector") and verdict.status == "incorrect":
            assert verdict.diagnosis, text


def test_the_order_of_answers_changes_no_verdict(judge, problem, variant):
    answers = [(question.id, text) for question, text, _ in typical_mistakes(judge, problem)]
    first = {answer: judge.judge(*answer, variant) for answer in answers}
    random.Random(0).shuffle(answers)
    fresh = Judge(problem, language="en")
    assert {answer: fresh.judge(*answer, variant) for answer in answers} == first


def test_a_preview_knows_nothing_of_the_answer(judge, problem):
    blind = tuple(question.model_copy(update={"reference": ""}) for question in problem.questions)
    other = Judge(problem.model_copy(update={"questions": blind}), language="en")
    for question in problem.questions:
        for text in (question.reference, "R+", "2 m", "B", " "):
            assert other.preview(question.id, text) == judge.preview(question.id, text)
    assert "missing" in judge.preview("position", "R+").problem


def test_an_unknown_question_lists_the_others(judge, variant):
    with pytest.raises(InputError, match="closure"):
        judge.judge("nothing", "R", variant)


@pytest.mark.parametrize(
    ("question", "text"),
    [
        ("position", "R*cos(theta)+l*sqrt(1-(R/l)^2*sin(theta)^2)"),
        ("velocity", "lambda'*y0+l*alpha'*x2"),
        ("twist", "{gamma'*z1 ; R*gamma'*x1}_A"),
        ("closure", "R+l*cos(gamma) = lambda*cos(theta) ; -l*sin(gamma) = lambda*sin(theta)"),
    ],
)
def test_proof(judge, variant, question, text, monkeypatch):
    monkeypatch.setattr(proof, "_SECONDS", 300)
    assert judge.judge(question, text, variant).method == "sampled"
    assert judge.judge(question, text, variant, prove=True).method == "proved"


def test_sympy_does_not_prove_what_is_false(judge):
    mechanism = judge.mechanism("position")
    for left, right in (("lambda", "R*cos(theta)"), ("sqrt(cos(theta)^2)", "cos(theta)"), ("x1", "x0")):
        assert not proof.proves([(mechanism.formula(left), mechanism.formula(right))], mechanism)


def test_a_proof_that_runs_out_of_time_leaves_the_mark(monkeypatch):
    monkeypatch.setattr(proof, "_SECONDS", 0)
    verdict = compare("sin(7*x)", "sin(3*x)*cos(4*x)+cos(3*x)*sin(4*x)", prove=True)
    assert (verdict.status, verdict.method) == ("correct", "sampled")


def test_ordinary_answers_need_neither_sympy_nor_mpmath():
    script = (
        "import sys; from grader.judging.bare import compare\n"
        "for answer in ('2*sin(x)*cos(x)', 'sin(x)', 'sin('): compare('sin(2*x)', answer)\n"
        "sys.exit('sympy' in sys.modules or 'mpmath' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


def test_a_rate_may_go_by_its_usual_other_name():
    symbols = {
        "theta21": Symbol(latex="a", nature="variable", angle=True, rate="omega21"),
        "theta41": Symbol(latex="b", nature="variable", angle=True, rate="theta41'"),
        "omega21": Symbol(latex="c", nature="variable"),
        "theta41'": Symbol(latex="d", nature="variable"),
    }
    mechanism = MechanismStates(SituationRecord(symbols=symbols, states={name: [1.0] for name in symbols}))
    assert to_plain(mechanism.formula("theta21p + ω(4/1)")) == "omega21 + theta41'"
