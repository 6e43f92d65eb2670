import cmath
import re

import numpy as np
import pytest

from generator.exercises.description.model import build_machine
from generator.exercises.file.catalogue import find_exercise
from generator.exercises.statement.pictures import base_figures, diagram_frames, diagrams
from generator.exercises.statement.pictures.base_changes import base_drawings
from generator.exercises.statement.pictures.linkage import linkage_views
from generator.exercises.variants.exercise import read_exercise
from generator.figures.ink import distances, sampled
from generator.figures.linkages.scale import LARGEST, roominess
from generator.figures.style import THICK, solid_pens
from manivelle_base.errors import InputError
from tests.figures.machines import BANK_FILES, MECHANISMS, anchors, constants_of, machine_of

UNUSUAL = sorted(MECHANISMS.glob("*.yaml"))
VARIANTS = 4


def drawing_of(source, **pinned):
    model = machine_of(source)
    return linkage_views(model).drawing(constants_of(model, **pinned))


def with_figure(tmp_path, exercise, figure):
    path = tmp_path / "own.yaml"
    text = find_exercise(exercise).read_text(encoding="utf-8")
    path.write_text(re.sub(r"(?m)^figure:.*\n", "", text) + f"figure: {figure}\n", encoding="utf-8")
    return path


@pytest.mark.parametrize("path", [*BANK_FILES, *UNUSUAL], ids=lambda p: p.stem)
def test_diagrams_are_complete_and_clear(path):
    structures = read_exercise(path).structures
    if not any(s.spec.geometry or (s.spec.bases and not s.spec.meshes) for s in structures):
        assert diagrams(machine_of(path), constants_of(machine_of(path)), "fr"), "no figure at all"
        return
    for model in map(build_machine, structures):
        views = linkage_views(model)
        assert [drawing.collisions() for _, drawing in base_drawings(model) if drawing.collisions()] == []
        for row in range(VARIANTS if views.linkage.joints else 0):
            drawing = views.drawing(constants_of(model, row))
            assert drawing.collisions() == []
            largest = LARGEST * roominess(views.linkage) + (6 + 6j)
            assert drawing.box().width <= largest.real and drawing.box().height <= largest.imag
            assert {*views.linkage.solids, *model.mechanism.points} <= set(anchors(drawing))
            pens = solid_pens(model.mechanism.solids)
            inked = {shape.pen.colour for shape in drawing.shapes if shape.pen and shape.pen.width > 0.4}
            assert inked >= {pens[solid].colour for solid in views.linkage.solids}


def test_the_drawing_follows_the_dimensions():
    points = anchors(drawing_of("volet-avion", a=0.15, b=0.3, c=0.2, d=0.33))
    sides = np.array([abs(points[start] - points[end]) for start, end in ("AB", "BC", "DC", "AD")])
    assert sides / sides[3] == pytest.approx(np.array([0.15, 0.3, 0.2, 0.33]) / 0.33, rel=0.02)
    pose = next(value for q, value in machine_of("volet-avion").mechanism.pose.items() if q.name == "alpha")
    assert cmath.phase(points["B"] - points["A"]) == pytest.approx(float(pose))


def test_a_solid_joins_its_own_points():
    model, drawing = machine_of(MECHANISMS / "six-bar.yaml"), drawing_of(MECHANISMS / "six-bar.yaml")
    points, pens = anchors(drawing), solid_pens(model.mechanism.solids)
    for solid, names in {"1": "AB", "2": "BCM", "3": "CDE", "4": "EF", "5": "F"}.items():
        ink = sampled(s.points for s in drawing.shapes if s.pen == pens[solid] and not s.closed)
        reached = {name for name in "ABCDEFM" if distances(np.array([points[name]]), ink)[0] < THICK}
        assert reached == set(names)


def test_a_small_crank_stays_readable():
    points = anchors(drawing_of(MECHANISMS / "tiny-crank.yaml", R=0.002, l=0.3))
    assert 9 < abs(points["B"] - points["A"]) < abs(points["C"] - points["B"]) / 3


def test_a_hidden_datum_cannot_be_measured():
    model = machine_of("helicoptere")
    assert model.data.data["L"].hidden

    def svg(**pinned):
        return diagrams(model, constants_of(model, **pinned), "fr")[0].svg

    assert svg(L=5.5, a=2.2) == svg(L=7, a=2.2) != svg(L=7, a=3)


def test_a_diagram_holds_names_and_no_value():
    drawing = drawing_of("bielle-manivelle")
    assert set(anchors(drawing)) == {*"ABC0123", "theta", "gamma", "alpha", "lambda", "x0", "y0", "y1", "y2"}
    assert not any("=" in label.latex for label in drawing.labels)


def test_an_angle_goes_from_the_old_base_to_the_new():
    drawing = drawing_of("bielle-manivelle")
    points = anchors(drawing)
    start, end = next(label.anchors[-2:] for label in drawing.labels if label.name == "theta")
    assert cmath.phase((start - points["A"]) / 1j) == pytest.approx(0, abs=1e-6)
    assert cmath.phase((end - points["A"]) / (points["B"] - points["A"])) == pytest.approx(0, abs=1e-6)


