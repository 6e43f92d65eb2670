"""Torsors of actions, and kinetic and dynamic torsors. They are typed and moved as twists are."""

from functools import cached_property

from grader.judging.findings import Finding, wrong
from grader.judging.reading.formulas import TypedAnswer, read_value
from grader.judging.reading.torsors import gather_components, point_in_label
from grader.judging.sampling.agreement import resembles
from grader.judging.twists import TwistQuestion
from manivelle_base.notation import Vocabulary
from manivelle_base.notation.tree import Twist


class TorsorQuestion(TwistQuestion):
    """In the tree, `rotation` holds the resultant and `velocity` the moment."""

    wording = "torsor"

    @cached_property
    def vocabulary(self) -> Vocabulary:
        question = self.question
        return self.mechanism.vocabulary.implying(question.point, question.columns or question.base, "torsor")

    def read_with(self, text: str, vocabulary: Vocabulary) -> TypedAnswer:
        if point := point_in_label(text, vocabulary):
            vocabulary = vocabulary.implying(point, vocabulary.implied_base, "torsor")
        return read_value(text, vocabulary, self.asked, gather_components)

    def examine(self, answer: TypedAnswer) -> Finding:
        finding = super().examine(answer)
        if finding.diagnosis == "sign" and self.question.torsor == "action":
            return (
                wrong("action-reaction", "action-reaction")
                if self.is_opposite(self.written_out(answer.value))
                else finding
            )
        return finding

    def is_opposite(self, torsor: Twist) -> bool:
        parts = ((torsor.rotation, self.target(None)), (torsor.velocity, self.target(torsor.point)))
        return all(
            resembles(rows := self.mechanism.rows(tree), -target.estimate.rows)
            or (not rows.any() and (abs(target.estimate.rows) <= 1e-12 * target.estimate.size).all())
            for tree, target in parts
        )
