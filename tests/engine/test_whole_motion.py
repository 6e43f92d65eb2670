"""Requirements and numbers that cover the whole motion."""

from math import asin, cos, sin, sqrt

import numpy as np
import pytest

from generator.exercises.file.catalogue import bank_entries, find_exercise
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variants
from generator.exercises.working.answers import ComparedValues
from generator.exercises.working.application import Application
from generator.mechanics.peaks import highest_point
from manivelle import verify
from manivelle_base.errors import InputError

OVER = "that: abs(v) <= v_max, with: {theta': Omega}, over: theta"
REQUIREMENT = f"ask: requirement, {OVER}"


def variants(path, count, seed=5):
    return draw_variants(read_exercise(find_exercise(path)), seed, [str(n) for n in range(count)])


def peak_rod_speed(data):
    """The rod is fastest when it is square to the heel, or as near to that as the range allows."""
    a, b = data["a"], data["b"]
    theta = -min(asin(b / a), data["theta_m"])
    return a * b * cos(theta) * data["Omega"] / sqrt(a**2 + b**2 + 2 * a * b * sin(theta))


def test_the_prosthesis_is_judged_on_its_peak_speed():
    drawn = [one.variant for one in variants("prothese-cheville", 100)]
    met = [variant.results["exigence"].value == 0 for variant in drawn]
    assert met == [peak_rod_speed(variant.data) <= variant.data["v_max"] for variant in drawn]
    assert 20 < sum(met) < 80


def test_a_number_may_be_the_greatest_or_the_least_value(exercise_file):
    questions = (
        "ask: value, of: abs(v), with: {theta': Omega}, over: theta}\n"
        "  - {id: least, ask: value, of: longueur, over: theta, extreme: min"
    )
    path = exercise_file("prothese-cheville", {REQUIREMENT: questions})
    assert verify([path], draws=2)[0].failures == ()
    for one in variants(path, 10):
        data, results = one.variant.data, one.variant.results
        assert results["exigence"].value == pytest.approx(peak_rod_speed(data), rel=1e-9)
        shortest = sqrt(data["a"] ** 2 + data["b"] ** 2 - 2 * data["a"] * data["b"] * sin(data["theta_m"]))
        assert results["least"].value == pytest.approx(shortest, rel=1e-9)


CRANK = """
    format: 1
    id: crank
    title: Crank
    data: {R: {from: 20, to: 40, step: 5, unit: mm}, l: 120 mm, N: 100 rad/s, a_max: 330 m/s^2}
    solids: {0: frame, 1: crank, 2: rod, 3: piston}
    joints:
      - {pivot: 1/0, at: O, axis: z0, angle: theta}
      - {pivot: 2/1, at: A, axis: z0}
      - {pivot: 2/3, at: B, axis: z0, angle: phi}
      - {slider: 3/0, axis: x0, travel: x}
    geometry: {OA: R*x1, AB: l*x2, OB: x*x0}
    input: theta
    pose: {theta: 40 deg, phi: -10 deg}
    questions:
      - {id: peak, ask: value, of: abs(x''), with: {theta': N, theta'': 0}, over: theta}
      - {id: met, ask: requirement, that: a_max >= abs(x''), with: {theta': N, theta'': 0}, over: theta}
"""


def test_without_a_formula_the_statement_gives_the_curve(exercise_file):
    path = exercise_file(CRANK)
    assert verify([path], draws=2)[0].failures == ()
    drawn = variants(path, 4)
    for one in drawn:
        radius, results = one.variant.data["R"], one.variant.results
        at_dead_centre = radius * 100**2 * (1 + radius / 0.12)
        assert results["peak"].value == pytest.approx(at_dead_centre)
        assert (results["met"].value == 0) == (at_dead_centre < 330)
    assert "est donnée" in drawn[0].problem.questions[0].prompt
    assert len(drawn[0].document.diagrams) == 2  # The mechanism, and one curve for both questions.


def test_the_simulation_disputes_a_peak_sought_in_the_wrong_place(exercise_file, monkeypatch):
    monkeypatch.setattr(
        Application, "_peak_position", lambda self, peak, data: 0 * next(iter(data.values())) + 0.4
    )
    (report,) = verify([exercise_file("prothese-cheville", {"id: prothese": "id: other"})], draws=20)
    assert [failure.question for failure in report.failures] == ["exigence"]


@pytest.mark.parametrize(
    ("written", "advice"),
    [
        ("that: abs(v) <= v_max, with: {theta: 20 deg, theta': Omega}", "over: theta"),
        ("that: abs(v) <= v_max, with: {lambda: 1.1*a, theta': Omega}", "over: theta"),
        ("that: v <= v_max, with: {theta': -Omega}, over: theta", "abs(...)"),
        (OVER, None),
    ],
)
def test_verify_remarks_on_a_requirement_that_overlooks_something(exercise_file, written, advice):
    (report,) = verify([exercise_file("prothese-cheville", {OVER: written})], draws=2)
    assert report.failures == ()
    assert [advice in remark.fix for remark in report.remarks] == ([True] if advice else [])


@pytest.mark.parametrize(
    ("written", "message"),
    [
        (OVER.replace("over: theta", "over: lambda"), "write `over: theta`"),
        (OVER.replace("{theta'", "{theta: 0, theta'"), "remove theta from `with`"),
        ("that: abs(v) <= v_max, over: theta", "whose value is not given"),
        (OVER.replace("abs(v)", "b*theta'"), "does not vary with theta"),
    ],
)
def test_a_misused_over_is_refused(exercise_file, drawn, written, message):
    with pytest.raises(InputError, match=message):
        drawn(exercise_file("prothese-cheville", {OVER: written}))


def test_a_quantity_with_no_bound_has_no_peak(exercise_file, drawn):
    # At the dead centres, no speed of the crank gives the piston its own.
    path = exercise_file(
        CRANK, {"of: abs(x''), with: {theta': N, theta'': 0}": "of: abs(theta'), with: {x': R*N}"}
    )
    with pytest.raises(InputError, match="stays finite"):
        drawn(path)


def test_the_higher_of_two_close_peaks_is_found():
    def height(x):
        return np.maximum(1 - 50 * (x - 0.25) ** 2, 1.0001 - 50 * (x - 0.7013) ** 2)

    assert highest_point(height, np.zeros(1), np.ones(1)) == pytest.approx([0.7013], abs=1e-6)
    assert np.isnan(highest_point(lambda x: 1 / np.abs(x - 0.7013), np.zeros(1), np.ones(1)))


WITH_REQUIREMENT = [e.id for e in bank_entries() if "ask: requirement" in e.path.read_text(encoding="utf-8")]


@pytest.mark.parametrize("exercise", WITH_REQUIREMENT)
def test_the_banks_requirements_compare_magnitudes(exercise):
    for one in variants(exercise, 20):
        for derived in one.derivation.questions.values():
            if derived.ask.ask == "requirement":
                assert isinstance(derived.answer, ComparedValues)
                assert all(side.value(one.constants) > 0 for side in derived.answer.sides)
