"""Class lists: from Moodle, from Pronote, from a spreadsheet, or one name a line."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from grader.key import Student
from grader.submissions.notices import Notice, Origin
from grader.submissions.people import (
    Person,
    field_of,
    is_email,
    is_head_count,
    is_summary,
    name_key,
    number_key,
    person_columns,
    person_in,
)
from manivelle_base.errors import InputError
from manivelle_base.files.cells import Row
from manivelle_base.files.spelling import folded, words
from manivelle_base.files.tables import HEADER_WITHIN, FileTable, read_tables

MAX_STUDENTS = 10_000
MAX_NAME_LENGTH = 200

_ADD_A_HEADER = "add a first row of headings, such as `Nom;Prénom;Courriel` or `Name,Email`"
_LEAVING = re.compile(r"(date (de )?)?(sortie|depart|radiation)( .*)?|sortie? (e )?le|(leaving|exit) date")
_NO_MARK = frozenset({"abs", "absent", "disp", "n not", "n rdu", "inap"})
"""What Pronote writes in place of a mark."""
_Entry = tuple[int, Person]


def read_students(
    path: Path | str, known: Iterable[Student] = (), warn: Callable[[Notice], None] = lambda notice: None
) -> list[Student]:
    """The students in the order of the file.

    An id comes from the name alone, except that namesakes after the first add their e-mail or number to it.
    Namesakes among the `known` students, those of sheets already made, keep their ids in any order.
    `warn` is given what the teacher should check.
    """
    path = Path(path)
    table = _class_table(path)
    entries = list(_entries(table))
    if not entries:
        raise InputError("the class list names nobody", path, fix="write one name a line")
    if len(entries) > MAX_STUDENTS:
        raise InputError(f"the class list has over {MAX_STUDENTS} students", path, fix="split it")
    bearers: dict[str, list[_Entry]] = defaultdict(list)
    for line, person in entries:
        _check_name(person, path, line)
        bearers[name_key(person.name)].append((line, person))
    earlier: dict[str, list[Student]] = defaultdict(list)
    for student in known:
        earlier[_listed_name(student, bearers)].append(student)
    ids: dict[int, str] = {}
    for name, namesakes in bearers.items():
        ids |= _ids(name, namesakes, earlier[name], path)
    for notice in (*_leavers(table, entries), *_lone_names(table, entries)):
        warn(notice)
    return [
        Student(id=ids[line], name=person.name, email=person.email or None, number=person.number or None)
        for line, person in entries
    ]


def _listed_name(student: Student, bearers: dict[str, list[_Entry]]) -> str:
    """A sheet made under a family name alone stays theirs once the list gives the first name too."""
    own, distinctions = (
        name_key(student.name),
        {(student.email or "").casefold(), student.number or ""} - {""},
    )
    if own not in bearers and distinctions:
        for name, namesakes in bearers.items():
            is_same = any(distinctions & {person.email.casefold(), person.number} for _, person in namesakes)
            if is_same and set(words(own)) < set(words(name)):
                return name
    return own


def _leavers(table: FileTable, entries: list[_Entry]) -> Iterator[Notice]:
    headings = table.header.cells if table.header else []
    column = next((place for place, text in enumerate(headings) if _LEAVING.fullmatch(folded(text))), None)
    if column is None:
        return
    cells = {row.line: row.cells[column] for row in table.rows}
    dates = Counter(cells[line] for line, _ in entries)
    # A date for everyone is the end of the year, for most of them.
    staying = "" if "" in dates or len(entries) == 1 else dates.most_common(1)[0][0]
    for line, person in entries:
        if cells[line] != staying and re.search(r"[1-9]", cells[line]):
            yield Notice("left-class", person.name, Origin(table.path, line), {"date": cells[line][:20]})


def _lone_names(table: FileTable, entries: list[_Entry]) -> Iterator[Notice]:
    """Family names with no first name, while some other column was not understood."""
    if table.header and 2 * sum(" " not in person.name for _, person in entries) > len(entries):
        columns = person_columns(table.header.cells, table.rows)
        lines = {line for line, _ in entries}
        has_other_words = any(
            re.fullmatch(r"[^\W\d_]{3}[^\d@]*", cell) and position not in columns.values()
            for row in table.rows
            if row.line in lines
            for position, cell in enumerate(row.cells)
        )
        if has_other_words:
            yield Notice("lone-names", origin=Origin(table.path), details={"example": entries[0][1].name})


def _class_table(path: Path) -> FileTable:
    tables = read_tables(path, lambda heading: field_of(heading) is not None)
    lists = [table for table in tables if table.header] or tables
    if len(lists) > 1:
        fix = "save the sheet of this class as a file of its own"
        raise InputError(f"{len(lists)} sheets of this workbook look like class lists", path, fix=fix)
    return _under_head_count(lists[0]) if lists else FileTable(path, None, [])


def _under_head_count(table: FileTable) -> FileTable:
    """Pronote's table of marks heads the names with their number, as `31 élèves`."""
    for position, row in enumerate([] if table.header else table.rows[:-1][:HEADER_WITHIN]):
        column = next((column for column, cell in enumerate(row.cells) if is_head_count(cell)), None)
        # After a title, the number heads nothing; after the means, it does.
        others = [cell for cell in row.cells if cell and not is_head_count(cell)]
        if column is not None and others and (column == 0 or any(map(is_summary, map(Person, others)))):
            rows = [Row(line, cells + [""] * (column + 2)) for line, cells in table.rows[position + 1 :]]
            return FileTable(table.path, Row(row.line, [""] * column + ["Élève", ""]), rows)
    return table


