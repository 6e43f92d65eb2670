"""The ways to write a torsor that a twist has not: named components, and the dashes of a plane problem."""

import re

from grader.judging.reading.components import name_elements
from manivelle_base.notation import Vocabulary
from manivelle_base.notation.spans import TextSpan
from manivelle_base.notation.tidy import Tidy

_LETTERS = "XYZLMN"
_NAME = rf"([{_LETTERS}])_?(?:\d[\d_]*|[A-Z]\d*|[({{]\w+ ?→ ?\w+[)}}])? ?="
_COMPONENT = re.compile(rf"{_NAME}([^=]+)")
_BETWEEN = rf"(?:[;\n,&|]| et | and )(?= ?{_NAME})"
_DASH = re.compile(r"(?:(?<=[{,;|&\n])|(?<=[{,;|&\n] ))-(?= ?[,;|&}\n])")
_LABEL = re.compile(r"(?:\{[^=;]*\}|\b[TCDF]) ?_ ?[({]? ?([A-Z][\w']*)[^=;{}]{0,12}\}? ?= ?\{")
_BRACED = re.compile(r"(?s)((?:[^=]*=)? ?)\{(.*=.*)\}([^{}=]*(?:\{[^{}=]*\})?)")
_ALL = re.compile(r"(?s).+")


def point_in_label(text: str, vocabulary: Vocabulary) -> str | None:
    """From `{T(1→2)}_A = {...}`."""
    labels = _LABEL.findall(Tidy(text).text)
    return vocabulary.point(labels[-1]) if labels else None


def gather_components(tidy: Tidy) -> None:
    """Rewrites `X12 = a ; Y12 = b ; N12 = c` in columns, where a component that is left out is zero."""
    name_elements(tidy, "R", "M")
    if _DASH.search(tidy.text):
        tidy.replace(_DASH, "0")
    text = tidy.text.strip(" .;\n")
    braced = _BRACED.fullmatch(text)
    label, body, suffix = braced.groups() if braced else ("", text, "")
    found = [_COMPONENT.fullmatch(str(part)) for part in TextSpan(body, 0, len(body)).cut(_BETWEEN)]
    values = {match[1]: match[2].strip(" ,;") for match in found if match}
    if len(values) == len(found) > 1:
        cells = " ; ".join(values.get(letter, "0") for letter in _LETTERS)
        tidy.replace(_ALL, lambda _: f"{label}{{{cells}}}{suffix}")
