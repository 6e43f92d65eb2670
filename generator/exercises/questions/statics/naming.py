"""How a question names an action, as in `of: 0->1`, and which entries of the file that means."""

import re
from typing import Annotated, NamedTuple

from pydantic import Field

from generator.exercises.description.formulas import known
from generator.exercises.description.labels import point_label
from generator.exercises.file.fields import PointName, Several, SolidName
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.statics.notation import ActionNotation
from generator.exercises.working.context import QuestionContext
from generator.mechanics.actions import Action
from generator.mechanics.errors import MechanismError, Place
from generator.mechanics.isolation import Equilibrium
from generator.mechanics.mechanism import Mechanism
from generator.mechanics.vectors import Torsor, Vec
from manivelle_base.errors import suggestion

_ARROW = re.compile(r"\s*(.+?)\s*(?:->|→)\s*(\w+)\s*")


class ActionEntry(NamedTuple):
    """Something of the file that exerts an action on a solid."""

    place: Place
    source: str
    solid: str
    point: str | None
    names: tuple[str, ...]
    """What a question may call its source."""


def entries_of(mechanism: Mechanism) -> list[ActionEntry]:
    """Joints and teeth first: they are what the number of a solid means, where there are any."""
    found = []
    for n, joint in enumerate(mechanism.joints):
        ends = (joint.parent, joint.solid)
        found += [ActionEntry(("joints", n), a, b, joint.at, (a,)) for a, b in (ends, ends[::-1])]
    for n, mesh in enumerate(mechanism.meshes):
        ends = (mesh.first, mesh.second)
        found += [ActionEntry(("meshes", n), a, b, mesh.at, (a,)) for a, b in (ends, ends[::-1])]
    for n, load in enumerate(mechanism.loads):
        found.append(
            ActionEntry(("loads", n), load.source, load.solid, load.at, (*load.names, "ext", load.source))
        )
        found.append(ActionEntry(("loads", n), load.solid, load.source, load.at, (*load.names, load.solid)))
    for mass in mechanism.masses if mechanism.gravity else ():
        found.append(
            ActionEntry(("masses", mass.solid), mechanism.frame, mass.solid, mass.centre, ("pes", "weight"))
        )
    for n, spring in enumerate(mechanism.springs):
        joints = (j for j in mechanism.joints if any(spring.length.has(q.position) for q in j.coordinates))
        for joint in joints:
            ends = (joint.parent, joint.solid)
            found += [
                ActionEntry(("springs", n), a, b, joint.at, ("ressort", "spring"))
                for a, b in (ends, ends[::-1])
            ]
    for n, resistance in enumerate(mechanism.resistances):
        if owner := mechanism.joint_of(resistance.coordinate):
            ends = (owner.parent, owner.solid)
            found += [ActionEntry(("resistances", n), a, b, owner.at, ()) for a, b in (ends, ends[::-1])]
    return found


class OfAction(Ask):
    """What the questions on one action share."""

    of: Annotated[str, Field(max_length=80)]
    """`0->1`: the action of 0 on 1. A load goes by its `name`, and a weight by `pes`."""
    joint: Several[PointName] = Field(default_factory=list)
    """Among joints in parallel, the centre of the one meant; several for their sum."""
    at: PointName | None = None
    """Where the torsor or the moment is given."""
    base: SolidName | None = None
    """The base to write it in."""

    def entries(self, mechanism: Mechanism) -> list[ActionEntry]:
        """Those of the file whose actions it asks for."""
        if not (match := _ARROW.fullmatch(self.of)):
            raise MechanismError(
                f"`{self.of}` does not name an action", "write `of: 0->1` for that of 0 on 1"
            )
        solid = known(match[2], mechanism.solids, "solid")
        onto = [entry for entry in entries_of(mechanism) if entry.solid == solid]
        found = [entry for entry in onto if match[1] in entry.names]
        found = [entry for entry in found if entry.place[0] != "loads"] or found
        if not found:
            sources = [name for entry in onto for name in entry.names]
            raise MechanismError(
                f"`{match[1]}` exerts nothing on solid {solid}", suggestion(match[1], sources)
            )
        centres = [entry.point for entry in found if entry.point]
        if self.joint:
            chosen = [known(point, centres, "joint centre") for point in self.joint]
            return [entry for entry in found if entry.point in chosen]
        if len(there := [e for e in found if not found[1:] or (self.at and e.point == self.at)]) == 1:
            return there
        if found[0].place[0] == "loads":
            raise MechanismError(
                f"`{self.of}` may be any of {len(found)} loads", "give that load its own `name`"
            )
        raise MechanismError(
            f"{match[1]} acts on {solid} in {len(found)} places",
            f"say which with `joint: {next(iter(centres), 'A')}`, or list them all for their sum",
        )

    def point(self, mechanism: Mechanism) -> str:
        """Where the answer is reduced."""
        entry = self.entries(mechanism)[0]
        centres = (
            joint.at for joint in mechanism.joints if joint.at and entry.solid in (joint.solid, joint.parent)
        )
        own = self.at or entry.point or next(centres, mechanism.origin)
        if own is None:
            raise MechanismError("a torsor needs a point", "place the joints under `geometry`")
        return known(own, mechanism.points, "point") if mechanism.points else own

    def demands_point(self, mechanism: Mechanism) -> bool:
        """Not if `at` only says which of several joints is meant."""
        chosen = self.entries(mechanism)[0]
        alike = (e for e in entries_of(mechanism) if e.place[0] == "joints" == chosen.place[0])
        several = sum((e.source, e.solid) == (chosen.source, chosen.solid) for e in alike) > 1
        return self.at is not None and (bool(self.joint) or not several)

    def base_sentence(self, context: QuestionContext, *, columns: bool) -> str:
        """What the prompt says of `base`."""
        if self.base is None:
            return ""
        base = context.math(context.printer.base(context.base(self.base)))
        return context.say("chain.in-columns" if columns else "chain.in-base", base=base)

    def actions(self, equilibrium: Equilibrium) -> list[Action]:
        """Each turned so that it acts on the solid named."""
        found = []
        for entry in self.entries(equilibrium.kinematics.mechanism):
            own = [
                a
                for a in equilibrium.actions
                if a.place == entry.place and entry.solid in (a.solid, a.source)
            ]
            found += [action if action.solid == entry.solid else action.reversed() for action in own[:1]]
        if not found:
            raise MechanismError(f"the action `{self.of}` is zero", "ask for another")
        return found

    def naming(self, actions: list[Action], notation: ActionNotation) -> str:
        """As in "l'action de 0 sur 1 en A"."""
        context, first = notation.context, actions[0]
        agent = notation.agent(first)
        source = f"**{agent}**" if agent in context.mechanism.solids or agent.isdigit() else None
        key = "statics.action-of" if source else "statics.action-named"
        words = context.say(
            key, source=source, solid=first.solid, pair=context.math(rf"{agent} \to {first.solid}")
        )
        if notation.index(first) and first.kind == "joint":
            points = context.listed(context.math(point_label(action.torsor.point)) for action in actions)
            return context.say(
                f"statics.action-in-joint{'s' * bool(actions[1:])}", action=words, points=points
            )
        return words


def summed(actions: list[Action], point: str, equilibrium: Equilibrium) -> Torsor:
    """Their sum at a point."""
    moved = [equilibrium.moved(action.torsor, point) for action in actions]
    gather = equilibrium.kinematics.bases.ordered
    return Torsor(
        gather(Vec.total(t.resultant for t in moved)), gather(Vec.total(t.moment for t in moved)), point
    )
