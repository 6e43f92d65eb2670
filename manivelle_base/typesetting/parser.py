"""LaTeX maths to a tree. Anything outside the known commands is refused, never passed on."""

import difflib
import re
import unicodedata
from dataclasses import replace
from functools import lru_cache
from typing import Literal

from manivelle_base.errors import InputError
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

MAX_DEPTH = 30
"""Far above a real formula, and below what Typst and Python can recurse through."""

_TOKEN = re.compile(r"[ \t\r\n]*(\\[A-Za-z]+|\\.|[^ \t\r\n]|\Z)", re.DOTALL)
_REST_OF_NUMBER = re.compile(r"[0-9]*(?:(?:\.|\{,\})[0-9]+)?")
_ROW_GAP = re.compile(r"\[\s*-?[0-9.]+\s*(?:pt|mm|cm|em|ex)\s*\]")
_RAISED = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻]+")
_LOWERED = re.compile("[₀-₉]+")
_CLOSERS = ("", "}", "&", "\\\\", "\\right", "\\end")
_TEXT_STYLES: dict[str, Literal["plain", "strong", "emphasis"]] = {
    "text": "plain",
    "textbf": "strong",
    "textit": "emphasis",
}
_TEXT_ESCAPES = {",": "\u202f", " ": " ", ";": " ", "textbackslash": "\\", "textdegree": "°"}
_TEXT_ESCAPES |= {"textasciitilde": "~", "textasciicircum": "^"} | {mark: mark for mark in "%&#_{}$"}
_DECORATIONS = frozenset((*symbols.MARKS, *symbols.FONTS, *symbols.EFFECTS))


@lru_cache(maxsize=8192)
def read_maths(latex: str) -> Row:
    """Raises InputError, without a file, if the formula is broken."""
    return _LatexReader(latex).until("")


