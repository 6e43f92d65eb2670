"""Formulas of the teacher's, over derived quantities and earlier results."""

from typing import Literal

from sympy import Expr, Symbol

from generator.exercises.answers import Step, Symbolic
from generator.exercises.dimensions import dimension_of
from generator.exercises.fields import Formula
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.rates import acceleration_law, explicit_in, given_in, rate_laws
from generator.exercises.study import WORD, Study
from generator.mechanics.simplify import compact
from generator.mechanics.symbols import varying
from generator.mechanics.vectors import Vec
from grader.key import Carry
from grader.notation import latex_name


def carry_of(text: str, study: Study) -> Carry | None:
    """The formula over the earlier answers that it names, by their `symbol` or as the unknown they gave."""
    names = {solved.symbol: solved for solved in study.named_in(text)}
    for solved in study.earlier:
        if (
            isinstance(solved.answer, Symbolic)
            and solved.answer.unknown is not None
            and solved.regime is study.regime
        ):
            names.setdefault(solved.answer.unknown.name, solved)
    words = WORD.findall(text)
    used = [name for name in names if name in words]
    if not used or study.scope.named_vectors(text, study.language):
        return None
    formula = WORD.sub(lambda word: f"(ans{used.index(word[0]) + 1})" if word[0] in used else word[0], text)
    return Carry(sources=tuple(names[name].id for name in used), formula=formula)


def recalled(text: str, study: Study) -> list[Step]:
    """The value of each result and each vector that a formula names."""
    results = [
        (latex_name(s.symbol or ""), study.scope.results[s.symbol or ""]) for s in study.named_in(text)
    ]
    vectors = study.scope.named_vectors(text, study.language)
    return [study.line(label, study.tidy(value)) for label, value in (*results, *vectors)]


class TeacherFormula(Ask):
    """A formula over derived quantities, such as `S*lambda'` or `norm(V(B,2/0))`, in the input's rate."""

    ask: Literal["formula"]
    of: Formula
    reads_from = True

    def answer(self, study: Study) -> Symbolic:
        raw = study.scope.value(self.of)
        written = study.scope.latex(self.of, study.language)
        label = latex_name(self.symbol, isinstance(raw, Vec)) if self.symbol else written
        drivers, positions = given_in(self.known, study)
        laws = {
            rate: self._known_rate(rate, study) or law for rate, law in rate_laws(raw, drivers, study).items()
        }
        for q in study.mechanism.coordinates:
            if q not in drivers and q.acceleration in raw.free_symbols:
                laws[q.acceleration] = acceleration_law(q, drivers, study)

        def resolved(part: Expr) -> Expr:
            part = study.tidy(part.xreplace(laws))
            return explicit_in(part, positions, study) if positions else part

        value = raw.map(resolved) if isinstance(raw, Vec) else resolved(raw)
        moving = {s for s in value.free_symbols if varying(s)}
        given = [*(positions or study.positions), *(s for q in drivers for s in q.symbols[1:]), *moving]
        allowed = study.allowing(given if moving else [])
        rates = [s for q in drivers for s in q.symbols[1:] if laws and s in moving]
        if not moving and not isinstance(value, Vec) and not study.named_in(self.of):
            # Otherwise the formula of the statement would be its own answer.
            allowed -= {s for s in raw.free_symbols if s in study.machine.data.definitions}
            value = compact(value.xreplace(study.machine.data.definitions))
        return Symbolic(
            prompt=study.say(
                "sizing.formula-in" if rates else "sizing.formula",
                known=study.listed(rates),
                quantity=study.math(label if self.symbol is None else f"{label} = {written}"),
            ),
            label=label,
            steps=[
                study.line(label, written),
                *recalled(self.of, study),
                *(study.line(*law) for law in laws.items()),
            ],
            value=value,
            dimension=dimension_of(raw, study.scope.dimensions),
            allowed=allowed,
            expanded=True,
            carry=carry_of(self.of, study),
        )

    def _known_rate(self, rate: Symbol, study: Study) -> Expr | None:
        solved = None if self.known else study.asked(study.printer.latex(rate))
        return solved.value if solved else None
