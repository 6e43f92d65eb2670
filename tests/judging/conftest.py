"""A slider-crank and a gear pair written out by hand, so that these tests need no exercise file."""

import math

import numpy as np
import pytest

from grader.judging import Judge
from grader.key import BaseVector, Carry, Problem, Question, Result, SituationRecord, Symbol, Variant
from manivelle_base.notation import latex_name

LENGTH, SPEED, RATE, PURE = (1, 0, 0), (1, 0, -1), (0, 0, -1), (0, 0, 0)
INERTIA, TORQUE = (2, 1, 0), (2, 1, -2)
ROOT = "sqrt(l^2-R^2*sin(theta)^2)"
POSITION = f"R*cos(theta)+{ROOT}"
SLOPE = f"(-R*sin(theta)*(1+R*cos(theta)/{ROOT}))"


def constant(name, dimension, nature="constant"):
    return {name: Symbol(latex=latex_name(name), dimension=dimension, nature=nature)}


def variable(name, length, order):
    return {
        name + "'" * dots: Symbol(
            latex=latex_name(name + "'" * dots),
            dimension=(length, 0, -dots),
            nature="variable",
            angle=not length and not dots,
            rate=name + "'" * (dots + 1) if dots < order else None,
        )
        for dots in range(order + 1)
    }


def base(name, angle):
    cos, sin = f"cos({angle})", f"sin({angle})"
    columns = [(cos, sin, "0"), (f"-{sin}", cos, "0"), ("0", "0", "1")]
    return {
        letter + name: BaseVector(
            latex=latex_name(letter + name, True), base=name, axis=axis, components=parts
        )
        for axis, (letter, parts) in enumerate(zip("xyz", columns, strict=True))
    }


def crank_state(R, l, theta, rate):  # noqa: E741
    alpha = -np.arcsin(R * np.sin(theta) / l)
    travel = R * np.cos(theta) + l * np.cos(alpha)
    rod = -R * rate * np.cos(theta) / (l * np.cos(alpha))
    positions = {"R": R, "l": l, "theta": theta, "alpha": alpha, "gamma": alpha - theta, "lambda": travel}
    speed = travel * rate * np.tan(alpha)
    return positions | {"theta'": rate, "alpha'": rod, "gamma'": rod - rate, "lambda'": speed}


def crank():
    draw = np.random.default_rng(1).uniform
    state = crank_state(draw(0.02, 0.06, 64), draw(0.15, 0.2, 64), draw(-3.1, 3.1, 64), draw(-200, 200, 64))
    symbols = constant("R", LENGTH) | constant("l", LENGTH) | variable("lambda", 1, 1)
    return SituationRecord(
        symbols=symbols | variable("theta", 0, 1) | variable("alpha", 0, 1) | variable("gamma", 0, 1),
        states={name: column.tolist() for name, column in state.items()},
        definitions={"gamma": "alpha-theta", "gamma'": "alpha'-theta'"},
        dependent=("alpha", "lambda", "alpha'", "lambda'"),
        relations=(
            "R*sin(theta)+l*sin(alpha)",
            "R*cos(theta)+l*cos(alpha)-lambda",
            "R*theta'*cos(theta)+l*alpha'*cos(alpha)",
            "R*theta'*sin(theta)+l*alpha'*sin(alpha)+lambda'",
        ),
        vectors=base("0", "0") | base("1", "theta") | base("2", "alpha"),
        points={"A": "0", "B": "R*y1", "C": "lambda*y0"},
    )


def gears():
    source = np.random.default_rng(2)
    state = {name: source.integers(15, 90, 64).astype(float) for name in ("Z1", "Z2")}
    state |= {name: source.uniform(0.1, 3, 64) for name in ("J1", "J2", "Cm", "Cr")}
    state |= {name: source.uniform(-3, 3, 64) for name in ("theta1", "theta1'")}
    ratio = state["Z1"] / state["Z2"]
    state["theta1''"] = (state["Cm"] - state["Cr"] * ratio) / (state["J1"] + state["J2"] * ratio**2)
    state |= {f"theta2{dots}": -ratio * state[f"theta1{dots}"] for dots in ("", "'", "''")}
    symbols = variable("theta1", 0, 2) | variable("theta2", 0, 2)
    for number, load in (("1", "Cm"), ("2", "Cr")):
        symbols |= constant("Z" + number, PURE, "count") | constant("J" + number, INERTIA)
        symbols |= constant(load, TORQUE)
    return SituationRecord(
        symbols=symbols,
        states={name: column.tolist() for name, column in state.items()},
        dependent=("theta1''", "theta2", "theta2'", "theta2''"),
        relations=(
            *(f"Z1*theta1{dots}+Z2*theta2{dots}" for dots in ("", "'", "''")),
            "J1*theta1''-J2*theta2''*Z1/Z2-Cm+Cr*Z1/Z2",
        ),
    )


