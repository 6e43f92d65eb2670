"""From the `shapes` of a file to a solid's mass, centre of mass and inertia matrix."""

from dataclasses import replace
from typing import Any, NamedTuple

from sympy import Expr, S, pi

from generator.exercises.description.dimensions import LENGTH, MASS, NONE
from generator.exercises.description.formulas import Scope, known
from generator.exercises.file.schema import DatumSpec, MassSpec
from generator.exercises.file.shapes import ShapeKind, ShapeSpec
from generator.exercises.file.structure import ExerciseStructure
from generator.mechanics.errors import MechanismError
from generator.mechanics.inertia import SolidInertia
from generator.mechanics.mechanism import Link, Mass, Mechanism, StandardShape
from generator.mechanics.simplify import vanishes
from generator.mechanics.symbols import varying
from generator.mechanics.vectors import Axis, Vec


class ShapeRow(NamedTuple):
    family: Any
    dimensions: int
    """3 for a volume, 2 for a surface, 1 for a line."""
    keys: tuple[str, ...]
    """All are needed. A synonym may stand for one."""
    anchors: tuple[str, ...] = ("at",)


_ENDS = ("at", "from")
SHAPES: dict[ShapeKind, ShapeRow] = {
    "point": ShapeRow("rectangle", 0, ()),
    "rod": ShapeRow("rectangle", 1, ("axis", "length"), _ENDS),
    "plate": ShapeRow("rectangle", 2, ("size",), (*_ENDS, "corner")),
    "box": ShapeRow("rectangle", 3, ("size",), (*_ENDS, "corner")),
    "triangle": ShapeRow("triangle", 2, ("size",), ("corner",)),
    "prism": ShapeRow("triangle", 3, ("size",), ("corner", "at")),
    "ring": ShapeRow("round", 1, ("axis", "radius")),
    "disc": ShapeRow("round", 2, ("axis", "radius")),
    "cylinder": ShapeRow("round", 3, ("axis", "radius", "length"), _ENDS),
    "tube": ShapeRow("round", 3, ("axis", "radius", "inner-radius", "length"), _ENDS),
    "shell": ShapeRow("round", 2, ("axis", "radius", "length"), _ENDS),
    "half-ring": ShapeRow("round", 1, ("axis", "side", "radius")),
    "half-disc": ShapeRow("round", 2, ("axis", "side", "radius")),
    "half-cylinder": ShapeRow("round", 3, ("axis", "side", "radius", "length"), _ENDS),
    "sector": ShapeRow("round", 3, ("axis", "side", "radius", "half-angle", "length"), _ENDS),
    "sphere": ShapeRow("sphere", 3, ("radius",)),
    "hemisphere": ShapeRow("hemisphere", 3, ("axis", "radius"), _ENDS),
    "cone": ShapeRow("cone", 3, ("axis", "radius", "length"), ("from", "apex")),
}
_SYNONYMS = {
    "diameter": "radius",
    "inner-diameter": "inner-radius",
    "thickness": "length",
    "height": "length",
}
_ANY_SHAPE = {"shape", "name", "mass", "density", "hole", "count"}


def solid_inertia(mass: Mass, scope: Scope) -> SolidInertia:
    """The algebra of this solid's inertia."""
    assert scope.kinematics
    masses = [symbol for symbol, dimension in scope.dimensions.items() if dimension[1]]
    return SolidInertia(mass, scope.kinematics, masses)


def signed_axis(text: str, scope: Scope) -> tuple[Axis, int]:
    """From `z1` or `-z1`."""
    assert scope.vectors
    return scope.vectors[known(text.lstrip("-"), scope.vectors, "base vector")], -1 if text[0] == "-" else 1


