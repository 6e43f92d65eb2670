"""Questions on energies, and on the reduced inertia and effort."""

from functools import partial
from typing import Any, Literal

from sympy import Expr, Mul, Rational

from generator.exercises.description.dimensions import ENERGY, FORCE
from generator.exercises.description.formulas import known
from generator.exercises.description.labels import point_label
from generator.exercises.file.fields import Name, SolidName
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.dynamics.lagrange import (
    Lagrange,
    energy_steps,
    masses_of,
    termwise,
)
from generator.exercises.questions.dynamics.quantities import POTENTIAL, kinetic, of_state
from generator.exercises.questions.laws.rates import in_rates
from generator.exercises.questions.laws.space_laws import with_one_input
from generator.exercises.working.answers import Step, Symbolic
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import answered
from generator.mechanics.dynamics import gravity_energy, kinetic_energy, potential_energy, spring_energy
from generator.mechanics.errors import MechanismError
from generator.mechanics.simulation import energies
from generator.mechanics.symbols import Rate, order_of, varying
from generator.mechanics.vectors import Equality
from grader.key import Carry


def check_loads_are_free(value: Expr, context: QuestionContext) -> None:
    """Once a load is the `symbol` of a result, it stands for that result, and can take no other value."""
    if taken := sorted(symbol.name for symbol in value.free_symbols if symbol.name in context.scope.results):
        raise MechanismError(
            f"this answer holds {taken[0]}, which now names an earlier result",
            f"move this question above the one with `symbol: {taken[0]}`",
        )


class Reduced(Ask):
    coordinate: Name | None = None
    """The coordinate that everything is reduced to; the input by default."""

    def reduced(
        self, laws: Lagrange, label: str, value: Expr, steps: list[Step], prompt: str, **more: Any
    ) -> Symbolic:
        context = laws.context
        explicit = laws.explicit(value)
        check_loads_are_free(explicit, context)
        named = [context.line(answered(label), value), *laws.named_steps(value)] if explicit != value else []
        rates = explicit.atoms(Rate)
        boxed = {
            name for s in context.earlier if isinstance(s.answer, Symbolic) for name in s.answer.definitions
        }
        return Symbolic(
            prompt=prompt,
            label=label,
            steps=[*steps, *named],
            value=explicit,
            allowed=context.allowing([*context.positions, *rates]),
            definitions={name: law for name, law in laws.named_in(value).items() if name in boxed},
            **more,
        )


class KineticEnergy(Reduced):
    """The kinetic energy of the mechanism, or of one solid, in terms of the inputs' rates."""

    ask: Literal["kinetic-energy"]
    of: SolidName | None = None

    def answer(self, context: QuestionContext) -> Symbolic:
        masses = masses_of(context, self.of and known(self.of, context.mechanism.solids, "solid"))
        label = kinetic(context, self.of).notation
        energy = kinetic_energy(masses, context.kinematics)
        steps = energy_steps(masses, context)
        key = "dynamics.kinetic-of" if self.of else "dynamics.kinetic"
        if self.of and context.mechanism.solids[self.of].count != 1:
            key = "dynamics.kinetic-of-all"
        listed = any(order_of(context.symbol(name)) == 1 for name in self.known or ())
        if listed or (single := with_one_input(context)) is None:
            energy = termwise(energy, context)
            energy = in_rates(energy, self.known, context) if listed else energy
            rates = sorted(energy.atoms(Rate), key=str)
            prompt = context.say(key, energy=context.math(label), solid=self.of, rates=context.listed(rates))
            allowed = context.allowing([*context.positions, *rates])
            return Symbolic(prompt=prompt, label=label, steps=steps, value=energy, allowed=allowed)
        laws = Lagrange(single, self.coordinate)
        value = Mul(Rational(1, 2), laws.inertia_of(energy), laws.q.rate**2)
        prompt = context.say(key, energy=context.math(label), solid=self.of, rates=laws.q.rate)
        return self.reduced(laws, label, value, [*steps, *laws.rate_steps(energy)], prompt, dimension=ENERGY)


