"""Questions with a list of options."""

import math
from collections.abc import Callable

from grader.judging.choice_details import DetailCheck, Uncheckable
from grader.judging.findings import FALSE_LINE, RIGHT, Finding, wrong
from grader.judging.reading.choices import Chosen, choice_latex, read_choice
from grader.judging.reading.options import options_of
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.key import Facts, Question, Variant
from grader.verdict import Method
from manivelle_base.notation.tree import Statement
from manivelle_base.wording import Language

_ROUNDED = 0.05
_UNCHECKED = Finding("invalid", "choices.unchecked")
_BY_DEFINITION = {"chain-open": Facts(loops=0), "chain-closed": Facts(loops=1)}
"""What is known even of a key that holds no facts."""


def _misquotes(quoted: tuple[float, float], sides: tuple[float, ...]) -> bool:
    """`55 m/s > 24 m/s`, where 24 m/s is one side of the requirement and 55 m/s is not the other."""
    same = [any(math.isclose(abs(one), abs(side), rel_tol=_ROUNDED) for side in sides) for one in quoted]
    return any(same) and not all(same)


class ChoiceQuestion:
    """An answer is an option, with the details added to it. No error is carried into or out of a choice."""

    method: Method = "numeric"

    def __init__(self, question: Question, mechanism: Callable[[], MechanismStates]) -> None:
        self.question = question
        self._mechanism = mechanism

    def read(self, text: str) -> Chosen:
        return read_choice(text, self.question)

    def shown(self, answer: Chosen, language: Language) -> str:
        return choice_latex(answer.place, self.question)

    def judge(self, answer: Chosen, variant: Variant) -> Finding:
        if answer.place != variant.results[self.question.id].value:
            return wrong("wrong-choice")
        if any(_misquotes(pair, variant.results[self.question.id].compared) for pair in answer.compared):
            return FALSE_LINE
        return self._judge_details(answer, variant) if answer.details else RIGHT

    def _judge_details(self, answer: Chosen, variant: Variant) -> Finding:
        """One false detail settles the mark, whatever the others."""
        meaning = options_of(self.question).meanings[answer.place]
        facts = self.question.facts or _BY_DEFINITION.get(meaning)
        if facts is None:
            return _UNCHECKED
        check = DetailCheck(meaning, facts, self._mechanism(), variant.data, self.question.tolerance)
        finding = RIGHT
        for detail in answer.details:
            try:
                if fault := check.fault(detail):
                    return Finding("incorrect", f"choices.false-{fault}")
            except Uncheckable:
                finding = _UNCHECKED
        return finding

    def proves(self, answer: Chosen) -> bool:
        return False

    def passed_on(self, answer: Chosen | None, variant: Variant) -> None:
        return None

    def share_carried(self, answer: Chosen, own: Statement, variant: Variant) -> float:
        return 0
