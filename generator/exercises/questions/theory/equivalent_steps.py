"""The taught route to an equivalent joint: actions add in parallel, and twists in series."""

from collections.abc import Sequence
from dataclasses import replace
from string import ascii_lowercase

from sympy import Add, Expr, Symbol

from generator.exercises.description.labels import point_label, twist_label
from generator.exercises.questions.theory.joint_set import pair_name
from generator.exercises.statement.setting import joint_description
from generator.exercises.working.answers import Step
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.quantities import columns
from generator.exercises.working.terms import Side, Term, arbitrary, defined, total
from generator.mechanics.equivalent_joints import JointReduction, reductions
from generator.mechanics.joint_torsors import allowed_twists, own_frame, unit_actions
from generator.mechanics.mechanism import Joint
from generator.mechanics.mobility import JointSystem
from generator.mechanics.vectors import Axis, Torsor, Vec

RATES = [f"{quantity}_{axis}" for quantity in ("omega", "V") for axis in "xyz"]
"""The components of a rotation, then of a velocity."""


def action_form(
    joint: Joint, index: str, point: str, base: str, context: QuestionContext
) -> tuple[Torsor, Term]:
    """What a joint transmits, at a point and in a base: as vectors, then as columns."""
    components = _components(_actions(_seen_in(base, joint, context), index, context), point, base, context)
    resultant, moment = (
        Vec((Axis(base, place), part) for place, part in enumerate(column))
        for column in (components[:3], components[3:])
    )
    return Torsor(resultant, moment, point), _columns(components, point, base)


def equivalent_steps(
    system: JointSystem, joint: Joint, solid: str, reference: str, context: QuestionContext
) -> list[Step]:
    """Each reduction in turn; where there is none, what the closures leave."""
    if found := reductions(system, solid, reference):
        found[-1] = replace(found[-1], result=joint)
        return [step for reduction in found for step in _reduction_steps(reduction, context)]
    count = len(joint.type.twists)
    return [
        context.prose("theory.closures-leave", solid=solid, reference=reference, count=count),
        context.prose("theory.it-is", joint=joint_description(joint, context)),
    ]


def _reduction_steps(reduction: JointReduction, context: QuestionContext) -> list[Step]:
    result, parallel = reduction.result, reduction.parallel
    centres = [joint.at for joint in (result, *reduction.joints) if joint.at]
    point = next(iter(centres), context.mechanism.origin or "")
    base = _working_base(reduction, result, context)
    pairs = context.listed(dict.fromkeys(map(pair_name, reduction.joints)))
    opening = "theory.parallel" if parallel else "theory.series"
    steps: list[Step] = [context.prose(opening, pairs=pairs, point=f"${point_label(point)}$")]
    names: dict[Symbol, Side] = {}
    terms, sums, start = [], [], reduction.reference
    for number, joint in enumerate(reduction.joints):
        end = joint.solid if joint.parent == start else joint.parent
        index, seen = ascii_lowercase[number % 26], _seen_in(base, joint, context)
        if parallel:
            label, units = rf"\left\{{\mathcal{{T}}_{index}\right\}}", _actions(seen, f"_{index}", context)
        else:
            label, units = twist_label(end, start), _twists(seen, index, context)
            start = end
        names |= {symbol: arbitrary(symbol.name) for symbol in units}
        centre = joint.at if joint.at and joint.type.has_centre else point
        own, moved = (_components(units, place, base, context) for place in (centre, point))
        sums.append(moved)
        terms.append(defined(label, _columns(own, centre, base)))
        described = joint_description(joint, context)
        steps += [
            context.prose("theory.member", pair=pair_name(joint), joint=described),
            context.line(terms[-1], _columns(own, centre, base), _columns(moved, point, base), names=names),
        ]
    added = _columns([Add(*parts) for parts in zip(*sums, strict=True)], point, base)
    whole = r"\left\{\mathcal{T}_{\mathrm{eq}}\right\}"
    whole = whole if parallel else twist_label(reduction.solid, reduction.reference)
    count = len(result.type.actions if parallel else result.type.twists)
    return [
        *steps,
        context.line(defined(whole, total(*terms)), total(*terms), added, names=names),
        context.prose("theory.independent", count=count, joint=joint_description(result, context)),
    ]


def _working_base(reduction: JointReduction, result: Joint, context: QuestionContext) -> str:
    """The joints' own if they share one that has the result's axis, as the two faces of a V do."""
    own = {joint.axis.base for joint in reduction.joints if joint.axis}
    if (
        len(own) == 1
        and result.axis
        and context.bases.representative(*own) in context.bases.sharers(result.axis)
    ):
        return own.pop()
    return result.axis.base if result.axis else context.mechanism.base(reduction.reference)


def _seen_in(base: str, joint: Joint, context: QuestionContext) -> Joint:
    """The same joint with its unknowns along this base, wherever its torsor keeps its form there."""
    bases = context.bases
    if not joint.type.directions:
        return replace(joint, second=Axis(base, 1))
    assert joint.axis
    shared = Axis(base, joint.axis.index)
    return replace(joint, axis=shared) if bases.canonical(shared) == bases.canonical(joint.axis) else joint


def _actions(joint: Joint, index: str, context: QuestionContext) -> dict[Symbol, Torsor]:
    return unit_actions(joint, context.kinematics, index=index)


def _twists(joint: Joint, index: str, context: QuestionContext) -> dict[Symbol, Torsor]:
    frame, units = own_frame(joint, context.kinematics), {}
    for column, twist in zip(joint.type.twists, allowed_twists(joint, context.kinematics), strict=True):
        part, direction = divmod(next(row for row in range(6) if column[row] != 0), 3)
        units[Symbol(RATES[3 * part + frame[direction][0]] + index, real=True)] = twist
    return units


def _components(units: dict[Symbol, Torsor], point: str, base: str, context: QuestionContext) -> list[Expr]:
    rows = []
    for unknown, unit in units.items():
        moved = context.kinematics.moved(unit, point)
        parts = (
            c for vector in (moved.resultant, moved.moment) for c in context.bases.components(vector, base)
        )
        rows.append([context.tidy(part) * unknown for part in parts])
    return [Add(*(row[place] for row in rows)) for place in range(6)]


def _columns(components: Sequence[Expr], point: str, base: str) -> Term:
    return columns(components[:3], components[3:], point, base)
