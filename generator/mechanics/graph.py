"""Paths in the small graphs of a mechanism: bases, points and solids."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Generic, TypeVar

Label = TypeVar("Label")


@dataclass(frozen=True)
class Step(Generic[Label]):
    start: str
    end: str
    label: Label
    forward: bool
    """Whether the edge is followed in the direction in which it was added."""

    @property
    def sign(self) -> int:
        return 1 if self.forward else -1


class Graph(Generic[Label]):
    """Of two paths of one length, the one through edges added earlier wins."""

    def __init__(self, edges: Iterable[tuple[str, str, Label]] = ()) -> None:
        self._steps: dict[str, list[Step[Label]]] = {}
        for edge in edges:
            self.add(*edge)

    def add(self, start: str, end: str, label: Label) -> None:
        self._steps.setdefault(start, []).append(Step(start, end, label, True))
        self._steps.setdefault(end, []).append(Step(end, start, label, False))

    def paths_from(self, start: str) -> dict[str, list[Step[Label]]]:
        """A shortest path to each node within reach, nearest first."""
        paths: dict[str, list[Step[Label]]] = {start: []}
        queue = deque([start])
        while queue:
            node = queue.popleft()
            for step in self._steps.get(node, ()):
                if step.end not in paths:
                    paths[step.end] = [*paths[node], step]
                    queue.append(step.end)
        return paths

    def path(self, start: str, end: str) -> list[Step[Label]] | None:
        return self.paths_from(start).get(end)
