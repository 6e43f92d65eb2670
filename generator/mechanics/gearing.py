"""What makes a gear train buildable: tooth counts, ratios, and the geometry of planetary trains."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from sympy import Expr, S, Symbol

from generator.mechanics.couplings import carrier_of, is_carried
from generator.mechanics.errors import MechanismError, Place
from generator.mechanics.evaluate import Array, Values, evaluate
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import CONVERTERS, Mesh
from generator.mechanics.vectors import Equality

FEWEST_TEETH = 9
"""Below this even a chain sprocket or a corrected pinion is undercut."""
GREATEST_RATIO = 10
GREATEST_WORM_RATIO = 150
RING_CLEARANCE = 8
"""Fewer extra teeth than this, and a pinion's tips foul its ring."""
STANDARD_MODULES = (
    *(0.1, 0.12, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.75, 0.8, 0.9),
    *(1, 1.125, 1.25, 1.375, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9),
    *(10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50),
)
"""In millimetres: the usual fine modules, then both series of ISO 54."""


@dataclass(frozen=True)
class Rule:
    """A condition on the constants; `text` completes "no values satisfy ..."."""

    text: str
    holds: Callable[[Values], Array]
    place: Place = ()


@dataclass(frozen=True)
class CentralMesh:
    """A planet's mesh with a wheel on the main axis: a sun or a ring."""

    mesh: Mesh
    wheel: str
    wheel_size: Expr
    planet_size: Expr

    @property
    def centre_distance(self) -> Expr:
        """In the unit of the sizes: for tooth counts, twice the distance in modules."""
        if self.mesh.kind == "external":
            return self.wheel_size + self.planet_size
        return self.mesh.sizes[1] - self.mesh.sizes[0]


@dataclass(frozen=True)
class Planetary:
    """One planet between two central wheels; or, if `fixed`, a countershaft between two coaxial wheels."""

    carrier: str
    planet: str
    first: CentralMesh
    second: CentralMesh
    fixed: bool = False

    @property
    def parallel(self) -> bool:
        """Whether both meshes are external or internal, so that all the axes are parallel."""
        return all(side.mesh.kind in ("external", "internal") for side in (self.first, self.second))

    @property
    def coaxiality(self) -> Equality:
        """Both meshes put the planet at one distance from the main axis. Without modules, they share one."""
        left, right = self.first, self.second
        if left.mesh.module is None or right.mesh.module is None or left.mesh.module == right.mesh.module:
            return Equality(left.centre_distance, right.centre_distance)
        return Equality(left.mesh.module * left.centre_distance, right.mesh.module * right.centre_distance)


def find_coaxial_trains(kinematics: Kinematics) -> list[Planetary]:
    """The planetary trains, then the trains on fixed axes that have a size marked as coaxial."""
    trains, mechanism = _planetaries(kinematics), kinematics.mechanism
    planetary = [side.mesh for train in trains for side in (train.first, train.second)]
    fixed = [m for m in mechanism.meshes if m.kind in ("external", "internal") and m not in planetary]
    marked = [mesh for mesh in fixed if mechanism.coaxial_sizes & set(mesh.sizes)]
    for mesh in marked:
        carrier = carrier_of(mesh, kinematics)
        found = [
            Planetary(carrier, shaft, _seen_from(shaft, other), _seen_from(shaft, mesh), fixed=True)
            for other in fixed
            if other not in marked and carrier_of(other, kinematics) == carrier
            if other.measure == mesh.measure
            for shaft in (mesh.first, mesh.second)
            if {mesh.first, mesh.second} & {other.first, other.second} == {shaft}
        ]
        if found[1:]:
            pairs = " or ".join(f"{train.first.wheel} and {train.second.wheel}" for train in found)
            raise MechanismError(
                f"`coaxial` does not tell which solids share an axis: {pairs}",
                "give this size a formula, as in `{equals: Z1 + Z2a - Z2b}`",
                ("meshes", mechanism.meshes.index(mesh)),
            )
        trains += found
    return trains


def _seen_from(shaft: str, mesh: Mesh) -> CentralMesh:
    own = (mesh.first, mesh.second).index(shaft)
    return CentralMesh(mesh, (mesh.second, mesh.first)[own], mesh.sizes[1 - own], mesh.sizes[own])


def _planetaries(kinematics: Kinematics) -> list[Planetary]:
    frame = kinematics.mechanism.frame
    sides: dict[tuple[str, str], list[CentralMesh]] = {}
    for mesh in kinematics.mechanism.meshes:
        if mesh.kind in CONVERTERS:
            continue
        carrier = carrier_of(mesh, kinematics)
        solids = (mesh.first, mesh.second)
        carried = [is_carried(solid, carrier, kinematics) for solid in solids]
        if carrier != frame and carried.count(True) == 1:
            planet = solids[carried.index(True)]
            sides.setdefault((carrier, planet), []).append(_seen_from(planet, mesh))
    return [
        Planetary(carrier, planet, *pair)
        for (carrier, planet), found in sides.items()
        for pair in combinations(found, 2)
    ]


