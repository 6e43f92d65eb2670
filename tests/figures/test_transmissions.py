"""The transmission diagrams of real exercise files."""

from pathlib import Path

import pytest

from generator.exercises.statement.pictures import transmission_drawing
from generator.figures.style import GREY, THIN
from generator.figures.transmissions.from_mechanism import read_trains
from generator.figures.transmissions.sizes import paper_sizes
from generator.mechanics.evaluate import evaluate, rows
from generator.verification.figures.variant import mechanism_figure_faults
from tests.figures.machines import BANK_FILES, constants_of, machine_of, some_machines

TEXTS = {path: path.read_text(encoding="utf-8") for path in BANK_FILES}
# Wheels whose teeth bear a force at a named point are drawn in the linkage.
GEARED = [path for path, text in TEXTS.items() if "meshes:" in text and "force: Ft" not in text]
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


@pytest.mark.parametrize("path", GEARED, ids=lambda path: path.stem)
def test_the_bank_s_diagrams_are_legible(path):
    for model in some_machines(path):
        sizes = {str(size) for mesh in model.mechanism.meshes for size in mesh.sizes if size.is_Symbol}
        for row in (0, 1):
            drawing = transmission_drawing(model, rows(model.samples, [row]))
            assert drawing.collisions() == []
            assert drawing.box().width <= 170
            assert drawing.box().height <= 76
            assert sizes <= {label.name for label in drawing.labels}


def test_a_linkage_has_no_transmission_diagram():
    model = machine_of("bielle-manivelle")
    assert transmission_drawing(model, rows(model.samples, [0])) is None


def test_labels_do_not_depend_on_the_values():
    model = machine_of("train-epicycloidal-2")
    first, second = (transmission_drawing(model, rows(model.samples, [row])) for row in (0, 1))
    assert first.shapes != second.shapes
    assert sorted(label.latex for label in first.labels) == sorted(label.latex for label in second.labels)


@pytest.mark.parametrize("exercise", ["velo", "chariot-autonome"])
def test_a_vehicle_s_pulleys_are_much_smaller_than_its_wheel(exercise):
    model = machine_of(exercise)
    (train,) = read_trains(model.kinematics)
    constants = rows(model.samples, [0])
    radii = paper_sizes(train, lambda size: float(evaluate(size, constants)[0])).radii
    (tyre,) = (radius for part, radius in radii.items() if part.form == "tyre")
    assert max(radius for part, radius in radii.items() if part.form == "pulley") < 0.6 * tyre


def test_a_screw_that_advances_is_drawn_with_what_it_pushes(tmp_path):
    (path := tmp_path / "etau.yaml").write_text(VICE, encoding="utf-8")
    model = machine_of(path)
    drawing = transmission_drawing(model, rows(model.samples, [0]))
    names = sorted(label.name for label in drawing.labels if label.name)
    assert names == ["0", "1", "2", "lambda", "p", "theta"]
    assert drawing.collisions() == []


DESCRIPTIONS = Path(__file__).parents[1] / "data" / "descriptions"


@pytest.mark.parametrize("name", ["vis-double-schema", "vis-dans-un-bras"])
def test_a_screw_that_the_linkage_shows_gets_no_second_diagram(name):
    model = machine_of(DESCRIPTIONS / f"{name}.yaml")
    assert transmission_drawing(model, constants_of(model)) is None


@pytest.mark.parametrize(
    ("old", "new"), [("", ""), ("carriage: 3/5", "carriage: 6/5"), ("belt: 3/6", "belt: 6/3")]
)
def test_one_belt_goes_round_both_pulleys_and_carries_the_carriage(old, new, tmp_path):
    path = tmp_path / "deux-poulies.yaml"
    path.write_text((DESCRIPTIONS / path.name).read_text("utf-8").replace(old, new), "utf-8")
    model = machine_of(path)
    drawing = transmission_drawing(model, constants_of(model))
    assert sum(bool(s.pen) and s.pen.colour == GREY and s.pen.width > THIN for s in drawing.shapes) == 1
    assert drawing.collisions() == []
    assert mechanism_figure_faults(model, constants_of(model), "fr") == []