def solid_axis(solid: str, spec: MassSpec, scope: Scope) -> tuple[str, Axis]:
    """From `around`, or else from the solid's one pivot. It is a vector of the solid's own base."""
    assert scope.kinematics
    mechanism, bases = scope.kinematics.mechanism, scope.kinematics.bases
    pivots = [j for j in mechanism.joints if j.hinged and j.type.axial and j.at and j.axis]
    own = [j for j in pivots if j.solid == solid] or [j for j in pivots if j.parent == solid]
    if spec.around:
        point, axis = spec.around[0], signed_axis(spec.around[1], scope)[0]
    elif own and own[0].at and own[0].axis:
        point, axis = own[0].at, own[0].axis
    else:
        raise MechanismError(f"solid {solid} needs an axis here", "add `around: [O, z1]` beside its mass")
    mine = Axis(mechanism.base(solid), axis.index)
    if bases.canonical(axis) != bases.canonical(mine):
        raise MechanismError(f"the axis of solid {solid} must be a vector of its base", "change `around`")
    return known(point, mechanism.points, "point") if mechanism.points else point, mine


def shaped_mass(
    solid: str, structure: ExerciseStructure, mechanism: Mechanism, scope: Scope
) -> tuple[Mass, Mechanism]:
    """The mass, and the mechanism with its centre among the points of the geometry."""
    spec = structure.spec.masses[solid]
    if spec.inertia or spec.about:
        raise MechanismError("the inertia follows from the `shapes`", "remove `inertia` and `about`")
    shapes: list[StandardShape] = []
    for index, entry in enumerate(spec.shapes):
        with structure.blamed("masses", solid, "shapes", index):
            shapes.append(_shape(entry, spec, solid, scope))
            known(shapes[-1].point, mechanism.points or [shapes[0].point], "point")
            _check_count(shapes[-1].count, structure)
            solid_inertia(Mass(solid, shapes=tuple(shapes)), scope).origin_of(shapes[-1])
    _check_material(spec)
    around = solid_axis(solid, spec, scope) if any(shape.count != 1 for shape in shapes) else None
    told = Mass(solid, _size(spec.mass, scope, MASS), shapes=tuple(shapes), around=around)
    inertia = solid_inertia(told, scope)
    centre, mechanism = _with_centre(inertia, structure, mechanism)
    about = _matrix_point(inertia, mechanism)
    matrix = inertia.matrix(inertia.place(about)).applyfunc(inertia.shortest)
    mass = replace(
        told,
        mass=inertia.total,
        centre=centre,
        inertia=tuple(matrix.diagonal()),
        products=(-matrix[1, 2], -matrix[0, 2], -matrix[0, 1]),
        about=None if about == centre else about,
    )
    return mass, mechanism


def _with_centre(
    inertia: SolidInertia, structure: ExerciseStructure, mechanism: Mechanism
) -> tuple[str, Mechanism]:
    solid, start = inertia.mass.solid, inertia.reference
    arm, named = inertia.arm(inertia.place(start)), structure.spec.masses[solid].at

    def is_centre(point: str) -> bool:
        try:
            return all(vanishes(gap.together().as_numer_denom()[0]) for gap in inertia.place(point) - arm)
        except MechanismError:
            return False

    if named in (*mechanism.points, start) and not is_centre(named or ""):
        raise MechanismError(
            f"{named} is not the centre of mass that the shapes of solid {solid} give",
            "leave it out of the `geometry`, or give `at` a new name: the centre is worked out",
        )
    if found := next((p for p in mechanism.points if named in (None, p) and is_centre(p)), None):
        return found, mechanism
    taken = {start, *mechanism.points, *(other.at for other in structure.spec.masses.values())}
    usual = ["G"] * (len(structure.spec.masses) == 1) + [f"G{solid}"[:4], *(f"G{n}" for n in range(100))]
    name = named if named != start and named else next(name for name in usual if name not in taken)
    link = Link(start, name, inertia.vector(arm), told=False)
    return name, replace(mechanism, geometry=(*mechanism.geometry, link))


def _matrix_point(inertia: SolidInertia, mechanism: Mechanism) -> str:
    """The centre of its pivot, where the theorems need the matrix; else the origin, or its first shape's."""
    if not mechanism.joints:
        return "O" if "O" in mechanism.points else inertia.reference
    for joint in mechanism.joints:
        if joint.hinged and joint.solid == inertia.mass.solid and joint.at in mechanism.points:
            try:
                inertia.place(joint.at or "")
            except MechanismError:
                continue
            return joint.at or ""
    return inertia.reference


