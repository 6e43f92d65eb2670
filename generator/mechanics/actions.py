"""The mechanical actions of a mechanism, as torsors: joints, loads, weights, springs and meshes.

`actions_of` lists them for a `LoadCase`. Each torsor is linear in the unknowns, which are the components of
the joints, the tooth forces and the case's `efforts`. `isolation.py` balances them.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from sympy import Expr, S, Symbol, cos, tan

from generator.mechanics.couplings import bearing, find_couplings, pitch_radius
from generator.mechanics.errors import MechanismError, Place
from generator.mechanics.evaluate import Values, evaluate, is_zero
from generator.mechanics.joint_torsors import unit_actions
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import CONVERTERS, ContactState, Joint, LoadCase, Mechanism, Mesh
from generator.mechanics.mesh_contacts import mesh_contact
from generator.mechanics.pressures import LocalModel
from generator.mechanics.symbols import Coordinate, varying
from generator.mechanics.vectors import Torsor, Vec

ActionKind = Literal["joint", "load", "weight", "spring", "resistance", "mesh", "pressure"]


@dataclass(frozen=True, eq=False)
class Action:
    """{T(source → solid)}. Its opposite acts on `source`."""

    kind: ActionKind
    place: Place
    """Of its entry in the mechanism, such as `("joints", 2)`."""
    source: str
    solid: str
    torsor: Torsor
    unknowns: tuple[Symbol, ...] = ()
    """Those that it brings in. An unknown effort is a datum, and is not among them."""
    placed: bool = True
    """False if the geometry does not say where its resultant acts."""
    whole: bool = True
    """False for a mesh without its pitch point or pressure angle: only the part that works is known."""

    def reversed(self) -> "Action":
        """Its reaction: {T(2→1)} = -{T(1→2)}."""
        return replace(self, source=self.solid, solid=self.source, torsor=-self.torsor)


def actions_of(
    kinematics: Kinematics, case: LoadCase, states: Values, flanks: Mapping[Place, int] | None = None
) -> list[Action]:
    """`flanks` tells which flank of a mesh's teeth bears: 1 (the default) if the first wheel drives."""
    mechanism, contacts = kinematics.mechanism, {contact.joint: contact for contact in case.contacts}
    if mechanism.losses:
        raise MechanismError(
            "an `efficiency` tells the power that is lost, not the actions that lose it",
            "use `solve-motion` with `method: energy`; or describe those actions under `loads` instead",
        )
    actions = []
    for index, joint in enumerate(mechanism.joints):
        if joint not in contacts:
            actions.append(_joint(joint, ("joints", index), kinematics))
        elif contacts[joint].mode != "lifted":
            actions.append(_contact(contacts[joint], ("joints", index), mechanism))
    for index, mesh in enumerate(mechanism.meshes):
        place: Place = ("meshes", index)
        if mesh.at:
            actions.append(_tooth(mesh, place, (flanks or {}).get(place, 1), kinematics))
            _check_does_no_work(actions[-1], kinematics, states)
        else:
            actions += _working_parts(mesh, place, kinematics)
    actions += [*_loads(kinematics), *_weights(kinematics), *_springs(kinematics), *_pressures(mechanism)]
    actions += [*_resistances(kinematics, states), *_drives(case, mechanism)]
    return [action for action in actions if action.source != action.solid]


def unknown_named(letter: str, index: str, mechanism: Mechanism) -> Symbol:
    """Such as X01; with a further letter if a datum has that name."""
    taken = {symbol.name.replace("_", "") for symbol in mechanism.constants}
    name = letter + index
    while name.replace("_", "") in taken:
        name += "r"
    return Symbol(name, real=True)


def pair_index(source: str, solid: str) -> str:
    """The 12 of X12."""
    return source + solid if len(source + solid) == 2 else f"_{source}_{solid}"


def _any_point(mechanism: Mechanism) -> str:
    return mechanism.origin or "O"


def _point_of(solid: str, mechanism: Mechanism) -> str:
    """For a torsor that has one form at every point: the centre of one of the solid's joints."""
    centres = (joint.at for joint in mechanism.joints if joint.at and solid in (joint.solid, joint.parent))
    return next(centres, _any_point(mechanism))


def _own_index(joint: Joint, mechanism: Mechanism) -> str:
    """Joints in parallel are told apart by their centres, or else by their ranks."""
    twins = [
        other for other in mechanism.joints if {other.solid, other.parent} == {joint.solid, joint.parent}
    ]
    if len(twins) == 1:
        return pair_index(joint.parent, joint.solid)
    if joint.at and sum(other.at == joint.at for other in mechanism.joints) == 1:
        return joint.at
    return pair_index(joint.parent, joint.solid) + "abcdefghijklmnopqrstuvwxyz"[twins.index(joint) % 26]


