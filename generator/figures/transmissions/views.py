"""The planes that a train is seen in. A mesh that one view cannot show starts another, beside it."""

import math
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cache

from generator.figures.transmissions.train import DrawnStage, ShaftLine, Train
from generator.figures.vertical import Vertical
from generator.mechanics.mechanism import CONVERTERS

NEW_VIEW = 3.0
"""The price of one more view, against those of the less usual ways to draw a mesh."""
_PRICES: dict[str, dict[tuple[bool, bool], float]] = {
    # For each kind, by whether its first and its second solid are seen along their axes.
    "external": {(False, False): 0, (True, True): 20},
    "internal": {(False, False): 0, (True, True): 20},
    "belt": {(True, True): 0, (False, False): 1},
    "chain": {(True, True): 0, (False, False): 1},
    "bevel": {(False, False): 0},
    "worm": {(False, True): 0, (True, False): 0.5},
    "rack": {(True, False): 0},
    "carriage": {(True, False): 0},
    "wheel": {(True, False): 0},
    "cable": {(True, False): 0, (False, False): 1.5},
    "sleeve": {(False, False): 0},
}

Vector = tuple[float, float, float]
"""To the right, up, and towards the reader."""

# What a way to turn the page costs.
AXIS_BACKWARDS = 2.0
"""For each vector that points left or down: worse than an upright shaft."""
AXIS_AWAY = 0.3
"""The third vector points at the reader, all else being equal."""
UPRIGHT_SHAFT, UPRIGHT_PLANETS, UPRIGHT_INPUT = 0.5, 3, 0.4
"""Shafts lie flat: above all a planetary train's, which is worth a vector backwards."""
NOT_UP, NOT_USUALLY_UP = 8, 0.5
"""The vertical that the file gives beats all of the above; one that is only usual settles ties."""
ROAD_ABOVE = 20
"""A vehicle is never upside down, whatever the file calls up."""
LEVEL_CABLE, UPRIGHT_SLIDE = 4, 2
"""A load hangs, even with a vector backwards; a table lies flat, at the price of one."""
SEEN_FROM_ABOVE = 0.01
"""Only settles a tie between views, for one in which up is up."""


@dataclass(frozen=True, eq=False)
class TrainView:
    normal: int
    """The index of the housing's vector that is square to the page."""
    root: ShaftLine
    stages: list[DrawnStage] = field(default_factory=list)
    """Each brings one more line into the view."""

    def lines(self, train: Train) -> set[ShaftLine]:
        return {self.root, *(train.line_of(part) for stage in self.stages for part in stage.parts)}


@dataclass(frozen=True)
class Page:
    """Where the housing's three vectors point."""

    vectors: tuple[Vector, ...]

    def direction(self, axis: int) -> complex:
        """Zero for the vector that is square to the page."""
        return complex(*self.vectors[axis][:2])

    def toward(self, axis: int) -> float:
        """1 for the vector that points at the reader, -1 if it points away, else 0."""
        return self.vectors[axis][2]

    def drive(self, turning: int, side: Vector, moving: int) -> float:
        """The sign, along `moving`, of the velocity of a wheel's rim on this side of its centre."""
        axis, along = self.vectors[turning], self.vectors[moving]
        return sum(along[k] * (axis[k - 2] * side[k - 1] - axis[k - 1] * side[k - 2]) for k in range(3))


def axes_of(train: Train) -> dict[ShaftLine, int]:
    """A slide described along the very axis of its wheel is drawn square to it."""
    axes = {line: line.axis for line in train.lines}
    for stage in train.stages:
        wheel, slide = map(train.line_of, stage.parts)
        if stage.kind in CONVERTERS and wheel.axis == slide.axis:
            axes[slide] = (wheel.axis + 1) % 3
    return axes


def usual_vertical(train: Train) -> Vertical:
    """Where nothing says which way is up: along a cable, square to a rack or a road, else y if it is free."""
    axes = axes_of(train)
    for stage in train.stages:
        wheel, slide = (axes[train.line_of(part)] for part in stage.parts)
        if stage.kind in CONVERTERS:
            return Vertical(slide if stage.kind == "cable" else 3 - wheel - slide, 1, given=False)
    return Vertical(2 if train.lines[0].axis == 1 else 1, 1, given=False)


