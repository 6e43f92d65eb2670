"""From the entries of an exercise file to the mechanism they describe."""

import re
from dataclasses import replace
from math import prod

from sympy import Expr, S, Symbol

from generator.exercises.description.contacts import with_contacts
from generator.exercises.description.data import Datum
from generator.exercises.description.dimensions import LENGTH, NONE
from generator.exercises.description.formulas import Scope, known, known_point
from generator.exercises.description.joints import Skeleton, kind_of
from generator.exercises.description.loads import with_dynamics
from generator.exercises.description.losses import read_losses
from generator.exercises.description.naming import VectorNames
from generator.exercises.description.pressures import with_pressures
from generator.exercises.description.speed_law import read_speed_law
from generator.exercises.file.fields import POINT
from generator.exercises.file.schema import MESH_KEYS, MeshSpec
from generator.exercises.file.structure import ExerciseStructure
from generator.mechanics.bases import Bases
from generator.mechanics.errors import MechanismError
from generator.mechanics.graph import Graph
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import CONVERTERS, TOOTHED, Joint, Link, Mechanism, Mesh, Offset
from generator.mechanics.symbols import Coordinate, order_of
from generator.mechanics.vectors import Axis
from grader.key import Dimension

_GEOMETRY_KEY = re.compile(rf"({POINT})({POINT})(?:\s*[.·*]\s*(\w+))?")
_FIXED_SIGNS = {"external": -1, "internal": 1, "belt": 1, "chain": 1}


def describe_mechanism(structure: ExerciseStructure, data: dict[str, Datum]) -> tuple[Kinematics, Scope]:
    """The mechanism, and the names that the formulas of its questions may use."""
    dimensions: dict[Symbol, Dimension] = {datum.symbol: datum.unit.dimension for datum in data.values()}
    constants = Scope(dict(dimensions))
    skeleton = Skeleton(structure, constants)
    for q in skeleton.coordinates:
        dimensions |= {symbol: (int(not q.angular), 0, -order) for order, symbol in enumerate(q.symbols)}
    mechanism = Mechanism(
        frame=next(iter(skeleton.solids)),
        solids=skeleton.solids,
        constants=tuple(constants.dimensions),
        coordinates=tuple(skeleton.coordinates),
        turns=tuple(skeleton.turns),
        joints=tuple(skeleton.joints),
        coaxial_sizes=frozenset(datum.symbol for datum in data.values() if datum.coaxial),
    )
    with structure.blamed("joints"):
        bases = Bases(mechanism)
        _check_axes(mechanism, bases, skeleton.vectors)
        _check_base_axes(structure, skeleton, bases)
    scope = Scope(dimensions, VectorNames(structure.spec.axes, skeleton.vectors.base_names, bases))
    meshes = []
    for index, mesh in enumerate(structure.spec.meshes):
        with structure.blamed("meshes", index):
            meshes.append(_mesh(mesh, mechanism, constants))
        if index == structure.mirrored_mesh:
            meshes[-1] = replace(meshes[-1], sign=-meshes[-1].sign)
    mechanism = replace(mechanism, meshes=tuple(meshes), geometry=_geometry(structure, scope))
    _check_points(structure, mechanism)
    mechanism = _with_motion(structure, mechanism, constants)
    mechanism = with_dynamics(structure, mechanism, replace(scope, kinematics=Kinematics(mechanism)))
    mechanism = replace(
        mechanism,
        losses=read_losses(structure, mechanism, constants),
        speed_law=read_speed_law(structure, mechanism, constants),
    )
    mechanism = with_contacts(structure, with_pressures(structure, mechanism, scope), scope)
    kinematics = Kinematics(mechanism)
    return kinematics, replace(scope, kinematics=kinematics)


def find_coordinate(name: str, mechanism: Mechanism) -> Coordinate:
    """By the name of its position or of its rate."""
    by_name = {symbol.name: q for q in mechanism.coordinates for symbol in q.symbols}
    shown = [q.shown.name for q in mechanism.coordinates]
    return by_name[name if name in by_name else known(name, shown, "parameter")]


def _check_axes(mechanism: Mechanism, bases: Bases, vectors: VectorNames) -> None:
    """A direction that the joint can turn away from is fixed in one of its solids; any other in both."""

    def holders(axis: Axis, joint: Joint) -> set[str]:
        solids, sharers = (joint.solid, joint.parent), bases.sharers(axis)
        return {s for s in solids if any(not bases.rotation(mechanism.base(s), base) for base in sharers)}

    for index, joint in enumerate(mechanism.joints):
        row = joint.type
        if joint.axis is None or (row.touches and row.slides):
            continue
        key, own = (*row.directions, "axis")[0], holders(joint.axis, joint)
        if row.directions and len(row.turns) > 1:
            other = holders(joint.second, joint) if joint.second else {joint.solid}
            if joint.parent not in own or joint.solid not in other:
                raise MechanismError(
                    f"the {key} of this joint must be fixed in solid {joint.parent}"
                    + f", and its axis in solid {joint.solid}" * bool(joint.second),
                    "name first the solid that has the ball or the line of contact, and check the vectors",
                    ("joints", index, key),
                )
        elif lost := [solid for solid in (joint.solid, joint.parent) if solid not in own]:
            raise MechanismError(
                f"{vectors.name(joint.axis)} is not fixed in solid {lost[0]}, as this {key} must be",
                _axis_advice(joint, mechanism, bases, vectors),
                ("joints", index, key),
            )


