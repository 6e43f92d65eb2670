"""The powers of the actions on all the moving solids: each one's formula, notation and measure."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from sympy import Add, Expr, Mul, S

from generator.exercises.questions.dynamics.lagrange import masses_of, resistance_power, termwise
from generator.exercises.questions.dynamics.quantities import VirtualMotion, centre_motion
from generator.exercises.questions.statics.notation import upright
from generator.exercises.working.answers import Step
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.power_labels import (
    EXTERNAL_POWER,
    INTERNAL_POWER,
    isolated_name,
    loss_formula,
    loss_label,
)
from generator.exercises.working.quantities import rotation, velocity
from generator.exercises.working.terms import Binding, Probe, Side, Term, dot, product, total
from generator.mechanics.dynamics import centre_velocity, gravity_energy, power, velocity_at
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import evaluate
from generator.mechanics.mechanism import Load, Loss, Mass, Resistance, Spring
from generator.mechanics.simplify import compact
from generator.mechanics.simulation import energies
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.state import State
from manivelle_base.wording import LANGUAGES


def moving_solids(context: QuestionContext) -> list[str]:
    """All but the frame and those that are held."""
    still = {context.mechanism.frame, *context.situation.constraints.assumptions.held}
    return [solid for solid in context.mechanism.solids if solid not in still]


def moving_set(context: QuestionContext) -> str:
    """Their name in a sentence."""
    return isolated_name(moving_solids(context), context)


@dataclass(frozen=True)
class ActionPower:
    source: Load | Resistance | Spring | Mass | Loss
    """A mass stands for its weight."""
    term: Term
    value: Expr
    """In the rates of the solids that it acts on."""
    solids: set[str]
    internal: bool
    rule: tuple[Side, ...] = ()
    """The sides between its name and its value."""
    before: tuple[Step, ...] = ()


def _summed(label: str, powers: Iterable[ActionPower]) -> Term:
    return Term(label, total(*(one.term for one in powers)).measure)


@dataclass(frozen=True)
class PowerBalance:
    """P = {T} ⊗ {V} = R · V(A) + M(A) · Ω for each action, but for the losses of the stages."""

    context: QuestionContext

    @cached_property
    def powers(self) -> list[ActionPower]:
        context, mechanism = self.context, self.context.mechanism
        found = [
            *map(self._of_load, mechanism.loads),
            *map(self._of_resistance, mechanism.resistances),
            *map(self._of_spring, mechanism.springs),
            *map(self._of_weight, masses_of(context) if mechanism.gravity and mechanism.masses else ()),
        ]
        found = list(self._told_apart([one for one in found if not _weightless(one)]))
        return [*found, *(self._of_loss(loss, found) for loss in mechanism.losses if loss.motor)]

    def side(self, *, internal: bool) -> list[ActionPower]:
        """The internal powers, or the external ones."""
        return [one for one in self.powers if one.internal == internal]

    def sum_term(self, *, internal: bool) -> Term:
        """Pint or Pext."""
        return _summed(INTERNAL_POWER if internal else EXTERNAL_POWER, self.side(internal=internal))

    def sum_of(self, powers: Iterable[ActionPower]) -> Expr:
        """A loss merges with the power of its motor, if both are there."""
        values = {id(one.source): one.value for one in powers}
        for loss in self.context.mechanism.losses:
            if id(loss) in values and id(loss.motor) in values:
                values[id(loss)], values[id(loss.motor)] = S.Zero, loss.gain * values[id(loss.motor)]
        return Add(*values.values())

    def opening(self, *, internal: bool) -> Step:
        """Why the joints do not count."""
        context, mechanism = self.context, self.context.mechanism
        rolling = any(j.type.rolls for j in mechanism.joints) or any(
            m.kind == "wheel" for m in mechanism.meshes
        )
        key = "internal" if internal else "external-rolling" if rolling else "external"
        return context.prose(f"energy.{key}")

    def steps(self, powers: Iterable[ActionPower]) -> list[Step]:
        """One line for each; without its rule, if an earlier question has asked for it."""
        steps: list[Step] = []
        for one in powers:
            known = self.context.asked(one.term)
            steps += [] if known else one.before
            steps.append(self.context.line(one.term, *(() if known else one.rule), one.value))
        return steps

    def forward(self, probe: Probe) -> State:
        """The motion that resistances oppose."""
        if not self.context.mechanism.resistances:
            return probe.state
        return VirtualMotion(self.context, self.context.inputs[0]).forward(probe)

    def _applied(self, action: Load | Resistance | Spring, agent: str, value: Expr) -> ActionPower:
        context, mechanism = self.context, self.context.mechanism
        solids = [solid for solid in moving_solids(context) if solid in mechanism.loaded_by(action)]
        internal = mechanism.is_internal(action, context.situation.constraints.assumptions.held)
        if internal and len(solids) == 2:
            label = rf"\mathcal{{P}}_{{{agent}}}({solids[0]} \leftrightarrow {solids[1]})"
        elif len(solids) == 1:
            label = rf"\mathcal{{P}}({agent} \to {solids[0]}/{mechanism.frame})"
        else:
            label = rf"\mathcal{{P}}_{{{agent}}}"

        def measure(probe: Probe) -> Array:
            return energies.work_of(action, probe.state, probe.state, self.forward(probe))[..., None]

        value = termwise(value, context)
        return ActionPower(action, Term(label, measure), value, mechanism.loaded_by(action), internal)

    def _agent(self, kind: str) -> str:
        return upright(self.context.say(f"statics.agent-{kind}"))

    def _of_load(self, load: Load) -> ActionPower:
        context, ends = self.context, (load.solid, load.source)
        efforts = load.force.free_symbols | load.torque.free_symbols
        named = sorted((s for s in efforts if context.scope.dimensions[s][1]), key=str)
        agent = context.printer.latex(named[0]) if named else self._agent("load")
        if load.names:
            agent = upright(load.names[LANGUAGES.index(context.language)])
        rule, before = [], []
        if load.force:
            moving = context.tidy(velocity_at(load.at, *ends, context.kinematics))
            rule.append(dot(load.force, velocity(load.at, *ends) if load.at else moving))
            before += [context.line(velocity(load.at, *ends), moving)] if load.at else []
        if load.torque:
            rule.append(dot(load.torque, rotation(*ends)))
        found = self._applied(load, agent, power(load, context.kinematics))
        return replace(found, rule=(total(*rule),), before=tuple(before))

    def _of_resistance(self, resistance: Resistance) -> ActionPower:
        context = self.context
        agent = context.printer.latex(resistance.magnitude) if resistance.magnitude.is_Symbol else None
        value = resistance_power(resistance, context)
        found = self._applied(resistance, agent or self._agent("resistance"), value)
        backward = not (value / resistance.magnitude).could_extract_minus_sign()
        note = context.prose("energy.backward", rate=resistance.coordinate.rate, input=context.inputs[0].rate)
        return replace(found, before=(note,) if backward else ())

    def _of_spring(self, spring: Spring) -> ActionPower:
        stretching = compact(self.context.kinematics.rate_of(spring.length))
        value = S.NegativeOne * spring.stiffness * stretching * (spring.length - spring.rest)
        return self._applied(spring, self._agent("spring"), value)

    def _of_weight(self, mass: Mass) -> ActionPower:
        context, mechanism = self.context, self.context.mechanism
        label = rf"\mathcal{{P}}({self._agent('weight')} \to {mass.solid}/{mechanism.frame})"
        term = Term(label, lambda probe: energies.work_of_weight(mass, probe.state)[..., None])
        if mass.mass == 0 or mechanism.solids[mass.solid].count != 1:
            value = -context.kinematics.rate_of(gravity_energy(mass, context.kinematics))
            return ActionPower(mass, term, context.tidy(value), {mass.solid}, False)
        moving = context.tidy(centre_velocity(mass, context.kinematics))
        weight, speed = mechanism.gravity * mass.mass, centre_motion(mass, mechanism.frame)[0]
        value = context.tidy(context.bases.dot(weight, moving))
        rule = dot(weight, speed if mass.centre else moving)
        before = (context.line(speed, moving),) if mass.centre else ()
        return ActionPower(mass, term, value, {mass.solid}, False, (rule,), before)

    def _of_loss(self, loss: Loss, others: list[ActionPower]) -> ActionPower:
        supplied = next(one for one in others if one.source is loss.motor)
        self._check_flow(loss, supplied.value)
        alone = not any(one.internal for one in others)
        label = INTERNAL_POWER if alone else loss_label(loss, self.context)
        rule = lost_share(loss, supplied.term, self.context)
        value = (
            Mul(loss.gain - 1, supplied.value)
            if loss.driving_load
            else Mul(-1, 1 - loss.gain, supplied.value)
        )
        return ActionPower(loss, self.loss_term(0, label), value, supplied.solids, True, (rule,))

    def _check_flow(self, loss: Loss, supplied: Expr) -> None:
        """A motor drives while the input moves forward, and brakes under a driving load."""
        context = self.context
        sought = supplied.free_symbols & set(context.mechanism.unknown_efforts)
        signs = np.sign(evaluate(supplied * context.inputs[0].rate, context.states))
        if (signs == (1 if loss.driving_load else -1)).all() and not (sought and loss.driving_load):
            raise MechanismError(
                f"while the input moves forward, its load {'drives' if loss.driving_load else 'brakes'},"
                f" which is not what `driving-load: {str(loss.driving_load).lower()}` says",
                "make the motor's parameter the `input`, counted the way it moves; check `driving-load`",
            )

    def loss_term(self, index: int, label: str) -> Term:
        """The power of one of the mechanism's losses, which is negative."""

        def measure(probe: Probe) -> Array:
            return energies.work_of_losses(probe.state, probe.state, self.forward(probe))[index][..., None]

        return Term(label, measure)

    @staticmethod
    def _told_apart(powers: list[ActionPower]) -> Iterator[ActionPower]:
        for one in powers:
            twins = [other for other in powers if other.term.notation == one.term.notation]
            if twins[1:]:
                rank = next(n for n, twin in enumerate(twins, 1) if twin is one)
                label = one.term.notation.replace(r"\mathcal{P}", rf"\mathcal{{P}}^{{({rank})}}", 1)
                yield replace(one, term=replace(one.term, notation=label))
            else:
                yield one


def lost_share(loss: Loss, entering: Term, context: QuestionContext) -> Term:
    """-(1 - η) P, as the statement prints it."""
    notation = loss_formula(loss, entering.notation, context)
    return Term(notation, product(loss.gain - 1, entering).measure, binding=Binding.SUM)


def _weightless(one: ActionPower) -> bool:
    return isinstance(one.source, Mass) and one.source.mass == 0
