r"""The sides of a solution's lines. Each has a notation, which is printed, and a measure, which is checked.

**Writing a step.** `context.line` takes the sides of a chain of equalities. A side is a number, a sympy
expression, a `Vec`, a torsor, or a `Term`: a named quantity, or an operation left undone to show a method.

    rule = velocity("A", "2", "0") + cross(bipoint("B", "A"), rotation("2", "0"))
    context.line(velocity("B", "2", "0"), rule, result)
    context.line(cos(alpha), Sign.GREATER, 0)
    context.line(equations)  # An `Equality`, or a tuple of them.
    context.prose("laws.branch", condition=context.claim(cos(alpha), Sign.GREATER, 0))

`verify` evaluates every side on the simulation, under the assumptions of the context that wrote the line.
An equality inside a sentence comes through a slot, from `context.claim`; never type one in the wording.
A line that holds only somewhere says so with `where=`: `at({theta: pi / 2})`, `balanced()`, or any function
from one `Probe` to another. Rounded numbers need a `tolerance=`. "For θ = 0" is a `context.condition`.
"The vector u is constant" gets its u from `context.described`, with that fact written as a line.

**Adding a named quantity.** Write a function, in any module, that returns its notation and its measure:

    def momentum(mass: Mass) -> Term:
        def measure(probe: Probe) -> Array:
            state = probe.state
            return probe.value(mass.mass) * state.velocity(state.point(mass.centre), mass.solid, "0")

        return Term(rf"\vec{{p}}({mass.solid}/0)", measure)

A measure reads the simulation, never the derivation. It returns an array whose last axis holds 1 number for
a scalar, 3 for a vector (in the frame), 6 for a torsor (resultant, then moment at the origin), 9 for a
matrix. `quantities.py` has those of kinematics. `operation` makes a new operator in the same way.

**Names.** `answered(label)` is what the question asks for, as its measure in `verification/measures` finds
it. `defined("A", value)` names a formula, and `arbitrary("u")` is any number. A sympy expression may hold the
mechanism's symbols, the `symbol` of earlier results and space laws; give any other with `names=`.
"""

from __future__ import annotations

import operator
import re
import zlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import reduce
from typing import Protocol, TypeAlias

import numpy as np
from sympy import Expr, Symbol

from generator.exercises.working.compounds import MatrixValue
from generator.mechanics.constraints import Assumptions
from generator.mechanics.evaluate import Values
from generator.mechanics.simulation import arithmetic
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.state import State
from generator.mechanics.vectors import Axis, Torsor, Vec
from manivelle_base.notation import tree

RELATION = re.compile(r"[=<>≤≥≠≈]|\\(?:leq?|geq?|leqslant|geqslant|neq?|approx|simeq|equiv)(?![a-zA-Z])")
"""A sign that makes a formula say something, which may then be false."""


class Probe(Protocol):
    """What a measure has at hand: simulated states, and ways to others."""

    @property
    def state(self) -> State: ...

    @property
    def simulator(self) -> Simulator: ...

    def value(self, side: Side) -> Array:
        """Of any side, on these states."""

    def written(self, text: str) -> Array:
        """Of a formula of the exercise file."""

    def answer(self, question: str | None = None) -> Array:
        """The measure of this question's answer, or of an earlier one's, by its id."""

    def on(self, state: State) -> Probe:
        """The same on other states."""

    def at(self, settings: Mapping[Symbol, Side], data: Values | None = None) -> Probe:
        """See `at`."""

    def balanced(self, coordinate: str | None = None) -> Probe:
        """See `balanced`."""

    def supposing(self, assumptions: Assumptions) -> Probe:
        """The same states, with a simulator that keeps only these assumptions."""

    def launched(self, rates: Mapping[Symbol, Array]) -> State:
        """The same positions, with these rates. The other free rates are zero."""

    def driven_by(self, position: Symbol) -> Probe:
        """At the same positions, with this one moving at a steady unit rate, whatever rates are supposed."""


Where: TypeAlias = Callable[[Probe], Probe]


class Binding(IntEnum):
    """How tightly a notation holds together. A leading minus sign binds like a sum."""

    SUM = 0
    CROSS = 1
    PRODUCT = 2
    ATOM = 3


@dataclass(frozen=True, eq=False)
class Term:
    """A notation and its measure. `+`, `-`, `*`, `/` and `**` build others, and work nothing out."""

    notation: str
    """LaTeX, in which `#1`, `#2`... stand for the parts."""
    measure: Callable[[Probe], Array]
    parts: tuple[Side, ...] = ()
    binding: Binding = Binding.ATOM
    brackets_below: Binding = Binding.SUM
    """A part that binds less tightly than this is put in brackets."""

    def __post_init__(self) -> None:
        if RELATION.search(self.notation):
            raise ValueError(f"`{self.notation}` holds a relation: give its sides to `context.line`")

    def __add__(self, other: Side) -> Term:
        return total(self, other)

    def __sub__(self, other: Side) -> Term:
        return total(self, negative(other))

    def __neg__(self) -> Term:
        return negative(self)

    def __mul__(self, other: Side) -> Term:
        return product(self, other)

    def __truediv__(self, other: Side) -> Term:
        return quotient(self, other)

    def __pow__(self, exponent: int) -> Term:
        def power(value: Array) -> Array:
            return reduce(_times, [value] * exponent)

        return operation(rf"{{#1}}^{exponent}", power, self, brackets_below=Binding.ATOM)


Side: TypeAlias = Term | Expr | Vec | Axis | Torsor | MatrixValue | tree.Node | int


# Operations left undone


