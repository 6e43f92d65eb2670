"""Sets under two forces: these are opposite, and lie along the line that joins their points."""

from dataclasses import dataclass, replace

import numpy as np
from sympy import Symbol

from generator.mechanics.actions import Action, pair_index, unknown_named
from generator.mechanics.isolation import NOUGHT, Equilibrium, Isolation
from generator.mechanics.strategy import (
    Equations,
    Indeterminate,
    SolvingStage,
    connected_sets,
    resolve,
)
from generator.mechanics.vectors import Torsor, Vec


@dataclass(frozen=True, eq=False)
class TwoForceMember:
    isolation: Isolation
    """With its two actions as their joints transmit them."""
    unknown: Symbol
    direction: Vec
    """A unit vector of the line."""
    exerted: tuple[Action, Action]
    """On its neighbours: `unknown · direction`, then the opposite."""
    inner: SolvingStage | None
    """For a cylinder or a spring, what gives that force from the action inside the set."""


def reduce_two_force_members(equilibrium: Equilibrium) -> list[TwoForceMember]:
    """Finds them, and leaves their joints with one unknown in `equilibrium`: none if `inner` gives it."""
    members: list[TwoForceMember] = []
    for solids in sorted(connected_sets(equilibrium), key=len):
        isolation = equilibrium.isolate(solids)
        done = {action.place for member in members for action in member.exerted}
        if len(isolation.actions) != 2 or solids & equilibrium.dynamic.keys():
            continue
        if any(
            a.kind != "joint" or a.torsor.moment or not a.placed or a.place in done for a in isolation.actions
        ):
            continue
        if (direction := _line(isolation, equilibrium)) is not None:
            members.append(_reduced(isolation, direction, equilibrium))
    return members


def _line(isolation: Isolation, equilibrium: Equilibrium) -> Vec | None:
    """A base vector if one lies along it; None if the points meet, or if a joint cannot push that way."""
    between = equilibrium.lever(*(action.torsor.point for action in isolation.actions))
    line = equilibrium.direction(between)
    if not line.any(axis=1).all():
        return None
    for action in isolation.actions:
        forces = equilibrium.columns(action)[:, :3, :-1]
        if np.abs(forces @ np.linalg.pinv(forces) @ line[:, :, None] - line[:, :, None]).max() > NOUGHT:
            return None
    for axis in [*(axis for axis, _ in between), *equilibrium.axes]:
        if np.abs(np.cross(equilibrium.direction(Vec.along(axis)), line)).max() < NOUGHT:
            return Vec.along(axis)
    return between * (1 / equilibrium.tidy(equilibrium.kinematics.bases.norm(between)))


def _reduced(isolation: Isolation, direction: Vec, equilibrium: Equilibrium) -> TwoForceMember:
    mechanism = equilibrium.kinematics.mechanism
    first, second = sorted(isolation.actions, key=lambda action: action.source not in equilibrium.solids)
    twin = any(other.name == f"F{first.solid}{first.source}" for other in equilibrium.unknowns)
    unknown = unknown_named("F", pair_index(first.solid, first.source) + "b" * twin, mechanism)

    def exerted(action: Action, force: Vec, unknowns: tuple[Symbol, ...]) -> Action:
        return replace(action.reversed(), torsor=Torsor(force, Vec(), action.torsor.point), unknowns=unknowns)

    def put(force: Vec, unknowns: tuple[Symbol, ...]) -> tuple[Action, Action]:
        pair = exerted(first, force, unknowns), exerted(second, -force, unknowns)
        by_place = {action.place: action for action in pair}
        equilibrium.set_actions([by_place.get(action.place, action) for action in equilibrium.actions])
        return pair

    pair, inner = put(direction * unknown, (unknown,)), None
    if isolation.solids[1:]:
        among = [Equations(frozenset([solid])) for solid in sorted(isolation.solids, key=first.solid.__ne__)]
        efforts = {effort: effort for effort in equilibrium.case.efforts}
        try:
            found = resolve(equilibrium, [unknown], efforts, among)
        except Indeterminate:
            found = None
        if found and len(found.equations) == 1:
            (inner,) = found.stages
            put(direction * found.values[0], ())
    return TwoForceMember(isolation, unknown, direction, pair, inner)
