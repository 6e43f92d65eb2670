"""A transmission as it is drawn: axes held by a housing, the parts on them, and what joins these."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from sympy import Expr

from generator.figures.freedoms import only_slides
from generator.mechanics.mechanism import Joint, Mesh, MeshKind

Form = Literal[
    "spur", "ring", "bevel", "worm", "worm-wheel", "pulley", "drum", "tyre",
    "screw", "rack", "road", "load", "table"
]  # fmt: skip
StageKind = MeshKind | Literal["sleeve"]


@dataclass(frozen=True)
class TrainPart:
    """A wheel, or what a wheel drives. A solid that names one size in two meshes has one wheel for both."""

    solid: str
    form: Form
    size: Expr | None = None
    place: str = ""
    """Tells apart parts that are otherwise alike, such as one ring's teeth in two planetary trains."""


@dataclass(frozen=True, eq=False)
class DrawnStage:
    """A mesh, or a `sleeve`: the joint between a screw and the solid that it makes slide."""

    kind: StageKind
    parts: tuple[TrainPart, TrainPart]
    sign: int
    """Of the second's motion when the first's is positive, both seen from their support; 0 if left open."""
    source: Mesh | Joint
    carrier: str | None = None
    """The planet carrier, in a planetary train."""
    idler: tuple[TrainPart, Mesh] | None = None
    """A carriage's return pulley and their belt, if the description has them."""

    def other(self, part: TrainPart) -> TrainPart:
        first, second = self.parts
        return second if part == first else first


Meshed = tuple[DrawnStage, TrainPart]
"""A stage, and one of its two parts."""


@dataclass(frozen=True, eq=False)
class Planets:
    """A planet on its carrier, with those that mesh with it."""

    carrier: str
    pivots: dict[str, Joint]
    stages: tuple[DrawnStage, ...]

    @property
    def bevel(self) -> bool:
        return self.stages[0].kind == "bevel"

    @property
    def wheels(self) -> list[TrainPart]:
        return [part for part in parts_of(self.stages) if part.solid in self.pivots]

    @property
    def central(self) -> list[TrainPart]:
        return [part for part in parts_of(self.stages) if part.solid not in self.pivots]

    def mate(self, central: TrainPart) -> TrainPart:
        """The planet's wheel that a sun or a ring meets."""
        return next(stage.other(central) for stage in self.stages if central in stage.parts)


@dataclass(frozen=True, eq=False)
class ShaftLine:
    """The solids on one axis of the housing: a plain shaft, a slide, or the members of planetary trains."""

    guides: dict[str, Joint]
    axis: int
    parts: tuple[TrainPart, ...]
    """Those that meet other lines."""
    planets: tuple[Planets, ...] = ()

    @property
    def slides(self) -> bool:
        return all(only_slides(guide) for guide in self.guides.values())


@dataclass(frozen=True, eq=False)
class Train:
    """Lines that drive each other in one housing, which is the frame unless the whole of it is carried."""

    frame: str
    housing: str
    lines: tuple[ShaftLine, ...]
    """The one that the motion comes from is first."""
    stages: tuple[DrawnStage, ...]
    """Between two lines."""
    inputs: tuple[str, ...] = ()
    outputs: tuple[str, ...] = ()
    """The solids by which the motion enters, and those by which it leaves."""
    aligned: tuple[tuple[Meshed, Meshed], ...] = ()
    """Wheels of two lines that share one axis, each with its stage on their countershaft."""

    def line_of(self, part: TrainPart) -> ShaftLine:
        return next(line for line in self.lines if part.solid in line.guides)

    @property
    def every_stage(self) -> list[DrawnStage]:
        planetary = (stage for line in self.lines for planets in line.planets for stage in planets.stages)
        return [*self.stages, *planetary]


def parts_of(stages: Sequence[DrawnStage]) -> list[TrainPart]:
    return list(dict.fromkeys(part for stage in stages for part in stage.parts))
