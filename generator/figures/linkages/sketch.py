"""What a diagram is made of, in space. Each part is fixed in one solid, and moves with it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import ClassVar, Self

import numpy as np

from generator.figures.linkages.space import norm
from generator.mechanics.evaluate import Array
from generator.mechanics.mechanism import Joint

Motion = tuple[Array, Array]
"""A matrix, then a shift, for points written as rows."""
Motions = Sequence[Mapping[str, Motion]]
"""For each state after the pose, how each solid gets there."""


@dataclass(frozen=True, eq=False)
class SketchPart:
    solid: str
    PLACES: ClassVar[tuple[str, ...]] = ()
    DIRECTIONS: ClassVar[tuple[str, ...]] = ()

    def moved(self, motions: Mapping[str, Motion]) -> Self:
        turn, shift = motions[self.solid]
        changes = {name: getattr(self, name) @ turn + shift for name in self.PLACES}
        return replace(self, **changes, **{name: getattr(self, name) @ turn for name in self.DIRECTIONS})


@dataclass(frozen=True, eq=False)
class Stroke(SketchPart):
    points: Array
    joint: Joint | None = None
    """The joint whose shaft or face this is."""
    PLACES = ("points",)


@dataclass(frozen=True, eq=False)
class Sleeve(SketchPart):
    """The outer part of a joint whose axis is not seen end on."""

    joint: Joint
    inner: str
    centre: Array
    axis: Array
    side: Array
    """A unit vector square to the axis, and to a face of a prism."""
    length: float
    radius: float
    PLACES = ("centre",)
    DIRECTIONS = ("axis", "side")


@dataclass(frozen=True, eq=False)
class Hub(SketchPart):
    """A ball joint, or any joint seen along its axis."""

    joint: Joint
    inner: str
    centre: Array
    radius: float
    PLACES = ("centre",)


@dataclass(frozen=True, eq=False)
class Half(SketchPart):
    """One solid's part of a symbol that is built in space."""

    joint: Joint
    inner: str
    """The other solid."""
    centre: Array
    frame: Array
    """The joint's directions u, v and w, as rows."""
    radius: float
    stretch: Array = field(default_factory=lambda: np.zeros((2, 3)))
    """How much further it reaches along each, backwards then forwards, to stay under a half that moves."""
    PLACES = ("centre",)
    DIRECTIONS = ("frame",)


@dataclass(frozen=True, eq=False)
class Disc(SketchPart):
    """A wheel, a cam, a roller or a pin. A hollow one is touched from inside."""

    centre: Array
    radius: float
    axis: Array
    hollow: bool = False
    backing: Array = field(default_factory=lambda: np.zeros(3))
    """For a pin that pushes, the side that its solid must be on."""
    PLACES = ("centre",)
    DIRECTIONS = ("axis", "backing")


@dataclass(frozen=True, eq=False)
class Block(SketchPart):
    """The outline of a crate, a ladder or a slide."""

    corners: Array
    PLACES = ("corners",)


@dataclass(frozen=True, eq=False)
class Ground(SketchPart):
    """The frame's symbol; `width` is that of a track."""

    at: Array
    away: Array
    width: float = 6.0
    PLACES = ("at",)
    DIRECTIONS = ("away",)


@dataclass(frozen=True, eq=False)
class Terminal:
    """A way to join a piece to the rest of its solid: along `lead`, then on from the lead's last point."""

    lead: tuple[Array, ...]
    heading: Array | None = None
    basis: Array | None = None
    """The line goes on along these three directions, as rows; without them it may go straight."""
    cost: float = 0.0
    mirror: tuple[Array, ...] = ()
    """A second line that comes with the lead."""

    @cached_property
    def full_cost(self) -> float:
        """With the length of the lead."""
        return self.cost + sum(norm(end - start) for start, end in pairwise(self.lead))


@dataclass(eq=False)
class Attachment:
    """A part of a solid that the solid's lines must reach."""

    solid: str
    terminals: list[Terminal]
    bars: list[tuple[Array, Array]] = field(default_factory=list)
    """Segments that may be joined anywhere."""
    holds: list[tuple[Array, Array]] = field(default_factory=list)
    """Segments whose points are part of this piece already."""
    point: str | None = None

    @classmethod
    def at(cls, solid: str, place: Array, point: str | None = None) -> "Attachment":
        return cls(solid, [Terminal((place,))], point=point)


@dataclass
class LinkageSketch:
    strokes: list[Stroke] = field(default_factory=list)
    sleeves: list[Sleeve] = field(default_factory=list)
    hubs: list[Hub] = field(default_factory=list)
    halves: list[Half] = field(default_factory=list)
    """In pairs: the outer one, then the inner."""
    discs: list[Disc] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)
    grounds: list[Ground] = field(default_factory=list)

    @property
    def symbols(self) -> list[Sleeve | Hub | Half]:
        return [*self.sleeves, *self.hubs, *self.halves[1::2]]

    def sleeve_of(self, joint: Joint) -> Sleeve | None:
        return next((sleeve for sleeve in self.sleeves if sleeve.joint is joint), None)

    def shaft_of(self, joint: Joint) -> Array | None:
        return next((stroke.points for stroke in self.strokes if stroke.joint is joint), None)

    def stroke(self, solid: str, *points: Array, joint: Joint | None = None) -> None:
        self.strokes.append(Stroke(solid, np.array(points), joint))

    def moved(self, motions: Mapping[str, Motion]) -> "LinkageSketch":
        return LinkageSketch(
            **{name: [part.moved(motions) for part in parts] for name, parts in vars(self).items()}
        )
