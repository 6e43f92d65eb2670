"""From the `masses`, `loads`, `springs` and `gravity` of a file to the mechanism's dynamics."""

from dataclasses import replace

from sympy import Matrix, S, Symbol

from generator.exercises.description.balancing import with_balancing
from generator.exercises.description.dimensions import (
    ACCELERATION,
    ENERGY,
    FORCE,
    INERTIA,
    LENGTH,
    MASS,
    NONE,
    dimension_of,
)
from generator.exercises.description.formulas import Scope, known, known_point
from generator.exercises.description.shapes import shaped_mass
from generator.exercises.file.fields import worded
from generator.exercises.file.schema import DatumSpec, LoadSpec, MassSpec, SpringSpec
from generator.exercises.file.structure import ExerciseStructure
from generator.mechanics.errors import MechanismError
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import Load, Mass, Mechanism, Mesh, Resistance, Spring
from generator.mechanics.vectors import Vec


def with_dynamics(structure: ExerciseStructure, mechanism: Mechanism, scope: Scope) -> Mechanism:
    spec = structure.spec
    masses, actions, springs = [], [], []
    for solid, entry in spec.masses.items():
        with structure.blamed("masses", solid):
            known(solid, mechanism.solids, "solid")
            if entry.shapes:
                mass, mechanism = shaped_mass(solid, structure, mechanism, scope)
                scope = replace(scope, kinematics=Kinematics(mechanism))
            else:
                mass = _mass(solid, entry, mechanism, scope)
            masses.append(with_balancing(mass, structure, scope))
    for index, load in enumerate(spec.loads):
        with structure.blamed("loads", index):
            read = _viscous_friction if load.viscous else _resistance if load.opposes else _load
            actions.append(read(load, mechanism, scope))
    for index, spring in enumerate(spec.springs):
        with structure.blamed("springs", index):
            springs.append(_spring(spring, scope))
    with structure.blamed("gravity"):
        gravity = scope.vector(spec.gravity or "0", ACCELERATION)
    efforts = {symbol for action in actions for symbol in _symbols(action)}
    meshes = []
    for index, (mesh, entry) in enumerate(zip(mechanism.meshes, spec.meshes, strict=True)):
        with structure.blamed("meshes", index):
            meshes.append(_with_force(mesh, entry.force, spec.data, scope) if entry.force else mesh)
        efforts |= {meshes[-1].force}
    hidden = [name for name, datum in spec.data.items() if _is_to_be_found(datum)]
    return replace(
        mechanism,
        meshes=tuple(meshes),
        unknown_efforts=tuple(s for s in mechanism.constants if s in efforts and s.name in hidden),
        masses=tuple(masses),
        loads=tuple(action for action in actions if isinstance(action, Load)),
        resistances=tuple(action for action in actions if isinstance(action, Resistance)),
        springs=tuple(springs),
        gravity=gravity,
    )


def _symbols(action: Load | Resistance) -> set[Symbol]:
    if isinstance(action, Resistance):
        return action.magnitude.free_symbols
    return action.force.free_symbols | action.torque.free_symbols


def _with_force(mesh: Mesh, name: str, data: dict[str, DatumSpec | str], scope: Scope) -> Mesh:
    force = scope.scalar(known(name, data, "datum"), FORCE)
    if mesh.at is None or mesh.pressure is None or not _is_to_be_found(data[name]):
        raise MechanismError(
            "a mesh's `force` is an unknown, and needs the mesh's `at` and `pressure`",
            f"give those, and write `{name}: {{unknown: true, unit: N}}` under `data`",
        )
    return replace(mesh, force=force)


def _is_to_be_found(datum: DatumSpec | str) -> bool:
    return isinstance(datum, DatumSpec) and (datum.unknown or (datum.hidden and datum.equals is None))


def _mass(solid: str, spec: MassSpec, mechanism: Mechanism, scope: Scope) -> Mass:
    centre, about = (known_point(name, mechanism) if name else None for name in (spec.at, spec.about))
    mass = scope.scalar(spec.mass or "0", MASS)
    if about and mass != 0 and not centre:
        raise MechanismError(
            f"solid {solid} has its `inertia` about {about}, but no centre of mass",
            "name its centre with `at:`",
        )
    if spec.density:
        raise MechanismError("a `density` needs `shapes`", "list them, or give the `mass`")
    if about and not spec.inertia:
        raise MechanismError("`about` says where `inertia` is given", "add `inertia`, or remove `about`")
    entries = spec.inertia or ["0", "0", "0"]
    texts = [entry for entry in entries if isinstance(entry, str)]
    matrix = _diagonal(solid, texts, mechanism, scope) if texts == entries else _matrix(entries, scope)
    moments, products = (
        (matrix[0, 0], matrix[1, 1], matrix[2, 2]),
        (-matrix[1, 2], -matrix[0, 2], -matrix[0, 1]),
    )
    return Mass(solid, mass, centre, moments, products, None if about == centre else about)


