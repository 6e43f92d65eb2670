"""The torsor that a joint can transmit, with its unknown components in letters of the student's choice."""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property

import numpy as np

from grader.judging.findings import RIGHT, Finding, Flaw, flawed, wrong
from grader.judging.life_cycle import WordedKind
from grader.judging.reading.formulas import WantedResult, read_value
from grader.judging.reading.torsors import gather_components, point_in_label
from grader.judging.sampling.evaluation import FLOATS, Array, Values, as_rows
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.judging.sampling.noise import noise
from grader.judging.twists import as_twist
from grader.key import Credits, Question, Variant
from manivelle_base.notation import Unreadable, to_latex, to_plain
from manivelle_base.notation.names import declared_name
from manivelle_base.notation.tidy import Tidy
from manivelle_base.notation.tree import ZERO, Node, Product, Scalar, Sum, Twist, Vector
from manivelle_base.notation.unreadable import MAX_LENGTH
from manivelle_base.notation.walking import scalars_of, vectors_of
from manivelle_base.wording import Language

_COMPONENT = re.compile(r"(?<![A-Za-z\d_])[XYZLMN](?:_?(?:\d[\d_]*|[A-Z]\d*))?(?![\w(])")
_ARROW = re.compile(r"(?<=[XYZLMN])_?[({] ?(\d) ?→ ?(\d) ?[)}]")
_MOST_COMPONENTS = 12


class TorsorFormQuestion(WordedKind[Twist]):
    """A form is the set of torsors that its letters can give. Two forms are compared by their ranks."""

    def __init__(self, question: Question, mechanism: MechanismStates, credits: Credits) -> None:
        super().__init__(question, mechanism, credits)
        self.credits = credits

    def read(self, text: str) -> Twist:
        def prepare(tidy: Tidy) -> None:
            tidy.replace(_ARROW, lambda match: match[1] + match[2])
            gather_components(tidy)

        plain, question = self.mechanism.vocabulary, self.question
        words = _COMPONENT.findall(_ARROW.sub(r"\1\2", Tidy(text[:MAX_LENGTH]).text))
        letters = {declared_name(word) for word in words} - plain.scalars
        point = point_in_label(text, plain) or question.point
        vocabulary = plain.extended(letters).implying(point, question.columns, "torsor")
        answer = read_value(text, vocabulary, WantedResult(twist=True), prepare)
        if not isinstance(answer.value, Twist) or len(self.letters(answer.value)) > _MOST_COMPONENTS:
            raise Unreadable("torsor-form")
        if (
            answer.working
            or answer.repeats
            or answer.rivals
            or any(isinstance(s, Twist) for s in answer.steps)
        ):
            raise Unreadable("several-answers")
        return answer.value

    def shown(self, answer: Twist, language: Language) -> str:
        return to_latex(answer, self.mechanism.names, language)

    def letters(self, torsor: Twist) -> list[str]:
        """A declared force or moment is one too, if it is named as a component is."""
        symbols = self.mechanism.symbols
        return [
            name
            for name in scalars_of(torsor)
            if name not in symbols or (symbols[name].dimension[1:] == (1, -2) and _COMPONENT.fullmatch(name))
        ]

    @cached_property
    def reference(self) -> Twist:
        return self.read(self.question.reference)

    @cached_property
    def length(self) -> float:
        """The mechanism's size, by which moments are divided to be compared with forces."""
        sizes = (abs(self.mechanism.rows(place)).max() for place in self.mechanism.points.values())
        return float(max(sizes, default=0)) or 1.0

    def value(self, torsor: Twist, point: str, letters: Mapping[str, float]) -> Array:
        """Six components by state, at this point."""
        mechanism = self.mechanism
        formulas = {name: formula for name, formula in mechanism.formulas.items() if name not in letters}
        values = Values(
            FLOATS,
            {**mechanism.columns, **{n: np.float64(x) for n, x in letters.items()}}.__getitem__,
            formulas,
        )
        resultant, moment = (
            np.broadcast_to(as_rows(values.of(part), mechanism.count), (3, mechanism.count))
            for part in (torsor.rotation, mechanism.moment_at(torsor, point))
        )
        return np.vstack([resultant, moment / self.length]).T

    def span(self, torsor: Twist, point: str | None = None) -> Array:
        """By state, the torsor that each letter gives alone. Raises `Flaw` unless it is linear in them."""
        letters, point = self.letters(torsor), point or self.reference.point
        alone = [self.value(torsor, point, {other: other == name for other in letters}) for name in letters]
        weights = {name: 1 + float(noise(name, 1)[0]) for name in letters}
        together = sum((weights[name] * one for name, one in zip(letters, alone, strict=True)), np.zeros(6))
        if not np.allclose(self.value(torsor, point, weights), together, rtol=1e-9, atol=1e-12):
            raise Flaw(Finding("invalid", "reading.torsor-form"))
        return np.stack([np.zeros((self.mechanism.count, 6)), *alone], axis=-1)

    def judge(self, answer: Twist, variant: Variant, /) -> Finding:
        try:
            found, wanted = self.span(as_twist(answer)), self.span(self.reference)
        except Flaw as flaw:
            return flaw.finding
        if not np.isfinite(found).all():
            return Finding("invalid", "reading.torsor-form")
        both = rank(found, wanted)
        if both > rank(wanted):
            return wrong("joint-too-many")
        if both > rank(found):
            return wrong("joint-too-few")
        demanded = self.question.point
        if (
            demanded
            and rank(self.span(self.reference, answer.point), self.span(self.reference, demanded)) > both
        ):
            slots = {"point": answer.point, "demanded": demanded}
            return flawed("torsor-other-point", "wrong-point", self.credits.wrong_point, **slots)
        return RIGHT

    def others(self) -> Iterator[str]:
        """A component less, one more, and both."""
        mechanism, point = self.mechanism, self.reference.point
        used = set(vectors_of(self.reference))
        axes = max(mechanism.bases.values(), key=lambda base: len(used & {*base}))
        index = self.letters(self.reference)[0][1:]

        def part(letters: str, kept: str) -> Node:
            terms = tuple(
                Product((Scalar(x + index), Vector(axis)))
                for x, axis in zip(letters, axes, strict=True)
                if x in kept
            )
            return Sum(terms) if terms[1:] else terms[0] if terms else ZERO

        own = {name[0] for name in self.letters(self.reference)}
        first, second = sorted(own)[-1], min({*"XYZLMN"} - own, default="X")
        kept = [own ^ {first}, own ^ {second}, own ^ {first, second}, *(own ^ {x} for x in "XYZLMN")]
        return (to_plain(Twist(part("XYZ", "".join(k)), part("LMN", "".join(k)), point)) for k in kept if k)


def rank(*spans: Array) -> int:
    """On most states."""
    ranks = np.sort(np.linalg.matrix_rank(np.concatenate(spans, axis=-1), rtol=1e-8))
    return int(ranks[len(ranks) // 2])
