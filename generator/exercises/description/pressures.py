"""From the `pressures` of a file to the surfaces that they describe."""

import re
from collections.abc import Mapping
from dataclasses import replace

from sympy import Expr, S, Symbol, pi

from generator.exercises.description.data import Datum
from generator.exercises.description.dimensions import FORCE, LENGTH, NONE
from generator.exercises.description.formulas import Scope, known
from generator.exercises.file.fields import worded
from generator.exercises.file.pressures import PressureSpec
from generator.exercises.file.schema import DatumSpec
from generator.exercises.file.structure import ExerciseStructure
from generator.mechanics.errors import MechanismError
from generator.mechanics.mechanism import Mechanism, Pressure, SurfaceCoordinate
from generator.mechanics.pressures import LocalModel
from generator.mechanics.simplify import compact
from generator.mechanics.vectors import Axis, Vec
from manivelle_base.wording import LANGUAGES

PRESSURE = (-1, 1, -2)
_KEYS = {
    "ring": {"normal"},
    "rectangle": {"normal"},
    "cone": {"axis", "pushes", "half_angle"},
    "cylinder": {"axis", "pushes", "radius"},
}
"""Those that each surface needs, and that no other takes."""


def signed_axis(direction: str, scope: Scope) -> tuple[Axis, int]:
    """`-z0` is z0 and -1."""
    vectors: Mapping[str, Axis] = scope.vectors or {}
    name = known(direction.removeprefix("-"), vectors, "base vector")
    return vectors[name], -1 if direction.startswith("-") else 1


def with_pressures(structure: ExerciseStructure, mechanism: Mechanism, scope: Scope) -> Mechanism:
    """The mechanism with the file's `pressures`."""
    surfaces = []
    for index, spec in enumerate(structure.spec.pressures):
        with structure.blamed("pressures", index):
            if not structure.spec.still:
                raise MechanismError("a pressure is studied in one position", "add `still: true` to the file")
            surface = _with_friction(_surface(spec, structure, mechanism, scope), spec, scope)
            surfaces.append(_with_force(surface, spec.force, structure, scope) if spec.force else surface)
    return replace(mechanism, pressures=tuple(surfaces))


def _surface(
    spec: PressureSpec, structure: ExerciseStructure, mechanism: Mechanism, scope: Scope
) -> Pressure:
    for key in ("normal", "axis", "pushes", "half_angle", "radius"):
        if (needed := key in _KEYS[spec.surface]) != (getattr(spec, key) is not None):
            problem = f"a {spec.surface} {'needs' if needed else 'has no'} `{key}`"
            fix = f"it takes {', '.join(sorted(_KEYS[spec.surface]))}, and its bounds under `over`"
            raise MechanismError(problem.replace("_", "-"), fix.replace("_", "-"))
    solid, source = (
        known(s, mechanism.solids, "solid") for s in (spec.solid, spec.source or mechanism.frame)
    )
    if solid == source:
        raise MechanismError(f"solid {solid} presses on itself", "name another solid under `solid` or `by`")
    axis, sign = signed_axis(spec.normal or spec.axis or "", scope)
    if spec.surface == "rectangle":
        coordinates = _sides(spec, [structure.spec.axes[(axis.index + n) % 3] for n in (1, 2)], scope)
    else:
        coordinates = _round_coordinates(spec, scope)
    second = LENGTH if spec.surface == "rectangle" else NONE
    local = Scope({**scope.dimensions, coordinates[0].symbol: LENGTH, coordinates[1].symbol: second})
    faces = scope.scalar(spec.faces, NONE)
    if faces.is_number and not (faces.is_Integer and faces > 0):
        raise MechanismError(f"there cannot be {spec.faces} faces", "give a whole number, or a datum")
    return Pressure(
        spec.surface,
        solid,
        source,
        known(spec.at, mechanism.points or [joint.at for joint in mechanism.joints if joint.at], "point"),
        axis,
        sign if spec.normal else 1 if spec.pushes == "outwards" else -1,
        coordinates,
        local.scalar(spec.pressure, PRESSURE),
        radius=scope.scalar(spec.radius or "0", LENGTH),
        half_angle=_angle(spec.half_angle or "0", scope),
        widening=sign,
        faces=faces,
        names=tuple(worded(spec.name, language) for language in LANGUAGES) if spec.name else (),
    )


def _angle(text: str, scope: Scope) -> Expr:
    angle = scope.scalar(text, NONE)
    if angle != 0 and re.fullmatch(r"[-+]?[\d.]+", text.strip()):
        raise MechanismError(f"the angle {text} has no unit", f"write {text} deg")
    return angle


def _coordinate(name: str, low: Expr, high: Expr, scope: Scope) -> SurfaceCoordinate:
    if name in scope.symbols or name in (scope.vectors or ()):
        raise MechanismError(f"`{name}` names two things", "give the coordinate or the datum another name")
    symbol = Symbol(name, positive=True) if low.is_nonnegative else Symbol(name, real=True)
    return SurfaceCoordinate(symbol, low, high)


