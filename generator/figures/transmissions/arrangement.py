"""Fits a view together stage by stage, keeping the few most compact ways in which nothing touches."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import islice, product
from typing import NamedTuple

from generator.figures.plane import dot
from generator.figures.transmissions.circles import end_sketch
from generator.figures.transmissions.meshing import Meeting, meetings
from generator.figures.transmissions.ordering import Wishes, orders
from generator.figures.transmissions.planets import INWARD_AXIS
from generator.figures.transmissions.shafts import leads_out, side_sketch
from generator.figures.transmissions.sketch import NOWHERE, Port, Room, TrainScene, TrainSketch
from generator.figures.transmissions.train import DrawnStage, ShaftLine, TrainPart
from generator.figures.transmissions.views import TrainView

WIDEST = 140.0
TALLEST = 62.0
"""Labels add a few millimetres to both."""
_CORNERS = [1j ** (step / 2) for step in (3, 1, 5, 7)]

# Costs. Each millimetre beyond `WIDEST` or `TALLEST` costs 1.
WIDTH_COST, HEIGHT_COST = 0.05, 0.25
"""For each millimetre: height pushes the questions down the page, and width is nearly free."""
NEW_RAIL = 6
"""One more side for the housing's line to run along: worth 24 mm of height."""
SUPPORT_WAYS = ((-1j, 0), (1j, 1), (-1, 1.5), (1, 1.5))
"""A support goes down, unless another way saves 4 to 6 mm of height."""
LATER_CORNER = 0.1
"""Only settles a tie between the places of a speed's arrow."""
SPEED_UNMARKED = 3
"""That arrow is dropped only to save 12 mm of height."""
LEFTWARDS, UPWARDS = 3, 0.5
"""A line that reads backwards: it matters on a level shaft, and hardly on an upright one."""
PLANETS_BELOW = 12
"""Courses always draw the planet above: only a train that cannot fit otherwise is flipped."""
SUPPORTS_ABOVE, SUPPORTS_RIGHT = 1, 0.1
"""Bearings hung from above are a little odd; beside an upright shaft, either side will do."""
STRETCH_COST = 0.2
"""For each millimetre of bare shaft added beside a wheel: about as much as height."""


@dataclass(frozen=True)
class Search:
    kept: int
    """Arrangements carried from one stage to the next."""
    orders: int
    stretches: tuple[float, ...]
    """Room added beside each wheel of a line."""


SEARCHES = (Search(5, 2, (0,)), Search(24, 8, (0, 7, 16)))
"""The second is for the rare train that the first cannot fit."""


class NoRoomError(Exception):
    """`stage` cannot be added to its view; without one, a line cannot be drawn at all."""

    def __init__(self, stage: DrawnStage | None) -> None:
        self.stage = stage


@dataclass(frozen=True)
class Arrangement:
    pieces: tuple[tuple[TrainSketch, complex], ...] = ()
    rooms: tuple[Room, ...] = ()
    extent: Room = NOWHERE
    cost: float = 0
    rails: frozenset[complex] = frozenset()
    """The sides on which supports leave for the housing's line."""

    def shows(self, part: TrainPart) -> bool:
        return any(part in sketch.ports for sketch, _ in self.pieces)

    def port(self, part: TrainPart) -> Port:
        sketch, shift = next(piece for piece in self.pieces if part in piece[0].ports)
        return sketch.ports[part]._replace(centre=sketch.ports[part].centre + shift)

    def is_free(self, room: Room) -> bool:
        left, bottom, right, top, stages = room
        return not any(
            x0 < right and left < x1 and y0 < top and bottom < y1 and not stages & shared
            for x0, y0, x1, y1, shared in self.rooms
        )

    def adding(self, sketch: TrainSketch, shift: complex, cost: float) -> "Arrangement | None":
        x, y = shift.real, shift.imag
        rooms = [
            Room(left + x, low + y, right + x, top + y, bits) for left, low, right, top, bits in sketch.rooms
        ]
        if not all(map(self.is_free, rooms)):
            return None
        extent = _grown(self.extent, sketch, shift)
        pieces, cost = (*self.pieces, (sketch, shift)), self.cost + cost + self.detour(sketch)
        return Arrangement(pieces, (*self.rooms, *rooms), extent, cost, self.rails | sketch.rails)

    def detour(self, sketch: TrainSketch) -> float:
        return NEW_RAIL * len(sketch.rails - self.rails)


