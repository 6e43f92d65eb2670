"""Numerical applications, dimensions that meet a condition, and requirements."""

import re
from dataclasses import replace
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import Field
from sympy import Abs, Expr, Symbol

from generator.exercises.answers import Decision, Numeric, Step, Symbolic
from generator.exercises.application import Application, Peak
from generator.exercises.describe import position_value
from generator.exercises.dimensions import NONE, describe, dimension_of, si_unit
from generator.exercises.fields import DottedName, Formula, Name, Number
from generator.exercises.formulas import unit_of
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.over_motion import Sweep
from generator.exercises.questions.rates import explicit_in, rate_laws
from generator.exercises.questions.teacher_formula import carry_of, recalled
from generator.exercises.questions.train_steps import in_given_rates
from generator.exercises.study import Solved, Study
from generator.mechanics.constraints import Assumptions
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import evaluate, is_zero
from generator.mechanics.roots import candidate_roots
from generator.mechanics.simplify import compact
from generator.mechanics.symbols import order_of, varying
from generator.mechanics.vectors import Equality, Vec
from grader.key import Carry
from grader.notation import latex_name


class _AtInstant(Ask):
    settings: dict[DottedName, Formula] = Field(default_factory=dict, alias="with")
    """Positions, rates and accelerations, each from the data or as a quantity."""

    def read_settings(self, study: Study) -> dict[Symbol, Expr]:
        settings = {}
        for name, text in self.settings.items():
            symbol = study.symbol(name)
            if not varying(symbol) or symbol in study.regime.constraints.definitions:
                raise MechanismError(
                    f"{name} cannot be set here", "`with` sets independent parameters and their rates"
                )
            if order_of(symbol) == 0:
                settings[symbol] = position_value(text, study.mechanism.coordinate(symbol), study.scope)
            else:
                settings[symbol] = study.scope.amount(text, study.scope.dimensions[symbol])
            if varying(settings[symbol]):
                raise MechanismError(
                    f"the value of {name} must come from the data", "use a datum or a quantity"
                )
        return settings

    def instant(self, study: Study) -> str:
        """ ", for θ = θ0 and θ' = N", or nothing."""
        given = [
            study.math(study.scope.latex(f"{name} = {text}", study.language))
            for name, text in self.settings.items()
        ]
        return study.say("sizing.instant", settings=study.listed(given)) if given else ""

    def application(self, formula: Expr, study: Study, peak: Peak | None = None) -> Application:
        application = Application(
            formula, study.regime, self.read_settings(study), peak if varying(formula) else None
        )
        application.check_determined()
        used = formula.free_symbols.union(*(value.free_symbols for value in application.settings.values()))
        if secret := next(
            (d for d in study.machine.data if d.hidden and d.choices and d.symbol in used), None
        ):
            raise MechanismError(
                f"this number depends on {secret.symbol}, which is hidden", "remove its `hidden`"
            )
        return application


class Measured(_AtInstant):
    unit: str | None = None
    """SI by default."""
    tolerance: Annotated[Number, Field(gt=0, lt=1)] = 0.01
    figures: Annotated[int, Field(ge=1, le=9)] | None = None
    """The significant figures demanded."""

    def numeric(
        self,
        formula: Expr,
        label: str,
        study: Study,
        *,
        angular: bool = False,
        peak: Peak | None = None,
        **more: Any,
    ) -> Numeric:
        dimension = dimension_of(formula, study.scope.dimensions)
        text = si_unit(dimension or NONE, angular=angular) if self.unit is None else self.unit
        unit = unit_of(text)
        if dimension is not None and unit.dimension != dimension:
            raise MechanismError(
                f"the result is {describe(dimension)}, not in {text or 'no unit'}", "change `unit`"
            )
        counts = {datum.symbol for datum in study.machine.data if datum.whole}
        values = evaluate(formula, study.states)
        return Numeric(
            prompt=study.say("sizing.value", quantity=study.math(label), instant=self.instant(study)),
            label=label,
            application=self.application(formula, study, peak),
            unit=unit,
            unit_text=text,
            tolerance=self.tolerance,
            figures=self.figures,
            whole=not text and formula.free_symbols <= counts and bool(np.all(values == np.rint(values))),
            **more,
        )


def _inherited(ask: Ask, text: str, study: Study) -> Assumptions:
    """A question about an earlier result keeps the assumptions of that result."""
    own = Ask.assumptions(ask, study)
    sources = [s for s in study.earlier if s.id == text.strip()] or study.named_in(text)
    if number := next((s for s in sources if s.value is None and s.id != text.strip()), None):
        raise MechanismError(
            f"{number.symbol} is the number of question `{number.id}`, and only a formula can be used again",
            "write the formula here, with the same `with`",
        )
    if not sources:
        return own
    theirs = sources[-1].regime.constraints.assumptions
    return Assumptions(
        theirs.held if ask.held is None else own.held, tuple(dict.fromkeys(theirs.equations + own.equations))
    )


