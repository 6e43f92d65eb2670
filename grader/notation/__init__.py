"""Formulas as students type them: reading them into trees, and printing trees back."""

from grader.notation.latex import to_latex
from grader.notation.names import latex_name
from grader.notation.plain import to_plain, to_unicode
from grader.notation.statements import read
from grader.notation.unreadable import Unreadable
from grader.notation.vocabulary import Vocabulary

__all__ = ["Unreadable", "Vocabulary", "latex_name", "read", "to_latex", "to_plain", "to_unicode"]
