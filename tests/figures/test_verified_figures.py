"""Faults planted in the code that draws must fail `verify`."""

from dataclasses import replace

import pytest

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.statement.pictures import curve, graph
from generator.exercises.statement.pictures.transmission import transmission_drawing
from generator.figures import base_change, efforts, svg
from generator.figures.drawing import Drawing
from generator.figures.linkages import angles, guides, travels
from generator.figures.linkages.painting import Painter
from generator.figures.style import Pen
from generator.figures.symbols import frame_symbol
from generator.figures.transmissions import arrangement, meshing, shafts
from generator.figures.transmissions.sketch import TrainScene
from generator.figures.transmissions.views import Page
from generator.mechanics.vectors import Axis
from generator.verification.figures.legibility import check_legible, check_solids_apart
from generator.verification.figures.reading import ReadFigure
from generator.verification.figures.transmission import TransmissionCheck
from generator.verification.figures.variant import mechanism_figure_faults
from generator.verification.report import Disagreement
from manivelle.jobs.verify import verify
from tests.figures.machines import MECHANISMS, constants_of, machine_of


@pytest.fixture
def plant(monkeypatch):
    """Replaces a function by `fault(original, *arguments)`."""

    def wrap(owner, name, fault):
        original = getattr(owner, name)
        monkeypatch.setattr(owner, name, lambda *args, **named: fault(original, *args, **named))

    return wrap


def problems(source):
    model = machine_of(source)
    return " | ".join(one.problem for one in mechanism_figure_faults(model, constants_of(model), "fr"))


def verified(source):
    (report,) = verify([find_exercise(source)], draws=2)
    return " | ".join(failure.problem for failure in report.failures)


def arcs_backwards(arrow, drawing, points, *args, **named):
    points = list(points)
    arrow(drawing, points[::-1] if len(points) > 2 else points, *args, **named)


def lines_backwards(arrow, drawing, points, *args, **named):
    points = list(points)
    arrow(drawing, points[::-1] if len(points) == 2 else points, *args, **named)


def negated(function, *args):
    return -function(*args)


def opposite_sign(signed, size):
    return -signed(size)[0], signed(size)[1]


def other_axes(label, drawing, latex, *args, **named):
    label(drawing, latex.translate(str.maketrans("xy", "yx")) if "vec" in latex else latex, *args, **named)


def shifted_point(label, drawing, latex, anchors, **named):
    label(drawing, latex, anchors + 3 if latex == "B" else anchors, **named)


def short_solids(paint, painter):
    painter.sketch.strokes[:] = [stroke for stroke in painter.sketch.strokes if stroke.solid != "2"]
    paint(painter)


def wheels_apart(meetings, *args):
    return [one._replace(offset=one.offset * 1.15) for one in meetings(*args)]


def backwards_span(span, *args):
    found = span(*args)
    return replace(found, start=found.end, end=found.start)


