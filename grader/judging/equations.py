"""Equations and systems."""

from dataclasses import replace
from functools import cached_property
from itertools import islice

from grader.judging import mistakes
from grader.judging.alternatives import alternatives
from grader.judging.diagnosis import MOST_MUTANTS, is_short
from grader.judging.equivalence import Equivalence
from grader.judging.findings import (
    MOST_EQUATIONS,
    RIGHT,
    TOO_MANY_EQUATIONS,
    Finding,
    Flaw,
    flawed,
    incomputable,
    wrong,
)
from grader.judging.homogeneity import dimension_of, shape_of
from grader.judging.reading.answer import TypedAnswer
from grader.judging.reading.equations import read_equations
from grader.judging.restrictions import check_symbols
from grader.judging.sampling.agreement import agreement
from grader.judging.sampling.like_terms import collected
from grader.judging.symbolic import Claim, SymbolicQuestion
from manivelle_base.notation import Vocabulary
from manivelle_base.notation.tree import (
    ONE,
    ZERO,
    Equation,
    Negation,
    Node,
    Product,
    Quotient,
    Scalar,
    Statement,
)
from manivelle_base.notation.walking import equations_of, residual, vectors_of


class EquationQuestion(SymbolicQuestion):
    @cached_property
    def residuals(self) -> list[Node]:
        """The reference, as formulas that equal zero."""
        return [residual(part) for part in equations_of(self.reference)]

    @cached_property
    def equivalence(self) -> Equivalence:
        return Equivalence(self.residuals, self.mechanism)

    def read_with(self, text: str, vocabulary: Vocabulary) -> TypedAnswer:
        return read_equations(text, vocabulary, single=self.question.kind == "equation")

    def examine(self, answer: TypedAnswer) -> Finding:
        equations = equations_of(answer.value)
        if not equations:
            return wrong("equation-expected", "shape")
        if len(equations) > MOST_EQUATIONS:
            return TOO_MANY_EQUATIONS
        numbered = dict(enumerate(equations, 1))
        working = [place for place, part in numbered.items() if self.is_working(part, place < len(equations))]
        numbered = {place: part for place, part in numbered.items() if place not in working} or numbered
        faults = {place: fault for place, part in numbered.items() if (fault := self.fault(part))}
        true = {place: self.stable_residual(part) for place, part in numbered.items() if place not in faults}
        for place in self.hedges(true):
            faults[place] = wrong("own-solutions")
            del true[place]
        return self.weighed(list(true.values()), faults, several=len(equations) > 1)

    def weighed(self, true: list[Node], faults: dict[int, Finding], several: bool) -> Finding:
        """`faults` go by the equation's number."""
        found, wanted = self.count(true), self.equivalence.wanted
        if faults:
            first = min(faults)
            reason = faults[first]
            if several:
                reason = replace(
                    reason, sentence="verdicts.equation-number", slots={"number": first}, detail=reason
                )
        elif found == wanted:
            return wrong("own-solutions") if self.has_own_solutions(true) else RIGHT
        elif not found and any(self.is_delicate(tree) and not self.equivalence.rank([tree]) for tree in true):
            reason = incomputable("unsettled")
        else:
            reason = wrong("other-equation" if self.equivalence.rank(true) else "identity")
        if not found or self.question.kind == "equation":
            return reason
        score = self.credits.partial_system * found / max(wanted, found + len(faults))
        partial = flawed("partial-system", reason.diagnosis, score, found=found, wanted=wanted)
        return replace(partial, detail=reason if faults else None)

    def stable_residual(self, equation: Equation) -> Node:
        tree = residual(equation)
        return collected(tree) if self.is_delicate(tree) else tree

    def hedges(self, true: dict[int, Node]) -> list[int]:
        """In a system, the equations that say "this or that", where "that" is not the mechanism.

        Other true equations count by their rank alone: a tangent with a sum of squares is a fair closure.
        """
        if self.equivalence.wanted == 1:
            return []
        hedges = []
        for place, tree in true.items():
            others = [other for number, other in true.items() if number != place]
            false = [case for case in alternatives(tree) if not self.holds(case)]
            if false and self.equivalence.has_own_solutions([Product(tuple(false)), *others]):
                hedges.append(place)
        return hedges

    def is_working(self, equation: Equation, followed: bool) -> bool:
        """True equations that count neither way: one of vectors beside its projections, and one that still
        holds a symbol to eliminate and is `followed` by another.
        """
        tree, mechanism = residual(equation), self.mechanism
        unprojected = vectors_of(tree) and not any(map(vectors_of, self.residuals))
        if not (unprojected or (followed and self.is_forbidden(equation))):
            return False
        try:
            shape_of(tree)
            return agreement(mechanism.estimate(tree), mechanism.estimate(ZERO), mechanism, False) == "equal"
        except Flaw:
            return False

    def is_forbidden(self, equation: Equation) -> bool:
        try:
            check_symbols(equation, self.question, self.mechanism)
        except Flaw:
            return True
        return False

    def is_delicate(self, tree: Node) -> bool:
        return self.mechanism.estimate(tree).delicate

    def count(self, true: list[Node]) -> int:
        """How many of the reference's equations these amount to."""
        equivalence = self.equivalence
        found = equivalence.found(true) if true else 0
        if found < equivalence.wanted and any(not equivalence.rank([tree]) for tree in true):
            # A square has no slope where it vanishes, yet may have just the right solutions.
            return found if equivalence.has_own_solutions(true, branches=False) else equivalence.wanted
        return found

    def has_own_solutions(self, true: list[Node]) -> bool:
        if self.equivalence.wanted > 1 or any(
            self.equivalence.proportional(tree, self.residuals[0]) for tree in true
        ):
            return False
        return self.equivalence.has_own_solutions(true)

    def fault(self, equation: Equation) -> Finding | None:
        """None if the equation is allowed and holds on the mechanism."""
        tree, mechanism = residual(equation), self.mechanism
        try:
            shape_of(tree)
            if vectors_of(tree) and not any(map(vectors_of, self.residuals)):
                return wrong("project", "shape")
            check_symbols(equation, self.question, mechanism)
            turn = any(
                isinstance(side, Scalar) and mechanism.symbols[side.name].angle
                for side in (equation.left, equation.right)
            )
            outcome = agreement(mechanism.estimate(tree), mechanism.estimate(ZERO), mechanism, turn)
            if outcome == "equal":
                return None
            dimension_of(tree, mechanism.symbols)
        except Flaw as flaw:
            return flaw.finding
        if outcome == "different":
            return self.diagnose(tree)
        return wrong("partly-undefined") if outcome == "partly-undefined" else incomputable(outcome)

    def diagnose(self, tree: Node) -> Finding:
        if is_short(tree):
            for finding, change in (
                (wrong("term-sign", "sign"), mistakes.flipped_signs),
                (wrong("sin-cos", "sin-cos"), mistakes.exchanged_sines),
            ):
                if any(map(self.holds, islice(change(tree), MOST_MUTANTS))):
                    return finding
            shortened = (short for whole in self.residuals for short in mistakes.dropped_terms(whole))
            if any(self.equivalence.proportional(tree, short) for short in islice(shortened, MOST_MUTANTS)):
                return wrong("missing-term", "missing-term")
        return wrong("false-equation")

    def holds(self, tree: Node) -> bool:
        estimate = self.mechanism.estimate(tree)
        return bool((abs(estimate.rows) <= 1e-10 * estimate.size).all()) and self.equivalence.rank([tree]) > 0

    def claims(self, statement: Statement) -> list[Claim]:
        return [(equation.left, equation.right) for equation in equations_of(statement)]

    def formula_passed_on(self, statement: Statement) -> None:
        return None

    def follows(self, statement: Statement, own: Statement) -> bool:
        assert self.question.carry
        wanted, found = ([_cleared(part) for part in equations_of(tree)] for tree in (own, statement))
        if self.question.carry.differentiate or not wanted or len(found) != len(wanted):
            return False
        equivalence = Equivalence(wanted, self.mechanism)
        return all(any(equivalence.proportional(tree, other) for tree in found) for other in wanted)


def _cleared(equation: Equation) -> Node:
    """`a/b = c/d` as `a*d - c*b`."""

    def fraction(side: Node) -> tuple[Node, Node]:
        if isinstance(side, Negation):
            above, below = fraction(side.operand)
            return Negation(above), below
        return (side.numerator, side.denominator) if isinstance(side, Quotient) else (side, ONE)

    (a, b), (c, d) = fraction(equation.left), fraction(equation.right)
    return residual(Equation(Product((a, d)), Product((c, b))))
