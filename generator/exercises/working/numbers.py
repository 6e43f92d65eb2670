"""Numbers as sides of a solution's lines: each is worth what its printed digits say."""

import re

import numpy as np

from generator.exercises.description.numbers import quantity_latex
from generator.exercises.working.terms import Term
from manivelle_base.units import Unit
from manivelle_base.wording import Language

FULL_FIGURES = 6
"""Of a number that is printed as it is."""


def rounding(figures: int, number: float = 1) -> float:
    """Half the last of so many significant figures, as a share of `number`; by default, the worst case."""
    mantissa = float(f"{abs(number):e}".partition("e")[0]) or 1
    return 0.5 * 10.0 ** (1 - figures) / mantissa


def constant(notation: str, value: float) -> Term:
    """A number in SI units, under this notation."""
    return Term(notation, lambda probe: np.array([value]))


def quantity(
    value: float, unit: Unit, language: Language, figures: int = FULL_FIGURES, *, padded: bool = False
) -> Term:
    """`value`, in SI units, shown in `unit`. Its measure reads the printed number back."""
    notation = quantity_latex(value, unit, language, figures, padded=padded)
    return Term(notation, lambda probe: np.array([_leading_number(notation) * unit.factor]))


def _leading_number(latex: str) -> float:
    digits = latex.replace("{,}", ".").replace(r"\,", "").replace(r" \times 10^{", "e")
    return float(re.split(r"[^-\d.e]", digits)[0])
