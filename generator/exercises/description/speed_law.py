"""From the `speed-law` of a file to the motion that it imposes."""

from generator.exercises.description.formulas import Scope, known
from generator.exercises.file.structure import ExerciseStructure
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Array, Values, evaluate
from generator.mechanics.gearing import Rule
from generator.mechanics.mechanism import Mechanism, SpeedLaw, SpeedLawPart
from generator.mechanics.speed_laws import part_values
from grader.key import Dimension

GIVEN_PARTS: tuple[SpeedLawPart, ...] = ("distance", "duration", "speed", "acceleration", "ramp")


def part_dimension(part: SpeedLawPart, *, angular: bool) -> Dimension:
    """That of a time, or of the parameter and its rates."""
    orders = {"distance": 0, "speed": 1, "acceleration": 2}
    return (int(not angular), 0, -orders[part]) if part in orders else (0, 0, 1)


def read_speed_law(structure: ExerciseStructure, mechanism: Mechanism, scope: Scope) -> SpeedLaw | None:
    """`scope` knows the data alone."""
    if (spec := structure.spec.speed_law) is None:
        return None
    by_name = {symbol.name: q for q in mechanism.coordinates for symbol in q.symbols[:2]}
    with structure.blamed("speed-law"):
        q = by_name[known(spec.of, by_name, "parameter")]
        parts = [part for part in GIVEN_PARTS if getattr(spec, part)]
        if len(parts) != 3 or not {"distance", "duration"} & set(parts):
            raise MechanismError(
                "a speed law is set by three quantities, one of which is its `distance` or its `duration`",
                "give three of `distance`, `duration`, `speed`, `acceleration` and `ramp`",
            )
    given = {}
    for part in parts:
        with structure.blamed("speed-law", part):
            given[part] = scope.scalar(getattr(spec, part), part_dimension(part, angular=q.angular))
            if given[part].is_number:
                raise MechanismError(f"the {part} needs a name", "add it under `data`, and write that name")
    return SpeedLaw(q, given)


def ramps_fit(law: SpeedLaw) -> Rule:
    """The data must make a trapezoid, or at least a triangle."""
    parts = part_values(law)

    def holds(values: Values) -> Array:
        ramp, cruise, speed = (evaluate(parts[part], values) for part in ("ramp", "cruise", "speed"))
        return (speed > 0) & (ramp > 0) & (cruise >= -1e-9 * ramp)

    return Rule("the two ramps of the speed law fit in its duration", holds, ("speed-law",))
