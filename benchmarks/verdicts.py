"""Judges rewritten and mutated answers to every formula question of the bank, against a second opinion.

`python -m benchmarks.verdicts [COUNT [EXERCISE...]]`; exits 1 on a wrong verdict.
"""

import math
import random
import sys
import time
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice, zip_longest
from typing import NamedTuple

from benchmarks.oracle import Oracle
from benchmarks.rewriting import Rewriter
from generator.exercises.file.catalogue import bank_entries, find_exercise
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant
from grader.judging import Judge
from grader.key import Problem, Question, Variant
from manivelle_base.errors import InputError
from manivelle_base.notation import to_latex, to_plain, to_unicode
from manivelle_base.notation.tree import Equation, Statement, System, Twist

COUNT = 100_000
REWRITTEN_KINDS = ("expression", "vector", "twist", "torsor", "equation", "system")
PRINTERS = (to_plain, to_unicode, to_latex)
_PATIENCE = 200
"""Repeats in a row after which a question is taken to have no new answer."""


class Case(NamedTuple):
    question: Question
    text: str
    right: bool


def drawn(exercise: str, seed: int = 0) -> tuple[Problem, Variant]:
    variant = draw_variant(read_exercise(find_exercise(exercise)), seed, "", "fr")
    return variant.problem, variant.variant


def truth(
    answer: Statement, reference: Statement, question: Question, oracle: Oracle, everywhere: bool
) -> bool:
    """For equations, whether they all hold: enough to call a mutant wrong, not to call it right."""
    if isinstance(answer, System):
        return all(truth(equation, reference, question, oracle, everywhere) for equation in answer.equations)
    if isinstance(answer, Equation):
        return oracle.equal(answer.left, answer.right, everywhere=everywhere)
    if isinstance(answer, Twist):
        velocity = oracle.velocity(answer, reference.point)
        pairs = ((answer.rotation, reference.rotation), (velocity, reference.velocity))
        return all(oracle.equal(*pair, everywhere=everywhere) for pair in pairs)
    return oracle.equal(answer, reference, question.angle, everywhere)


def cases(question: Question, oracle: Oracle, seed: str) -> Iterator[Case]:
    """The reference in each spelling, then distinct rewritings and mutants, until there are no more."""
    reference, source = oracle.read(question.reference), random.Random(seed)
    rewriter = Rewriter(question, oracle, source)
    yield from (Case(question, show(reference), True) for show in PRINTERS)
    seen = {show(reference) for show in PRINTERS}
    repeats = 0
    while repeats < _PATIENCE:
        repeats += 1
        mutant = source.random() < 0.5
        answer = rewriter.rewritten(reference) if not mutant or source.random() < 0.7 else reference
        answer = rewriter.mutated(answer) if mutant else answer
        text = source.choice(PRINTERS)(answer)
        if text in seen or len(text) > 4000:
            continue
        # A mutant may differ on part of the range only, as with an absolute value.
        right = truth(answer, reference, question, oracle, everywhere=mutant)
        if not (mutant or right):
            raise ArithmeticError(f"{question.id}: the oracle refuses a valid rewriting, {text}")
        if not (mutant and right and rewriter.equational):
            seen.add(text)
            repeats = 0
            yield Case(question, text, right)


def cases_of(problem: Problem, each: int | None = None, seed: int = 0) -> Iterator[Case]:
    """One case of each formula question in turn."""
    oracles = {name: Oracle(situation) for name, situation in problem.situations.items()}
    streams = [
        islice(cases(question, oracles[question.situation], f"{seed} {question.id}"), each)
        for question in problem.questions
        if question.kind in REWRITTEN_KINDS
    ]
    return filter(None, chain.from_iterable(zip_longest(*streams)))


def judge_exercise(exercise: str, count: int) -> Counter[str]:
    """A question with few distinct answers leaves its share to the others."""
    problem, variant = drawn(exercise)
    judge, tally = Judge(problem, language="en"), Counter[str]()
    for question, text, right in islice(cases_of(problem), count):
        verdict = judge.judge(question.id, text, variant)
        tally.update(["answers", "right" if right else "wrong", question.kind])
        if (verdict.status == "correct") != right:
            tally["wrong verdicts"] += 1
            print(f"{exercise} {question.id}: {text}\n  right: {right}; {verdict.message}", flush=True)
    return tally


def main(count: int, exercises: list[str]) -> int:
    start, tally = time.process_time(), Counter[str]()
    for done, exercise in enumerate(exercises):
        try:
            tally += judge_exercise(exercise, math.ceil((count - tally["answers"]) / (len(exercises) - done)))
        except (InputError, ArithmeticError) as error:
            tally["exercises in error"] += 1
            print(error)
        print(f"{exercise}: {tally['answers']} answers so far", flush=True)
    print(", ".join(f"{name}: {number}" for name, number in tally.most_common()))
    print(f"{tally['wrong verdicts']} wrong verdicts, {time.process_time() - start:.0f} s of processor time")
    return int(tally["wrong verdicts"] + tally["exercises in error"] > 0)


if __name__ == "__main__":
    wanted = int(sys.argv[1]) if sys.argv[1:] else COUNT
    sys.exit(main(wanted, sys.argv[2:] or [entry.id for entry in bank_entries()]))
