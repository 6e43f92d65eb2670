"""A choice, given by its label or its letter."""

import re
import string
from collections.abc import Callable
from functools import lru_cache

from grader.judging.reading.phrases import conclusion
from grader.key import Question
from grader.notation import Unreadable
from grader.notation.spans import Span
from grader.notation.statements import tidied
from grader.notation.tidy import Tidy

_ARTICLE = re.compile(r"^(?:c'est |it is |it's )?(?:(?:une?|le|la|les|an?|the) |l')?(?=\w\w)")
_LETTERED = re.compile(r"(?:(?:reponse|choix|answer|choice|option) )?\(?([a-z])(?:[). :-]+(.*))?")
_FILLERS = "un une le la les l de du d c est il ils elle elles en dans a an the it is they in of"
_NEGATIONS = {"pas", "non", "sans", "ni", "no", "not", "nor"}
_BEFORE_DETAILS = re.compile(r"(?i)[,:(]| (?:d'|(?:de|suivant|selon|along|about|of|with) )")
_MOST_JOINTS = 6

_Words = tuple[str, ...]


@lru_cache(maxsize=1024)
def _tidy(text: str) -> str:
    with tidied(text) as span:
        return re.sub(r"[\s{}]+", " ", str(span)).strip(" '!")


def _folded(text: str) -> str:
    words = _ARTICLE.sub("", _tidy(text).lower().replace("œ", "oe"))
    return re.sub(r"[ _,]|(?<=[a-z]{2})-(?=[a-z])", "", words)


def _labelled(text: str, question: Question) -> int | None:
    spellings: tuple[Callable[[str], str], ...] = (_tidy, _folded)
    for spelling in spellings:
        typed = spelling(text)
        found = [place for place, labels in enumerate(question.options) if typed in map(spelling, labels)]
        if len(found) == 1:
            return found[0]
    return None


@lru_cache(maxsize=1024)
def _stems(text: str) -> _Words:
    """Words without their gender and number, and signs."""
    words = re.findall(r"\w+|[^\w\s',.?:{}]", Tidy(text).text.lower())
    return tuple(re.sub(r"(?<=[a-z]{4})e*s?$", "", word) for word in words)


def _forms(question: Question) -> list[tuple[int, _Words]]:
    """The words of each way to name an option; `a circle or an arc` may be named by either half."""
    return [
        (place, _stems(form))
        for place, labels in enumerate(question.options)
        for label in labels
        for form in (label, *re.split(" o[ur] ", label))
    ]


def _telling(words: _Words, question: Question) -> list[str]:
    """Without those that choose nothing: articles, the question's own, those that all labels share."""
    shared = set.intersection(*(set(_stems(labels[0])) for labels in question.options))
    asked = {word for word in _stems(question.prompt) if len(word) > 2} - _NEGATIONS
    in_labels = {word for _, form in _forms(question) for word in form}
    idle = shared | set(_stems(_FILLERS)) | (asked - in_labels)
    return [word for word in words if word not in idle]


def _in_sentence(text: str, question: Question) -> int | None:
    typed = _telling(_stems(text), question)
    found = {place for place, form in _forms(question) if typed == _telling(form, question)}
    return found.pop() if typed and len(found) == 1 else None


def _with_details(text: str, question: Question) -> int | None:
    """`glissière d'axe x0`, `oui, car...`: a label, then words that neither deny it nor name another."""
    for joint in reversed(list(_BEFORE_DETAILS.finditer(text))[:_MOST_JOINTS]):
        head, details = text[: joint.start()], set(_stems(text[joint.start() :]))
        if (place := _in_sentence(head, question)) is None:
            continue
        named = set(_stems(head))
        others = (set(_telling(form, question)) for other, form in _forms(question) if other != place)
        hedged = (
            "ou" in details
            or "or" in details
            or any(form & details and form <= named | details for form in others)
        )
        denied = details & _NEGATIONS and not named & _NEGATIONS
        return None if hedged or denied else place
    return None


def _chosen(text: str, question: Question) -> int | None:
    if (place := _labelled(text, question)) is not None:
        return place
    lettered = _LETTERED.fullmatch(text.lower())
    if lettered and (place := string.ascii_lowercase.index(lettered[1])) < len(question.options):
        return place if not lettered[2] or _labelled(lettered[2], question) == place else None
    place = _in_sentence(text, question)
    return _with_details(text, question) if place is None else place


def read_choice(text: str, question: Question) -> int:
    """The index of the option. A label wins over a letter. Raises `Unreadable`."""
    whole = _tidy(text)
    if (place := _chosen(whole, question)) is None:
        place = _chosen(str(conclusion(Span(whole, 0, len(whole)))), question)
    if place is None:
        raise Unreadable("choice", letters=", ".join(string.ascii_uppercase[: len(question.options)]))
    return place


def choice_latex(place: int, question: Question) -> str:
    """The label, whose `$...$` parts are LaTeX already."""
    parts = question.options[place][0].split("$")
    plain = (re.sub(r"[\\{}^~&%#_<>]", " ", part) for part in parts[::2])
    texts = [rf"\text{{{part}}}" if part.strip() else "" for part in plain]
    return "".join(text + maths for text, maths in zip(texts, [*parts[1::2], ""], strict=False))
