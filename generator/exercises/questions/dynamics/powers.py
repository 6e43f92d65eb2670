"""The power of one action, or of all the external or internal ones."""

from dataclasses import replace
from typing import Literal

from sympy import Add, Expr, Symbol

from generator.exercises.description.formulas import known
from generator.exercises.file.fields import Name, SolidName
from generator.exercises.questions.dynamics.energy import Reduced, check_loads_are_free
from generator.exercises.questions.dynamics.energy_theorem import EnergyTheorem
from generator.exercises.questions.dynamics.power_balance import ActionPower, PowerBalance, moving_set
from generator.exercises.questions.laws.space_laws import with_one_input
from generator.exercises.working.answers import Mistake, Step, Symbolic
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.power_labels import EXTERNAL_POWER, INTERNAL_POWER
from generator.exercises.working.terms import answered, total
from generator.mechanics.dynamics import data_of
from generator.mechanics.errors import MechanismError
from generator.mechanics.mechanism import Loss, Mass, Spring
from generator.mechanics.symbols import Rate
from grader.key import Carry

POWER = (2, 1, -3)


class PowerOfActions(Reduced):
    """The power of some actions on the set of all moving solids, relative to the frame."""

    ask: Literal["power"]
    of: Name = "external"
    """`external`, `internal`, `gravity`, or a datum of a load or a spring, such as `Cm`."""
    solid: SolidName | None = None
    """Only the actions on this solid."""

    def answer(self, context: QuestionContext) -> Symbolic:
        single = with_one_input(context)
        balance = PowerBalance(single or context)
        powers = self._chosen(balance)
        label, value = self._label(powers, context), balance.sum_of(powers)
        steps = self._steps(powers, balance, label)
        slots = {"power": context.math(label), "solids": moving_set(context), "solid": self.solid}
        if self.of in ("external", "internal", "gravity"):
            prompt = context.say(f"energy.ask-{self.of}{'-on' * bool(self.solid)}", **slots)
        else:
            prompt = context.say("energy.ask-one", datum=context.symbol(self.of), **slots)
        for one in balance.powers if self.of in ("external", "internal") else ():
            if isinstance(one.source, Spring):
                key = "energy.spring-internal" if one.internal else "energy.spring-external"
                prompt += " " + context.say(key, stiffness=one.source.stiffness)
        check_loads_are_free(value, context)
        if single is None:
            allowed = context.allowing([*context.positions, *value.atoms(Rate)])
            answer = Symbolic(prompt=prompt, label=label, steps=steps, value=value, allowed=allowed)
        else:
            laws = EnergyTheorem(single, self.coordinate)
            reduced = laws.per_rate(value) * laws.q.rate
            answer = self.reduced(laws, label, reduced, [*steps, *laws.rate_steps(value)], prompt)
            answer = replace(answer, mistakes=self._mistakes(powers, laws))
        return replace(
            answer,
            prompt=f"{prompt} {context.restriction(answer.value)}",
            dimension=POWER,
            carry=_carry(powers, label, context),
        )

    def _chosen(self, balance: PowerBalance) -> list[ActionPower]:
        mechanism = balance.context.mechanism
        if self.of == "internal" and any(loss.stage for loss in mechanism.losses):
            raise MechanismError(
                "the loss of a stage has one formula from each of its sides, so none can be the key",
                "ask for the `motion-equation`, whose solution works each loss out",
            )
        if self.of in ("external", "internal"):
            powers = balance.side(internal=self.of == "internal")
        elif self.of == "gravity":
            powers = [one for one in balance.powers if isinstance(one.source, Mass)]
        else:
            data = [
                (one, data_of(one.source))
                for one in balance.powers
                if not isinstance(one.source, Mass | Loss)
            ]
            known(
                self.of,
                ["external", "internal", "gravity", *(n for _, names in data for n in names)],
                "action",
            )
            powers = [one for one, names in data if self.of in names]
        if self.solid:
            if self.of in ("external", "internal"):
                raise MechanismError(
                    f"the {self.of} power is that of all the moving solids", "remove `solid`"
                )
            solid = known(self.solid, mechanism.solids, "solid")
            powers = [one for one in powers if solid in one.solids]
        if not powers and self.of not in ("external", "internal"):
            raise MechanismError("there is no such action", "check `gravity`, `masses` and `solid`")
        if powers[1:] and self.solid and self.of != "gravity":
            raise MechanismError(f"several actions on {self.solid} hold {self.of}", "remove `solid`")
        return powers

    def _label(self, powers: list[ActionPower], context: QuestionContext) -> str:
        if self.of in ("external", "internal"):
            return EXTERNAL_POWER if self.of == "external" else INTERNAL_POWER
        if not powers[1:]:
            return powers[0].term.notation
        if self.of == "gravity":
            return rf"\mathcal{{P}}_{{\text{{{context.say('statics.agent-weight')}}}}}"
        return rf"\mathcal{{P}}_{{{context.printer.latex(context.symbol(self.of))}}}"

    def _steps(self, powers: list[ActionPower], balance: PowerBalance, label: str) -> list[Step]:
        context = balance.context
        if not powers:
            return [context.prose(f"energy.no-{self.of}", zero=context.claim(answered(label), 0))]
        whole = self.of in ("external", "internal")
        opening = (
            balance.opening(internal=self.of == "internal") if whole else context.prose("energy.comoment")
        )
        steps = [opening, *balance.steps(powers)]
        if powers[1:]:
            steps.append(context.line(answered(label), total(*(one.term for one in powers))))
        return steps

    def _mistakes(self, powers: list[ActionPower], laws: EnergyTheorem) -> list[Mistake]:
        """The efficiency belongs to the internal power, not to the motor's."""
        wrong = []
        for loss in laws.context.mechanism.losses:
            if self.of != "internal" and any(one.source is loss.motor for one in powers):
                values = (one.value * (loss.gain if one.source is loss.motor else 1) for one in powers)
                wrong.append(laws.explicit(laws.per_rate(Add(*values))) * laws.q.rate)
        return [Mistake("efficiency", value) for value in wrong]


def _carry(powers: list[ActionPower], label: str, context: QuestionContext) -> Carry | None:
    """A sum, from those of its terms that have been asked for."""
    sources: list[str] = []
    terms: list[Expr] = []
    for one in powers:
        if one.term.notation != label and (earlier := context.asked(one.term)):
            sources.append(earlier.id)
            terms.append(Symbol(f"ans{len(sources)}"))
        else:
            terms.append(one.value)
    return Carry(sources=tuple(sources), formula=context.printer.plain(Add(*terms))) if sources else None
