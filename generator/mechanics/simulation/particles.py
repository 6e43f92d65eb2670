"""A solid as a cloud of particles, by Gauss's quadrature: no formula of a shape, and no Huygens's theorem."""

from collections.abc import Iterable, Iterator
from itertools import combinations, product
from typing import NamedTuple

import numpy as np

from generator.mechanics.mechanism import Mass, StandardShape
from generator.mechanics.simulation.arithmetic import Array, cross, dot
from generator.mechanics.simulation.energies import place_of
from generator.mechanics.simulation.state import State

STRAIGHT_NODES = 3
"""Exact up to the fifth degree, and the moment of a cone or a sphere is of the fourth."""
ROUND_NODES = 18
"""Over a whole turn, these leave an error near that of rounding."""


class Cloud(NamedTuple):
    """The first axis runs over the particles; the others are those of a state. Places are in the frame."""

    masses: Array
    places: Array

    @property
    def mass(self) -> Array:
        """Σ m."""
        return self.masses.sum(axis=0)

    @property
    def centre(self) -> Array:
        """Σ m OM / Σ m."""
        return (self.masses[..., None] * self.places).sum(axis=0) / self.mass[..., None]

    def entry(self, place: Array, left: Array, right: Array) -> Array:
        """u · I(P) v = Σ m (u ∧ PM) · (v ∧ PM)."""
        arms = self.places - place
        return (self.masses * dot(cross(left, arms), cross(right, arms))).sum(axis=0)

    def matrix(self, place: Array, base: Iterable[Array]) -> Array:
        """Its nine entries, row by row."""
        return np.stack([self.entry(place, u, v) for u, v in product(base, repeat=2)], axis=-1)


def merged(clouds: Iterable[Cloud]) -> Cloud:
    """All their particles."""
    return Cloud(*map(np.concatenate, zip(*clouds, strict=True)))


def _unit_cube(state: State) -> tuple[Array, ...]:
    """The three coordinates of each node, then its weight. The second has enough nodes for an angle."""
    rules = map(np.polynomial.legendre.leggauss, (STRAIGHT_NODES, ROUND_NODES, STRAIGHT_NODES))
    nodes, weights = (np.meshgrid(*lists) for lists in zip(*rules, strict=True))
    columns = (*((node + 1) / 2 for node in nodes), np.prod(weights, axis=0) / 8)
    return tuple(column.reshape(-1, *[1] * len(state.shape)) for column in columns)


def _filled(shape: StandardShape, state: State) -> Cloud:
    """At unit density. The unit cube is mapped on the shape, and each weight takes the Jacobian."""
    p, q, s, weights = _unit_cube(state)
    radius, inner, length, a, b = map(state.value, (shape.radius, shape.inner, shape.length, *shape.sides))

    def stretch(*sizes: Array) -> Array:
        return np.prod(np.broadcast_arrays(*(np.where(size == 0, 1, size) for size in sizes)), axis=0)

    half_angle = state.value(shape.half_angle)
    angle, w = (2 * q - 1) * half_angle, (s - 0.5) * length
    match shape.family:
        case "rectangle":
            u, v, jacobian = (p - 0.5) * a, (q - 0.5) * b, stretch(a, b, length)
        case "triangle":
            u, v, jacobian = p * a, q * (1 - p) * b, (1 - p) * stretch(a, b, length)
        case _:
            if shape.family == "round":
                r = inner + p * (radius - inner)
                jacobian = r * stretch(radius - inner, length)
            elif shape.family == "cone":
                r, w = p * (1 - s) * radius, s * length
                jacobian = r * (1 - s) * radius * length
            else:
                span = 2 if shape.family == "sphere" else 1
                height = 1 - span * s
                r, w = p * radius * np.sqrt(1 - height**2), p * radius * height
                jacobian = span * p**2 * radius**3
            u, v, jacobian = r * np.cos(angle), r * np.sin(angle), 2 * half_angle * jacobian
    places = state.point(shape.point) + state.vector(shape.shift)
    for coordinate, axis in zip((u, v, w), shape.axes, strict=True):
        places = places + coordinate[..., None] * state.vector(axis)
    return Cloud(weights * jacobian + np.zeros(state.shape), places + np.zeros((*state.shape, 3)))


def one_copy(shape: StandardShape, mass: Mass, state: State) -> Cloud:
    """With positive masses, even for a hole."""
    cloud = _filled(shape, state)
    if shape.mass is not None:
        density = state.value(shape.mass) / cloud.mass
    elif shape.density is not None:
        density = state.value(shape.density)
    else:
        volumes = ((-1) ** s.hole * state.value(s.count) * _filled(s, state).mass for s in mass.shapes)
        density = state.value(mass.mass) / sum(volumes)
    return Cloud(cloud.masses * density, cloud.places)


def all_copies(shape: StandardShape, mass: Mass, state: State) -> Cloud:
    """Each turned about the solid's axis. Their number may differ between draws."""
    cloud = one_copy(shape, mass, state)
    if shape.count == 1:
        return cloud
    copies = _turned_round(cloud.places, shape, mass, state)
    return merged(Cloud(cloud.masses * exists, places) for places, exists in copies)


def _turned_round(
    places: Array, shape: StandardShape, mass: Mass, state: State
) -> Iterator[tuple[Array, Array]]:
    """For each copy of a shape: these places turned as it is, and the draws that have that copy."""
    count = np.rint(state.value(shape.count))
    hub, axis = (state.point(mass.around[0]), state.axis(mass.around[1])) if mass.around else np.eye(3)[:2]
    along = hub + dot(places - hub, axis)[..., None] * axis
    for rank in range(int(np.max(count))):
        angle, across = np.asarray(2 * np.pi * rank / count)[..., None], places - along
        yield along + np.cos(angle) * across + np.sin(angle) * cross(axis, across), rank < count


