"""The named quantities of a solid's inertia: their notation, and their measure on its particles."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from string import ascii_lowercase

import numpy as np
from sympy import ImmutableMatrix

from generator.exercises.description.labels import point_label
from generator.exercises.description.shapes import solid_inertia
from generator.exercises.file.fields import worded
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import Binding, Side, Term, operation
from generator.mechanics.inertia import SolidInertia, SolidPart
from generator.mechanics.mechanism import Mass, StandardShape
from generator.mechanics.simulation import particles
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.state import State


@dataclass(frozen=True, eq=False)
class Spot:
    """A point of a solid, which the geometry may not name."""

    label: str
    place: ImmutableMatrix
    locate: Callable[[State], Array]


@dataclass(frozen=True, eq=False)
class Body:
    """A solid, or a part of it."""

    label: str
    cloud: Callable[[State], particles.Cloud]

    @property
    def mass(self) -> Term:
        """m(S)."""
        return Term(f"m({self.label})", lambda probe: self.cloud(probe.state).mass[..., None])

    def centre(self, label: str, place: ImmutableMatrix) -> Spot:
        """Its centre of mass."""
        return Spot(label, place, lambda state: self.cloud(state).centre)


def between(start: Spot, end: Spot) -> Term:
    """The vector from one spot to another."""
    label = rf"\overrightarrow{{{start.label}{end.label}}}"
    return Term(label, lambda probe: end.locate(probe.state) - start.locate(probe.state))


def written_matrix(matrix: ImmutableMatrix) -> Term:
    """By rows, in brackets."""
    notation = r"\begin{pmatrix} #1 & #2 & #3 \\ #4 & #5 & #6 \\ #7 & #8 & #9 \end{pmatrix}"
    return operation(notation, lambda *parts: np.concatenate(np.broadcast_arrays(*parts), axis=-1), *matrix)


def sandwich(left: ImmutableMatrix, middle: Term, right: ImmutableMatrix) -> Term:
    """Uᵀ I V, for columns or square matrices U and V."""

    def written(matrix: ImmutableMatrix) -> Term:
        if matrix.is_square:
            return written_matrix(matrix)
        cells = (" & " if matrix.rows == 1 else r" \\ ").join(("#1", "#2", "#3"))
        return operation(
            rf"\begin{{pmatrix}} {cells} \end{{pmatrix}}",
            lambda *parts: np.concatenate(np.broadcast_arrays(*parts), axis=-1),
            *matrix,
        )

    def multiplied(first: Array, second: Array, third: Array) -> Array:
        a, b, c = (
            value.reshape(*value.shape[:-1], *shape)
            for value, shape in ((first, left.T.shape), (second, (3, 3)), (third, right.shape))
        )
        return (found := a @ b @ c).reshape(*found.shape[:-2], -1)

    return operation(r"#1\,#2\,#3", multiplied, written(left.T), middle, written(right))


@dataclass(frozen=True, eq=False)
class NamedPart:
    """A shape under the names that the statement gives it. `single` is one of its copies."""

    part: SolidPart
    name: str
    body: Body
    centre: Spot
    single: Body
    single_centre: Spot
    origin: Spot
    base: str = ""
    """The base whose vectors the shape follows."""


class NamedSolid:
    """A solid that has a mass, with the names of its parts and of their centres."""

    def __init__(self, mass: Mass, context: QuestionContext) -> None:
        self.mass, self.context = mass, context
        self.inertia: SolidInertia = solid_inertia(mass, context.model.scope)
        self.inertia.states = context.states
        self.body = Body(mass.solid, lambda state: particles.cloud_of(mass, state))

    def spot(self, point: str) -> Spot:
        """A point of the geometry, which must be fixed in the solid."""
        place = self.inertia.place(self.context.point(point))
        return Spot(point_label(point), place, lambda state: particles.place_in(point, self.mass, state))

    @cached_property
    def centre(self) -> Spot:
        """G."""
        return self.spot(self.mass.centre or "")

    @cached_property
    def parts(self) -> list[NamedPart]:
        """A solid whose matrix is given is its own one part."""
        mass, parts = self.mass, self.inertia.parts
        if not mass.shapes:
            origin = self.spot(mass.matrix_point or "")
            return [NamedPart(parts[0], "", self.body, self.centre, self.body, self.centre, origin)]
        return [self._part(rank, *pair) for rank, pair in enumerate(zip(mass.shapes, parts, strict=True))]

    def _part(self, rank: int, shape: StandardShape, part: SolidPart) -> NamedPart:
        mass, context = self.mass, self.context
        index, alone = shape_index(mass, rank, context), len(mass.shapes) == 1
        body = Body(mass.solid if alone else f"S_{{{index}}}", lambda s: particles.all_copies(shape, mass, s))
        own = self.centre.label if alone else f"G_{{{index}}}"
        centre = self._named(body.centre(own, self.inertia.centre_of(part)), shape)
        single, single_centre = body, centre
        if part.count != 1:
            single = Body(f"s_{{{index}}}", lambda state: particles.one_copy(shape, mass, state))
            single_centre = self._named(single.centre(f"C_{{{index}}}", part.centre), shape)
        origin = Spot(f"O_{{{index}}}", part.origin, lambda s: s.point(shape.point) + s.vector(shape.shift))
        origin = single_centre if part.origin == part.centre else self._named(origin, shape)
        name = worded(context.model.structure.spec.masses[mass.solid].shapes[rank].name, context.language)
        ((axis, _),) = shape.axes[2]
        return NamedPart(part, name, body, centre, single, single_centre, origin, axis.base)

    def _named(self, spot: Spot, shape: StandardShape) -> Spot:
        """Under the name of the shape's own point, or of that of the solid's axis, if it is there."""
        for point in (shape.point, *(self.mass.around or ())[:1]):
            if self.inertia.place(str(point)) == spot.place:
                return Spot(point_label(str(point)), spot.place, spot.locate)
        return spot


def signed_sum(terms: Sequence[tuple[int, Side]]) -> Term:
    """a + b - c, from each term with its sign."""
    text = "".join(f"{' + ' if sign > 0 else ' - '}#{rank + 1}" for rank, (sign, _) in enumerate(terms))

    def added(*values: Array) -> Array:
        return sum((sign * value for (sign, _), value in zip(terms, values, strict=True)), np.zeros(()))

    return operation(
        text.removeprefix(" + "),
        added,
        *(term for _, term in terms),
        binding=Binding.SUM,
        brackets_below=Binding.CROSS,
    )


def shape_index(mass: Mass, rank: int, context: QuestionContext) -> str:
    """1, 2, 3; or 2a, 2b, 2c where the former could be taken for other solids or other points."""
    numbered = any(point[0] in "GCO" and point[1:].isdigit() for point in context.mechanism.points)
    if numbered or len(context.mechanism.masses) > 1:
        return mass.solid + ascii_lowercase[rank]
    return str(rank + 1)
