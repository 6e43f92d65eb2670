"""The two views of a solid that show it best, side by side or one under the other."""

from dataclasses import dataclass, replace

import numpy as np

from generator.figures.plane import Numbers, Points
from generator.figures.solids.model import SolidModel

ROOM = 112 + 50j
"""In millimetres, for the views without their dimensions."""
STACKED_HEIGHT = 54


@dataclass(frozen=True, eq=False)
class SolidView:
    right: Numbers
    up: Numbers
    scale: float = 1
    offset: complex = 0

    @property
    def toward(self) -> Numbers:
        """From the solid to the eye."""
        return np.cross(self.right, self.up)

    def direction(self, vectors: Numbers) -> Points:
        """On the page, at the scale of 1."""
        return np.asarray(vectors @ self.right + 1j * (vectors @ self.up))

    def page(self, places: Numbers) -> Points:
        """In millimetres."""
        return np.asarray(self.offset + self.scale * self.direction(places))

    def faces(self, axis: Numbers | None) -> bool:
        """Whether it looks along this unit vector."""
        return axis is not None and bool(abs(axis @ self.toward) > 1 - 1e-6)

    def holds(self, direction: Numbers) -> bool:
        """Whether a length along this vector is seen in true size."""
        return bool(abs(direction @ self.toward) < 1e-6)


def choose_views(model: SolidModel) -> tuple[list[SolidView], bool]:
    """With their scale; and whether they go one under the other. A flat solid has only one."""
    points = np.vstack([*(lump.points for lump in model.lumps), *(place for _, place in model.points)])
    sizes, unit = np.ptp(points, axis=0), np.eye(3)
    sizes = np.maximum(sizes, 1e-9 * (sizes.max() or 1))
    shared = min(range(3), key=lambda index: _worth(model, sizes, index))
    before, after = (shared + 2) % 3, (shared + 1) % 3
    own = [index for index in (before, after) if sizes[index] > 1e-6 * sizes.max()]
    if len(own) < 2:
        first, second = (before, shared) if own == [before] else (shared, after)
        if sizes[second] > 1.5 * sizes[first]:
            first, second = second, first
        scale = min(0.8 * ROOM.real / sizes[first], ROOM.imag / sizes[second])
        return [SolidView(unit[first], unit[second], scale)], False
    beside = min(0.8 * ROOM.real / sizes[own].sum(), ROOM.imag / sizes[shared])
    under = min(ROOM.real / sizes[shared], STACKED_HEIGHT / sizes[own].sum())
    if stacked := under > 1.3 * beside:
        views = [SolidView(unit[shared], unit[index], under) for index in (after, before)]
    else:
        views = [SolidView(unit[index], unit[shared], beside) for index in own]
    return [_from_the_busy_side(view, model, stacked) for view in views], bool(stacked)


def _worth(model: SolidModel, sizes: Numbers, normal: int) -> tuple[bool, int, float]:
    """Of the view along this vector: the true size of a tilted shape, then circles, then its area."""
    view = SolidView(np.eye(3)[(normal + 1) % 3], np.eye(3)[(normal + 2) % 3])
    tilted = any(view.holds(direction) for _, direction in model.axes[3:])
    circles = sum(view.faces(lump.axis) for lump in model.lumps)
    return tilted, circles, round(float(np.prod(np.delete(sizes / sizes.max(), normal))), 6)


def _from_the_busy_side(view: SolidView, model: SolidModel, stacked: bool) -> SolidView:
    """The largest shape goes behind the others."""
    full = [lump for lump in model.lumps if not lump.hole]
    full.sort(key=lambda lump: -float(np.ptp(lump.points @ view.right) * np.ptp(lump.points @ view.up)))
    depths = [float(np.mean([(d := lump.points @ view.toward).min(), d.max()])) for lump in full]
    if depths[1:] and depths[0] > np.mean(depths[1:]) + 1e-9:
        return replace(view, up=-view.up) if stacked else replace(view, right=-view.right)
    return view
