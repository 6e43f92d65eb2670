from itertools import combinations, pairwise

import numpy as np
import pytest

from generator.exercises.statement.pictures.graph import graph_drawing
from generator.figures.graph_layout import crossings, lay_out
from generator.figures.joint_graph import Edge, draw_graph
from tests.figures.machines import BANK_FILES, machine_of, some_machines


@pytest.mark.parametrize("path", BANK_FILES, ids=lambda path: path.stem)
def test_the_bank_s_graphs_are_legible(path):
    for model in some_machines(path):
        for language in ("fr", "en"):
            graph = graph_drawing(model, language)
            assert graph.collisions() == []
            assert graph.box().width <= 170


def test_the_graph_names_each_joint():
    model = machine_of("bielle-manivelle")
    texts = [label.latex for label in graph_drawing(model, "fr").labels if not label.fixed]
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
