"""A whole typed text: a formula, an equation, a system or a twist."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import pairwise

from manivelle_base.notation.columns import read_column
from manivelle_base.notation.inequalities import COMPARISON, read_chain
from manivelle_base.notation.layout import drop_layout
from manivelle_base.notation.matrices import read_matrix
from manivelle_base.notation.parser import parse
from manivelle_base.notation.spans import TextSpan
from manivelle_base.notation.tidy import Tidy
from manivelle_base.notation.tree import Equation, Inequalities, Matrix, Node, Statement, System, Twist
from manivelle_base.notation.unreadable import MAX_LENGTH, Unreadable
from manivelle_base.notation.vocabulary import Vocabulary

_BETWEEN_EQUATIONS = r"[;\n]|(?<!\d),|,(?!\d)| et | and |&&"


def read(text: str, vocabulary: Vocabulary) -> Statement:
    """Raises `Unreadable`."""
    with tidied(text) as span:
        return read_span(span, vocabulary)


def read_stored(text: str, vocabulary: Vocabulary) -> Statement:
    """A formula of a key, which may also be a matrix or inequalities. Raises `Unreadable`."""
    with tidied(text) as span:
        if span.outside_brackets(COMPARISON):
            chains = (read_chain(part, lambda side: parse(*side, vocabulary)) for part in span.cut(";"))
            return Inequalities(tuple(part for chain in chains for part in chain))
        return (read_matrix(span, vocabulary) if text.startswith("[[") else None) or read_span(
            span, vocabulary
        )


@contextmanager
def tidied(text: str, prepare: Callable[[Tidy], None] | None = None) -> Iterator[TextSpan]:
    """The tidy text; an error raised while it is read is placed in the typed one.

    `prepare` may rewrite it before its titles and captions are dropped.
    """
    if len(text) > MAX_LENGTH:
        raise Unreadable("too-long", limit=MAX_LENGTH)
    tidy = Tidy(text)
    if prepare:
        prepare(tidy)
    drop_layout(tidy)
    span = TextSpan(tidy.text, 0, len(tidy.text.rstrip(" \n;").removesuffix("."))).stripped()
    try:
        yield span
    except Unreadable as error:
        error.position, error.text = tidy.origin(error.position), text
        raise


def read_span(span: TextSpan, vocabulary: Vocabulary) -> Statement:
    if "=" not in str(span):
        return read_member(span, vocabulary)
    if (parts := span.bracketed()) and not parts[1].empty and "=" not in str(parts[1]):
        return read_member(span, vocabulary)
    lines = _lines(unbraced(span))
    equations = [equation for line in lines for equation in _equations(line.unwrapped(), vocabulary)]
    if not equations:
        raise Unreadable("unfinished", span.end)
    return equations[0] if len(equations) == 1 else System(tuple(equations))


def unbraced(span: TextSpan) -> TextSpan:
    """A system without its opening brace, or the pair of brackets round it."""
    if "=" not in str(span):
        return span
    if span.text[span.start] == "{" and not span.bracketed():
        return TextSpan(span.text, span.start + 1, span.end).stripped()
    return span.unwrapped()


def read_member(span: TextSpan, vocabulary: Vocabulary) -> Node | Twist | Matrix:
    """What stands on one side of an equals sign."""
    if vocabulary.shape == "matrix":
        if matrix := read_matrix(span, vocabulary):
            return matrix
        if str(span).startswith("[["):
            raise Unreadable("matrix-rows", span.start)
        return parse(*span, vocabulary)
    may_be_column = (
        vocabulary.vectors and not span.empty and (span.text[span.start] in "([" or "{" in str(span))
    )
    column = read_column(span, vocabulary) if may_be_column else None
    return column or parse(span.text, span.start, span.end, vocabulary)


def _lines(span: TextSpan) -> list[TextSpan]:
    """One span for each equation. A line with no equals sign that starts with a sign ends the one above."""
    lines: list[TextSpan] = []
    for part in span.cut(_BETWEEN_EQUATIONS):
        wrapped = lines and not part.text[lines[-1].end : part.start].strip()
        if wrapped and "=" not in str(part) and part.text[part.start] in "+-":
            lines[-1] = TextSpan(part.text, lines[-1].start, part.end)
        else:
            lines.append(part)
    return lines


def _equations(line: TextSpan, vocabulary: Vocabulary) -> list[Equation]:
    sides = [parse(member.text, member.start, member.end, vocabulary) for member in line.split("=")]
    if len(sides) == 1:
        raise Unreadable("no-equals", line.end)
    return [Equation(left, right) for left, right in pairwise(sides)]