def _grown(extent: Room, sketch: TrainSketch, shift: complex) -> Room:
    left, bottom, right, top, _ = sketch.extent
    return extent.covering(left + shift.real, bottom + shift.imag, right + shift.real, top + shift.imag)


def _bulk(extent: Room) -> float:
    width, height = extent.right - extent.left, extent.top - extent.bottom
    return WIDTH_COST * width + HEIGHT_COST * height + max(0, width - WIDEST) + max(0, height - TALLEST)


def _end_sketches(scene: TrainScene, line: ShaftLine, parts: Sequence[TrainPart]) -> Iterator[TrainSketch]:
    """The support goes any way, and the arrow of the speed in a corner away from it, or nowhere."""
    marked = leads_out(line, scene) and not line.planets
    for way, cost in SUPPORT_WAYS:
        corners = [corner for corner in _CORNERS if marked and (scene.railed or dot(way, corner) < 0)]
        for rank, corner in enumerate([*corners, 0]):
            sketch = end_sketch(scene, line, parts, way, corner)
            sketch.cost = (abs(cost - 1) if scene.railed else cost) + (
                LATER_CORNER * rank if corner else SPEED_UNMARKED * marked
            )
            yield sketch


class _Turning(NamedTuple):
    along: complex
    across: complex
    cost: float


def _turnings(direction: complex, *, planetary: bool) -> list[_Turning]:
    """The four ways to lay a line on its axis. A level one reads rightwards, with its planets above."""
    along, across = (1, 1j) if direction.real else (-1j, 1)
    mirrored = LEFTWARDS if direction.real else UPWARDS
    flipped = PLANETS_BELOW if planetary else SUPPORTS_ABOVE if direction.real else SUPPORTS_RIGHT
    return [
        _Turning(along, across, 0),
        _Turning(along, -across, flipped),
        _Turning(-along, across, mirrored),
        _Turning(-along, -across, mirrored + flipped),
    ]


class _Step(NamedTuple):
    """One more line for an arrangement, priced before it is known to fit."""

    price: float
    arrangement: Arrangement
    sketch: TrainSketch
    shift: complex
    cost: float
    between: TrainSketch | None
    between_shift: complex

    def taken(self) -> Arrangement | None:
        grown = self.arrangement.adding(self.sketch, self.shift, self.cost)
        return grown.adding(self.between, self.between_shift, 0) if grown and self.between else grown


