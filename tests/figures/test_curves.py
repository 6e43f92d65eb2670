from functools import cache

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from generator.exercises.statement.pictures.curve import POINTS, curve_drawing, swept
from generator.exercises.working.context import QuestionContext
from generator.figures.curves import HEIGHT, WIDTH, round_ticks
from generator.figures.lettering import in_pieces
from generator.figures.style import COLOURS
from generator.mechanics.evaluate import rows
from tests.figures.machines import BANK_FILES, MECHANISMS, constants_of, machine_of


@given(st.floats(-1e5, 1e5), st.floats(1e-3, 1e5), st.booleans())
def test_ticks_are_round_and_cover_the_range(low, span, degrees):
    ticks = round_ticks(low, low + span, 6, degrees=degrees)
    assert 2 <= len(ticks) <= 7
    assert ticks[0] <= low + span / 500
    assert ticks[-1] >= low + span - span / 500
    leading_digits = float(f"{ticks[1] - ticks[0]:.2e}"[:4])
    assert leading_digits in ((1, 2, 5, 1.5, 3, 4.5, 9, 1.8, 3.6) if degrees else (1, 2, 5))


def test_ticks_of_a_turn_and_of_a_constant():
    assert round_ticks(0, 360, 8, degrees=True) == list(range(0, 361, 45))
    assert round_ticks(0, 0, 4) == [-1, -0.5, 0, 0.5, 1]


@cache
def slider_crank():
    model = machine_of("bielle-manivelle")
    positions = {q.position.name: q.position for q in model.mechanism.coordinates}
    constants = constants_of(model, R=0.04, l=0.12)
    state = model.assembly.positions(constants, {positions["theta"]: np.radians([60])})
    return (QuestionContext.of(model, "fr"), (positions["theta"], positions["lambda"]), constants), state


def test_the_curve_is_the_law_and_goes_through_the_marked_point():
    arguments, state = slider_crank()
    drawing = curve_drawing(*arguments, state)
    curve = np.array(next(s.points for s in drawing.shapes if s.pen and s.pen.colour == COLOURS[1]))
    theta, length = 2 * np.pi * curve.real / WIDTH, 80 + 80 * curve.imag / HEIGHT
    assert np.allclose(length, 40 * np.cos(theta) + np.sqrt(120**2 - (40 * np.sin(theta)) ** 2))
    spot = next(shape.circle[0] for shape in drawing.shapes if shape.circle)
    assert spot == pytest.approx(complex(WIDTH / 6, HEIGHT * (134.891 - 80) / 80), abs=0.01)
    caption = next(label.latex for label in drawing.labels if label.colour == COLOURS[0])
    assert caption == in_pieces([*"(60", r"\text{°}", "", ";", "", *"135", "", r"\mathrm{mm}", ")"])
    assert drawing.collisions() == []


def test_a_state_with_other_data_is_not_marked():
    arguments, state = slider_crank()
    other = {symbol: column * (1.5 if symbol.name == "R" else 1) for symbol, column in state.items()}
    assert not any(shape.circle for shape in curve_drawing(*arguments, other).shapes)


@cache
def closed_loops():
    """The machines whose laws have a curve."""
    machines = map(machine_of, [*BANK_FILES, *sorted(MECHANISMS.glob("*.yaml"))])
    found = [m for m in machines if not m.assembly.linear and len(m.assembly.drivers) == 1]
    assert len(found) > 20
    return found


def test_curves_are_legible():
    """Positions against the driver, which covers the curves of the solutions without deriving them."""
    for model in closed_loops():
        assembly, constants = model.assembly, constants_of(model)
        pose = assembly.with_definitions(assembly.pose(constants), 0)
        for follower in assembly.followers[-2:]:
            drawing = curve_drawing(
                QuestionContext.of(model, "fr"), (assembly.drivers[0], follower), constants, pose
            )
            assert drawing.collisions() == [], (model.structure.spec.id, follower)


def test_a_curve_resized_from_another_is_the_one_that_the_mechanism_walks():
    for model in closed_loops():
        assembly, (driver,) = model.assembly, model.assembly.drivers
        for row in (1, 2):
            constants = constants_of(model, row)
            states = swept(model.usual, constants)
            walked = assembly.positions(
                rows(constants, np.zeros(POINTS, dtype=int)), {driver: states[driver]}
            )
            for follower in assembly.followers:
                assert states[follower] == pytest.approx(walked[follower], abs=1e-8), model.structure.spec.id
