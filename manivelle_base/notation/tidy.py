"""Brings Unicode and LaTeX spellings down to one small alphabet, remembering where each character was.

Tidy text holds ASCII, Greek letters, and `·` (any product dot), `×`, `∧`, `√`, `°`, `‖`, `⁄` (for `\\frac`),
`≠`, `≤`, `≥` and `⇒`.
"""

import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache

from manivelle_base.notation.names import GREEK, MISSPELT

Replacement = str | Callable[[re.Match[str]], str]
_Rule = tuple[str, Replacement]
"""A pattern is compiled when first used: most runs meet no LaTeX."""

LETTER = "A-Za-zΑ-Ωα-ω"

_LOOK_ALIKES = {
    character: plain
    for characters, plain in {
        "‐‑‒–—―−﹣－➖": "-",
        "’‘′ʹʼ´`‛\u0307": "'",
        '″"“”„«»ʺ¨\u0308': "''",
        "‴\u20db": "'''",
        "⋅∙•・": "·",
        "∗⁎✱": "*",
        "⨯✕✖": "×",
        "÷∕⁄": "/",
        "⋀˄": "∧",
        "ˆ": "^",
        "º˚": "°",
        "≈≃≅~": "=",
        "≠≉≢≄≇≮≯≰≱∉": "≠",
        "≤⩽≦≲": "≤",
        "≥⩾≧≳": "≥",
        "≪": "<",
        "≫": ">",
        "⇒⇔⟹⟺⇨➔➜⟶": "⇒",
        "ᴇ⏨ℯⅇ": "e",
        "■█├┤✅✓✔👍🙂": "",
        "∥": "‖",
        "∣": "|",
        "ɸ": "φ",
        "ɑ": "α",
        "ß": "β",
        "ɣ": "γ",
        "Ɵɵ": "θ",
        "∆": "Δ",
        "ı": "i",
        "ȷ": "j",
        "\r\u2028\u2029\x0b\x0c\x85": "\n",
        "$\t": " ",
        "\u20d7\u20d1": "",
    }.items()
    for character in characters
}
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿ", "0123456789+-()n")

_COMMANDS = {
    **GREEK,
    **{f"var{name}": GREEK[name] for name in ("phi", "epsilon", "theta", "rho")},
    **dict.fromkeys(("frac", "dfrac", "tfrac", "cfrac"), "⁄"),
    **dict.fromkeys(("left", "right", "mleft", "mright", "displaystyle", "textstyle", "limits", "rm"), ""),
    **{size + side: "" for size in ("big", "Big", "bigg", "Bigg") for side in ("", "l", "r")},
    **dict.fromkeys(
        (",", ";", ":", "!", " ", "quad", "qquad", "enspace", "thinspace", "(", ")", "[", "]"), " "
    ),
    **dict.fromkeys(("approx", "simeq", "sim", "cong", "coloneq", "coloneqq"), "="),
    **dict.fromkeys(("ne", "neq", "not", "notin"), "≠"),
    **dict.fromkeys(("le", "leq", "leqslant"), "≤"),
    **dict.fromkeys(("ge", "geq", "geqslant"), "≥"),
    **dict.fromkeys(("Rightarrow", "Longrightarrow", "Leftrightarrow", "implies", "iff"), "⇒"),
    **{"lt": "<", "gt": ">", "in": "∈", "pm": "±", "mp": "∓", "to": "→", "rightarrow": "→", "colon": ":"},
    **{"differentialD": " d", "exponentialE": " e", "prime": "'", "doubleprime": "''"},
    **{"lbrack": "[", "rbrack": "]", "lparen": "(", "rparen": ")"},
    **dict.fromkeys(("wedge", "land"), "∧"),
    **dict.fromkeys(("circ", "degree"), "°"),
    **{"cdot": "·", "times": "×", "div": "/", "ast": "*", "sqrt": "√", "ell": "l", "%": "%", "\\": "\n"},
    **{"{": "{", "}": "}", "lbrace": "{", "rbrace": "}", "|": "‖", "Vert": "‖", "vert": "|", "mid": "|"},
    **{"lvert": " abs(", "rvert": ")", "lVert": " norm(", "rVert": ")", "imath": "i", "jmath": "j"},
}
_FONTS = "math(?:rm|it|bf|sf|cal|scr|bb)|boldsymbol|bm|text(?:rm|it|bf)?|operatorname|boxed|underline"
_ARROWS = "vec|overrightarrow|overrightharpoon|overarrow|vv|hat"
_ARGUMENT = rf"\s*(?:\{{\s*((?:[^{{}}]|\{{[^{{}}]*\}})*?)\s*\}}|([{LETTER}0-9]))"
_NAME = rf"[{LETTER}][{LETTER}0-9_']{{0,30}}"
_D = r"(?<!lamb)(?<!lam)d(?!elta)"
_SUM = rf"\( ?-?{_NAME}(?: ?[-+] ?{_NAME}){{1,5}} ?\)"
_OF = rf"\s?(?:\(\s?({_NAME})(?:\(t\))?\s?\)|({_NAME}(?:/\d+(?=/ ?dt))?|{_SUM})\s?(?:\(t\))?)\s?"
_SECOND = r"(?:\^2|\^\(2\)|\^\{2\}|2)"
_GREEK_WORD = "|".join((*GREEK, *(word for words in MISSPELT.values() for word in words if len(word) != 2)))
_SYMBOL_END = rf"(?:(?:(?i:{_GREEK_WORD})|[α-ω]|(?<![A-Za-z])[A-Za-z])_?\d*|\))"
_TWO_DOTS = (
    r"(?:point|prime|dot|pt) ?(?:point|prime|dot|pt)"
    r"|(?:deux|2) points|double (?:prime|dot|point)|seconde?|ddot"
)


