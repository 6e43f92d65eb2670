"""What an answer may use: named results, space laws, `from`; and what is true by definition."""

import json
from functools import cache
from pathlib import Path

import pytest

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant
from grader.judging import Judge
from grader.key_file import read_key
from manivelle import verify
from manivelle.web.keypad import _buttons
from manivelle_base.errors import InputError
from tests.judging.test_boxed_results import as_printed

DATA = Path(__file__).parents[1] / "data" / "symbols"
NAMED, HEAVY = str(DATA / "rapport-nomme.yaml"), str(DATA / "bielle-pesante.yaml")
COMPRESSOR, REDUCER = "bielle-manivelle-dynamique", "reducteur-dynamique"


class Sheet:
    def __init__(self, source, questions=None):
        self.drawn = draw_variant(read_exercise(find_exercise(source)), 0, "", "fr", questions=questions)
        self.judge = Judge(self.drawn.problem)

    def __call__(self, question, text, **options):
        return self.judge.judge(question, text, self.drawn.variant, **options)

    def printed(self, question):
        return next(shown for shown in self.drawn.questions if shown.id == question)

    def hinted(self, question):
        return {span.text for span in self.printed(question).hint if span.style == "math"}

    def keys(self, question):
        asked = next(other for other in self.drawn.problem.questions if other.id == question)
        return {button.before for button in _buttons(asked, self.judge, self.printed(question).hint)}


sheet = cache(Sheet)

RIGHT = [
    ("treuil", "loi-vitesse", "r*D/2*omega10"),
    ("treuil", "rapport", "Z1*Z2b/(Z2a*Z3) = r"),
    ("train-epicycloidal-1", "rapport", "r = λ/(λ-1)"),
    ("train-epicycloidal-1", "willis", "ω30 - λ ω10 + (λ-1) ω40 = 0"),
    ("train-epicycloidal-4", "deux-entrees", "(λ ω10 - ω30)/(λ-1)"),
    ("coffre-motorise", "rapport-global", "r1²"),
    (REDUCER, "equation-mouvement", "J_eq θ1'' = Cm - Cr Z1/Z2"),
    (REDUCER, "acceleration", "(Cm - Cr Z1/Z2)/Jeq avec J_eq = J1 + J2 (Z1/Z2)²"),
    (REDUCER, "inertie-equivalente", "J1 (cos²θ1 + sin²θ1) + J2 (Z1/Z2)²"),
    (REDUCER, "inertie-equivalente", "Jeq = 2 Ec/θ1'² = J1 + J2 (Z1/Z2)²"),
    ("axe-a-vis", "masse-equivalente", "Jeq (2π/p)²"),
    ("palan", "energie-potentielle", "M g h"),
    ("prothese-cheville", "vitesse-tige", "v = a*b*theta'*cos(theta)/sqrt(a^2 + b^2 + 2*a*b*sin(theta))"),
    (COMPRESSOR, "inertie-reduite", "J1 + m3 (dλ/dθ)²"),
    (COMPRESSOR, "equation-mouvement", "Jeq θ'' + m3 dλ/dθ d²λ/dθ² θ'² = Cm - F dλ/dθ"),
    (COMPRESSOR, "force-inertie", "-m3 θ'² d²λ/dθ² y0"),
    ("pompe-doseuse", "torseur-5-1", "{0 ; λ' x1}_A"),
]
BY_DEFINITION = [
    ("roue-cycloide", "roulement", "λ' = (λ/θ) θ'"),
    ("pendule-sur-roue", "roulement", "λ (ψ'+φ')/(ψ+φ)"),
    ("palan", "vitesse-charge", "h θ'/θ"),
    ("palan", "vitesse-charge", "θ' θ^-1 h"),
    ("palan", "equation-mouvement", "Jeq θ'' + M g h/θ = Cm"),
    ("palan", "equation-mouvement", "Jeq θ θ'' + M g h = Cm θ"),
    ("treuil", "loi-vitesse", "lambda40*omega10/theta10"),
    ("bras-a-vis", "vitesse-ecrou", "lambda*omega21/theta21"),
    (REDUCER, "inertie-equivalente", "J1 + J2 (θ2/θ1)²"),
    (REDUCER, "inertie-equivalente", "2 Ec/θ1'²"),
    (REDUCER, "inertie-equivalente", "Jeq"),
    ("axe-a-vis", "effort-reduit", "Cm - F λ/θ"),
    ("differentiel", "roue-droite", "2*theta40/theta50*omega50 - omega10"),
    ("treuil", "rapport", "r"),
    (COMPRESSOR, "loi-espace", "dλ/dθ"),
    ("came-et-soupape", "acceleration", "dλ/dθ θ'' + d²λ/dθ² θ'²"),
]
ELSEWHERE = [
    ("bras-rr", "torseur", "{(alpha'+beta')*z0 ; a*alpha'*y1}_A"),
    ("grue-a-tour", "torseur", "{θ' z0 ; λ' y1 - μ' z0}_O"),
]


