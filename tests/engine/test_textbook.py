"""The derivation against results worked out by hand."""

import math
from pathlib import Path

import pytest

from grader.judging import Judge
from manivelle import check

MECHANISMS = Path(__file__).parents[1] / "data" / "mechanisms"
ROOT = "sqrt(l^2 - R^2*sin(theta)^2)"
SLOPE = f"(-R*sin(theta) - R^2*sin(theta)*cos(theta)/{ROOT})"
CURVATURE = f"(-R*cos(theta) - R^2*cos(2*theta)/{ROOT} - R^4*sin(2*theta)^2/(4*{ROOT}^3))"

RESULTS = [
    ("bielle-manivelle", "loi-vitesse", "lambda*theta'*tan(alpha)"),
    ("bielle-manivelle-excentree", "course", "sqrt((l+R)^2 - e^2) - sqrt((l-R)^2 - e^2)"),
    ("barriere-a-coulisse", "debattement", "2*asin(R/H)"),
    ("cardan", "fermeture", "tan(beta) = cos(delta)*tan(alpha)"),
    ("cardan", "loi-vitesse", "alpha'*cos(delta)/(cos(alpha)^2 + cos(delta)^2*sin(alpha)^2)"),
    ("cylindre-oscillant", "loi-position", "sqrt((d + R*cos(theta))^2 + (R*sin(theta))^2)"),
    ("excentrique", "glissement", "-lambda*theta'*x0"),
    ("essuie-glace", "mouvement", "translation circulaire"),
    ("essuie-glace", "loi", "alpha"),
    ("bras-a-vis", "vitesse-ecrou", "-p*omega21/(2*pi)"),
    ("pompe-doseuse", "cycles", "2"),
    ("pompe-doseuse", "torseur-4-1", "{theta41'*z1 ; theta41'*(mu*x1 - c*y1)}_O"),
    ("roue-cycloide", "roulement", "-R*theta'"),
    ("roue-cycloide", "trajectoire-valve", "une autre courbe"),
    ("robot-trajectoire", "moteur-epaule", "v*cos(alpha+beta)/(L*sin(beta))"),
    ("bras-rt", "acceleration", "(lambda'' - lambda*theta'^2)*x1 + (lambda*theta'' + 2*lambda'*theta')*y1"),
    ("anemometre", "produit-scalaire", "sin(phi)*cos(psi)"),
    ("bielle-manivelle-dynamique", "effort-reduit", f"Cm - F*{SLOPE}"),
    (
        "bielle-manivelle-dynamique",
        "equation-mouvement",
        f"(J1 + m3*{SLOPE}^2)*theta'' + m3*{SLOPE}*{CURVATURE}*theta'^2 = Cm - F*{SLOPE}",
    ),
    ("bielle-manivelle-dynamique", "force-inertie", f"-m3*{CURVATURE}*theta'^2*y0"),
    ("masses-equivalentes", "masse-a", "m*lb/(la + lb)"),
    ("masses-equivalentes", "inertie", "m*la*lb"),
    ("masses-equivalentes", "distance-exacte", "IG/(m*lb)"),
    ("lanceur-de-marteau", "coriolis", "-2*m*rho'*theta'*y1"),
    ("axe-a-vis", "masse-equivalente", "M + J1*(2*pi/p)^2"),
    ("palan", "couple", "(J1 + (J2 + M*R^2)*(Z1/Z2)^2)*theta'' + M*g*R*Z1/Z2"),
    (
        "lisse-equilibree",
        "equation-mouvement",
        "(IG + m*a^2)*theta'' = Cm - m*g*a*cos(theta) - k*(theta - theta0)",
    ),
]


@pytest.mark.parametrize(("exercise", "question", "result"), RESULTS)
def test_result(exercise, question, result):
    assert check(exercise, question, result).status == "correct"


@pytest.mark.parametrize(
    ("exercise", "question", "reference"),
    [
        ("bielle-manivelle", "loi-position", "R*cos(theta) + sqrt(l^2 - R^2*sin(theta)^2)"),
        ("bielle-manivelle", "course", "2*R"),
        ("helicoptere", "v-g-3-0", "(r + a*cos(beta))*theta'*y1 - a*beta'*z2"),
        ("reducteur-dynamique", "inertie-equivalente", "J1 + J2*(Z1/Z2)^2"),
        ("axe-a-vis", "inertie-equivalente", "J1 + M*(p/(2*pi))^2"),
        ("bielle-manivelle-excentree", "loi-position", "R*cos(theta) + sqrt(l^2 - (e + R*sin(theta))^2)"),
    ],
)
def test_result_is_written_as_a_teacher_would(drawn, exercise, question, reference):
    assert {q.id: q.reference for q in drawn(exercise).problem.questions}[question] == reference


def test_numerical_applications(drawn):
    pump = drawn("bielle-manivelle", R="40 mm", l="120 mm", N="1500 tr/min", theta_an="60 deg")
    assert pump.variant.results["an-vitesse"].value == pytest.approx(-6.389, abs=1e-3)
    rotor = drawn("helicoptere", N="250 tr/min", c="295.1 m/s")
    assert rotor.variant.results["longueur-max"].value == pytest.approx(11.27, abs=5e-3)


def test_the_pose_picks_the_branch(drawn, exercise_file):
    below = exercise_file("bielle-manivelle", {"alpha: -15 deg": "alpha: -165 deg"})
    references = {q.id: q.reference for q in drawn(below).problem.questions}
    assert references["loi-position"] == "R*cos(theta) - sqrt(l^2 - R^2*sin(theta)^2)"


