"""Numerical applications, dimensions that meet a condition, and requirements."""

import re
from dataclasses import replace
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import Field
from sympy import Abs, Expr, Symbol

from generator.exercises.description.dimensions import NONE, describe, dimension_of, si_unit
from generator.exercises.description.formulas import unit_of
from generator.exercises.description.mechanism import position_value
from generator.exercises.file.fields import DottedName, Formula, Name, Number
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.laws.rates import explicit_in, rate_laws
from generator.exercises.questions.laws.train_steps import in_given_rates
from generator.exercises.questions.sizing.over_motion import Sweep
from generator.exercises.questions.sizing.teacher_formula import carry_of, recalled
from generator.exercises.working.answers import ComparedValues, Numeric, Step, Symbolic
from generator.exercises.working.application import Application, Peak
from generator.exercises.working.context import EarlierQuestion, QuestionContext
from generator.exercises.working.numbers import constant
from generator.exercises.working.terms import Term, answered, at, defined, norm
from generator.mechanics.constraints import Assumptions
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import evaluate, is_zero
from generator.mechanics.roots import candidate_roots
from generator.mechanics.simplify import compact
from generator.mechanics.symbols import order_of, varying
from generator.mechanics.vectors import Equality, Vec
from grader.key import Carry
from manivelle_base.notation import latex_name


class _AtInstant(Ask):
    settings: dict[DottedName, Formula] = Field(default_factory=dict, alias="with")
    """Positions, rates and accelerations, each from the data or as a quantity."""

    def read_settings(self, context: QuestionContext) -> dict[Symbol, Expr]:
        settings = {}
        for name, text in self.settings.items():
            symbol = context.symbol(name)
            if not varying(symbol) or symbol in context.situation.constraints.definitions:
                raise MechanismError(
                    f"{name} cannot be set here", "`with` sets independent parameters and their rates"
                )
            if order_of(symbol) == 0:
                settings[symbol] = position_value(text, context.mechanism.coordinate(symbol), context.scope)
            else:
                settings[symbol] = context.scope.amount(text, context.scope.dimensions[symbol])
            if varying(settings[symbol]):
                raise MechanismError(
                    f"the value of {name} must come from the data", "use a datum or a quantity"
                )
        return settings

    def instant(self, context: QuestionContext) -> str:
        """ ", for θ = θ0 and θ' = N", or nothing."""
        given = [
            context.math(context.scope.latex(f"{name} = {text}", context.language))
            for name, text in self.settings.items()
        ]
        return context.say("sizing.instant", settings=context.listed(given)) if given else ""

    def application(self, formula: Expr, context: QuestionContext, peak: Peak | None = None) -> Application:
        application = Application(
            formula, context.situation, self.read_settings(context), peak if varying(formula) else None
        )
        application.check_determined()
        used = formula.free_symbols.union(*(value.free_symbols for value in application.settings.values()))
        if secret := next(
            (d for d in context.model.data if d.hidden and d.choices and d.symbol in used), None
        ):
            raise MechanismError(
                f"this number depends on {secret.symbol}, which is hidden", "remove its `hidden`"
            )
        return application


class WithUnit(_AtInstant):
    unit: str | None = None
    """SI by default."""
    tolerance: Annotated[Number, Field(gt=0, lt=1)] = 0.01
    figures: Annotated[int, Field(ge=1, le=9)] | None = None
    """The significant figures demanded."""

    def numeric(
        self,
        formula: Expr,
        label: str,
        context: QuestionContext,
        *,
        angular: bool = False,
        peak: Peak | None = None,
        **more: Any,
    ) -> Numeric:
        dimension = dimension_of(formula, context.scope.dimensions)
        text = si_unit(dimension or NONE, angular=angular) if self.unit is None else self.unit
        unit = unit_of(text)
        if dimension is not None and unit.dimension != dimension:
            raise MechanismError(
                f"the result is {describe(dimension)}, not in {text or 'no unit'}", "change `unit`"
            )
        counts = {datum.symbol for datum in context.model.data if datum.whole}
        values = evaluate(formula, context.states)
        return Numeric(
            prompt=context.say("sizing.value", quantity=context.math(label), instant=self.instant(context)),
            label=label,
            application=self.application(formula, context, peak),
            unit=unit,
            unit_text=text,
            tolerance=self.tolerance,
            figures=self.figures,
            whole=not text and formula.free_symbols <= counts and bool(np.all(values == np.rint(values))),
            **more,
        )


