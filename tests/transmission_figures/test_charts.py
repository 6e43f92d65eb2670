"""Transmission diagrams, joint graphs and curves of real exercise files."""

from functools import cache
from itertools import combinations, pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from generator.exercises import charts
from generator.exercises.catalogue import BANK, SHEETS, find_exercise
from generator.exercises.machine import build_machine
from generator.exercises.reading import read_exercise
from generator.exercises.variants import draw_variant
from generator.figures.curves import HEIGHT, WIDTH, round_ticks
from generator.figures.joint_graph import Edge, crossings, draw_graph, lay_out
from generator.figures.lettering import in_pieces
from generator.figures.style import COLOURS
from generator.figures.transmissions.sizes import paper_sizes
from generator.figures.transmissions.train import read_trains
from generator.mechanics.evaluate import evaluate, rows

FILES = sorted(path for path in BANK.rglob("*.yaml") if SHEETS not in path.parents)
VICE = """
format: 1
id: etau
title: Étau
data: {p: 4 mm}
solids: {0: bâti, 1: vis, 2: mors}
joints:
  - {helical: 1/0, axis: x0, pitch: p, angle: theta, travel: x}
  - {pivot: 2/1, axis: x0}
  - {slider: 2/0, axis: x0, travel: lambda}
questions: [{id: n, ask: loops}]
"""


def machines(path):
    """A few structures of each file, its first and its last among them."""
    structures = list(read_exercise(path).structures)
    return [build_machine(structure) for structure in dict.fromkeys([*structures[::7], structures[-1]])]


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_bank_diagrams_and_graphs_are_legible(path):
    for machine in machines(path):
        for language in ("fr", "en"):
            graph = charts.graph_drawing(machine, language)
            assert graph.collisions() == []
            assert graph.box().width <= charts.WIDEST
        for row in (0, 1) if machine.mechanism.meshes else ():
            drawing = charts.transmission_drawing(machine, rows(machine.samples, [row]))
            assert drawing.collisions() == []
            assert drawing.box().width <= charts.WIDEST
            assert drawing.box().height <= 76
            sizes = {str(size) for mesh in machine.mechanism.meshes for size in mesh.sizes if size.is_Symbol}
            assert sizes <= {label.name for label in drawing.labels}


def test_a_linkage_has_no_transmission_diagram():
    (machine,) = machines(find_exercise("bielle-manivelle"))
    assert charts.transmission_diagrams(machine, rows(machine.samples, [0]), "fr") == []


def test_labels_do_not_depend_on_the_values():
    (machine,) = machines(find_exercise("train-epicycloidal-2"))
    first, second = (charts.transmission_drawing(machine, rows(machine.samples, [row])) for row in (0, 1))
    assert first.shapes != second.shapes
    assert sorted(label.latex for label in first.labels) == sorted(label.latex for label in second.labels)


@pytest.mark.parametrize("exercise", ["velo", "chariot-autonome"])
def test_a_vehicle_s_pulleys_are_much_smaller_than_its_wheel(exercise):
    (machine,) = machines(find_exercise(exercise))
    (train,) = read_trains(machine.kinematics)
    constants = rows(machine.samples, [0])
    radii = paper_sizes(train, lambda size: float(evaluate(size, constants)[0])).radii
    (tyre,) = (radius for part, radius in radii.items() if part.form == "tyre")
    assert max(radius for part, radius in radii.items() if part.form == "pulley") < 0.6 * tyre


def test_a_screw_that_advances_is_drawn_with_what_it_pushes(tmp_path):
    (path := tmp_path / "etau.yaml").write_text(VICE, encoding="utf-8")
    (machine,) = machines(path)
    drawing = charts.transmission_drawing(machine, rows(machine.samples, [0]))
    names = sorted(label.name for label in drawing.labels if label.name)
    assert names == ["0", "1", "2", "lambda", "p", "theta"]
    assert drawing.collisions() == []


