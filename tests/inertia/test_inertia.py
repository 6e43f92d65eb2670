"""Solids made of shapes. Each `expect` of tests/data/inertia is from a textbook, or was worked by hand."""

import json
import re
from dataclasses import replace
from pathlib import Path

import pytest
from sympy import Rational

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.statement.pictures.solids import solid_drawings
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant
from generator.mechanics import inertia
from grader.judging import Judge
from manivelle import check, verify
from tests.figures.machines import constants_of, machine_of

ROOT = Path(__file__).parents[2]
DATA = ROOT / "tests" / "data"
FILES = sorted((DATA / "inertia").glob("*.yaml"))
BANK = sorted((ROOT / "bank" / "7-inertie").glob("*.yaml"))
CASES = [json.loads(line) for line in (DATA / "mechanics" / "inertia.jsonl").read_text("utf-8").splitlines()]
EXAMPLES = re.findall(r"(?ms)^```yaml\n(.*?)^```", (ROOT / "docs" / "inertia.md").read_text("utf-8"))


def text_of(name):
    return (DATA / "inertia" / f"{name}.yaml").read_text("utf-8")


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["question"])
def test_reference_answers(case):
    assert (check(case["exercise"], case["question"], case["answer"]).status == "correct") == case["accept"]


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_textbook_solids(path):
    (report,) = verify([path], draws=1)
    assert report.failures == ()


@pytest.mark.parametrize("example", EXAMPLES, ids=range(len(EXAMPLES)))
def test_the_manual_s_examples(example, exercise_file):
    assert verify([exercise_file(example)], draws=1)[0].failures == ()


@pytest.mark.parametrize(
    ("exercise", "question", "answer"),
    [
        ("volant-allege", "moment", "rho*pi*e*(R^4/2 - n*r^2*(r^2/2 + d^2))"),
        ("mouton-pendule", "moment", "m1*L^2/3 + m2*(a^2 + b^2)/12 + m2*(L + a/2)^2"),
        ("satellite-panneaux", "moment", "M*R^2/2 + 2*m*(a^2/12 + d^2)"),
        ("equilibrage-roue", "masse-b", "sqrt((m2*r*(b - c))^2 + (m3*d*(b + e))^2)/(2*b*r)"),
        ("equilibrage-roue", "angle-a", "arctan(m3*d*(b - e)/(m2*r*(b + c))) - pi"),
    ],
)
def test_the_bank_s_keys(exercise, question, answer):
    assert check(exercise, question, answer).status == "correct"


@pytest.mark.parametrize(
    ("exercise", "question", "answer", "diagnosis"),
    [
        ("plateau-manivelle", "moment-g", "m1*R^2/2 + m2*(r^2/2 + d^2) + m2^2*d^2/(m1 + m2)", "huygens"),
        ("plateau-manivelle", "produit", "-m2*d*h/2", "sign"),
        ("mouton-pendule", "moment", "m1*L^2/12 + m2*(a^2 + b^2)/12", "huygens"),
        ("volant-allege", "moment", "rho*pi*e*(R^4/2 + n*r^2*(r^2/2 + d^2))", "sign"),
        ("plateau-manivelle", "centre", "OG", None),
        ("equilibrage-roue", "angle-a", "arctan(m3*d*(b - e)/(m2*r*(b + c)))", None),
    ],
)
def test_typical_mistakes(exercise, question, answer, diagnosis):
    verdict = check(exercise, question, answer)
    assert verdict.score == 0
    assert diagnosis in (None, verdict.diagnosis)


def test_a_wrong_entry_is_carried_to_the_moment_at_the_centre():
    drawn = draw_variant(read_exercise(find_exercise("plateau-manivelle")), 0, "a")
    earlier = {"matrice": "diag(m1*R^2, m1*R^2, m1*R^2 + m2*d^2)"}
    verdict = Judge(drawn.problem).judge(
        "moment-g", "m1*R^2 + m2*d^2 - m2^2*d^2/(m1 + m2)", drawn.variant, earlier
    )
    assert verdict.diagnosis == "carried"


