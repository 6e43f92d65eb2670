"""A fault planted in one line of a transmission, of dynamics or of a numerical application must fail."""

import shutil
from dataclasses import replace
from pathlib import Path

import pytest

from generator.exercises.questions.dynamics import lagrange, lagrange_several
from generator.exercises.questions.laws import stage_lines
from generator.exercises.variants import peak_steps, solution
from generator.exercises.working import application_steps, numbers
from generator.exercises.working.terms import negative, total
from manivelle.jobs.verify import verify
from manivelle_base.notation import tree

ROOT = Path(__file__).parents[2]
FILES = {
    path.stem: path
    for folder in ("tests/data/mechanisms", "bank")
    for path in (ROOT / folder).rglob("*.yaml")
}


@pytest.fixture
def copy_of(tmp_path):
    """An exercise file under a path of its own, so that no derivation is shared with another test."""
    return lambda name: shutil.copy(FILES[name], tmp_path)


def problems(source):
    (report,) = verify([source], draws=1)
    return "\n".join(failure.problem for failure in report.failures)


@pytest.mark.parametrize("source", ["axe-a-vis", "train-epicycloidal-1", "masses-equivalentes"])
def test_every_printed_equality_is_checked(source):
    (report,) = verify([source], draws=1)
    assert report.failures == ()
    assert report.equalities_checked == report.equalities > 10


def test_a_wrong_sign_in_the_line_of_a_stage(copy_of, monkeypatch):
    line = stage_lines._ratio_line
    monkeypatch.setattr(
        stage_lines, "_ratio_line", lambda stage, context: line(replace(stage, factor=-stage.factor), context)
    )
    assert r"prints `\frac{\omega_" in problems(copy_of("train-epicycloidal-1"))


@pytest.mark.parametrize(
    ("module", "source", "shown"),
    [
        (lagrange, "bielle-manivelle-dynamique", r"J_{\mathrm{eq}}"),
        (lagrange_several, "pont-roulant", r"\partial"),
    ],
)
def test_a_wrong_sign_in_a_term_of_lagranges_equation(module, source, shown, copy_of, monkeypatch):
    monkeypatch.setattr(module, "total", lambda first, *others: total(negative(first), *others))
    found = problems(copy_of(source))
    assert "prints `-" in found
    assert shown in found


def test_a_wrong_conversion(copy_of, monkeypatch):
    latex = numbers.quantity_latex

    def spoilt(value, unit, *rest, **options):
        return latex(value * (10 if unit.latex == r"\mathrm{m}" else 1), unit, *rest, **options)

    monkeypatch.setattr(numbers, "quantity_latex", spoilt)
    assert r"\ \mathrm{mm} = 0{," in problems(copy_of("axe-a-vis"))


def test_a_wrong_sign_in_a_substitution(copy_of, monkeypatch):
    rebuilt = application_steps.rebuilt

    def spoilt(node, parts):
        return rebuilt(node, [*parts[:-1], tree.Negation(parts[-1])] if isinstance(node, tree.Sum) else parts)

    monkeypatch.setattr(application_steps, "rebuilt", spoilt)
    assert "prints `C_m = " in problems(copy_of("axe-a-vis"))


def test_a_result_rounded_wrongly(copy_of, monkeypatch):
    def spoilt(value, *rest, **options):
        return numbers.quantity(1.015 * value, *rest, **options)

    monkeypatch.setattr(solution, "quantity", spoilt)
    assert r"prints `C_m \approx" in problems(copy_of("axe-a-vis"))


def test_a_peak_at_the_wrong_place(crank, monkeypatch):
    source = crank("id: top, ask: value, of: lambda', with: {theta': 1 rad/s}, over: theta")
    assert problems(source) == ""
    monkeypatch.setattr(peak_steps, "quantity", lambda value, *rest: numbers.quantity(value + 0.2, *rest))
    assert r"prints `\theta \approx" in problems(source)


def test_a_number_that_is_wrong_in_a_later_variant_only(crank, monkeypatch):
    seen = []

    def spoilt(value, *rest, **options):
        seen.append(value)
        return numbers.quantity(value if value == seen[0] else 1.1 * value, *rest, **options)

    monkeypatch.setattr(solution, "quantity", spoilt)
    (report,) = verify([crank("id: x, ask: value, of: lambda, with: {theta: t}")], draws=2)
    (failure,) = report.failures
    assert r"prints `\lambda" in failure.problem
