"""From typed text to a verdict, for the questions of one problem."""

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile
from typing import Any

import numpy as np

from grader.judging.choices import ChoiceQuestion
from grader.judging.equations import EquationQuestion
from grader.judging.findings import BLANK, DEFAULT_CREDITS, FALSE_LINE, RIGHT, Finding, Flaw, unreadable
from grader.judging.formulas import FormulaQuestion
from grader.judging.inequalities import InequalityQuestion
from grader.judging.life_cycle import Kind, Reading
from grader.judging.matrices import MatrixQuestion
from grader.judging.matrix_forms import MatrixFormQuestion
from grader.judging.number_working import has_false_values, has_false_working
from grader.judging.numbers import NumberQuestion
from grader.judging.own_work import OwnWork
from grader.judging.reading.answer import TypedAnswer
from grader.judging.reading.formulas import is_blank
from grader.judging.reading.labels import names_of
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.judging.strategies import StrategyQuestion
from grader.judging.torsor_forms import TorsorFormQuestion
from grader.judging.torsors import TorsorQuestion
from grader.judging.twists import TwistQuestion
from grader.judging.typical import finding_of, wrong_formulas, wrong_values
from grader.judging.usable import Usable
from grader.judging.working import contradicts
from grader.key import AS_WRITTEN, AnswerKind, Credits, Problem, Question, Variant
from grader.kinds import KINDS
from grader.verdict import Verdict
from manivelle_base.errors import InputError
from manivelle_base.notation import Unreadable
from manivelle_base.notation.tidy import Tidy
from manivelle_base.units.quantities import Measure
from manivelle_base.wording import Language

_MARKED_BY: dict[AnswerKind, Callable[[Question, MechanismStates, Credits], Kind[Any]]] = {
    "expression": FormulaQuestion,
    "vector": FormulaQuestion,
    "twist": TwistQuestion,
    "torsor": TorsorQuestion,
    "torsor-form": TorsorFormQuestion,
    "matrix": MatrixQuestion,
    "matrix-form": MatrixFormQuestion,
    "equation": EquationQuestion,
    "system": EquationQuestion,
    "inequality": InequalityQuestion,
    "strategy": StrategyQuestion,
}
"""The kinds that are judged on the mechanism's states."""


@dataclass(frozen=True)
class Preview:
    """How a text is read. Both are empty for a blank."""

    read_as: str
    """LaTeX."""
    problem: str = ""
    """Why it cannot be read."""


