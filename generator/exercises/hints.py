"""The line under a question that says what its answer may use."""

from sympy import Symbol

from generator.exercises.answers import Count, Numeric, Symbolic
from generator.exercises.derivation import Derived
from generator.exercises.numbers import USUAL_FIGURES, unit_latex
from generator.exercises.study import Study
from generator.mechanics.symbols import order_of
from generator.mechanics.vectors import Equality, Twist


def hint_of(derived: Derived) -> str:
    answer, study = derived.answer, derived.study
    if isinstance(answer, Count) or (isinstance(answer, Numeric) and answer.whole):
        return study.say("setting.hint-whole")
    if isinstance(answer, Numeric):
        name = "setting.hint-unit" if answer.unit.latex else "setting.hint-number"
        if answer.unit_text in ("deg", "°"):
            name = "setting.hint-degrees"
        return study.say(
            name, unit=f"${unit_latex(answer.unit, study.language)}$", figures=answer.figures or USUAL_FIGURES
        )
    if not isinstance(answer, Symbolic):
        return ""
    symbols = ", ".join(study.math(symbol) for symbol in _offered(answer, study))
    if derived.kind == "twist" and answer.shown:
        return study.say("setting.hint-symbols", symbols=symbols)
    if derived.kind in ("vector", "twist"):
        return study.say("setting.hint-one-base" if answer.base else "setting.hint-any-base", symbols=symbols)
    return study.say("setting.hint-symbols", symbols=symbols) if symbols else ""


def _used(answer: Symbolic) -> set[Symbol]:
    value = answer.value
    if isinstance(value, Twist):
        return value.rotation.free_symbols | value.velocity.free_symbols
    if isinstance(value, Equality | tuple):
        equations = value if isinstance(value, tuple) else (value,)
        return {symbol for e in equations for side in (e.left, e.right) for symbol in side.free_symbols}
    return value.free_symbols


def _offered(answer: Symbolic, study: Study) -> list[Symbol]:
    """The allowed symbols of the kinds that matter here. The reference's own alone would tell too much."""
    used, mechanism = _used(answer), study.mechanism
    linkage = {s for link in mechanism.links for s in link.vector.free_symbols}
    linkage |= {s for turn in mechanism.turns for s in turn.angle.free_symbols if order_of(s) < 0}
    gearing = {s for coupling in study.regime.constraints.couplings for s in coupling.factor.free_symbols}
    only_geared = answer.allowed is not None and gearing & used and not linkage & used
    shaping = (set() if only_geared else linkage) | (
        gearing if gearing & used or not mechanism.geometry else set()
    )
    timed = isinstance(answer.value, Twist) or bool(answer.dimension and answer.dimension[2])
    highest = max([*map(order_of, used), int(timed) if answer.allowed is None else -1])
    lowest = 0 if linkage & shaping or any(order_of(s) == 0 for s in used) else 1
    moving = [
        q.symbols[order]
        for order in range(lowest, highest + 1)
        for q in mechanism.coordinates
        if q.named or order > 0
    ]
    constants = (datum.symbol for datum in study.machine.data.in_printed_order)
    candidates = [*(s for s in constants if s in shaping | used), *moving]
    return [s for s in candidates if s != answer.unknown and (answer.allowed is None or s in answer.allowed)]
