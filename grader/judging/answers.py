"""Takes the value out of what wraps it: `V(G,3/0) = ...`, `= ...`, `lambda = a = b`."""

import re
from dataclasses import dataclass

from grader.notation import Unreadable, Vocabulary
from grader.notation.lexer import WORD
from grader.notation.spans import Span
from grader.notation.statements import read_member, read_span, tidied
from grader.tree import Call, Equation, Node, Scalar, Statement, System, Twist

_NAME = re.compile(rf"{WORD} ?(?:\([^-+()]*\)|\{{[^-+{{}}]*\}})?|⁄?\{{?d ?{WORD}(?:/|\}}\{{)d ?{WORD}\}}?")
_LONGEST_LABEL = 60


@dataclass(frozen=True)
class Answer:
    value: Statement
    name: str | None = None
    """The declared symbol that the student says it is the value of."""
    steps: tuple[Node | Twist, ...] = ()
    """Other formulas that the student says are equal to it."""


def is_blank(text: str) -> bool:
    return not text.strip(" \t\r\n\u00a0\u202f\u200b\ufeff")


def read_equations(text: str, vocabulary: Vocabulary) -> Answer:
    with tidied(text) as span:
        return Answer(read_span(span, vocabulary))


def read_value(text: str, vocabulary: Vocabulary, unknown: str | None = None) -> Answer:
    with tidied(text) as span:
        members = span.split("=")
        if len(members) == 1:
            return Answer(read_member(span, vocabulary))
        if any(len(member.cut(r"[;\n]")) > 1 for member in members[1:-1]):
            return Answer(read_span(span, vocabulary))
        members = [member for member in members[:-1] if not member.empty] + members[-1:]
        value = read_member(members.pop(), vocabulary)
        if unknown and value == Scalar(unknown) and members:
            value = read_member(members.pop(), vocabulary)
        name, steps = None, []
        for member in members:
            step = _step(member, vocabulary)
            if isinstance(step, Scalar):
                name = name or step.name
            elif isinstance(step, Call) or (step is not None and not _NAME.fullmatch(str(member))):
                steps.append(step)
        return Answer(value, name, tuple(steps))


def _step(member: Span, vocabulary: Vocabulary) -> Node | Twist | None:
    """None for a label of the student's own. `2*X` and `-X` are no labels: they change what is meant."""
    try:
        return read_member(member, vocabulary)
    except Unreadable:
        text = str(member)
        if len(text) > _LONGEST_LABEL or text[0] in "-0123456789" or len(member.split(r"[*^·×√]")) > 1:
            raise
        return None


def equations_of(statement: Statement) -> tuple[Equation, ...]:
    if isinstance(statement, System):
        return statement.equations
    return (statement,) if isinstance(statement, Equation) else ()
