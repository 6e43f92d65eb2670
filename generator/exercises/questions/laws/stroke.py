"""The stroke of a slider, or the swing of a rocker."""

from typing import Literal

from sympy import Abs, Expr, acos, asin, cos, pi, sin

from generator.exercises.file.fields import Name
from generator.exercises.questions.ask import Ask
from generator.exercises.statement.setting import range_sentences
from generator.exercises.working.answers import Step, Symbolic
from generator.exercises.working.context import QuestionContext
from generator.mechanics.errors import MechanismError
from generator.mechanics.extremes import Extreme, find_extremes
from generator.mechanics.simplify import compact, weight
from generator.mechanics.symbols import Coordinate
from manivelle_base.notation import latex_name


class StrokeLength(Ask):
    """The distance, or the angle, between a parameter's two extreme values."""

    ask: Literal["stroke"]
    of: Name

    def answer(self, context: QuestionContext) -> Symbolic:
        coordinate = context.coordinate(self.of)
        position = coordinate.position
        least, greatest = _extremes(coordinate, context)
        name = context.printer.latex(position)
        label = latex_name(self.symbol) if self.symbol else rf"\Delta {name}"
        top, bottom = rf"{{{name}}}_{{\max}}", rf"{{{name}}}_{{\min}}"
        key = "laws.swing" if coordinate.angular else "laws.stroke"
        # Only the statement of a linkage gives the range of its input.
        sentences = range_sentences(context) if context.model.assembly.linear else []
        gap = greatest.value - least.value
        return Symbolic(
            prompt=" ".join([*sentences, context.say(key, stroke=context.math(label), position=position)]),
            label=label,
            steps=[
                *dict.fromkeys([*_search_steps(greatest, context), *_search_steps(least, context)]),
                *_extreme_steps(greatest, "laws.stroke-greatest", top, context),
                *_extreme_steps(least, "laws.stroke-least", bottom, context),
                context.line(label, f"{top} - {bottom}"),
            ],
            value=min(compact(gap), compact(gap.replace(acos, lambda x: pi / 2 - asin(x))), key=weight),
            dimension=context.scope.dimensions[position],
            allowed=context.allowing([]),
            angular=coordinate.angular,
            checks=[_overshoot(position, least.value, greatest.value)],
        )


def _extremes(coordinate: Coordinate, context: QuestionContext) -> tuple[Extreme, Extreme]:
    position, assembly = coordinate.position, context.situation.assembly
    extremes = find_extremes(assembly, position, context.states) if len(assembly.drivers) == 1 else None
    if extremes is None:
        raise MechanismError(
            f"no formula gives the extreme values of {position}", "ask for a `value` at a position"
        )
    (driver,) = assembly.drivers
    unnamed = any(e.at is not None and e.at.is_number and e.at != 0 for e in extremes)
    if unnamed and not context.mechanism.coordinate(driver).angular:
        raise MechanismError(
            f"the bounds of {driver} need names, so that the stroke can be written with them",
            "add them under `data`, and write those names in `motion`",
        )
    return extremes


def _overshoot(position: Expr, least: Expr, greatest: Expr) -> Expr:
    """Zero between the two bounds."""
    return Abs(position - least, evaluate=False) + Abs(greatest - position, evaluate=False) - greatest + least


def _search_steps(extreme: Extreme, context: QuestionContext) -> list[Step]:
    """How an extreme is found, unless it lies at a quarter turn or at an end of the range."""
    if extreme.condition is None:
        return []
    if (limit := extreme.limit) is None:
        driver = context.situation.assembly.drivers[0]
        return [context.prose("laws.stroke-stationary", driver=driver), context.line(extreme.condition)]
    return [
        context.prose("laws.stroke-limit", driver=context.situation.assembly.drivers[0]),
        context.line(limit.a * cos(limit.angle) + limit.b * sin(limit.angle), limit.c),
        context.prose("laws.stroke-double-root"),
    ]


def _extreme_steps(extreme: Extreme, key: str, label: str, context: QuestionContext) -> list[Step]:
    line = context.line(label, extreme.value)
    if extreme.limit and extreme.condition:
        return [line] if extreme.condition.left.is_Symbol else [context.line(extreme.condition), line]
    driver = context.printer.latex(context.situation.assembly.drivers[0])
    return [context.prose(key, at=context.math(f"{driver} = {context.printer.angle(extreme.at)}")), line]
