"""What a teacher writes on the board for one stage of a transmission."""

from collections.abc import Collection

from sympy import Expr, Symbol

from generator.document import Formula
from generator.exercises.answers import Step
from generator.exercises.labels import velocity_label
from generator.exercises.setting_meshes import coupled_rates
from generator.exercises.study import Study
from generator.mechanics.couplings import Coupling, slip
from generator.mechanics.model import Mesh
from generator.mechanics.simplify import compact
from generator.mechanics.symbols import Rate
from generator.mechanics.trains import Hop, Pass, Stage, neat, still_rates
from generator.mechanics.vectors import Equality, Vec


def quotient(top: Expr | str, bottom: Expr | str, study: Study, *, magnitude: bool = False) -> str:
    fraction = rf"\frac{{{study.printer.latex(top)}}}{{{study.printer.latex(bottom)}}}"
    return rf"\left|{fraction}\right|" if magnitude else fraction


def in_prompt(names: list[str], study: Study) -> str:
    """ "r = ω2/ω1" with a full-size fraction, whose indices would else be too small to read."""
    return study.math(" = ".join(names).replace(r"\frac", r"\dfrac"))


def stage_rates(stage: Stage, study: Study) -> tuple[str, str]:
    """The LaTeX names of the driven rate and of the driving one, seen from the carrier."""
    return _pass_rates(stage.passes[-1], study)[1], _pass_rates(stage.passes[0], study)[0]


def _pass_rates(step: Pass, study: Study) -> tuple[str, str]:
    driving, driven = coupled_rates(step.coupling, study)
    return (driving, driven) if step.forward else (driven, driving)


def stage_uses(stage: Stage) -> list[Equality]:
    return [step.coupling.between_rates for step in stage.passes]


def reason(coupling: Coupling, study: Study) -> Step:
    """Why this coupling has its ratio and its sign."""
    source = coupling.source
    if isinstance(source, Mesh):
        why = study.say(f"gears.why-{source.kind}", first=source.first, second=source.second)
        if source.kind in ("external", "internal", "belt", "chain"):
            return study.prose("gears.then", why=why)
        return study.prose("gears.then-signed" if source.signed else "gears.then-unsigned", why=why)
    pair = f"{source.solid}/{source.parent}"
    if source.pitch is None:
        return study.prose("gears.why-rolling", pair=pair)
    hand = "left" if source.pitch.could_extract_minus_sign() else "right"
    return study.prose(f"gears.why-{hand}-hand", pair=pair)


def _ratio_line(stage: Stage, study: Study) -> Formula:
    signed = all(step.signed for step in stage.passes)
    label = quotient(*stage_rates(stage, study), study, magnitude=not signed)
    return study.line(label, stage.factor if signed else abs(stage.factor))


def _pass_steps(step: Pass, study: Study) -> list[Step]:
    source = step.coupling.source
    if not isinstance(source, Mesh) and source.pitch is None:
        label = velocity_label(source.at or "", source.solid, source.parent)
        sliding = study.bases.ordered(slip(source, study.kinematics)).map(compact)
        return [reason(step.coupling, study), study.line(label, sliding, Vec())]
    return [reason(step.coupling, study), _ratio_line(Stage.through(step), study)]


def base_ratio_steps(stage: Stage, study: Study) -> list[Step]:
    """A planetary train is an ordinary one, seen from its carrier. The last line gives its base ratio."""
    if set(stage_uses(stage)) <= study.written:
        return [study.prose("gears.base-ratio-known", carrier=stage.carrier), _ratio_line(stage, study)]
    quotients = [quotient(*stage_rates(Stage.through(step), study), study) for step in stage.passes[::-1]]
    return [
        study.prose("gears.from-carrier", carrier=stage.carrier),
        *(line for step in stage.passes for line in _pass_steps(step, study)),
        study.prose("gears.base-ratio-product"),
        study.line(quotient(*stage_rates(stage, study), study), r" \times ".join(quotients), stage.factor),
    ]


def composition(stage: Stage, study: Study) -> str:
    """ "ω1/4 = ω1/0 - ω4/0 and ...", for the rates of this stage that are no joint's own."""
    named = zip(
        stage_rates(stage, study), map(study.printer.latex, (stage.driven, stage.driving)), strict=True
    )
    return study.listed(study.math(f"{name} = {rate}") for name, rate in named if name != rate)


def willis_line(stage: Stage, study: Study) -> Formula:
    return study.line(quotient(stage.driven, stage.driving, study), stage.factor)


def willis_steps(stage: Stage, study: Study) -> list[Step]:
    if stage.cleared in study.written:
        return [study.prose("gears.willis-known"), willis_line(stage, study)]
    return [
        *base_ratio_steps(stage, study),
        study.prose("gears.willis-composition", rates=composition(stage, study)),
        willis_line(stage, study),
    ]


def _stage_steps(stage: Stage, unknown: Symbol, study: Study) -> list[Step]:
    if stage.planetary:
        return willis_steps(stage, study)
    if not stage.passes:
        return [study.prose("gears.supposed"), study.line(stage.driven, stage.driving)]
    source = stage.passes[0].coupling.source
    if not isinstance(source, Mesh) and source.pitch is None:
        return _pass_steps(stage.passes[0], study)
    if stage.driving.has(unknown) and isinstance(source, Mesh) and not stage.driven.has(unknown):
        stage = stage.reversed()
    steps = _pass_steps(stage.passes[0], study)
    rates = composition(stage, study)
    return [*steps, study.prose("gears.composition", rates=rates)] if rates else steps


def result_line(unknown: Symbol, value: Expr, study: Study, *, magnitude: bool = False) -> Formula:
    """As a quotient when the rate follows from one other."""
    sources = value.atoms(Rate)
    if len(sources) != 1:
        return study.line(unknown, value)
    (source,) = sources
    ratio = neat(value / source)
    return study.line(
        quotient(unknown, source, study, magnitude=magnitude), abs(ratio) if magnitude else ratio
    )


def hop_steps(hop: Hop, study: Study, told: Collection[Stage] = ()) -> list[Step]:
    """`told` are the stages that this solution has already written."""
    steps = [
        line for stage in hop.stages if stage not in told for line in _stage_steps(stage, hop.unknown, study)
    ]
    still = still_rates(study.regime.constraints)
    stopped = [rate for rate in still if any(stage.residual.has(rate) for stage in hop.stages)]
    equations = tuple(stage.cleared.map(lambda side: side.xreplace(still)) for stage in hop.stages)
    if stopped:
        steps.append(study.prose("gears.configuration", still=study.listed(map(Equality, stopped))))
    elif hop.stages[1:] or hop.stages[0].planetary:
        steps.append(study.prose("gears.together" if hop.stages[1:] else "gears.cleared"))
    if hop.stages[1:] or hop.stages[0].planetary:
        steps.append(study.line(equations))
    result = result_line(hop.unknown, hop.value, study, magnitude=not all(step.signed for step in hop.passes))
    return steps if steps[-1:] == [result] else [*steps, result]
