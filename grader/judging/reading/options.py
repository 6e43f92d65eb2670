"""The words that name each option of a question, and those that choose nothing."""

import re
from collections.abc import Sequence
from functools import lru_cache

from grader.judging.reading.words import (
    JOINT_NAMES,
    Phrase,
    Word,
    mentions,
    phrases,
    stems,
    stems_of,
    symbol_of,
    words_of,
)
from grader.key import Question
from manivelle_base.notation.tidy import Tidy

_FAMILIES = {
    "chain": ("open", "closed", "complex"),
    "joint": JOINT_NAMES,
    "motion": ("rotation", "straight", "circular", "helical", "general"),
    "path": ("still", "segment", "circle", "curve"),
    "gearing": ("reducer", "multiplier"),
    "turn": ("same", "opposite"),
    "slide": ("plus", "minus"),
    "sign": ("plus", "minus"),
    "answer": ("yes", "no"),
}
_MATHS = re.compile(r"\$([^$]+)\$")
_SOLID = re.compile(r"\*\*(\w+)\*\*")


class OptionWords:
    """Known from the labels and the prompt alone, which every key has."""

    def __init__(self, labels: tuple[tuple[str, ...], ...], prompt: str) -> None:
        self.count = len(labels)
        self.family, self.meanings = _meanings([stems_of(words_of(spellings[0])) for spellings in labels])
        """For each option, its entry in the table of spellings, such as `joint-pivot`; else empty."""
        self.asked = words_of(_MATHS.sub(" ", prompt).replace("-", " "))
        self.english = bool({"the", "is", "what"} & set(stems_of(self.asked)))
        self.solids = list(dict.fromkeys(_SOLID.findall(prompt)))
        self.subject = symbol_of(["", *_MATHS.findall(prompt)][-1])
        """The last symbol of the prompt: the point, the rate or the axis that it asks about."""
        self.demanded = _demanded(prompt)
        """In a requirement, the first letter of what is bounded and `<` or `>`; else empty."""
        self.predicate = self._predicate()
        self.symbols = {
            symbol_of(spelling): place
            for place, spellings in enumerate(labels)
            if _MATHS.fullmatch(spellings[0])
            for spelling in spellings
        }
        spelt = self._spelt(labels)
        self.fillers = self._fillers({stem for phrase in spelt for stem in phrase})
        self._names = {self._telling(phrase): place for phrase, place in spelt.items()}

    @property
    def yes_or_no(self) -> bool:
        """Whether `oui` is the first option, and its denial the second."""
        if self.family != "turn":
            return self.family == "answer"
        return mentions("turn-same", self.asked) and not mentions("turn-opposite", self.asked)

    def name_at(self, words: Sequence[Word], start: int) -> tuple[int, int] | None:
        """The option that the longest run of words from `start` names, and where that run ends."""
        if self.symbols and (place := self._symbol(words[start].text)) is not None:
            return place, start + 1
        found = None
        typed: Phrase = ()
        for end in range(start, len(words)):
            if words[end].stem in self.fillers and typed:
                continue
            typed = (*typed, words[end].stem)
            if typed in self._names:
                found = self._names[typed], end + 1
            elif not any(name[: len(typed)] == typed for name in self._names):
                break
        return found

    def _symbol(self, text: str) -> int | None:
        """A slip of case is read where no other option competes."""
        if (place := self.symbols.get(symbol_of(text))) is not None:
            return place
        # A lone capital is the letter of an option.
        typed = symbol_of(text.lower().removeprefix("var")).lower() if len(text) > 1 else ""
        places = {place for symbol, place in self.symbols.items() if symbol.lower() == typed}
        return places.pop() if len(places) == 1 else None

    def _predicate(self) -> str:
        """A teacher's own prompt may ask the opposite, as whether the motor is overloaded."""
        if self.family != "answer" or mentions("negations", self.asked):
            return ""
        if mentions("constant-yes", self.asked) and not mentions("requirement-yes", self.asked):
            return "" if mentions("constant-no", self.asked) else "constant"
        if mentions("isostatic-yes", self.asked):
            return "" if mentions("isostatic-no", self.asked) else "isostatic"
        well = mentions("requirement-yes", self.asked) or mentions("requirement-asked", self.asked)
        ill = mentions("requirement-no", self.asked) or mentions("requirement-failure", self.asked)
        return "requirement" if well and not ill else ""

    def _spelt(self, labels: tuple[tuple[str, ...], ...]) -> dict[Phrase, int]:
        spelt: dict[Phrase, int] = {}
        for place, (spellings, meaning) in enumerate(zip(labels, self.meanings, strict=True)):
            if self.family == "answer":
                entry = meaning.replace("answer", self.predicate)
                spelt |= dict.fromkeys(phrases(entry) if self.predicate and meaning else (), place)
            elif not _MATHS.fullmatch(spellings[0]):
                spelt |= dict.fromkeys(phrases(meaning) if meaning else (), place)
                spelt |= dict.fromkeys((stems_of(words_of(spelling)) for spelling in spellings), place)
        return spelt

    def _fillers(self, in_names: set[str]) -> frozenset[str]:
        listed = stems("fillers").union(
            *(stems(f"{one}-fillers") for one in (self.family, self.predicate) if one)
        )
        if self.symbols:
            listed |= stems("symbol-fillers")
        telling = in_names.union(*map(stems, ("negations", "conditions", "translation", "loops")))
        return listed | {word.stem for word in self.asked if len(word.stem) > 2} - telling

    def _telling(self, phrase: Phrase) -> Phrase:
        return tuple(stem for stem in phrase if stem not in self.fillers) or phrase


def _demanded(prompt: str) -> str:
    formula = Tidy(next(iter(_MATHS.findall(prompt)), "")).text
    letter = re.search(r"\w", formula)
    below = re.search(r"[<≤]", formula) or re.search("inférieur|below", prompt)
    above = re.search(r"[>≥]", formula) or re.search("supérieur|above", prompt)
    return letter[0] + ("<" if below else ">") if letter and bool(below) != bool(above) else ""


def _meanings(labels: list[Phrase]) -> tuple[str, list[str]]:
    """The family that has the most of these labels."""

    def entries(family: str) -> list[str]:
        names = [f"{family}-{name}" for name in _FAMILIES[family]]
        return [next((name for name in names if label in phrases(name)), "") for label in labels]

    # `positive` names a way to slide too, but is the label of a sign.
    family = max(reversed(_FAMILIES), key=lambda family: sum(map(bool, entries(family))))
    return family if any(entries(family)) else "", entries(family)


_options = lru_cache(maxsize=256)(OptionWords)


def options_of(question: Question) -> OptionWords:
    """The words of this question's options."""
    return _options(question.options, question.prompt)
