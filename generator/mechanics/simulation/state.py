"""Where everything is at one instant, by rotation matrices, and how it moves, by differences.

The last axis of an array holds a vector's components in the frame, or the coordinates. The one before holds
the draws. Any others hold neighbouring states, which are thus computed all at once.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cached_property

import numpy as np
from sympy import Expr

from generator.mechanics.errors import MechanismError
from generator.mechanics.simulation.arithmetic import Array, compute, cross, dot
from generator.mechanics.simulation.topology import Topology
from generator.mechanics.vectors import Axis, Vec

Matrix = tuple[Array, ...]
"""A rotation matrix, as its three columns."""

COMPLEX_STEP = 1e-30
"""f(x + ih) - f(x) = ih f'(x), and nothing is subtracted, so no digit is lost however small h is."""
REAL_STEP = 2e-3
"""In radians: where the stencil's own error meets that of rounding, near 1e-11."""
_TIMES = np.array([-2.0, -1.0, 1.0, 2.0])
_WEIGHTS = np.array([1.0, -8.0, 8.0, -1.0]) / 12


def turned(matrix: Matrix, axis: int, angle: Array) -> Matrix:
    """The matrix times the rotation about one of its own columns."""
    cosine, sine = np.cos(angle)[..., None], np.sin(angle)[..., None]
    second, third = (axis + 1) % 3, (axis + 2) % 3
    columns = list(matrix)
    columns[second] = cosine * matrix[second] + sine * matrix[third]
    columns[third] = cosine * matrix[third] - sine * matrix[second]
    return tuple(columns)


class Draws:
    """The mechanism built with several sets of constants."""

    def __init__(self, layout: Topology, constants: Mapping[str, Array], count: int) -> None:
        self.layout = layout
        self.constants = dict(constants)
        self.count = count
        self.known: dict[object, Array] = {}
        """What has been worked out for these constants."""

    def take(self, rows: Array) -> Draws:
        """These draws only, in this order."""
        return Draws(self.layout, {name: column[rows] for name, column in self.constants.items()}, len(rows))

    def value(self, expression: Expr) -> Array:
        """Of a formula of the constants, for each draw."""
        if expression not in self.known:
            self.known[expression] = compute(expression, self.constants.__getitem__) + np.zeros(self.count)
        return self.known[expression]

    @cached_property
    def size(self) -> Array:
        """A length typical of the mechanism."""
        mechanism = self.layout.mechanism
        parts = [part for link in mechanism.links for _, part in link.vector]
        fixed = [abs(self.value(part)) for part in parts if part.free_symbols <= set(mechanism.constants)]
        size = np.max([np.zeros(self.count), *fixed], axis=0)
        return np.where(size > 0, size, 0.1)

    @cached_property
    def units(self) -> Array:
        """For each coordinate, a change that moves things about as much as one radian."""
        angular = [q.angular for q in self.layout.mechanism.coordinates]
        return np.where(angular, 1.0, self.size[:, None])


