"""A whole typed text: a formula, an equation, a system or a twist."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise

from grader.notation.columns import read_column
from grader.notation.layout import drop_layout
from grader.notation.lexer import WORD
from grader.notation.parser import parse
from grader.notation.spans import Span
from grader.notation.tidy import Tidy
from grader.notation.unreadable import MAX_LENGTH, Unreadable
from grader.notation.vocabulary import Vocabulary
from grader.tree import Equation, Node, Statement, System, Twist

_BETWEEN_EQUATIONS = r"[;\n]|(?<!\d),|,(?!\d)| et | and |&&"


def read(text: str, vocabulary: Vocabulary) -> Statement:
    """Raises `Unreadable`."""
    with tidied(text) as span:
        return read_span(span, vocabulary)


@contextmanager
def tidied(text: str) -> Iterator[Span]:
    """The tidy text; an error raised while it is read is placed in the typed one."""
    if len(text) > MAX_LENGTH:
        raise Unreadable("too-long", limit=MAX_LENGTH)
    tidy = Tidy(text)
    drop_layout(tidy)
    span = Span(tidy.text, 0, len(tidy.text.rstrip(" \n;").removesuffix("."))).stripped()
    try:
        yield span
    except Unreadable as error:
        error.position, error.text = tidy.origin(error.position), text
        raise


def read_span(span: Span, vocabulary: Vocabulary) -> Statement:
    if "=" not in str(span):
        return read_member(span, vocabulary)
    if span.text[span.start] == "{" and not span.bracketed():
        span = Span(span.text, span.start + 1, span.end)
    elif (parts := span.bracketed()) and not parts[1].empty and "=" not in str(parts[1]):
        return read_member(span, vocabulary)
    lines = _lines(span.unwrapped())
    lines = [line for line in lines if not _is_chasles(line, vocabulary)] or lines
    equations = [equation for line in lines for equation in _equations(line.unwrapped(), vocabulary)]
    if not equations:
        raise Unreadable("unfinished", span.end)
    return equations[0] if len(equations) == 1 else System(tuple(equations))


def read_member(span: Span, vocabulary: Vocabulary) -> Node | Twist:
    """What stands on one side of an equals sign."""
    may_be_column = (
        vocabulary.vectors and not span.empty and (span.text[span.start] in "([" or "{" in str(span))
    )
    column = read_column(span, vocabulary) if may_be_column else None
    return column or parse(span.text, span.start, span.end, vocabulary)


def _lines(span: Span) -> list[Span]:
    """One span for each equation. A line with no equals sign that starts with a sign ends the one above."""
    lines: list[Span] = []
    for part in span.cut(_BETWEEN_EQUATIONS):
        wrapped = lines and not part.text[lines[-1].end : part.start].strip()
        if wrapped and "=" not in str(part) and part.text[part.start] in "+-":
            lines[-1] = Span(part.text, lines[-1].start, part.end)
        else:
            lines.append(part)
    return lines


def _is_chasles(line: Span, vocabulary: Vocabulary) -> bool:
    """`AB + BC + CA = 0`, with which a closure starts: it names no vector of the question."""
    terms = [term for term in re.split(r"[-+= ]+", str(line).replace("_", "")) if term not in ("", "0")]
    if len(terms) < 3:
        return False
    points = [point.replace("_", "") for point in vocabulary.points]
    bipoints = {start + end for start in points for end in points}
    return all(term in bipoints and not vocabulary.split(term) for term in terms)


def _equations(line: Span, vocabulary: Vocabulary) -> list[Equation]:
    members, sides = line.split("="), []
    spare = len(members) - 2
    for member in members:
        try:
            sides.append(parse(member.text, member.start, member.end, vocabulary))
        except Unreadable as error:
            # In `k = a = b`, a name of the student's own only labels the equation.
            if spare < 1 or error.reason != "unknown-word" or not re.fullmatch(WORD, str(member)):
                raise
            spare -= 1
    if len(sides) == 1:
        raise Unreadable("no-equals", line.end)
    return [Equation(left, right) for left, right in pairwise(sides)]