class _LatexReader:
    def __init__(self, source: str) -> None:
        self.source = source
        self.position = 0
        self.depth = 0
        self.upcoming: re.Match[str] | None = None

    def error(self, problem: str, fix: str) -> InputError:
        shown = self.source if len(self.source) <= 200 else self.source[:200] + "…"
        return InputError(f"in the formula ${shown}$: {problem}", fix=fix)

    def token(self) -> re.Match[str]:
        """The next token, which several rules look at before one takes it."""
        if self.upcoming is None or self.upcoming.start() != self.position:
            self.upcoming = _TOKEN.match(self.source, self.position)
        assert self.upcoming
        return self.upcoming

    def peek(self) -> str:
        return self.token()[1]

    def take(self) -> str:
        match = self.token()
        self.position = match.end()
        return match[1]

    def skip(self, pattern: re.Pattern[str]) -> str:
        match = pattern.match(self.source, self.position)
        if not match:
            return ""
        self.position = match.end()
        return match[0]

    def expect(self, closer: str) -> None:
        found = self.take()
        if found == closer:
            return
        if found in ("&", "\\\\"):
            raise self.error(f"{found} stands outside an array", r"use \begin{array}{ll} … \end{array}")
        if closer:
            raise self.error(f"{closer} is missing", f"add {closer}")
        raise self.error(f"{found} closes nothing", "remove it, or add what opens it")

    def until(self, closer: str) -> Row:
        row = self.row(closer)
        self.expect(closer)
        return row

    def row(self, closer: str = "") -> Row:
        items: list[Node] = []
        while (token := self.peek()) not in _CLOSERS and token != closer:
            if token[1:] in symbols.IGNORED:
                self.take()
            else:
                items.extend(self.scripted())
        return tuple(items)

    def scripted(self) -> Row:
        base = NOTHING if self.peek() in "^_'’′" else self.single(whole_number=True)
        node = Scripts(base)
        while token := self.peek():
            if token in ("\\limits", "\\nolimits"):
                self.take()
            elif token in "'’′":
                self.take()
                node = replace(node, primes=node.primes + 1)
            elif token == "^" or _RAISED.match(token):
                node = replace(node, above=self.script(node.above, _RAISED))
            elif token == "_" or _LOWERED.match(token):
                node = replace(node, below=self.script(node.below, _LOWERED))
            else:
                break
        degree: Row = ()
        if node.above == (symbols.COMMANDS["circ"],):
            node, degree = replace(node, above=None), (symbols.DEGREE,)
        if node.below is None and node.above is None and not node.primes:
            return degree if degree and base == NOTHING else (base, *degree)
        if isinstance(base, Space):
            return (base, replace(node, base=NOTHING), *degree)
        return (node, *degree)

    def script(self, earlier: Row | None, small_digits: re.Pattern[str]) -> Row:
        if earlier is not None:
            raise self.error("two indices or two exponents follow each other", "group them: x_{ab}, {x^a}^b")
        self.position = self.token().start(1)
        if digits := self.skip(small_digits):
            return read_maths(unicodedata.normalize("NFKC", digits))
        return self.argument(self.take())

    def argument(self, owner: str) -> Row:
        if self.peek() in (*_CLOSERS, "^", "_"):
            raise self.error(f"{owner} lacks an argument", f"write {owner}{{…}}")
        node = self.single(whole_number=False)
        return node.items if isinstance(node, Group) else (node,)

    def single(self, whole_number: bool) -> Node:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise self.error(f"it is nested more than {MAX_DEPTH} deep", "split it into several formulas")
        token = self.take()
        node: Node
        if token == "{":
            node = Group(self.until("}"))
        elif token[0] == "\\":
            node = self.command(symbols.SYNONYMS.get(token[1:], token[1:]))
        elif token in "0123456789":
            digits = token + (self.skip(_REST_OF_NUMBER) if whole_number else "")
            node = Atom(digits.replace("{,}", ","), "number", digits)
        elif token.isascii() and token.isalpha():
            node = Atom(token, "letter", token)
        else:
            node = symbols.CHARACTERS.get(token) or Words(token)
        self.depth -= 1
        return node

    def command(self, name: str) -> Node:
        written = f"\\{name}"
        if name in symbols.COMMANDS:
            return symbols.COMMANDS[name]
        if name in _DECORATIONS:
            return Decorated(name, self.argument(written))
        if name in symbols.SIZES:
            return Decorated(name, self.row())
        if name in symbols.FRACTIONS:
            return Fraction(self.argument(written), self.argument(written), name)
        if name in _TEXT_STYLES:
            return self.words(name)
        if name in ("overset", "underset"):
            label = self.argument(written)
            return Stacked(self.argument(written), label, under=name == "underset")
        if name in _STRUCTURES:
            return _STRUCTURES[name](self)
        known = [*symbols.COMMANDS, *_DECORATIONS, *symbols.FRACTIONS, *_TEXT_STYLES, *_STRUCTURES]
        close = difflib.get_close_matches(name, known, n=1, cutoff=0.75)
        fix = (
            f"did you mean \\{close[0]}?" if close else "use the symbols and structures of amsmath, no macro"
        )
        raise self.error(f"{written} is not a known command", fix)

    def braced(self, owner: str) -> str:
        """The raw text of an argument."""
        if self.take() != "{":
            raise self.error(f"{owner} lacks its braces", f"write {owner}{{…}}")
        start, depth = self.position, 1
        while depth:
            token = self.take()
            if not token:
                raise self.error("} is missing", "add }")
            depth += (token == "{") - (token == "}")
        return self.source[start : self.position - 1]

    def words(self, name: str) -> Node:
        def unescape(match: re.Match[str]) -> str:
            command = match[1] or match[2]
            if command is None:
                return "\u00a0" if match[0] == "~" else ""
            if command not in _TEXT_ESCAPES:
                raise self.error(f"\\{command} stands inside \\{name}", "close the text before the command")
            return _TEXT_ESCAPES[command]

        text = re.sub(r"\\([A-Za-z]+) *|\\(.)|[{}~]", unescape, self.braced(f"\\{name}"), flags=re.DOTALL)
        return Words(re.sub(r"[ \t\r\n]+", " ", text), _TEXT_STYLES[name])

    def operator_name(self) -> Node:
        name = self.braced("\\operatorname").strip()
        if not re.fullmatch("[A-Za-z0-9]+", name):
            raise self.error(f"{name!r} is not a function's name", "use letters and digits only")
        return Atom(name, "function", f"\\operatorname{{{name}}}")

    def negation(self) -> Node:
        relation = self.argument("\\not")
        if len(relation) != 1 or not isinstance(relation[0], Atom) or relation[0].role != "relation":
            raise self.error("\\not must be followed by a relation", "write \\not= or \\not\\subset")
        text = unicodedata.normalize("NFC", relation[0].text + "\u0338")
        return Atom(text, "relation", f"\\not{relation[0].latex}")

    def root(self) -> Node:
        index = None
        if self.peek() == "[":
            self.take()
            index = self.until("]")
        return Radical(self.argument("\\sqrt"), index)

    def fenced(self) -> Node:
        left = self.delimiter("\\left")
        body = self.until("\\right")
        return Fenced(left, body, self.delimiter("\\right"))

    def delimiter(self, owner: str) -> Atom | None:
        token = self.take()
        if token == ".":
            return None
        token = {"<": "⟨", ">": "⟩"}.get(token, token)
        atom = symbols.COMMANDS.get(token[1:]) if token.startswith("\\") else symbols.CHARACTERS.get(token)
        if not isinstance(atom, Atom) or atom.text not in symbols.DELIMITERS or token in "{}":
            raise self.error(f"{owner} lacks its delimiter", f"write {owner}( or {owner}\\{{ or {owner}.")
        return atom

    def environment(self) -> Node:
        name = self.braced("\\begin")
        if name not in symbols.ENVIRONMENTS:
            raise self.error(f"{name} is not a known environment", "use " + ", ".join(symbols.ENVIRONMENTS))
        left, pattern, right = symbols.ENVIRONMENTS[name]
        pattern = pattern or re.sub(r"@\{[^{}]*\}|[\s|]", "", self.braced("\\begin{array}"))
        if not re.fullmatch("[lcr]+", pattern):
            raise self.error("an array's columns are l, c or r", "write \\begin{array}{cc}")
        rows = self.cells()
        if self.braced("\\end") != name:
            raise self.error(f"\\begin{{{name}}} has another \\end", f"write \\end{{{name}}}")
        count = max(map(len, rows))
        filled = tuple(row + ((),) * (count - len(row)) for row in rows)
        grid = Grid(filled, (pattern * count)[:count], tight=name == "aligned")
        fences = [symbols.CHARACTERS.get(side) for side in (left, right)]
        opening, closing = (fence if isinstance(fence, Atom) else None for fence in fences)
        return Fenced(opening, (grid,), closing) if opening else grid

    def cells(self) -> list[tuple[Row, ...]]:
        rows: list[tuple[Row, ...]] = [(self.row(),)]
        while (separator := self.peek()) in ("&", "\\\\"):
            self.take()
            if separator == "\\\\":
                self.skip(_ROW_GAP)
                rows.append(())
            rows[-1] += (self.row(),)
        self.expect("\\end")
        return rows[:-1] if len(rows) > 1 and rows[-1] == ((),) else rows


_STRUCTURES = {
    "sqrt": _LatexReader.root,
    "left": _LatexReader.fenced,
    "begin": _LatexReader.environment,
    "operatorname": _LatexReader.operator_name,
    "not": _LatexReader.negation,
}