@pytest.mark.parametrize(("source", "question", "text"), [*RIGHT, (NAMED, "jeq", "J1+J2+(J3+J4)*r^2")])
def test_a_named_result_may_stand_in_a_later_answer(source, question, text):
    verdict = sheet(source)(question, text)
    assert verdict.status == "correct", verdict.message


@pytest.mark.parametrize(("source", "question", "text"), BY_DEFINITION)
def test_an_answer_that_is_true_by_definition_earns_nothing(source, question, text):
    verdict = sheet(source)(question, text)
    assert (verdict.status, verdict.diagnosis) == ("incorrect", "forbidden-symbol"), verdict.message


@pytest.mark.parametrize(("source", "question", "text"), ELSEWHERE)
def test_a_right_twist_at_another_point_earns_half(source, question, text):
    verdict = sheet(source)(question, text)
    assert (verdict.status, verdict.score, verdict.diagnosis) == ("partial", 0.5, "wrong-point")


def test_a_key_of_format_1_is_marked_by_the_same_rules():
    key = read_key(DATA / "format-1.key.json")
    assert json.loads((DATA / "format-1.key.json").read_text(encoding="utf-8"))["format"] == 1
    variants = {key.problems[variant.problem].exercise: variant for variant in key.copies[0].variants}
    tried = set()
    for rows, status in ((RIGHT, "correct"), (BY_DEFINITION, "incorrect"), (ELSEWHERE, "partial")):
        for source, question, text in (row for row in rows if row[0] in variants):
            judge = Judge(key.problems[variants[source].problem])
            assert judge.judge(question, text, variants[source]).status == status, text
            tried.add((source, status))
    assert tried >= {(COMPRESSOR, "correct"), ("treuil", "incorrect"), ("bras-rr", "partial")}


@pytest.mark.parametrize("at", ["", "at: B, text: Donner le torseur au point de votre choix., "])
def test_any_point_will_do_when_none_is_demanded(exercise_file, at):
    path = exercise_file("bras-rr", {"ask: twist, at: B, ": f"ask: twist, {at}"})
    ask = Sheet(path)
    assert ask("torseur", ELSEWHERE[0][2]).status == "correct"
    assert ask("torseur", "{(alpha'+beta')*z0 ; a*alpha'*y1}_B").status == "incorrect"
    assert not verify(path)[0].failures


@pytest.mark.parametrize("name", ["Jeq", "J_eq"])
def test_a_students_own_definition_of_a_name_is_the_one_checked(name):
    text = f"(Cm - Cr Z1/Z2)/Jeq avec {name} = J1 + J2"
    assert sheet(REDUCER)("acceleration", text).status == "incorrect"


def test_a_name_is_proved_like_any_symbol():
    assert sheet("treuil")("loi-vitesse", "r*D/2*omega10", prove=True).method == "proved"


def test_a_mistake_is_carried_through_a_name():
    ask = sheet(REDUCER)
    earlier = {"inertie-equivalente": "J1 + J2", "effort-reduit": "Cm - Cr"}
    assert ask("acceleration", "(Cm - Cr)/Jeq", earlier=earlier).diagnosis == "carried"
    ask = sheet(COMPRESSOR)
    data = ask.drawn.variant.data
    earlier = {"loi-espace": "R", "inertie-reduite": "J1 + m3 (dλ/dθ)²"}
    number = f"{data['J1'] + data['m3'] * data['R'] ** 2:.4g} kg.m^2"
    assert ask("an-inertie", number, earlier=earlier).diagnosis == "carried"


def test_the_hint_and_the_keypad_offer_what_the_grader_takes():
    assert "r" in sheet("treuil").hinted("loi-vitesse") & sheet("treuil").keys("loi-vitesse")
    assert "r" not in sheet("treuil").hinted("rapport") | sheet("treuil").keys("rapport")
    assert "(dlambda/dtheta)" in sheet(COMPRESSOR).keys("equation-mouvement")
    assert not {"lambda", "theta"} & sheet("roue-cycloide").keys("roulement")


def test_a_result_that_the_sheet_leaves_out_has_no_name():
    ask = Sheet("treuil", {"loi-vitesse": None})
    assert "r" not in ask.hinted("loi-vitesse")
    assert ask("loi-vitesse", "r*D/2*omega10").score == 0


