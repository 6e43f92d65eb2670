"""The standard joints: what each is called, what places it, and the twists that it allows.

A joint's own frame is (centre, u, v, w): u is its first direction, v its second if it has one, and w = u ∧ v.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from sympy import ImmutableMatrix, Symbol, eye, pi

JointKind = str
"""A key of `JOINTS`."""

PITCH = Symbol("pitch", real=True)
"""Stands in the table for a thread's travel per turn."""

RU, RV, RW, TU, TV, TW = (ImmutableMatrix(eye(6)[:, index]) for index in range(6))
"""Unit twists at the centre, as columns (Ω, V): rotations about u, v and w, then translations along them."""


def reciprocal(columns: Sequence[ImmutableMatrix]) -> tuple[ImmutableMatrix, ...]:
    """A basis of the torsors whose comoment with all of these is zero: the actions that do no work on twists.

    Each has 1 as its first component that is not zero, so that a thread's moment follows from its thrust.
    """
    swapped = ImmutableMatrix([[*column[3:], *column[:3]] for column in columns] or [[0] * 6])
    basis = ImmutableMatrix([list(column) for column in swapped.nullspace()]).rref()[0]
    return tuple(basis[row, :].T for row in range(basis.rows))


@dataclass(frozen=True)
class JointType:
    """One row of the table. Its words are in `templates/wording/joints.yaml`, under its `kind`."""

    kind: JointKind
    """Also its key in a file, and the name of its symbol."""
    other_keys: tuple[str, ...]
    directions: tuple[Literal["axis", "normal"], ...]
    """The keys that give u, then v. With two, u is fixed in the parent and v in the solid."""
    twists: tuple[ImmutableMatrix, ...]
    """A basis of the twists that it allows, in its own frame."""
    touches: bool = False
    """Its solids meet at one point, which moves over both."""

    @cached_property
    def actions(self) -> tuple[ImmutableMatrix, ...]:
        """A basis of the actions (R, M) that it transmits, in its own frame."""
        return reciprocal(self.twists)

    @cached_property
    def turns(self) -> tuple[int, ...]:
        """The directions that it can turn about: 0 for u, 1 for v, 2 for w."""
        return tuple(index for index in range(3) if any(twist[index] != 0 for twist in self.twists))

    @cached_property
    def slides(self) -> tuple[int, ...]:
        """The directions along which its centre can move."""
        return tuple(index for index in range(3) if any(twist[3 + index] != 0 for twist in self.twists))

    @cached_property
    def threaded(self) -> bool:
        """Whether its travel follows its angle."""
        return any(twist.has(PITCH) for twist in self.twists)

    @cached_property
    def axial(self) -> bool:
        """It moves only about and along one axis, so that one angle and one travel tell all its motion."""
        return {*self.turns, *self.slides} == {0}

    @cached_property
    def floats(self) -> bool:
        """Its centre moves over the parent in a way that only the geometry tells."""
        return self.touches or (bool(self.slides) and not self.axial)

    @cached_property
    def rolls(self) -> bool:
        """Its solids touch without slip."""
        return self.touches and not self.slides

    @cached_property
    def rocks(self) -> bool:
        """Its first solid slides and tilts on a plane, which it touches by a tip, an edge or a round part."""
        return len(self.slides) == 2 and len(self.turns) > 1

    @cached_property
    def has_centre(self) -> bool:
        """Whether its torsors have their simple form at some points only, unlike those of a slider."""
        return bool(self.turns) and (self.turns, self.slides) != ((0,), (1, 2))


JOINTS: dict[JointKind, JointType] = {
    row.kind: row
    for row in (
        JointType("pivot", (), ("axis",), (RU,)),
        JointType("slider", ("glissiere",), ("axis",), (TU,)),
        JointType("sliding-pivot", ("pivot-glissant",), ("axis",), (RU, TU)),
        JointType("helical", ("helicoidale",), ("axis",), (RU + TU * PITCH / (2 * pi),)),
        JointType("ball", ("rotule", "spherique"), (), (RU, RV, RW)),
        JointType(
            "contact", ("ponctuelle", "sphere-plan", "sphere-plane"), ("normal",), (RU, RV, RW, TV, TW), True
        ),
        JointType("pinned-ball", ("rotule-a-doigt",), ("normal", "axis"), (RU, RV)),
        JointType("planar", ("appui-plan",), ("normal",), (RU, TV, TW)),
        JointType("sphere-cylinder", ("sphere-cylindre", "lineaire-annulaire"), ("axis",), (RU, RV, RW, TU)),
        JointType(
            "cylinder-plane", ("cylindre-plan", "lineaire-rectiligne"), ("normal", "axis"), (RU, RV, TV, TW)
        ),
        JointType("fixed", ("encastrement",), (), ()),
        JointType("rolling", ("roulement",), (), (RU, RV, RW), True),
    )
}