def test_frames_share_a_scale_and_an_origin():
    model = machine_of("bielle-manivelle")
    constants = constants_of(model)
    frames = [anchors(drawing) for _, drawing in linkage_views(model).frames(constants, 8)]
    assert len({points["A"] for points in frames}) == 1
    assert np.ptp([abs(points["C"] - points["B"]) for points in frames]) < 1e-6
    assert np.ptp([points["C"].imag for points in frames]) == pytest.approx(
        2 * abs(frames[0]["B"] - frames[0]["A"])
    )
    captions, figures = zip(*diagram_frames(model, constants, "fr", 4), strict=True)
    assert captions == tuple(rf"\theta = {angle}{{}}^{{\circ}}" for angle in (0, 90, 180, 270))
    assert len({re.search('viewBox="[^"]+"', figure.svg)[0] for figure in figures}) == 1


def test_a_reducer_is_left_to_its_own_diagram():
    model = machine_of("coffre-motorise")
    assert linkage_views(model).linkage.solids == ["0", "41", "42", "43"]
    assert len(diagrams(model, constants_of(model), "fr")) == 2
    train = machine_of("train-epicycloidal-4")
    assert base_figures(train) == diagram_frames(train, constants_of(train), "fr", 4) == []


def test_base_figures_are_direct():
    found = []
    for _, drawing in base_drawings(machine_of("helicoptere")):
        tips = {round(np.degrees(cmath.phase(label.anchors[0]))): label.latex for label in drawing.labels}
        found.append([re.sub(r"\\vec|\W|_", "", tips[angle]) for angle in (0, 20, 90, 110)])
    assert found == [["x0", "x1", "y0", "y1"], ["z1", "z2", "x1", "x2"], ["y2", "y3", "z2", "z3"]]


def test_the_file_turns_the_page(tmp_path):
    points = anchors(drawing_of(with_figure(tmp_path, "bielle-manivelle", "{up: -x0}")))
    assert cmath.phase(points["C"] - points["A"]) == pytest.approx(0, abs=1e-6)


def test_the_file_chooses_the_sleeve(tmp_path):
    for outer in "03":
        path = with_figure(tmp_path, "bielle-manivelle", f"{{outer: {{3/0: {outer}}}}}")
        boxes = [s.pen for s in drawing_of(path).shapes if s.pen and s.closed and len(s.points) == 4]
        assert boxes == [solid_pens("0123")[outer]]


@pytest.mark.parametrize("view", ["plane", "axonometric"])
@pytest.mark.parametrize("exercise", ["excentrique", "helicoptere"])
def test_any_view_can_be_forced(tmp_path, exercise, view):
    path = with_figure(tmp_path, exercise, f"{{view: {view}}}")
    assert linkage_views(machine_of(path)).view.flat == (view == "plane")
    assert drawing_of(path).collisions() == []


@pytest.mark.parametrize(
    ("figure", "word"),
    [
        ("{up: x1}", "x1"),
        ("{nudge: {Q: [1, 1]}}", "`Q`"),
        ("{outer: {3/1: 3}}", "3/1"),
        ("{outer: {3/0: 2}}", "`2`"),
    ],
)
def test_a_wrong_option_is_located(tmp_path, figure, word):
    path = with_figure(tmp_path, "bielle-manivelle", figure)
    with pytest.raises(InputError, match=word) as raised:
        diagrams(machine_of(path), constants_of(machine_of(path)), "fr")
    assert raised.value.line == len(path.read_text(encoding="utf-8").splitlines())


def test_a_wheel_and_its_ring_are_tangent_circles():
    drawing = drawing_of(MECHANISMS / "wheel-in-ring.yaml")
    points = anchors(drawing)
    circles = sorted((s.circle for s in drawing.shapes if s.circle and s.circle[1] > 4), key=lambda c: c[1])
    assert [centre for centre, _ in circles] == [points["A"], points["O"]]
    assert all(abs(points["I"] - centre) == pytest.approx(radius) for centre, radius in circles)


@pytest.mark.parametrize("source", ["cardan", MECHANISMS / "cardan-bare.yaml"], ids=["bank", "bare"])
@pytest.mark.parametrize("degrees", [15, 25, 40])
def test_a_fork_of_a_cardan_joint_misses_the_other_s_sleeves(source, degrees):
    drawing, pens = drawing_of(source, delta=np.radians(degrees)), solid_pens("0123")
    for fork, other in ("13", "31"):
        lines = sampled(s.points for s in drawing.shapes if s.pen == pens[fork])
        sleeves = sampled(
            s.outline for s in drawing.shapes if s.fill and s.pen and s.pen.colour == pens[other].colour
        )
        assert len(sleeves) > 40
        assert distances(sleeves, lines).min() > 1


@pytest.mark.parametrize("exercise", ["pompe-doseuse", "coffre-motorise"])
def test_a_diagram_owes_nothing_to_those_drawn_before(exercise):
    model = machine_of(exercise)

    def last_of(*rows):
        linkage_views.cache_clear()
        return [diagrams(model, constants_of(model, row), "fr") for row in rows][-1]

    assert last_of(1, 2, 3) == last_of(3) != last_of(2)
