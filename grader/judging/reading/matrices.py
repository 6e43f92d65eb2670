"""The point and the base that the label of a matrix, or the words before it, give to it."""

import re
from dataclasses import replace

from manivelle_base.notation import Unreadable, Vocabulary
from manivelle_base.notation.tidy import Tidy
from manivelle_base.notation.tree import Matrix

_LABEL = re.compile(r"(?m)(?:^|(?<=[;:,] )|(?<=donc )|(?<=so ))[ \[(]*[IJ](?![a-z])([^=\n]{0,40})=")
_POINT_IN_WORDS = re.compile(r"\b(?i:point|en|at) ([A-Z][\w']*)")
_BASE = re.compile(r"(?:\b(?i:base|basis) |(?<![A-Za-z])[bBR]_?|[)\]]_[({]?|\( ?x_?)(\d+)\b")


def placed(matrix: Matrix, text: str, vocabulary: Vocabulary) -> Matrix:
    """With what `I(G,2)_B1 =` or `Au point G :` says of it. Raises `Unreadable` if they disagree."""
    tidy = Tidy(text).text
    label = "".join(_LABEL.findall(tidy)[-1:])
    before = re.split(r"[=\[]|diag", tidy)[0]
    named = [name for name in re.findall(r"[A-Z]_?\d*", _BASE.sub("", label)) if vocabulary.point(name)]
    points = {matrix.point, *map(vocabulary.point, [*named[:1], *_POINT_IN_WORDS.findall(before)])} - {None}
    bases = {matrix.base, *_BASE.findall(f"{before} {label}")} & vocabulary.bases.keys()
    if len(points) > 1 or len(bases) > 1:
        raise Unreadable("matrix-place")
    return replace(matrix, point=next(iter(points), None), base=next(iter(bases), None))
