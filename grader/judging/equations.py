"""Equations and systems."""

from dataclasses import replace
from functools import cached_property
from itertools import islice

from grader.judging import mistakes
from grader.judging.diagnosis import LONGEST_MUTATED, MOST_MUTANTS
from grader.judging.equivalence import Equivalence
from grader.judging.findings import RIGHT, Finding, Flaw, flawed, incomputable, wrong
from grader.judging.formulas import Claim
from grader.judging.homogeneity import dimension_of, shape_of
from grader.judging.reading.formulas import Answer
from grader.judging.restrictions import check_symbols
from grader.key import Credits, Question
from grader.notation import read
from grader.notation.walking import descendants, equations_of, residual, vectors_of
from grader.sampling.agreement import agreement
from grader.sampling.like_terms import collected
from grader.sampling.mechanism import Mechanism
from grader.tree import ZERO, Equation, Node, Scalar, Statement

MOST_EQUATIONS = 24
"""Four times the six equations of a spatial loop."""


class EquationQuestion:
    def __init__(self, question: Question, mechanism: Mechanism, credits: Credits) -> None:
        self.question = question
        self.mechanism = mechanism
        self.credits = credits

    @cached_property
    def reference(self) -> list[Node]:
        return [
            residual(part) for part in equations_of(read(self.question.reference, self.mechanism.vocabulary))
        ]

    @cached_property
    def equivalence(self) -> Equivalence:
        return Equivalence(self.reference, self.mechanism)

    def judge(self, answer: Answer) -> Finding:
        equations = equations_of(answer.value)
        if not equations:
            return wrong("equation-expected", "shape")
        if len(equations) > MOST_EQUATIONS:
            return Finding("invalid", "verdicts.too-many-equations", slots={"limit": MOST_EQUATIONS})
        numbered = dict(enumerate(equations, 1))
        numbered = {place: part for place, part in numbered.items() if not self.is_working(part)} or numbered
        faults = {place: self.fault(equation) for place, equation in numbered.items()}
        true = [residual(numbered[place]) for place, fault in faults.items() if not fault]
        true = [collected(tree) if self.is_delicate(tree) else tree for tree in true]
        found, wanted = self.count(true), self.equivalence.wanted
        false = [(place, fault) for place, fault in faults.items() if fault]
        if found == wanted and not false:
            return wrong("own-solutions") if self.has_own_solutions(true) else RIGHT
        if false:
            place, reason = false[0]
            if len(equations) > 1:
                reason = replace(
                    reason, sentence="verdicts.equation-number", slots={"number": place}, detail=reason
                )
        elif any(self.is_delicate(tree) and not self.equivalence.rank([tree]) for tree in true) and not found:
            reason = incomputable("unsettled")
        else:
            reason = wrong("other-equation" if self.equivalence.rank(true) else "identity")
        if not found or self.question.kind == "equation":
            return reason
        score = self.credits.partial_system * found / max(wanted, found + len(false))
        partial = flawed("partial-system", reason.diagnosis, score, found=found, wanted=wanted)
        return replace(partial, detail=reason if false else None)

    def is_working(self, equation: Equation) -> bool:
        """A true equation of vectors, written beside its projections, counts neither way."""
        tree, mechanism = residual(equation), self.mechanism
        if not vectors_of(tree) or any(map(vectors_of, self.reference)):
            return False
        try:
            shape_of(tree)
            return agreement(mechanism.estimate(tree), mechanism.estimate(ZERO), mechanism, False) == "equal"
        except Flaw:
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
            self.equivalence.proportional(tree, self.reference[0]) for tree in true
        ):
            return False
        return self.equivalence.has_own_solutions(true)

    def fault(self, equation: Equation) -> Finding | None:
        """None if the equation is allowed and holds on the mechanism."""
        tree, mechanism = residual(equation), self.mechanism
        try:
            shape_of(tree)
            if vectors_of(tree) and not any(map(vectors_of, self.reference)):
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
        if sum(1 for _ in descendants(tree)) <= LONGEST_MUTATED:
            for finding, change in (
                (wrong("term-sign", "sign"), mistakes.flipped_signs),
                (wrong("sin-cos", "sin-cos"), mistakes.exchanged_sines),
            ):
                if any(map(self.holds, islice(change(tree), MOST_MUTANTS))):
                    return finding
            shortened = (short for whole in self.reference for short in mistakes.dropped_terms(whole))
            if any(self.equivalence.proportional(tree, short) for short in islice(shortened, MOST_MUTANTS)):
                return wrong("missing-term", "missing-term")
        return wrong("false-equation")

    def holds(self, tree: Node) -> bool:
        estimate = self.mechanism.estimate(tree)
        return bool((abs(estimate.rows) <= 1e-10 * estimate.size).all()) and self.equivalence.rank([tree]) > 0

    def claims(self, statement: Statement) -> list[Claim]:
        return [(equation.left, equation.right) for equation in equations_of(statement)]
