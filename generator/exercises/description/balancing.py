"""From the `balancing` of a file to the point masses that are to be found."""

from dataclasses import replace

from sympy import Symbol

from generator.exercises.description.dimensions import LENGTH
from generator.exercises.description.formulas import Scope, known
from generator.exercises.description.shapes import solid_axis, solid_inertia
from generator.exercises.file.shapes import BalancingSpec
from generator.exercises.file.structure import ExerciseStructure
from generator.mechanics.errors import MechanismError
from generator.mechanics.mechanism import BalancingMass, Mass


def with_balancing(mass: Mass, structure: ExerciseStructure, scope: Scope) -> Mass:
    """With its axis and its balancing masses, if the file lists any."""
    spec = structure.spec.masses[mass.solid]
    if not spec.balancing:
        return mass
    if mass.mass == 0 or not mass.centre:
        raise MechanismError("a solid to balance needs its mass and its centre", "give `mass` and `at`")
    mass = replace(mass, around=solid_axis(mass.solid, spec, scope))
    taken = set(scope.symbols)
    for index, entry in enumerate(spec.balancing):
        with structure.blamed("masses", mass.solid, "balancing", index):
            for name in filter(None, (entry.mass, entry.angle)):
                if name in taken:
                    raise MechanismError(
                        f"`{name}` names two things", "give it a new name, which is not under `data`"
                    )
                taken.add(name)
            mass = replace(mass, balancing=(*mass.balancing, _balancing_mass(entry, mass, scope)))
    return mass


def _balancing_mass(spec: BalancingSpec, mass: Mass, scope: Scope) -> BalancingMass:
    assert scope.kinematics
    inertia = solid_inertia(mass, scope)
    place = inertia.place(known(spec.at, scope.kinematics.mechanism.points, "point"))
    on_axis = (place - inertia.on_axis(place)).expand().is_zero_matrix
    if not (bool(spec.radius) == bool(spec.angle) == bool(on_axis)):
        raise MechanismError(
            f"the place of {spec.mass} is not clear",
            "give a point `at` off the axis; or a point of the axis, a `radius` and a name for its `angle`",
        )
    return BalancingMass(
        Symbol(spec.mass, positive=True),
        spec.at,
        spec.remove,
        scope.scalar(spec.radius, LENGTH) if spec.radius else None,
        Symbol(spec.angle, real=True) if spec.angle else None,
    )