def _entries(table: FileTable) -> Iterator[_Entry]:
    if table.header is None:
        entries = _bare_entries(table)
    else:
        columns = person_columns(table.header.cells, table.rows)
        if not columns.keys() & {"full", "last", "first"}:
            raise InputError("no column holds the names", table.path, table.header.line, _ADD_A_HEADER)
        # Under a lone heading, a comma is part of the name: "Martin, Léa".
        alone = len(table.header.cells) == 1
        entries = [
            (row.line, _bare_person(row) if alone else person_in(row.cells, columns)) for row in table.rows
        ]
    comments = {row.line for row in table.rows if row.cells[0].startswith("# ")}
    in_summary = False
    for line, person in entries:
        # Max is a student, but not below the class's mean.
        in_summary = is_summary(person) or (in_summary and folded(person.name) in ("min", "max", "moy"))
        if (name_key(person.name) or person.email) and not in_summary and line not in comments:
            yield line, person


def _bare_entries(table: FileTable) -> list[_Entry]:
    for row in table.rows:
        if len(_name_cells(row)) > 2:
            raise InputError("cannot tell which columns hold the name", table.path, row.line, _ADD_A_HEADER)
    return [(row.line, _bare_person(row)) for row in table.rows]


def _name_cells(row: Row) -> list[str]:
    cells = [cell for cell in row.cells if re.search(r"[^\W\d_]", cell) and not is_email(cell)]
    return cells[:1] + [cell for cell in cells[1:] if folded(cell) not in _NO_MARK]


def _bare_person(row: Row) -> Person:
    name = re.sub(r"^(\d+ ?[.)]|[-*•]) ", "", " ".join(" ".join(_name_cells(row)).split()))
    email = next((cell for cell in row.cells if is_email(cell)), "")
    if (address := re.fullmatch(r"(.+) [<(]?([^ <>()]+)[>)]?", name)) and is_email(address[2]):
        name, email = address[1], address[2]
    return Person(name, email)


def _check_name(person: Person, path: Path, line: int) -> None:
    if not name_key(person.name):
        raise InputError(f"`{person}` has no name", path, line, "write the name, or remove the row")
    if len(person.name) > MAX_NAME_LENGTH:
        problem = f"a name of over {MAX_NAME_LENGTH} characters"
        raise InputError(problem, path, line, "check that this file is a class list")
    if re.search(r"[\x00-\x1f\ufffd]", person.name):
        fix = "type the name again, and save the file as UTF-8"
        raise InputError(f"a letter of `{person.name}` was lost in saving", path, line, fix)


def _distinction(email: str | None, number: str | None) -> str:
    return (email or "").casefold() or number_key(number or "")


def _ids(name: str, namesakes: list[_Entry], earlier: list[Student], path: Path) -> dict[int, str]:
    lines: dict[str, int] = {}
    for line, person in namesakes:
        distinction = _distinction(person.email, person.number)
        if distinction in lines:
            raise InputError(
                f"`{person.name}` is also on line {lines[distinction]}",
                path,
                line,
                "remove one row; give namesakes an e-mail or a number, or add an initial to one name",
            )
        lines[distinction] = line
    kept = {_distinction(student.email, student.number): student.id for student in earlier}
    ids = {line: kept[distinction] for distinction, line in lines.items() if distinction in kept}
    if len(namesakes) == len(earlier) == 1 and "~" not in earlier[0].id:
        return {namesakes[0][0]: earlier[0].id}
    for distinction, line in lines.items():
        if line not in ids:
            ids[line] = f"{name}~{distinction}" if name in ids.values() else name
    return ids
