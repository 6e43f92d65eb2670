"""Torsors and the PFD. Each `expect` of tests/data/dynamics is from a textbook, or was worked by hand."""

import json
import re
from functools import cached_property
from pathlib import Path

import pytest

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant
from generator.mechanics.kinetics import SolidKinetics
from generator.mechanics.vectors import Torsor
from grader.judging import Judge
from manivelle import check, verify
from manivelle_base.errors import InputError

ROOT = Path(__file__).parents[2]
DATA = ROOT / "tests" / "data"
FILES = sorted((DATA / "dynamics").glob("*.yaml"))
CASES = [json.loads(line) for line in (DATA / "mechanics" / "dynamics.jsonl").read_text("utf-8").splitlines()]
EXAMPLES = re.findall(r"(?ms)^```yaml\n(.*?)^```", (ROOT / "docs" / "dynamics.md").read_text("utf-8"))


def asking(name, question):
    text = (DATA / "dynamics" / f"{name}.yaml").read_text("utf-8").partition("questions:")[0]
    return f"{text}questions:\n  - {{id: q, {question}}}\n"


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["question"])
def test_reference_answers(case):
    assert (check(case["exercise"], case["question"], case["answer"]).status == "correct") == case["accept"]


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_textbook_problems(path):
    assert verify([path], draws=1)[0].failures == ()


@pytest.mark.parametrize("example", EXAMPLES, ids=range(len(EXAMPLES)))
def test_the_manual_s_examples(example, exercise_file):
    assert verify([exercise_file(example)], draws=1)[0].failures == ()


@pytest.mark.parametrize(
    ("exercise", "question", "answer"),
    [
        ("portique-conteneurs", "ballant", "(L*theta'^2 - lambda''*cos(theta) - g*sin(theta))/L - theta'^2"),
        ("touret-sur-rampe", "acceleration", "-g*sin(alpha)/(1 + J/(m*R^2))"),
        ("touret-sur-rampe", "adherence", "tan(alpha)/(1 + m*R^2/J)"),
        ("portique-conteneurs", "equation-ballant", "L*theta'' + lambda''*cos(theta) + g*sin(theta) = 0"),
        ("rotor-desequilibre", "action-b", "-(F + m*a*e)*theta'^2/L*y1"),
        ("moto-au-demarrage", "cabrage", "g*a/(R + h)"),
        ("moto-au-demarrage", "adherence", "gamma*L/(g*(L - a) + (R + h)*gamma)"),
    ],
)
def test_the_bank_s_keys(exercise, question, answer):
    assert check(exercise, question, answer).status == "correct"


@pytest.mark.parametrize(
    ("exercise", "question", "answer", "told"),
    [
        ("rotor-desequilibre", "torseur-dynamique", "{m*e*(theta''*z1 - theta'^2*y1) ; I1*theta''*x0"
         " - F*theta''*y1 - F*theta'^2*z1}_O", "point"),
        ("portique-conteneurs", "moment-dynamique", "-m2*L*(L*theta'' + lambda''*cos(theta))", "envers"),
        ("portique-conteneurs", "moment-dynamique",
         "m2*L*(L*theta'' + lambda''*cos(theta) - lambda'*theta'*sin(theta))", ""),
        ("moto-au-demarrage", "appui-avant", "m*g*a/L", "statique"),
        # True of the motion, but not the equation that the question names.
        ("portique-conteneurs", "equation-ballant",
         "(m1 + m2)*lambda'' + m2*L*(theta''*cos(theta) - theta'^2*sin(theta)) = F", ""),
    ],
)  # fmt: skip
def test_typical_mistakes(exercise, question, answer, told):
    verdict = check(exercise, question, answer)
    assert verdict.status != "correct"
    assert told in verdict.message


