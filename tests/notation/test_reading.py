"""Each group of spellings must read as its first line, which is the plain one."""

import pytest

from manivelle_base.notation import Unreadable, Vocabulary, read, to_plain
from manivelle_base.notation.unreadable import MAX_DEPTH, MAX_LENGTH

SPELLINGS = {
    "theta": ["θ", r"\theta", "teta", "théta", "thêta", "ϑ", "𝜃", "theta(t)", "θ (t)", "$θ$", "theta."],
    "mu*phi": ["µϕ", "μφ", r"\mu\varphi", "mu phi"],
    "theta'": [
        *("theta’", "theta′", "theta´", "thetap", "theta_point", "theta point", "thetadot", "θ̇", "θ'(t)"),
        *(r"\dot\theta", r"\dot{\theta}", r"\dot{\theta}(t)", r"\theta^\prime", "dot(theta)", "theta(t)'"),
        *("dtheta/dt", "dθ(t)/dt", "d(theta)/dt", "d/dt(theta)", r"\frac{\mathrm{d}\theta}{\mathrm{d}t}"),
    ],
    "theta''": ["thetapp", 'theta"', "θ̈", "θ″", r"\ddot\theta", "theta_ddot", "d²θ/dt²", "d^2theta/dt^2"],
    "theta21'": ["theta'21", "theta'_21", "thetap21", "theta21p", "θ̇₂₁", r"\dot{\theta_{21}}", "θ'(2/1)"],
    "lambda*theta'": ["lambda dtheta/dt", "lambdadtheta/dt", r"\lambda\dot\theta", "λθ̇"],
    "lambda'": ["dlambda/dt", "lambdap", "lamda'"],
    "Z2a": ["Z_2a", "Z_{2a}", "Z₂ₐ", "Z_(2a)", r"Z_{2\mathrm{a}}"],
    "Jeq": ["J_eq", r"J_{\text{eq}}", r"J_\mathrm{eq}", "Jéq"],
    "omega20": ["omega_{2/0}", "ω(2/0)", "w20", "w2/0", "omega_2/0", "ω₂₀", "ω₂/₀", "omega_2_0", "ω_(2/0)"],
    "omega_21_0": ["omega_{21/0}", "w(21/0)", "omega210"],
    "omega20'": [r"\dot\omega_{2/0}", "w'20", "dω20/dt"],
    "2*R": ["2R", "2 R", "2.R", "2·R", "2×R", r"2\cdot R", r"2\times R", "2⋅R", "2 ∗ R"],
    "Z1*Z2b": ["Z1Z2b", "Z_1Z_2b", "Z1.Z2b", "Z₁Z_2b"],
    "a*(b + c)": ["a(b+c)", "a[b+c]", r"a\left(b+c\right)", r"a\big(b+c\big)", "a（b＋c）"],
    "E*I*N*S*e*gamma*beta": ["EINSe gamma beta"],
    "c*h": ["ch"],
    "R*cos(theta)": ["Rcos(theta)", "Rcostheta", "R COS θ", "RCos(θ)", r"R\cos{\theta}", "Rcosθ(t)"],
    "a*cos(beta)^2": ["acos(beta)^2", "acos²β", "a cos beta^2"],
    "arccos(r/l)": ["acos(r/l)", "Arccos(r/l)", "cos^-1(r/l)", "cos⁻¹(r/l)"],
    "arccos(beta)": [r"\arccos\beta"],
    "sin(theta)^2": ["sin^2(theta)", "sin²θ", "sin(θ)**2", r"\sin^{2}\theta", "(sin θ)²"],
    "sin(2*theta)*cos(phi)*R": ["sin 2θ cos φ R", "sin2θcosφR"],
    "cos(omega*t)": ["cos ωt", r"\cos\omega t"],
    "cos(t)": ["cos(t)"],
    "-R^2": ["−R²", "–R^2", "-(R^2)"],
    "R^(-1)": ["R⁻¹", "R^-1", "R^{-1}"],
    "R^(2^3)": ["R^2^3"],
    "1/2*R": ["1/2R", "½R", r"\frac12 R", r"\dfrac{1}{2}R"],
    "sqrt(R)": ["racine(R)", "√R", "√(R)", r"\sqrt{R}", "SQRT(R)"],
    "p/(2*pi)": ["p/2π", "p/2pi", "p / 2 π", "p/(2*PI())"],
    "p^2/(4*pi^2)*R": ["p²/4π² R"],
    "p/2*pi": ["(p/2)π"],
    "theta' + theta21'": ["(θ + θ21)'", "d(θ+θ21)/dt", "(θ + θ21) point", "(θ+θ21) ̇"],
    "theta''^2": ["θ »²", "theta seconde au carré", r"\theta^{\doubleprime2}", "theta point point²"],
    "R^(1/3)": [r"\sqrt[3]{R}"],
    "abs(R - l)*abs(a)": ["|R-l||a|", r"\left|R-l\right| \lvert a\rvert"],
    "atan2(R^2, 3*l)": ["atan2(R^2,3*l)", "arctan2(R²;3l)"],
    "atan2(1.5*R, l)": ["atan2(1,5R, l)", "atan2(1,5R;l)", "atan2(1,5*R,l)"],
    "sin(30*pi/180)": ["sin(30°)", "sin 30°", r"\sin(30^\circ)", "sin(30 deg)"],
    "1.5": ["1,5", "1{,}5", "0,15e1"],
    "0.5": [".5", ",5"],
    "1500": ["1 500", "1\u202f500", "1\u00a0500", r"1\,500", "1,5e3", "1,5.10^3", "1.5E+3", "1,5.10³"],
    "0.0012": ["1,2.10-3", "1,2×10-3", "1,2.10^(-3)", "0,001 2"],
    "0.002": ["2.10-3", "2.10^-3"],
    "2000": ["2.10^3", "2e3"],
    "2*e - 3*R": ["2e-3R", "2e-3*R"],
    "12/100": ["12 %", r"12\%"],
    "x1": ["x_1", "x₁", r"\vec{x}_1", r"\vec x_1", r"\overrightarrow{x_1}", "vec(x1)", "x⃗₁", r"\mathbf{x}_1"],
    "y1": ["y12", r"\vec{y}_{12}"],
    "0": [r"\vec{0}", "vec(0)", r"\vec 0"],
    "(R*y1)^(omega*z0)": ["R y1 ∧ ω z0", r"R\vec y_1\wedge\omega\vec z_0", "R*y1^omega*z0", "R y1 × ω z0"],
    "R*omega*x1": ["R×ω×x1"],
    "x0*(x1^y1)": ["x0·x1∧y1"],
    "(x1^y1)^z0": ["x1∧y1∧z0"],
    "AB*x41": ["AB·x41", "AB.x41", r"\overrightarrow{AB}\cdot\vec{x}_{41}"],
    "norm(OA3)": ["|OA3|", "||OA3||", "‖OA3‖", r"\|\overrightarrow{OA_3}\|"],
    "{omega*z0 ; R*omega*x0}_A3": [
        "{ω z0 ; R ω x0}A3",
        "{ω z0, R ω x0}_{A_3}",
        "{ω z0 | R ω x0} au point A3",
        "{ω z0\nR ω x0}_A3",
        "{0,0,ω | Rω,0,0}_(A3,0)",
        "(0;0;ω | Rω;0;0)_A3,R0",
        "{(0,0,ω) ; (Rω,0,0)}_A3 dans la base 0",
        r"\left\{\begin{array}{cc} 0 & R\omega \\ 0 & 0 \\ \omega & 0 \end{array}\right\}_{A_3,B_0}",
        r"\begin{Bmatrix}\omega\vec z_0\\R\omega\vec x_0\end{Bmatrix}_{A_3}",
    ],
    "a = R*sqrt(2)": ["a = R sqrt (2)", "a = R √ (2)", "(1) a = R√2", "a = R√2 (1)"],
    "R = l + a ; b = c": [
        "R=l+a\nb=c",
        "R=l+a;b=c;",
        "R = l +\na\r\n\r\nb = c",
        "R = l\n+ a\nb = c",
        r"\left\{\begin{aligned} R &= l+a \\ b &= c \end{aligned}\right.",
    ],
}

