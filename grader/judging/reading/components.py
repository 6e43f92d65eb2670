"""A result given part by part: a vector axis by axis, or a torsor by its two elements in words."""

import re

from manivelle_base.notation.tidy import Tidy

_ALONG = r"(?:(?:dirigee?|portee?|directed) )?(?i:sur|selon|suivant|par|along|on)(?: l'axe| the axis)?"
_AXIS = r"(?P<axis>[-+]? ?[xyzijkXYZ]_?\d{0,2})(?![\w'])"
_BETWEEN = r"(?:[ ,;\n]|et |and )*"
_NAMED = r"(?:[^=\n]{1,40}=)?"
_COMPONENT = re.compile(
    rf"{_BETWEEN}(?:(?:{_ALONG} |/ ?|(?=[xyzijk]_?\d+ ?:)){_AXIS.replace('axis', 'before')}"
    rf" ?[:,→] ?{_NAMED}(?P<after>[^=;\n]+?)"
    rf"(?=$|[;\n]|(?:,| et| and) {_ALONG} )"
    rf"|(?P<ahead>[^=;\n]+?) \(?{_ALONG} {_AXIS}\)?)"
)
_LABEL = re.compile(r"[^=\n]{1,60}(?:=|:\n)")
_ANY = re.compile(rf"\b{_ALONG} [-+]? ?[xyzijkXYZ]|^ ?/ ?[xyzijk]|^ ?[xyzijk]_?\d+ ?:")
_ALL = re.compile(r"(?s).+")
_RESULTANT = re.compile(r"(?i)\b(?:la |le )?(?:resultante?|(?:vecteur )?rotation)(?: cinematique)? ?[:=]")
_MOMENT = re.compile(
    r"\b(?i:la |le )?(?i:moment|(?:vecteur )?vitesse|velocity)"
    r"(?: (?:en|de|au point|du point|at) (\w{1,4}))? ?[:=]"
)
_BARE_COLUMNS = re.compile(r"^(?:[^\s={}]+ [^\s={}]+ ?\n){2}[^\s={}]+ [^\s={}]+(?=\s*$)")
_POINT_OF_A_NAMED_MOMENT = re.compile(r"^ ?(?i:en|au point|at) ([A-Z]\w?) ?[:,]\s*(?=(?s:.*)\( ?\1 ?[,∈)])")
_POINT_AHEAD = re.compile(
    r"(?:\b(?i:en|point|at) ([A-Z]\w?)\b|\}_\{?([A-Z]\w?)\b)[^\n{}]*?(?:\{[^\n{}]*\}[^\n{}]*?)?[:=,] ?\n?"
    r"\{[^{}]*[;\n|,][^{}]*\}(?= ?\.?(?:\n|$))"
)


def name_elements(tidy: Tidy, resultant: str = "Ω", moment: str = "V") -> None:
    """`résultante : ...` and `moment en A : ...` become `Ω = ...` and `V(A) = ...`.

    A point that is named before the braces is repeated after them, where no label can hide it.
    """
    tidy.replace(_POINT_OF_A_NAMED_MOMENT, "")
    tidy.replace(_BARE_COLUMNS, lambda match: f"{{{match[0]}}}")
    tidy.replace(_POINT_AHEAD, lambda match: f"{match[0]}_{match[1] or match[2]}")
    tidy.replace(_RESULTANT, f"{resultant} =")
    tidy.replace(_MOMENT, lambda match: f"{moment}({match[1]}) =" if match[1] else f"{moment} =")


def join_components(tidy: Tidy) -> None:
    """`a suivant x1`, or `sur x0 : a` and `sur y0 : b`, become a sum if each part has its own axis."""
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