def _joint(joint: Joint, place: Place, kinematics: Kinematics) -> Action:
    mechanism = kinematics.mechanism
    joint = joint.reversed() if joint.against_axis else joint  # Its unknowns go by the file's order.
    point, index = joint.at or _any_point(mechanism), _own_index(joint, mechanism)
    if not (joint.at or joint.type.has_centre):
        point = _point_of(joint.parent if joint.solid == mechanism.frame else joint.solid, mechanism)
    units = unit_actions(replace(joint, at=point), kinematics, index=index)
    named = {unknown_named(symbol.name[0], index, mechanism): unit for symbol, unit in units.items()}
    torsor = Torsor(
        Vec.total(unit.resultant * unknown for unknown, unit in named.items()),
        Vec.total(unit.moment * unknown for unknown, unit in named.items()),
        point,
    )
    placed = joint.at in mechanism.points or (not joint.type.has_centre and bool(mechanism.points))
    return Action("joint", place, joint.parent, joint.solid, torsor, tuple(named), placed)


def contact_unknowns(joint: Joint, mechanism: Mechanism) -> tuple[Symbol, Symbol]:
    """N and T, named after the point of contact."""
    index = joint.at if sum(j.at == joint.at for j in mechanism.joints) == 1 else None
    normal, tangential = (
        unknown_named(letter, index or _own_index(joint, mechanism), mechanism) for letter in "NT"
    )
    return normal, tangential


def _contact(contact: ContactState, place: Place, mechanism: Mechanism) -> Action:
    """N n + T t, with T = f N at the limit of sliding."""
    joint = contact.joint
    normal, tangential = contact_unknowns(joint, mechanism)
    sticks = contact.mode == "sticks"
    force = contact.normal * normal + contact.tangent * (tangential if sticks else contact.friction * normal)
    torsor = Torsor(force, Vec(), joint.at or _any_point(mechanism))
    return Action("joint", place, joint.parent, joint.solid, torsor, (normal, tangential)[: 1 + sticks])


def _force(
    kind: ActionKind, place: Place, ends: tuple[str, str], torsor: Torsor, kinematics: Kinematics
) -> Action:
    """Without a point, a force can only be on a solid that slides, which it moves alike from anywhere."""
    mechanism, (source, solid) = kinematics.mechanism, ends
    if torsor.point:
        return Action(kind, place, source, solid, torsor)
    if torsor.resultant and (kinematics.rotation(solid, source) or not mechanism.coordinates):
        raise MechanismError(
            f"the {kind} on solid {solid} needs a point", "add `at:` with a point of the geometry", place
        )
    between = (j.at for j in mechanism.joints if j.at and {j.solid, j.parent} == {source, solid})
    point = None if torsor.resultant else next(between, None)
    torsor = replace(torsor, point=point or _point_of(solid, mechanism))
    return Action(kind, place, source, solid, torsor, placed=not torsor.resultant)


def _loads(kinematics: Kinematics) -> Iterator[Action]:
    for index, load in enumerate(kinematics.mechanism.loads):
        torsor = Torsor(load.force, load.torque, load.at or "")
        yield _force("load", ("loads", index), (load.source, load.solid), torsor, kinematics)


def _drives(case: LoadCase, mechanism: Mechanism) -> Iterator[Action]:
    for index, load in enumerate(case.drives):
        unknown = Symbol(f"drive {index}", real=True)
        torsor = Torsor(load.force, load.torque, load.at or _point_of(load.solid, mechanism)) * unknown
        yield Action("load", ("drives", index), load.source, load.solid, torsor, (unknown,))


def _pressures(mechanism: Mechanism) -> Iterator[Action]:
    for index, surface in enumerate(mechanism.pressures):
        torsor = Torsor(*LocalModel(surface).elements(), surface.point)
        yield Action("pressure", ("pressures", index), surface.source, surface.solid, torsor)


def _weights(kinematics: Kinematics) -> Iterator[Action]:
    mechanism = kinematics.mechanism
    for mass in mechanism.masses if mechanism.gravity else ():
        if mass.mass != 0:
            if mechanism.solids[mass.solid].count != 1:
                raise MechanismError(
                    f"the weights of the several solids {mass.solid} act at several points",
                    "add their mass to their carrier's, on its axis",
                )
            torsor = Torsor(mechanism.gravity * mass.mass, Vec(), mass.centre or "")
            yield _force("weight", ("masses", mass.solid), (mechanism.frame, mass.solid), torsor, kinematics)


def _along(
    kind: ActionKind, place: Place, coordinate: Coordinate | None, effort: Expr, kinematics: Kinematics
) -> Action:
    """A torque or a force between the two solids of a joint, whose power is `effort` times its rate."""
    mechanism = kinematics.mechanism
    joint = mechanism.joint_of(coordinate) if coordinate else None
    if not (coordinate and joint and joint.axis and joint.type.axial):
        raise MechanismError(
            f"nothing says which two solids this {kind} acts between: it follows no pivot and no slider",
            "write it under `loads`, as in `{force: -k*(lambda - l0)*x2, solid: 1, at: B}`",
            place,
        )
    vector = kinematics.bases.gather(Vec.along(joint.axis, effort))
    if coordinate.angular:
        torsor = Torsor(Vec(), vector, joint.at or _any_point(mechanism))
        return Action(kind, place, joint.parent, joint.solid, torsor)
    torsor = Torsor(vector, Vec(), joint.at or _any_point(mechanism))
    return Action(kind, place, joint.parent, joint.solid, torsor, placed=joint.at in mechanism.points)