class ReducedInertia(Reduced):
    """I(q), such that the kinetic energy is ½ I q'²: a moment of inertia, or a mass if q is a length."""

    ask: Literal["inertia"]

    def answer(self, context: QuestionContext) -> Symbolic:
        laws = Lagrange(context, self.coordinate)
        label = laws.measured.inertia.notation
        rule = context.claim(kinetic(context), laws.energy_from(laws.measured.inertia))
        key = "dynamics.inertia" if laws.q.angular else "dynamics.mass"
        steps = [*energy_steps(masses_of(context), context), *laws.rate_steps(laws.kinetic_energy)]
        carry = None
        if energy := context.asked(kinetic(context)):
            steps = []
            carry = Carry(sources=(energy.id,), formula=f"2*ans1/{laws.q.rate}^2")
        steps.append(context.prose("dynamics.identify", rule=rule))
        prompt = context.say(key, inertia=context.math(label), rule=rule)
        prompt += " " + context.restriction(laws.explicit(laws.inertia))
        return self.reduced(laws, label, laws.inertia, steps, prompt, carry=carry)


class ReducedEffort(Reduced):
    """Q*, such that the power of the `loads` is Q* q'. Gravity and springs go into the potential instead."""

    ask: Literal["effort"]

    def answer(self, context: QuestionContext) -> Symbolic:
        laws, mechanism = Lagrange(context, self.coordinate), context.mechanism
        if not mechanism.loads and not mechanism.resistances:
            raise MechanismError("the mechanism has no load", "give one under `loads`")
        if mechanism.losses:
            raise MechanismError("a reduced effort does not say where `efficiency` goes", "ask for a `power`")
        power, effort = laws.measured.power, laws.measured.effort()
        rule = context.claim(power, effort * laws.q.rate)
        prompt = context.say("dynamics.effort", effort=effort, rule=rule)
        if mechanism.gravity or mechanism.springs:
            prompt += " " + context.say("dynamics.effort-without")
        steps = [
            context.prose("dynamics.powers-resisting" if mechanism.resistances else "dynamics.powers"),
            context.line(power, laws.power),
            *laws.rate_steps(laws.power),
        ]
        steps.append(context.prose("dynamics.identify", rule=rule))
        prompt += " " + context.restriction(laws.explicit(laws.effort))
        dimension = ENERGY if laws.q.angular else FORCE
        return self.reduced(laws, effort.notation, laws.effort, steps, prompt, dimension=dimension)


class Potential(Reduced):
    """The energy of gravity and of the springs.

    Gravity's is zero at the height of the geometry's origin; for a mass with no point, at zero travel.
    """

    ask: Literal["potential"]

    def answer(self, context: QuestionContext) -> Symbolic:
        mechanism = context.mechanism
        weights = [
            (mass, energy)
            for mass in mechanism.masses
            if (energy := gravity_energy(mass, context.kinematics)) != 0
        ]
        if not weights and not mechanism.springs:
            raise MechanismError("nothing stores potential energy", "give `gravity` or `springs`")
        sentences = [context.say("dynamics.potential", energy=context.math(POTENTIAL))]
        if any(mass.centre for mass, _ in weights):
            sentences.append(
                context.say("dynamics.zero-at", point=context.math(point_label(mechanism.origin or "")))
            )
        for mass, energy in weights:
            if not mass.centre:
                travels = context.listed(Equality(position) for position in sorted(varying(energy), key=str))
                sentences.append(context.say("dynamics.zero-when", solid=mass.solid, travels=travels))
        steps: list[Step] = [context.prose("dynamics.potentials")]
        for mass, energy in weights:
            weight = of_state(f"U_{{{mass.solid}}}", partial(energies.gravity_energy, mass))
            steps.append(context.line(weight, energy))
        spring_label = rf"U_{{\mathrm{{{context.say('dynamics.spring-index')}}}}}"
        for spring in mechanism.springs:
            stored = of_state(spring_label, partial(energies.spring_energy, spring))
            steps.append(context.line(stored, spring_energy(spring)))
        prompt = " ".join(sentences)
        if single := with_one_input(context):
            laws = Lagrange(single, self.coordinate)
            return self.reduced(laws, POTENTIAL.notation, laws.potential, steps, prompt, dimension=ENERGY)
        value, allowed = (
            termwise(potential_energy(context.kinematics), context),
            context.allowing(context.positions),
        )
        return Symbolic(prompt=prompt, label=POTENTIAL.notation, steps=steps, value=value, allowed=allowed)
