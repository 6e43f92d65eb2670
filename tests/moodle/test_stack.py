"""What can be checked of a STACK question with no Maxima. test_real_moodle.py checks how it marks."""

import ast
import re

import numpy as np
import pytest

from generator.export.moodle.stack import maxima, samples
from generator.export.moodle.stack.lines import lines_through
from generator.export.moodle.stack.names import stack_names
from grader.judging import Judge
from grader.judging.equivalence import Equivalence
from manivelle_base.notation import Vocabulary, read
from tests.moodle.reading import questions_of


@pytest.fixture(scope="module")
def question(statement, export):
    return questions_of(export(statement(), "stack").xml)[0]


def test_wrong_answers_do_not_get_the_default_full_marks(question):
    nodes = question.findall("prt/node")
    assert len(nodes) == 9
    assert all(node.findtext("falsescore") == node.findtext("sans") == "mv_score" for node in nodes)


def test_every_input_and_tree_has_its_place_in_the_text(question):
    tags = re.findall(r"\[\[(\w+):(\w+)\]\]", question.findtext("questiontext/text"))
    inputs = [name.text for name in question.findall("input/name")]
    expected = [(tag, name) for name in inputs for tag in ("input", "validation")]
    assert sorted(tags) == sorted(
        expected + [("feedback", name.text) for name in question.findall("prt/name")]
    )
    assert float(question.findtext("defaultgrade")) == sum(
        float(item.text) for item in question.findall("prt/value")
    )


def test_inputs_take_what_students_type(question):
    variables = question.findtext("questionvariables/text")
    assert question.findtext("decimals") == "."
    for item in question.findall("input"):
        assert f"\n{item.findtext('tans')}:" in variables
        assert (item.findtext("forbidfloat"), item.findtext("insertstars")) == ("0", "6")
        assert "thetap" in item.findtext("allowwords").split(",")
        assert ("validator" in item.findtext("options")) == (item.findtext("type") == "algebraic")
    assert r'texput(thetap,"{\\dot{\\theta}}");' in variables
    assert "<code>thetap</code>" in question.findtext("questiontext/text")


def test_the_questions_own_names_forbid_no_symbol(question):
    code = re.sub(
        r'/\*.*?\*/|"(?:\\.|[^"\\])*"', "", question.findtext("questionvariables/text"), flags=re.DOTALL
    )
    assigned = set(re.findall(r"(\w+):(?!=)", code)) - {"inflag"}
    assert assigned
    assert all(name.startswith("mv_") for name in assigned)
    assert (code.count("("), code.count("[")) == (code.count(")"), code.count("]"))
    assert "assume" not in code


def test_an_answer_may_use_the_allowed_symbols_alone(question):
    listed = re.search(
        r"mv_valid_ans3\(mv_e\):=mv_refusal\(mv_e,\[(.*?)\]", question.findtext("questionvariables/text")
    )
    assert set(listed[1].split(",")) & {"R", "l", "theta", "alpha", "lambda", "thetap", "x1"} == {
        "R",
        "l",
        "theta",
    }


def test_question_tests_try_right_and_wrong_answers_in_every_tree(question):
    right, wrong, *_ = (
        [score.text for score in test.findall("*/expectedscore")] for test in question.findall("qtest")
    )
    assert (right, wrong) == (["1"] * 9, ["0"] * 9)
    assert question.findtext("deployedseed") == "1"


def test_long_answers_go_through_variables(statement, export):
    [question] = questions_of(export(statement("course", reference="2*R" + "+R*l-l*R" * 40), "stack").xml)
    assert (
        max(len(item.text) for path in ("input/tans", "qtest/*/value") for item in question.findall(path))
        <= 255
    )


def test_the_states_in_the_question_are_those_of_the_mechanism(question):
    table = re.search(
        r"mv_states1:mv_table\(\[(.*?)\],(.*?)\);", question.findtext("questionvariables/text"), re.DOTALL
    )
    state = dict(zip(table[1].split(","), np.array(ast.literal_eval(table[2])).T, strict=True))
    assert len(state["R"]) == samples.STATES
    assert state["lambdap"] == pytest.approx(
        state["lambda"] * state["thetap"] * np.tan(state["alpha"]), rel=1e-10
    )
    turned = np.cos(state["theta"]) * state["x0"] + np.sin(state["theta"]) * state["y0"]
    assert state["x1"] == pytest.approx(turned, abs=1e-12)
    assert not np.allclose(state["x1"], state["x0"])


