"""What a teacher writes on the board for one stage of a transmission."""

from collections.abc import Collection

from sympy import Expr, Symbol

from generator.document import Formula
from generator.exercises.questions.laws.gear_quantities import all_moving, relative_rates
from generator.exercises.working import terms
from generator.exercises.working.answers import Step
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.quantities import velocity
from generator.exercises.working.terms import Side, Term
from generator.mechanics.couplings import Coupling, slip
from generator.mechanics.mechanism import Mesh
from generator.mechanics.simplify import compact
from generator.mechanics.symbols import Rate
from generator.mechanics.trains import GearStage, Pass, RateStep, neat, still_rates
from generator.mechanics.vectors import Equality, Vec


def quotient(top: Side, bottom: Side, *, magnitude: bool = False) -> Term:
    """ω2/ω1, or |ω2/ω1|."""
    fraction = terms.quotient(top, bottom)
    return terms.absolute(fraction) if magnitude else fraction


def in_prompt(names: list[Term], context: QuestionContext) -> str:
    """ "r = ω2/ω1" with a full-size fraction, whose indices would else be too small to read."""
    return context.math(" = ".join(map(context.printer.latex, names)).replace(r"\frac", r"\dfrac"))


def stage_rates(stage: GearStage, context: QuestionContext) -> tuple[Side, Side]:
    """The driven rate and the driving one, seen from the carrier."""
    return _pass_rates(stage.passes[-1], context)[1], _pass_rates(stage.passes[0], context)[0]


def _pass_rates(step: Pass, context: QuestionContext) -> tuple[Side, Side]:
    driving, driven = relative_rates(step.coupling, context)
    return (driving, driven) if step.forward else (driven, driving)


def product_of(ratios: list[Term]) -> Term:
    """a × b × c."""
    return terms.product(*ratios, sign=r" \times ")


def stage_uses(stage: GearStage) -> list[Equality]:
    return [step.coupling.between_rates for step in stage.passes]


def reason(coupling: Coupling, context: QuestionContext) -> Step:
    """Why this coupling has its ratio and its sign."""
    source = coupling.source
    if isinstance(source, Mesh):
        why = context.say(f"gears.why-{source.kind}", first=source.first, second=source.second)
        if source.kind in ("external", "internal", "belt", "chain"):
            return context.prose("gears.then", why=why)
        return context.prose("gears.then-signed" if source.signed else "gears.then-unsigned", why=why)
    pair = f"{source.solid}/{source.parent}"
    if source.pitch is None:
        return context.prose("gears.why-rolling", pair=pair)
    hand = "left" if source.pitch.could_extract_minus_sign() else "right"
    return context.prose(f"gears.why-{hand}-hand", pair=pair)


def _ratio_line(stage: GearStage, context: QuestionContext) -> Formula:
    signed = all(step.signed for step in stage.passes)
    label = quotient(*stage_rates(stage, context), magnitude=not signed)
    return context.line(label, stage.factor if signed else abs(stage.factor), where=all_moving)


def _pass_steps(step: Pass, context: QuestionContext) -> list[Step]:
    source = step.coupling.source
    if not isinstance(source, Mesh) and source.pitch is None:
        label = velocity(source.at or "", source.solid, source.parent)
        sliding = context.bases.ordered(slip(source, context.kinematics)).map(compact)
        return [reason(step.coupling, context), context.line(label, sliding, Vec())]
    return [reason(step.coupling, context), _ratio_line(GearStage.through(step), context)]


def base_ratio_steps(stage: GearStage, context: QuestionContext) -> list[Step]:
    """A planetary train is an ordinary one, seen from its carrier. The last line gives its base ratio."""
    if set(stage_uses(stage)) <= context.written:
        return [context.prose("gears.base-ratio-known", carrier=stage.carrier), _ratio_line(stage, context)]
    quotients = [quotient(*stage_rates(GearStage.through(step), context)) for step in stage.passes[::-1]]
    return [
        context.prose("gears.from-carrier", carrier=stage.carrier),
        *(line for step in stage.passes for line in _pass_steps(step, context)),
        context.prose("gears.base-ratio-product"),
        context.line(
            quotient(*stage_rates(stage, context)), product_of(quotients), stage.factor, where=all_moving
        ),
    ]


def composition(stage: GearStage, context: QuestionContext) -> str:
    """ "ω1/4 = ω1/0 - ω4/0 and ...", for the rates of this stage that are no joint's own."""
    named, latex = (
        zip(stage_rates(stage, context), (stage.driven, stage.driving), strict=True),
        context.printer.latex,
    )
    return context.listed(context.claim(name, rate) for name, rate in named if latex(name) != latex(rate))


def willis_line(stage: GearStage, context: QuestionContext) -> Formula:
    return context.line(quotient(stage.driven, stage.driving), stage.factor, where=all_moving)


def willis_steps(stage: GearStage, context: QuestionContext) -> list[Step]:
    if stage.cleared in context.written:
        return [context.prose("gears.willis-known"), willis_line(stage, context)]
    return [
        *base_ratio_steps(stage, context),
        context.prose("gears.willis-composition", rates=composition(stage, context)),
        willis_line(stage, context),
    ]


def _stage_steps(stage: GearStage, unknown: Symbol, context: QuestionContext) -> list[Step]:
    if stage.planetary:
        return willis_steps(stage, context)
    if not stage.passes:
        return [context.prose("gears.supposed"), context.line(stage.driven, stage.driving)]
    source = stage.passes[0].coupling.source
    if not isinstance(source, Mesh) and source.pitch is None:
        return _pass_steps(stage.passes[0], context)
    if stage.driving.has(unknown) and isinstance(source, Mesh) and not stage.driven.has(unknown):
        stage = stage.reversed()
    steps = _pass_steps(stage.passes[0], context)
    rates = composition(stage, context)
    return [*steps, context.prose("gears.composition", rates=rates)] if rates else steps


def result_line(
    unknown: Symbol, value: Expr, context: QuestionContext, *, magnitude: bool = False
) -> Formula:
    """As a quotient when the rate follows from one other."""
    sources = value.atoms(Rate)
    if len(sources) != 1:
        return context.line(unknown, value)
    (source,) = sources
    ratio = neat(value / source)
    return context.line(quotient(unknown, source, magnitude=magnitude), abs(ratio) if magnitude else ratio)


def hop_steps(hop: RateStep, context: QuestionContext, told: Collection[GearStage] = ()) -> list[Step]:
    """`told` are the stages that this solution has already written."""
    steps = [
        line
        for stage in hop.stages
        if stage not in told
        for line in _stage_steps(stage, hop.unknown, context)
    ]
    still = still_rates(context.situation.constraints)
    stopped = [rate for rate in still if any(stage.residual.has(rate) for stage in hop.stages)]
    equations = tuple(stage.cleared.map(lambda side: side.xreplace(still)) for stage in hop.stages)
    if stopped:
        steps.append(context.prose("gears.configuration", still=context.listed(map(Equality, stopped))))
    elif hop.stages[1:] or hop.stages[0].planetary:
        steps.append(context.prose("gears.together" if hop.stages[1:] else "gears.cleared"))
    if hop.stages[1:] or hop.stages[0].planetary:
        steps.append(context.line(equations))
    result = result_line(
        hop.unknown, hop.value, context, magnitude=not all(step.signed for step in hop.passes)
    )
    return steps if steps[-1:] == [result] else [*steps, result]
