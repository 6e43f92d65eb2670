"""Questions on energies, and on the reduced inertia and effort."""

from typing import Any, Literal

from sympy import Expr, Mul, Rational

from generator.exercises.answers import Step, Symbolic
from generator.exercises.dimensions import ENERGY, FORCE
from generator.exercises.fields import Name, SolidName
from generator.exercises.formulas import known
from generator.exercises.labels import point_label
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.lagrange import (
    EFFORT,
    POTENTIAL,
    POWER,
    Lagrange,
    energy_steps,
    kinetic_label,
    masses_of,
    termwise,
)
from generator.exercises.questions.rates import in_rates
from generator.exercises.questions.space_laws import with_one_input
from generator.exercises.study import Study
from generator.mechanics.dynamics import gravity_energy, kinetic_energy, potential_energy, spring_energy
from generator.mechanics.errors import MechanismError
from generator.mechanics.symbols import Rate, order_of, varying
from generator.mechanics.vectors import Equality
from grader.key import Carry


class Reduced(Ask):
    coordinate: Name | None = None
    """The coordinate that everything is reduced to; the input by default."""

    def reduced(
        self, laws: Lagrange, label: str, value: Expr, steps: list[Step], prompt: str, **more: Any
    ) -> Symbolic:
        study = laws.study
        explicit = laws.explicit(value)
        named = [study.line(label, value), *laws.named_steps(value)] if explicit != value else []
        rates = explicit.atoms(Rate)
        boxed = {
            name for s in study.earlier if isinstance(s.answer, Symbolic) for name in s.answer.definitions
        }
        return Symbolic(
            prompt=prompt,
            label=label,
            steps=[*steps, *named],
            value=explicit,
            allowed=study.allowing([*study.positions, *rates]),
            definitions={name: law for name, law in laws.named_in(value).items() if name in boxed},
            **more,
        )


class KineticEnergy(Reduced):
    """The kinetic energy of the mechanism, or of one solid, in terms of the inputs' rates."""

    ask: Literal["kinetic-energy"]
    of: SolidName | None = None

    def answer(self, study: Study) -> Symbolic:
        frame = study.mechanism.frame
        masses = masses_of(study, self.of and known(self.of, study.mechanism.solids, "solid"))
        label = f"{kinetic_label(study)}({self.of}/{frame})" if self.of else kinetic_label(study)
        energy = kinetic_energy(masses, study.kinematics)
        steps = energy_steps(masses, study)
        key = "dynamics.kinetic-of" if self.of else "dynamics.kinetic"
        if self.of and study.mechanism.solids[self.of].count != 1:
            key = "dynamics.kinetic-of-all"
        listed = any(order_of(study.symbol(name)) == 1 for name in self.known or ())
        if listed or (single := with_one_input(study)) is None:
            energy = termwise(energy, study)
            energy = in_rates(energy, self.known, study) if listed else energy
            rates = sorted(energy.atoms(Rate), key=str)
            prompt = study.say(key, energy=study.math(label), solid=self.of, rates=study.listed(rates))
            allowed = study.allowing([*study.positions, *rates])
            return Symbolic(prompt=prompt, label=label, steps=steps, value=energy, allowed=allowed)
        laws = Lagrange(single, self.coordinate)
        value = Mul(Rational(1, 2), laws.inertia_of(energy), laws.q.rate**2)
        prompt = study.say(key, energy=study.math(label), solid=self.of, rates=laws.q.rate)
        return self.reduced(laws, label, value, [*steps, *laws.rate_steps(energy)], prompt, dimension=ENERGY)