def operation(
    notation: str,
    function: Callable[..., Array],
    *parts: Side,
    binding: Binding = Binding.ATOM,
    brackets_below: Binding = Binding.SUM,
) -> Term:
    """A term whose measure is `function` of the values of its parts."""
    return Term(notation, lambda probe: function(*map(probe.value, parts)), parts, binding, brackets_below)


def _times(left: Array, right: Array) -> Array:
    if left.shape[-1] == right.shape[-1] == 3:
        return arithmetic.dot(left, right)[..., None]
    if (left.shape[-1], right.shape[-1]) == (9, 3):
        return arithmetic.dot(left.reshape(*left.shape[:-1], 3, 3), right[..., None, :])
    return left * right


def _chain(sign: str, count: int) -> str:
    return sign.join(f"#{number + 1}" for number in range(count))


def total(*terms: Side) -> Term:
    """a + b + c; zero if there is no term."""
    if len(terms) == 1 and isinstance(terms[0], Term):
        return terms[0]
    terms = terms or (0,)
    return operation(
        _chain(" + ", len(terms)), lambda *values: reduce(np.add, values), *terms, binding=Binding.SUM
    )


def negative(term: Side) -> Term:
    """-a."""
    return operation("-#1", operator.neg, term, binding=Binding.SUM, brackets_below=Binding.CROSS)


def product(*factors: Side, sign: str = r"\,") -> Term:
    r"""From left to right, with `sign` between the factors, such as ` \times `. A matrix acts on a vector."""
    return operation(
        _chain(sign, len(factors)),
        lambda *values: reduce(_times, values),
        *factors,
        binding=Binding.PRODUCT,
        brackets_below=Binding.CROSS,
    )


def quotient(top: Side, bottom: Side) -> Term:
    """a/b, as a fraction."""
    return operation(r"\frac{#1}{#2}", operator.truediv, top, bottom, binding=Binding.PRODUCT)


def squared(side: Side) -> Term:
    """a²."""
    return operation("{#1}^2", lambda value: _times(value, value), side, brackets_below=Binding.ATOM)


def dot(left: Side, right: Side) -> Term:
    """u · v."""
    return replace(product(left, right, sign=r" \cdot "), brackets_below=Binding.PRODUCT)


def cross(left: Side, right: Side) -> Term:
    """u ∧ v."""

    def function(first: Array, second: Array) -> Array:
        return arithmetic.cross(first * np.ones(3), second * np.ones(3))

    return operation(
        r"#1 \wedge #2", function, left, right, binding=Binding.CROSS, brackets_below=Binding.PRODUCT
    )


def _length(value: Array) -> Array:
    return arithmetic.norm(value)[..., None]


def norm(vector: Side) -> Term:
    """‖u‖."""
    return operation(r"\left\|#1\right\|", _length, vector)


def absolute(scalar: Side) -> Term:
    """|a|."""
    return operation(r"\left|#1\right|", _length, scalar)


def time_derivative(term: Side, base: str | None = None) -> Term:
    """d/dt along the motion. A vector is seen from `base`, which is then printed; else from the frame."""

    def measure(probe: Probe) -> Array:
        def later(state: State) -> Array:
            return probe.on(state).value(term)

        return probe.state.derivative(later, base) if base else probe.state.rate(later)

    fraction = r"\frac{\mathrm{d}#1}{\mathrm{d}t}"
    notation = rf"\left.{fraction}\right|_{{{base}}}" if base else fraction
    return Term(notation, measure, (term,), Binding.PRODUCT, Binding.PRODUCT)


def derivative_along(term: Side, position: Symbol) -> Term:
    """d/dq, as the mechanism follows its one free position q."""

    def measure(probe: Probe) -> Array:
        return probe.driven_by(position).value(time_derivative(term))

    return Term(
        r"\frac{\mathrm{d}#1}{\mathrm{d}#2}", measure, (term, position), Binding.PRODUCT, Binding.PRODUCT
    )


def partial_derivative(term: Side, variable: Symbol) -> Term:
    """∂/∂q or ∂/∂q': every other position and rate stays as it is, even if the joints tie it."""

    def measure(probe: Probe) -> Array:
        state = probe.state
        order, index = state.layout.columns[variable.name]
        step = 2e-3 * state.draws.units * (np.arange(state.draws.units.shape[-1]) == index)
        far_back, back, ahead, far_ahead = (
            probe.on(state.with_level(order, state.levels[order] + count * step)).value(term)
            for count in (-2, -1, 1, 2)
        )
        return (8 * (ahead - back) - (far_ahead - far_back)) / (12 * step[..., index, None])

    return Term(
        r"\frac{\partial #1}{\partial #2}", measure, (term, variable), Binding.PRODUCT, Binding.PRODUCT
    )


# Names


def answered(label: str, question: str | None = None) -> Term:
    """What this question asks for, or an earlier one (by its id), under this LaTeX name."""
    return Term(label, lambda probe: probe.answer(question))


def defined(label: str, value: Side) -> Term:
    """A name for a formula. The line that defines it is true by itself: those that use it test it."""
    return Term(label, lambda probe: probe.value(value))


def arbitrary(label: str) -> Term:
    """Any number, for an identity: the same one for the same name."""
    seed = zlib.crc32(label.encode())
    return Term(
        label, lambda probe: np.random.default_rng(seed).uniform(0.5, 2, (probe.state.draws.count, 1))
    )


# Where a line holds


def at(settings: Mapping[Symbol, Side], data: Values | None = None) -> Where:
    """Where some positions, rates or data have these values. `data` is one variant's, as one row."""
    return lambda probe: probe.at(settings, data)


def balanced(coordinate: str | None = None) -> Where:
    """Where the equation of motion holds: that of this coordinate, if there are several."""
    return lambda probe: probe.balanced(coordinate)
