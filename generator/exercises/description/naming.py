"""Names that vary with the course or its language: `x1` or `i1`, `z01` for a shared vector, `theta_an`."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import combinations

from generator.mechanics.bases import Bases
from generator.mechanics.vectors import Axis
from manivelle_base.wording import Language, say

LONGEST_SHARED_NAME = 4
"""Bases named together, as in `z0123`."""


def translated(names: Collection[str], language: Language) -> dict[str, str]:
    """The names that read otherwise in this language: the index `an` means "application numérique"."""
    index = say(language, "setting.application-index")
    renamed = {name: name.removesuffix("an") + index for name in names if name.endswith("_an")}
    return {name: new for name, new in renamed.items() if new not in names}


class VectorNames(Mapping[str, Axis]):
    def __init__(
        self, letters: tuple[str, str, str], base_names: Iterable[str], bases: Bases | None = None
    ) -> None:
        self.letters = letters
        self.base_names = list(base_names)
        self._axes = {self.name(axis): axis for axis in self.axes}
        self._aliases: dict[Axis, list[str]] = {}
        if bases:
            self._add_shared_names(bases)

    @property
    def axes(self) -> list[Axis]:
        return [Axis(base, index) for base in self.base_names for index in range(3)]

    def _add_shared_names(self, bases: Bases) -> None:
        sharing: dict[Axis, list[str]] = {}
        for axis in self.axes:
            if len(axis.base) == 1:
                sharing.setdefault(bases.canonical(axis), []).append(axis.base)
        for axis, names in sharing.items():
            groups = [
                *combinations(sorted(names), 2),
                *(sorted(names)[:n] for n in range(3, LONGEST_SHARED_NAME + 1)),
            ]
            for alias in (self.letters[axis.index] + "".join(group) for group in groups):
                if alias not in self._axes:
                    self._axes[alias] = axis
                    self._aliases.setdefault(axis, []).append(alias)

    def name(self, axis: Axis) -> str:
        return self.letters[axis.index] + axis.base

    def aliases(self, axis: Axis) -> list[str]:
        return self._aliases.get(axis, [])

    def __getitem__(self, name: str) -> Axis:
        return self._axes[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._axes)

    def __len__(self) -> int:
        return len(self._axes)
