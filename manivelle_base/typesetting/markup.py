"""Formulas, and text that holds some, for a page that has no layout of its own for maths."""

import re
from functools import lru_cache

from markupsafe import Markup

from manivelle_base.errors import InputError
from manivelle_base.typesetting.mathml import to_mathml
from manivelle_base.typesetting.parser import read_maths

_FORMULA = re.compile(r"(?<!\\)\$(.+?)(?<!\\)\$", re.DOTALL)


@lru_cache(maxsize=4096)
def mathml(latex: str) -> Markup:
    try:
        return Markup(to_mathml(read_maths(latex)))
    except InputError:
        return Markup("<code>{}</code>").format(latex)


@lru_cache(maxsize=1024)
def with_mathml(text: str) -> Markup:
    """Text with formulas between dollars."""
    parts = enumerate(_FORMULA.split(text))
    return Markup().join(
        mathml(part) if position % 2 else part.replace("\\$", "$") for position, part in parts
    )
