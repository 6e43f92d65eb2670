"""A strategy in words: `on isole {1+2}, TMS en A selon z0`. Every word is read, or the answer is refused."""

import re
from collections.abc import Mapping

from grader.key import Strategy, Theorem
from manivelle_base.notation import Unreadable, Vocabulary
from manivelle_base.notation.lexer import WORD
from manivelle_base.notation.tidy import Tidy
from manivelle_base.notation.unreadable import MAX_LENGTH, on_one_line

_THEOREMS: dict[Theorem, str] = {
    "resultant": "tr[sd]|resultantes?|resultants?|forces?",
    "moment": "tm[sd]|moments?",
    "energy": "te[cp]|energie|energy|puissances?|power",
}
_STATIC = re.compile("t[rm]s|pfs|statiques?|statics?|equilibre|equilibrium")
_DYNAMIC = re.compile("t[rm]d|pfd|dynamiques?|dynamics?")
_FILLERS = """
    on je j nous l d s le la les un une de du des au a en et u puis sur selon suivant autour par avec dans
    isole isoler isolons isolant isolement ensemble systeme solide solides piece pieces applique appliquer
    appliquee appliquons ecrit ecris ecrire ecrivons utilise utiliser theoreme th thm principe fondamental
    equation projection projete projetee projette projeter axe direction point cinetique rapport
    we i the an of to at and then about around along onto for with in isolate isolating isolated set system
    solid solids body bodies part parts apply applied write use theorem principle balance projected project
    axis kinetic work
"""
_FILLER = frozenset(_FILLERS.split())
_ASIDES = re.compile(
    r"\bI (?=isolate|apply|use|write)|/ ?R?_?0\b|\b(?:par rapport a|dans|relative to|in) R?_?0\b"
)
_RANGE = re.compile(r"\d ?(?:a|to|-|\.\.+) ?\d")
_TOKEN = re.compile(rf"\b[A-Za-z]'(?=[A-Za-z])|{WORD}|\d\w*|[^\s,;:.+(){{}}\[\]/∪→⇒·-]")


def read_strategy(text: str, vocabulary: Vocabulary, solids: Mapping[str, str]) -> Strategy:
    """`solids` gives the name of each solid that can be isolated. Raises `Unreadable`."""
    if len(text) > MAX_LENGTH:
        raise Unreadable("too-long", limit=MAX_LENGTH)
    tidy = _ASIDES.sub(" ", Tidy(text.replace(r"\cup", "+")).text)
    for solid, name in sorted(solids.items(), key=lambda pair: -len(pair[1])):
        # A solid may be called `axe`, which is then no more than a word.
        if name and list(solids.values()).count(name) == 1 and Tidy(name).text.lower() not in _FILLER:
            tidy = re.sub(rf"(?i)\b{re.escape(Tidy(name).text)}\b", f" {solid} ", tidy)
    if _RANGE.search(tidy) or len(re.findall(r"(?i)\bisol", tidy)) > 1:
        raise Unreadable("strategy")
    words = [
        word.rstrip("'") if word[1:] == "'" and word.lower()[0] in "ldjs" else word
        for word in _TOKEN.findall(tidy)
    ]
    isolated, points, axes, lines = [], set(), set(), []
    theorems: set[Theorem] = set()
    for before, word in zip(["", *words], words, strict=False):
        low = word.lower()
        named = {theorem for theorem, pattern in _THEOREMS.items() if re.fullmatch(pattern, low)}
        if named or _STATIC.fullmatch(low) or _DYNAMIC.fullmatch(low):
            theorems |= named
        elif number := next((name for name in solids if word.replace("_", "") in (name, f"S{name}")), None):
            isolated.append(number)
        elif (point := vocabulary.point(word)) and (word[0].isupper() or before in ("en", "point")):
            points.add(point)
        elif low in _FILLER:
            continue
        elif (
            len(pieces := vocabulary.split(word) or vocabulary.split(low)) == 1 and pieces[0].kind == "vector"
        ):
            axes.add(pieces[0].name)
        elif ends := _two_points(word, vocabulary):
            lines.append(ends[0])
            axes.add("".join(ends))
        else:
            raise Unreadable("strategy-word", word=on_one_line(word[:40]))
    static, dynamic = (
        any(pattern.fullmatch(word.lower()) for word in words) for pattern in (_STATIC, _DYNAMIC)
    )
    if not isolated or len(theorems) != 1 or len(points) > 1 or len(axes) > 1 or (static and dynamic):
        raise Unreadable("strategy")
    theorem = theorems.pop()
    return Strategy(
        solids=tuple(name for name in solids if name in isolated),
        theorem=theorem,
        point=next(iter([*points, *lines]), None) if theorem == "moment" else None,
        axis=next(iter(axes), None) if theorem != "energy" else None,
        static=static,
    )


def _two_points(word: str, vocabulary: Vocabulary) -> tuple[str, str] | None:
    pairs = ((word[:cut], word[cut:]) for cut in range(1, min(len(word), 9)))
    return next((pair for pair in pairs if set(pair) <= vocabulary.points and pair[0] != pair[1]), None)


def ends_of(axis: str, vocabulary: Vocabulary) -> tuple[str, str] | None:
    """The two points that an axis such as `AB` joins; None for a base vector."""
    return None if axis in vocabulary.vectors else _two_points(axis, vocabulary)
