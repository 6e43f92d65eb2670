"""Expressions, vectors and twists."""

from dataclasses import replace
from functools import cached_property

from grader.judging.agreement import Outcome, agreement, resembles
from grader.judging.answers import Answer
from grader.judging.diagnosis import Target
from grader.judging.findings import RIGHT, Finding, Flaw, incomputable, wrong
from grader.judging.homogeneity import dimension_of, shape_of, unit_text
from grader.judging.restrictions import check_base, check_symbols
from grader.judging.states import Estimate, Mechanism
from grader.key import Credits, Question
from grader.notation import read
from grader.notation.walking import scalars_of
from grader.tree import Cross, Equation, Negation, Node, Scalar, Statement, Sum, System, Twist

Claim = tuple[Node, Node]
"""Two formulas said to be equal."""


def judge_value(tree: Node, target: Target, credits: Credits) -> Finding:
    states = target.states
    answer = states.estimate(tree)
    outcome = agreement(answer, target.estimate, states, target.turn)
    if outcome == "equal":
        return RIGHT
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


def _dimension(target: Target) -> tuple | None:
    try:
        return dimension_of(target.tree, target.states.symbols)
    except Flaw:
        return None


def _formula(statement: Statement, vector: bool) -> Node:
    """Raises `Flaw` unless it is a formula of the right shape."""
    wanted = "vector" if vector else "scalar"
    if isinstance(statement, Equation | System | Twist) or shape_of(statement) not in (wanted, "zero"):
        raise Flaw(wrong(f"{wanted}-expected", "shape"))
    return statement


class FormulaQuestion:
    def __init__(self, question: Question, mechanism: Mechanism, credits: Credits) -> None:
        self.question = question
        self.mechanism = mechanism
        self.credits = credits
        self.vector = question.kind == "vector"

    @cached_property
    def target(self) -> Target:
        return Target(self.mechanism.formula(self.question.reference), self.mechanism, self.question.angle)

    def judge(self, answer: Answer) -> Finding:
        """Raises `Flaw`."""
        tree = _formula(answer.value, self.vector)
        check_symbols(tree, self.question, self.mechanism)
        finding = judge_value(tree, self.target, self.credits)
        if finding.score:
            check_base(tree, self.question, self.mechanism)
            self.check_wrapping(answer)
        elif any(self.question.unknown in scalars_of(step) for step in answer.steps):
            return wrong("isolate", "shape", unknown=self.question.unknown)
        return finding

    def check_wrapping(self, answer: Answer) -> None:
        """`2*lambda = ...` and `alpha = ...` do not give lambda, whatever follows."""
        unknown = self.question.unknown
        if answer.name and unknown and answer.name != unknown and not self.is_right(Scalar(answer.name)):
            raise Flaw(wrong("other-unknown", "shape", name=answer.name, unknown=unknown))
        if not all(self.is_right(_formula(step, self.vector)) for step in answer.steps):
            raise Flaw(wrong("false-step"))

    def is_right(self, tree: Node) -> bool:
        estimate = self.mechanism.estimate(tree)
        return agreement(estimate, self.target.estimate, self.mechanism, self.target.turn) == "equal"

    def claims(self, statement: Statement) -> list[Claim]:
        return [(_formula(statement, self.vector), self.target.tree)]


def velocity_at(twist: Twist, point: str, mechanism: Mechanism) -> Node:
    """V(B) = V(A) + BA ∧ Ω."""
    if point == twist.point:
        return twist.velocity
    arm = Sum((mechanism.points[twist.point], Negation(mechanism.points[point])))
    return Sum((twist.velocity, Cross(arm, twist.rotation)))


def as_twist(statement: Statement) -> Twist:
    if not isinstance(statement, Twist):
        raise Flaw(wrong("twist-expected", "shape"))
    _formula(statement.rotation, vector=True)
    _formula(statement.velocity, vector=True)
    return statement


class TwistQuestion:
    def __init__(self, question: Question, mechanism: Mechanism, credits: Credits) -> None:
        self.question = question
        self.mechanism = mechanism
        self.credits = credits
        self.targets: dict[str | None, Target] = {}

    @cached_property
    def reference(self) -> Twist:
        twist = read(self.question.reference, self.mechanism.vocabulary)
        assert isinstance(twist, Twist)
        return twist

    def target(self, point: str | None) -> Target:
        """The reference's velocity at a point; its rotation for None."""
        if point not in self.targets:
            tree = velocity_at(self.reference, point, self.mechanism) if point else self.reference.rotation
            self.targets[point] = Target(tree, self.mechanism)
        return self.targets[point]

    def judge(self, answer: Answer) -> Finding:
        """Raises `Flaw`."""
        twist = as_twist(answer.value)
        check_symbols(twist, self.question, self.mechanism)
        rotation = judge_value(twist.rotation, self.target(None), self.credits)
        if rotation.status != "correct":
            return _in_part("rotation", rotation)
        velocity = judge_value(twist.velocity, self.target(twist.point), self.credits)
        if velocity.status == "correct":
            check_base(twist, self.question, self.mechanism)
            return RIGHT
        if velocity.status != "invalid" and self.belongs_elsewhere(twist):
            return wrong("wrong-point", "wrong-point", point=twist.point)
        return _in_part("velocity", velocity)

    def belongs_elsewhere(self, twist: Twist) -> bool:
        found = self.mechanism.estimate(twist.velocity)
        for point in self.mechanism.points:
            expected = self.target(point).estimate
            null = not found.rows.any() and bool((abs(expected.rows) <= 1e-12 * expected.size).all())
            if null or resembles(found.rows, expected.rows):
                return True
        return False

    def claims(self, statement: Statement) -> list[Claim]:
        twist = as_twist(statement)
        return [(twist.rotation, self.target(None).tree), (twist.velocity, self.target(twist.point).tree)]


def _in_part(part: str, finding: Finding) -> Finding:
    if finding.status == "invalid":
        return finding
    plain = finding.sentence == "verdicts.incorrect"
    return replace(wrong(f"twist-{part}", finding.diagnosis), detail=None if plain else finding)