def test_a_name_does_not_answer_the_question_that_restates_it(exercise_file):
    more = (
        "  - {id: w, ask: rate, of: omega30, from: omega10}\n"
        "  - {id: inverse, ask: ratio, of: omega10/omega30}\n"
        "  - {id: double, ask: formula, of: 2*r}\n"
        "  - {id: jeq, ask: inertia, held: 5}\n"
        "  - {id: ec, ask: kinetic-energy, held: 5}\n"
    )
    text = Path(NAMED).read_text(encoding="utf-8")
    ask = Sheet(exercise_file(text, {"  - {id: jeq, ask: inertia, held: 5}\n": more}))
    for question, answer in {"w": "r ω10", "inverse": "1/r", "double": "2r", "ec": "Jeq ω10²/2"}.items():
        assert ask(question, answer).diagnosis == "forbidden-symbol", question
    assert ask("ec", "(J1+J2+(J3+J4) r²) ω10²/2").status == "correct"


def test_a_position_under_another_name_is_still_one(exercise_file):
    first = "  - {id: vitesse-table,"
    ask = Sheet(
        exercise_file("axe-a-vis", {first: "  - {id: x, ask: position, of: lambda, symbol: X}\n" + first})
    )
    assert ask("vitesse-table", "X θ'/θ").diagnosis == "forbidden-symbol"


def test_a_named_vector_may_stand_in_a_later_one(exercise_file):
    ask = Sheet(exercise_file("bras-rt", {"id: v-a-2-1,": "id: v-a-2-1, symbol: W,"}))
    assert ask("v-a-2-0", "W + λ θ' y1").status == "correct"
    assert ask("v-a-2-0", "W - λ θ' y1").diagnosis == "sign"


def test_a_defined_datum_may_be_negative(exercise_file):
    changes = {"  k: 6\n": "  k: 6\n  r: {equals: -Z1*Z2p/(Z2*Z3)}\n", ", symbol: r": ""}
    ask = Sheet(exercise_file(Path(NAMED).read_text(encoding="utf-8"), changes))
    assert ask.drawn.variant.data["r"] == pytest.approx(-0.1)
    assert ask("jeq", "J1+J2+(J3+J4)*r^2").status == "correct"


EC = "(C1 θ'² + C2 φ'² + m3 λ'² + m2 (λ'² + L² φ'²/4 + L λ' φ' cos φ))/2"
FROM = [
    (HEAVY, "ec", "[lambda', phi']", EC, None),
    (NAMED, "jeq", "[J1, J2, J3, J4, r]", "J1+J2+(J3+J4) r²", "J1+J2+(J3+J4) (Z1 Z2p/(Z2 Z3))²"),
    (NAMED, "jeq", "r", "J1+J2+(J3+J4) (Z1 Z2p/(Z2 Z3))²", None),
    (NAMED, "jeq", "[]", "J1+J2+(J3+J4) (Z1 Z2p/(Z2 Z3))²", "J1+J2+(J3+J4) r²"),
    ("train-epicycloidal-1", "rapport", "lambda", "λ/(λ-1)", None),
    (REDUCER, "energie", "theta2'", "(J1 (Z2/Z1)² + J2) θ2'²/2", "(J1 + J2 (Z1/Z2)²) θ1'²/2"),
    (REDUCER, "energie", "[theta1', theta2']", "(J1 θ1'² + J2 θ2'²)/2", None),
    ("roue-cycloide", "vitesse", "theta'", "-R θ' x0 + r θ' y1", "λ' x0 + r θ' y1"),
    ("came-et-soupape", "inertie-reduite", "theta", "J1 + m2 e² cos²θ", "J1 + m2 μ²"),
    ("axe-a-vis", "couple", "lambda'", "(J1 2π/p + M p/(2π)) λ'' + F p/(2π)", "Jeq θ'' + F p/(2π)"),
]


@pytest.mark.parametrize(("source", "question", "listed", "right", "refused"), FROM)
def test_from_narrows_or_widens_any_question(exercise_file, source, question, listed, right, refused):
    lines = find_exercise(source).read_text(encoding="utf-8")
    start = f"{{id: {question}," if f"{{id: {question}," in lines else f"- id: {question}\n"
    added = f" from: {listed}," if start[0] == "{" else f"    from: {listed}\n"
    path = exercise_file(lines, {start: start + added})
    ask = Sheet(path)
    for text in (right, as_printed(ask.printed(question).result)):
        assert ask(question, text).status == "correct", text
    assert refused is None or ask(question, refused).diagnosis == "forbidden-symbol"
    assert not verify(path)[0].failures


@pytest.mark.parametrize(
    ("listed", "message"), [("[J1, r]", "also needs J2, J3, J4"), ("[rr]", "unknown symbol `rr`")]
)
def test_a_from_that_cannot_be_met_is_refused(exercise_file, listed, message):
    path = exercise_file(
        Path(NAMED).read_text(encoding="utf-8"), {"{id: jeq,": f"{{id: jeq, from: {listed},"}
    )
    with pytest.raises(InputError, match=message):
        Sheet(path)
