"""LaTeX formulas as MathML, in which text stays text."""

import html
import re
from functools import lru_cache
from itertools import pairwise
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element
from markupsafe import Markup, escape

_FORMULA = re.compile(r"(?<!\\)\$(.+?)(?<!\\)\$", re.DOTALL)
_LAYOUT_ATTRIBUTE = re.compile(
    r"accent(under)?|column(align|spacing)|displaystyle|fence|form|linethickness|[lr]space|mathvariant"
    r"|(max|min)size|rowspacing|scriptlevel|separator|stretchy|width"
)
_FUNCTION = re.compile(r"(arc)?(sin|cos|tan|cot|sec|csc)h?|ln|log|exp|min|max")
_THIN_SPACE = '<mspace width="0.167em"></mspace>'


@lru_cache(maxsize=4096)
def mathml(latex: str) -> Markup:
    try:
        return Markup(_serialised(convert_to_element(_with_upright_text(latex))))
    except Exception:  # The converter has no common base for its errors; the source is still readable.
        return Markup("<code>{}</code>").format(latex)


@lru_cache(maxsize=1024)
def with_mathml(text: str) -> Markup:
    """Text with formulas between dollars."""
    parts = enumerate(_FORMULA.split(text))
    return Markup().join(
        mathml(part) if position % 2 else part.replace("\\$", "$") for position, part in parts
    )


def _with_upright_text(latex: str) -> str:
    """The converter slants `\\mathrm{m}` and `\\operatorname{atan2}`, and spaces a decimal comma out."""
    latex = re.sub(r"\\(?:mathrm|operatorname)\{([A-Za-z][A-Za-z0-9]*)\}", r"\\text{\1}", latex)
    return re.sub(r"(?<![\d^_])(\d+)\{,\}(\d+)", r"\\text{\1,\2}", latex)


def _serialised(element: Element) -> str:
    """The converter's own output lets `\\text{<b>}` and `\\href` through as markup."""
    text = html.unescape(element.text or "")
    if element.tag == "mo" and text == "/":
        element.attrib.update(lspace="0", rspace="0")
    attributes = "".join(
        f' {name}="{escape(value)}"' for name, value in element.items() if _LAYOUT_ATTRIBUTE.fullmatch(name)
    )
    children = [_serialised(child) for child in element]
    if element.tag in ("mrow", "mtd", "msqrt"):
        for position, (left, right) in enumerate(pairwise(element)):
            if _needs_space(left, right):
                children[position] += _THIN_SPACE
    content = html.escape(text, quote=False) + "".join(children)
    return f"<{element.tag}{attributes}>{content}</{element.tag}>"


def _needs_space(left: Element, right: Element) -> bool:
    """Browsers run `R cos θ` together."""
    if {left.tag, right.tag} & {"mo", "mspace"}:
        return False
    return _is_function(right) or (_is_function(left) and right.tag != "mrow")


def _is_function(element: Element) -> bool:
    name = element[0] if element.tag in ("msup", "msub") else element
    return name.tag == "mi" and _FUNCTION.fullmatch(name.text or "") is not None
