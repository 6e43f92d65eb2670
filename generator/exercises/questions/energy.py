"""Questions on energies, the reduced inertia and effort, and the equation of motion."""

from dataclasses import replace
from typing import Any, Literal

from sympy import Expr, Mul, Rational

from generator.exercises.answers import Step, Symbolic
from generator.exercises.dimensions import ENERGY
from generator.exercises.fields import DottedName, Name, SolidName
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
from generator.exercises.study import Study
from generator.mechanics.constraints import Assumptions
from generator.mechanics.dynamics import (
    energy_terms,
    gravity_energy,
    spring_energy,
    total,
)
from generator.mechanics.errors import MechanismError
from generator.mechanics.roots import linear_parts
from generator.mechanics.symbols import Rate, order_of, varying
from generator.mechanics.vectors import Equality
from grader.key import Carry


class _Reduced(Ask):
    coordinate: Name | None = None
    """The coordinate that everything is reduced to; the input by default."""

    def reduced(
        self, laws: Lagrange, label: str, value: Expr, steps: list[Step], prompt: str, **more: Any
    ) -> Symbolic:
        study = laws.study
        explicit = laws.explicit(value)
        named = [study.line(label, value), *laws.named_steps(value)] if explicit != value else []
        rates = explicit.atoms(Rate)
        return Symbolic(
            prompt=prompt,
            label=label,
            steps=[*steps, *named],
            value=explicit,
            allowed=study.allowing([*study.positions, *rates]),
            **more,
        )


class KineticEnergy(_Reduced):
    """The kinetic energy of the mechanism, or of one solid, in terms of the inputs' rates."""

    ask: Literal["kinetic-energy"]
    of: SolidName | None = None

    def answer(self, study: Study) -> Symbolic:
        frame = study.mechanism.frame
        masses = masses_of(study, self.of and known(self.of, study.mechanism.solids, "solid"))
        label = f"{kinetic_label(study)}({self.of}/{frame})" if self.of else kinetic_label(study)
        energy = total([term for mass in masses for term in energy_terms(mass, study.kinematics)])
        steps = energy_steps(masses, study)
        key = "dynamics.kinetic-of" if self.of else "dynamics.kinetic"
        if self.of and study.mechanism.solids[self.of].count != 1:
            key = "dynamics.kinetic-of-all"
        if len(study.inputs) > 1:
            rates = sorted(energy.atoms(Rate), key=str)
            prompt = study.say(key, energy=study.math(label), solid=self.of, rates=study.listed(rates))
            allowed = study.allowing([*study.positions, *rates])
            return Symbolic(
                prompt=prompt, label=label, steps=steps, value=termwise(energy, study), allowed=allowed
            )
        laws = Lagrange(study, self.coordinate)
        value = Mul(Rational(1, 2), laws.inertia_of(energy), laws.q.rate**2)
        prompt = study.say(key, energy=study.math(label), solid=self.of, rates=laws.q.rate)
        return self.reduced(laws, label, value, [*steps, *laws.rate_steps(energy)], prompt, dimension=ENERGY)


class ReducedInertia(_Reduced):
    """I(q), such that the kinetic energy is ½ I q'²: a moment of inertia, or a mass if q is a length."""

    ask: Literal["inertia"]

    def answer(self, study: Study) -> Symbolic:
        laws = Lagrange(study, self.coordinate)
        label, rate = laws.inertia_label, study.printer.latex(laws.q.rate)
        rule = rf"{kinetic_label(study)} = \frac{{1}}{{2}}\,{label}\,{{{rate}}}^2"
        key = "dynamics.inertia" if laws.q.angular else "dynamics.mass"
        steps = [*energy_steps(masses_of(study), study), *laws.rate_steps(laws.kinetic_energy())]
        carry = None
        if energy := study.asked(kinetic_label(study)):
            steps = []
            carry = Carry(sources=(energy.id,), formula=f"2*ans1/{laws.q.rate}^2")
        steps.append(study.prose("dynamics.identify", rule=study.math(rule)))
        prompt = study.say(key, inertia=study.math(label), rule=study.math(rule))
        return self.reduced(laws, label, laws.inertia(), steps, prompt, carry=carry)


