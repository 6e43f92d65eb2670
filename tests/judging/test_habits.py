"""Answers written as on paper, with their working and their words; and hedged ones."""

import pytest

from grader.judging import Judge
from grader.key import Question
from manivelle.jobs.check import check
from manivelle.jobs.compare import compare
from manivelle_base.notation import Unreadable, Vocabulary, read
from manivelle_base.units import read_unit

POSITION = "R cos θ + √(l² − R² sin²θ)"
ROD, TRAVEL = "R sin θ + l sin α = 0", "λ = R cos θ + l cos α"
INERTIA = "J1 + J2 (Z1/Z2)²"

CASES = [
    ("path", "Q* = 2πR", "correct"),
    ("path", "Q^* = 2πR", "correct"),
    ("path", "2*Q = 2πR", "invalid"),
    ("path", "d = 2πR = 251 mm = 0,251 m", "correct"),
    ("path", "2πR ≈ 0,251", "correct"),
    ("path", "d = πR = 251 mm", "incorrect"),
    ("path", "d = 2πR = 2l", "incorrect"),
    ("path", "d = 0,251", "incorrect"),
    ("path", "d = π*D = 2πR", "correct"),
    ("path", "d = λ(0) - λ(π) = 2πR", "correct"),
    ("path", "d = R ou d = 2πR", "invalid"),
    ("path", "d = R, d = 2πR", "invalid"),
    ("path", "2π x R", "correct"),
    ("position", f"{POSITION} car λ > 0", "correct"),
    ("position", f"(λ - R cos θ)² = l² − R² sin²θ donc λ = {POSITION}", "correct"),
    ("position", f"λ = {POSITION} donc λ = R", "incorrect"),
    ("position", "R (cos Θ + √(k² − sin²Θ)) avec k = l/R", "correct"),
    ("position", "R (cos θ + √(k² − sin²θ)) avec k = R/l", "incorrect"),
    ("position", "R cos θ + l cos α avec α = -arcsin(k sin θ) et k = R/l", "correct"),
    ("position", "k avec k = λ", "incorrect"),
    ("position", f"{POSITION} avec l > R", "correct"),
    ("position", f"{POSITION} avec plaisir", "invalid"),
    ("alpha", "α = -arcsin(R sin θ/l) [2π]", "correct"),
    ("alpha", "-arcsin(R sin θ/l) + 2kπ", "correct"),
    ("path", "R [2π]", "correct"),
    ("projected", "(-R θ' cos θ ; -R θ' sin θ ; 0)", "correct"),
    ("projected", "(-R θ' ; 0 ; 0)", "incorrect"),
    ("motion", f"Jeq θ1'' = Cm - Cr Z1/Z2 avec Jeq = {INERTIA}", "correct"),
    ("motion", "Jeq θ1'' = Cm - Cr Z1/Z2 avec Jeq = J1 + J2", "incorrect"),
    ("motion", f"Q = ({INERTIA}) θ1'' = Cm - Cr Z1/Z2", "correct"),
    ("motion", "Q = Cm - Cr Z1/Z2", "invalid"),
    ("closure", f"{{ {ROD}\n{{ {TRAVEL}", "correct"),
    ("closure", f"R y1 + l y2 = λ y0 ; {ROD} ; {TRAVEL}", "correct"),
    ("closure", f"R y1 + l y2 = -λ y0 ; {ROD} ; {TRAVEL}", "partial"),
    ("closure", f"{ROD} donc sin α = -R sin θ/l ; {TRAVEL}", "correct"),
    ("closure", f"1. {ROD}\n2. {TRAVEL}", "correct"),
    ("closure", f"2. R sin θ + 2. l sin α = 0\n{TRAVEL}", "correct"),
    ("closure", f"• {ROD}\n• {TRAVEL}", "correct"),
    ("closure", f"a) {ROD}\nb) {TRAVEL}", "correct"),
    ("closure", f"{ROD} (sur x0)\n{TRAVEL} sur y0", "correct"),
    ("closure", f"Selon x0, {ROD}\ny0 → {TRAVEL}", "correct"),
    ("closure", f"{ROD} && {TRAVEL}", "correct"),
    ("closure", f"AB + BC + CA = 0\n{ROD}\n{TRAVEL}", "correct"),
    ("closure", "AB + BC + CA = 0", "invalid"),
    ("path", "d = 2πR sur l", "invalid"),
    ("path", "Le trajet vaut 2πR", "correct"),
    ("path", "Le trajet ne vaut pas 2πR", "invalid"),
    ("path", '"2πR"', "correct"),
    ("path", "2*np.pi*R", "correct"),
    ("position", "𝜆=𝑅.𝑐𝑜𝑠𝜃+√(𝑙^2−〖(𝑅)〗^2.〖𝑠𝑖𝑛〗^2 𝜃)", "correct"),
    ("position", "R cos θ + racine carrée de (l² - R² sin²θ) (car λ > 0)", "correct"),
    ("position", r"\boxed{\lambda = R\cos{\theta} + \sqrt{l^{2} - R^{2}\sin^{2}{\theta}}}", "correct"),
    ("speed", "λ° = λ θ° tan α", "correct"),
    ("speed", "lambda*diff(theta,t)*tan(alpha)", "correct"),
    ("motion", f"({INERTIA}) θ1°° = Cm - Cr Z1/Z2", "correct"),
    ("velocity", "-R θ' x1→", "correct"),
    ("twist", "{γ' z0 ; vecteur nul}_B", "correct"),
    ("twist", "Ω(2/1) = γ' z0 et V(B,2/1) = 0", "correct"),
    ("twist", "V_A = R γ' x1\nΩ = γ' z0", "correct"),
    ("twist", "{Ω(2/1) = γ' z0 ; V(A∈2/1) = R γ' x1}", "correct"),
    ("twist", "{Ω(2/1) = γ' z0 ; V(A,2/1) = 0}", "incorrect"),
    ("twist", "{Ω(2/1) = γ' z0 ; V(C,2/1) = 0}_B", "invalid"),
    ("value", "AN : -6,39 m.s¯¹", "correct"),
    ("value", "environ -6,39 m/s (le piston descend)", "correct"),
    ("value", "-6,39 m/s soit -23,0 km/h", "correct"),
    ("value", "ω = 157 rad/s ; v = -6,39 m/s", "correct"),
    ("value", "v = 6,39 m/s ou v = -6,39 m/s", "invalid"),
    ("value", "v = 5 m/s ; v = -6,39 m/s", "invalid"),
    ("value", "+-6,39 m/s", "invalid"),
    ("value", "5 m/s = -6,39 m/s", "invalid"),
    ("value", "v = 6,39 m/s = -6,39 m/s", "invalid"),
    ("value", "v = -6390 mm/s = -6,39 m/s", "correct"),
    ("value", "v = -6,39 m/s ≈ -6 m/s", "partial"),
    ("value", "v = -0,04*157*1,017 = -6,39 m/s", "correct"),
    ("rpm", "1500 tr/min = 25 Hz", "correct"),
    ("rpm", "1500 tr/min soit 25 Hz", "correct"),
    ("rpm", "1500 rad/s = 1500 tr/min", "invalid"),
    ("tilt", "343,2° = -16,8°", "correct"),
    ("pitch", "4 mm/tr soit 4 mm", "correct"),
    ("path", "R = 2πR", "incorrect"),
    ("velocity", "vecteur nul", "incorrect"),
    ("value", "-6,39 m/s (-23,0 km/h)", "correct"),
    ("value", "-6,39 m/s (-32,0 km/h)", "invalid"),
    ("value", "-6,39 m.s-¹ environ", "correct"),
    ("value", "-6,39 m/s < 0", "correct"),
    ("value", "0 m/s > -6,39 m/s", "incorrect"),
    ("value", r"-6{,}39~\text{m/s}", "correct"),
    ("value", r"\SI{-6.39}{m/s}", "correct"),
    ("value", "-6,39 en m/s", "correct"),
    ("value", "-6,39 (en mm/s)", "incorrect"),
    ("teeth", "175 degrés de liberté", "correct"),
    ("teeth", "deux dents", "incorrect"),
    ("rpm", "1500 t/min", "correct"),
    ("share", "12,5 pour cent", "correct"),
    ("share", "1/8", "correct"),
    ("share", "25/201", "incorrect"),
    ("share", "16/125", "incorrect"),
    ("share", "0,128", "partial"),
    ("ratio", "1/209", "correct"),
    ("value", "-6,39 M/S", "correct"),
    ("position", f"λ = R\nλ = {POSITION}", "invalid"),
    ("position", f"R sin θ = l sin α\nλ = {POSITION}", "invalid"),
    ("position", "λ = R cos θ + l cos α\nλ = R", "incorrect"),
    ("inertia", "J1 + j2 (z1/z2)²", "correct"),
    ("inertia", "J1 + J2 (z2/z1)²", "incorrect"),
    ("path", "2π r²", "invalid"),
    ("path", "4/2 π R", "invalid"),
    ("path", "'2πR", "correct"),
    ("closure", "R sin θ = -l sin α / λ = R cos θ + l cos α", "invalid"),
    ("closure", f"sin α = -R sin θ / l = -(R/l) sin θ ; {TRAVEL}", "correct"),
    ("twist", "ωx = 0, ωy = 0, ωz = γ', Vx = 0, Vy = 0, Vz = 0", "invalid"),
    ("teeth", "175 (25 + 2×75)", "correct"),
    ("teeth", "175 (25 + 75)", "incorrect"),
    ("value", "-6,39e2 mm/s = -6,39 m/s", "invalid"),
    ("value", "-6,39×10^2 mm/s = -6,39 m/s", "invalid"),
    ("value", "-6,39e3 mm/s = -6,39 m/s", "correct"),
    ("path", "3/2 π R", "incorrect"),
]


