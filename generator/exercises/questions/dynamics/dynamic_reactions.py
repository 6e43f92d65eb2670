"""What a joint transmits during the motion, and the friction that a wheel needs in order to roll."""

from dataclasses import replace
from typing import Literal

import numpy as np
from pydantic import Field
from sympy import Abs, Add, Expr, S, Symbol

from generator.exercises.description.formulas import known
from generator.exercises.description.labels import point_label
from generator.exercises.file.fields import PointName, Several
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.dynamics.kinetic_sets import KineticsWriter
from generator.exercises.questions.dynamics.pfd import (
    dynamic_torsors,
    imposed_rates,
    listed_sets,
    rolling_contacts,
    tied_laws,
    tied_steps,
    usable_symbols,
)
from generator.exercises.questions.statics.efforts import HoldingEffort
from generator.exercises.questions.statics.problem import Balanced, IsolationSpec, StaticProblem
from generator.exercises.questions.statics.reactions import Reaction
from generator.exercises.working.answers import Mistake, Step
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.printing import symbols_of
from generator.exercises.working.terms import Probe, absolute, answered
from generator.mechanics.dynamics import power
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import evaluate
from generator.mechanics.isolation import ScalarEquation
from generator.mechanics.mechanism import Joint, LoadCase, Mechanism
from generator.mechanics.simulation.free_motion import in_free_motion
from generator.mechanics.symbols import Acceleration, Coordinate, Position, order_of, varying
from generator.mechanics.vectors import Vec
from manivelle_base.notation import latex_name


class DynamicProblem(StaticProblem):
    """The mechanism in motion. The acceleration of a freedom that no unknown effort drives is unknown too."""

    def __init__(self, context: QuestionContext) -> None:
        self.context, self._kinetics = context, KineticsWriter(context)
        self._free = [*map(context.mechanism.coordinate, context.situation.assembly.split(2)[0])]
        self._torsors, self._told = dynamic_torsors(self._kinetics), set[Symbol]()
        held, efforts = context.situation.constraints.assumptions.held, context.mechanism.unknown_efforts
        imposed = imposed_rates(context)
        last_first, contacts = self._free[::-1], rolling_contacts(context)
        undriven = [q.acceleration for q in sorted(last_first, key=self._is_driven)]
        for count in range(len(undriven) + 1):
            self._laws = self._tied(reduced=count > 0)
            torsors = {
                s: t.map(lambda part: part.xreplace(self._laws).xreplace(imposed))
                for s, t in self._torsors.items()
            }
            super().__init__(
                context, LoadCase((*efforts, *undriven[:count]), held, contacts, dynamic=True), torsors
            )
            if self.equilibrium.is_balanced():
                break
        self.writer.dynamic_steps, self.writer.where = self._dynamic_steps, self._in_motion
        self.writer.listed |= listed_sets(context, self.equilibrium, self.members)
        self._take_earlier_results()

    def _is_driven(self, q: Coordinate) -> bool:
        context, mechanism = self.context, self.context.mechanism
        if q not in context.inputs:
            return False
        powers = [power(load, context.kinematics) for load in mechanism.loads]
        powers += [resistance.magnitude * resistance.coordinate.rate for resistance in mechanism.resistances]
        shares = [Add(*powers).diff(effort) for effort in mechanism.unknown_efforts]
        laws = tied_laws({s for share in shares for s in varying(share)}, context.inputs, context)
        return any(context.tidy(share.xreplace(laws).diff(q.rate)) != 0 for share in shares)

    def _tied(self, *, reduced: bool) -> dict[Symbol, Expr]:
        """Laws that vary with the position are long: they are put in only to find an acceleration."""
        present = {s for torsor in self._torsors.values() for s in torsor.free_symbols}
        laws = tied_laws(present, self.context.inputs, self.context)
        return {s: law for s, law in laws.items() if reduced or not law.atoms(Position)}

    def _take_earlier_results(self) -> None:
        """An effort or an acceleration that an equation of motion has given from what is known."""
        context = self.context
        for unknown in self.case.efforts:
            earlier = context.asked(unknown)
            if earlier and earlier.id not in self.earlier and earlier.situation is context.situation:
                value = earlier.value.xreplace(self._laws).xreplace(imposed_rates(context))
                if not value.has(*self.case.efforts):
                    solved = {unknown: context.tidy(value) if value != earlier.value else value}
                    self.earlier[earlier.id] = Balanced(
                        prompt="", value=value, case=self.case, solved=solved, tells={unknown: "ans"}
                    )

    def _in_motion(self, probe: Probe) -> Probe:
        return probe.on(in_free_motion(probe.state, self.case, probe.simulator))

    def _dynamic_steps(self, equation: ScalarEquation) -> list[Step]:
        value = self._kinetics.component_of_set(
            "dynamic", equation.isolation.solids, equation.axis, equation.point
        )
        laws = {s: law for s, law in self._laws.items() if value.has(s) and s not in self._told}
        self._told |= set(laws)
        return [*self._kinetics.taken(), *tied_steps(laws, self.context)]

    def check_balanced(self) -> None:
        """Refuses a motion that nothing keeps up."""
        if not self.equilibrium.is_balanced():
            raise MechanismError(
                "nothing keeps up this motion",
                "give each parameter that `suppose` sets its motor under `loads`, with a datum such as"
                " `Cm: {unknown: true, unit: N.m}`; and give a mass to what the loads move",
            )

    def effort_values(self) -> dict[Symbol, Expr]:
        return {e: value for e, value in super().effort_values().items() if not isinstance(e, Acceleration)}


