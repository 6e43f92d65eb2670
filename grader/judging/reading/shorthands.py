"""The names that an answer defines for itself, as in `J1 + k² J2 avec k = Z1/Z2`."""

import re
from collections.abc import Callable, Iterable, Mapping
from itertools import filterfalse, islice, pairwise
from typing import cast

from grader.judging.reading.clauses import Clause
from manivelle_base.notation import Unreadable, Vocabulary
from manivelle_base.notation.lexer import WORD
from manivelle_base.notation.names import GREEK, declared_name
from manivelle_base.notation.prose import is_doubtful
from manivelle_base.notation.spans import TextSpan
from manivelle_base.notation.statements import read_member
from manivelle_base.notation.tree import Call, Equation, Matrix, Node, Scalar, Twist, Vector
from manivelle_base.notation.unreadable import MAX_LENGTH
from manivelle_base.notation.vocabulary import FUNCTIONS
from manivelle_base.notation.walking import children, descendants, mapped, rebuilt, scalars_of
from manivelle_base.units.quantities import Measure, read_measure

Value = Node | Twist | Matrix

RATE = "d/dt"
"""The function that stands for the time derivative of a base vector."""

_RATE_IN_THE_FRAME = re.compile(r"[(\[]? ?([a-z]_?\d+)' ?[)\]]?(?:[_/| ]*[RB]?_?0)?")
_MOST_NAMES = 12
_NOT_YET_A_FORMULA = ("stray-prime", "plus-minus")
"""Working may hold a derivative to come, or a sign still to be chosen."""
_NUMBER_FIRST = re.compile(r"[-+( ]*[\d.]")
_VALUE_AT = re.compile(rf"{WORD} ?\((?:(?:{WORD} ?= ?)?[-\dπ/°]*(?:pi)?[/\d]*|[\dSE{{}}+, ]+/R?_?\d)\)")
_DIFFERENCE = re.compile(rf"({WORD}) ?\([^()]*\) ?- ?\1 ?\([^()]*\)")


def is_quantity(member: TextSpan) -> bool:
    """A number, with or without a unit. Zero is none: `a - b = 0` is an equation."""
    try:
        return bool(_NUMBER_FIRST.match(str(member)) and read_measure(member).number)
    except Unreadable:
        return False


def reading_or_none(member: TextSpan, vocabulary: Vocabulary) -> Value | None:
    try:
        return read_member(member, vocabulary)
    except Unreadable:
        return None


def is_value_at(member: TextSpan) -> bool:
    """`λ(0) - λ(π)` speaks of two positions, and `Ec(1+2/0)` of two solids: neither is a product."""
    if (difference := _DIFFERENCE.fullmatch(*member)) and declared_name(difference[1]) in GREEK:
        return True
    terms = [str(term) for term in member.split("[-+]")]
    return all(_VALUE_AT.fullmatch(term) and term.split("(")[0].strip() not in FUNCTIONS for term in terms)