def _axis_advice(joint: Joint, mechanism: Mechanism, bases: Bases, vectors: VectorNames) -> str:
    assert joint.axis
    own, other = mechanism.base(joint.parent), mechanism.base(joint.solid)
    for axis in (Axis(own, (joint.axis.index + shift) % 3) for shift in range(3)):
        shared = any(not bases.rotation(other, sharer) for sharer in bases.sharers(axis))
        if shared and (axis.index == joint.axis.index or not joint.type.threaded):
            return f"name a vector that both solids share, such as {vectors.name(axis)}"
    return (
        f"the other joints orient solids {joint.solid} and {joint.parent} apart: remove the `angle` of one,"
        f" and say under `bases` which base one of them keeps, as in `{{base: {other}/...}}`"
    )


def _check_base_axes(structure: ExerciseStructure, skeleton: Skeleton, bases: Bases) -> None:
    for index, (spec, turn) in enumerate(zip(structure.spec.bases, skeleton.turns, strict=False)):
        own = Axis(turn.old, turn.axis)
        if spec.axis and bases.canonical(skeleton.axis(spec.axis)) != bases.canonical(own):
            raise MechanismError(
                f"{spec.axis} is not a vector of both bases of {spec.base}, as this axis must be",
                f"name {skeleton.vectors.name(own)}, or measure the angle from a base that has {spec.axis}",
                ("bases", index, "axis"),
            )
    for named, turn in skeleton.named_axes:
        if bases.canonical(named) != bases.canonical(own := Axis(turn.old, turn.axis)):
            owned = [[q.position for q in joint.coordinates] for joint in skeleton.joints]
            raise MechanismError(
                f"{turn.angle} turns base {turn.new} from base {turn.old}, which do not share"
                f" {skeleton.vectors.name(named)}",
                f"name {skeleton.vectors.name(own)}, or list each rotation between them under `angles`",
                ("joints", next(index for index, names in enumerate(owned) if turn.angle in names)),
            )


def _mesh(spec: MeshSpec, mechanism: Mechanism, scope: Scope) -> Mesh:
    key, first, second = kind_of(spec, MESH_KEYS, mechanism.solids)
    kind = MESH_KEYS[key]
    measures = [measure for measure in ("teeth", "radius", "diameter") if getattr(spec, measure)]
    count = 1 if kind in CONVERTERS else 2
    if len(measures) != 1 or len(getattr(spec, measures[0])) != count:
        example = "`radius: R`, or `teeth: Z1` and `module: m`" if count == 1 else "`teeth: [Z1, Z2]`"
        raise MechanismError(
            f"a mesh of kind {kind} needs {count} size{'s' * (count - 1)}", f"write {example}"
        )
    if kind == "worm" and not spec.teeth:
        raise MechanismError(
            "the ratio of a worm does not follow from its radius",
            "write `teeth: [starts, teeth of the wheel]`",
        )
    if spec.sign == 0 or (spec.sign and kind in _FIXED_SIGNS):
        raise MechanismError(f"this {kind} mesh cannot take that `sign`", "remove it")
    if spec.start and kind not in CONVERTERS:
        raise MechanismError(f"this {kind} mesh has no travel to `start`", "remove it")
    if kind not in TOOTHED and (spec.at or spec.pressure or spec.helix):
        raise MechanismError(f"a {kind} mesh has no teeth that touch", "remove `at`, `pressure` and `helix`")
    if spec.helix and kind == "bevel":
        raise MechanismError("a bevel mesh has straight teeth", "remove `helix`")
    if "hand" in spec.model_fields_set and not spec.helix:
        raise MechanismError("`hand` is that of a helix", "add `helix:` with its angle")
    for text in filter(None, (spec.pressure, spec.helix)):
        if re.fullmatch(r"[-+]?[\d.]+", text.strip()):
            raise MechanismError(f"the angle {text} has no unit", f"name a datum worth {text} deg")
    sizes = tuple(scope.scalar(text, NONE if spec.teeth else LENGTH) for text in getattr(spec, measures[0]))
    return Mesh(
        kind,
        first,
        second,
        sizes,
        measures[0],  # type: ignore[arg-type]
        sign=_FIXED_SIGNS.get(kind)
        or (spec.sign or 1) * prod(_sense(w, mechanism) for w in (first, second)[:count]),
        signed=spec.sign is not None or kind not in ("bevel", "worm"),
        module=scope.scalar(spec.module, LENGTH) if spec.module else None,
        start=scope.scalar(spec.start or "0", LENGTH),
        at=spec.at,
        pressure=scope.scalar(spec.pressure, NONE) if spec.pressure else None,
        helix=scope.scalar(spec.helix or "0", NONE) * (1 if spec.hand == "right" else -1),
    )


