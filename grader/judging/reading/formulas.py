"""An expression, a vector or a twist, with the label, the working and the words that wrap it."""

import re
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import pairwise

from grader.judging.reading.answer import TypedAnswer, is_blank
from grader.judging.reading.clauses import Clause, Clauses, Splitter
from grader.judging.reading.components import join_components, name_elements
from grader.judging.reading.labels import is_another_quantity, is_comment, is_label, name_key
from grader.judging.reading.shorthands import Shorthands, Value, is_quantity, is_value_at, reading_or_none
from grader.key import Dimension
from manivelle_base.notation import Unreadable, Vocabulary
from manivelle_base.notation.columns import read_named_twist
from manivelle_base.notation.lexer import WORD
from manivelle_base.notation.names import declared_name
from manivelle_base.notation.prose import is_doubtful
from manivelle_base.notation.spans import TextSpan
from manivelle_base.notation.statements import tidied
from manivelle_base.notation.tidy import Tidy
from manivelle_base.notation.tree import Call, Equation, Inequalities, Scalar, System, Twist
from manivelle_base.notation.walking import scalars_of
from manivelle_base.units.quantities import read_measure
from manivelle_base.units.symbols import unit_of_tidy

__all__ = ["TypedAnswer", "WantedResult", "is_blank", "read_value"]

_NAME = re.compile(rf"{WORD} ?(?:\([^-+()]*\)|\{{[^-+{{}}]*\}})?|⁄?\{{?d ?{WORD}(?:/|\}}\{{)d ?{WORD}\}}?")
_MODULO_A_TURN = re.compile(
    r"(?: ?\[2 ?(?:π|pi) ?\]| \(?mod(?:ulo)? 2 ?(?:π|pi)\)?|\+ ?2[ *]?k[ *]?(?:π|pi))$"
)
_UNIT_AT_END = re.compile(
    r" (?:[(\[](?:en |in )?((?:[^()]|\([^()]*\)){1,24})[)\]]|(?:en |in )?([^ ]{1,24}))$"
)
_COMMENT_START = re.compile(
    r"(?<=[^-+*/^·× ]) (?=(?:sans|par rapport|d'apres|independante?|constante?|qui) )"
)
_ARITHMETIC = re.compile(r"\b(?:deux|trois|carre|cube|racine|demi|fois|plus|signe|facteur|terme)\b")
_SENTENCE = re.compile(r"\b[a-z]{2,} (?:de|entre|from|between) ")
_COMPONENTS = 6
_EXTREME = re.compile(r".*(?:max|min)i?|.*\(.*[\dπ].*\)")
_POINT_OR_BASE = re.compile(r"\b(?:point|en|at|base|basis|repere) [A-Z\d]")
_MAY_HAVE_CLAUSES = re.compile(r"[=\n;:]|, |[A-Za-z] [A-Za-z]")


@dataclass(frozen=True)
class WantedResult:
    """What a question says about its result, which helps to tell the result from the rest of an answer."""

    names: frozenset[str] = frozenset()
    """The `name_key` of each of its names."""
    unknown: str | None = None
    allowed: Collection[str] = ()
    """The symbols of a formula that may be followed by its numerical value."""
    angle: bool = False
    """It may be followed by `[2π]`."""
    vector: bool = False
    twist: bool = False
    """It is given at a point, as any torsor or matrix is."""
    dimension: Dimension | None = None


_ANYTHING = WantedResult()


def read_value(
    text: str,
    vocabulary: Vocabulary,
    asked: WantedResult = _ANYTHING,
    prepare: Callable[[Tidy], None] | None = None,
) -> TypedAnswer:
    """`prepare` rewrites the forms that only one kind of answer has. Raises `Unreadable`."""
    usual = join_components if asked.vector else name_elements if asked.twist else None
    with tidied(text, prepare or usual) as span:
        wrapped = _MAY_HAVE_CLAUSES.search(*span) or (asked.angle and _MODULO_A_TURN.search(*span))
        if not wrapped and (alone := reading_or_none(span, vocabulary)) is not None:
            return TypedAnswer(alone)
        return _FormulaReader(vocabulary, asked).read(span)


