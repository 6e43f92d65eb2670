"""Properties of the layout, on trains that no exercise holds."""

from functools import cache

import numpy as np
import pytest

from generator.figures.style import GREY, solid_pens
from generator.figures.transmissions.diagram import placed_views
from generator.mechanics.mechanism import CONVERTERS
from generator.verification.figures.reading import ReadFigure
from generator.verification.figures.transmission import TransmissionCheck
from tests.figures.random_trains import (
    UNUSUAL,
    Builder,
    contacts,
    double_bevel_planet,
    plain_latex,
    random_train,
    unusual_train,
)

CASES = [*range(60), *UNUSUAL]
TIED_BY_A_STRAND = ("belt", "chain", "cable", "carriage")


@cache
def train(case):
    return unusual_train(case) if case in UNUSUAL else random_train(case)


@pytest.mark.parametrize("case", CASES)
def test_solids_touch_where_they_are_joined_and_nowhere_else(case):
    built = train(case)
    mechanism = built.mechanism
    touching = contacts(built.drawing, mechanism.solids)
    meshes = {frozenset((mesh.first, mesh.second)): mesh.kind for mesh in mechanism.meshes}
    joints = {frozenset((joint.solid, joint.parent)) for joint in mechanism.joints}
    assert touching.keys() <= meshes.keys() | joints
    assert touching.keys() >= {pair for pair, kind in meshes.items() if kind not in TIED_BY_A_STRAND}
    for pair in meshes.keys() & touching.keys() - joints:
        if meshes[pair] in ("external", "internal", "bevel") and built.housing not in pair:
            assert np.abs(touching[pair] - touching[pair][0]).max() < 8, "wheels meet in one place"


@pytest.mark.parametrize("case", CASES)
def test_everything_is_named_and_no_name_collides(case):
    built = train(case)
    names = {label.name for label in built.drawing.labels}
    assert names >= {*map(str, built.values), *(built.mechanism.solids.keys() - {"0"})}
    assert built.drawing.collisions() == []


def _in_space(point):
    return np.array([point.real, point.imag, 0])


def _drawn_sign(stage, panel):
    """From the rims' velocities at the point of contact, in the page's own right-handed axes."""
    scene = panel.scene
    first, second = (np.array(scene.page.vectors[scene.axis(part)]) for part in stage.parts)
    ports = [panel.arrangement.port(part) for part in stage.parts]
    apart = _in_space(ports[1].centre - ports[0].centre)
    if stage.kind == "bevel":
        contact = second * (apart @ second)
        return np.sign(np.cross(first, contact) @ np.cross(second, contact - apart))
    if stage.kind == "worm":
        # The drawn thread is a right-hand one, which drives a nut backwards.
        return -np.sign(np.cross(second, -apart) @ first)
    return np.sign(np.cross(first, apart) @ second)


def test_signed_stages_are_on_the_side_that_agrees_with_their_sign():
    seen = set()
    for built in [train(case) for case in CASES]:
        for panel in built.panels:
            vectors = panel.scene.page.vectors
            assert np.array_equal(np.cross(vectors[0], vectors[1]), vectors[2])
            for stage in panel.view.stages:
                behind = stage.kind == "cable" and panel.scene.direction(stage.parts[0])
                if stage.kind in ("bevel", "worm", *CONVERTERS) and not behind:
                    # The sign is that of the slider's rate: a vehicle's, where the road is the frame.
                    expected = stage.source.sign * (-1 if stage.source.second == "0" else 1)
                    assert _drawn_sign(stage, panel) == expected
                    seen.add((stage.kind, stage.source.sign))
    assert len(seen) == 2 * len(("bevel", "worm", *CONVERTERS))


def test_a_road_is_under_its_wheel():
    roads = [
        (panel.arrangement.port(stage.parts[1]).centre - panel.arrangement.port(stage.parts[0]).centre)
        for case in CASES
        for panel in train(case).panels
        for stage in panel.view.stages
        if stage.kind == "wheel"
    ]
    assert roads
    assert all(road.imag < 0 for road in roads)


