"""Classic problems written from the manual alone. Each `expect` was worked out before the file was run."""

from pathlib import Path

import pytest

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.statement.setting import Withheld, setting_blocks
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant
from manivelle import verify
from manivelle_base.errors import InputError

PROBLEMS = Path(__file__).parents[1] / "data" / "textbook"
DAMPED = (("  F: {", "  mu: 2 N.m.s\n  F: {"), ("loads:\n", "loads:\n  - {viscous: mu, opposes: theta}\n"))


def text_of(name, *changes, questions=None):
    text = (PROBLEMS / f"{name}.yaml").read_text(encoding="utf-8")
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return text.partition("questions:")[0] + f"questions: [{questions}]" if questions else text


def drawn(path):
    return draw_variant(read_exercise(find_exercise(str(path))), 0, "a", "en")


@pytest.mark.parametrize("path", sorted(PROBLEMS.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_expected_results(path):
    assert verify([path], draws=1)[0].failures == ()


def test_a_spring_with_no_line_of_action_points_to_its_slider(exercise_file):
    text = text_of("genouillere", ("glissiere: 3/0, at: B,", "glissiere: 3/0,"))
    (fault,) = verify([exercise_file(text)], draws=1)[0].failures
    assert "the slider between 0 and 3 an `at`" in fault.fix


@pytest.mark.parametrize("ask", ["equilibrium, of: F", "reaction, of: 0->3, along: y0", "strategy, of: F"])
def test_statics_refuses_a_viscous_load_that_may_be_moving(ask, exercise_file):
    with pytest.raises(InputError, match="depends on theta', but statics has no motion"):
        drawn(exercise_file(text_of("genouillere", *DAMPED, questions=f"{{id: q, ask: {ask}}}")))


def test_a_viscous_load_has_a_torsor_and_is_zero_at_rest(exercise_file):
    questions = """
      {id: torsor, ask: action, of: frott->1, expect: "{0 ; -mu*theta'*z0}_O"},
      {id: held, ask: equilibrium, of: F, suppose: theta' = 0, expect: 2*k*(lambda - l0)*tan(theta)},
      {id: number, ask: value, of: held, with: {theta: 25 deg}, unit: N}"""
    path = exercise_file(text_of("genouillere", *DAMPED, questions=questions))
    assert verify([path], draws=4)[0].failures == ()


@pytest.mark.parametrize(
    ("inputs", "rotation", "told"), [("theta", "0", True), ("[theta, omega30]", "omega30*xb", False)]
)
def test_a_pad_spins_only_if_the_input_says_so(inputs, rotation, told, exercise_file):
    question = f"{{id: q, ask: rotation, of: 3/0, expect: {rotation}}}"
    path = exercise_file(text_of("pompe", ("input: theta", f"input: {inputs}"), questions=question))
    assert verify([path], draws=1)[0].failures == ()
    statement = repr(setting_blocks(drawn(path).derivation.context, Withheld()))
    assert ("no rotation" in statement) == told


def test_a_tilted_shape_s_matrix_in_its_own_base_is_read_from_the_table(exercise_file):
    question = "{id: q, ask: inertia-matrix, part: 1, at: O, in: 2}"
    one = drawn(exercise_file(text_of("voile", questions=question)))
    steps = repr(one.solution(one.derivation.questions["q"]).steps)
    assert "From the statement" in steps
    assert "change-of-basis" not in steps


def test_a_ball_joint_s_twist_is_written_in_the_tilted_base_of_the_result():
    one = drawn(PROBLEMS / "pompe.yaml")
    steps = repr(one.solution(one.derivation.questions["patin"]).steps)
    assert "omega" in steps
    assert "alpha" not in steps
