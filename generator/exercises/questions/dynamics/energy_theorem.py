"""The energy theorem (TEC) on all the moving solids: dEc/dt = Pext + Pint, with the speed cancelled."""

from collections.abc import Collection, Sequence
from functools import cached_property

import numpy as np
from sympy import Add, Expr, Mul, S, Symbol

from generator.exercises.questions.dynamics.lagrange import Lagrange, energy_steps, masses_of, termwise
from generator.exercises.questions.dynamics.power_balance import (
    ActionPower,
    PowerBalance,
    lost_share,
    moving_set,
)
from generator.exercises.questions.dynamics.quantities import kinetic, of_state
from generator.exercises.working.answers import Step
from generator.exercises.working.power_labels import (
    INTERNAL_POWER,
    isolated_name,
    loss_label,
    transmitted_label,
)
from generator.exercises.working.terms import Side, Term, Where, product, time_derivative, total
from generator.mechanics.dynamics import kinetic_energy
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import evaluate
from generator.mechanics.mechanism import Loss
from generator.mechanics.roots import linear_parts
from generator.mechanics.simplify import compact
from generator.mechanics.simulation import energies
from generator.mechanics.symbols import varying
from generator.mechanics.vectors import Equality
from grader.key import Carry


class EnergyTheorem(Lagrange):
    """Jeq q'' + ½ (dJeq/dq) q'² = (Pext + Pint)/q'. Gravity and springs count by their powers.

    A loss multiplies by its gain, η or 1/η, every term on the motor's side of it.
    """

    @cached_property
    def powers(self) -> PowerBalance:
        return PowerBalance(self.context)

    @property
    def _losses(self) -> tuple[Loss, ...]:
        return self.context.mechanism.losses

    @property
    def _stages(self) -> list[Loss]:
        return [loss for loss in self._losses if loss.stage]

    def _inertia_of(self, solids: Collection[str]) -> Expr:
        masses = [mass for mass in self.context.mechanism.masses if mass.solid in solids]
        return self.inertia_of(kinetic_energy(masses, self.context.kinematics))

    def per_rate(self, power: Expr) -> Expr:
        """A power over q', in terms of q where that is simple."""
        return self.in_position(self.effort_of(power))

    def _inertial(self, inertia: Expr) -> Expr:
        """dEc/dt over q'."""
        return inertia * self.q.acceleration + compact(self.derivative(inertia) / 2) * self.q.rate**2

    def _weighted(self, gains: Sequence[Expr], solids: Collection[str] | None = None) -> Equality:
        """The balance of these solids, or of all, if the first losses had these gains."""
        mechanism, losses = self.context.mechanism, list(zip(self._losses, gains, strict=False))
        kept = set(mechanism.solids if solids is None else solids)
        # Under a driving load, the whole equation is multiplied by the efficiencies, so that none divides.
        common = Mul(*(1 / g for loss, g in losses if loss.stage and loss.driving_load and solids is None))

        def gain(loaded: set[str], source: object = None) -> Expr:
            upstream = (g for loss, g in losses if loss.stage and loaded <= set(loss.upstream))
            return Mul(common, *upstream, *(g for loss, g in losses if loss.motor and loss.motor is source))

        def scaled(factor: Expr, value: Expr) -> Expr:
            return Add(*(factor * term for term in Add.make_args(value)))

        inertia = self.inertia
        if self._stages:
            inertia = Add(*(scaled(gain({solid}), self._inertia_of([solid])) for solid in kept))
        efforts = (
            scaled(gain(one.solids, one.source), self.per_rate(one.value))
            for one in self.powers.powers
            if one.solids <= kept and not isinstance(one.source, Loss)
        )
        return Equality(self._inertial(inertia), Add(*efforts))

    @cached_property
    def balance(self) -> Equality:
        """The equation as the theorem leaves it: every action on the right."""
        for loss in self._losses:
            if not 0 < np.median(evaluate(loss.efficiency, self.context.states)) <= 1:
                raise MechanismError(
                    f"the efficiency {loss.efficiency} is not between 0 and 1", "write 0.8 for 80 %"
                )
        balance = self._weighted([loss.gain for loss in self._losses])
        for index, loss in enumerate(self._stages):
            self._check_flow(loss, self._entering(index, loss), balance)
        return balance

    def _entering(self, index: int, loss: Loss) -> Expr:
        """The power that the solids before a stage supply to it, over q'."""
        before = self._weighted([one.gain for one in self._stages[:index]], loss.upstream)
        return before.right - before.left

    def _check_flow(self, loss: Loss, entering: Expr, balance: Equality) -> None:
        """Where the data decide the motion, power must cross the stage the way that the file says."""
        context, q = self.context, self.q
        parts = linear_parts(self.explicit(balance.residual), q.acceleration)
        if context.mechanism.unknown_efforts or parts is None:
            return
        starting = {q.acceleration: -parts[1] / parts[0]}
        forward = self.explicit(entering).xreplace(starting).xreplace({q.rate: S.Zero})
        signs = np.sign(evaluate(forward * self.slope(context.inputs[0]), context.states))
        if (signs == (1 if loss.driving_load else -1)).all():
            raise MechanismError(
                f"with these data, power crosses the stage {'/'.join(loss.stage or ())} the other way",
                "count the `input` the way it moves, and check `driving-load`",
            )

    @cached_property
    def equation(self) -> Equality:
        """Without losses, the very formula of Lagrange's equation: the key is the same by both methods."""
        return self.balance if self._losses else super().equation

    def misplaced_efficiency(self) -> list[Equality]:
        """With the efficiencies upside down, left out, or applied to the loads and not to the inertias."""
        if not self._losses:
            return []
        gains = [loss.gain for loss in self._losses]
        perfect = self._weighted([])
        wrong = [self._weighted([1 / gain for gain in gains]), perfect]
        for factor in (Mul(*gains), S.One, 1 / Mul(*gains)) if self._stages else gains:
            wrong.append(Equality(perfect.left * factor, self.balance.right))
        return [equation.map(self.explicit) for equation in wrong]

    def carry(self, unknown: Symbol | None = None) -> Carry | None:
        """From the student's own constant inertia and powers."""
        context, inertia = self.context, self.explicit(self.inertia)
        sides = [(self.powers.sum_term(internal=i), self.powers.side(internal=i)) for i in (False, True)]
        if not self._losses and not any(context.asked(label) for label, _ in sides):
            return super().carry(unknown)
        if varying(inertia) or self._stages:
            return None
        sources: list[str] = []

        def own(label: Term, value: Expr, scale: Expr) -> Expr:
            earlier = context.asked(label)
            if not earlier or earlier.value != value * scale or (unknown is not None and value.has(unknown)):
                return value
            sources.append(earlier.id)
            return Symbol(f"ans{len(sources)}") / scale

        left = own(self.measured.inertia, inertia, S.One) * self.q.acceleration
        efforts = [(label, self.explicit(self.per_rate(self.powers.sum_of(side)))) for label, side in sides]
        equation = Equality(left, Add(*(own(label, effort, self.q.rate) for label, effort in efforts)))
        parts = None if unknown is None else linear_parts(equation.residual, unknown)
        formula = context.printer.plain(-parts[1] / parts[0] if parts else equation)
        return Carry(sources=tuple(sources), formula=formula) if sources else None

    def equation_steps(self, where: Where) -> list[Step]:
        """Kinetic energy, external then internal powers, and the theorem, which holds only `where`."""
        context, rate = self.context, self.q.rate
        external, internal = self.powers.sum_term(internal=False), self._internal_term()
        change = time_derivative(kinetic(context))
        steps: list[Step] = [context.prose("energy.isolate", solids=moving_set(context))]
        steps += [
            *self._kinetic_steps(),
            *self._power_steps(internal=False),
            *self._power_steps(internal=True),
        ]
        supplied = [self._in_rate(self.powers.sum_of(self.powers.side(internal=i))) for i in (False, True)]
        lost = []
        for index, loss in enumerate(self._stages):
            lines, value = self._stage_steps(index, loss)
            steps += lines
            lost.append(value)
        terms: list[Side] = [*(value for value in supplied if value != 0), *lost]
        return [
            *steps,
            context.prose("energy.theorem"),
            context.line(change, external + internal, where=where),
            context.line(self._change, total(*terms), where=where),
            context.prose("energy.cancel", rate=rate),
        ]

    @property
    def _change(self) -> Side:
        """dEc/dt, in terms of the equivalent inertia."""
        inertia, q = self.measured.inertia, self.q
        terms = [product(inertia, q.rate, q.acceleration)] if self.inertia != 0 else []
        if self.derivative(self.inertia) != 0:
            terms.append(product(S.Half, self.measured.derivative(inertia), q.rate**3))
        return total(*terms)

    def _in_rate(self, power: Expr) -> Expr:
        is_ready = not (power.is_Add or self.others(power))
        return power if is_ready else self.per_rate(power) * self.q.rate

    def _stage_terms(self) -> list[Term]:
        labels = (loss_label(loss, self.context) for loss in self._stages)
        return [self.powers.loss_term(index, label) for index, label in enumerate(labels)]

    def _internal_term(self) -> Term:
        terms = [self.powers.sum_term(internal=True), *self._stage_terms()]
        return Term(INTERNAL_POWER, total(*terms).measure)

    def _kinetic_steps(self) -> list[Step]:
        context, inertia, energy = self.context, self.measured.inertia, kinetic(self.context)
        if self.inertia == 0:
            return [context.prose("energy.no-inertia")]
        steps: list[Step] = []
        if not (context.asked(inertia) or context.asked(energy)):
            _, *lines = energy_steps(masses_of(context), context)
            steps = [context.prose("energy.each-solid"), *lines, *self.rate_steps(self.kinetic_energy)]
        rule = context.claim(energy, self.energy_from(inertia))
        steps += [
            context.prose("energy.gathered" if steps else "energy.kinetic", rule=rule),
            context.line(inertia, self.inertia),
        ]
        if (slope := self.derivative(self.inertia)) != 0:
            steps += [
                context.prose("energy.inertia-varies", q=self.q.position),
                context.line(time_derivative(energy), self._change),
                context.line(self.measured.derivative(inertia), slope),
            ]
        return steps

    def _power_steps(self, *, internal: bool) -> list[Step]:
        context, powers = self.context, self.powers.side(internal=internal)
        term, value = self.powers.sum_term(internal=internal), self.powers.sum_of(powers)
        if internal and self._stages:
            return [context.prose("energy.internal-stages"), *self._reduced_steps(powers, internal=internal)]
        if not powers:
            key = "energy.no-internal" if internal else "energy.no-external"
            return [context.prose(key, zero=context.claim(term, 0))]
        if context.asked(term):
            key = "energy.known-internal" if internal else "energy.known-external"
            return [context.prose(key), context.line(term, self._in_rate(value))]
        opening = self.powers.opening(internal=internal)
        steps = [opening, *self._reduced_steps(powers, internal=internal)]
        if powers[0].term.notation == term.notation and not self.others(value):
            return steps
        return [*steps, context.line(term, self._in_rate(value))]

    def _reduced_steps(self, powers: Sequence[ActionPower], *, internal: bool) -> list[Step]:
        """Each power, then the rates that they bring in, in terms of that of q."""
        written = self.others(self.powers.sum_of(self.powers.side(internal=False))) if internal else []
        new = Add(*(x.rate for x in self.others(self.powers.sum_of(powers)) if x not in written))
        return [*self.powers.steps(powers), *self.rate_steps(new)]

    def _stage_steps(self, index: int, loss: Loss) -> tuple[list[Step], Term]:
        """The theorem on the solids before the stage gives the power that enters it."""
        context, lost = self.context, self._stage_terms()
        value = termwise(self._entering(index, loss), context) * self.q.rate
        letter, solids = context.say("dynamics.kinetic-symbol"), loss.upstream
        stored = of_state(
            f"{letter}({'+'.join(solids)}/{context.mechanism.frame})",
            lambda state: sum((energies.kinetic_energy(state, s) for s in solids), np.zeros(state.shape)),
        )
        supplied = [one.term for one in self.powers.powers if one.solids <= set(solids) and one.value != 0]
        rule = total(*supplied, *lost[:index], -time_derivative(stored))
        entering = Term(transmitted_label(loss), rule.measure)
        steps: list[Step] = [
            context.prose("energy.upstream", solids=isolated_name(solids, context)),
            context.line(entering, rule, value),
            context.line(lost[index], lost_share(loss, entering, context)),
        ]
        return steps, lost_share(loss, entering, context)
