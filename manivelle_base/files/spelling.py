"""Words compared whatever their accents, case and punctuation."""

import re
import unicodedata
from functools import lru_cache

# Letters that Unicode does not split into a base and an accent.
_PLAIN_LETTERS = str.maketrans({"œ": "oe", "æ": "ae", "ø": "o", "ł": "l", "đ": "d", "ı": "i", "ʼ": " "})


@lru_cache(maxsize=4096)
def words(text: str) -> tuple[str, ...]:
    """`Jean-Noël D'ARC` gives jean, noel, d, arc."""
    decomposed = unicodedata.normalize("NFKD", text).casefold()
    bare = "".join(sign for sign in decomposed if unicodedata.category(sign) not in ("Mn", "Cf"))
    return tuple(re.findall(r"[^\W_]+", bare.translate(_PLAIN_LETTERS)))


def folded(text: str) -> str:
    return " ".join(words(text))
