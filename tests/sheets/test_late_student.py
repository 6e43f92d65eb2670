"""A late student joins after the bank, the teacher's files or Manivelle itself have changed."""

import dataclasses
import json
import shutil
import tarfile
from pathlib import Path

import pytest

from generator.exercises.file import catalogue
from generator.exercises.variants import variant as variants
from generator.sheets import sources
from generator.sheets.kept import KEPT_SOURCES, KeptExercise, first_bank
from generator.sheets.stored import read_handout, stored_name
from grader.judging.model_answers import model_answer
from grader.key_file import read_key
from grader.submissions.questions import asked_in
from manivelle.jobs.grade import grade
from manivelle.jobs.sheet import make_sheets
from manivelle_base.errors import InputError

SAMPLE = Path(__file__).parents[1] / "data" / "folder-0.1.0.tar.xz"
"""A folder that version 0.1.0 made, less its figures, beside the teacher's files. Never make it again."""


@pytest.fixture(scope="module", params=["of 0.1.0", "of today"])
def made(request, tmp_path_factory):
    home = tmp_path_factory.mktemp("teacher")
    with tarfile.open(SAMPLE) as archive:
        archive.extractall(home, filter="data")
    if request.param == "of today":
        shutil.rmtree(home / "td")
        make_sheets(home / "td.yaml", home / "td", students=home / "classe.txt", seed=5, formats="tex")
    (home / "tard.txt").write_text("Abel Tardif")
    return home


@pytest.fixture
def home(made, tmp_path):
    return Path(shutil.copytree(made, tmp_path / "home"))


@pytest.fixture
def bank(tmp_path, monkeypatch):
    """A copy of the bank, to be changed, in its place."""
    copy = Path(shutil.copytree(catalogue.BANK, tmp_path / "bank"))
    monkeypatch.setattr(catalogue, "BANK", copy)
    for module in (catalogue, sources):
        monkeypatch.setattr(module, "SHEETS", copy / "sheets")
    monkeypatch.setattr(catalogue, "_files", catalogue._files.__wrapped__)
    return copy


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def change_bank(bank, folder):
    """Other words, ranges, points and questions; and the exercise that was picked is no longer."""
    text = first_bank()["exercises"]["bielle-manivelle"] + "  - {id: ajout, ask: velocity, at: C, of: 3/0}\n"
    path = catalogue.find_exercise("bielle-manivelle")
    path.write_text(text.replace("Une pompe", "Une REFONTE").replace("to: 200", "to: 400"), "utf-8")
    edit(path, "closure, points: 2", "closure, points: 5")
    key = read_key(folder)
    catalogue.find_exercise(key.problems[key.copies[0].variants[2].problem].exercise).unlink()


def personal_files(folder):
    paths = (path for path in folder.glob("*/**/*") if path.is_file() and path.parent.name != "marks")
    own = (path for path in paths if path.name not in ("folder.json", Path(KEPT_SOURCES).name))
    return {path: path.read_bytes() for path in own}


def add_late_student(home, named):
    """Checks all that must hold whatever has changed. Gives the notices and the exercises shared."""
    folder = home / "td"
    files, before = personal_files(folder), json.loads((folder / "key.json").read_bytes())
    notices = make_sheets([home / name for name in named], folder, students=home / "tard.txt").notices

    after = json.loads((folder / "key.json").read_bytes())
    assert files.items() <= personal_files(folder).items()
    assert after["copies"][:-1] == before["copies"]
    assert all(after["problems"][name] == problem for name, problem in before["problems"].items())

    key = read_key(folder)
    first, *_, late = key.copies
    scales = [
        [(label, question.id, question.points) for label, _, question in asked_in(copy.variants, key)]
        for copy in (first, late)
    ]
    assert scales[0] == scales[1]
    handout = read_handout(folder, late.code)
    assert (handout.student, handout.title, handout.course) == ("Abel Tardif", "TD fictif", "PCSI")
    assert [exercise.code for exercise in handout.exercises] == [variant.code for variant in late.variants]
    assert late.variants[0].data["R"] == 0.02
    assert len(handout.exercises[1].diagrams) == 2
    assert f"{late.variants[1].data['L'] * 1000:.0f}" in str(handout.exercises[1].setting)
    assert "REFONTE" not in str(handout)
    assert "Abel Tardif" in (folder / "handouts.tex").read_text("utf-8")

    rows = [
        f'{copy.student.name}\t{label}\t"{model_answer(question, variant)}"'
        for copy in key.copies
        for label, variant, question in asked_in(copy.variants, key)
    ]
    (home / "answers.tsv").write_text("\n".join(["nom\tquestion\tréponse", *rows]), "utf-8")
    assert [student.mark for student in grade(folder, [home / "answers.tsv"]).students] == [20, 20, 20]

    earlier = [variant for copy in key.copies[:-1] for variant in copy.variants]
    shared = [number for number, variant in enumerate(late.variants, 1) if variant in earlier]
    assert len(shared) == sum("repeats" in notice for notice in notices)
    return " ".join(notices), shared


def test_after_the_bank_has_changed(home, bank):
    change_bank(bank, home / "td")
    notices, shared = add_late_student(home, ["td.yaml"])
    assert shared == []
    assert "has changed in the bank" in notices
    [late] = (home / "td" / "handouts").glob("Abel*.tex")
    assert late.read_text("utf-8").count("\\answerbox{") > 5


