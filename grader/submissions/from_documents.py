"""Answers in JSON, YAML or plain lines: one student's, or a whole class's."""

import json
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from grader.submissions.headings import qualified, role_of
from grader.submissions.notices import Origin
from grader.submissions.people import Person, field_of, person_columns, person_in
from grader.submissions.questions import QuestionNames
from grader.submissions.records import Submission, as_typed, damaged, printable
from manivelle_base.errors import InputError
from manivelle_base.files.cells import MAX_CELLS
from manivelle_base.files.text import read_text
from manivelle_base.files.validation import Place
from manivelle_base.files.yaml_file import YamlFile, load_yaml

ANSWERS_FORMAT = 1
MAX_DEPTH = 8
MAX_GROUPS = 500_000

_SHAPE = 'write {"student": "Name", "answers": {"1.1": "...", "1.2": "..."}}, or a list of these'
# In JSON, \theta is a tab and "heta".
_EATEN_COMMAND = re.compile(r"\t(heta|imes|an|au|ext)|\x08eta|\frac|\r(ho|ight)")
_ANSWER_LINE = re.compile(r"\s*+([^:=;\t)]{0,79}[^:=;\s)])[ \xa0]*+[:=;\t)](.*)")


def read_document(path: Path, owner: Person, names: QuestionNames) -> list[Submission]:
    """`owner` is whose answers these are if the file names nobody."""
    is_yaml = path.suffix.lower() in (".yaml", ".yml")
    file = load_yaml(path, all_text=True) if is_yaml else YamlFile(path, _load_json(path), {})
    submissions = list(_DocumentReader(file, names).submissions(file.data, (), owner))
    if not any(names.knows(name) for submission in submissions for name, _ in submission.answers) and (
        not submissions or any(submission.answers for submission in submissions)
    ):
        raise InputError("nothing in this file names a question of the sheet", path, fix=_SHAPE)
    if len({submission.person for submission in submissions}) == 1:
        return [replace(submission, handed_in=True) for submission in submissions]
    return submissions


def read_lines(path: Path, owner: Person, names: QuestionNames) -> Submission | None:
    """One student's `1.2: answer` lines; None if the file is laid out otherwise."""
    entries: list[list[str]] = []
    for line in read_text(path).split("\n"):
        entry = _ANSWER_LINE.fullmatch(line)
        if entry and (names.knows(entry[1]) or field_of(entry[1]) or re.fullmatch(r"Q?\d+\.\d+", entry[1])):
            if field_of(entry[1]) and re.search(r"[;\t]", line) and ":" not in line:
                return None
            entries.append([entry[1], entry[2]])
        elif line.strip() and entries:
            entries[-1].append(line)
        elif re.search(r"[;\t,|]", line):
            return None
    who = person_columns(name for name, *_ in entries)
    answers = [(name, as_typed("\n".join(lines).strip())) for name, *lines in entries if not field_of(name)]
    person = person_in([entry[1] for entry in entries], who) if who else owner
    return Submission(person, Origin(path), answers, handed_in=True) if answers else None