class _Planner:
    def __init__(self, train: Train, up: Vertical, apart: Collection[DrawnStage]) -> None:
        self._up = up
        self._train, self._apart, self._axes = train, apart, axes_of(train)
        self._onward: dict[ShaftLine, list[tuple[DrawnStage, ShaftLine]]] = {train.lines[0]: []}
        self._closing: list[DrawnStage] = []
        self._explore(train.lines[0], set())
        self._cost = cache(self._line_cost)
        self.views: list[TrainView] = []

    def _explore(self, line: ShaftLine, seen: set[DrawnStage]) -> None:
        for stage in self._train.stages:
            ends = [self._train.line_of(part) for part in stage.parts]
            if line in ends and stage not in seen:
                seen.add(stage)
                if (following := ends[ends[0] is line]) in self._onward:
                    self._closing.append(stage)
                else:
                    self._onward[line].append((stage, following))
                    self._onward[following] = []
                    self._explore(following, seen)

    def _price(self, stage: DrawnStage, normal: int) -> float:
        first, second = (self._axes[self._train.line_of(part)] == normal for part in stage.parts)
        return _PRICES[stage.kind].get((first, second), math.inf)

    def _choice(self, stage: DrawnStage, following: ShaftLine, normal: int) -> tuple[float, bool, int]:
        """The cost of a stage and of all beyond it, whether it starts a view, and its view's normal."""
        options = [(NEW_VIEW, True, other) for other in range(3)]
        options += [] if stage in self._apart else [(0, False, normal)]
        return min(
            (cost + self._price(stage, n) + self._cost(following, n), new, n) for cost, new, n in options
        )

    def _sideways(self, line: ShaftLine) -> int:
        return min(((line.axis + step) % 3 for step in (2, 1)), key=lambda normal: self._cost(line, normal))

    def _line_cost(self, line: ShaftLine, normal: int) -> float:
        if normal == self._axes[line] and (line.planets or not line.parts):
            return NEW_VIEW + self._cost(line, self._sideways(line))
        onward = sum(self._choice(stage, following, normal)[0] for stage, following in self._onward[line])
        return onward + SEEN_FROM_ABOVE * (normal == self._up.axis)

    def _open(self, normal: int, root: ShaftLine) -> TrainView:
        self.views.append(TrainView(normal, root))
        return self.views[-1]

    def _fill(self, line: ShaftLine, view: TrainView) -> None:
        if view.normal == self._axes[line] and line.planets:
            view = self._open(self._sideways(line), line)
        opened: dict[tuple[int, str], TrainView] = {}
        for stage, following in self._onward[line]:
            _, new, normal = self._choice(stage, following, view.normal)
            key = normal, next(part.solid for part in stage.parts if part.solid in line.guides)
            if new and (key not in opened or stage in self._apart):
                opened[key] = self._open(normal, line)
            host = opened[key] if new else view
            host.stages.append(stage)
            self._fill(following, host)

    def plan(self) -> list[TrainView]:
        root = self._train.lines[0]
        normals = [(root.axis + step) % 3 for step in (2, 1, 0)]
        self._fill(root, self._open(min(normals, key=lambda normal: self._cost(root, normal)), root))
        for stage in self._closing:
            line = self._train.line_of(stage.parts[0])
            normal = min(
                ((line.axis + step) % 3 for step in range(3)), key=lambda n: self._price(stage, n) == math.inf
            )
            self._open(normal, line).stages.append(stage)
        return [view for view in self.views if view.stages or view.root.planets or not view.root.parts]


def plan_views(train: Train, up: Vertical, apart: Collection[DrawnStage] = ()) -> list[TrainView]:
    """The stages in `apart` found no room beside the others, and each start a view."""
    return _Planner(train, up, apart).plan()


def _page(normal: int, across: int, right: int, up: int) -> Page:
    upright = 3 - normal - across
    toward = right * up * (1 if upright == (across + 1) % 3 else -1)
    vectors = {across: (right, 0, 0), upright: (0, up, 0), normal: (0, 0, toward)}
    return Page(tuple(vectors[index] for index in range(3)))


def orient(view: TrainView, train: Train, up: Vertical) -> Page:
    """Shafts lie flat, loads hang and roads pass below."""
    axes = axes_of(train)
    lines = view.lines(train)

    def awkwardness(page: Page) -> float:
        backwards = sum(min(vector[:2]) < 0 for vector in page.vectors)
        cost = AXIS_BACKWARDS * backwards + AXIS_AWAY * (page.toward(view.normal) < 0)
        cost += sum(
            UPRIGHT_SHAFT + UPRIGHT_PLANETS * len(line.planets)
            for line in lines
            if page.direction(axes[line]).imag
        )
        cost += UPRIGHT_INPUT * bool(page.direction(axes[view.root]).imag)
        if up.axis != view.normal:
            cost += (NOT_UP if up.given else NOT_USUALLY_UP) * (page.direction(up.axis) != 1j * up.sign)
        for stage in view.stages:
            wheel, slide = (axes[train.line_of(part)] for part in stage.parts)
            if stage.kind == "wheel":
                cost += ROAD_ABOVE * (page.drive(wheel, (0, -1, 0), slide) * stage.sign <= 0)
            elif stage.kind == "cable":
                cost += LEVEL_CABLE * (not page.direction(slide).imag)
            elif stage.kind in CONVERTERS:
                cost += UPRIGHT_SLIDE * bool(page.direction(slide).imag)
        return cost

    acrosses = [(view.normal + step) % 3 for step in (1, 2)]
    pages = (_page(view.normal, k, right, top) for k in acrosses for right in (1, -1) for top in (1, -1))
    return min(pages, key=awkwardness)
