"""The Responses report of a Moodle quiz, in French or English."""

import html
import re
from collections import defaultdict
from dataclasses import replace

from grader.key import Key, Variant
from grader.submissions.notices import Notice, Origin
from grader.submissions.people import is_summary, person_columns, person_in
from grader.submissions.questions import asked_in
from grader.submissions.records import Damaged, Intake, Submission, as_typed, damaged
from manivelle_base.errors import InputError
from manivelle_base.files.cells import PaddedCell, Row
from manivelle_base.files.spelling import folded
from manivelle_base.files.tables import FileTable

_COLUMN = re.compile(r"(question|reponse correcte|right answer|reponse|response) ?(\d{1,4})")
_RESPONSE = ("reponse", "response")
_STATE = {"statut", "etat", "state", "status"}
_STARTED = {"commence", "commence le", "started", "started on"}
_FINISHED = {"termine", "terminee", "finished"}
_SUBMITTED = re.compile(r"submitted|soumise?|remise?|envoyee?|")
"""Moodle 5 has the attempt, but may not show its responses yet. An empty state says no more."""
_NOT_STARTED = re.compile(r"(not|non|pas)( yet| encore)? (started|commencee?|demarree?|debutee?)")
_MARKER = re.compile(r"\[ref:([^\]\s]{1,100})\]", re.IGNORECASE)
_FIRST_PART = re.compile(r"(\w{1,20})\s1\s?:")
_LOST_ARROW = re.compile(r"=[^=]*[^\s=;,]  [^\s=][^=]*=")
"""Two equations and the two spaces that stood around `<=>`."""
_MONTHS = ("jan", "fe", "mar", "a[vp]r", "ma[iy]", "jui?n", "jui?l", "a[ou]", "sep", "oct", "nov", "dec")
_DATE = re.compile(r"(\d\d?) ([a-z]+) (\d{4}) (\d\d?) (\d\d)(?: (\d\d))? ?([ap]m)?")

_Slots = dict[int, dict[str, int]]
"""For each question of the quiz, the columns of its response, its text and its right answer."""


def is_report_heading(heading: str) -> bool:
    return _COLUMN.fullmatch(folded(heading)) is not None


def is_report(headings: list[str], key: Key) -> bool:
    """A table of the teacher's own may also have `Réponse 1`, but has no state or start of an attempt."""
    has_attempts = any(folded(heading) in _STATE | _STARTED for heading in headings)
    if not _slots(headings):
        # With the responses left out, the questions' texts must not be taken for them.
        return "Question 1" in headings and all(
            known.intersection(map(folded, headings)) for known in (_STATE, _STARTED)
        )
    return has_attempts or (_is_export(key) and "Question 1" in headings)


def read_report(table: FileTable, key: Key, found: Intake) -> None:
    """Attempts are given in the order in which they were started."""
    headings = table.header.cells if table.header else []
    slots, who = _slots(headings), person_columns(headings)
    if not slots:
        fix = 'download the Responses report again with "response" ("réponse") ticked'
        raise InputError("this report holds no responses", table.path, fix=fix)
    state = next((position for position, heading in enumerate(headings) if folded(heading) in _STATE), None)
    rows = [row for row in _by_start(table.rows, headings) if not is_summary(person_in(row.cells, who))]
    attempts = [row for row in rows if state is None or _is_started(row.cells[state])]
    marked = any(_code(row, columns) for row in attempts for columns in slots.values())
    if attempts and not marked and not any(copy.student for copy in key.copies) and "code" not in who:
        fix = 'download the Responses report again with "question text" ("texte de la question") ticked'
        raise InputError("this report does not say which variant each student had", table.path, fix=fix)
    reader = _DrawnVariants(key, slots) if marked or not attempts else _OwnCopies(key, slots, attempts, table)
    lines = {row.line for row in attempts}
    for row in rows:
        submission = Submission(person_in(row.cells, who), Origin(table.path, row.line), [])
        if row.line in lines:
            is_empty = not any(_has_answer(row.cells[columns["response"]]) for columns in slots.values())
            unfinished = not _is_finished("" if state is None else folded(row.cells[state]), is_empty)
            submission = reader.filled(replace(submission, handed_in=True, unfinished=unfinished), row)
        found.submissions.append(submission)
    found.notices += reader.notices(Origin(table.path))
    responses = (row.cells[columns["response"]] for row in attempts for columns in slots.values())
    if not table.is_web_page and any(map(_has_answer, responses)):
        found.notices.append(Notice("report-may-be-cut", origin=Origin(table.path)))


