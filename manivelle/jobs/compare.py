"""Compares formulas that belong to no exercise."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from grader.judging import bare
from grader.verdict import Verdict
from manivelle.jobs.arguments import check_language
from manivelle.jobs.batch import Row, judged_rows, table_of, text_of
from manivelle_base.errors import InputError
from manivelle_base.notation import Unreadable
from manivelle_base.units import read_quantity
from manivelle_base.wording import Language


def compare(
    expected: str,
    answer: str,
    *,
    ranges: Mapping[str, tuple[float, float]] | None = None,
    language: Language = "fr",
    prove: bool = False,
) -> Verdict:
    """Symbols take their range, else both signs, wherever `expected` is real."""
    check_language(language)
    return bare.compare(expected, answer, ranges, language, prove)


def compare_batch(path: Path, language: Language, prove: bool) -> Iterator[Verdict | InputError]:
    def judge(row: Row) -> Verdict:
        ranges = {name: bounds(name, pair) for name, pair in table_of(row, "ranges").items()}
        return compare(
            text_of(row, "expected"), text_of(row, "answer"), ranges=ranges, language=language, prove=prove
        )

    return judged_rows(path, judge)


def bounds(name: str, pair: object) -> tuple[float, float]:
    """Each end is typed as an answer would be: `1,5`, `-pi`, `90 deg`."""
    if isinstance(pair, list) and len(pair) == 2 and all(isinstance(end, str) for end in pair):
        with suppress(Unreadable):
            return _number(pair[0]), _number(pair[1])
    raise InputError(f"the range of {name} is not two numbers", fix=f"write {name}=1:5, or [1, 5] in a batch")


@lru_cache(maxsize=1024)
def _number(text: str) -> float:
    return read_quantity(text)[0]
