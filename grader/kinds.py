"""What the rest of the program needs to know of each kind of answer. Its marking is in `judging`."""

from typing import NamedTuple

from grader.key import AnswerKind, Dimension, TorsorNature


class KeypadSign(NamedTuple):
    """A button of the keypad. The caret, or the selected text, ends up between `before` and `after`."""

    latex: str
    before: str
    after: str = ""


class KindTraits(NamedTuple):
    box_height: int
    """Millimetres left for an answer by hand."""
    formula: bool = True
    """It is written with the mechanism's symbols."""
    vectors: bool = False
    """It is written with base vectors."""
    labelled: bool = True
    """It is the value of something. If not, it takes no `label =`, and may hold the unknown."""
    signs: tuple[KeypadSign, ...] = ()
    """The keys that it adds to the keypad."""
    guide: str | None = None
    """The sentence of moodle.yaml that says how to type it as free text."""


_EQUALS = KeypadSign("=", " = ")
_BRACES = KeypadSign(r"\{\square;\square\}_{\square}", "{", " ; }_")
_ROWS = KeypadSign(r"[[\square]]", "[[", ", , ], [, , ], [, , ]]")
_COMPARISONS = (
    KeypadSign("<", " < "),
    KeypadSign(r"\leq", " ≤ "),
    KeypadSign(">", " > "),
    KeypadSign(r"\geq", " ≥ "),
)
_POWER_OF_TEN = (KeypadSign("-", "-"), KeypadSign(r"\times 10^{\square}", "*10^"))

KINDS: dict[AnswerKind, KindTraits] = {
    "expression": KindTraits(18),
    "vector": KindTraits(18, vectors=True),
    "twist": KindTraits(26, vectors=True, signs=(_BRACES,), guide="text_twist"),
    "torsor": KindTraits(26, vectors=True, signs=(_BRACES,), guide="text_torsor"),
    "torsor-form": KindTraits(26, formula=False, signs=(_BRACES,), guide="text_torsor"),
    "matrix": KindTraits(34, signs=(_ROWS,), guide="text_matrix"),
    "matrix-form": KindTraits(26, formula=False, signs=(_ROWS,), guide="text_matrix"),
    "equation": KindTraits(18, labelled=False, signs=(_EQUALS,)),
    "system": KindTraits(26, labelled=False, signs=(_EQUALS, KeypadSign(";", " ; ")), guide="text_system"),
    "inequality": KindTraits(18, labelled=False, signs=_COMPARISONS, guide="text_inequality"),
    "strategy": KindTraits(18, formula=False, labelled=False, guide="text_strategy"),
    "number": KindTraits(12, formula=False, signs=_POWER_OF_TEN, guide="text_number"),
    "choice": KindTraits(0, formula=False),
}

RESULTANTS: dict[TorsorNature | None, Dimension] = {
    None: (0, 0, -1),
    "action": (1, 1, -2),
    "kinetic": (1, 1, -1),
    "dynamic": (1, 1, -2),
}
"""The dimension of a torsor's resultant; None is for a twist."""
