import re
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from generator.figures.drawing import Drawing
from generator.figures.lettering import in_pieces, lettering, upright
from generator.figures.style import COLOURS, Pen

places = st.builds(complex, st.integers(0, 60), st.integers(0, 60))


@given(st.lists(st.tuples(places, places), max_size=8), st.lists(places, min_size=1, max_size=6))
def test_labels_avoid_any_lines(lines, anchors):
    drawing = Drawing()
    for line in lines:
        drawing.line(line, Pen())
    for anchor in anchors:
        drawing.label(r"\theta_{21}", anchor)
    for placed in drawing.placed_labels():
        box = placed.box
        ink = (start + (end - start) * step / 200 for start, end in lines for step in range(201))
        assert not any(
            box.left < point.real < box.right and box.bottom < point.imag < box.top for point in ink
        )
    assert drawing.collisions() == []


def test_collisions_are_reported():
    drawing = Drawing()
    drawing.line([-10, 10], Pen())
    drawing.text("A", 0)
    drawing.text("B", 20j)
    drawing.text("C", 1 + 20j)
    assert drawing.collisions() == ["A touches a line", "C touches a label"]


def test_a_nudge_moves_one_label():
    def centres(nudges):
        drawing = Drawing(nudges)
        drawing.label("A", 0, name="A")
        drawing.label("B", 0, name="B")
        return [placed.centre for placed in drawing.placed_labels()]

    (a, b), nudged = centres({}), centres({"A": (3, -2)})
    assert nudged == [a + 3 - 2j, b]


def test_an_id_is_the_same_glyph_in_every_figure():
    outlines = {}
    for latex in (r"\vec{x}_{11}", r"x + \theta_1", upright("1")):
        drawing = Drawing()
        drawing.label(latex, 0)
        svg = drawing.figure("<&>").svg
        defined = re.findall(r'<path id="(\w+)" d="([^"]+)"', svg)
        assert sorted(name for name, _ in defined) == sorted(set(re.findall(r'href="#(\w+)"', svg)))
        assert all(outlines.setdefault(name, outline) == outline for name, outline in defined)
        assert ElementTree.fromstring(svg)[0].text == "<&>"


def test_lettering_has_true_sizes():
    assert lettering("m").width > 2 * lettering("i").width
    assert lettering(r"\vec{x}").height > 1.3 * lettering("x").height


def test_a_line_set_in_pieces_is_as_large_as_the_whole():
    pieces, whole = lettering(in_pieces("(1250)")), lettering("(1250)")
    assert dict(pieces.glyphs) == dict(whole.glyphs)
    assert pieces.width == pytest.approx(whole.width, rel=0.1)
    assert (pieces.height, pieces.baseline) == pytest.approx((whole.height, whole.baseline))


@pytest.mark.parametrize("colour", COLOURS)
def test_colours_print_as_a_firm_grey(colour):
    red, green, blue = bytes.fromhex(colour[1:])
    assert 0.3 * red + 0.59 * green + 0.11 * blue < 140