@lru_cache(maxsize=2048)
def _plain_character(character: str) -> str:
    if character in _LOOK_ALIKES:
        return _LOOK_ALIKES[character]
    if character.isspace():
        return " "
    if unicodedata.category(character) in ("Cf", "Mn"):
        return ""
    parts = unicodedata.normalize("NFKD", character)
    if "⁄" in parts:
        return f"({parts.replace('⁄', '/')})"
    return character if parts == character else "".join(map(_plain_character, parts))


def _command(match: re.Match[str]) -> str:
    name = match[1]
    if name in _COMMANDS:
        return _COMMANDS[name]
    return match[0] if re.fullmatch(f"{_FONTS}|{_ARROWS}|d{{1,3}}ot", name) else f" {name} "


def _undecorated(match: re.Match[str]) -> str:
    return match[1] or match[2] or ""


def _primes(match: re.Match[str]) -> str:
    return (match[1] or match[2]).replace(" ", "") + (f"^{{{match[3]}}}" if match[3] else "")


def _subscript(match: re.Match[str]) -> str:
    return "_" + re.sub(r"[/,]", "_", match[1].replace(" ", "")) + (match[2] or " ")


_UNICODE: list[_Rule] = [
    (r"~(?=\\)", " "),
    (r'^\s*["«“]([^"«»“”]*)["»”]\s*$', lambda m: m[1]),
    (r"«\s?([^«»]*?)\s?»(?![^«»]*»)", lambda m: m[1]),
    (r"[=≈≡≃<>∈]\u0338", "≠"),
    # Without its accent, the `où` of a definition would be the `ou` of a hedge.
    (r"(?i)(?<!d['’])\bo(?:ù|u\u0300)(?!\w)", "avec"),
    # Word's linear format puts a space before an accent, and `@` between the rows of a matrix.
    (r"[ \u00a0](?=[\u0307\u0308\u20d7\u20d1])", ""),
    (r"(?s)[■█]\((.*)\)", lambda m: m[1].replace("@", "\n")),
    # A calculator's minus sign.
    (r"(?:^|(?<=[ =(ᴇE]))[⁻¯](?=[\d.,])(?![⁰¹²³⁴-⁹])", "-"),
    (r"[¯ˉ](?=[¹²³])", "⁻"),
    (r"[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿ]+", lambda m: f"^({m[0].translate(_RAISED)})"),
    (r"(?<=[₀-₉])/(?=[₀-₉])", "_"),
    (r"[^\n -!#%-_a-}]", lambda m: _plain_character(m[0])),
    # Word's equations put these invisible brackets round what takes an exponent.
    (r"〖 ?((?:arc)?(?:sin|cos|tan)) ?〗", lambda m: f" {m[1]}"),
    (r"[〖〗]", lambda m: "(" if m[0] == "〖" else ")"),
    (r"(?<=[xyzijk\d])→(?= ?(?:$|[-+);}\n]))", ""),
]
_LATEX: list[_Rule] = [
    (r"/\\(?![A-Za-z,;:!])|/\\(?=[xyzijk]_?\d)", "∧"),
    (r"(?s)^\s*\\boxed\s?\{(?!.*\\boxed)(.*)\}\s*$", lambda m: m[1]),
    (r"(?s)^\s*\\displaylines\s?\{(.*)\}\s*$", lambda m: m[1]),
    (r"\\text(?:rm)?\{( [^{}]*|[^{}]* )\}", lambda m: m[1]),
    (r"\\(?:SI|qty)\{([^{}]*)\}\{([^{}]*)\}", lambda m: f"{m[1]} {m[2]}"),
    (r"\\left\s?\.((?:(?!\\left).)*?)\\right\s?\|", lambda m: f"[{m[1]}]"),
    (r"\\(?:left|right)\s?\.", " "),
    (r"\\left\s?\\\|", " norm("),
    (r"\\left\s?\|", " abs("),
    (r"\\right\s?\\?\|", ")"),
    (r"\\begin\{Bmatrix\}", "{"),
    (r"\\end\{Bmatrix\}", "}"),
    (r"\\begin\{[pb]matrix\}", "("),
    (r"\\end\{[pb]matrix\}", ")"),
    (r"\\begin\{array\}\s?\{[^{}]*\}|\\(?:begin|end)\{[a-z*]+\}", " "),
    (r"\\\\\[[0-9.]+[a-z]{2}\]", "\n"),
    (r"\\([A-Za-z]+|.)", _command),
    (r"\{,\}", ","),
    (r"(?:\{\})?\^\s?(?:°|\{°\})", "°"),
    *[(rf"\\(?:{_FONTS}){_ARGUMENT}", _undecorated)] * 2,
    *[(rf"\\(?:{_ARROWS}){_ARGUMENT}", lambda m: " " + _undecorated(m))] * 2,
    (rf"\\(d{{1,3}})ot{_ARGUMENT}", lambda m: f" {m[2] or m[3] or ''}" + "'" * len(m[1])),
    (r"\^\s?(?:('+)|\{ ?('[' ]*)([^{}]*)\})", _primes),
    (r"⁄\s?(\d)\s?(\d)", lambda m: f"⁄{{{m[1]}}}{{{m[2]}}}"),
    (r"⁄\s?(\d)", lambda m: f"⁄{{{m[1]}}}"),
    # A formula editor makes a fraction of the slash in an index.
    (r"_\{⁄\{(\w+)\}\{(\w+)\}\}", lambda m: f"_{{{m[1]}/{m[2]}}}"),
]
_DECORATIONS: list[_Rule] = [
    (r"(?i)\b(?:le )?vecteur nul\b|\b(?:the )?(?:zero|null) vector\b", "0"),
    (r"(?i)(?<=arc) (?=sin|cos|tan)", ""),
    (r"(?<=racine)(?: carree)?(?: de(?= ?\())?", ""),
    (rf"vec(?:t|teur)?\s?\(\s?({_NAME}|0)\s?\)|\bvec(?:t|teur)?[ _]", lambda m: f" {m[1] or ''}"),
    (rf"(?<=[{LETTER}0-9'])_[{{(]([{LETTER}0-9/, ]{{1,20}})[}})](')?", _subscript),
    (rf"\{{({_NAME}) ?\}}(?=[_'])", lambda m: f" {m[1]}"),
    (r"[_^]\{ ?\}", ""),
    (
        rf"({_SYMBOL_END}) (?:({_TWO_DOTS})|point|prime|dot|pt)(?![a-z])",
        lambda m: m[1] + ("''" if m[2] else "'"),
    ),
    (r"(?<=\S) (?=')|(?<=(?i:pi))\(\)", ""),
    (r"(?:^|(?<== )|(?<==))moins (?!de |d'|que)", "-"),
    (r" (?:au carre|squared)\b", "^2"),
    (r"(?<=\S) fois (?=[\w(])(?!plus|moins)", "*"),
    (r"\b(d?d)ot\(([^\W\d]\w{0,30})\)", lambda m: f" {m[2]}" + "'" * len(m[1])),
]
_DERIVATIVES: list[_Rule] = [
    (rf"diff\(({_NAME})(?:\(t\))?, ?t(, ?2)?\)", lambda m: f" {m[1]}" + ("'' " if m[2] else "' ")),
    (rf"⁄\s?\{{\s?d{_SECOND}{_OF}\}}\s?\{{\s?d\s?t{_SECOND}\s?\}}", lambda m: f" {_undecorated(m)}'' "),
    (rf"⁄\s?\{{\s?d{_OF}\}}\s?\{{\s?d\s?t\s?\}}", lambda m: f" {_undecorated(m)}' "),
    (rf"{_D}{_SECOND}{_OF}/\s?dt{_SECOND}", lambda m: f" {_undecorated(m)}'' "),
    (rf"d\s?/\s?dt{_OF}", lambda m: f" {_undecorated(m)}' "),
    (rf"{_D}{_OF}/\s?dt(?![{LETTER}0-9])", lambda m: f" {_undecorated(m)}' "),
]
_COMPARISONS: list[_Rule] = [
    (r"<?=+>|<?-+>", lambda m: "⇒" if "=" in m[0] else "→"),
    (r"(?:!|=?/|≠) ?=|<>", "≠"),
    (r"< ?=|=<", "≤"),
    (r"> ?=", "≥"),
]
_ONE_SPACE: _Rule = (r"  +", " ")
# Each group of rules runs only on a text that shows its sign, so that plain text costs one search a group.
_GROUPS = [
    (re.compile(r"[^\n -!#%-_a-}]"), _UNICODE),
    (re.compile(r"  "), [_ONE_SPACE]),
    (re.compile(r"\\|\{,"), [*_LATEX, _ONE_SPACE]),
    (re.compile(r"[<>]|[!/≠] ?="), _COMPARISONS),
    (
        re.compile(
            r"moins |rc |[vV]ec|racine |_[{(]|\^\{ ?\}|\}[_']| (?:[2p]|se|sq|d[deo]|au|fois|')|ot\(|\(\)"
        ),
        _DECORATIONS,
    ),
    (re.compile(r"d ?t|diff\("), _DERIVATIVES),
]


class Tidy:
    def __init__(self, typed: str) -> None:
        self.typed = typed
        self.text = typed
        self._passes: list[list[tuple[int, int, int]]] = []
        for sign, rules in _GROUPS:
            if sign.search(self.text):
                for pattern, replacement in rules:
                    self.replace(re.compile(pattern), replacement)

    def replace(self, pattern: re.Pattern[str], replacement: Replacement) -> None:
        edits: list[tuple[int, int, int]] = []

        def record(match: re.Match[str]) -> str:
            new = replacement if isinstance(replacement, str) else replacement(match)
            edits.append((match.start(), match.end(), len(new)))
            return new

        self.text = pattern.sub(record, self.text)
        if edits:
            self._passes.append(edits)

    def origin(self, position: int) -> int:
        """Where a place of the tidy text was in the typed one."""
        for edits in reversed(self._passes):
            shift = 0
            for start, end, length in edits:
                if position < start + shift + length:
                    position = min(position, start + shift)
                    break
                shift += length - (end - start)
            position -= shift
        return max(0, min(position, len(self.typed)))
