"""Symbols are in sight, whole, and joined on the right side. `verify` does not check this."""

from itertools import pairwise
from unittest.mock import patch

import numpy as np
import pytest

from generator.exercises.statement.pictures.linkage import linkage_views
from generator.exercises.statement.pictures.transmission import transmission_drawing
from generator.figures.linkages.painting import Painter
from generator.figures.symbols import CUP, RADIUS
from tests.figures.machines import constants_of, machine_of
from tests.figures.test_symbols import STANDARD, VIEWS, one_joint

LINKAGES = ["helicoptere", "prothese-cheville", "bielle-manivelle", "centrifugeuse"]
TRAINS = ["verin-electrique", "train-simple", "train-epicycloidal-1", "vis-ecrou"]
STEP = 0.1
"""In millimetres, between the points that stand for a line."""


def points_along(line):
    """On the page or in space."""
    runs = (np.linspace(a, b, 2 + int(np.linalg.norm(b - a) / STEP)) for a, b in pairwise(line))
    return np.concatenate(list(runs))


def is_under(points, shape):
    """Which points are inside its outline, and not on it."""
    corners = np.array(shape.outline)
    starts, runs = corners[:-1] - points[:, None], np.diff(corners)
    shares = np.clip(-(starts * runs.conj()).real / np.maximum(abs(runs) ** 2, 1e-12), 0, 1)
    winding = np.angle((starts + runs) * starts.conj()).sum(axis=1)
    return (abs(winding) > np.pi) & (abs(starts + shares * runs).min(axis=1) > STEP)


def in_sight(drawing):
    """Each shape, with the points of its outline that no later fill covers. Labels are above them all."""
    shapes = sorted((s for s in drawing.shapes if s.pen or s.fill), key=lambda shape: shape.layer)
    for rank, shape in enumerate(shapes):
        points = points_along(shape.outline)
        for cover in (later for later in shapes[rank + 1 :] if later.fill):
            points = points[~is_under(points, cover)]
        yield shape, points


def ink_in_sight(drawing, pen):
    own = (p for s, p in in_sight(drawing) if pen.colour == (s.pen.colour if s.pen else s.fill))
    return np.concatenate([np.empty(0), *own])


def hidden_shapes(drawing):
    return [shape for shape, points in in_sight(drawing) if not len(points)]


def sleeves_joined_inside(painter):
    """A solid's line stops at the wall of its sleeve: only the shaft goes inside."""
    for sleeve in painter.sketch.sleeves:
        for stroke in (one for one in painter.sketch.strokes if one.solid == sleeve.solid):
            offsets = points_along(stroke.points) - sleeve.centre
            along, across = offsets @ sleeve.axis, np.linalg.norm(np.cross(offsets, sleeve.axis), axis=1)
            if ((abs(along) < sleeve.length / 2) & (across < sleeve.radius - STEP)).any():
                yield f"solid {sleeve.solid} goes inside its sleeve round {sleeve.inner}"


def cups_that_hold_nothing(painter):
    """A cup goes more than halfway round its ball."""
    for hub in (hub for hub in painter.sketch.hubs if hub.joint.kind in ("ball", "pinned-ball")):
        ink = ink_in_sight(painter.drawing, painter.pens[hub.solid]) - painter.view(hub.centre)
        angles = np.sort(np.angle(ink[(abs(ink) > RADIUS) & (abs(ink) < CUP + STEP)]))
        if not len(angles) or np.diff(angles, append=angles[0] + 2 * np.pi).max() >= np.pi:
            yield f"the cup of {hub.solid} does not hold the ball of {hub.inner}"


def painter_of(model):
    """The one that painted its diagram."""
    with patch.object(Painter, "paint", autospec=True, side_effect=Painter.paint) as paint:
        drawing = linkage_views(model).drawing(constants_of(model))
    return next(call.args[0] for call in paint.call_args_list if call.args[0].drawing is drawing)


def symbol_faults(painter):
    return [*sleeves_joined_inside(painter), *cups_that_hold_nothing(painter)]


@pytest.mark.parametrize("source", TRAINS)
def test_nothing_of_a_train_is_wholly_hidden(source):
    model = machine_of(source)
    assert hidden_shapes(transmission_drawing(model, constants_of(model))) == []


@pytest.mark.parametrize("source", LINKAGES)
def test_the_symbols_of_a_linkage_are_whole_and_joined_from_outside(source):
    painter = painter_of(machine_of(source))
    assert symbol_faults(painter) == []
    assert hidden_shapes(painter.drawing) == []


@pytest.mark.parametrize("view", VIEWS)
def test_each_symbol_is_whole_and_joined_from_outside(view, tmp_path):
    faults = {kind: symbol_faults(painter_of(one_joint(kind, tmp_path, view))) for kind in STANDARD}
    assert {kind: found for kind, found in faults.items() if found} == {}
