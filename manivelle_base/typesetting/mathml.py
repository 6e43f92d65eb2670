"""A formula in MathML Core, which browsers draw with no script."""

import unicodedata
from functools import cache
from html import escape

from manivelle_base.typesetting import symbols
from manivelle_base.typesetting.tree import (
    NOTHING,
    Atom,
    Decorated,
    Fenced,
    Fraction,
    Grid,
    Group,
    Node,
    Radical,
    Row,
    Scripts,
    Space,
    Stacked,
    Words,
    is_sign,
    role_of,
)

_ALPHABETS = {
    "mathbf": "BOLD",
    "boldsymbol": "BOLD ITALIC",
    "mathcal": "SCRIPT",
    "mathbb": "DOUBLE-STRUCK",
    "mathsf": "SANS-SERIF",
    "mathtt": "MONOSPACE",
    "mathfrak": "FRAKTUR",
}
_ATTRIBUTES = {
    "boxed": 'style="border:1px solid;padding:.2em"',
    "cancel": 'style="background:linear-gradient(to top left,#0000 47%,currentColor 50%,#0000 53%)"',
    "phantom": 'style="visibility:hidden"',
    "displaystyle": 'displaystyle="true" scriptlevel="0"',
    "textstyle": 'displaystyle="false"',
    "scriptstyle": 'displaystyle="false" scriptlevel="1"',
}
_FRACTIONS = {"frac": "", "dfrac": ' displaystyle="true"', "tfrac": ' displaystyle="false"'}
_TEXT_STYLES = {"plain": "", "strong": ' style="font-weight:bold"', "emphasis": ' style="font-style:italic"'}
_ALIGNMENTS = {"l": "left", "c": "center", "r": "right"}
_SMALL_ARROW = (
    '<mo stretchy="false" lspace="0" rspace="0" style="font-size:62%;padding:0 0 .1em .15em">→</mo>'
)
_THIN = '<mspace width="0.167em"></mspace>'


def to_mathml(row: Row, display: bool = False) -> str:
    """An inline `<math>` element; `display` gives fractions their full size."""
    style = ' displaystyle="true"' if display else ""
    return f"<math{style}>{_row(row, '')}</math>"


def _row(row: Row, font: str) -> str:
    parts = []
    for index, node in enumerate(row):
        if index and _thin_space_between(row[index - 1], node):
            parts.append(_THIN)
        if isinstance(node, Atom) and node.role == "operator" and is_sign(row, index):
            parts.append(f'<mo lspace="0" rspace="0">{node.text}</mo>')
        else:
            parts.append(_node(node, font))
    return parts[0] if len(parts) == 1 else f"<mrow>{''.join(parts)}</mrow>"


def _thin_space_between(left: Node, right: Node) -> bool:
    """TeX's spacing around the name of a function, which browsers leave to the author."""
    operands = ("letter", "number", "ordinary", "function")
    if role_of(left) == "function":
        return role_of(right) in operands and not isinstance(right, Fenced)
    return role_of(right) == "function" and role_of(left) in (*operands, "close")


def _node(node: Node, font: str) -> str:
    match node:
        case Atom():
            return _atom(node, font)
        case Words(text, style):
            return f"<mtext{_TEXT_STYLES[style]}>{escape(text).replace(' ', '&#160;')}</mtext>"
        case Space(em):
            size = f'width="{em}em"' if em > 0 else f'style="margin-left:{em}em"'
            return f"<mspace {size}></mspace>"
        case Group((Atom(text, "operator" | "relation" | "punctuation"),)):
            return f'<mo lspace="0" rspace="0" stretchy="false">{escape(text)}</mo>'
        case Group(items):
            return _row(items, font)
        case Scripts():
            return _scripts(node, font)
        case Fraction(above, below, command):
            terms = _row(above, font) + _row(below, font)
            if command == "binom":
                return f'<mrow><mo>(</mo><mfrac linethickness="0">{terms}</mfrac><mo>)</mo></mrow>'
            return f"<mfrac{_FRACTIONS[command]}>{terms}</mfrac>"
        case Radical(body, index):
            inside = _row(body, font)
            return f"<mroot>{inside}{_row(index, font)}</mroot>" if index else f"<msqrt>{inside}</msqrt>"
        case Decorated():
            return _decorated(node, font)
        case Stacked(base, label, under):
            tag = "munder" if under else "mover"
            return f"<{tag}>{_row(base, font)}{_row(label, font)}</{tag}>"
        case Fenced(left, body, right):
            inside = _row(body, font)
            grows = any(tag in inside for tag in ("<mfrac", "<mtable", "<msqrt", "<mroot", "<munder"))
            return f"<mrow>{_fence(left, 'prefix', grows)}{inside}{_fence(right, 'postfix', grows)}</mrow>"
        case Grid():
            return _grid(node, font)


