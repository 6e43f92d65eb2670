"""What the SOURCE arguments of a command stand for: exercises, each with its chosen questions."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path

from generator.exercises.file.catalogue import SHEETS, bank_entries, find_exercise
from generator.sheets.set_exercise import SetExercise
from generator.sheets.sheet_file import MAX_EXERCISES, SheetEntry, SheetFile, in_language
from grader.key import Credits
from manivelle_base.errors import InputError, suggestion
from manivelle_base.files.spelling import folded
from manivelle_base.files.validation import Place
from manivelle_base.files.yaml_file import YamlFile, load_yaml
from manivelle_base.wording import Language


@dataclass(frozen=True)
class Sheet:
    choices: tuple[SetExercise, ...]
    language: Language = "fr"
    title: str = ""
    course: str = ""
    credits: Credits = field(default_factory=Credits)
    boxes: bool = False
    hints: bool = False
    layout: Path | None = None


def ready_sheets() -> dict[str, Path]:
    """The bank's sheet files, by id."""
    return {path.stem: path for path in sorted(SHEETS.glob("*.yaml"))}


def resolve_sources(sources: Sequence[str | Path], seed: int = 0, language: Language | None = None) -> Sheet:
    """The exercises of all the sources in order, under the settings of the first sheet file among them.

    `seed` decides which exercises are picked by tag and level; `language` overrides the sheet file's.
    """
    entries: list[SetExercise | _Pick] = []
    sheets: list[tuple[YamlFile, SheetFile]] = []
    for source in sources:
        file = _sheet_file(source)
        if file is None:
            entries.append(SetExercise(_exercise_path(source)))
        else:
            keys = file.validate(SheetFile)
            sheets.append((file, keys))
            entries.extend(_entries(file, keys))
    choices = _with_picks(entries, seed)
    if not choices:
        raise InputError("no exercise is named", fix="name one of those that `manivelle list` shows")
    if len(choices) > MAX_EXERCISES:
        raise InputError(f"over {MAX_EXERCISES} exercises are named", fix="make several sheets")
    if not sheets:
        return Sheet(choices, language or "fr")
    file, keys = sheets[0]
    language = language or keys.language or "fr"
    return Sheet(
        choices,
        language,
        title=in_language(keys.title, language),
        course=in_language(keys.course, language),
        credits=Credits(**keys.credits.model_dump(exclude_none=True)),
        boxes=keys.options.boxes,
        hints=keys.options.hints,
        layout=_layout_folder(file, keys.options.layout),
    )


def _sheet_file(source: str | Path) -> YamlFile | None:
    path = Path(source)
    if path.is_file():
        file = load_yaml(path)
        keys = [str(key).lower() for key in file.data] if isinstance(file.data, dict) else []
        # Misspelt, as in French, the key still tells a sheet file, whose own error then says so.
        return file if get_close_matches("exercises", keys, cutoff=0.8) else None
    ready = ready_sheets().get(str(source))
    return load_yaml(ready) if ready else None


def _exercise_path(source: str | Path) -> Path:
    try:
        return find_exercise(str(source))
    except InputError as error:
        known = [*(entry.id for entry in bank_entries()), *ready_sheets()]
        close = suggestion(str(source), known)
        fix = close if close.startswith("did you") else error.fix
        raise InputError(error.problem, error.file, fix=fix) from None


def _beside(file: YamlFile, path: str) -> Path:
    """A sheet file written on Windows works elsewhere too."""
    return file.path.parent / path.replace("\\", "/")


def _layout_folder(file: YamlFile, name: str | None) -> Path | None:
    folder = _beside(file, name) if name else None
    if folder and not folder.is_dir():
        fix = f'make it with `manivelle sheet --copy-layouts "{folder}"`'
        raise file.error(("options", "layout"), f"there is no folder `{name}` beside this file", fix)
    return folder


@dataclass(frozen=True)
class _Pick:
    entry: SheetEntry
    file: YamlFile
    place: Place


def _entries(file: YamlFile, keys: SheetFile) -> Iterator[SetExercise | _Pick]:
    for index, entry in enumerate(keys.exercises):
        place = ("exercises", index)
        if entry.exercise is None:
            yield _Pick(entry, file, place)
            continue
        beside = _beside(file, entry.exercise)
        if _sheet_file(beside if beside.is_file() else entry.exercise):
            problem = f"`{entry.exercise}` is a sheet, not an exercise"
            raise file.error(place, problem, "name both sheets in the command, or copy its exercises here")
        try:
            path = beside if beside.is_file() else find_exercise(entry.exercise)
        except InputError as error:
            raise file.error(place, error.problem, error.fix) from None
        questions, origin = _questions(entry, path, file, place), (file.path, file.line(place))
        yield SetExercise(path, questions, entry.set, origin, lists_questions=bool(entry.questions))


def _questions(entry: SheetEntry, path: Path, file: YamlFile, place: Place) -> dict[str, float | None] | None:
    if not entry.questions and not entry.points:
        return None
    known = [question.id for question in SetExercise(path).exercise.questions]
    chosen = entry.questions or known
    for index, name in enumerate(chosen):
        where = (*place, "questions", index)
        if name not in known:
            raise file.error(where, f"`{entry.exercise}` has no question `{name}`", suggestion(name, known))
        if name in chosen[:index]:
            raise file.error(where, f"the question `{name}` is chosen twice", "remove one")
    for name in entry.points:
        if name not in chosen:
            problem = f"`{name}` has points but is not among the questions"
            raise file.error((*place, "points", name), problem, suggestion(name, chosen))
    return {name: entry.points.get(name) for name in chosen}


def _with_picks(entries: list[SetExercise | _Pick], seed: int) -> tuple[SetExercise, ...]:
    taken = {entry.path for entry in entries if isinstance(entry, SetExercise)}
    choices: list[SetExercise] = []
    for entry in entries:
        if isinstance(entry, _Pick):
            paths = _picked(entry, taken, seed)
            taken.update(paths)
            choices.extend(SetExercise(path, picked=True) for path in paths)
        elif entry not in choices:
            choices.append(entry)
    return tuple(choices)


def _picked(pick: _Pick, taken: set[Path], seed: int) -> list[Path]:
    wanted = pick.entry
    bank = bank_entries()
    tags = {folded(tag): tag for entry in bank for tag in entry.tags}
    for index, tag in enumerate(wanted.tags):
        if folded(tag) not in tags:
            problem = f"no exercise has the tag `{tag}`"
            raise pick.file.error((*pick.place, "tags", index), problem, suggestion(tag, tags.values()))
    fitting = [
        entry
        for entry in bank
        if entry.path not in taken
        and set(map(folded, wanted.tags)) <= set(map(folded, entry.tags))
        and (not wanted.level or entry.level in wanted.level)
    ]
    assert wanted.pick
    if len(fitting) < wanted.pick:
        problem = f"{wanted.pick} to pick, but only {len(fitting)} more in the bank with these tags and level"
        raise pick.file.error(pick.place, problem, "pick fewer, or ask for less; see `manivelle list`")
    fitting.sort(key=lambda entry: hashlib.sha256(f"{seed} {entry.id}".encode()).digest())
    return [entry.path for entry in sorted(fitting[: wanted.pick], key=lambda entry: entry.level)]
