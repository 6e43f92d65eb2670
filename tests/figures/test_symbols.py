"""Each row of the table of joints has a symbol, which draws truly from every side."""

from itertools import combinations
from pathlib import Path
from unittest.mock import patch

import numpy as np
import pytest

from generator.exercises.description.model import ExerciseModel
from generator.exercises.statement.pictures import diagram_frames, diagrams
from generator.exercises.statement.pictures.linkage import linkage_views
from generator.figures.linkages import mounts
from generator.figures.linkages.space import Projection3d
from generator.figures.shapes import Layer
from generator.figures.symbols import SYMBOLS
from generator.mechanics.joints import JOINTS
from generator.verification.figures.variant import mechanism_figure_faults
from tests.figures.machines import constants_of, machine_of

EXAMPLES = sorted((Path(__file__).parents[1] / "data" / "joints").glob("*.yaml"))
X, Y, Z = np.eye(3)
VIEWS = {
    "along x": Projection3d.looking(X, Z, flat=True),
    "along y": Projection3d.looking(-Y, Z, flat=True),
    "along z": Projection3d.looking(Z, Y, flat=True),
    "in space": Projection3d.looking(np.array([6, 3, 2]) / 7, Z, flat=False),
}
STANDARD = [kind for kind, row in JOINTS.items() if not row.rolls]


def one_joint(kind, folder, view):
    """A solid on the frame by this joint: its axis is x, and its normal z."""
    row, path = JOINTS[kind], folder / f"{kind}-{view.replace(' ', '-')}.yaml"
    keys = "".join(f", {key}: {'x1' if key == 'axis' else 'z0'}" for key in row.directions)
    keys += ", travel: lambda" * bool(row.slides) + ", pitch: p" * row.threaded
    keys += ", angles: {alpha: z, beta: x}" * (len(row.turns) > 1 and not row.slides)
    path.write_text(f"""\
format: 1
id: {kind}
title: One joint
data: {{a: 30 mm, b: 20 mm, p: 2 mm}}
solids: {{0: frame, 1: arm}}
bases: [{"{base: 1/0}" * (not row.axial and bool(row.slides))}]
joints: [{{{kind}: 1/0, at: A{keys}}}]
geometry: {{OA: {"lambda" if row.slides else "a"}*x0 + b*y0, AB: a*x1 + b*y1 + b*z1}}
questions: [{{id: loops, ask: loops}}]
""")
    # A file whose mechanism cannot move is refused, but its diagram must not be the reason.
    with patch.object(ExerciseModel, "_check_mobility"):
        model = machine_of(path)
    linkage_views(model).view = VIEWS[view]
    return model


def faults(model):
    return [fault.problem for fault in mechanism_figure_faults(model, constants_of(model), "fr")]


def test_each_row_of_the_table_has_a_symbol():
    assert set(SYMBOLS) == set(JOINTS)


@pytest.mark.parametrize("kind", [kind for kind, row in JOINTS.items() if row.axial])
def test_a_sleeve_shows_the_freedoms_of_its_joint(kind):
    row, symbol = JOINTS[kind], SYMBOLS[kind]
    assert symbol.stops == (not row.slides)
    assert symbol.square == (symbol.end_mark == "cross") == (not row.turns)
    assert (symbol.inside == "thread") == (symbol.end_mark == "arc") == row.threaded


@pytest.mark.parametrize("view", VIEWS)
def test_each_symbol_is_true_and_unlike_the_others(view, tmp_path):
    marks = {}
    for kind in STANDARD:
        model = one_joint(kind, tmp_path, view)
        assert faults(model) == [], kind
        shapes = linkage_views(model).drawing(constants_of(model)).shapes
        marks[kind] = [(len(s.points), s.pen, s.fill) for s in shapes if s.layer != Layer.AXES]
    assert [pair for pair in combinations(marks, 2) if marks[pair[0]] == marks[pair[1]]] == []


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_mechanisms_with_these_joints_are_drawn_still_and_moving(path):
    model = machine_of(path)
    assert faults(model) == []
    frames = diagram_frames(model, constants_of(model), "fr", 3)
    assert all("nan" not in figure.svg for _, figure in frames)


@pytest.mark.parametrize("kind", ["planar", "cylinder-plane", "sphere-cylinder"])
def test_a_symbol_turned_the_wrong_way_fails_verify(kind, tmp_path, monkeypatch):
    frames, tilt = mounts._frames, np.array([[2, 2, 1], [-2, 1, 2], [1, -2, 2]]) / 3
    monkeypatch.setattr(mounts, "_frames", lambda *given: (frame @ tilt for frame in frames(*given)))
    assert "the symbol of joint 1/0" in faults(one_joint(kind, tmp_path, "in space"))[0]


def test_a_mechanism_that_cannot_move_has_a_diagram_and_no_frames(tmp_path):
    model = one_joint("fixed", tmp_path, "along y")
    assert not model.mechanism.coordinates
    assert linkage_views(model).linkage.bearers == {"B": "1"}
    assert len(diagrams(model, constants_of(model), "fr")) == 1
    assert diagram_frames(model, constants_of(model), "fr", 3) == []


def test_a_shaft_against_a_stop_ends_in_a_small_ball():
    model = machine_of(Path(__file__).parents[1] / "data" / "shaft-on-a-stop.yaml")
    shapes = linkage_views(model).drawing(constants_of(model)).shapes
    assert max(shape.circle[1] for shape in shapes if shape.circle) < 2
    assert faults(model) == []
