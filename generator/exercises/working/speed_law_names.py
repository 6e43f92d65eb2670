"""What a sheet calls the quantities of a speed law."""

from sympy import Expr, Symbol

from generator.exercises.working.context import QuestionContext
from generator.mechanics.mechanism import SpeedLaw, SpeedLawPart

_TIMES: dict[SpeedLawPart, str] = {"duration": "T", "ramp": "t_a", "cruise": "t_p"}
_LINEAR: dict[SpeedLawPart, str] = {"distance": "L", "speed": "V", "acceleration": "a"}
_ANGULAR: dict[SpeedLawPart, str] = {"distance": "Theta", "speed": "omega_p", "acceleration": "epsilon"}


def part_names(law: SpeedLaw, context: QuestionContext) -> dict[SpeedLawPart, Expr]:
    """The datum that gives each; else the `symbol` of its question; else a usual letter that is free."""
    questions = context.model.structure.spec.questions
    chosen = {entry.get("of"): entry.get("symbol") for entry in questions if entry.get("ask") == "speed-law"}
    taken = {
        str(name).replace("_", "") for name in (*context.scope.symbols, *(e.get("symbol") for e in questions))
    }
    names: dict[SpeedLawPart, Expr] = {}
    for part, usual in (_TIMES | (_ANGULAR if law.coordinate.angular else _LINEAR)).items():
        spellings = (usual, *(f"{usual}{n}" for n in range(len(taken) + 1)))
        free = next(name for name in spellings if name.replace("_", "") not in taken)
        names[part] = law.given.get(part, Symbol(chosen.get(part) or free, real=True))
    return names
