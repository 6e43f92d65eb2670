"""LaTeX maths, read once and written for Typst, browsers and pdflatex."""

from generator.export.maths.breaking import right_hand_side, split, width_of
from generator.export.maths.folding import split_for_paper
from generator.export.maths.latex import latex_text, to_latex
from generator.export.maths.typst import to_typst, typst_string
from manivelle_base.typesetting.mathml import to_mathml
from manivelle_base.typesetting.parser import read_maths

__all__ = [
    "latex_text",
    "read_maths",
    "right_hand_side",
    "split",
    "split_for_paper",
    "to_latex",
    "to_mathml",
    "to_typst",
    "typst_string",
    "width_of",
]
