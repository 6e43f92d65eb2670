"""Formulas of the teacher's, over derived quantities and earlier results."""

from typing import Literal

from sympy import Expr, Symbol

from generator.exercises.description.dimensions import dimension_of
from generator.exercises.file.fields import Formula
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.laws.rates import acceleration_law, explicit_in, given_in, rate_laws
from generator.exercises.working.answers import Step, Symbolic
from generator.exercises.working.context import WORD, QuestionContext
from generator.exercises.working.terms import answered
from generator.mechanics.simplify import compact
from generator.mechanics.symbols import varying
from generator.mechanics.vectors import Vec
from grader.key import Carry
from manivelle_base.notation import latex_name


def carry_of(text: str, context: QuestionContext) -> Carry | None:
    """The formula over the earlier answers that it names, by their `symbol` or as the unknown they gave."""
    names = {solved.symbol: solved for solved in context.named_in(text)}
    for solved in context.earlier:
        if (
            isinstance(solved.answer, Symbolic)
            and solved.answer.unknown is not None
            and solved.situation is context.situation
        ):
            names.setdefault(solved.answer.unknown.name, solved)
    words = WORD.findall(text)
    used = [name for name in names if name in words]
    if not used or context.scope.named_vectors(text):
        return None
    formula = WORD.sub(lambda word: f"(ans{used.index(word[0]) + 1})" if word[0] in used else word[0], text)
    return Carry(sources=tuple(names[name].id for name in used), formula=formula)


def recalled(text: str, context: QuestionContext) -> list[Step]:
    """The value of each result and each vector that a formula names."""
    results = [
        (answered(latex_name(s.symbol or ""), s.id), context.scope.results[s.symbol or ""])
        for s in context.named_in(text)
    ]
    vectors = [(context.as_written(name), value) for name, value in context.scope.named_vectors(text)]
    return [context.line(label, context.tidy(value)) for label, value in (*results, *vectors)]


class TeacherFormula(Ask):
    """A formula over derived quantities, such as `S*lambda'` or `norm(V(B,2/0))`, in the input's rate."""

    ask: Literal["formula"]
    of: Formula
    reads_from = True

    def answer(self, context: QuestionContext) -> Symbolic:
        raw = context.scope.value(self.of)
        written = context.scope.latex(self.of, context.language)
        label = latex_name(self.symbol, isinstance(raw, Vec)) if self.symbol else written
        drivers, positions = given_in(self.known, context)
        laws = {
            rate: self._known_rate(rate, context) or law
            for rate, law in rate_laws(raw, drivers, context).items()
        }
        for q in context.mechanism.coordinates:
            if q not in drivers and q.acceleration in raw.free_symbols:
                laws[q.acceleration] = acceleration_law(q, drivers, context)

        def resolved(part: Expr) -> Expr:
            part = context.tidy(part.xreplace(laws))
            return explicit_in(part, positions, context) if positions else part

        value = raw.map(resolved) if isinstance(raw, Vec) else resolved(raw)
        moving = {s for s in value.free_symbols if varying(s)}
        given = [*(positions or context.positions), *(s for q in drivers for s in q.symbols[1:]), *moving]
        allowed = context.allowing(given if moving else [])
        rates = [s for q in drivers for s in q.symbols[1:] if laws and s in moving]
        if not moving and not isinstance(value, Vec) and not context.named_in(self.of):
            # Otherwise the formula of the statement would be its own answer.
            allowed -= {s for s in raw.free_symbols if s in context.model.data.definitions}
            value = compact(value.xreplace(context.model.data.definitions))
        return Symbolic(
            prompt=context.say(
                "sizing.formula-in" if rates else "sizing.formula",
                known=context.listed(rates),
                quantity=context.math(label if self.symbol is None else f"{label} = {written}"),
            ),
            label=label,
            steps=[
                context.line(answered(label), context.as_written(self.of)),
                *recalled(self.of, context),
                *(context.line(*law) for law in laws.items()),
            ],
            value=value,
            dimension=dimension_of(raw, context.scope.dimensions),
            allowed=allowed,
            expanded=True,
            carry=carry_of(self.of, context),
        )

    def _known_rate(self, rate: Symbol, context: QuestionContext) -> Expr | None:
        solved = None if self.known else context.asked(context.printer.latex(rate))
        return solved.value if solved else None
