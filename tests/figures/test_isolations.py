"""The graph of an analysis, the isolated sets, and the bodies that statics needs."""

from dataclasses import replace
from pathlib import Path

import pytest

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.statement.pictures import analysis, isolated
from generator.exercises.statement.pictures.analysis import AnalysisGraph
from generator.exercises.statement.pictures.isolated import IsolatedFigure
from generator.exercises.statement.pictures.linkage import linkage_views
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant
from generator.figures import efforts
from generator.figures.linkages.layout import build_sketch
from generator.verification.figures.variant import isolation_figure_faults
from tests.figures.machines import MECHANISMS, machine_of

STATICS = Path(__file__).parents[1] / "data" / "statics"


def drawn_of(source):
    return draw_variant(read_exercise(find_exercise(str(source))), 1, "a", "fr", {})


def steps_of(source, kind):
    questions = drawn_of(source).derivation.questions.values()
    return [step for question in questions for step in question.answer.steps if isinstance(step, kind)]


def problems(source):
    """With the figures drawn anew, since a derivation is cached."""
    drawn = drawn_of(source)
    steps = [replace(step) for step in steps_of(source, AnalysisGraph | IsolatedFigure)]
    return " | ".join(fault.problem for fault in isolation_figure_faults(steps, drawn.constants))


def arrows(figure):
    return {c.arrow.latex: tuple(c.arrow.direction.round(6)) for c in figure.drawn.components}


def sketch_of(source):
    scene, fittings = linkage_views(machine_of(source)).typical_scene("fr")
    return build_sketch([scene], [], fittings)[0]


def test_an_exercise_has_one_graph_with_the_sets_of_all_its_solutions():
    (graph,) = steps_of("robot-charge", AnalysisGraph)
    assert graph.sets == [{"2"}, {"1", "2"}]


def test_a_cylinder_gets_no_figure_and_the_boom_gets_one():
    (boom,) = steps_of("grue-atelier", IsolatedFigure)
    assert boom.isolation.solids == ("1",)
    assert len(arrows(boom)) == 4
    assert arrows(boom)["X_{01}"] == (1, 0, 0)
    assert not boom.drawn.drawing.collisions()


def test_an_inclined_force_is_one_arrow():
    (crate,) = steps_of(MECHANISMS / "crate.yaml", IsolatedFigure)
    x, y, _ = arrows(crate)["F"]
    assert 0.25 < y / x < 0.5


def test_a_train_without_geometry_has_its_graph_and_no_isolated_set():
    assert steps_of(STATICS / "epi.yaml", AnalysisGraph)
    assert {len(figure()) for figure in steps_of(STATICS / "epi.yaml", IsolatedFigure)} == {0}


@pytest.mark.parametrize(
    "source", ["arbre-pignon", MECHANISMS / "ladder.yaml", STATICS / "encastrement.yaml"]
)
def test_true_figures_pass(source):
    assert all(figure.drawn for figure in steps_of(source, IsolatedFigure))
    assert not problems(source)


@pytest.mark.parametrize(
    ("owner", "name", "fault", "problem"),
    [
        (efforts, "draw_force", lambda draw, page, tail, tip: draw(page, tip, tail), "points the wrong way"),
        (efforts, "draw_torque", lambda draw, page, arc: draw(page, arc[::-1]), "points the wrong way"),
        (isolated, "arrows_of", lambda split, *args: split(*args)[:2], "do not add up"),
        (isolated, "arrows_of", lambda split, *args: [(s, -w) for s, w in split(*args)], "do not add up"),
        (IsolatedFigure, "_point", lambda *_: "A", "not on its line of action"),
        (analysis, "draw_analysis", lambda draw, s, e, _, sets: draw(s, e, [], sets), "which bears 2 loads"),
        (analysis, "draw_analysis", lambda draw, s, e, loads, _: draw(s, e, loads, []), "boundary is wrong"),
    ],
)
def test_a_planted_fault_is_caught(monkeypatch, owner, name, fault, problem):
    original = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *args: fault(original, *args))
    assert problem in problems("arbre-pignon")


def test_a_crate_stands_on_its_feet_and_a_ladder_on_its_ends():
    crate, ladder = (sketch_of(MECHANISMS / f"{name}.yaml") for name in ("crate", "ladder"))
    assert (len(crate.blocks), len(crate.discs), len(crate.grounds)) == (1, 2, 1)
    assert (len(ladder.blocks), len(ladder.discs), len(ladder.grounds)) == (1, 0, 2)


def test_a_tooth_or_a_cable_makes_a_wheel_but_the_rope_of_a_hatch_does_not():
    assert [disc.solid for disc in sketch_of("treuil-a-engrenage").discs] == ["1", "2", "2"]
    assert len(sketch_of("arbre-pignon").discs) == 1
    assert not sketch_of(STATICS / "trappe.yaml").discs


def test_signed_normals_put_a_jaw_on_both_sides_of_its_bar():
    jaw = sketch_of(MECHANISMS / "jaw.yaml")
    assert [foot.backing[1] for foot in jaw.discs] == [-1, 1]
    assert len(jaw.blocks) == 1