def _with_its_rates(answer: Balanced, context: QuestionContext) -> Balanced:
    """The prompt says which rates and accelerations the answer is in."""
    moving = Add(*symbols_of(answer.value))
    mistakes = list(answer.mistakes)
    if isinstance(answer.value, Expr | Vec):
        still = {symbol: S.Zero for symbol in varying(moving) if order_of(symbol) > 0}
        value = answer.value
        at_rest = (
            value.map(lambda part: part.xreplace(still)) if isinstance(value, Vec) else value.xreplace(still)
        )
        if still and at_rest not in (0, Vec()) and not context.restricted:
            mistakes.append(Mistake("missing-term", context.tidy(at_rest), context.say("kinetics.at-rest")))
    return replace(
        answer,
        prompt=f"{answer.prompt} {context.restriction(moving)}".strip(),
        mistakes=mistakes,
        allowed=usable_symbols(moving, context.inputs, context) - set(answer.case.efforts),
    )


class DynamicEffort(HoldingEffort):
    """The force or torque `of` during the motion, once the freedoms that nothing drives are left to move."""

    ask: Literal["dynamic-effort"]  # type: ignore[assignment]

    def problem(self, context: QuestionContext) -> StaticProblem:
        return DynamicProblem(context)

    def answer(self, context: QuestionContext) -> Balanced:
        return _with_its_rates(super().answer(context), context)


class DynamicReaction(Reaction):
    """What a joint or a tooth transmits during the motion."""

    ask: Literal["dynamic-reaction"]  # type: ignore[assignment]

    def problem(self, context: QuestionContext) -> StaticProblem:
        return DynamicProblem(context)

    def answer(self, context: QuestionContext) -> Balanced:
        return _with_its_rates(super().answer(context), context)


class NoSlip(Ask):
    """|T| / N at a rolling contact: the least coefficient of friction for which it does not slip."""

    ask: Literal["no-slip"]
    at: PointName
    """The point of contact."""
    strategy: Several[IsolationSpec] = Field(default_factory=list)
    """The isolations that the solution must follow."""

    def joint(self, mechanism: Mechanism) -> Joint:
        """The contact that it asks about."""
        rolling = {
            joint.at: joint for joint in mechanism.joints if joint.type.rolls and joint.at and joint.centre
        }
        if not rolling:
            raise MechanismError(
                "nothing rolls here", "describe the contact as a `rolling` joint, with its `centre`"
            )
        return rolling[known(self.at, rolling, "rolling contact")]

    def answer(self, context: QuestionContext) -> Balanced:
        joint, problem = self.joint(context.mechanism), DynamicProblem(context)
        place, writer = ("joints", context.mechanism.joints.index(joint)), problem.writer
        action = next(action for action in problem.equilibrium.actions if action.place == place)
        if all(contact.joint != joint for contact in problem.case.contacts):
            raise MechanismError(
                f"the contact at {self.at} needs a plane problem, and a normal along a base vector",
                "ask for the components of its action with `dynamic-reaction`",
            )
        resolution = problem.solve(action.unknowns, self.strategy, keeping=False)
        problem.check_sound(resolution, [action])
        pressing, gripping = resolution.values
        if not varying(pressing) and not pressing.is_nonnegative and pressing not in context.taken_positive:
            context.taken_positive.append(pressing)
        normal, tangential = action.unknowns
        label, point = latex_name("f_min"), context.math(point_label(self.at))
        steps: list[Step] = [
            *problem.recalled(resolution, action.unknowns),
            *writer.steps(resolution, [action]),
            context.prose("kinetics.coulomb"),
            writer.line(answered(label), absolute(tangential) / normal),
        ]
        sentences = [
            context.say("kinetics.no-slip", label=context.math(label), solid=joint.solid, point=point)
        ]
        if len(set(np.sign(evaluate(gripping, context.states)))) > 1:
            sentences.append(context.say("kinetics.either-way"))
        answer = Balanced(
            prompt=" ".join(sentences),
            label=label,
            steps=steps,
            value=context.tidy(context.tidy(Abs(gripping)) / pressing),
            dimension=(0, 0, 0),
            carry=problem.carry(action.unknowns, lambda values: Abs(values[1]) / values[0]),
            case=problem.case,
            solved=resolution.solved,
            listed=frozenset(writer.listed),
        )
        return _with_its_rates(answer, context)
