"""A strategy: the set to isolate, the theorem, its point and its axis. Any that works is right."""

from collections.abc import Iterator, Mapping
from itertools import combinations, islice

import numpy as np

from grader.judging.findings import RIGHT, Finding, wrong
from grader.judging.life_cycle import WordedKind
from grader.judging.reading.strategies import ends_of, read_strategy
from grader.judging.sampling.evaluation import Array
from grader.key import Strategy, Variant
from manivelle_base.notation import latex_name
from manivelle_base.notation.tree import Vector
from manivelle_base.wording import Language, say

_ALIGNED = 1e-8


def strategy_text(strategy: Strategy, language: Language) -> str:
    """As a student could type it."""
    return _worded(strategy, language, "{" + "+".join(strategy.solids) + "}", strategy.point, strategy.axis)


def strategy_latex(strategy: Strategy, language: Language) -> str:
    """The same words, typeset."""
    solids = r"\{" + "+".join(solid.replace("_", r"\_") for solid in strategy.solids) + r"\}"
    point = strategy.point and f"${latex_name(strategy.point)}$"
    axis = strategy.axis and f"${latex_name(strategy.axis, vector=True)}$"
    pieces = _worded(strategy, language, f"${solids}$", point, axis).split("$")
    return "".join(
        piece if place % 2 else rf"\text{{{piece}}}" for place, piece in enumerate(pieces) if piece
    )


def _worded(strategy: Strategy, language: Language, solids: str, point: str | None, axis: str | None) -> str:
    static = strategy.static and strategy.theorem != "energy"
    words = [f"{solids},", say(language, f"verdicts.theorem-{strategy.theorem}{'-static' * static}")]
    words += [say(language, "verdicts.at-point", point=point)] if point else []
    return " ".join([*words, say(language, "verdicts.along-axis", axis=axis)] if axis else words)


class StrategyQuestion(WordedKind[Strategy]):
    def read(self, text: str) -> Strategy:
        return read_strategy(text, self.mechanism.vocabulary, self.question.solids)

    def shown(self, answer: Strategy, language: Language) -> str:
        return strategy_latex(answer, language)

    def judge(self, answer: Strategy, variant: Variant, /) -> Finding:
        """The message names the first of the choices that no working strategy shares."""
        left = list(self.question.strategies)
        for name, fits in (
            ("set", lambda right: set(right.solids) == set(answer.solids)),
            ("theorem", lambda right: right.theorem == answer.theorem),
            ("static", lambda right: right.static or not answer.static),
            ("incomplete", lambda right: self.is_complete(answer, right)),
            ("axis", lambda right: self.has_direction(answer, right)),
            ("point", lambda right: self.has_point(answer, right)),
        ):
            if not (left := list(filter(fits, left))):
                return wrong(f"strategy-{name}", "strategy")
        return RIGHT

    def is_complete(self, answer: Strategy, right: Strategy) -> bool:
        implied = self.question.plane and answer.theorem == "moment"
        return bool((answer.point or not right.point) and (answer.axis or implied or not right.axis))

    def has_direction(self, answer: Strategy, right: Strategy) -> bool:
        if not (answer.axis and right.axis):
            return True
        own = self.direction(answer.axis)
        return bool(own.any()) and _aligned(own, self.direction(right.axis), _length(own))

    def has_point(self, answer: Strategy, right: Strategy) -> bool:
        """The moment about an axis is the same at all its points."""
        if not (answer.point and right.point and right.axis):
            return True
        own, wanted = self.place(answer.point), self.place(right.point)
        return _aligned(own - wanted, self.direction(right.axis), _length(own) + _length(wanted))

    def place(self, point: str) -> Array:
        return np.broadcast_to(self.mechanism.rows(self.mechanism.points[point]), (3, self.mechanism.count))

    def direction(self, axis: str) -> Array:
        if ends := ends_of(axis, self.mechanism.vocabulary):
            return self.place(ends[1]) - self.place(ends[0])
        return self.mechanism.rows(Vector(axis))

    def others(self) -> Iterator[str]:
        """Another set, another theorem or point, and both: the right one is then not the most alike."""
        right, solids = self.question.strategies[0], list(self.question.solids)
        points, vectors = list(self.mechanism.points), list(self.mechanism.situation.vectors)
        changes: list[Mapping[str, str | None]]
        if right.theorem == "moment":
            changes = [*({"point": point} for point in points), {"theorem": "resultant", "point": None}]
        else:
            moments = (
                {"theorem": "moment", "point": point, "axis": right.axis or vectors[-1]} for point in points
            )
            changes = [*({"axis": axis} for axis in vectors if right.axis), *moments]
        sets = (some for size in range(len(solids), 0, -1) for some in combinations(solids, size))
        wrong_sets = (
            some for some in sets if all(set(some) != set(s.solids) for s in self.question.strategies)
        )
        other_set = [right.model_copy(update={"solids": some}) for some in islice(wrong_sets, 1)]
        variant = Variant(problem="", code="", data={})
        for change in changes:
            if self.judge(changed := right.model_copy(update=change), variant) is not RIGHT:
                both = [other.model_copy(update=change) for other in other_set]
                yield from (strategy_text(one, "fr") for one in (changed, *other_set, *both))


def _length(vector: Array) -> Array:
    return np.linalg.norm(vector, axis=0)


def _aligned(vector: Array, direction: Array, size: Array) -> bool:
    return bool((_length(np.cross(vector, direction, axis=0)) <= _ALIGNED * size * _length(direction)).all())
