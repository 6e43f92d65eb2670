"""The normal and tangential forces at a point contact."""

from typing import Annotated, Literal

from pydantic import Field
from sympy import Add

from generator.exercises.description.dimensions import FORCE
from generator.exercises.file.fields import PointName, Several
from generator.exercises.questions.contact.limit_state import AtLimit, ContactProblem, contact_at, load_case
from generator.exercises.questions.statics.problem import Balanced
from generator.exercises.working.answers import Mistake
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import total
from generator.mechanics.errors import MechanismError


class ContactForce(AtLimit):
    """N or T, at rest unless `slides` or `lifts` says otherwise."""

    ask: Literal["contact"]
    at: Annotated[Several[PointName], Field(min_length=1)]
    """The point of contact; several for their sum."""
    part: Literal["normal", "tangential"] = "normal"

    def answer(self, context: QuestionContext) -> Balanced:
        mechanism, slips = context.mechanism, self.slips(context)
        contacts = [contact_at(point, mechanism) for point in self.at]
        tangential = self.part == "tangential"
        for contact in contacts:
            if contact.joint.at == self.lifts or (tangential and contact.mode != "sticks"):
                raise MechanismError(f"this force at {contact.joint.at} is zero", "ask for another")
        problem = ContactProblem(context, load_case(mechanism, self.efforts(mechanism), slips, self.lifts))
        target = Add(*(problem.force(c, c.tangent if tangential else c.normal) for c in contacts))
        resolution = problem.determined([target], self.strategy)
        problem.check_pushing(mechanism.contacts, {})
        value, label = resolution.values[0], total(*(problem.terms(c)[tangential] for c in contacts))
        return Balanced(
            prompt=context.say("contact.find", state=self.state_words(context), quantity=label),
            label=context.printer.latex(label),
            steps=[
                *problem.assumption_steps(slips, self.lifts),
                *problem.recalled(resolution, [target]),
                *problem.writer.steps(resolution),
            ],
            value=value,
            dimension=FORCE,
            allowed=context.allowing([]) - set(problem.case.efforts),
            mistakes=[Mistake("action-reaction", -value)],
            **problem.balanced(resolution),
        )
