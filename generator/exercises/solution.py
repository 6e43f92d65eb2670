"""A question as it is printed for one variant: its hint, its steps and its result."""

from collections.abc import Iterator
from fractions import Fraction
from string import ascii_uppercase

from sympy import Symbol

from generator.document import Block, Formula, Paragraph, QuestionDocument, rich
from generator.exercises.answers import Choice, Count, Decision, Numeric, Symbolic
from generator.exercises.application import Application
from generator.exercises.derivation import Derivation, Derived
from generator.exercises.dimensions import si_unit
from generator.exercises.formulas import unit_of
from generator.exercises.hints import hint_of
from generator.exercises.numbers import quantity_latex
from generator.exercises.pictures import law_curve
from generator.exercises.study import Study
from generator.mechanics.evaluate import Values
from generator.mechanics.symbols import order_of, varying
from grader import key, tree
from grader.notation import to_latex
from grader.notation.walking import children, rebuilt
from grader.units import Unit

WORKING_FIGURES = 4
"""One more than the result's three."""


def question_document(
    derivation: Derivation, derived: Derived, points: float, constants: Values, result: key.Result | None
) -> QuestionDocument:
    answer, study = derived.answer, derived.study
    steps: list[Block] = []
    for step in answer.steps:
        steps += step() if callable(step) else [step]
    options = answer.options if isinstance(answer, Choice | Decision) else ()
    after: list[Block] = []
    boxed: Formula | Paragraph
    if isinstance(answer, Symbolic):
        sides = [answer.label, answer.value] if answer.label else [answer.value]
        boxed = answer.shown or study.line(*sides)
        steps = steps[:-1] if steps[-1:] == [boxed] else steps
        if answer.curve:
            marked = _marked_state(derivation, derived, answer.curve[0], constants)
            after += law_curve(study.machine, study.regime, answer.curve, constants, marked, study.language)
    elif isinstance(answer, Count):
        boxed = study.line(*filter(None, (answer.label, str(answer.value))))
    elif isinstance(answer, Numeric):
        assert result
        steps += _application_steps(answer.application, answer.label, answer.unit, constants, study)
        figures = 6 if answer.whole else answer.figures or 3
        shown = quantity_latex(result.value, answer.unit, study.language, figures, padded=not answer.whole)
        boxed = Formula((answer.label, f"= {shown}" if answer.whole else rf"\approx {shown}"))
    else:
        assert result
        if isinstance(answer, Decision):
            for side, label in zip(answer.sides, answer.side_labels, strict=True):
                steps += _application_steps(side, label, answer.unit, constants, study, compared=True)
        boxed = Paragraph(rich(f"{ascii_uppercase[int(result.value)]}. {options[int(result.value)]}"))
    return QuestionDocument(
        id=derived.ask.id,
        kind=derived.kind,
        points=points,
        prompt=rich(derived.prompt),
        hint=rich(hint_of(derived)),
        options=tuple(map(rich, options)),
        steps=tuple(dict.fromkeys(steps) if isinstance(answer, Decision) else steps),
        result=boxed,
        after=tuple(after),
    )


def _marked_state(derivation: Derivation, law: Derived, abscissa: Symbol, constants: Values) -> Values | None:
    for question in derivation.questions.values():
        if isinstance(question.answer, Numeric) and question.study.regime is law.study.regime:
            application = question.answer.application
            if any(
                order_of(symbol) == 0 for symbol in application.settings
            ) and abscissa in application.state(constants):
                return application.state(constants)
    return None


def _si(symbol: Symbol, study: Study) -> Unit:
    """Angles stay in degrees, as on a calculator."""
    if varying(symbol):
        angular = study.mechanism.coordinate(symbol).angular
    else:
        angular = study.machine.data[symbol].unit.angle_power == 1
    return unit_of(si_unit(study.scope.dimensions[symbol], angular=angular))


