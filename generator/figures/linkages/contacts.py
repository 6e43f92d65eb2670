"""The two surfaces of a point contact or of a rolling joint: discs, pins, flat faces, slots and tracks."""

from collections.abc import Sequence

import numpy as np

from generator.figures.freedoms import only_turns, runs_on_shaft
from generator.figures.linkages.linkage import Linkage, LinkageScene, other_solid
from generator.figures.linkages.sketch import Attachment, Disc, Ground, LinkageSketch, Terminal
from generator.figures.linkages.space import SAME_PLACE, norm, normalised, wedge
from generator.mechanics.evaluate import Array
from generator.mechanics.mechanism import Joint
from generator.mechanics.symbols import order_of
from generator.mechanics.vectors import Axis

PIN = 1.6
"""The radius of the small circle of a point contact."""
OVERHANG = 7.0
"""How far a flat face goes past the contact."""

# Costs, as so many millimetres of needless line.
PIN_BY_ITS_TIP = 3.0
"""A line should reach a pin's centre; its tip will do if that saves a bend."""
FACE_BY_ITS_END = 2.0
"""A face is held by its middle, unless an end saves a bend."""


def _spoke(point: str, joint: Joint, scene: LinkageScene) -> Axis | None:
    """The direction from the point to the contact, if they stay the same distance apart along it."""
    kinematics = scene.linkage.kinematics
    terms = list(kinematics.bases.gather(kinematics.vector(point, joint.at or point)))
    return terms[0][0] if len(terms) == 1 and order_of(terms[0][1]) < 0 else None


def _wheel_centre(joint: Joint, scene: LinkageScene) -> str | None:
    """A wheel that rolls may leave its centre unsaid."""
    if joint.centre or not joint.type.rolls:
        return joint.centre
    return next((name for name in scene.linkage.points_of(joint.solid) if _spoke(name, joint, scene)), None)


def _round_centre(joint: Joint, solid: str, normal: Array, scene: LinkageScene) -> str | None:
    """A point of the solid that the normal goes through, and that stays as far from the contact."""
    if scene.linkage.owns(solid, joint.centre):
        return joint.centre
    shafts = (j.axis for j in scene.linkage.joints_of(solid) if j.type.turns and not j.touches and j.axis)
    if any(abs(scene.direction(axis) @ normal) > 0.999 for axis in shafts):
        return None  # The end of a shaft against a stop: its other points are no centre.
    names, own = scene.linkage.points_of(solid), scene.linkage.joints_of(solid)
    if all(j.touches and not j.type.rolls for j in own):
        # A ball has one centre for all its contacts; a point above one foot of a crate is no centre.
        names = [name for name in names if all(_spoke(name, j, scene) == j.axis for j in own)]
    spokes = ((name, _spoke(name, joint, scene)) for name in names)
    return next((name for name, axis in spokes if axis and abs(scene.direction(axis) @ normal) > 0.999), None)


def _spin_axis(solid: str, normal: Array, scene: LinkageScene) -> Array:
    """The axis of a disc: that of its own pivot, or else the one that shows it as a circle."""
    for joint in scene.linkage.joints:
        turning = (only_turns(joint) or joint.type.rolls) and solid in (joint.solid, joint.parent)
        if turning and joint.axis and abs(scene.direction(joint.axis) @ normal) < 0.02:
            return scene.direction(joint.axis)
    return scene.view.toward


def _body_side(solid: str, at: Array, normal: Array, scene: LinkageScene) -> float:
    """Positive if the solid lies mostly on the normal's side of the contact."""
    side = sum(float((scene.points[name] - at) @ normal) for name in scene.linkage.points_of(solid))
    return side if abs(side) > SAME_PLACE else 0.0


def _flat_solid(joint: Joint, normal: Axis | None, centre: str | None, linkage: Linkage) -> str | None:
    """The one that shows a flat face: the normal is fixed in it, and it is not the round one."""
    pair = (joint.solid, joint.parent)
    level = [solid for solid in pair if linkage.is_fixed(normal, solid)] if normal else [joint.parent]
    faces = [solid for solid in level if not linkage.owns(solid, centre)]
    return min(faces, key=lambda solid: (linkage.owns(solid, joint.at), solid == joint.solid), default=None)