@pytest.mark.parametrize(("question", "text", "status"), CASES)
def test_habit(judge, variant, question, text, status):
    verdict = judge.judge(question, text, variant)
    assert verdict.status == status, verdict
    assert verdict.read_as == judge.preview(question, text).read_as


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("La liaison est une glissière", "correct"),
        ("liaison pivot", "incorrect"),
        ("liaison pivot glissant", "incorrect"),
        ("liaison", "invalid"),
        ("glissière de direction x0", "invalid"),
        ("Glissière, car il ne reste pas de pivot", "correct"),
        ("une seule translation donc B", "correct"),
        ("pivot glissant d'axe x0", "incorrect"),
        ("glissière (ou pivot)", "invalid"),
        ("glissière, pivot", "invalid"),
        ("glissière : non", "invalid"),
        ("pivot ou glissière", "invalid"),
        ("pivot glissière", "invalid"),
        ("pas une glissière", "invalid"),
    ],
)
def test_a_choice_may_echo_its_question(problem, variant, text, status):
    prompt = "Quelle est la liaison : pivot, glissière, ou pas ?"
    questions = tuple(question.model_copy(update={"prompt": prompt}) for question in problem.questions)
    judge = Judge(problem.model_copy(update={"questions": questions}))
    assert judge.judge("joint", text, variant).status == status


