"""The steps of a numerical application: conversions, intermediate values, substitution."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

import numpy as np
from sympy import Abs, Expr, Function, Symbol, atan2

from generator.document import Block
from generator.exercises.description.dimensions import si_unit
from generator.exercises.description.formulas import unit_of
from generator.exercises.description.model import Situation
from generator.exercises.description.numbers import quantity_latex
from generator.exercises.working.application import Application
from generator.exercises.working.claims import Sign
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.numbers import FULL_FIGURES, constant, quantity, rounding
from generator.exercises.working.terms import Probe, Side, Term, Where
from generator.mechanics.elimination import reductions
from generator.mechanics.evaluate import Values, evaluate
from generator.mechanics.laws import equation_groups, find_law
from generator.mechanics.simplify import weight
from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.state import State
from generator.mechanics.symbols import order_of, varying
from manivelle_base.notation import to_latex, tree
from manivelle_base.notation.walking import children, rebuilt
from manivelle_base.units import Unit

WORKING_FIGURES = 4
"""One more than the result's three."""
WORST_ROUNDING = 0.01
"""Rounded numbers that move a result by more than this share would not earn the mark."""
ONE_LINE = 22
LONGEST_RECALLED = 30
"""The weight of the longest law worth writing for an intermediate value."""


def variant_instant(application: Application, state: Values) -> Where:
    """The simulation with one variant's data, at the instant of an application.

    Of the derived `state`, it takes the data and the position of a peak, which a line of its own checks.
    """
    settings: dict[Symbol, Side] = {symbol: _of_data(value) for symbol, value in application.settings.items()}
    if peak := application.peak:
        settings[peak.position] = constant("", float(state[peak.position][0]))
    reached: dict[Simulator, State] = {}

    def where(probe: Probe) -> Probe:
        # Many lines share the instant, and placing the mechanism is the slow part.
        if probe.simulator not in reached:
            data = {symbol: state[symbol][:1] for symbol in probe.state.mechanism.constants}
            reached[probe.simulator] = probe.at(settings, data).state
        return probe.on(reached[probe.simulator])

    return where


def _of_data(value: Expr) -> Term:
    return Term("", lambda probe: probe.state.draws.value(value)[..., None])


def _si(symbol: Symbol, context: QuestionContext) -> Unit:
    """Angles stay in degrees, as on a calculator."""
    if varying(symbol):
        angular = context.mechanism.coordinate(symbol).angular
    else:
        angular = context.model.data[symbol].unit.angle_power == 1
    return unit_of(si_unit(context.scope.dimensions[symbol], angular=angular))


def _in_degrees(symbol: Symbol, context: QuestionContext) -> bool:
    if varying(symbol):
        return order_of(symbol) == 0 and context.mechanism.coordinate(symbol).angular
    return context.model.data[symbol].unit.angle


def _conversions(
    application: Application, state: Values, where: Where, context: QuestionContext
) -> Iterator[str]:
    """Each datum that is not given in SI units, under the name it has in the formula."""
    formula, data = application.formula, context.model.data
    laws = (
        _short_law(application.situation, tuple(application.settings), s)
        for s in _found(application, context)
    )
    used = formula.free_symbols.union(*(law.free_symbols for law in laws if law is not None))
    named = {symbol: symbol for symbol in context.mechanism.constants if symbol in used}
    named |= {
        symbol: value for symbol, value in application.settings.items() if value != 0 and symbol in state
    }
    for symbol, source in named.items():
        value = float(state[symbol][0])
        source = -source if source.could_extract_minus_sign() else source
        given = data[source].unit if source in context.mechanism.constants else None
        if _in_degrees(symbol, context):
            units = [unit_of("deg")] if symbol != source else []
        else:
            units = [given] if given and given.factor != 1 else []
            units += [_si(symbol, context)] if units or symbol != source else []
        if units:
            shown = (quantity(value, unit, context.language, WORKING_FIGURES) for unit in units)
            yield context.claim(symbol, *shown, where=where, tolerance=rounding(WORKING_FIGURES))


