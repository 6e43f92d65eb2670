"""What the questions on friction share: the state of each contact, and the steps that follow from it."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np
from pydantic import Field
from sympy import Add, Expr, S, Symbol

from generator.exercises.description.formulas import known
from generator.exercises.description.labels import point_label
from generator.exercises.description.pressures import signed_axis
from generator.exercises.file.fields import Direction, Name, PointName, Several
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.statics.problem import IsolationSpec, StaticProblem
from generator.exercises.working.answers import Step
from generator.exercises.working.claims import Link, Sentence
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import Probe, Term, negative, product, total
from generator.mechanics.actions import contact_unknowns
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import evaluate
from generator.mechanics.friction import impending_slips, sliding
from generator.mechanics.mechanism import ContactState, LoadCase, Mechanism
from generator.mechanics.simulation.arithmetic import Array, dot
from generator.mechanics.strategy import Indeterminate, Resolution, resolve
from generator.mechanics.vectors import Vec

Slips = Mapping[ContactState, int]
"""The sign of each contact's slip, along its tangent."""


def contact_at(point: str, mechanism: Mechanism) -> ContactState:
    """The one that a question names."""
    contacts = {str(contact.joint.at): contact for contact in mechanism.contacts}
    if not contacts:
        raise MechanismError("no contact has friction", "add `friction: f` to a `ponctuelle` joint")
    return contacts[known(point, contacts, "point of contact")]


def is_load(datum: Symbol, mechanism: Mechanism) -> bool:
    """It only multiplies loads, so that it can be one more unknown of the equilibrium."""
    parts = [part for load in mechanism.loads for vector in (load.force, load.torque) for _, part in vector]
    others = [*(link.vector for link in mechanism.links), *(turn.angle for turn in mechanism.turns)]
    others += [contact.friction for contact in mechanism.contacts]
    used = [part for part in parts if part.has(datum)]
    linear = bool(used) and not any(part.diff(datum).has(datum) for part in used)
    return linear and not any(datum in other.free_symbols for other in others)


class AtLimit(Ask):
    """The keys that say what is about to happen."""

    slides: dict[PointName, Direction] = Field(default_factory=dict)
    """`{A: x0}`: the first solid of the contact at A is about to slide along x0. The others follow."""
    lifts: PointName | None = None
    """The contact that is about to open."""
    under: Name | None = None
    """The load that grows until this happens, if it is not what is asked. For a `contact`, any datum."""
    strategy: Several[IsolationSpec] = Field(default_factory=list)
    """The isolations that the solution must follow."""

    def efforts(self, mechanism: Mechanism, given: str = "") -> tuple[Symbol, ...]:
        """Those that the equilibrium finds."""
        symbols = {symbol.name: symbol for symbol in mechanism.constants}
        grown = [symbols[known(self.under, symbols, "datum")]] if self.under else []
        if grown and not is_load(grown[0], mechanism):
            raise MechanismError(
                f"{self.under} is not a force or a torque of `loads`",
                "ask for each `limit` on its own, then compare them in a `requirement` or a `size`",
            )
        return tuple(s for s in dict.fromkeys([*grown, *mechanism.unknown_efforts]) if s.name != given)

    def slips(self, context: QuestionContext) -> Slips:
        """At every rough contact that slips."""
        if self.held is not None:
            raise MechanismError("a question on friction holds no solid of its own", "remove `held`")
        named = {}
        for point, direction in self.slides.items():
            contact = contact_at(point, context.mechanism)
            if contact.mode != "sticks":
                raise MechanismError(f"the contact at {point} has no friction", "name one that has")
            axis, sign = signed_axis(direction, context.scope)
            if context.bases.dot(contact.tangent, Vec.along(axis)) != 1:
                raise MechanismError(
                    f"{direction} is not tangent to the contact at {point}",
                    f"write {context.printer.plain(contact.tangent)}, with or without a minus sign",
                )
            named[contact] = sign
        return impending_slips(context.kinematics, named, context.states) if named else {}

    def events(self, context: QuestionContext) -> tuple[str, str]:
        """As in "1 glisse sur 0 en A selon x0", and "le contact en A décolle"."""
        slips = []
        for point, direction in self.slides.items():
            joint, (axis, sign) = (
                contact_at(point, context.mechanism).joint,
                signed_axis(direction, context.scope),
            )
            slots = {"solid": joint.solid, "source": joint.parent, "way": Vec.along(axis, S(sign))}
            slips.append(context.say("contact.event-slides", point=context.math(point_label(point)), **slots))
        lifting = context.say("contact.event-lifts", point=context.math(point_label(self.lifts or "A")))
        return context.listed(slips), lifting

    def state_words(self, context: QuestionContext) -> str:
        """As in "à la limite du glissement, où..."."""
        key = (
            "both"
            if self.slides and self.lifts
            else "slides"
            if self.slides
            else "lifts"
            if self.lifts
            else "rest"
        )
        slip, lifting = self.events(context)
        return context.say(f"contact.state-{key}", slip=slip, lifting=lifting)


def load_case(mechanism: Mechanism, efforts: Sequence[Symbol], slips: Slips, lifts: str | None) -> LoadCase:
    """The other contacts stay as they are at rest."""
    lifted = contact_at(lifts, mechanism) if lifts else None
    contacts = tuple(
        replace(one, mode="lifted") if one == lifted else sliding(one, slips[one]) if one in slips else one
        for one in mechanism.contacts
    )
    return LoadCase(tuple(efforts), mechanism.held, contacts)