@pytest.mark.parametrize("signs", [(1, -1), (-1, 1)])
def test_the_suns_of_a_differential_follow_their_signs(signs):
    built = Builder()
    suns = built.differential(built.solid(0), signs)
    drawing = built.finish().drawing
    pens = solid_pens(built.mechanism.solids)
    touching = contacts(drawing, pens)
    sides = [touching[frozenset((sun, "2"))].mean() for sun in suns]
    arrow = next(
        shape.points
        for shape in drawing.shapes
        if shape.pen
        and shape.pen.width < 0.2
        and abs(shape.points[0].real - np.mean(sides).real) < 0.5
        and shape.points[0].imag > sides[0].imag
    )
    upward = np.sign((arrow[-1] - arrow[0]).imag)
    assert -np.sign((sides[0] - sides[1]).real) * upward == signs[0]


@pytest.mark.parametrize("signs", [(1, -1), (-1, 1), (1, 1), (-1, -1)])
def test_the_suns_of_a_double_bevel_planet_follow_their_signs(signs):
    built = Builder()
    suns = double_bevel_planet(built, signs)
    drawing = built.finish().drawing
    touching = contacts(drawing, built.mechanism.solids)
    axis = next(label.anchors[0] for label in drawing.labels if label.name == str(built.joints[-1].axis))
    thin = (shape.points for shape in drawing.shapes if shape.pen and shape.pen.width < 0.2)
    tail, tip = next(line for line in thin if abs(line[0].real - axis.real) < 0.01)
    sides = [np.sign(touching[frozenset((sun, "4"))].mean().real - axis.real) for sun in suns]
    assert [-side * np.sign((tip - tail).imag) for side in sides] == list(signs)
    assert np.ptp(touching[frozenset("34")].real) < 5, "the carrier meets the planet only at its pivot"


def test_a_differential_that_cannot_exist_gets_no_diagram():
    built = Builder()
    built.differential(built.solid(0), (1, 1))
    assert built.finish().panels == []


@pytest.mark.parametrize(("teeth", "low", "high"), [((20, 40), 1.999, 2.001), ((12, 120), 3, 4)])
def test_radii_are_in_proportion_unless_the_pinion_would_vanish(teeth, low, high):
    built = Builder()
    shafts = built.solid(0), built.solid(0)
    sizes = [built.size(shaft, count, count) for shaft, count in zip(shafts, teeth, strict=True)]
    built.mesh("external", *shafts, *sizes)
    pinion, wheel = sorted(built.finish().panels[0].scene.sizes.radii.values())
    assert low < wheel / pinion < high
    assert pinion >= 4.5


@pytest.mark.parametrize(("sign", "in_front"), [(1, False), (-1, True)])
def test_a_cable_passes_behind_its_drum_when_a_positive_turn_lifts_it(sign, in_front):
    """With x to the right and y up, x ∧ z = -y: the side that faces the reader goes down."""
    built = Builder()
    drum = built.stage("external", built.solid(0))
    built.mesh("cable", drum, built.solid(1, kind="slider"), built.size(drum), sign=sign)
    (panel,) = built.finish().panels
    assert panel.scene.page.vectors == ((1, 0, 0), (0, 1, 0), (0, 0, 1))
    cable = next(shape for shape in built.drawing.shapes if shape.pen and shape.pen.colour == GREY)
    lines = (shape.points for shape in built.drawing.shapes if shape.closed and len(shape.points) == 4)
    centre = next(np.mean(box) for box in lines if abs(np.mean(box).real - cable.points[0].real) < 0.01)
    assert (abs(cable.points[0] - centre) < 0.01) == in_front


def test_gears_that_all_turn_in_one_case_are_drawn_in_that_case():
    assert [panel.scene.train.housing for panel in train("suns in their case").panels] == ["0", "2"]


@pytest.mark.parametrize("case", CASES)
def test_verify_finds_no_fault_in_the_diagram(case):
    built = train(case)
    views = placed_views(built.panels, built.kinematics)
    TransmissionCheck(ReadFigure(built.drawing), views, built.mechanism, plain_latex).run()
