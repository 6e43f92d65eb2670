"""The stroke of a slider, or the swing of a rocker."""

from typing import Literal

from sympy import Abs, Expr, Symbol, acos, asin, cos, pi, sin

from generator.exercises.file.fields import Name
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.laws.harmonic_form import HarmonicForm
from generator.exercises.statement.setting import range_sentences
from generator.exercises.working.answers import Step, Symbolic
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import Probe, Term, answered, at
from generator.mechanics.errors import MechanismError
from generator.mechanics.extremes import Extreme, find_extremes
from generator.mechanics.simplify import compact, weight
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.shapes import extremes as simulated_extremes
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
        bottom, top = (_extreme_value(position, which, context) for which in ("min", "max"))
        key = "laws.swing" if coordinate.angular else "laws.stroke"
        # Only the statement of a linkage gives the range of its input.
        sentences = range_sentences(context) if context.model.assembly.linear else []
        gap = greatest.value - least.value
        return Symbolic(
            prompt=" ".join([*sentences, context.say(key, stroke=context.math(label), position=position)]),
            label=label,
            steps=[
                *dict.fromkeys([*_search_steps(greatest, context), *_search_steps(least, context)]),
                *_extreme_steps(greatest, "laws.stroke-greatest", position, top, context),
                *_extreme_steps(least, "laws.stroke-least", position, bottom, context),
                context.line(answered(label), top - bottom),
            ],
            value=min(compact(gap), compact(gap.replace(acos, lambda x: pi / 2 - asin(x))), key=weight),
            dimension=context.scope.dimensions[position],
            allowed=context.allowing([]),
            angular=coordinate.angular,
            checks=[_overshoot(position, least.value, greatest.value)],
        )


def _extreme_value(position: Symbol, which: Literal["min", "max"], context: QuestionContext) -> Term:
    def measure(probe: Probe) -> Array:
        least, greatest = simulated_extremes(probe.simulator, probe.state.draws, position.name)
        return (least if which == "min" else greatest)[..., None]

    return Term(rf"{{{context.printer.latex(position)}}}_{{\{which}}}", measure)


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
    driver = context.situation.assembly.drivers[0]
    if (limit := extreme.limit) is None:
        return [
            context.prose("laws.stroke-stationary", driver=driver),
            context.line(extreme.condition, where=at({driver: extreme.at})),
        ]
    letters = HarmonicForm(limit.a, limit.b, limit.c, limit.angle)
    return [
        context.prose("laws.stroke-limit", driver=driver, form=context.claim(*letters.equation)),
        context.line(limit.a * cos(limit.angle) + limit.b * sin(limit.angle), limit.c),
        context.prose("laws.stroke-double-root", condition=context.claim(*letters.solvable)),
    ]


def _extreme_steps(
    extreme: Extreme, key: str, position: Symbol, reached: Term, context: QuestionContext
) -> list[Step]:
    line = context.line(reached, extreme.value)
    if extreme.limit and extreme.condition:
        if extreme.condition.left.is_Symbol:
            return [line]
        return [context.line(extreme.condition, names={position: reached}), line]
    driver, value = context.situation.assembly.drivers[0], context.printer.angle_node(extreme.at)
    return [context.prose(key, at=context.condition(driver, value, so_that=(position, reached))), line]