class ContactProblem(StaticProblem):
    """The equilibrium with each contact sticking, sliding or open."""

    def force(self, contact: ContactState, direction: Vec) -> Expr:
        """A component of its action, in the unknowns."""
        place = ("joints", self.context.mechanism.joints.index(contact.joint))
        actions = (action for action in self.equilibrium.actions if action.place == place)
        forces = (a.torsor.resultant * S(1 if a.solid == contact.joint.solid else -1) for a in actions)
        return Add(*(self.context.bases.dot(force, direction) for force in forces))

    def total(self, contacts: Sequence[ContactState], *, tangential: bool) -> tuple[Term, Expr]:
        """The sum of their N, or of their T: as it is written, and in the unknowns."""
        forces = (self.force(one, one.tangent if tangential else one.normal) for one in contacts)
        return total(*(self.terms(one)[tangential] for one in contacts)), Add(*forces)

    def terms(self, contact: ContactState) -> tuple[Term, Term]:
        """N and T."""
        joint, mechanism = contact.joint, self.context.mechanism

        def term(symbol: Symbol, direction: Vec) -> Term:
            def measure(probe: Probe) -> Array:
                place = ("joints", mechanism.joints.index(joint))
                six = self.writer.notation.solved(probe).action(place, joint.parent, joint.solid)
                return dot(six[..., :3], probe.value(direction))[..., None]

            return Term(self.context.printer.latex(symbol), measure)

        normal, tangential = contact_unknowns(joint, mechanism)
        return term(normal, contact.normal), term(tangential, contact.tangent)

    def coulomb(self, contact: ContactState, slip: int) -> tuple[Link, Link]:
        """The two sides of T = ∓ f N."""
        normal, tangential = self.terms(contact)
        bound = product(contact.friction, normal)
        return tangential, negative(bound) if slip > 0 else bound

    def assumption_steps(
        self, slips: Slips, lifts: str | None, kept: Collection[ContactState] = ()
    ) -> list[Step]:
        """What the limit says of each contact. The law of those `kept` is written later."""
        context, steps = self.context, list[Step]()
        if lifts:
            normal = self.terms(contact_at(lifts, context.mechanism))[0]
            point = context.math(point_label(lifts))
            steps.append(context.prose("contact.at-lifting", point=point, zero=self.writer.claim(normal, 0)))
        laws: list[Sentence | str] = []
        for contact, slip in slips.items():
            if contact.joint.at != lifts and contact not in kept:
                slots = {
                    "point": context.math(point_label(str(contact.joint.at))),
                    "way": contact.tangent * S(slip),
                }
                laws.append(
                    context.say("contact.law", law=self.writer.claim(*self.coulomb(contact, slip)), **slots)
                )
        return steps + ([context.prose("contact.at-sliding", laws=context.listed(laws))] if laws else [])

    def determined(self, targets: Sequence[Expr], strategy: Sequence[IsolationSpec]) -> Resolution:
        """As `solve`, with the reasons for a refusal that friction gives."""
        if not self.equilibrium.is_balanced():
            raise MechanismError(
                "the loads cannot be balanced with the contacts in this state",
                "name what brings it about with `under`: a load, or for `contact` any datum;"
                " or make a load `unknown`; check the joints",
            )
        try:
            resolve(self.equilibrium, targets)
        except Indeterminate:
            names = ", ".join(unknown.name for unknown in self.equilibrium.left_open()[1])
            raise MechanismError(
                f"statics does not give {names} one by one: a contact that sticks has no equation of its own",
                "ask for a sum, as in `at: [A, B]`; go to the limit with `slides`; or give the effort",
            ) from None
        for route in () if strategy else self._usual_routes():
            with suppress(MechanismError):
                return self.solve(targets, route, keeping=False)
        return self.solve(targets, strategy, keeping=False)

    def _usual_routes(self) -> Iterator[list[IsolationSpec]]:
        """For one solid: its resultant, then a moment at its first contact, rather than three moments."""
        if len(solids := self.equilibrium.solids) == 1:
            resultant = IsolationSpec(isolate=solids, theorem="resultant")
            yield [resultant]
            if any(contact.mode == "slides" and contact.friction != 0 for contact in self.case.contacts):
                first = self.case.contacts[0].joint.at
                yield [resultant, IsolationSpec(isolate=solids, theorem="moment", at=first)]

    def balanced(self, resolution: Resolution) -> dict[str, Any]:
        """The fields of a `Balanced` answer whose steps this problem wrote."""
        return {"case": self.case, "solved": resolution.solved, "listed": frozenset(self.writer.listed)}

    def links(self, target: Expr) -> dict[str, Any]:
        """The fields that carry a mistake to the answer that gives `target`, and from it to later ones."""
        factor, unknown = target.as_independent(*self.equilibrium.unknowns, as_Add=False)
        tells = {unknown: f"(ans/({self.context.printer.plain(factor)}))"} if unknown.is_Symbol else {}
        return {"carry": self.carry([target], lambda values: values[0]), "tells": tells}

    def check_pushing(self, contacts: Collection[ContactState], where: Mapping[Symbol, Expr]) -> None:
        """Refuses a limit at which one of these contacts would have to pull, whatever the data."""
        for contact in contacts:
            try:
                (normal,) = resolve(self.equilibrium, [self.force(contact, contact.normal)]).values
            except Indeterminate:
                continue
            if np.all(evaluate(normal.xreplace(where), self.context.states) < -1e-9):
                raise MechanismError(
                    f"at this limit the contact at {contact.joint.at} would have to pull",
                    "its `normal` is the way its first solid is pushed: check it, and `slides`",
                )
