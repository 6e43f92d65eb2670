"""A figure read back from its SVG: lines, circles and arrows, as points of the page in millimetres."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from xml.etree.ElementTree import Element, fromstring

import numpy as np

from generator.figures.drawing import Drawing
from generator.figures.ink import distances, sampled
from generator.figures.labels import Label
from generator.figures.plane import Points, cross, distance_to_segment, dot, unit
from generator.verification.report import Disagreement

SAME_PLACE = 0.15
"""The SVG keeps hundredths of a millimetre, and a curve is drawn as chords."""
SAME_WAY = 0.03
"""In radians: what that rounding may turn a short line by."""
_FINE = 5
"""Ink is sampled so many times in a millimetre."""


def require(holds: object, problem: str) -> None:
    """No exercise file can make a figure wrong, so the fix is always the same."""
    if not holds:
        raise Disagreement(problem, "report this, with the exercise file")


def same_way(first: complex, second: complex) -> bool:
    return abs(second) > 1e-6 and abs(unit(first, 0) - unit(second)) < SAME_WAY


@dataclass(frozen=True)
class Trace:
    """A line of the SVG. A closed one ends on its first point."""

    points: tuple[complex, ...]
    colour: str | None
    width: float
    fill: str | None = None
    radius: float = 0
    """Zero unless it is a circle."""

    @property
    def is_closed(self) -> bool:
        return len(self.points) > 3 and abs(self.points[0] - self.points[-1]) < 1e-6

    @property
    def centre(self) -> complex:
        """Of its bounding box."""
        xs, ys = np.real(self.points), np.imag(self.points)
        return complex(xs.min() + xs.max(), ys.min() + ys.max()) / 2

    @property
    def run(self) -> complex:
        return self.points[-1] - self.points[0]

    @property
    def bend(self) -> float:
        """Positive if it turns anticlockwise, zero if it is straight."""
        return sum(cross(a - self.points[0], b - self.points[0]) for a, b in pairwise(self.points))

    def distance(self, place: complex) -> float:
        return min(distance_to_segment(place, *run) for run in pairwise(self.points))


def _traces(element: Element) -> Iterator[Trace]:
    paint = element.get("stroke"), float(element.get("stroke-width", 0)), element.get("fill")
    if element.tag.endswith("circle"):
        x, y, radius = (float(element.attrib[key]) for key in ("cx", "cy", "r"))
        rim = complex(x, -y) + radius * np.exp(2j * np.pi * np.arange(65) / 64)
        yield Trace(tuple(rim.tolist()), *paint, radius)
    for steps in element.get("d", "").split("M")[1:]:
        numbers = [float(number) for number in steps.rstrip("z").split()]
        points = [complex(x, -y) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]
        if len(points) > 1:
            yield Trace((*points, *points[: steps.endswith("z")]), *paint)


def _arrow(shaft: Trace, head: Trace) -> Trace:
    """From tail to tip. The tip is the corner of the head that is furthest from the shaft's end."""
    require(abs(head.bend) > 1e-3 or abs(head.points[0] - head.centre) < SAME_PLACE, "an arrow has no head")
    line = min(shaft.points, shaft.points[::-1], key=lambda points: abs(points[-1] - head.centre))
    tip = max(head.points, key=lambda corner: abs(corner - line[-1]))
    onward = dot(tip - line[-1], line[-1] - line[-2]) > 0 or abs(line[-1] - line[-2]) < SAME_PLACE
    require(onward, "the head of an arrow points back along its line")
    return Trace((*line[:-1], tip), shaft.colour, shaft.width)


class ReadFigure:
    """Letters are outlines in the SVG, so what each label says and is tied to comes from the drawing."""

    def __init__(self, drawing: Drawing) -> None:
        svg = fromstring(drawing.figure("").svg)
        body = svg[-1]
        self.view_box = [float(number) for number in svg.attrib["viewBox"].split()]
        self.traces = [trace for element in body for trace in _traces(element)]
        self.labels = drawing.labels

    @cached_property
    def arrows(self) -> list[Trace]:
        return [
            _arrow(shaft, head)
            for shaft, head in pairwise(self.traces)
            if len(head.points) == 4 and head.colour is None and head.fill == shaft.colour
        ]

    @cached_property
    def colours(self) -> dict[str, str]:
        """Of each solid that has its circled number."""
        return {label.name: label.colour for label in self.labels if label.circled}

    def saying(self, *texts: str) -> list[Label]:
        return [label for label in self.labels if label.latex in texts and not label.circled]

    def ink(self, colour: str, thinnest: float = 0.4) -> Points:
        """Points all along the lines of one colour; by default, only those as thick as a solid's."""
        return ink_along(t for t in self.traces if t.colour == colour and t.width >= thinnest)


def ink_along(traces: Iterable[Trace]) -> Points:
    return sampled(_FINE * np.array(trace.points) for trace in traces) / _FINE


def nearest(traces: Iterable[Trace], place: complex, within: float = SAME_PLACE) -> list[Trace]:
    """Those that pass this near, the nearest first."""
    near = (trace for trace in traces if trace.distance(place) < within)
    return sorted(near, key=lambda trace: trace.distance(place))


def gap(first: Points, second: Points, reach: float) -> float:
    """The least distance between two inks; only exact within `reach`."""
    return float(distances(first, second, reach).min(initial=np.inf))
