"""From the `efficiency` of a file to the losses of its transmission."""

from itertools import pairwise

from sympy import Expr

from generator.exercises.description.dimensions import NONE
from generator.exercises.description.formulas import Scope, known
from generator.exercises.file.fields import split_pair
from generator.exercises.file.structure import ExerciseStructure
from generator.mechanics.errors import MechanismError
from generator.mechanics.graph import Graph
from generator.mechanics.mechanism import Load, Loss, Mechanism
from generator.mechanics.symbols import varying

_WHOLE = "give one `efficiency` for the whole transmission"


def read_losses(structure: ExerciseStructure, mechanism: Mechanism, scope: Scope) -> tuple[Loss, ...]:
    """From the motor to the load. `scope` knows the data alone."""
    given, reverse = structure.spec.efficiency, structure.spec.driving_load
    if not given:
        if reverse:
            raise structure.error(
                ("driving-load",), "`driving-load` says how an efficiency applies", "add `efficiency`"
            )
        return ()
    with structure.blamed("efficiency"):
        if isinstance(given, str):
            return (Loss(_efficiency(given, scope), _motor(mechanism), driving_load=reverse),)
        losses = []
        for pair, text in given.items():
            first, second = (known(name, mechanism.solids, "solid") for name in split_pair(pair))
            upstream = _upstream(first, second, mechanism)
            losses.append(Loss(_efficiency(text, scope), None, (first, second), upstream, reverse))
        losses.sort(key=lambda loss: len(loss.upstream))
        if not all(set(one.upstream) < set(other.upstream) for one, other in pairwise(losses)):
            raise MechanismError("these stages do not follow one another in a single line", _WHOLE)
    return tuple(losses)


def _efficiency(text: str, scope: Scope) -> Expr:
    value = scope.scalar(text, NONE)
    if value.is_number:
        raise MechanismError(f"the efficiency {text} needs a name", f"add `eta: {text}` under `data`")
    return value


def _input_solids(mechanism: Mechanism) -> set[str]:
    if len(mechanism.inputs or mechanism.coordinates) != 1:
        raise MechanismError("an efficiency needs one `input`", "name the motor's parameter under `input`")
    return set(mechanism.solids_of((mechanism.inputs or mechanism.coordinates)[0]))


def _motor(mechanism: Mechanism) -> Load:
    """The one load between the solids of the input. Of several, the one that the motion leaves alone."""
    ends = _input_solids(mechanism)
    loads = [load for load in mechanism.loads if {load.solid, load.source} == ends and not load.viscous]
    steady = [load for load in loads if not any(varying(part) for _, part in (*load.force, *load.torque))]
    if len(loads) != 1 and len(loads := steady) != 1:
        raise MechanismError(
            f"the motor must be the one load between solids {' and '.join(sorted(ends))}, those of the input",
            "name the motor's parameter under `input`, and give any resistance there with `opposes`",
        )
    return loads[0]


def _upstream(first: str, second: str, mechanism: Mechanism) -> tuple[str, ...]:
    """The moving solids on the side of `first`."""
    ties = [{joint.solid, joint.parent} for joint in mechanism.joints]
    if not all({solid, mechanism.frame} in ties for solid in (first, second)) or first == second:
        raise MechanismError(
            f"a stage joins two solids that the frame guides, which {first} and {second} are not",
            f"name the shafts at its two ends, or {_WHOLE}",
        )
    ties += [{mesh.first, mesh.second} for mesh in mechanism.meshes]
    cut = {second, mechanism.frame, *mechanism.held}
    side = set(Graph((min(tie), max(tie), None) for tie in ties if not tie & cut).paths_from(first))
    if not any(second in tie and tie & side for tie in ties):
        raise MechanismError(f"solid {first} does not drive solid {second}", "name the two ends of one stage")
    if not _input_solids(mechanism) - {mechanism.frame} <= side:
        raise MechanismError(
            f"in the stage {first}/{second}, solid {first} is not on the side of the `input`",
            f"write `{second}/{first}`; if the load drives, add `driving-load: true`",
        )
    if any(side & (solids := mechanism.loaded_by(action)) and solids - side for action in mechanism.applied):
        raise MechanismError(f"a load or a spring acts across the stage {first}/{second}", _WHOLE)
    return tuple(solid for solid in mechanism.solids if solid in side)
