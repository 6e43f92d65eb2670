"""Short forms of results, by a fixed list of cheap rewritings.

`sympy.simplify` is slow, unbounded and often lengthens these formulas. Here each rewriting is tried only on
expressions small enough for it, so the result never depends on the machine's speed.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import combinations
from math import gcd, prod

from sympy import (
    Add,
    Expr,
    Function,
    Integer,
    Mul,
    Pow,
    S,
    cos,
    expand,
    factor,
    fraction,
    sin,
    tan,
    together,
)
from sympy.simplify.fu import TR8, TR10i

from generator.mechanics.symbols import Acceleration, Rate
from generator.mechanics.vectors import Vec

# Beyond these sizes a rewriting costs seconds and has never given a form fit for a blackboard.
MOST_TERMS_TO_EXPAND = 150
MOST_TERMS_TO_FACTOR = 6
MOST_TERMS_TO_PAIR = 16


@lru_cache(maxsize=20_000)
def weight(expression: Expr) -> float:
    """Roughly the ink that a formula takes, counted in letters. The lightest of equal forms is printed.

    The numbers are tuned by hand. They choose how a result is written, never its value.

    - A minus sign (0.2) and a fraction bar (0.3) are nearly free, so that neither outweighs a letter saved.
    - An integer is a letter (1). Any other number is two, as 1/2 is.
    - An exponent or a root (0.8) is less than a letter: (a + b)² beats its expansion.
    - Each term of a sum adds 0.6 for its sign and its share of the brackets, so that fewer terms win.
    - A function's name adds 1.5: one cos(a + b), or one tangent, beats a product of sines and cosines.
    - A fraction inside a fraction adds 3: up to three more letters are accepted to keep a single bar.
    """
    if expression.is_Number:
        return 0.2 if expression == -1 else 1 if expression.is_Integer else 2
    if expression.is_Atom:
        return 1
    if isinstance(expression, Pow):
        return weight(expression.base) + (0.3 if expression.exp == -1 else 0.8)
    parts = sum(weight(argument) for argument in expression.args)
    if isinstance(expression, Add):
        return parts + 0.6 * len(expression.args)
    return parts + (1.5 if isinstance(expression, Function) else 3 * _has_two_storeys(expression))


def vector_weight(vector: Vec) -> float:
    """The weight of its coefficients, and a letter for each base vector: fewer terms win a tie."""
    return sum(weight(part) + 1 for _, part in vector)


def _has_two_storeys(product: Expr) -> bool:
    """Whether it prints as a fraction with another inside."""
    bases, exponents = zip(*(part.as_base_exp() for part in product.args), strict=True)
    inner = (power.exp for base in bases if base.is_Add for power in base.atoms(Pow))
    return any(exponent.is_negative for exponent in exponents) and any(
        exponent.is_negative for exponent in inner
    )


def expanded_size(expression: Expr) -> int:
    """An upper bound on the number of terms after expansion."""
    if isinstance(expression, Add):
        return sum(map(expanded_size, expression.args))
    if isinstance(expression, Mul):
        return prod(map(expanded_size, expression.args))
    if isinstance(expression, Pow) and expression.exp.is_Integer:
        return expanded_size(expression.base) ** min(abs(int(expression.exp)), 20)
    return 1


def multiplied_out(expression: Expr) -> Expr:
    """Products and whole powers of sums expanded; what lies inside functions and roots is left alone."""
    if isinstance(expression, Add):
        return Add(*map(multiplied_out, expression.args))
    if isinstance(expression, Mul):
        factors = list(expression.args)
    elif (
        isinstance(expression, Pow)
        and expression.exp.is_Integer
        and expression.exp > 0
        and expression.base.is_Add
    ):
        factors = [expression.base] * int(expression.exp)
    else:
        return expression
    total = S.One
    for part in factors:
        terms = Add.make_args(multiplied_out(part))
        total = Add(*(a * b for a in Add.make_args(total) for b in terms))
    # A squared root gives back its sum, which then has to be multiplied out too.
    nested = any(term.is_Mul and any(f.is_Add for f in term.args) for term in Add.make_args(total))
    return multiplied_out(total) if nested else total


def _without_squares(expression: Expr, removed: type[Function], kept: type[Function]) -> Expr:
    def is_square(node: Expr) -> bool:
        return (
            isinstance(node, Pow) and isinstance(node.base, removed) and node.exp.is_Integer and node.exp > 1
        )

    def by_pythagoras(node: Expr) -> Expr:
        return (1 - kept(node.base.args[0]) ** 2) ** (node.exp // 2) * node.base ** (node.exp % 2)

    return multiplied_out(expression.replace(is_square, by_pythagoras))


@lru_cache(maxsize=5_000)
def linearised(expression: Expr) -> Expr:
    """As a sum of single sines and cosines: the form in which trigonometric identities cancel."""
    current = multiplied_out(expression)
    # Four passes bound the time. A form that needs more stays partly linearised, and still equal.
    for _ in range(4):
        following = multiplied_out(Add(*(TR8(term) for term in Add.make_args(current))))
        if following == current:
            break
        current = following
    return current


def vanishes(expression: Expr) -> bool:
    """Whether it is zero whatever the values of its symbols."""
    return expression == 0 or (
        expanded_size(expression) <= MOST_TERMS_TO_EXPAND and linearised(expression) == 0
    )


@lru_cache(maxsize=20_000)
def _common_drawn_out(expression: Expr) -> Expr:
    """What all the terms of a sum share goes in front: `sympy.factor_terms`, twenty times faster."""
    if expression.is_Mul:
        return _times(_common_drawn_out(part) for part in expression.args)
    if not expression.is_Add:
        return expression
    numbers, rests = zip(*(term.as_coeff_Mul(rational=True) for term in expression.args), strict=True)
    powers = [dict(part.as_base_exp() for part in Mul.make_args(rest)) for rest in rests]
    shared = [Integer(gcd(*(number.p for number in numbers))) / gcd(*(number.q for number in numbers))]
    for base in powers[0]:
        exponents = [term.get(base, S.Zero) for term in powers]
        if all(exponent.is_Rational and exponent * exponents[0] > 0 for exponent in exponents):
            shared.append(base ** min(exponents, key=abs))
    common = Mul(*shared) * (-1 if all(number < 0 for number in numbers) else 1)
    return expression if common == 1 else _times((common, Add(*(term / common for term in expression.args))))


def _times(parts: Iterable[Expr]) -> Expr:
    """A product in which a number stays outside its bracket."""
    factors = [factor for part in parts for factor in Mul.make_args(part)]
    number, rest = Mul(*(f for f in factors if f.is_Number)), Mul(*(f for f in factors if not f.is_Number))
    return Mul(number, rest, evaluate=False) if rest.is_Add and number != 1 else number * rest


def _grouped(expression: Expr) -> Expr:
    """Common factors drawn out: first the rates, as the course does, then whatever most terms share."""
    groups: dict[Expr, list[Expr]] = {}
    for term in Add.make_args(expression):
        coefficient, rates = term.as_independent(*term.atoms(Rate, Acceleration), as_Add=False)
        groups.setdefault(rates, []).append(coefficient)
    return _common_drawn_out(
        Add(*(rates * _shared_drawn_out(Add(*terms)) for rates, terms in groups.items()))
    )


def _shared_drawn_out(expression: Expr) -> Expr:
    plain = _common_drawn_out(expression)
    terms = Add.make_args(expression)
    if len(terms) < 3 or len(terms) > MOST_TERMS_TO_PAIR or not plain.is_Add:
        return min((plain, _factored(expression)), key=weight)
    counts = Counter(part for term in terms for part in Mul.make_args(term) if not part.is_Number)
    shared = sorted(
        (part for part in counts if counts[part] > 1), key=lambda p: (-counts[p] * weight(p), str(p))
    )
    forms = [plain, _factored(expression), *_with_square(terms)]
    if shared:
        having = Add(*(term for term in terms if shared[0] in Mul.make_args(term)))
        forms.append(_shared_drawn_out(having) + _shared_drawn_out(expression - having))
    return min(forms, key=weight)


def _with_square(terms: tuple[Expr, ...]) -> Iterator[Expr]:
    """a² ± 2ab + b² written (a ± b)², the other terms staying as they are."""
    for a, b in combinations([term.base for term in terms if term.is_Pow and term.exp == 2], 2):
        for sign in (1, -1):
            if 2 * sign * a * b in terms:
                yield Add(*terms) - (a**2 + 2 * sign * a * b + b**2) + (a + sign * b) ** 2


@lru_cache(maxsize=5_000)
def _factored(expression: Expr) -> Expr:
    terms = Add.make_args(expression)
    polynomial = all(power.exp.is_Integer and power.exp > 0 for power in expression.atoms(Pow))
    # Without a power, or with fewer than four terms, a sum has no factor that `_common_drawn_out` misses.
    worthwhile = len(terms) >= 4 or (len(terms) >= 2 and expression.atoms(Pow))
    return (
        factor(expression) if polynomial and worthwhile and len(terms) <= MOST_TERMS_TO_FACTOR else expression
    )


def _polynomial_forms(expression: Expr) -> Iterator[Expr]:
    yield expression
    yield _common_drawn_out(expression)
    if expanded_size(expression) > MOST_TERMS_TO_EXPAND:
        return
    flat = multiplied_out(expression)
    sums = [flat]
    if flat.has(sin, cos):
        sums += [_without_squares(flat, sin, cos), _without_squares(flat, cos, sin)]
        fewest = min(sums, key=lambda total: len(Add.make_args(total)))
        if 1 < len(Add.make_args(fewest)) <= MOST_TERMS_TO_PAIR and len(_angles(fewest)) > 1:
            sums += [multiplied_out(TR10i(fewest)), linearised(fewest)]
    # Grouping is the slow part: it is tried only on sums within two terms of the shortest.
    limit = min(len(Add.make_args(total)) for total in sums) + 2
    for total in dict.fromkeys(sums):
        if len(Add.make_args(total)) <= limit:
            yield _grouped(total)


def _angles(expression: Expr) -> set[Expr]:
    return {function.args[0] for function in expression.atoms(sin, cos)}


def _with_tangents(expression: Expr) -> Expr:
    if isinstance(expression, Add):
        return Add(*map(_with_tangents, expression.args))
    powers = expression.as_powers_dict()
    for angle in sorted(_angles(expression), key=str):
        power = powers.get(sin(angle), 0)
        if power and powers.get(cos(angle), 0) == -power:
            expression = expression * (tan(angle) * cos(angle) / sin(angle)) ** power
    return expression


@lru_cache(maxsize=5_000)
def _shortest_polynomial(expression: Expr) -> Expr:
    by_factor = (
        Mul(*(_compact_inside(part) for part in Mul.make_args(expression)))
        if expression.is_Mul
        else expression
    )
    return min((by_factor, *_polynomial_forms(expression)), key=weight)


def _is_root_of_inverse(node: Expr) -> bool:
    return node.is_Pow and node.base.is_Pow and node.base.exp == -1


def _inverse_of_root(node: Expr) -> Expr:
    """√(1/x) is 1/√x wherever it is real."""
    return node.base.base**-node.exp


def _compact_inside(expression: Expr) -> Expr:
    if isinstance(expression, Pow):
        return (compact(expression.base) ** expression.exp).replace(_is_root_of_inverse, _inverse_of_root)
    if isinstance(expression, Function) and not isinstance(expression, sin | cos | tan):
        return expression.func(*map(compact, expression.args))
    return compact(expression) if expression.is_Add else expression


def _upright(expression: Expr) -> Expr:
    """Brackets written with as few minus signs as can be, the sign going in front."""
    if not expression.is_Mul:
        return expression
    parts = []
    for part in expression.args:
        base, power = part.as_base_exp()
        if base.is_Add and power.is_Integer and all(term.could_extract_minus_sign() for term in base.args):
            parts += [S.NegativeOne**power, (-base) ** power]
        else:
            parts.append(part)
    return _times(parts)


@lru_cache(maxsize=5_000)
def compact(expression: Expr) -> Expr:
    """The shortest of several equal forms."""
    if expression.is_Atom:
        return expression
    if not (expression.is_Add or expression.is_Mul):
        return _compact_inside(expression)
    termwise = Add(*map(compact, expression.args)) if expression.is_Add else expression
    forms = [termwise, _common_drawn_out(termwise)]
    if expanded_size(expression) <= MOST_TERMS_TO_EXPAND:
        numerator, denominator = fraction(together(expression))
        whole = _shortest_polynomial(numerator) / _shortest_polynomial(denominator)
        forms += [whole, _common_drawn_out(whole)]
        if denominator == 1:
            forms.append(_shortest_polynomial(numerator))
        elif denominator.is_Mul or not denominator.is_Add:
            forms.append(_grouped(expand(expression, deep=False)))
    return min((_upright(_with_tangents(form)) for form in forms), key=weight)
