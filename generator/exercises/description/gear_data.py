"""What the meshes make of the data: counts are whole, and each planetary train is coaxial."""

from dataclasses import replace

from sympy import Expr

from generator.exercises.description.data import Datum
from generator.mechanics.errors import MechanismError
from generator.mechanics.gearing import find_coaxial_trains
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.roots import linear_parts


def with_gearing(data: dict[str, Datum], kinematics: Kinematics) -> dict[str, Datum]:
    """One size per train follows from the others, even if the file gives it: an answer may use that."""
    mechanism = kinematics.mechanism
    counts = [size for mesh in mechanism.meshes if mesh.measure == "teeth" for size in mesh.sizes]
    counts += [solid.count for solid in mechanism.solids.values()]
    counts += [shape.count for mass in mechanism.masses for shape in mass.shapes]
    data = {name: replace(datum, whole=datum.symbol in counts) for name, datum in data.items()}
    trains = [train for train in find_coaxial_trains(kinematics) if train.parallel]
    relations = [train.coaxiality.residual for train in trains]
    for name in [name for name, datum in data.items() if datum.coaxial]:
        if not any(_solve_for(name, relation, data) for relation in relations):
            raise MechanismError(
                f"{name} is not a size that the coaxiality of a train gives",
                "mark one size per planetary train, or per pair of meshes on a countershaft; draw the others",
                ("data", name),
            )
    for train, relation in zip(trains, relations, strict=True):
        sides = (train.second, train.first)
        sizes = [*(side.wheel_size for side in sides), *(side.planet_size for side in sides)]
        for name in (size.name for size in sizes if size.is_Symbol):
            if data[name].definition is None and _solve_for(name, relation, data):
                break
    return data


def _solve_for(name: str, relation: Expr, data: dict[str, Datum]) -> bool:
    defined = {datum.symbol: datum.definition for datum in data.values() if datum.definition is not None}
    for _ in defined:
        relation = relation.xreplace(defined)
    if parts := linear_parts(relation.expand(), data[name].symbol):
        data[name] = replace(data[name], definition=(-parts[1] / parts[0]).expand(), coaxial=True)
    return parts is not None
