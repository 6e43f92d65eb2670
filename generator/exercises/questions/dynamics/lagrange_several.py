"""One of Lagrange's equations, for several degrees of freedom, some of which may be driven."""

from dataclasses import replace
from functools import cached_property

from sympy import Add, Dummy, Expr

from generator.exercises.questions.dynamics.lagrange import (
    energy_steps,
    masses_of,
    termwise,
)
from generator.exercises.questions.dynamics.quantities import POTENTIAL, VirtualMotion, kinetic
from generator.exercises.questions.laws.rates import rate_laws
from generator.exercises.working.answers import Step
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import Where, total
from generator.mechanics.constraints import Assumptions
from generator.mechanics.dynamics import kinetic_energy, potential_energy, power
from generator.mechanics.errors import MechanismError
from generator.mechanics.simplify import compact, multiplied_out, weight
from generator.mechanics.symbols import Coordinate, Rate, varying
from generator.mechanics.trains import proportional
from generator.mechanics.vectors import Equality


class LagrangeOfSeveral:
    """d/dt (∂Ec/∂q') - ∂Ec/∂q + ∂U/∂q = Q.

    The energies are those of the free mechanism. A rate that the question sets is put in only afterwards.
    """

    def __init__(self, context: QuestionContext, coordinate: str | None) -> None:
        if context.mechanism.resistances:
            raise MechanismError(
                "with several degrees of freedom, `opposes` does not tell which way a load acts",
                "give that load as a vector, with its `solid`",
            )
        if coordinate is None and len(context.inputs) != 1:
            raise MechanismError(
                "this mechanism has several equations of motion", "pick one with `coordinate: ...`"
            )
        self.context = context
        self.q = context.coordinate(coordinate) if coordinate else context.inputs[0]
        driven, kept = _split_assumptions(context)
        self._free = context.under(kept)
        wished = [q.rate for q in (*driven, self.q, *context.inputs)]
        self.drivers = [*map(context.mechanism.coordinate, self._free.situation.assembly.split(1, wished)[0])]
        if self.q not in self.drivers:
            names = ", ".join(q.shown.name for q in self.drivers)
            raise MechanismError(f"{self.q.shown} cannot move on its own", f"name one of {names}")

    def _in_drivers(self, expression: Expr) -> Expr:
        return expression.xreplace(rate_laws(expression, self.drivers, self._free))

    def _partial(self, expression: Expr) -> Expr:
        """∂/∂q, through the positions that follow q too."""
        present = (x for x in self.context.mechanism.coordinates if expression.has(x.position))
        return Add(
            *(expression.diff(x.position) * self._in_drivers(x.rate).diff(self.q.rate) for x in present)
        )

    def _short(self, expression: Expr) -> Expr:
        forms = (termwise(multiplied_out(expression), self.context), self.context.tidy(expression))
        return min(forms, key=weight)

    @cached_property
    def _energy(self) -> Expr:
        masses = masses_of(self.context) if self.context.mechanism.masses else []
        return termwise(self._in_drivers(kinetic_energy(masses, self.context.kinematics)), self._free)

    @cached_property
    def _momentum(self) -> Expr:
        return compact(self._energy.diff(self.q.rate))

    @cached_property
    def _terms(self) -> tuple[Expr, Expr, Expr]:
        """d/dt (∂Ec/∂q'), ∂Ec/∂q and ∂U/∂q."""
        kinematics = self.context.kinematics
        return (
            self._short(self._in_drivers(kinematics.rate_of(self._momentum))),
            self._short(self._partial(self._energy)),
            self._short(self._partial(potential_energy(kinematics))),
        )

    @cached_property
    def _effort(self) -> Expr:
        """By virtual power, in which a load that depends on the motion keeps the real rates."""
        real = {q.rate: Dummy() for q in self.context.mechanism.coordinates}

        def frozen(part: Expr) -> Expr:
            return part.xreplace(real)

        loads = (
            replace(load, force=load.force.map(frozen), torque=load.torque.map(frozen))
            for load in self.context.mechanism.loads
        )
        virtual = self._in_drivers(Add(*(power(load, self.context.kinematics) for load in loads)))
        effort = virtual.diff(self.q.rate).xreplace({dummy: rate for rate, dummy in real.items()})
        return termwise(self._in_drivers(effort), self.context)

    @cached_property
    def equation(self) -> Equality:
        inertial, from_position, potential = self._terms
        return Equality(self._short(inertial - from_position) + potential, self._effort)

    def equation_steps(self, where: Where) -> list[Step]:
        """The energies, their derivatives, and the equation, which holds only `where`."""
        context, free = self.context, self._free
        measured, energy = VirtualMotion(free, self.q, self.drivers), kinetic(context)
        labels = (
            measured.momentum_rate,
            *(measured.derivative(e, r"\partial ") for e in (energy, POTENTIAL)),
        )
        effort = measured.effort(f"Q_{{{context.printer.latex(self.q.position)}}}")
        steps = energy_steps(masses_of(free), free) if context.mechanism.masses else []
        if (potential := potential_energy(context.kinematics)) != 0:
            steps.append(context.line(POTENTIAL, potential))
        return [
            *steps,
            context.prose("dynamics.lagrange-for", q=self.q.position),
            context.line(total(labels[0], -labels[1], labels[2]), effort, where=where),
            context.prose("dynamics.with-free-rates", rates=context.listed(q.rate for q in self.drivers)),
            free.line(energy, self._energy),
            free.line(measured.momentum, self._momentum),
            *([context.prose("dynamics.imposed-motion")] if free.situation is not context.situation else []),
            *(context.line(label, term) for label, term in zip(labels, self._terms, strict=True)),
            context.prose("dynamics.virtual-power", q=self.q.position),
            context.line(effort, self._effort),
        ]


def _split_assumptions(context: QuestionContext) -> tuple[list[Coordinate], Assumptions]:
    """The coordinates whose rates are set, and the assumptions that act as joints do."""
    supposed = context.situation.constraints.assumptions
    driven, kept = [], supposed.of_order(0)
    for equation in supposed.of_order(1):
        moving = varying(equation.residual)
        if len(moving) == 1 and moving == equation.residual.atoms(Rate):
            driven.append(context.mechanism.coordinate(*moving))
        elif proportional(equation.residual):
            kept.append(equation)
        else:
            raise MechanismError(
                "an equation of motion cannot be written under this assumption on the rates",
                "`suppose` the rate of one parameter, as in `theta' = N`",
            )
    return driven, Assumptions(supposed.held, tuple(kept))
