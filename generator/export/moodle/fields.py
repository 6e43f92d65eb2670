"""The syntax of the fields embedded in a Cloze question."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from markupsafe import Markup

# Weights are whole numbers: points are scaled, and rounded at the finest to hundredths.
FINEST_WEIGHT = 100

# Moodle decodes a field's entities once, then drops the backslash of `\}` and `\#`: it must not see those.
_BEFORE_UNESCAPING = {r"\}": "&#92;}", r"\#": "&#92;#"}
_IN_FIELD = str.maketrans({"&": "&amp;", **{sign: f"&#{ord(sign)};" for sign in "{}~#\\"}})


@dataclass(frozen=True)
class Alternative:
    """One answer that a field knows. Feedback is HTML, as is the answer of a radio button."""

    answer: str
    score: float = 0
    feedback: str = ""


def field(weight: int, kind: str, alternatives: Sequence[Alternative]) -> Markup:
    """`kind` is Moodle's: NM for a number, SAC for text, MC for a drop-down, MCV for radio buttons."""
    return Markup(f"{{{weight}:{kind}:{'~'.join(map(_alternative, alternatives))}}}")


def whole_weights(points: Sequence[float]) -> list[int]:
    """The smallest multiples of the points that are all whole."""
    shares = [Fraction(value).limit_denominator(FINEST_WEIGHT) for value in points]
    scale = min(math.lcm(*(share.denominator for share in shares)), FINEST_WEIGHT)
    return [max(round(value * scale), 1) if value else 0 for value in points]


def _alternative(alternative: Alternative) -> str:
    mark = "=" if alternative.score == 1 else f"%{round(100 * alternative.score)}%"
    feedback = f"#{_escaped(alternative.feedback)}" if alternative.feedback else ""
    return mark + _escaped(alternative.answer) + feedback


def _escaped(text: str) -> str:
    text = str(text)
    for sequence, entity in _BEFORE_UNESCAPING.items():
        text = text.replace(sequence, entity)
    return text.translate(_IN_FIELD)
