"""The blackboard steps of an elimination and of a root."""

from collections.abc import Sequence

from sympy import tan

from generator.exercises.questions.laws.harmonic_form import HarmonicForm
from generator.exercises.questions.laws.stage_lines import reason
from generator.exercises.questions.laws.train_steps import coupling_steps
from generator.exercises.working.answers import Step
from generator.exercises.working.branches import branch_condition
from generator.exercises.working.claims import Sign
from generator.exercises.working.context import QuestionContext
from generator.mechanics.elimination import Reduction
from generator.mechanics.laws import SolvedUnknown
from generator.mechanics.simplify import compact
from generator.mechanics.symbols import order_of
from generator.mechanics.vectors import Equality
from manivelle_base.notation import latex_name


def reduction_steps(reduction: Reduction, context: QuestionContext) -> list[Step]:
    rates = order_of(reduction.relation.residual) > 0
    if reduction.method != "direct" and any(s.value == (shown_relation(reduction),) for s in context.earlier):
        return [context.prose("laws.direct"), context.line(shown_relation(reduction))]
    if reduction.method in ("direct", "system"):
        key = f"laws.{reduction.method}{'-rates' * (rates and reduction.method == 'direct')}"
        return [context.prose(key), context.line(reduction.sources)]
    constraints = context.situation.constraints
    given = {
        *constraints.assumptions.equations,
        *(coupling.between_rates for coupling in constraints.couplings),
    }
    differentiated = rates and not given & set(reduction.sources)
    key = "laws.combination-rates" if differentiated else f"laws.{reduction.method}"
    isolated = tuple(equation.map(compact) for equation in reduction.isolated)
    steps: list[Step] = [context.prose(key, removed=reduction.removed[0]), context.line(isolated)]
    if reduction.method == "quotient":
        for top, bottom in (isolated, isolated[::-1]):
            ratio = compact(top.left / bottom.left)
            if isinstance(ratio, tan) and not any(side.right.has(*ratio.free_symbols) for side in isolated):
                return [*steps, context.line(ratio, compact(top.right / bottom.right))]
    return [*steps, context.line(shown_relation(reduction))]


def shown_relation(reduction: Reduction) -> Equality:
    """Squares stay as they come; products are tidied."""
    return (
        reduction.relation if reduction.method in ("direct", "squares") else reduction.relation.map(compact)
    )


def _coupling_reminders(reduction: Reduction, context: QuestionContext) -> list[Step]:
    couplings = context.situation.constraints.couplings
    used = [coupling for coupling in couplings if coupling.between_rates in reduction.sources]
    return [
        step
        for coupling in used
        for step in (reason(coupling, context), context.line(coupling.between_rates))
    ]


def _phase_letter(context: QuestionContext) -> str:
    """One that the statement does not use."""
    taken = {latex_name(name) for name in (*context.scope.symbols, *context.scope.results)}
    return next((letter for letter in (r"\varphi", r"\psi", r"\delta") if letter not in taken), "u_0")


def stage_steps(stages: Sequence[SolvedUnknown], context: QuestionContext) -> list[Step]:
    """Each unknown in turn; a lone unknown's value is left for the boxed result."""
    steps: list[Step] = []
    for stage in stages:
        root = stage.root
        if stage.reduction.relation.residual in (stage.unknown, -stage.unknown):
            steps.append(context.line(stage.unknown, root.value))
            continue
        if geared := coupling_steps(stage, context):
            steps += geared
            continue
        earlier = context.asked(context.printer.latex(stage.unknown))
        if earlier and stage is not stages[-1] and earlier.value == root.value:
            steps += [context.prose("laws.found"), context.line(stage.unknown, root.value)]
            continue
        steps += _coupling_reminders(stage.reduction, context) + reduction_steps(stage.reduction, context)
        lines = [context.line(line) for line in root.lines]
        if root.harmonic:
            form = root.harmonic
            letters = HarmonicForm(form.a, form.b, form.c, form.angle)
            cosine, sine, shifted = (
                context.claim(*sides) for sides in letters.with_phase(_phase_letter(context))
            )
            coefficients = zip((letters.a, letters.b, letters.c), (form.a, form.b, form.c), strict=True)
            steps += [
                context.prose("laws.harmonic", form=context.claim(*letters.equation), angle=form.angle),
                *(context.line(letter, value) for letter, value in coefficients),
                context.prose("laws.harmonic-rule", cosine=cosine, sine=sine, form=shifted),
            ]
        elif root.method == "identity":
            steps.append(context.prose("laws.identity", unknown=stage.unknown, value=root.value))
        elif root.gathered:
            steps += [context.prose("laws.gathered"), *lines]
        else:
            steps += [line for line in lines if line != steps[-1]]
        if root.positive is not None:
            sign, part = (
                (Sign.LESS, -root.positive)
                if root.positive.could_extract_minus_sign() and root.positive.is_Mul
                else (Sign.GREATER, root.positive)
            )
            condition = branch_condition(part, sign, stage.reduction.relation, stage.unknown, context)
            steps.append(context.prose("laws.branch", condition=condition))
        if len(stages) > 1 and (value := context.line(stage.unknown, root.value)) != steps[-1]:
            steps.append(value)
    return [*steps, context.prose("laws.substitute")] if len(stages) > 1 else steps