@pytest.mark.parametrize(
    ("exercise", "question", "text", "status"),
    [
        ("vis-ecrou", "conversion", "1500 tr/min", "incorrect"),
        ("vis-ecrou", "conversion", "157 rad.s-1", "correct"),
        ("bielle-manivelle", "vitesse-b", "-R ω10 x1", "correct"),
        ("bielle-manivelle", "torseur-2-1", "{ω(2/1) z0 ; 0}", "correct"),
        ("bielle-manivelle", "torseur-2-1", "{Ω = ω(2/1) z0 ; V(A,2/1) = 0}", "incorrect"),
        ("pompe-doseuse", "torseur-4-1", "{0, 0, θ41' ; μ θ41', -c θ41', 0}", "correct"),
        ("pompe-doseuse", "torseur-4-1", "{θ41' z1 ; 0}", "incorrect"),
        ("train-epicycloidal-1", "willis", "λ = (ω3 - Ω40)/(ω1 - ω4) = -Z1/Z3", "correct"),
        ("train-epicycloidal-1", "raison", "λ = ω3/4 / ω1/4 = -Z1/Z3", "correct"),
    ],
)
def test_what_the_statement_gives_goes_without_saying(exercise, question, text, status):
    pins = {"N1": "1500 tr/min"} if question == "conversion" else {}
    assert check(exercise, question, text, pins=pins).status == status


