"""Transmissions that are not in the bank, and mistakes in describing one."""

from pathlib import Path

import pytest

from manivelle_base.errors import InputError
from tests.transmissions.reading_variants import drawn, is_formula, number, solution_of, text_of

PLANETARY = {"1/0": "x0", "4/0": "x0", "2/4": "x0", "3/0": "x0"}
SQUARE = {"1/0": "x0", "2/0": "y0"}
PARALLEL = {"1/0": "x0", "2/0": "x0"}
TYPE_1 = [{"external": "1/2", "teeth": ["Z1", "Z2"]}, {"internal": "2/3", "teeth": ["Z2", "Z3"]}]
PAIR = {"external": "1/2", "teeth": ["Z1", "Z2"]}
RATIO = {"ask": "ratio", "of": "omega20/omega10"}


def test_wolfrom_train(described):
    variant = described(
        PLANETARY,
        [
            {"external": "1/2", "teeth": ["Z1", "Za"]},
            {"internal": "2/0", "teeth": ["Za", "Z0"]},
            {"internal": "2/3", "teeth": ["Zb", "Z3"]},
        ],
        [{"ask": "ratio", "of": "omega30/omega10"}, {"ask": "teeth", "of": "Z3"}],
        data={"Z0": "coaxial", "Z3": "coaxial"},
    )
    assert is_formula(variant, "q1", "(1 - Z0*Zb/(Za*Z3))/(1 + Z0/Z1)")
    z = variant.variant.data
    assert number(variant, "q2") == z["Z1"] + z["Za"] + z["Zb"]


def test_two_planets_in_series_keep_the_direction(described):
    variant = described(
        {**PLANETARY, "5/4": "x0"},
        [PAIR, {"external": "2/5", "teeth": ["Z2", "Z5"]}, {"internal": "5/3", "teeth": ["Z5", "Z3"]}],
        [{"ask": "base-ratio"}, {"ask": "ratio", "of": "omega40/omega10", "held": "3"}],
        data={"Z3": {"from": 100, "to": 140}},
    )
    assert is_formula(variant, "q1", "Z1/Z3")
    assert is_formula(variant, "q2", "Z1/(Z1 - Z3)")


def test_simpson_gear_set_is_solved_as_a_system(described):
    """First gear: the sun 1 is common, the front carrier 4 is the rear ring, the rear carrier 6 is held."""
    variant = described(
        {**PLANETARY, "6/0": "x0", "5/6": "x0"},
        [*TYPE_1, {"external": "1/5", "teeth": ["Z1", "Z5"]}, {"internal": "5/4", "teeth": ["Z5", "Z4"]}],
        [{"ask": "ratio", "of": "omega40/omega30"}],
        data={"Z3": "coaxial", "Z4": "coaxial"},
        held="6",
    )
    assert is_formula(variant, "q1", "Z3/(Z1 + Z3 + Z4)")
    assert r"\begin{cases}" in solution_of(variant, "q1")


def test_a_clutch_makes_a_direct_drive(described):
    question = {"ask": "ratio", "of": "omega40/omega10", "suppose": "omega30 = omega10"}
    assert is_formula(described(PLANETARY, TYPE_1, [question], data={"Z3": "coaxial"}), "q1", "1")


def test_base_ratio_in_either_direction(described):
    questions = [{"ask": "base-ratio", "of": "1/3"}, {"ask": "rate", "of": "omega40", "held": "3"}]
    variant = described(PLANETARY, TYPE_1, questions, data={"Z3": "coaxial"})
    assert is_formula(variant, "q1", "-Z3/Z1")
    assert is_formula(variant, "q2", "Z1*omega10/(Z1 + Z3)")


def test_a_direction_that_depends_on_the_data(described):
    variant = described(
        PLANETARY,
        [{"external": "1/2", "teeth": ["Z1", "Za"]}, {"external": "3/2", "teeth": ["Z3", "Zb"]}],
        [{"ask": "direction", "of": "omega40/omega10"}],
        data={"Z1": "20", "Za": "30", "Zb": "24", "Z3": "26"},
        held="3",
    )
    assert number(variant, "q1") == 1
    assert "-1.6" in solution_of(variant, "q1")