def _length(name: str, bounds: tuple[str, str], scope: Scope) -> SurfaceCoordinate:
    return _coordinate(name, scope.scalar(bounds[0], LENGTH), scope.scalar(bounds[1], LENGTH), scope)


def _sides(
    spec: PressureSpec, letters: list[str], scope: Scope
) -> tuple[SurfaceCoordinate, SurfaceCoordinate]:
    first, second = letters
    if set(spec.over) != {first, second}:
        raise MechanismError(
            f"a rectangle of normal {spec.normal} runs along {first} and {second}",
            f"write `over: {{{first}: [-a/2, a/2], {second}: [0, b]}}`",
        )
    return _length(first, spec.over[first], scope), _length(second, spec.over[second], scope)


def _is_angle(bounds: tuple[str, str], scope: Scope) -> bool:
    try:
        return any(value != 0 for value in [scope.scalar(text, NONE) for text in bounds])
    except MechanismError:
        return False


def _round_coordinates(spec: PressureSpec, scope: Scope) -> tuple[SurfaceCoordinate, SurfaceCoordinate]:
    lengths = [_length(name, ends, scope) for name, ends in spec.over.items() if not _is_angle(ends, scope)]
    if len(lengths) != 1:
        example = "z: [-L/2, L/2]" if spec.surface == "cylinder" else "r: [Ri, Re]"
        raise MechanismError(
            f"a {spec.surface} runs over one length, and over one angle unless it makes a full turn",
            f"write `over: {{{example}, theta: [-alpha, alpha]}}`",
        )
    for name, (low, high) in spec.over.items():
        if name != lengths[0].symbol.name:
            return lengths[0], _coordinate(name, _angle(low, scope), _angle(high, scope), scope)
    name = "phi" if "theta" in scope.symbols else "theta"
    return lengths[0], _coordinate(name, S.Zero, 2 * pi, scope)


def _with_friction(surface: Pressure, spec: PressureSpec, scope: Scope) -> Pressure:
    motions = [motion for motion in (spec.turns, spec.slides) if motion]
    if len(motions) != (spec.friction is not None):
        raise MechanismError(
            "`friction` goes with the one way in which the solid moves",
            "give `friction` with either `turns: z0` or `slides: x0`, or none of them",
        )
    if spec.friction is None:
        return surface
    assert scope.vectors
    axis, sign = signed_axis(motions[0], scope)
    surface = replace(surface, friction=scope.scalar(spec.friction, NONE))
    if spec.turns:
        key, possible = "turns", () if surface.shape == "rectangle" else surface.axes[2:]
    else:
        key = "slides"
        possible = (
            surface.axes[:2] if surface.flat else surface.axes[2:] if surface.shape == "cylinder" else ()
        )
    if axis not in possible:
        names = " or ".join(map(scope.vectors.name, possible))
        raise MechanismError(
            f"this {surface.shape} cannot rub as `{key}: {motions[0]}` says",
            f"name {names}, with its sign" if names else f"write `{'slides' if spec.turns else 'turns'}`",
        )
    return (
        replace(surface, turning=sign) if spec.turns else replace(surface, sliding=Vec.along(axis, S(sign)))
    )


def _with_force(surface: Pressure, name: str, structure: ExerciseStructure, scope: Scope) -> Pressure:
    data = structure.spec.data
    force = scope.scalar(known(name, data, "datum"), FORCE)
    unknown = {name for name, datum in data.items() if isinstance(datum, DatumSpec) and datum.unknown}
    levels = [symbol for symbol in surface.pressure.free_symbols if symbol.name in unknown]
    if len(levels) != 1 or compact(surface.pressure / levels[0]).has(levels[0]):
        raise MechanismError(
            f"{name} can only set a pressure that is proportional to one unknown datum",
            "write `p: {unknown: true, unit: MPa}` under `data`, and use p in `pressure`",
        )
    model = LocalModel(surface)
    if model.integral(model.clamping_density) == 0:
        raise MechanismError("this pressure has no resultant to clamp with", "remove `force`")
    return replace(surface, force=force, level=levels[0])


def level_from_force(surface: Pressure) -> Expr:
    """The factor of the pressure, from the clamping force, which is proportional to it."""
    model = LocalModel(surface)
    return compact(surface.force / model.integral(model.clamping_density).xreplace({surface.level: S.One}))


def with_clamping(data: dict[str, Datum], mechanism: Mechanism) -> dict[str, Datum]:
    """The data, with each pressure that follows from its clamping force."""
    data = dict(data)
    for index, surface in enumerate(mechanism.pressures):
        if surface.level is not None:
            if data[name := surface.level.name].definition is not None:
                raise MechanismError(
                    f"two forces set {name}", "give each pressure its own datum", ("pressures", index)
                )
            data[name] = replace(data[name], choices=(), definition=level_from_force(surface))
    return data
