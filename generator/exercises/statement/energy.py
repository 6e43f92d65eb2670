"""How a statement gives the loss model and the speed law."""

from generator.document import Block, Bullets, rich
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.power_labels import (
    INTERNAL_POWER,
    isolated_name,
    loss_formula,
    loss_label,
    transmitted_label,
)
from generator.mechanics.dynamics import power
from generator.mechanics.mechanism import Loss


def _stage_item(loss: Loss, context: QuestionContext) -> str:
    assert loss.stage
    entering = transmitted_label(loss)
    lost = rf"{loss_label(loss, context)} = {loss_formula(loss, entering, context)}"
    return context.say(
        "energy.stage-loss",
        pair="/".join(loss.stage),
        efficiency=loss.efficiency,
        lost=context.math(lost),
        entering=context.math(entering),
        upstream=isolated_name(loss.upstream, context),
    )


def loss_blocks(context: QuestionContext) -> list[Block]:
    """While the mechanism accelerates, the answer depends on where the efficiency is put: this says where."""
    if not (losses := context.mechanism.losses):
        return []
    first = losses[0]
    flow = context.say("energy.load-drives" if first.driving_load else "energy.motor-drives")
    if first.motor is None:
        items = tuple(rich(_stage_item(loss, context)) for loss in losses)
        return [context.prose("energy.stage-losses", flow=flow), Bullets(items)]
    supplied = power(first.motor, context.kinematics)
    latex = context.printer.latex(supplied)
    if supplied.is_Add or supplied.could_extract_minus_sign():
        latex = rf"\left({latex}\right)"
    mechanism = context.mechanism
    others = any(mechanism.is_internal(action, mechanism.held) for action in mechanism.applied)
    label = loss_label(first, context) if others else INTERNAL_POWER
    lost = context.math(f"{label} = {loss_formula(first, latex, context)}")
    return [context.prose("energy.whole-loss", flow=flow, efficiency=first.efficiency, lost=lost)]


def speed_law_blocks(context: QuestionContext) -> list[Block]:
    """Its three phases, and the quantities that are given."""
    if (law := context.mechanism.speed_law) is None:
        return []
    angular = "-angle" * law.coordinate.angular
    given = context.listed(
        context.say(f"energy.given-{part}{angular * (part == 'distance')}", value=value)
        for part, value in law.given.items()
    )
    return [context.prose("energy.speed-law", rate=law.coordinate.rate, given=given)]