def test_a_pivot_written_the_other_way_round(described):
    variant = described(
        {"1/0": "x0"},
        [PAIR],
        [{"ask": "ratio", "of": "omega02/omega10"}],
        solids={"2": "wheel"},
        joints=[{"pivot": "0/2", "axis": "x0"}],
    )
    assert is_formula(variant, "q1", "Z1/Z2")


def test_gears_before_a_linkage(described):
    variant = described(
        {"1/0": "z0"},
        [PAIR],
        [{"ask": "ratio", "of": "lambda'/omega10"}, {"ask": "rate", "of": "lambda"}],
        data={"R": "20 mm", "l": "90 mm"},
        solids={"2": "crank", "3": "rod", "4": "piston"},
        joints=[
            {"pivot": "2/0", "at": "A", "axis": "z0", "angle": "theta"},
            {"pivot": "3/2", "at": "B", "axis": "z0"},
            {"pivot": "3/4", "at": "C", "axis": "z0", "angle": "alpha"},
            {"slider": "4/0", "axis": "y0", "travel": "lambda"},
        ],
        geometry={"AB": "R*y2", "BC": "l*y3", "AC": "lambda*y0"},
        input="omega10",
        pose={"theta": "50 deg", "alpha": "-10 deg"},
    )
    assert is_formula(variant, "q1", "-Z1/Z2*R*sin(alpha - theta)/cos(alpha)")
    assert "an external mesh" in solution_of(variant, "q2")


@pytest.mark.parametrize("kind", ["bevel", "worm"])
def test_without_a_sign_only_magnitudes_are_asked(described, kind):
    mesh = {kind: "1/2", "teeth": ["Z1", "Z2"]}
    speed = {"ask": "speed", "of": "omega20", "with": {"omega10": "-N"}}
    variant = described(SQUARE, [mesh], [RATIO, speed])
    assert is_formula(variant, "q1", "Z1/Z2")
    assert r"\left|" in variant.problem.questions[0].prompt
    assert number(variant, "q2") > 0
    assert is_formula(described(SQUARE, [{**mesh, "sign": -1}], [RATIO]), "q1", "-Z1/Z2")


@pytest.mark.parametrize(
    "question",
    [
        {"ask": "rate", "of": "omega20"},
        {"ask": "value", "of": "omega20", "with": {"omega10": "N"}},
        {"ask": "formula", "of": "omega20 - omega10"},
        {"ask": "requirement", "that": "omega20 >= N/2", "with": {"omega10": "N"}},
        {"ask": "direction", "of": "omega20/omega10"},
    ],
    ids=lambda question: question["ask"],
)
def test_an_answer_may_not_depend_on_a_sign_that_is_not_stated(described, question):
    with pytest.raises(InputError, match="add `sign: 1`"):
        described(SQUARE, [{"bevel": "1/2", "teeth": ["Z1", "Z2"]}], [question])


def test_a_differential_needs_its_signs(described):
    meshes = [{"bevel": "1/2", "teeth": ["Z1", "Z2"]}, {"bevel": "3/2", "teeth": ["Z3", "Z2"]}]
    with pytest.raises(InputError, match="add `sign: 1`"):
        described({**PLANETARY, "2/4": "y4"}, meshes, [{"ask": "ratio", "of": "omega30/omega40"}], held="1")


def test_drawn_modules_are_standard(described):
    module = {"m": {"from": 1.6, "to": 2.2, "step": 0.1, "unit": "mm"}}
    variant = described(PARALLEL, [{**PAIR, "module": "m"}], [RATIO], data=module)
    assert variant.variant.data["m"] == pytest.approx(0.002)


