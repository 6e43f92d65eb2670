"""The course's notation for powers, in LaTeX."""

from collections.abc import Sequence

from generator.exercises.working.context import QuestionContext
from generator.mechanics.mechanism import Loss

EXTERNAL_POWER = r"\mathcal{P}_{\mathrm{ext}}"
INTERNAL_POWER = r"\mathcal{P}_{\mathrm{int}}"


def isolated_name(solids: Sequence[str], context: QuestionContext) -> str:
    """**1**, or {1+2}, for a sentence."""
    return context.math(r"\{" + "+".join(solids) + r"\}") if solids[1:] else f"**{solids[0]}**"


def transmitted_label(loss: Loss) -> str:
    """The power that reaches a stage from the motor's side."""
    return rf"\mathcal{{P}}_{{{loss.stage[0] if loss.stage else ''}}}"


def loss_label(loss: Loss, context: QuestionContext) -> str:
    """P(1↔2) for a stage."""
    if loss.stage:
        return rf"\mathcal{{P}}({loss.stage[0]} \leftrightarrow {loss.stage[1]})"
    return rf"\mathcal{{P}}_{{\text{{{context.say('energy.loss-index')}}}}}"


def loss_formula(loss: Loss, entering: str, context: QuestionContext) -> str:
    """-(1 - η) P, or (1/η - 1) P if the load drives. P is counted from the motor's side."""
    efficiency = context.printer.latex(loss.efficiency)
    if loss.driving_load:
        return rf"\left(\frac{{1}}{{{efficiency}}} - 1\right)\,{entering}"
    efficiency = rf"\left({efficiency}\right)" if loss.efficiency.is_Add else efficiency
    return rf"-\left(1 - {efficiency}\right)\,{entering}"
