"""The radius of each wheel on paper: in proportion where that reads well, and compressed otherwise."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from sympy import Expr

from generator.figures.transmissions.train import DrawnStage, Planets, ShaftLine, Train, TrainPart
from generator.mechanics.mechanism import Mesh

SMALLEST = 4.5
USUAL = 9.5
LARGEST = 17.0
WORM = 3.0
AXIS_ROOM = 5.0
"""Left under a planet for the main shaft and the hollow ones round it."""
RIM_TO_RIM = 3.5
WHEEL_GAP = 8.5
"""Between two wheels on one axis: room for a name."""
BELT_SPAN = 10.0
"""Between the rims of two pulleys."""
TYRE_TO_PULLEY = 1.9
"""A vehicle's pulleys and sprockets stay well clear of the ground."""

Measure = Callable[[Expr], float]
"""The value of a size in one variant."""


@dataclass(frozen=True)
class Sizes:
    radii: dict[TrainPart, float]
    heights: dict[str, float]
    """From the main axis to that of each planet that is parallel to it."""


def _scaled(values: dict[TrainPart, float], zoom: float) -> dict[TrainPart, float]:
    """A power law keeps the order of the sizes; its exponent is 1 whenever they all fit."""
    low, high, largest = min(values.values()), max(values.values()), LARGEST * zoom
    power = min(1, math.log(largest / SMALLEST) / math.log(high / low)) if high > low else 1
    spread = (high / low) ** power
    least = min(max(USUAL * zoom / math.sqrt(spread), SMALLEST), largest / spread)
    return {part: least * (value / low) ** power for part, value in values.items()}


def _families(train: Train, value: Measure) -> list[dict[TrainPart, float]]:
    """Wheels whose sizes compare: lengths, and tooth counts of unknown module. A worm has neither."""
    lengths: dict[TrainPart, float] = {}
    counts: dict[TrainPart, float] = {}
    meshes = [(stage, stage.source) for stage in train.every_stage if isinstance(stage.source, Mesh)]
    by_count = any(mesh.measure == "teeth" and mesh.module is None for _, mesh in meshes)
    for stage, mesh in meshes:
        for part in stage.parts:
            if part.size is None or part.form == "worm" or (part.form == "ring" and stage.carrier):
                continue
            size = abs(value(part.size)) or 1
            if mesh.measure != "teeth":
                lengths[part] = size / (2 if mesh.measure == "diameter" else 1)
            elif by_count or mesh.module is None:
                counts[part] = size
            else:
                lengths[part] = size * (abs(value(mesh.module)) or 1) / 2
    return [family for family in (lengths, counts) if family]


def _reach(stage: DrawnStage) -> float:
    return BELT_SPAN if stage.kind in ("belt", "chain") else 0


class _Meeting(NamedTuple):
    """A stage, as one of its planet wheels sees it."""

    stage: DrawnStage
    wheel: TrainPart
    mate: TrainPart


def _raise_planets(planets: Planets, meetings: list[_Meeting], value: Measure, sizes: Sizes) -> None:
    """Each as high as its suns need; one that has only rings, as high as these suggest."""
    radii, heights = sizes.radii, sizes.heights
    for planet in planets.pivots:
        heights[planet] = max(radii[wheel] + AXIS_ROOM for wheel in planets.wheels if wheel.solid == planet)
    held_below = {wheel.solid for _, wheel, mate in meetings if mate.form != "ring"}
    for stage, wheel, mate in meetings:
        if mate.form == "ring" and wheel.solid not in held_below:
            assert mate.size is not None and wheel.size is not None
            wished = radii[wheel] * (value(mate.size) / value(wheel.size) - 1)
            heights[wheel.solid] = max(heights[wheel.solid], min(wished, 1.5 * LARGEST))
        elif mate.form != "ring" and mate in planets.central:
            heights[wheel.solid] = max(heights[wheel.solid], radii[wheel] + radii[mate] + _reach(stage))


