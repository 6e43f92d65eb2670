"""Marking a class against the key of its sheets."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.key import Key
from grader.key_file import KEY_NAME, key_path, read_key
from grader.marks.folder import FILE_NAMES, write_marks
from grader.marks.marking import USUAL_RULES, Rules, mark_class
from grader.marks.overrides import start_overrides
from grader.marks.records import AttemptRule, ClassMarks, MissingRule, Standing, StudentMarks
from grader.marks.unreadable import DecisionFile, unreadable_groups
from grader.submissions.notices import Notice, Origin
from grader.submissions.roster import read_students
from grader.submissions.store import STORE_NAME, read_store
from grader.verdict import Verdict
from manivelle.jobs.arguments import one_or_several
from manivelle.progress import counted
from manivelle_base.errors import InputError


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
    online: bool = True,
    missing: MissingRule = "check",
) -> GradedClass:
    """Marks the answers that `serve` kept, then the submissions, and writes the marks and the reports.

    `sheets` is the folder of the sheets or a key file. The default `output` is `marks`, beside the key.
    With `online` false, the answers that `serve` kept are left out. A student is to check if no file
    mentions some question for them, unless `missing` counts it as `zero`, or says to `skip` it.
    """
    rules = Rules(scale, attempt, prove, missing)
    marks = grade_class(sheets, one_or_several(submissions), output, rules, students, online)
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
    online: bool = True,
) -> ClassMarks:
    """The work of `grade`, with all that it found."""
    key = read_key(sheets)
    sources, notices = _sources(sheets, key, list(dict.fromkeys(map(Path, submissions))), online)
    folder = marks_folder(sheets, output)
    _protect(sources + ([Path(students)] if students else []), folder)
    overrides = _beside_key(sheets, "overrides.csv")
    unreadable = DecisionFile(_beside_key(sheets, "unreadable.csv"), key.language)
    listed = read_students(students, warn=notices.append) if students else []
    marks = mark_class(
        key, sources, overrides, unreadable, rules, listed, lambda each: counted(each, "Marking", len(each))
    )
    marks.notices[:0] = notices
    try:
        unreadable.update(unreadable_groups(marks.students))
    except OSError:
        marks.notices.append(Notice("decisions-locked", origin=Origin(unreadable.path)))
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


def _sources(
    sheets: Path | str, key: Key, named: list[Path], online: bool
) -> tuple[list[Path], list[Notice]]:
    """The files to mark, the server's store first, and what the teacher should know of it."""
    store = key_path(sheets).with_name(STORE_NAME)
    if not named and not (online and store.exists()):
        problem = "no answers were named" + (", and `manivelle serve` has kept none here" if online else "")
        fix = f"name the file or the folder of the answers: manivelle grade {sheets} answers.xlsx"
        raise InputError(problem, sheets, fix=fix)
    named = named or [store]
    stores = [path for path in named if path.suffix.lower() == store.suffix]
    if stores == named and not any(map(read_store, stores)):
        fix = f"if students answered online, also copy {named[0].name}-wal from the folder that was served"
        raise InputError("this file holds no answer", named[0], fix=f"{fix}; else name their answers' file")
    if not store.exists() or any(store.resolve().is_relative_to(path.resolve()) for path in named):
        return named, []
    if stores or not online:
        return named, [Notice("online-left-out", origin=Origin(store))]
    codes = [submission.person.code for submission in read_store(store)]
    if codes and {copy.code for copy in key.copies}.isdisjoint(codes) and key_path(sheets).name != KEY_NAME:
        # They answer other sheets: the key of a Moodle export may sit in a class's folder.
        return named, []
    notices = [Notice("online-too", origin=Origin(store), details={"count": str(len(codes))})]
    return [store, *named], notices if codes else []


def _protect(inputs: list[Path], folder: Path) -> None:
    outputs = {(folder / name).resolve() for name in FILE_NAMES}
    for path in inputs:
        if path.resolve() in outputs:
            raise InputError("the marks would overwrite this file", path, fix="choose another folder with -o")
