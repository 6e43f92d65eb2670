"""The terms of Lagrange's equation for one degree of freedom, and the steps that lead to them."""

from functools import cached_property

import numpy as np
from sympy import Add, Expr, S, Symbol

from generator.exercises.questions.dynamics.quantities import POTENTIAL, VirtualMotion, centre_motion, kinetic
from generator.exercises.questions.laws.space_laws import SpaceLaws
from generator.exercises.working.answers import Step
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import Term, Where, product, squared, total
from generator.mechanics.dynamics import (
    centre_velocity,
    kinetic_energy,
    potential_energy,
    power,
)
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import evaluate
from generator.mechanics.mechanism import Mass, Resistance
from generator.mechanics.roots import linear_parts
from generator.mechanics.simplify import compact, weight
from generator.mechanics.symbols import Position, varying
from generator.mechanics.vectors import Equality
from grader.key import Carry

SIMPLE_LAW = 10
"""The weight of the longest position law worth putting into the potential energy."""


def masses_of(context: QuestionContext, solid: str | None = None) -> list[Mass]:
    masses = [mass for mass in context.mechanism.masses if solid in (None, mass.solid)]
    if not masses:
        raise MechanismError(
            f"{f'solid {solid}' if solid else 'the mechanism'} has no mass", "give it under `masses`"
        )
    for mass in masses:
        if mass.centre:
            context.model.check_fixed(mass.centre, mass.solid, "check `at` under `masses`")
    return masses


def termwise(expression: Expr, context: QuestionContext) -> Expr:
    """Tidied term by term, so that each mass and each load keeps its own."""
    return Add(
        *(
            term if term.free_symbols - set(context.states) else context.tidy(term)
            for term in Add.make_args(expression)
        )
    )


def energy_steps(masses: list[Mass], context: QuestionContext) -> list[Step]:
    steps: list[Step] = [context.prose("dynamics.each-solid" if masses[1:] else "dynamics.one-solid")]
    frame = context.mechanism.frame
    for mass in masses:
        if mass.centre and mass.mass != 0:
            velocity = context.tidy(centre_velocity(mass, context.kinematics))
            steps.append(context.line(centre_motion(mass, frame)[0], velocity))
        energy = termwise(kinetic_energy([mass], context.kinematics), context)
        steps.append(context.line(kinetic(context, mass.solid), energy))
    return steps


def resistance_power(resistance: Resistance, context: QuestionContext) -> Expr:
    """-C |x'|, where x' has the sign that it takes while the input moves forward."""
    forward = SpaceLaws(context).slope(resistance.coordinate)
    signs = set(np.sign(evaluate(forward, context.states)))
    if len(signs) != 1:
        raise MechanismError(
            f"{resistance.coordinate.rate} changes sign while the input moves forward",
            "give this load as a vector rather than with `opposes`",
        )
    return -int(signs.pop()) * resistance.magnitude * resistance.coordinate.rate