class _FormulaReader:
    def __init__(self, vocabulary: Vocabulary, asked: WantedResult) -> None:
        self.vocabulary = vocabulary
        self.asked = asked
        self.allowed = {*asked.allowed} - {asked.unknown}

    def read(self, span: TextSpan) -> TypedAnswer:
        clauses = Splitter(self.vocabulary.strict, self.is_value, self.asked.names).split(span)
        numbers: list[TextSpan] = []
        while len(clauses.lines) > 1 and self.is_numerical_application(clauses.lines):
            numbers += filter(is_quantity, clauses.lines.pop().members)
        twist, last = self.named_twist(clauses.lines[-2:]), clauses.lines[-1]
        del clauses.lines[-2 if twist else -1 :]
        shorthands = Shorthands(clauses.lines, clauses.asides, self.vocabulary)
        answer = TypedAnswer(twist) if twist else self.result(last, shorthands)
        in_pieces = len(clauses.lines) + len(clauses.asides) >= _COMPONENTS - 1
        if self.asked.twist and in_pieces and not isinstance(answer.value, Twist):
            raise Unreadable("torsor-in-pieces", span.start)
        for comment in clauses.comments:
            # Such words may move a twist, or give components another base.
            if (self.asked.twist or ";" in str(last.span)) and _POINT_OR_BASE.search(*comment):
                raise Unreadable("doubtful-words", comment.start)
        if clauses.lines or clauses.asides:
            answer = self.with_working(answer, None if twist else last, clauses, shorthands)
        numbers += last.members[len(self.without_values(last.members)) :]
        if isinstance(answer.value, Equation | System | Inequalities):
            return answer
        values = [(answer.value, read_measure(number)) for number in numbers]
        return replace(answer, values=(*shorthands.values, *values))

    def is_value(self, member: TextSpan) -> bool:
        return reading_or_none(self.bare(member), self.vocabulary) is not None or is_quantity(member)

    def bare(self, member: TextSpan) -> TextSpan:
        """Without the `[2π]` of an angle, a unit that suits the result, or a few words of comment."""
        if self.asked.angle and (turns := _MODULO_A_TURN.search(*member)):
            return TextSpan(member.text, member.start, turns.start())
        unit = _UNIT_AT_END.search(*member)
        if not unit or reading_or_none(member, self.vocabulary.strict) is not None:
            return member
        try:
            dimension = unit_of_tidy(unit[1] or unit[2]).dimension
        except Unreadable:
            return self.before_comment(member)
        return (
            TextSpan(member.text, member.start, unit.start()) if dimension == self.asked.dimension else member
        )

    def before_comment(self, member: TextSpan) -> TextSpan:
        """`-Z1/Z2 sans unité`. Words that could belong to the formula, or place a torsor, stay."""
        if self.asked.twist or not (start := _COMMENT_START.search(*member)):
            return member
        words = TextSpan(member.text, start.end(), member.end)
        harmless = not (
            is_doubtful(str(words)) or _ARITHMETIC.search(*words) or _POINT_OR_BASE.search(*words)
        )
        if harmless and is_comment(words, self.vocabulary.strict):
            return TextSpan(member.text, member.start, start.start())
        return member

    def is_numerical_application(self, lines: list[Clause]) -> bool:
        """`2R soit 80 mm`. A bare number on a line of its own is a second result."""
        last = lines[-1].members[-1]
        if lines[-1].link == "or" or not is_quantity(last) or self.is_formula(last):
            return False
        if any(map(self.is_formula, lines[-1].members[1:])) or not self.is_formula_line(lines[-2]):
            return False
        return lines[-1].link == "therefore" or bool(read_measure(last).unit.latex)

    def is_formula_line(self, line: Clause) -> bool:
        return any(self.is_formula(self.bare(member)) for member in line.members[len(line.members) > 1 :])

    def is_formula(self, member: TextSpan) -> bool:
        """`2l` is one where l is a length: it is not two litres."""
        found = reading_or_none(member, self.vocabulary.strict if is_quantity(member) else self.vocabulary)
        used = scalars_of(found) if found is not None else []
        return bool(used) and set(used) <= self.allowed

    def named_twist(self, lines: Sequence[Clause]) -> Twist | None:
        """`Ω = ...` and `V(A) = ...`, on two lines."""
        if not self.asked.twist or len(lines) < 2 or lines[-1].link == "or":
            return None
        return read_named_twist([line.span for line in lines], self.vocabulary)

    def result(self, line: Clause, shorthands: Shorthands) -> TypedAnswer:
        members = self.without_values(line.members)
        if len(members) > 1 and self.is_own_name(members[-1]) and not self.is_own_name(members[0]):
            members.reverse()
        value = shorthands.read(self.bare(members.pop()))
        name = None
        steps: list[Value] = []
        for place, member in enumerate(members):
            if place and self.is_own_name(member):
                continue
            step = self.step(member, line, shorthands) if place else self.first_member(member, shorthands)
            if isinstance(step, Scalar) and not (place and name):
                name = step.name
            elif step is not None:
                steps.append(step)
        return TypedAnswer(value, name, tuple(steps))

    def is_own_name(self, member: TextSpan) -> bool:
        """Of the result, which may be written last: `R + l = λ`."""
        found = reading_or_none(member, self.vocabulary.strict)
        if isinstance(found, Scalar) and found.name == self.asked.unknown:
            return True
        allowed = found is not None and set(scalars_of(found)) <= self.allowed
        return not allowed and name_key(str(member)) in self.asked.names and is_label(str(member))

    def without_values(self, members: list[TextSpan]) -> list[TextSpan]:
        """`2R = 2 × 20 = 40 mm` without its numerical application."""
        kept = list(members)
        while self.allowed and len(kept) > 1 and is_quantity(kept[-1]) and not self.is_formula(kept[-1]):
            kept.pop()
        if len(kept) == len(members) or (len(kept) == 1 and _NAME.fullmatch(str(kept[0]))):
            return list(members)
        has_shorthands = reading_or_none(kept[-1], self.vocabulary) is None and len(kept) > 1
        return kept if has_shorthands or self.is_formula(kept[-1]) else list(members)

    def first_member(self, member: TextSpan, shorthands: Shorthands) -> Value | None:
        """None for a label."""
        text = str(member)
        found = None if is_value_at(member) else reading_or_none(member, self.vocabulary.strict)
        if found is None:
            if not is_label(text) and not is_value_at(member):
                raise Unreadable("not-a-label", member.start)
            return None
        if isinstance(found, Scalar | Call) or not _NAME.fullmatch(text):
            return found
        # `λ(θ)` is λ, and `Ec` is a name even where E and c are symbols.
        if "(" in text:
            head = reading_or_none(TextSpan(text, 0, text.index("(")), self.vocabulary.strict)
            return head if isinstance(head, Scalar) else None
        return found if self.asked.unknown in scalars_of(found) else None

    def step(self, member: TextSpan, line: Clause, shorthands: Shorthands) -> Value | None:
        """In `r = a r = b`, where a line break was lost, a is a second result."""
        if line.label and str(member).endswith(f" {line.label}") and not self.is_value(member):
            raise Unreadable("several-answers", member.start)
        return shorthands.read_working(member)

    def with_working(
        self, answer: TypedAnswer, result: Clause | None, clauses: Clauses, names: Shorthands
    ) -> TypedAnswer:
        """`clauses` no longer holds the `result`, which is None for a twist on two lines."""
        stated = [
            part
            for part in (answer.value, *answer.steps)
            if not isinstance(part, Equation | System | Inequalities)
        ]
        label = result.label if result else ""
        working = names.claims_of_asides(stated)
        asides = [aside for aside in clauses.asides if aside.label and self.gives_the_result(aside, label)]
        repeats = [last for aside in asides for last in names.equal_members(aside)[-1:]]
        if len(clauses.lines) == 2:
            with suppress(Unreadable):
                repeats += filter(None, [self.named_twist(clauses.lines)])
        rivals = []
        after = [*clauses.lines[1:], result]
        read = [
            (line, self.line_members(line, then, names))
            for line, then in zip(clauses.lines, after, strict=False)
        ]
        for (line, members), following in zip(read, after, strict=False):
            working += pairwise(members)
            is_alternative = following is not None and following.link == "or"
            if is_alternative and not members:
                raise Unreadable("several-answers", line.span.start)
            if is_alternative or self.gives_the_result(line, label):
                repeats += members[-1:]
            elif len(members) > 1 and isinstance(members[0], Scalar) and members[0].name not in self.allowed:
                names.give(members[0], members[-1])
            elif members and self.may_give_the_result(line, label, names):
                rivals.append(members[-1])
        value, *steps = map(names.in_result, stated)
        named = tuple((name_key(line.label), members[-1]) for line, members in read if line.label and members)
        return TypedAnswer(
            value, answer.name, tuple(steps), tuple(working), tuple(repeats), tuple(rivals), named
        )

    def line_members(self, line: Clause, following: Clause | None, shorthands: Shorthands) -> list[Value]:
        if len(line.members) > 1:
            return shorthands.equal_members(line)
        # `λ varie de -R à R donc ...` is a reason, as it would be after `car`.
        is_reason = following and following.link == "therefore" and _SENTENCE.search(*line.span)
        if is_reason and not is_doubtful(str(line.span)) and not self.is_value(line.span):
            return []
        return [shorthands.read(self.bare(line.span))]

    def gives_the_result(self, line: Clause, last_label: str) -> bool:
        return not line.label or name_key(line.label) in {*self.asked.names, name_key(last_label)}

    def may_give_the_result(self, line: Clause, last_label: str, shorthands: Shorthands) -> bool:
        label = line.members[0]
        if reading_or_none(label, self.vocabulary.strict) is not None or _EXTREME.fullmatch(str(label)):
            return False
        used = Scalar(declared_name(str(label))) in shorthands.used
        return not used and not is_another_quantity(line.label, last_label, self.asked.names)
