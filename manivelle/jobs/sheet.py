"""Making a class's sheets, solutions and key."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from generator.export.formats import FORMATS
from generator.export.maths import latex_text
from generator.sheets.class_files import write_class_files
from generator.sheets.edition import first_edition
from generator.sheets.folder import drafting, set_aside
from generator.sheets.kept import KEPT_SOURCES
from generator.sheets.manifest import Manifest, SheetOptions, path_from, read_manifest
from generator.sheets.next_edition import next_edition
from generator.sheets.reissue import (
    changes_of_class,
    check_same_draw,
    chosen_seed,
    holders_with,
    students_of,
    write_extended_key,
)
from grader.key import Key
from grader.key_file import KEY_NAME, read_key, write_key
from grader.submissions.blank import write_blank_answers
from grader.submissions.notices import Notice
from grader.submissions.roster import read_students
from manivelle.jobs.arguments import check_language, one_or_several
from manivelle.progress import counted
from manivelle_base.errors import InputError, suggestion
from manivelle_base.wording import Language

MAX_COPIES = 2000
"""Far more than a year group."""
DEFAULT_FORMATS = ("pdf",)


@dataclass(frozen=True)
class MadeSheets:
    folder: Path
    seed: int
    copies: int
    notices: tuple[str, ...]
    """What the teacher should know of this run: copies added, files left alone, a key set aside."""


def make_sheets(
    sources: str | Path | Sequence[str | Path],
    output: Path | str,
    *,
    students: Path | str | None = None,
    variants: int | None = None,
    seed: int | None = None,
    formats: str | Sequence[str] | None = None,
    language: Language | None = None,
    title: str | None = None,
    course: str | None = None,
    boxes: bool | None = None,
    hints: bool | None = None,
    layout: Path | str | None = None,
    replace: bool = False,
) -> MadeSheets:
    """Write each student's sheet and solution, and their key, in the folder `output`.

    In a folder that has sheets already, `sources` may be empty, what is left unsaid stays as it was, and
    newcomers get the exercises that the folder keeps. What would change the key of the others is refused.
    `replace` moves the former sheets aside instead.
    """
    folder = Path(output)
    check_language(language)
    _check_arguments(folder, students, variants)
    found = read_key(folder / KEY_NAME) if (folder / KEY_NAME).exists() else None
    kept = None if replace else found
    manifest = Manifest() if found and replace else read_manifest(folder)
    options = SheetOptions(
        formats=_format_names(formats),
        title=title and _decoded(title),
        course=course and _decoded(course),
        boxes=boxes,
        hints=hints,
        layout=path_from(folder, Path(layout)) if layout else None,
    )
    if kept:
        options = options.over(manifest.options)
    seed = chosen_seed(seed, found)
    list_notices: list[Notice] = []
    listed = read_students(students, students_of(kept), list_notices.append) if students else []
    # Even when starting afresh, the class stays unless another is given.
    holders = holders_with(kept if students or variants else found, listed, variants or 0) or [None]
    if len(holders) > MAX_COPIES:
        raise InputError(f"over {MAX_COPIES} copies are asked for", students, fix="use several folders")

    names = one_or_several(sources)
    if kept:
        check_same_draw(kept, seed, language, folder)
        edition = next_edition(folder, kept, names, holders, options, manifest.options)
        notices = [*changes_of_class(kept, edition.key, listed), *edition.notices]
    else:
        edition = first_edition(folder, names, seed, language, holders, options)
        notices = []
    key = edition.key

    handouts = counted(edition.handouts, "Writing sheets", len(holders))
    with drafting(folder) as draft:
        formats = options.formats or DEFAULT_FORMATS
        write_class_files(draft, edition.sheet, handouts, formats, manifest, edition.unchanged)
        draft.write(KEPT_SOURCES, [edition.sources.packed()])
        if found and replace:
            notices.append(f"The former sheets, answers and key are now in {set_aside(folder)}.")
        # The key goes first: a sheet must never exist without it.
        if kept:
            write_extended_key(key, kept, folder / KEY_NAME)
        else:
            write_key(key, folder / KEY_NAME)
        edited = draft.publish(manifest, options)
    write_blank_answers(key, folder)
    notices += map(str, list_notices)
    notices += _format_notices(key, options, manifest)
    notices += [f"{path} was edited, so it is kept; remove it to have it made again." for path in edited]
    return MadeSheets(folder, seed, len(key.copies), tuple(notices))


def _check_arguments(folder: Path, students: Path | str | None, variants: int | None) -> None:
    if students and variants is not None:
        fix = "keep one; a later run can add the other"
        raise InputError("--students and --variants are both given", fix=fix)
    if variants is not None and not 1 <= variants <= MAX_COPIES:
        raise InputError(f"{variants} variants are asked for", fix=f"ask for 1 to {MAX_COPIES}")
    if folder.exists() and not folder.is_dir():
        raise InputError("this is a file, and the sheets need a folder", folder, fix="give -o another name")


def _decoded(argument: str) -> str:
    """The bytes of a command line that the locale could not decode are taken for UTF-8."""
    return argument.encode("utf-8", "surrogateescape").decode("utf-8", "replace")


def _format_names(formats: str | Sequence[str] | None) -> tuple[str, ...] | None:
    names = formats.lower().replace(",", " ").split() if isinstance(formats, str) else formats or ()
    for name in names:
        if name not in FORMATS:
            raise InputError(f"there is no format `{name}`", fix=suggestion(name, FORMATS))
    return tuple(dict.fromkeys(names)) or None


def _format_notices(key: Key, options: SheetOptions, earlier: Manifest) -> Iterator[str]:
    formats = options.formats or DEFAULT_FORMATS
    for name in (earlier.options.formats or DEFAULT_FORMATS) if earlier.files else ():
        if name not in formats:
            yield f"The {name} files are from an earlier run; add {name} to --format to make them again."
    for student in students_of(key) if "tex" in formats else ():
        if latex_text(student.name).count("?") > student.name.count("?"):
            yield f"pdflatex lacks some letters of {student.name}: the .tex files have `?` in their place."
