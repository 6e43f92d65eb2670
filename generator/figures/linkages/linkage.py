"""The part of a mechanism that a linkage's diagram shows, and where it stands in each state."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
from sympy import Expr

from generator.figures.freedoms import runs_on_shaft
from generator.figures.linkages.space import SAME_PLACE, Projection3d, norm
from generator.mechanics.evaluate import Array, Formulas
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import Joint, Link, Mechanism
from generator.mechanics.placement import Placement
from generator.mechanics.vectors import Axis, Vec


def other_solid(joint: Joint, solid: str) -> str:
    return joint.parent if solid == joint.solid else joint.solid


class LoadedWheel(NamedTuple):
    """A wheel or a drum, known by the point of its rim where a tooth or a cable acts."""

    solid: str
    point: str
    bearing: str
    """A point of its axis."""
    axis: Axis


@dataclass(frozen=True, eq=False)
class Linkage:
    kinematics: Kinematics
    owners: Mapping[str, Sequence[str]]
    """For each point, the solids in which it is fixed."""
    latex: Callable[[Expr | Axis | str], str]
    """How the statement writes a formula, a base vector or a point."""
    vector_name: Callable[[Axis], str]
    sleeves: Mapping[Joint, str] = field(default_factory=dict)
    """The solid that must be drawn as the outer part of a joint."""
    nudges: Mapping[str, Sequence[float]] = field(default_factory=dict)
    normal_signs: Mapping[Joint, int] = field(default_factory=dict)
    """Where the file tells: 1 if a contact's solid is on the side that its normal points to, else -1."""
    _fixed: dict[tuple[Axis, str], bool] = field(default_factory=dict, init=False)

    @property
    def mechanism(self) -> Mechanism:
        return self.kinematics.mechanism

    @cached_property
    def joints(self) -> list[Joint]:
        """All but those of the shafts that only carry wheels, which the transmission's diagram shows."""
        mechanism = self.mechanism
        if not mechanism.points:
            centres = {joint.at for joint in mechanism.joints} - {None}
            return list(mechanism.joints) if not mechanism.meshes and len(centres) == 1 else []
        joints = list(mechanism.joints)
        while mechanism.meshes and (idle := [s for s in mechanism.solids if self._is_shaft(s, joints)]):
            joints = [joint for joint in joints if idle[0] not in (joint.solid, joint.parent)]
        # A carrier and the centres of its planets are no linkage.
        centres = {joint.at for joint in mechanism.joints}
        return [] if mechanism.meshes and len(joints) == 1 and centres >= set(mechanism.points) else joints

    def _is_shaft(self, solid: str, joints: Sequence[Joint]) -> bool:
        own = [joint for joint in joints if solid in (joint.solid, joint.parent)]
        if solid == self.mechanism.frame or len(own) != 1 or any(w.solid == solid for w in self.wheels):
            return False
        other = other_solid(own[0], solid)
        return all(other in solids for solids in self.owners.values() if solid in solids)

    @cached_property
    def wheels(self) -> list[LoadedWheel]:
        """At a pitch point; and under a force that does not turn with its shaft, or is that of a tooth."""
        mechanism, wheels = self.mechanism, []
        meshes = mechanism.meshes if mechanism.loads else ()
        rims = [(solid, mesh.at) for mesh in meshes for solid in (mesh.first, mesh.second)]
        for load in mechanism.loads:
            bearings = [j for j in mechanism.joints if load.solid in (j.solid, j.parent)]
            is_shaft = len(bearings) == 2 and bearings == mechanism.beside(bearings[0])
            # A rope's components share its tension and its lengths; a tooth's are given one by one.
            apart = load.force and not set.intersection(*(part.free_symbols for _, part in load.force))
            is_tooth = is_shaft and apart and len(load.force) > 1 and not mechanism.coordinates
            if is_tooth or not self.owns(load.solid, load.at):
                rims.append((load.solid, load.at))
        for solid, point in dict.fromkeys(rims):
            turning = (j for j in mechanism.joints if j.solid == solid and j.type.turns and not j.touches)
            for joint in [j for j in turning if j.at in mechanism.points and mechanism.shaft_axis(j)][:1]:
                axis = mechanism.shaft_axis(joint)
                if point in mechanism.points and point and joint.at and axis:
                    wheels.append(LoadedWheel(solid, point, joint.at, axis))
        return wheels

    @cached_property
    def solids(self) -> list[str]:
        joined = {solid for joint in self.joints for solid in (joint.solid, joint.parent)}
        return [solid for solid in self.mechanism.solids if solid in joined]

    @cached_property
    def points(self) -> list[str]:
        """Without any geometry, all the joints share one centre."""
        return self.mechanism.points or list({joint.at for joint in self.joints if joint.at})

    @cached_property
    def origin(self) -> str | None:
        """Where the frame's axes are drawn."""
        fixed = self.points_of(self.mechanism.frame)
        return "O" if "O" in fixed else self.mechanism.origin or next(iter(self.points), None)

    @property
    def is_closed(self) -> bool:
        return len(self.joints) >= len(self.solids)

    def joints_of(self, solid: str) -> list[Joint]:
        return [joint for joint in self.joints if solid in (joint.solid, joint.parent)]

    def neighbours(self, solid: str) -> list[str]:
        return [other_solid(joint, solid) for joint in self.joints_of(solid)]

    def owns(self, solid: str, point: str | None) -> bool:
        return solid in self.owners.get(point or "", ())

    def points_of(self, solid: str) -> list[str]:
        return [point for point in self.points if self.owns(solid, point)]

    @cached_property
    def bearers(self) -> dict[str, str]:
        """The one solid that is drawn out to each point that is no joint's centre: the last of its owners."""
        centres = {joint.at for joint in self.joints if not runs_on_shaft(joint)}
        centres |= {joint.centre for joint in self.joints}
        weighted = {mass.centre: mass.solid for mass in self.mechanism.masses}
        centres |= {wheel.point for wheel in self.wheels}
        bearers = {}
        for point in self.points:
            solids = [solid for solid in self.solids if self.owns(solid, point)]
            solids = [solid for solid in solids if self._is_welded_to(point, solid)] or solids
            if point not in centres and solids and self.mechanism.frame not in solids:
                last = max(solids, key=lambda solid: len(self.kinematics.chain(solid, self.mechanism.frame)))
                bearers[point] = weighted[point] if weighted.get(point) in solids else last
        return bearers

    def _is_welded_to(self, point: str, solid: str) -> bool:
        """A solid that never turns shares points with the frame: its own are those written in its base."""
        frame, base = self.mechanism.frame, self.mechanism.base(solid)
        written = any(link.end == point and axis.base == base for link, axis, _ in self.terms)
        is_still = solid != frame and all(self.is_fixed(Axis(base, index), frame) for index in range(3))
        return written and is_still and self.owns(frame, point) and base != self.mechanism.base(frame)

    def is_fixed(self, axis: Axis, solid: str) -> bool:
        bases = self.kinematics.bases
        if (axis, solid) not in self._fixed:
            own = self.mechanism.base(solid)
            self._fixed[axis, solid] = any(not bases.rotation(own, base) for base in bases.sharers(axis))
        return self._fixed[axis, solid]

    @cached_property
    def terms(self) -> list[tuple[Link, Axis, Expr]]:
        return [(link, axis, length) for link in self.mechanism.links for axis, length in link.vector]

    @cached_property
    def _lengths(self) -> Formulas:
        return Formulas(length for _, _, length in self.terms)

    def term_lengths(self, placement: Placement) -> Array:
        symbols = [*self.mechanism.constants, *(q.position for q in self.mechanism.coordinates)]
        values = {s: np.array([placement.values[s.name]]) for s in symbols if s.name in placement.values}
        return self._lengths(values)[0] if self.terms else np.zeros(0)


