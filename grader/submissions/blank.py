"""The answer file to fill in: one row per copy, one column per question."""

from pathlib import Path

from grader.key import Key
from grader.submissions.people import field_of
from grader.submissions.questions import asked_in, label_order
from manivelle_base.errors import InputError
from manivelle_base.files.atomic import write_together
from manivelle_base.files.table_output import Workbook, excel_csv
from manivelle_base.files.tables import read_tables
from manivelle_base.wording import say


def write_blank_answers(key: Key, folder: Path) -> list[Path]:
    """Writes answers.csv and answers.xlsx, except one that has been filled in, and returns those written."""
    labels = sorted(
        {asked.label for copy in key.copies for asked in asked_in(copy.variants, key)}, key=label_order
    )
    # The Q keeps a spreadsheet from reading 1.10 as a number or a date.
    rows = [[say(key.language, "marks.student"), "Code", *(f"Q{label}" for label in labels)]]
    rows += [
        [copy.student.name if copy.student else "", copy.code, *[""] * len(labels)] for copy in key.copies
    ]
    book = Workbook(len(rows))
    book.add_sheet(say(key.language, "marks.answers"), rows, [28, 10, *[26] * len(labels)], for_typing=True)
    contents: dict[str, str | bytes] = {
        "answers.csv": excel_csv(rows, key.language),
        "answers.xlsx": book.content(),
    }
    files = [
        (folder / name, content) for name, content in contents.items() if not _is_filled(folder / name, key)
    ]
    write_together(files)
    return [path for path, _ in files]


def _is_filled(path: Path, key: Key) -> bool:
    if not path.exists():
        return False
    try:
        tables = read_tables(path, lambda heading: field_of(heading) is not None)
    except InputError:
        return True
    anonymous = not any(copy.student for copy in key.copies)
    return any(
        table.header is None or any(row.cells[2:]) or (anonymous and row.cells[0])
        for table in tables
        for row in table.rows
    )
