"""Tokens to a tree, by recursive descent: sums of products of powers."""

from fractions import Fraction

from manivelle_base.notation.lexer import Token, tokenize
from manivelle_base.notation.tree import (
    ONE,
    Call,
    Cross,
    Negation,
    Node,
    Number,
    Pi,
    Power,
    Product,
    Quotient,
    Scalar,
    Sum,
    Vector,
)
from manivelle_base.notation.unreadable import MAX_DEPTH, Unreadable
from manivelle_base.notation.vocabulary import A_OR_ARC, CIRCULAR, Vocabulary
from manivelle_base.notation.walking import children, is_vector, rebuilt, scalars_of

_CLOSING = {"(": ")", "[": "]", "{": "}"}
_STARTS_OPERAND = frozenset(("number", "scalar", "vector", "pi", "euler", "function", "⁄", *_CLOSING))
_BARS = ("|", "‖")
_INVERTIBLE = ("sin", "cos", "tan")

Chain = list[tuple[str, Node]]
"""The factors of a term, each with the operator before it."""


def parse(text: str, start: int, end: int, vocabulary: Vocabulary) -> Node:
    parser = _Parser(tokenize(text, start, end, vocabulary), vocabulary)
    node = parser.sum()
    if parser.kind != "end":
        raise parser.unexpected()
    return node


