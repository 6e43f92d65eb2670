"""How a statement describes a solid made of shapes, the matrices that it gives, and the balancing masses."""

from collections.abc import Iterator
from dataclasses import replace

from sympy import ImmutableMatrix, Symbol, sin

from generator.document import Block, Bullets, Paragraph, rich
from generator.exercises.description.labels import bipoint_label, point_label
from generator.exercises.description.shapes import SHAPES, signed_axis
from generator.exercises.file.fields import worded
from generator.exercises.file.shapes import ShapeSpec
from generator.exercises.statement.loads import mass_item
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.matrices import matrix_latex
from generator.exercises.working.solid_terms import shape_index
from generator.mechanics.inertia import centroid, is_tabled_at_origin, tabled_matrix
from generator.mechanics.mechanism import Mass, StandardShape
from generator.mechanics.vectors import Axis, Vec

_NEED_NO_MATRIX = {"mass", "centre-of-mass", "inertia-form", "value", "requirement", "size", "formula"}
_SHOW_THE_LETTERS = {"inertia-matrix", "inertia-form", "product-of-inertia", "balance"}


def lone_solid_blocks(bases: list[str], vectors: list[str], context: QuestionContext) -> list[Block]:
    """The whole setting of an exercise that has one solid and no motion."""
    mechanism = context.mechanism
    base = context.math(context.printer.base(mechanism.base(mechanism.frame)))
    sentences = [context.say("inertia.lone", solid=context.solid(mechanism.frame), base=base), *bases]
    if vectors:
        sentences.append(context.say("setting.geometry", vectors=context.listed(vectors)))
    given = [Paragraph(rich(mass_item(mass, context))) for mass in mechanism.masses if not mass.shapes]
    return [Paragraph(rich(" ".join(sentences))), *given, *shape_blocks(context)]


def shape_blocks(context: QuestionContext) -> list[Block]:
    """Each solid's shapes and balancing masses, then what students may take from a table."""
    blocks: list[Block] = []
    for mass in context.mechanism.masses:
        if mass.shapes:
            items = (_shape_item(mass, rank, context) for rank in range(len(mass.shapes)))
            blocks += [Paragraph(rich(_opening(mass, context))), Bullets(tuple(map(rich, items)))]
        if mass.balancing:
            blocks += _balancing_blocks(mass, context)
    asked = {question.get("ask") for question in context.model.structure.spec.questions}
    if asked & _SHOW_THE_LETTERS:
        blocks.append(Paragraph(rich(context.say("inertia.letters"))))
    with_matrices = not asked <= _NEED_NO_MATRIX
    kinds = {shape.kind: shape for mass in context.mechanism.masses for shape in mass.shapes}
    if rows := [row for shape in kinds.values() if (row := _table_row(shape, with_matrices, context))]:
        mark = _mark(context)
        opening = context.say("inertia.table", mass=f"$m_{mark}$", centre=f"$G_{mark}$")
        blocks += [Paragraph(rich(opening)), Bullets(tuple(map(rich, rows)))]
    return blocks


def axis_latex(point: str, axis: Axis | Vec, context: QuestionContext) -> str:
    """(O, z1)."""
    return f"({point_label(point)}, {context.printer.latex(axis)})"


def _opening(mass: Mass, context: QuestionContext) -> str:
    spec, centre = context.model.structure.spec.masses[mass.solid], f"${point_label(mass.centre or '')}$"
    if spec.mass:
        return context.say("inertia.shapes-mass", solid=mass.solid, centre=centre, mass=mass.mass)
    if spec.density and all(not shape.density and not shape.mass for shape in spec.shapes):
        material = _material(mass.shapes[0], context)
        return context.say("inertia.shapes-density", solid=mass.solid, centre=centre, material=material)
    return context.say("inertia.shapes", solid=mass.solid, centre=centre)


