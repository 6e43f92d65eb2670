"""Twists, compared at the point that the student names."""

import re
from dataclasses import replace
from functools import cached_property

from grader.judging.carried import same_values
from grader.judging.diagnosis import Target
from grader.judging.findings import RIGHT, Finding, Flaw, flawed, wrong
from grader.judging.formulas import as_formula, judge_value
from grader.judging.reading.formulas import TypedAnswer
from grader.judging.restrictions import check_base, check_symbols
from grader.judging.sampling.agreement import agreement, resembles
from grader.judging.sampling.mechanism_states import with_values
from grader.judging.symbolic import Claim, SymbolicQuestion
from grader.key import Variant
from manivelle_base.notation.tidy import Tidy
from manivelle_base.notation.tree import Node, Statement, Twist


def as_twist(statement: Statement, wording: str = "twist") -> Twist:
    if not isinstance(statement, Twist):
        raise Flaw(wrong(f"{wording}-expected", "shape"))
    as_formula(statement.rotation, vector=True)
    as_formula(statement.velocity, vector=True)
    return statement


class TwistQuestion(SymbolicQuestion):
    wording = "twist"
    """Starts the names of its sentences."""

    @cached_property
    def expected(self) -> Twist:
        return self.written_out(self.reference)

    @cached_property
    def demanded_point(self) -> str | None:
        """None if the question, as the student read it, names no point."""
        point, prompt = self.question.point, Tidy(self.question.prompt).text.replace("_", "")
        named = point and re.search(rf"(?<!\w){re.escape(point.replace('_', ''))}(?![\w'])", prompt)
        return point if named or not prompt else None

    def written_out(self, statement: Statement) -> Twist:
        return as_twist(with_values(as_twist(statement), self.mechanism.named_formulas))

    def is_elsewhere(self, point: str) -> bool:
        """Whether the twist had to be moved. Where it has the same velocity, there is nothing to move."""
        if self.demanded_point in (None, point):
            return False
        here, there = (self.target(name).estimate for name in (point, self.demanded_point))
        return agreement(here, there, self.mechanism) != "equal"

    @cached_property
    def targets(self) -> dict[str | None, Target]:
        return {}

    def target(self, point: str | None) -> Target:
        """The reference's velocity at a point; its rotation for None."""
        if point not in self.targets:
            tree = self.mechanism.moment_at(self.expected, point) if point else self.expected.rotation
            self.targets[point] = Target(tree, self.mechanism)
        return self.targets[point]

    def examine(self, answer: TypedAnswer) -> Finding:
        check_symbols(as_twist(answer.value, self.wording), self.question, self.mechanism)
        twist = self.written_out(answer.value)
        rotation = judge_value(twist.rotation, self.target(None), self.credits)
        if rotation.status != "correct":
            return _in_part(f"{self.wording}-resultant", rotation)
        velocity = judge_value(twist.velocity, self.target(twist.point), self.credits)
        if velocity.status == "correct":
            check_base(twist, self.question, self.mechanism)
            if self.is_elsewhere(twist.point):
                slots = {"point": twist.point, "demanded": self.demanded_point}
                return flawed(f"{self.wording}-other-point", "wrong-point", self.credits.wrong_point, **slots)
            return RIGHT
        if velocity.status != "invalid" and self.belongs_elsewhere(twist):
            return wrong(f"{self.wording}-wrong-point", "wrong-point", point=twist.point)
        return _in_part(f"{self.wording}-moment", velocity)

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
        return self.mechanism.moment_at(self.written_out(statement), self.expected.point)

    def share_carried(self, answer: TypedAnswer, own: Statement, variant: Variant) -> float:
        share = super().share_carried(answer, own, variant)
        return share * (self.credits.wrong_point if self.is_elsewhere(as_twist(answer.value).point) else 1)

    def follows(self, statement: Statement, own: Statement) -> bool:
        given, wanted = as_twist(statement), as_twist(own)
        parts = [given.rotation, self.mechanism.moment_at(given, wanted.point)]
        return same_values(parts, [wanted.rotation, wanted.velocity], self.question, self.mechanism)


def _in_part(part: str, finding: Finding) -> Finding:
    if finding.status == "invalid":
        return finding
    plain = finding.sentence == "verdicts.incorrect"
    return replace(wrong(part, finding.diagnosis), detail=None if plain else finding)