class _Parser:
    def __init__(self, tokens: list[Token], vocabulary: Vocabulary) -> None:
        self.tokens = tokens
        self.vocabulary = vocabulary
        self.index = 0
        self.kind = tokens[0][0]
        self.depth = 0
        self.open_bar = ""

    def advance(self) -> Token:
        token = self.tokens[self.index]
        self.index += 1
        self.kind = self.tokens[self.index][0]
        return token

    def error(self, reason: str, **slots: object) -> Unreadable:
        return Unreadable(reason, self.tokens[self.index][2], **slots)

    def unexpected(self) -> Unreadable:
        reason = {",": "separator", ";": "separator", "=": "equals", "'": "stray-prime"}.get(
            self.kind, "unexpected"
        )
        if self.kind in _CLOSING.values():
            reason = "unopened"
        return self.error(reason, character=self.tokens[self.index][1])

    def descend(self) -> None:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise self.error("too-deep", limit=MAX_DEPTH)

    def sum(self) -> Node:
        terms: list[Node] = []
        while not terms or self.kind in ("+", "-"):
            negative = self.signs()
            term = self.term()
            terms.append(Negation(term) if negative else term)
        return terms[0] if len(terms) == 1 else Sum(tuple(terms))

    def signs(self) -> bool:
        negative = False
        while self.kind in ("+", "-"):
            negative ^= self.advance()[0] == "-"
        return negative

    def term(self) -> Node:
        depth = self.depth
        chain: Chain = [("*", self.power())]
        while True:
            kind = self.kind
            if kind in ("*", "/", "×", "∧", "^"):
                self.advance()
                if kind in ("/", "∧", "^") or (kind == "×" and self.vocabulary.vectors):
                    self.descend()
                negative = self.signs()
                factor = self.divisor() if kind == "/" else self.power()
                chain.append(("∧" if kind == "^" else kind, Negation(factor) if negative else factor))
            elif kind in _STARTS_OPERAND or (kind in _BARS and kind != self.open_bar):
                if kind == "number" == self.tokens[self.index - 1][0] and isinstance(chain[-1][1], Number):
                    raise self.error("two-numbers")
                chain.append(("*", self.power()))
            else:
                self.depth = depth
                if len(chain) == 1:
                    return chain[0][1]
                return _with_crosses(chain) if _may_cross(chain) else _product(chain)

    def divisor(self) -> Node:
        """A number and π after a slash are one divisor, as in `p/2π`. With a dot between them, who knows."""
        if self.kind != "number":
            return self.power()
        number = self.power()
        if self.kind == "pi":
            return Product((number, self.power()))
        if self.tokens[self.index][:2] in (("*", "."), ("*", "·")) and self.tokens[self.index + 1][0] == "pi":
            raise self.error("ambiguous-divisor")
        return number

    def power(self) -> Node:
        first = self.kind
        base = self.atom()
        if self.kind in ("°", "%"):
            base = self.scaled(base)
        if self.kind != "^" or (self.vocabulary.vectors and is_vector(base) and not self.squares()):
            return base
        self.advance()
        if first == "function" and isinstance(base, Product):
            # In `acos(theta)^2` read as a product, the power is the cosine's alone.
            return Product((base.factors[0], Power(base.factors[1], self.exponent())))
        return Power(base, self.exponent())

    def scaled(self, node: Node) -> Node:
        if self.advance()[0] == "%":
            return Quotient(node, Number(Fraction(100)))
        return Quotient(Product((node, Pi())), Number(Fraction(180)))

    def squares(self) -> bool:
        """Whether the `^` after a vector is its square; otherwise it is a cross product."""
        ahead = self.tokens[self.index + 1 : self.index + 4]
        if ahead[0][0] in _CLOSING:
            return len(ahead) == 3 and ahead[1][:2] == ("number", 2) and ahead[2][0] in _CLOSING.values()
        return ahead[0][:2] == ("number", 2)

    def exponent(self) -> Node:
        self.descend()
        negative = self.signs()
        node = self.atom()
        if self.kind == "^":
            self.advance()
            node = Power(node, self.exponent())
        self.depth -= 1
        return Negation(node) if negative else node

    def atom(self) -> Node:
        kind = self.kind
        if kind == "scalar":
            return Scalar(self.advance()[1])
        if kind == "number":
            return Number(self.advance()[1])
        if kind == "vector":
            return Vector(self.advance()[1])
        if kind == "pi":
            self.advance()
            return Pi()
        self.descend()
        node = self.compound()
        self.depth -= 1
        return node

    def compound(self) -> Node:
        if self.kind in _CLOSING:
            inside = self.bracket(1)[0]
            while self.kind == "'" or (self.kind == "°" and scalars_of(inside)):
                inside = self.rate_of_sum(inside)
                self.advance()
            return inside
        if self.kind == "function":
            return self.call()
        if self.kind in _BARS:
            return self.bars()
        if self.kind == "⁄":
            self.advance()
            return Quotient(self.atom(), self.atom())
        if self.kind == "euler":
            self.advance()
            if self.kind != "^":
                return Call("exp", (ONE,))
            self.advance()
            return Call("exp", (self.exponent(),))
        raise self.error("unfinished" if self.kind == "end" else "missing-operand")

    def rate_of_sum(self, node: Node) -> Node:
        """`(α + β)'` is only a spelling. Any other derivative is work left undone."""
        if isinstance(node, Sum | Negation):
            return rebuilt(node, [self.rate_of_sum(part) for part in children(node)])
        if isinstance(node, Scalar) and len(rate := self.vocabulary.split(node.name + "'")) == 1:
            return Scalar(rate[0].name)
        raise self.error("stray-prime")

    def bracket(self, count: int) -> list[Node]:
        opening, _, position = self.advance()
        outer_bar, self.open_bar = self.open_bar, ""
        nodes = [self.sum()]
        while len(nodes) < count:
            if self.kind not in (",", ";"):
                raise self.error("two-arguments")
            self.advance()
            nodes.append(self.sum())
        if self.kind != _CLOSING[opening]:
            if self.kind == "end" or self.kind in _CLOSING.values():
                raise Unreadable("unclosed", position, opening=opening, closing=_CLOSING[opening])
            raise self.unexpected()
        self.advance()
        self.open_bar = outer_bar
        return nodes

    def bars(self) -> Node:
        bar, _, position = self.advance()
        outer_bar, self.open_bar = self.open_bar, bar
        inside = self.sum()
        if self.kind != bar:
            raise Unreadable("unclosed", position, opening=bar, closing=bar)
        self.advance()
        self.open_bar = outer_bar
        if isinstance(inside, Call) and inside.function in ("abs", "norm"):
            return inside
        return _call("abs", inside)

    def call(self) -> Node:
        function = self.advance()[1]
        if function == "sqrt" and self.kind == "[" and self.is_root_index():
            index = self.bracket(1)[0]
            return Power(self.atom(), Quotient(ONE, index))
        exponent = None
        if self.kind == "^":
            self.advance()
            exponent = self.exponent()
        if function == "atan2":
            if self.kind not in _CLOSING:
                raise self.error("two-arguments")
            return _raised(Call(function, tuple(self.bracket(2))), exponent)
        if self.kind in _CLOSING:
            argument = self.bracket(1)[0]
        elif self.kind in _STARTS_OPERAND or self.kind in ("-", *_BARS):
            argument = self.bare_argument(function)
        else:
            raise self.error("no-argument", function=function.replace("?", ""))
        return self.applied(function, argument, exponent)

    def is_root_index(self) -> bool:
        return [token[0] for token in self.tokens[self.index + 1 : self.index + 4]] == ["number", "]", "{"]

    def applied(self, function: str, argument: Node, exponent: Node | None) -> Node:
        if function in _INVERTIBLE and exponent == Negation(ONE) and not self.is_angle(argument):
            return Call("a" + function, (argument,))
        if function in A_OR_ARC:
            if "a" in self.vocabulary.scalars and self.is_angle(argument):
                return Product((Scalar("a"), _raised(Call(A_OR_ARC[function], (argument,)), exponent)))
            function = "a" + A_OR_ARC[function]
        return _raised(_call(function, argument), exponent)

    def is_angle(self, node: Node) -> bool:
        match node:
            case Scalar(name):
                return name in self.vocabulary.angles
            case Negation(operand) | Quotient(operand, Number()) | Product((Number(), operand)):
                return self.is_angle(operand)
            case Sum(terms):
                return any(map(self.is_angle, terms))
        return False

    def bare_argument(self, function: str) -> Node:
        """In `sin 2x cos y` or `cos omega t`: a number, then scalars up to the first angle."""
        if function not in CIRCULAR and function not in A_OR_ARC:
            return self.power() if function != "sqrt" else self.atom()
        negative = self.signs()
        factors = [self.atom()]
        while self.kind in ("scalar", "pi") and self.continues_argument(factors[-1]):
            factors.append(self.atom())
        node = factors[0] if len(factors) == 1 else Product(tuple(factors))
        if self.kind == "°":
            node = self.scaled(node)
        if self.kind == "^" and not self.is_angle(node):
            raise self.error("ambiguous-power", function=function.replace("?", ""))
        return Negation(node) if negative else node

    def continues_argument(self, last: Node) -> bool:
        if isinstance(last, Number | Pi):
            return True
        if not isinstance(last, Scalar) or self.is_angle(last):
            return False
        _, name, position = self.tokens[self.index]
        return position == self.tokens[self.index - 1][2] or name == "t"


