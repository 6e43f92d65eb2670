"""Distributed pressures and Coulomb friction: textbook results, marks, planted errors and refusals."""

import json
import re
from pathlib import Path

import pytest

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.questions.contact import limit_state
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant
from generator.mechanics import friction
from generator.mechanics.pressures import LocalModel
from grader.judging import Judge
from manivelle import verify
from manivelle_base.errors import InputError

TESTS = Path(__file__).parents[1]
ROWS = (TESTS / "data" / "mechanics" / "contact.jsonl").read_text(encoding="utf-8").splitlines()
MANUAL = (TESTS.parent / "docs" / "contact.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"(?ms)^```yaml\n(format.*?)^```", MANUAL)
LADDER = TESTS / "data" / "textbook" / "echelle-deux-frottements.yaml"


def drawn(source):
    return draw_variant(read_exercise(find_exercise(str(source))), 0, "a", "fr")


def verdict(source, question, text):
    one = drawn(source)
    return Judge(one.problem).judge(question, text, one.variant)


def changed(source, tmp_path, questions, old="", new=""):
    text = find_exercise(source).read_text(encoding="utf-8")
    assert old in text
    path = tmp_path / "changed.yaml"
    text = text.replace(old, new).partition("questions:")[0]
    path.write_text(f"{text}questions: [{questions}]", encoding="utf-8")
    return path


@pytest.mark.parametrize("row", [*map(json.loads, ROWS)], ids=lambda row: row["question"])
def test_reference_answers(row):
    found = verdict(row["exercise"], row["question"], row["answer"])
    assert (found.status == "correct") == row["accept"], found


@pytest.mark.parametrize("path", sorted((TESTS / "data" / "contact").glob("*.yaml")), ids=lambda p: p.stem)
def test_textbook_problems_give_their_expected_results(path):
    (report,) = verify([path], draws=2)
    assert report.failures == ()


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda text: text.split()[3])
def test_the_manual_s_examples(example, tmp_path):
    (path := tmp_path / "example.yaml").write_text(example, encoding="utf-8")
    (report,) = verify([path], draws=2)
    assert report.failures == ()


@pytest.mark.parametrize(
    ("source", "question", "answer", "right"),
    [
        ("limiteur-de-couple", "couple", "n*f*F*(Re + Ri)/2", True),
        ("limiteur-de-couple", "couple", "f*F*(Re + Ri)/2", False),
        ("barrage-poids", "torseur", "{rho*g*L*h^2/2*x0 ; rho*g*L*h^3/6*y0}_O", True),
        ("barrage-poids", "centre", "h/3*z0", True),
        ("frein-a-disque", "effort-presseur", "Fn", False),
        ("echelle-contre-un-mur", "inclinaison", "alpha > atan(d/(f*L))", True),
        ("echelle-contre-un-mur", "inclinaison", "d*cos(alpha) <= f*L*sin(alpha)", True),
        ("echelle-contre-un-mur", "inclinaison", "tan(alpha) <= d/(f*L)", False),
        ("serre-joint", "arc-boutement", "l < 2*f*d", True),
        ("serre-joint", "arc-boutement", "d > l/f", False),
        ("frein-a-sabot", "couple-direct", "f*F*L*R/(a - f*c)", True),
        ("frein-a-sabot", "couple-inverse", "-f*F*L*R/(a + f*c)", True),
    ],
)
def test_results_of_the_bank(source, question, answer, right):
    assert (verdict(source, question, answer).status == "correct") == right


def test_conditions_on_what_comes_first(tmp_path):
    questions = """
      {id: a, ask: condition, of: h, slides: {A: x0}, lifts: A, under: F, so-that: lifts,
       expect: 2*f*h > b*(1 + f*tan(alpha))},
      {id: b, ask: condition, of: F, slides: {B: x0}, expect: F*cos(alpha) < f*(m*g - F*sin(alpha))},
      {id: c, ask: condition, of: F, lifts: A, expect: 2*F*h*cos(alpha) < m*g*b},
      {id: d, ask: contact, at: [A, B], part: tangential, expect: -F*cos(alpha)}"""
    (report,) = verify([changed("caisse-tiree", tmp_path, questions)], draws=2)
    assert report.failures == ()