def _is_started(state: str) -> bool:
    """Enrolled students who never opened the quiz have a row of dashes."""
    return state.lstrip("'") != "-" and not _NOT_STARTED.fullmatch(folded(state))


def _is_finished(state: str, is_empty: bool) -> bool:
    """Until an attempt is finished, the report shows dashes for the answers that Moodle holds."""
    return state in _FINISHED or (_SUBMITTED.fullmatch(state) is not None and not is_empty)


def _has_answer(cell: str) -> bool:
    return any(map(as_typed, split_parts(cell) or [cell]))


class _DrawnVariants:
    """A quiz made from `manivelle moodle --type text`: each question's text names its variant."""

    def __init__(self, key: Key, slots: _Slots) -> None:
        self.key = key
        self.slots = slots
        self.variants = {variant.code.casefold(): variant for copy in key.copies for variant in copy.variants}
        self.exercises = list(dict.fromkeys(problem.exercise for problem in key.problems.values()))
        self.foreign: set[int] = set()

    def filled(self, submission: Submission, row: Row) -> Submission:
        drawn: list[tuple[Variant, str]] = []
        for number, columns in self.slots.items():
            code = _code(row, columns)
            if variant := self.variants.get(code.casefold()):
                drawn.append((variant, row.cells[columns["response"]]))
            elif code:
                return replace(submission, fault="unknown-variant")
            else:
                self.foreign.add(number)
        if not drawn:
            return replace(submission, fault="unknown-variant")
        # Moodle may shuffle the questions; a label must mean the same exercise for everyone.
        drawn.sort(key=lambda slot: self.exercises.index(self.key.problems[slot[0].problem].exercise))
        answers = [
            answer
            for position, (variant, cell) in enumerate(drawn, 1)
            for answer in _answers(position, cell, len(self.key.problems[variant.problem].questions))
        ]
        return replace(submission, answers=answers, variants=tuple(variant for variant, _ in drawn))

    def notices(self, origin: Origin) -> list[Notice]:
        numbers = ", ".join(map(str, sorted(self.foreign)))
        return [Notice("foreign-questions", origin=origin, details={"numbers": numbers})] if numbers else []


class _OwnCopies:
    """A quiz of the teacher's own that collects the answers to printed sheets, in their order."""

    def __init__(self, key: Key, slots: _Slots, attempts: list[Row], table: FileTable) -> None:
        variants = key.copies[0].variants if key.copies else ()
        self.columns = [columns["response"] for columns in slots.values()]
        self.labels = [asked.label for asked in asked_in(variants, key)]
        self.sizes = [len(key.problems[variant.problem].questions) for variant in variants]
        cells = [row.cells[column] for row in attempts for column in self.columns]
        self.in_parts = any(map(_FIRST_PART.match, cells)) or (
            not any(map(as_typed, cells)) and len(self.columns) == len(self.sizes)
        )
        if len(self.columns) != len(self.sizes if self.in_parts else self.labels):
            problem = f"the quiz has {len(self.columns)} questions, and the sheet {len(self.labels)}"
            fix = "check that the report goes with this key, or head its columns `Q1.1`, `Q1.2`..."
            raise InputError(f"{problem} in {len(self.sizes)} exercise(s)", table.path, fix=fix)

    def filled(self, submission: Submission, row: Row) -> Submission:
        cells = [row.cells[column] for column in self.columns]
        if not self.in_parts:
            texts = (_unless_cut(as_typed(cell), isinstance(cell, PaddedCell)) for cell in cells)
            return replace(submission, answers=list(zip(self.labels, texts, strict=True)))
        exercises = enumerate(zip(cells, self.sizes, strict=True), 1)
        answers = [
            answer for position, (cell, size) in exercises for answer in _answers(position, cell, size)
        ]
        return replace(submission, answers=answers)

    def notices(self, origin: Origin) -> list[Notice]:
        return [Notice("quiz-order", origin=origin)]


