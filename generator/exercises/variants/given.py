"""A question's `from`: the variables, data and named results that its answer is given in."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from sympy import Add, Expr, Symbol, together

from generator.exercises.description.formulas import known
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.laws.rates import explicit_in, in_rates, rates_kept
from generator.exercises.working.answers import Answer, Symbolic
from generator.exercises.working.compounds import Inequation, MatrixValue
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.printing import Printable, symbols_of
from generator.mechanics.errors import MechanismError
from generator.mechanics.roots import linear_parts
from generator.mechanics.simplify import compact, weight
from generator.mechanics.symbols import Position, order_of, varying
from generator.mechanics.vectors import Equality, Torsor, Vec


def answer_as_asked(ask: Ask, context: QuestionContext) -> Answer:
    """The question's answer, in the symbols that its `from` lists."""
    if ask.known is None:
        return ask.answer(context)
    given = _Given.of(ask.known, context)
    names = [symbol.name for symbol in given.variables] or None
    answer = ask.model_copy(update={"known": names}).answer(replace(context, restricted=bool(names)))
    if not isinstance(answer, Symbolic):
        raise MechanismError(
            "`from` lists the symbols of a formula, and this answer is none", "remove `from`"
        )
    if names and not ask.reads_from:
        answer = _in_variables(answer, given.variables, context)
    if given.data or given.results:
        answer = _in_constants(answer, given, context)
    return replace(answer, earlier_results=bool(names) and not (given.data or given.results))


@dataclass(frozen=True)
class _Given:
    variables: list[Symbol]
    data: list[Symbol]
    results: dict[Symbol, Expr]

    @classmethod
    def of(cls, names: list[str], context: QuestionContext) -> "_Given":
        symbols, results = context.scope.symbols, context.scope.results
        for name in names:
            if isinstance(results.get(known(name, [*symbols, *results], "symbol")), Vec):
                raise MechanismError(f"`from` lists scalars, and `{name}` is a vector", f"remove `{name}`")
        listed = [symbols[name] for name in names if name in symbols and name not in results]
        return cls(
            [symbol for symbol in listed if varying(symbol)],
            [symbol for symbol in listed if not varying(symbol)],
            {Symbol(name, real=True): results[name] for name in names if name in results},
        )


def _in_variables(answer: Symbolic, variables: list[Symbol], context: QuestionContext) -> Symbolic:
    """Listed positions replace the usual positions, and listed rates the usual rates."""
    allowed, value = set(_allowed(answer, context)), answer.value
    if any(order_of(symbol) == 1 for symbol in variables):
        names = [symbol.name for symbol in variables]
        value = _mapped(value, lambda part: in_rates(part, names, context))
        orders = (1, 2) if any(order_of(symbol) == 2 for symbol in allowed) else (1,)
        allowed = {symbol for symbol in allowed if order_of(symbol) < 1}
        allowed |= {q.symbols[order] for q in rates_kept(names, context) for order in orders}
    if positions := {symbol for symbol in variables if order_of(symbol) == 0}:

        def explicit(part: Expr) -> Expr:
            return part if part.atoms(Position) <= positions else explicit_in(part, positions, context)

        value = _mapped(value, explicit)
        allowed = {symbol for symbol in allowed if order_of(symbol) != 0}
    if value != answer.value:
        answer = replace(_followed_by("setting.in-given", answer, context), value=value, definitions={})
    prompt, used = answer.prompt, symbols_of(value)
    if not all(context.math(symbol) in prompt for symbol in variables):
        rates = sorted((symbol for symbol in used - {*variables} if order_of(symbol) > 0), key=str)
        parts = [context.say("setting.of-data")]
        if not positions and any(order_of(symbol) == 0 for symbol in used):
            parts.append(context.say("setting.of-positions"))
        parts.append(
            context.say("setting.of-rates", rates=", ".join(map(context.math, [*variables, *rates])))
        )
        prompt = f"{prompt.strip()} {context.say('setting.in-terms-of', what=context.listed(parts))}"
    return replace(answer, prompt=prompt, allowed=frozenset(allowed | {*variables}))


def _in_constants(answer: Symbolic, given: _Given, context: QuestionContext) -> Symbolic:
    """Listed data replace all the data. The result is boxed with the listed names, where they fit."""
    allowed = _allowed(answer, context)
    if sought := next((symbol for symbol in given.data if symbol not in allowed), None):
        raise MechanismError(f"{sought} would answer this question by itself", f"remove {sought} from `from`")
    defined = context.model.data.definitions
    formulas = {symbol: defined[symbol] for symbol in given.data if symbol in defined} | given.results
    results = {name.name for name in given.results}
    unlisted = {s for s in context.mechanism.constants if s not in given.data and s.name not in results}
    stated = answer.value
    for name, formula in formulas.items():
        stated = _mapped(stated, _Naming(name, formula, unlisted))
    if given.data:
        allowed -= unlisted
        if missing := sorted(symbol.name for symbol in symbols_of(stated) & unlisted):
            raise MechanismError(f"the answer also needs {', '.join(missing)}", "add them to `from`")
    if stated != answer.value:
        answer = replace(_followed_by("setting.in-given", answer, context), stated=stated, definitions={})
    listed = context.listed([*given.data, *given.results])
    sentence = context.say("setting.only-data" if given.data else "setting.may-use", symbols=listed)
    return replace(
        answer,
        prompt=f"{answer.prompt.strip()} {sentence}",
        allowed=allowed,
        definitions={**answer.definitions, **given.results},
    )


@dataclass(frozen=True)
class _Naming:
    """Writes a formula with `name` for `formula`, if that rids it of some unlisted data."""

    name: Symbol
    formula: Expr
    unlisted: set[Symbol]

    def __call__(self, value: Expr) -> Expr:
        return min([value, *self._forms(value)], key=lambda form: (self._left(form), weight(form)))

    def _left(self, form: Expr) -> int:
        return len(form.free_symbols & self.unlisted)

    def _forms(self, value: Expr) -> Iterator[Expr]:
        yield value.xreplace({self.formula: self.name})
        equation = together(self.formula - self.name).as_numer_denom()[0]
        for datum in sorted(self.formula.free_symbols & value.free_symbols & self.unlisted, key=str):
            if parts := linear_parts(equation, datum):
                replaced = value.xreplace({datum: -parts[1] / parts[0]})
                yield Add(*map(compact, Add.make_args(replaced)))
                yield compact(replaced)


def _allowed(answer: Symbolic, context: QuestionContext) -> frozenset[Symbol]:
    return frozenset(context.scope.dimensions) if answer.allowed is None else answer.allowed


def _followed_by(sentence: str, answer: Symbolic, context: QuestionContext) -> Symbolic:
    """What was the boxed result becomes the last step."""
    last = answer.shown or context.result(answer, answer.value)
    steps = answer.steps if last in answer.steps[-1:] else [*answer.steps, last]
    return replace(answer, steps=[*steps, context.prose(sentence)], shown=None)


def _mapped(value: Printable, change: Callable[[Expr], Expr]) -> Any:
    if isinstance(value, tuple):
        return tuple(equation.map(change) for equation in value)
    if isinstance(value, Torsor):
        return Torsor(value.resultant.map(change), value.moment.map(change), value.point)
    return (
        value.map(change) if isinstance(value, Vec | Equality | MatrixValue | Inequation) else change(value)
    )