UNREADABLE = [
    ("R*cos(theta", "unclosed", 5),
    ("R*(l]", "unclosed", 2),
    ("R*l)", "unopened", 3),
    ("R+", "unfinished", 2),
    ("R*/l", "missing-operand", 2),
    ("R²·cos(ψ)", "unknown-word", 7),
    (r"\frac{R}{\psi}", "unknown-word", 9),
    ("L", "wrong-case", 0),
    ("gammma", "misspelt", 0),
    ("R2", "lost-exponent", 0),
    ("cos2(theta)", "lost-exponent", 0),
    ("cos R^2", "ambiguous-power", 5),
    ("2 3", "two-numbers", 2),
    ("R ± l", "plus-minus", 2),
    ("(R+l)'", "stray-prime", 5),
    ("(R*theta)'", "stray-prime", 9),
    ("R ≠ l", "comparison", 2),
    ("R != l", "comparison", 2),
    ("R <= l", "comparison", 2),
    ("2e+3", "ambiguous-word", 0),
    ("p/2.π", "ambiguous-divisor", 3),
    ("dz1/dt", "vector-derivative", 0),
    ("R'", "no-derivative", 0),
    ("R si", "unknown-word", 2),
    ("R # l", "character", 2),
    ("R ; l", "separator", 2),
    ("R = l ; a", "no-equals", 9),
    ("atan2(R)", "two-arguments", 7),
    ("sin", "no-argument", 3),
    ("{z0 ; 0}_Q", "twist-point", 8),
    ("1e999", "huge-number", 0),
    ("9" * 50, "huge-number", 0),
    ("(" * 100 + "R" + ")" * 100, "too-deep", MAX_DEPTH),
    ("R+" * MAX_LENGTH, "too-long", 0),
]