@pytest.mark.parametrize(
    ("residual", "along", "across"),
    [
        ("(lambda - R*cos(theta))^2 + R^2*sin(theta)^2 - l^2", False, True),
        ("gamma + theta - alpha", False, False),
        ("lambda' - lambda*theta'*tan(alpha)", True, True),
    ],
)
def test_directions_tell_an_equation_asked_for_from_an_identity_and_from_another(
    statement, residual, along, across
):
    mechanism = Judge(statement("fermeture").problem).mechanism("fermeture")
    closure = ["R*sin(theta) + l*sin(alpha)", "R*cos(theta) + l*cos(alpha) - lambda"]
    names = list(mechanism.symbols)
    moves = samples.directions(Equivalence(list(map(mechanism.formula, closure)), mechanism), names, range(8))
    state = samples.columns(mechanism, names)[moves.state]

    def changes(ways):
        moved = dict(zip(names, (state + 1e-7 * ways).T, strict=True))
        return bool(abs(mechanism.values(mechanism.formula(residual), moved)).max() > 1e-11)

    assert len(moves.across) == 2
    assert (changes(moves.along), changes(moves.across)) == (along, across)


def equation_asked(statement):
    [question] = statement.problem.questions
    mechanism = Judge(statement.problem).mechanism(question.id)
    with np.errstate(all="ignore"):
        equivalence = Equivalence([mechanism.formula(question.reference)], mechanism)
        return mechanism, lines_through(equivalence, list(mechanism.symbols), range(samples.STATES))


def test_lines_meet_the_extra_solutions_of_a_squared_equation(statement):
    asked = statement("willis", source="train-epicycloidal-1")
    mechanism, lines = equation_asked(asked)
    left, right = asked.problem.questions[0].reference.split("=")

    def zeros(formula):
        counts = []
        for line in lines:
            start = samples.columns(mechanism, list(mechanism.symbols))[line.state]
            points = dict(
                zip(mechanism.symbols, (start + np.outer(line.stops, line.direction)).T, strict=True)
            )
            signs = np.sign(mechanism.values(mechanism.formula(formula), points))
            counts.append(np.count_nonzero(np.diff(signs)))
        return max(counts)

    assert (zeros(f"{left} - ({right})"), zeros(f"({left})^2 - ({right})^2")) == (1, 2)


def test_an_equation_that_picks_one_assembly_has_no_lines(statement):
    """Squared, it describes the other assembly too, and the grader accepts that."""
    chosen = "lambda = R*cos(theta) + sqrt(l^2 - R^2*sin(theta)^2)"
    both = "(lambda - R*cos(theta))^2 = l^2 - R^2*sin(theta)^2"
    lines = [
        equation_asked(statement("fermeture", kind="equation", reference=text))[1] for text in (chosen, both)
    ]
    assert list(map(bool, lines)) == [False, True]


def test_a_twist_asked_in_components_says_how_to_type_them(statement, export):
    [question] = questions_of(export(statement("torseur-2-1", columns="1"), "stack").xml)
    assert "(…)*x1 + (…)*y1 + (…)*z1" in question.findtext("questiontext/text")


def test_symbols_get_names_that_stack_can_read():
    kept = ["lambda", "gamma", "Z1", "x0", "theta_10", "theta_an", "Cm", "mu", "L"]
    changed = {"theta'": "thetap", "theta21''": "thetapp21", "Z2a": "Za2", "e": "ee", "i": "ii", "o'": "Op"}
    changed |= {"step": "Step", "ans1": "Ans1", "in": "Inn", "mv_e": "Mv_e"}
    assert stack_names([*kept, *changed]) == dict(zip(kept, kept, strict=True)) | changed


def test_two_symbols_never_share_a_name():
    names = stack_names(["x'", "xp", "Z2a", "Za2", "Z_2a", "e", "ee"])
    assert len(set(names.values())) == 7
    assert (names["xp"], names["Za2"]) == ("xp", "Za2")


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        ("a/(b*c)", "a/(b*c)"),
        ("a - (b - c)", "a-(b-c)"),
        ("(-a)^2 - a^(-2)", "(-a)^2-a^(-2)"),
        ("(a^b)^c", "(a^b)^c"),
        ("a/0,5", "a/(1/2)"),
        ("ln(a) arctan(b/c) = pi", "log(a)*atan(b/c) = pi"),
    ],
)
def test_formulas_keep_their_meaning_in_maxima(typed, written):
    assert maxima.formula(read(typed, Vocabulary("abc")), dict(zip("abc", "abc", strict=True))) == written


def test_a_product_of_vectors_is_reported_and_left_out(statement, export):
    bank = export(statement("vitesse-b", reference="theta'*z0 ∧ (R*y1)"), "stack")
    assert bank.questions == 0
    assert "vitesse-b: left out" in str(bank.limits[0])


def test_a_named_result_is_written_out_and_a_ratio_of_positions_is_refused(statement, export):
    question = questions_of(export(statement("rapport", "loi-vitesse", source="treuil"), "stack").xml)[0]
    variables = question.findtext("questionvariables/text")
    own, later = (found.split(",") for found in re.findall(r"mv_refusal\(mv_e,\[(.*?)\]", variables))
    assert "r" in later
    assert "r" not in own
    assert not {"lambda40", "theta10"} & set(later)
    assert "subst([r=Z1*Zb2/(Za2*Z3)],[ans2])" in question.findall("prt")[1].findtext(
        "feedbackvariables/text"
    )