class _Fitter:
    def __init__(self, view: TrainView, scene: TrainScene, complete: set[ShaftLine], search: Search) -> None:
        self._view, self._scene, self._complete, self._search = view, scene, complete, search
        self._meetings = cache(self._find_meetings)

    def _find_meetings(self, stage: DrawnStage, first: Port, second: Port) -> list[Meeting]:
        return meetings(stage, first, second, self._scene)

    def _wishes(self, line: ShaftLine, entry: TrainPart | None) -> Wishes:
        train = self._scene.train
        earlier = train.lines[: train.lines.index(line)]
        fed = [
            part
            for stage in train.stages
            for part in stage.parts
            if part in line.parts and train.line_of(stage.other(part)) in earlier
        ]
        entry = entry or next(iter(fed), None)
        suns = tuple(sun.solid for planets in line.planets if planets.bevel for sun in planets.central)
        if suns and len(line.planets) == 1:
            return Wishes(entry, suns, suns)
        entering = [entry.solid] if entry else [solid for solid in train.inputs if solid in line.guides][:1]
        leaving = [solid for solid in train.outputs if solid in line.guides]
        leaving = leaving or [*suns, *(part.solid for part in line.parts if part != entry)]
        return Wishes(
            entry, tuple(entering), tuple(leaving or (planets.carrier for planets in line.planets[-1:]))
        )

    def sketches(self, line: ShaftLine, entry: TrainPart | None) -> Iterator[TrainSketch]:
        scene, train = self._scene, self._scene.train
        met = {part for stage in self._view.stages for part in stage.parts}
        whole = line in self._complete
        parts = tuple(part for part in line.parts if whole or part in met)
        if not (direction := scene.page.direction(scene.axes[line])):
            yield from _end_sketches(scene, line, parts)
            return
        ranked = orders(line, parts, whole, train.frame, train.housing, self._wishes(line, entry))
        turnings = _turnings(direction, planetary=bool(line.planets) and whole)
        if not self._view.stages:
            # Alone in its view, a line takes the same room whichever way it is turned.
            turnings = [turning for turning in turnings if turning.cost <= INWARD_AXIS]
        for (cost, order), stretch, turning in product(
            ranked[: self._search.orders], self._search.stretches, turnings
        ):
            sketch = side_sketch(scene, line, order, turning.along, turning.across, stretch)
            sketch.cost += cost + STRETCH_COST * stretch + turning.cost
            yield sketch

    def _on_shared_axis(self, arrangement: Arrangement, part: TrainPart, centre: complex) -> bool:
        """Whether a wheel placed here is in line with those that it must be coaxial with."""
        across = 1j * self._scene.direction(part)
        pairs = ([wheel for _, wheel in pair] for pair in self._scene.train.aligned)
        placed = (other for pair in pairs if part in pair for other in pair if arrangement.shows(other))
        gaps = (arrangement.port(other).centre - centre for other in placed)
        return all(abs(dot(gap, across) if across else gap) < 1e-6 for gap in gaps)

    def _steps(
        self, arrangement: Arrangement, sketch: TrainSketch, stage: DrawnStage, known: TrainPart
    ) -> Iterator[_Step]:
        """The ways in which this sketch may meet a part that is placed already."""
        there, here = arrangement.port(known), sketch.ports[stage.other(known)]
        ports = [there._replace(centre=0), here._replace(centre=0)]
        forward = stage.parts[0] == known
        for meeting in self._meetings(stage, *(ports if forward else ports[::-1])):
            centre = there.centre + (meeting.offset if forward else -meeting.offset)
            if not self._on_shared_axis(arrangement, stage.other(known), centre):
                continue
            shift, cost = centre - here.centre, sketch.cost + meeting.cost
            price = arrangement.cost + cost + arrangement.detour(sketch)
            price += _bulk(_grown(arrangement.extent, sketch, shift))
            yield _Step(
                price, arrangement, sketch, shift, cost, meeting.between, there.centre if forward else centre
            )

    def _extended(
        self, kept: Sequence[Arrangement], stage: DrawnStage, known: TrainPart
    ) -> list[Arrangement]:
        new = stage.other(known)
        sketches = self.sketches(self._scene.train.line_of(new), new)
        steps = [step for pair in product(kept, sketches) for step in self._steps(*pair, stage, known)]
        steps.sort(key=lambda step: step.price)
        return list(islice(filter(None, (step.taken() for step in steps)), self._search.kept))

    def fit(self) -> Arrangement:
        roots = sorted(self.sketches(self._view.root, None), key=lambda sketch: sketch.cost)
        kept = [start for sketch in roots if (start := Arrangement().adding(sketch, 0, sketch.cost))]
        if not kept:
            raise NoRoomError(None)
        for stage in self._view.stages:
            placed = next(filter(kept[0].shows, stage.parts))
            if not (kept := self._extended(kept, stage, placed)):
                raise NoRoomError(stage)
        return min(kept, key=lambda arrangement: arrangement.cost + _bulk(arrangement.extent))


def arrange(view: TrainView, scene: TrainScene, complete: set[ShaftLine]) -> Arrangement:
    """The lines in `complete` show all that they carry; the others only what meshes in this view."""
    try:
        return _Fitter(view, scene, complete, SEARCHES[0]).fit()
    except NoRoomError:
        return _Fitter(view, scene, complete, SEARCHES[1]).fit()
