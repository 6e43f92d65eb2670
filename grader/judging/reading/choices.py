"""A choice, given by its label or its letter."""

import re
import string
from collections.abc import Callable

from grader.key import Question
from grader.notation import Unreadable
from grader.notation.statements import tidied
from grader.notation.tidy import Tidy

_ARTICLE = re.compile(r"^(?:c'est |it is |it's )?(?:(?:une?|le|la|les|an?|the) |l')?(?=\w\w)")
_LETTERED = re.compile(r"(?:(?:reponse|choix|answer|choice|option) )?\(?([a-z])(?:[). :-]+(.*))?")
_FILLERS = "un une le la les l de du d c est il ils elle elles en dans a an the it is they in of"
_NEVER_FILLERS = {"pas", "non", "sans", "not", "nor"}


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


def _stems(text: str) -> list[str]:
    """Words without their gender and number, and signs."""
    words = re.findall(r"\w+|[^\w\s',.?:{}]", Tidy(text).text.lower())
    return [re.sub(r"(?<=[a-z]{4})e*s?$", "", word) for word in words]


def _in_sentence(text: str, question: Question) -> int | None:
    """A label among words that choose nothing: articles, the question's own, those that all labels share."""
    forms = [
        (place, _stems(form))
        for place, labels in enumerate(question.options)
        for label in labels
        for form in (label, *re.split(" o[ur] ", label))
    ]
    shared = set.intersection(*(set(_stems(labels[0])) for labels in question.options))
    asked = {word for word in _stems(question.prompt) if len(word) > 2} - _NEVER_FILLERS
    idle = shared | set(_stems(_FILLERS)) | (asked - {word for _, words in forms for word in words})
    typed = [word for word in _stems(text) if word not in idle]
    found = {place for place, words in forms if typed == [word for word in words if word not in idle]}
    return found.pop() if typed and len(found) == 1 else None


def read_choice(text: str, question: Question) -> int:
    """The index of the option. A label wins over a letter. Raises `Unreadable`."""
    letters = string.ascii_lowercase[: len(question.options)]
    if (place := _labelled(text, question)) is not None:
        return place
    match = _LETTERED.fullmatch(_tidy(text).lower())
    if match and match[1] in letters:
        place = letters.index(match[1])
        if not match[2] or _labelled(match[2], question) == place:
            return place
    elif (place := _in_sentence(text, question)) is not None:
        return place
    raise Unreadable("choice", letters=", ".join(letters.upper()))


def choice_latex(place: int, question: Question) -> str:
    """The label, whose `$...$` parts are LaTeX already."""
    parts = question.options[place][0].split("$")
    plain = (re.sub(r"[\\{}^~&%#_<>]", " ", part) for part in parts[::2])
    texts = [rf"\text{{{part}}}" if part.strip() else "" for part in plain]
    return "".join(text + maths for text, maths in zip(texts, [*parts[1::2], ""], strict=False))
