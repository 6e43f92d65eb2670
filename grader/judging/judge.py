"""From typed text to a verdict, for the questions of one problem."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from grader.errors import InputError
from grader.judging import carried
from grader.judging.equations import EquationQuestion
from grader.judging.findings import BLANK, DEFAULT_CREDITS, RIGHT, Finding, Flaw, flawed, wrong
from grader.judging.formulas import FormulaQuestion
from grader.judging.homogeneity import shape_of
from grader.judging.numbers import NumberQuestion
from grader.judging.reading.choices import choice_latex, read_choice
from grader.judging.reading.formulas import Answer, is_blank, read_equations, read_value
from grader.judging.reading.numbers import number_latex, read_number
from grader.judging.twists import TwistQuestion, velocity_at
from grader.key import Credits, Problem, Question, Variant
from grader.notation import Unreadable, read, to_latex
from grader.notation.walking import is_vector, scalars_of
from grader.sampling.mechanism import Mechanism
from grader.tree import Equation, Node, Statement, System, Twist
from grader.units.quantities import Measure
from grader.verdict import Method, Verdict
from grader.wording import Language

_REMEMBERED = 2048
"""Distinct formulas per problem: a class gives the same few again and again."""

Symbolic = FormulaQuestion | TwistQuestion | EquationQuestion
_SYMBOLIC: dict[str, type[Symbolic]] = {
    "expression": FormulaQuestion,
    "vector": FormulaQuestion,
    "twist": TwistQuestion,
    "equation": EquationQuestion,
    "system": EquationQuestion,
}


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
        self._mechanisms: dict[str, Mechanism] = {}
        self._symbolic_questions: dict[str, Symbolic] = {}
        self._examined = lru_cache(_REMEMBERED)(self._examine)
        self._proved = lru_cache(_REMEMBERED)(self._prove)

    def judge(
        self,
        question_id: str,
        text: str,
        variant: Variant,
        earlier: Mapping[str, str] | None = None,
        prove: bool = False,
    ) -> Verdict:
        """`earlier` holds the student's other answers by question id; `prove` also tries sympy."""
        question = self._question(question_id)
        method: Method = "sampled" if question.kind in _SYMBOLIC else "numeric"
        if is_blank(text):
            return BLANK.verdict(self.language, "", method)
        with np.errstate(all="ignore"):
            try:
                answer, finding, read_as = self._first_look(question, text, variant)
            except Unreadable as error:
                return Verdict("invalid", 0.0, None, error.explain(self.language), "", method)
            if finding.status in ("incorrect", "partial") and question.carry and earlier:
                finding = self._with_carry(question, answer, finding, variant, earlier)
            if (
                prove
                and finding is RIGHT
                and isinstance(answer, Answer)
                and self._proved(question_id, answer.value)
            ):
                method = "proved"
        return finding.verdict(self.language, read_as, method)

    def preview(self, question_id: str, text: str) -> Preview:
        """Uses the question's symbols and nothing of its answer."""
        question = self._question(question_id)
        try:
            return Preview("" if is_blank(text) else self._shown(question, self._read(question, text)))
        except Unreadable as error:
            return Preview("", error.explain(self.language))

    def mechanism(self, question_id: str) -> Mechanism:
        name = self._question(question_id).situation
        if name not in self._mechanisms:
            self._mechanisms[name] = Mechanism(self.problem.situations[name])
        return self._mechanisms[name]

    def _question(self, question_id: str) -> Question:
        if question_id not in self._questions:
            problem = f"{self.problem.exercise} has no question '{question_id}'"
            raise InputError(problem, fix=f"use one of {', '.join(self._questions)}")
        return self._questions[question_id]

    def _read(self, question: Question, text: str) -> Answer | Measure | int:
        if question.kind == "number":
            return read_number(text)
        if question.kind == "choice":
            return read_choice(text, question)
        vocabulary = self.mechanism(question.id).vocabulary
        if question.kind in ("equation", "system"):
            return read_equations(text, vocabulary)
        if question.kind != "expression":
            vocabulary = vocabulary.implying(question.point, question.columns or question.base)
        allowed = vocabulary.scalars if question.allowed is None else question.allowed
        return read_value(text, vocabulary, question.unknown, allowed, question.angle)

    def _shown(self, question: Question, answer: Answer | Measure | int) -> str:
        if isinstance(answer, Measure):
            return number_latex(answer, self.language)
        if isinstance(answer, int):
            return choice_latex(answer, question)
        latex = to_latex(answer.value, self.mechanism(question.id).names, self.language)
        return r"\vec{0}" if latex == "0" and question.kind == "vector" else latex

    def _first_look(
        self, question: Question, text: str, variant: Variant
    ) -> tuple[Answer | Measure | int, Finding, str]:
        if question.kind in _SYMBOLIC:
            return self._examined(question.id, text)
        answer, result = self._read(question, text), variant.results[question.id]
        if isinstance(answer, Measure):
            finding = NumberQuestion(question, self.credits).judge(answer, result)
        else:
            finding = RIGHT if answer == result.value else wrong("wrong-choice")
        return answer, finding, self._shown(question, answer)

    def _symbolic(self, question_id: str) -> Symbolic:
        if question_id not in self._symbolic_questions:
            question = self._questions[question_id]
            kind = _SYMBOLIC[question.kind]
            self._symbolic_questions[question_id] = kind(question, self.mechanism(question_id), self.credits)
        return self._symbolic_questions[question_id]

    def _examine(self, question_id: str, text: str) -> tuple[Answer, Finding, str]:
        question = self._questions[question_id]
        answer = self._read(question, text)
        assert isinstance(answer, Answer)
        try:
            finding = self._symbolic(question_id).judge(answer)
        except Flaw as flaw:
            finding = flaw.finding
        except Unreadable as error:
            problem = f"the key's answer to {self.problem.exercise}, {question_id}, cannot be read: {error}"
            raise InputError(problem, fix="use the key as it was written, or make the sheets again") from None
        return answer, finding, self._shown(question, answer)

    def _prove(self, question_id: str, statement: Statement) -> bool:
        from grader.sampling.proof import proves

        return proves(self._symbolic(question_id).claims(statement), self.mechanism(question_id))

    def _with_carry(
        self,
        question: Question,
        answer: Answer | Measure | int,
        finding: Finding,
        variant: Variant,
        earlier: Mapping[str, str],
    ) -> Finding:
        assert question.carry
        if finding.diagnosis in ("shape", "forbidden-symbol") or finding.sentence == "verdicts.missing-unit":
            return finding
        try:
            sources = [self._source(name, earlier.get(name, ""), variant) for name in question.carry.sources]
            if not any(mistaken for _, mistaken in sources):
                return finding
            own = carried.own_reference(
                question.carry, [tree for tree, _ in sources], self.mechanism(question.id)
            )
            share = self._share_carried(question, answer, own, variant)
        except (KeyError, Flaw, Unreadable):
            # The earlier answer has no value here: it has another shape, or symbols this question lacks.
            return finding
        credit = flawed("carried", "carried", share * self.credits.carried)
        if share < 1:
            credit = replace(credit, detail=wrong("also-missing-unit"))
        return credit if share and credit.score >= finding.score else finding

    def _share_carried(
        self, question: Question, answer: Answer | Measure | int, own: Statement, variant: Variant
    ) -> float:
        assert question.carry
        mechanism = self.mechanism(question.id)
        if isinstance(answer, Answer):
            return float(carried.follows(answer.value, own, question, mechanism))
        if isinstance(answer, int):
            return 0
        value = carried.own_value(own, question.carry, variant.results[question.id].state, mechanism)
        number = NumberQuestion(question, self.credits)
        if value is None or not any(number.matches(found, value) for found in number.readings(answer)):
            return 0
        return self.credits.missing_unit if number.lacks_unit(answer) else 1

    def _source(self, question_id: str, text: str, variant: Variant) -> tuple[Node, bool]:
        """The student's answer if it is a wrong one, else the right one; and which of the two it is."""
        question = self._questions[question_id]
        answer: Answer | Measure | int | None = None
        if self.judge(question_id, text, variant).status in ("incorrect", "partial"):
            answer = self._read(question, text)
        if question.kind not in _SYMBOLIC:
            readings = (
                NumberQuestion(question, self.credits).readings(answer) if isinstance(answer, Measure) else ()
            )
            own = next(iter(readings), None)
            return carried.number_tree(
                variant.results[question_id].value if own is None else own
            ), own is not None
        mechanism = self.mechanism(question_id)
        reference = read(question.reference, mechanism.vocabulary)
        tree = answer.value if isinstance(answer, Answer) else reference
        if isinstance(tree, Twist) and isinstance(reference, Twist):
            tree = velocity_at(tree, reference.point, mechanism)
        if isinstance(tree, Equation | System | Twist) or (is_vector(tree) and question.kind == "expression"):
            raise Flaw(wrong("incorrect"))
        shape_of(tree)
        if scalars_of(reference) and not scalars_of(tree) and mechanism.rows(tree).any():
            # A bare number in place of a formula, then copied out, shows no work.
            raise Flaw(wrong("incorrect"))
        return tree, answer is not None
