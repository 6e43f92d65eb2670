"""Conditions, such as that of sticking or of tipping: right if they hold on just the same states."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from grader.judging.findings import RIGHT, Finding, Flaw, incomputable, wrong
from grader.judging.formulas import as_formula
from grader.judging.homogeneity import dimension_of
from grader.judging.reading.formulas import TypedAnswer
from grader.judging.reading.inequalities import read_condition
from grader.judging.restrictions import check_symbols
from grader.judging.sampling.agreement import resembles
from grader.judging.sampling.boundaries import Columns, beside_boundary, joined, values_on
from grader.judging.sampling.evaluation import Array
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.judging.symbolic import Claim, SymbolicQuestion
from manivelle_base.notation import Vocabulary
from manivelle_base.notation.tree import Inequalities, Node, Statement
from manivelle_base.notation.walking import children, margins_of

_UNCHECKABLE = Finding("invalid", "verdicts.no-boundary")


class Region:
    """Where some margins are all positive, known through states on both sides of its boundary."""

    def __init__(self, margins: Sequence[Node], mechanism: MechanismStates, subject: str | None) -> None:
        self.margins, self.mechanism, self.subject = margins, mechanism, subject
        self.beside = self.beside_boundaries(margins)
        self.states = joined([mechanism.columns, *self.beside])

    def beside_boundaries(self, margins: Sequence[Node]) -> list[Columns]:
        return list(
            filter(None, (beside_boundary(margin, self.mechanism, self.subject) for margin in margins))
        )

    def signs(self, margins: Sequence[Node], states: Columns) -> Array:
        """1 where all are positive, -1 where one is negative, and not a number where one has no value."""
        return np.sign(np.min([values_on(margin, states, self.mechanism) for margin in margins], axis=0))

    def compared(self, margins: Sequence[Node]) -> Finding:
        """Whether the boundary itself is included does not count."""
        if not self.beside:
            return _UNCHECKABLE
        # A further inequality may cut the region far from the states that were tried.
        further = self.beside_boundaries(margins) if len(margins) > len(self.margins) else []
        further = [table for table in further if self.is_plausible(table)]
        states = joined([self.states, *further])
        found, wanted = self.signs(margins, states), self.signs(self.margins, states)
        known = np.isfinite(found) & (abs(wanted) == 1)
        if not np.isfinite(found).any():
            return incomputable("not-real")
        near = slice(self.mechanism.count, None)
        if 2 * known[near].sum() < (abs(wanted[near]) == 1).sum():
            return wrong("partly-undefined")
        found, wanted = found[known], wanted[known]
        if (found == wanted).all():
            return RIGHT
        if (found == -wanted).all():
            return wrong("direction", "direction")
        if (found >= wanted).all() or (found <= wanted).all():
            return wrong("too-weak" if (found >= wanted).all() else "too-strong", "boundary")
        return wrong("boundary", "boundary")

    def is_plausible(self, table: Columns) -> bool:
        """Whether only the subject has left the range of the data: `a < L` may be true by design."""
        tried = self.states
        return all(
            name == self.subject
            or name in self.mechanism.dependent
            or np.nanmin(tried[name]) <= np.nanmedian(column) <= np.nanmax(tried[name])
            for name, column in table.items()
        )


class InequalityQuestion(SymbolicQuestion):
    @cached_property
    def region(self) -> Region:
        return Region(self.margins(self.reference), self.mechanism, self.question.unknown)

    def margins(self, statement: Statement) -> list[Node]:
        """Raises `Flaw` unless the statement compares scalars."""
        if not isinstance(statement, Inequalities):
            raise Flaw(wrong("inequality-expected", "shape"))
        for side in children(statement):
            as_formula(side, vector=False)
        return [self.mechanism.written_out(margin) for margin in margins_of(statement)]

    def read_with(self, text: str, vocabulary: Vocabulary) -> TypedAnswer:
        return read_condition(text, vocabulary)

    def examine(self, answer: TypedAnswer) -> Finding:
        margins = self.margins(answer.value)
        check_symbols(answer.value, self.question, self.mechanism)
        finding = self.region.compared(margins)
        if finding is not RIGHT:
            for margin in margins:
                dimension_of(margin, self.mechanism.symbols)
        elif any(self.region.compared(self.margins(step)) is not RIGHT for step in answer.steps):
            return Finding("invalid", "reading.false-line")
        return finding

    def claims(self, statement: Statement) -> list[Claim]:
        return list(zip(self.margins(statement), self.region.margins, strict=False))

    def _proves(self, answer: TypedAnswer) -> bool:
        """Only terms that changed sides are proved: the sign of a factor is known from the states alone."""
        claims, rows = self.claims(answer.value), self.mechanism.rows
        paired = len(self.margins(answer.value)) == len(self.region.margins)
        return paired and all(resembles(rows(a), rows(b)) for a, b in claims) and super()._proves(answer)

    def formula_passed_on(self, statement: Statement) -> None:
        return None

    def follows(self, statement: Statement, own: Statement) -> bool:
        region = Region(self.margins(own), self.mechanism, self.question.unknown)
        return region.compared(self.margins(statement)) is RIGHT