def test_a_new_title_after_the_bank_has_changed(home, bank):
    key = read_key(home / "td")
    change_bank(bank, home / "td")
    edit(home / "td.yaml", "TD fictif", "Autre titre")
    make_sheets(home / "td.yaml", home / "td")
    assert read_key(home / "td") == key.model_copy(update={"title": "Autre titre"})
    printed = (home / "td" / "handouts.tex").read_text("utf-8")
    assert "Autre titre" in printed
    assert "REFONTE" not in printed


def change_engine(monkeypatch, change):
    select = variants.select

    def changed(derivation, chosen):
        selection = select(derivation, chosen)
        questions = tuple(change(selection.problem.questions))
        return dataclasses.replace(
            selection, problem=selection.problem.model_copy(update={"questions": questions})
        )

    monkeypatch.setattr(variants, "select", changed)


def test_after_the_engine_has_changed_its_prompts_and_rules(home, monkeypatch):
    update = {"prompt": "Autrement dit.", "allowed": None, "tolerance": 0.015}
    change_engine(monkeypatch, lambda questions: (q.model_copy(update=update) for q in questions))
    assert add_late_student(home, ["td.yaml"])[1] == []
    key = read_key(home / "td")
    for copy, is_late in zip(key.copies, (False, False, True), strict=True):
        assert ("Autrement dit." in str(read_handout(home / "td", copy.code))) == is_late
        assert (key.problems[copy.variants[0].problem].questions[0].tolerance == 0.015) == is_late


def test_an_engine_that_asks_other_questions_gives_classmates_variants(home, monkeypatch):
    change_engine(
        monkeypatch, lambda questions: questions[:-1] or [questions[0].model_copy(update={"points": 9})]
    )
    assert add_late_student(home, ["td.yaml"])[1] == [1, 2, 3]


CHANGES = {
    "geometry": lambda home: edit(home / "bras.yaml", "L*x1", "2*L*x1"),
    "range": lambda home: edit(home / "bras.yaml", "to: 900", "to: 500"),
    "broken": lambda home: edit(home / "bras.yaml", "joints:", "jionts:"),
    "deleted": lambda home: (home / "bras.yaml").unlink(),
    "picture deleted": lambda home: (home / "photo.svg").unlink(),
    "sheet deleted": lambda home: (home / "td.yaml").unlink(),
}


@pytest.mark.parametrize("change", CHANGES)
def test_after_the_teachers_files_have_changed(home, change):
    keeps_sources = (home / "td" / KEPT_SOURCES).exists()
    CHANGES[change](home)
    notices, shared = add_late_student(home, ["td.yaml"])
    assert (shared == []) if keeps_sources else (2 in shared and 3 not in shared)
    assert "keeps its" in notices or not keeps_sources


def test_points_and_questions_added_to_a_file_do_not_reach_the_late_student(home):
    edit(home / "bras.yaml", "points: 2}", "points: 4}\n  - {id: ajout, ask: chain}")
    edit(home / "td.yaml", "course: 3", "course: 1")
    assert add_late_student(home, ["td.yaml"])[1] == []


def test_a_folder_run_once_needs_no_source_again(home):
    make_sheets(home / "td.yaml", home / "td")
    for name in ("td.yaml", "bras.yaml", "photo.svg"):
        (home / name).unlink()
    assert add_late_student(home, [])[1] == []


def test_other_exercises_are_refused_with_a_late_student_too(home):
    with pytest.raises(InputError, match="other exercises"):
        make_sheets("helicoptere", home / "td", students=home / "tard.txt")
    with pytest.raises(InputError, match="did you mean"):
        make_sheets("helicopter", home / "td", students=home / "tard.txt")


def test_a_teachers_new_wording_reaches_the_class_and_later_newcomers(home):
    shutil.rmtree(home / "td")
    make_sheets(home / "bras.yaml", home / "td", variants=1, formats="tex")
    edit(home / "bras.yaml", "Un bras tourne", "Un bras pivote")
    make_sheets(home / "bras.yaml", home / "td")
    edit(home / "bras.yaml", "L*x1", "2*L*x1")
    with pytest.raises(InputError, match="other questions, points or answers"):
        make_sheets(home / "bras.yaml", home / "td")
    make_sheets([], home / "td", variants=2)
    assert (home / "td" / "handouts.tex").read_text("utf-8").count("Un bras pivote") == 2


def test_a_ready_sheet_stays_as_it_was(bank, tmp_path):
    sheet = bank / "sheets" / "td-essai.yaml"
    sheet.write_text("format: 1\nexercises: [bras-rr]")
    make_sheets("td-essai", tmp_path / "td", formats="tex")
    sheet.write_text("format: 1\nexercises: [bras-rr, helicoptere]")
    make_sheets("td-essai", tmp_path / "td", title="Autre")
    make_sheets("td-essai", tmp_path / "td", variants=2)
    assert [len(copy.variants) for copy in read_key(tmp_path / "td").copies] == [1, 1]


def test_a_lost_stored_sheet_is_made_again(tmp_path):
    make_sheets("bras-rr", tmp_path, formats="tex")
    stored = tmp_path / stored_name(read_key(tmp_path).copies[0].code)
    content = stored.read_bytes()
    stored.unlink()
    make_sheets("bras-rr", tmp_path)
    assert stored.read_bytes() == content


def test_the_bank_of_the_first_version_is_still_read(tmp_path):
    for name, text in first_bank()["exercises"].items():
        assert KeptExercise(text=text, from_bank=True).restored(tmp_path).exercise.id == name
