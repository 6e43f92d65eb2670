"""Numbers with their units, in LaTeX."""

from math import floor, log10

from manivelle_base.units import Unit
from manivelle_base.wording import Language

USUAL_FIGURES = 3
"""Of a result, unless its question demands another number."""


def number_latex(value: float, language: Language, figures: int = 6, *, padded: bool = False) -> str:
    """`padded` keeps the trailing zeros, which a result needs to show its precision."""
    if value == 0:
        return "0"
    value = float(f"{value:.{figures}g}")
    exponent = floor(log10(abs(value)))
    scientific = exponent < -3 or exponent > 5 or (padded and exponent > figures)
    digits = (
        f"{value / 10**exponent:.{figures - 1}f}"
        if scientific
        else f"{value:,.{max(0, figures - 1 - exponent)}f}"
    )
    if "." in digits and not padded:
        digits = digits.rstrip("0").rstrip(".")
    digits = digits.replace(",", r"\," if exponent > 3 else "").replace(
        ".", "{,}" if language == "fr" else "."
    )
    return rf"{digits} \times 10^{{{exponent}}}" if scientific else digits


def quantity_latex(
    value: float, unit: Unit, language: Language, figures: int = 6, *, padded: bool = False
) -> str:
    """`value` is in SI units, and is shown in `unit`."""
    number = number_latex(value / unit.factor, language, figures, padded=padded)
    if not unit.latex or r"\circ" in unit.latex[:12]:
        return number + unit.latex
    return rf"{number}\ {unit_latex(unit, language)}"


def unit_latex(unit: Unit, language: Language) -> str:
    if language == "fr":
        return unit.latex
    return unit.latex.replace(r"\mathrm{tr}/\mathrm{min}", r"\mathrm{rpm}").replace(
        r"\mathrm{tr}", r"\mathrm{rev}"
    )
