"""Pydantic's errors as a place, a problem and a fix that a teacher can act on."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from types import UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic import AliasChoices, BaseModel, RootModel, ValidationError

from manivelle_base.errors import suggestion

Place = tuple[str | int, ...]

_EXPECTED = {
    "string": "text",
    "int": "a whole number",
    "float": "a number",
    "bool": "true or false",
    "list": "a list, such as [a, b]",
    "tuple": "a list, such as [a, b]",
    "dict": "`key: value` entries",
    "model": "`key: value` entries",
}
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")
_SHOWN_LENGTH = 60


@dataclass(frozen=True)
class _Fault:
    details: Mapping[str, Any]
    steps: tuple[int, ...]
    """Which parts of pydantic's location are places in the data; the others name branches of unions."""

    @property
    def place(self) -> Place:
        return tuple(self.details["loc"][step] for step in self.steps)


def explain(error: ValidationError, model: type[BaseModel], data: Any) -> tuple[Place, str, str | None]:
    faults = [_Fault(details, _steps(details, data)) for details in error.errors()[:200]]
    fault = _most_telling(faults, 0)
    problem, fix = _describe(fault, model, data)
    return fault.place, problem, fix


def _steps(details: Mapping[str, Any], data: Any) -> tuple[int, ...]:
    """A union's tag may also be a key there, so the best walk is the one that ends on the faulty value."""
    location = details["loc"]
    missing = details["type"] == "missing"
    walks = _walks(location[:-1] if missing else location, 0, data)
    steps, _ = max(walks, key=lambda walk: (walk[1] == details["input"], len(walk[0]), walk[0]))
    return (*steps, len(location) - 1) if missing else steps


def _walks(location: Place, start: int, value: Any) -> Iterator[tuple[tuple[int, ...], Any]]:
    yield (), value
    for index in range(start, len(location)):
        part = location[index]
        in_list = isinstance(value, list | tuple) and isinstance(part, int) and part < len(value)
        if in_list or (isinstance(value, dict) and part in value):
            for steps, end in _walks(location, index + 1, value[part]):
                yield (index, *steps), end


def _most_telling(faults: list[_Fault], depth: int) -> _Fault:
    groups: dict[str | int, list[_Fault]] = defaultdict(list)
    for fault in faults:
        if len(fault.details["loc"]) <= depth:
            return fault
        groups[fault.details["loc"][depth]].append(fault)
    if depth not in faults[0].steps:
        # Of a union's branches, the one meant is the one that the value nearly fits.
        branch = min(groups.values(), key=lambda group: (_has_other_shape(group, depth), len(group)))
        return _most_telling(branch, depth + 1)
    # A misspelt key is also reported as a missing one.
    unknown = [fault for fault in faults if fault.details["type"] == "extra_forbidden"]
    return _most_telling(groups[(unknown or faults)[0].details["loc"][depth]], depth + 1)


def _has_other_shape(branch: list[_Fault], depth: int) -> bool:
    return all(
        fault.details["type"].endswith("_type") and max(fault.steps, default=0) <= depth for fault in branch
    )


def _describe(fault: _Fault, model: type[BaseModel], data: Any) -> tuple[str, str | None]:
    kind, value, context = fault.details["type"], fault.details["input"], fault.details.get("ctx", {})
    name = next((f"`{part}`" for part in reversed(fault.place) if isinstance(part, str)), "the file")
    if kind == "extra_forbidden":
        return f"unknown key {name}", suggestion(str(fault.place[-1]), _known_keys(model, data, fault.place))
    if kind == "missing":
        if isinstance(fault.place[-1], int):
            return f"{name} has too few items", "complete the list"
        return f"{name} is missing", f"add `{fault.place[-1]}: ...`"
    if tag_key := re.fullmatch(r"'(\w+)'", context.get("discriminator", "")):
        name = f"`{tag_key[1]}`"
        if kind == "union_tag_not_found":
            return f"{name} is missing", f"add `{tag_key[1]}: ...`"
    if kind in ("literal_error", "enum", "union_tag_invalid"):
        word = str(context.get("tag", value))
        choices = str(context.get("expected_tags") or context["expected"])
        known = [choice.strip("'") for choice in re.split(r", | or ", choices)]
        return f"{name} cannot be {_shown(word)}", suggestion(word, known)
    if value is None:
        return f"{name} is empty", "give it a value" + (", or remove it" if fault.place else "")
    message = re.sub(r"^(Value error|Assertion failed), ", "", fault.details["msg"])
    fix = None
    if kind.endswith(("_type", "_parsing", "_from_float")) and (
        expected := _EXPECTED.get(kind.split("_")[0])
    ):
        message, fix = f"expected {expected}, found {_shown(value)}", f"write {expected}"
        if kind == "string_type":
            fix = "if this is text, put it between single quotes"
    if isinstance(value, str) and _DECIMAL_COMMA.search(value):
        fix = f"write {_DECIMAL_COMMA.sub('.', value[:_SHOWN_LENGTH])}, with a decimal point"
    message = re.sub(r"^Input should", "should", message)
    return (f"{name}: {message}" if fault.place else message), fix


def _shown(value: Any) -> str:
    if isinstance(value, dict | list):
        return "a list" if isinstance(value, list) else "`key: value` entries"
    return f"`{str(value).lower() if isinstance(value, bool) else str(value)[:_SHOWN_LENGTH]}`"


def _known_keys(model: type[BaseModel], data: Any, place: Place) -> list[str]:
    """The keys of the model that best fits the mapping holding the unknown key."""
    types: list[Any] = list(_branches(model))
    for part in place[:-1]:
        types = [
            branch for parent in types for child in _children(parent, part) for branch in _branches(child)
        ]
        data = data[part]
    candidates = [_fields(kind) for kind in types if _is_model(kind) and place[-1] not in _fields(kind)]
    return list(max(candidates, key=lambda fields: _fit(fields, data), default={}))


def _fit(fields: dict[str, Any], data: dict[str, Any]) -> int:
    return sum(1 + 10 * (value in get_args(fields[key])) for key, value in data.items() if key in fields)


def _is_model(kind: Any) -> bool:
    return get_origin(kind) is None and isinstance(kind, type) and issubclass(kind, BaseModel)


def _branches(kind: Any) -> Iterator[Any]:
    if get_origin(kind) is Annotated:
        yield from _branches(get_args(kind)[0])
    elif get_origin(kind) in (Union, UnionType):
        for member in get_args(kind):
            yield from _branches(member)
    elif _is_model(kind) and issubclass(kind, RootModel):
        yield from _branches(kind.model_fields["root"].annotation)
    else:
        yield kind


def _children(kind: Any, part: str | int) -> list[Any]:
    if _is_model(kind):
        return [_fields(kind).get(str(part))]
    return list(get_args(kind))


def _fields(model: type[BaseModel]) -> dict[str, Any]:
    fields = {}
    for name, field in model.model_fields.items():
        alias = field.validation_alias or name
        for spelling in alias.choices if isinstance(alias, AliasChoices) else [alias]:
            fields[str(spelling)] = field.annotation
    return fields