def _sense(wheel: str, mechanism: Mechanism) -> int:
    """-1 if the file counts this wheel's rotation against its axis, as its `sign` then does too."""
    reversed_pivots = (joint for joint in mechanism.joints if joint.against_axis and joint.angle)
    return -1 if any(joint.parent == wheel for joint in reversed_pivots) else 1


def _geometry(structure: ExerciseStructure, scope: Scope) -> tuple[Link | Offset, ...]:
    assert scope.vectors
    entries: list[Link | Offset] = []
    for key, text in structure.spec.geometry.items():
        with structure.blamed("geometry", key):
            match = _GEOMETRY_KEY.fullmatch(key.strip())
            if not match or match[1] == match[2]:
                raise MechanismError(
                    f"`{key}` does not name a vector", "name it by two points, as in AB or O1A"
                )
            if match[3]:
                axis = scope.vectors[known(match[3], scope.vectors, "base vector")]
                entries.append(Offset(match[1], match[2], axis, scope.scalar(text, LENGTH)))
            else:
                entries.append(Link(match[1], match[2], scope.vector(text, LENGTH)))
            last = entries[-1]
            used = last.vector.free_symbols if isinstance(last, Link) else last.value.free_symbols
            if any(order_of(symbol) > 0 for symbol in used):
                raise MechanismError("the geometry cannot depend on a rate", "use positions and data only")
    return tuple(entries)


def _check_points(structure: ExerciseStructure, mechanism: Mechanism) -> None:
    """Shafts that only mesh may name points without giving any geometry."""
    points = mechanism.points
    geared = {solid for mesh in mechanism.meshes for solid in (mesh.first, mesh.second)}
    for index, joint in enumerate(mechanism.joints):
        for key, point in (("at", joint.at), ("centre", joint.centre)):
            needs_geometry = joint.type.floats or (points and joint.solid not in geared)
            if point and needs_geometry:
                with structure.blamed("joints", index, key):
                    known_point(point, mechanism)
    for index, mesh in enumerate(mechanism.meshes):
        if mesh.at and mesh.at not in points:
            raise structure.error(
                ("meshes", index, "at"), f"unknown point `{mesh.at}`", "locate it under `geometry`"
            )
    reached = Graph((link.start, link.end, link) for link in mechanism.links).paths_from(
        mechanism.origin or ""
    )
    for key, entry in zip(structure.spec.geometry, mechanism.geometry, strict=True):
        if lost := next((point for point in (entry.start, entry.end) if point not in reached), None):
            raise structure.error(
                ("geometry", key),
                f"point {lost} is not tied to point {mechanism.origin}",
                "check its name, or add the vector that joins it to the others",
            )


def _with_motion(structure: ExerciseStructure, mechanism: Mechanism, scope: Scope) -> Mechanism:
    spec = structure.spec
    with structure.blamed("input"):
        inputs = tuple(find_coordinate(name, mechanism) for name in spec.input)
    with structure.blamed("output"):
        output = find_coordinate(spec.output, mechanism) if spec.output else None
    with structure.blamed("held"):
        held = frozenset(known(name, mechanism.solids, "solid") for name in spec.held)
    pose, motion = {}, {}
    for name, text in spec.pose.items():
        with structure.blamed("pose", name):
            q = find_coordinate(name, mechanism)
            pose[q.position] = position_value(text, q, scope)
    for name, bounds in spec.motion.items():
        with structure.blamed("motion", name):
            q = find_coordinate(name, mechanism)
            low, high = (
                position_value(f"{text} {bounds.unit}", q, scope) for text in (bounds.low, bounds.high)
            )
            if (high - low).is_nonpositive:
                raise MechanismError(f"the range of {name} is empty", "put the smaller bound in `from`")
            motion[q.position] = (low, high)
    return replace(mechanism, inputs=inputs, output=output, held=held, pose=pose, motion=motion)


def position_value(text: str, coordinate: Coordinate, scope: Scope) -> Expr:
    if coordinate.angular and re.fullmatch(r"[-+]?[\d.]+", text.strip()) and scope.scalar(text) != S.Zero:
        raise MechanismError(
            f"the angle {text.strip()} has no unit", f"write {text.strip()} deg, or give `unit: deg`"
        )
    return scope.amount(text, NONE if coordinate.angular else LENGTH)