def _inherited(ask: Ask, text: str, context: QuestionContext) -> Assumptions:
    """A question about an earlier result keeps the assumptions of that result."""
    own = Ask.assumptions(ask, context)
    sources = [s for s in context.earlier if s.id == text.strip()] or context.named_in(text)
    if number := next((s for s in sources if s.value is None and s.id != text.strip()), None):
        raise MechanismError(
            f"{number.symbol} is the number of question `{number.id}`, and only a formula can be used again",
            "write the formula here, with the same `with`",
        )
    if not sources:
        return own
    theirs = sources[-1].situation.constraints.assumptions
    return Assumptions(
        theirs.held if ask.held is None else own.held, tuple(dict.fromkeys(theirs.equations + own.equations))
    )


class Value(WithUnit):
    """A numerical application: of an earlier question, by its id (a vector's norm), or of a formula."""

    ask: Literal["value"]
    of: Formula
    over: Name | None = None
    """A position that sweeps its whole range: the answer is the greatest value on the way."""
    extreme: Literal["max", "min"] = "max"
    """With `over`, `min` asks for the least value."""

    def assumptions(self, context: QuestionContext) -> Assumptions:
        return _inherited(self, self.of, context)

    def builds_on(self, context: QuestionContext) -> list[EarlierQuestion]:
        return [s for s in context.earlier if s.id == self.of.strip()] or super().builds_on(context)

    def answer(self, context: QuestionContext) -> Numeric:
        source = next((solved for solved in context.earlier if solved.id == self.of.strip()), None)
        return self._of_result(source, context) if source else self._of_formula(context)

    def _number(
        self, formula: Expr, label: str, quantity: Term, context: QuestionContext, **more: Any
    ) -> Numeric:
        """`quantity` is what `formula` is the value of, at any instant."""
        if self.over is None:
            if "extreme" in self.model_fields_set:
                raise MechanismError(
                    "`extreme` needs a motion to search", "add `over:` with the input's name"
                )
            return self.numeric(formula, label, context, **more)
        sweep = Sweep.of(self.over, self.read_settings(context), context)
        explicit, laws = sweep.explicit(formula)
        name = context.printer.latex(quantity)
        peak = sweep.peak(explicit, 1 if self.extreme == "max" else -1, name)
        plotted = [] if peak.curve_given else [*laws, context.line(quantity, explicit)]
        more |= {"steps": [*more.get("steps", ()), *plotted], "periodic": False}
        answer = self.numeric(explicit, rf"\{self.extreme}\left({name}\right)", context, peak=peak, **more)
        prompt = context.say(
            f"sizing.value-{self.extreme}",
            quantity=context.math(label),
            range=sweep.range,
            instant=self.instant(context),
        )
        return replace(answer, prompt=f"{prompt} {sweep.advice(peak)}")

    def _of_formula(self, context: QuestionContext) -> Numeric:
        like_an_id = re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)+", self.of)
        if like_an_id and not set(self.of.split("-")) & set(context.scope.symbols):
            raise MechanismError(
                f"no earlier question is called `{self.of}`", "give the id of a question above"
            )
        formula = context.tidy(context.scope.scalar(self.of))
        written = context.scope.latex(self.of, context.language)
        label = f"{latex_name(self.symbol)} = {written}" if self.symbol else written
        angular = (
            formula.is_Symbol and order_of(formula) >= 0 and context.mechanism.coordinate(formula).angular
        )
        periodic = angular and order_of(formula) == 0 and not context.situation.assembly.linear
        (formula,), geared = in_given_rates([formula], self.read_settings(context), context)
        steps, carry = [*recalled(self.of, context), *geared], carry_of(self.of, context)
        quantity = context.as_written(self.of)
        if self.symbol:
            quantity = defined(latex_name(self.symbol), quantity)
        return self._number(
            formula, label, quantity, context, angular=angular, steps=steps, carry=carry, periodic=periodic
        )

    def _of_result(self, source: EarlierQuestion, context: QuestionContext) -> Numeric:
        earlier = source.answer
        if not isinstance(earlier, Symbolic) or not isinstance(earlier.value, Expr | Vec):
            raise MechanismError(
                f"`{self.of}` is not an expression or a vector", "name another question, or a formula"
            )
        result = answered(earlier.label, source.id)
        if isinstance(earlier.value, Vec):
            vector = context.tidy(earlier.value)
            return self._number(
                context.tidy(context.bases.norm(vector)),
                context.printer.latex(norm(result)),
                norm(result),
                context,
                angular=earlier.angular,
                carry=Carry(sources=(source.id,), formula="norm(ans1)"),
                steps=[context.line(result, vector)],
            )
        return self._number(
            earlier.value if source.situation is context.situation else context.tidy(earlier.value),
            earlier.label,
            result,
            context,
            angular=earlier.angular,
            carry=Carry(sources=(source.id,)),
            periodic=earlier.angle,
        )


