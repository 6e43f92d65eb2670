from dataclasses import replace

from generator.document import Formula
from generator.sheets.results import Results
from generator.sheets.sources import Sheet
from tests.export.sample_handout import EXERCISE, HANDOUT, question


def plain(table):
    return [
        ["".join(span.text for span in cell) for cell in row] for row in (table.header, *table.rows) if row
    ]


def test_what_differs_is_tabulated_and_the_rest_is_given_once():
    results = Results(Sheet(()))
    for name, ratio, speed in (("Alpha", "a", "12"), ("Bravo", "b", "34"), ("Charlie", "a", "56")):
        questions = (
            question("expression", "", Formula(("c=2R",))),
            question("expression", "", Formula(("r", f"={ratio}"))),
            question("number", "", Formula(("v", rf"\approx {speed}"))),
        )
        exercises = (replace(EXERCISE, questions=questions),)
        results.add(replace(HANDOUT, student=name, code=name[0], exercises=exercises))
    report = results.report()
    assert plain(report.overview[0]) == [
        ["Étudiant", "Sujet", "1.2", "1.3"],
        ["Alpha", "A", "(1)", "12"],
        ["Bravo", "B", "(2)", "34"],
        ["Charlie", "C", "(1)", "56"],
    ]
    [(_, [shared])] = report.sections
    assert [(label, result[-1]) for label, result in plain(shared)] == [
        ("1.1", "R"),
        ("1.2\u00a0(1)", "a"),
        ("1.2\u00a0(2)", "b"),
    ]