class ReducedEffort(_Reduced):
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
            study.line(POWER, laws.power()),
            *laws.rate_steps(laws.power()),
        ]
        steps.append(study.prose("dynamics.identify", rule=study.math(rule)))
        dimension = ENERGY if laws.q.angular else (1, 1, -2)
        return self.reduced(laws, EFFORT, laws.effort(), steps, prompt, dimension=dimension)


class Potential(_Reduced):
    """The energy of gravity and of the springs.

    Gravity's is zero at the height of the geometry's origin; for a mass with no point, at zero travel.
    """

    ask: Literal["potential"]

    def answer(self, study: Study) -> Symbolic:
        laws, mechanism = Lagrange(study, self.coordinate), study.mechanism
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
        return self.reduced(laws, POTENTIAL, laws.potential(), steps, " ".join(sentences), dimension=ENERGY)


class MotionEquation(_Reduced):
    """The equation of motion, which then holds in this question's states."""

    ask: Literal["motion-equation"]

    def assumptions(self, study: Study) -> Assumptions:
        given = super().assumptions(study)
        laws = Lagrange(study.under(given), self.coordinate)
        return Assumptions(given.held, (*given.equations, laws.equation().map(laws.explicit)))

    def answer(self, study: Study) -> Symbolic:
        laws = Lagrange(study.under(super().assumptions(study)), self.coordinate)
        equation, q = laws.equation(), laws.q
        steps = [*laws.equation_steps(), *laws.named_steps(equation.residual)]
        return Symbolic(
            prompt=study.say(
                "dynamics.equation-explicit" if laws.named else "dynamics.equation",
                acceleration=q.acceleration,
            ),
            steps=steps,
            value=(equation.map(laws.explicit),),
            shown=study.line(equation),
            carry=laws.carry(),
            allowed=study.allowing([*study.positions, q.rate, q.acceleration]),
        )


class FromMotionEquation(_Reduced):
    """The equation of motion solved for a load (`of: Cm`) or for an acceleration (`of: theta''`)."""

    ask: Literal["solve-motion"]
    of: DottedName

    def answer(self, study: Study) -> Symbolic:
        unknown = study.symbol(self.of)
        # At rest there is no degree of freedom left: the equation is that of the mechanism free to move.
        supposed = study.regime.constraints.assumptions
        moving = Assumptions(supposed.held, tuple(e for e in supposed.equations if order_of(e.residual) == 0))
        laws = Lagrange(
            study if study.inputs else study.under(moving),
            self.of if order_of(unknown) == 2 else self.coordinate,
        )
        equation, q = laws.equation(), laws.q
        parts = linear_parts(equation.residual, unknown) if order_of(unknown) in (-1, 2) else None
        if parts is None:
            raise MechanismError(
                f"the equation of motion does not give {unknown}", "name a load or an acceleration"
            )
        slope, rest = (termwise(part, study) if part.is_Add else part for part in parts)
        value = (-rest / slope).xreplace({s: study.tidy(s) for s in q.symbols[1:]})
        value = termwise(value, study) if value.is_Add else value
        asked = any(
            isinstance(s.answer, Symbolic) and s.answer.shown == study.line(equation) for s in study.earlier
        )
        steps = [study.prose("dynamics.from-equation")] if asked else laws.equation_steps()
        given = [symbol for symbol in q.symbols[1:] if symbol != unknown and value.has(symbol)]
        key = f"dynamics.{'solve' if asked else 'find'}{'-with' * bool(given)}"
        answer = self.reduced(
            laws,
            study.printer.latex(unknown),
            value,
            [*steps, study.line(equation)],
            study.say(key, unknown=unknown, known=study.listed(given)),
            angular=order_of(unknown) == 2 and q.angular,
            carry=laws.carry(unknown),
        )
        # The equation does not tie the states, so the symbol is only forbidden: it is not their unknown.
        return replace(answer, allowed=study.allowing([*study.positions, *given]) - {unknown})