class Size(WithUnit):
    """The value of a datum that makes an equation hold: a number if `unit` is given, else a formula."""

    ask: Literal["size"]
    of: Name
    such_that: Formula = Field(alias="such-that")

    def assumptions(self, context: QuestionContext) -> Assumptions:
        return _inherited(self, self.such_that, context)

    def answer(self, context: QuestionContext) -> Numeric | Symbolic:
        unknown = context.symbol(self.of)
        left, right = context.scope.sides(self.such_that)
        if isinstance(left, Vec) or isinstance(right, Vec) or varying(unknown):
            raise MechanismError("`size` solves a scalar equation for a datum", "take a norm or a component")
        equation = self._at_instant(Equality(left, right), unknown, context)
        value = self._positive_root(equation, unknown, context)
        condition = context.math(context.scope.latex(self.such_that, context.language))
        label = context.printer.latex(unknown)
        steps = [
            *recalled(self.such_that, context),
            context.prose("sizing.condition"),
            context.line(equation, where=at({unknown: answered(label)})),
        ]
        prompt = context.say(
            "sizing.size", unknown=unknown, condition=condition, instant=self.instant(context)
        )
        if self.unit is not None:
            plain = self.model_copy(update={"settings": {}}).numeric(value, label, context)
            return replace(plain, prompt=prompt, steps=steps)
        # The equation does not tie the states, so the datum is only forbidden: it is not their unknown.
        return Symbolic(
            prompt=prompt, label=label, steps=steps, value=value, allowed=context.allowing([]) - {unknown}
        )

    def _at_instant(self, equation: Equality, unknown: Symbol, context: QuestionContext) -> Equality:
        """In terms of data alone."""
        settings = self.read_settings(context)
        for name, text in self.settings.items():
            context.scope.scalar(
                text, context.scope.dimensions[context.symbol(name)]
            )  # These go into the formula.
        drivers = [context.mechanism.coordinate(s) for s in settings if order_of(s) == 1] or context.inputs
        equation = context.tidy(equation)
        laws = rate_laws(equation.residual, drivers, context)
        positions = {s for s in settings if order_of(s) == 0} or {q.position for q in context.inputs}
        definitions = {s: value for s, value in context.model.data.definitions.items() if s != unknown}

        def settled(side: Expr) -> Expr:
            side = explicit_in(side.xreplace(laws), positions, context).xreplace(settings)
            return context.tidy(
                side.xreplace({s: value for s, value in definitions.items() if value.has(unknown)})
            )

        equation = equation.map(settled)
        if left_over := varying(equation.residual):
            name = min(map(str, left_over))
            raise MechanismError(
                f"the equation depends on {name}, whose value is not given", f"add `with: {{{name}: ...}}`"
            )
        return equation

    def _positive_root(self, equation: Equality, unknown: Symbol, context: QuestionContext) -> Expr:
        """Of two, the nearer to the datum's own range."""
        residual = equation.residual
        forms = [equation, Equality(compact(residual).as_numer_denom()[0])]
        forms.append(Equality(compact(equation.left**2 - equation.right**2).as_numer_denom()[0]))
        roots = (
            root for form in forms if not form.residual.has(Abs) for root in candidate_roots(form, unknown)
        )
        distances = {}
        for root in roots:
            value = evaluate(root.value, context.states)
            allowed = np.all(value > 0) or not unknown.is_positive
            if allowed and is_zero(residual, context.states | {unknown: value}):
                distances[root.value] = round(float(np.median(np.abs(value - context.states[unknown]))), 9)
        if distances:
            return compact(min(distances, key=distances.__getitem__))
        raise MechanismError(
            f"no one positive formula for {unknown} satisfies `{self.such_that}` with all the drawn data",
            "check that the equation holds this datum, at most squared, and narrow the ranges",
        )


