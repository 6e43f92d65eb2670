"""The dimensioned drawing of each solid that is made of shapes. It never shows the centre of mass."""

from collections.abc import Callable
from functools import partial

import numpy as np
from sympy import Expr, ImmutableMatrix

from generator.exercises.description.model import ExerciseModel
from generator.exercises.description.shapes import solid_inertia
from generator.exercises.statement.pictures.conventions import label_writer
from generator.exercises.statement.shapes import balancing_point
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.solid_terms import shape_index
from generator.figures.drawing import Drawing
from generator.figures.plane import Numbers
from generator.figures.solids.drawing import solid_drawing
from generator.figures.solids.model import Extent, Opening, SolidModel
from generator.figures.style import COLOURS, Pen, solid_pens
from generator.mechanics.evaluate import Values
from generator.mechanics.mechanism import Mass
from generator.mechanics.vectors import Axis, Vec
from manivelle_base.wording import Language

SHOWN_ANGLES = (0.7, 2.3)
"""In radians: a balancing mass is drawn at one of these, since its true angle is to be found."""


def solid_drawings(model: ExerciseModel, constants: Values, language: Language) -> list[Drawing]:
    """In the order of `masses`, each in its solid's colour."""
    mechanism, nudges = model.mechanism, model.structure.spec.figure.nudge
    pens = solid_pens(mechanism.solids) | {mechanism.frame: Pen(COLOURS[1])}
    return [
        solid_drawing(_Modeller(mass, model, constants, language).solid_model(), pens[mass.solid], nudges)
        for mass in mechanism.masses
        if any(shape.kind != "point" for shape in mass.shapes) or mass.shapes[1:]
    ]


def _turned(places: Numbers, hub: Numbers, axis: Numbers, angle: float) -> Numbers:
    arms = places - hub
    along = np.multiply.outer(arms @ axis, axis)
    return np.asarray(hub + along + np.cos(angle) * (arms - along) + np.sin(angle) * np.cross(axis, arms))


class _Modeller:
    def __init__(self, mass: Mass, model: ExerciseModel, constants: Values, language: Language) -> None:
        self.mass, self.model, self.inertia = mass, model, solid_inertia(mass, model.scope)
        self.context = QuestionContext.of(model, language)
        self.latex: Callable[[Expr | Axis | str], str] = label_writer(model, language)
        self._numbers = {symbol: float(column[0]) for symbol, column in constants.items()}

    def value(self, formula: Expr) -> float:
        return float(formula.xreplace(self._numbers))

    def numbers(self, column: ImmutableMatrix) -> Numbers:
        return np.array([self.value(part) for part in column])

    def place(self, point: str) -> Numbers:
        return self.numbers(self.inertia.place(point))

    def direction(self, vector: Vec) -> Numbers:
        return self.numbers(self.inertia.column(vector, "this direction"))

    def solid_model(self) -> SolidModel:
        mass, bases = self.mass, self.context.bases
        axes = [Axis(self.inertia.base, index) for index in range(3)]
        own = [bases.canonical(axis) for axis in axes]
        for shape in mass.shapes:
            named = shape.axes[: 2 * bool(shape.sides[0]) or int(shape.kind.startswith(("half", "sector")))]
            followed = [*named, *[shape.axes[2]] * bool(shape.length or shape.radius)]
            axes += [a for vector in followed for a, _ in vector if bases.canonical(a) not in own]
        drawn = SolidModel(
            self.place(mass.matrix_point or ""),
            [(self.latex(axis), self.direction(Vec.along(axis))) for axis in dict.fromkeys(axes)],
        )
        self._add_shapes(drawn)
        self._add_points(drawn)
        self._add_balancing(drawn)
        return drawn

    def _add_shapes(self, drawn: SolidModel) -> None:
        mass = self.mass
        for rank, shape in enumerate(mass.shapes):
            name = f"S_{{{shape_index(mass, rank, self.context)}}}" if mass.shapes[1:] else ""
            frame = self.numbers(self.inertia.origin_of(shape)), np.array([*map(self.direction, shape.axes)])
            lumps, count = (
                drawn.add(shape, name, frame, self.value, self.latex),
                round(self.value(shape.count)),
            )
            for step in range(1, count):
                assert mass.around
                hub, axis = self.place(mass.around[0]), np.eye(3)[mass.around[1].index]
                turn = partial(_turned, hub=hub, axis=axis, angle=2 * np.pi * step / count)
                drawn.lumps += [lump.moved(turn) for lump in lumps]

    def _add_points(self, drawn: SolidModel) -> None:
        """Those of the solid, and a dimension for each term of the vectors between them."""
        mechanism, owners = self.model.mechanism, self.model.owners
        kept_back = {link.end for link in mechanism.links if not link.told}
        shown = [p for p in mechanism.points if self.mass.solid in owners[p] and p not in kept_back]
        drawn.points += [(self.latex(point), self.place(point)) for point in shown]
        for link in (link for link in mechanism.links if link.start in shown and link.end in shown):
            ends = np.array([self.place(link.start), self.place(link.end)])
            bases = {self.context.bases.representative(axis.base) for axis, _ in link.vector}
            for axis, length in link.vector if len(bases) == 1 or len(link.vector) == 1 else ():
                size = length if self.value(length) > 0 else -length
                drawn.extents.append(Extent(self.latex(size), ends, self.direction(Vec.along(axis))))

    def _add_balancing(self, drawn: SolidModel) -> None:
        for rank, one in enumerate(self.mass.balancing):
            if one.radius is None or one.angle is None or not self.mass.around:
                continue
            index, hub, radius = self.mass.around[1].index, self.place(one.point), self.value(one.radius)
            axis, start = np.eye(3)[index], np.eye(3)[(index + 1) % 3]
            place = _turned(hub + radius * start, hub, axis, SHOWN_ANGLES[rank])
            drawn.points.append((self.latex(balancing_point(self.mass, rank, self.context)), place))
            reach = radius * (0.5 if rank else 0.75)
            drawn.openings.append(
                Opening(self.latex(one.angle), hub, axis, start, SHOWN_ANGLES[rank], reach, radius)
            )
