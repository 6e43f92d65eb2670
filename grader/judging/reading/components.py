"""A vector given axis by axis: `a suivant x1`, or `sur x0 : a` and `sur y0 : b`."""

import re

from manivelle_base.notation.tidy import Tidy

_ALONG = r"(?:(?:dirigee?|portee?|directed) )?(?i:sur|selon|suivant|par|along|on)(?: l'axe| the axis)?"
_AXIS = r"(?P<axis>[-+]? ?[xyzijkXYZ]_?\d{0,2})(?![\w'])"
_BETWEEN = r"(?:[ ,;\n]|et |and )*"
_NAMED = r"(?:[^=\n]{1,40}=)?"
_COMPONENT = re.compile(
    rf"{_BETWEEN}(?:(?:{_ALONG} |/ ?){_AXIS.replace('axis', 'before')} ?[:,→] ?{_NAMED}(?P<after>[^=;\n]+?)"
    rf"(?=$|[;\n]|(?:,| et| and) {_ALONG} )"
    rf"|(?P<ahead>[^=;\n]+?) \(?{_ALONG} {_AXIS}\)?)"
)
_LABEL = re.compile(r"[^=\n]{1,60}(?:=|:\n)")
_ANY = re.compile(rf"\b{_ALONG} [-+]? ?[xyzijkXYZ]|^ ?/ ?[xyzijk]")
_ALL = re.compile(r"(?s).+")


def join_components(tidy: Tidy) -> None:
    """Rewrites the text as a sum of vectors if it is nothing but components, each on its own axis."""
    if not _ANY.search(tidy.text):
        return
    text = tidy.text.rstrip(" .;\n")
    label = _LABEL.match(text)
    for start in (0, label.end()) if label else (0,):
        if terms := _terms(text, start):
            joined = text[:start] + " + ".join(terms)
            tidy.replace(_ALL, lambda _, joined=joined: joined)  # type: ignore[misc]
            return


def _terms(text: str, position: int) -> list[str]:
    terms: dict[str, str] = {}
    while position < len(text) and len(terms) < 6:
        if not (match := _COMPONENT.match(text, position)):
            return []
        axis = match["before"] or match["axis"]
        if axis.strip("+- ") in terms:
            return []
        terms[axis.strip("+- ")] = f"({match['after'] or match['ahead']})*({axis})"
        position = match.end()
    return list(terms.values()) if position == len(text) else []
