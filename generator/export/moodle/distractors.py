"""Wrong formulas that a student could have found, each checked by the grader."""

import random
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, cached_property, lru_cache
from itertools import chain, combinations, combinations_with_replacement, islice

import numpy as np

from grader.judging import Judge
from grader.judging.equations import EquationQuestion
from grader.judging.findings import RIGHT, Flaw
from grader.judging.homogeneity import dimension_of
from grader.judging.inequalities import InequalityQuestion, Region
from grader.judging.mistakes import Mutant, mutants
from grader.judging.restrictions import check_base
from grader.judging.sampling.agreement import agreement
from grader.judging.typical import wrong_formulas
from grader.key import Question, Variant
from grader.kinds import KINDS, RESULTANTS
from manivelle_base.notation import read_stored, to_plain, tree
from manivelle_base.notation.walking import children, descendants, equations_of, margins_of, residual

WANTED = 3
# A long formula has hundreds of mutants; the likeliest come first.
MOST_TRIED = 60
_DRAWN_AMONG = 5
"""A variant's wrong choices come from this many of the likeliest mistakes."""
_LONGEST_GUESS = 3
"""In factors."""
_TELLTALES = (tree.Number, tree.Quotient)
_REMEMBERED_QUESTIONS = 256
# A formula is judged on the states of the problem, whatever the variant.
_ANY_VARIANT = Variant(problem="", code="", data={})


@dataclass(frozen=True)
class Distractor:
    formula: tree.Statement
    message: str


@lru_cache(maxsize=_REMEMBERED_QUESTIONS)
def mistakes_of(question_id: str, judge: Judge) -> "Mistakes":
    """Shared by the variants of a problem, whose formulas are the same."""
    return Mistakes(next(item for item in judge.problem.questions if item.id == question_id), judge)


