"""The limits of sliding and of tipping: the value of a datum that reaches one, or the condition for it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np
from pydantic import Field
from sympy import Expr, S, Symbol

from generator.exercises.description.labels import point_label
from generator.exercises.file.fields import Name
from generator.exercises.questions.contact.limit_state import (
    AtLimit,
    ContactProblem,
    Slips,
    contact_at,
    is_load,
    load_case,
)
from generator.exercises.questions.statics.problem import Balanced
from generator.exercises.working.answers import Mistake, Step
from generator.exercises.working.claims import Link
from generator.exercises.working.compounds import Inequation
from generator.exercises.working.context import EarlierQuestion, QuestionContext
from generator.exercises.working.terms import Term, answered, at
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import evaluate
from generator.mechanics.friction import Threshold, threshold
from generator.mechanics.mechanism import ContactState
from grader.key import Carry
from manivelle_base.notation import latex_name


@dataclass(frozen=True, kw_only=True)
class Reached(Balanced):
    """The value of a datum at a limit, which later questions may start from."""

    limit: tuple[Symbol, frozenset[object], str | None]
    """The datum, the slips, and the contact that opens."""


@dataclass(frozen=True, kw_only=True)
class Bounded(Balanced):
    """A condition, whose boundary is a limit that later questions may start from."""

    limit: tuple[frozenset[object], str | None]
    """The slips, and the contact that opens."""


@dataclass(frozen=True)
class _Approach:
    """An equilibrium short of the limit by one equation, and the value that satisfies that one too."""

    threshold: Threshold
    """Its margin is positive while that contact still sticks, or still pushes."""
    steps: list[Step]
    balanced: dict[str, Any]
    """What later solutions need not write again."""
    problem: ContactProblem
    forces: tuple[Term, Expr] | None
    """The sum of contact forces that was wanted too, before the datum takes its value."""
    margin: Carry | None
    """From the student's own earlier answers: zero at the limit, and positive where the threshold's is."""

    def by(self, steps: list[Step], margin: Carry) -> "_Approach":
        """By a shorter way, which isolates nothing."""
        return replace(self, steps=steps, margin=margin, balanced={"case": self.balanced["case"]})


class _OfDatum(AtLimit):
    of: Name
    """A load, a length, an angle or a coefficient of friction."""

    def _datum(self, context: QuestionContext) -> Symbol:
        if not (self.slides or self.lifts):
            raise MechanismError("this question needs its limit", "add `slides: {A: x0}` or `lifts: A`")
        datum, defined = context.symbol(self.of), context.model.data.definitions
        if datum in defined or any(formula.has(datum) for formula in defined.values()):
            raise MechanismError(
                f"{self.of} is tied to another datum by `equals`",
                "write that formula where it is used instead",
            )
        if self.under == self.of:
            raise MechanismError(f"{self.of} is already what the question varies", "remove `under`")
        if self.slides and self.lifts and not self.efforts(context.mechanism, self.of):
            raise MechanismError("two limits need a load that reaches both", "name it, as in `under: F`")
        return datum

    def _earlier(
        self, context: QuestionContext, datum: Symbol, slips: Slips, lifts: str | None
    ) -> EarlierQuestion | None:
        limit = (datum, frozenset(slips.items()), lifts)
        return next(
            (e for e in context.earlier if isinstance(e.answer, Reached) and e.answer.limit == limit), None
        )

    def _approach(
        self,
        context: QuestionContext,
        datum: Symbol,
        slips: Slips,
        wanted: Sequence[ContactState] = (),
        *,
        tangential: bool = False,
    ) -> _Approach:
        """One contact keeps its T unknown, or the one that opens keeps its N: its law comes last."""
        mechanism = context.mechanism
        closed = [contact for contact in slips if contact.joint.at != self.lifts]
        if slips and not closed:
            raise MechanismError("the only contact that slides is the one that opens", "check both points")
        last = closed[0] if slips else contact_at(str(self.lifts), mechanism)
        others = {contact: slip for contact, slip in slips.items() if contact != last}
        lifts = self.lifts if slips else None
        problem = ContactProblem(
            context, load_case(mechanism, self.efforts(mechanism, self.of), others, lifts)
        )
        targets = [problem.force(last, way) for way in (last.normal, last.tangent)[: 1 + bool(slips)]]
        forces = problem.total(wanted, tangential=tangential) if wanted else None
        sought = [*targets, forces[1]] if forces else targets
        resolution = problem.determined(sought, self.strategy)
        normal, along = resolution.values[0], resolution.values[len(targets) - 1]

        def margin(forces: Sequence[Expr]) -> Expr:
            return last.friction * forces[0] + slips[last] * forces[1] if slips else forces[0]

        found = threshold(margin(resolution.values), datum, context.states)
        problem.check_pushing([c for c in mechanism.contacts if slips or c != last], {datum: found.value})
        steps = [
            *problem.assumption_steps(slips, lifts, kept=[last]),
            *problem.recalled(resolution, sought),
            *problem.writer.steps(resolution),
        ]
        problem.writer.where = at({datum: found.value})
        point = context.math(point_label(str(last.joint.at)))
        law: tuple[Link, Link] = (problem.terms(last)[0], 0)
        worked: tuple[Link, Link] = (normal, 0)
        if slips:
            law = problem.coulomb(last, slips[last])
            worked = (context.tidy(-slips[last] * along), context.tidy(last.friction * normal))
        key = "contact.last-sliding" if slips else "contact.last-lifting"
        way = last.tangent * S(slips.get(last, 1))
        steps += [context.prose(key, point=point, way=way, law=problem.writer.claim(*law))]
        steps += [problem.writer.line(*worked)]
        forces = (forces[0], resolution.values[-1]) if forces else None
        return _Approach(
            found, steps, problem.balanced(resolution), problem, forces, problem.carry(targets, margin)
        )

    def _shortest(self, context: QuestionContext, datum: Symbol, slips: Slips) -> _Approach:
        """If the load that reaches each of two limits is known, they need only be made equal."""
        approach = self._approach(context, datum, slips)
        for load in self.efforts(context.mechanism, self.of) if slips and self.lifts else ():
            sliding, lifting = (
                self._earlier(context, load, slips, None),
                self._earlier(context, load, {}, self.lifts),
            )
            if sliding and lifting:
                where = at({datum: approach.threshold.value})
                equal = context.line(sliding.value, lifting.value, where=where)
                # The load may be negative: the limit that comes first has the smaller magnitude.
                negative = np.all(evaluate(sliding.value, context.states) < 0)
                gap = Carry(
                    sources=(sliding.id, lifting.id), formula="ans2 - ans1" if negative else "ans1 - ans2"
                )
                return approach.by([context.prose("contact.same-load", load=load), equal], gap)
        return approach


def _reversed_friction(value: Expr, context: QuestionContext) -> list[Mistake]:
    coefficients = {c.friction: -c.friction for c in context.mechanism.contacts if c.friction.is_Symbol}
    wrong = value.xreplace(coefficients)
    if wrong == value or not np.isfinite(evaluate(wrong, context.states)).all():
        return []
    return [Mistake("friction", context.tidy(wrong))]


class Limit(_OfDatum):
    """The value of a datum at which a solid starts to slide, to tip, or both at once."""

    ask: Literal["limit"]

    def answer(self, context: QuestionContext) -> Reached:
        datum, slips, mechanism = self._datum(context), self.slips(context), context.mechanism
        label = latex_name(self.symbol or self.of)
        if is_load(datum, mechanism) and not (slips and self.lifts):
            steps, value, balanced = self._of_load(context, datum, slips)
        else:
            approach = self._shortest(context, datum, slips)
            steps, value, balanced = approach.steps, approach.threshold.value, approach.balanced
            if margin := approach.margin or self._of_condition(slips, approach):
                balanced = {**balanced, "carry": margin.model_copy(update={"root": datum.name})}
        slots = {"state": self.state_words(context), "quantity": datum, "name": context.math(label)}
        return Reached(
            prompt=context.say("contact.find-named" if self.symbol else "contact.find", **slots),
            label=label,
            steps=steps,
            value=value,
            shown=None if self.known else context.line(answered(label), value),
            angular=context.model.data[datum].unit.angle,
            allowed=context.allowing([]) - {datum, *self.efforts(mechanism)},
            earlier_results=False,
            mistakes=_reversed_friction(value, context) if slips and not self.known else [],
            limit=(datum, frozenset(slips.items()), self.lifts),
            **balanced,
        )

    def _of_condition(self, slips: Slips, approach: _Approach) -> Carry | None:
        """The margin of an earlier condition about this same limit."""
        limit = (frozenset(slips.items()), self.lifts)
        for name, answer in approach.problem.earlier.items():
            if isinstance(answer, Bounded) and answer.limit == limit:
                return Carry(sources=(f"{name}[margin]",))
        return None

    def force_there(
        self, context: QuestionContext, contacts: Sequence[ContactState], *, tangential: bool
    ) -> tuple[Term, Expr, list[Step], dict[str, Any]]:
        """The sum of their N or T at this limit, without the datum: name, value, steps, equilibrium."""
        datum = self._datum(context)
        approach = self._approach(context, datum, self.slips(context), contacts, tangential=tangential)
        assert approach.forces
        (label, force), found, writer = approach.forces, approach.threshold, approach.problem.writer
        steps = [
            *approach.steps,
            context.prose("contact.put-in", limit=writer.claim(found.subject, found.bound)),
            writer.line(label, force),
        ]
        return label, context.tidy(found.put_in(force, datum)), steps, approach.balanced

    def _of_load(
        self, context: QuestionContext, load: Symbol, slips: Slips
    ) -> tuple[list[Step], Expr, dict[str, Any]]:
        mechanism = context.mechanism
        efforts = (load, *self.efforts(mechanism, self.of))
        problem = ContactProblem(context, load_case(mechanism, efforts, slips, self.lifts))
        resolution = problem.determined([load], self.strategy)
        problem.check_pushing(mechanism.contacts, {})
        (value,) = resolution.values
        if load.is_positive and not np.all(evaluate(value, context.states) > 0):
            raise MechanismError(
                f"no positive {load} reaches this limit with some of the data",
                "check `slides` or `lifts`; or narrow the ranges under `data`, or add a `require`",
            )
        steps = [*problem.assumption_steps(slips, self.lifts), *problem.recalled(resolution, [load])]
        steps += problem.writer.steps(resolution)
        return steps, value, problem.balanced(resolution) | problem.links(load)


class LimitCondition(_OfDatum):
    """The inequality on a datum for a solid to stay at rest, to jam, to slide or to tip."""

    ask: Literal["condition"]
    so_that: Literal["holds", "jams", "slides", "lifts"] = Field("holds", alias="so-that")
    """With both `slides` and `lifts`, the one that must come first."""

    def answer(self, context: QuestionContext) -> Bounded:
        datum, slips = self._datum(context), self.slips(context)
        both = bool(slips and self.lifts)
        possible = (
            ["slides", "lifts"] if both else ["holds", "jams", "slides"] if slips else ["holds", "lifts"]
        )
        if self.so_that not in possible:
            raise MechanismError(
                f"`so-that: {self.so_that}` does not go with this limit", f"write {' or '.join(possible)}"
            )
        approach = self._shortest(context, datum, slips)
        found = approach.threshold
        if not found.side:
            raise MechanismError(
                f"the direction of the inequality on {datum} changes with the data", "narrow their ranges"
            )
        loads = sorted(s.name for s in found.bound.free_symbols | {datum} if context.scope.dimensions[s][1])
        if self.so_that == "jams" and loads:
            raise MechanismError(
                f"this is no jamming: the condition depends on {', '.join(loads)}",
                "neglect the other loads, or write `so-that: holds`",
            )
        within = self.so_that in (("lifts",) if both else ("holds", "jams"))
        above = (found.side > 0) == within
        strict = both or not within
        sign: Literal["<", ">", "≤", "≥"] = (">" if above else "<") if strict else ("≥" if above else "≤")
        slip, lifting = self.events(context)
        goal = f"{self.so_that}-first" if both else f"{self.so_that}-{'sliding' if slips else 'lifting'}"
        reason = "first" if both else "sticks" if slips else "pushes"
        side = context.say("contact.above" if found.side > 0 else "contact.below")
        if earlier := self._earlier(context, datum, slips, self.lifts):
            limit = context.claim(datum, earlier.value, where=at({datum: found.value}))
            gap = Carry(
                sources=(earlier.id,), formula=context.printer.plain(found.side * (datum - Symbol("ans1")))
            )
            approach = approach.by([context.prose("contact.limit-known", limit=limit)], gap)
        carry = approach.margin
        if carry:
            carry = carry.model_copy(update={"formula": f"{carry.formula} {'>' if within else '<'} 0"})
        steps = [*approach.steps, context.prose(f"contact.side-{reason}", datum=datum, side=side)]
        if self.so_that == "jams":
            steps.append(context.prose("contact.no-load"))
        return Bounded(
            prompt=context.say(
                f"contact.so-that-{goal}",
                datum=datum,
                slip=slip,
                lifting=lifting,
                point=context.math(point_label(self.lifts or "A")),
            ),
            steps=steps,
            value=Inequation((found.subject, found.bound), sign),
            unknown=datum,
            carry=carry,
            limit=(frozenset(slips.items()), self.lifts),
            **approach.balanced,
            earlier_results=False,
        )
