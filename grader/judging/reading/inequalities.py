"""A condition: one inequality or several, with the words and the working that wrap it."""

import re

from grader.judging.reading.answer import TypedAnswer
from grader.judging.reading.clauses import Clause
from grader.judging.reading.shorthands import Shorthands, is_quantity
from manivelle_base.notation import Unreadable, Vocabulary
from manivelle_base.notation.inequalities import COMPARISON, read_chain
from manivelle_base.notation.spans import TextSpan
from manivelle_base.notation.statements import read_member, tidied
from manivelle_base.notation.tree import Compound, Inequalities, Node

_THEREFORE = r"⇒|(?i:\b(?:donc|d'ou|soit|c'est[- ]a[- ]dire|i\.e\.|hence|therefore|thus|so)(?![\w']))"
_WHERE = r"(?i:\b(?:avec|en posant|with|where)\b)"
_AND = r"[;\n]|,(?= |$)|&&|(?i:\b(?:et|and)\b)"
_OPENING = re.compile(
    r"(?i)(?:(?:il faut(?: et il suffit)?(?: donc)?(?: que| avoir)?|on doit avoir|we need|we must have"
    r"|(?:la |the )?condition(?: est| is| s'ecrit)?"
    r"|(?:(?:il y a |there is )?(?:adherence|(?:non[- ])?(?:glissement|basculement)|arc[- ]boutement"
    r"|sticking|sliding|tipping|jamming) )?(?:si et seulement si|ssi|si|if and only if|iff|if|tant que))"
    r"(?![\w'])[ :]*)"
)
_MOST_INEQUALITIES = 12


def read_condition(text: str, vocabulary: Vocabulary) -> TypedAnswer:
    """What follows the last `donc` is the result; the conditions before it are its `steps`.

    Raises `Unreadable`.
    """
    with tidied(text) as span:
        body, *asides = span.split(_WHERE)
        definitions = [Clause("where", part) for aside in asides for part in aside.cut(_AND)]
        for clause in definitions:
            if not clause.label:
                raise Unreadable("doubtful-words", clause.span.start)
        names = Shorthands([], definitions, vocabulary)
        *working, result = body.cut(_THEREFORE) or [body]
        if not result.outside_brackets(COMPARISON) and not working and "=" not in str(result):
            return TypedAnswer(read_member(result, vocabulary))
        value, steps = _condition(result, names), []
        for line in working:
            try:
                steps.append(_condition(line, names))
            except Unreadable as error:
                if not error.is_about_a_name:
                    raise
        sides = [side for part in value.parts for side in (part.left, part.right)]
        return TypedAnswer(value, steps=tuple(steps), working=tuple(names.claims_of_asides(sides)))


def _condition(span: TextSpan, names: Shorthands) -> Inequalities:
    def side(member: TextSpan) -> Node:
        # In `h > b/(2f) = 0,5 m`, the value is one student's.
        first, *values = member.split("=")
        if not all(map(is_quantity, values)):
            raise Unreadable("equals", first.end)
        if isinstance(found := names.read(first), Compound):
            raise Unreadable("no-comparison", first.start)
        return found

    if opening := _OPENING.match(*span):
        span = TextSpan(span.text, opening.end(), span.end)
    parts = [
        part for chain in span.unwrapped().cut(_AND) or [span] for part in read_chain(chain.unwrapped(), side)
    ]
    if len(parts) > _MOST_INEQUALITIES:
        raise Unreadable("too-many-lines", span.start, limit=_MOST_INEQUALITIES)
    return Inequalities(tuple(parts))
