"""A made-up class taken from its sheets to its marks, through the same functions as the commands."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path

from generator.sheets.reissue import KeyConflict
from generator.sheets.sample_answers import sample_answers
from grader.key_file import KEY_NAME, read_key
from manivelle.jobs.grade import GradedClass, grade
from manivelle.jobs.moodle import export_moodle
from manivelle.jobs.sheet import MadeSheets, make_sheets
from manivelle_base.errors import InputError
from manivelle_base.files.atomic import write_atomically
from manivelle_base.files.table_output import excel_csv
from manivelle_base.wording import LANGUAGES, Language, say

EXERCISES = ("bielle-manivelle", "helicoptere", "train-epicycloidal-4")
STUDENTS = ("Alpha", "Bêta", "Gamma", "Delta", "Epsilon", "Zêta")
SEED = 1
MOODLE_VARIANTS = 3


@dataclass(frozen=True)
class Demo:
    sheets: MadeSheets
    moodle: Path
    answers: Path
    marks: GradedClass


def make_demo(output: Path | str, language: Language = "fr") -> Demo:
    """Write a sample class's sheets, solutions, Moodle questions, answers and marks in `output`."""
    folder = Path(output)
    _refuse_real_class(folder)
    students = folder / "sample-class.txt"
    write_atomically(students, "".join(f"{name}\n" for name in _names(language)))
    make = partial(
        make_sheets,
        EXERCISES,
        folder,
        students=students,
        seed=SEED,
        formats=("pdf", "html", "tex"),
        language=language,
        title=say(language, "sheet.demo_title"),
        course=say(language, "sheet.demo_course"),
    )
    try:
        sheets = make()
    except KeyConflict:
        sheets = make(replace=True)
    moodle = folder / "moodle.xml"
    export_moodle(EXERCISES, moodle, variants=MOODLE_VARIANTS, seed=SEED, language=language)
    answers = folder / "sample-answers.csv"
    write_atomically(answers, excel_csv(sample_answers(read_key(folder)), language))
    return Demo(sheets, moodle, answers, grade(folder, [answers]))


def _names(language: Language) -> list[str]:
    return [say(language, "sheet.demo_student", name=name) for name in STUDENTS]


def _refuse_real_class(folder: Path) -> None:
    if (folder / KEY_NAME).exists():
        names = [copy.student.name if copy.student else "" for copy in read_key(folder / KEY_NAME).copies]
        if names not in map(_names, LANGUAGES):
            raise InputError("this folder holds another class's sheets", folder, fix="give -o another folder")
