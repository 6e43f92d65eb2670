"""The quantities of a trapezoidal speed law, and the peak of a torque or a power over it."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from sympy import Abs, Expr, S, Symbol

from generator.exercises.description.dimensions import dimension_of
from generator.exercises.description.speed_law import part_dimension
from generator.exercises.file.fields import Formula
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.laws.space_laws import SpaceLaws
from generator.exercises.questions.sizing.teacher_formula import carry_of
from generator.exercises.working.answers import Step, Symbolic
from generator.exercises.working.claims import Link
from generator.exercises.working.context import EarlierQuestion, QuestionContext
from generator.exercises.working.speed_law_names import part_names
from generator.exercises.working.terms import Side, Term, Where, answered, product, total
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import evaluate, is_zero
from generator.mechanics.mechanism import SpeedLaw, SpeedLawPart
from generator.mechanics.simulation.speed_laws import fitted_law
from generator.mechanics.speed_laws import Deduction, deductions, part_values
from generator.mechanics.symbols import varying
from grader.key import Carry
from manivelle_base.notation import latex_name

INSTANTS = {
    "end-of-ramp": (1, 1),
    "cruise": (1, 0),
    "start-of-braking": (1, -1),
    "start": (0, 1),
    "stop": (0, -1),
}
"""The ends of the three phases: the speed and the acceleration there, in units of the law's own."""
SPEEDS_TRIED = 21
_RATES: tuple[SpeedLawPart, SpeedLawPart] = ("speed", "acceleration")


@dataclass(frozen=True)
class Trapezoid:
    """The exercise's speed law, and the steps that find its quantities."""

    law: SpeedLaw
    context: QuestionContext

    @classmethod
    def of(cls, context: QuestionContext) -> "Trapezoid":
        """Refuses an exercise that has none."""
        if (law := context.mechanism.speed_law) is None:
            raise MechanismError(
                "the exercise has no speed law", "add `speed-law: {of: x, distance: L, speed: V, ramp: ta}`"
            )
        return cls(law, context)

    @cached_property
    def values(self) -> dict[SpeedLawPart, Expr]:
        return part_values(self.law)

    @cached_property
    def names(self) -> dict[SpeedLawPart, Expr]:
        return part_names(self.law, self.context)

    def take_positive(self, formula: Expr) -> None:
        """Every draw must then bear that out."""
        if not is_zero(formula, self.context.states) and formula not in self.context.taken_positive:
            self.context.taken_positive.append(formula)

    def measured(self, part: SpeedLawPart) -> Term:
        """As the simulation finds it."""
        label = self.context.printer.latex(self.names[part])
        return Term(label, lambda probe: fitted_law(self.law, probe.state.draws)[part][..., None])

    def line(self, *links: Link, where: Where | None = None) -> Step:
        """One that may hold the names of the law's quantities."""
        names: dict[Symbol, Side] = {self.names[part]: self.measured(part) for part in deductions(self.law)}
        return self.context.line(*links, where=where, names=names)

    def asked(self, part: SpeedLawPart) -> EarlierQuestion | None:
        return None if part in self.law.given else self.context.asked(self.names[part])

    def steps_to(self, *parts: SpeedLawPart, boxed: bool = False) -> list[Step]:
        """Those that no earlier question has written. If `boxed`, a box will give the values."""
        order, wanted = deductions(self.law), set(parts)
        for part, deduction in reversed(order.items()):
            wanted |= set(deduction.needs) if part in wanted and not self.asked(part) else set()
        needed = (one for part, one in order.items() if part in wanted and not self.asked(part))
        return [step for one in needed for step in self._steps(one, valued=not (boxed and one.part in parts))]

    def _steps(self, deduction: Deduction, *, valued: bool) -> list[Step]:
        names, part = self.names, deduction.part
        speed, ramp, duration = names["speed"], names["ramp"], names["duration"]
        slots = {name: names[name] for name in ("speed", "ramp", "duration")}
        steps: list[Step] = [
            self.context.prose(f"energy.by-{deduction.reason}", rate=names["acceleration"], **slots)
        ]
        if deduction.reason == "slope":
            steps += [] if part == "acceleration" else [self.line(names["acceleration"], speed / ramp)]
        elif deduction.reason != "phases":
            triangle = product(S.Half, speed, ramp)
            pieces = total(triangle, product(speed, duration - 2 * ramp), triangle)
            steps.append(self.line(names["distance"], pieces, speed * (duration - ramp)))
        if deduction.reason == "both":
            steps += [
                self.line(names["distance"], names["acceleration"] * ramp * (duration - ramp)),
                self.context.prose("energy.smaller-root", ramp=ramp),
            ]
        sides = dict.fromkeys([deduction.applied(names), *([self.values[part]] if valued else [])])
        return [*steps, self.line(names[part], *sides)]

    def carry(self, formula: Expr) -> Carry | None:
        """For a formula that names the law's quantities: from the student's own."""
        sources, changes = [], {}
        for part in deductions(self.law):
            if formula.has(self.names[part]) and (earlier := self.asked(part)):
                sources.append(earlier.id)
                changes[self.names[part]] = Symbol(f"ans{len(sources)}")
            else:
                changes[self.names[part]] = self.values[part]
        plain = self.context.printer.plain(formula.xreplace(changes))
        return Carry(sources=tuple(sources), formula=plain) if sources else None


