"""What every kind of question does with an answer."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import Generic, Protocol, TypeVar

from grader.judging.findings import Finding
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.key import Credits, Question, Variant
from grader.verdict import Method
from manivelle_base.notation.tree import Node, Statement
from manivelle_base.wording import Language

Reading = TypeVar("Reading")


class Kind(Protocol[Reading]):
    question: Question
    method: Method

    def read(self, text: str) -> Reading:
        """Uses the question's symbols and nothing of its answer. Raises `Unreadable`."""

    def shown(self, answer: Reading, language: Language) -> str:
        """In LaTeX."""

    def judge(self, answer: Reading, variant: Variant, /) -> Finding: ...

    def proves(self, answer: Reading) -> bool:
        """Whether sympy confirms an accepted answer."""

    def passed_on(self, answer: Reading | None, variant: Variant) -> Node | None:
        """What later questions compute from: this answer, or the right one for None. None if nothing."""

    def share_carried(self, answer: Reading, own: Statement, variant: Variant) -> float:
        """From 0 to 1: how far the answer is `own`, the result that the student's earlier answers give."""


class WordedKind(ABC, Generic[Reading]):
    """A kind whose answer is no formula of the mechanism's symbols: nothing is proved of it, or carried."""

    method: Method = "sampled"

    def __init__(self, question: Question, mechanism: MechanismStates, credits: Credits) -> None:
        self.question = question
        self.mechanism = mechanism

    @abstractmethod
    def others(self) -> Iterator[str]:
        """Plausible answers, the likeliest first. Some may be right or repeated: judge them before use."""

    def proves(self, answer: Reading) -> bool:
        return False

    def passed_on(self, answer: Reading | None, variant: Variant) -> None:
        return None

    def share_carried(self, answer: Reading, own: Statement, variant: Variant) -> float:
        return 0
