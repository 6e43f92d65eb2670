"""Planetary trains: the base ratio, Willis's relation, and the tooth count that coaxiality gives."""

from typing import Literal

from pydantic import Field
from sympy import Expr

from generator.exercises.description.formulas import known, unit_of
from generator.exercises.file.fields import Name, Pair, Several, SolidName
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.laws.stage_lines import (
    base_ratio_steps,
    in_prompt,
    quotient,
    stage_rates,
    stage_uses,
    willis_line,
    willis_steps,
)
from generator.exercises.questions.laws.train_steps import SpeedRatio
from generator.exercises.statement.setting import Withheld
from generator.exercises.working.answers import Numeric, Symbolic
from generator.exercises.working.application import Application
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import answered
from generator.mechanics.errors import MechanismError
from generator.mechanics.gearing import Planetary, find_coaxial_trains
from generator.mechanics.roots import linear_parts
from generator.mechanics.simplify import compact
from generator.mechanics.symbols import Rate
from generator.mechanics.trains import GearStage, planetary_stages, still_rates
from grader.key import Carry
from manivelle_base.notation import latex_name


class _OfTrain(Ask):
    carrier: SolidName | None = None
    """Needed only if there are several trains."""
    of: Pair | None = None
    """Two central wheels, `3/1` for 3 over 1; by default the later one of `meshes` over the first."""

    def stage(self, context: QuestionContext) -> GearStage:
        stages = planetary_stages(context.situation.constraints)
        if self.carrier:
            carrier = known(self.carrier, context.mechanism.solids, "solid")
            stages = [stage for stage in stages if stage.carrier == carrier]
        if self.of:
            ends = context.pair(self.of)[::-1]
            stages = [way for stage in stages for way in (stage, stage.reversed()) if way.ends == ends]
        if not stages:
            raise MechanismError(
                "there is no such planetary train",
                "a planet has its pivot on the carrier; `of` names two central wheels that its meshes join",
            )
        if stages[1:]:
            choices = (f"`carrier: {s.carrier}, of: {s.ends[1]}/{s.ends[0]}`" for s in stages)
            raise MechanismError("several planetary trains fit", f"add one of {'; '.join(choices)}")
        if not all(step.signed for step in stages[0].passes):
            raise MechanismError(
                "a bevel or a worm of this train has no `sign`", "add `sign: 1` or `sign: -1`"
            )
        return stages[0]


class BaseRatio(_OfTrain):
    """The quotient of the rates of two central wheels, both seen from the carrier."""

    ask: Literal["base-ratio"]

    def answer(self, context: QuestionContext) -> SpeedRatio:
        stage = self.stage(context)
        names = [
            *([answered(latex_name(self.symbol))] if self.symbol else []),
            quotient(*stage_rates(stage, context)),
        ]
        return SpeedRatio(
            prompt=context.say("gears.base-ratio", ratio=in_prompt(names, context)),
            label=context.printer.latex(names[0]),
            steps=base_ratio_steps(stage, context),
            value=stage.factor,
            dimension=(0, 0, 0),
            allowed=context.allowing([]),
            uses=stage_uses(stage),
            top=stage.driven,
            bottom=stage.driving,
        )


class Willis(_OfTrain):
    """The equation between the rates of two central wheels and of their carrier."""

    ask: Literal["willis"]
    held: Several[SolidName] | None = Field(default_factory=list)
    """No solid, unless some are named here."""

    def answer(self, context: QuestionContext) -> Symbolic:
        stage, carry = self.stage(context), None
        rates = stage.residual.atoms(Rate)
        if rates & set(still_rates(context.situation.constraints)):
            raise MechanismError(
                "Willis's relation is asked of a train whose members all move", "remove `held`"
            )
        for solved in context.earlier:
            for way in (stage, stage.reversed()):
                if isinstance(solved.answer, SpeedRatio) and _sides(solved.answer) == (
                    way.driven,
                    way.driving,
                ):
                    driven, driving = map(context.printer.plain, _sides(solved.answer))
                    stage, carry = way, Carry(sources=(solved.id,), formula=f"({driven})/({driving}) = ans1")
        ordered = [q.rate for q in context.mechanism.coordinates if q.rate in rates]
        return Symbolic(
            prompt=context.say("gears.willis", rates=context.listed(ordered)),
            steps=willis_steps(stage, context),
            value=(stage.cleared,),
            shown=willis_line(stage, context),
            allowed=context.allowing(rates),
            carry=carry,
            uses=[*stage_uses(stage), stage.cleared],
        )


def _sides(answer: SpeedRatio) -> tuple[Expr, Expr]:
    return answer.top, answer.bottom


class Teeth(Ask):
    """The tooth count that makes a planetary train coaxial. The statement does not give its value."""

    ask: Literal["teeth"]
    of: Name

    def withholds(self) -> Withheld:
        return Withheld(data=(self.of,))

    def answer(self, context: QuestionContext) -> Numeric:
        unknown, data = context.symbol(self.of), context.model.data.data
        found = {solved.answer.label for solved in context.earlier}
        unseen = {
            d.symbol for d in data.values() if d.hidden and context.printer.latex(d.symbol) not in found
        }
        if any(
            isinstance(solved.answer, Numeric)
            and solved.answer.label in map(context.printer.latex, context.mechanism.constants)
            and solved.answer.application.formula.has(unknown)
            for solved in context.earlier
        ):
            raise MechanismError(
                f"an earlier question needs the value of {unknown}", "withhold one count per train"
            )
        for train in find_coaxial_trains(context.kinematics):
            if not train.parallel or self.of not in data or not data[self.of].whole:
                continue
            residual = train.coaxiality.residual.expand()
            if (parts := linear_parts(residual, unknown)) and not residual.free_symbols & (
                unseen - {unknown}
            ):
                return self._numeric(train, compact(-parts[1] / parts[0]), context)
        raise MechanismError(
            f"{self.of} is not a tooth count that follows from the coaxiality of a train",
            "name a count of a planetary train, or one marked `coaxial`, and leave the others visible",
        )

    def _numeric(self, train: Planetary, formula: Expr, context: QuestionContext) -> Numeric:
        unknown = context.symbol(self.of)
        slots = {"planet": train.planet, "first": train.first.wheel, "second": train.second.wheel}
        modules = {side.mesh.module for side in (train.first, train.second)} - {None}
        return Numeric(
            prompt=context.say(
                "gears.teeth-fixed" if train.fixed else "gears.teeth", unknown=unknown, **slots
            ),
            label=context.printer.latex(unknown),
            steps=[
                context.prose("gears.coaxial-fixed" if train.fixed else "gears.coaxial", **slots),
                context.prose("gears.coaxial-modules" if len(modules) > 1 else "gears.coaxial-one-module"),
                context.line(train.coaxiality),
            ],
            application=Application(formula, context.situation),
            unit=unit_of(""),
            unit_text="",
            whole=True,
            unknown=unknown,
        )
