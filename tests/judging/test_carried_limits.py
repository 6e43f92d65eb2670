"""An earlier mistake, rightly followed to a contact force, a limit, a condition or a peak."""

from functools import cache

import pytest

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant
from grader.judging import Judge
from manivelle import verify

LADDER, CRATE = "echelle-contre-un-mur", "caisse-tiree"
PUSH = "m*g*d*tan(alpha)/L"
TORQUE = "Z1*R*(M*lambda'' + F)/(eta*Z2)"


@cache
def drawn(source):
    return draw_variant(read_exercise(find_exercise(str(source))), 0, "a", "fr")


def is_carried(source, question, text, earlier):
    one = drawn(source)
    return Judge(one.problem).judge(question, text, one.variant, earlier=earlier).diagnosis == "carried"


@pytest.mark.parametrize(
    ("source", "question", "earlier", "faithful", "unrelated"),
    [
        (LADDER, "sol", {"mur": PUSH}, PUSH, "m*g*d/L"),
        (LADDER, "inclinaison", {"sol": PUSH}, "tan(alpha) <= f*L/d", "tan(alpha) >= f*L/d"),
        (LADDER, "montee", {"sol": PUSH}, "f*L/tan(alpha)", "f*L"),
        (CRATE, "hauteur-limite", {"effort-glissement": "f*m*g/cos(alpha)"}, "b/(2*f)", "b/f"),
        (CRATE, "hauteur-limite", {"effort-basculement": "m*g*b/(h*cos(alpha))"}, "b/f + b*tan(alpha)", "b"),
        ("frein-a-sabot", "couple-direct", {"serrage": "F*L/a"}, "f*R*F*L/a", "R*F*L/a"),
        ("serre-joint", "adherence", {"arc-boutement": "d >= l/f"}, "l/d", "l/(3*d)"),
        ("ascenseur", "couple-maximal", {"couple": "J1*theta'' + mu*theta'"}, "(J1*a + mu*V)/R", "J1*a/R"),
        ("axe-lineaire", "puissance-maximale", {"couple": TORQUE}, "(M*a + F)*V/eta", "M*a*V/eta"),
        (
            "axe-lineaire",
            "puissance-maximale",
            {"couple": TORQUE, "vitesse-palier": "L/T", "acceleration": "L/(T*t_a)"},
            "(M*L/(T*t_a) + F)*L/(T*eta)",
            "F*L/(T*eta)",
        ),
    ],
)
def test_only_the_consequence_of_the_mistake_is_carried(source, question, earlier, faithful, unrelated):
    assert is_carried(source, question, faithful, earlier)
    assert not is_carried(source, question, unrelated, earlier)
    assert not is_carried(source, question, faithful, {})


@pytest.mark.parametrize("lifting", ["m*g*b/(3*h)", "(m/h)*(g/3)*b", "m*g", "0"])
@pytest.mark.parametrize("answer", ["b", "0", "10^20*b"])
def test_an_equation_that_gives_no_limit_carries_nothing(lifting, answer):
    earlier = {"effort-glissement": "m*g*b/(3*h)", "effort-basculement": lifting}
    assert not is_carried(CRATE, "hauteur-limite", answer, earlier)


def test_a_condition_follows_from_earlier_limits(tmp_path):
    text = find_exercise(CRATE).read_text(encoding="utf-8").partition("questions:")[0]
    questions = """questions:
  - {id: slide, ask: limit, of: F, slides: {A: x0}, symbol: Fg}
  - {id: tip, ask: limit, of: F, lifts: A, symbol: Fb}
  - {id: holds, ask: condition, of: F, slides: {A: x0}}
  - {id: first, ask: condition, of: h, slides: {A: x0}, lifts: A, under: F, so-that: slides}
"""
    (path := tmp_path / "crate.yaml").write_text(text + questions, encoding="utf-8")
    assert verify([path], draws=2)[0].failures == ()
    earlier = {"slide": "f*m*g/cos(alpha)"}
    assert is_carried(path, "holds", "F <= f*m*g/cos(alpha)", earlier)
    assert not is_carried(path, "holds", "F >= f*m*g/cos(alpha)", earlier)
    assert is_carried(path, "first", "h < b/(2*f)", earlier)
    assert not is_carried(path, "first", "h > b/(2*f)", earlier)
