"""Expressions and vectors."""

from dataclasses import replace
from functools import cached_property

from grader.judging.carried import is_root, same_values
from grader.judging.diagnosis import Target
from grader.judging.findings import RIGHT, Finding, Flaw, incomputable, wrong
from grader.judging.homogeneity import Exponents, dimension_of, shape_of, unit_text
from grader.judging.mistakes import with_shorter_divisors
from grader.judging.reading.formulas import TypedAnswer
from grader.judging.restrictions import check_base, check_symbols
from grader.judging.sampling.agreement import agreement
from grader.judging.sampling.states import Estimate, Outcome
from grader.judging.symbolic import Claim, SymbolicQuestion
from grader.key import Credits
from manivelle_base.notation.tree import Compound, Node, Scalar, Statement
from manivelle_base.notation.walking import scalars_of


def judge_value(tree: Node, target: Target, credits: Credits) -> Finding:
    states = target.states
    answer = states.estimate(tree)
    outcome = agreement(answer, target.estimate, states, target.turn)
    if outcome == "equal":
        return RIGHT
    if (other := with_shorter_divisors(tree)) != tree and target.any_is_right([other]):
        return Finding("invalid", "reading.ambiguous-divisor")
    finding = _why_not(answer, outcome, target, credits)
    return replace(finding, detail=wrong("brackets")) if target.lacks_brackets(tree) else finding


def _why_not(answer: Estimate, outcome: Outcome, target: Target, credits: Credits) -> Finding:
    states = target.states
    try:
        found = dimension_of(answer.tree, states.symbols) if states.symbols else None
    except Flaw as flaw:
        return flaw.finding
    if outcome not in ("different", "partly-undefined"):
        return incomputable(outcome)
    expected = _dimension(target) if found else None
    if found and expected and found != expected:
        inverse = target.whole(answer, credits)
        return inverse or wrong("dimension", "dimension", unit=unit_text(found), expected=unit_text(expected))
    return wrong("partly-undefined") if outcome == "partly-undefined" else target.diagnose(answer, credits)


def _dimension(target: Target) -> Exponents | None:
    try:
        return dimension_of(target.tree, target.states.symbols)
    except Flaw:
        return None


def as_formula(statement: Statement, vector: bool) -> Node:
    """Raises `Flaw` unless it is a formula of the right shape."""
    wanted = "vector" if vector else "scalar"
    if isinstance(statement, Compound) or shape_of(statement) not in (wanted, "zero"):
        raise Flaw(wrong(f"{wanted}-expected", "shape"))
    return statement


class FormulaQuestion(SymbolicQuestion):
    @cached_property
    def target(self) -> Target:
        tree = self.mechanism.written_out(self.mechanism.formula(self.question.reference))
        return Target(tree, self.mechanism, self.question.angle)

    def formula(self, statement: Statement) -> Node:
        return as_formula(statement, vector=self.question.kind == "vector")

    def examine(self, answer: TypedAnswer) -> Finding:
        tree = self.formula(answer.value)
        check_symbols(tree, self.question, self.mechanism)
        finding = judge_value(self.mechanism.written_out(tree), self.target, self.credits)
        if finding.score:
            check_base(tree, self.question, self.mechanism)
            self.check_wrapping(answer)
        elif any(self.question.unknown in scalars_of(step) for step in answer.steps):
            return wrong("isolate", "shape", unknown=self.question.unknown)
        return finding

    def check_wrapping(self, answer: TypedAnswer) -> None:
        """`2*lambda = ...` and `alpha = ...` do not give lambda, and R is no label in `R = 2R`."""
        name, unknown = answer.name, self.question.unknown
        if name and name != unknown and not self.is_right(Scalar(name)):
            # A student may well call their answer `v`, whatever else the sheet has called so.
            if unknown and not {name, unknown} & self.mechanism.results.keys():
                raise Flaw(wrong("other-unknown", "shape", name=name, unknown=unknown))
            if name in scalars_of(answer.value):
                raise Flaw(wrong("false-step"))
        if not all(self.is_right(self.formula(step)) for step in answer.steps):
            raise Flaw(wrong("false-step"))

    def is_right(self, tree: Node) -> bool:
        estimate = self.mechanism.estimate(tree)
        return agreement(estimate, self.target.estimate, self.mechanism, self.target.turn) == "equal"

    def claims(self, statement: Statement) -> list[Claim]:
        return [(self.formula(statement), self.target.tree)]

    def formula_passed_on(self, statement: Statement) -> Node:
        return self.mechanism.written_out(self.formula(statement))

    def follows(self, statement: Statement, own: Statement) -> bool:
        if self.question.carry and self.question.carry.root:
            return is_root(self.formula(statement), self.formula(own), self.question, self.mechanism)
        return same_values([self.formula(statement)], [self.formula(own)], self.question, self.mechanism)