def _stack_planets(planets: Planets, meetings: list[_Meeting], sizes: Sizes) -> None:
    """Planets that mesh together go one above the other, from one that meets a sun and no ring."""
    on_suns = [wheel.solid for _, wheel, mate in meetings if mate in planets.central and mate.form != "ring"]
    in_rings = [wheel.solid for _, wheel, mate in meetings if mate.form == "ring"]
    stacked = [min(on_suns or planets.pivots, key=in_rings.count)]
    for lower in stacked:
        for _, wheel, mate in meetings:
            if wheel.solid == lower and mate in planets.wheels and mate.solid not in stacked:
                sizes.heights[mate.solid] = sizes.heights[lower] + sizes.radii[wheel] + sizes.radii[mate]
                stacked.append(mate.solid)


def _fit_planets(planets: Planets, value: Measure, sizes: Sizes) -> None:
    """Planets keep their radii; suns and rings take what makes them touch."""
    meetings = [
        _Meeting(stage, part, stage.other(part))
        for stage in planets.stages
        for part in stage.parts
        if part.solid in planets.pivots
    ]
    _raise_planets(planets, meetings, value, sizes)
    _stack_planets(planets, meetings, sizes)
    for stage, wheel, mate in meetings:
        if mate in planets.central:
            side = 1 if mate.form == "ring" else -1
            sizes.radii[mate] = sizes.heights[wheel.solid] + side * sizes.radii[wheel] - _reach(stage)


def _fit_bevels(planets: Planets, radii: dict[TrainPart, float]) -> None:
    """Suns that touch one wheel are drawn alike. A second wheel and its sun enclose the first ones."""
    inner, *outer = planets.wheels
    suns = [sun for sun in planets.central if planets.mate(sun) == inner]
    height = max(AXIS_ROOM + 3, *(radii[sun] for sun in suns))
    radii.update(dict.fromkeys(suns, height))
    radii[inner] = max(radii[inner], 6)
    radii.update(dict.fromkeys(outer, radii[inner] + WHEEL_GAP))
    radii.update({sun: height + WHEEL_GAP for sun in planets.central if sun not in suns})


def _tell_apart(line: ShaftLine, train: Train, radii: dict[TrainPart, float]) -> None:
    """Wheels that may be seen as circles round one centre must not merge into one."""
    pinions = [stage.parts[0] for stage in train.stages if stage.kind == "rack"]
    circles = [p for p in line.parts if p in pinions or p.form in ("pulley", "drum", "tyre", "worm-wheel")]
    for small, large in pairwise(sorted(circles, key=radii.__getitem__)):
        radii[large] = max(radii[large], radii[small] + RIM_TO_RIM)


def _equalise_centre_distances(train: Train, radii: dict[TrainPart, float]) -> None:
    """Wheels that share an axis are as far from their countershaft: the shorter meshes are widened."""

    def distance(stage: DrawnStage) -> float:
        first, second = (radii[part] for part in stage.parts)
        return second + first if stage.kind == "external" else second - first

    for pair in train.aligned * len(train.aligned):
        stages = [stage for stage, _ in pair]
        widest = max(map(distance, stages))
        for stage in stages:
            grown = stage.parts[1] if stage.kind == "internal" else max(stage.parts, key=radii.__getitem__)
            radii[grown] += widest - distance(stage)


def paper_sizes(train: Train, value: Measure, zoom: float = 1) -> Sizes:
    sizes = Sizes({}, {})
    radii = sizes.radii
    for family in _families(train, value):
        radii.update(_scaled(family, zoom))
    pulleys = [part for part in radii if part.form == "pulley"]
    if any(stage.kind == "wheel" for stage in train.stages):
        radii.update({pulley: SMALLEST + 0.45 * (radii[pulley] - SMALLEST) for pulley in pulleys})
    for stage in train.stages:
        first, second = stage.parts
        if stage.kind == "worm":
            radii[first], radii[second] = WORM, max(radii[second], 11 * zoom)
        elif stage.kind == "internal":
            radii[second] = max(radii[second], radii[first] + 3.5)
        elif stage.kind == "wheel":
            radii[first] = max([13 * zoom, *(TYRE_TO_PULLEY * radii[pulley] for pulley in pulleys)])
        elif stage.kind in ("cable", "carriage", "rack") and sum(first in s.parts for s in train.stages) == 1:
            radii[first] = min(max(radii[first], 6), USUAL)
    _equalise_centre_distances(train, radii)
    for line in train.lines:
        _tell_apart(line, train, radii)
        for planets in line.planets:
            if planets.bevel:
                _fit_bevels(planets, radii)
            else:
                _fit_planets(planets, value, sizes)
    return sizes
