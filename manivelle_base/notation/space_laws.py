"""The derivative of one position with respect to another, read as one symbol wherever it is declared."""

import re
from collections.abc import Iterable

from manivelle_base.notation.names import SPACE_LAW

_D = r"(?:d|∂|partial) ?"
_SQUARED = r" ?(?:\^2|\^\(2\)|\^\{2\}|2) ?"


def space_law_pattern(name: str, spellings: Iterable[tuple[str, str]]) -> re.Pattern[str]:
    """The ways to type a space law, from the pairs of a spelling and the name that it stands for."""
    law = SPACE_LAW.fullmatch(name)
    assert law
    known = sorted(spellings, key=lambda pair: -len(pair[0]))
    x, q = (
        "(?:" + "|".join("_?".join(map(re.escape, text)) for text, meant in known if meant == position) + ")"
        for position in (law["x"], law["q"])
    )
    order = _SQUARED if law["second"] else ""
    x = rf"{x}(?: ?\( ?{q} ?\))?"
    x, q = (rf"(?:{part}|[({{] ?{part} ?[)}}])" for part in (x, q))
    top, bottom = rf"{_D}{order}{x}", rf"{_D}{q}{order}"
    forms = (
        rf"⁄ ?\{{ ?{top} ?\}} ?\{{ ?{bottom} ?\}}",
        rf"\({top} ?\) ?/ ?\({bottom} ?\)",
        rf"{top} ?/ ?{bottom}(?![\d_'])",
        rf"{_D}{order}/ ?{bottom} ?{x}(?![\d_'])",
    )
    return re.compile("|".join(forms))