def _check_material(spec: MassSpec) -> None:
    """Either each shape has a mass or a density, or they all share the solid's mass."""
    own = [bool(shape.mass or shape.density or spec.density) for shape in spec.shapes]
    if all(shape.hole for shape in spec.shapes):
        raise MechanismError("this solid has nothing but holes", "list the shape that they are cut in")
    if spec.mass and any(own):
        raise MechanismError(
            "the solid's `mass` is shared between its shapes, which then take no `mass` or `density`",
            "keep one or the other",
        )
    if not spec.mass and not all(own):
        raise MechanismError(
            f"shape {own.index(False) + 1} has no mass",
            "give it a `mass` or a `density`; or give the solid a `density`, or its whole `mass` alone",
        )
    if spec.mass and len({SHAPES[shape.shape].dimensions for shape in spec.shapes}) > 1:
        raise MechanismError(
            "volumes, thin plates, rods and points cannot share one `mass`", "give each shape its own"
        )


def _check_count(count: Expr, structure: ExerciseStructure) -> None:
    """Two copies have another matrix than three or more, so one formula cannot serve both."""
    datum = structure.spec.data.get(str(count))
    if isinstance(datum, DatumSpec):
        values = datum.among or [datum.low or datum.value or 0, datum.step or 1]
        fits = all(float(value).is_integer() for value in values) and min(datum.among or values[:1]) >= 3
    else:
        fits = (
            datum.strip().isdigit() and int(datum) >= 3 if datum else count.is_Integer and 1 <= count <= 200
        )
    if not fits:
        raise MechanismError(
            f"`count: {count}` will not do", "give a whole number, or a datum whose values are 3 or more"
        )


def _size(text: str | None, scope: Scope, dimension: Any = LENGTH) -> Expr:
    if text is None:
        return S.Zero
    value = scope.scalar(text, dimension)
    if varying(value) or value.is_nonpositive:
        raise MechanismError(
            f"`{text}` must be a positive formula of the data", "to go the other way, write `axis: -z1`"
        )
    return value


def _anchor(spec: ShapeSpec) -> tuple[str, str]:
    """The key that places the shape, and its point, once all its keys are found to fit its kind."""
    row, given = SHAPES[spec.shape], spec.model_dump(by_alias=True, exclude_none=True)
    anchors = [key for key in ("at", "from", "corner", "apex") if key in given]
    if len(anchors) != 1 or anchors[0] not in row.anchors:
        raise MechanismError(
            f"a {spec.shape} is placed by one point", "give " + " or ".join(f"`{key}`" for key in row.anchors)
        )
    needed = [*row.keys, *["axis"] * (anchors == ["from"] and "axis" not in row.keys)]
    keys = [_SYNONYMS.get(key, key) for key in given if key not in (*_ANY_SHAPE, *anchors)]
    if sorted(keys) != sorted(needed):
        wrong = [f"needs `{key}`" for key in needed if key not in keys]
        wrong += [f"has no `{key}`" for key in keys if key not in needed]
        raise MechanismError(
            f"this {spec.shape} {(wrong or ['has one size under two names'])[0]}",
            f"it takes {', '.join(f'`{key}`' for key in (*needed, anchors[0]))}",
        )
    if spec.size and len(spec.size) != row.dimensions:
        raise MechanismError(
            f"the `size` of a {spec.shape} has {row.dimensions} sides", "list each by its vector"
        )
    return anchors[0], given[anchors[0]]


