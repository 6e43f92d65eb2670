"""The part of a statement that describes the mechanism: solids, joints, geometry and data."""

from dataclasses import dataclass, replace

from sympy import Expr, S

from generator.document import Block, Paragraph, rich
from generator.exercises.description.labels import point_label
from generator.exercises.description.numbers import quantity_latex
from generator.exercises.file.fields import worded
from generator.exercises.statement.contacts import contact_blocks, pressure_blocks
from generator.exercises.statement.loads import load_blocks
from generator.exercises.statement.meshes import mesh_items
from generator.exercises.statement.shapes import lone_solid_blocks, shape_blocks
from generator.exercises.working.claims import Listing, Prose, Sentence, Sign, claims_of
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.numbers import quantity, rounding
from generator.exercises.working.quantities import angle_between, bipoint
from generator.exercises.working.terms import dot
from generator.mechanics.evaluate import Values
from generator.mechanics.mechanism import Joint, Link, Turn
from generator.mechanics.symbols import Position
from generator.mechanics.vectors import Axis


@dataclass(frozen=True)
class Withheld:
    """What a statement must not tell, because a question asks for it."""

    joints: tuple[set[str], ...] = ()
    """Each by its two solids."""
    data: tuple[str, ...] = ()
    input: bool = False

    def __add__(self, other: "Withheld") -> "Withheld":
        return Withheld(self.joints + other.joints, self.data + other.data, self.input or other.input)


def joint_description(joint: Joint, context: QuestionContext) -> str:
    """As in "pivot d'axe (A, z0)"."""
    point = point_label(joint.at) if joint.at else None
    axis = context.printer.latex(joint.axis) if joint.axis else None
    if joint.against_axis:
        axis = f"-{axis}"
    line = f"({point}, {axis})" if point and axis and joint.type.has_centre else axis
    slots = {"axis": f"${line}$", "point": f"${point}$", "direction": f"${axis}$"}
    if joint.second:
        second = context.printer.latex(joint.second)
        slots["line"] = f"$({point}, {second})$"
    if joint.pitch is not None:
        hand = "left" if joint.pitch.could_extract_minus_sign() else "right"
        slots |= {"pitch": context.math(abs(joint.pitch)), "hand": context.say(f"setting.hand-{hand}")}
    return context.say(f"joints.{joint.kind}.description", **slots)


def _angle(turn: Turn, context: QuestionContext) -> str:
    old, new = (context.bases.representative(base) for base in (turn.old, turn.new))
    pairs = (
        angle_between(Axis(old, index % 3), Axis(new, index % 3), Axis(old, turn.axis), turn.angle)
        for index in (turn.axis + 1, turn.axis + 2)
    )
    return context.claim(context.printer.angle_node(turn.angle), *pairs)


def _parameters(joint: Joint, context: QuestionContext) -> list[str]:
    mechanism, named = context.mechanism, [q for q in joint.coordinates if q.named]
    angles = [q.position for q in named if q.angular]
    found = [_angle(turn, context) for turn in mechanism.turns if turn.angle in angles]
    if travels := [q.position for q in named if not q.angular]:
        key = "setting.travels" if travels[1:] else "setting.travel"
        found.append(context.say(key, travel=context.listed(travels)))
    own = mechanism.turns[len(context.model.structure.spec.bases) :]
    parallel = Turn(mechanism.base(joint.parent), mechanism.base(joint.solid), 0, S.Zero)
    alone = sum({j.solid, j.parent} == {joint.solid, joint.parent} for j in mechanism.joints) == 1
    assumed = joint.others or (alone and not context.model.structure.spec.still)
    if joint.type.floats and joint.type.turns and assumed and not angles and parallel in own:
        found.append(context.say("setting.no-rotation"))
    for q in joint.coordinates:
        if q.rate.name != f"{q.position.name}'":
            found.append(context.say("setting.angular-speed" if q.angular else "setting.speed", speed=q.rate))
    return found


def _joint_item(joint: Joint, withheld: Withheld, context: QuestionContext) -> str:
    secret = {joint.solid, joint.parent} in withheld.joints
    description = context.say("setting.joint-to-find") if secret else joint_description(joint, context)
    shown = replace(joint, travel=None) if secret and context.mechanism.geometry else joint
    parameters = _parameters(shown, context)
    parts = Sentence(", ".join([description, *parameters]), claims_of(*parameters))
    written = joint.reversed() if joint.against_axis else joint
    return context.say("setting.item", pair=f"{written.solid}/{written.parent}", text=parts)


def _extra_bases(context: QuestionContext) -> list[str]:
    """The file lists them before the joints' own rotations."""
    items = []
    for turn in context.mechanism.turns[: len(context.model.structure.spec.bases)]:
        if turn.angle == 0:
            items.append(context.say("setting.parallel", new=turn.new, old=turn.old))
        else:
            key = "setting.base-angle" if isinstance(turn.angle, Position) else "setting.constant-angle"
            axis = context.bases.canonical(Axis(turn.old, turn.axis))
            items.append(context.say(key, angle=_angle(turn, context), axis=axis))
    return items