def _in_degrees(symbol: Symbol, study: Study) -> bool:
    if varying(symbol):
        return order_of(symbol) == 0 and study.mechanism.coordinate(symbol).angular
    return study.machine.data[symbol].unit.angle


def _conversions(application: Application, state: Values, study: Study) -> Iterator[str]:
    """Each datum that is not given in SI units, under the name it has in the formula."""
    formula, data = application.formula, study.machine.data
    named = {symbol: symbol for symbol in study.mechanism.constants if formula.has(symbol)}
    named |= {symbol: value for symbol, value in application.settings.items() if formula.has(symbol)}
    for symbol, source in named.items():
        value = float(state[symbol][0])
        given = data[source].unit if source.is_Symbol else None
        if _in_degrees(symbol, study):
            units = [unit_of("deg")] if symbol != source else []
        else:
            units = [given] if given and given.factor != 1 else []
            units += [_si(symbol, study)] if units or symbol != source else []
        if units:
            shown = (quantity_latex(value, unit, study.language, WORKING_FIGURES) for unit in units)
            yield study.math(" = ".join([study.printer.latex(symbol), *shown]))


def _application_steps(
    application: Application,
    label: str,
    unit: Unit,
    constants: Values,
    study: Study,
    *,
    compared: bool = False,
) -> list[Block]:
    formula, state = application.formula, application.state(constants)
    value = float(application.value(constants)[0])
    if formula in study.mechanism.constants:
        return [study.line(label, quantity_latex(value, unit, study.language))]
    steps: list[Block] = []
    if conversions := list(_conversions(application, state, study)):
        steps.append(study.prose("sizing.conversions", values=study.listed(conversions)))
    found = [
        s
        for q in study.mechanism.coordinates
        for s in q.symbols
        if formula.has(s) and s not in application.settings
    ]
    if found:
        units = {s: unit_of("deg") if _in_degrees(s, study) else _si(s, study) for s in found}
        values = [
            study.math(
                rf"{study.printer.latex(s)} \approx {quantity_latex(state[s][0], units[s], study.language, WORKING_FIGURES)}"
            )
            for s in found
        ]
        key_name = "sizing.from-couplings" if application.regime.assembly.linear else "sizing.from-closure"
        steps.append(study.prose(key_name, values=study.listed(values)))
    sides = [label, formula]
    if not formula.is_Symbol:
        sides.append(_substituted(application, state, study))
    si = unit_of(si_unit(unit.dimension, angular=unit.angle_power == 1))
    ends = [quantity_latex(value, u, study.language, WORKING_FIGURES) for u in (si, unit)[: 1 + compared]]
    pieces = study.line(*sides).pieces
    if compared or si.factor != unit.factor:
        pieces += tuple(rf"\approx {end}" for end in dict.fromkeys(ends))
    return [*steps, Formula(pieces)] if not formula.is_Symbol or compared else steps


def _substituted(application: Application, state: Values, study: Study) -> str:
    """The formula with numbers in place of its symbols."""
    symbols = {symbol.name: symbol for symbol in application.formula.free_symbols}
    degrees: dict[str, str] = {}

    def filled(node: tree.Node, in_circular: bool) -> tree.Node:
        if isinstance(node, tree.Scalar):
            value = float(state[symbols[node.name]][0])
            if in_circular and _in_degrees(symbols[node.name], study):
                degrees[node.name] = quantity_latex(
                    abs(value), unit_of("deg"), study.language, WORKING_FIGURES
                )
                number: tree.Node = node
            else:
                number = tree.Number(Fraction(f"{abs(value):.{WORKING_FIGURES}g}"))
            return tree.Negation(number) if value < 0 else number
        circular = node.function in ("sin", "cos", "tan") if isinstance(node, tree.Call) else in_circular
        return rebuilt(node, [filled(child, circular) for child in children(node)])

    node = filled(study.printer.node(application.formula), False)
    return to_latex(node, degrees, study.language)