def _as_given(
    application: Application, state: Values, unit: Unit, where: Where, context: QuestionContext
) -> tuple[Values, str] | None:
    """The data in their own units, and a list of them, when no conversion is needed: tr/min to tr/min."""
    formula, data = application.formula, context.model.data
    if formula.is_Symbol or formula.atoms(Function) - formula.atoms(Abs):
        return None
    units = {}
    for symbol in sorted(formula.free_symbols, key=str):
        source = application.settings.get(symbol, symbol)
        source = -source if source.could_extract_minus_sign() else source
        if source not in context.mechanism.constants:
            return None
        units[symbol] = data[source].unit
    if all(own.factor == 1 for own in units.values()):
        return None
    given = {symbol: state[symbol] / own.factor for symbol, own in units.items()}
    if not np.allclose(evaluate(formula, given) * unit.factor, evaluate(formula, state), atol=0):
        return None
    shown = (
        context.claim(
            symbol,
            quantity(float(state[symbol][0]), own, context.language),
            where=where,
            tolerance=rounding(FULL_FIGURES),
        )
        for symbol, own in units.items()
        if own.latex
    )
    return given, context.listed(shown)


@lru_cache(maxsize=1024)
def _short_law(situation: Situation, settings: tuple[Symbol, ...], symbol: Symbol) -> Expr | None:
    """A formula for a symbol from those that are set, if one equation or the meshes give it."""
    order = order_of(symbol)
    constraints, mechanism = situation.constraints, situation.assembly.mechanism
    level = min(order, 1)
    known = [mechanism.coordinate(s).symbols[level] for s in settings if order_of(s) == order]
    target = mechanism.coordinate(symbol).symbols[level]
    if order == 0 and not situation.assembly.linear:
        unknowns = {q.position for q in mechanism.coordinates} - set(known)
        found = next(reductions(equation_groups(constraints, 0), {target}, unknowns), None)
        if found is None or (found.method == "squares" and mechanism.coordinate(symbol).angular):
            return None
    law = find_law(constraints, target, known, situation.states)
    if (
        law is None
        or law.value.has(atan2)
        or weight(law.value) > LONGEST_RECALLED
        or (order == 2 and not situation.assembly.linear)
    ):
        return None
    return constraints.kinematics.rate_of(law.value) if order == 2 else law.value


def _found(application: Application, context: QuestionContext) -> list[Symbol]:
    """The symbols that the formula holds and the question does not set."""
    every = (q.symbols[order] for order in range(3) for q in context.mechanism.coordinates)
    return [s for s in every if application.formula.has(s) and s not in application.settings]


def _intermediate_steps(
    application: Application, state: Values, where: Where, context: QuestionContext
) -> list[Block]:
    solved, lines, tolerance = [], [], rounding(WORKING_FIGURES)
    for symbol in _found(application, context):
        unit = unit_of("deg") if _in_degrees(symbol, context) else _si(symbol, context)
        value = Sign.ABOUT, quantity(state[symbol][0], unit, context.language, WORKING_FIGURES)
        if (law := _short_law(application.situation, tuple(application.settings), symbol)) is None:
            solved.append(context.claim(symbol, *value, where=where, tolerance=tolerance))
        else:
            lines.append(context.line(symbol, law, *value, where=where, tolerance=tolerance))
    return [
        *([context.prose("sizing.from-closure", values=context.listed(solved))] if solved else []),
        *lines,
    ]


