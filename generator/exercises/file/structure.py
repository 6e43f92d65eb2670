"""The structures that an exercise file can take, and where each of their parts is written."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import product
from math import prod
from typing import Any

from generator.exercises.file.schema import EXERCISE_FORMAT, ExerciseSpec
from generator.mechanics.errors import MechanismError, Place
from manivelle_base.errors import InputError
from manivelle_base.files.yaml_file import YamlFile

MOST_STRUCTURES = 64
"""Each one is derived on its own."""


@dataclass(frozen=True, eq=False)
class ExerciseStructure:
    """The exercise once each of its structural choices is made."""

    file: YamlFile
    choices: dict[str, str]
    spec: ExerciseSpec
    origins: dict[Place, Place]
    """Where in the file the parts that an option added come from."""
    mirrored_mesh: int | None = None
    """A mesh without `sign` that is turned the other way, to see whether any answer depends on it."""
    reversed_sliders: tuple[int, ...] = ()
    """The joints whose travel the geometry counts against their axis."""

    def locate(self, place: Place) -> Place:
        return _located(place, self.origins)

    def error(self, place: Place, problem: str, fix: str | None = None) -> InputError:
        if self.choices:
            problem += f" (with {', '.join(f'{name}={option}' for name, option in self.choices.items())})"
        return self.file.error(self.locate(place), problem, fix)

    @contextmanager
    def blamed(self, *place: str | int) -> Iterator[None]:
        """Reports a fault in the mechanism at its own place in the file, or else at this one."""
        try:
            yield
        except MechanismError as error:
            raise self.error(error.place or place, error.problem, error.fix) from None


def read_structures(file: YamlFile) -> list[ExerciseStructure]:
    if not isinstance(file.data, dict):
        raise file.error((), "this is not an exercise file", "start from `manivelle new FILE`")
    version = str(file.data.get("format", ""))
    if version.isdecimal() and int(version) > EXERCISE_FORMAT:
        raise file.error(("format",), f"format {version} is newer than this program", "upgrade Manivelle")
    return [_structure(file, choices) for choices in _all_choices(file)]


def _all_choices(file: YamlFile) -> list[dict[str, str]]:
    choices = file.data.get("structure") or {}
    for name, options in choices.items() if isinstance(choices, dict) else [("", None)]:
        if not (isinstance(options, dict) and options and all(isinstance(o, dict) for o in options.values())):
            raise file.error(
                ("structure", name),
                "each choice of `structure` must list its options",
                "write `structure: {choice: {option-a: {...}, option-b: {...}}}`",
            )
    if prod(map(len, choices.values())) > MOST_STRUCTURES:
        raise file.error(("structure",), f"more than {MOST_STRUCTURES} structures", "offer fewer options")
    return [dict(zip(choices, options, strict=True)) for options in product(*choices.values())]


def _structure(file: YamlFile, choices: dict[str, str]) -> ExerciseStructure:
    data = file.data
    origins: dict[Place, Place] = {}
    for name, option in choices.items():
        part = file.data["structure"][name][option]
        if fixed := next((key for key in ("format", "id", "title", "structure") if key in part), None):
            raise file.error(
                ("structure", name, option, fixed), f"an option cannot change `{fixed}`", "remove it"
            )
        data = _merged(data, part, (), ("structure", name, option), origins)
    spec = file.validate(ExerciseSpec, data, locate=lambda place: _located(place, origins))
    return ExerciseStructure(file, choices, spec, origins)


def _merged(base: Any, part: Any, place: Place, source: Place, origins: dict[Place, Place]) -> Any:
    """Mappings merge, top-level lists grow (questions merge by id), and the rest is replaced."""
    if isinstance(base, dict) and isinstance(part, dict):
        added = {k: _merged(base.get(k), v, (*place, k), (*source, k), origins) for k, v in part.items()}
        return base | added
    if isinstance(base, list) and isinstance(part, list) and len(place) == 1:
        merged = list(base)
        for index, item in enumerate(part):
            ids = [old.get("id") if isinstance(old, dict) else None for old in merged]
            known = item.get("id") if isinstance(item, dict) else None
            if not known or known not in ids:
                merged.append(None)
            at = ids.index(known) if known and known in ids else len(merged) - 1
            merged[at] = _merged(merged[at], item, (*place, at), (*source, index), origins)
        return merged
    origins[place] = source
    return part


def _located(place: Place, origins: dict[Place, Place]) -> Place:
    for length in range(len(place), 0, -1):
        if place[:length] in origins:
            return (*origins[place[:length]], *place[length:])
    return place