MISTAKES = [
    (PARALLEL, [PAIR], [{"ask": "ratio"}], {}, "which two rates"),
    (PARALLEL, [PAIR], [{"ask": "ratio", "of": "omega20"}], {}, "not a quotient"),
    (PARALLEL, [PAIR], [{"ask": "ratio", "of": "omega2/omega10"}], {}, "omega20"),
    (PARALLEL, [PAIR], [{"ask": "speed", "of": "omega20"}], {}, "one to start from"),
    (PARALLEL, [PAIR], [{"ask": "diameter", "of": "Z1"}], {}, "no module"),
    (PARALLEL, [PAIR], [{"ask": "willis"}], {}, "no such planetary"),
    (PARALLEL, [PAIR], [{"ask": "teeth", "of": "Z1"}], {}, "coaxiality"),
    (PARALLEL, [PAIR], [RATIO], {"Z1": "10", "Z2": "150"}, "limit for one stage"),
    (PARALLEL, [PAIR], [RATIO], {"Z1": "5"}, "9 teeth"),
    (SQUARE, [PAIR], [RATIO], {}, "do not suit"),
    (SQUARE, [{"worm": "1/2", "radius": ["R", "R"]}], [RATIO], {"R": "5 mm"}, "ratio of a worm"),
    (
        PARALLEL,
        [{**PAIR, "module": "m"}],
        [RATIO],
        {"m": {"among": [1.3, 1.4], "unit": "mm"}},
        "standard module",
    ),
    (
        {**PARALLEL, "3/0": "x0"},
        [{**PAIR, "module": "m"}, {"external": "2/3", "teeth": ["Z2", "Z3"], "module": "n"}],
        [RATIO],
        {"m": "1 mm", "n": "2 mm"},
        "one wheel has one module",
    ),
    (PLANETARY, TYPE_1, [{"ask": "willis"}], {"Z1": "20", "Z2": "20", "Z3": "70"}, "coaxial"),
    (PLANETARY, TYPE_1, [{"ask": "ratio", "of": "omega40/omega10"}], {"Z3": "coaxial"}, "does not follow"),
    (
        PLANETARY,
        TYPE_1,
        [{"ask": "ratio", "of": "omega30/omega10", "held": "3"}],
        {"Z3": "coaxial"},
        "is zero",
    ),
    (
        PLANETARY,
        TYPE_1,
        [{"ask": "teeth", "of": "Z3"}, {"ask": "teeth", "of": "Z2"}],
        {"Z3": "coaxial"},
        "one count per train",
    ),
    (
        {"3/0": "x0", "1/3": "x0", "4/0": "x0", "2/4": "x0"},
        TYPE_1,
        [{"ask": "willis"}],
        {},
        "not clear which",
    ),
]


@pytest.mark.parametrize(
    ("pivots", "meshes", "questions", "data", "words"), MISTAKES, ids=[m[-1] for m in MISTAKES]
)
def test_mistakes_are_explained(described, pivots, meshes, questions, data, words):
    with pytest.raises(InputError, match=words) as error:
        described(pivots, meshes, questions, data=data)
    assert error.value.line


def test_the_example_of_the_manual(tmp_path):
    page = (Path(__file__).parents[2] / "docs/transmissions.md").read_text(encoding="utf-8")
    path = tmp_path / "reducteur.yaml"
    path.write_text(page.split("```yaml\n")[1].split("```")[0], encoding="utf-8")
    variant = drawn(str(path))
    assert is_formula(variant, "rapport", "Z1/(Z1 + Z3)")
    assert is_formula(variant, "deux-entrees", "(Z1*omega10 + Z3*omega30)/(Z1 + Z3)")


def test_named_positions_are_given_their_origin(described):
    variant = described(
        {},
        [{"rack": "1/2", "radius": "R", "sign": -1, "start": "d"}],
        [{"ask": "position", "of": "lambda"}],
        data={"R": "20 mm", "d": "100 mm"},
        solids={"1": "pinion", "2": "rack"},
        joints=[
            {"pivot": "1/0", "axis": "z0", "angle": "theta"},
            {"slider": "2/0", "axis": "x0", "travel": "lambda"},
        ],
        input="theta",
    )
    assert is_formula(variant, "q1", "d - R*theta")
    assert r"\theta = 0 and \lambda = d" in text_of(variant.document.setting)


def test_a_screw_is_named_after_its_pivot_even_if_its_thread_comes_first(described):
    variant = described(
        {},
        [],
        [{"ask": "ratio", "of": "V20/omega10"}],
        data={"p": "4 mm"},
        solids={"1": "screw", "2": "nut"},
        joints=[
            {"helical": "2/1", "axis": "x0", "pitch": "p"},
            {"pivot": "1/0", "axis": "x0"},
            {"slider": "2/0", "axis": "x0"},
        ],
    )
    assert is_formula(variant, "q1", "-p/(2*pi)")