def application_steps(
    application: Application,
    label: Sequence[Term],
    unit: Unit,
    state: Values,
    where: Where,
    context: QuestionContext,
    *,
    compared: bool = False,
) -> list[Block]:
    """`state` is one variant's instant, and `where` the same on the simulation.

    `label` holds the names of the number. A side that is `compared` ends with its value, as no box follows.
    """
    formula = application.formula
    value = float(evaluate(formula, state)[0])
    if application.peak:
        # From here on, the peak is an instant like any other.
        position = application.peak.position
        application = replace(application, settings={**application.settings, position: position}, peak=None)
    if compared and formula.is_number:
        return []
    if formula in context.mechanism.constants:
        return [
            context.line(
                *label, quantity(value, unit, context.language), where=where, tolerance=rounding(FULL_FIGURES)
            )
        ]
    zeros = {symbol: setting for symbol, setting in application.settings.items() if setting == 0}
    application = replace(application, formula=_without_bars(formula, state).xreplace(zeros))
    if given := _as_given(application, state, unit, where, context):
        end = [quantity(value, unit, context.language, WORKING_FIGURES)] if compared else []
        return [
            context.prose(
                "gears.no-conversion" if unit.angle_power else "sizing.conversions", values=given[1]
            ),
            *_substitution(label, application, given[0], end, where, context, unit.factor),
        ]
    steps: list[Block] = []
    if conversions := list(_conversions(application, state, where, context)):
        steps.append(context.prose("sizing.conversions", values=context.listed(conversions)))
    steps += _intermediate_steps(application, state, where, context)
    si = unit_of("J" if "J" in unit.latex else si_unit(unit.dimension, angular=unit.angle_power == 1))
    units = (si, unit) if compared else (si,) if si.factor != unit.factor else ()
    shown = (quantity(value, u, context.language, WORKING_FIGURES) for u in units)
    ends = list({end.notation: end for end in shown}.values())
    if formula.is_Symbol and not compared:
        return steps
    return steps + _substitution(label, application, state, ends, where, context)


def _without_bars(formula: Expr, state: Values) -> Expr:
    """Once the values are known, what is positive needs no absolute value."""
    return formula.xreplace(
        {bars: bars.args[0] for bars in formula.atoms(Abs) if evaluate(bars.args[0], state)[0] > 0}
    )


def _substitution(
    label: Sequence[Term],
    application: Application,
    state: Values,
    ends: list[Term],
    where: Where,
    context: QuestionContext,
    factor: float = 1,
) -> list[Block]:
    """The formula, then the numbers in it: on a line of their own if the formula is long.

    Worked out from `state`, the formula is in the unit that is worth `factor` in SI.
    """
    formula = application.formula
    numbers = [] if formula.is_Symbol else [_substituted(formula, state, factor, context)]
    *first, last = [(formula,), numbers] if weight(formula) > ONE_LINE else [(formula, *numbers)]
    about = (link for end in ends for link in (Sign.ABOUT, end))
    tolerance = _rounding_of(formula, state, context) + rounding(WORKING_FIGURES)
    return [
        *(context.line(*label, *sides, where=where) for sides in first),
        context.line(*label, *last, *about, where=where, tolerance=tolerance),
    ]


def _rounded(value: float) -> str:
    return f"{value:.{WORKING_FIGURES}g}"


def _rounding_of(formula: Expr, state: Values, context: QuestionContext) -> float:
    """By what share the formula moves when its numbers are rounded, an angle being in degrees."""
    symbols = formula.free_symbols
    scales = {symbol: np.pi / 180 if _in_degrees(symbol, context) else 1 for symbol in symbols}
    rounded = {s: np.array([float(_rounded(state[s][0] / scale)) * scale]) for s, scale in scales.items()}
    exact, near = (float(evaluate(formula, {**state, **values})[0]) for values in ({}, rounded))
    return min(abs(near / exact - 1), WORST_ROUNDING) if exact else WORST_ROUNDING


def _substituted(formula: Expr, state: Values, factor: float, context: QuestionContext) -> Term:
    """The formula with numbers in place of its symbols."""
    symbols = {symbol.name: symbol for symbol in formula.free_symbols}
    names: dict[str, str] = {}

    def filled(node: tree.Node, in_circular: bool) -> tree.Node:
        if isinstance(node, tree.Scalar) and node.name in symbols:
            value = float(state[symbols[node.name]][0])
            if in_circular and _in_degrees(symbols[node.name], context):
                name = f"{_rounded(np.degrees(abs(value)))}°"
                names[name] = quantity_latex(abs(value), unit_of("deg"), context.language, WORKING_FIGURES)
                number: tree.Node = tree.Scalar(name)
            else:
                number = tree.Number(Fraction(_rounded(abs(value))))
            return tree.Negation(number) if value < 0 else number
        circular = node.function in ("sin", "cos", "tan") if isinstance(node, tree.Call) else in_circular
        return rebuilt(node, [filled(child, circular) for child in children(node)])

    node = filled(context.printer.node(formula), False)
    notation = to_latex(node, context.printer.names | names, context.language)
    return Term(notation, lambda probe: factor * probe.value(node))