def gear_rules(kinematics: Kinematics, drawn: Collection[Symbol] = ()) -> Iterator[Rule]:
    """A module that is `drawn` must be a standard one; a fixed one is the teacher's choice."""
    modules: dict[tuple[str, Expr], Expr] = {}
    for index, mesh in enumerate(kinematics.mechanism.meshes):
        place: Place = ("meshes", index)
        yield from _mesh_rules(mesh, place)
        if mesh.module is None or mesh.kind in ("belt", "chain", "carriage"):
            continue
        if mesh.module in drawn:
            yield _standard(mesh.module, place)
        for wheel in zip((mesh.first, mesh.second), mesh.sizes, strict=False):
            if (other := modules.setdefault(wheel, mesh.module)) != mesh.module:
                yield _equal(
                    f"{mesh.module} = {other}, since one wheel has one module", mesh.module, other, place
                )
    for train in find_coaxial_trains(kinematics):
        if train.parallel:
            place = ("meshes", kinematics.mechanism.meshes.index(train.second.mesh))
            yield from _planetary_rules(train, kinematics.mechanism.solids[train.planet].count, place)


def _at_least(text: str, larger: Expr, smaller: Expr | int, place: Place) -> Rule:
    return Rule(text, lambda values: evaluate(larger - smaller, values) >= -1e-9, place)


def _equal(text: str, left: Expr, right: Expr, place: Place) -> Rule:
    return Rule(text, lambda values: np.isclose(evaluate(left, values), evaluate(right, values)), place)


def _standard(module: Expr, place: Place) -> Rule:
    def holds(values: Values) -> Array:
        return np.isin(np.round(1000 * evaluate(module, values), 6), STANDARD_MODULES)

    return Rule(f"{module} is a standard module, such as 1, 1.25, 1.5, 2, 2.5 or 3 mm", holds, place)


def _mesh_rules(mesh: Mesh, place: Place) -> Iterator[Rule]:
    if mesh.measure == "teeth":
        for size in mesh.sizes[1:] if mesh.kind == "worm" else mesh.sizes:
            yield _at_least(f"{size} >= {FEWEST_TEETH} teeth", size, FEWEST_TEETH, place)
    if mesh.kind in CONVERTERS:
        return
    first, second = mesh.sizes
    limit = GREATEST_WORM_RATIO if mesh.kind == "worm" else GREATEST_RATIO
    for small, large in ((first, second), (second, first)):
        yield _at_least(f"{large}/{small} <= {limit}, the limit for one stage", limit * small, large, place)
    if mesh.kind == "internal":
        margin = RING_CLEARANCE if mesh.measure == "teeth" else first / 10
        yield _at_least(
            f"{second} >= {first} + {margin}, so that the ring clears its pinion",
            second,
            first + margin,
            place,
        )


def _planetary_rules(train: Planetary, planets: Expr, place: Place) -> Iterator[Rule]:
    first, second = train.first, train.second
    coaxial = train.coaxiality
    yield _equal(
        f"{coaxial.left} = {coaxial.right}, for a coaxial train (write `coaxial` for one of these data)",
        coaxial.left,
        coaxial.right,
        place,
    )
    left, right = first.wheel_size * second.planet_size, second.wheel_size * first.planet_size
    if first.mesh.sign == second.mesh.sign:
        text = f"{left} differs from {right}, or both central wheels would turn as one"
        yield Rule(text, lambda values: ~np.isclose(evaluate(left / right, values), 1), place)
    if planets == S.One:
        return

    def apart(values: Values) -> Array:
        count = evaluate(planets, values)
        tips = 2 if first.mesh.measure == "teeth" else 0
        gaps = [
            evaluate(side.centre_distance, values) * np.sin(np.pi / count)
            - evaluate(side.planet_size + tips, values)
            for side in (first, second)
        ]
        return (count < 2) | (np.minimum(*gaps) > 0)

    def evenly_spaced(values: Values) -> Array:
        sizes = (first.wheel_size, first.planet_size, second.wheel_size, second.planet_size, planets)
        wheel_1, planet_1, wheel_2, planet_2, count = (
            np.rint(evaluate(size, values)).astype(int) for size in sizes
        )
        turn = wheel_1 * planet_2 - first.mesh.sign * second.mesh.sign * wheel_2 * planet_1
        return turn % np.maximum(count * np.gcd(planet_1, planet_2), 1) == 0

    yield Rule(f"{planets} planets {train.planet} that do not touch each other", apart, place)
    if first.mesh.measure == "teeth":
        yield Rule(f"{planets} planets {train.planet} evenly spaced", evenly_spaced, place)
