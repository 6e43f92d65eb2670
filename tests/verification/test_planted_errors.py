"""Errors of every kind, planted in the key, in the derivation or in the file, must be caught."""

from dataclasses import replace

import pytest

from generator.exercises.description import mechanism as describe
from generator.exercises.file.catalogue import bank_entries, find_exercise
from generator.exercises.questions import ASKS
from generator.exercises.variants import variant as variants
from generator.exercises.variants.exercise import read_exercise
from generator.mechanics.assembly import Assembly
from generator.mechanics.kinematics import Kinematics
from generator.verification.measures import MEASURES
from generator.verification.structure import StructureCheck
from grader.judging import Judge
from grader.key import Carry
from manivelle.jobs.verify import verify


def failures(path):
    (report,) = verify([path], draws=2)
    return {failure.question: failure.problem for failure in report.failures[::-1]}


def tampered(source, question=lambda q: {}, result=lambda q, r: {}, situation=lambda s: {}):
    """The failures once these functions have changed some fields of the key."""
    drawn = variants.draw_variant(read_exercise(find_exercise(source)), 0, "a")
    problem, results = drawn.problem, drawn.variant.results
    questions = tuple(q.model_copy(update=question(q)) for q in problem.questions)
    situations = {name: s.model_copy(update=situation(s)) for name, s in problem.situations.items()}
    results = {
        q.id: results[q.id].model_copy(update=result(q, results[q.id])) for q in questions if q.id in results
    }
    drawn = replace(
        drawn,
        selection=replace(
            drawn.selection,
            problem=problem.model_copy(update={"questions": questions, "situations": situations}),
        ),
        variant=drawn.variant.model_copy(update={"results": results}),
    )
    check = StructureCheck([drawn], {symbol: column.repeat(8) for symbol, column in drawn.constants.items()})
    check.run()
    return {failure.question: failure.problem for failure in check.failures[::-1]}


def exercises_with_every_kind_of_question():
    asked = {entry.id: {q.ask for q in read_exercise(entry.path).questions} for entry in bank_entries()}
    left, chosen = set().union(*asked.values()), []
    while left:
        chosen.append(max(asked, key=lambda name: len(asked[name] & left)))
        left -= asked[chosen[-1]]
    return chosen


def slightly_off(question):
    text = question.reference
    if question.kind in ("equation", "system"):
        return {"reference": text.replace("=", "+ 1/1000 =", 1)}
    if question.kind == "twist":
        return {"reference": text.replace(";", "+ x1/1000 ;", 1)}
    if question.kind == "torsor":
        return {"reference": text.replace("{", "{1.001*(", 1).replace(" ;", ") ;", 1)}
    if question.kind == "torsor-form":
        return {"reference": text.replace(";", "+ N99*x0/1000 ; N99*z0 +", 1)}
    if question.kind == "inequality":
        return {"reference": f"1.001*{text}"}
    if question.kind == "matrix":
        return {"reference": text.replace("[[", "[[1.001*", 1)}
    if question.kind == "matrix-form":
        return {"reference": "diag(A, A, A)"}
    if question.kind == "strategy":
        return {"strategies": tuple(s.model_copy(update={"theorem": "energy"}) for s in question.strategies)}
    if text == "0":
        return {"reference": "x1/1000" if question.kind == "vector" else "1/1000"}
    return {"reference": f"1.001*({text})"} if text else {}


def another_result(question, result):
    if question.kind == "choice":
        return {"value": (result.value + 1) % len(question.options)}
    return {"value": 1.001 * result.value or 1}


@pytest.mark.parametrize("source", exercises_with_every_kind_of_question())
def test_the_simulation_sees_any_answer_that_is_off_by_a_thousandth(source):
    found = tampered(source, slightly_off, another_result)
    assert list(found)[::-1] == [question.id for question in read_exercise(find_exercise(source)).questions]
    assert all("the simulation" in problem for problem in found.values()), found


