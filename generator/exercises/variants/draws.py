"""Each student's data: drawn until the mechanism is buildable and every question is worth asking."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache, partial
from itertools import combinations

import numpy as np
from sympy import Expr, Symbol

from generator.exercises.description.model import BATCHES, ExerciseModel
from generator.exercises.description.rule_filter import RuleFilter, passing
from generator.exercises.variants.derivation import Derivation, DerivedQuestion
from generator.exercises.working.answers import ComparedValues, Numeric, Symbolic
from generator.exercises.working.application import TELLING_GAP
from generator.mechanics.evaluate import Array, Values, evaluate, magnitude, rows, size_of, stacked
from generator.mechanics.gearing import Rule

CANDIDATES = 12
"""Of one student in one round: those that the cheap rules let through, and that have to be assembled."""
MOST_ROUNDS = 60
FUSSY_ROUNDS = 8
"""After these, a draw that is sound but not ideal will do."""


def draw_data(
    derivation: Derivation, streams: Sequence[np.random.Generator], pins: Mapping[Symbol, float]
) -> Values:
    """One row per random stream, which alone decides it. All are assembled together, as that costs less."""
    model = derivation.context.model
    cheap = plain_rules(model, pins)
    sound, ideal = RuleFilter(soundness_rules(derivation)), RuleFilter(ideal_rules(derivation, pins))
    waiting = {
        student: _chunks(passing(partial(model.draw, random, pins), cheap, BATCHES))
        for student, random in enumerate(streams)
    }
    chosen: dict[int, Values] = {}
    for round_number in range(MOST_ROUNDS):
        offers = {student: chunk for student, chunks in waiting.items() if (chunk := next(chunks, None))}
        if not offers:
            break
        candidates = stacked(list(offers.values()))
        owners = np.repeat(list(offers), [size_of(chunk) for chunk in offers.values()])
        usable = sound.kept(candidates)
        best = usable[ideal.kept(rows(candidates, usable))] if len(usable) else usable
        fallbacks, settled = (_first_of_each(candidates, owners, kept) for kept in (usable, best))
        chosen = fallbacks | chosen | settled
        done = settled if round_number < FUSSY_ROUNDS else chosen
        waiting = {student: chunks for student, chunks in waiting.items() if student not in done}
    if len(chosen) < len(streams):
        raise sound.refusal()
    return stacked([chosen[student] for student in range(len(streams))])


def _chunks(batches: Iterator[Values]) -> Iterator[Values]:
    for batch in batches:
        for start in range(0, size_of(batch), CANDIDATES):
            yield rows(batch, slice(start, start + CANDIDATES))


def _first_of_each(candidates: Values, owners: Array, kept: Array) -> dict[int, Values]:
    students, firsts = np.unique(owners[kept], return_index=True)
    return {
        int(student): rows(candidates, slice(row, row + 1))
        for student, row in zip(students, kept[firsts], strict=True)
    }


def plain_rules(model: ExerciseModel, pins: Mapping[Symbol, float]) -> list[Rule]:
    """Those that cost next to nothing, and so come first."""
    defined = (symbol for symbol in pins if symbol in model.data.definitions)
    return [*model.rules(pins), *(_pinned(symbol, pins[symbol]) for symbol in defined)]


def _pinned(symbol: Symbol, value: float) -> Rule:
    text = f"{symbol}, which follows from other data, has the value that was set"
    return Rule(text, lambda values: np.isclose(values[symbol], value), ("data", symbol.name))


@lru_cache(maxsize=256)
def soundness_rules(derivation: Derivation) -> list[Rule]:
    """The mechanism moves, each formula is true of it, and each number exists."""
    model = derivation.context.model
    rules = [_positive(factor) for factor in derivation.context.taken_positive]
    if not model.assembly.linear:
        checks = [
            check
            for question in derivation.questions.values()
            if isinstance(question.answer, Symbolic) and question.context.situation.moves_like(model.usual)
            for check in question.answer.checks
        ]
        motion = model.motion_rule
        rules.append(Rule(motion.text, partial(_moves_on_its_branch, model, checks), motion.place))
    for index, question in enumerate(derivation.questions.values()):
        rules += _answerable(question, ("questions", index))
    return rules


def _positive(factor: Expr) -> Rule:
    text = f"{factor} > 0, as it is over the data's own ranges and as the solution takes it"
    return Rule(text, lambda values: evaluate(factor, values) > 0)


def _moves_on_its_branch(model: ExerciseModel, checks: list[Expr], values: Values) -> Array:
    path, free = model.assembly.sweep(values)
    states = model.assembly.settled(path) if checks else {}
    for check in checks:
        holds = np.abs(evaluate(check, states)) <= 1e-6 * magnitude(check, states)
        free &= holds.reshape(len(path), -1).all(axis=0)
    return free


def _answerable(question: DerivedQuestion, place: tuple[str, int]) -> Iterator[Rule]:
    answer, name = question.answer, question.ask.id
    for application in (application for application in answer.applications if application.peak):
        yield Rule(
            f"the quantity of question `{name}` stays finite over the motion", application.reachable, place
        )
    if isinstance(answer, Numeric):
        text = (
            f"question `{name}` has a value, at a position that the mechanism reaches clear of any dead point"
        )
        if not answer.application.peak:
            yield Rule(text, answer.application.reachable, place)
    elif isinstance(answer, ComparedValues):

        def clear_cut(values: Values) -> Array:
            first, second = (side.value(values) for side in answer.sides)
            return np.abs(first - second) > TELLING_GAP * np.maximum(np.abs(first), np.abs(second))

        yield Rule(
            f"the two sides of question `{name}` differ by {TELLING_GAP:.0%} or more", clear_cut, place
        )


def ideal_rules(derivation: Derivation, pins: Mapping[Symbol, float]) -> list[Rule]:
    """No mistake goes unseen by accident."""
    answers = (question.answer for question in derivation.questions.values())
    numbers = [a.application for a in answers if isinstance(a, Numeric) and a.application.formula != 0]
    telling = (Rule("a mistake would change each number", number.telling) for number in numbers)
    return [_distinct(derivation.context.model, pins), *telling]


def _distinct(model: ExerciseModel, pins: Mapping[Symbol, float]) -> Rule:
    """Two equal data, or an angle of 45°, would hide a mistake."""
    data = [d for d in model.data if d.drawn or d.coaxial]
    pairs = [
        (a.symbol, b.symbol)
        for a, b in combinations(data, 2)
        if (a.unit.dimension, a.whole) == (b.unit.dimension, b.whole)
        and not {a.symbol, b.symbol} <= set(pins)
    ]
    angles = [d.symbol for d in data if d.unit.angle and d.symbol not in pins]

    def holds(values: Values) -> Array:
        fit = np.ones(size_of(values), dtype=bool)
        for first, second in pairs:
            fit &= ~np.isclose(values[first], values[second], atol=0)
        for angle in angles:
            fit &= np.abs(np.sin(4 * values[angle])) > 1e-6
        return fit

    return Rule("no two data are equal, and no angle is a multiple of 45°", holds)