class Shorthands:
    """Reads the members of an answer, with its own names written out.

    An aside may also give a declared symbol or a function of one, as `avec α = ...` does: `in_result`
    replaces those too. A definition that serves for nothing is a claim, to be checked like a line of working.
    """

    def __init__(self, lines: Iterable[Clause], asides: Iterable[Clause], vocabulary: Vocabulary) -> None:
        self.declared = vocabulary
        self._asides = list(asides)
        clauses = [*self._asides, *lines]
        named = [(name, clause) for clause in clauses if (name := self.own_name(clause))]
        if len({name for name, _ in named}) > _MOST_NAMES:
            raise Unreadable("shorthand", named[-1][1].span.start, limit=_MOST_NAMES)
        self.vocabulary = vocabulary.extended(name for name, _ in named) if named else vocabulary
        self.definitions: dict[str, Clause] = {}
        self._own: dict[Node, Node] = {}
        self._given: dict[Node, Node] = {}
        self.used: set[Node] = set()
        self.values: list[tuple[Value, Measure]] = []
        for name, clause in named:
            if name not in self.definitions and (formula := self._formula_of(name, clause)) is not None:
                self.definitions[name], self._own[Scalar(name)] = clause, formula

    def own_name(self, clause: Clause) -> str | None:
        """The new name that an equality starts with, or ends with in `avec θ' = ω`."""
        ends = [clause.members[0], *clause.members[1:][-1:]] if clause in self._asides else clause.members[:1]
        for member in ends if len(clause.members) > 1 else ():
            is_name = re.fullmatch(WORD, str(member)) and not self._rate_of_a_vector(member)
            if is_name and self._is_new(member, clause):
                return declared_name(str(member))
        return None

    def _is_new(self, word: TextSpan, clause: Clause) -> bool:
        found = reading_or_none(word, self.declared.strict)
        if found is None or clause not in self._asides or word != clause.members[0]:
            return found is None
        # After `avec`, `mb` is a name even where m and b are symbols.
        return not any(isinstance(node, Call) for node in descendants(found)) and len(scalars_of(found)) > 1

    def _formula_of(self, name: str, clause: Clause) -> Node | None:
        others = [member for member in clause.members if declared_name(str(member)) != name]
        # In `k = Z1/Z2 = 0,25`, the formula is what counts.
        for member in [*(other for other in reversed(others) if not is_quantity(other)), *others[-1:]]:
            found = None if is_value_at(member) else reading_or_none(member, self.vocabulary)
            if found is not None and not isinstance(found, Twist | Matrix) and name not in scalars_of(found):
                return found
        return None

    def read(self, member: TextSpan) -> Value:
        """Raises `Unreadable`."""
        found = _mapped(read_member(member, self.vocabulary), lambda node: self._filled(node, self._own))
        for name in scalars_of(found):
            if name not in self.declared.scalars:
                raise self.declared.unknown(name, member.start)
        return found

    def read_working(self, member: TextSpan) -> Value | None:
        """None for working in the student's own symbols, which cannot be checked. Raises `Unreadable`."""
        if is_value_at(member):
            return None
        try:
            return self.read(member)
        except Unreadable as error:
            if is_doubtful(str(member)):
                raise Unreadable("doubtful-words", member.start) from None
            if error.is_about_a_name or error.reason in _NOT_YET_A_FORMULA or self._has_own_names(member):
                return None
            raise

    def _has_own_names(self, member: TextSpan) -> bool:
        try:
            read_member(member, self.declared.strict)
        except Unreadable as error:
            return error.is_about_a_name
        return False

    def equal_members(self, clause: Clause) -> list[Value]:
        """What a clause says is equal, less the name it defines, its own symbols and its numerical values."""
        name = self.own_name(clause)
        defining = name is not None and self.definitions.get(name) is clause
        members = [m for m in clause.members if not (defining and declared_name(str(m)) == name)]
        while len(members) > 1 and is_quantity(members[-1]) and self._is_application(members):
            measure = read_measure(members.pop())
            if formula := next(filter(None, map(self.read_working, filterfalse(is_quantity, members))), None):
                self.values.append((formula, measure))
        read = (self._rate_of_a_vector(member) or self.read_working(member) for member in members)
        return [found for found in read if found is not None]

    def _rate_of_a_vector(self, member: TextSpan) -> Call | None:
        """`dx2/dt`, in the frame: no result may hold it, but working that gives it can be checked."""
        derived = _RATE_IN_THE_FRAME.fullmatch(*member)
        pieces = self.declared.strict.split(derived[1]) if derived else ()
        return Call(RATE, (Vector(pieces[0].name),)) if [p.kind for p in pieces] == ["vector"] else None

    def _is_application(self, members: list[TextSpan]) -> bool:
        """`R = 60 mm` and `Z1/Z2 = 0,25` hold for one student. `cos²θ + sin²θ = 1` holds on every state."""
        last, before = (reading_or_none(member, self.vocabulary) for member in (members[-1], members[-2]))
        if last is None:
            return True
        if scalars_of(last):
            return False
        return before is None or not any(self.declared.varies(name) for name in scalars_of(before))

    def claims_of_asides(self, result: Iterable[Value]) -> list[tuple[Value, Value]]:
        """The equalities to check. Those that give a part of the result are kept for `in_result` instead."""
        parts = {node for value in result for node in descendants(value)}
        claims: list[tuple[Value, Value]] = []
        for clause in self._asides:
            members = self.equal_members(clause) if clause.label else [self.read(clause.span)]
            defines = clause.link in ("where", "given") and len(members) > 1 and members[0] in parts
            if defines and self.give(members[0], members[-1]):
                parts |= set(descendants(members[-1]))
                members.pop(0)
            claims += pairwise(members)
        return claims

    def give(self, part: Value, formula: Value) -> bool:
        """Whether `in_result` will replace this symbol or function."""
        if (
            not isinstance(part, Scalar | Call)
            or isinstance(formula, Twist | Matrix)
            or part in descendants(formula)
        ):
            return False
        self._given.setdefault(part, formula)
        return True

    def in_result(self, value: Value) -> Value:
        return _mapped(value, lambda node: self._filled(node, self._given)) if self._given else value

    def in_equation(self, equation: Equation) -> Equation:
        return Equation(*(self._filled(side, self._given) for side in (equation.left, equation.right)))

    def _filled(self, node: Node, formulas: Mapping[Node, Node]) -> Node:
        """Each formula may use the others. Raises `Unreadable` if the result is too large."""

        def replaced(part: Node) -> Node:
            if isinstance(part, Scalar | Call) and part in formulas:
                self.used.add(part)
                return formulas[part]
            return rebuilt(part, [replaced(child) for child in children(part)])

        for _ in formulas:
            node, before = replaced(node), node
            if next(islice(descendants(node), MAX_LENGTH, None), None) is not None:
                raise Unreadable("too-long", limit=MAX_LENGTH)
            if node == before:
                break
        return node


def _mapped(value: Value, change: Callable[[Node], Node]) -> Value:
    return cast(Value, mapped(value, change))