class ReducedInertia(Reduced):
    """I(q), such that the kinetic energy is ½ I q'²: a moment of inertia, or a mass if q is a length."""

    ask: Literal["inertia"]

    def answer(self, study: Study) -> Symbolic:
        laws = Lagrange(study, self.coordinate)
        label, rate = laws.inertia_label, study.printer.latex(laws.q.rate)
        rule = rf"{kinetic_label(study)} = \frac{{1}}{{2}}\,{label}\,{{{rate}}}^2"
        key = "dynamics.inertia" if laws.q.angular else "dynamics.mass"
        steps = [*energy_steps(masses_of(study), study), *laws.rate_steps(laws.kinetic_energy)]
        carry = None
        if energy := study.asked(kinetic_label(study)):
            steps = []
            carry = Carry(sources=(energy.id,), formula=f"2*ans1/{laws.q.rate}^2")
        steps.append(study.prose("dynamics.identify", rule=study.math(rule)))
        prompt = study.say(key, inertia=study.math(label), rule=study.math(rule))
        prompt += " " + study.restriction(laws.explicit(laws.inertia))
        return self.reduced(laws, label, laws.inertia, steps, prompt, carry=carry)


class ReducedEffort(Reduced):
    """Q*, such that the power of the `loads` is Q* q'. Gravity and springs go into the potential instead."""

    ask: Literal["effort"]

    def answer(self, study: Study) -> Symbolic:
        laws, mechanism = Lagrange(study, self.coordinate), study.mechanism
        if not mechanism.loads and not mechanism.resistances:
            raise MechanismError("the mechanism has no load", "give one under `loads`")
        rule = rf"{POWER} = {EFFORT}\,{study.printer.latex(laws.q.rate)}"
        prompt = study.say("dynamics.effort", effort=study.math(EFFORT), rule=study.math(rule))
        if mechanism.gravity or mechanism.springs:
            prompt += " " + study.say("dynamics.effort-without")
        steps = [
            study.prose("dynamics.powers-resisting" if mechanism.resistances else "dynamics.powers"),
            study.line(POWER, laws.power),
            *laws.rate_steps(laws.power),
        ]
        steps.append(study.prose("dynamics.identify", rule=study.math(rule)))
        prompt += " " + study.restriction(laws.explicit(laws.effort))
        dimension = ENERGY if laws.q.angular else FORCE
        return self.reduced(laws, EFFORT, laws.effort, steps, prompt, dimension=dimension)


class Potential(Reduced):
    """The energy of gravity and of the springs.

    Gravity's is zero at the height of the geometry's origin; for a mass with no point, at zero travel.
    """

    ask: Literal["potential"]

    def answer(self, study: Study) -> Symbolic:
        mechanism = study.mechanism
        weights = [
            (mass, energy)
            for mass in mechanism.masses
            if (energy := gravity_energy(mass, study.kinematics)) != 0
        ]
        if not weights and not mechanism.springs:
            raise MechanismError("nothing stores potential energy", "give `gravity` or `springs`")
        sentences = [study.say("dynamics.potential", energy=study.math(POTENTIAL))]
        if any(mass.centre for mass, _ in weights):
            sentences.append(
                study.say("dynamics.zero-at", point=study.math(point_label(mechanism.origin or "")))
            )
        for mass, energy in weights:
            if not mass.centre:
                travels = study.listed(Equality(position) for position in sorted(varying(energy), key=str))
                sentences.append(study.say("dynamics.zero-when", solid=mass.solid, travels=travels))
        steps: list[Step] = [study.prose("dynamics.potentials")]
        steps += [study.line(f"{POTENTIAL}_{{{mass.solid}}}", energy) for mass, energy in weights]
        spring_label = rf"{POTENTIAL}_{{\mathrm{{{study.say('dynamics.spring-index')}}}}}"
        steps += [study.line(spring_label, spring_energy(spring)) for spring in mechanism.springs]
        prompt = " ".join(sentences)
        if single := with_one_input(study):
            laws = Lagrange(single, self.coordinate)
            return self.reduced(laws, POTENTIAL, laws.potential, steps, prompt, dimension=ENERGY)
        value, allowed = termwise(potential_energy(study.kinematics), study), study.allowing(study.positions)
        return Symbolic(prompt=prompt, label=POTENTIAL, steps=steps, value=value, allowed=allowed)
