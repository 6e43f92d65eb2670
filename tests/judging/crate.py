"""A crate pulled by a rope, with an arm that turns on it, written out by hand: one question of each kind."""

import numpy as np

from grader.key import Carry, Problem, Question, Result, SituationRecord, Strategy, TypicalMistake, Variant
from tests.judging.conftest import INERTIA, LENGTH, PURE, base, constant, crank, variable

FORCE = (1, 1, -2)
MATRIX = "[[m*h^2/3, 0, -m*b*h/2], [0, m*(h^2/3+b^2), 0], [-m*b*h/2, 0, m*b^2]]"
SLIDING = "f*m*g/(cos(alpha)+f*sin(alpha))"
TIPPING = "b*(1+f*tan(alpha))/(2*f)"
DATA = {"b": 0.5, "h": 0.8, "m": 40.0, "g": 9.81, "f": 0.3, "F": 100.0, "alpha": 0.3}


def situation():
    draw = np.random.default_rng(3).uniform
    states = {name: value * draw(0.7, 1.3, 64) for name, value in DATA.items()}
    states |= {"theta": draw(-3, 3, 64), "theta'": draw(-3, 3, 64)}
    symbols = constant("b", LENGTH) | constant("h", LENGTH) | constant("m", (0, 1, 0)) | constant("f", PURE)
    symbols |= constant("g", (1, 0, -2)) | constant("F", FORCE) | variable("theta", 0, 1)
    symbols["alpha"] = symbols["theta"].model_copy(
        update={"latex": r"\alpha", "nature": "constant", "rate": None}
    )
    return SituationRecord(
        symbols=symbols,
        states={name: column.tolist() for name, column in states.items()},
        vectors=base("0", "0") | base("1", "theta"),
        points={"O": "0", "A": "h*z0", "B": "b*x1", "G": "b*x1+h*z0"},
    )


def problem():
    def ask(name, kind, reference="", **fields):
        return Question(id=name, kind=kind, reference=reference, **fields)

    def mistake(diagnosis, formula, message=""):
        return (TypicalMistake(diagnosis=diagnosis, formula=formula, message=message),)

    action = "{F*x1-m*g*y0 ; -m*g*b*cos(theta)*z0}_O"
    huygens = mistake("huygens", MATRIX.replace("+b^2", "-b^2").replace("0, m*b^2", "0, -m*b^2"))
    solids = {"1": "bras", "2": "caisse", "3": "axe"}
    pivot = Strategy(solids=("1", "2"), theorem="moment", point="O", axis="z0")
    slider = Strategy(solids=("2",), theorem="resultant", axis="x1", static=True)
    questions = (
        ask("action", "torsor", action, torsor="action"),
        ask("at-o", "torsor", action, torsor="action", point="O", columns="0"),
        ask("joint", "torsor-form", "{X01*x0+Y01*y0+Z01*z0 ; L01*x0+M01*y0}_O", point="O"),
        ask("screw", "torsor-form", "{X01*x0+Y01*y0+Z01*z0 ; L01*x0+M01*y0-b*Z01*z0}_O"),
        ask("kinetic", "torsor", "{m*b*theta'*y1 ; m*b^2*theta'*z0}_O", torsor="kinetic"),
        ask("matrix", "matrix", MATRIX, point="O", base="1", mistakes=huygens),
        ask("round", "matrix", "[[m*h^2, 0, 0], [0, m*h^2, 0], [0, 0, m*b^2]]", point="O", base="1"),
        ask("moment", "expression", "m*b^2", dimension=INERTIA, carry=Carry(sources=("matrix[3,3]",))),
        ask("form", "matrix-form", "[[A, 0, -E], [0, B, 0], [-E, 0, C]]", point="O", base="1"),
        ask("revolution", "matrix-form", "[[A, 0, 0], [0, A, 0], [0, 0, C]]", point="O", base="1"),
        ask(
            "sliding",
            "expression",
            SLIDING,
            unknown="F",
            dimension=FORCE,
            mistakes=mistake("friction", "f*m*g/cos(alpha)", "The rope lifts."),
        ),
        ask("value", "number", unit="N", dimension=FORCE, carry=Carry(sources=("sliding",))),
        ask(
            "sticks",
            "inequality",
            f"F <= {SLIDING}",
            unknown="F",
            definitions={"phi": "arctan(f)"},
            carry=Carry(sources=("sliding",), formula="F <= ans1"),
        ),
        ask("tips", "inequality", f"h > {TIPPING}", allowed=("b", "h", "f", "alpha")),
        ask("between", "inequality", "f*m*g/2 < F ; F < m*g", unknown="F"),
        ask("rod", "inequality", "lambda > 2*R", situation="crank"),
        ask("pivot", "strategy", "{1+2}, TMD en O selon z0", strategies=(pivot,), solids=solids),
        ask("slider", "strategy", "{2}, TRS selon x1", strategies=(slider,), solids=solids, plane=True),
    )
    situations = {"main": situation(), "crank": crank()}
    return Problem(exercise="crate", title="", situations=situations, questions=questions)


VARIANT = Variant(problem="crate", code="A", data=DATA, results={"value": Result(value=112.76, state=DATA)})
