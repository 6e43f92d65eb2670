"""What an answer may use: the one list behind the hint, the keypad, the verdict and the Moodle exports."""

from functools import cached_property

import numpy as np

from grader.judging.findings import Flaw
from grader.judging.named_results import named_results
from grader.judging.restrictions import check_base
from grader.judging.sampling.agreement import resembles
from grader.judging.sampling.evaluation import Array
from grader.judging.sampling.mechanism_states import MechanismStates, NamedResult
from grader.key import Problem, Question
from grader.kinds import KINDS
from manivelle_base.notation import read_stored
from manivelle_base.notation.names import SPACE_LAW, space_law_name
from manivelle_base.notation.tree import Compound, Statement, Vector
from manivelle_base.notation.walking import children, scalars_of


class Usable:
    """For a question whose answer is a formula. `plain` is its situation, with no result named."""

    def __init__(self, question: Question, problem: Problem, plain: MechanismStates) -> None:
        self._asked = question
        self._questions = {other.id: other for other in problem.questions}
        self._equational = not KINDS[question.kind].labelled
        self._plain = plain
        results = named_results(question, problem, plain)
        own = [name for name, result in results.items() if result.question == question.id]
        self._unknown = question.unknown or next(iter(own if question.kind == "expression" else ()), None)
        # Its other names stay mere labels, on whichever side of the answer they are written.
        results = {
            name: result for name, result in results.items() if name not in own or name == self._unknown
        }
        self.mechanism = MechanismStates(plain.situation, results) if results else plain
        """Reads every named result, so that a verdict can say which one may not be used."""

    @cached_property
    def question(self) -> Question:
        """The key's question, with this list for `allowed`, and its own name for `unknown` if it has none."""
        changes = {"allowed": (*self.symbols, *self.results), "unknown": self._unknown}
        return self._asked.model_copy(update=changes)

    @cached_property
    def symbols(self) -> list[str]:
        """The data and the variables, in the order of the statement."""
        asked, symbols = self._asked, self._plain.symbols
        names = [name for name in symbols if asked.allowed is None or name in asked.allowed]
        if self._equational:
            return names
        # A datum may be the very thing that is asked for, as a centre distance is.
        own = [name for name in names if symbols[name].latex == asked.latex and name in self._plain.formulas]
        return [name for name in names if name != asked.unknown and (name not in own or self._needs(name))]

    @cached_property
    def results(self) -> list[str]:
        """The named results and the space laws."""
        with np.errstate(all="ignore"):
            return [name for name, result in self.mechanism.results.items() if self._admits(name, result)]

    @cached_property
    def vectors(self) -> list[str]:
        """The base vectors that a vector is written with."""
        if not KINDS[self._asked.kind].vectors:
            return []
        return [name for name in self._plain.situation.vectors if self._in_base(name)]

    @cached_property
    def offered(self) -> list[str]:
        """The symbols and results to put forward: the others are accepted, but can be of no use."""
        plain, used = self._plain, set(self.mechanism.leaves([self._reference]))
        spare = [group - plain.proportions.shaping for group in plain.proportions.groups if not group & used]
        idle = set() if self.vectors else set().union(*spare)
        symbols = [name for name in self.symbols if name not in idle]
        return [*symbols, *(name for name in self.results if self._may_serve(name, used))]

    @cached_property
    def _reference(self) -> Statement:
        return read_stored(self._asked.reference, self.mechanism.vocabulary)

    def _needs(self, name: str) -> bool:
        return name in scalars_of(self._reference)

    def _may_serve(self, name: str, used: set[str]) -> bool:
        """Whether the sheet shows this result, and the answer depends on all its data."""
        result, plain = self.mechanism.results[name], self._plain
        data = {leaf for leaf in plain.leaves([result.formula]) if plain.symbols[leaf].nature != "variable"}
        return name in self._asked.definitions or (result.question is not None and data <= used)

    def _in_base(self, name: str) -> bool:
        try:
            check_base(Vector(name), self._asked, self._plain)
        except Flaw:
            return False
        return True

    def _admits(self, name: str, result: NamedResult) -> bool:
        asked = self._asked
        if name in asked.definitions:
            return True
        law = SPACE_LAW.fullmatch(name)
        if law and asked.unknown in self._with_rates(law["x"]):
            return False
        if result.question is None:
            return bool(law and space_law_name(law["x"], law["q"], 1) in self._first_laws)
        source = self._questions[result.question]
        if not asked.earlier_results or source.latex == asked.latex:
            return False
        if result.vector and (not KINDS[asked.kind].vectors or asked.base):
            return False
        return set(scalars_of(result.formula)) <= set(self.symbols) and not self._restates(result, source)

    @cached_property
    def _first_laws(self) -> list[str]:
        """The usable first derivatives, with which come the second ones: for loads, not for themselves."""
        if not (self._equational or (self._asked.dimension and self._asked.dimension[2] < -1)):
            return []
        results = self.mechanism.results.items()
        laws = ((name, result) for name, result in results if "/" in name and "^" not in name)
        return [name for name, result in laws if self._admits(name, result)]

    def _with_rates(self, position: str) -> list[str]:
        rate = self._plain.symbols[position].rate
        return [position, *(self._with_rates(rate) if rate else ())]

    def _restates(self, result: NamedResult, source: Question) -> bool:
        """Whether its name would answer the question by definition, as `r ω1` or `½ Jeq ω²` would."""
        asked, plain = self._asked, self._plain
        if self._equational:
            return source.unknown is not None or source.latex in plain.names.values()
        if asked.expanded and asked.carry and source.id in asked.carry.sources:
            return True  # The statement gives a formula in this name, to be worked out.
        value = abs(plain.rows(result.formula))
        rates = [
            abs(plain.columns[name])
            for name in self.symbols
            if plain.symbols[name].dimension[2] and not plain.symbols[name].dimension[1]
        ]
        factors: list[Array | int] = [*rates, *(rate**2 / 2 for rate in rates)]
        # Under other assumptions, that two results are equal is itself a result.
        factors += [1] * (source.situation == asked.situation)
        reference = self._reference
        parts = children(reference) if isinstance(reference, Compound) else [reference]
        wanted = [abs(self.mechanism.rows(part)) for part in parts]
        return any(
            part.shape == value.shape and resembles(part, form)
            for part in wanted
            for factor in factors
            for form in (value * factor, value / factor, factor / value)
        )
