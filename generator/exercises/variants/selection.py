"""The questions that a sheet keeps of an exercise, each still complete without the others."""

import hashlib
import json
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property, lru_cache

from generator.document import Block, Text, rich
from generator.exercises.statement.setting import Withheld, setting_blocks
from generator.exercises.variants.derivation import Derivation, DerivedQuestion
from generator.exercises.variants.hints import hint_of
from grader import key
from grader.judging import Judge
from manivelle_base.errors import InputError, suggestion

Points = tuple[tuple[str, float | None], ...]
"""The ids kept, each with its points if not the file's."""


@dataclass(frozen=True, eq=False)
class Selection:
    derivation: Derivation
    name: str
    """Differs whenever the questions do."""
    problem: key.Problem

    @cached_property
    def withheld(self) -> Withheld:
        kept = (self.derivation.questions[question.id] for question in self.problem.questions)
        return sum((derived.ask.withholds() for derived in kept), Withheld())

    @cached_property
    def setting(self) -> list[Block]:
        return setting_blocks(self.derivation.context, self.withheld)

    @cached_property
    def hints(self) -> dict[str, Text]:
        judge, derived = Judge(self.problem), self.derivation.questions
        return {
            question.id: rich(hint_of(derived[question.id], judge)) for question in self.problem.questions
        }

    @cached_property
    def preliminaries(self) -> dict[str, list[DerivedQuestion]]:
        kept = [question.id for question in self.problem.questions]
        return {question: _left_out(self.derivation, question, kept) for question in kept}


def _left_out(derivation: Derivation, question: str, kept: Collection[str]) -> list[DerivedQuestion]:
    """The questions that this one builds on, even through others, and that the sheet does not have."""
    derived = derivation.questions[question]
    found: list[DerivedQuestion] = []
    for source in derived.ask.builds_on(derived.context):
        if source.id not in kept:
            found += [*_left_out(derivation, source.id, kept), derivation.questions[source.id]]
    return list(dict.fromkeys(found))


@lru_cache(maxsize=256)
def select(derivation: Derivation, chosen: Points | None) -> Selection:
    """A question that builds on one left out takes over its prompt, with its symbols and assumptions."""
    problem = derivation.problem
    name = "+".join([problem.exercise, *derivation.structure.choices.values()])
    if chosen is None:
        return Selection(derivation, name, problem)
    points = dict(chosen)
    if unknown := next((question for question in points if question not in derivation.questions), None):
        path = derivation.structure.file.path
        raise InputError(f"no question `{unknown}`", path, fix=suggestion(unknown, derivation.questions))
    questions = []
    for question in (question for question in problem.questions if question.id in points):
        before = [derived.prompt for derived in _left_out(derivation, question.id, points)]
        if before:
            before.append(derivation.context.say("setting.only-the-last"))
        carried = question.carry and set(map(key.source_id, question.carry.sources)) <= set(points)
        changes = {
            "prompt": " ".join([*before[:-1], question.prompt, *before[-1:]]),
            "points": question.points if points[question.id] is None else points[question.id],
            "carry": question.carry if carried else None,
        }
        questions.append(question.model_copy(update=changes))
    situations = {question.situation: problem.situations[question.situation] for question in questions}
    mark = hashlib.sha256(json.dumps(chosen).encode()).hexdigest()[:6]
    shorter = problem.model_copy(update={"questions": tuple(questions), "situations": situations})
    return Selection(derivation, f"{name}#{mark}", shorter)
