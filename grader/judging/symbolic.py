"""What the questions that take formulas share: expressions, vectors, torsors, matrices and relations."""

from abc import ABC, abstractmethod
from dataclasses import replace
from functools import cached_property, lru_cache

from grader.judging.findings import Finding, Flaw
from grader.judging.homogeneity import shape_of
from grader.judging.reading.formulas import TypedAnswer, WantedResult, read_value
from grader.judging.reading.labels import names_of
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.judging.working import fault_in_working
from grader.key import Credits, Question, Variant
from grader.kinds import KINDS
from grader.verdict import Method
from manivelle_base.notation import Unreadable, Vocabulary, read_stored, to_latex
from manivelle_base.notation.tree import Node, Statement
from manivelle_base.notation.walking import scalars_of
from manivelle_base.wording import Language

Claim = tuple[Node, Node]
"""Two formulas said to be equal."""

_RATE = (0, 0, -1)
_REMEMBERED = 512
"""Distinct answers to one question: a class gives the same few again and again, whatever its values."""


class SymbolicQuestion(ABC):
    method: Method = "sampled"

    def __init__(self, question: Question, mechanism: MechanismStates, credits: Credits) -> None:
        self.question = question
        self.mechanism = mechanism
        self.credits = credits
        self.read = lru_cache(_REMEMBERED)(self._read)
        self.shown = lru_cache(_REMEMBERED)(self._shown)
        self.proves = lru_cache(_REMEMBERED)(self._proves)
        self._finding = lru_cache(_REMEMBERED)(self._find)

    @abstractmethod
    def examine(self, answer: TypedAnswer) -> Finding:
        """May raise `Flaw` instead."""

    @abstractmethod
    def claims(self, statement: Statement) -> list[Claim]:
        """What sympy must show for this answer to be proved."""

    @abstractmethod
    def formula_passed_on(self, statement: Statement) -> Node | None: ...

    @abstractmethod
    def follows(self, statement: Statement, own: Statement) -> bool: ...

    @cached_property
    def reference(self) -> Statement:
        return read_stored(self.question.reference, self.mechanism.vocabulary)

    @cached_property
    def vocabulary(self) -> Vocabulary:
        question = self.question
        if not KINDS[question.kind].vectors:
            return self.mechanism.vocabulary
        return self.mechanism.vocabulary.implying(question.point, question.columns or question.base)

    def judge(self, answer: TypedAnswer, variant: Variant) -> Finding:
        return self._finding(answer)

    def passed_on(self, answer: TypedAnswer | None, variant: Variant) -> Node | None:
        """Raises `Flaw` if it is ill-formed."""
        tree = self.formula_passed_on(answer.value if answer else self.reference)
        if tree is None:
            return None
        shape_of(tree)
        # A bare number in place of a formula, then copied out, shows no work.
        bare = answer and scalars_of(self.reference) and not scalars_of(tree)
        return None if bare and self.mechanism.rows(tree).any() else tree

    def share_carried(self, answer: TypedAnswer, own: Statement, variant: Variant) -> float:
        return float(self.follows(answer.value, own))

    @cached_property
    def asked(self) -> WantedResult:
        question = self.question
        return WantedResult(
            names=names_of(question.latex, question.unknown),
            unknown=question.unknown,
            allowed=self.vocabulary.scalars if question.allowed is None else question.allowed,
            angle=question.angle,
            vector=question.kind == "vector",
            twist=question.kind in ("twist", "torsor", "matrix"),
            dimension=question.dimension,
        )

    @cached_property
    def forgiving_vocabulary(self) -> Vocabulary:
        """A lone ω is the one angular rate that the answer may use, or else that of the one input."""
        situation = self.mechanism.situation
        rates = [
            name
            for name, symbol in situation.symbols.items()
            if symbol.nature == "variable" and symbol.dimension == _RATE and name != self.question.unknown
        ]
        allowed = [name for name in rates if name in self.asked.allowed]
        inputs = [name for name in allowed if name not in {*situation.dependent, *situation.definitions}]
        lone = allowed if len(allowed) == 1 else inputs
        return self.vocabulary.forgiving({"omega": lone[0]} if len(lone) == 1 else {})

    def read_with(self, text: str, vocabulary: Vocabulary) -> TypedAnswer:
        return read_value(text, vocabulary, self.asked)

    def _read(self, text: str) -> TypedAnswer:
        try:
            return self.read_with(text, self.vocabulary)
        except Unreadable as error:
            try:
                return replace(self.read_with(text, self.forgiving_vocabulary), slip=error)
            except Unreadable as other:
                # The reading that went further knows best what is wrong.
                raise other if other.position > error.position else error from None

    def _shown(self, answer: TypedAnswer, language: Language) -> str:
        latex = to_latex(answer.value, self.mechanism.names, language)
        return r"\vec{0}" if latex == "0" and self.question.kind == "vector" else latex

    def _find(self, answer: TypedAnswer) -> Finding:
        try:
            finding = self.examine(answer)
        except Flaw as flaw:
            finding = flaw.finding
        if answer.other_reading and finding.is_mistake:
            return Finding("invalid", f"reading.{answer.other_reading.reason}")
        if answer.slip and finding.diagnosis in ("dimension", "shape"):
            # That reading makes no sense, so the student meant something else.
            return Finding("invalid", f"reading.{answer.slip.reason}", slots=answer.slip.slots)
        return (finding.score and fault_in_working(answer, self.mechanism, self.question.angle)) or finding

    def _proves(self, answer: TypedAnswer) -> bool:
        # Only a proof needs the machinery of a second process.
        from grader.judging.sampling.proof import proves

        return proves(self.claims(answer.value), self.mechanism)
