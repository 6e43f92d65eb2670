"""Takes the value out of what wraps it: `V(G,3/0) = ...`, `= ...`, `lambda = a = b`."""

import re
from collections.abc import Collection, Set
from dataclasses import dataclass
from functools import cached_property

from grader.judging.reading.phrases import ALTERNATIVES, Shorthands, conclusion, conclusions
from grader.notation import Unreadable, Vocabulary
from grader.notation.lexer import WORD
from grader.notation.spans import Span
from grader.notation.statements import read_member, read_span, tidied
from grader.notation.walking import scalars_of
from grader.tree import Call, Node, Scalar, Statement, Twist
from grader.units.quantities import read_measure

_NAME = re.compile(rf"{WORD} ?(?:\([^-+()]*\)|\{{[^-+{{}}]*\}})?|⁄?\{{?d ?{WORD}(?:/|\}}\{{)d ?{WORD}\}}?")
_STARRED = re.compile(rf"{WORD} ?(?:\^? ?\*|\^[({{]\*[)}}])(?:_\w+)? ?(?:\(\w+\))?")
_VALUE_AT = re.compile(rf"{WORD}\([\dπ/°]*(?:pi)?[/\d]*\)")
_NUMBER_FIRST = re.compile(r"[-+( ]*\d")
_MODULO_A_TURN = re.compile(
    r"(?: ?\[2 ?(?:π|pi) ?\]| \(?mod(?:ulo)? 2 ?(?:π|pi)\)?|\+ ?2[ *]?k[ *]?(?:π|pi))$"
)
_LONGEST_LABEL = 60


@dataclass(frozen=True)
class Answer:
    value: Statement
    name: str | None = None
    """The declared symbol that the student says it is the value of."""
    steps: tuple[Statement, ...] = ()
    """Other formulas that the student says are equal to it."""

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        """Hashing a tree walks all of it, and an answer is looked up several times."""
        return hash((self.value, self.name, self.steps))


def is_blank(text: str) -> bool:
    return not text.strip(" \t\r\n\u00a0\u202f\u200b\ufeff")


def read_equations(text: str, vocabulary: Vocabulary) -> Answer:
    with tidied(text) as span:
        shorthands = Shorthands(conclusions(span), vocabulary)
        return Answer(shorthands.written_out(read_span(shorthands.body, shorthands.vocabulary)))


def read_value(
    text: str,
    vocabulary: Vocabulary,
    unknown: str | None = None,
    allowed: Collection[str] = (),
    angle: bool = False,
) -> Answer:
    """A formula of the `allowed` symbols may be followed by its value, and an `angle` by `[2π]`."""
    with tidied(text) as span:
        shorthands = Shorthands(conclusion(span), vocabulary)
        body = shorthands.body
        if angle and (turns := _MODULO_A_TURN.search(body.text, body.start, body.end)):
            body = Span(body.text, body.start, turns.start())
        answer = _read_chain(body, shorthands.vocabulary, unknown, {*allowed} - {unknown})
        steps = tuple(shorthands.written_out(step) for step in answer.steps)
        return Answer(shorthands.written_out(answer.value), answer.name, steps)


def _read_chain(span: Span, vocabulary: Vocabulary, unknown: str | None, allowed: Set[str | None]) -> Answer:
    members = span.split("=")
    if len(members) == 1:
        return Answer(read_member(span, vocabulary))
    if any(len(member.cut(r"[;\n]")) > 1 for member in members[1:-1]):
        return Answer(read_span(span, vocabulary))
    if hedge := next((member for member in members[1:-1] if len(member.cut(ALTERNATIVES)) > 1), None):
        raise Unreadable("several-answers", hedge.start)
    members = [member for member in members[:-1] if not member.empty] + members[-1:]
    members = _without_values(members, vocabulary, allowed)
    value = read_member(members.pop(), vocabulary)
    if unknown and value == Scalar(unknown) and members:
        value = read_member(members.pop(), vocabulary)
    name, steps = None, []
    for place, member in enumerate(members):
        step = _step(member, vocabulary, first=not place)
        if isinstance(step, Scalar):
            name = name or step.name
        elif isinstance(step, Call) or (step is not None and not _NAME.fullmatch(str(member))):
            steps.append(step)
    return Answer(value, name, tuple(steps))


def _without_values(members: list[Span], vocabulary: Vocabulary, allowed: Set[str | None]) -> list[Span]:
    """`2R = 40 mm` without its numerical application."""
    kept = list(members)
    while (
        allowed and len(kept) > 1 and _is_value(kept[-1]) and not _is_formula(kept[-1], vocabulary, allowed)
    ):
        kept.pop()
    if len(kept) == len(members) or (len(kept) == 1 and _NAME.fullmatch(str(kept[0]))):
        return members
    return kept if _is_formula(kept[-1], vocabulary, allowed) else members


def _is_formula(member: Span, vocabulary: Vocabulary, allowed: Set[str | None]) -> bool:
    """`2l` is one where l is a length: it is not two litres."""
    try:
        used = scalars_of(read_member(member, vocabulary))
    except Unreadable:
        return False
    return bool(used) and set(used) <= allowed


def _is_value(member: Span) -> bool:
    """Zero is none: `a - b = 0` is an equation."""
    try:
        return bool(_NUMBER_FIRST.match(str(member)) and read_measure(member).number)
    except Unreadable:
        return False


def _step(member: Span, vocabulary: Vocabulary, first: bool) -> Node | Twist | None:
    """None for a label, or for working in the student's own symbols.

    `2*X` and `-X` are no labels: they change what is meant. `Q*` is one.
    """
    if not first and all(_VALUE_AT.fullmatch(str(term)) for term in member.split("[-+]")):
        return None
    try:
        return read_member(member, vocabulary)
    except Unreadable:
        text = str(member)
        operation = text[0] in "-0123456789" or len(member.split(r"[*^·×√]")) > 1
        if first and not _STARRED.fullmatch(text) and (operation or len(text) > _LONGEST_LABEL):
            raise
        return None
