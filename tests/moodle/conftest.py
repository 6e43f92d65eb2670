from dataclasses import replace
from functools import cache

import pytest

from generator.export.moodle import Statement, export_bank
from generator.sheets.sources import resolve_sources
from grader.key import Credits


@cache
def _drawn(source, language):
    [drawn] = resolve_sources([source]).choices[0].draw(1, ["#1"], language)
    return Statement(drawn.problem, drawn.variant, drawn.document, drawn.problem.exercise)


@pytest.fixture(scope="session")
def statement():
    """A variant of a bank exercise, cut down to some questions, each changed by `changes`."""

    def make(*questions, source="bielle-manivelle", language="fr", **changes):
        whole = _drawn(source, language)
        kept = tuple(
            question.model_copy(update=changes)
            for question in whole.problem.questions
            if question.id in questions or not questions
        )
        return replace(whole, problem=whole.problem.model_copy(update={"questions": kept}))

    return make


@pytest.fixture(scope="session")
def export():
    return lambda statement, export_type, language="fr": export_bank(
        [statement], export_type, language, Credits()
    )