def _holds(shape: StandardShape, places: Array, state: State) -> Array:
    """Whether each place lies in the shape, or on it."""
    arms = places - state.point(shape.point) - state.vector(shape.shift)
    u, v, w = (dot(arms, state.vector(axis)) for axis in shape.axes)
    radius, inner, length, a, b = map(state.value, (shape.radius, shape.inner, shape.length, *shape.sides))
    r, margins = np.hypot(u, v), [length / 2 - np.abs(w)]
    match shape.family:
        case "rectangle":
            margins += [a / 2 - np.abs(u), b / 2 - np.abs(v)]
        case "triangle":
            margins += [u, v, a * (1 - v / b) - u]
        case "round":
            margins += [radius - r, r - inner, r * (state.value(shape.half_angle) - np.abs(np.arctan2(v, u)))]
        case "cone":
            margins = [w, radius * (1 - w / length) - r]
        case _:
            margins = [radius - np.hypot(r, w), w * (shape.family == "hemisphere")]
    return np.asarray(np.min(np.broadcast_arrays(*margins), axis=0) > -1e-9)


def cuts_the_void(hole: StandardShape, mass: Mass, state: State) -> Array:
    """For each draw, whether this hole sticks out of the material, or into another hole."""
    places = all_copies(hole, mass, state).places
    layers = sum(
        (-1) ** shape.hole * exists * _holds(shape, turned, state)
        for shape in mass.shapes
        for turned, exists in _turned_round(places, shape, mass, state)
    )
    return np.asarray(np.any(layers < 0, axis=0))


def _equivalent(mass: Mass, state: State) -> Cloud:
    """Particles, some of negative mass, that have the given mass, centre and matrix."""
    step, axes = state.draws.size[..., None], state.base(state.mechanism.base(mass.solid))
    origin, whole = place_of(mass.matrix_point, state), state.value(mass.mass)
    arm, size = place_of(mass.centre, state) - origin, step[..., 0]
    moments = [state.value(moment) for moment in mass.inertia]
    found = []
    for (axis, moment), side in product(zip(axes, moments, strict=True), (1, -1)):
        share = (sum(moments) / 2 - moment) / size**2 + side * whole * dot(arm, axis) / size
        found.append((share / 2, origin + side * step * axis))
    for (u, v), value in zip(combinations(axes, 2), reversed(mass.products), strict=True):
        for a, b in product((1, -1), repeat=2):
            found.append((a * b * state.value(value) / (4 * size**2), origin + step * (a * u + b * v)))
    found.append((whole - sum(share for share, _ in found), origin))
    return Cloud(
        np.stack([share + np.zeros(state.shape) for share, _ in found]),
        np.stack([place + np.zeros((*state.shape, 3)) for _, place in found]),
    )


def cloud_of(mass: Mass, state: State) -> Cloud:
    """The whole solid, in which a hole's particles have negative masses."""
    if not mass.shapes:
        return _equivalent(mass, state)
    clouds = ((all_copies(shape, mass, state), (-1) ** shape.hole) for shape in mass.shapes)
    return merged(Cloud(sign * cloud.masses, cloud.places) for cloud, sign in clouds)


def place_in(point: str, mass: Mass, state: State) -> Array:
    """The centre of mass is that of the particles, and not the one that the geometry was given."""
    return cloud_of(mass, state).centre if point == mass.centre and mass.shapes else state.point(point)


def balancing_moments(mass: Mass, state: State) -> list[Array]:
    """For each balancing mass, m times its arm from the axis, as a vector; negative m for one removed.

    They cancel the resultant of the centrifugal forces and, if there are two, their moment.
    """
    assert mass.around
    hub, axis = state.point(mass.around[0]), state.axis(mass.around[1])
    cloud = cloud_of(mass, state)
    heights = dot(cloud.places - hub, axis)
    forces = cloud.masses[..., None] * (cloud.places - hub - heights[..., None] * axis)
    levels = [dot(state.point(one.point) - hub, axis) + np.zeros(state.shape) for one in mass.balancing]
    powers = range(len(levels))
    loads = np.stack([(heights[..., None] ** power * forces).sum(axis=0) for power in powers], axis=-2)
    levers = np.stack([np.stack(levels, axis=-1) ** power for power in powers], axis=-2)
    return list(np.moveaxis(-np.linalg.pinv(levers) @ loads, -2, 0))


def balancing_value(name: str, mass: Mass, state: State) -> Array:
    """The mass or the angle of this name."""
    assert mass.around
    hub, axis = state.point(mass.around[0]), mass.around[1]
    u, v = (state.base(axis.base)[(axis.index + shift) % 3] for shift in (1, 2))
    pairs = zip(mass.balancing, balancing_moments(mass, state), strict=True)
    one, moment = next(pair for pair in pairs if name in (str(pair[0].mass), str(pair[0].angle)))
    x, y = (dot(moment, direction) * (-1) ** one.removed for direction in (u, v))
    if name != one.mass.name:
        return np.arctan2(y, x)
    if one.radius is not None:
        return np.hypot(x, y) / state.value(one.radius)
    a, b = (dot(state.point(one.point) - hub, direction) for direction in (u, v))
    # A mass that is not in line with the unbalance cannot cancel it.
    in_line = np.abs(x * b - y * a) <= 1e-7 * np.hypot(a, b) * np.hypot(x, y)
    return np.where(in_line, (x * a + y * b) / (a**2 + b**2), np.nan)
