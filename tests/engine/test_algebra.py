"""Shortening and printing a formula never change its value."""

import numpy as np
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from generator.exercises.description.formulas import Scope
from generator.exercises.description.naming import VectorNames
from generator.exercises.working.printing import Printer
from generator.mechanics.evaluate import evaluate, magnitude
from generator.mechanics.simplify import compact, weight
from generator.mechanics.symbols import Position, Rate

a, b = sympy.symbols("a b", positive=True)
u, v, w = Position("u", real=True), Position("v", real=True), Rate("u'", real=True)
SYMBOLS = [a, b, u, v, w]
STATES = dict(
    zip(SYMBOLS, np.random.default_rng(0).uniform(0.3, 2, (5, 8)) * [[1], [1], [-3], [2], [-1]], strict=True)
)

angles = st.sampled_from([u, v, u + v, u - v, 2 * u])
leaves = st.one_of(
    st.sampled_from([a, b, w, sympy.pi, sympy.Integer(2), sympy.Integer(-1), sympy.Rational(1, 4)]),
    angles.map(sympy.sin),
    angles.map(sympy.cos),
)
formulas = st.recursive(
    leaves,
    lambda inner: st.one_of(
        st.builds(lambda x, y: x + y, inner, inner),
        st.builds(lambda x, y: x - y, inner, inner),
        st.builds(lambda x, y: x * y, inner, inner),
        st.builds(lambda x, y: x / y, inner, leaves),
        st.builds(lambda x, y: x / (a - y), inner, leaves.filter(lambda y: y != a)),
        inner.map(lambda x: x**2),
        inner.map(lambda x: sympy.sqrt(x**2 + a**2)),
    ),
    max_leaves=7,
)


def assert_same(first, second):
    size = magnitude(first, STATES) + magnitude(second, STATES) + 1
    assert np.all(np.abs(evaluate(first, STATES) - evaluate(second, STATES)) <= 1e-8 * size)


@settings(max_examples=250)
@given(formulas)
def test_the_printed_short_form_reads_back_to_the_same_value(formula):
    short = compact(formula)
    assert_same(short, formula)
    printer = Printer(SYMBOLS, VectorNames(("x", "y", "z"), []), "fr")
    assert_same(Scope(dict.fromkeys(SYMBOLS, (0, 0, 0))).scalar(printer.plain(short)), formula)


def test_identities_of_the_course_are_used():
    sin, cos = sympy.sin, sympy.cos
    assert compact((a * cos(u)) ** 2 + (a * sin(u)) ** 2) == a**2
    assert compact(a * sin(u) * cos(v) - a * cos(u) * sin(v)) == a * sin(u - v)
    assert compact(a * sin(u) / cos(u)) == a * sympy.tan(u)
    assert weight(compact(a * w * cos(u) + b * w * cos(u))) == weight((a + b) * w * cos(u))