class Judge:
    def __init__(
        self, problem: Problem, credits: Credits = DEFAULT_CREDITS, language: Language = "fr"
    ) -> None:
        self.problem = problem
        self.credits = credits
        self.language: Language = language
        self._questions = {question.id: question for question in problem.questions}
        self._mechanisms: dict[str, MechanismStates] = {}
        self._usable: dict[str, Usable] = {}
        self._kinds: dict[str, Kind[Any]] = {}

    def judge(
        self,
        question_id: str,
        text: str,
        variant: Variant,
        earlier: Mapping[str, str] | None = None,
        prove: bool = False,
        told: Collection[str] | None = None,
    ) -> Verdict:
        """`earlier` holds the student's other answers by question id; `prove` also tries sympy.

        `told` names the data whose values the author of the text has seen, if not all of them.
        """
        kind = self.kind(question_id)
        if is_blank(text):
            return BLANK.verdict(self.language, "", kind.method)
        try:
            answer = self._read(kind, text)
        except Unreadable as error:
            return unreadable(error, self.language, kind.method)
        with np.errstate(all="ignore"):
            finding = self.finding(kind, answer, variant)
            if finding.score and (
                self._has_false_numbers(answer, kind.question, variant, told)
                or self._misquotes_a_result(answer, kind.question)
            ):
                finding = FALSE_LINE
            if finding.is_mistake and earlier:
                finding = OwnWork(self, variant, earlier).credit(kind, answer, finding) or finding
            proved = prove and finding is RIGHT and kind.proves(answer)
        read_as = kind.shown(answer, self.language)
        return finding.verdict(self.language, read_as, "proved" if proved else kind.method)

    def _has_false_numbers(
        self, answer: object, question: Question, variant: Variant, told: Collection[str] | None
    ) -> bool:
        if isinstance(answer, TypedAnswer) and answer.values:
            data = {name: value for name, value in variant.data.items() if told is None or name in told}
            return has_false_values(answer, data, self.mechanism(question.id))
        return isinstance(answer, Measure) and has_false_working(answer, question, variant, self)

    def _misquotes_a_result(self, answer: object, question: Question) -> bool:
        if not isinstance(answer, TypedAnswer) or not answer.named:
            return False
        for other in takewhile(lambda earlier: earlier.id != question.id, self.problem.questions):
            if other.kind in ("expression", "vector") and other.situation == question.situation:
                states = self.mechanism(other.id)
                reference = states.written_out(states.formula(other.reference))
                names = names_of(other.latex, None) if not other.angle else ()
                if any(contradicts(answer, name, reference, self.mechanism(question.id)) for name in names):
                    return True
        return False

    def preview(self, question_id: str, text: str) -> Preview:
        """Uses the question's symbols and nothing of its answer."""
        kind = self.kind(question_id)
        try:
            return Preview("" if is_blank(text) else kind.shown(self._read(kind, text), self.language))
        except Unreadable as error:
            return Preview("", error.explain(self.language))

    def mechanism(self, question_id: str) -> MechanismStates:
        """The question's situation, with the results that have a name by then."""
        question = self._question(question_id)
        return (
            self.usable(question_id).mechanism if KINDS[question.kind].formula else self._situation(question)
        )

    def usable(self, question_id: str) -> Usable:
        """What an answer may use, for a question whose answer is a formula."""
        if question_id not in self._usable:
            question = self._question(question_id)
            with self._trusting_the_key(question):
                self._usable[question_id] = Usable(question, self.problem, self._situation(question))
        return self._usable[question_id]

    def _situation(self, question: Question) -> MechanismStates:
        name = question.situation
        if name not in self._mechanisms:
            self._mechanisms[name] = MechanismStates(self.problem.situations[name])
        return self._mechanisms[name]

    def kind(self, question_id: str) -> Kind[Any]:
        if question_id not in self._kinds:
            self._kinds[question_id] = self._new_kind(self._question(question_id))
        return self._kinds[question_id]

    def _new_kind(self, question: Question) -> Kind[Any]:
        if question.kind == "number":
            return NumberQuestion(question, self.credits, lambda: self.mechanism(question.id))
        if question.kind == "choice":
            return ChoiceQuestion(question, lambda: self.mechanism(question.id))
        if KINDS[question.kind].formula:
            with self._trusting_the_key(question):
                question = self.usable(question.id).question
        return _MARKED_BY[question.kind](question, self.mechanism(question.id), self.credits)

    def _question(self, question_id: str) -> Question:
        if question_id not in self._questions:
            problem = f"{self.problem.exercise} has no question '{question_id}'"
            raise InputError(problem, fix=f"use one of {', '.join(self._questions)}")
        return self._questions[question_id]

    def _read(self, kind: Kind[Reading], text: str) -> Reading:
        try:
            return kind.read(text)
        except Unreadable as error:
            # What the sheet prints before the answer is a label, however intricate its LaTeX.
            label, equals, rest = text.partition("=")
            if equals and label.strip() and "".join(label.split()) == "".join(kind.question.latex.split()):
                return kind.read(rest)
            # J_eq is in the statement, so saying that it is not would mislead.
            if str(error.slots.get("word")).replace("_", "") in self._names_of_results:
                error.reason = "earlier-result"
            raise

    @cached_property
    def _names_of_results(self) -> set[str]:
        names = (Tidy(question.latex).text for question in self.problem.questions)
        return {name.replace(" ", "").replace("_", "") for name in names}

    def finding(self, kind: Kind[Any], answer: object, variant: Variant) -> Finding:
        with self._trusting_the_key(kind.question):
            finding = kind.judge(answer, variant)
            if finding.status == "incorrect" and finding.diagnosis not in ("shape", "forbidden-symbol"):
                return next(self._typical(kind, answer, variant), finding)
            return finding

    def _typical(self, kind: Kind[Any], answer: Any, variant: Variant) -> Iterator[Finding]:
        """The listed mistakes that give this answer."""
        question = kind.question
        if isinstance(kind, NumberQuestion):
            for mistake, value in wrong_values(question, variant, self):
                if any(kind.matches(found, value) for found in kind.readings(answer)):
                    yield finding_of(mistake)
        elif question.mistakes:
            mechanism = self.mechanism(question.id)
            plain = _MARKED_BY[question.kind](
                question.model_copy(update={"carry": AS_WRITTEN}), mechanism, Credits(wrong_point=1)
            )
            for mistake, tree in wrong_formulas(question, mechanism):
                with suppress(Flaw):
                    if plain.share_carried(answer, tree, variant):
                        yield finding_of(mistake)

    @contextmanager
    def _trusting_the_key(self, question: Question) -> Iterator[None]:
        try:
            yield
        except Unreadable as error:
            place = f"{self.problem.exercise}, {question.id}"
            fix = "use the key as it was written, or make the sheets again"
            raise InputError(f"the key's answer to {place}, cannot be read: {error}", fix=fix) from None
