"""Torsors, matrices, inequalities, strategies and listed mistakes."""

import pytest

from grader.judging import Judge
from grader.judging.model_answers import model_answer
from manivelle_base.typesetting.parser import read_maths
from manivelle_base.units import read_unit
from tests.judging import crate
from tests.judging.crate import MATRIX, SLIDING, TIPPING, VARIANT

R, M = "F*x1-m*g*y0", "-m*g*b*cos(theta)*z0"
X, Y, N = "F*cos(theta)", "F*sin(theta)-m*g", "-m*g*b*cos(theta)"
ROWS = ["m*h^2/3, 0, -m*b*h/2", "0, m*(h^2/3+b^2), 0", "-m*b*h/2, 0, m*b^2"]
LATEX = r" \\ ".join(row.replace(",", " &") for row in ROWS)
CASES = {
    ("action", "correct"): [
        f"{{{R} ; 0}}_B",
        f"{{T(1→2)}} = {{{R} ; {M}}}_O",
        f"{{T(1->2)}}_B = {{{R} ; 0}}",
        rf"\{{\mathcal{{T}}_{{1\to 2}}\}} = \begin{{Bmatrix}} {R} \\ \vec{{0}} \end{{Bmatrix}}_B",
        f"R(1→2) = {R} ; M(B,1→2) = 0",
        f"résultante : {R} ; moment en B : 0",
        f"M_O(1→2) = {M}\nR12 = {R}",
        f"{{R(1→2) = {R} ; M(1→2, B) = 0}}",
        f"{{{X}, {Y}, 0 ; 0, 0, {N}}}_(O, 0)",
        f"{{{X}, {Y}, - ; -, -, {N}}}_(O, 0)",
        f"{{X12 = {X} ; Y12 = {Y} ; N12 = {N}}}_(O, 0)",
        f"{{X12, Y12, 0 ; 0, 0, 0}}_(B, 0) avec X12 = {X} et Y12 = {Y}",
    ],
    ("action", "action-reaction"): ["{m*g*y0-F*x1 ; 0}_B", f"{{-({R}) ; -({M})}}_O"],
    ("action", "wrong-point"): [f"{{{R} ; 0}}_O", f"R = {R} ; M(O) = 0"],
    ("action", "sign"): [f"{{{R} ; -({M})}}_O"],
    ("action", "shape"): [R],
    ("action", "invalid"): [f"{{{R} ; 0}}", f"{{R = {R} ; M(B) = 0}}_O", "F > 0"],
    ("at-o", "correct"): [f"X12 = {X} ; Y12 = {Y} ; N12 = {N}", f"{{{R} ; {M}}}"],
    ("at-o", "partial"): [f"{{{R} ; 0}}_B", f"{{T}}_B = {{{R} ; 0}}"],
    ("joint", "correct"): [
        "{X01, Y01, Z01 ; L01, M01, 0}_(O, 0)",
        "{T(0→1)} = {X, Y, Z ; L, M, 0}_(A, 1)",
        r"{X_{01} x0 + Y_{01} y0 + Z_{01} z0 ; L_{01} x0 + M_{01} y0}_O",
        "{X(0→1), Y(0→1), Z(0→1) ; L(0→1), M(0→1), 0}_(O, 0)",
        "{XO, YO, ZO ; LO, MO, -}_(O, 0)",
    ],
    ("joint", "partial"): ["{X, Y, Z ; L, M, -b*Y}_(B, 1)"],
    ("joint", "incorrect"): [
        "{X, Y, Z ; L, M, N}_(O, 0)",
        "{X, Y, 0 ; L, M, 0}_(O, 0)",
        "{X, Y, Z ; L, M, 0}_(B, 0)",
        "{X, X, Z ; L, M, 0}_(O, 0)",
        "{0 ; 0}_O",
    ],
    ("joint", "invalid"): ["{X, Y, Z ; L, m, 0}_(O, 0)", "{X^2, Y, Z ; L, M, 0}_(O, 0)", "pivot", "X*x0"],
    ("screw", "correct"): ["{X, Y, -N/b ; L, M, N}_(O, 0)", "{X, Y, Z ; L, M, N}_(O, 0) avec N = -b*Z"],
    ("screw", "incorrect"): ["{X, Y, Z ; L, M, b*Z}_(O, 0)"],
    ("kinetic", "correct"): [
        "{C(1/0)} = {m b θ' y1 ; 0}_B",
        "Rc = m*b*theta'*y1 ; σ(O,1/0) = m*b^2*theta'*z0",
        "{m V(G,1/0) = m*b*theta'*y1 ; sigma_B = 0}",
        "Rd(1/0) = m*b*theta'*y1\nδ(B,1/0) = 0",
    ],
    ("matrix", "correct"): [
        f"I(O,1) = {MATRIX}_(O, 1)",
        f"I_O(1) = {MATRIX}_B1",
        f"[I(O,S)]_b1 = {MATRIX}",
        f"{MATRIX} en O dans la base (x1, y1, z1)",
        "\n".join(ROWS),
        "I = " + "\n".join(row.replace(",", "") for row in ROWS),
        "\n".join(f"[{row}]" for row in ROWS),
        f"[{' ; '.join(ROWS)}]",
        rf"\begin{{pmatrix}} {LATEX} \end{{pmatrix}}_{{O,\mathcal{{B}}_1}}",
        rf"I_O = \begin{{bmatrix}} {LATEX} \end{{bmatrix}}",
        rf"\left[\begin{{array}}{{ccc}} {LATEX} \end{{array}}\right]",
        "[[A, 0, -E], [0, A+C, 0], [-E, 0, C]] avec A = m*h^2/3, C = m*b^2 et E = m*b*h/2",
        "m*[[h^2/3, 0, -b*h/2], [0, h^2/3+b^2, 0], [-b*h/2, 0, b^2]]",
    ],
    ("matrix", "sign"): [MATRIX.replace("-m", "m")],
    ("matrix", "missing-term"): [MATRIX.replace("+b^2", "")],
    ("matrix", "huygens"): [MATRIX.replace("+b^2", "-b^2").replace("0, m*b^2", "0, -m*b^2")],
    ("matrix", "wrong-point"): [
        f"{MATRIX}_G",
        f"I(G,1) = {MATRIX}",
        f"Au point G : {MATRIX}",
        f"I_G = {MATRIX}",
    ],
    ("matrix", "wrong-base"): [f"{MATRIX}_(O, 0)", f"I(O,1)_B0 = {MATRIX}"],
    ("matrix", "incorrect"): [MATRIX.replace("[-m*b*h/2", "[0"), "diag(m*h^2/3, m*(h^2/3+b^2), m*b^2)"],
    ("matrix", "shape"): ["m*b^2", "diag(x0, 0, 0)"],
    ("matrix", "invalid"): [
        "[[1, 2], [3, 4]]",
        f"diag(m, m, m) ou {MATRIX}",
        f"I(G) = {MATRIX}_O",
        f"{MATRIX}_(O, 7)",
    ],
    ("round", "correct"): [
        "diag(m*h^2, m*h^2, m*b^2)",
        "diag(m h², m h², m b²)_(O, 0)",
        "m diag(h², h², b²)",
    ],
    ("form", "correct"): [
        "[[A1, 0, E1], [0, B1, 0], [E1, 0, C1]]",
        "I(O,1) = [[Ixx,0,-Ixz],[0,Iyy,0],[-Ixz,0,Izz]]_B1",
    ],
    ("form", "incorrect"): ["diag(A, B, C)", "[[A,-F,-E],[-F,B,-D],[-E,-D,C]]", "[[A,0,-E],[0,B,0],[E,0,C]]"],
    ("form", "wrong-base"): ["[[A,0,-E],[0,B,0],[-E,0,C]]_(O,0)"],
    ("revolution", "correct"): [
        "diag(B, B, C)",
        "A 0 0\n0 A 0\n0 0 B",
        "diag(A, A, C)_(O, 0)",
    ],
    ("revolution", "incorrect"): ["diag(A, B, C)", "diag(A, A, A)", "diag(A, B, B)", "diag(1, 1, 2)"],
    ("sliding", "friction"): ["m*g*f/cos(alpha)"],
    ("sliding", "invalid"): [f"F <= {SLIDING}", f"F > {SLIDING}"],
    ("value", "friction"): ["123 N"],
    ("sticks", "correct"): [
        f"F < {SLIDING}",
        f"{SLIDING} ≥ F",
        "F*cos(alpha) <= f*(m*g - F*sin(alpha))",
        "F cos α/(m g − F sin α) ≤ tan φ",
        r"F \leq \frac{m g \sin\varphi}{\cos(\alpha-\varphi)}",
        "f >= F*cos(alpha)/(m*g-F*sin(alpha))",
        f"Il faut que 0 < F < {SLIDING}",
        f"|T| ≤ f N donc F ≤ {SLIDING}",
        f"F*cos(alpha) <= f*(m*g - F*sin(alpha)) ⇔ F ≤ {SLIDING} = 113 N",
        f"F < k avec k = {SLIDING}",
        f"F^2 < ({SLIDING})^2",
    ],
    ("sticks", "direction"): [f"F > {SLIDING}", f"-F < -{SLIDING}"],
    ("sticks", "boundary"): [
        "F < f*m*g/cos(alpha)",
        f"F < 1.0001*{SLIDING}",
        "F > 0",
        "F < F",
        f"{SLIDING}/5 < F < {SLIDING}",
        f"(F - {SLIDING})^2 > 0",
    ],
    ("sticks", "dimension"): ["F < f*m"],
    ("sticks", "shape"): [SLIDING, "F*x0 < m*g*y0"],
    ("sticks", "invalid"): [
        f"F = {SLIDING}",
        f"F < {SLIDING} ou F > m*g",
        f"F > m*g donc F < {SLIDING}",
        "F <",
        f"pas F < {SLIDING}",
    ],
    ("tips", "correct"): [
        "2*f*h > b*(1+f*tan(alpha))",
        "f*(2*h - b*tan(alpha)) > b",
        "h/b >= (1/f+tan(alpha))/2",
    ],
    ("tips", "boundary"): ["h > b/(2*f)"],
    ("tips", "forbidden-symbol"): [f"m*h > m*{TIPPING}"],
    ("between", "correct"): ["f*m*g/2 <= F <= m*g", "F < m*g et 2*F > f*m*g"],
    ("between", "boundary"): ["F < m*g", "F > f*m*g/2", "f*m*g/2 < F < 2*m*g"],
    ("rod", "correct"): [
        "R*cos(theta) + sqrt(l^2-R^2*sin(theta)^2) > 2*R",
        "l*cos(alpha) > R*(2-cos(theta))",
    ],
    ("rod", "boundary"): ["l > R*(2-cos(theta))"],
    ("pivot", "correct"): [
        "on isole {1+2}, TMD en O selon z0",
        "Isoler 2+1, théorème du moment dynamique en A en projection sur z1",
        "J'isole l'ensemble {1, 2} et j'applique le PFD : moment autour de l'axe (O, z0)",
        "isolate 1 and 2, moment theorem at A about z0",
        "On isole le bras et la caisse. TMD autour de (OA)",
        r"\{S_1 \cup S_2\}, TMD en O / \vec{z}_0",
    ],
    ("pivot", "strategy"): [
        "on isole 1, TMD en O selon z0",
        "1+2, TRD selon z0",
        "1+2, TMS en O selon z0",
        "1+2, TMD en B selon z0",
        "1+2, TMD en O selon x1",
        "1+2, TMD en O",
        "1+2+3, TEC",
    ],
    ("pivot", "invalid"): [
        "TMD en O selon z0",
        "1+2, TMD en O ou en B selon z0",
        "1+2, TMD et TRD en O selon z0",
        "on isole 1 puis on isole 2, TMD en O selon z0",
        "tout sauf 3, TMD en O selon z0",
        "1 à 2, TMD en O selon z0",
    ],
    ("slider", "correct"): ["isoler 2, TRS sur x1", "2, TRD selon -x1", "2 : résultante selon (OB)"],
    ("slider", "strategy"): ["2, TRS sur x0", "2, TRS"],
}


