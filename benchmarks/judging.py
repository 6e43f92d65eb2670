"""Time to judge one typed formula, against `sympy.simplify(a - b) == 0` with its cache cleared.

`python benchmarks/judging.py`. The rows are the kinematics ones of tests/data/pairs.jsonl: those with ranges.
"""

import json
import statistics
import time
from collections.abc import Callable
from pathlib import Path

import sympy
from sympy.core.cache import clear_cache

from grader.judging.bare import compare
from grader.judging.bare.expectation import expectation
from grader.judging.sampling.evaluation import Values
from grader.judging.sampling.prover import Symbols
from manivelle_base.notation import Vocabulary, read

PAIRS = Path(__file__).parent.parent / "tests" / "data" / "pairs.jsonl"
ROUNDS = 3
REPEATS = 30


def seconds(work: Callable[[], object], prepare: Callable[[], object] = lambda: None) -> float:
    prepare()
    start = time.process_time()
    work()
    return time.process_time() - start


def measure(row: dict) -> tuple[float, float, float]:
    """Sympy; the grader when it has met the expected formula; the grader when it has not."""
    values = Values(Symbols(), sympy.Symbol, {})
    a, b = (values.of(read(row[side], Vocabulary(row["ranges"]))) for side in ("expected", "answer"))

    def judge() -> None:
        assert (compare(row["expected"], row["answer"], row["ranges"]).status == "correct") == row["accept"]

    slow, known, new = [], [], []
    for _ in range(ROUNDS):
        slow.append(seconds(lambda: sympy.simplify(a - b) == 0, clear_cache))
        new += [seconds(judge, expectation.cache_clear) for _ in range(REPEATS)]
        known += [seconds(judge) for _ in range(REPEATS)]
    return statistics.median(slow), statistics.median(known), statistics.median(new)


def main() -> None:
    rows = [json.loads(line) for line in PAIRS.read_text(encoding="utf-8").splitlines()]
    times = [measure(row) for row in rows if "ranges" in row]
    slow, known, new = (statistics.median(column) for column in zip(*times, strict=True))
    print(f"{len(times)} pairs, median processor time; no verdict is cached")
    print(f"sympy.simplify                   {slow * 1e3:8.2f} ms")
    for place, (label, fast) in enumerate(
        (("answer read and judged", known), ("expected formula read too", new)), 1
    ):
        ratio = statistics.median(row[0] / row[place] for row in times)
        print(
            f"{label:32} {fast * 1e3:8.2f} ms  {slow / fast:4.0f} times faster (median of ratios {ratio:.0f})"
        )


if __name__ == "__main__":
    main()
