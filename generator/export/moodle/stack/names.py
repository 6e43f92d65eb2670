"""The names under which a mechanism's symbols can be typed in STACK."""

import re
from collections.abc import Iterable

from manivelle_base.notation.names import SPACE_LAW

_GREEK = re.compile(
    "(?:var)?(?:alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|rho|sigma|tau"
    "|upsilon|phi|chi|psi|omega)p*"
)
# Two-letter words that Maxima or STACK keep for themselves.
_SHORT_WORD = re.compile(
    "af|at|av|cf|cv|do|ev|fb|fv|gd|go|if|in|is|km|kt|lg|li|ln|nm|np|op|or|pi|pv|rk|sf|tr|ug"
)
_CONSTANTS = frozenset(["e", "i", "In", "Pi", "PI"])

OWN_PREFIX = "mv_"
"""Starts every name that the question's own code defines."""


def stack_names(names: Iterable[str]) -> dict[str, str]:
    """A different name for each symbol; those that STACK takes as they are keep theirs."""
    wanted = {name: _typable(name) for name in names}
    chosen = {name: name for name, spelling in wanted.items() if spelling == name}
    for name, spelling in wanted.items():
        if name in chosen:
            continue
        while spelling in chosen.values():
            spelling = re.sub(r"(?=\d*$)", "x", spelling, count=1)
        chosen[name] = spelling
    return {name: chosen[name] for name in wanted}


def _typable(name: str) -> str:
    """A prime is a `p`, and digits go last, since STACK reads `Z2a` as the product of `Z2` and `a`."""
    if law := SPACE_LAW.fullmatch(name):
        name = f"{'dd' if law['second'] else 'd'}{law['x']}d{law['q']}"
    spelt = name.replace("'", "p")
    if re.search(r"\d.*[A-Za-z]", spelt):
        spelt = re.sub(r"[\d_]", "", spelt) + "".join(re.findall(r"\d", spelt))
    if _may_be_reserved(spelt):
        spelt = spelt[0].upper() + spelt[1:]
    return spelt + spelt[-1] if spelt in _CONSTANTS else spelt


def _may_be_reserved(name: str) -> bool:
    """Maxima's thousands of words are in lower case: any long one could be among them."""
    if name.startswith(OWN_PREFIX) or re.fullmatch(r"(ans|prt|atan)\d+", name):
        return True
    if _SHORT_WORD.fullmatch(name):
        return True
    is_symbol = _GREEK.fullmatch(name) or re.fullmatch("[a-z]p+", name)
    return bool(re.fullmatch("[a-z]{3,}", name)) and not is_symbol
