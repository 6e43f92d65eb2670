"""A mistake in an exercise file is reported with its file, its line and a fix."""

import time

import pytest

from generator.exercises.variants.deadline import deadline
from generator.mechanics.errors import MechanismError
from manivelle_base.errors import InputError

# What is replaced in the slider-crank, by what, the text on the line at fault, and part of the message.
MISTAKES = [
    ("geometry:", "geometrie:", "geometrie", "did you mean `geometry`"),
    ("at: C, axis", "at: D, axis", "at: D", "unknown point `D`"),
    ("at: B, of: 1/0", "at: Q, of: 1/0", "at: Q", "unknown point `Q`"),
    ("{pivot: 2/1", "{pivot: 2/7", "2/7", "unknown solid `7`"),
    ("{pivot: 1/0, at: A, axis: z0,", "{pivot: 1/0, at: A,", "pivot: 1/0", "needs `axis`"),
    ("{pivot: 1/0, at: A, axis: z0,", "{pivot: 1/0, at: A, axis: z9,", "z9", "unknown base vector"),
    ("{glissiere: 3/0, axis: y0", "{glissiere: 3/0, axis: y1", "glissiere", "not fixed in solid"),
    ("{glissiere: 3/0, axis: y0", "{glissiere: 3/0, axis: x0", "- {", "disagree"),
    ("BC: l*y2", "BC: l*y1", "input", "cannot be chosen freely"),
    ("BC: l*y2", "BC: l", "geometry", "is not a vector"),
    ("BC: l*y2", "BC: k*y2", "geometry", "cannot read"),
    ("BC: l*y2", "BC: N*y2", "geometry", "must be in m"),
    (", AC: lambda*y0", "", "input", "mobility 3"),
    ("AC: lambda*y0", "AC: lambda*y0 + 9*l*x0", "geometry", "cannot be assembled"),
    ("from: 80, to: 200", "from: 5, to: 15", "require", r"l >= 2\.5\*R"),
    ("from: 20, to: 60, step: 5", "from: 20, to: 60, step: 2,5", "2,5", r"2\.5"),
    ("from: 20, to: 60, step: 5", "from: 60, to: 20, step: 5", "R: {", "empty"),
    ("step: 5, unit: mm", "step: 5, unit: furlong", "furlong", "unit"),
    ("3: {fr: piston, en: piston}", "3: no", "3: no", "quot"),
    ("level: 1", "level: 1\nlevel: 2", "level: 2", "twice|duplicate"),
    ("format: 1", "format: 2", "format", "newer"),
    ("angle: gamma", "angle: R", "angle: R", "names two things"),
    ("theta: 50 deg", "theta: 50", "pose", "no unit"),
    ("ask: stroke", "ask: strok", "strok", "did you mean `stroke`"),
    ("id: course", "id: fermeture", "ask: stroke", "two questions"),
    ("of: alpha}", "of: alfa}", "alfa", "did you mean `alpha`"),
    ("theta: theta_an, ", "", "an-vitesse", "depends on theta"),
    ("unit: m/s}", "unit: kg}", "an-vitesse", "not in kg"),
    ("of: loi-vitesse", "of: loi-vitese", "loi-vitese", "no earlier question"),
    ("ask: closure,", "ask: closure, loop: 2,", "loop: 2", "no loop 2"),
    (
        "of: lambda, points: 2}\n  - {id: course",
        "of: theta, from: lambda}\n  - {id: course",
        "from: lambda",
        "formula",
    ),
    ("R*y1", "\"__import__('os').getcwd()*y1\"", "geometry", "cannot read"),
    ("joints:", "bases: [{base: b/0, axis: x1, angle: 20 deg}]\njoints:", "bases", "not a vector of both"),
    ("axis: y0, travel: lambda", "axis: -y0", "glissiere", "name of its own"),
    ("at: B, of: 1/0", "at: B, of: 1/0, suppose: theta = 90 deg", "suppose", "nothing moves"),
    ("R*y1", "R*9^9^9^9*y1", "geometry", "exponent"),
    ("level: 1", "level: !!python/object/apply:os.getcwd []", "level", "tag"),
]


