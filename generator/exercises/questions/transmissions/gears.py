"""Transmissions: a ratio, a speed, reducer or multiplier, the direction of a motion."""

from dataclasses import dataclass, replace
from typing import Literal

from sympy import Abs, Expr, S, Symbol, pi

from generator.exercises.description.formulas import unit_of
from generator.exercises.description.numbers import unit_latex
from generator.exercises.file.fields import DottedName, Formula
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.laws.closure import sources_of, unasked_loop_steps
from generator.exercises.questions.laws.law_steps import stage_steps
from generator.exercises.questions.laws.rates import rate_law
from generator.exercises.questions.laws.stage_lines import in_prompt, quotient
from generator.exercises.questions.laws.train_steps import SpeedRatio, Transmitted, transmit
from generator.exercises.questions.sizing.values import WithUnit
from generator.exercises.working.answers import Choice, ComparedValues, Numeric
from generator.exercises.working.application import Application
from generator.exercises.working.claims import Sentence, Sign
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.numbers import constant, quantity
from generator.exercises.working.terms import Term, absolute, answered, operation
from generator.mechanics.errors import MechanismError
from generator.mechanics.symbols import Coordinate, order_of, varying
from generator.mechanics.trains import neat, still_rates
from manivelle_base.notation import latex_name


def _transmitted(target: Coordinate, known: list[Coordinate], context: QuestionContext) -> Transmitted:
    """Stage by stage where only meshes lie on the way, and else by the closure equations."""
    still = still_rates(context.situation.constraints)
    if held := next((q.rate for q in (target, *known) if q.rate in still), None):
        raise MechanismError(f"{held} is zero in this question", "name another rate, or change `held`")
    if found := transmit(target.rate, [q.rate for q in known], context):
        return found
    law = rate_law(target, known, context)
    uses, value = sources_of(law.stages), context.tidy(law.value)
    steps = [
        *unasked_loop_steps(uses, context),
        *stage_steps(law.stages, context),
        context.line(target.rate, value),
    ]
    return Transmitted(value, False, list(dict.fromkeys(steps)), uses, value, ())


@dataclass(frozen=True)
class _ComparedRates:
    top: Coordinate
    bottom: Coordinate
    found: Transmitted
    ratio: Expr
    """Its magnitude, if the direction is open."""
    label: Term


class _OfTwoRates(Ask):
    of: Formula | None = None
    """A quotient of two rates, such as `omega40/omega10`; the output over the input by default."""

    def _rates(self, context: QuestionContext) -> tuple[Coordinate, Coordinate]:
        mechanism = context.mechanism
        if self.of is None:
            if len(mechanism.inputs) != 1 or mechanism.output is None:
                raise MechanismError(
                    "it is not clear which two rates to compare",
                    "add `of: omega20/omega10`, or give one `input` and an `output`",
                )
            return mechanism.output, mechanism.inputs[0]
        names = [name.strip() for name in self.of.split("/")]
        if len(names) != 2 or names[0] == names[1]:
            raise MechanismError(f"`{self.of}` is not a quotient of two rates", "write it as omega20/omega10")
        return context.coordinate(names[0]), context.coordinate(names[1])

    def compare(self, context: QuestionContext, *, steady: bool = True) -> _ComparedRates:
        top, bottom = self._rates(context)
        found = _transmitted(top, [bottom], context)
        ratio = found.value / bottom.rate
        ratio = context.tidy(ratio) if varying(ratio) else neat(ratio)
        if ratio == 0 or order_of(ratio) > 0 or (steady and varying(ratio)):
            raise MechanismError(
                f"{top.rate} is not proportional to {bottom.rate}", "ask for a `rate` or a `value`"
            )
        label = quotient(top.rate, bottom.rate, magnitude=found.unsigned)
        return _ComparedRates(top, bottom, found, Abs(ratio) if found.unsigned else ratio, label)


class Ratio(_OfTwoRates):
    """The quotient of two rates; its absolute value if a bevel or a worm without `sign` lies between them."""

    ask: Literal["ratio"]

    def answer(self, context: QuestionContext) -> SpeedRatio:
        compared = self.compare(context, steady=False)
        top, bottom, found, ratio = compared.top, compared.bottom, compared.found, compared.ratio
        names = [*([answered(latex_name(self.symbol))] if self.symbol else []), compared.label]
        last = context.line(compared.label, ratio)
        key = "gears.ratio-any-position" if varying(ratio) else "gears.ratio"
        return SpeedRatio(
            prompt=context.say(key, ratio=in_prompt(names, context)),
            label=context.printer.latex(names[0]),
            steps=found.steps[:-1] if found.steps[-1] == last else found.steps,
            value=ratio,
            shown=context.line(*names, ratio),
            dimension=(int(bottom.angular) - int(top.angular), 0, 0),
            allowed=context.allowing(context.positions if varying(ratio) else []),
            carry=found.carry(context, bottom.rate),
            uses=found.uses,
            top=top.rate,
            bottom=bottom.rate,
            magnitude=found.unsigned,
        )


