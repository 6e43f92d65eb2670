"""The examples of the architecture page, added to a copy of the product as a newcomer would add them."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from textwrap import dedent

import pytest

ROOT = Path(__file__).parents[2]
EXERCISES = ROOT / "tests" / "data" / "extending"
PARTS = ("generator", "grader", "manivelle", "manivelle_base", "templates", "bank")

# A second question, written after the page's and with nothing else at hand.
SPEED = '''\
from typing import Literal

from generator.exercises.file.fields import Pair, PointName
from generator.exercises.questions.ask import Ask
from generator.exercises.working.answers import Symbolic
from generator.exercises.working.quantities import velocity
from generator.exercises.working.terms import norm


class SpeedOfPoint(Ask):
    """The norm of a velocity."""

    ask: Literal["speed-of-point"]
    of: Pair
    at: PointName

    def answer(self, context):
        where = context.point(self.at), *context.pair(self.of)
        vector = context.tidy(context.kinematics.velocity(*where))
        side = norm(velocity(*where))
        return Symbolic(
            prompt=context.say("sizing.formula", quantity=context.math(side)),
            label=context.printer.latex(side),
            steps=[context.line(velocity(*where), vector), context.line(side, norm(vector))],
            value=context.tidy(context.bases.norm(vector)),
        )
'''
SPEED_MEASURE = """\
from generator.exercises.file.fields import split_pair
from generator.mechanics.simulation.arithmetic import norm
from generator.verification.measures.table import measures
from generator.verification.simulated import scalar


@measures("speed-of-point")
def speed(ask, simulated):
    return scalar(lambda state: norm(state.velocity(state.point(ask.at), *split_pair(ask.of))), (1, 0, -1))
"""


def examples(heading):
    page = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    section = page.split(f"## {heading}\n")[1].split("\n## ")[0]
    return [dedent(block) for block in re.findall(r"```\w+\n(.*?) *```", section, re.DOTALL)]


def insert(path, text, *, before):
    """In front of the last place where `before` is written."""
    head, mark, tail = path.read_text(encoding="utf-8").rpartition(before)
    assert mark
    path.write_text(head + text + mark + tail, encoding="utf-8")


@pytest.fixture(scope="module")
def tree(tmp_path_factory):
    tree = tmp_path_factory.mktemp("extended")
    for part in PARTS:
        shutil.copytree(ROOT / part, tree / part)
    shutil.copytree(EXERCISES, tree, dirs_exist_ok=True)
    row, drawing, symbol, words = examples("Adding a joint")
    insert(tree / "generator/mechanics/joints.py", f"{row},", before="    )\n}")
    insert(tree / "generator/figures/symbols.py", drawing, before="SYMBOLS: ")
    insert(tree / "generator/figures/symbols.py", symbol, before="}")
    insert(tree / "templates/wording/joints.yaml", "\n" + words, before="\n")
    question, measure = examples("Adding a kind of question")
    for name, text in {
        "exercises/questions/kinematics/distance.py": question,
        "verification/measures/distance.py": measure,
        "exercises/questions/kinematics/speed_of_point.py": SPEED,
        "verification/measures/speed_of_point.py": SPEED_MEASURE,
    }.items():
        (tree / "generator" / name).write_text(text, encoding="utf-8")
    return tree


def python(tree, *arguments, code=0):
    environment = os.environ | {"PYTHONPATH": str(tree), "PYTHONUTF8": "1"}
    result = subprocess.run(
        [sys.executable, *arguments], cwd=tree, env=environment, capture_output=True, encoding="utf-8"
    )
    assert result.returncode == code, result.stdout + result.stderr
    return result.stdout + result.stderr * bool(code)


def test_the_new_joint_and_questions_agree_with_the_simulation(tree):
    python(tree, "-m", "manivelle", "verify", "table-croisee.yaml", "deux-glissieres.yaml")


def test_their_answers_are_marked(tree):
    answers = [
        ("liaison", "glissière plane", "correct"),
        ("liaison", "Oldham joint with normal z0", "correct"),
        ("liaison", "glissière plane de normale x0", "incorrect"),
        ("liaison", "glissière", "incorrect"),
        ("liaison", "appui plan", "incorrect"),
        ("vitesse", "R*theta'*y1", "correct"),
        # Ic = 1 + 1 + 2 and m = 1, so h = 6 - 4 + 1.
        ("h", "3", "correct"),
        ("couple", "-F*R*cos(theta)", "correct"),
        ("distance", "sqrt(R^2 + a^2 + 2*a*R*cos(theta))", "correct"),
        ("distance", "R + a", "incorrect"),
        ("norme", "R*abs(theta')", "correct"),
        ("norme", "a*abs(theta')", "incorrect"),
    ]
    script = (
        "import json; from manivelle import check\n"
        f"print(json.dumps([check('table-croisee.yaml', *row[:2]).status for row in {answers}]))"
    )
    assert json.loads(python(tree, "-c", script)) == [status for *_, status in answers]


def test_they_reach_a_sheet_and_moodle(tree):
    command = ("-m", "manivelle")
    python(
        tree, *command, "sheet", "table-croisee.yaml", "-o", "class", "--variants", "1", "--format", "html"
    )
    pages = "".join(path.read_text(encoding="utf-8") for path in (tree / "class").rglob("*.html"))
    assert "glissière plane de normale" in pages
    python(
        tree, *command, "moodle", "table-croisee.yaml", "-o", "quiz.xml", "--type", "stack", "--variants", "1"
    )
    quiz = (tree / "quiz.xml").read_text(encoding="utf-8")
    assert "glissière plane" in quiz
    assert r"\left\|\overrightarrow{OB}\right\|" in quiz


def test_a_false_step_of_a_new_question_fails(tree):
    module = tree / "generator/exercises/questions/kinematics/speed_of_point.py"
    module.write_text(
        SPEED.replace("velocity(*where), vector)", "velocity(*where), -vector)"), encoding="utf-8"
    )
    try:
        assert "norme" in python(tree, "-m", "manivelle", "verify", "table-croisee.yaml", code=1)
    finally:
        module.write_text(SPEED, encoding="utf-8")
