"""Tables of answers: one row per student, one row per answer, or Moodle's report."""

from collections import Counter
from pathlib import Path

from grader.key import Key
from grader.submissions import from_moodle
from grader.submissions.headings import counts_responses, is_form_grading, qualified, role_of
from grader.submissions.notices import Notice, Origin
from grader.submissions.people import Person, field_of, is_summary, person_columns, person_in
from grader.submissions.questions import QuestionNames
from grader.submissions.records import Intake, Submission, as_typed
from manivelle_base.errors import InputError
from manivelle_base.files.tables import FileTable, read_tables

WEB_PAGES = (".html", ".htm")


def read_answer_tables(path: Path, owner: Person, key: Key, names: QuestionNames, found: Intake) -> None:
    """`owner` is whose answers these are if the table names nobody."""

    def is_heading(cell: str) -> bool:
        # A bare number may name a question, but is more often an answer.
        named = names.knows(cell) and not cell.isdigit()
        return bool(named or field_of(cell) or role_of(cell) or from_moodle.is_report_heading(cell))

    tables = read_tables(path, is_heading)
    # A sheet or a page of feedback has tables too.
    if path.suffix.lower() in WEB_PAGES and not any(
        table.header and from_moodle.is_report(table.header.cells, key) for table in tables
    ):
        fix = "give the file that the sheet's button saves, or a table of answers in CSV, xlsx or ods"
        raise InputError("this web page is not Moodle's Responses report", path, fix=fix)
    read = [_read_table(table, owner, key, names, found) for table in tables]
    if not any(read):
        fix = "head the columns `Élève`, `Q1.1`, `Q1.2`..., or else `Élève`, `Question`, `Réponse`"
        raise InputError("no column of this file names a question of the sheet", path, fix=fix)
    found.notices += [
        Notice("skipped-sheet", origin=Origin(path), details={"number": str(number)})
        for number, was_read in enumerate(read, 1)
        if not was_read
    ]


def _read_table(table: FileTable, owner: Person, key: Key, names: QuestionNames, found: Intake) -> bool:
    headings = table.header.cells if table.header else []
    roles = {role_of(heading): position for position, heading in enumerate(headings)}
    if from_moodle.is_report(headings, key):
        from_moodle.read_report(table, key, found)
    elif "question" in roles and "answer" in roles:
        found.submissions += _one_per_answer(table, headings, roles, owner)
    elif table.header and not person_columns(headings) and _is_list_of_pairs(table, names):
        pairs = [(row.cells[0], as_typed(row.cells[1])) for row in (table.header, *table.rows)]
        found.submissions.append(Submission(owner, Origin(table.path), pairs, handed_in=True))
    elif any(names.knows(heading) and not is_form_grading(heading) for heading in headings):
        found.submissions += _one_per_student(table, headings, owner, names)
    else:
        return False
    return True


def _is_list_of_pairs(table: FileTable, names: QuestionNames) -> bool:
    return bool(table.rows) and all(len(row.cells) == 2 and names.knows(row.cells[0]) for row in table.rows)


def _faults(table: FileTable, width: int) -> list[str]:
    """A separator typed in an answer without quotes shifts the following ones."""
    lengths = Counter(len(row.cells) for row in table.rows)
    usual = min(lengths, default=width)
    return ["shifted" if any(row.cells[width:]) or len(row.cells) > usual else "" for row in table.rows]


def _one_per_student(
    table: FileTable, headings: list[str], owner: Person, names: QuestionNames
) -> list[Submission]:
    who = person_columns(headings, table.rows)
    if counts_responses(headings):
        del who["number"]
    if not who and len(table.rows) > 1:
        if names.knows(headings[0]):
            line = table.header.line if table.header else None
            raise InputError(
                "no column says who answered", table.path, line, "add `Élève`, `Courriel` or `Code`"
            )
        who = {"full": 0}
    columns = [
        (position, heading)
        for position, heading in enumerate(headings)
        if position not in who.values()
        and not is_form_grading(heading)
        and (names.knows(heading) or not (role_of(heading) or field_of(heading)))
    ]
    submissions = []
    for row, fault in zip(table.rows, _faults(table, len(headings)), strict=True):
        person = person_in(row.cells, who) if who else owner
        answers = [(heading, as_typed(row.cells[position])) for position, heading in columns]
        if not is_summary(person):
            origin = Origin(table.path, row.line)
            submissions.append(Submission(person, origin, answers, in_columns=True, fault=fault))
    return submissions


def _one_per_answer(
    table: FileTable, headings: list[str], roles: dict[str | None, int], owner: Person
) -> list[Submission]:
    who = person_columns(headings, table.rows)
    submissions = []
    for row, fault in zip(table.rows, _faults(table, len(headings)), strict=True):
        name = row.cells[roles["question"]]
        if "exercise" in roles:
            name = qualified(row.cells[roles["exercise"]], name)
        answers = [(name, as_typed(row.cells[roles["answer"]]))]
        person = person_in(row.cells, who) if who else owner
        submissions.append(Submission(person, Origin(table.path, row.line), answers, fault=fault))
    return submissions
