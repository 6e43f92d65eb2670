"""Judges model-labelled answers that were written blind, with their verdicts fixed before any was run."""

import json
from collections import Counter
from functools import cache
from pathlib import Path

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant
from grader.judging import Judge
from grader.key import Variant

ANSWERS = Path(__file__).with_name("blind-answers.jsonl")
SEED, OWNER = 3, "#1"
"""The answers are to the sheet of `manivelle sheet ... --variants 1 --seed 3`."""


@cache
def drawn(exercise: str) -> tuple[Judge, Variant]:
    found = draw_variant(read_exercise(find_exercise(exercise)), SEED, OWNER, "fr", {})
    return Judge(found.problem, language="en"), found.variant


def main() -> None:
    total: Counter[bool] = Counter()
    missed: Counter[bool] = Counter()
    for row in map(json.loads, ANSWERS.read_text(encoding="utf-8").splitlines()):
        judge, variant = drawn(row["exercise"])
        verdict = judge.judge(row["question"], row["answer"], variant)
        total[row["accept"]] += 1
        if (verdict.status == "correct") != row["accept"]:
            missed[row["accept"]] += 1
            print(f"{verdict.status}: {row['exercise']}, {row['question']}: {row['answer']!r}")
    print(f"Wrong answers credited: {missed[False]} of {total[False]}")
    print(f"Right answers refused: {missed[True]} of {total[True]}")


if __name__ == "__main__":
    main()
