"""Forces, torques, resistances and weights, on both kinds of diagram."""

import numpy as np
import pytest

from generator.exercises.statement.pictures import transmission_drawing
from generator.exercises.statement.pictures.linkage import linkage_views
from generator.figures.efforts import EFFORT_PEN, is_written, signed
from generator.figures.style import BLACK, GREY, THIN, Pen
from tests.figures.machines import BANK_FILES, anchors, constants_of, machine_of

HEAD = """format: 1
id: loaded
title: Loaded
data: {Z1: 20, Z2: 50, R: 30 mm, l: 100 mm, C: 1 N*m, F: 10 N, M: 2 kg, g: 9.81 m/s^2}
questions: [{id: n, ask: loops}]
"""
GEARS = """solids: {0: frame, 1: motor, 2: load}
joints: [{pivot: 1/0, axis: x0, angle: theta}, {pivot: 2/0, axis: x0, angle: phi}]
meshes: [{external: 1/2, teeth: [Z1, Z2]}]
input: theta
"""
RACK = """solids: {0: frame, 1: pinion, 2: rack}
joints: [{pivot: 1/0, axis: z0, angle: theta}, {slider: 2/0, axis: x0, travel: x}]
meshes: [{rack: 1/2, radius: R, sign: 1}]
input: theta
"""
CAR = """solids: {0: road, 1: body, 2: wheel}
joints: [{slider: 1/0, axis: x0, travel: x}, {pivot: 2/1, axis: y0, angle: theta}]
meshes: [{wheel: 2/0, radius: R, sign: 1}]
input: theta
"""
ARM = """solids: {0: frame, 1: arm}
joints: [{pivot: 1/0, at: O, axis: z0, angle: theta}]
geometry: {OA: l*x1}
"""
SPINDLE = """solids: {0: frame, 1: spindle}
joints: [{pivot: 1/0, at: O, axis: x0, angle: theta}]
geometry: {OA: l*x0}
"""
LOADED = [path for path in BANK_FILES if "\nloads:" in path.read_text(encoding="utf-8")]
EFFORT = Pen(BLACK, 0.45)


def drawings(model):
    constants = constants_of(model)
    found = transmission_drawing(model, constants), linkage_views(model).drawing(constants)
    return [drawing for drawing in found if drawing]


@pytest.fixture
def drawn(tmp_path):
    def draw(text):
        (path := tmp_path / "loaded.yaml").write_text(HEAD + text, encoding="utf-8")
        (drawing,) = drawings(machine_of(path))
        assert drawing.collisions() == []
        return drawing

    return draw


def arrow_at(drawing, name, pen):
    """The line of this pen that is nearest to the label's anchor."""
    lines = [np.array(shape.points) for shape in drawing.shapes if shape.pen == pen and not shape.closed]
    return min(lines, key=lambda line: abs(line.mean() - anchors(drawing)[name]))


@pytest.mark.parametrize("path", LOADED, ids=lambda path: path.stem)
def test_the_bank_s_diagrams_name_every_load(path):
    model = machine_of(path)
    mechanism = model.mechanism
    sizes = []
    for vector in (vector for load in mechanism.loads for vector in (load.force, load.torque)):
        whole = model.kinematics.bases.norm(vector)
        oblique = len(vector) > 1 and whole.is_Symbol
        sizes += [whole] if oblique else [signed(size)[1] for _, size in vector]
    sizes += [resistance.magnitude for resistance in mechanism.resistances]
    wanted = {str(size) for size in sizes if is_written(size)} | ({"g"} if mechanism.gravity else set())
    assert wanted
    assert wanted <= {name for drawing in drawings(model) for name in anchors(drawing)}


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("mechanism", [GEARS, SPINDLE], ids=["gears", "spindle"])
def test_a_torque_about_x_goes_down_in_front_of_its_shaft(drawn, mechanism, sign):
    """With x to the right and z towards the reader, x ∧ z = -y. The loop is open behind the shaft."""
    loop = arrow_at(drawn(f"{mechanism}loads: [{{torque: {sign}*C*x0, solid: 1}}]"), "C", EFFORT)
    middle = len(loop) // 2
    assert np.sign((loop[middle + 1] - loop[middle - 1]).imag) == -sign


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("mechanism", "load", "anticlockwise"),
    [(RACK, "z0, solid: 1", 1), (ARM, "z0, solid: 1", 1), (CAR, "y0, solid: 2", -1)],
    ids=["rack", "arm", "car"],
)
def test_a_torque_towards_the_reader_turns_anticlockwise(drawn, mechanism, load, anticlockwise, sign):
    runs = np.diff(arrow_at(drawn(f"{mechanism}loads: [{{torque: {sign}*C*{load}}}]"), "C", EFFORT))
    assert np.sign((runs[1] / runs[0]).imag) == sign * anticlockwise


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("mechanism", "where"), [(RACK, "2"), (CAR, "1"), (ARM, "1, at: A")], ids=["rack", "car", "arm"]
)
def test_a_force_points_along_its_vector(drawn, mechanism, where, sign):
    tail, tip = arrow_at(drawn(f"{mechanism}loads: [{{force: {sign}*F*x0, solid: {where}}}]"), "F", EFFORT)
    assert (tip - tail) / abs(tip - tail) == pytest.approx(sign)


@pytest.mark.parametrize("mechanism", [GEARS, RACK, ARM, SPINDLE], ids=["gears", "rack", "arm", "spindle"])
def test_a_resistance_is_a_pad_which_tells_no_direction(drawn, mechanism):
    drawing = drawn(mechanism + "loads: [{torque: C, opposes: theta}]")
    pad = next(shape.points for shape in drawing.shapes if shape.fill == GREY)
    assert abs(np.mean(pad) - anchors(drawing)["C"]) < 4
    assert not any(shape.pen == EFFORT for shape in drawing.shapes)


def test_a_lifted_mass_is_named_and_hangs_the_way_of_gravity():
    (drawing,) = drawings(machine_of("palan"))
    tail, tip = arrow_at(drawing, "g", Pen(BLACK, 0.35))
    assert (tip - tail) / abs(tip - tail) == pytest.approx(-1j)
    assert anchors(drawing)["M"].imag < anchors(drawing)["2"].imag


@pytest.mark.parametrize(("axis", "way"), [("x0", 1), ("-x0", -1)])
def test_a_travel_s_arrow_points_the_way_it_is_counted(drawn, axis, way):
    drawing = drawn(RACK.replace("axis: x0", f"axis: {axis}"))
    tail, tip = arrow_at(drawing, "x", Pen(BLACK, THIN))
    assert np.sign((tip - tail).real) == way


def test_a_force_against_a_slide_with_a_speed_law_is_an_arrow():
    model = machine_of("axe-lineaire")
    shapes = transmission_drawing(model, constants_of(model)).shapes
    (force,) = (shape for shape in shapes if shape.pen == EFFORT_PEN and len(shape.points) == 2)
    assert (force.points[1] - force.points[0]).real < 0
