"""What makes a gear train buildable: tooth counts, ratios, and the geometry of planetary trains."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from sympy import Expr, S

from generator.mechanics.couplings import carrier_of
from generator.mechanics.errors import Place
from generator.mechanics.evaluate import Array, Values, evaluate
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.model import CONVERTERS, Mesh
from generator.mechanics.vectors import Equality

FEWEST_TEETH = 9
"""Below this even a chain sprocket or a corrected pinion is undercut."""
GREATEST_RATIO = 10
GREATEST_WORM_RATIO = 150
RING_CLEARANCE = 8
"""Fewer extra teeth than this, and a pinion's tips foul its ring."""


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
    """One planet between two central wheels."""

    carrier: str
    planet: str
    first: CentralMesh
    second: CentralMesh

    @property
    def parallel(self) -> bool:
        return all(side.mesh.kind in ("external", "internal") for side in (self.first, self.second))

    @property
    def coaxiality(self) -> Equality:
        """Both meshes put the planet at one distance from the main axis. Without modules, they share one."""
        left, right = self.first, self.second
        if left.mesh.module is None or right.mesh.module is None or left.mesh.module == right.mesh.module:
            return Equality(left.centre_distance, right.centre_distance)
        return Equality(left.mesh.module * left.centre_distance, right.mesh.module * right.centre_distance)


def find_planetaries(kinematics: Kinematics) -> list[Planetary]:
    frame = kinematics.mechanism.frame
    sides: dict[tuple[str, str], list[CentralMesh]] = {}
    for mesh in kinematics.mechanism.meshes:
        if mesh.kind in CONVERTERS:
            continue
        carrier = carrier_of(mesh, kinematics)
        solids = (mesh.first, mesh.second)
        carried = [solid != frame and kinematics.chain(solid, frame)[-1].start == carrier for solid in solids]
        if carrier != frame and carried.count(True) == 1:
            planet = carried.index(True)
            central = CentralMesh(mesh, solids[1 - planet], mesh.sizes[1 - planet], mesh.sizes[planet])
            sides.setdefault((carrier, solids[planet]), []).append(central)
    return [
        Planetary(carrier, planet, *found) for (carrier, planet), found in sides.items() if len(found) == 2
    ]


def gear_rules(kinematics: Kinematics) -> Iterator[Rule]:
    for index, mesh in enumerate(kinematics.mechanism.meshes):
        yield from _mesh_rules(mesh, ("meshes", index))
    for train in find_planetaries(kinematics):
        if train.parallel:
            place = ("meshes", kinematics.mechanism.meshes.index(train.second.mesh))
            yield from _planetary_rules(train, kinematics.mechanism.solids[train.planet].count, place)


def _at_least(text: str, larger: Expr, smaller: Expr | int, place: Place) -> Rule:
    return Rule(text, lambda values: evaluate(larger - smaller, values) >= -1e-9, place)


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
    yield Rule(
        f"{coaxial.left} = {coaxial.right}, which makes the train coaxial (write `coaxial` for one of these data)",
        lambda values: np.isclose(evaluate(coaxial.left, values), evaluate(coaxial.right, values)),
        place,
    )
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
