"""The normal and tangential forces at a point contact."""

from typing import Annotated, Literal

from pydantic import Field

from generator.exercises.description.dimensions import FORCE
from generator.exercises.file.fields import PointName, Several
from generator.exercises.questions.contact.limit_state import (
    AtLimit,
    ContactProblem,
    contact_at,
    is_load,
    load_case,
)
from generator.exercises.questions.contact.limits import Limit
from generator.exercises.questions.statics.problem import Balanced
from generator.exercises.working.answers import Mistake
from generator.exercises.working.context import QuestionContext
from generator.mechanics.errors import MechanismError
from generator.mechanics.mechanism import Mechanism


class ContactForce(AtLimit):
    """N or T, at rest unless `slides` or `lifts` says otherwise."""

    ask: Literal["contact"]
    at: Annotated[Several[PointName], Field(min_length=1)]
    """The point of contact; several for their sum."""
    part: Literal["normal", "tangential"] = "normal"

    def limit(self, mechanism: Mechanism) -> Limit | None:
        """The one to reach first, if `under` is a length, an angle or a coefficient rather than a load."""
        datum = next((symbol for symbol in mechanism.constants if symbol.name == self.under), None)
        if datum is None or is_load(datum, mechanism):
            return None
        if bool(self.slides) == bool(self.lifts):
            raise MechanismError(f"{datum} can bring about one limit", "give either `slides` or `lifts`")
        keys = {name: getattr(self, name) for name in ("id", "slides", "lifts", "strategy")}
        return Limit(ask="limit", of=datum.name, **keys)

    def answer(self, context: QuestionContext) -> Balanced:
        mechanism, slips = context.mechanism, self.slips(context)
        contacts = [contact_at(point, mechanism) for point in self.at]
        tangential, state = self.part == "tangential", self.state_words(context)
        for contact in contacts:
            if contact.joint.at == self.lifts or (tangential and contact.mode != "sticks"):
                raise MechanismError(f"this force at {contact.joint.at} is zero", "ask for another")
        if limit := self.limit(mechanism):
            label, value, steps, balanced = limit.force_there(context, contacts, tangential=tangential)
            varied = context.symbol(limit.of)
            prompt = context.say("contact.find-without", state=state, quantity=label, datum=varied)
            unknowns = {varied, *limit.efforts(mechanism)}
        else:
            case = load_case(mechanism, self.efforts(mechanism), slips, self.lifts)
            problem = ContactProblem(context, case)
            label, target = problem.total(contacts, tangential=tangential)
            resolution = problem.determined([target], self.strategy)
            problem.check_pushing(mechanism.contacts, {})
            steps = [
                *problem.assumption_steps(slips, self.lifts),
                *problem.recalled(resolution, [target]),
                *problem.writer.steps(resolution),
            ]
            value, balanced, unknowns = resolution.values[0], problem.balanced(resolution), set(case.efforts)
            balanced |= problem.links(target)
            prompt = context.say("contact.find", state=state, quantity=label)
        return Balanced(
            prompt=prompt,
            label=context.printer.latex(label),
            steps=steps,
            value=value,
            dimension=FORCE,
            allowed=context.allowing([]) - unknowns,
            mistakes=[Mistake("action-reaction", -value)],
            **balanced,
        )