class Value(Measured):
    """A numerical application: of an earlier question, by its id (a vector's norm), or of a formula."""

    ask: Literal["value"]
    of: Formula
    over: Name | None = None
    """A position that sweeps its whole range: the answer is the greatest value on the way."""
    extreme: Literal["max", "min"] = "max"
    """With `over`, `min` asks for the least value."""

    def assumptions(self, study: Study) -> Assumptions:
        return _inherited(self, self.of, study)

    def builds_on(self, study: Study) -> list[Solved]:
        return [s for s in study.earlier if s.id == self.of.strip()] or super().builds_on(study)

    def answer(self, study: Study) -> Numeric:
        source = next((solved for solved in study.earlier if solved.id == self.of.strip()), None)
        return self._of_result(source, study) if source else self._of_formula(study)

    def _number(self, formula: Expr, label: str, study: Study, **more: Any) -> Numeric:
        if self.over is None:
            if "extreme" in self.model_fields_set:
                raise MechanismError(
                    "`extreme` needs a motion to search", "add `over:` with the input's name"
                )
            return self.numeric(formula, label, study, **more)
        sweep = Sweep.of(self.over, self.read_settings(study), study)
        explicit, laws = sweep.explicit(formula)
        name = label.partition(" = ")[0]
        peak = sweep.peak(explicit, 1 if self.extreme == "max" else -1, name)
        plotted = [] if peak.curve_given else [*laws, study.line(name, explicit)]
        more |= {"steps": [*more.get("steps", ()), *plotted], "periodic": False}
        answer = self.numeric(explicit, rf"\{self.extreme}\left({name}\right)", study, peak=peak, **more)
        prompt = study.say(
            f"sizing.value-{self.extreme}",
            quantity=study.math(label),
            range=sweep.range,
            instant=self.instant(study),
        )
        return replace(answer, prompt=f"{prompt} {sweep.advice(peak)}")

    def _of_formula(self, study: Study) -> Numeric:
        like_an_id = re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)+", self.of)
        if like_an_id and not set(self.of.split("-")) & set(study.scope.symbols):
            raise MechanismError(
                f"no earlier question is called `{self.of}`", "give the id of a question above"
            )
        formula = study.tidy(study.scope.scalar(self.of))
        written = study.scope.latex(self.of, study.language)
        label = f"{latex_name(self.symbol)} = {written}" if self.symbol else written
        angular = formula.is_Symbol and order_of(formula) >= 0 and study.mechanism.coordinate(formula).angular
        periodic = angular and order_of(formula) == 0 and not study.regime.assembly.linear
        (formula,), geared = in_given_rates([formula], self.read_settings(study), study)
        steps, carry = [*recalled(self.of, study), *geared], carry_of(self.of, study)
        return self._number(
            formula, label, study, angular=angular, steps=steps, carry=carry, periodic=periodic
        )

    def _of_result(self, source: Solved, study: Study) -> Numeric:
        earlier = source.answer
        if not isinstance(earlier, Symbolic) or not isinstance(earlier.value, Expr | Vec):
            raise MechanismError(
                f"`{self.of}` is not an expression or a vector", "name another question, or a formula"
            )
        if isinstance(earlier.value, Vec):
            vector = study.tidy(earlier.value)
            return self._number(
                study.tidy(study.bases.norm(vector)),
                rf"\left\|{earlier.label}\right\|",
                study,
                angular=earlier.angular,
                carry=Carry(sources=(source.id,), formula="norm(ans1)"),
                steps=[study.line(earlier.label, vector)],
            )
        return self._number(
            earlier.value if source.regime is study.regime else study.tidy(earlier.value),
            earlier.label,
            study,
            angular=earlier.angular,
            carry=Carry(sources=(source.id,)),
            periodic=earlier.angle,
        )