def split_parts(cell: str) -> list[str] | None:
    """The fields of `partie 1 : a; partie 2 : b`. Moodle does not escape a `;` inside one."""
    first = _FIRST_PART.match(cell)
    if not first:
        return None
    parts: list[str] = []
    start = first.end()
    for following in re.finditer(rf";\s?{first[1]}\s(\d+)\s?:", cell):
        if following[1] == str(len(parts) + 2):
            parts.append(cell[start : following.start()].strip())
            start = following.end()
    return [*parts, cell[start:].strip()]


def _answers(position: int, cell: str, size: int) -> list[tuple[str, str]]:
    parts = split_parts(cell) or ([cell] if size == 1 else [])
    if len(parts) == size:
        texts = [_unescaped(part) for part in parts]
    elif 0 < len(parts) < size:
        texts = _surviving_parts(cell, size)
    else:
        texts = [damaged(cell, "parts") if as_typed(cell) else ""] * size
    return [
        (f"{position}.{number}", _unless_cut(text, number == size and isinstance(cell, PaddedCell)))
        for number, text in enumerate(texts, 1)
    ]


def _unless_cut(text: str, ended_with_space: bool) -> str:
    """Moodle trims a response before it drops what follows a `<`, so only a cut leaves a final space."""
    if text and not isinstance(text, Damaged) and (ended_with_space or _LOST_ARROW.search(text[:4000])):
        return damaged(f"{text}…", "cut")
    return text


def _surviving_parts(cell: str, size: int) -> list[str]:
    """Moodle drops the text from a typed `<` to the next `>`, or to the end, with the fields in between."""
    word = re.split(r"\s", cell, maxsplit=1)[0]
    _, *pieces = re.split(rf"(?:^|;\s?){word}\s(\d{{1,4}})\s?:", cell)
    numbers = [int(number) for number in pieces[::2]]
    if numbers != sorted(set(numbers)) or numbers[-1] > size:
        return [damaged(cell, "parts")] * size
    texts: list[str] = [damaged("…", "cut")] * size
    for number, following, text in zip(numbers, [*numbers[1:], size + 1], pieces[1::2], strict=True):
        is_whole = following == number + 1
        texts[number - 1] = _unescaped(text) if is_whole else damaged(f"{text.strip()}…", "cut")
    return texts


def _unescaped(part: str) -> str:
    """Some versions of Moodle leave `theta'` as `theta&#039;`."""
    return as_typed(re.sub(r"&#?\w+;", lambda entity: html.unescape(entity[0]), part))


def _is_export(key: Key) -> bool:
    return all(copy.student is None and len(copy.variants) == 1 for copy in key.copies)


def _slots(headings: list[str]) -> _Slots:
    slots: _Slots = defaultdict(dict)
    for position, heading in enumerate(headings):
        if column := _COLUMN.fullmatch(folded(heading)):
            slots[int(column[2])]["response" if column[1] in _RESPONSE else column[1]] = position
    return {number: columns for number, columns in sorted(slots.items()) if "response" in columns}


def _code(row: Row, columns: dict[str, int]) -> str:
    """Never from the response, where a student could type a classmate's."""
    markers = (
        _MARKER.search(row.cells[position]) for role, position in columns.items() if role != "response"
    )
    return next((marker[1] for marker in markers if marker), "")


def _by_start(rows: list[Row], headings: list[str]) -> list[Row]:
    column = next(
        (position for position, heading in enumerate(headings) if folded(heading) in _STARTED), None
    )
    return rows if column is None else sorted(rows, key=lambda row: _moment(row.cells[column]))


def _moment(text: str) -> tuple[int, ...]:
    """Sorts dates as Moodle writes them, whatever this machine's locale."""
    if re.match(r"\d{4}-\d\d-\d\d", text):
        return tuple(map(int, re.findall(r"\d{1,4}", text)))
    if not (date := _DATE.search(folded(text))):
        return ()
    day, name, year, hour, minute, second, half = date.groups()
    month = next((number for number, start in enumerate(_MONTHS, 1) if re.match(start, name)), 0)
    hours = int(hour) % 12 + 12 * (half == "pm") if half else int(hour)
    return int(year), month, int(day), hours, int(minute), int(second or 0)
