"""Judges answers to the questions of an exercise, with no sheet."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant
from grader.judging import Judge
from grader.key import Variant
from grader.verdict import Verdict
from manivelle.jobs.arguments import check_language
from manivelle.jobs.batch import Row, judged_rows, table_of, text_of
from manivelle_base.errors import InputError
from manivelle_base.wording import Language


def check(
    exercise: str | Path,
    question: str,
    answer: str,
    *,
    seed: int = 0,
    pins: Mapping[str, str | float] | None = None,
    language: Language = "fr",
    prove: bool = False,
) -> Verdict:
    """`exercise` is a bank id or a file. `pins` sets some data, as `{"R": "40 mm"}`; `seed` the rest."""
    check_language(language)
    typed = {name: str(value) for name, value in (pins or {}).items()}
    return _Checker(seed, language, prove).check(str(exercise), question, answer, typed)


def check_batch(path: Path, seed: int, language: Language, prove: bool) -> Iterator[Verdict | InputError]:
    checker = _Checker(seed, language, prove)

    def judge(row: Row) -> Verdict:
        table = table_of(row, "set")
        pins = {name: text_of(table, name) for name in table}
        return checker.check(text_of(row, "exercise"), text_of(row, "question"), text_of(row, "answer"), pins)

    return judged_rows(path, judge)


class _Checker:
    """Reads each exercise once, and draws once for each set of pins."""

    def __init__(self, seed: int, language: Language, prove: bool) -> None:
        self.seed = seed
        self.language: Language = language
        self.prove = prove
        self.judges: dict[tuple[str, str], Judge] = {}
        self.read = lru_cache(maxsize=None)(lambda name: read_exercise(find_exercise(name)))
        self.drawn = lru_cache(maxsize=1024)(self.draw)

    def draw(self, exercise: str, pins: tuple[tuple[str, str], ...]) -> tuple[Judge, Variant]:
        drawn = draw_variant(self.read(exercise), self.seed, "", self.language, dict(pins))
        place = (exercise, drawn.variant.problem)
        if place not in self.judges:
            self.judges[place] = Judge(drawn.problem, language=self.language)
        return self.judges[place], drawn.variant

    def check(self, exercise: str, question: str, answer: str, pins: Mapping[str, str]) -> Verdict:
        judge, variant = self.drawn(exercise, tuple(sorted(pins.items())))
        return judge.judge(question, answer, variant, prove=self.prove, told=pins)
