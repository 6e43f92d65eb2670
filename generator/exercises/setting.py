"""The part of a statement that describes the mechanism: solids, joints, geometry and data."""

from dataclasses import dataclass, replace

from sympy import Expr

from generator.document import Block, Bullets, Paragraph, rich
from generator.exercises.fields import worded
from generator.exercises.labels import bipoint_label, point_label
from generator.exercises.numbers import quantity_latex
from generator.exercises.setting_loads import load_blocks
from generator.exercises.setting_meshes import mesh_items
from generator.exercises.study import Study
from generator.mechanics.evaluate import Values
from generator.mechanics.model import Joint, Link, Turn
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


def joint_description(joint: Joint, study: Study) -> str:
    """As in "pivot d'axe (A, z0)"."""
    point = point_label(joint.at) if joint.at else None
    axis = study.printer.latex(joint.axis) if joint.axis else None
    if joint.against_axis:
        axis = f"-{axis}"
    line = f"({point}, {axis})" if point and axis and joint.kind != "slider" else axis
    slots = {"axis": f"${line}$", "point": f"${point}$"}
    if joint.pitch is not None:
        hand = "left" if joint.pitch.could_extract_minus_sign() else "right"
        slots |= {"pitch": study.math(abs(joint.pitch)), "hand": study.say(f"setting.hand-{hand}")}
    return study.say(f"setting.joint-{joint.kind}", **slots)


def _angle(turn: Turn, study: Study) -> str:
    old, new = (study.bases.representative(base) for base in (turn.old, turn.new))
    pairs = (
        f"({study.printer.latex(Axis(old, index % 3))}, {study.printer.latex(Axis(new, index % 3))})"
        for index in (turn.axis + 1, turn.axis + 2)
    )
    return study.math(" = ".join([study.printer.angle(turn.angle), *pairs]))


def _parameters(joint: Joint, study: Study) -> list[str]:
    found = []
    if joint.angle and joint.angle.named:
        turn = next(turn for turn in study.mechanism.turns if turn.angle == joint.angle.position)
        found.append(_angle(turn, study))
    if joint.travel and joint.travel.named:
        found.append(study.say("setting.travel", travel=joint.travel.position))
    for q in filter(None, (joint.angle, joint.travel)):
        if q.rate.name != f"{q.position.name}'":
            found.append(study.say("setting.angular-speed" if q.angular else "setting.speed", speed=q.rate))
    return found


def _joint_item(joint: Joint, withheld: Withheld, study: Study) -> str:
    secret = {joint.solid, joint.parent} in withheld.joints
    description = study.say("setting.joint-to-find") if secret else joint_description(joint, study)
    shown = replace(joint, travel=None) if secret and study.mechanism.geometry else joint
    parts = ", ".join([description, *_parameters(shown, study)])
    written = joint.reversed() if joint.against_axis else joint
    return study.say("setting.item", pair=f"{written.solid}/{written.parent}", text=parts)


def _extra_bases(study: Study) -> list[str]:
    """The file lists them before the joints' own rotations."""
    items = []
    for turn in study.mechanism.turns[: len(study.machine.structure.spec.bases)]:
        if turn.angle == 0:
            items.append(study.say("setting.parallel", new=turn.new, old=turn.old))
        else:
            key = "setting.base-angle" if isinstance(turn.angle, Position) else "setting.constant-angle"
            axis = study.bases.canonical(Axis(turn.old, turn.axis))
            items.append(study.say(key, angle=_angle(turn, study), axis=axis))
    return items


def _geometry(study: Study) -> list[str]:
    def written(left: str, value: object) -> str:
        return study.math(f"{left} = {study.printer.latex(value)}")

    return [
        written(bipoint_label(entry.start, entry.end), entry.vector)
        if isinstance(entry, Link)
        else written(
            rf"{bipoint_label(entry.start, entry.end)} \cdot {study.printer.latex(entry.axis)}", entry.value
        )
        for entry in study.mechanism.geometry
    ]


