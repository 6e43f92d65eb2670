"""YAML files as plain data, with the line of every place."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from manivelle_base.errors import InputError
from manivelle_base.files.text import MEGABYTE, read_text
from manivelle_base.files.validation import Place, explain
from manivelle_base.files.yaml_nodes import compose

MAX_YAML_BYTES = MEGABYTE
"""Hundreds of times a long exercise."""

Model = TypeVar("Model", bound=BaseModel)


@dataclass(frozen=True)
class YamlFile:
    path: Path
    data: Any
    """Dictionaries, lists and strings; None for an empty value, a bool for a bare `true` or `false`."""
    lines: dict[Place, int]

    def line(self, place: Place) -> int:
        """The line of a place, such as `("joints", 2, "axis")`, or else of its nearest parent."""
        place = tuple(place)
        while place and place not in self.lines:
            place = place[:-1]
        return self.lines.get(place, 1)

    def error(self, place: Place, problem: str, fix: str | None = None) -> InputError:
        return InputError(problem, self.path, self.line(place), fix)

    def validate(
        self, model: type[Model], data: Any = None, locate: Callable[[Place], Place] | None = None
    ) -> Model:
        """`data` stands for the file's own; `locate` then maps a place in it to a place in the file."""
        data = self.data if data is None else data
        try:
            return model.model_validate(data)
        except ValidationError as error:
            place, problem, fix = explain(error, model, data)
            raise self.error(locate(place) if locate else place, problem, fix) from None


def load_yaml(path: Path | str, all_text: bool = False) -> YamlFile:
    """With `all_text`, as for students' answers, `no`, `true` and `null` are text like any other."""
    path = Path(path)
    data, lines = compose(read_text(path, MAX_YAML_BYTES), path, all_text)
    return YamlFile(path, data, lines)
