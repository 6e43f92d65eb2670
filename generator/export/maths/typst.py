"""A formula in Typst's maths syntax."""

import re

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
)

_WRAPPERS = {
    "mathrm": "upright({})",
    "mathit": "italic({})",
    "mathbf": "bold(upright({}))",
    "boldsymbol": "bold({})",
    "mathcal": "cal({})",
    "mathbb": "bb({})",
    "mathsf": "sans(upright({}))",
    "mathtt": "mono({})",
    "mathfrak": "frak({})",
    "boxed": "#box(stroke: 0.4pt, inset: (x: 3pt), outset: (y: 4pt), ${}$)",
    "cancel": "cancel({})",
    "phantom": "#hide(${}$)",
    "displaystyle": "display({})",
    "textstyle": "inline({})",
    "scriptstyle": "script({})",
    "frac": "frac({})",
    "dfrac": "display(frac({}))",
    "tfrac": "inline(frac({}))",
    "binom": "binom({})",
    **{name: name + "({})" for name in ("overline", "underline", *symbols.BRACES)},
}
_CLASSES = {"open": "opening", "close": "closing", "ordinary": "normal"}
_ALIGNMENTS = {"l": "left", "c": "center", "r": "right"}
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")
_EMPTY = 'class("normal", zws)'


def typst_string(text: str) -> str:
    """A string literal, which Typst prints as it is."""
    return '"' + _UNPRINTABLE.sub(" ", text).replace("\\", "\\\\").replace('"', '\\"') + '"'


def to_typst(row: Row) -> str:
    parts = []
    for index, node in enumerate(row):
        # Typst keeps a blank that stands next to a string; a comment separates without one.
        if index:
            parts.append("/**/" if _keeps_blanks(node) or _keeps_blanks(row[index - 1]) else " ")
        parts.append(_node(node))
    return "".join(parts) or _EMPTY


def _keeps_blanks(node: Node) -> bool:
    match node:
        case Scripts(base):
            return _keeps_blanks(base)
        case Group(body) | Decorated(_, body):
            return any(map(_keeps_blanks, body))
        case Fenced(left, _, right):
            return any(side and side.text in "|‖" for side in (left, right))
    return isinstance(node, Words)


def _node(node: Node) -> str:
    match node:
        case Atom():
            return _atom(node)
        case Words(text, style):
            font = {"plain": "upright", "strong": "bold", "emphasis": "italic"}[style]
            return f"{font}(#{typst_string(text)})"
        case Space(em):
            return f"#h({em}em);"
        case Group(items):
            lone_sign = len(items) == 1 and isinstance(items[0], Atom) and items[0].role != "letter"
            return f'class("normal", {to_typst(items)})' if lone_sign else to_typst(items)
        case Scripts():
            return _scripts(node)
        case Fraction(above, below, command):
            return _WRAPPERS[command].format(f"{to_typst(above)}, {to_typst(below)}")
        case Radical(body, index):
            return f"root({to_typst(index)}, {to_typst(body)})" if index else f"sqrt({to_typst(body)})"
        case Decorated(command, body):
            if command in _WRAPPERS:
                return _WRAPPERS[command].format(to_typst(body))
            mark = symbols.MARKS[command]
            size = "" if mark.wide else ", size: #0%"
            return f"accent({to_typst(body)}, {mark.typst}{size})"
        case Stacked(base, label, under):
            return f"attach(limits({to_typst(base)}), {'b' if under else 't'}: {to_typst(label)})"
        case Fenced(left, body, right):
            return f"lr({_fence(left, 'opening')} {to_typst(body)} {_fence(right, 'closing')})"
        case Grid():
            return _grid(node)


def _escaped(text: str) -> str:
    return " ".join(mark if mark.isalnum() else f"\\{mark}" for mark in text)


def _atom(atom: Atom) -> str:
    text = atom.text
    if atom.role == "number":
        return text.replace(",", ' class("normal", \\,) ')
    if atom.role == "function":
        return f'op("{text}", limits: #true)' if text in symbols.WITH_LIMITS else f'op("{text}")'
    if text in "|‖/." and atom.role in _CLASSES:
        return f'class("{_CLASSES[atom.role]}", {_escaped(text)})'
    if len(text) > 1:
        return f'class("relation", #{typst_string(text)})'
    return _escaped(text)


def _fence(atom: Atom | None, side: str) -> str:
    if atom is None:
        return ""
    natural = _CLASSES.get(atom.role) == side and atom.text not in "|‖"
    return _escaped(atom.text) if natural else f'class("{side}", {_escaped(atom.text)})'


def _scripts(node: Scripts) -> str:
    base = _node(node.base)
    if isinstance(node.base, Decorated) and node.base.command in symbols.BRACES:
        base = f"limits({base})"
    above = (symbols.COMMANDS["prime"],) * node.primes + (node.above or ())
    slots = [f"b: {to_typst(node.below)}"] if node.below else []
    if node.primes and not node.above:
        slots.append(f"tr: primes(#{node.primes})")
    elif above:
        slots.append(f"t: {to_typst(above)}")
    return f"attach({', '.join([base, *slots])})"


def _grid(grid: Grid) -> str:
    if grid.tight:
        lines = [" & ".join(to_typst((NOTHING, *cell)) for cell in row) for row in grid.rows]
        return f"mat(delim: #none, row-gap: #0.5em, {'; '.join(lines)})"
    # Typst aligns a whole matrix one way, unless cells hold alignment points.
    mixed = len(set(grid.columns)) > 1
    points = {"l": "& {}", "r": "{} &"} if mixed else {}
    lines = [
        ", ".join(
            points.get(column, "{}").format(f"display({to_typst(cell)})")
            for cell, column in zip(row, grid.columns, strict=True)
        )
        for row in grid.rows
    ]
    align = "center" if mixed else _ALIGNMENTS[grid.columns[0]]
    return f"mat(delim: #none, align: #{align}, row-gap: #0.45em, column-gap: #0.9em, {'; '.join(lines)})"
