import json
from pathlib import Path

import pytest

from grader.judging.bare import compare
from manivelle_base.errors import InputError

LINES = (Path(__file__).parent.parent / "data" / "pairs.jsonl").read_text(encoding="utf-8").splitlines()

SAME = [
    ("2*ln(x)", "ln(x^2)"),
    ("asin(x-500)", "pi/2-acos(x-500)"),
    ("sqrt(1e-6-x^2)", "sqrt(1-1e6*x^2)/1000"),
    ("sqrt(x)*sqrt(y)", "sqrt(x*y)"),
    ("x+1", "(x^2-1)/(x-1)"),
    ("x", "x+y-y"),
    ("1+4*x^2", "1+((2+1e18-1e18)*x)^2"),
    ("1+x*y", "1+(x+1e30-1e30)*(y+1e30-1e30)"),
    ("e^(-t/tau)", "1/exp(t/tau)"),
    ("e^2+R^2", "R²+e²"),
    ("1", "cosh(x)^2-sinh(x)^2"),
    ("0.1+0.2", "0,3"),
    ("0", "cos(pi/2)"),
    ("2ab", "2*a*b"),
    ("Rcos(theta)", "R*cos(theta)"),
    ("R*thetadot", "R θ̇"),
    ("theta_1+theta_2", "θ₂+theta1"),
    ("a*cos(theta)", "acos(theta)"),
    ("acos(a)", "pi/2-asin(a)"),
    ("x", "atan(tan(x))", {"x": (-1, 1)}),
    ("exp(40*x)", "exp(20*x)^2", {"x": (100, 200)}),
    ("x=3", "x^2-6x+9=0"),
    ("x=0", "x^2=0"),
    ("x^2=4", "x=2 ou x=-2"),
    ("x=0 or y=1", "x*y=x"),
    ("x=1e15+1", "(x-1)^3=1e45"),
    ("y=1e-20*x+1", "x=1e20*(y-1)"),
    ("x=0.000012345", "sqrt(x-0.000012345)=0"),
    ("F=123456.789*a*m", "a=F/(123456.789*m)"),
    ("x=y", "x^3=y^3"),
    ("x=3", "exp(x)*(x-3)=0"),
    ("y=exp(x)", "x=ln(y)"),
    ("F=m*a", "a=F/m"),
    ("tan(x)=1", "sin(x)=cos(x)"),
    ("x+y=3 ; x-y=1", "x=2 ; y=1"),
    ("x=3", "x^2=9", {"x": (0, 5)}),
]
DIFFERENT = [
    ("abs(x+1000)", "x+1000"),
    ("ln(x^2)", "2ln(x)"),
    ("sqrt(x*y)", "sqrt(x)*sqrt(y)"),
    ("atan2(y,x)", "atan(y/x)"),
    ("1/3", "0.3333333333333333"),
    ("x+1e-20", "x"),
    ("1+x*(1+x*(1+x*y))", "1+x*(1+x*(1+1.001*x*y))", {"x": (5e-4, 6e-4), "y": (1, 2)}),
    ("1+x*(1+x*y)", "1+x*(1+x*y*(1+10^-6))", {"x": (1e-6, 2e-6), "y": (1, 2)}),
    ("abs(x-100)+exp(-x^2)", "100-x+exp(-x^2)"),
    ("pi", "3.14159265358979323846264338327950288419"),
    ("(x-y)^4001", "(y-x)^4001"),
    ("0", "exp(-1000*x^2-1000)"),
    ("Cm-C*m", "0"),
    ("r*omega", "r*Omega"),
    ("2*x", "x = 2x"),
    ("x", "abs(x)", {"x": (-0.01, 10)}),
    ("exp(40*x)", "exp(40*x)+1", {"x": (1, 2)}),
    ("1", "tanh(100*x)", {"x": (1, 2)}),
    ("sin(x)", "x", {"x": (1e-9, 2e-9)}),
    ("x", "x+y", {"x": (1e15, 2e15), "y": (1, 2)}),
    ("exp(exp(exp(x)))", "exp(exp(exp(x)))+1", {"x": (5, 6)}),
    ("x=3", "x=3.0001"),
    ("x=1e15", "x=1e15+1"),
    ("x=1", "x=1.00000000000001"),
    ("y=2*x", "y=2*x+1e-25"),
    ("y=sin(x)", "y*(1+1e-14)=sin(x)"),
    ("x+y=3 ; x-y=1", "x=2 ; y=1+1e-18"),
    ("x=1e-15", "x=2e-15"),
    ("x=3", "(x-3)(x-50)^2=0"),
    ("x=0", "sin(x)=0"),
    ("y=z", "x*y=x*z"),
    ("x*y=x*z", "y=z"),
    ("y=sqrt(x)", "y^2=x"),
    ("x=3", "sin(x)^2+cos(x)^2=1"),
    ("x=3", "1/(x-3)=0"),
    ("x^2=1", "(x-1)/(x+1)=0"),
    ("x=3", "3"),
    ("x=3", "x=3 ou x=4"),
    ("x", "x ou 2x"),
    ("x+y=3 ; x-y=1", "x=2"),
]


@pytest.mark.parametrize("row", [json.loads(line) for line in LINES], ids=lambda row: row["answer"][:40])
def test_listed_pair(row):
    verdict = compare(row["expected"], row["answer"], row.get("ranges"))
    assert (verdict.status == "correct") == row["accept"]


@pytest.mark.parametrize("case", SAME, ids=str)
def test_same(case):
    assert compare(*case).status == "correct"


@pytest.mark.parametrize("case", DIFFERENT, ids=str)
def test_different(case):
    assert compare(*case).status != "correct"


def test_sympy_settles_what_no_number_of_digits_can():
    assert compare("exp(exp(exp(x)))", "exp(exp(exp(x/2)^2))", {"x": (5, 6)}).status == "correct"


@pytest.mark.parametrize(
    ("case", "problem"),
    [
        (("x+", "x"), "cannot be read"),
        (("sqrt(-1-x^2)", "x"), "no real value"),
        (("x/0", "x"), "no real value"),
        (("floor(x+1)", "x"), "unknown function floor"),
        (("x", "x", {"x": (2, 1)}), "range of x"),
        (("x", "x", {"x+y": (1, 2)}), "not the name"),
    ],
)
def test_the_teachers_mistake_is_an_error_not_a_verdict(case, problem):
    with pytest.raises(InputError, match=problem):
        compare(*case)
