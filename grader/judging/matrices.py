"""Inertia matrices, compared entry by entry at the point and in the base that the question names."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from grader.judging.carried import same_values
from grader.judging.diagnosis import Target
from grader.judging.findings import RIGHT, Finding, Flaw, wrong
from grader.judging.formulas import as_formula, judge_value
from grader.judging.reading.formulas import TypedAnswer, read_value
from grader.judging.reading.matrices import placed
from grader.judging.restrictions import check_symbols
from grader.judging.sampling.agreement import agreement, resembles
from grader.judging.sampling.evaluation import Array
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.judging.symbolic import Claim, SymbolicQuestion
from grader.key import Question
from manivelle_base.notation import Vocabulary
from manivelle_base.notation.matrices import bracket_rows
from manivelle_base.notation.tree import Matrix, Negation, Node, Statement, Vector

_DIAGONAL = (0, 4, 8)
_MIRRORED = ((1, 3), (2, 6), (5, 7))


def as_matrix(statement: Statement) -> Matrix:
    """Raises `Flaw` unless it is a matrix of scalars."""
    if not isinstance(statement, Matrix):
        raise Flaw(wrong("matrix-expected", "shape"))
    for entry in statement.entries:
        as_formula(entry, vector=False)
    return statement


def check_point(matrix: Matrix, question: Question, mechanism: MechanismStates) -> None:
    """Raises `Flaw` if the matrix is said to be at another place than the one asked for."""
    if matrix.point and question.point and matrix.point != question.point:
        here, there = (mechanism.estimate(mechanism.points[name]) for name in (matrix.point, question.point))
        if agreement(here, there, mechanism) != "equal":
            raise Flaw(wrong("matrix-point", "wrong-point", point=matrix.point, demanded=question.point))


def in_base(entries: Array, source: str, target: str, mechanism: MechanismStates) -> Array:
    """P I Pᵀ, for nine rows of entries with a column for each state."""
    old, new = (
        np.array([mechanism.rows(Vector(name)) for name in mechanism.bases[base]])
        for base in (source, target)
    )
    change = np.einsum("iks,jks->ijs", new, old)
    return np.einsum("ijs,jks,lks->ils", change, entries.reshape(3, 3, -1), change).reshape(9, -1)


class MatrixQuestion(SymbolicQuestion):
    @cached_property
    def vocabulary(self) -> Vocabulary:
        return self.mechanism.vocabulary.implying(None, None, "matrix")

    @cached_property
    def targets(self) -> list[Target]:
        entries = as_matrix(self.reference).entries
        return [Target(self.mechanism.written_out(entry), self.mechanism) for entry in entries]

    def read_with(self, text: str, vocabulary: Vocabulary) -> TypedAnswer:
        answer = read_value(text, vocabulary, self.asked, bracket_rows)
        if isinstance(answer.value, Matrix):
            return replace(answer, value=placed(answer.value, text, vocabulary))
        return answer

    def examine(self, answer: TypedAnswer) -> Finding:
        matrix = as_matrix(answer.value)
        check_symbols(matrix, self.question, self.mechanism)
        check_point(matrix, self.question, self.mechanism)
        self.check_base(matrix)
        entries = [self.mechanism.written_out(entry) for entry in matrix.entries]
        findings = [judge_value(*pair, self.credits) for pair in zip(entries, self.targets, strict=True)]
        faults = {place: finding for place, finding in enumerate(findings) if finding.status != "correct"}
        if not faults:
            return RIGHT
        worst = min(faults.values(), key=lambda finding: (finding.status != "invalid", finding.score))
        if worst.status != "incorrect":
            return worst
        if not faults.keys() & _DIAGONAL and all(
            judge_value(Negation(entries[place]), self.targets[place], self.credits) is RIGHT
            for place in faults
        ):
            return wrong("matrix-products", "sign")
        rows = [self.mechanism.rows(entry) for entry in entries]
        if any((a in faults) != (b in faults) and not resembles(rows[a], rows[b]) for a, b in _MIRRORED):
            return wrong("matrix-symmetry")
        places = ", ".join(f"({place // 3 + 1}, {place % 3 + 1})" for place in faults)
        shared = worst.diagnosis and all(fault.sentence == worst.sentence for fault in faults.values())
        finding = wrong("matrix-entries", worst.diagnosis if shared else None, places=places)
        return replace(finding, detail=worst if shared else None)

    def check_base(self, matrix: Matrix) -> None:
        """Another base will do if the matrix is the same in it, as that of a solid of revolution is."""
        asked = self.question.base
        if matrix.base and asked and matrix.base != asked:
            own = np.vstack([target.estimate.rows for target in self.targets])
            if not resembles(in_base(own, asked, matrix.base, self.mechanism), own):
                raise Flaw(wrong("matrix-base", "wrong-base", vectors=", ".join(self.mechanism.bases[asked])))

    def claims(self, statement: Statement) -> list[Claim]:
        return list(zip(as_matrix(statement).entries, (target.tree for target in self.targets), strict=True))

    def formula_passed_on(self, statement: Statement) -> None:
        return None

    def entry_passed_on(self, answer: TypedAnswer | None, row: int, column: int) -> Node:
        """Counted from 1. Raises `Flaw` if the answer is no matrix."""
        matrix = as_matrix(answer.value if answer else self.reference)
        return self.mechanism.written_out(matrix.entries[3 * (row - 1) + column - 1])

    def follows(self, statement: Statement, own: Statement) -> bool:
        check_point(matrix := as_matrix(statement), self.question, self.mechanism)
        self.check_base(matrix)
        return same_values(matrix.entries, as_matrix(own).entries, self.question, self.mechanism)