def _material(shape: StandardShape, context: QuestionContext) -> str:
    if shape.density is not None:
        return context.say(f"inertia.density-{SHAPES[shape.kind].dimensions}", value=shape.density)  # type: ignore[index]
    return context.say("inertia.removed-mass" if shape.hole else "inertia.mass", value=shape.mass)


def _shape_item(mass: Mass, rank: int, context: QuestionContext) -> str:
    solid = context.model.structure.spec.masses[mass.solid]
    spec, shape = solid.shapes[rank], mass.shapes[rank]
    uniform = solid.mass or (solid.density and all(not s.density and not s.mass for s in solid.shapes))
    details = [
        *([] if uniform else [_material(shape, context)]),
        *_sizes(spec, context),
        *_place(spec, context),
    ]
    text = f"{context.say(f'inertia.kind-{shape.kind}')} {', '.join(details)}"
    if shape.hole:
        text = context.say("inertia.hole", text=text)
    if shape.count != 1 and mass.around:
        axis = f"${axis_latex(*mass.around, context)}$"
        text = context.say("inertia.repeated", text=text, count=shape.count, axis=axis)
    label = f"$S_{{{shape_index(mass, rank, context)}}}$" if len(mass.shapes) > 1 else ""
    name = ", ".join(filter(None, (label, worded(spec.name, context.language))))
    return context.say("inertia.item", name=name, text=text) if name else f"{text}."


def _direction(text: str, context: QuestionContext) -> Vec:
    axis, sign = signed_axis(text, context.scope)
    return Vec.along(axis) * sign


def _sizes(spec: ShapeSpec, context: QuestionContext) -> Iterator[str]:
    for key in (
        "radius",
        "diameter",
        "inner_radius",
        "inner_diameter",
        "half_angle",
        "length",
        "thickness",
        "height",
    ):
        if text := getattr(spec, key):
            word = "height" if key == "length" and spec.shape == "cone" else key.replace("_", "-")
            yield context.say(f"inertia.{word}", value=f"${context.scope.latex(text, context.language)}$")
    if spec.size:
        sides = [
            context.say("inertia.side", value=context.scope.scalar(text), axis=_direction(axis, context))
            for axis, text in spec.size.items()
        ]
        if spec.shape == "prism":
            yield context.say("inertia.legs", sides=context.listed(sides[:2]))
            yield context.say("inertia.thickness", value=sides[2])
        else:
            yield context.say(
                "inertia.legs" if spec.shape == "triangle" else "inertia.sides", sides=context.listed(sides)
            )


def _place(spec: ShapeSpec, context: QuestionContext) -> Iterator[str]:
    point = spec.at or spec.start or spec.corner or spec.apex or ""
    slots: dict[str, object] = {"point": f"${point_label(point)}$"}
    if spec.axis:
        direction = _direction(spec.axis, context)
        line = axis_latex(point, signed_axis(spec.axis, context.scope)[0], context)
        slots |= {"direction": direction, "axis": f"${line}$"}
    if spec.shape in ("point", "hemisphere", "cone") or (spec.shape == "prism" and spec.at):
        key: str = "apex" if spec.apex else spec.shape
    elif spec.corner:
        key = "right-angle" if SHAPES[spec.shape].family == "triangle" else "corner"
    elif spec.start:
        key = {"rod": "end", "plate": "edge", "box": "face"}.get(spec.shape, "base")
    else:
        key = (
            "middle"
            if spec.side and "length" in SHAPES[spec.shape].keys
            else "axial"
            if spec.axis
            else "centre"
        )
    yield context.say(f"inertia.at-{key}", **slots)
    if spec.side:
        yield context.say("inertia.towards", direction=_direction(spec.side, context))


def _mark(context: QuestionContext) -> str:
    """An index under which the table's letters are not the exercise's."""
    names = {*context.scope.symbols, *context.mechanism.points}
    return next((mark for mark in "0set" if not any(x + mark in names for x in "mrRhabcOG")), "k")