def questions():
    def ask(name, kind, reference="", **fields):
        return Question(id=name, kind=kind, reference=reference, **fields)

    rate = Carry(sources=("position",), differentiate=True)
    motion = Carry(sources=("inertia",), formula="ans1*theta1'' = Cm-Cr*Z1/Z2")
    joints = (("pivot",), ("glissière", "slider"), ("pivot glissant",), ("hélicoïdale",))
    return (
        ask("closure", "system", "R*sin(theta)+l*sin(alpha) = 0 ; R*cos(theta)+l*cos(alpha) = lambda"),
        ask("angles", "equation", "gamma = alpha-theta"),
        ask("rod", "equation", "R*sin(theta)+l*sin(alpha) = 0"),
        ask("implicit", "equation", "(lambda-R*cos(theta))^2+(R*sin(theta))^2 = l^2"),
        ask("explicit", "equation", f"lambda = {POSITION}"),
        ask("rates", "equation", "lambda' = lambda*theta'*tan(alpha)"),
        ask(
            "position",
            "expression",
            POSITION,
            unknown="lambda",
            allowed=("R", "l", "theta"),
            dimension=LENGTH,
        ),
        ask("speed", "expression", f"theta'*{SLOPE}", unknown="lambda'", dimension=SPEED, carry=rate),
        ask("alpha", "expression", "-arcsin(R*sin(theta)/l)", unknown="alpha", angle=True, dimension=PURE),
        ask("path", "expression", "2*pi*R", dimension=LENGTH),
        ask("dot", "expression", "-sin(theta)", expanded=True),
        ask("cross", "vector", "sin(theta)*z0", expanded=True),
        ask("velocity", "vector", "-R*theta'*x1", dimension=SPEED),
        ask("projected", "vector", "-R*theta'*(cos(theta)*x0+sin(theta)*y0)", dimension=SPEED, base="0"),
        ask("twist", "twist", "{gamma'*z0 ; 0}_B"),
        ask("value", "number", unit="m/s", dimension=SPEED, carry=Carry(sources=("speed",))),
        ask("double", "number", unit="m/s", carry=Carry(sources=("value",), formula="2*ans1")),
        ask("rpm", "number", unit="tr/min"),
        ask("hertz", "number", unit="Hz"),
        ask("pitch", "number", unit="mm/tr"),
        ask("tilt", "number", unit="deg", angle=True),
        ask("teeth", "number", exact=True),
        ask("share", "number", unit="%"),
        ask("ratio", "number"),
        ask("rest", "number", unit="m/s"),
        ask("figures", "number", unit="m", figures=2),
        ask("joint", "choice", options=joints),
        ask("centre", "choice", options=(("$B$",), ("$A$",), ("à l'infini",))),
        ask("inertia", "expression", "J1+J2*(Z1/Z2)^2", situation="gears", dimension=INERTIA),
        ask(
            "motion", "equation", "(J1+J2*(Z1/Z2)^2)*theta1'' = Cm-Cr*Z1/Z2", situation="gears", carry=motion
        ),
    )


@pytest.fixture(scope="session")
def problem():
    situations = {"main": crank(), "gears": gears()}
    return Problem(exercise="by-hand", title="", situations=situations, questions=questions())


@pytest.fixture(scope="session")
def variant():
    state = {name: float(value) for name, value in crank_state(0.04, 0.12, math.pi / 3, 50 * math.pi).items()}
    values = {"rpm": 50 * math.pi, "hertz": 25, "pitch": 0.004 / math.tau, "tilt": math.radians(-16.8)}
    values |= {"teeth": 175, "share": 0.125, "ratio": 0.004782, "figures": 1.04, "joint": 1, "centre": 0}
    results = {name: Result(value=value) for name, value in values.items()}
    results["value"] = Result(value=state["lambda'"], state=state, mistakes=(("degrees", 0.959),))
    results["double"] = Result(value=2 * state["lambda'"], state=state)
    results["rest"] = Result(value=0, margin=1e-3)
    return Variant(problem="by-hand", code="A", data={}, results=results)


@pytest.fixture(scope="session")
def judge(problem):
    return Judge(problem, language="en")