def _load_json(path: Path) -> Any:
    """Several documents in a row, as in JSON Lines, are a list. Numbers keep their spelling."""

    def without_duplicates(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        for name, value in pairs:
            if printable(name) in entries:
                raise InputError(f"`{printable(name)}` is given twice", path, fix="keep one")
            if isinstance(value, str) and _EATEN_COMMAND.search(value):
                raise InputError(
                    f"the LaTeX of `{printable(name)}` lost a backslash", path, fix="write \\\\theta"
                )
            entries[printable(name)] = value
        return entries

    decoder = json.JSONDecoder(
        parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=without_duplicates
    )
    text, documents, position = read_text(path), [], 0
    if text.count("{") + text.count("[") > MAX_GROUPS or text.count(",") > MAX_CELLS:
        raise InputError(
            f"the file has over {MAX_GROUPS} brackets or {MAX_CELLS} values", path, fix="split it"
        )
    try:
        while start := re.compile(r"\S").search(text, position):
            document, position = decoder.raw_decode(text, start.start())
            documents.append(document)
    except json.JSONDecodeError as error:
        fix = "check the commas and the double quotes, and double each backslash"
        raise InputError(f"this is not valid JSON: {error.msg}", path, error.lineno, fix) from None
    except RecursionError:
        raise InputError("nested too deeply", path, fix=_SHAPE) from None
    return documents[0] if len(documents) == 1 else documents


class _DocumentReader:
    def __init__(self, file: YamlFile, names: QuestionNames) -> None:
        self.file = file
        self.names = names

    def origin(self, place: Place) -> Origin:
        return Origin(self.file.path, self.file.line(place) if self.file.lines else None)

    def refusal(self, place: Place, problem: str, fix: str = _SHAPE) -> InputError:
        return InputError(problem, *self.origin(place), fix)

    def submissions(
        self, value: Any, place: Place, person: Person, exercise: str = ""
    ) -> Iterator[Submission]:
        if len(place) > MAX_DEPTH:
            raise self.refusal(place, "nested too deeply")
        if isinstance(value, list):
            for position, item in enumerate(value):
                yield from self.submissions(item, (*place, position), person, exercise)
        elif isinstance(value, dict):
            yield from self.record(value, place, person, exercise)
        elif value:
            raise self.refusal(place, "expected students and their answers")

    def record(
        self, entries: dict[str, Any], place: Place, person: Person, exercise: str
    ) -> Iterator[Submission]:
        self.check_format(entries, place)
        texts = {name: _text(value) for name, value in entries.items() if not isinstance(value, dict | list)}
        if who := person_columns(texts):
            named = person_in(list(texts.values()), who)
            person = named if any(named) else person
        roles = {role_of(name): text for name, text in texts.items()}
        exercise = roles.get("exercise", exercise)
        answers = []
        if "question" in roles:
            given = next((value for name, value in entries.items() if role_of(name) == "answer"), "")
            answers.append((qualified(exercise, roles["question"]), _answer(given)))
        for name, value in entries.items() if "question" not in roles else ():
            question = qualified(exercise, name)
            if self.is_question(question, value) or (name in texts and not (field_of(name) or role_of(name))):
                answers.append((question, _answer(value)))
            elif name not in texts:
                yield from self.group(name, value, (*place, name), person, exercise)
        if answers or (who and not any(entries[name] for name in entries.keys() - texts.keys())):
            yield Submission(person, self.origin(place), answers)

    def is_question(self, name: str, value: Any) -> bool:
        """`1` names a question, or the exercise that holds the entries below it."""
        holds_entries = isinstance(value, dict) and any(value.values())
        return self.names.knows(name) and not (holds_entries and name.isdigit())

    def group(
        self, name: str, value: Any, place: Place, person: Person, exercise: str
    ) -> Iterator[Submission]:
        """The entries under a word such as `answers`, under an exercise, or under a student's name."""
        if role_of(name) or field_of(name) or name.lower() in ("submissions", "rows", "data", "exercises"):
            return self.submissions(value, place, person, exercise)
        if self.names.knows(f"{name}/1"):
            return self.submissions(value, place, person, name)
        return self.submissions(value, place, person_in([name], {"full": 0}), exercise)

    def check_format(self, entries: dict[str, Any], place: Place) -> None:
        if "problems" in entries and "copies" in entries:
            raise self.refusal(place, "this is an answer key", "name the students' answers after the key")
        version = _text(entries.get("format", ""))[:9]
        if version.isdecimal() and int(version) > ANSWERS_FORMAT:
            problem = f"these answers have format {version}, and this version reads up to {ANSWERS_FORMAT}"
            raise self.refusal(place, problem, "upgrade Manivelle")


def _text(value: Any) -> str:
    return "" if value is None else printable(str(value).lower() if isinstance(value, bool) else str(value))


def _answer(value: Any) -> str:
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return as_typed("; ".join(value))
    if isinstance(value, dict | list):
        return damaged(json.dumps(value, ensure_ascii=False)[:200], "structure")
    return as_typed(_text(value))
