"""All that ties a mechanism's coordinates together, under some assumptions."""

from dataclasses import dataclass

from sympy import Expr, Symbol

from generator.mechanics.closure import alignment_residuals, find_loops, loop_equations
from generator.mechanics.couplings import find_couplings
from generator.mechanics.errors import MechanismError
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.symbols import order_of
from generator.mechanics.vectors import Equality


@dataclass(frozen=True)
class Assumptions:
    held: frozenset[str]
    equations: tuple[Equality, ...] = ()
    """On positions, or linear in the rates, or linear in the accelerations."""

    def of_order(self, order: int) -> list[Equality]:
        """Those on positions (0), on rates (1) or on accelerations (2)."""
        return [equation for equation in self.equations if order_of(equation.residual) == order]


class Constraints:
    def __init__(self, kinematics: Kinematics, assumptions: Assumptions) -> None:
        mechanism = kinematics.mechanism
        self.kinematics = kinematics
        self.assumptions = assumptions
        self.loops = find_loops(kinematics)
        self.couplings = find_couplings(kinematics)
        self.definitions = self._definitions()
        """Defined angles, their rates and their accelerations, from the independent ones."""
        self.groups: list[list[Equality]] = [
            *(loop_equations(loop, kinematics) for loop in self.loops),
            *([coupling.between_positions(mechanism)] for coupling in self.couplings),
            *([Equality(position)] for position in self._held_positions()),
            assumptions.of_order(0),
            *([Equality(r) for r in alignment_residuals(loop)] for loop in kinematics.bases.spatial_loops),
        ]
        """The equations on positions, those of one loop together."""
        self.residuals = self._residuals()
        """For positions, rates and accelerations in turn: what must be zero, free of defined angles."""

    def _definitions(self) -> dict[Symbol, Expr]:
        definitions = {}
        for position, value in self.kinematics.bases.definitions.items():
            for symbol in self.kinematics.mechanism.coordinate(position).symbols:
                definitions[symbol] = value
                value = self.kinematics.rate_of(value)
        return definitions

    def _held_positions(self) -> list[Symbol]:
        mechanism = self.kinematics.mechanism
        positions = []
        for solid in sorted(self.assumptions.held):
            chain = self.kinematics.chain(solid, mechanism.frame)
            joints = mechanism.beside(chain[0].label) if len(chain) == 1 else []
            moving = [q for joint in joints for q in joint.coordinates]
            # What slides on a plane may also move by a length that is no joint's.
            if joints and joints[0].type.floats and not all(map(mechanism.joint_of, mechanism.coordinates)):
                moving = moving if joints[0].type.rolls else []
            if not moving:
                raise MechanismError(
                    f"solid {solid} cannot be held: no joint with the frame has all its parameters",
                    "hold a solid that turns or slides on the frame",
                )
            positions += [q.position for q in moving]
        return positions

    def _residuals(self) -> list[list[Expr]]:
        residuals = [
            [equation.residual.xreplace(self.definitions) for group in self.groups for equation in group]
        ]
        supposed = [equation.residual.xreplace(self.definitions) for equation in self.assumptions.equations]
        for order in (1, 2):
            derived = [self.kinematics.rate_of(residual) for residual in residuals[-1]]
            residuals.append(derived + [residual for residual in supposed if order_of(residual) == order])
        return [[residual for residual in level if residual != 0] for level in residuals]

    def symbols(self, order: int) -> list[Symbol]:
        """The positions, rates or accelerations that are not defined by others."""
        every = (q.symbols[order] for q in self.kinematics.mechanism.coordinates)
        return [symbol for symbol in every if symbol not in self.definitions]
