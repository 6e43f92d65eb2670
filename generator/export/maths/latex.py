"""A formula, or a piece of text, as LaTeX that pdflatex compiles under templates/tex/preamble.tex."""

import re
import unicodedata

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

_ESCAPES = {mark: f"\\{mark}" for mark in "#$%&_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "'": r"\textquotesingle{}",
    '"': r"\textquotedbl{}",
    "`": r"\textasciigrave{}",
    "[": "{[}",
    "]": "{]}",
    "*": "{*}",
    "’": "'",
    "\u00a0": "~",
    "\u202f": r"\,",
    "\u2009": r"\,",
    "\u2011": "-",
}
_KNOWN_TO_PDFLATEX = re.compile("[ -~¡-¬®-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žȘ-ț–—‘“”„†‡•…‰‹›€™]")
_ACCENTS = dict(zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308", "`'^~=u.\"", strict=True))
_ACCENTS |= dict(zip("\u030a\u030b\u030c\u0323\u0327\u0328\u0331", "rHvdckb", strict=True))
_TEXT_COMMANDS = {"plain": "text", "strong": "textbf", "emphasis": "textit"}


def latex_text(text: str) -> str:
    """Text that prints as typed; a character that pdflatex has no glyph for prints as `?`."""
    written = "".join(map(_character, unicodedata.normalize("NFC", text)))
    return re.sub(r"([-,])(?=\1)", r"\1{}", written)


def _character(character: str) -> str:
    if character in _ESCAPES:
        return _ESCAPES[character]
    if _KNOWN_TO_PDFLATEX.match(character):
        return character
    if character in symbols.CHARACTERS:
        return f"\\ensuremath{{{symbols.CHARACTERS[character].latex}}}"
    if unicodedata.category(character)[0] in "CZ":
        return " "
    letter, *marks = list(unicodedata.normalize("NFD", character))
    if marks and letter.isascii():
        for mark in marks:
            letter = f"\\{_ACCENTS[mark]}{{{letter}}}" if mark in _ACCENTS else letter
        return letter
    plain = unicodedata.normalize("NFKC", character)
    if plain == character:
        return "?"
    shift = {"<super>": "textsuperscript", "<sub>": "textsubscript"}
    command = shift.get(unicodedata.decomposition(character).split()[0])
    return f"\\{command}{{{latex_text(plain)}}}" if command else latex_text(plain)


def to_latex(row: Row) -> str:
    written = ""
    for index, node in enumerate(row):
        source = _node(node)
        role = role_of(node)
        if role == "relation" or (role == "operator" and not is_sign(row, index)):
            source = f" {source} "
        elif source[0].isalpha() and re.search(r"\\[A-Za-z]+\Z", written):
            source = f" {source}"
        written += source
    return written.lstrip() if written.endswith("\\ ") else written.strip()


def _node(node: Node) -> str:
    match node:
        case Atom() | Space():
            return node.latex
        case Words(text, style):
            return f"\\{_TEXT_COMMANDS[style]}{{{latex_text(text)}}}"
        case Group(items):
            return f"{{{to_latex(items)}}}"
        case Scripts(base, below, above, primes):
            written = f"{{{_node(base)}}}" if base == symbols.DEGREE else _node(base)
            return written + _script("_", below) + "'" * primes + _script("^", above)
        case Fraction(above, below, command):
            return f"\\{command}{{{to_latex(above)}}}{{{to_latex(below)}}}"
        case Radical(body, index):
            return "\\sqrt" + (f"[{{{to_latex(index)}}}]" if index else "") + f"{{{to_latex(body)}}}"
        case Decorated(command, body):
            if command in symbols.SIZES:
                return f"{{\\{command} {to_latex(body)}}}"
            return f"\\{command}{{{to_latex(body)}}}"
        case Stacked(base, label, under):
            return f"\\{'under' if under else 'over'}set{{{to_latex(label)}}}{{{to_latex(base)}}}"
        case Fenced(left, body, right):
            opening, closing = (side.latex if side else "." for side in (left, right))
            return f"\\left{opening} {to_latex(body)} \\right{closing}"
        case Grid():
            return _grid(node)


def _script(mark: str, row: Row | None) -> str:
    if not row:
        return ""
    source = to_latex(row)
    return mark + source if len(source) == 1 and source.isalnum() else f"{mark}{{{source}}}"


def _grid(grid: Grid) -> str:
    def cell(row: Row) -> str:
        # After `\\`, TeX would take a bracket or a star for an option.
        source = to_latex((NOTHING, *row) if to_latex(row)[:1] in ("[", "*") else row)
        return f"\\displaystyle {source}" if "\\frac" in source and not grid.tight else source

    lines = [" & ".join(map(cell, row)) for row in grid.rows]
    gap = " \\\\[2ex] " if any("frac{" in line for line in lines) else " \\\\[0.4ex] "
    if grid.tight:
        return f"\\begin{{aligned}} {gap.join(lines)} \\end{{aligned}}"
    return f"\\begin{{array}}{{@{{}}{grid.columns}@{{}}}} {gap.join(lines)} \\end{{array}}"
