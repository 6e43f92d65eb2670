"""The names that a file may give to a question."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.key import Key, Question, Variant
from manivelle_base.files.cells import NumberCell
from manivelle_base.files.spelling import folded

_QUESTION = r"(?:q|question|r|rep|reponse|response|answer)"
_NUMBERED = re.compile(rf"(?:(?:{_QUESTION}|ex|exo|exercice|exercise) ?)?0*(\d+)(?: ?{_QUESTION} ?| )0*(\d+)")
_ALONE = re.compile(rf"(?:{_QUESTION} ?)?0*(\d+)")
# Forms put the wording after the label: "1.2 Exprimer la vitesse", "Q3 (m/s)".
_LEADING_LABEL = re.compile(r"(?i)((?:q|question)? ?\d+[.,]\d+|(?:q|question) ?\d+)[.:)]? +\D")


class NamedQuestion(NamedTuple):
    label: str
    variant: Variant
    question: Question


def asked_in(variants: Sequence[Variant], key: Key) -> Iterator[NamedQuestion]:
    for position, variant in enumerate(variants, 1):
        for number, question in enumerate(key.problems[variant.problem].questions, 1):
            yield NamedQuestion(f"{position}.{number}", variant, question)


def label_order(label: str) -> tuple[int, ...]:
    return tuple(map(int, label.split(".")))


class QuestionNames:
    def __init__(self, key: Key) -> None:
        self.key = key
        self._indexes: dict[tuple[str, ...], dict[str, set[str]]] = {}
        for copy in key.copies:
            self._index(copy.variants)
        self._known = {name for index in self._indexes.values() for name in index}
        self._ids = {
            folded(question.id) for problem in key.problems.values() for question in problem.questions
        }
        self._normal: dict[str, str] = {}

    def knows(self, name: str) -> bool:
        return self._normalised(name) in self._known

    def labels(self, name: str, variants: Sequence[Variant]) -> set[str]:
        """The questions that `name` may mean on this paper: one, unless it is unknown or ambiguous."""
        index, normal = self._index(variants), self._normalised(name)
        labels = index.get(normal, set())
        if isinstance(name, NumberCell) and "." in name:
            return labels | index.get(f"{normal}0", set())
        return labels

    def _normalised(self, name: str) -> str:
        if name not in self._normal:
            leading = _LEADING_LABEL.match(name)
            text = folded(leading[1] if leading else name[:300])
            numbered = _NUMBERED.fullmatch(text) or _ALONE.fullmatch(text)
            # An id such as `q2` means that question, wherever it stands on the sheet.
            self._normal[name] = ".".join(numbered.groups()) if numbered and text not in self._ids else text
        return self._normal[name]

    def _index(self, variants: Sequence[Variant]) -> dict[str, set[str]]:
        problems = tuple(variant.problem for variant in variants)
        if problems not in self._indexes:
            index: dict[str, set[str]] = defaultdict(set)
            for label, variant, question in asked_in(variants, self.key):
                position, number = label.split(".")
                exercise = self.key.problems[variant.problem].exercise
                spelt = [question.id, f"{exercise} {question.id}", f"{position} {question.id}"]
                spelt += [f"{exercise} {number}", f"{exercise} q{number}"]
                for name in (label, number, *map(folded, spelt)):
                    index[name].add(label)
            self._indexes[problems] = index
        return self._indexes[problems]
