"""Spaces, apostrophes and decimal marks as each language sets them."""

import re

from generator.document import Span
from manivelle_base.wording import Language, say

NO_BREAK = "\u00a0"
THIN = "\u202f"

_APOSTROPHE = re.compile(r"(?<=[^\W\d_])'(?=[^\W\d_])")
_FRENCH_SPACES = (
    (re.compile(r" +(?=[:»%])|(?<=«) +"), NO_BREAK),
    (re.compile(r" +(?=[;!?])"), THIN),
    (re.compile(r"(?<=[\w)»])(?=:(?: |$))|(?<=\S)(?=»)|(?<=«)(?=\S)"), NO_BREAK),
    (re.compile(r"(?<=[\w)»])(?=[;!?](?: |$))"), THIN),
)


class Verbatim(Span):
    """Text that prints exactly as typed, such as a student's name."""


def typeset(text: str, language: Language) -> str:
    text = _APOSTROPHE.sub("’", re.sub(r"[ \t\r\n]+", " ", text))
    if language == "fr":
        for place, space in _FRENCH_SPACES:
            text = place.sub(space, text)
    return text


def points_label(points: float, language: Language) -> str:
    number = f"{round(points, 2):g}"
    plural = points >= 2 if language == "fr" else points != 1
    written = number.replace(".", ",") if language == "fr" else number
    return say(language, "sheet.points" if plural else "sheet.point", number=written).replace(" ", NO_BREAK)