@pytest.mark.parametrize(
    ("exercise", "earlier", "question", "answer"),
    [
        ("touret-sur-rampe", {"acceleration": "-g*sin(alpha)/3"}, "effort-tangentiel", "2*m*g*sin(alpha)/3"),
        ("antenne-radar", {"moment-tangage": "B2*theta''"}, "couple-2", "B2*theta'' - m*g*a*cos(theta)"),
        (
            "portique-conteneurs",
            {"acceleration": "2*lambda''*x0 + L*theta''*x2"},
            "moment-dynamique",
            "m2*L*(L*theta'' + 2*lambda''*cos(theta))",
        ),
    ],
)
def test_a_mistake_is_charged_once(exercise, earlier, question, answer):
    drawn = draw_variant(read_exercise(find_exercise(exercise)), 0, "a")
    assert Judge(drawn.problem).judge(question, answer, drawn.variant, earlier).diagnosis == "carried"


@pytest.mark.parametrize(
    "question",
    [
        "ask: dynamic-torsor, of: 2, at: G",
        "ask: dynamic-reaction, of: 1->2, part: moment",
    ],
)
def test_a_forgotten_gyroscopic_moment_is_caught(question, exercise_file, monkeypatch):
    right = SolidKinetics.dynamic.func

    def base_held_still(self):
        return Torsor(right(self).resultant, self.kinetic.moment.map(self.kinematics.rate_of), self.point)

    spoiled = cached_property(base_held_still)
    spoiled.__set_name__(SolidKinetics, "dynamic")
    monkeypatch.setattr(SolidKinetics, "dynamic", spoiled)
    (report,) = verify([exercise_file(asking("gyroscope", question))], draws=1)
    assert "in the simulation" in report.failures[0].problem


@pytest.mark.parametrize(
    ("name", "question", "problem"),
    [
        ("bead", "ask: kinetic-torsor, of: 2/1", "relative to the frame"),
        ("bead", "ask: kinetic-torsor, of: 2, part: moment", "a moment needs a point"),
        ("gyroscope", "ask: dynamic-torsor, of: 1", "has a mass"),
        ("bead", "ask: motion-equation, method: pfd", "several equations of motion"),
        ("bead", "ask: no-slip, at: G", "nothing rolls"),
        ("pendulum", "ask: dynamic-reaction, of: 0->1, suppose: theta'' = 0", "nothing keeps up this motion"),
        ("double-pendulum", "ask: motion-equation, method: pfd, suppose: beta = 2*alpha", "keep up this"),
        ("pendulum", "ask: motion-equation, method: pfd, strategy: {isolate: 1, at: G}", "strategy"),
        ("pendulum", "ask: motion-equation, method: lagrange, strategy: {isolate: 1}", "strategy"),
    ],
)  # fmt: skip
def test_refusals(name, question, problem, exercise_file):
    with pytest.raises(InputError, match=problem):
        draw_variant(read_exercise(exercise_file(asking(name, question))), 0, "a")


@pytest.mark.parametrize(
    ("pulley", "question", "fix"),
    [
        ("{mass: m1, at: O, inertia: J}", "ask: inertia", "locate it under `geometry`"),
        ("{inertia: J}\nloads: [{force: m1*g*x0, solid: 1, at: O}]", "ask: inertia", "locate it under"),
        ("{inertia: J}", "ask: velocity, of: 1/0, at: O", "locate it under `geometry`"),
        ("{inertia: J}", "ask: formula, of: 'norm(V(O,1/0))'", "locate it under `geometry`"),
        ("{mass: m1, inertia: J}", "ask: inertia", "`inertia` alone"),
    ],
)
def test_a_file_with_no_geometry_is_told_how_to_place_a_point(pulley, question, fix, exercise_file):
    text = asking("atwood", question).replace("  1: {inertia: J}\n", "")
    text = text.replace("gravity:", f"  1: {pulley}\ngravity:").replace("pivot: 1/0,", "pivot: 1/0, at: O,")
    with pytest.raises(InputError, match=fix):
        draw_variant(read_exercise(exercise_file(text)), 0, "a")
