"""The joint graph must have one edge for each joint and each mesh, under its own name."""

from generator.figures.lettering import upright
from generator.figures.style import MEDIUM
from generator.mechanics.mechanism import Joint, Mechanism
from generator.verification.figures.arrows import Writer
from generator.verification.figures.reading import SAME_PLACE, ReadFigure, Trace, nearest, require
from manivelle_base.wording import Language, say

_NODE_TO_EDGE = 0.5
_KEY_ROW = 0.5
"""A letter of the key and its explanation are this near to one level."""


def solid_circles(figure: ReadFigure, mechanism: Mechanism) -> dict[str, Trace]:
    """The circle round each solid's number."""
    nodes = {
        solid: circle
        for solid in mechanism.solids
        for label in figure.saying(upright(solid))
        for circle in figure.traces
        if circle.radius and abs(circle.centre - label.anchors[0]) < SAME_PLACE
    }
    require(set(nodes) == set(mechanism.solids), "a solid is missing")
    return nodes


def _names_on_edges(figure: ReadFigure, mechanism: Mechanism) -> list[tuple[set[str], str]]:
    """For each edge, the solids whose circles it joins, and what is written on it."""
    nodes = solid_circles(figure, mechanism)
    lines = [trace for trace in figure.traces if trace.width == MEDIUM]
    edges = []
    for line in lines:
        ends = line.points[0], line.points[-1]
        pair = {s for s, circle in nodes.items() if min(map(circle.distance, ends)) < _NODE_TO_EDGE}
        placed = (label for label in figure.labels if not label.fixed)
        texts = [one.latex for one in placed if all(line in nearest(lines, at) for at in one.anchors)]
        rows = [key.anchors[0].imag for key in figure.saying(*texts) if key.fixed]
        texts += [
            label.latex
            for label in figure.labels
            if label.fixed and any(abs(label.anchors[0].imag - row) < _KEY_ROW for row in rows)
        ]
        edges.append((pair, " ".join(texts)))
    return edges


def _place(joint: Joint, latex: Writer) -> list[str]:
    """What locates a joint, by the table: its centre if it has one, and its directions."""
    point = [latex(joint.at)] if joint.at and joint.type.has_centre else []
    return point + [latex(axis) for axis in (joint.axis, joint.second)[: len(joint.type.directions)] if axis]


def check_graph(figure: ReadFigure, mechanism: Mechanism, latex: Writer, language: Language) -> None:
    """Each joint and each mesh takes one edge, and none may be left."""
    edges = _names_on_edges(figure, mechanism)
    wanted = [(j.solid, j.parent, f"joints.{j.kind}.label", _place(j, latex)) for j in mechanism.joints]
    wanted += [(m.first, m.second, f"figures.{m.kind}", []) for m in mechanism.meshes]
    for first, second, words, place in wanted:
        name = say(language, words).split(" / ")[0]
        fitting = [
            (pair, text)
            for pair, text in edges
            if pair == {first, second}
            and (upright(name) in text or upright(f"{name} ") in text)
            and all(part in text for part in place)
        ]
        require(fitting, f"no edge `{name}` joins solids {first} and {second}")
        edges.remove(fitting[0])
    require(not edges, "an edge stands for no joint")