def test_the_graph_names_each_joint():
    (machine,) = machines(find_exercise("bielle-manivelle"))
    texts = [label.latex for label in charts.graph_drawing(machine, "fr").labels if not label.fixed]
    assert [("Pivot" in text, "Glissière" in text) for text in texts] == [(True, False)] * 3 + [(False, True)]
    assert "(A, " in texts[0]


def test_a_planetary_train_has_a_graph_without_crossings():
    pairs = [(hub, member) for hub in "02" for member in "134"]
    assert crossings(dict(zip("02134", np.exp(2j * np.pi * np.arange(5) / 5), strict=True)), pairs) > 0
    assert crossings(lay_out(list("01234"), pairs), pairs) == 0


@pytest.mark.parametrize(
    "pairs",
    [
        [("0", "1"), ("0", "1")],
        [("0", "1"), ("1", "2"), ("1", "2"), ("2", "0")],
        list(pairwise(map(str, range(9)))),
        list(combinations("01234", 2)),
        [*pairwise(map(str, range(1, 12))), *(("0", str(shaft)) for shaft in range(1, 12))],
    ],
    ids=["twin joints", "twins in a loop", "long arm", "all joined", "eleven shafts"],
)
def test_awkward_graphs_stay_legible(pairs):
    solids = sorted({solid for pair in pairs for solid in pair}, key=int)
    drawing = draw_graph(solids, [Edge(*pair, "Pivot glissant", r"(A, \vec{z}_0)") for pair in pairs])
    assert drawing.collisions() == []


@given(st.floats(-1e5, 1e5), st.floats(1e-3, 1e5), st.booleans())
def test_ticks_are_round_and_cover_the_range(low, span, degrees):
    ticks = round_ticks(low, low + span, 6, degrees=degrees)
    assert 2 <= len(ticks) <= 7
    assert ticks[0] <= low + span / 500
    assert ticks[-1] >= low + span - span / 500
    assert f"{ticks[1] - ticks[0]:.2e}"[:4] in (
        "1.00",
        "2.00",
        "5.00",
        "1.50",
        "3.00",
        "4.50",
        "9.00",
        "1.80",
        "3.60",
    )


def test_ticks_of_a_turn_and_of_a_constant():
    assert round_ticks(0, 360, 8, degrees=True) == list(range(0, 361, 45))
    assert round_ticks(0, 0, 4) == [-1, -0.5, 0, 0.5, 1]


@cache
def slider_crank():
    pins = {"R": "40 mm", "l": "120 mm", "theta_an": "60 deg"}
    drawn = draw_variant(read_exercise(find_exercise("bielle-manivelle")), 1, "a", "fr", pins)
    law = drawn.derivation.questions["loi-position"]
    state = drawn.derivation.questions["an-vitesse"].answer.application.state(drawn.constants)
    return (law.study.machine, law.study.regime, law.answer.curve, drawn.constants), state


def test_the_curve_is_the_law_and_goes_through_the_marked_point():
    arguments, state = slider_crank()
    drawing = charts.curve_drawing(*arguments, state, "fr")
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
    assert not any(shape.circle for shape in charts.curve_drawing(*arguments, other, "fr").shapes)


def test_bank_curves_are_legible():
    """Positions against the driver, which covers the curves of the solutions without deriving them."""
    collisions = {}
    for path in FILES:
        machine = machines(path)[0]
        assembly, constants = machine.usual.assembly, rows(machine._constants, [0])
        if not assembly.linear and len(assembly.drivers) == 1:
            pose = assembly.with_definitions(assembly.pose(constants), 0)
            for follower in assembly.followers[-2:]:
                axes = assembly.drivers[0], follower
                drawing = charts.curve_drawing(machine, machine.usual, axes, constants, pose, "fr")
                collisions[path.stem, follower.name] = drawing.collisions()
    assert len(collisions) > 20
    assert {curve: found for curve, found in collisions.items() if found} == {}
