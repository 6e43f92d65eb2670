"""Everyone's final results on a few pages, for marking by hand."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from generator.document import Block, Formula, Handout, Paragraph, Report, Span, Table, Text
from generator.export.maths import read_maths, right_hand_side, split, to_latex
from generator.export.typography import Verbatim
from generator.sheets.sources import Sheet
from manivelle_base.wording import say

COLUMNS_IN_A_TABLE = 6


@dataclass
class _Column:
    """One question's result, by the code of each copy that has the question."""

    results: dict[str, Formula | Paragraph] = field(default_factory=dict)
    is_short: bool = True
    """It fits in a cell. Otherwise the cell holds the number of one of its forms."""

    def forms(self) -> dict[Formula | Paragraph, str]:
        return {form: f"({number})" for number, form in enumerate(dict.fromkeys(self.results.values()), 1)}

    def cells(self) -> dict[str, Text]:
        forms = self.forms()
        return {
            code: _short(form) if self.is_short else (Span(forms[form]),)
            for code, form in self.results.items()
        }


class Results:
    """Gathers handouts one at a time, and keeps only their results."""

    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._names: dict[str, str] = {}
        self._titles: dict[int, Text] = {}
        self._columns: dict[int, dict[str, _Column]] = {}

    def add(self, handout: Handout) -> None:
        self._names[handout.code] = handout.student
        for number, exercise in enumerate(handout.exercises, 1):
            self._titles.setdefault(number, exercise.title)
            for index, question in enumerate(exercise.questions, 1):
                column = self._columns.setdefault(number, {}).setdefault(f"{number}.{index}", _Column())
                column.results[handout.code] = question.result
                column.is_short &= question.kind in ("number", "choice")

    def report(self) -> Report:
        sheet = self._sheet
        columns = {label: column for exercise in self._columns.values() for label, column in exercise.items()}
        labels = [label for label, column in columns.items() if len(column.forms()) > 1]
        overview: list[Block] = [
            self._table({label: columns[label].cells() for label in batch}) for batch in _batches(labels)
        ]
        if any(not columns[label].is_short for label in labels):
            overview.append(Paragraph((Span(say(sheet.language, "sheet.results_forms")),)))
        sections = tuple(
            (title, (Table((), tuple(_shared_rows(self._columns.get(number, {})))),))
            for number, title in self._titles.items()
        )
        title = say(sheet.language, "sheet.results_title", title=sheet.title)
        return Report(sheet.language, sheet.course, title, tuple(overview), sections)

    def _table(self, cells: dict[str, dict[str, Text]]) -> Table:
        headings = [say(self._sheet.language, f"sheet.results_{name}") for name in ("student", "code")]
        header = tuple((Span(heading, "strong"),) for heading in (*headings, *cells))
        rows = [
            ((Verbatim(name),), (Span(code),), *(column.get(code, ()) for column in cells.values()))
            for code, name in self._names.items()
        ]
        first = 0 if any(self._names.values()) else 1
        return Table(header[first:], tuple(row[first:] for row in rows))


def _batches(labels: list[str]) -> list[list[str]]:
    """The columns of as few tables as will do, shared evenly."""
    total = len(labels)
    count = math.ceil(total / COLUMNS_IN_A_TABLE)
    return [labels[total * index // count : total * (index + 1) // count] for index in range(count)]


def _shared_rows(columns: dict[str, _Column]) -> Iterator[tuple[Text, Text]]:
    for label, column in columns.items():
        forms = column.forms()
        if len(forms) == 1 or not column.is_short:
            for form, number in forms.items():
                yield (Span(label if len(forms) == 1 else f"{label}\u00a0{number}", "strong"),), _whole(form)


def _whole(result: Formula | Paragraph) -> Text:
    if isinstance(result, Paragraph):
        return result.text
    pieces = (Span(f"\\displaystyle {to_latex(piece)}", "math") for piece in split(result.pieces))
    # A line may break at a blank.
    return tuple(span for piece in pieces for span in (Span(" "), piece))[1:]


def _short(result: Formula | Paragraph) -> Text:
    if isinstance(result, Paragraph):
        return result.text
    return (Span(to_latex(right_hand_side(read_maths(" ".join(result.pieces)))), "math"),)