def _roles(withheld: Withheld, study: Study) -> list[str]:
    mechanism = study.mechanism
    sentences = []
    if mechanism.held:
        held = [f"**{solid}**" for solid in sorted(mechanism.held)]
        sentences.append(
            study.say("setting.held-many" if held[1:] else "setting.held", solids=study.listed(held))
        )
    if not withheld.input and len(mechanism.inputs) == 1 < len(mechanism.coordinates):
        ends = [q.shown for q in (mechanism.inputs[0], mechanism.output) if q]
        key = "setting.input-output" if ends[1:] else "setting.input"
        sentences.append(study.say(key, input=ends[0], output=ends[-1]))
    return sentences if study.machine.assembly.linear else [*sentences, *range_sentences(study)]


def range_sentences(study: Study) -> list[str]:
    return [
        study.say("setting.range", position=q, **range_bounds(q, study))
        for q in study.mechanism.motion
        if study.mechanism.coordinate(q).named
    ]


def range_bounds(position: Position, study: Study) -> dict[str, str]:
    """The slots `low` and `high` of a sentence on this position's range."""
    low, high = study.mechanism.motion[position]
    return {"low": _bound(low, position, study), "high": _bound(high, position, study)}


def _bound(value: Expr, position: Position, study: Study) -> str:
    if value.free_symbols:
        return study.math(value)
    unit = study.machine.display_unit(position)
    return study.math(quantity_latex(float(value), unit, study.language))


def setting_blocks(study: Study, withheld: Withheld) -> list[Block]:
    """All but the data's values, and so the same for every variant."""
    mechanism = study.mechanism
    opening = [study.say("setting.solids", solids=", ".join(map(study.solid, mechanism.solids)))]
    turned = mechanism.geometry or any(q.named and q.angular for q in mechanism.coordinates)
    if turned and all(solid.base == name for name, solid in mechanism.solids.items()):
        letters = study.machine.structure.spec.axes
        index = "n" if "i" in letters else "i"
        base = ", ".join(rf"\vec{{{letter}}}_{index}" for letter in letters)
        opening.append(study.say("setting.bases", index=f"${index}$", base=f"$({base})$"))
    items = [
        *(_joint_item(joint, withheld, study) for joint in mechanism.joints),
        *mesh_items(study),
        *_extra_bases(study),
    ]
    closing = (
        [study.say("setting.geometry", vectors=study.listed(_geometry(study)))] if mechanism.geometry else []
    )
    if lengths := [study.symbol(name) for name in study.machine.structure.spec.lengths]:
        closing.append(
            study.say("setting.lengths" if lengths[1:] else "setting.length", lengths=study.listed(lengths))
        )
    closing += _roles(withheld, study)
    return [
        Paragraph(rich(" ".join(opening))),
        Bullets(tuple(map(rich, items))),
        *([Paragraph(rich(" ".join(closing)))] if closing else []),
        *load_blocks(study),
    ]


def data_block(study: Study, constants: Values, withheld: Withheld) -> list[Block]:
    entries = []
    for datum in study.machine.data.in_printed_order:
        if datum.hidden or datum.symbol.name in withheld.data:
            continue
        value = float(constants[datum.symbol][0])
        exact, rounded = (quantity_latex(value, datum.unit, study.language, figures) for figures in (9, 4))
        if datum.coaxial or datum.definition is None:
            pieces = study.line(datum.symbol, exact).pieces
        else:
            sign = "=" if exact == rounded else r"\approx"
            pieces = (*study.line(datum.symbol, datum.definition).pieces, sign, rounded)
        entries.append(f"{worded(datum.name, study.language)} {study.math(' '.join(pieces))}".strip())
    separator = study.say("setting.separator")
    return [study.prose("setting.data", data=separator.join(entries))] if entries else []