def _table_row(shape: StandardShape, with_matrix: bool, context: QuestionContext) -> str:
    """For any shape of this kind."""
    mark = _mark(context)
    m, big, r, h, a, b, c, angle = (Symbol(f"{x}_{mark}", positive=True) for x in (*"mRrhabc", "alpha"))
    keys, thin = SHAPES[shape.kind].keys, shape.inner == shape.radius  # type: ignore[index]
    straight = "size" in keys
    general = replace(
        shape,
        radius=big if shape.radius else shape.radius,
        inner=shape.inner and (big if thin else r),
        length=shape.length and (c if straight else h),
        sides=(a, b) if straight else shape.sides,
        half_angle=angle if "half-angle" in keys else shape.half_angle,
    )
    slots = {"big": big, "small": r, "length": h, "a": a, "b": b, "c": c, "angle": angle}
    facts = []
    if (offset := centroid(general)) != ImmutableMatrix.zeros(3, 1):
        terms = (rf"{context.printer.latex(x)}\,\vec{{{u}}}" for x, u in zip(offset, "uvw", strict=True) if x)
        facts.append(rf"$\overrightarrow{{O_{mark}G_{mark}}} = {' + '.join(terms)}$")
    if with_matrix and shape.kind != "point":
        point = f"{'O' if is_tabled_at_origin(general) else 'G'}_{mark}"
        facts.append(f"$I({point}) = {_table_matrix(m, tabled_matrix(general), context)}$")
    if not facts:
        return ""
    name = context.say(f"inertia.table-{shape.kind}", origin=f"$O_{mark}$", **slots)
    return context.say("inertia.item", name=name, text=context.listed(facts))


def _table_matrix(mass: Symbol, matrix: ImmutableMatrix, context: QuestionContext) -> str:
    """A diagonal one takes a single line."""
    printer = context.printer
    matrix = matrix.applyfunc(lambda entry: entry if entry.has(sin) else entry.expand())
    if not matrix.is_diagonal():
        return f"{printer.latex(mass)} {matrix_latex(matrix, printer)}"
    moments = r",\ ".join(map(printer.latex, matrix.diagonal())).replace(r"\frac", r"\dfrac")
    return rf"{printer.latex(mass)}\,\mathrm{{diag}}\left({moments}\right)"


def _balancing_blocks(mass: Mass, context: QuestionContext) -> list[Block]:
    assert mass.around
    axis, items = mass.around[1], []
    u, v = (context.printer.latex(Axis(axis.base, (axis.index + shift) % 3)) for shift in (1, 2))
    for rank, one in enumerate(mass.balancing):
        place = f"${point_label(one.point)}$"
        if one.angle is not None and one.radius is not None:
            point, angle = balancing_point(mass, rank, context), context.printer.latex(one.angle)
            radius = context.printer.latex(one.radius)
            radius = radius if one.radius.is_Atom else rf"\left({radius}\right)"
            arm = rf"{bipoint_label(one.point, point)} = {radius}\,(\cos {angle}\,{u} + \sin {angle}\,{v})"
            place = context.say("inertia.such-that", point=f"${point_label(point)}$", vector=f"${arm}$")
        items.append(
            context.say("inertia.removes" if one.removed else "inertia.adds", mass=one.mass, place=place)
        )
    key = "inertia.balancing-dynamic" if items[1:] else "inertia.balancing-static"
    opening = context.say(key, solid=mass.solid, axis=f"${axis_latex(*mass.around, context)}$")
    blocks: list[Block] = [Paragraph(rich(opening)), Bullets(tuple(map(rich, items)))]
    if (
        mass.shapes
        and context.model.structure.spec.figure.diagram
        and any(one.angle for one in mass.balancing)
    ):
        blocks.append(Paragraph(rich(context.say("inertia.any-angle"))))
    return blocks


def balancing_point(mass: Mass, rank: int, context: QuestionContext) -> str:
    """A name for where a balancing mass lies, if its angle is to be found."""
    points = context.mechanism.points
    letter = next(x for x in "PQMNKUVW" if not any(point[0] == x for point in points))
    return f"{letter}{rank + 1}" if mass.balancing[1:] else letter
