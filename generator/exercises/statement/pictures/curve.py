"""The curve of an input-output law, with a variant's values."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from sympy import Symbol

from generator.document import Figure
from generator.exercises.description.model import ExerciseModel, Situation
from generator.exercises.description.numbers import number_latex, unit_latex
from generator.exercises.statement.pictures.conventions import label_writer
from generator.exercises.working.application import Application
from generator.exercises.working.context import QuestionContext
from generator.figures.curves import CurveMark, PlottedQuantity, draw_curve
from generator.figures.drawing import Drawing
from generator.figures.lettering import in_pieces, upright
from generator.mechanics.assembly import Assembly
from generator.mechanics.evaluate import Array, Values, evaluate, rows
from generator.mechanics.symbols import varying
from manivelle_base.notation.names import unicode_name
from manivelle_base.units import Unit
from manivelle_base.wording import Language, say

Axes = tuple[Symbol, Symbol]
"""The position across the page, then the one up it."""

POINTS = 121
LARGEST_STEP = 0.5
"""In radians: an angle that changes more between two points may have gained a turn."""
_DEGREE = upright("°")


def driver_range(assembly: Assembly, constants: Values, from_zero: bool) -> tuple[float, float]:
    """What a curve covers. With `from_zero`, a whole turn goes from 0 rather than from -π."""
    driver, mechanism = assembly.drivers[0], assembly.mechanism
    if from_zero and driver not in mechanism.motion and mechanism.coordinate(driver).angular:
        return 0, 2 * np.pi
    low, high = assembly.bounds(driver, constants)
    return float(low[0]), float(high[0])


def _repeated(constants: Values) -> Values:
    return rows(constants, np.zeros(POINTS, dtype=int))


def _walked(assembly: Assembly, constants: Values, steps: Array) -> Values:
    return assembly.positions(_repeated(constants), {assembly.drivers[0]: steps})


@lru_cache(maxsize=128)
def _usual_sweep(situation: Situation, from_zero: bool) -> Values:
    constants = {symbol: column[:1] for symbol, column in situation.states.items() if not varying(symbol)}
    steps = np.linspace(*driver_range(situation.assembly, constants, from_zero), POINTS)
    return _walked(situation.assembly, constants, steps)


def _is_unbroken(states: Values, assembly: Assembly) -> bool:
    angles = (s for s in assembly.followers if assembly.mechanism.coordinate(s).angular)
    is_known = all(np.isfinite(states[symbol]).all() for symbol in assembly.followers)
    return is_known and all(np.abs(np.diff(states[angle])).max() < LARGEST_STEP for angle in angles)


def swept(situation: Situation, constants: Values, marked: Values | None = None) -> Values:
    """The positions along the driver's range: from 0 for a whole turn, and as far as the marked state."""
    assembly, driver = situation.assembly, situation.assembly.drivers[0]
    reached = [float(marked[driver][0])] if marked else []
    from_zero = all(value >= 0 for value in reached)
    ends = [*driver_range(assembly, constants, from_zero), *reached]
    steps = np.linspace(min(ends), max(ends), POINTS)
    # A few steps from a known curve to these dimensions, rather than dozens from the pose along the range.
    if len(assembly.drivers) == 1:
        states = assembly.resized(_usual_sweep(situation, from_zero), _repeated(constants) | {driver: steps})
        if _is_unbroken(states, assembly):
            return states
    return _walked(assembly, constants, steps)


def _is_on_curve(state: Values, positions: list[Symbol], constants: Values) -> bool:
    """An application that changes a datum, or leaves a position open, is no point of the curve."""
    placed = all(symbol in state and np.isfinite(state[symbol][0]) for symbol in positions)
    return placed and all(np.isclose(state.get(s, column)[0], column[0]) for s, column in constants.items())


def _pieces(value: float, unit: Unit, language: Language) -> list[str]:
    digits = np.format_float_positional(round(value, 9) + 0.0, 3, fractional=False, trim="-")
    digits = digits.replace(".", ",") if language == "fr" else digits
    return [*digits, _DEGREE] if unit.angle else [*digits, "", unit.latex]


def _mark(values: Sequence[float], units: Sequence[Unit], language: Language) -> CurveMark:
    x, y = (float(value) / unit.factor for value, unit in zip(values, units, strict=True))
    between = ["", ";", ""] if language == "fr" else [",", ""]
    pieces = ["(", *_pieces(x, units[0], language), *between, *_pieces(y, units[1], language), ")"]
    return CurveMark(x, y, in_pieces(pieces))


def _quantity(model: ExerciseModel, symbol: Symbol, states: Values, language: Language) -> PlottedQuantity:
    unit, degrees = model.display_unit(symbol), model.mechanism.coordinate(symbol).angular
    title = rf"{label_writer(model, language)(symbol)}\ ({_DEGREE if degrees else unit.latex})"
    return PlottedQuantity(title, (states[symbol] / unit.factor).tolist(), degrees)


def curve_drawing(
    context: QuestionContext, axes: Axes, constants: Values, marked: Values | None
) -> Drawing | None:
    model, situation, language = context.model, context.situation, context.language
    if marked and not _is_on_curve(marked, [*axes, situation.assembly.drivers[0]], constants):
        marked = None
    states = swept(situation, constants, marked)
    if np.isfinite(states[axes[0]] + states[axes[1]]).sum() < 2:
        return None
    x, y = (_quantity(model, symbol, states, language) for symbol in axes)
    units = [model.display_unit(symbol) for symbol in axes]
    mark = _mark([marked[symbol][0] for symbol in axes], units, language) if marked else None
    return draw_curve(x, y, mark, lambda tick: number_latex(tick, language))


def law_curve(context: QuestionContext, axes: Axes, constants: Values, marked: Values | None) -> list[Figure]:
    """`marked` is the state of the numerical application."""
    drawing = curve_drawing(context, axes, constants, marked)
    x, y = (unicode_name(symbol.name) for symbol in axes)
    return [drawing.figure(say(context.language, "figures.curve", x=x, y=y))] if drawing else []


def peak_drawing(
    application: Application, unit: Unit, constants: Values, marked: Values | None, context: QuestionContext
) -> Drawing:
    """The quantity whose peak is sought, over the whole range. `marked` is the state at that peak."""
    peak, language = application.peak, context.language
    assert peak
    low, high = application.situation.assembly.bounds(peak.position, constants)
    positions = np.linspace(low[0], high[0], POINTS)
    values = application.along(constants, positions[None])[0] / unit.factor
    x = _quantity(context.model, peak.position, {peak.position: positions}, language)
    y = PlottedQuantity(peak.label + rf"\ ({unit_latex(unit, language)})" * bool(unit.latex), values.tolist())
    mark = None
    if marked:
        point = [marked[peak.position][0], evaluate(peak.quantity, marked)[0]]
        mark = _mark(point, [context.model.display_unit(peak.position), unit], language)
    return draw_curve(x, y, mark, lambda tick: number_latex(tick, language))


def peak_curve(
    application: Application, unit: Unit, constants: Values, marked: Values | None, context: QuestionContext
) -> list[Figure]:
    """That drawing, with its description."""
    assert application.peak
    description = say(
        context.language, "sizing.peak-curve", position=unicode_name(application.peak.position.name)
    )
    return [peak_drawing(application, unit, constants, marked, context).figure(description)]
