"""Puts a linkage's sketch together, and searches the fittings that leave it least cluttered."""

from collections.abc import Mapping, Sequence

import numpy as np

from generator.figures.freedoms import runs_on_shaft
from generator.figures.linkages.bodies import add_block, add_wheels, join_floors
from generator.figures.linkages.clutter import clutter
from generator.figures.linkages.contacts import add_contact
from generator.figures.linkages.fittings import Fitting, fittings, has_sleeve, is_hub
from generator.figures.linkages.grounds import add_grounds
from generator.figures.linkages.guides import add_hub, add_sleeve
from generator.figures.linkages.linkage import LinkageScene
from generator.figures.linkages.mounts import add_mount
from generator.figures.linkages.routing import join_pieces
from generator.figures.linkages.sketch import Attachment, LinkageSketch, Motions
from generator.figures.symbols import (
    SpatialSymbol,
    SurfacesSymbol,
    symbol_of,
)
from generator.mechanics.mechanism import Joint

Fittings = Mapping[Joint, Fitting]

PASSES = 3
MOST_RESTARTS = 2
MOST_OPTIONS = 32
"""The most usual fittings of a joint; half as many in space, where each costs more to try."""


def motions_of(states: Sequence[LinkageScene]) -> Motions:
    """Of each solid, from the pose (the first state) to each of the others."""
    pose = states[0]
    return [{solid: state.motion_from(pose, solid) for solid in pose.linkage.solids} for state in states[1:]]


def build_sketch(
    states: Sequence[LinkageScene], motions: Motions, chosen: Fittings
) -> tuple[LinkageSketch, float]:
    """The sketch at the pose, with room for the other states, and what its lines cost."""
    scene, sketch = states[0], LinkageSketch()
    pieces: list[Attachment] = []
    for joint in scene.linkage.joints:
        if isinstance(symbol := symbol_of(joint), SurfacesSymbol):
            pieces += add_contact(sketch, joint, states)
        elif isinstance(symbol, SpatialSymbol):
            pieces += add_mount(sketch, joint, symbol, scene, motions)
        elif is_hub(joint, scene):
            pieces += add_hub(sketch, joint, scene)
        elif joint in chosen:
            pieces += add_sleeve(sketch, joint, chosen[joint], scene, motions)
    pieces += [
        Attachment.at(solid, scene.points[name], name) for name, solid in scene.linkage.bearers.items()
    ]
    pieces += add_wheels(sketch, scene)
    join_floors(sketch, scene)
    cost = 0.0
    for solid in scene.linkage.solids:
        own = [piece for piece in pieces if piece.solid == solid]
        if solid != scene.mechanism.frame and own and not add_block(sketch, solid, scene):
            cost += join_pieces(sketch, own, scene)
    fixed = [piece for piece in pieces if piece.solid == scene.mechanism.frame]
    return sketch, cost + add_grounds(sketch, fixed, scene, motions)


class _Search:
    def __init__(self, states: Sequence[LinkageScene], options: Mapping[Joint, Sequence[Fitting]]) -> None:
        self._states, self._options, self._motions = states, options, motions_of(states)
        self._known: dict[frozenset[tuple[Joint, Fitting]], float] = {}

    def cost(self, trial: Fittings, ceiling: float = np.inf) -> float:
        """Only exact below the ceiling."""
        key, cost = frozenset(trial.items()), sum(fitting.cost for fitting in trial.values())
        if key not in self._known and cost < ceiling:
            sketch, lines = build_sketch(self._states, self._motions, trial)
            if cost + lines < ceiling:
                sketches = [sketch, *map(sketch.moved, self._motions)]
                self._known[key] = cost + lines + sum(map(clutter, sketches, self._states)) / len(sketches)
        return self._known.get(key, np.inf)

    def descend(self, start: Fittings, joints: Sequence[Joint]) -> dict[Joint, Fitting]:
        """One joint at a time, the others staying as they are, until nothing improves."""
        chosen = dict(start)
        for _ in range(PASSES):
            before = dict(chosen)
            for joint in joints:
                least = self.cost(chosen) if joint in chosen else np.inf
                for way in self._options[joint]:
                    if (found := self.cost({**chosen, joint: way}, least)) < least - 1e-6:
                        least, chosen[joint] = found, way
            if chosen == before:
                break
        return chosen


def _options(scene: LinkageScene) -> dict[Joint, list[Fitting]]:
    most = MOST_OPTIONS if scene.view.flat else MOST_OPTIONS // 2
    joints = (joint for joint in scene.linkage.joints if has_sleeve(joint, scene))
    return {joint: sorted(fittings(joint, scene), key=lambda way: way.cost)[:most] for joint in joints}


def choose_fittings(pose: LinkageScene, start: Fittings | None = None) -> Fittings:
    options = _options(pose)
    search, joints = _Search([pose], options), list(options)
    if start is not None:
        return search.descend(start, joints)
    # Joints that share a centre compete for it: each gets its chance to go first.
    shared = [j for j in joints[1:] if j.at and sum(other.at == j.at for other in joints) > 1][:MOST_RESTARTS]
    orders = [joints, *([first, *(joint for joint in joints if joint is not first)] for first in shared)]
    return min((search.descend({}, order) for order in orders), key=search.cost)


def fittings_in_motion(states: Sequence[LinkageScene], still: Fittings) -> Fittings:
    """A sleeve that slides may need another place on its shaft, but the solids keep their roles."""
    options = {
        joint: [way for way in ways if way.outer == still[joint].outer]
        for joint, ways in _options(states[0]).items()
        if runs_on_shaft(joint)
    }
    return _Search(states, options).descend(still, list(options))
