"""A pressure summed over small elements of its surface.

Only the place of each point is given. Its element's area and normal come from differences, and the way it
slides from its velocity. The first two axes of each array are those of the elements.
"""

from dataclasses import replace
from functools import cached_property

import numpy as np
from sympy import Expr, S

from generator.mechanics.mechanism import Pressure
from generator.mechanics.simulation.arithmetic import Array, compute, cross, dot, norm
from generator.mechanics.simulation.state import COMPLEX_STEP, State

_nodes, _weights = np.polynomial.legendre.leggauss(32)
SHARES = (1 + np.sin(np.pi * _nodes / 2)) / 2
"""Gauss's nodes on [0, 1], crowded at the ends, where a pressure may fall like a square root."""
WEIGHTS = _weights * np.cos(np.pi * _nodes / 2) * np.pi / 4


def cancelled(total: Array, size: Array) -> Array:
    """Zero where a sum is only the rounding of terms of this size."""
    return np.where(np.abs(total) <= 1e-12 * size, 0, total)


def _unit(vector: Array) -> Array:
    return vector / norm(vector)[..., None]


class SurfaceElements:
    """At these shares of the range of each coordinate."""

    def __init__(self, surface: Pressure, state: State, shares: Array = SHARES) -> None:
        self._surface, self._state = surface, state
        self._widths = [state.value(c.high) - state.value(c.low) for c in surface.coordinates]
        grid = np.meshgrid(shares, shares, indexing="ij")
        self.coordinates = {
            c.symbol.name: state.value(c.low) + width * share[..., None] + np.zeros(state.draws.count)
            for c, width, share in zip(surface.coordinates, self._widths, grid, strict=True)
        }
        u, v = self.coordinates.values()
        self.place = self._place(u, v)
        step = 1j * COMPLEX_STEP
        across = cross(*(self._place(*at).imag / COMPLEX_STEP for at in ((u + step, v), (u, v + step))))
        self.area = norm(across)
        """For a unit step of each coordinate."""
        self.axis = state.axis(surface.axis)
        self.radial = self.place - dot(self.place, self.axis)[..., None] * self.axis
        side = np.sign(dot(across, self.axis if surface.flat else self.radial))
        self.normal = _unit(across) * (side * surface.sense)[..., None]
        """The way in which the pressure pushes."""

    def _place(self, u: Array, v: Array) -> Array:
        surface, state = self._surface, self._state
        if surface.shape == "rectangle":
            parts = [u, v, 0 * u]
        else:
            radius = state.value(surface.radius) if surface.shape == "cylinder" else u
            height = u if surface.shape == "cylinder" else 0 * u
            if surface.shape == "cone":
                height = surface.widening * u / np.tan(state.value(surface.half_angle))
            parts = [radius * np.cos(v), radius * np.sin(v), height]
        first, second, third = (
            p[..., None] * state.axis(a) for p, a in zip(parts, surface.axes, strict=True)
        )
        return first + second + third

    def value(self, formula: Expr) -> Array:
        """Of a formula of the data and the coordinates."""
        own = self.coordinates
        return compute(formula, lambda name: own[name] if name in own else self._state[name]) + 0 * self.area

    @cached_property
    def slip(self) -> Array:
        """The unit vector of the solid's velocity; zero without friction."""
        if self._surface.turning:
            return _unit(cross(self._surface.turning * self.axis, self.place))
        return self._state.vector(self._surface.sliding) + 0 * self.place

    def stress(self, side: int = 1) -> Array:
        """The force on a unit area; `side` is -1 for a face that is pressed from the other side."""
        surface = self._surface
        direction = side * self.normal - self.value(surface.friction)[..., None] * self.slip
        return self.value(surface.pressure)[..., None] * direction

    def summed(self, density: Array) -> Array:
        """Over the surface. The last axis of `density` is that of its components."""
        areas = np.outer(WEIGHTS, WEIGHTS)[..., None] * self.area * self._widths[0] * self._widths[1]
        terms = density * areas[..., None]
        return cancelled(terms.sum(axis=(0, 1)), norm(terms).sum(axis=(0, 1))[..., None])


def face_action(surface: Pressure, state: State, side: int = 1) -> tuple[Array, Array]:
    """The resultant of one face, and its moment at the surface's origin."""
    elements = SurfaceElements(surface, state)
    stress = elements.stress(side)
    return elements.summed(stress), elements.summed(cross(elements.place, stress))


def total_action(surface: Pressure, state: State) -> tuple[Array, Array]:
    """The same for all the faces, half of which are pressed from the other side if there are several."""
    if surface.faces == 1:
        return face_action(surface, state)
    front, back = (face_action(surface, state, side) for side in (1, -1))
    half = state.value(surface.faces)[..., None] / 2
    return half * (front[0] + back[0]), half * (front[1] + back[1])


def moment_at(point: str, surface: Pressure, state: State) -> Array:
    """Of all the faces."""
    resultant, moment = total_action(surface, state)
    if point == surface.point:
        return moment
    return moment + cross(state.point(surface.point) - state.point(point), resultant)


def centre_of_pressure(surface: Pressure, state: State) -> Array:
    """From the origin of a flat face to the central axis of its pressure, friction apart."""
    resultant, moment = face_action(replace(surface, friction=S.Zero), state)
    return cross(resultant, moment) / dot(resultant, resultant)[..., None]


def clamping_force(surface: Pressure, state: State) -> Array:
    """The pressure's resultant along the normal at the middle of a face, or along a cone's axis."""
    resultant, _ = face_action(replace(surface, friction=S.Zero), state)
    middle = SurfaceElements(surface, state, np.array([0.5]))
    return np.abs(dot(resultant, middle.axis if surface.shape == "cone" else middle.normal[0, 0]))
