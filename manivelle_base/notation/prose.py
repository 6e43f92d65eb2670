"""The French and English words that may stand round a result, in tidy text: no accents."""

import re

_SMALL_WORDS = """
    le la les un une de du des au aux en et ou est sont on il ce cet cette ces se sa son ses qui que par pour
    sur dans avec car si ne pas non oui donc soit ont je nous vers the an of to is are we it by for on at in
    and or not no if so as
"""
SMALL_WORDS = frozenset(_SMALL_WORDS.split())
"""Several of them could be read as products of one-letter symbols."""

_HEDGES = (
    r"o[ur]|either|(?:entre|between|de -?\d[\d.,]* ?\S* a) -?\d\w*|sinon|otherwise|sauf|except|mais|but",
    r"peut[- ]etre|maybe|perhaps|sans doute|probabl\w+|presque|almost|nearly|hasard|pif|guess",
    r"\w+ pres|up to|jusqu'a",
)
_DENIALS = (
    r"faux|fausses?|false|wrong|jamais|never|non|no|not|nor|ni|isn't|cannot",
    r"(?<!le )(?<!du )(?<!un )(?<!au )(?<!de )pas(?! (?:de|du|a) |\W*=)",
    r"(?:au|at) (?:plus|most|least|m(?:ax|in)i(?:mum)?)|plus (?:de|que?)|(?:more|less|greater|smaller) than",
    r"(?:superieur|inferieur)e?s? a|differente?s? (?:de|from)",
    # Operations in words.
    r"moins|minus|(?:l'|the )(?:oppose|inverse|opposite|reciprocal)",
    r"(?:le|la|the) (?:double|triple|moitie|tiers|quart|carre|square)|half|twice",
    r"divise(?:e|r)? par|multipli\w+|divided|times|(?:plus|fois) (?:un|deux|\d+)",
    r"^\W*(?:m(?:ax|in)i?(?:mum)?)\W*$",
)
_HEDGE, _DOUBT = (
    re.compile(rf"(?i)(?<![\w'])(?:{'|'.join(words)})(?!\w)|\?") for words in (_HEDGES, _HEDGES + _DENIALS)
)
_HARMLESS = re.compile(
    r"(?i)\b(?:ne |n')(?!est|vau|sai|sui|pens|croi|sembl|peu|doi|a |ai |fai|donn|conv|march)"
    r"\w+ (?:donc )?pas\b"
    r"|\bdoes not (?!equal|seem|hold|work)|\bnon?[- ](?:gliss|slip|nul|zero)\w*|\bn'y a pas\b"
    r"|\bmoins (?:vite|rapide)|\bsigne moins\b|\bminus sign\b|\bne convient pas\b"
    r"|\b(?:n'est (?:donc )?pas|non|not) (?:respect|satisf|valid|verifi|atteint|conform|suffis|met\b)"
)
"""What speaks of the mechanism and not of the result, as `ne dépend pas de l` does."""


def is_doubtful(text: str) -> bool:
    """Whether these words deny a result, hedge it or change its value. Such text is never skipped."""
    return bool(_DOUBT.search(_HARMLESS.sub(" ", text)))


def is_hedged(text: str) -> bool:
    """The part of `is_doubtful` that also counts in a reason, where a negation is natural."""
    return bool(_HEDGE.search(text))
