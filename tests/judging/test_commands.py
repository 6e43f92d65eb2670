import json
import subprocess
import sys
from pathlib import Path

import pytest

from manivelle.jobs.check import check_batch

DATA = Path(__file__).parent.parent / "data"
FILES = [DATA / "answers.jsonl", DATA / "habits.jsonl", DATA / "wrapped-answers.jsonl"]
ROWS = [json.loads(line) for file in FILES for line in file.read_text(encoding="utf-8").splitlines()]
FIELDS = ["status", "score", "diagnosis", "message", "read_as", "method"]


def run(*arguments):
    command = [sys.executable, "-m", "manivelle", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False)


@pytest.fixture(scope="module")
def verdicts():
    return [verdict for file in FILES for verdict in check_batch(file, 0, "fr", prove=False)]


@pytest.mark.parametrize(
    "place", range(len(ROWS)), ids=lambda place: f"{place + 1}-{ROWS[place]['question']}"
)
def test_listed_answer(verdicts, place):
    row, verdict = ROWS[place], verdicts[place]
    assert not isinstance(verdict, Exception), str(verdict)
    assert (verdict.status == "correct") == row["accept"], verdict
    assert verdict.status == row.get("status", verdict.status)
    assert verdict.diagnosis == row.get("diagnosis", verdict.diagnosis)


def test_check_takes_an_answer_that_starts_with_a_minus():
    pins = [
        part for pin in ("R=40 mm", "l=120 mm", "N=1500 tr/min", "theta_an=60 deg") for part in ("--set", pin)
    ]
    verdict = json.loads(run("check", "bielle-manivelle", "an-vitesse", "-6,39 m/s", *pins, "--json").stdout)
    assert list(verdict) == FIELDS
    assert (verdict["status"], verdict["method"]) == ("correct", "numeric")


def test_compare_uses_its_ranges_and_proves():
    done = run("compare", "-x", "-sqrt(x^2)", "--range", "x=0,5:pi", "--lang", "en")
    assert done.stdout.startswith("correct: Correct.")
    assert "proved" in done.stdout


def test_a_bad_row_does_not_stop_a_batch(tmp_path):
    lines = [
        '{"expected": "x", "answer": "x", "student": 12}',
        "not json",
        "",
        '{"expected": "x"}',
        '{"expected": "x+", "answer": "x"}',
        '{"expected": "x", "answer": "x", "ranges": {"x": [1]}}',
        '{"expected": 0.5, "answer": "1/2"}',
        '{"expected": "x", "answer": null}',
    ]
    path = tmp_path / "rows.jsonl"
    path.write_text("\r\n".join(lines), encoding="utf-8-sig")
    done = run("compare", "--batch", path)
    printed = [json.loads(line) for line in done.stdout.splitlines()]
    assert [row["status"] for row in printed] == ["correct", *["invalid"] * 4, "correct", "blank"]
    assert ["error" in row for row in printed] == [False, *[True] * 4, False, False]
    assert done.returncode == 2
    assert "rows.jsonl:4:" in done.stderr


@pytest.mark.parametrize(
    "arguments", [("compare", "x"), ("compare", "x", "x", "--range", "x"), ("check", "a")]
)
def test_misuse_is_explained(arguments):
    done = run(*arguments)
    assert (done.returncode, "fix:" in done.stderr, "Traceback" in done.stderr) == (2, True, False)