class State:
    def __init__(self, draws: Draws, *levels: Array) -> None:
        """`levels` are the positions, then the rates and the accelerations if they are not zero."""
        self.draws = draws
        self.layout = draws.layout
        self.mechanism = draws.layout.mechanism
        self.levels = (*levels, *[np.zeros(draws.units.shape)] * (3 - len(levels)))
        self.shape = np.broadcast_shapes(*(level.shape for level in self.levels))[:-1]
        self._bases: dict[str, Matrix] = {}
        self._points: dict[str, Array] = {}

    def with_level(self, order: int, values: Array) -> State:
        """The same with other positions (0), rates (1) or accelerations (2)."""
        return State(self.draws, *self.levels[:order], values, *self.levels[order + 1 :])

    def take(self, rows: Array) -> State:
        """The states of these draws only."""
        return State(self.draws.take(rows), *(level[rows] for level in self.levels))

    def beside(self, other: State) -> State:
        """The draws of both."""
        columns = self.draws.constants.items()
        constants = {name: np.concatenate([column, other[name]]) for name, column in columns}
        draws = Draws(self.layout, constants, self.draws.count + other.draws.count)
        return State(draws, *map(np.concatenate, zip(self.levels, other.levels, strict=True)))

    @property
    def found(self) -> Array:
        """False for the draws that the simulation could not bring to this state."""
        return np.isfinite(np.sum(sum(self.levels), axis=-1))

    def __getitem__(self, name: str) -> Array:
        if name not in self.layout.columns:
            return self.draws.constants[name]
        order, index = self.layout.columns[name]
        return self.levels[order][..., index]

    def value(self, expression: Expr) -> Array:
        """Of a formula of the constants, positions, rates and accelerations, in SI units."""
        return compute(expression, self.__getitem__)

    # Places

    def base(self, name: str) -> Matrix:
        """Its three unit vectors, by their components in the frame."""
        if name not in self._bases:
            if name not in self.layout.to_base:
                raise MechanismError(f"nothing orients base {name}")
            if way := self.layout.to_base[name]:
                hop = way[-1]
                angle = hop.sign * self.value(hop.part.angle)
                self._bases[name] = turned(self.base(hop.start), hop.part.axis, angle)
            else:
                self._bases[name] = tuple(np.eye(3))
        return self._bases[name]

    def axis(self, axis: Axis) -> Array:
        """A base vector, by its components in the frame."""
        return self.base(axis.base)[axis.index]

    def vector(self, vector: Vec) -> Array:
        """Its components in the frame."""
        return sum((self.value(part)[..., None] * self.axis(axis) for axis, part in vector), np.zeros(3))

    def point(self, name: str) -> Array:
        """OP in the frame, O being the first point of the geometry."""
        if name not in self._points:
            if name not in self.layout.to_point:
                raise MechanismError(f"the geometry does not locate point {name}")
            if way := self.layout.to_point[name]:
                hop = way[-1]
                self._points[name] = self.point(hop.start) + hop.sign * self.vector(hop.part.vector)
            else:
                self._points[name] = np.zeros(3)
        return self._points[name]

    def components(self, vector: Array, base: str) -> Array:
        """(u · x, u · y, u · z) in `base`, of a vector given in the frame."""
        return np.stack(np.broadcast_arrays(*(dot(vector, column) for column in self.base(base))), axis=-1)

    def combined(self, components: Array, base: str) -> Array:
        """a x + b y + c z in the frame: the inverse of `components`."""
        x, y, z = (components[..., index, None] * column for index, column in enumerate(self.base(base)))
        return x + y + z

    def carried(self, place: Array, solid: str, later: State) -> Array:
        """Where the particle of the solid that is now at `place` is in another state."""
        if solid == self.mechanism.frame:
            return place
        if centre := self.layout.centres.get(solid):
            now, then = self.point(centre), later.point(centre)
        elif way := self.layout.slides.get(solid):
            hop, joint = way[-1], way[-1].part
            now = self.point(joint.at) if joint.type.turns and joint.at in self.layout.to_point else place
            then = self.carried(now, hop.start, later)
            if joint.axis and joint.travel:
                travel = later[joint.travel.position.name] - self[joint.travel.position.name]
                then = then + hop.sign * travel[..., None] * later.axis(joint.axis)
        else:
            raise MechanismError(f"the geometry has no point of solid {solid}")
        base = self.mechanism.base(solid)
        return then + later.combined(self.components(place - now, base), base)

    # Differences

    @cached_property
    def _nudged(self) -> State:
        return State(self.draws, self.levels[0] + 1j * COMPLEX_STEP * self.levels[1])

    def speed(self, quantity: Callable[[State], Array]) -> Array:
        """The time derivative of something that depends on the positions alone."""
        return np.imag(quantity(self._nudged)) / COMPLEX_STEP

    @cached_property
    def pace(self) -> Array:
        """The inverse of the time that the fastest coordinate takes to move by its unit."""
        rates, accelerations = (np.abs(level / self.draws.units) for level in self.levels[1:])
        pace = np.maximum(rates, np.sqrt(accelerations)).max(axis=-1, initial=0)
        return np.broadcast_to(np.where(pace > 0, pace, 1.0), self.shape)

    @cached_property
    def _film(self) -> State:
        positions, rates, accelerations = self.levels
        times = np.multiply.outer(_TIMES, REAL_STEP / self.pace)[..., None]
        later = positions + times * (rates + times * accelerations / 2)
        return State(self.draws, later, rates + times * accelerations, accelerations)

    def rate(self, quantity: Callable[[State], Array]) -> Array:
        """The time derivative of anything that has a last axis of its own, by central differences."""
        values = quantity(self._film)
        values = np.broadcast_to(values, (*self._film.shape, values.shape[-1]))
        return np.tensordot(_WEIGHTS, values - values[0], axes=1) * self.pace[..., None] / REAL_STEP

    def derivative(self, vector: Callable[[State], Array], base: str) -> Array:
        """Of a vector, for an observer who moves with this base."""
        return self.combined(self.rate(lambda later: later.components(vector(later), base)), base)

    # Motions

    def _spin(self, base: str) -> Array:
        """Ω = ½ Σ e ∧ de/dt over the base's three vectors."""
        pairs = zip(self.base(base), self._nudged.base(base), strict=True)
        x, y, z = (cross(now, np.imag(later)) for now, later in pairs)
        return (x + y + z) / (2 * COMPLEX_STEP)

    def rotation(self, solid: str, reference: str) -> Array:
        """Ω(solid/reference). Either may be a base that belongs to no solid."""
        own, other = (self.mechanism.base(n) if n in self.mechanism.solids else n for n in (solid, reference))
        return self._spin(own) - self._spin(other)

    def velocity(self, place: Array, solid: str, reference: str) -> Array:
        """How fast the particles of two solids that are now at `place` part."""
        return self.speed(
            lambda later: self.carried(place, solid, later) - self.carried(place, reference, later)
        )

    def acceleration(self, place: Array, solid: str, reference: str) -> Array:
        """Γ(P ∈ S/R) = dV(P ∈ S/R)/dt seen from R, following the particle of S that is now at `place`."""
        return self.derivative(
            lambda later: later.velocity(self.carried(place, solid, later), solid, reference),
            self.mechanism.base(reference),
        )


Condition = Callable[[State], Array]
"""Numbers, along a last axis, that are zero when the condition is met."""


def gathered(conditions: list[Condition], state: State) -> Array:
    """The values of all the conditions, side by side on the last axis."""
    parts = [condition(state) for condition in conditions]
    blocks = [np.broadcast_to(part, (*state.shape, part.shape[-1])) for part in parts]
    return np.concatenate([np.zeros((*state.shape, 0)), *blocks], axis=-1)