@pytest.mark.parametrize(("old", "new", "on_line", "message"), MISTAKES, ids=[m[1][:30] for m in MISTAKES])
def test_mistake(drawn, exercise_file, old, new, on_line, message):
    path = exercise_file("bielle-manivelle", {old: new})
    with pytest.raises(InputError, match=message) as caught:
        drawn(path)
    error = caught.value
    assert error.file == path
    assert on_line in path.read_text(encoding="utf-8").splitlines()[error.line - 1]
    assert error.fix


def test_the_geometry_gives_the_direction_of_a_travel_but_not_its_scale(drawn, exercise_file):
    backwards = drawn(exercise_file("bras-rt", {"OA: lambda*x1": "OA: -lambda*x1"}))
    assert {q.id: q.reference for q in backwards.problem.questions}["v-a-2-1"] == "-lambda'*x1"
    with pytest.raises(InputError, match="joint 2/1 disagree"):
        drawn(exercise_file("bras-rt", {"OA: lambda*x1": "OA: 2*lambda*x1"}))


def test_a_mistake_in_an_option_is_found_on_its_own_line(drawn, exercise_file):
    path = exercise_file("bras-deux-axes", {"AB: lambda*y1": "AB: lambda*y7"})
    with pytest.raises(InputError, match="module=avance") as caught:
        drawn(path, module="avance")
    assert "y7" in path.read_text(encoding="utf-8").splitlines()[caught.value.line - 1]


def test_algebra_that_never_ends_is_stopped():
    with pytest.raises(MechanismError, match="could not be derived"), deadline(0.01):
        while True:
            time.sleep(0.001)


@pytest.mark.parametrize(
    ("question", "message"),
    [
        ('ask: constraint, suppose: "OG.y0 = 30 cm"', "needs a name"),
        (
            "ask: size, of: N, such-that: \"norm(V(G,2/0)) = v\", with: {rho: 2 m, rho': 0, theta': N}",
            "needs a name",
        ),
        ("ask: inertia, suppose: theta' = N", "driven in time"),
        ("ask: motion-equation", "several equations of motion"),
        ("ask: motion-equation, coordinate: theta, suppose: theta' = N", "it is imposed"),
        ("ask: motion-equation, suppose: theta' = N*rho/(rho + v/N)", "under this assumption"),
    ],
)
def test_what_would_give_a_wrong_reference_is_refused(drawn, exercise_file, question, message):
    with pytest.raises(InputError, match=message):
        drawn(
            exercise_file(
                "lanceur-de-marteau", {"id: energie, ask: kinetic-energy": f"id: energie, {question}"}
            )
        )


def test_a_requirement_may_compare_with_a_quantity(drawn, exercise_file):
    def met(limit):
        instant = "{rho: 2 m, rho': 0, theta': 10 rad/s}"
        question = f'ask: requirement, that: "norm(V(G,2/0)) <= {limit}", with: {instant}'
        variant = drawn(exercise_file("lanceur-de-marteau", {"ask: kinetic-energy": question}))
        assert variant.document
        return variant.variant.results["energie"].value == 0

    assert met("80 km/h")
    assert not met("18 m/s")


def test_a_number_cannot_depend_on_a_hidden_datum(drawn, exercise_file):
    with pytest.raises(InputError, match="depends on R, which is hidden"):
        drawn(exercise_file("bielle-manivelle", {"step: 5, unit: mm}": "step: 5, unit: mm, hidden: true}"}))


def test_a_geometry_that_starts_from_a_moving_point_is_explained(drawn, exercise_file):
    with pytest.raises(InputError, match="its first point, I, is fixed in the frame"):
        drawn(exercise_file("roue-cycloide", {"OI: lambda*x0, IC: R*y0": "IC: R*y0, OI: lambda*x0"}))
