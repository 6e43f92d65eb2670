"""Making a class's sheets, solutions and key."""

import secrets
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from generator.document import Handout
from generator.export.formats import FORMATS
from generator.export.maths import latex_text
from generator.sheets.class_files import write_class_files
from generator.sheets.copies import DrawnCopy, draw_copies, handout_of, key_of
from generator.sheets.folder import Manifest, Options, drafting, read_manifest, set_aside
from generator.sheets.reissue import KeyConflict, difference, extended, holders_with
from generator.sheets.sources import Sheet, resolve_sources
from grader.errors import InputError
from grader.files.validation import suggestion
from grader.key import Key, Student
from grader.key_file import KEY_NAME, read_key, write_key
from grader.roster import read_students
from grader.submissions.blank import write_blank_answers
from grader.wording import LANGUAGES, Language, say

MAX_COPIES = 2000
"""Far more than a year group; the files to print are put together in memory."""

Progress = Callable[[str, int, int], None]
"""Told the name of a stage, how much of it is done, and out of how much."""


@dataclass(frozen=True)
class MadeSheets:
    folder: Path
    seed: int
    copies: int
    notices: tuple[str, ...]
    """What the teacher should know of this run: copies added, files left alone, a key set aside."""


def make_sheets(
    sources: Sequence[str | Path],
    output: Path | str,
    *,
    students: Path | str | None = None,
    variants: int | None = None,
    seed: int | None = None,
    formats: Sequence[str] | None = None,
    language: Language | None = None,
    title: str | None = None,
    course: str | None = None,
    boxes: bool | None = None,
    hints: bool | None = None,
    layout: Path | str | None = None,
    replace_key: bool = False,
    progress: Progress = lambda stage, done, total: None,
) -> MadeSheets:
    """Write each student's sheet and solution, and their key, in the folder `output`.

    In a folder that has sheets already, what is left unsaid stays as it was, newcomers are added, and what
    would change the key of the others is refused. `replace_key` moves the former sheets aside instead.
    """
    folder = Path(output)
    _check_arguments(folder, students, variants, formats, language)
    former = read_key(folder / KEY_NAME) if (folder / KEY_NAME).exists() else None
    earlier = None if replace_key else former
    manifest = read_manifest(folder)
    asked = Options(
        formats=tuple(dict.fromkeys(formats)) if formats else None,
        title=title,
        course=course,
        boxes=boxes,
        hints=hints,
        layout=Path(layout).resolve() if layout else None,
    )
    options = asked.over(manifest.options) if earlier else asked
    if seed is None:
        seed = former.seed if former else secrets.randbelow(10**9)
    language = language or (earlier.language if earlier else None)
    sheet = _with_options(resolve_sources(sources, seed, language), options)
    listed = read_students(students, _students_of(earlier)) if students else []
    holders = holders_with(earlier if students or variants else former, listed, variants or 0) or [None]
    if len(holders) > MAX_COPIES:
        raise InputError(
            f"over {MAX_COPIES} copies are asked for", students, fix="make them in several folders"
        )

    copies = []
    for copy in draw_copies(sheet, seed, holders):
        copies.append(copy)
        progress("Drawing values", len(copies), len(holders))
    key = key_of(sheet, seed, copies)
    notices: list[str] = []
    if earlier:
        _refuse_changes(earlier, key, folder)
        key = extended(earlier, key)
        notices += _changes_of_class(earlier, key, listed)

    with drafting(folder) as draft:
        write_class_files(draft, sheet, _handouts(sheet, copies, progress), options.formats or ("pdf",))
        if former and replace_key:
            notices.append(f"The former sheets, answers and key are now in {set_aside(folder, manifest)}.")
            manifest = Manifest()
        # The key goes first: a sheet must never exist without it.
        write_key(key, folder / KEY_NAME)
        edited = draft.publish(manifest, options)
    write_blank_answers(key, folder)
    if "tex" in (options.formats or ()):
        notices += _beyond_pdflatex(key)
    notices += [f"{path} was edited, so it is kept; remove it to have it made again." for path in edited]
    return MadeSheets(folder, seed, len(key.copies), tuple(notices))


def _check_arguments(
    folder: Path, students: object, variants: int | None, formats: Sequence[str] | None, language: str | None
) -> None:
    if students and variants is not None:
        raise InputError(
            "--students and --variants are both given", fix="keep one; a later run can add the other"
        )
    if variants is not None and not 1 <= variants <= MAX_COPIES:
        raise InputError(f"{variants} variants are asked for", fix=f"ask for 1 to {MAX_COPIES}")
    for name in formats or ():
        if name not in FORMATS:
            raise InputError(f"there is no format `{name}`", fix=suggestion(name, FORMATS))
    if language not in (None, *LANGUAGES):
        raise InputError(f"there is no language `{language}`", fix="choose " + " or ".join(LANGUAGES))
    if folder.exists() and not folder.is_dir():
        raise InputError("this is a file, and the sheets need a folder", folder, fix="give -o another name")


def _with_options(sheet: Sheet, options: Options) -> Sheet:
    sheet = replace(sheet, **options.model_dump(exclude_none=True, exclude={"formats"}))
    if sheet.layout and not sheet.layout.is_dir():
        fix = f"make it with `manivelle sheet --copy-layouts {sheet.layout}`"
        raise InputError("there is no such folder of layouts", sheet.layout, fix=fix)
    return replace(sheet, title=sheet.title or say(sheet.language, "sheet.default_title"))


def _students_of(key: Key | None) -> list[Student]:
    return [copy.student for copy in key.copies if copy.student] if key else []


def _refuse_changes(earlier: Key, key: Key, folder: Path) -> None:
    if found := difference(earlier, key):
        raise KeyConflict(
            f"the sheets of this folder, which may have been handed out, were made with {found}",
            folder / KEY_NAME,
            fix="write in another folder, or add --replace to move them and their key to a sub-folder",
        )


def _changes_of_class(earlier: Key, key: Key, listed: list[Student]) -> Iterator[str]:
    for old, new in zip(earlier.copies, key.copies, strict=False):
        if old.student and new.student and old.student != new.student:
            yield f"Sheet {old.code} was for {_described(old.student)}, and is for {_described(new.student)}."
    for copy in key.copies[len(earlier.copies) :]:
        yield f"Added sheet {copy.code}" + (f" for {copy.student.name}." if copy.student else ".")
    ids = {student.id for student in listed}
    if listed and (absent := [student.name for student in _students_of(earlier) if student.id not in ids]):
        yield "Not in this list, and keeping their sheets: " + ", ".join(absent) + "."


def _beyond_pdflatex(key: Key) -> Iterator[str]:
    for student in _students_of(key):
        if latex_text(student.name).count("?") > student.name.count("?"):
            yield f"pdflatex lacks some letters of {student.name}: the .tex files have `?` in their place."


def _described(student: Student) -> str:
    return " ".join(filter(None, (student.name, student.email, student.number)))


def _handouts(sheet: Sheet, copies: list[DrawnCopy], progress: Progress) -> Iterator[Handout]:
    """Empties `copies`, so that a large class's documents are not all in memory at once."""
    total = len(copies)
    while copies:
        yield handout_of(sheet, copies.pop(0))
        progress("Writing sheets", total - len(copies), total)
