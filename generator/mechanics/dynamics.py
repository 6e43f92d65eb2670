"""Energies, powers and inertia loads of the masses, in terms of the coordinates and their rates."""

from collections.abc import Iterable
from dataclasses import replace

from sympy import Add, Expr, S

from generator.mechanics.errors import MechanismError
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import Load, Mass, Spring
from generator.mechanics.simplify import compact, vector_weight
from generator.mechanics.vectors import Axis, Vec


def velocity_at(point: str | None, solid: str, reference: str, kinematics: Kinematics) -> Vec:
    """Without a point, the solid must be guided by sliders alone, so that all its points move alike."""
    if point is None and any(kinematics.rotation(s.end, s.start) for s in kinematics.chain(solid, reference)):
        raise MechanismError(
            f"solid {solid} does not just slide, so its mass and its forces need a point",
            "add `at:` with a point of the geometry",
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


def kinetic_energy(masses: Iterable[Mass], kinematics: Kinematics) -> Expr:
    """Ec = ½ m V(G)² + ½ (A p² + B q² + C r²), for every copy of each solid."""
    terms = []
    for mass in masses:
        count = kinematics.mechanism.solids[mass.solid].count
        if mass.mass != 0:
            velocity = centre_velocity(mass, kinematics)
            terms.append(count * mass.mass * compact(kinematics.bases.dot(velocity, velocity)) / 2)
        for moment, rate in zip(mass.inertia, own_rotation(mass, kinematics), strict=True):
            terms.append(count * moment * compact(rate) ** 2 / 2)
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
    base = kinematics.mechanism.base(mass.solid)
    parts = zip(mass.inertia, own_rotation(mass, kinematics), strict=True)
    return kinematics.bases.gather(
        Vec((Axis(base, index), moment * rate) for index, (moment, rate) in enumerate(parts))
    )
