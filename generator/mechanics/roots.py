"""Solving one equation for one unknown, the way the course does, on the mechanism's branch."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product
from typing import Literal

import numpy as np
from sympy import (
    Abs,
    Add,
    Dummy,
    Expr,
    S,
    Symbol,
    acos,
    asin,
    atan,
    atan2,
    cos,
    expand_trig,
    pi,
    sin,
    sqrt,
    tan,
)

from generator.mechanics.evaluate import Values, evaluate, wrapped
from generator.mechanics.simplify import compact, multiplied_out, vanishes
from generator.mechanics.symbols import Position
from generator.mechanics.vectors import Equality

RootMethod = Literal["linear", "square-root", "sine", "cosine", "tangent", "harmonic", "identity"]


@dataclass(frozen=True)
class Harmonic:
    """a cos(angle) + b sin(angle) = c."""

    angle: Expr
    a: Expr
    b: Expr
    c: Expr


@dataclass(frozen=True)
class Root:
    method: RootMethod
    value: Expr
    lines: tuple[Equality, ...] = ()
    positive: Expr | None = None
    """What stays positive on this branch, and so tells this root from the other."""
    harmonic: Harmonic | None = None
    """The equation, when it needed the general method."""
    gathered: bool = False
    """An addition formula made one sine or cosine of two terms."""


def linear_parts(expression: Expr, unknown: Symbol) -> tuple[Expr, Expr] | None:
    """(a, b) such that the expression is a·unknown + b."""
    slope = expression.diff(unknown)
    if slope == 0 or slope.has(unknown):
        return None
    return slope, expression.xreplace({unknown: S.Zero})


@lru_cache(maxsize=1_000)
def harmonic_form(equation: Equality, unknown: Symbol) -> Harmonic | None:
    """The equation as a cos(angle) + b sin(angle) = c, or None; only `angle` holds the unknown.

    The signs are chosen so that a, or else b, has no leading minus.
    """
    for residual in (multiplied_out(equation.residual), compact(equation.residual)):
        angles = {f.args[0] for f in residual.atoms(sin, cos) if f.has(unknown)}
        angle = next(iter(angles)) if len(angles) == 1 else unknown
        if len(angles) > 1:
            residual = residual.xreplace(
                {f: expand_trig(f) for f in residual.atoms(sin, cos) if f.has(unknown)}
            )
        cosine, sine = Dummy(), Dummy()
        flat = multiplied_out(residual.xreplace({cos(angle): cosine, sin(angle): sine}))
        flat = multiplied_out(flat.xreplace({sine**2: 1 - cosine**2}))
        a, b = flat.diff(cosine), flat.diff(sine)
        if angles and not flat.has(unknown) and not a.has(cosine, sine) and not b.has(cosine, sine):
            a, b, c = compact(a), compact(b), compact(-flat.xreplace({cosine: S.Zero, sine: S.Zero}))
            flip = -1 if (a if a != 0 else b).could_extract_minus_sign() else 1
            return Harmonic(angle, *(compact(flip * part) for part in (a, b, c)))
    return None


def _with_one_term(form: Harmonic) -> Iterator[Harmonic]:
    """The same equation by an addition formula: cos u sin v - sin u cos v is -sin(u - v)."""
    others = {f.args[0] for f in form.a.atoms(sin, cos)} & {f.args[0] for f in form.b.atoms(sin, cos)}
    if len(others) != 1 or form.c == 0:
        return
    (other,) = others
    for shift in (other, -other):
        a, b = form.a * cos(shift) + form.b * sin(shift), form.b * cos(shift) - form.a * sin(shift)
        if vanishes(a) or vanishes(b):
            yield Harmonic(form.angle - shift, compact(a), compact(b), form.c)


def _angle_roots(form: Harmonic) -> Iterator[Root]:
    angle, a, b, c = form.angle, form.a, form.b, form.c
    if a == 0 and b != 0:
        ratio = compact(c / b)
        line = (Equality(sin(angle), ratio),)
        yield Root("sine", asin(ratio), line, cos(angle))
        yield Root("sine", pi - asin(ratio), line, -cos(angle))
    elif b == 0 and a != 0:
        ratio = compact(c / a)
        line = (Equality(cos(angle), ratio),)
        yield Root("cosine", acos(ratio), line, sin(angle))
        yield Root("cosine", -acos(ratio), line, -sin(angle))
    elif c == 0 and a != 0:
        ratio = compact(-a / b)
        line = (Equality(tan(angle), ratio),)
        yield Root("tangent", atan(ratio), line, cos(angle))
        yield Root("tangent", pi + atan(ratio), line, -cos(angle))
        yield Root("tangent", pi / 2 - atan(compact(1 / ratio)), line, sin(angle))
        yield Root("tangent", -pi / 2 - atan(compact(1 / ratio)), line, -sin(angle))
        yield Root("tangent", atan2(compact(-a), b), line)
        yield Root("tangent", atan2(a, compact(-b)), line)
    elif a != 0:
        yield from _harmonic_roots(form)


def _harmonic_roots(form: Harmonic) -> Iterator[Root]:
    """A cos u + B sin u = ρ cos(u - φ), with ρ² = A² + B² and tan φ = B / A."""
    for flip in (1, -1):
        a, b, c = (compact(flip * part) for part in (form.a, form.b, form.c))
        signed = Harmonic(form.angle, a, b, c)
        spread = acos(compact(c / sqrt(compact(a**2 + b**2))))
        for phase in (atan(compact(b / a)), *([atan2(b, a)] if flip == -1 else [])):
            for side in (1, -1):
                yield Root("harmonic", phase + side * spread, (), side * sin(form.angle - phase), signed)


def _square_roots(equation: Equality, unknown: Symbol) -> Iterator[Root]:
    """The square that holds the unknown is isolated as it stands if there is one, else completed."""
    terms = Add.make_args(equation.residual)
    holding = [term for term in terms if term.has(unknown)]
    scale, square = holding[0].as_independent(unknown, as_Add=False)
    if len(holding) == 1 and square.is_Pow and square.exp == 2 and linear_parts(square.base, unknown):
        inner, rest = square.base, (holding[0] - equation.residual) / scale
    else:
        curvature = compact(equation.residual.diff(unknown, 2) / 2)
        if curvature == 0 or curvature.has(unknown):
            return
        shift = compact(equation.residual.diff(unknown).xreplace({unknown: S.Zero}) / (2 * curvature))
        inner, rest = unknown + shift, shift**2 - equation.residual.xreplace({unknown: S.Zero}) / curvature
    slope, offset = linear_parts(inner, unknown) or (S.One, S.Zero)
    if slope.could_extract_minus_sign():
        inner, slope, offset = -inner, -slope, -offset
    rest = compact(rest)
    # The root of a perfect square is tried without its bars first: the other side covers the other sign.
    for root, side in product(dict.fromkeys((sqrt(rest).replace(Abs, lambda x: x), sqrt(rest))), (1, -1)):
        yield Root("square-root", (side * root - offset) / slope, (Equality(inner**2, rest),), side * inner)


def candidate_roots(equation: Equality, unknown: Symbol) -> Iterator[Root]:
    """Every root, on any branch."""
    if not equation.residual.has(unknown):
        return
    if parts := linear_parts(equation.residual, unknown):
        yield Root("linear", compact(-parts[1] / parts[0]))
    elif not any(f.has(unknown) for f in equation.residual.atoms(sin, cos)):
        yield from _square_roots(equation, unknown)
    else:
        for other in sorted(equation.residual.atoms(Position) - {unknown}, key=str):
            if vanishes(equation.residual.xreplace({unknown: other})):
                yield Root("identity", other)
        whole = harmonic_form(equation, unknown)
        for form in (*_with_one_term(whole), whole) if whole else ():
            if parts := linear_parts(form.angle, unknown):
                for root in _angle_roots(form):
                    yield replace(root, value=(root.value - parts[1]) / parts[0], gathered=form is not whole)


def matches(value: Expr, unknown: Symbol, states: Values, *, periodic: bool) -> bool:
    """Whether `value` is the unknown on every state, to 1e-6 of its size; modulo 2π if `periodic`."""
    gap = evaluate(value, states) - states[unknown]
    return bool(
        np.all(np.abs(wrapped(gap) if periodic else gap) <= 1e-6 * np.abs(states[unknown]).max() + 1e-12)
    )


def solve(equation: Equality, unknown: Symbol, states: Values) -> Root | None:
    """The root that the mechanism follows in every state, if one formula gives it."""
    for root in candidate_roots(equation, unknown):
        if matches(root.value, unknown, states, periodic=root.method not in ("linear", "square-root")):
            return root
    return None
