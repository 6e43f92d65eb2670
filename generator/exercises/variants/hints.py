"""The line under a question that says what its answer may use."""

from sympy import Symbol

from generator.exercises.description.numbers import USUAL_FIGURES, unit_latex
from generator.exercises.variants.derivation import DerivedQuestion
from generator.exercises.working.answers import (
    Count,
    MatrixForm,
    Numeric,
    StrategyChoice,
    Symbolic,
    TorsorForm,
)
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.printing import symbols_of
from generator.mechanics.symbols import order_of, varying
from generator.mechanics.vectors import Torsor
from grader.judging import Judge
from grader.kinds import KINDS


def hint_of(derived: DerivedQuestion, judge: Judge) -> str:
    """`judge` is that of the questions on the sheet, whose results an answer may name."""
    answer, context = derived.answer, derived.context
    if isinstance(answer, Count) or (isinstance(answer, Numeric) and answer.whole):
        return context.say("setting.hint-whole")
    if isinstance(answer, Numeric):
        name = "setting.hint-unit" if answer.unit.latex else "setting.hint-number"
        if answer.unit_text in ("deg", "°"):
            name = "setting.hint-degrees"
        return context.say(
            name,
            unit=f"${unit_latex(answer.unit, context.language)}$",
            figures=answer.figures or USUAL_FIGURES,
        )
    if isinstance(answer, MatrixForm | TorsorForm | StrategyChoice):
        return context.say(f"setting.hint-{derived.kind}")
    if not isinstance(answer, Symbolic):
        return ""
    usable = judge.usable(derived.ask.id)
    given = [context.scope.symbols[name] for name in derived.ask.known or () if name in context.scope.symbols]
    plain = [symbol.name for symbol in _of_the_kinds_used(answer, given, context)]
    names = [name for name in dict.fromkeys([*plain, *usable.results]) if name in usable.offered]
    symbols = ", ".join(context.math(usable.mechanism.names[name]) for name in names)
    if derived.kind in ("twist", "torsor") and answer.shown:
        return context.say("setting.hint-symbols", symbols=symbols)
    if KINDS[derived.kind].vectors:
        return context.say(
            "setting.hint-one-base" if answer.base else "setting.hint-any-base", symbols=symbols
        )
    return context.say("setting.hint-symbols", symbols=symbols) if symbols else ""


def _of_the_kinds_used(answer: Symbolic, given: list[Symbol], context: QuestionContext) -> list[Symbol]:
    """The symbols of the kinds that matter here. The reference's own alone would tell too much."""
    used, mechanism = symbols_of(answer.value), context.mechanism
    linkage = {s for link in mechanism.links for s in link.vector.free_symbols}
    linkage |= {s for turn in mechanism.turns for s in turn.angle.free_symbols if order_of(s) < 0}
    gearing = {
        s for coupling in context.situation.constraints.couplings for s in coupling.factor.free_symbols
    }
    only_geared = answer.allowed is not None and gearing & used and not linkage & used
    shaping = (set() if only_geared else linkage) | (
        gearing if gearing & used or not mechanism.geometry else set()
    )
    moves = isinstance(answer.value, Torsor) and answer.torsor != "action"
    timed = moves or bool(answer.dimension and answer.dimension[2])
    highest = max([*map(order_of, used), int(timed) if answer.allowed is None else -1])
    lowest = 0 if linkage & shaping or any(order_of(s) == 0 for s in used) else 1
    moving = [
        q.symbols[order]
        for order in range(lowest, highest + 1)
        for q in mechanism.coordinates
        if q.named or order > 0
    ]
    constants = (datum.symbol for datum in context.model.data.in_printed_order)
    listed = used | symbols_of(answer.boxed) | set(given)
    others = sorted((s for s in listed if varying(s) and s not in moving), key=str)
    return [*(s for s in constants if s in shaping | listed), *moving, *others]
