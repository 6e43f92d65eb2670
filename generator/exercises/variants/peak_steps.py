"""How a solution finds the position where a quantity is greatest or least, and the curve that shows it."""

from math import isclose

from generator.document import Block, Figure
from generator.exercises.description.numbers import quantity_latex
from generator.exercises.statement.pictures.curve import peak_curve
from generator.exercises.working.application import Application
from generator.exercises.working.application_steps import WORKING_FIGURES
from generator.exercises.working.context import QuestionContext
from generator.mechanics.evaluate import Values, rows
from manivelle_base.units import Unit


def peak_steps(application: Application, unit: Unit, state: Values, context: QuestionContext) -> list[Block]:
    """`state` is one variant's, at the peak. Nothing for a number that is asked at one instant."""
    if (peak := application.peak) is None:
        return []
    constants = rows({symbol: state[symbol] for symbol in context.mechanism.constants}, slice(1))
    at, shown_in = float(state[peak.position][0]), context.model.display_unit(peak.position)
    bounds = (float(end[0]) for end in application.situation.assembly.bounds(peak.position, constants))
    at_end = peak.position in context.mechanism.motion and any(
        isclose(at, end, abs_tol=1e-6) for end in bounds
    )
    number = quantity_latex(round(at, 6), shown_in, context.language, WORKING_FIGURES)
    slots = {
        "quantity": context.math(peak.label),
        "position": peak.position,
        "extreme": context.say("sizing.greatest" if peak.sign > 0 else "sizing.least"),
        "at": context.math(rf"{context.printer.latex(peak.position)} \approx {number}"),
    }
    return [
        context.prose("sizing.peak-read" if peak.curve_given else "sizing.peak-plot", **slots),
        *peak_curve(application, unit, constants, state, context),
        context.prose("sizing.peak-at-end" if at_end else "sizing.peak-inside", **slots),
    ]


def given_curves(
    application: Application, unit: Unit, constants: Values, context: QuestionContext
) -> list[Figure]:
    """For the statement: the curve of a quantity that has no formula short enough to plot."""
    given = application.peak and application.peak.curve_given
    return peak_curve(application, unit, constants, None, context) if given else []