def test_every_kind_of_question_has_a_measure():
    assert {kind.model_fields["ask"].annotation.__args__[0] for kind in ASKS} == set(MEASURES)


def test_a_question_without_a_measure_fails(crank, monkeypatch):
    monkeypatch.delitem(MEASURES, "stroke")
    assert "no measure" in failures(crank("id: a, ask: stroke, of: lambda"))["a"]


@pytest.mark.parametrize(
    ("question", "reference", "complaint"),
    [
        ("ask: closure", "R*sin(theta) + l*sin(alpha) = 0", "gives 1 independent equations"),
        ("ask: closure", "sin(theta)^2 + cos(theta)^2 = 1 ; gamma = alpha - theta", "identity"),
        (
            "ask: closure",
            "R*sin(theta) = -l*sin(alpha) ; R*theta'*cos(theta) = -l*alpha'*cos(alpha)",
            "not the ones that the question asks for",
        ),
        (
            "ask: relation, between: [theta, lambda]",
            "R*sin(theta) = -l*sin(alpha)",
            "instead of theta, lambda",
        ),
        ("ask: position, of: alpha", "-atan(R*sin(theta)/l)", "in the simulation"),
        (
            "ask: position, of: lambda",
            "R*abs(cos(theta)) + sqrt(l^2 - R^2*sin(theta)^2)",
            "in the simulation",
        ),
        ("ask: position, of: lambda", "R*cos(theta) + l*cos(alpha)", "the key's own answer"),
        ("ask: twist, at: B, of: 2/1", "{gamma'*z0 ; 0}_A", "reduced at A"),
        ("ask: velocity, at: B, of: 1/0", "-R*theta'", "a scalar on one route"),
    ],
)
def test_a_plausible_reference_that_is_not_the_answer(crank, question, reference, complaint):
    assert complaint in tampered(crank(f"id: a, {question}"), lambda q: {"reference": reference})["a"]


def test_a_wrong_dimension(crank):
    path = crank("id: a, ask: stroke, of: lambda", "id: b, ask: vector, of: AB")
    found = tampered(path, lambda q: {"dimension": (1, 0, -1)})
    assert found == {"a": "the key's answer is in m·s⁻¹, not in m", "b": "`R*y1` is in m, not in m·s⁻¹"}


def test_a_wrong_rule_for_carried_mistakes(crank):
    path = crank(
        "id: a, ask: position, of: lambda",
        "id: b, ask: rate, of: lambda",
        "id: c, ask: value, of: a, with: {theta: t}",
    )
    found = tampered(path, lambda q: {"carry": Carry(sources=("a",), formula="2*ans1")} if q.carry else {})
    assert set(found) == {"b", "c"}
    assert all("carrying an earlier mistake" in problem for problem in found.values())


def test_a_wrong_instant_stored_with_a_number(crank):
    path = crank("id: a, ask: value, of: lambda, with: {theta: t}")
    assert "positions stored" in tampered(path, result=lambda q, r: {"state": r.state | {"alpha": 0.5}})["a"]


@pytest.mark.parametrize(
    ("change", "complaint"),
    [
        (lambda s: {"states": s.states | {"alpha''": s.states["gamma''"]}}, "alpha'' is"),
        (lambda s: {"relations": (*s.relations, "lambda - l")}, "`lambda - l = 0` is false"),
        (lambda s: {"relations": s.relations[:2]}, "too few"),
        (lambda s: {"dependent": s.dependent[1:]}, "free"),
        (lambda s: {"points": s.points | {"B": "R*x1"}}, "point B"),
        (lambda s: {"vectors": s.vectors | {"x1": s.vectors["x2"]}}, "vector x1"),
    ],
)
def test_wrong_states_or_laws_in_the_key(crank, change, complaint):
    assert complaint in tampered(crank("id: a, ask: chain"), situation=change)[None]