def _atom(atom: Atom, font: str) -> str:
    text = escape(atom.text)
    if font in _ALPHABETS and atom.role != "function":
        text = escape("".join(styled_letter(letter, font) for letter in atom.text))
    match atom.role:
        case "number":
            return f"<mn>{text}</mn>"
        case "letter" if font != "mathrm":
            return f"<mi>{text}</mi>"
        case "letter" | "function" | "ordinary":
            return f'<mi mathvariant="normal">{text}</mi>'
        case "open" | "close":
            return f'<mo stretchy="false" lspace="0" rspace="0">{text}</mo>'
        case "operator":
            return f'<mo form="infix" lspace="0.222em" rspace="0.222em">{text}</mo>'
        case "relation":
            return f'<mo form="infix" stretchy="false">{text}</mo>'
    return f"<mo>{text}</mo>"


@cache
def styled_letter(letter: str, font: str) -> str:
    """Browsers know no maths font but through Unicode's own alphabets."""
    name = unicodedata.name(letter, "").removeprefix("LATIN ").removeprefix("GREEK ").replace("LETTER ", "")
    alphabet = _ALPHABETS[font]
    for full_name in (f"MATHEMATICAL {alphabet} {name}", f"{alphabet} {name}"):
        try:
            return unicodedata.lookup(full_name)
        except KeyError:
            continue
    return letter


def _fence(atom: Atom | None, form: str, grows: bool) -> str:
    if atom is None:
        return ""
    stretch = f'stretchy="{str(grows).lower()}" symmetric="true"'
    return f'<mo form="{form}" {stretch} lspace="0" rspace="0">{atom.text}</mo>'


def _scripts(node: Scripts, font: str) -> str:
    base = node.base
    stacked = (isinstance(base, Atom) and base.text in symbols.WITH_LIMITS and base.role == "large") or (
        isinstance(base, Decorated) and base.command in symbols.BRACES
    )
    written = _node(base, font)
    if node.primes:
        # The font's prime is raised already.
        written = f'<mrow>{written}<mi mathvariant="normal">{"′" * node.primes}</mi></mrow>'
    tags = ("munder", "mover", "munderover") if stacked else ("msub", "msup", "msubsup")
    scripts = [_row(script, font) for script in (node.below, node.above) if script]
    if not scripts:
        return written
    tag = tags[2] if len(scripts) == 2 else tags[bool(node.above)]
    return f"<{tag}>{written}{''.join(scripts)}</{tag}>"


def _decorated(node: Decorated, font: str) -> str:
    if node.command in symbols.FONTS:
        return _row(node.body, node.command)
    body = _row(node.body, font)
    if node.command in _ATTRIBUTES:
        return f"<mrow {_ATTRIBUTES[node.command]}>{body}</mrow>"
    mark = symbols.MARKS[node.command]
    tag, accent = ("munder", "accentunder") if mark.under else ("mover", "accent")
    if node.command == "vec":
        # Chromium sets the combining arrow off centre, so this is a small ordinary one.
        return f'<mover accent="true">{body}{_SMALL_ARROW}</mover>'
    # A dot that touches its letter is missed, and a rate is then read as a position.
    style = (
        'stretchy="true"' if mark.wide else 'stretchy="false" style="font-size:115%;padding:0 0 .1em .12em"'
    )
    return f'<{tag} {accent}="true">{body}<mo {style}>{mark.character}</mo></{tag}>'


def _grid(grid: Grid, font: str) -> str:
    def cell(row: Row, column: str) -> str:
        side = _ALIGNMENTS[column]
        # Chromium aligns the content of a cell only under its own keyword.
        style = f"text-align:{side};text-align:-webkit-{side};padding:.2em {0 if grid.tight else 0.25}em"
        return f'<mtd style="{style}">{_row((NOTHING, *row) if grid.tight else row, font)}</mtd>'

    rows = "".join(f"<mtr>{''.join(map(cell, row, grid.columns))}</mtr>" for row in grid.rows)
    return f'<mtable displaystyle="true">{rows}</mtable>'
