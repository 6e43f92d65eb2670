"""Everyone's final results on a few pages, for marking by hand."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from generator.document import Block, Formula, Handout, Paragraph, Span, Table, Text
from generator.export.layout import Report
from generator.export.maths import read_maths, right_hand_side, split, to_latex
from generator.export.typography import Verbatim
from generator.sheets.sources import Sheet
from grader.wording import Language, say

COLUMNS_IN_A_TABLE = 5


@dataclass
class _Column:
    """One question's result, by the code of each copy that has the question."""

    results: dict[str, Formula | Paragraph] = field(default_factory=dict)
    is_short: bool = True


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
        sections = tuple(
            (title, tuple(self._section(self._columns.get(number, {}), sheet.language)))
            for number, title in self._titles.items()
        )
        title = say(sheet.language, "sheet.results_title", title=sheet.title)
        return Report(sheet.language, sheet.course, title, sections)

    def _section(self, columns: dict[str, _Column], language: Language) -> Iterator[Block]:
        cells: dict[str, dict[str, Text]] = {}
        rows: list[tuple[Text, ...]] = []
        for label, column in columns.items():
            forms = list(dict.fromkeys(column.results.values()))
            if len(forms) == 1:
                rows.append(((Span(label, "strong"),), _whole(forms[0])))
            elif column.is_short:
                cells[label] = {code: _short(result) for code, result in column.results.items()}
            else:
                tags = {form: f"({number})" for number, form in enumerate(forms, 1)}
                cells[label] = {code: (Span(tags[result]),) for code, result in column.results.items()}
                rows += [((Span(f"{label}\u00a0{tags[form]}", "strong"),), _whole(form)) for form in forms]
        if rows:
            yield Table((), tuple(rows))
        if any(not columns[label].is_short for label in cells):
            yield Paragraph((Span(say(language, "sheet.results_forms")),))
        labels = list(cells)
        for start in range(0, len(labels), COLUMNS_IN_A_TABLE):
            yield self._table({label: cells[label] for label in labels[start : start + COLUMNS_IN_A_TABLE]})

    def _table(self, cells: dict[str, dict[str, Text]]) -> Table:
        headings = [say(self._sheet.language, f"sheet.results_{name}") for name in ("student", "code")]
        header = tuple((Span(heading, "strong"),) for heading in (*headings, *cells))
        rows = [
            ((Verbatim(name),), (Span(code),), *(column.get(code, ()) for column in cells.values()))
            for code, name in self._names.items()
        ]
        first = 0 if any(self._names.values()) else 1
        return Table(header[first:], tuple(row[first:] for row in rows))


def _whole(result: Formula | Paragraph) -> Text:
    if isinstance(result, Paragraph):
        return result.text
    return tuple(Span(f"\\displaystyle {to_latex(piece)}", "math") for piece in split(result.pieces))


def _short(result: Formula | Paragraph) -> Text:
    if isinstance(result, Paragraph):
        return result.text
    return (Span(to_latex(right_hand_side(read_maths(" ".join(result.pieces)))), "math"),)
