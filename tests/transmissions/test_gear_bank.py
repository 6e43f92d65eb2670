"""The chapter's exercises against textbook results, and their drawn values against the rules of design."""

import json
from math import gcd, pi, sin
from pathlib import Path

import pytest

from generator.exercises.file.catalogue import BANK
from generator.exercises.variants.exercise import read_exercise
from tests.transmissions.reading_variants import drawn, is_formula, judged, number, solution_of, text_of

CHAPTER = sorted(path.stem for path in (BANK / "3-transmissions").glob("*.yaml"))
RPM = pi / 30
ROWS = [
    row
    for row in map(
        json.loads, (Path(__file__).parents[1] / "data/answers.jsonl").read_text("utf-8").splitlines()
    )
    if row["exercise"] in CHAPTER
]

FORMULAS = [
    ("engrenage-exterieur", {}, "rapport", "-Z1/Z2"),
    ("engrenage-interieur", {}, "rapport", "Z1/Z2"),
    ("engrenage-interieur", {}, "entraxe", "m*(Z2 - Z1)/2"),
    ("pignon-intermediaire", {}, "rapport", "Z1/Z3"),
    ("renvoi-conique", {}, "rapport", "Z1/Z2"),
    ("roue-et-vis", {}, "rapport-global", "R*Z1/Z2"),
    ("poulies-courroie", {}, "rapport", "D1*D2b/(D2a*D3)"),
    ("velo", {}, "loi-vitesse", "D/2*Z2/Z3*omega21"),
    ("pignon-cremaillere", {}, "rapport", "m*Z1/2"),
    ("chariot-courroie", {}, "loi-vitesse", "D/2*Z1/Z2*omega10"),
    ("vis-ecrou", {"filet": "droite"}, "loi-vitesse", "-p*omega10/(2*pi)"),
    ("vis-ecrou", {"filet": "gauche"}, "loi-vitesse", "p*omega10/(2*pi)"),
    ("treuil", {}, "loi-vitesse", "D/2*Z1*Z2b/(Z2a*Z3)*omega10"),
    ("train-simple", {}, "rapport", "Z1*Z2b*Z3b/(Z2a*Z3a*Z4)"),
    (
        "train-compose",
        {"etage_1": "courroie", "etage_2": "exterieur", "etage_3": "chaine"},
        "rapport",
        "-D1*Z2b*Z3b/(D2*Z3a*Z4)",
    ),
    ("train-epicycloidal-1", {}, "raison", "-Z1/Z3"),
    ("train-epicycloidal-1", {}, "rapport", "Z1/(Z1 + Z3)"),
    ("train-epicycloidal-2", {}, "rapport", "Z1*Z2b/(Z1*Z2b + Z3*Z2a)"),
    ("train-epicycloidal-2", {}, "rapport-couronne", "-Z1*Z2b/(Z3*Z2a)"),
    ("train-epicycloidal-3", {}, "rapport", "Z1*Z2b/(Z1*Z2b - Z3*Z2a)"),
    ("train-epicycloidal-4", {}, "rapport", "Z1*Z2b/(Z1*Z2b - Z3*Z2a)"),
    ("boite-automatique", {"combinaison": "seconde"}, "rapport", "Z3/(Z1 + Z3)"),
    ("boite-automatique", {"combinaison": "surmultipliee"}, "rapport", "1 + Z1/Z3"),
    ("boite-automatique", {"combinaison": "marche-arriere"}, "rapport", "-Z1/Z3"),
    ("repartiteur-hybride", {}, "deux-entrees", "(1 + Z3/Z1)*omega40 - Z3/Z1*omega30"),
    ("differentiel", {}, "raison", "-1"),
    ("differentiel", {}, "patinage", "2"),
    ("coffre-motorise", {}, "rapport-global", "(Z21/(Z0 + Z21))**2"),
    ("chariot-autonome", {}, "rapport-global", "D/2*Z4/Z5*Z2/(Z1 + Z2)"),
    ("verin-electrique", {}, "rapport-global", "p*Z1/(2*pi*Z2)"),
    ("eolienne", {}, "rapport", "(1 + Z0/Z3a)*Z3b*Z4b/(Z4a*Z5)"),
]

