"""An equation or a system, with the working and the words that wrap it."""

import re
from itertools import pairwise

from grader.judging.reading.answer import TypedAnswer
from grader.judging.reading.clauses import Clause, Splitter
from grader.judging.reading.shorthands import Shorthands, reading_or_none
from manivelle_base.notation import Unreadable, Vocabulary
from manivelle_base.notation.lexer import WORD
from manivelle_base.notation.statements import read_member, tidied, unbraced
from manivelle_base.notation.tree import Equation, Matrix, Node, Scalar, System, Twist

_BETWEEN_EQUATIONS = r"(?<!\d),|,(?!\d)"


def read_equations(text: str, vocabulary: Vocabulary, single: bool = False) -> TypedAnswer:
    """All the lines make one system. Raises `Unreadable`.

    A line in the student's own symbols, such as `dEc/dt = Pext`, is working if a `single` equation is asked
    for and follows it. In a system it could be a misspelt equation, unless it only joins points.
    """
    with tidied(text) as span:
        splitter = Splitter(vocabulary.strict, lambda part: reading_or_none(part, vocabulary) is not None)
        clauses = splitter.split(unbraced(span))
        lines = [part for line in clauses.lines for part in _equations_in(line)]
        if len(lines) == 1 and len(lines[0].members) == 1:
            return TypedAnswer(read_member(lines[0].span, vocabulary))
        shorthands = Shorthands(lines, clauses.asides, vocabulary)
        chains = [_sides(line, shorthands) for line in lines]
        for line, sides in zip(lines, chains, strict=True):
            if line.link == "or":
                raise Unreadable("several-answers", line.span.start)
            followed = single and line is not lines[-1]
            if len(sides) < 2 and not (followed or _is_harmless(line, shorthands)):
                _explain(line, vocabulary)
        if not (equations := [Equation(*pair) for sides in chains for pair in pairwise(sides)]):
            _explain(lines[-1], vocabulary)
        working = shorthands.claims_of_asides(side for sides in chains for side in sides)
        first, *others = map(shorthands.in_equation, equations)
        slashed = not single and any(" / " in str(member) for line in lines for member in line.members[1:-1])
        return TypedAnswer(
            System((first, *others)) if others else first,
            working=tuple(working),
            values=tuple(shorthands.values),
            other_reading=Unreadable("slash-between-equations") if slashed else None,
        )


def _equations_in(line: Clause) -> list[Clause]:
    """Without the brace of a system, and cut at a comma with no space after it."""
    span = unbraced(line.span)
    if span == line.span and len(span.split("=")) < 3:
        return [line]
    parts = span.cut(rf"[;\n]|{_BETWEEN_EQUATIONS}")
    return [Clause("list" if place else line.link, part.unwrapped()) for place, part in enumerate(parts)]


def _sides(line: Clause, shorthands: Shorthands) -> list[Node]:
    if len(line.members) == 1:
        read_member(line.span, shorthands.vocabulary)
        raise Unreadable("no-equals", line.span.end)
    name = shorthands.own_name(line)
    defining = name is not None and shorthands.definitions.get(name) is line
    sides = [shorthands.read_working(member) for member in line.members[defining:]]
    if any(isinstance(side, Twist | Matrix) for side in sides):
        raise Unreadable("equals", line.members[0].end)
    return [side for side in sides if side is not None and not isinstance(side, Twist | Matrix)]


def _is_harmless(line: Clause, shorthands: Shorthands) -> bool:
    """A shorthand that another line uses, or a relation between points."""
    if Scalar(shorthands.own_name(line) or "") in shorthands.used:
        return True
    vocabulary = shorthands.declared.strict
    words = re.findall(WORD, str(line.span))
    return len(words) > 2 and all(map(vocabulary.starts_with_two_points, words))


def _explain(line: Clause, vocabulary: Vocabulary) -> None:
    """Raises the error of the first member that cannot be read."""
    for member in line.members:
        read_member(member, vocabulary)
    raise Unreadable("unfinished", line.span.end)
