"""The steps of a numerical application: conversions, intermediate values, substitution."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

import numpy as np
from sympy import Abs, Expr, Function, Symbol, atan2

from generator.document import Block, Formula
from generator.exercises.description.dimensions import si_unit
from generator.exercises.description.formulas import unit_of
from generator.exercises.description.model import Situation
from generator.exercises.description.numbers import quantity_latex
from generator.exercises.working.application import Application
from generator.exercises.working.context import QuestionContext
from generator.mechanics.elimination import reductions
from generator.mechanics.evaluate import Values, evaluate
from generator.mechanics.laws import equation_groups, find_law
from generator.mechanics.simplify import weight
from generator.mechanics.symbols import order_of, varying
from manivelle_base.notation import to_latex, tree
from manivelle_base.notation.walking import children, rebuilt
from manivelle_base.units import Unit

WORKING_FIGURES = 4
"""One more than the result's three."""
ONE_LINE = 22
LONGEST_RECALLED = 30
"""The weight of the longest law worth writing for an intermediate value."""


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


def _conversions(application: Application, state: Values, context: QuestionContext) -> Iterator[str]:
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
            shown = (quantity_latex(value, unit, context.language, WORKING_FIGURES) for unit in units)
            yield context.math(" = ".join([context.printer.latex(symbol), *shown]))


def _as_given(
    application: Application, state: Values, unit: Unit, context: QuestionContext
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
        f"{context.printer.latex(symbol)} = {quantity_latex(float(state[symbol][0]), own, context.language)}"
        for symbol, own in units.items()
        if own.latex
    )
    return given, context.listed(map(context.math, shown))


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


def _intermediate_steps(application: Application, state: Values, context: QuestionContext) -> list[Block]:
    solved, lines = [], []
    for symbol in _found(application, context):
        unit = unit_of("deg") if _in_degrees(symbol, context) else _si(symbol, context)
        value = rf"\approx {quantity_latex(state[symbol][0], unit, context.language, WORKING_FIGURES)}"
        if (law := _short_law(application.situation, tuple(application.settings), symbol)) is None:
            solved.append(context.math(f"{context.printer.latex(symbol)} {value}"))
        else:
            lines.append(Formula((*context.line(symbol, law).pieces, value)))
    return [
        *([context.prose("sizing.from-closure", values=context.listed(solved))] if solved else []),
        *lines,
    ]


def application_steps(
    application: Application,
    label: str,
    unit: Unit,
    state: Values,
    context: QuestionContext,
    *,
    compared: bool = False,
) -> list[Block]:
    """`state` is one variant's instant. A side that is `compared` ends with its value, as no box follows."""
    formula = application.formula
    value = float(evaluate(formula, state)[0])
    if application.peak:
        # From here on, the peak is an instant like any other.
        position = application.peak.position
        application = replace(application, settings={**application.settings, position: position}, peak=None)
    if compared and formula.is_number:
        return []
    if formula in context.mechanism.constants:
        return [context.line(label, quantity_latex(value, unit, context.language))]
    zeros = {symbol: setting for symbol, setting in application.settings.items() if setting == 0}
    application = replace(application, formula=_without_bars(formula, state).xreplace(zeros))
    if given := _as_given(application, state, unit, context):
        end = [quantity_latex(value, unit, context.language, WORKING_FIGURES)] if compared else []
        return [
            context.prose(
                "gears.no-conversion" if unit.angle_power else "sizing.conversions", values=given[1]
            ),
            *_substitution(label, application, given[0], end, context),
        ]
    steps: list[Block] = []
    if conversions := list(_conversions(application, state, context)):
        steps.append(context.prose("sizing.conversions", values=context.listed(conversions)))
    steps += _intermediate_steps(application, state, context)
    si = unit_of("J" if "J" in unit.latex else si_unit(unit.dimension, angular=unit.angle_power == 1))
    units = (si, unit) if compared else (si,) if si.factor != unit.factor else ()
    ends = list(dict.fromkeys(quantity_latex(value, u, context.language, WORKING_FIGURES) for u in units))
    if formula.is_Symbol and not compared:
        return steps
    return steps + _substitution(label, application, state, ends, context)


def _without_bars(formula: Expr, state: Values) -> Expr:
    """Once the values are known, what is positive needs no absolute value."""
    return formula.xreplace(
        {bars: bars.args[0] for bars in formula.atoms(Abs) if evaluate(bars.args[0], state)[0] > 0}
    )


def _substitution(
    label: str, application: Application, state: Values, ends: list[str], context: QuestionContext
) -> list[Block]:
    """The formula, then the numbers in it: on a line of their own if the formula is long."""
    formula = application.formula
    numbers = [] if formula.is_Symbol else [_substituted(application, state, context)]
    lines = [(formula,), numbers] if weight(formula) > ONE_LINE else [(formula, *numbers)]
    *first, last = (context.line(label, *sides) for sides in lines)
    return [*first, Formula((*last.pieces, *(rf"\approx {end}" for end in ends)))]


def _substituted(application: Application, state: Values, context: QuestionContext) -> str:
    """The formula with numbers in place of its symbols."""
    symbols = {symbol.name: symbol for symbol in application.formula.free_symbols}
    names: dict[str, str] = {}

    def filled(node: tree.Node, in_circular: bool) -> tree.Node:
        if isinstance(node, tree.Scalar) and node.name in symbols:
            value = float(state[symbols[node.name]][0])
            if in_circular and _in_degrees(symbols[node.name], context):
                names[node.name] = quantity_latex(
                    abs(value), unit_of("deg"), context.language, WORKING_FIGURES
                )
                number: tree.Node = node
            else:
                number = tree.Number(Fraction(f"{abs(value):.{WORKING_FIGURES}g}"))
            return tree.Negation(number) if value < 0 else number
        circular = node.function in ("sin", "cos", "tan") if isinstance(node, tree.Call) else in_circular
        return rebuilt(node, [filled(child, circular) for child in children(node)])

    node = filled(context.printer.node(application.formula), False)
    return to_latex(node, context.printer.names | names, context.language)
