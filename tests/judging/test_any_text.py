"""Any text gives a verdict. FUZZ_EXAMPLES lengthens the run."""

import json
import os
from contextlib import suppress

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from generator.export.maths import read_maths
from grader.judging.bare import compare
from manivelle_base.errors import InputError

EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", "100"))
QUESTIONS = ["position", "speed", "alpha", "velocity", "twist", "rod", "closure", "value", "tilt", "joint"]
QUESTIONS += ["figures", "double"]
SCALARS = ["R", "l", "theta", "alpha'", "lambda", "0", "1", "2", "0,5", "1e300", "1e-300", "pi", "4000"]
FUNCTIONS = ["sin", "tan", "sqrt", "ln", "exp", "arcsin", "abs", "sign", "cot", "acosh", "tanh", "norm"]
FUNCTIONS += ["-", ""]
SIGNS = [*"+-*/^()[]{}|=;,._' \n&$°%∧×√²⁻₁θ〖〗→<", "**", "\\\\", "}_A", "_(B,0)", "(t)", "/dt", "d", "e"]
WORDS = ["atan2(", "m/s", " ou ", " car ", " vaut ", " avec ", "np.", "V(A) = ", "Ω = ", "1. ", " sur x0"]
WORDS += ["nul", "pivot", " d'axe", " (2 km/h)", "deux "]
LATEX = [r"\frac", r"\dot", r"\vec", r"\left", r"\right", r"\sqrt[", r"\begin{cases}", r"\text", "\\"]

PIECES = [*SCALARS, "x1", "z0", *FUNCTIONS, *SIGNS, *WORDS, *LATEX]

soup = st.lists(st.sampled_from(PIECES), max_size=14).map("".join)
formulas = st.recursive(
    st.sampled_from([*SCALARS, *SCALARS, "x1", "z0"]),
    lambda parts: (
        st.builds("({}{}{})".format, parts, st.sampled_from("+-*/^+-*/^∧"), parts)
        | st.builds("{}({})".format, st.sampled_from(FUNCTIONS), parts)
        | st.builds("atan2({};{})".format, parts, parts)
    ),
    max_leaves=7,
)
wrappers = st.sampled_from(
    [
        *("{}", "{}", "{} = {}", "{{{} ; {}}}_A", "{} m/s", "{0} = {1} ; {1} = 0", "({0})*{1} = 0"),
        *("Ω = {} ; V(A) = {}", "{}° = {}°", "({0})*({1})*(R sin(theta) + l sin(alpha)) = 0"),
    ]
)
texts = st.text(max_size=30) | soup | st.builds(str.format, wrappers, formulas, formulas)


def check(verdict):
    assert verdict.message
    assert 0 <= verdict.score <= 1
    json.dumps(vars(verdict), ensure_ascii=False).encode()
    read_maths(verdict.read_as)


@settings(max_examples=EXAMPLES)
@given(text=texts, earlier=texts)
@example(text="0", earlier="(0/x1)")
@example(text="0", earlier="atan2(0;x0)")
def test_any_answer(judge, variant, text, earlier):
    for question in QUESTIONS:
        check(judge.judge(question, text, variant, dict.fromkeys(("position", "speed", "value"), earlier)))


@settings(max_examples=EXAMPLES)
@given(expected=st.sampled_from(["R*sin(theta)", "R = 2*l", "0"]) | soup, answer=texts)
def test_any_comparison(expected, answer):
    with suppress(InputError):
        check(compare(expected, answer))


@pytest.mark.parametrize(
    "text",
    [
        *(
            piece * (4900 // len(piece)) + "R"
            for piece in ("(", "-", "R/", "R^", "sin ", "√", "|", "R", " ", "\n")
        ),
        *(
            piece * (4900 // len(piece)) + "R"
            for piece in ("x1∧", "R+", "R=", "d", "{", r"\dot{", "1 ", "tan2(", "×R")
        ),
        "R*" + "exp(" * 30 + "theta" + ")" * 30,
        "R*((((theta^999)^999)^999)^999)^999",
        "R*(" + "1e300*" * 800 + "1)",
        "\ud800",
        "\x00",
    ],
    ids=lambda text: ascii(text[:12]),
)
def test_extreme_texts(judge, variant, text):
    for question in QUESTIONS:
        verdict = judge.judge(question, text, variant)
        assert verdict.status in ("invalid", "incorrect")
        verdict.message.encode()
