"""A piece of a diagram that can still be moved: the room it takes, and how to ink it once it is placed."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from sympy import Expr

from generator.figures.drawing import Drawing
from generator.figures.shapes import Layer
from generator.figures.style import BLACK, THIN, Pen
from generator.figures.symbols import frame_symbol
from generator.figures.transmissions.loads import Loads
from generator.figures.transmissions.sizes import Sizes
from generator.figures.transmissions.train import DrawnStage, ShaftLine, Train, TrainPart
from generator.figures.transmissions.views import Page
from generator.mechanics.mechanism import Joint
from generator.mechanics.vectors import Axis

BREATH = 0.7
"""Kept free on each side of a line, so twice this between two solids."""
STEM = 2.8
"""From a joint to the frame's symbol."""
FAR = 1000.0

Writer = Callable[[Expr | Axis | str], str]
"""The LaTeX of a size, a parameter, a vector or a point's name; empty for what gets no label."""
Placing = Callable[[complex], complex]
"""Takes a sketch's points to their final place on the page."""


class Room(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float
    stages: int = 0
    """A bit for each stage that it takes part in: two rooms that share one may overlap."""

    def covering(self, left: float, bottom: float, right: float, top: float) -> "Room":
        return Room(
            min(self.left, left), min(self.bottom, bottom), max(self.right, right), max(self.top, top)
        )


NOWHERE = Room(FAR, FAR, -FAR, -FAR)


@dataclass(frozen=True)
class TrainScene:
    """What all the sketches of one view depend on."""

    train: Train
    page: Page
    axes: dict[ShaftLine, int]
    sizes: Sizes
    loads: Loads
    pens: dict[str, Pen]
    latex: Writer
    railed: bool
    """Whether supports run on to a line that stands for the housing."""

    def bit(self, stage: DrawnStage) -> int:
        return 1 << self.train.stages.index(stage)

    def bits(self, part: TrainPart) -> int:
        return sum(1 << rank for rank, stage in enumerate(self.train.stages) if part in stage.parts)

    def axis(self, part: TrainPart) -> int:
        return self.axes[self.train.line_of(part)]

    def sense(self, solid: str, guide: Joint) -> int:
        """1 if the guide's parameter grows as this solid moves along the positive axis, else -1.

        Where the solid is the frame, as a road is, it is the housing that moves.
        """
        return 1 if guide.solid == (self.train.housing if solid == self.train.frame else solid) else -1

    def direction(self, part: TrainPart) -> complex:
        return self.page.direction(self.axis(part))


class Port(NamedTuple):
    """Where a part is."""

    centre: complex
    facing: complex = 0
    """Towards a bevel's apex, a ring's mouth or a load's cable."""
    reach: float = 0
    """The radius of the largest circle round it, when it is seen along its axis."""


class TrainSketch:
    """Its points are in its own axes: on the page, 1 stands for `along` and 1j for `across`."""

    def __init__(self, scene: TrainScene, along: complex = 1, across: complex = 1j) -> None:
        self.scene, self.along, self.across = scene, along, across
        self.cost = 0.0
        self.rooms: list[Room] = []
        self.ports: dict[TrainPart, Port] = {}
        self.feet: list[tuple[complex, complex]] = []
        """Where supports leave for the housing's line, and which way."""
        self.rails: set[complex] = set()
        self.extent = NOWHERE
        self._marks: list[Callable[[Drawing, Placing], None]] = []

    def at(self, point: complex) -> complex:
        return self.along * point.real + self.across * point.imag

    def occupy(self, first: complex, second: complex, stages: int = 0, *, seen: bool = True) -> None:
        first, second = self.at(first), self.at(second)
        left, right = (first.real, second.real) if first.real < second.real else (second.real, first.real)
        bottom, top = (first.imag, second.imag) if first.imag < second.imag else (second.imag, first.imag)
        self.rooms.append(Room(left - BREATH, bottom - BREATH, right + BREATH, top + BREATH, stages))
        if seen:
            self.extent = self.extent.covering(left, bottom, right, top)

    def later(self, mark: Callable[[Drawing, Placing], None]) -> None:
        self._marks.append(mark)

    def ink(self, drawing: Drawing, shift: complex) -> None:
        for mark in self._marks:
            mark(drawing, lambda point: self.at(point) + shift)

    def stroke(self, points: Sequence[complex], pen: Pen, layer: Layer = Layer.SOLIDS) -> None:
        """A line within room that is taken already."""
        self.later(lambda drawing, place: drawing.line(map(place, points), pen, layer))

    def line(self, points: Sequence[complex], solid: str, stages: int = 0) -> None:
        for start, end in pairwise(points):
            self.occupy(start, end, stages)
        self.stroke(points, self.scene.pens[solid])

    def thin_arrow(self, points: Sequence[complex]) -> None:
        self.occupy(points[0], points[-1])
        self.later(lambda drawing, place: drawing.arrow(map(place, points), Pen(width=THIN)))

    def circle(self, centre: complex, radius: float, pen: Pen) -> None:
        self.later(lambda drawing, place: drawing.circle(place(centre), radius, pen))

    def hatching(self, start: complex, end: complex, pen: Pen) -> None:
        self.later(lambda drawing, place: drawing.hatching(place(start), place(end), self.across, pen))

    def rectangle(self, centre: complex, half: complex, solid: str, fill: str, stages: int = 0) -> None:
        corners = [centre + corner for corner in (half, -half.conjugate(), -half, half.conjugate())]
        self.occupy(centre - half, centre + half, stages)
        pen = self.scene.pens[solid]
        self.later(lambda drawing, place: drawing.polygon(map(place, corners), pen, fill, Layer.JOINTS))

    def label(
        self, text: Expr | Axis | str, anchors: Iterable[complex], colour: str = BLACK, toward: complex = 0
    ) -> None:
        def mark(drawing: Drawing, place: Placing) -> None:
            # Coaxial pivots often name the same point, which cannot be in two places.
            repeated = isinstance(text, str) and any(label.name == text for label in drawing.labels)
            if not repeated and (latex := self.scene.latex(text)):
                drawing.label(
                    latex, map(place, anchors), name=str(text), colour=colour, toward=self.at(toward)
                )

        self.later(mark)

    def name(self, part: TrainPart, anchors: Iterable[complex], toward: complex = 0) -> None:
        if part.size is not None:
            self.label(part.size, anchors, self.scene.pens[part.solid].colour, toward)

    def number(self, solid: str, anchors: Iterable[complex], toward: complex = 0) -> None:
        colour = self.scene.pens[solid].colour
        self.later(
            lambda drawing, place: drawing.number(solid, map(place, anchors), colour, toward=self.at(toward))
        )

    def support(
        self, start: complex, way: complex, length: float, solid: str | None = None, stages: int = 0
    ) -> None:
        """A stem from `start` to the housing, or to the frame if that is the `solid` named."""
        train = self.scene.train
        solid, end = solid or train.housing, start + way * length
        self.line([start, end], solid, stages)
        if solid != train.frame and self.scene.railed:
            self.occupy(end, end + way * FAR, seen=False)
            self.feet.append((self.at(end), self.at(way)))
            self.rails.add(self.at(way))
            return
        self.occupy(end - 2.6j * way, end + way * (1.5 + 2.6j))
        self.feet.append((self.at(end), 0))
        if solid == train.frame:
            self.later(lambda drawing, place: frame_symbol(drawing, place(end), self.at(way), 5.2))
        else:
            self.stroke([end - 2.6j * way, end + 2.6j * way], self.scene.pens[solid])
            self.number(solid, [end], way)