class _Contact:
    def __init__(self, joint: Joint, states: Sequence[LinkageScene]) -> None:
        assert joint.at
        scene = states[0]
        self.joint, self.states, self.scene = joint, states, scene
        self.name, self.at = joint.at, scene.points[joint.at]
        centre = _wheel_centre(joint, scene)
        self.axis = _spoke(centre or joint.at, joint, scene) if joint.type.rolls else joint.axis
        """The normal, where it is a base vector."""
        spoke = scene.points[centre] - self.at if centre else np.zeros(3)
        radial = normalised(spoke) if spoke.any() else scene.view.up
        self.normal = scene.direction(self.axis) if self.axis else radial
        self.flat = _flat_solid(joint, self.axis, centre, scene.linkage)
        rounded = (solid for solid in (joint.solid, joint.parent) if solid != self.flat)
        self.centres = {solid: _round_centre(joint, solid, self.normal, scene) for solid in rounded}

    def add(self, sketch: LinkageSketch) -> list[Attachment]:
        """A round solid is a disc if it has a centre, and else a pin."""
        radii = {
            solid: self.scene.points[centre] - self.at
            for solid, centre in self.centres.items()
            if centre and centre != self.name
        }
        pins = [solid for solid in self.centres if solid not in radii]
        if self.flat and pins and self._is_slot(pins[0]):
            return [self._pin(sketch, pins[0], 0), self._slot(sketch, self.flat)]
        pieces = [self._disc(sketch, solid, radii) for solid in radii]
        side = self._round_side(radii, pins)
        for rank, solid in enumerate(pins):
            opposite = rank > 0 or (radii and not sketch.discs[-1].hollow)
            pieces.append(self._pin(sketch, solid, -side if opposite else side))
        return pieces + (self._face(sketch, self.flat, -side * self.normal) if self.flat else [])

    def _round_side(self, radii: dict[str, Array], pins: Sequence[str]) -> float:
        """1 if the first round solid is on the normal's side of the contact, else -1."""
        if radii:
            return float(np.sign(next(iter(radii.values())) @ self.normal))
        if not self.flat:
            return 1.0
        if sign := self.scene.linkage.normal_signs.get(self.joint):
            return sign if pins[0] == self.joint.solid else -sign
        pin, face = (_body_side(solid, self.at, self.normal, self.scene) for solid in (pins[0], self.flat))
        return float(np.sign(pin or -face or 1))

    def _is_slot(self, pin: str) -> bool:
        """A pin that swings, against a face that runs through its own solid's pivot or that slides."""
        assert self.flat
        swinging = self.axis is not None and not self.scene.linkage.is_fixed(self.axis, pin)
        beside = abs(_body_side(self.flat, self.at, self.normal, self.scene)) > 0
        return self.scene.view.flat and swinging and not beside and self.flat != self.scene.mechanism.frame

    def _disc(self, sketch: LinkageSketch, solid: str, radii: dict[str, Array]) -> Attachment:
        scene, spoke, other = self.scene, radii[solid], other_solid(self.joint, solid)
        centre = self.at + spoke
        if other in radii:
            hollow = radii[other] @ spoke > 0 and norm(radii[other]) < norm(spoke)
        else:
            hollow = other != self.flat and self._is_inside(other, solid, centre, norm(spoke))
        axis = _spin_axis(solid, self.normal, scene)
        sketch.discs.append(Disc(solid, centre, norm(spoke), axis, bool(hollow)))
        if solid != scene.mechanism.frame:
            return Attachment.at(solid, centre, self.centres[solid])
        if not hollow:
            return Attachment.at(solid, centre)
        rim, ways = norm(spoke), map(scene.view.lifted, (-1j, -1, 1j, 1))
        return Attachment(
            solid, [Terminal((centre + way * rim, centre + way * (rim + 2)), way) for way in ways]
        )

    def _is_inside(self, tip: str, ring: str, centre: Array, radius: float) -> bool:
        """Whether the tip's solid, or else the one that carries it, has its pivots inside the circle."""
        linkage = self.scene.linkage
        carriers = [
            solid for solid in linkage.neighbours(tip) if solid not in (ring, linkage.mechanism.frame)
        ]
        pivots = [j for solid in (tip, *carriers) for j in linkage.joints_of(solid) if only_turns(j)]
        return bool(pivots) and norm(self.scene.centre(pivots[0]) - centre) < radius

    def _pin(self, sketch: LinkageSketch, solid: str, side: float) -> Attachment:
        centre = self.at + side * PIN * self.normal
        sketch.discs.append(Disc(solid, centre, PIN, self.scene.view.toward, backing=side * self.normal))
        held = [(self.at, centre)]
        if side and not self.scene.linkage.points_of(solid)[1:]:
            # On the axis of the solid's own slider, the line that reaches the contact carries the pin.
            return Attachment(
                solid,
                [Terminal((centre,)), Terminal((self.at,), cost=PIN_BY_ITS_TIP)],
                holds=held,
                point=self.name,
            )
        return Attachment(solid, [Terminal((centre,))], holds=held, point=self.name if not side else None)

    def _span(self, solid: str) -> tuple[Array, float, float]:
        """The face's direction, and how far each way the contact travels on it."""
        view = self.scene.view
        tangent = view.right if view.is_end_on(self.normal) else normalised(wedge(view.toward, self.normal))
        runs = [0.0]
        for state in self.states[1:]:
            turn, shift = state.motion_from(self.scene, solid)
            runs.append(float(((state.points[self.name] - shift) @ turn.T - self.at) @ tangent))
        return tangent, min(runs), max(runs)

    def _face(self, sketch: LinkageSketch, solid: str, away: Array) -> list[Attachment]:
        scene, view = self.scene, self.scene.view
        tangent, back, forth = self._span(solid)
        # In a structure, a support that ran on to the next hinge would cover the bar between them.
        hinges = {j.at for j in scene.linkage.joints if not j.touches and not scene.mechanism.coordinates}
        near = (scene.points[name] - self.at for name in scene.linkage.points_of(solid) if name not in hinges)
        on_face = [offset for offset in near if abs(offset @ away) < SAME_PLACE]
        basis = np.array([tangent, away, wedge(tangent, away)])
        is_open = not view.flat or view.is_end_on(away)
        if is_open and solid != scene.mechanism.frame:
            centre = self.at + (on_face[0] if on_face else 0)
            sketch.discs.append(Disc(solid, centre, norm(centre - self.at) + OVERHANG, away))
            return [Attachment.at(solid, centre)]
        if is_open and not self.joint.type.rolls:
            return [self._floor(sketch, solid, away, tangent, forth - back)]
        runs = [float(offset @ tangent) for offset in on_face if view.flat]
        overhang = max([OVERHANG, *(0.5 * disc.radius for disc in sketch.discs)])
        back, forth = min([back - overhang, *runs]), max([forth + overhang, *runs])
        guides = (j.axis for j in scene.linkage.joints_of(solid) if runs_on_shaft(j) and j.axis)
        if len(runs) == 1 and any(abs(scene.direction(axis) @ away) > 0.999 for axis in guides):
            # The plate of a follower is centred on its stem.
            half = max(runs[0] - back, forth - runs[0])
            back, forth = runs[0] - half, runs[0] + half
        start, end = self.at + back * tangent, self.at + forth * tangent
        if solid == scene.mechanism.frame:
            sketch.grounds.append(Ground(solid, (start + end) / 2, away, forth - back))
            return []
        sketch.stroke(solid, start, end, joint=self.joint)
        stem = Terminal((self.at, self.at + 3 * away), away, basis)
        ends = [
            Terminal((start,), -tangent, basis, FACE_BY_ITS_END),
            Terminal((end,), tangent, basis, FACE_BY_ITS_END),
        ]
        return [Attachment(solid, [stem, *ends], holds=[(start, end)])]

    def _floor(
        self, sketch: LinkageSketch, solid: str, away: Array, tangent: Array, run: float
    ) -> Attachment:
        """The frame's plane, unless it is seen edge on: a disc wider than what rests on it."""
        radius = run + OVERHANG + max(disc.radius for disc in sketch.discs)
        sketch.discs.insert(0, Disc(solid, self.at, radius, away))
        view, across = self.scene.view, wedge(tangent, away)
        down = -view.up if view.is_end_on(away) else away
        rim = self.at + radius * across * np.sign(across @ (down if view.is_end_on(away) else view.toward))
        return Attachment(solid, [Terminal((rim, rim + 2 * down), down)])

    def _slot(self, sketch: LinkageSketch, solid: str) -> Attachment:
        """A fork, closed on the side of the solid's other points."""
        tangent, back, forth = self._span(solid)
        if _body_side(solid, self.at, tangent, self.scene) > 0:
            tangent, back, forth = -tangent, -forth, -back
        start, end = self.at + (back - OVERHANG) * tangent, self.at + (forth + OVERHANG) * tangent
        wall = self.normal * (PIN + 0.5)
        sketch.stroke(solid, end + wall, start + wall, start - wall, end - wall, joint=self.joint)
        basis = np.array([tangent, self.normal, wedge(tangent, self.normal)])
        stems = [
            Terminal((self.at + s * wall, self.at + s * wall * 2.2), s * self.normal, basis) for s in (1, -1)
        ]
        return Attachment(solid, [Terminal((start,), -tangent, basis), *stems], holds=[(start, end)])


def add_contact(sketch: LinkageSketch, joint: Joint, states: Sequence[LinkageScene]) -> list[Attachment]:
    """`states` starts with the pose."""
    return _Contact(joint, states).add(sketch)
