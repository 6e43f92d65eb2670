"""The dimensions that a linkage is drawn with: a variant's own, but for those too short to read or hidden."""

import numpy as np
from sympy import Symbol

from generator.exercises.description.dimensions import LENGTH
from generator.exercises.description.model import ExerciseModel
from generator.figures.linkages.linkage import Linkage
from generator.mechanics.evaluate import Array, Values, rows, size_of, stacked, wrapped
from generator.mechanics.symbols import varying

SHORTEST_ARM = 14.0
"""On paper, in millimetres: a shorter dimension is drawn longer than it is."""
SHORTEST_RADIUS = 3.0
SLEEVE_ROOM = 7.0
"""Added to an arm in space, for a joint at either end."""
MOST_DISTORTION = np.radians(25)
"""How far that may turn a solid from its true position."""
TYPICAL_AMONG = 16


def is_finite(states: Values) -> Array:
    return np.isfinite(np.stack(list(states.values()))).all(axis=0)


class DrawnDimensions:
    def __init__(self, model: ExerciseModel, linkage: Linkage) -> None:
        self._model, self._linkage = model, linkage
        used = {symbol for _, _, length in linkage.terms for symbol in length.free_symbols}
        lengths = (s for s in model.mechanism.constants if model.scope.dimensions[s] == LENGTH)
        self._lengths = [symbol for symbol in lengths if symbol in used]
        self.typical = self._typical()

    def _typical(self) -> Values:
        """Of some dimensions that can be built, the nearest to their median."""
        states = rows(self._model.usual.states, slice(TYPICAL_AMONG))
        spread = np.zeros(size_of(states))
        for symbol in self._lengths:
            spread += np.abs(states[symbol] - np.median(states[symbol])) / np.abs(states[symbol]).max()
        best = int(np.argmin(spread))
        return {symbol: column[best : best + 1] for symbol, column in states.items() if not varying(symbol)}

    def pose(self, constants: Values) -> Values:
        assembly = self._model.assembly
        return assembly.with_definitions(assembly.pose(constants), 0)

    def _shortest(self, symbol: Symbol, flat: bool) -> float:
        joints = self._linkage.joints
        contacts = {joint.at for joint in joints if joint.touches and joint.centre}
        links = [link for link, _, length in self._linkage.terms if length.has(symbol)]
        if all({link.start, link.end} & contacts or len(link.vector) > 1 for link in links):
            return SHORTEST_RADIUS
        ends = {point for link in links for point in (link.start, link.end)}
        return SHORTEST_ARM + (0 if flat else SLEEVE_ROOM * min(2, sum(joint.at in ends for joint in joints)))

    def _size(self, constants: Values) -> float:
        return max(abs(float(constants[symbol][0])) for symbol in self._lengths) or 1

    def _candidates(self, constants: Values, typical_scale: float, flat: bool) -> Values:
        """Rows from the most readable to the true dimensions; all but the last disguise hidden data."""
        if not self._lengths:
            return constants
        data = self._model.data
        hidden = {s: self.typical[s] for s in self._lengths if data[s].hidden and data[s].drawn}
        disguised = data.completed(constants | hidden)
        scale = typical_scale * self._size(self.typical) / self._size(disguised)
        floors = {symbol: self._shortest(symbol, flat) / scale for symbol in self._lengths}
        lengthened = (
            data.completed(disguised | {s: _at_least(disguised[s], share * floors[s]) for s in floors})
            for share in (1, 0.75, 0.5)
        )
        return stacked([*lengthened, disguised, constants])

    def readable_pose(self, constants: Values, typical_scale: float, *, flat: bool, moving: bool) -> Values:
        """With the most readable dimensions that keep the mechanism what it is.

        `typical_scale` is the millimetres on paper for a metre, with the typical dimensions.
        """
        model, candidates = self._model, self._candidates(constants, typical_scale, flat)
        poses = self.pose(candidates)
        fit = is_finite(poses)
        for _, rule in model.requirements:
            fit &= rule.holds(candidates)
        if not model.assembly.linear:
            for angle in (poses[q.position] for q in model.mechanism.coordinates if q.angular and q.named):
                fit &= np.abs(wrapped(angle - angle[-1])) < MOST_DISTORTION
            if moving:
                fit &= model.assembly.sweep(candidates)[1]
        best = int(np.argmax(fit)) if fit.any() else len(fit) - 1
        return rows(poses, slice(best, best + 1))


def _at_least(length: Array, floor: float) -> Array:
    """Smooth and increasing, so that the longer of two lengths stays the longer."""
    return np.sign(length) * (length**4 + floor**4) ** 0.25
