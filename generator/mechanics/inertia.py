"""The mass, centre of mass and inertia matrix of a solid, from the formulas of its standard shapes."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cached_property

from sympy import (
    Add,
    Expr,
    ImmutableMatrix,
    Mul,
    Rational,
    S,
    Symbol,
    cos,
    eye,
    factor,
    factor_terms,
    pi,
    sin,
)

from generator.mechanics.dynamics import huygens_matrix
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Values, evaluate
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import Mass, StandardShape
from generator.mechanics.simplify import compact
from generator.mechanics.symbols import varying
from generator.mechanics.vectors import Axis, Vec

NO_ARM = ImmutableMatrix.zeros(3, 1)
NO_MATRIX = ImmutableMatrix.zeros(3, 3)


# One shape, along its own axes (u, v, w) and from its own origin


def extent(shape: StandardShape) -> Expr:
    """Its volume; its area or its length if it is thin."""
    radius, (a, b) = shape.radius, shape.sides
    match shape.family:
        case "sphere" | "hemisphere":
            return Rational(4 if shape.family == "sphere" else 2, 3) * pi * radius**3
        case "cone":
            return pi * radius**2 * shape.length / 3
        case "round":
            thin = shape.inner == radius
            factors = [shape.half_angle * (2 * radius if thin else radius**2 - shape.inner**2)]
        case _:
            factors = [a / 2 if shape.family == "triangle" else a, b]
    return Mul(*(size for size in (*factors, shape.length) if size != 0))


def centroid(shape: StandardShape) -> ImmutableMatrix:
    """∫ (u, v, w) dm / m."""
    radius, inner, angle = shape.radius, shape.inner, shape.half_angle
    match shape.family:
        case "round":
            mean = factor(Rational(2, 3) * (radius**2 + radius * inner + inner**2) / (radius + inner))
            return ImmutableMatrix([mean * sin(angle) / angle, 0, 0])
        case "triangle":
            return ImmutableMatrix([*shape.sides, 0]) / 3
        case "hemisphere":
            return ImmutableMatrix([0, 0, 3 * radius / 8])
        case "cone":
            return ImmutableMatrix([0, 0, shape.length / 4])
    return NO_ARM


def is_tabled_at_origin(shape: StandardShape) -> bool:
    """Tables give a part of a disc or of a sphere at the centre of the whole one, and the rest at G."""
    return shape.family == "hemisphere" or shape.half_angle != pi


def tabled_matrix(shape: StandardShape) -> ImmutableMatrix:
    """Per unit mass. From the means of u², v², w² and u v: A = v² + w², F = u v, and so on."""
    radius, (a, b) = shape.radius, shape.sides
    uv, ww = S.Zero, shape.length**2 / 12
    match shape.family:
        case "round":
            angle, mean = shape.half_angle, (radius**2 + shape.inner**2) / 4
            spread = sin(angle) * cos(angle) / angle
            across = [mean * (1 - spread) + ww, mean * (1 + spread) + ww]
            return ImmutableMatrix.diag(*across, 2 * mean)
        case "rectangle":
            uu, vv = a**2 / 12, b**2 / 12
        case "triangle":
            uu, vv, uv = a**2 / 18, b**2 / 18, -a * b / 36
        case "cone":
            uu, vv, ww = 3 * radius**2 / 20, 3 * radius**2 / 20, 3 * shape.length**2 / 80
        case _:
            uu = vv = ww = radius**2 / 5
    return ImmutableMatrix([[vv + ww, -uv, 0], [-uv, uu + ww, 0], [0, 0, uu + vv]])


# A whole solid, in its own base


def evenly_spaced(matrix: ImmutableMatrix, count: Expr, axis: int) -> ImmutableMatrix:
    """The matrix of `count` copies round an axis, from that of one at a point of this axis.

    The products that involve the axis cancel. From three copies on, so does the third, and the two other
    moments share their sum.
    """
    along = eye(3)[:, axis] * eye(3)[axis, :]
    across = eye(3) - along
    square = across * matrix * across
    return ImmutableMatrix(
        count * (along * matrix * along + (square if count == 2 else across * square.trace() / 2))
    )


@dataclass(frozen=True)
class SolidPart:
    """One shape, or a whole solid whose matrix is given. Places are columns, from the solid's reference."""

    mass: Expr
    """Of one copy, and positive even for a hole."""
    centre: ImmutableMatrix
    origin: ImmutableMatrix
    """Where `matrix` is known."""
    matrix: ImmutableMatrix
    sign: int = 1
    count: Expr = S.One

    @property
    def signed_mass(self) -> Expr:
        """Of all its copies, and negative for a hole."""
        return self.sign * self.count * self.mass

    def matrix_at(self, place: ImmutableMatrix, huygens: int = 1) -> ImmutableMatrix:
        """Of one copy: I(P) = I(G) + H(m, PG). Another factor than 1 on H gives the usual mistakes."""
        if place == self.origin:
            return self.matrix
        back, forth = (huygens_matrix(self.mass, self.centre - start) for start in (self.origin, place))
        return self.matrix + huygens * (forth - back)


