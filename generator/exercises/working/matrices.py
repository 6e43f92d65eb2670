"""Inertia matrices as a statement and a solution write them."""

from sympy import ImmutableMatrix

from generator.exercises.description.labels import point_label
from generator.exercises.working.printing import Printer


def matrix_label(point: str, solid: str) -> str:
    """I(A, 2), the matrix of solid 2 at A."""
    return rf"I({point_label(point)}, {solid})"


def matrix_latex(matrix: ImmutableMatrix, printer: Printer) -> str:
    """By rows, in brackets."""
    rows = (" & ".join(map(printer.latex, row)) for row in matrix.tolist())
    return r"\begin{pmatrix} " + r" \\ ".join(rows) + r" \end{pmatrix}"
