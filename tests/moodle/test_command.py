"""`manivelle moodle`, and the free-text type with its key."""

import csv
import re
import shlex
from pathlib import Path

import pytest
from typer.testing import CliRunner

from grader.judging.model_answers import model_answer
from grader.key_file import read_key
from manivelle.cli import build_app
from manivelle.jobs.grade import grade
from manivelle.jobs.moodle import export_moodle
from manivelle_base.errors import InputError
from tests.moodle.reading import categories_of, fields_of, questions_of

MANUAL = Path(__file__).parents[2] / "docs" / "moodle.md"


def export_text(file, source="bielle-manivelle", variants=1, **options):
    return export_moodle([source], file, type="text", variants=variants, **options)


def test_the_manuals_examples_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    examples = re.findall(r"^manivelle (moodle .*)$", MANUAL.read_text(encoding="utf-8"), re.MULTILINE)
    assert len(examples) == 3
    for example in examples:
        arguments = [*shlex.split(example), "--variants", "1"]
        outcome = CliRunner().invoke(build_app(), arguments, catch_exceptions=False)
        assert re.search(r"with seed \d+", outcome.output)
        assert ("question text" in outcome.output) == ("text" in arguments)
        assert questions_of(Path(arguments[arguments.index("-o") + 1]).read_bytes())


def test_a_seed_gives_the_same_file_and_more_variants_leave_the_first_unchanged(tmp_path):
    first, again, more = (
        export_moodle(["bielle-manivelle"], tmp_path / f"{name}.xml", variants=count, seed=4).file.read_text(
            "utf-8"
        )
        for name, count in (("a", 1), ("b", 1), ("c", 2))
    )
    assert first == again
    assert more.startswith(first.removesuffix("</quiz>\n"))
    assert len({question.findtext("idnumber") for question in questions_of(more)}) == 2
    assert not list(tmp_path.glob("*.json"))


def test_a_report_of_free_text_questions_is_marked_with_the_key(tmp_path):
    made = export_text(tmp_path / "quiz.xml", variants=2)
    key = read_key(tmp_path / "quiz.key.json")
    rows = [["Nom de famille", "Prénom", "Adresse de courriel", "Statut", "Question 1", "Réponse 1"]]
    [first, second] = [copy.variants[0] for copy in key.copies]
    asked = key.problems[first.problem].questions
    for name, question in zip(("Un", "Deux"), questions_of(made.file.read_bytes()), strict=True):
        assert len(fields_of(question)) == len(asked)
        cell = "; ".join(
            f"partie {place} : {model_answer(item, first)}" for place, item in enumerate(asked, 1)
        )
        text = re.search(r"\[ref:\w+\]", question.findtext("questiontext/text"))[0]
        rows.append(["Exemple", name, f"{name}@example.invalid", "Terminée", text, cell])
    with (tmp_path / "report.csv").open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows(rows)
    marks = {
        student.name.replace("Exemple", "").strip(): student.mark
        for student in grade(made.key, [tmp_path / "report.csv"]).students
    }
    assert first.data != second.data
    assert marks["Un"] == 20 > marks["Deux"]


def test_a_text_box_neither_takes_anything_for_right_nor_hints_at_the_answer(statement, export):
    [question] = questions_of(export(statement("chaine", "course"), "text").xml)
    choice, formula = fields_of(question)
    assert (choice.kind, [item.answer for item in choice.alternatives]) == ("MC", ["A", "B", "C"])
    assert [item.answer for item in formula.alternatives if item.score] == [r"2\*R"]
    assert max(len(item.answer) for item in formula.alternatives) == 60


def test_a_key_may_gain_variants_but_never_changes(tmp_path):
    file = tmp_path / "quiz.xml"
    seed = export_text(file).seed
    assert export_text(file, variants=2).seed == seed
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    for change in (
        {"seed": seed + 1, "variants": 2},
        {"variants": 1},
        {"source": "helicoptere", "variants": 2},
    ):
        with pytest.raises(InputError, match="marks other questions"):
            export_text(file, **change)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_an_exercise_set_twice_gets_two_categories(tmp_path):
    sheet = tmp_path / "sheet.yaml"
    entries = [f"{{exercise: bielle-manivelle, questions: [{name}]}}" for name in ("course", "vitesse-b")]
    sheet.write_text(f"format: 1\nexercises: [{', '.join(entries)}]\n", encoding="utf-8")
    made = export_text(tmp_path / "quiz.xml", sheet)
    assert len(set(categories_of(made.file.read_bytes()))) == 2
    assert len({copy.code for copy in read_key(made.key).copies}) == 2


def test_english(tmp_path):
    text = export_text(tmp_path / "quiz.xml", language="en").file.read_text("utf-8")
    assert "Piston pump" in text
    assert "marked after the quiz" in text


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("a.xml", {"type": "stak"}, "did you mean"),
        ("a.xml", {"variants": 0}, "1 or more"),
        ("a.xml", {"variants": 10**6}, "several files"),
        ("a.yaml", {}, r"\*\.xml"),
    ],
)
def test_bad_arguments_write_nothing(tmp_path, name, options, message):
    with pytest.raises(InputError, match=message):
        export_moodle(["bielle-manivelle"], tmp_path / name, **options)
    assert not list(tmp_path.iterdir())