NUMBERS = [
    ("train-simple", {"Z1": 30, "Z2a": 60, "Z2b": 17, "Z3a": 50, "Z3b": 80, "Z4": 60}, "an-rapport", 0.2267),
    ("coffre-motorise", {"Z21": 13, "Z22": 81}, "an-rapport", 0.004782),
    ("coffre-motorise", {"Z21": 13, "Z22": 81}, "dents", 175),
    ("engrenage-exterieur", {"Z1": 20, "Z2": 80, "m": 2}, "diametre-2", 0.160),
    ("engrenage-exterieur", {"Z1": 20, "Z2": 80, "m": 2}, "entraxe", 0.100),
    ("engrenage-exterieur", {"m": 2}, "pas", 0.006283),
    ("engrenage-exterieur", {"N1": 1500}, "conversion", 157.08),
    ("engrenage-exterieur", {"Z1": 20, "Z2": 80, "N1": 1000}, "an-vitesse", -250 * RPM),
    ("vis-ecrou", {"filet": "gauche", "p": 5, "N1": 1200}, "an-vitesse", 0.1),
    ("differentiel", {"Z4": 64, "Z5": 16, "N5": 1000, "N1": 230}, "an-roue-droite", 270 * RPM),
]

CHOICES = [
    ("engrenage-interieur", {}, "sens", "même sens"),
    ("train-epicycloidal-2", {}, "sens-couronne", "sens contraires"),
    ("vis-ecrou", {"filet": "droite"}, "sens", "sens négatif"),
    ("velo", {}, "nature", "multiplicateur"),
    ("boite-automatique", {"combinaison": "marche-arriere"}, "nature", "réducteur"),
    ("engrenage-interieur", {"Z1": 15, "Z2": 90, "N1": 90, "N_max": 10}, "exigence", "non"),
]


@pytest.mark.parametrize(("name", "pins", "question", "textbook"), FORMULAS)
def test_formulas(name, pins, question, textbook):
    assert is_formula(drawn(name, **pins), question, textbook)


@pytest.mark.parametrize(("name", "pins", "question", "value"), NUMBERS)
def test_numbers(name, pins, question, value):
    assert number(drawn(name, **pins), question) == pytest.approx(value, rel=2e-4)


@pytest.mark.parametrize(("name", "pins", "question", "option"), CHOICES)
def test_choices(name, pins, question, option):
    variant = drawn(name, **pins)
    assert variant.derivation.questions[question].answer.options[int(number(variant, question))] == option


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["answer"][:40])
def test_students_answers(row):
    verdict = judged(drawn(row["exercise"], **row.get("set", {})), row["question"], row["answer"])
    assert (verdict.status == "correct") == row["accept"]
    assert verdict.diagnosis == row.get("diagnosis", verdict.diagnosis)


@pytest.mark.parametrize(
    "answer",
    [
        "(omega30 - omega40)/(omega10 - omega40) = -Z1/Z3",
        "(omega10 - omega40)/(omega30 - omega40) = -Z3/Z1",
        "Z1*omega10 + Z3*omega30 - (Z1 + Z3)*omega40 = 0",
    ],
)
def test_willis_is_accepted_in_any_form(answer):
    assert judged(drawn("train-epicycloidal-1"), "willis", answer).status == "correct"


@pytest.mark.parametrize(
    "answer", ["omega40/omega10 = Z1/(Z1 + Z3)", "(omega30 - omega40)/(omega10 - omega40) = Z1/Z3"]
)
def test_willis_holds_with_no_member_held(answer):
    assert judged(drawn("train-epicycloidal-1"), "willis", answer).score == 0


CARRIED = [
    ("coffre-motorise", {"rapport-etage-1": "Z21/Z0"}, "rapport-global", "(Z21/Z0)^2"),
    ("train-epicycloidal-1", {"raison": "Z1/Z3"}, "rapport", "Z1/(Z1 - Z3)"),
    (
        "train-epicycloidal-1",
        {"raison": "Z1/Z3"},
        "willis",
        "(omega30 - omega40)/(omega10 - omega40) = Z1/Z3",
    ),
    ("treuil", {"rapport": "Z1/Z3"}, "loi-vitesse", "Z1/Z3*D/2*omega10"),
    ("pignon-intermediaire", {"rapport-1": "-Z2/Z1"}, "rapport", "Z2^2/(Z1*Z3)"),
]