def _call(function: str, argument: Node) -> Node:
    return Call("norm" if function == "abs" and is_vector(argument) else function, (argument,))


def _raised(node: Node, exponent: Node | None) -> Node:
    return node if exponent is None else Power(node, exponent)


def _product(chain: Chain) -> Node:
    factors: list[Node] = []
    for operator, node in chain:
        if operator == "/" and factors:
            factors = [Quotient(factors[0] if len(factors) == 1 else Product(tuple(factors)), node)]
        else:
            factors.append(node)
    return factors[0] if len(factors) == 1 else Product(tuple(factors))


def _may_cross(chain: Chain) -> bool:
    return any(operator in "∧×" for operator, _ in chain)


def _with_crosses(chain: Chain) -> Node:
    """A cross product takes the nearest vector on each side with its scalars: `u.v∧w` is `u.(v∧w)`."""
    vectors = [place for place, (_, node) in enumerate(chain) if is_vector(node)]
    for place, (operator, _) in enumerate(chain):
        before = [other for other in vectors if other < place]
        after = [other for other in vectors if other >= place]
        if place and (operator == "∧" or (operator == "×" and before and after and _last_sign(chain, place))):
            start = before[-2] + 1 if len(before) > 1 else 0
            while start < place - 1 and chain[start][0] == "/":
                start += 1
            further = (other for other in range(place + 1, len(chain)) if chain[other][0] == "∧")
            end = min(next(further, len(chain)), after[1] if len(after) > 1 else len(chain))
            cross = Cross(_product(chain[start:place]), _product(chain[place:end]))
            return _with_crosses([*chain[:start], (chain[start][0], cross), *chain[end:]])
    return _product(chain)


def _last_sign(chain: Chain, place: int) -> bool:
    """Whether no true `∧` stands between the two vectors that this `×` separates."""
    for operator, node in chain[place:]:
        if operator == "∧":
            return False
        if is_vector(node):
            break
    return True
