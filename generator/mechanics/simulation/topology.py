"""The order in which bases, points and solids are placed, and the loops that this leaves to close."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from generator.mechanics.mechanism import Joint, Link, Mechanism, Turn

Part = TypeVar("Part", bound=Turn | Link | Joint)


@dataclass(frozen=True)
class Crossing(Generic[Part]):
    """A turn, a link or a joint, crossed from `start` to `end`: `sign` is -1 against its own direction."""

    start: str
    end: str
    part: Part
    sign: int


def _ends(part: Turn | Link | Joint) -> tuple[str, str]:
    if isinstance(part, Turn):
        return part.old, part.new
    return (part.start, part.end) if isinstance(part, Link) else (part.parent, part.solid)


def routes(parts: Iterable[Part], *starts: str) -> dict[str, list[Crossing[Part]]]:
    """A shortest way from one of the starts to all that the parts lead to."""
    hops: list[Crossing[Part]] = []
    for part in parts:
        first, second = _ends(part)
        hops += [Crossing(first, second, part, 1), Crossing(second, first, part, -1)]
    found: dict[str, list[Crossing[Part]]] = {start: [] for start in starts}
    waiting = list(found)
    for here in waiting:
        for hop in hops:
            if hop.start == here and hop.end not in found:
                found[hop.end] = [*found[here], hop]
                waiting.append(hop.end)
    return found


def closed_loops(parts: Sequence[Part]) -> list[tuple[list[Crossing[Part]], Part]]:
    """Each part whose two ends the earlier ones already join, with the way that they do."""
    loops = []
    for index, part in enumerate(parts):
        start, end = _ends(part)
        if way := routes(parts[:index], start).get(end):
            loops.append((way, part))
    return loops


def joint_loops(mechanism: Mechanism) -> list[tuple[list[Crossing[Joint]], Joint]]:
    """The loops of the guiding joints, then those that each point of contact closes."""
    guides = [joint for joint in mechanism.joints if not joint.type.floats]
    loops = closed_loops(guides)
    for joint in (joint for joint in mechanism.joints if joint.type.floats):
        if way := routes(guides, joint.parent).get(joint.solid):
            loops.append((way, joint))
        else:
            guides.append(joint)
    return loops


class Topology:
    def __init__(self, mechanism: Mechanism) -> None:
        self.mechanism = mechanism
        self.columns = {
            str(symbol): (order, index)
            for index, q in enumerate(mechanism.coordinates)
            for order, symbol in enumerate(q.symbols)
        }
        """For each position, rate or acceleration: its order (0, 1 or 2) and its coordinate's index."""
        self.to_base = routes(mechanism.turns, mechanism.base(mechanism.frame))
        self.to_point = routes(mechanism.links, mechanism.origin or "")
        self.turn_loops = closed_loops(mechanism.turns)
        self.vector_loops = [
            (way, entry)
            for index, entry in enumerate(mechanism.geometry)
            if (way := routes(self._links_for(index), entry.start).get(entry.end))
        ]
        """In the order of the geometry: a way between two points, and what it must add up to."""
        self.centres = self._centres()
        """For the solids that have one, a point of the geometry that their joints fix in them."""
        sliding = [joint for joint in mechanism.joints if joint.slide or not joint.type.twists]
        self.slides = routes(sliding, mechanism.frame, *self.centres)
        """How the other solids slide on those."""
        for joint in mechanism.joints:
            if joint.type.floats and joint.type.slides and joint.solid not in self.slides and joint.at:
                # A solid that only touches others carries its tip, or the centre of its round part.
                self.centres[joint.solid] = joint.centre or joint.at
                self.slides = routes(sliding, mechanism.frame, *self.centres)

    def _links_for(self, index: int) -> list[Link]:
        geometry = self.mechanism.geometry
        usable = geometry[:index] if isinstance(geometry[index], Link) else geometry
        return [entry for entry in usable if isinstance(entry, Link)]

    def _centres(self) -> dict[str, str]:
        centres: dict[str, str] = {}
        for joint in self.mechanism.joints:
            if joint.hinged and joint.at and joint.at in self.to_point:
                centres = {joint.solid: joint.at, joint.parent: joint.at} | centres
        for joint in self.mechanism.joints:
            if joint.type.rolls and joint.centre:
                centres.setdefault(joint.solid, joint.centre)
        return centres


def simulated_loop_count(mechanism: Mechanism) -> int:
    """The independent loops of the joint graph, a mesh counting as a joint."""
    meshes = [Joint("contact", mesh.first, mesh.second) for mesh in mechanism.meshes]
    return len(closed_loops([*mechanism.joints, *meshes]))