@pytest.mark.parametrize(("name", "earlier", "question", "answer"), CARRIED)
def test_an_earlier_mistake_is_not_counted_twice(name, earlier, question, answer):
    variant = drawn(name)
    assert judged(variant, question, answer).score == 0
    assert judged(variant, question, answer, earlier).score > 0


def test_a_mistake_is_carried_into_numbers():
    gears = drawn("engrenage-exterieur", Z1=20, Z2=80, N1=1000, m=2)
    assert judged(gears, "an-vitesse", "-4000 tr/min", {"rapport": "-Z2/Z1"}).diagnosis == "carried"
    radii = {"diametre-1": "20 mm", "diametre-2": "80 mm"}
    assert judged(gears, "entraxe", "50 mm", radii).diagnosis == "carried"
    screw = drawn("vis-ecrou", filet="gauche", p=5, V_f=600)
    assert judged(screw, "consigne", "19,1 tr/min", {"loi-vitesse": "p*omega10"}).diagnosis == "carried"


def test_a_count_that_is_asked_for_is_not_given():
    statement = text_of(drawn("train-epicycloidal-1", Z1=12, Z2=21).document.setting)
    assert "Z_2 = 21" in statement
    assert "Z_3 =" not in statement
    assert [q.unknown for q in drawn("train-epicycloidal-1").problem.questions if q.id == "dents"] == ["Z3"]


def test_turns_per_minute_are_not_converted_for_nothing():
    assert "rad" not in solution_of(drawn("train-simple"), "an-vitesse")
    assert "rad" in solution_of(drawn("treuil"), "an-vitesse")


def test_the_statement_gives_what_fixes_a_sign():
    assert "à gauche" in text_of(drawn("vis-ecrou", filet="gauche").document.setting)
    assert "signes contraires" in text_of(drawn("chariot-courroie").document.setting)
    assert "signe" not in text_of(drawn("renvoi-conique").document.setting)


@pytest.mark.parametrize("name", CHAPTER)
def test_no_answer_is_typed(name):
    assert all(
        question.expect is None for question in read_exercise(BANK / f"3-transmissions/{name}.yaml").questions
    )


PLANETARY = {
    "train-epicycloidal-1": (3, lambda z: (z["Z1"], z["Z2"], z["Z2"], -z["Z3"])),
    "train-epicycloidal-2": (3, lambda z: (z["Z1"], z["Z2a"], z["Z2b"], -z["Z3"])),
    "train-epicycloidal-3": (2, lambda z: (-z["Z1"], z["Z2a"], z["Z2b"], -z["Z3"])),
    "train-epicycloidal-4": (3, lambda z: (z["Z1"], z["Z2a"], z["Z2b"], z["Z3"])),
    "repartiteur-hybride": (4, lambda z: (z["Z1"], z["Z2"], z["Z2"], -z["Z3"])),
}
"""The number of planets, and the tooth counts from sun to sun, a ring's being negative."""


@pytest.mark.parametrize("name", PLANETARY)
def test_planetary_trains_can_be_built(name):
    planets, counts = PLANETARY[name]
    for seed in range(25):
        first, near, far, second = map(round, counts(drawn(name, seed).variant.data))
        assert abs(first + near) == abs(second + far)
        assert abs(first + near) * sin(pi / planets) > max(near, far) + 2
        assert (first * far - second * near) % (planets * gcd(near, far)) == 0
        assert min(map(abs, (first, near, far, second))) >= 9


WITH_REQUIREMENT = [
    name
    for name in CHAPTER
    if any(q.id == "exigence" for q in read_exercise(BANK / f"3-transmissions/{name}.yaml").questions)
]


@pytest.mark.parametrize("name", WITH_REQUIREMENT)
def test_a_requirement_is_met_for_some_students_only(name):
    failures = sum(number(drawn(name, seed), "exigence") for seed in range(30))
    assert 5 <= failures <= 25