@pytest.mark.parametrize("text", ["vecteur nul", "V(A,1/0) = le vecteur nul", "Nulle", "the zero vector"])
def test_zero_may_be_said_in_words(problem, variant, text):
    still = Question(id="still", kind="vector", reference="0")
    judge = Judge(problem.model_copy(update={"questions": (still,)}))
    assert judge.judge("still", text, variant).status == "correct"


@pytest.mark.parametrize("wrap", ["({})²", "abs({})"])
def test_an_acceleration_that_is_always_positive_may_not_lose_its_sign(wrap):
    text = " = ".join(map(wrap.format, (f"({INERTIA}) θ1''", "Cm - Cr Z1/Z2")))
    assert check("reducteur-dynamique", "equation-mouvement", text).status == "incorrect"


def test_the_name_of_a_later_result_is_recognised():
    verdict = check("reducteur-dynamique", "energie", "J_eq θ1'^2/2", language="en")
    assert (verdict.status, "result of another question" in verdict.message) == ("invalid", True)


def test_a_derivative_with_respect_to_an_angle_must_be_written_out(judge):
    assert "only in a time derivative" in judge.preview("speed", "θ' dλ/dθ").problem
    assert "only in a time derivative" not in judge.preview("speed", "θ' dR").problem


@pytest.mark.parametrize(
    ("exercise", "question", "text", "said"),
    [
        ("engrenage-exterieur", "rapport", "1/r = -Z2/Z1", "Solve for r"),
        ("engrenage-exterieur", "rapport", "r ≠ -Z1/Z2", "inequality"),
        ("centrifugeuse", "derivee", "dz2/dt", "derivative of the vector z2"),
        ("train-epicycloidal-1", "willis", "ω3/4 / ω1/4 = -Z1/Z3", "“ω3/4” is not a symbol"),
        ("bielle-manivelle", "course", "2R*si*l", "“si” is not a symbol of this question. Known"),
    ],
)
def test_a_message_names_the_real_fault(exercise, question, text, said):
    verdict = check(exercise, question, text, language="en")
    assert (verdict.score, said in verdict.message) == (0, True), verdict


@pytest.mark.parametrize("text", ["x≠2", "x!=2", "x<=2", "x>=2", "x ≠ 2 = 2", "y=3 ; x=2", "x=3\nx=2"])
def test_a_comparison_is_no_equation(text):
    assert compare("x=2", text, prove=True).score == 0


@pytest.mark.parametrize("text", ["3<5", "3<=5", "3 ≠ 4"])
def test_a_comparison_is_no_value(text):
    assert compare("3", text).status == "invalid"


def test_a_relative_speed_is_no_quotient():
    names = Vocabulary(("omega20", "omega24"), aliases={"omega2": "omega20"})
    assert read("ω2/4", names) == read("omega24", names)
    with pytest.raises(Unreadable):
        read("ω2/3", names)


def test_a_hyphen_joins_units():
    assert read_unit("newtons-mètres") == read_unit("N.m")


def test_a_bare_number_copied_out_is_not_carried(judge, variant):
    assert judge.judge("value", "5 m/s", variant, {"speed": "5"}).score == 0
    assert judge.judge("value", "6,28 m/s", variant, {"speed": "R θ'"}).diagnosis == "carried"


@pytest.mark.parametrize("inside", ["x+20000", "x^2-0.000001", "3e9-x*y"])
def test_values_reach_the_numbers_of_the_formula(inside):
    assert compare(f"abs({inside})", inside).status == "incorrect"
    assert compare(f"abs({inside})", f"sqrt(({inside})^2)").status == "correct"