class Mistakes:
    """The typical wrong answers to one question."""

    def __init__(self, question: Question, judge: Judge) -> None:
        self.question = question
        self.judge = judge
        self.mechanism = judge.mechanism(question.id)
        self.reference = read_stored(question.reference, self.mechanism.vocabulary)
        # Choices are compared part by part, so a torsor must be at the point of the reference.
        point = getattr(self.reference, "point", None)
        listed = (formula for _, formula in wrong_formulas(question, self.mechanism))
        self.listed = [formula for formula in listed if getattr(formula, "point", None) == point]
        self._judged: dict[tree.Statement, Distractor | None] = {}
        self.same = cache(self._same)

    def likeliest(self, count: int) -> list[Distractor]:
        return self._different(self._wrong([*self.listed, *self._candidates]), count)

    def distractors(self, seed: str) -> list[Distractor]:
        """Mistake A, mistake B, and both at once where that exists.

        Were each one slip away from the right answer, that would be the choice most like all the others.
        """
        draw = random.Random(seed)
        if square := self._around_listed(draw):
            return square
        singles = self.likeliest(_DRAWN_AMONG)
        pairs = list(combinations(singles, 2))
        draw.shuffle(pairs)
        pairs.sort(key=lambda pair: sum(self._oddity(item.formula) for item in pair))
        for first, second in pairs:
            after_second = {mutant.tree for mutant in self._mutated(second.formula)}
            both = (mutant.tree for mutant in self._mutated(first.formula) if mutant.tree in after_second)
            if len(square := self._different(chain((first, second), self._wrong(both)), WANTED)) == WANTED:
                return square
        guesses = self._guesses() if len(singles) < WANTED else []
        draw.shuffle(guesses)
        return self._different(chain(singles, self._wrong(guesses[:MOST_TRIED])), WANTED)

    def _around_listed(self, draw: random.Random) -> list[Distractor]:
        """A mistake that the question lists, a slip, and that mistake with such a slip too."""
        listed = self._different(self._wrong(self.listed), WANTED)
        draw.shuffle(listed)
        for first in listed:
            for slip, diagnosis in self._mutated(self.reference):
                both = [other for other, code in self._mutated(first.formula) if code == diagnosis][:1]
                if (
                    len(square := self._different(chain([first], self._wrong([slip, *both])), WANTED))
                    == WANTED
                ):
                    return square
        return []

    @cached_property
    def _candidates(self) -> list[tree.Statement]:
        """One mutant of each diagnosis before a second of any."""
        seen: Counter[str | None] = Counter()
        ranked = []
        for formula, diagnosis in self._mutated(self.reference):
            seen[diagnosis] += 1
            ranked.append(((self._oddity(formula), seen[diagnosis]), formula))
        return [formula for _, formula in sorted(ranked, key=lambda pair: pair[0])]

    def _same(self, first: tree.Statement, second: tree.Statement) -> bool:
        """Whether two wrong answers say the same thing."""
        with np.errstate(all="ignore"):
            if isinstance(kind := self.judge.kind(self.question.id), InequalityQuestion):
                region = Region(kind.margins(second), self.mechanism, self.question.unknown)
                return region.compared(kind.margins(first)) is RIGHT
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
        return EquationQuestion(
            self.judge.usable(self.question.id).question, self.mechanism, self.judge.credits
        )

    def _mutated(self, formula: tree.Statement) -> Iterator[Mutant]:
        return islice(mutants(formula, self.mechanism.bases), MOST_TRIED)

    def _wrong(self, formulas: Iterable[tree.Statement]) -> Iterator[Distractor]:
        for formula in formulas:
            if formula not in self._judged:
                self._judged[formula] = self._as_mistake(formula) if self._false(formula) else None
            if mistake := self._judged[formula]:
                yield mistake

    def _as_mistake(self, formula: tree.Statement) -> Distractor | None:
        verdict = self.judge.judge(self.question.id, to_plain(formula), _ANY_VARIANT)
        refused = verdict.status in ("incorrect", "partial")
        telling = verdict.diagnosis not in ("forbidden-symbol", "shape")
        return Distractor(formula, verdict.message) if refused and telling else None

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

    def _different(self, mistakes: Iterable[Distractor], count: int) -> list[Distractor]:
        kept: list[Distractor] = []
        for mistake in mistakes:
            if not any(self.same(mistake.formula, other.formula) for other in kept):
                kept.append(mistake)
            if len(kept) == count:
                break
        return kept

    def _oddity(self, formula: tree.Statement) -> int:
        """How readily a choice is ruled out at sight: by a factor from nowhere, or by its dimension."""
        numbers, fractions = (_count(formula, kind) > _count(self.reference, kind) for kind in _TELLTALES)
        return numbers + fractions + 2 * (not self._homogeneous(formula))

    def _homogeneous(self, formula: tree.Statement) -> bool:
        symbols = self.mechanism.symbols
        try:
            found = [dimension_of(part, symbols) for part in formulas_of(formula)]
            expected = [dimension_of(part, symbols) for part in formulas_of(self.reference)]
        except Flaw:
            return False
        return found == expected or not KINDS[self.question.kind].labelled

    def _guesses(self) -> list[tree.Statement]:
        """Simple terms of the right dimension, for an answer such as 0 that no slip alters."""
        scalars = list(self._monomials(self.question.dimension))
        guesses: list[tree.Statement] = []
        match self.reference:
            case tree.Twist(_, _, point):
                zero = tree.ZERO
                monomials = self._monomials(RESULTANTS[self.question.torsor])
                guesses += [tree.Twist(item, zero, point) for item in self._along(monomials)]
            case _ if self.question.kind == "vector":
                guesses += self._along(scalars)
            case _ if self.question.kind == "expression":
                guesses += [_product(factors) for factors in scalars]
        return guesses

    def _along(self, monomials: Iterable[tuple[tree.Node, ...]]) -> list[tree.Node]:
        vectors = self.judge.usable(self.question.id).vectors
        return [_product((*factors, tree.Vector(name))) for factors in monomials for name in vectors]

    def _monomials(self, dimension: tuple[int, int, int] | None) -> Iterator[tuple[tree.Node, ...]]:
        offered = self.judge.usable(self.question.id).offered
        symbols = {
            name: symbol for name, symbol in self.mechanism.situation.symbols.items() if name in offered
        }
        if not dimension or not any(dimension):
            yield ()
            angles = [tree.Scalar(name) for name, symbol in symbols.items() if symbol.angle]
            yield from ((tree.Call(function, (angle,)),) for angle in angles for function in ("sin", "cos"))
            return
        names = [name for name, symbol in symbols.items() if any(symbol.dimension)]
        # As in a course: dimensions first, then variables, each with its rates after it.
        names.sort(key=lambda name: (symbols[name].nature == "variable", -symbols[name].dimension[2]))
        for length in range(1, _LONGEST_GUESS + 1):
            for chosen in combinations_with_replacement(names, length):
                exponents = zip(*(symbols[name].dimension for name in chosen), strict=True)
                if tuple(map(sum, exponents)) == dimension:
                    yield tuple(_raised(name, chosen.count(name)) for name in dict.fromkeys(chosen))


def formulas_of(statement: tree.Statement) -> tuple[tree.Node, ...]:
    """A torsor's vectors, a matrix's entries, the residuals or the margins of relations, or the formula."""
    if isinstance(statement, tree.Inequalities):
        return margins_of(statement)
    if isinstance(statement, tree.Equation | tree.System):
        return tuple(map(residual, equations_of(statement)))
    return children(statement) if isinstance(statement, tree.Twist | tree.Matrix) else (statement,)


def _count(statement: tree.Statement, kind: type) -> int:
    return sum(isinstance(node, kind) for node in descendants(statement))


def _raised(name: str, power: int) -> tree.Node:
    return tree.Scalar(name) if power == 1 else tree.Power(tree.Scalar(name), tree.Number(Fraction(power)))


def _product(factors: tuple[tree.Node, ...]) -> tree.Node:
    if len(factors) > 1:
        return tree.Product(factors)
    return factors[0] if factors else tree.Number(Fraction(1))
