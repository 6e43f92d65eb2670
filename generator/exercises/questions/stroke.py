"""The stroke of a slider, or the swing of a rocker."""

from typing import Literal

from sympy import Abs, Expr, acos, asin, cos, pi, sin

from generator.exercises.answers import Step, Symbolic
from generator.exercises.fields import Name
from generator.exercises.questions.ask import Ask
from generator.exercises.setting import range_sentences
from generator.exercises.study import Study
from generator.mechanics.errors import MechanismError
from generator.mechanics.extremes import Extreme, find_extremes
from generator.mechanics.simplify import compact, weight
from generator.mechanics.symbols import Coordinate
from grader.notation import latex_name


class Stroke(Ask):
    """The distance, or the angle, between a parameter's two extreme values."""

    ask: Literal["stroke"]
    of: Name

    def answer(self, study: Study) -> Symbolic:
        coordinate = study.coordinate(self.of)
        position = coordinate.position
        least, greatest = _extremes(coordinate, study)
        name = study.printer.latex(position)
        label = latex_name(self.symbol) if self.symbol else rf"\Delta {name}"
        top, bottom = rf"{{{name}}}_{{\max}}", rf"{{{name}}}_{{\min}}"
        key = "laws.swing" if coordinate.angular else "laws.stroke"
        # Only the statement of a linkage gives the range of its input.
        sentences = range_sentences(study) if study.machine.assembly.linear else []
        gap = greatest.value - least.value
        return Symbolic(
            prompt=" ".join([*sentences, study.say(key, stroke=study.math(label), position=position)]),
            label=label,
            steps=[
                *dict.fromkeys([*_search_steps(greatest, study), *_search_steps(least, study)]),
                *_extreme_steps(greatest, "laws.stroke-greatest", top, study),
                *_extreme_steps(least, "laws.stroke-least", bottom, study),
                study.line(label, f"{top} - {bottom}"),
            ],
            value=min(compact(gap), compact(gap.replace(acos, lambda x: pi / 2 - asin(x))), key=weight),
            dimension=study.scope.dimensions[position],
            allowed=study.allowing([]),
            angular=coordinate.angular,
            checks=[_overshoot(position, least.value, greatest.value)],
        )


def _extremes(coordinate: Coordinate, study: Study) -> tuple[Extreme, Extreme]:
    position, assembly = coordinate.position, study.regime.assembly
    extremes = find_extremes(assembly, position, study.states) if len(assembly.drivers) == 1 else None
    if extremes is None:
        raise MechanismError(
            f"no formula gives the extreme values of {position}", "ask for a `value` at a position"
        )
    (driver,) = assembly.drivers
    unnamed = any(e.at is not None and e.at.is_number and e.at != 0 for e in extremes)
    if unnamed and not study.mechanism.coordinate(driver).angular:
        raise MechanismError(
            f"the bounds of {driver} need names, so that the stroke can be written with them",
            "add them under `data`, and write those names in `motion`",
        )
    return extremes


def _overshoot(position: Expr, least: Expr, greatest: Expr) -> Expr:
    """Zero between the two bounds."""
    return Abs(position - least, evaluate=False) + Abs(greatest - position, evaluate=False) - greatest + least


def _search_steps(extreme: Extreme, study: Study) -> list[Step]:
    """How an extreme is found, unless it lies at a quarter turn or at an end of the range."""
    if extreme.condition is None:
        return []
    if (limit := extreme.limit) is None:
        driver = study.regime.assembly.drivers[0]
        return [study.prose("laws.stroke-stationary", driver=driver), study.line(extreme.condition)]
    return [
        study.prose("laws.stroke-limit", driver=study.regime.assembly.drivers[0]),
        study.line(limit.a * cos(limit.angle) + limit.b * sin(limit.angle), limit.c),
        study.prose("laws.stroke-double-root"),
    ]


def _extreme_steps(extreme: Extreme, key: str, label: str, study: Study) -> list[Step]:
    line = study.line(label, extreme.value)
    if extreme.limit and extreme.condition:
        return [line] if extreme.condition.left.is_Symbol else [study.line(extreme.condition), line]
    driver = study.printer.latex(study.regime.assembly.drivers[0])
    return [study.prose(key, at=study.math(f"{driver} = {study.printer.angle(extreme.at)}")), line]