class Size(Measured):
    """The value of a datum that makes an equation hold: a number if `unit` is given, else a formula."""

    ask: Literal["size"]
    of: Name
    such_that: Formula = Field(alias="such-that")

    def assumptions(self, study: Study) -> Assumptions:
        return _inherited(self, self.such_that, study)

    def answer(self, study: Study) -> Numeric | Symbolic:
        unknown = study.symbol(self.of)
        left, right = study.scope.sides(self.such_that)
        if isinstance(left, Vec) or isinstance(right, Vec) or varying(unknown):
            raise MechanismError("`size` solves a scalar equation for a datum", "take a norm or a component")
        equation = self._at_instant(Equality(left, right), unknown, study)
        value = self._positive_root(equation, unknown, study)
        condition = study.math(study.scope.latex(self.such_that, study.language))
        steps = [*recalled(self.such_that, study), study.prose("sizing.condition"), study.line(equation)]
        prompt = study.say("sizing.size", unknown=unknown, condition=condition, instant=self.instant(study))
        label = study.printer.latex(unknown)
        if self.unit is not None:
            plain = self.model_copy(update={"settings": {}}).numeric(value, label, study)
            return replace(plain, prompt=prompt, steps=steps)
        # The equation does not tie the states, so the datum is only forbidden: it is not their unknown.
        return Symbolic(
            prompt=prompt, label=label, steps=steps, value=value, allowed=study.allowing([]) - {unknown}
        )

    def _at_instant(self, equation: Equality, unknown: Symbol, study: Study) -> Equality:
        """In terms of data alone."""
        settings = self.read_settings(study)
        for name, text in self.settings.items():
            study.scope.scalar(text, study.scope.dimensions[study.symbol(name)])  # These go into the formula.
        drivers = [study.mechanism.coordinate(s) for s in settings if order_of(s) == 1] or study.inputs
        equation = study.tidy(equation)
        laws = rate_laws(equation.residual, drivers, study)
        positions = {s for s in settings if order_of(s) == 0} or {q.position for q in study.inputs}
        definitions = {s: value for s, value in study.machine.data.definitions.items() if s != unknown}

        def settled(side: Expr) -> Expr:
            side = explicit_in(side.xreplace(laws), positions, study).xreplace(settings)
            return study.tidy(
                side.xreplace({s: value for s, value in definitions.items() if value.has(unknown)})
            )

        equation = equation.map(settled)
        if left_over := varying(equation.residual):
            name = min(map(str, left_over))
            raise MechanismError(
                f"the equation depends on {name}, whose value is not given", f"add `with: {{{name}: ...}}`"
            )
        return equation

    def _positive_root(self, equation: Equality, unknown: Symbol, study: Study) -> Expr:
        """Of two, the nearer to the datum's own range."""
        residual = equation.residual
        forms = [equation, Equality(compact(residual).as_numer_denom()[0])]
        forms.append(Equality(compact(equation.left**2 - equation.right**2).as_numer_denom()[0]))
        roots = (
            root for form in forms if not form.residual.has(Abs) for root in candidate_roots(form, unknown)
        )
        distances = {}
        for root in roots:
            value = evaluate(root.value, study.states)
            allowed = np.all(value > 0) or not unknown.is_positive
            if allowed and is_zero(residual, study.states | {unknown: value}):
                distances[root.value] = round(float(np.median(np.abs(value - study.states[unknown]))), 9)
        if distances:
            return compact(min(distances, key=distances.__getitem__))
        raise MechanismError(
            f"no one positive formula for {unknown} satisfies `{self.such_that}` with all the drawn data",
            "check that the equation holds this datum, at most squared, and narrow the ranges",
        )


def _explicit_sides(sides: list[Expr], labels: list[str], sweep: Sweep) -> tuple[list[Expr], list[Step]]:
    formulas, steps = [], []
    for side, label in zip(sides, labels, strict=True):
        explicit, laws = sweep.explicit(side)
        formulas.append(explicit)
        steps += [*laws, sweep.study.line(label, explicit)] if laws else []
    return formulas, steps


class Requirement(_AtInstant):
    """Whether an inequality holds with the variant's data."""

    ask: Literal["requirement"]
    that: Formula
    unit: str | None = None
    """In which the solution compares the two sides."""
    over: Name | None = None
    """A position that sweeps its whole range: the inequality must hold all the way."""

    def assumptions(self, study: Study) -> Assumptions:
        return _inherited(self, self.that, study)

    def answer(self, study: Study) -> Decision:
        comparison = study.scope.comparison(self.that)
        formulas, geared = in_given_rates(
            [comparison.left, comparison.right], self.read_settings(study), study
        )
        formulas = [study.tidy(side) for side in formulas]
        labels = [study.scope.latex(side, study.language) for side in re.split("[<>=≤≥]+", self.that)]
        dimension = dimension_of(comparison.left, study.scope.dimensions) or NONE
        data = study.machine.data
        limits = [
            data[side].unit
            for side in (comparison.right, comparison.left)
            if side in study.mechanism.constants
        ]
        unit = unit_of(self.unit) if self.unit else limits[0] if limits else unit_of(si_unit(dimension))
        if unit.dimension != dimension or comparison.operator == "!=":
            raise MechanismError(
                "a requirement is an inequality, shown in a unit of its sides", "check `that` and `unit`"
            )
        yes, no = study.say("sizing.yes"), study.say("sizing.no")
        condition = study.math(study.scope.latex(self.that, study.language))
        slots = {"condition": condition, "instant": self.instant(study)}
        prompt, peak = study.say("sizing.requirement", **slots), None
        steps = [*recalled(self.that, study), *geared]
        if self.over:
            sweep = Sweep.of(self.over, self.read_settings(study), study)
            formulas, laws = _explicit_sides(formulas, labels, sweep)
            peak = sweep.worst(formulas, labels, upper_limit="<" in comparison.operator)
            steps += [*laws, study.prose("sizing.worst-case")]
            prompt = (
                f"{study.say('sizing.requirement-over', range=sweep.range, **slots)} {sweep.advice(peak)}"
            )
        sides = [self.application(side, study, peak) for side in formulas]
        return Decision(
            prompt=prompt,
            steps=steps,
            sides=(sides[0], sides[1]),
            side_labels=(labels[0], labels[1]),
            unit=unit,
            options=(yes, no),
            when_greater=0 if ">" in comparison.operator else 1,
        )