class SpeedLawQuantity(Ask):
    """One of the quantities of the `speed-law` that the file does not give."""

    ask: Literal["speed-law"]
    of: SpeedLawPart

    def answer(self, context: QuestionContext) -> Symbolic:
        trapezoid = Trapezoid.of(context)
        law, name = trapezoid.law, trapezoid.names[self.of]
        if self.of in law.given:
            raise MechanismError(
                f"the speed law gives its {self.of}", f"ask for one of {', '.join(deductions(law))}"
            )
        if trapezoid.asked(self.of):
            raise MechanismError(f"the {self.of} has been asked for already", "remove one of the questions")
        angle = "-angle" * (law.coordinate.angular and self.of == "distance")
        value, dimension = trapezoid.values[self.of], part_dimension(self.of, angular=law.coordinate.angular)
        return Symbolic(
            prompt=f"{context.say(f'energy.find-{self.of}{angle}', name=name)} {context.restriction(value)}",
            label=context.printer.latex(name),
            steps=trapezoid.steps_to(self.of, boxed=True),
            value=value,
            dimension=dimension,
            angular=law.coordinate.angular and dimension != (0, 0, 1),
            allowed=context.allowing([]),
            carry=trapezoid.carry(deductions(law)[self.of].applied(trapezoid.names)),
        )


