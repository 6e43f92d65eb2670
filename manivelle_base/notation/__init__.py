"""Formulas as students type them: reading them into trees, and printing trees back."""

from manivelle_base.notation.latex import to_latex
from manivelle_base.notation.names import latex_name
from manivelle_base.notation.plain import to_plain, to_unicode
from manivelle_base.notation.statements import read, read_stored
from manivelle_base.notation.unreadable import Unreadable
from manivelle_base.notation.vocabulary import Vocabulary

__all__ = [
    "Unreadable",
    "Vocabulary",
    "latex_name",
    "read",
    "read_stored",
    "to_latex",
    "to_plain",
    "to_unicode",
]
