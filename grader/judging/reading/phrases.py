"""The words round a result: `donc ...`, `... car l > R`, `... avec k = Z1/Z2`."""

import re
from itertools import islice

from grader.notation import Unreadable, Vocabulary
from grader.notation.lexer import WORD
from grader.notation.names import declared_name
from grader.notation.parser import parse
from grader.notation.spans import Span
from grader.notation.unreadable import MAX_LENGTH
from grader.notation.walking import descendants, substituted
from grader.tree import Equation, Node, Statement, System, Twist

ALTERNATIVES = r" o[ur] |, "
_THEREFORE = r"(?i:\b(?:donc|d'ou|alors|hence|therefore|vaut|est de|est egale? a|equals)\b) ?:?|<?=>|[⇒⇔⟹⟺]"
_BECAUSE = r",? (?:car|puisque|because|since) "
_BECAUSE_IN_BRACKETS = re.compile(r" \((?:car|puisque|because|since) (?:[^()]|\([^()]*\))*\)$")
_WITH = r"[,;]?[ \n](?:avec|with|where) "
_MOST_SHORTHANDS = 4


def conclusion(span: Span) -> Span:
    """What follows the last `donc`, without the reason given for it."""
    parts = span.cut(_THEREFORE)
    kept = parts[-1].split(_BECAUSE)[0] if parts else span
    aside = _BECAUSE_IN_BRACKETS.search(*kept)
    return Span(kept.text, kept.start, aside.start()) if aside else kept


def conclusions(span: Span) -> Span:
    """The same, line by line. The rest is blanked, so that errors stay in their place."""
    letters = list(span.text)
    for line in span.cut(r"[;\n]"):
        kept = conclusion(line)
        for place in (*range(line.start, kept.start), *range(kept.end, line.end)):
            letters[place] = " "
    return Span("".join(letters), span.start, span.end).stripped()


class Shorthands:
    """The names that an answer defines after `avec`. A condition such as `avec l > R` defines none."""

    def __init__(self, span: Span, vocabulary: Vocabulary) -> None:
        self.body, *clauses = span.split(_WITH)
        parts = [part for clause in clauses for part in clause.cut(r"[;\n]|, | et | and ")]
        definitions = [_definition(part, vocabulary) for part in parts if not re.search("[<>≤≥≠]", str(part))]
        if len(definitions) > _MOST_SHORTHANDS:
            raise Unreadable("shorthand", parts[-1].start)
        self.vocabulary = vocabulary.extended(name for name, _ in definitions) if definitions else vocabulary
        self.formulas = {
            name: parse(formula.text, formula.start, formula.end, self.vocabulary)
            for name, formula in definitions
        }

    def filled(self, node: Node) -> Node:
        """Each definition may use those after it. Raises `Unreadable` if the result is too large."""
        for name, formula in self.formulas.items():
            node = substituted(node, {name: formula})
            if next(islice(descendants(node), MAX_LENGTH, None), None) is not None:
                raise Unreadable("too-long", limit=MAX_LENGTH)
        return node

    def written_out(self, statement: Statement) -> Statement:
        match statement:
            case System(equations):
                return System(tuple(Equation(*map(self.filled, (e.left, e.right))) for e in equations))
            case Equation(left, right):
                return Equation(self.filled(left), self.filled(right))
            case Twist(rotation, velocity, point):
                return Twist(self.filled(rotation), self.filled(velocity), point)
        return self.filled(statement)


def _definition(part: Span, vocabulary: Vocabulary) -> tuple[str, Span]:
    name, *members = part.split("=")
    if not members or not re.fullmatch(WORD, str(name)):
        raise Unreadable("shorthand", part.start)
    # `J_eq` redefines the sheet's `Jeq`, whose true value must not stand in for the student's.
    own = declared_name(str(name))
    same = (known for known in sorted(vocabulary.scalars) if known.replace("_", "") == own.replace("_", ""))
    return own if own in vocabulary.scalars else next(same, own), members[-1]