class SolidInertia:
    """`masses` are the data that hold a mass: each term of a result keeps one of them in front."""

    def __init__(self, mass: Mass, kinematics: Kinematics, masses: Collection[Symbol]) -> None:
        self.mass, self.kinematics, self._masses = mass, kinematics, masses
        self.states: Values = {}
        """If there are any, they tell which way round to write a difference."""
        self.base = kinematics.mechanism.base(mass.solid)
        self.reference = mass.shapes[0].point if mass.shapes else mass.matrix_point or ""

    def column(self, vector: Vec, what: str) -> ImmutableMatrix:
        """The components of a vector that must be fixed in the solid."""
        parts = [compact(part) for part in self.kinematics.bases.components(vector, self.base)]
        if any(map(varying, parts)):
            raise MechanismError(
                f"{what} is not fixed in solid {self.mass.solid}",
                f"use the vectors of base {self.base}, or of a base at a constant angle from it",
            )
        return ImmutableMatrix(parts)

    def vector(self, column: ImmutableMatrix) -> Vec:
        """From its components."""
        return Vec((Axis(self.base, index), self.shortest(part)) for index, part in enumerate(column))

    def place(self, point: str) -> ImmutableMatrix:
        """From the reference."""
        if point == self.reference:
            return NO_ARM
        return self.column(self.kinematics.vector(self.reference, point), f"point {point}")

    def turn(self, axes: Iterable[Vec]) -> ImmutableMatrix:
        """The matrix whose columns are these vectors."""
        return ImmutableMatrix.hstack(*(self.column(axis, "this direction") for axis in axes))

    def origin_of(self, shape: StandardShape) -> ImmutableMatrix:
        """The place of the shape's own origin."""
        return self.place(shape.point) + self.column(shape.shift, "this direction")

    @cached_property
    def parts(self) -> list[SolidPart]:
        """One for each shape."""
        mass = self.mass
        if not mass.shapes:
            return [SolidPart(mass.mass, self.place(mass.centre or ""), NO_ARM, mass.matrix)]
        return [self._part(shape) for shape in mass.shapes]

    def _part(self, shape: StandardShape) -> SolidPart:
        if shape.mass is not None:
            mass = shape.mass
        elif shape.density is not None:
            mass = shape.density * extent(shape)
        else:
            whole = Add(*((-1) ** other.hole * other.count * extent(other) for other in self.mass.shapes))
            mass = self.upright(factor(self.mass.mass * extent(shape) / whole))
        turn, origin = self.turn(shape.axes), self.origin_of(shape)
        centre = origin + turn * centroid(shape)
        matrix = (turn * tabled_matrix(shape) * turn.T).applyfunc(compact) if turn.atoms(sin, cos) else None
        return SolidPart(
            mass,
            centre,
            origin if is_tabled_at_origin(shape) else centre,
            mass * (turn * tabled_matrix(shape) * turn.T if matrix is None else matrix),
            -1 if shape.hole else 1,
            shape.count,
        )

    def on_axis(self, place: ImmutableMatrix) -> ImmutableMatrix:
        """The nearest point of the solid's axis."""
        assert self.mass.around
        point, axis = self.mass.around
        foot = self.place(point)
        return ImmutableMatrix([place[i] if i == axis.index else foot[i] for i in range(3)])

    def centre_of(self, part: SolidPart) -> ImmutableMatrix:
        """Of all its copies together."""
        return part.centre if part.count == 1 else self.on_axis(part.centre)

    def matrix_of(self, part: SolidPart, place: ImmutableMatrix, huygens: int = 1) -> ImmutableMatrix:
        """Of all its copies together, without the sign of a hole."""
        if part.count == 1:
            return part.matrix_at(place, huygens)
        assert self.mass.around
        hub, whole = self.on_axis(part.centre), part.count * part.mass
        central = evenly_spaced(part.matrix_at(hub, huygens), part.count, self.mass.around[1].index)
        return central + huygens * huygens_matrix(whole, hub - place)

    @cached_property
    def total(self) -> Expr:
        """m = Σ mᵢ, a hole counting negatively."""
        return self.shortest(Add(*(part.signed_mass for part in self.parts)))

    def first_moment(self, place: ImmutableMatrix) -> ImmutableMatrix:
        """m PG = Σ mᵢ PGᵢ."""
        terms = (part.signed_mass * (self.centre_of(part) - place) for part in self.parts)
        return sum(terms, NO_ARM).applyfunc(self.shortest)

    def arm(self, place: ImmutableMatrix) -> ImmutableMatrix:
        """PG."""
        return self.first_moment(place).applyfunc(lambda moment: self.shortest(moment / self.total))

    def matrix(self, place: ImmutableMatrix, huygens: int = 1) -> ImmutableMatrix:
        """I(P) = Σ Iᵢ(P), a hole counting negatively."""
        return sum((part.sign * self.matrix_of(part, place, huygens) for part in self.parts), NO_MATRIX)

    def central_term(self, term: "MatrixEntry", place: ImmutableMatrix) -> Expr:
        """One term of I(G) = I(P) - H(m, PG); or, if shorter, of Σ Iᵢ(Gᵢ) + Σ H(mᵢ mⱼ / m, GᵢGⱼ)."""
        moved = term.of(huygens_matrix(S.One, self.first_moment(place))) / self.total
        back = self.shortest(term.of(self.matrix(place))) - self.shortest(moved)
        own = Add(*(p.sign * term.of(self.matrix_of(p, self.centre_of(p))) for p in self.parts))
        pairs = (
            term.of(huygens_matrix(a.signed_mass * b.signed_mass, self.centre_of(a) - self.centre_of(b)))
            for rank, a in enumerate(self.parts)
            for b in self.parts[:rank]
        )
        shared = self.shortest(self.shortest(Add(*pairs)) / self.total)
        forms = (self.shortest(own) + shared, back)
        return min(*forms, *map(self.shortest, forms), key=_length)

    def upright(self, value: Expr) -> Expr:
        """With each factor that is a difference written the way that makes it positive."""
        sign, factors = S.One, []
        for part in value.args if value.is_Mul else ():
            base, power = part.as_base_exp()
            known = base.is_Add and power.is_Integer and base.free_symbols <= self.states.keys()
            turned = known and (evaluate(base, self.states) < 0).all()
            sign *= (-1) ** power if turned else 1
            factors.append((-base) ** power if turned else part)
        return Mul(sign, *factors) if factors else value

    def shortest(self, value: Expr) -> Expr:
        """Mass by mass, as in m₁ (R²/4 + e²/3) + m₂ r²/2, unless a common factor makes it shorter."""
        value = S(value)
        masses = sorted(value.free_symbols.intersection(self._masses), key=str)
        slopes = [value.diff(mass) for mass in masses]
        if not masses or any(slope.has(*masses) for slope in slopes):
            return self.upright(_lightest(value))
        terms = [mass * self.upright(_lightest(slope)) for mass, slope in zip(masses, slopes, strict=True)]
        return Add(*terms, _lightest(value.xreplace(dict.fromkeys(masses, S.Zero))))


@dataclass(frozen=True)
class MatrixEntry:
    """u · I v: a moment of inertia if u = v, else the opposite of a product."""

    left: ImmutableMatrix
    right: ImmutableMatrix

    def of(self, matrix: ImmutableMatrix) -> Expr:
        """Its value in this matrix."""
        return (self.left.T * matrix * self.right)[0]


def _lightest(value: Expr) -> Expr:
    expanded = value.expand()
    forms = [
        expanded,
        value,
        factor_terms(expanded, clear=False),
        factor_terms(value, clear=False),
        factor(value),
    ]
    if value.has(sin, cos):
        forms.append(compact(value))
    return min(forms, key=_length)


def _length(value: Expr) -> float:
    """Its letters, and a little for each number: R²/4 + h²/12 is then no longer than (3 R² + h²)/12."""
    if value.is_Pow:
        return _length(value.base)
    if value.is_Number:
        return 0 if abs(value) == 1 else 0.25
    return sum(map(_length, value.args)) + 0.5 * value.is_Function if value.args else 1