def test_an_implicit_law_gets_its_number_from_newton(drawn):
    variant = drawn("portail").variant
    data, theta = variant.data, variant.results["an-angle"].value
    b = (
        -data["a"] + data["L1"] * math.cos(data["alpha_an"]),
        data["b"] + data["L1"] * math.sin(data["alpha_an"]),
    )
    c = (data["L3"] * math.cos(theta), data["L3"] * math.sin(theta))
    assert math.dist(b, c) == pytest.approx(data["L2"], rel=1e-9)


def test_a_carriage_needs_no_point_of_its_own(exercise_file):
    path = exercise_file("""
        format: 1
        id: portique
        title: Portique
        solids: {0: bâti, 1: pont, 2: chariot, 3: pince}
        joints:
          - {slider: 1/0, axis: x0, travel: x}
          - {slider: 2/1, axis: y0, travel: y}
          - {slider: 3/2, axis: z0, travel: z}
        geometry: {OP: x*x0 + y*y0 + z*z0}
        questions: [{id: v, ask: velocity, at: P, of: 3/0}]
    """)
    assert check(path, "v", "x'*x0 + y'*y0 + z'*z0").status == "correct"


def test_other_axes_and_a_tilted_slider(exercise_file):
    path = exercise_file("""
        format: 1
        id: rampe
        title: Rampe
        axes: [i, j, k]
        data: {L: {from: 1, to: 2, unit: m}, delta: {from: 10, to: 40, unit: deg}}
        solids: {0: sol, 1: chariot, 2: bras}
        bases: [{base: r/0, axis: k0, angle: delta}]
        joints:
          - {slider: 1/0, axis: ir, travel: s}
          - {pivot: 2/1, at: A, axis: k0, angle: theta}
        geometry: {OA: s*ir, AB: L*i2}
        questions: [{id: v, ask: velocity, at: B, of: 2/0}]
    """)
    assert check(path, "v", "s'*(cos(delta)*i0 + sin(delta)*j0) + L*theta'*j2").status == "correct"
    assert check(path, "v", "s'*i0 + L*theta'*j2").status == "incorrect"


@pytest.mark.parametrize(
    ("exercise", "earlier", "question", "answer"),
    [
        ("reducteur-dynamique", {"energie": "(J1+J2)*theta1'^2/2"}, "inertie-equivalente", "J1+J2"),
        (
            "reducteur-dynamique",
            {"inertie-equivalente": "J1+J2", "effort-reduit": "Cm-Cr*Z1/Z2"},
            "equation-mouvement",
            "(J1+J2)*theta1'' = Cm-Cr*Z1/Z2",
        ),
        (
            "reducteur-dynamique",
            {"inertie-equivalente": "J1+J2", "effort-reduit": "Cm-Cr"},
            "acceleration",
            "(Cm-Cr)/(J1+J2)",
        ),
        (
            "helicoptere",
            {"v-g-3-0": "a*theta'*y1"},
            "torseur-3-0",
            "{theta'*z0+beta'*y1+alpha'*x2 ; a*theta'*y1}_G",
        ),
    ],
)
def test_an_earlier_mistake_is_carried(drawn, exercise, earlier, question, answer):
    variant = drawn(exercise)
    judge = Judge(variant.problem)
    assert judge.judge(question, answer, variant.variant).score == 0
    assert judge.judge(question, answer, variant.variant, earlier).diagnosis == "carried"


def test_a_law_through_two_loops_is_short(drawn):
    references = {q.id: q.reference for q in drawn(MECHANISMS / "limeur.yaml").problem.questions}
    assert references["y"] == "r*H*cos(q)/(d + r*sin(q))"
    assert references["course"] == "2*r*H/sqrt(d^2 - r^2)"


def test_of_two_sizes_the_one_in_the_range_of_the_datum_is_kept(drawn, exercise_file):
    for sign, bounds in (("+", "from: 300, to: 400"), ("-", "from: 100, to: 150")):
        datum = f"data:\n  e: 200 mm\n  x: {{{bounds}, unit: mm, hidden: true}}"
        question = "ask: size, of: x, such-that: (x - e)^2 = R^2"
        path = exercise_file("bielle-manivelle", {"data:": datum, "ask: stroke, of: lambda": question})
        assert check(path, "course", f"e {sign} R").status == "correct"


def test_a_formula_may_hold_an_acceleration(exercise_file):
    path = exercise_file("bielle-manivelle-dynamique", {"ask: effort": "ask: formula, of: m3*lambda''"})
    assert check(path, "effort-reduit", "m3*lambda''").status != "correct"
    assert check(path, "effort-reduit", f"m3*({SLOPE}*theta'' + {CURVATURE}*theta'^2)").status == "correct"


def test_a_sign_follows_the_direction_in_which_its_wheel_is_counted(exercise_file):
    path = exercise_file("""
        format: 1
        id: cremaillere
        title: Crémaillère
        data: {R: 20 mm}
        solids: {0: bâti, 1: pignon, 2: crémaillère}
        joints: [{pivot: 1/0, axis: -z0, angle: theta}, {slider: 2/0, axis: x0, travel: x}]
        meshes: [{rack: 1/2, radius: R, sign: 1}]
        input: theta
        questions: [{id: v, ask: rate, of: x}]
    """)
    assert check(path, "v", "R*theta'").status == "correct"