def test_verify_finds_a_limit_from_data_that_wedge_the_solid(tmp_path):
    questions = """
      {id: a, ask: limit, of: alpha, slides: {A: -x0}, symbol: alpha0, expect: atan((1 - f1*f2)/(2*f1))},
      {id: b, ask: value, of: a, unit: deg}"""
    steep = changed(
        str(LADDER), tmp_path, questions, "from: 60, to: 75, step: 5", "from: 82, to: 86, step: 2"
    )
    (report,) = verify([steep], draws=2)
    assert report.failures == ()


@pytest.mark.parametrize(
    ("answer", "right"),
    [("m*g/(1 + f1*f2)", True), ("m*g", False), ("m*g*(1 - f2/(2*(f2 + tan(alpha))))", False)],
)
def test_a_force_at_the_limit_of_an_angle_is_without_that_angle(answer, right):
    assert (verdict(LADDER, "sol", answer).status == "correct") == right


def test_a_force_at_the_angle_or_the_height_that_tips(tmp_path):
    (path := tmp_path / "lorry.yaml").write_text(
        EXAMPLES[1]
        + "  - {id: a, ask: contact, at: A, lifts: B, under: alpha, expect: m*g*h/sqrt(a^2 + h^2)}\n"
        + "  - {id: b, ask: contact, at: A, part: tangential, lifts: B, under: h, expect: m*g*sin(alpha)}\n",
        encoding="utf-8",
    )
    (report,) = verify([path], draws=1)
    assert report.failures == ()


def test_verify_catches_friction_that_helps_the_slip(tmp_path, monkeypatch):
    monkeypatch.setattr(limit_state, "sliding", lambda contact, slip: friction.sliding(contact, -slip))
    path = changed("frein-a-sabot", tmp_path, "{id: q, ask: limit, of: C, slides: {I: x0}}")
    (report,) = verify([path], draws=2)
    assert "simulation" in report.failures[0].problem


def test_verify_catches_a_wrong_element_of_area(tmp_path, monkeypatch):
    monkeypatch.setattr(LocalModel, "area", property(lambda model: model.surface.coordinates[0].high))
    (report,) = verify([changed("frein-a-disque", tmp_path, "{id: q, ask: pressure, find: torque}")], draws=2)
    assert "simulation" in report.failures[0].problem


@pytest.mark.parametrize(
    ("source", "question", "change", "words"),
    [
        ("caisse-tiree", "ask: contact, at: A, part: tangential", (), "one by one"),
        ("caisse-tiree", "ask: limit, of: F, slides: {A: x0, B: -x0}", (), "together"),
        ("caisse-tiree", "ask: limit, of: F, slides: {A: y0}", (), "not tangent"),
        ("caisse-tiree", "ask: limit, of: F, slides: {A: -x0}", (), "no positive F|pull"),
        ("caisse-tiree", "ask: condition, of: f, slides: {A: x0}, so-that: jams", (), "no jamming"),
        ("echelle-contre-un-mur", "ask: contact, at: B", ("normal: -x0", "normal: x0"), "pull"),
        ("echelle-contre-un-mur", "ask: contact, at: B, slides: {A: -x0}", (), "cannot be balanced"),
        ("echelle-contre-un-mur", "ask: contact, at: B, under: alpha", (), "one limit"),
        ("limiteur-de-couple", "ask: pressure, find: resultant", (), "where each"),
        ("barrage-poids", "ask: pressure, find: force", ("(h - z)", "(z - h)"), "negative"),
        ("frein-a-disque", "ask: pressure, find: torque", ("[Ri, Re]", "[Re, Ri]"), "not in order"),
        ("frein-a-disque", "ask: pressure, find: torque", ("turns: z0", "turns: x0"), "cannot rub"),
    ],
)
def test_refusals(source, question, change, words, tmp_path):
    with pytest.raises(InputError, match=words):
        drawn(changed(source, tmp_path, f"{{id: q, {question}}}", *change))
