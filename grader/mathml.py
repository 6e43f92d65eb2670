"""LaTeX formulas as MathML, in which text stays text."""

import html
import re
from functools import lru_cache
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element
from markupsafe import Markup, escape

_FORMULA = re.compile(r"(?<!\\)\$(.+?)(?<!\\)\$", re.DOTALL)
_LAYOUT_ATTRIBUTE = re.compile(
    r"accent(under)?|column(align|spacing)|displaystyle|fence|form|linethickness|[lr]space|mathvariant"
    r"|(max|min)size|rowspacing|scriptlevel|separator|stretchy|width"
)


@lru_cache(maxsize=4096)
def mathml(latex: str) -> Markup:
    try:
        return Markup(_serialised(convert_to_element(latex)))
    except Exception:  # The converter has no common base for its errors; the source is still readable.
        return Markup("<code>{}</code>").format(latex)


@lru_cache(maxsize=1024)
def with_mathml(text: str) -> Markup:
    """Text with formulas between dollars."""
    parts = enumerate(_FORMULA.split(text))
    return Markup().join(
        mathml(part) if position % 2 else part.replace("\\$", "$") for position, part in parts
    )


def _serialised(element: Element) -> str:
    """The converter's own output lets `\\text{<b>}` and `\\href` through as markup."""
    attributes = "".join(
        f' {name}="{escape(value)}"' for name, value in element.items() if _LAYOUT_ATTRIBUTE.fullmatch(name)
    )
    content = html.escape(html.unescape(element.text or ""), quote=False) + "".join(map(_serialised, element))
    return f"<{element.tag}{attributes}>{content}</{element.tag}>"