class Reducer(_OfTwoRates):
    """Whether the transmission is a reducer or a multiplier: the quotient is of its output over its input."""

    ask: Literal["reducer"]

    def answer(self, context: QuestionContext) -> ComparedValues:
        compared = self.compare(context)
        top, bottom = compared.top, compared.bottom
        if top.angular != bottom.angular:
            raise MechanismError("an angular speed and a speed cannot be compared", "name two rotations")
        label = quotient(top.rate, bottom.rate, magnitude=True)
        # A criterion, not a fact: what is checked is that it holds exactly when the output is the slower.
        (printed,) = context.claim(label, Sign.LESS, 1).claims
        agrees = (label - 1) * (absolute(top.rate) - absolute(bottom.rate)), Sign.AT_LEAST, 0
        criterion = Sentence(f"${printed.latex}$", [replace(printed, links=agrees)])
        return ComparedValues(
            prompt=context.say("gears.reducer", input=bottom.rate, output=top.rate),
            steps=[
                *compared.found.steps,
                context.prose("gears.reducer-rule", ratio=criterion),
            ],
            sides=(
                Application(Abs(compared.ratio), context.situation),
                Application(S.One, context.situation),
            ),
            side_labels=(label, constant("1", 1)),
            unit=unit_of(""),
            options=(context.say("gears.is-reducer"), context.say("gears.is-multiplier")),
            when_greater=1,
        )


class Direction(_OfTwoRates):
    """Whether two rates have the same sign."""

    ask: Literal["direction"]

    def answer(self, context: QuestionContext) -> Choice | ComparedValues:
        compared = self.compare(context)
        if compared.found.unsigned:
            raise MechanismError(
                "the direction is open: a bevel or a worm on the way has no `sign`",
                "add `sign: 1` or `sign: -1`",
            )
        form, slots = self._wording(compared.top, compared.bottom, context)
        prompt = context.say(f"gears.direction-{form}", **slots)
        options = (context.say(f"gears.direction-{form}-plus"), context.say(f"gears.direction-{form}-minus"))
        ratio, steps = compared.ratio, compared.found.steps
        if ratio.is_positive or ratio.is_negative:
            verdict = context.prose("gears.ratio-positive" if ratio.is_positive else "gears.ratio-negative")
            return Choice(
                prompt=prompt, steps=[*steps, verdict], options=options, right=int(ratio.is_negative)
            )
        return ComparedValues(
            prompt=prompt,
            steps=[*steps, context.prose("gears.sign-from-data")],
            sides=(Application(ratio, context.situation), Application(S.Zero, context.situation)),
            side_labels=(compared.label, constant("0", 0)),
            unit=unit_of({1: "m", 0: "", -1: "m^-1"}[compared.bottom.angular - compared.top.angular]),
            options=options,
        )

    def _wording(
        self, top: Coordinate, bottom: Coordinate, context: QuestionContext
    ) -> tuple[str, dict[str, object]]:
        driven, driving = map(context.mechanism.joint_of, (top, bottom))
        slots: dict[str, object] = {
            "rate": top.rate,
            "when": context.math(f"{context.printer.latex(bottom.rate)} > 0"),
        }
        if driven is None or driven.axis is None or driven.against_axis:
            return "sign", slots
        slots |= {"solid": driven.solid, "reference": driven.parent, "axis": driven.axis}
        if not top.angular:
            return "slide", slots
        if not (driving and driving.axis and bottom.angular and driving.parent == driven.parent):
            return "sign", slots
        parallel = context.bases.canonical(driving.axis) == context.bases.canonical(driven.axis)
        return "turn" if parallel else "sign", slots | {"other": driving.solid}


class Speed(WithUnit):
    """The value of a rate when `with` sets others; its magnitude across a bevel or a worm without `sign`.

    For a rate that `with` sets itself, this is a change of unit.
    """

    ask: Literal["speed"]
    of: DottedName | None = None
    """The output by default."""

    def answer(self, context: QuestionContext) -> Numeric:
        target = context.coordinate(self.of) if self.of else context.mechanism.output
        settings = self.read_settings(context)
        known = [context.mechanism.coordinate(symbol) for symbol in settings if order_of(symbol) == 1]
        if target is None or not known:
            raise MechanismError(
                "this question needs the rate to compute and one to start from",
                "write, for instance, `of: omega20, with: {omega10: N1}`",
            )
        label = context.printer.latex(target.rate)
        if target in known:
            return self._conversion(target, context)
        found = _transmitted(target, known, context)
        formula = found.value
        if found.unsigned:
            label, formula = rf"\left|{label}\right|", _magnitude(formula, settings)
        return self.numeric(
            formula, label, context, angular=target.angular, steps=found.steps, carry=found.carry(context)
        )

    def _conversion(self, target: Coordinate, context: QuestionContext) -> Numeric:
        label = context.printer.latex(target.rate)
        rule = _turn_per_minute(context)
        steps = [context.prose("gears.turns-and-radians", rule=rule)] if target.angular else []
        answer = self.numeric(target.rate, label, context, angular=target.angular, steps=steps)
        given = context.math(
            context.scope.latex(f"{target.rate} = {self.settings[target.rate.name]}", context.language)
        )
        prompt = context.say(
            "gears.convert", given=given, unit=f"${unit_latex(answer.unit, context.language)}$"
        )
        return replace(answer, prompt=prompt, unit_demanded=True)


def _turn_per_minute(context: QuestionContext) -> Sentence:
    """1 tr/min = 2π/60 rad/s."""
    turns, radians = unit_of("tr/min"), unit_latex(unit_of("rad/s"), context.language)
    in_radians = operation(rf"\frac{{#1#2}}{{#3}}\ {radians}", lambda a, b, c: a * b / c, 2, pi, 60)
    return context.claim(quantity(turns.factor, turns, context.language), in_radians)


def _magnitude(value: Expr, settings: dict[Symbol, Expr]) -> Expr:
    """Without bars round a rate that is set to a positive value."""
    return Abs(value).xreplace({Abs(rate): rate for rate, given in settings.items() if given.is_positive})
