"""From the local model to the global one: the element of force on a surface, and its integrals.

A local vector has three components. On a rectangle they are along its two sides, then its normal. On a
surface of revolution they are along e_r, e_θ, then the axis.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache

from sympy import Add, Expr, ImmutableMatrix, Integral, Piecewise, S, cos, expand, integrate, sin, tan

from generator.mechanics.errors import MechanismError
from generator.mechanics.mechanism import Pressure, SurfaceCoordinate
from generator.mechanics.simplify import compact
from generator.mechanics.vectors import Vec


@lru_cache(maxsize=512)
def definite_integral(integrand: Expr, over: SurfaceCoordinate) -> Expr:
    """By an antiderivative, taken between the coordinate's bounds."""
    primitive = integrate(expand(integrand), over.symbol, conds="none")
    value = primitive.subs(over.symbol, over.high) - primitive.subs(over.symbol, over.low)
    if value.has(
        Integral, Piecewise, S.ComplexInfinity, S.NaN, S.Infinity, S.NegativeInfinity, S.ImaginaryUnit
    ):
        raise MechanismError(
            f"the integral of `{integrand}` over {over.symbol} has no finite formula",
            "write the pressure with powers of the lengths, and sines and cosines of the angle",
        )
    return value


@dataclass(frozen=True)
class SeparatedIntegral:
    """factor · ∫ parts[0] du · ∫ parts[1] dv."""

    factor: Expr
    parts: tuple[Expr, Expr]


@dataclass(frozen=True)
class LocalModel:
    """dF = p (n - f t) dS, where n is the way the pressure pushes and t the way the solid slides."""

    surface: Pressure

    @cached_property
    def place(self) -> ImmutableMatrix:
        """From the surface's origin to its current point M."""
        surface, (u, v) = self.surface, (c.symbol for c in self.surface.coordinates)
        if surface.shape == "cone":
            return ImmutableMatrix([u, 0, surface.widening * u / tan(surface.half_angle)])
        parts = {"rectangle": [u, v, 0], "ring": [u, 0, 0], "cylinder": [surface.radius, 0, u]}
        return ImmutableMatrix(parts[surface.shape])

    @cached_property
    def area(self) -> Expr:
        """dS / (du dv)."""
        if self.surface.shape == "rectangle":
            return S.One
        return self.place[0] / (sin(self.surface.half_angle) if self.surface.shape == "cone" else 1)

    @cached_property
    def normal(self) -> ImmutableMatrix:
        """n."""
        surface = self.surface
        cone = [cos(surface.half_angle), 0, -surface.widening * sin(surface.half_angle)]
        parts = [0, 0, 1] if surface.flat else cone if surface.shape == "cone" else [1, 0, 0]
        return surface.sense * ImmutableMatrix(parts)

    @cached_property
    def slip(self) -> ImmutableMatrix:
        """t; zero without friction."""
        surface = self.surface
        if surface.turning:
            return ImmutableMatrix([0, surface.turning, 0])
        own = ImmutableMatrix([surface.sliding[axis] for axis in surface.axes])
        return self._turned.T * own

    @cached_property
    def _turned(self) -> ImmutableMatrix:
        """Its columns are the local vectors, along the surface's own axes."""
        angle = S.Zero if self.surface.shape == "rectangle" else self.surface.coordinates[1].symbol
        return ImmutableMatrix([[cos(angle), -sin(angle), 0], [sin(angle), cos(angle), 0], [0, 0, 1]])

    @property
    def normal_stress(self) -> ImmutableMatrix:
        """p n."""
        return self.surface.pressure * self.normal

    @property
    def friction_stress(self) -> ImmutableMatrix:
        """-f p t."""
        return -self.surface.friction * self.surface.pressure * self.slip

    def in_base(self, local: ImmutableMatrix) -> Vec:
        """A local vector, along the base vectors."""
        parts = zip(self.surface.axes, (self._turned * local).applyfunc(compact), strict=True)
        return Vec(sorted(parts, key=lambda part: part[0]))

    def separated(self, density: Expr) -> list[SeparatedIntegral]:
        """∬ density dS, as a sum of products of single integrals: one product if it can be."""
        u, v = (c.symbol for c in self.surface.coordinates)
        whole = (density * self.area).factor()
        for terms in ([whole], Add.make_args(expand(whole, trig=True))):
            found = []
            for term in terms:
                factor, rest = term.as_independent(u, v, as_Add=False)
                first, second = rest.as_independent(v, as_Add=False)
                if factor.could_extract_minus_sign() and second.is_Add:
                    factor, second = -factor, -second
                elif factor.could_extract_minus_sign() and first.is_Add:
                    factor, first = -factor, -first
                found.append(SeparatedIntegral(factor, (first, second)))
            if not any(one.parts[1].has(u) for one in found):
                return found
        raise MechanismError(
            f"this pressure cannot be integrated over {u}, then over {v}",
            f"write it as a sum of products of a formula of {u} by a formula of {v}",
        )

    def integral(self, density: Expr) -> Expr:
        """∬ density dS."""
        first, second = self.surface.coordinates
        products = (
            one.factor * definite_integral(one.parts[0], first) * definite_integral(one.parts[1], second)
            for one in self.separated(density)
        )
        return compact(Add(*products))

    @cached_property
    def clamping_direction(self) -> Vec:
        """The normal of a flat face, the axis of a cone, or the normal at the middle of a cylinder's arc."""
        angle = self.surface.coordinates[1]
        if self.surface.shape == "cone":
            return Vec.along(self.surface.axis, S(-self.surface.sense * self.surface.widening))
        middle = {angle.symbol: (angle.low + angle.high) / 2}
        return self.in_base(self.normal).map(lambda part: part.subs(middle))

    @cached_property
    def clamping_density(self) -> Expr:
        """The part of p n that lies along that direction."""
        stress = self.in_base(self.normal_stress)
        return compact(Add(*(part * stress[axis] for axis, part in self.clamping_direction)))

    def stress(self, *, all_faces: bool) -> ImmutableMatrix:
        """On all the faces, which are pressed from both sides, only their friction is left."""
        surface = self.surface
        if surface.faces == 1 or not all_faces:
            return self.normal_stress + self.friction_stress
        if not surface.paired:
            raise MechanismError(
                f"the file does not say where each of the {surface.faces} faces is",
                "ask for their `torque`; or give one face, or an even number of flat ones",
            )
        return surface.faces * self.friction_stress

    def elements(self) -> tuple[Vec, Vec]:
        """The resultant of all the faces, and their moment at the surface's origin."""
        stress = self.stress(all_faces=True)
        return self.in_base(stress).map(self.integral), self.in_base(self.place.cross(stress)).map(
            self.integral
        )
