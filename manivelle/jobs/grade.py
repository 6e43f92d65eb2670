"""Marking a class against the key of its sheets."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.errors import InputError
from grader.key import Key
from grader.key_file import KEY_NAME, key_path, read_key
from grader.marks.folder import FILE_NAMES, write_marks
from grader.marks.marking import USUAL_RULES, Rules, mark_class
from grader.marks.overrides import start_overrides
from grader.marks.records import AttemptRule, ClassMarks, Standing, StudentMarks
from grader.roster import read_students
from grader.submissions.store import STORE_NAME
from grader.verdict import Verdict
from manivelle.jobs.arguments import one_or_several
from manivelle.progress import counted


@dataclass(frozen=True)
class GradedAnswer:
    label: str
    exercise: str
    question: str
    text: str
    verdict: Verdict
    points: float
    """After the teacher's override, if there is one."""
    maximum: float


@dataclass(frozen=True)
class GradedStudent:
    name: str
    email: str | None
    code: str | None
    status: Standing
    mark: float | None
    answers: tuple[GradedAnswer, ...]


@dataclass(frozen=True)
class GradedClass:
    folder: Path
    scale: float
    students: tuple[GradedStudent, ...]
    notices: tuple[str, ...]


def grade(
    sheets: Path | str,
    submissions: Path | str | Iterable[Path | str] = (),
    output: Path | str | None = None,
    *,
    scale: float = 20,
    attempt: AttemptRule = "last",
    students: Path | str | None = None,
    prove: bool = False,
) -> GradedClass:
    """Marks the submissions, or else the answers that `serve` kept, and writes the marks and the reports.

    `sheets` is the folder of the sheets or a key file. The default `output` is `marks`, beside the key.
    """
    marks = grade_class(sheets, one_or_several(submissions), output, Rules(scale, attempt, prove), students)
    graded = tuple(_graded(student, marks.key) for student in marks.students)
    return GradedClass(marks_folder(sheets, output), scale, graded, tuple(map(str, marks.notices)))


def _graded(student: StudentMarks, key: Key) -> GradedStudent:
    answers = tuple(
        GradedAnswer(
            label=answer.label,
            exercise=key.problems[answer.variant.problem].exercise,
            question=answer.question.id,
            text=str(answer.text),
            verdict=answer.verdict,
            points=answer.points,
            maximum=answer.question.points,
        )
        for answer in student.answers
    )
    email, code = student.person.email or None, student.person.code or None
    return GradedStudent(student.name, email, code, student.standing, student.mark, answers)


def grade_class(
    sheets: Path | str,
    submissions: Sequence[Path | str] = (),
    output: Path | str | None = None,
    rules: Rules = USUAL_RULES,
    students: Path | str | None = None,
) -> ClassMarks:
    """The work of `grade`, with all that it found."""
    key = read_key(sheets)
    sources = list(dict.fromkeys(map(Path, submissions))) or [_store(sheets)]
    folder = marks_folder(sheets, output)
    _protect(sources + ([Path(students)] if students else []), folder)
    overrides = _beside_key(sheets, "overrides.csv")
    listed = read_students(students) if students else []
    marks = mark_class(
        key, sources, overrides, rules, listed, lambda each: counted(each, "Marking", len(each))
    )
    write_marks(marks, folder)
    start_overrides(overrides, key.language)
    return marks


def marks_folder(sheets: Path | str, output: Path | str | None) -> Path:
    return Path(output) if output else _beside_key(sheets, "marks")


def _beside_key(sheets: Path | str, name: str) -> Path:
    """`quiz.key.json` has `quiz.marks`, so that several exports can share a folder."""
    key = key_path(sheets)
    prefix = key.name.removesuffix(KEY_NAME) if key.name.endswith(KEY_NAME) else f"{key.stem}."
    return key.with_name(prefix + name)


def _store(sheets: Path | str) -> Path:
    store = key_path(sheets).with_name(STORE_NAME)
    if not store.exists():
        fix = f"name the file or the folder of the answers: manivelle grade {sheets} answers.xlsx"
        raise InputError("no answers were named, and `manivelle serve` has kept none here", sheets, fix=fix)
    return store


def _protect(inputs: list[Path], folder: Path) -> None:
    outputs = {(folder / name).resolve() for name in FILE_NAMES}
    for path in inputs:
        if path.resolve() in outputs:
            raise InputError("the marks would overwrite this file", path, fix="choose another folder with -o")
