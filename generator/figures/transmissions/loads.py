"""The loads that a transmission's diagram shows: those that work along the axis of a shaft or a slide."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from sympy import Expr

from generator.figures.efforts import signed
from generator.figures.transmissions.train import Train
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import Joint
from generator.mechanics.vectors import Vec


@dataclass(frozen=True)
class Effort:
    kind: Literal["torque", "force", "resistance"]
    size: Expr
    sign: int = 0
    """Along the positive axis; a resistance has none."""


@dataclass(frozen=True)
class Loads:
    efforts: dict[Joint, list[Effort]]
    """By the joint that guides the solid."""
    masses: dict[str, Expr]


def _efforts(solid: str, guide: Joint, kinematics: Kinematics) -> Iterator[Effort]:
    mechanism, canonical = kinematics.mechanism, kinematics.bases.canonical

    def axial(vector: Vec) -> list[tuple[int, Expr]]:
        assert guide.axis
        return [signed(size) for axis, size in vector if canonical(axis) == canonical(guide.axis)]

    for load in (load for load in mechanism.loads if load.solid == solid):
        if guide.type.turns:
            yield from (Effort("torque", size, sign) for sign, size in axial(load.torque))
        if guide.type.slides:
            yield from (Effort("force", size, sign) for sign, size in axial(load.force))
    for resistance in mechanism.resistances:
        law = mechanism.speed_law
        if law and resistance.coordinate == law.coordinate == guide.travel and guide.solid == solid:
            # The law of speed says that the slide moves forward, so an arrow gives nothing away.
            yield Effort("force", resistance.magnitude, -1)
        elif resistance.coordinate in (guide.angle, guide.travel):
            yield Effort("resistance", resistance.magnitude)


@lru_cache(maxsize=128)
def loads_of(train: Train, kinematics: Kinematics) -> Loads:
    """Where the frame is one of the train's lines, as a road is, the loaded solid is the housing."""
    efforts = {
        guide: list(_efforts(train.housing if solid == train.frame else solid, guide, kinematics))
        for line in train.lines
        for solid, guide in line.guides.items()
    }
    return Loads(efforts, {mass.solid: mass.mass for mass in kinematics.mechanism.masses})
