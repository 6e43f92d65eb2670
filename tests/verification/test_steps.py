"""The lines of a solution are evaluated on the simulation, so a false one must fail."""

from dataclasses import replace

import pytest
from sympy import Symbol, cos, pi, sin

from generator.document import Formula
from generator.exercises.questions.kinematics import bases, open_chain
from generator.exercises.questions.laws import stroke
from generator.exercises.working import quantities
from generator.exercises.working.claims import Sign, relations_of
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.printing import Printer
from generator.exercises.working.quantities import bipoint, rotation, twist, velocity
from generator.exercises.working.terms import (
    Term,
    arbitrary,
    at,
    cross,
    derivative_along,
    dot,
    negative,
    norm,
    partial_derivative,
    product,
    time_derivative,
    total,
)
from generator.mechanics.vectors import Axis, Torsor, Vec
from generator.verification import structure
from generator.verification.report import Disagreement
from generator.verification.steps import check_claim
from manivelle.jobs.verify import verify

COMPOSITION = "id: v, ask: velocity, at: B, of: 1/0, method: composition"
X1, Y1, Z0 = Axis("1", 0), Axis("1", 1), Axis("0", 2)


def problems(source):
    (report,) = verify([source], draws=1)
    return [failure.problem for failure in report.failures]


def test_a_wrong_sign_in_the_derivative_of_a_base_vector(crank, monkeypatch):
    line = QuestionContext.line

    def spoilt(context, *sides, **options):
        return line(context, *sides[:-1], -sides[-1]) if len(sides) == 4 else line(context, *sides, **options)

    monkeypatch.setattr(QuestionContext, "line", spoilt)
    (problem,) = problems(crank("id: d, ask: derivative, of: x1"))
    assert r"= -\dot{\theta}\,\vec{y}_1`, but in the simulation" in problem


def test_a_lever_the_wrong_way_round_in_the_transport_rule(crank, monkeypatch):
    monkeypatch.setattr(open_chain, "bipoint", lambda start, end: bipoint(end, start))
    (problem,) = problems(crank(COMPOSITION))
    assert r"\overrightarrow{AB} \wedge \vec{\Omega}(1/0)` is" in problem


def test_a_fault_of_the_printer_that_spares_the_key(crank, monkeypatch):
    statement = Printer.statement
    monkeypatch.setattr(
        Printer, "statement", lambda self, value: statement(self, Y1 if value == X1 else value)
    )
    *_, problem = problems(crank("id: d, ask: derivative, of: x1"))
    assert r"\frac{\mathrm{d}\vec{y}_1}" in problem


def test_a_boxed_twist_in_the_wrong_columns(crank, monkeypatch):
    monkeypatch.setattr(open_chain, "columns", lambda r, m, *where: quantities.columns(m, r, *where))
    (problem,) = problems(crank("id: t, ask: twist, at: B, of: 1/0, base: 1"))
    assert r"\begin{array}" in problem


def test_a_wrong_place_for_an_extreme_inside_a_sentence(crank, monkeypatch):
    found = stroke._extremes
    monkeypatch.setattr(stroke, "_extremes", lambda *given: [replace(e, at=e.at + pi) for e in found(*given)])
    assert len(problems(crank("id: c, ask: stroke, of: lambda"))) == 2


@pytest.fixture
def solution(crank, monkeypatch):
    """The problems that `verify` finds in steps written from the crank's context and symbols."""

    def check(write):
        answer = bases.Derivative.answer

        def with_steps(ask, context):
            return replace(answer(ask, context), steps=write(context, context.scope.symbols))

        monkeypatch.setattr(bases.Derivative, "answer", with_steps)
        return problems(crank("id: d, ask: derivative, of: x1"))

    return check


def true_lines(context, s):
    theta, rate, radius, u = s["theta"], s["theta'"], s["R"], arbitrary("u")
    height = dot(bipoint("A", "B"), Axis("0", 1))
    return [
        context.line(norm(bipoint("A", "B")), radius),
        context.line(time_derivative(bipoint("A", "B"), "1"), Vec()),
        context.line(time_derivative(height), -radius * rate * sin(theta)),
        context.line(derivative_along(height, theta), -radius * sin(theta)),
        context.line(partial_derivative(velocity("B", "1", "0") ** 2, rate), 2 * radius**2 * rate),
        context.line(twist("2", "1") + twist("1", "0"), twist("2", "0")),
        context.line(twist("1", "0"), Torsor(Vec.along(Z0, rate), Vec.along(X1, -radius * rate), "B")),
        context.line(s["lambda"], radius + s["l"], where=at({theta: 0})),
        context.line(s["lambda"], Sign.GREATER, radius * cos(theta)),
        context.line((u + 1) ** 2, u**2 + u * 2 + 1),
        context.line(Symbol("h"), radius * cos(theta), names={Symbol("h"): height}),
        context.line(pi, Sign.ABOUT, total(22) / 7, tolerance=1e-3),
    ]