def _diagonal(solid: str, texts: list[str], mechanism: Mechanism, scope: Scope) -> Matrix:
    assert scope.kinematics
    moments = [scope.scalar(text, INERTIA) for text in texts]
    if len(moments) == 1:
        rotation = scope.kinematics.rotation(solid, mechanism.frame)
        own = scope.kinematics.bases.components(rotation, mechanism.base(solid))
        if sum(component != 0 for component in own) != 1:
            raise MechanismError(
                f"solid {solid} does not turn about one axis of its base",
                "give three moments, along its own base, or no `inertia` if it only translates",
            )
        moments = [moments[0] if component != 0 else S.Zero for component in own]
    if len(moments) != 3:
        raise MechanismError(
            "`inertia` takes one moment or three", "write `inertia: J` or `inertia: [A, B, C]`"
        )
    return Matrix.diag(*moments)


def _matrix(rows: list[str | list[str]], scope: Scope) -> Matrix:
    fix = "write `inertia: [[A, -F, -E], [-F, B, -D], [-E, -D, C]]`, with 0 for a product that vanishes"
    if len(rows) != 3 or any(isinstance(row, str) or len(row) != 3 for row in rows):
        raise MechanismError("an inertia matrix has three rows of three terms", fix)
    matrix = Matrix([[scope.scalar(text, INERTIA) for text in row] for row in rows])
    if not (matrix - matrix.T).expand().is_zero_matrix:
        raise MechanismError("an inertia matrix is symmetric, and this one is not", fix)
    return matrix


def _load(spec: LoadSpec, mechanism: Mechanism, scope: Scope) -> Load:
    if spec.solid is None or not (spec.force or spec.torque):
        raise MechanismError(
            "a load needs `solid` and a `force` or a `torque`", "write `{torque: Cm*z0, solid: 1}`"
        )
    return Load(
        known(spec.solid, mechanism.solids, "solid"),
        known(spec.source or mechanism.frame, mechanism.solids, "solid"),
        scope.vector(spec.force or "0", FORCE),
        known_point(spec.at, mechanism) if spec.at else None,
        scope.vector(spec.torque or "0", ENERGY),
        (worded(spec.name, "fr"), worded(spec.name, "en")) if spec.name else (),
    )


def _resistance(spec: LoadSpec, mechanism: Mechanism, scope: Scope) -> Resistance:
    by_name = {symbol.name: q for q in mechanism.coordinates for symbol in q.symbols[:2]}
    coordinate = by_name[known(spec.opposes or "", by_name, "parameter")]
    if not (coordinate.angular or mechanism.joint_of(coordinate)):
        raise MechanismError(
            f"{spec.opposes} is no joint's travel", "give this force as a vector, with its `solid`"
        )
    key, dimension = ("torque", ENERGY) if coordinate.angular else ("force", FORCE)
    if spec.model_fields_set != {"opposes", key}:
        raise MechanismError(
            f"what opposes {spec.opposes} is a {key}", f"write `{{{key}: ..., opposes: {spec.opposes}}}`"
        )
    return Resistance(coordinate, scope.scalar(getattr(spec, key), dimension))


def _viscous_friction(spec: LoadSpec, mechanism: Mechanism, scope: Scope) -> Load:
    """-μ q' along the axis of the joint of q, whichever way it moves."""
    if spec.model_fields_set != {"viscous", "opposes"}:
        raise MechanismError(
            "a viscous friction has a coefficient and a parameter", "write `{viscous: mu, opposes: theta}`"
        )
    by_name = {symbol.name: q for q in mechanism.coordinates for symbol in q.symbols[:2]}
    q = by_name[known(spec.opposes or "", by_name, "parameter")]
    joint = mechanism.joint_of(q)
    if not (joint and joint.axis and joint.type.axial):
        raise MechanismError(
            f"{spec.opposes} is the parameter of no pivot and no slider",
            "give this friction as a vector, with its `solid`",
        )
    coefficient = scope.scalar(spec.viscous or "", (2 if q.angular else 0, 1, -1))
    effort, names = Vec.along(joint.axis, -coefficient * q.rate), ("frott", "fric")
    force, torque, at = (Vec(), effort, None) if q.angular else (effort, Vec(), joint.at)
    if joint.solid == mechanism.frame:
        return Load(joint.parent, joint.solid, -force, at, -torque, names, viscous=True)
    return Load(joint.solid, joint.parent, force, at, torque, names, viscous=True)


def _spring(spec: SpringSpec, scope: Scope) -> Spring:
    length = scope.scalar(spec.length)
    dimension = dimension_of(length, scope.dimensions)
    if dimension not in (LENGTH, NONE):
        raise MechanismError(
            "a spring's `length` must be a length or an angle", "use the parameter it stretches with"
        )
    stiffness = scope.scalar(spec.stiffness, (0, 1, -2) if dimension == LENGTH else ENERGY)
    return Spring(stiffness, length, scope.scalar(spec.rest, dimension))