def _axes(spec: ShapeSpec, solid: str, scope: Scope) -> tuple[Vec, Vec, Vec]:
    """Those that the file leaves out are the remaining vectors of the same base."""
    assert scope.kinematics
    bases, own = scope.kinematics.bases, scope.kinematics.mechanism.base(solid)
    texts = [*spec.size, None][:3] if spec.size else [spec.side, None, spec.axis]
    named = {rank: signed_axis(text, scope) for rank, text in enumerate(texts) if text}
    indices = [axis.index for axis, _ in named.values()]
    fitting = (
        base
        for base in (own, *bases.names)
        if all(bases.canonical(axis) == bases.canonical(Axis(base, axis.index)) for axis, _ in named.values())
        and not bases.rotation(base, own)
    )
    if len(set(indices)) < len(indices) or (base := next(fitting, None)) is None:
        raise MechanismError(
            f"this {spec.shape} must follow different vectors of one base, fixed in solid {solid}",
            f"use those of base {own}, or of a base at a constant angle from it",
        )
    start = named[2][0].index + 1 if 2 in named else 0
    others = (index % 3 for index in range(start, start + 3) if index % 3 not in indices)
    u, v, w = (
        Vec.along(Axis(base, named[rank][0].index), S(named[rank][1]))
        if rank in named
        else Vec.along(Axis(base, next(others)))
        for rank in range(3)
    )
    return u, v, w


def _shift(spec: ShapeSpec, anchor: str, shape: StandardShape, scope: Scope) -> Vec:
    """From the point that places a shape to its origin."""
    halves = [axis * (size / 2) for axis, size in zip(shape.axes, (*shape.sides, shape.length), strict=True)]
    if anchor == "apex":
        return shape.axes[2] * shape.length
    if anchor == "at" or shape.family == "cone":
        return Vec()
    if anchor == "corner" and shape.family == "rectangle":
        return Vec.total(halves)
    if anchor == "corner" or not spec.size:
        return halves[2]
    assert scope.kinematics and spec.axis
    axis, sign = signed_axis(spec.axis, scope)
    direction, dot = Vec.along(axis, S(sign)), scope.kinematics.bases.dot
    for own, half in zip(shape.axes, halves, strict=True):
        if half and (along := dot(own, direction)) in (1, -1):
            return half * along
    raise MechanismError(
        f"{spec.axis} is no side of this {spec.shape}", "set `axis` to a vector of its `size`"
    )


def _shape(spec: ShapeSpec, solid_spec: MassSpec, solid: str, scope: Scope) -> StandardShape:
    row, (anchor, point) = SHAPES[spec.shape], _anchor(spec)
    if spec.mass and spec.density:
        raise MechanismError("this shape has both a `mass` and a `density`", "keep one")
    if not row.dimensions and not spec.mass:
        raise MechanismError("a point needs its `mass`", "add it")
    density = None if spec.mass else spec.density or solid_spec.density
    radius = _size(spec.radius, scope) + _size(spec.diameter, scope) / 2
    inner = _size(spec.inner_radius, scope) + _size(spec.inner_diameter, scope) / 2
    a, b, c = (_size(text, scope) for text in [*(spec.size or {}).values(), None, None, None][:3])
    half_angle = _size(spec.half_angle, scope, NONE) or (pi / 2 if spec.side else pi)
    if (spec.shape == "tube" and (radius - inner).is_nonpositive) or (half_angle - pi).is_positive:
        raise MechanismError(f"this {spec.shape} cannot be made", "check its inner radius or its half-angle")
    shape = StandardShape(
        kind=spec.shape,
        family=row.family,
        point=point,
        shift=Vec(),
        axes=_axes(spec, solid, scope),
        radius=radius,
        inner=radius if spec.shape in ("ring", "half-ring", "shell") else inner,
        half_angle=half_angle,
        sides=(a, b),
        length=c + _size(spec.length or spec.thickness or spec.height, scope),
        mass=_size(spec.mass, scope, MASS) if spec.mass else None,
        density=_size(density, scope, (-row.dimensions, 1, 0)) if density else None,
        hole=spec.hole,
        count=scope.scalar(spec.count, NONE),
    )
    u, v, w = shape.axes
    return replace(shape, shift=_shift(spec, anchor, shape, scope), axes=(u, v, -w if spec.apex else w))