def _springs(kinematics: Kinematics) -> Iterator[Action]:
    """-k (l - l0) dl/dq, along the axis of the joint of parameter q."""
    mechanism = kinematics.mechanism
    for index, spring in enumerate(mechanism.springs):
        position, *others = varying(spring.length) or [None]
        coordinate = None if others or position is None else mechanism.coordinate(position)
        slope = spring.length.diff(position) if coordinate else S.Zero
        effort = -spring.stiffness * (spring.length - spring.rest) * slope
        yield _along("spring", ("springs", index), None if varying(slope) else coordinate, effort, kinematics)


def _resistances(kinematics: Kinematics, states: Values) -> Iterator[Action]:
    mechanism = kinematics.mechanism
    for index, resistance in enumerate(mechanism.resistances):
        q = resistance.coordinate
        driver = mechanism.inputs[0] if mechanism.inputs else q
        signs = set(np.sign(evaluate(q.rate * driver.rate, states)))
        if len(signs) != 1 or 0 in signs or (not mechanism.inputs and mechanism.coordinates[1:]):
            raise MechanismError(
                f"the direction of what opposes {q.shown} does not follow from that of one `input`",
                "give this load as a vector, with its `solid`",
            )
        effort = -int(signs.pop()) * resistance.magnitude
        yield _along("resistance", ("resistances", index), q, effort, kinematics)


def _tooth(mesh: Mesh, place: Place, flank: int, kinematics: Kinematics) -> Action:
    """Ft (±(t - tan β a) + tan α / cos β r), with Ft > 0. Without a pressure angle, the first part alone."""
    contact, mechanism = mesh_contact(mesh, kinematics), kinematics.mechanism
    tangential = mesh.force or unknown_named(
        "Ft", pair_index(mesh.first, mesh.second) * bool(mechanism.meshes[1:]), mechanism
    )
    direction = (contact.tangent - contact.axis * tan(mesh.helix)) * flank
    if mesh.pressure is not None:
        direction += contact.outward * (tan(mesh.pressure) / cos(mesh.helix))
    if mesh.kind == "worm" and mesh.helix == 0:
        raise MechanismError(
            "the force on a worm's thread needs its angle", "add `helix:` to the mesh", place
        )
    torsor = Torsor(kinematics.bases.ordered(direction * tangential), Vec(), contact.point)
    return Action(
        "mesh", place, mesh.first, mesh.second, torsor, (tangential,), whole=mesh.pressure is not None
    )


def _check_does_no_work(tooth: Action, kinematics: Kinematics, states: Values) -> None:
    """The flanks' normal is square to their sliding, or else the forces would belie the mesh's ratio."""
    sliding = kinematics.velocity(tooth.torsor.point, tooth.solid, tooth.source)
    if not is_zero(kinematics.bases.dot(tooth.torsor.resultant, sliding).diff(tooth.unknowns[0]), states):
        raise MechanismError(
            f"the angles of the teeth of {tooth.source} and {tooth.solid} do not suit the ratio of that mesh",
            "for a worm of radius R1, tan(helix) = R1 Z2/(R2 Z1): check its `helix`, `hand` and `sign`",
            tooth.place,
        )


def _working_parts(mesh: Mesh, place: Place, kinematics: Kinematics) -> list[Action]:
    """A torque on each wheel, or a force on what slides, from their support: together they do no work."""
    mechanism = kinematics.mechanism
    coupling = next(found for found in find_couplings(kinematics) if found.source is mesh)
    carrier, index = coupling.carrier, pair_index(mesh.first, mesh.second)

    def torque(wheel: str, value: Expr) -> Action:
        ((axis, _),) = kinematics.rotation(wheel, carrier)
        guide = bearing(wheel, kinematics)
        torsor = Torsor(Vec(), Vec.along(axis, value), (guide and guide.at) or _any_point(mechanism))
        return Action("mesh", place, carrier, wheel, torsor, (unknown,), whole=False)

    if mesh.kind in CONVERTERS:
        unknown = unknown_named("F", index, mechanism)
        (step,) = kinematics.chain(mesh.second, carrier)
        force = _along("mesh", place, step.label.travel, unknown, kinematics)
        force = replace(force if force.solid == mesh.second else force.reversed(), placed=False)
        return [
            torque(mesh.first, -coupling.factor * unknown),
            replace(force, unknowns=(unknown,), whole=False),
        ]
    sized = mesh.kind != "worm" and (mesh.measure != "teeth" or mesh.module is not None)
    unknown = unknown_named("F" if sized else "C", index, mechanism)
    driven = unknown * (pitch_radius(mesh, 1) if sized else 1)
    return [torque(mesh.first, -coupling.factor * driven), torque(mesh.second, driven)]