def test_a_wrong_sign_of_a_mesh(exercise_file, monkeypatch):
    monkeypatch.setitem(describe._FIXED_SIGNS, "external", 1)
    assert "in the simulation" in failures(exercise_file("reducteur-dynamique"))["vitesse-sortie"]


def test_a_wrong_branch(crank, monkeypatch):
    posed = Assembly._posed
    monkeypatch.setattr(
        Assembly, "_posed", lambda self, q, values: posed(self, q, values) + 3.5 * (q.name == "alpha")
    )
    found = failures(crank("id: a, ask: position, of: lambda"))
    assert "in the states that answers are judged on" in found[None]
    assert "- sqrt" in found["a"]


def test_a_wrong_formula_of_the_course(exercise_file, monkeypatch):
    moved = Kinematics.moved

    def backwards(self, twist, point):
        right = moved(self, twist, point)
        return replace(right, moment=twist.moment * 2 - right.moment) if point == "G" else right

    monkeypatch.setattr(Kinematics, "moved", backwards)
    path = exercise_file("""
        format: 1
        id: arm
        title: Arm
        data: {a: {from: 1, to: 300, step: 1, unit: cm}}
        solids: {0: frame, 1: arm}
        joints: [{pivot: 1/0, at: O, axis: z0, angle: theta}]
        geometry: {OG: a*x1}
        questions: [{id: a, ask: twist, at: G, of: 1/0}]
    """)
    assert "the velocity of" in failures(path)["a"]


@pytest.mark.parametrize(
    ("status", "complaint"), [("correct", "the wrong answer"), ("incorrect", "own answer")]
)
def test_a_grader_that_always_says_the_same(crank, monkeypatch, status, complaint):
    judge = Judge.judge
    monkeypatch.setattr(Judge, "judge", lambda *arguments: replace(judge(*arguments), status=status))
    found = failures(crank("id: a, ask: closure", "id: b, ask: loops", "id: c, ask: chain"))
    assert [complaint in found[question] for question in "abc"] == [True] * 3


def test_the_teachers_own_results(crank):
    found = failures(
        crank(
            "id: right, ask: rate, of: lambda, expect: lambda*theta'*tan(alpha)",
            "id: other-symbols, ask: position, of: lambda, expect: R*cos(theta) + l*cos(alpha)",
            "id: sign, ask: rate, of: lambda, expect: -lambda*theta'*tan(alpha)",
            "id: unreadable, ask: stroke, of: lambda, expect: 2*Q",
            "id: formula, ask: value, of: lambda, with: {theta: 0}, unit: mm, expect: R + l",
            "id: other-formula, ask: value, of: lambda, with: {theta: 0}, unit: mm, expect: l - R",
            "id: count, ask: loops, expect: 1",
            "id: other-count, ask: mobility, expect: 2",
        )
    )
    assert set(found) == {"sign", "unreadable", "other-formula", "other-count"}
    assert found["sign"].startswith("you expect `-lambda*theta'*tan(alpha)`, but the answer is")


def test_a_number_that_needs_a_datum_students_are_not_told(crank):
    path = crank(
        "id: a, ask: value, of: lambda, with: {theta: t}",
        "id: b, ask: value, of: R*sin(t)",
        changes={"step: 10, unit: mm": "step: 10, unit: mm, hidden: true"},
    )
    assert failures(path) == {"a": "this number depends on l, which is drawn but not printed"}


@pytest.mark.parametrize("language", ["fr", "en"])
def test_latex_that_cannot_be_typeset(crank, language):
    texts = {"fr": "a", "en": "a"} | {language: r"'$\nosuchcommand$'"}
    (report,) = verify([crank(f"id: a, ask: chain, text: {{fr: {texts['fr']}, en: {texts['en']}}}")])
    assert [failure.line for failure in report.failures] == [19]
    assert "nosuchcommand" in report.failures[0].problem