def _geometry(context: QuestionContext) -> list[str]:
    return [
        context.claim(bipoint(entry.start, entry.end), entry.vector)
        if isinstance(entry, Link)
        else context.claim(dot(bipoint(entry.start, entry.end), entry.axis), entry.value)
        for entry in context.mechanism.geometry
        if not isinstance(entry, Link) or entry.told
    ]


def _roles(withheld: Withheld, context: QuestionContext) -> list[str]:
    mechanism = context.mechanism
    sentences = []
    if mechanism.held:
        held = [f"**{solid}**" for solid in sorted(mechanism.held)]
        sentences.append(
            context.say("setting.held-many" if held[1:] else "setting.held", solids=context.listed(held))
        )
    if not withheld.input and len(mechanism.inputs) == 1 < len(mechanism.coordinates):
        ends = [q.shown for q in (mechanism.inputs[0], mechanism.output) if q]
        key = "setting.input-output" if ends[1:] else "setting.input"
        sentences.append(context.say(key, input=ends[0], output=ends[-1]))
    return sentences if context.model.assembly.linear else [*sentences, *range_sentences(context)]


def range_sentences(context: QuestionContext) -> list[str]:
    return [
        context.say("setting.range", position=q, **range_bounds(q, context))
        for q in context.mechanism.motion
        if context.mechanism.coordinate(q).named
    ]


def range_bounds(position: Position, context: QuestionContext) -> dict[str, str]:
    """The slots `low` and `high` of a sentence on this position's range."""
    low, high = context.mechanism.motion[position]
    return {"low": _bound(low, position, context), "high": _bound(high, position, context)}


def _bound(value: Expr, position: Position, context: QuestionContext) -> str:
    if value.free_symbols:
        return context.math(value)
    unit = context.model.display_unit(position)
    return context.math(quantity_latex(float(value), unit, context.language))


def setting_blocks(context: QuestionContext, withheld: Withheld) -> list[Block]:
    """All but the data's values, and so the same for every variant."""
    mechanism = context.mechanism
    if not mechanism.joints:
        return lone_solid_blocks([*_extra_bases(context)], _geometry(context), context)
    opening = [context.say("setting.solids", solids=", ".join(map(context.solid, mechanism.solids)))]
    turned = mechanism.geometry or any(q.named and q.angular for q in mechanism.coordinates)
    if turned and all(solid.base == name for name, solid in mechanism.solids.items()):
        letters = context.model.structure.spec.axes
        index = "n" if "i" in letters else "i"
        base = ", ".join(rf"\vec{{{letter}}}_{index}" for letter in letters)
        opening.append(context.say("setting.bases", index=f"${index}$", base=f"$({base})$"))
    joints, bases = (
        [_joint_item(joint, withheld, context) for joint in mechanism.joints],
        _extra_bases(context),
    )
    items = [*joints, *mesh_items(context), *bases]
    closing = (
        [context.say("setting.geometry", vectors=context.listed(_geometry(context)))]
        if context.model.structure.spec.geometry
        else []
    )
    if lengths := [context.symbol(name) for name in context.model.structure.spec.lengths]:
        closing.append(
            context.say(
                "setting.lengths" if lengths[1:] else "setting.length", lengths=context.listed(lengths)
            )
        )
    closing += _roles(withheld, context)
    return [
        Paragraph(rich(" ".join(opening))),
        Listing(tuple(map(rich, items)), claims=tuple(claims_of(*joints, *bases))),
        *([Prose(rich(" ".join(closing)), claims=tuple(claims_of(*closing)))] if closing else []),
        *contact_blocks(context),
        *load_blocks(context),
        *shape_blocks(context),
        *pressure_blocks(context),
    ]


def data_block(context: QuestionContext, constants: Values, withheld: Withheld) -> list[Block]:
    entries = []
    for datum in context.model.data.in_printed_order:
        if datum.hidden or datum.symbol.name in withheld.data:
            continue
        value = float(constants[datum.symbol][0])
        exact, rounded = (quantity(value, datum.unit, context.language, figures) for figures in (9, 4))
        if datum.coaxial or datum.definition is None:
            given = context.claim(datum.symbol, exact)
        elif exact.notation == rounded.notation:
            given = context.claim(datum.symbol, datum.definition, rounded)
        else:
            given = context.claim(datum.symbol, datum.definition, Sign.ABOUT, rounded, tolerance=rounding(4))
        entries.append(Sentence(f"{worded(datum.name, context.language)} {given}".strip(), given.claims))
    data = Sentence(context.say("setting.separator").join(entries), claims_of(*entries))
    return [context.prose("setting.data", data=data)] if entries else []
