"""What a solution boxes, typed as it is printed, gets full marks; and the sheet lists what it uses."""

from pathlib import Path

import pytest

from generator.document import Formula
from generator.exercises.file.catalogue import bank_entries
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant
from grader.judging import Judge
from grader.kinds import KINDS
from manivelle_base.notation.walking import scalars_of

OWN_FILES = sorted((Path(__file__).parents[1] / "data" / "symbols").glob("*.yaml"))


def as_printed(box):
    if isinstance(box, Formula):
        return " ".join(box.pieces)
    return "".join(f"${span.text}$" if span.style == "math" else span.text for span in box.text)


@pytest.mark.parametrize("language", ["fr", "en"])
@pytest.mark.parametrize(
    "path", [*(entry.path for entry in bank_entries()), *OWN_FILES], ids=lambda p: p.stem
)
def test_every_box_gets_full_marks(path, language):
    exercise, faults = read_exercise(path), []
    for structure in exercise.structures:
        drawn = draw_variant(exercise, 0, "", language, structure.choices)
        judge = Judge(drawn.problem, language=language)
        for question, shown in zip(drawn.problem.questions, drawn.questions, strict=True):
            typed = as_printed(shown.result)
            verdict = judge.judge(question.id, typed, drawn.variant)
            if (verdict.status, verdict.score) != ("correct", 1):
                faults.append((question.id, typed, verdict.message))
            elif KINDS[question.kind].formula:
                latex, listed = judge.mechanism(question.id).names, {span.text for span in shown.hint}
                used = scalars_of(judge.kind(question.id).read(typed.removeprefix(question.latex)).value)
                faults += [(question.id, "not in the hint", n) for n in used if latex[n] not in listed]
    assert not faults
