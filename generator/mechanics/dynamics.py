"""Energies, powers and inertia loads of the masses, in terms of the coordinates and their rates."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from sympy import Add, Expr, ImmutableMatrix, S, eye

from generator.mechanics.errors import MechanismError
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import Load, Mass, Resistance, Spring
from generator.mechanics.simplify import compact, vector_weight
from generator.mechanics.symbols import varying
from generator.mechanics.vectors import Axis, Vec


def velocity_at(point: str | None, solid: str, reference: str, kinematics: Kinematics) -> Vec:
    """Without a point, the solid must be guided by sliders alone, so that all its points move alike."""
    if point is None and any(kinematics.rotation(s.end, s.start) for s in kinematics.chain(solid, reference)):
        raise MechanismError(
            f"solid {solid} does not just slide, so its mass and its forces need a point",
            "add `at:` with a point of the geometry; a shaft centred on its axis may have `inertia` alone",
        )
    return kinematics.velocity(point or "", solid, reference)


def centre_velocity(mass: Mass, kinematics: Kinematics) -> Vec:
    """The shorter of the two forms that composition and derivation give."""
    forms = [velocity_at(mass.centre, mass.solid, kinematics.mechanism.frame, kinematics)]
    if mass.centre:
        forms.append(kinematics.point_velocity(mass.centre))
    return min((form.map(compact) for form in forms), key=vector_weight)


def own_rotation(mass: Mass, kinematics: Kinematics) -> list[Expr]:
    """Ω(solid/frame), in the solid's own base."""
    mechanism = kinematics.mechanism
    return kinematics.bases.components(
        kinematics.rotation(mass.solid, mechanism.frame), mechanism.base(mass.solid)
    )


def huygens_matrix(mass: Expr, arm: Sequence[Expr]) -> ImmutableMatrix:
    """What Huygens's theorem adds to the matrix at G, for AG = (a, b, c): m (b² + c²), -m a b, and so on."""
    column = ImmutableMatrix(arm)
    return ImmutableMatrix(mass * (column.dot(column) * eye(3) - column * column.T))


def inertia_matrix(mass: Mass, kinematics: Kinematics, point: str | None = None) -> ImmutableMatrix:
    """At a point fixed in the solid, its centre by default, in its base. Huygens's theorem goes through G."""
    point = point or mass.centre
    if point == mass.matrix_point or mass.mass == 0 or not (point and mass.centre):
        return mass.matrix

    def transport(start: str) -> ImmutableMatrix:
        arm = kinematics.vector(start, mass.centre or start)
        parts = kinematics.bases.components(arm, kinematics.mechanism.base(mass.solid))
        return huygens_matrix(mass.mass, [compact(part) for part in parts])

    return mass.matrix - transport(mass.about or mass.centre) + transport(point)


def kinetic_energy(masses: Iterable[Mass], kinematics: Kinematics) -> Expr:
    """Ec = ½ m V(P)² + m V(P) · (Ω ∧ PG) + ½ Ω · I(P) Ω, for every copy of each solid.

    P is where the matrix is given: G, unless the file says otherwise.
    """
    terms, bases = [], kinematics.bases
    for mass in masses:
        count = kinematics.mechanism.solids[mass.solid].count
        if mass.mass != 0:
            velocity = centre_velocity(replace(mass, centre=mass.matrix_point), kinematics)
            terms.append(count * mass.mass * compact(bases.dot(velocity, velocity)) / 2)
            if mass.about and mass.centre:
                rotation = kinematics.rotation(mass.solid, kinematics.mechanism.frame)
                swing = bases.cross(rotation, kinematics.vector(mass.about, mass.centre))
                terms.append(count * mass.mass * compact(bases.dot(velocity, swing)))
        p, q, r = map(compact, own_rotation(mass, kinematics))
        terms += [count * moment * rate**2 / 2 for moment, rate in zip(mass.inertia, (p, q, r), strict=True)]
        pairs = zip(mass.products, (q * r, p * r, p * q), strict=True)
        terms += [-count * product * rates for product, rates in pairs]
    return Add(*terms)


def power(load: Load, kinematics: Kinematics) -> Expr:
    """P = F · V(A ∈ solid/source) + C · Ω(solid/source)."""
    dot = kinematics.bases.dot
    of_force = (
        dot(load.force, velocity_at(load.at, load.solid, load.source, kinematics)) if load.force else S.Zero
    )
    return compact(of_force + dot(load.torque, kinematics.rotation(load.solid, load.source)))


def centre_position(mass: Mass, kinematics: Kinematics) -> Vec:
    """From the origin; for a solid with no point, from where it is when its travels are zero."""
    mechanism = kinematics.mechanism
    if mass.centre and mechanism.origin:
        return kinematics.vector(mechanism.origin, mass.centre)
    positions = {q.rate: q.position for q in mechanism.coordinates}
    return centre_velocity(mass, kinematics).map(lambda part: part.xreplace(positions))


def gravity_energy(mass: Mass, kinematics: Kinematics) -> Expr:
    """U = -m g · OG."""
    mechanism = kinematics.mechanism
    if mass.mass == 0 or not mechanism.gravity:
        return S.Zero
    count, chain = mechanism.solids[mass.solid].count, kinematics.chain(mass.solid, mechanism.frame)
    if count != 1 and len(chain) > 1 and chain[-2].label.hinged and chain[-2].label.type.axial:
        # Evenly spaced on a turning carrier, they keep their common centre on its axis.
        mass = replace(mass, centre=chain[-2].label.at)
    height = kinematics.bases.dot(mechanism.gravity, centre_position(mass, kinematics))
    return compact(-count * mass.mass * height)


def spring_energy(spring: Spring) -> Expr:
    return spring.stiffness * (spring.length - spring.rest) ** 2 / 2


def potential_energy(kinematics: Kinematics) -> Expr:
    mechanism = kinematics.mechanism
    weights = (gravity_energy(mass, kinematics) for mass in mechanism.masses)
    return Add(*weights, *map(spring_energy, mechanism.springs))


def angular_momentum(mass: Mass, kinematics: Kinematics) -> Vec:
    """σ(G) = I(G) Ω, about the centre of mass."""
    base = kinematics.mechanism.base(mass.solid)
    parts = inertia_matrix(mass, kinematics) * ImmutableMatrix(own_rotation(mass, kinematics))
    return kinematics.bases.gather(Vec((Axis(base, index), part) for index, part in enumerate(parts)))


def data_of(action: Load | Resistance | Spring) -> list[str]:
    """The names of the data that say how strong it is."""
    if isinstance(action, Load):
        symbols = action.force.free_symbols | action.torque.free_symbols
    else:
        symbols = (action.stiffness if isinstance(action, Spring) else action.magnitude).free_symbols
    return sorted(symbol.name for symbol in symbols if not varying(symbol))