def test_true_lines_of_every_kind_pass(solution):
    assert solution(true_lines) == []


def test_false_lines_of_every_kind_fail(solution):
    def false_lines(context, s):
        return [
            context.line(s["lambda"], s["R"] + s["l"]),
            context.line(s["lambda"], Sign.LESS, s["R"]),
            context.line(time_derivative(bipoint("A", "B"), "0"), Vec()),
            context.line(rotation("1", "0"), s["theta'"]),
            context.line(twist("1", "0"), Torsor(Vec.along(Z0, s["theta'"]), Vec(), "B")),
            context.line(arbitrary("u"), arbitrary("v")),
            context.line(Symbol("h"), s["R"]),
            context.line(pi, Sign.ABOUT, 3, tolerance=1e-3),
            context.prose("laws.branch", condition=context.claim(s["theta'"], Sign.GREATER, 0)),
        ]

    assert len(solution(false_lines)) == 9


def test_brackets_keep_what_is_printed_equal_to_what_is_measured(solution):
    printed = []

    def write(context, s):
        a, spin = total(s["R"]), rotation("1", "0")
        terms = [
            a - (a - s["l"]),
            product(s["R"] + s["l"], -s["R"]),
            cross(spin, cross(spin, X1)),
            dot(product(2, cross(spin, X1)), Y1),
            product(s["R"], s["l"]) ** 2,
        ]
        printed[:] = map(context.printer.latex, terms)
        return []

    solution(write)
    omega = r"\vec{\Omega}(1/0)"
    assert printed == [
        r"R - \left(R - l\right)",
        r"\left(R + l\right)\,\left(-R\right)",
        rf"{omega} \wedge \left({omega} \wedge \vec{{x}}_1\right)",
        rf"\left(2\,{omega} \wedge \vec{{x}}_1\right) \cdot \vec{{y}}_1",
        r"{\left(R\,l\right)}^2",
    ]


def test_an_equality_typed_as_text_is_a_failure(solution):
    def typed(context, s):
        return [Formula(("a", "= b")), context.prose("laws.branch", condition=r"$a \leq b$")]

    assert solution(typed) == [
        "the solution prints `a = b`, which nothing checks",
        r"the solution prints `a \leq b`, which nothing checks",
    ]


def test_an_equality_in_the_english_wording_alone_is_a_failure(solution):
    def typed(context, s):
        return [context.prose("laws.branch", condition="$a = b$" if context.language == "en" else "")]

    assert solution(typed) == ["the solution prints `a = b`, which nothing checks"]


def test_the_report_counts_every_sign(crank):
    (report,) = verify([crank(COMPOSITION)], draws=1)
    # V(B) = V(A) + BA ∧ Ω = its values = the result; then the boxed result.
    assert (report.equalities_checked, report.equalities) == (4, 4)


def test_a_line_takes_no_text(solution):
    (problem,) = solution(lambda context, s: [context.line("a", s["R"])])
    assert "`a` is text, which nothing can check" in problem


def test_a_notation_cannot_hide_an_equality():
    with pytest.raises(ValueError, match="holds a relation"):
        Term("a = b", lambda probe: probe.value(0))


@pytest.mark.parametrize("source", ["centrifugeuse", "bielle-manivelle", "palan", "differentiel"])
def test_any_side_that_is_not_zero_is_caught_with_the_wrong_sign(source, monkeypatch):
    tried, missed = [], []

    def with_each_sign_wrong(claim, probe):
        there = replace(probe, names=claim.names)
        there = claim.where(there) if claim.where else there
        for left, sign, right in relations_of(claim.links):
            if sign in (Sign.EQUAL, Sign.ABOUT) and abs(there.value(right)).max() > 1e-7:
                tried.append(claim.latex)
                try:
                    check_claim(replace(claim, links=(left, sign, negative(right))), probe)
                    missed.append(claim.latex)
                except Disagreement:
                    pass

    monkeypatch.setattr(structure, "check_claim", with_each_sign_wrong)
    assert problems(source) == []
    assert len(tried) > 5
    assert missed == []
