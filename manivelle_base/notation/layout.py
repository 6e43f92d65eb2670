"""What only lays an answer out: titles, bullets, the numbers and axes of equations, broken lines."""

import re

from manivelle_base.notation.prose import is_doubtful
from manivelle_base.notation.tidy import Tidy

_START, _END = r"(?:^|(?<=[;\n{])) ?", r" ?(?=$|[;\n])"
_ON = r"(?i:sur|selon|suivant|on|along)"
_AXIS = r"(?:[xyzijk]_?\d{1,2})"
_CAPTIONS = (
    rf"{_START}(?:\(\d\)|[\da-f]\)|·) ?:? (?=[^=\n]*=)",  # (1)  1)  a)  •
    rf"{_START}/? ?(?:\(\w{{1,9}}\)|[\w' ]{{1,40}}(?:/ ?{_AXIS} ?)?):(?=[^=;\n]*=)",  # sur x0 :
    rf"{_START}(?:{_ON} +{_AXIS} ?,|/? ?{_AXIS} ?→)(?=[^=;\n]*=)",  # selon x0,   x0 ->
    rf"(?<=[^-+*/^√·×=\s])(?<!sqrt)(?<!racine) \(\d\){_END}",  # a final (1)
    rf" (?:\({_ON} +[xyzijk]_?\d{{0,2}} ?\)|{_ON} +{_AXIS}){_END}",  # a final (sur x0)
)
_CAPTION = re.compile("|".join(_CAPTIONS))
# Elsewhere `2. R` is a product.
_NUMBERED_LINES = re.compile(rf"(?s){_START}1\. .*=.*[;\n] ?2\. ")
_LINE_NUMBER = re.compile(rf"{_START}\d\. ")
_ALIGNED_EQUALS = re.compile(r"& ?=(?: ?&)?|==|:=")
_BRACE_OF_A_LINE = re.compile(r"(?<=\n) ?\{")
_TITLE = re.compile(r"^ ?[A-Za-z' ]{4,40}: (?!\{)")
_MARK_OF_TEXT = re.compile(r"^'(?!')")
"""What keeps a spreadsheet from taking a cell for a formula."""
_QUESTION_NUMBER = re.compile(r"^ ?(?:(?:Q|[Qq]uestion )\d+(?:\.\d+)? ?[:.)-]|\d+(?:\.\d+)?\)) ")
_CONTINUED = re.compile(r"(?<=[-+*/=·×∧]) ?\n|\n(?= ?[=*/·×∧])")
_ANGLE_OF_TWO_NUMBERS = re.compile(r"(?i)(?<=tan2\()(?:[^(),;]|\([^()]*\))*\d,\d(?:[^(),;]|\([^()]*\))*\)")


def _unless_doubtful(caption: re.Match[str]) -> str:
    return caption[0] if is_doubtful(caption[0]) else ""


def drop_layout(tidy: Tidy) -> None:
    if tidy.text.startswith("'"):
        tidy.replace(_MARK_OF_TEXT, "")
    if _QUESTION_NUMBER.match(tidy.text):
        tidy.replace(_QUESTION_NUMBER, "")
    if "=" in tidy.text:
        tidy.replace(_ALIGNED_EQUALS, "=")
        if _NUMBERED_LINES.match(tidy.text):
            tidy.replace(_LINE_NUMBER, "")
        for _ in ("a bullet", "the caption after it"):
            tidy.replace(_CAPTION, _unless_doubtful)
        if "}" not in tidy.text:
            tidy.replace(_BRACE_OF_A_LINE, "")
    if ":" in tidy.text:
        tidy.replace(_TITLE, _unless_doubtful)
    if "\n" in tidy.text:
        tidy.replace(_CONTINUED, " ")
    if "2(" in tidy.text:
        # The comma of atan2(1,2) is no decimal mark.
        tidy.replace(_ANGLE_OF_TWO_NUMBERS, lambda match: match[0].replace(",", ";"))