def _side(text: str, value: Expr, context: QuestionContext) -> Term:
    """One side of a requirement. A bare quantity, such as `2 m`, is no formula that a probe could read."""
    written = context.as_written(text)
    return constant(written.notation, float(value)) if value.is_number else written


def _explicit_sides(sides: list[Expr], labels: list[Term], sweep: Sweep) -> tuple[list[Expr], list[Step]]:
    formulas, steps = [], []
    for side, label in zip(sides, labels, strict=True):
        explicit, laws = sweep.explicit(side)
        formulas.append(explicit)
        steps += [*laws, sweep.context.line(label, explicit)] if laws else []
    return formulas, steps


class Requirement(_AtInstant):
    """Whether an inequality holds with the variant's data."""

    ask: Literal["requirement"]
    that: Formula
    unit: str | None = None
    """In which the solution compares the two sides."""
    over: Name | None = None
    """A position that sweeps its whole range: the inequality must hold all the way."""

    def assumptions(self, context: QuestionContext) -> Assumptions:
        return _inherited(self, self.that, context)

    def answer(self, context: QuestionContext) -> ComparedValues:
        comparison = context.scope.comparison(self.that)
        formulas, geared = in_given_rates(
            [comparison.left, comparison.right], self.read_settings(context), context
        )
        formulas = [context.tidy(side) for side in formulas]
        texts = re.split("[<>=≤≥]+", self.that)
        labels = [
            _side(*side, context) for side in zip(texts, (comparison.left, comparison.right), strict=True)
        ]
        dimension = dimension_of(comparison.left, context.scope.dimensions) or NONE
        data = context.model.data
        limits = [
            data[side].unit
            for side in (comparison.right, comparison.left)
            if side in context.mechanism.constants
        ]
        unit = unit_of(self.unit) if self.unit else limits[0] if limits else unit_of(si_unit(dimension))
        if unit.dimension != dimension or comparison.operator == "!=":
            raise MechanismError(
                "a requirement is an inequality, shown in a unit of its sides", "check `that` and `unit`"
            )
        yes, no = context.say("sizing.yes"), context.say("sizing.no")
        condition = context.math(context.scope.latex(self.that, context.language))
        slots = {"condition": condition, "instant": self.instant(context)}
        prompt, peak = context.say("sizing.requirement", **slots), None
        steps = [*recalled(self.that, context), *geared]
        if self.over:
            sweep = Sweep.of(self.over, self.read_settings(context), context)
            formulas, laws = _explicit_sides(formulas, labels, sweep)
            peak = sweep.worst(
                formulas, [label.notation for label in labels], upper_limit="<" in comparison.operator
            )
            steps += [*laws, context.prose("sizing.worst-case")]
            prompt = (
                f"{context.say('sizing.requirement-over', range=sweep.range, **slots)} {sweep.advice(peak)}"
            )
        sides = [self.application(side, context, peak) for side in formulas]
        return ComparedValues(
            prompt=prompt,
            steps=steps,
            sides=(sides[0], sides[1]),
            side_labels=(labels[0], labels[1]),
            unit=unit,
            options=(yes, no),
            when_greater=0 if ">" in comparison.operator else 1,
        )