class PeakOverSpeedLaw(Ask):
    """The greatest magnitude of a formula, such as `Cm` or `Cm*theta'`, while the `speed-law` is followed."""

    ask: Literal["peak"]
    of: Formula

    def answer(self, context: QuestionContext) -> Symbolic:
        trapezoid = Trapezoid.of(context)
        q, names = trapezoid.law.coordinate, trapezoid.names
        laws, raw = SpaceLaws(context, q.rate.name), context.scope.scalar(self.of)
        formula = self._along_the_law(raw, laws)
        instant, sign = _worst_instant(formula, trapezoid)
        quantity, written = context.as_written(self.of), context.scope.latex(self.of, context.language)
        bars = written if sign > 0 else rf"\left|{written}\right|"
        label = latex_name(self.symbol) if self.symbol else rf"\max\left({bars}\right)"
        used = [part for part, symbol in zip(_RATES, q.symbols[1:], strict=True) if formula.has(symbol)]
        named = _at_instant(formula, instant, q.rate, q.acceleration, names) * sign
        value = named.xreplace({names[part]: trapezoid.values[part] for part in deductions(trapezoid.law)})
        results = {
            names[part]: trapezoid.values[part]
            for part in used
            if (earlier := trapezoid.asked(part)) and earlier.symbol
        }
        stated = named.xreplace({names[p]: trapezoid.values[p] for p in used if names[p] not in results})
        tied = [
            context.line(symbol, laws.in_input(symbol))
            for x in laws.others(raw)
            for symbol in x.symbols[1:]
            if raw.has(symbol)
        ]
        speed, acceleration = (
            factor * names[part] for factor, part in zip(INSTANTS[instant], _RATES, strict=True)
        )
        steps = trapezoid.steps_to(*used)
        if tied:
            steps += [context.prose("dynamics.in-input", rate=q.rate), *tied]
        steps += [
            context.prose("energy.all-along"),
            context.line(quantity, formula),
            context.prose(
                "energy.peak-at" if formula.has(q.rate) else "energy.peak-during",
                instant=context.say(f"energy.instant-{instant}"),
                phase=context.say(f"energy.phase-{('cruise', 'ramp', 'braking')[INSTANTS[instant][1]]}"),
                rate=q.rate,
                speed=speed,
                second=q.acceleration,
                acceleration=acceleration,
            ),
            *([trapezoid.line(answered(label), named)] if named != stated else []),
        ]
        slots = {"peak": context.math(label), "quantity": context.math(bars)}
        return Symbolic(
            prompt=f"{context.say('energy.peak', **slots)} {context.restriction(value)}",
            label=label,
            steps=steps,
            value=value if value == stated else context.tidy(value),
            shown=context.line(answered(label), stated),
            definitions=results,
            dimension=dimension_of(raw, context.scope.dimensions),
            angular=raw.is_Symbol and context.mechanism.coordinate(raw).angular,
            allowed=context.allowing([]) - set(context.mechanism.unknown_efforts),
            carry=self._carry(instant, sign, trapezoid, laws) or trapezoid.carry(named),
        )

    def _carry(self, instant: str, sign: int, trapezoid: Trapezoid, laws: SpaceLaws) -> Carry | None:
        """The student's own results that `of` names, at that instant of their own speed law."""
        context, q = trapezoid.context, trapezoid.law.coordinate
        if (carry := carry_of(self.of, context)) is None:
            return None
        sources, parts = [*carry.sources], dict(trapezoid.values)
        for part, share in zip(_RATES, INSTANTS[instant], strict=True):
            if share and (earlier := trapezoid.asked(part)):
                sources.append(earlier.id)
                parts[part] = Symbol(f"ans{len(sources)}")
        at = []
        for symbol in (symbol for x in context.mechanism.coordinates for symbol in x.symbols[1:]):
            with suppress(MechanismError):  # A rate that the input does not set.
                tied = laws.in_input(symbol).xreplace(laws.named)
                value = _at_instant(tied, instant, q.rate, q.acceleration, parts)
                at.append((symbol.name, context.printer.plain(value)))
        formula = carry.formula if sign > 0 else f"-({carry.formula})"
        return Carry(sources=tuple(sources), formula=formula, at=tuple(at))

    def _along_the_law(self, raw: Expr, laws: SpaceLaws) -> Expr:
        """In terms of the speed and the acceleration that the law sets."""
        context, q = laws.context, laws.q
        if sought := sorted(map(str, raw.free_symbols & set(context.mechanism.unknown_efforts))):
            raise MechanismError(
                f"nothing has given {sought[0]} yet",
                f"first add `{{ask: solve-motion, of: {sought[0]}, symbol: {sought[0]}}}`",
            )
        formula = laws.in_input(raw).xreplace(laws.named)
        if not varying(formula) or varying(formula) - {q.rate, q.acceleration}:
            raise MechanismError(
                f"`{self.of}` must vary with {q.rate} or {q.acceleration}, and with nothing else",
                "for one instant, ask for a `value` and set it under `with`",
            )
        one_way = context.mechanism.resistances or context.mechanism.losses
        if one_way and (evaluate(laws.slope(context.inputs[0]), context.states) < 0).any():
            raise MechanismError(
                "this speed law moves the input backward, where `opposes` and `efficiency` do not hold",
                f"count {q.shown} the way it moves when the input moves forward",
            )
        return formula


def _at_instant(
    formula: Expr, instant: str, rate: Symbol, second: Symbol, parts: dict[SpeedLawPart, Expr]
) -> Expr:
    speed, acceleration = INSTANTS[instant]
    return formula.xreplace({rate: speed * parts["speed"], second: acceleration * parts["acceleration"]})


def _worst_instant(formula: Expr, trapezoid: Trapezoid) -> tuple[str, int]:
    """Where its magnitude is greatest, and its sign there. Both must be the same for all the data."""
    q, states = trapezoid.law.coordinate, trapezoid.context.states
    ends = {name: _at_instant(formula, name, q.rate, q.acceleration, trapezoid.values) for name in INSTANTS}
    speed, acceleration = (evaluate(trapezoid.values[part], states) for part in _RATES)
    tried = (
        evaluate(Abs(formula), states | {q.rate: share * speed, q.acceleration: way * acceleration})
        for share in np.linspace(0, 1, SPEEDS_TRIED)
        for way in (1, 0, -1)
        if way or share == 1
    )
    highest = np.max(list(tried), axis=0)
    for name, value in ends.items():
        for sign in (1, -1):
            if (sign * evaluate(value, states) >= highest * (1 - 1e-9)).all():
                for other in ends.values():
                    for way in (1, -1):
                        trapezoid.take_positive(sign * value + way * other)
                return name, sign
    raise MechanismError(
        "this peak is not at the same end of the same phase for all the data",
        "narrow the ranges; or ask for a `value`, and set the instant under `with`",
    )