@dataclass(frozen=True)
class Leg:
    """One term of a vector of the geometry, on paper."""

    link: Link
    axis: Axis
    length: Expr
    start: Array
    end: Array


class LinkageScene:
    """A linkage in one state. Space is in millimetres on paper, before the view projects it."""

    def __init__(self, linkage: Linkage, placement: Placement, view: Projection3d, scale: float) -> None:
        self.linkage, self.placement, self.view, self.scale = linkage, placement, view, scale
        self.mechanism = linkage.mechanism
        self.points = {name: placement.points.get(name, np.zeros(3)) * scale for name in linkage.points}
        self.legs: list[Leg] = []
        for (link, axis, length), value in zip(linkage.terms, linkage.term_lengths(placement), strict=True):
            start = self.legs[-1].end if self.legs and self.legs[-1].link is link else self.points[link.start]
            self.legs.append(Leg(link, axis, length, start, start + self.direction(axis) * value * scale))

    def direction(self, axis: Axis) -> Array:
        return self.placement.direction(axis)

    def value(self, formula: Expr) -> float:
        values = self.placement.values
        if formula.is_Symbol:
            return values[formula.name]
        return float(formula.xreplace({symbol: values[symbol.name] for symbol in formula.free_symbols}))

    def measure(self, vector: Vec) -> Array | None:
        """Its components in the frame's base; None if it holds a symbol that has no value here."""
        if any(s.name not in self.placement.values for _, part in vector for s in part.free_symbols):
            return None
        return sum((self.value(part) * self.direction(axis) for axis, part in vector), np.zeros(3))

    def circle_of(self, wheel: LoadedWheel) -> tuple[Array, float]:
        """Its centre and its radius."""
        bearing, axis, rim = self.points[wheel.bearing], self.direction(wheel.axis), self.points[wheel.point]
        centre = bearing + axis * ((rim - bearing) @ axis)
        return centre, norm(rim - centre)

    def basis(self, solid: str) -> Array:
        return self.placement.bases[self.mechanism.base(solid)]

    def travel_leg(self, joint: Joint) -> Leg | None:
        """The leg that the joint's travel stretches."""
        if not (joint.travel and joint.axis):
            return None
        axis = self.direction(joint.axis)
        stretched = (leg for leg in self.legs if leg.length.has(joint.travel.position))
        return next((leg for leg in stretched if abs(self.direction(leg.axis) @ axis) > 0.999), None)

    def centre(self, joint: Joint) -> Array:
        """A point of the joint's axis, for a joint that may have been given none."""
        if joint.at in self.points:
            return self.points[joint.at]
        is_frame = joint.solid == self.mechanism.frame
        moving, other = (joint.parent, joint.solid) if is_frame else (joint.solid, joint.parent)
        rolling = [j.at for j in self.linkage.joints if j.type.rolls and j.at]
        if leg := self.travel_leg(joint):
            carried = (point for point in (leg.link.end, leg.link.start) if self.linkage.owns(moving, point))
            place = next((self.points[point] for point in carried), leg.end)
            if all(norm(place - self.points[contact]) > SAME_PLACE for contact in rolling):
                return place
        neighbours = [j for j in self.linkage.joints_of(moving) if j is not joint]
        found = [self.points[point] for point in self.linkage.points_of(moving) if point not in rolling]
        if not joint.type.twists:
            # A weld may be anywhere, so it keeps off the other joints.
            taken = {j.at for j in self.linkage.joints}
            found = [self.points[p] for p in self.linkage.points_of(moving) if p not in taken] + found
        found += [self.points[j.at] for j in neighbours if j.at in self.points]
        found += [leg.end for j in neighbours if (leg := self.travel_leg(j))]
        found += [self.points[point] for point in self.linkage.points_of(other)]
        return found[0] if found else np.zeros(3)

    def motion_from(self, pose: "LinkageScene", solid: str) -> tuple[Array, Array]:
        """The matrix and the shift that take the solid's points, as rows, from `pose` to this state."""
        turn = pose.basis(solid).T @ self.basis(solid)
        if solid == self.mechanism.frame:
            return turn, np.zeros(3)
        if owned := self.linkage.points_of(solid):
            return turn, self.points[owned[0]] - pose.points[owned[0]] @ turn
        step = self.linkage.kinematics.chain(solid, self.mechanism.frame)[-1]
        joint, (carried, shift) = step.label, self.motion_from(pose, step.start)
        centre = pose.centre(joint)
        if joint.travel and joint.axis:
            name = joint.travel.position.name
            run = (self.placement.values[name] - pose.placement.values[name]) * self.scale
            shift = shift + step.sign * run * self.direction(joint.axis)
        return turn, centre @ carried + shift - centre @ turn