@pytest.mark.parametrize(
    ("name", "spoil"),
    [
        ("tabled_matrix", lambda true: lambda shape: true(shape) * Rational(1001, 1000)),
        ("centroid", lambda true: lambda shape: true(shape) * Rational(1001, 1000)),
        ("extent", lambda true: lambda shape: true(replace(shape, length=2 * shape.length))),
        ("huygens_matrix", lambda true: lambda mass, arm: true(-mass, arm)),
    ],
)
def test_a_planted_error_is_caught(name, spoil, exercise_file, monkeypatch):
    monkeypatch.setattr(inertia, name, spoil(getattr(inertia, name)))
    (report,) = verify([exercise_file(text_of("roly-poly"))], draws=1)
    assert "is not that of its particles" in report.failures[0].problem


@pytest.mark.parametrize(
    ("name", "changes", "problem"),
    [
        ("cone", {"radius: R, ": ""}, "needs `radius`"),
        ("cone", {"apex: O": "at: O"}, "placed by one point"),
        ("cone", {"mass: m, ": ""}, "has no mass"),
        ("cone", {"length: h": "length: -h"}, "must be a positive"),
        ("cone", {"{shapes:": "{at: O, shapes:"}, "O is not the centre of mass"),
        ("pierced-disc", {"OA: R/2": "OA: R"}, "leaves the material"),
        ("pierced-disc", {"hole: true": "hole: true, count: 3"}, "needs an axis"),
        ("pierced-disc", {"shape: disc, radius: R,": "shape: cylinder, length: R, radius: R,"}, "must be in"),
        ("propeller", {"count: 3": "count: 2.5"}, "will not do"),
        ("slider-crank", {"from: B, axis: x2": "from: B, axis: x0"}, "fixed in solid 2"),
        ("slider-crank", {"from: B, axis: x2": "from: A, axis: x2"}, "not fixed in solid 2"),
        ("slider-crank", {"of: 2, at: C": "of: 2, at: A"}, "not fixed in solid 2"),
        ("tilted-disc", {"at: P, remove: true": "at: P"}, "would be negative"),
        ("tilted-disc", {"L/2*z1 - r*x1": "L/2*z1 - r*y1"}, "not in line"),
        ("tilted-disc", {"OQ: -L/2": "OQ: L/2"}, "in one plane"),
        ("given-matrix", {"[-F1, B1, 0]": "[F1, B1, 0]"}, "symmetric"),
        ("corner", {"mass: mt": "mass: 3*m", "-x1: a, y1: b": "-x1: a, z1: c"}, "no symmetry"),
    ],
)
def test_a_faulty_description_is_refused(name, changes, problem, exercise_file):
    (report,) = verify([exercise_file(text_of(name), changes)], draws=1)
    assert problem in report.failures[0].problem


def test_the_statement_keeps_the_centre_back():
    document = draw_variant(read_exercise(find_exercise("plateau-manivelle")), 0, "a").document
    assert "{OA}" in str(document.setting) and "{OG}" not in str(document.setting)


@pytest.mark.parametrize("path", [*BANK, *FILES], ids=lambda path: path.stem)
def test_drawings_are_clear_and_show_every_size(path):
    model = machine_of(path)
    shaped = [mass for mass in model.mechanism.masses if mass.shapes]
    for row in range(2):
        for mass, drawing in zip(shaped, solid_drawings(model, constants_of(model, row), "fr"), strict=True):
            assert drawing.collisions() == []
            assert drawing.box().width <= 170 and drawing.box().height <= 110
            written = re.sub(r"[_{}\\]", "", " ".join(label.latex for label in drawing.labels))
            sizes = (size for s in mass.shapes for size in (s.radius, s.inner, s.length, *s.sides))
            assert [x for size in sizes for x in size.free_symbols if x.name not in written] == []


def test_the_drawing_is_to_scale():
    model = machine_of(find_exercise("plateau-manivelle"))
    data = {symbol.name: column[0] for symbol, column in constants_of(model).items()}
    (drawing,) = solid_drawings(model, constants_of(model), "fr")
    outlines = [shape.points for shape in drawing.shapes if shape.fill and shape.pen]
    widths = sorted(max(p.real for p in points) - min(p.real for p in points) for points in outlines)
    true = sorted([data["e"], data["h"], 2 * data["R"], 2 * data["r"]])
    assert [width / widths[0] for width in widths] == pytest.approx([x / true[0] for x in true], rel=1e-3)
