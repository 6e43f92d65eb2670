"""What a question has at hand while it derives its answer."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from sympy import Abs, Expr, Mul, S, Symbol

from generator.document import rich
from generator.exercises.description.formulas import Scope, known, known_point
from generator.exercises.description.mechanism import find_coordinate
from generator.exercises.description.model import ExerciseModel, Situation
from generator.exercises.file.fields import split_pair, worded
from generator.exercises.file.schema import SolidSpec
from generator.exercises.working.answers import Answer, Symbolic
from generator.exercises.working.claims import Claim, Line, Link, Prose, Sentence, claims_of
from generator.exercises.working.compounds import Inequation, MatrixValue
from generator.exercises.working.printing import Printable, Printer
from generator.exercises.working.terms import Binding, Side, Term, Where, answered, at
from generator.mechanics.bases import Bases
from generator.mechanics.constraints import Assumptions
from generator.mechanics.evaluate import Values, evaluate, is_zero
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import Mechanism
from generator.mechanics.simplify import compact
from generator.mechanics.symbols import Coordinate, varying
from generator.mechanics.vectors import Axis, Equality, Torsor, Vec
from manivelle_base.wording import Language, say

WORD = re.compile(r"[A-Za-z]\w*'*")


@dataclass(frozen=True)
class EarlierQuestion:
    id: str
    symbol: str | None
    situation: Situation
    answer: Answer

    @property
    def value(self) -> Any:
        """Its formula; None for a number or a choice."""
        return self.answer.value if isinstance(self.answer, Symbolic) else None


@dataclass(frozen=True)
class QuestionContext:
    model: ExerciseModel
    printer: Printer
    situation: Situation
    earlier: tuple[EarlierQuestion, ...] = ()
    taken_positive: list[Expr] = field(default_factory=list)
    """Formulas of the data that lost their absolute value in some question: each draw must bear that out."""
    restricted: bool = False
    """The question's `from` says which variables its answer is in."""

    @classmethod
    def of(cls, model: ExerciseModel, language: Language) -> "QuestionContext":
        mechanism = model.mechanism
        dimensions = model.scope.dimensions
        efficiencies = {loss.efficiency for loss in mechanism.losses}
        # Efficiencies, masses and loads lead a product, then gravity: η m g a.
        constants = sorted(
            (datum.symbol for datum in model.data.in_printed_order),
            key=lambda s: (
                s not in efficiencies,
                dimensions[s][1] == 0,
                dimensions[s][2] != -2 or dimensions[s][1] != 0,
            ),
        )
        symbols = [
            *constants,
            *(q.symbols[order] for order in range(3) for q in mechanism.coordinates),
        ]
        assert model.scope.vectors
        return cls(model, Printer(symbols, model.scope.vectors, language), model.usual)

    def under(self, assumptions: Assumptions) -> "QuestionContext":
        return replace(self, situation=self.model.situation(assumptions))

    @property
    def language(self) -> Language:
        return self.printer.language

    @property
    def mechanism(self) -> Mechanism:
        return self.model.mechanism

    @property
    def kinematics(self) -> Kinematics:
        return self.model.kinematics

    @property
    def bases(self) -> Bases:
        return self.model.kinematics.bases

    @property
    def states(self) -> Values:
        return self.situation.states

    @cached_property
    def scope(self) -> Scope:
        results = {s.symbol: s.value for s in self.earlier if s.symbol and isinstance(s.value, Expr | Vec)}
        return self.model.scope.with_results(results)

    # Names from the file

    def pair(self, pair: str) -> tuple[str, str]:
        first, second = (known(name, self.mechanism.solids, "solid") for name in split_pair(pair))
        return first, second

    def point(self, name: str) -> str:
        return known_point(name, self.mechanism)

    def base(self, name: str) -> str:
        return known(name, self.bases.names, "base")

    def coordinate(self, name: str) -> Coordinate:
        return find_coordinate(name, self.mechanism)

    def symbol(self, name: str) -> Symbol:
        return self.scope.symbols[known(name, self.scope.symbols, "symbol")]

    def asked(self, quantity: Side | str) -> EarlierQuestion | None:
        """The last earlier question that asked for this very quantity, under assumptions that still hold."""
        label = self.printer.latex(quantity)
        now = self.situation.constraints.assumptions
        for solved in reversed(self.earlier):
            then = solved.situation.constraints.assumptions
            holds = then.held == now.held and set(then.equations) <= set(now.equations)
            if holds and isinstance(solved.answer, Symbolic) and solved.answer.label == label:
                return solved
        return None

    @cached_property
    def written(self) -> set[Equality]:
        """The equations that earlier solutions have derived."""
        return {
            e for solved in self.earlier if isinstance(solved.answer, Symbolic) for e in solved.answer.uses
        }

    def named_in(self, formula: str) -> list[EarlierQuestion]:
        """The earlier questions whose `symbol` a formula of the file uses."""
        words = WORD.findall(formula)
        return list({solved.symbol: solved for solved in self.earlier if solved.symbol in words}.values())

    def as_written(self, text: str) -> Term:
        """A formula of the file, as the teacher wrote it."""
        return Term(
            self.scope.latex(text, self.language), lambda probe: probe.written(text), binding=Binding.SUM
        )

    # Results

    @cached_property
    def inputs(self) -> list[Coordinate]:
        """The coordinates that drive the mechanism under this question's assumptions."""
        return [self.mechanism.coordinate(rate) for rate in self.situation.assembly.split(1)[0]]

    def allowing(self, symbols: Iterable[Symbol]) -> frozenset[Symbol]:
        """These, and the data."""
        return frozenset([*self.mechanism.constants, *symbols])

    @property
    def positions(self) -> list[Symbol]:
        return [q.position for q in self.mechanism.coordinates]

    def tidy(self, value: Expr | Vec | Torsor | Equality | MatrixValue | Inequation) -> Any:
        """In its shortest form, without what the assumptions keep at zero."""
        if isinstance(value, Torsor):
            return Torsor(self.tidy(value.resultant), self.tidy(value.moment), value.point)
        if isinstance(value, Vec):
            return self.bases.ordered(value).map(self._tidy_scalar)
        return (
            value.map(self._tidy_scalar)
            if isinstance(value, Equality | MatrixValue | Inequation)
            else self._tidy_scalar(value)
        )

    def _tidy_scalar(self, value: Expr) -> Expr:
        value = value.xreplace({s: S.Zero for s in varying(value) if np.abs(self.states[s]).max() < 1e-11})
        if is_zero(value, self.states):
            return S.Zero
        for bars in value.atoms(Abs):
            value = value.xreplace({bars: Mul(*map(self._unsigned, Mul.make_args(compact(bars.args[0]))))})
        return compact(value)

    def _unsigned(self, factor: Expr) -> Expr:
        """Bars stay round whatever varies with the motion."""
        if factor.is_Pow and not factor.exp.is_Integer:
            return factor
        signs = set(np.sign(evaluate(factor, self.states)))
        if len(signs) != 1 or varying(factor):
            return Abs(factor)
        positive = factor * int(signs.pop())
        if not positive.is_nonnegative and positive not in self.taken_positive:
            self.taken_positive.append(positive)
        return positive

    # Wording

    def math(self, value: Printable | Side | str) -> str:
        """A formula inside a sentence. An equation is claimed to hold: see `claim` for one that may not."""
        if isinstance(value, Equality | tuple):
            return self.claim(value)
        return Sentence(f"${self.printer.latex(value)}$")

    def say(self, key: str, **slots: object) -> str:
        """A slot that holds a formula, a vector or an axis is typeset; a string goes in as it is."""
        typeset = {
            name: self.math(value) if isinstance(value, Expr | Vec | Axis | Equality | Term) else value
            for name, value in slots.items()
        }
        if raw := [name for name, value in typeset.items() if isinstance(value, dict | list | np.ndarray)]:
            raise TypeError(f"slot `{raw[0]}` of `{key}` would be printed as Python writes it")
        return Sentence(say(self.language, key, **typeset), claims_of(*typeset.values()))

    def prose(self, key: str, **slots: object) -> Prose:
        """A sentence of a solution."""
        sentence = self.say(key, **slots)
        return Prose(rich(sentence), claims=tuple(claims_of(sentence)))

    def line(
        self,
        *links: Link,
        where: Where | None = None,
        names: Mapping[Symbol, Side] | None = None,
        tolerance: float = 0,
        noise: Side = 0,
    ) -> Line:
        """A displayed line, a = b = c, which `verify` checks. `terms.py` says how to write one."""
        if texts := [link for link in links if isinstance(link, str)]:
            raise TypeError(f"`{texts[0]}` is text, which nothing can check: a side is a formula or a `Term`")
        pieces = self.printer.line(*links).pieces
        assumptions = self.situation.constraints.assumptions
        claim = Claim(" ".join(pieces), links, assumptions, where, names or {}, tolerance, noise)
        return Line(pieces, claims=(claim,))

    def claim(
        self,
        *links: Link,
        where: Where | None = None,
        names: Mapping[Symbol, Side] | None = None,
        tolerance: float = 0,
        noise: Side = 0,
    ) -> Sentence:
        """The same as `line`, for a slot of a sentence."""
        line = self.line(*links, where=where, names=names, tolerance=tolerance, noise=noise)
        (claim,), (first, *others) = line.claims, line.pieces
        latex = " ".join([first, *(re.sub("^-", "- ", piece) for piece in others)])
        return Sentence(f"${latex}$", [replace(claim, latex=latex)])

    def condition(self, symbol: Symbol, value: Side, *, so_that: Sequence[Link]) -> Sentence:
        """`symbol = value` as a condition, not a fact: what is checked is that `so_that` holds there."""
        (claim,) = self.claim(symbol, value, where=at({symbol: value})).claims
        return Sentence(f"${claim.latex}$", [replace(claim, links=tuple(so_that))])

    def described(self, value: Side, *facts: Sequence[Link]) -> Sentence:
        """A formula of which a sentence says something in words. `facts` say it as lines, for `verify`."""
        latex = self.printer.latex(value)
        return Sentence(f"${latex}$", [replace(self.line(*fact).claims[0], latex=latex) for fact in facts])

    def checked_as_answer(self, label: str, latex: str) -> Line:
        """A boxed condition or form, which `verify` checks in the key. Among the steps it is a failure."""
        pieces = (label, f"= {latex}") if label else (latex,)
        claim = Claim(" ".join(pieces), (), self.situation.constraints.assumptions, None, {}, 0)
        return Line(pieces, claims=(claim,))

    def result(self, answer: Symbolic, value: Printable) -> Line:
        """`label = value`, the label standing for what the question asks."""
        if isinstance(value, Inequation):
            return self.checked_as_answer("", self.printer.latex(value))
        label = [answered(answer.label)] if answer.label else []
        return self.line(*label, value)

    def listed(self, items: Iterable[Printable | Side | str]) -> str:
        """ "a, b and c": formulas are typeset, strings go in as they are."""
        texts = [item if isinstance(item, str) else self.math(item) for item in items]
        if len(texts) < 2:
            return Sentence("".join(texts), claims_of(*texts))
        first = Sentence(", ".join(texts[:-1]), claims_of(*texts[:-1]))
        return self.say("setting.and", first=first, last=texts[-1])

    def restriction(self, value: Expr) -> str:
        """The sentence that rules out other rates."""
        if self.restricted:
            return ""
        moving = varying(value)
        rates = [
            s for order in (1, 2) for q in self.mechanism.coordinates if (s := q.symbols[order]) in moving
        ]
        parts = [self.say("setting.of-data")]
        if moving - set(rates):
            parts.append(self.say("setting.of-positions"))
        if rates:
            parts.append(self.say("setting.of-rates", rates=", ".join(map(self.math, rates))))
        return self.say("setting.in-terms-of", what=self.listed(parts))

    def solid(self, name: str) -> str:
        """Its name and number, as in "bielle **2**"."""
        entry = self.model.structure.spec.solids[name]
        wording = entry.name if isinstance(entry, SolidSpec) else entry
        return f"{worded(wording, self.language)} **{name}**".strip()