FAULTS = {
    "arcs of a base figure": (
        Drawing,
        "arrow",
        arcs_backwards,
        "bras-rr",
        "the way that the angle is counted",
    ),
    "arcs in a plane": (Drawing, "arrow", arcs_backwards, "bielle-manivelle", "from its old vector"),
    "arcs in space": (Drawing, "arrow", arcs_backwards, "centrifugeuse", "from its old vector"),
    "arcs of a train": (Drawing, "arrow", arcs_backwards, "train-simple", "goes the wrong way"),
    "arc the other way": (angles, "wrapped", negated, "bras-rr", "from its old vector"),
    "indirect base": (base_change, "Axis", lambda _, b, i: Axis(b, (1, 0, 2)[i]), "bras-rr", "indirect base"),
    "no dot": (Drawing, "dot", lambda *_, **named: None, "bras-rr", "towards the reader"),
    "mirrored page": (svg, "_pair", lambda pair, at: pair(at.conjugate()), "bras-rr", "diagram is wrong"),
    "vectors reversed": (Drawing, "arrow", lines_backwards, "bras-rr", "points the wrong way"),
    "vectors misnamed": (Drawing, "label", other_axes, "bras-rr", "points the wrong way"),
    "triad misnamed": (Drawing, "label", other_axes, "train-simple", "points the wrong way"),
    "triad indirect": (Page, "toward", negated, "train-simple", "points the wrong way"),
    "point": (Drawing, "label", shifted_point, "bielle-manivelle", "point B"),
    "pivot": (guides, "Hub", lambda hub, *a: hub(*a[:3], a[3] + 2, a[4]), "bielle-manivelle", "not centred"),
    "sleeve off its axis": (
        guides,
        "_seat",
        lambda seat, *a: seat(*a) + 3,
        "centrifugeuse",
        "not on its axis",
    ),
    "slider across": (
        guides,
        "joint_basis",
        lambda f, *a: f(*a)[[1, 0, 2]],
        "bielle-manivelle",
        "not on its axis",
    ),
    "solid missing": (Painter, "paint", short_solids, "bras-rr", "solid 2 does not reach"),
    "travel": (travels, "_span", backwards_span, "bielle-manivelle", "arrow of lambda"),
    "speed of a slide": (TrainScene, "sense", negated, "pignon-cremaillere", "goes the wrong way"),
    "load on a linkage": (efforts, "signed", opposite_sign, "bielle-manivelle-dynamique", "arrow of load"),
    "torque on a train": (shafts, "mark_on_shaft", lambda f, *a: f(*a[:-1], -a[-1]), "axe-a-vis", "of load"),
    "force on a train": (shafts, "mark_force", lambda f, *a: f(*a[:-1], -a[-1]), "axe-a-vis", "of load"),
    "gravity": (efforts, "draw_gravity", lambda f, on, way: f(on, -way), "lisse-equilibree", "gravity"),
    "wheels apart": (arrangement, "meetings", wheels_apart, "train-simple", "do not touch"),
    "rack's side": (
        meshing,
        "_driven_sides",
        lambda f, *a: f(*a[:-1], -a[-1]),
        "pignon-cremaillere",
        "driving",
    ),
    "edge missing": (graph, "draw_graph", lambda f, s, e: f(s, e[:-1]), "bielle-manivelle", "no edge"),
    "edge added": (
        graph,
        "draw_graph",
        lambda f, s, e: f(s, [*e, replace(e[0], second="2")]),
        "bras-rr",
        "for no joint",
    ),
    "edge misnamed": (graph, "Edge", lambda f, a, b, _, d: f(a, b, "Pivot", d), "bras-rt", "no edge"),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_planted_fault_is_found(fault, plant):
    *planted, source, expected = FAULTS[fault]
    assert problems(source) == ""
    plant(*planted)
    assert expected in problems(source)


def test_wheels_that_do_not_mesh_must_not_touch():
    model = machine_of("train-simple")
    figure = ReadFigure(transmission_drawing(model, constants_of(model)))
    fewer = replace(model.mechanism, meshes=model.mechanism.meshes[1:])
    with pytest.raises(Disagreement, match="drawn meshing"):
        TransmissionCheck(figure, [], fewer, lambda item: "?").run()


def test_verify_fails_on_reversed_arcs(plant):
    plant(Drawing, "arrow", arcs_backwards)
    assert "the arc of" in verified("bras-rr")


@pytest.mark.parametrize(
    ("fault", "expected"),
    [
        (lambda draw, x, y, *rest: draw(x, replace(y, values=[1.05 * v for v in y.values]), *rest), "misses"),
        (lambda draw, x, y, mark, number: draw(y, x, None, number), "is named"),
        (lambda draw, x, y, mark, number: draw(x, y, replace(mark, y=0.9 * mark.y), number), "marked point"),
    ],
)
def test_verify_fails_on_a_wrong_curve(fault, expected, plant):
    plant(curve, "draw_curve", fault)
    assert expected in verified("bielle-manivelle")


@pytest.mark.parametrize("path", sorted(MECHANISMS.glob("*.yaml")), ids=lambda path: path.stem)
def test_other_mechanisms_are_drawn_rightly(path):
    assert problems(path) == ""


def test_arrows_whose_heads_are_flat(plant):
    def flat(polygon, drawing, points, *args, **named):
        points = list(points)
        polygon(drawing, [*points[:2], points[0]] if len(points) == 3 else points, *args, **named)

    plant(Drawing, "polygon", flat)
    assert "an arrow has no head" in problems("bielle-manivelle")


@pytest.mark.parametrize("source", ["bielle-manivelle", "train-simple"])
def test_hatching_beside_its_line(plant, source):
    def apart(hatching, drawing, start, end, side, *args):
        hatching(drawing, start + side, end + side, side, *args)

    plant(Drawing, "hatching", apart)
    assert "some hatching is on no line" in problems(source)


def test_labels_cropped(plant):
    plant(Drawing, "box", lambda box, drawing, **named: box(drawing, labels=False))
    assert "is cut by the edge" in problems("bielle-manivelle")


def test_a_box_that_has_lost_a_corner(plant):
    def collapsed(polygon, drawing, points, *args, **named):
        points = list(points)
        polygon(drawing, [*points[:3], points[2]] if len(points) == 4 else points, *args, **named)

    plant(Drawing, "polygon", collapsed)
    assert "a box has lost a corner" in problems("cadre-a-coulisse")


def test_a_frame_that_holds_nothing_and_solids_that_share_a_line():
    drawing = Drawing()
    frame_symbol(drawing, 0j)
    drawing.line([10j, 20j], Pen("#ff0000"))
    drawing.line([15j, 25j], Pen("#0000ff"))
    with pytest.raises(Disagreement, match="holds nothing"):
        check_legible(drawing)
    with pytest.raises(Disagreement, match="share a line"):
        check_solids_apart(ReadFigure(drawing))
