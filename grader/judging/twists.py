"""Twists, compared at the point that the student names."""

from dataclasses import replace
from functools import cached_property

from grader.judging.carried import same_values
from grader.judging.diagnosis import Target
from grader.judging.findings import RIGHT, Finding, Flaw, wrong
from grader.judging.formulas import as_formula, judge_value
from grader.judging.reading.formulas import Answer
from grader.judging.restrictions import check_base, check_symbols
from grader.judging.symbolic import Claim, SymbolicQuestion
from grader.notation.columns import read_named_twist
from grader.notation.statements import tidied
from grader.sampling.agreement import resembles
from grader.sampling.mechanism import Mechanism
from grader.tree import Cross, Negation, Node, Statement, Sum, Twist


def velocity_at(twist: Twist, point: str, mechanism: Mechanism) -> Node:
    """V(B) = V(A) + BA ∧ Ω."""
    if point == twist.point:
        return twist.velocity
    arm = Sum((mechanism.points[twist.point], Negation(mechanism.points[point])))
    return Sum((twist.velocity, Cross(arm, twist.rotation)))


def as_twist(statement: Statement) -> Twist:
    if not isinstance(statement, Twist):
        raise Flaw(wrong("twist-expected", "shape"))
    as_formula(statement.rotation, vector=True)
    as_formula(statement.velocity, vector=True)
    return statement


class TwistQuestion(SymbolicQuestion):
    @cached_property
    def expected(self) -> Twist:
        return as_twist(self.reference)

    @cached_property
    def targets(self) -> dict[str | None, Target]:
        return {}

    def _read(self, text: str) -> Answer:
        with tidied(text) as span:
            twist = read_named_twist(span, self.vocabulary)
        return Answer(twist) if twist else super()._read(text)

    def target(self, point: str | None) -> Target:
        """The reference's velocity at a point; its rotation for None."""
        if point not in self.targets:
            tree = velocity_at(self.expected, point, self.mechanism) if point else self.expected.rotation
            self.targets[point] = Target(tree, self.mechanism)
        return self.targets[point]

    def examine(self, answer: Answer) -> Finding:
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

    def formula_passed_on(self, statement: Statement) -> Node:
        return velocity_at(as_twist(statement), self.expected.point, self.mechanism)

    def follows(self, statement: Statement, own: Statement) -> bool:
        given, wanted = as_twist(statement), as_twist(own)
        parts = [given.rotation, velocity_at(given, wanted.point, self.mechanism)]
        return same_values(parts, [wanted.rotation, wanted.velocity], self.question, self.mechanism)


def _in_part(part: str, finding: Finding) -> Finding:
    if finding.status == "invalid":
        return finding
    plain = finding.sentence == "verdicts.incorrect"
    return replace(wrong(f"twist-{part}", finding.diagnosis), detail=None if plain else finding)
