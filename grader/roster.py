"""Class lists: from Moodle, from Pronote, from a spreadsheet, or one name a line."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from grader.errors import InputError
from grader.files.cells import Row
from grader.files.tables import Table, read_tables
from grader.key import Student
from grader.people import (
    Person,
    field_of,
    is_email,
    is_summary,
    name_key,
    number_key,
    person_columns,
    person_in,
)

MAX_STUDENTS = 10_000
MAX_NAME_LENGTH = 200

_ADD_A_HEADER = "add a first row of headings, such as `Nom;Prénom;Courriel` or `Name,Email`"
_Entry = tuple[int, Person]


def read_students(path: Path | str, known: Iterable[Student] = ()) -> list[Student]:
    """The students in the order of the file.

    An id comes from the name alone, except that namesakes after the first add their e-mail or number to it.
    Namesakes among the `known` students, those of sheets already made, keep their ids in any order.
    """
    path = Path(path)
    entries = list(_entries(_class_table(path)))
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
        earlier[name_key(student.name)].append(student)
    ids: dict[int, str] = {}
    for name, namesakes in bearers.items():
        ids |= _ids(name, namesakes, earlier[name], path)
    return [
        Student(id=ids[line], name=person.name, email=person.email or None, number=person.number or None)
        for line, person in entries
    ]


def _class_table(path: Path) -> Table:
    tables = read_tables(path, lambda heading: field_of(heading) is not None)
    lists = [table for table in tables if table.header] or tables
    if len(lists) > 1:
        fix = "save the sheet of this class as a file of its own"
        raise InputError(f"{len(lists)} sheets of this workbook look like class lists", path, fix=fix)
    return lists[0] if lists else Table(path, None, [])


def _entries(table: Table) -> Iterator[_Entry]:
    if table.header is None:
        entries = _bare_entries(table)
    else:
        columns = person_columns(table.header.cells)
        if not columns.keys() & {"full", "last", "first"}:
            raise InputError("no column holds the names", table.path, table.header.line, _ADD_A_HEADER)
        # Under a lone heading, a comma is part of the name: "Martin, Léa".
        alone = len(table.header.cells) == 1
        entries = [
            (row.line, _bare_person(row) if alone else person_in(row.cells, columns)) for row in table.rows
        ]
    for line, person in entries:
        if (
            (name_key(person.name) or person.email)
            and not is_summary(person)
            and not person.name.startswith("# ")
        ):
            yield line, person


def _bare_entries(table: Table) -> list[_Entry]:
    for row in table.rows:
        if len(_name_cells(row)) > 2:
            raise InputError("cannot tell which columns hold the name", table.path, row.line, _ADD_A_HEADER)
    return [(row.line, _bare_person(row)) for row in table.rows]


def _name_cells(row: Row) -> list[str]:
    return [cell for cell in row.cells if re.search(r"[^\W\d_]", cell) and not is_email(cell)]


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
    for distinction, line in lines.items():
        if line not in ids:
            ids[line] = f"{name}~{distinction}" if name in ids.values() else name
    return ids