class Lagrange(SpaceLaws):
    """I q'' + ½ (dI/dq) q'² + dU/dq = Q*. Each part may hold named derivatives, which `explicit` replaces."""

    def explicit(self, expression: Expr) -> Expr:
        sums = (part for part in expression.atoms(Add) if part.free_symbols <= self.named.keys())
        merged = {part: self.context.tidy(part.xreplace(self.named)) for part in sums}
        return expression.xreplace(merged).xreplace(self.named)

    @property
    def measured(self) -> VirtualMotion:
        """The reduced quantities, as the simulation finds them."""
        return VirtualMotion(self.context, self.q)

    def energy_from(self, inertia: Term) -> Term:
        """½ I q'², left undone."""
        return product(S.Half, inertia, squared(self.q.rate))

    @cached_property
    def kinetic_energy(self) -> Expr:
        masses = masses_of(self.context) if self.context.mechanism.masses else []
        return kinetic_energy(masses, self.context.kinematics)

    @cached_property
    def inertia(self) -> Expr:
        return self.inertia_of(self.kinetic_energy)

    def inertia_of(self, energy: Expr) -> Expr:
        terms = Add.make_args(energy)
        return termwise(
            Add(*(compact(2 * self.in_input(term) / self.q.rate**2) for term in terms)), self.context
        )

    def _derived(self, expression: Expr) -> Expr:
        """d/dq, through the positions and through the named first derivatives."""
        return Add(
            *(
                expression.diff(symbol) * self.standing_for(x, order)
                for x in self.context.mechanism.coordinates
                for order, symbol in ((1, x.position), (2, self.name(x, 1)))
                if expression.has(symbol)
            )
        )

    def derivative(self, expression: Expr) -> Expr:
        terms = (compact(self._derived(term)) for term in Add.make_args(expression))
        return termwise(Add(*terms), self.context)

    @cached_property
    def power(self) -> Expr:
        mechanism = self.context.mechanism
        powers = [power(load, self.context.kinematics) for load in mechanism.loads]
        powers += [resistance_power(resistance, self.context) for resistance in mechanism.resistances]
        return termwise(Add(*powers), self.context)

    def effort_of(self, power: Expr) -> Expr:
        """A power, over the rate of q."""
        terms = Add.make_args(power)
        return termwise(Add(*(compact(self.in_input(term) / self.q.rate) for term in terms)), self.context)

    @cached_property
    def effort(self) -> Expr:
        return self.effort_of(self.power)

    @cached_property
    def potential(self) -> Expr:
        return self.in_position(potential_energy(self.context.kinematics))

    def in_position(self, expression: Expr) -> Expr:
        """In terms of q where the other positions follow from it simply."""
        others = map(self.context.mechanism.coordinate, expression.atoms(Position) - {self.q.position})
        laws = {
            x.position: law.value
            for x in others
            if (law := self.position_law(x)) and weight(law.value) < SIMPLE_LAW
        }
        return termwise(expression.xreplace(laws), self.context)

    @cached_property
    def equation(self) -> Equality:
        inertia = self.inertia
        slope = self.derivative(inertia)
        left = (
            inertia * self.q.acceleration
            + compact(slope / 2) * self.q.rate**2
            + self.derivative(self.potential)
        )
        return Equality(left, self.effort)

    def carry(self, unknown: Symbol | None = None) -> Carry | None:
        """The equation, or its solution, from the student's own constant inertia and effort."""
        inertia, effort = self.explicit(self.inertia), self.explicit(self.effort)
        if varying(inertia):
            return None
        sources, terms = [], []
        for label, value in ((self.measured.inertia, inertia), (self.measured.effort(), effort)):
            earlier = self.context.asked(label)
            if earlier and earlier.value == value and not (unknown is not None and value.has(unknown)):
                sources.append(earlier.id)
                value = Symbol(f"ans{len(sources)}")
            terms.append(value)
        stored = self.explicit(self.derivative(self.potential))
        own = Equality(terms[0] * self.q.acceleration + stored, terms[1])
        parts = None if unknown is None else linear_parts(own.residual, unknown)
        formula = self.context.printer.plain(-parts[1] / parts[0] if parts else own)
        return Carry(sources=tuple(sources), formula=formula) if sources else None

    def equation_steps(self, where: Where) -> list[Step]:
        """Masses, coordinate, space laws, energies, and the equation, which holds only `where`."""
        context, q, measured = self.context, self.q, self.measured
        inertia, potential, effort = self.inertia, self.potential, self.effort
        steps: list[Step] = []
        if inertia != 0 and not (context.asked(measured.inertia) or context.asked(kinetic(context))):
            steps += [*energy_steps(masses_of(context), context), *self.rate_steps(self.kinetic_energy)]
        steps += [context.prose("dynamics.recall"), context.line(measured.inertia, inertia)]
        terms = [measured.inertia * q.acceleration]
        if (slope := self.derivative(inertia)) != 0:
            steps.append(context.line(measured.derivative(measured.inertia), slope))
            terms.append(self.energy_from(measured.derivative(measured.inertia)))
        if (slope := self.derivative(potential)) != 0:
            terms.append(measured.derivative(POTENTIAL))
            steps += [context.line(POTENTIAL, potential), context.line(terms[-1], slope)]
        if not context.asked(measured.effort()) and effort != 0:
            steps.append(context.line(measured.power, self.power))
        return [
            *steps,
            context.line(measured.effort(), effort),
            context.prose("dynamics.lagrange"),
            context.line(total(*terms), measured.effort(), where=where),
        ]