@pytest.mark.parametrize(("plain", "text"), [(p, t) for p, texts in SPELLINGS.items() for t in (p, *texts)])
def test_spelling(vocabulary, plain, text):
    assert to_plain(read(text, vocabulary)) == plain


@pytest.mark.parametrize(("text", "reason", "position"), UNREADABLE, ids=[row[0][:20] for row in UNREADABLE])
def test_unreadable(vocabulary, text, reason, position):
    with pytest.raises(Unreadable) as caught:
        read(text, vocabulary)
    assert (caught.value.reason, caught.value.position) == (reason, position)
    assert caught.value.explain("fr") != caught.value.explain("en")


def test_a_word_with_two_readings_names_both():
    with pytest.raises(Unreadable, match=r"a\*bc.*ab\*c|ab\*c.*a\*bc"):
        read("abc", Vocabulary(["a", "ab", "bc", "c"]))


def test_a_slip_is_read_only_if_it_has_one_reading():
    names = Vocabulary(["IG", "Ig", "Cm", "a", "b", "l0", "theta'", "theta''"], points=["A", "B"])
    forgiving = names.forgiving({"omega": "theta'"})
    assert to_plain(read("A cm lo dw/dt", forgiving)) == "a*Cm*l0*theta''"
    for text in ("ig", "AB"):
        with pytest.raises(Unreadable):
            read(text, forgiving)


def test_e_is_eulers_number_only_when_undeclared():
    assert to_plain(read("e^-x", Vocabulary(["x"]))) == "exp(-x)"
    assert to_plain(read("e^-x", Vocabulary(["x", "e"]))) == "e^(-x)"
