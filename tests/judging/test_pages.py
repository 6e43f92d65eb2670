"""The examples of docs/answers.md and of the students' guides."""

import json
import re
import shlex
from pathlib import Path
from typing import get_args

import pytest
from typer.testing import CliRunner

from grader.verdict import Diagnosis
from manivelle.cli import build_app
from manivelle.jobs.check import check_batch
from manivelle_base.notation import Vocabulary, read, to_latex
from manivelle_base.units import read_quantity

DOCS = Path(__file__).parents[2] / "docs"
ANSWERS = (DOCS / "answers.md").read_text(encoding="utf-8")
COMMANDS = [shlex.split(line)[1:] for line in ANSWERS.splitlines() if line.startswith("manivelle ")]
VOCABULARY = Vocabulary(
    ["R", "l", "theta", "theta'", "theta''", "Z2a", "omega20"],
    ["x0", "y0", "z0", "x1"],
    ["A"],
    bases={"0": ("x0", "y0", "z0")},
)


@pytest.mark.parametrize("page", ["typing-answers.md", "typing-answers.fr.md"])
def test_the_guide_reads_as_it_says(page):
    rows = re.findall(r"(?m)\| (`[^|]*`) \| ([^|]*) \|$", (DOCS / page).read_text(encoding="utf-8"))
    assert len(rows) >= 20
    for spellings, reading in rows:
        for text in re.findall("`(.*?)`", spellings):
            if reading.startswith("$"):
                assert f"${to_latex(read(text, VOCABULARY))}$" == reading
            else:
                assert read_quantity(text)[0] == pytest.approx(read_quantity(reading)[0])


@pytest.mark.parametrize("arguments", COMMANDS, ids=lambda arguments: arguments[2])
def test_the_commands_accept_their_answer(arguments):
    output = CliRunner().invoke(build_app(), arguments, catch_exceptions=False).output
    assert re.match(r'correct|\{"status": "correct"', output)


def test_each_diagnosis_has_its_example(tmp_path):
    examples = re.findall(r"(?m)^\| `([a-z-]+)` \| [^|]* \| `(.*)` \| `(.*)` \|$", ANSWERS)
    of_mechanics = re.findall(r"(?m)^\| `([a-z-]+)` \| [^|]* \|$", ANSWERS.partition("## Diagnoses")[2])
    assert {code for code, _, _ in examples} == set(get_args(Diagnosis)) - {"carried", *of_mechanics}
    pins = dict(argument.split("=") for argument in COMMANDS[1] if "=" in argument)
    rows = [{"exercise": "bielle-manivelle", "question": q, "answer": a, "set": pins} for _, q, a in examples]
    path = tmp_path / "rows.jsonl"
    path.write_text("\n".join(map(json.dumps, rows)), encoding="utf-8")
    assert [verdict.diagnosis for verdict in check_batch(path, 0, "en", False)] == [
        row[0] for row in examples
    ]
