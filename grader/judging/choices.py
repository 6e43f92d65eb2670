"""Questions with a list of options."""

from collections.abc import Callable

from grader.judging.findings import RIGHT, Finding, wrong
from grader.judging.reading.choices import choice_latex, read_choice
from grader.key import Question, Variant
from grader.sampling.mechanism import Mechanism
from grader.tree import Statement
from grader.verdict import Method
from grader.wording import Language


class ChoiceQuestion:
    """An answer is the index of an option. No error is carried into or out of a choice."""

    method: Method = "numeric"

    def __init__(self, question: Question, mechanism: Callable[[], Mechanism]) -> None:
        self.question = question
        self._mechanism = mechanism

    def read(self, text: str) -> int:
        return read_choice(text, self.question)

    def shown(self, answer: int, language: Language) -> str:
        return choice_latex(answer, self.question)

    def judge(self, answer: int, variant: Variant) -> Finding:
        return RIGHT if answer == variant.results[self.question.id].value else wrong("wrong-choice")

    def proves(self, answer: int) -> bool:
        return False

    def passed_on(self, answer: int | None, variant: Variant) -> None:
        return None

    def share_carried(self, answer: int, own: Statement, variant: Variant) -> float:
        return 0
