"""Powers, the energy theorem, efficiency and speed laws, against textbook results."""

import json
import re
from functools import cache
from itertools import combinations
from pathlib import Path

import numpy as np
import pytest

from generator.exercises.description.speed_law import GIVEN_PARTS
from generator.exercises.file.catalogue import find_exercise
from generator.exercises.questions.dynamics import power_balance
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant
from generator.mechanics import speed_laws
from generator.mechanics.evaluate import evaluate
from generator.mechanics.simulation.speed_laws import fitted_law
from generator.mechanics.simulation.state import Draws
from generator.mechanics.simulation.topology import Topology
from grader.judging import Judge
from manivelle import verify
from manivelle_base.errors import InputError

TESTS = Path(__file__).parents[1]
CASES = (TESTS / "data/mechanics/energy.jsonl").read_text(encoding="utf-8").splitlines()
TEXTBOOK = TESTS / "data" / "energy"
JEQ = "(J1 + (J2 + M*R^2)*(Z1/Z2)^2)"


@cache
def drawn(source, **pins):
    return draw_variant(read_exercise(find_exercise(str(source))), 0, "a", "en", pins)


def verdict(source, question, answer, earlier=None, **pins):
    one = drawn(source, **pins)
    return Judge(one.problem).judge(question, answer, one.variant, earlier or {})


@pytest.fixture
def changed(exercise_file):
    def write(source, *changes):
        text = find_exercise(str(source)).read_text(encoding="utf-8")
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in text
            text = text.replace(old, new)
        return exercise_file(text)

    return write


def failures(path):
    (report,) = verify([path], draws=2)
    return {failure.question: failure.problem for failure in report.failures[::-1]}


@pytest.mark.parametrize("case", [*map(json.loads, CASES)], ids=lambda case: case["answer"])
def test_reference_answers(case):
    found = verdict(case["exercise"], case["question"], case["answer"], **case.get("set", {}))
    assert found.status == ("correct" if case["accept"] else "incorrect")


@pytest.mark.parametrize("path", sorted(TEXTBOOK.glob("*.yaml")), ids=lambda path: path.stem)
def test_textbook_problems_give_what_they_expect(path):
    assert failures(path) == {}


def test_the_manual_s_example(exercise_file):
    page = (TESTS.parent / "docs" / "energy.md").read_text(encoding="utf-8")
    (example,) = re.findall(r"(?ms)^```yaml\n(.*?)^```", page)
    assert failures(exercise_file(example)) == {}


@pytest.mark.parametrize(
    ("source", "question", "answer"),
    [
        ("axe-lineaire", "acceleration", "L/(t_a*(T - t_a))"),
        ("axe-lineaire", "puissance-maximale", "(Meq*a + F)*V/eta"),
        ("ascenseur", "duree", "H/V + V/a"),
        ("ascenseur", "couple-maximal", "(J1/R + (M2 + M3)*R)*a + (M2 - M3)*g*R + mu*V/R"),
        ("volant-freine", "deceleration", "-(Cf + Cr*D1/D2)/(J1 + J2*(D1/D2)^2)"),
        (
            "convoyeur-incline",
            "equation-mouvement",
            "(eta*J1 + (J2 + M*R^2)*(Z1/Z2)^2)*theta1'' = eta*Cm - (M*g*sin(alpha) + F)*R*Z1/Z2",
        ),
        ("monte-charge", "equation-mouvement", "Jeq*theta1'' = Pext/theta1' - (1 - eta)*Cm"),
    ],
)
def test_the_bank_s_results(source, question, answer):
    assert verdict(source, question, answer).status == "correct"


@pytest.mark.parametrize(
    ("source", "question", "answer"),
    [
        ("monte-charge", "puissance-exterieure", "(eta*Cm - M*g*R*Z1/Z2)*theta1'"),
        ("monte-charge", "equation-mouvement", f"{JEQ}*theta1'' = Cm - M*g*R*Z1/(Z2*eta)"),
        ("monte-charge", "couple", f"eta*({JEQ}*theta1'' + M*g*R*Z1/Z2)"),
        (
            "convoyeur-incline",
            "equation-mouvement",
            f"{JEQ}*theta1'' = eta*Cm - (M*g*sin(alpha) + F)*R*Z1/Z2",
        ),
    ],
)
def test_a_misplaced_efficiency_is_named(source, question, answer):
    found = verdict(source, question, answer)
    assert (found.status, found.diagnosis) == ("incorrect", "efficiency")


@pytest.mark.parametrize(
    ("source", "question", "answer", "earlier"),
    [
        (
            "monte-charge",
            "equation-mouvement",
            "(J1 + J2)*theta1'' = eta*Cm + M*g*R*Z1/Z2",
            {"inertie-equivalente": "J1 + J2", "puissance-exterieure": "(Cm + M*g*R*Z1/Z2)*theta1'"},
        ),
        ("axe-lineaire", "acceleration", "L/(T*t_a)", {"vitesse-palier": "L/T"}),
    ],
)
def test_errors_are_carried(source, question, answer, earlier):
    assert verdict(source, question, answer, earlier).diagnosis == "carried"


def solution_text(source, question):
    one = drawn(source)
    return repr(one.solution(one.derivation.questions[question]).steps)


