"""The two kinds of text that are not computed: the name given to a result, and a comment in plain words."""

import re
from functools import lru_cache

from manivelle_base.notation import Unreadable, Vocabulary
from manivelle_base.notation.names import GREEK, MISSPELT
from manivelle_base.notation.prose import SMALL_WORDS, is_doubtful
from manivelle_base.notation.spans import TextSpan
from manivelle_base.notation.tidy import LETTER, Tidy
from manivelle_base.notation.vocabulary import FUNCTIONS

_GREEK = {
    **GREEK,
    **{word: GREEK[name] for name, words in MISSPELT.items() for word in words if len(word) != 2},
}
_GREEK_WORD = re.compile("|".join(sorted(_GREEK, key=len, reverse=True)))
_LONG_GREEK_WORD = re.compile("|".join(word for word in _GREEK if len(word) > 2))
_LONGEST_LABEL = 120
_ANY_RESULT = re.compile(r"reponse|answer|result|val[eu]|solution|rapport|ratio|^rep$")
_ARGUMENTS = re.compile(rf"(?<=[{LETTER}\d'*|‖)\]}}]) ?_?\([^()]*\)|_\{{[^{{}}]*\}}")
_PART_OF_A_NAME = re.compile(
    r"(?:\^? ?\*|\^[({]\*[)}])(?:_\w+)? ?$"  # Q*
    r"|(?<![A-Za-z])d\{?\w{0,9}\}?\^(?:2|[({]2[)}])"  # d²λ/dθ²
    r"|[·*] ?[xyzijk]_?\d+ ?$"  # V(B)·y0
)
_FUNCTION = "|".join(name for name in FUNCTIONS if FUNCTIONS[name] not in ("abs", "norm", "sign"))
_OPERATION = re.compile(
    rf"^[(|‖ ]*[-\d]|[*^·×√<>≤≥≠±!]|[-+/]$|[-+] ?\d+ ?\)?$|(?<![\d ]) ?/ ?[1-9]|\{{ ?\d+ ?\}}"
    rf"|(?<![{LETTER}])(?:{_FUNCTION})(?![a-z])|π|(?<![{LETTER}])pi(?![a-z])"
)
_WORD = re.compile(rf"(?<![{LETTER}\d_])[A-Za-z]{{2,}}(?![{LETTER}\d_(])")
_ACRONYMS = frozenset(
    ("TEC", "PFD", "PFS", "TMD", "TRD", "TMS", "TRS", "RSG", "CIR", "CQFD", "CS", "AN", "SI", "OK")
)
_FORMULA = re.compile(rf"(?<![{LETTER}])[-/]|[-/](?![A-Za-z]+\b)|[*^·×√⁄+]|(?<![\w/])\d+[{LETTER}(]|\d[.,]\d")
_NO_FORMULA = re.compile(
    r"\bsigne? [-+](?!\S)|(?<!\w)\d{1,2}(?: ?[/+] ?\d{1,2})+(?!\w)|\b[12](?:ere?|eme|nde?|st)\b"
)


@lru_cache(maxsize=1024)
def name_key(label: str) -> str:
    """One text for the spellings of a name: `V(B,2/0)` and `v_B 2/0`; `N2`, `w2` and `ω_2`."""
    bare = re.sub(r"\(t\)|abs|norme?|vec|\bin\b", "", label)
    bare = re.sub(r"^[NΩ]", "ω", _GREEK_WORD.sub(lambda word: _GREEK[word[0]], bare).lstrip(" |‖({"))
    return re.sub(r"[^\w']|_", "", bare).lower()


def names_of(latex: str, unknown: str | None) -> frozenset[str]:
    """The keys of the names that a question gives to its result."""
    return frozenset(name_key(Tidy(name).text) for name in (latex, unknown or "")) - {""}


def is_label(text: str) -> bool:
    """`V(B,2/0)`, `Q*` and `λmax - λmin` name a result. `2r`, `1/r` and `r + 1` change what is meant."""
    bare = _ARGUMENTS.sub("", _PART_OF_A_NAME.sub("d", text))
    called = re.search(rf"(?<![{LETTER}])(?:{_FUNCTION}) ?\(", text)
    return len(text) <= _LONGEST_LABEL and not (called or _OPERATION.search(bare) or is_doubtful(text))


def is_another_quantity(label: str, last_label: str, names: frozenset[str]) -> bool:
    """Whether an earlier line is surely not a second result, going by its label and that of the last line."""
    own, last = name_key(label), name_key(last_label)
    if not own or own == last or any(name.startswith(own) for name in names):
        return False
    if last:
        return any(name.startswith(last) for name in names) and not _ANY_RESULT.search(own)
    return bool(names and re.search(r"\d", own))


def is_comment(span: TextSpan, vocabulary: Vocabulary, opened: bool = False) -> bool:
    """Plain words, which may mention a symbol but hold no formula. `opened`: they follow `avec` or `si`."""
    text = re.sub(r"(?i)\bc\.?s\b\.?", "CS", str(span))
    words = _WORD.findall(text)
    small = [word for word in words if word.lower() in SMALL_WORDS]
    plain = [word for word in words if word not in small and _is_plain_word(word, vocabulary)]
    if not (plain or small) or _FORMULA.search(_NO_FORMULA.sub(" ", text)):
        return False
    if (opened and " " in text) or (plain and (len(words) > 1 or re.match(r"\d ", text))):
        return True
    return (
        not opened
        and len(words) == len(plain) == 1
        and (len(plain[0]) > len("Jeq1") or plain[0] in _ACRONYMS)
    )


def _is_plain_word(word: str, vocabulary: Vocabulary) -> bool:
    if word in _ACRONYMS or word.lower() in ("signe", "norme", "racine"):
        return True
    if len(word) < len("sens") or not word[1:].islower() or _LONG_GREEK_WORD.match(word.lower()):
        return False
    try:
        return not vocabulary.split(word) and (
            len(word) > 6 or vocabulary.unknown(word, 0).reason != "misspelt"
        )
    except Unreadable:
        return False