@pytest.fixture(scope="module")
def marker():
    return Judge(crate.problem(), language="en")


@pytest.mark.parametrize(
    ("question", "expected", "text"), [(*key, text) for key, texts in CASES.items() for text in texts]
)
def test_verdicts(marker, question, expected, text):
    verdict = marker.judge(question, text, VARIANT)
    if expected in ("correct", "partial", "incorrect", "invalid"):
        assert verdict.status == expected, verdict
    else:
        assert (verdict.status, verdict.diagnosis) == ("incorrect", expected), verdict
    assert expected == "invalid" or read_maths(verdict.read_as)


@pytest.mark.parametrize("language", ["fr", "en"])
def test_model_answers_are_right(language):
    judge = Judge(crate.problem(), language=language)
    for question in judge.problem.questions:
        assert judge.judge(question.id, model_answer(question, VARIANT), VARIANT).status == "correct"


def test_messages_speak_of_the_kind(marker):
    assert marker.judge("action", "{F*x1 ; 0}_B", VARIANT).message.startswith("The resultant is wrong")
    assert "(2, 2)" in marker.judge("matrix", MATRIX.replace("+b^2", ""), VARIANT).message
    assert marker.judge("value", "123 N", VARIANT).message == "The rope lifts."


@pytest.mark.parametrize(
    ("question", "text", "earlier"),
    [
        ("moment", "2*m*b^2", {"matrix": MATRIX.replace("0, m*b^2", "0, 2*m*b^2")}),
        ("sticks", "F*cos(alpha) < f*m*g", {"sliding": "f*m*g/cos(alpha)"}),
    ],
)
def test_errors_are_carried(marker, question, text, earlier):
    assert marker.judge(question, text, VARIANT, earlier).diagnosis == "carried"


