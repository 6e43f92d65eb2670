"""How a solution finds the position where a quantity is greatest or least, and the curve that shows it."""

from collections.abc import Callable
from dataclasses import replace
from math import isclose

import numpy as np

from generator.document import Block, Figure
from generator.exercises.statement.pictures.curve import peak_curve
from generator.exercises.working.application import Application
from generator.exercises.working.application_steps import WORKING_FIGURES
from generator.exercises.working.claims import Sentence, Sign
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.numbers import quantity, rounding
from generator.exercises.working.terms import Probe, Term, Where
from generator.mechanics.evaluate import Values, rows
from generator.mechanics.simulation.arithmetic import Array
from manivelle_base.units import Unit

PLACES = 181
"""At which `verify` looks for a higher peak than the printed one."""


def peak_steps(
    application: Application, unit: Unit, state: Values, where: Where, context: QuestionContext
) -> list[Block]:
    """`state` is one variant's, at the peak. Nothing for a number that is asked at one instant."""
    if (peak := application.peak) is None:
        return []
    constants = rows({symbol: state[symbol] for symbol in context.mechanism.constants}, slice(1))
    at, shown_in = float(state[peak.position][0]), context.model.display_unit(peak.position)
    bounds = (float(end[0]) for end in application.situation.assembly.bounds(peak.position, constants))
    at_end = peak.position in context.mechanism.motion and any(
        isclose(at, end, abs_tol=1e-6) for end in bounds
    )
    number = quantity(round(at, 6), shown_in, context.language, WORKING_FIGURES)
    slots = {
        "quantity": context.math(peak.label),
        "position": peak.position,
        "extreme": context.say("sizing.greatest" if peak.sign > 0 else "sizing.least"),
        "at": _reached_at(application, number, where, context),
    }
    return [
        context.prose("sizing.peak-read" if peak.curve_given else "sizing.peak-plot", **slots),
        *peak_curve(application, unit, constants, state, context),
        context.prose("sizing.peak-at-end" if at_end else "sizing.peak-inside", **slots),
    ]


def _reached_at(application: Application, number: Term, where: Where, context: QuestionContext) -> Sentence:
    """ "θ ≈ 73°": what is checked is that the quantity goes no further anywhere in the range than there."""
    peak = application.peak
    assert peak

    def height(places: Callable[[Probe], Array]) -> Term:
        def measure(probe: Probe) -> Array:
            positions = places(probe)
            many = probe.on(probe.state.take(np.zeros(len(positions), dtype=int)))
            kept = {symbol: symbol for symbol in application.settings}
            moved = many.at({**kept, peak.position: Term("", lambda _: positions[:, None])})
            return np.nanmax(peak.sign * moved.value(peak.quantity), axis=0)

        return Term(peak.label, measure)

    def whole_range(probe: Probe) -> Array:
        return np.linspace(*probe.simulator.bounds(peak.position.name, probe.state.draws), PLACES)[:, 0]

    (printed,) = context.claim(
        peak.position, Sign.ABOUT, number, where=where, tolerance=rounding(WORKING_FIGURES)
    ).claims
    unbeaten = height(number.measure), Sign.AT_LEAST, height(whole_range)
    return Sentence(f"${printed.latex}$", [printed, replace(printed, links=unbeaten)])


def given_curves(
    application: Application, unit: Unit, constants: Values, context: QuestionContext
) -> list[Figure]:
    """For the statement: the curve of a quantity that has no formula short enough to plot."""
    given = application.peak and application.peak.curve_given
    return peak_curve(application, unit, constants, None, context) if given else []