def test_the_method_changes_the_solution_and_not_the_key(changed):
    plain = changed("palan", " method: energy,", "")
    assert "Work-energy theorem" in solution_text(plain, "equation-mouvement")
    drawn.cache_clear()
    tagged = changed("palan", " method: energy,", "", "tags: [", "tags: [lagrange, ")
    assert "Lagrange" in solution_text(tagged, "equation-mouvement")
    references = ([q.reference for q in drawn(source).problem.questions] for source in ("palan", tagged))
    assert next(references) == next(references)


LAW = {"distance": "3 m", "duration": "2 s", "speed": "2 m/s", "acceleration": "4 m/s^2", "ramp": "0.5 s"}


@pytest.mark.parametrize(
    "given",
    [parts for parts in combinations(GIVEN_PARTS, 3) if {"distance", "duration"} & {*parts}],
    ids="-".join,
)
def test_any_three_quantities_give_the_same_law(exercise_file, given):
    data = ", ".join(f"q{n}: {LAW[part]}" for n, part in enumerate(given))
    law = ", ".join(f"{part}: q{n}" for n, part in enumerate(given))
    one = drawn.__wrapped__(
        exercise_file(
            f"format: 1\nid: law\ntitle: Law\ndata: {{{data}}}\nsolids: {{0: frame, 1: table}}\n"
            f"joints: [{{slider: 1/0, axis: x0, travel: x}}]\nspeed-law: {{of: x, {law}}}\n"
            "questions: [{id: cruise, ask: speed-law, of: cruise}]\n"
        )
    )
    mechanism = one.derivation.context.mechanism
    draws = Draws(Topology(mechanism), {s.name: value for s, value in one.constants.items()}, 1)
    derived, fitted = speed_laws.part_values(mechanism.speed_law), fitted_law(mechanism.speed_law, draws)
    for part, expected in zip((*GIVEN_PARTS, "cruise"), (3, 2, 2, 4, 0.5, 1), strict=True):
        np.testing.assert_allclose([evaluate(derived[part], one.constants), fitted[part]], expected)


def test_a_triangular_law(changed):
    path = changed(
        TEXTBOOK / "plateau.yaml",
        *("acceleration: gamma}", "ramp: T/2}"),
        *(
            "of: ramp, symbol: t1, expect: T/2 - sqrt(T^2/4 - phi/gamma)",
            "of: acceleration, expect: 4*phi/T^2",
        ),
        *("  - {id: cruise, ask: speed-law, of: cruise, expect: sqrt(T^2 - 4*phi/gamma)}\n", ""),
        *("gamma*(T/2 - sqrt(T^2/4 - phi/gamma))", "2*phi/T"),
        *("J*gamma", "4*J*phi/T^2"),
    )
    assert failures(path) == {}


def test_a_planted_sign_in_a_power_is_caught(changed, monkeypatch):
    right = power_balance.centre_velocity
    monkeypatch.setattr(power_balance, "centre_velocity", lambda *given: -right(*given))
    found = failures(changed("monte-charge", "id: monte-charge", "id: planted-power"))
    assert {"puissance-exterieure", "equation-mouvement", "an-couple"} <= found.keys()


def test_a_planted_area_is_caught(changed, monkeypatch):
    wrong = [
        one._replace(formula=lambda d, v, ramp: d / v + 2 * ramp) if one.part == "duration" else one
        for one in speed_laws._DEDUCTIONS
    ]
    monkeypatch.setattr(speed_laws, "_DEDUCTIONS", wrong)
    assert "duree" in failures(changed("ascenseur", "id: ascenseur", "id: planted-area"))


@pytest.mark.parametrize(
    ("source", "old", "new", "problem"),
    [
        ("monte-charge", "method: energy", "method: lagrange", "by the energy theorem alone"),
        ("monte-charge", "method: energy", "method: pfd", "not the actions that lose it"),
        ("monte-charge", "ask: power, of: external", "ask: effort", "does not say where"),
        ("monte-charge", "of: external", "of: Cn", "Cm"),
        ("monte-charge", "efficiency: eta", "efficiency: 0.8", "needs a name"),
        ("monte-charge", "efficiency: eta", "efficiency: {2/1: eta}", "not on the side of the `input`"),
        ("monte-charge", "input: theta1", "input: theta2", "the motor must be the one load"),
        ("monte-charge", "torque: Cm*x0", "torque: -Cm*x0", "its load brakes"),
        ("monte-charge", "{from: 0.7, to: 0.9, step: 0.05}", "80", "between 0 and 1"),
        ("convoyeur-incline", "of: external", "of: internal", "one formula from each"),
        (TEXTBOOK / "descente.yaml", "driving-load: true", "", "the other way"),
        (TEXTBOOK / "voiture.yaml", "efficiency: eta", "efficiency: {2/3: eta}", "that the frame guides"),
        ("ascenseur", ", acceleration: a}", "}", "three quantities"),
        ("ascenseur", "ask: requirement, that: C_max <= C_lim", "ask: power", "now names an earlier result"),
        ("ascenseur", "of: duration", "of: speed", "gives its speed"),
        ("ascenseur", " symbol: Cm,", "", "nothing has given Cm"),
        ("ascenseur", "of: Cm, symbol: C_max", "of: Cm*h2, symbol: C_max", "with nothing else"),
        ("axe-lineaire", "ramp: t_a", "ramp: 3*T/4", "fit in its duration"),
        ("axe-lineaire", "radius: R, sign: -1", "radius: R, sign: 1", "moves the input backward"),
    ],
)
def test_what_cannot_be_derived_is_refused(changed, source, old, new, problem):
    with pytest.raises(InputError, match=re.escape(problem)):
        drawn.__wrapped__(changed(source, old, new))