@pytest.mark.parametrize(
    ("question", "text"), [("matrix", MATRIX), ("action", f"{{{R} ; 0}}_B"), ("tips", f"{TIPPING} < h")]
)
def test_proofs(marker, question, text):
    assert marker.judge(question, text, VARIANT, prove=True).method == "proved"


@pytest.mark.parametrize(
    ("unit", "factor", "dimension"),
    [
        ("bar", 1e5, (-1, 1, -2)),
        ("MPa", 1e6, (-1, 1, -2)),
        ("N/mm²", 1e6, (-1, 1, -2)),
        ("daN/cm2", 1e5, (-1, 1, -2)),
        ("daN.m", 10, (2, 1, -2)),
        ("kg/m³", 1, (-3, 1, 0)),
        ("kg/dm3", 1e3, (-3, 1, 0)),
        ("N.m/rad", 1, (2, 1, -2)),
        ("N.m.s/rad", 1, (2, 1, -1)),
        ("kN/m", 1e3, (0, 1, -2)),
        ("g.mm²", 1e-9, (2, 1, 0)),
    ],
)
def test_units_of_statics(unit, factor, dimension):
    assert (read_unit(unit).factor, read_unit(unit).dimension) == (pytest.approx(factor), dimension)


@pytest.mark.parametrize("name", ["Q*", "Q^*", "Q^{*}", "Q"])
def test_a_starred_result_is_a_name(problem, variant, name):
    effort = problem.questions[-2].model_copy(
        update={"id": "effort", "latex": "Q^*", "reference": "Cm-Cr*Z1/Z2", "dimension": (2, 1, -2)}
    )
    judge = Judge(problem.model_copy(update={"questions": (effort, problem.questions[-1])}))
    for text in (f"(J1+J2*(Z1/Z2)^2)*theta1'' = {name}", f"{name} - (J1+J2*(Z1/Z2)^2)*theta1'' = 0"):
        assert judge.judge("motion", text, variant).status == "correct"
    assert judge.judge("effort", f"{name} = Cm-Cr*Z1/Z2", variant).status == "correct"
    assert judge.judge("effort", name, variant).diagnosis == "forbidden-symbol"


def test_an_answer_is_read_again_as_it_is_shown(marker):
    for (question, expected), texts in CASES.items():
        if expected == "correct":
            shown = marker.judge(question, texts[0], VARIANT).read_as
            assert marker.judge(question, shown, VARIANT).status == "correct", shown


def test_a_stray_bracket_is_unreadable(marker):
    assert marker.judge("matrix", "[1, 0|, m], [0, m<b, 0], [m, 0, m]]", VARIANT).status == "invalid"
