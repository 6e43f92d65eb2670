"""Credit for a wrong answer that follows rightly from the student's own earlier ones."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Protocol

from grader.judging.carried import own_reference
from grader.judging.findings import Finding, Flaw, flawed, wrong
from grader.judging.inequalities import InequalityQuestion
from grader.judging.life_cycle import Kind
from grader.judging.matrices import MatrixQuestion
from grader.judging.numbers import NumberQuestion
from grader.judging.reading.formulas import is_blank
from grader.judging.sampling.mechanism_states import MechanismStates, with_values
from grader.judging.twists import TwistQuestion
from grader.key import Credits, Problem, Question, Variant, source_id
from grader.kinds import KINDS
from manivelle_base.notation import Unreadable
from manivelle_base.notation.tree import Node
from manivelle_base.notation.walking import scalars_of, vectors_of


class Marker(Protocol):
    """What following a student's work needs of the judge."""

    problem: Problem
    credits: Credits

    def kind(self, question_id: str) -> Kind[Any]: ...

    def mechanism(self, question_id: str) -> MechanismStates: ...

    def finding(self, kind: Kind[Any], answer: object, variant: Variant) -> Finding: ...


def passed_on(judge: Marker, source: str, answer: Any, variant: Variant) -> Node | None:
    """The value of a source of a `Carry`, by this answer or by the right one for None. Raises `Flaw`."""
    name, _, part = source.rstrip("]").partition("[")
    kind = judge.kind(name)
    if part and isinstance(kind, MatrixQuestion):
        return kind.entry_passed_on(answer, *map(int, part.split(",")))
    if part == "resultant" and isinstance(kind, TwistQuestion):
        return kind.written_out(answer.value if answer else kind.reference).rotation
    if part == "margin" and isinstance(kind, InequalityQuestion):
        margin, *others = kind.margins(answer.value if answer else kind.reference)
        return None if others else margin
    return None if part else kind.passed_on(answer, variant)


class _Earlier(NamedTuple):
    answer: Any
    """None if it is blank or invalid: the right answer then stands for it."""
    mistaken: bool


@dataclass(frozen=True)
class OwnWork:
    judge: Marker
    variant: Variant
    texts: Mapping[str, str]
    """The student's earlier answers, by question id."""

    def credit(self, kind: Kind[Any], answer: object, finding: Finding) -> Finding | None:
        """None unless the answer follows, and earns by that no less than `finding` gives."""
        unrelated = finding.diagnosis in ("shape", "forbidden-symbol")
        if not kind.question.carry or unrelated or finding.sentence == "verdicts.missing-unit":
            return None
        try:
            share = self.share(kind, self.as_meant(kind, answer))
        except (KeyError, Flaw, Unreadable):
            # The earlier answer has no value here: it has another shape, or symbols this question lacks.
            return None
        credit = flawed("carried", "carried", share * self.judge.credits.carried)
        if share < 1 and kind.question.kind == "number":
            credit = replace(credit, detail=wrong("also-missing-unit"))
        return credit if share and credit.score >= finding.score else None

    def share(self, kind: Kind[Any], answer: object) -> float:
        question = kind.question
        assert question.carry
        earlier = {name: self.earlier(source_id(name)) for name in question.carry.sources}
        data = dict(self.wrong_data()) if question.kind == "number" else {}
        if not data and not any(source.mistaken for source in earlier.values()):
            return 0
        sources = []
        for name, source in earlier.items():
            # With other data, two right formulas may part: the student's own is then the one to follow.
            is_formula = self.judge.kind(source_id(name)).question.kind != "number"
            own = source.answer if source.mistaken or (data and is_formula) else None
            if (tree := passed_on(self.judge, name, own, self.variant)) is None:
                return 0
            sources.append(tree)
        result = own_reference(question.carry, sources, self.judge.mechanism(question.id))
        return kind.share_carried(answer, result, self.variant_with(data, question))

    def earlier(self, question_id: str) -> _Earlier:
        kind, text = self.judge.kind(question_id), self.texts.get(question_id, "")
        if is_blank(text):
            return _Earlier(None, False)
        try:
            answer = kind.read(text)
        except Unreadable:
            return _Earlier(None, False)
        finding = self.judge.finding(kind, answer, self.variant)
        if finding.status == "invalid":
            return _Earlier(None, False)
        meant = self.as_meant(kind, answer)
        return _Earlier(meant, finding.is_mistake or meant is not answer)

    def as_meant(self, kind: Kind[Any], answer: Any) -> Any:
        """To a student who got `r` wrong, `r` in a later formula stands for their own."""
        if not KINDS[kind.question.kind].formula:
            return answer
        results, own = self.judge.mechanism(kind.question.id).results, {}
        for name in (*scalars_of(answer.value), *vectors_of(answer.value)):
            source = results[name].question if name in results else None
            if source and source != kind.question.id and (earlier := self.earlier(source)).mistaken:
                with suppress(Flaw):
                    if tree := self.judge.kind(source).passed_on(earlier.answer, self.variant):
                        own[name] = tree
        return replace(answer, value=with_values(answer.value, own)) if own else answer

    def wrong_data(self) -> Iterator[tuple[str, float]]:
        """The data that the student had to find, such as a tooth count, and got wrong."""
        for question in self.judge.problem.questions:
            if question.kind != "number" or question.unknown not in self.variant.data:
                continue
            kind, (answer, mistaken) = self.judge.kind(question.id), self.earlier(question.id)
            assert isinstance(kind, NumberQuestion)
            if mistaken and (value := next(kind.readings(answer), None)):
                yield question.unknown, value

    def variant_with(self, data: dict[str, float], question: Question) -> Variant:
        if not data:
            return self.variant
        result = self.variant.results[question.id]
        changed = result.model_copy(update={"state": result.state | data})
        return self.variant.model_copy(update={"results": {question.id: changed}})
