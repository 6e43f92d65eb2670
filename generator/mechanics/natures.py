"""The nature of a motion or of a path, read from many positions of one mechanism."""

from typing import Literal

import numpy as np

from generator.mechanics.assembly import Assembly
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Array, Formulas, Values, finite_rows, rows
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.loops import is_null
from generator.mechanics.vectors import Vec

MotionNature = Literal["rotation", "straight", "circular", "helical", "general"]
PathNature = Literal["still", "segment", "circle", "curve"]

_BY_JOINT: dict[str, MotionNature] = {"pivot": "rotation", "slider": "straight", "helical": "helical"}
POSITIONS = 24
FLAT = 1e-7
"""Relative size below which a set of points has no extent in a direction."""


def _positions(assembly: Assembly, constants: Values) -> Values:
    """Many states of the mechanism that has these constants."""
    found = assembly.state(
        rows(constants, np.zeros(POSITIONS, dtype=int)), {}, np.random.default_rng(0), roam=True
    )
    return finite_rows(found)


def _table(vector: Vec, reference: str, kinematics: Kinematics, states: Values) -> Array:
    return Formulas(kinematics.bases.components(vector, kinematics.mechanism.base(reference)))(states)


def _rank(table: Array, scale: float) -> int:
    return int(np.sum(np.linalg.svd(table, compute_uv=False) > FLAT * scale))


def _shape(points: Array) -> PathNature:
    centred = points - points.mean(axis=0)
    scale = float(np.abs(points).max()) or 1
    extent = _rank(centred, scale)
    if extent != 2:
        return ("still", "segment", "curve", "curve")[extent]
    # On a circle, |P|² is an affine function of P.
    lifted = np.column_stack([centred, (centred**2).sum(axis=1) / scale])
    return "circle" if _rank(lifted - lifted.mean(axis=0), scale) == 2 else "curve"


def _anchor(reference: str, kinematics: Kinematics, states: Values) -> str:
    """A point fixed in the solid."""
    mechanism = kinematics.mechanism
    for point in mechanism.points:
        drift = kinematics.point_velocity(point) - kinematics.velocity(point, reference, mechanism.frame)
        if is_null(drift, kinematics, states):
            return point
    raise MechanismError(f"the geometry has no point fixed in solid {reference}", "add one under `geometry`")


def path_nature(
    kinematics: Kinematics, point: str, reference: str, assembly: Assembly, constants: Values
) -> PathNature:
    moving = _positions(assembly, constants)
    position = kinematics.vector(_anchor(reference, kinematics, moving), point)
    return _shape(_table(position, reference, kinematics, moving))


def motion_nature(
    kinematics: Kinematics, solid: str, reference: str, assembly: Assembly, constants: Values
) -> MotionNature:
    chain = [step.label.kind for step in kinematics.chain(solid, reference)]
    if len(chain) == 1 and chain[0] in _BY_JOINT:
        return _BY_JOINT[chain[0]]
    moving = _positions(assembly, constants)
    point = _anchor(solid, kinematics, moving)
    if is_null(kinematics.rotation(solid, reference), kinematics, moving):
        translations: dict[PathNature, MotionNature] = {"segment": "straight", "circle": "circular"}
        return translations.get(path_nature(kinematics, point, reference, assembly, constants), "general")
    # About a fixed axis, the twist at a point of the reference keeps one direction.
    twist = kinematics.twist(_anchor(reference, kinematics, moving), solid, reference)
    rotation, velocity = (
        _table(part, reference, kinematics, moving) for part in (twist.resultant, twist.moment)
    )
    both = np.column_stack([rotation, velocity])
    if _rank(both, float(np.abs(both).max())) > 1:
        return "general"
    advance = np.abs((rotation * velocity).sum(axis=1)).max()
    return "helical" if advance > FLAT * np.abs(both).max() ** 2 else "rotation"
