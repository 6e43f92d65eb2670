"""Wrong formulas that a student could have found, each checked by the grader."""

import random
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import combinations, combinations_with_replacement, islice

import numpy as np

from generator.export.moodle.symbols import typable_scalars, typable_vectors
from grader import tree
from grader.judging import Judge
from grader.judging.agreement import agreement
from grader.judging.answers import equations_of
from grader.judging.equations import EquationQuestion
from grader.judging.findings import Flaw
from grader.judging.homogeneity import dimension_of
from grader.judging.mistakes import mutants
from grader.judging.restrictions import check_base
from grader.judging.states import residual
from grader.key import Question, Variant
from grader.notation import read, to_plain
from grader.notation.walking import children

WANTED = 3
# A long formula has hundreds of mutants; the likeliest come first.
MOST_TRIED = 60
_LONGEST_GUESS = 3


@dataclass(frozen=True)
class Mistake:
    formula: tree.Statement
    message: str
    diagnosis: str | None


class Mistakes:
    """The typical wrong answers to one question. They do not depend on the variant, which only seeds the draw."""

    def __init__(self, question: Question, variant: Variant, judge: Judge) -> None:
        self.question = question
        self.variant = variant
        self.judge = judge
        self.mechanism = judge.mechanism(question.id)
        self.reference = read(question.reference, self.mechanism.vocabulary)
        self._draw = random.Random(f"{variant.code} {question.id}")

    def likeliest(self, count: int) -> list[Mistake]:
        """One of each diagnosis before a second of any."""
        found = list(self._wrong(self._mutated(self.reference)))
        ranks = [
            sum(other.diagnosis == item.diagnosis for other in found[:at]) for at, item in enumerate(found)
        ]
        order = sorted(
            range(len(found)), key=lambda at: (not self._homogeneous(found[at].formula), ranks[at])
        )
        return self._different((found[at] for at in order), count)

    def distractors(self) -> list[Mistake]:
        """Mistake A, mistake B, and both at once where that exists.

        Were each one slip away from the right answer, that would be the choice most like all the others.
        """
        singles = self.likeliest(2 * WANTED)
        pairs = list(combinations(singles, 2))
        self._draw.shuffle(pairs)
        pairs.sort(key=lambda pair: not all(self._homogeneous(item.formula) for item in pair))
        for first, second in pairs:
            after_second = set(self._mutated(second.formula))
            both = self._wrong(formula for formula in self._mutated(first.formula) if formula in after_second)
            if len(square := self._different((first, second, *both), WANTED)) == WANTED:
                return square
        guesses = self._wrong(self._guesses()) if len(singles) < WANTED else ()
        return self._different((*singles, *islice(guesses, MOST_TRIED)), WANTED)

    def same(self, first: tree.Statement, second: tree.Statement) -> bool:
        """Whether two wrong answers say the same thing."""
        with np.errstate(all="ignore"):
            if equations := equations_of(first):
                others = [residual(equation) for equation in equations_of(second)]
                proportional = self._equations.equivalence.proportional
                return all(any(proportional(residual(own), other) for other in others) for own in equations)
            estimate, turn = self.mechanism.estimate, self.question.angle
            return all(
                agreement(estimate(own), estimate(other), self.mechanism, turn) != "different"
                for own, other in zip(formulas_of(first), formulas_of(second), strict=True)
            )

    @cached_property
    def _equations(self) -> EquationQuestion:
        return EquationQuestion(self.question, self.mechanism, self.judge.credits)

    def _mutated(self, formula: tree.Statement) -> Iterator[tree.Statement]:
        return (mutant.tree for mutant in islice(mutants(formula, self.mechanism.bases), MOST_TRIED))

    def _wrong(self, formulas: Iterable[tree.Statement]) -> Iterator[Mistake]:
        for formula in formulas:
            verdict = self.judge.judge(self.question.id, to_plain(formula), self.variant)
            refused = verdict.status in ("incorrect", "partial")
            if refused and verdict.diagnosis not in ("forbidden-symbol", "shape") and self._false(formula):
                yield Mistake(formula, verdict.message, verdict.diagnosis)

    def _false(self, formula: tree.Statement) -> bool:
        """A true statement that the grader refuses for its form would be an unfair choice."""
        if equations := equations_of(formula):
            with np.errstate(all="ignore"):
                return any(map(self._equations.fault, equations))
        try:
            check_base(formula, self.question, self.mechanism)
        except Flaw:
            return False
        return not self.same(formula, self.reference)

    def _different(self, mistakes: Iterable[Mistake], count: int) -> list[Mistake]:
        kept: list[Mistake] = []
        for mistake in mistakes:
            if len(kept) < count and not any(self.same(mistake.formula, other.formula) for other in kept):
                kept.append(mistake)
        return kept

    def _homogeneous(self, formula: tree.Statement) -> bool:
        """A choice that dimensions alone rule out is a last resort."""
        symbols = self.mechanism.symbols
        try:
            found = [dimension_of(part, symbols) for part in formulas_of(formula)]
            expected = [dimension_of(part, symbols) for part in formulas_of(self.reference)]
        except Flaw:
            return False
        return found == expected or bool(equations_of(formula))

    def _guesses(self) -> list[tree.Statement]:
        """Simple terms of the right dimension, for an answer such as 0 that no slip alters."""
        scalars = list(self._monomials(self.question.dimension))
        guesses: list[tree.Statement] = []
        match self.reference:
            case tree.Twist(_, _, point):
                zero = tree.Number(Fraction(0))
                guesses += [
                    tree.Twist(item, zero, point) for item in self._along(self._monomials((0, 0, -1)))
                ]
            case _ if self.question.kind == "vector":
                guesses += self._along(scalars)
            case _ if self.question.kind == "expression":
                guesses += [_product(factors) for factors in scalars]
        self._draw.shuffle(guesses)
        return guesses

    def _along(self, monomials: Iterable[tuple[tree.Node, ...]]) -> list[tree.Node]:
        vectors = typable_vectors(self.question, self.mechanism)
        return [_product((*factors, tree.Vector(name))) for factors in monomials for name in vectors]

    def _monomials(self, dimension: tuple[int, int, int] | None) -> Iterator[tuple[tree.Node, ...]]:
        symbols = {
            name: self.mechanism.symbols[name] for name in typable_scalars(self.question, self.mechanism)
        }
        if not dimension or not any(dimension):
            yield ()
            angles = [tree.Scalar(name) for name, symbol in symbols.items() if symbol.angle]
            yield from ((tree.Call(function, (angle,)),) for angle in angles for function in ("sin", "cos"))
            return
        names = [name for name, symbol in symbols.items() if any(symbol.dimension)]
        names.sort(key=lambda name: (symbols[name].nature == "variable", -symbols[name].dimension[2]))
        for length in range(1, _LONGEST_GUESS + 1):
            for chosen in combinations_with_replacement(names, length):
                if (
                    tuple(map(sum, zip(*(symbols[name].dimension for name in chosen), strict=True)))
                    == dimension
                ):
                    yield tuple(_raised(name, chosen.count(name)) for name in dict.fromkeys(chosen))


def formulas_of(statement: tree.Statement) -> tuple[tree.Node, ...]:
    """A twist's two vectors, the residual of each equation, or the formula itself."""
    if isinstance(statement, tree.Equation | tree.System):
        return tuple(map(residual, equations_of(statement)))
    return children(statement) if isinstance(statement, tree.Twist) else (statement,)


def _raised(name: str, power: int) -> tree.Node:
    return tree.Scalar(name) if power == 1 else tree.Power(tree.Scalar(name), tree.Number(Fraction(power)))


def _product(factors: tuple[tree.Node, ...]) -> tree.Node:
    if len(factors) > 1:
        return tree.Product(factors)
    return factors[0] if factors else tree.Number(Fraction(1))
