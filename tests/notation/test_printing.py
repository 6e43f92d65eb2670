from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from generator.export.maths import read_maths
from grader.judging.sampling.evaluation import FLOATS, evaluate
from manivelle_base.notation import latex_name, read, to_latex, to_plain, to_unicode
from manivelle_base.notation.tree import (
    Call,
    Cross,
    Negation,
    Number,
    Pi,
    Power,
    Product,
    Quotient,
    Scalar,
    Sum,
    Vector,
)

NAMES = {
    "theta21''": r"\ddot{\theta}_{21}",
    "Z2a": "Z_{2a}",
    "Cm": "C_m",
    "theta_an": r"\theta_{\mathrm{an}}",
    "lambda0": r"\lambda_0",
    "omega10'": r"\dot{\omega}_{1/0}",
    "omega_21_0": r"\omega_{21/0}",
    "omegam": r"\omega_m",
    "phi": r"\varphi",
    "N": "N",
}
FORMULAS = {
    "R*theta'*cos(theta)": r"R\,\dot{\theta}\cos\theta",
    "-sin(theta)^2/2": r"-\frac{\sin^2\theta}{2}",
    "1.5*(a+b)^2*x1": r"1{,}5\,(a + b)^2\,\vec{x}_1",
    "R*2*sqrt(a)": r"R \times 2\,\sqrt{a}",
    "AB*x1 - (a - b)": r"\overrightarrow{AB} \cdot \vec{x}_1 - (a - b)",
    "{omega*z0 ; 0}_A3": r"\left\{\begin{matrix} \omega\,\vec{z}_0 \\ \vec{0} \end{matrix}\right\}_{A_3}",
    "a = b ; c = 0": r"\begin{cases} a = b \\ c = 0 \end{cases}",
}

SCALARS = [
    "R",
    "a",
    "e",
    "p",
    "t",
    "theta",
    "theta'",
    "theta21'",
    "omega",
    "omega20",
    "Z2a",
    "Jeq",
    "theta_an",
]
VECTORS = ["x0", "y1", "x41", "OA3"]
NUMBERS = [0, 1, 2, 3, 10, 100, 1500, Fraction(1, 3), Fraction(5, 4), Fraction(1, 10**9), 10**15]


def several(parts):
    return st.lists(parts, min_size=2, max_size=3).map(tuple)


def scalar_trees(parts):
    functions = st.sampled_from(["sin", "cos", "atan", "abs", "sqrt", "tanh"])
    return st.one_of(
        st.builds(Negation, parts),
        st.builds(Sum, several(parts)),
        st.builds(Product, several(parts)),
        st.builds(Quotient, parts, parts),
        st.builds(Power, parts, parts),
        st.builds(Call, functions, st.tuples(parts)),
        st.builds(Call, st.just("atan2"), st.tuples(parts, parts)),
    )


leaves = st.sampled_from([*map(Scalar, SCALARS), *(Number(Fraction(n)) for n in NUMBERS), Pi()])
scalars = st.recursive(leaves, scalar_trees, max_leaves=8)


def vector_trees(parts):
    dots = st.builds(Product, st.tuples(parts, parts))
    return st.one_of(
        st.builds(Negation, parts),
        st.builds(Sum, several(parts)),
        st.builds(Product, st.tuples(scalars | dots, parts) | st.tuples(parts, scalars | dots)),
        st.builds(Quotient, parts, scalars),
        st.builds(Cross, parts, parts),
    )


vectors = st.recursive(st.sampled_from(VECTORS).map(Vector), vector_trees, max_leaves=4)
_source = np.random.default_rng(0)
VALUES = {name: _source.uniform(0.5, 1.5, 3) for name in SCALARS}
VALUES |= {name: tuple(_source.uniform(-1, 1, (3, 3))) for name in VECTORS}


def value(tree):
    with np.errstate(all="ignore"):
        return np.array(evaluate(tree, VALUES, FLOATS))


@pytest.mark.parametrize(("name", "latex"), NAMES.items())
def test_names(name, latex):
    assert latex_name(name) == latex


@pytest.mark.parametrize(("plain", "latex"), FORMULAS.items())
def test_latex_is_what_a_teacher_writes(vocabulary, plain, latex):
    assert to_latex(read(plain, vocabulary)) == latex


@settings(max_examples=400)
@given(tree=scalars | vectors)
def test_every_spelling_reads_back_to_the_same_value(vocabulary, tree):
    read_maths(to_latex(tree))
    for text in (to_plain(tree), to_unicode(tree), to_latex(tree), to_latex(tree, language="en")):
        back = read(text, vocabulary)
        # Regrouped factors round differently, which a huge number magnifies without bound.
        if np.isfinite(value(tree)).all() and "e15" not in to_plain(tree):
            assert np.allclose(value(back), value(tree), rtol=1e-6, atol=1e-6), text
