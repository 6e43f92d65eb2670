"""How a solution finds the position where a quantity is greatest or least, and the curve that shows it."""

from math import isclose

from generator.document import Block, Figure
from generator.exercises.application import Application
from generator.exercises.application_steps import WORKING_FIGURES
from generator.exercises.numbers import quantity_latex
from generator.exercises.pictures.curve import peak_curve
from generator.exercises.study import Study
from generator.mechanics.evaluate import Values, rows
from grader.units import Unit


def peak_steps(application: Application, unit: Unit, state: Values, study: Study) -> list[Block]:
    """`state` is one variant's, at the peak. Nothing for a number that is asked at one instant."""
    if (peak := application.peak) is None:
        return []
    constants = rows({symbol: state[symbol] for symbol in study.mechanism.constants}, slice(1))
    at, shown_in = float(state[peak.position][0]), study.machine.display_unit(peak.position)
    bounds = (float(end[0]) for end in application.regime.assembly.bounds(peak.position, constants))
    at_end = peak.position in study.mechanism.motion and any(isclose(at, end, abs_tol=1e-6) for end in bounds)
    number = quantity_latex(round(at, 6), shown_in, study.language, WORKING_FIGURES)
    slots = {
        "quantity": study.math(peak.label),
        "position": peak.position,
        "extreme": study.say("sizing.greatest" if peak.sign > 0 else "sizing.least"),
        "at": study.math(rf"{study.printer.latex(peak.position)} \approx {number}"),
    }
    return [
        study.prose("sizing.peak-read" if peak.curve_given else "sizing.peak-plot", **slots),
        *peak_curve(application, unit, constants, state, study),
        study.prose("sizing.peak-at-end" if at_end else "sizing.peak-inside", **slots),
    ]


def given_curves(application: Application, unit: Unit, constants: Values, study: Study) -> list[Figure]:
    """For the statement: the curve of a quantity that has no formula short enough to plot."""
    given = application.peak and application.peak.curve_given
    return peak_curve(application, unit, constants, None, study) if given else []
