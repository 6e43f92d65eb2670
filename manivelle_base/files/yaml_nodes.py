"""From YAML events to plain data. No tag is honoured, so a file cannot run code."""

import re
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from manivelle_base.errors import InputError
from manivelle_base.files.validation import Place
from manivelle_base.files.yaml_errors import BACKSLASH_FIX, MAX_DEPTH, QUOTE_FIX, syntax_error

MAX_VALUES = 100_000
MAX_CHARACTERS = 5_000_000
"""Both count an alias as all it stands for, so that nested aliases cannot fill the memory."""

_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_AMBIGUOUS_WORDS = {"yes": "true", "on": "true", "no": "false", "off": "false"}
# Between double quotes, \theta is a tab and "heta". \n is a true line break except inside $...$.
_EATEN_COMMAND = re.compile(r"[\a\b\t\v\f\r\x1b\x85\u2028\u2029][A-Za-z]")
_EATEN_NU = re.compile(r"\n(u|abla|eq?)(?![A-Za-z])")


def compose(text: str, path: Path, all_text: bool) -> tuple[Any, dict[Place, int]]:
    # Word processors and web pages indent with no-break spaces, and put one before a colon.
    text = re.sub(r"(?m)^[ \xa0]+", lambda indent: " " * len(indent[0]), text)
    text = re.sub(r"(?m)^([ -]*+[\w'.-]++)[\xa0\u202f]?:[ \xa0]", r"\1: ", text)
    events = yaml.parse(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    composer = _Composer(events, path, all_text)
    try:
        return composer.document(), composer.lines
    except yaml.MarkedYAMLError as error:
        raise syntax_error(error, text.split("\n"), path) from None
    except yaml.YAMLError:
        control = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, control.start()) + 1 if control else None
        raise InputError("an invisible control character", path, line, "type this line again") from None


class _Composer:
    def __init__(self, events: Iterator[Any], path: Path, all_text: bool) -> None:
        self.events = events
        self.path = path
        self.all_text = all_text
        self.lines: dict[Place, int] = {}
        self.anchors: dict[str, Any] = {}
        self.values = 0
        self.characters = 0

    def document(self) -> Any:
        data = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                if isinstance(event, yaml.ScalarEvent) and not event.value:
                    continue
                if data is not None:
                    raise self.error(event, "a second document starts here", "remove the `---` line above")
                data = self.node(event, ())
        return data

    def error(self, event: Any, problem: str, fix: str) -> InputError:
        return InputError(problem, self.path, _line(event), fix)

    def node(self, event: Any, place: Place) -> Any:
        self.lines.setdefault(place, _line(event))
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.error(event, f"no `&{event.anchor}` is defined before this `*`", QUOTE_FIX)
            return self.copy(self.anchors[event.anchor], event, len(place))
        self.count(event, len(place), getattr(event, "value", ""))
        if event.tag:
            raise self.error(event, "YAML tags (`!...`) are not allowed", f"remove it, or {QUOTE_FIX}")
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = self.scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self.sequence(event, place)
        else:
            value = self.mapping(event, place)
        if event.anchor:
            self.anchors[event.anchor] = value
        return value

    def count(self, event: Any, depth: int, value: Any) -> None:
        self.values += 1
        self.characters += len(value) if isinstance(value, str) else 0
        if depth > MAX_DEPTH:
            raise self.error(event, f"nested more than {MAX_DEPTH} levels deep", "check the brackets")
        if self.values > MAX_VALUES or self.characters > MAX_CHARACTERS:
            problem = f"over {MAX_VALUES} values or {MAX_CHARACTERS} characters, counting what aliases repeat"
            raise self.error(event, problem, "use fewer aliases, or split the file")

    def copy(self, value: Any, event: Any, depth: int) -> Any:
        self.count(event, depth, value)
        if isinstance(value, dict):
            return {key: self.copy(item, event, depth + 1) for key, item in value.items()}
        if isinstance(value, list):
            return [self.copy(item, event, depth + 1) for item in value]
        return value

    def scalar(self, event: Any) -> str | bool | None:
        text: str = event.value
        if event.style == '"' and _lost_a_backslash(text):
            raise self.error(event, "between double quotes, a backslash is an escape", BACKSLASH_FIX)
        if event.style or self.all_text:
            return text
        if meant := _AMBIGUOUS_WORDS.get(text.lower()):
            fix = f"write {meant}, or '{text}' with quotes for the word itself"
            raise self.error(event, f"a bare `{text}` may mean {meant} or the word", fix)
        return _WORDS.get(text.lower(), text)

    def sequence(self, start: Any, place: Place) -> list[Any]:
        items: list[Any] = []
        events = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self.node(event, (*place, len(items))))
            events.append(event)
        if start.flow_style:
            self.refuse_decimal_commas(events)
        return items

    def refuse_decimal_commas(self, events: list[Any]) -> None:
        """`[1,5,10]` is three numbers, but `[1,5, 2]` and `[0,05]` give themselves away."""
        pairs = list(pairwise(events))
        tight = [pair for pair in pairs if _is_split_number(*pair)]
        spaced = any(not _touch(*pair) for pair in pairs)
        for left, right in tight:
            if spaced or re.match(r"0\d|\d+ *;", right.value):
                raise self.decimal_comma(left, right)

    def decimal_comma(self, left: Any, right: Any) -> InputError:
        problem = f"the comma in `{left.value},{right.value}` separates two values"
        return self.error(left, problem, f"write {left.value}.{right.value}, with a decimal point")

    def mapping(self, start: Any, place: Place) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        inherited: dict[str, Any] = {}
        previous = None
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent) or key.tag:
                raise self.error(key, "a key must be plain text", QUOTE_FIX)
            value = next(self.events)
            if start.flow_style and isinstance(value, yaml.ScalarEvent) and not (value.value or value.style):
                self.refuse_lone_key(previous, key, value)
            name = key.value.strip()
            if name in entries:
                problem = f"`{name}` is given twice, here and on line {self.lines[*place, name]}"
                raise self.error(key, problem, "keep one, or rename one")
            self.lines[*place, name] = _line(key)
            entries[name] = self.node(value, (*place, name))
            if name == "<<" and not key.style:
                inherited = self.merged(entries.pop(name), key)
            previous = value
        return inherited | entries

    def merged(self, sources: Any, key: Any) -> dict[str, Any]:
        sources = sources if isinstance(sources, list) else [sources]
        if not all(isinstance(source, dict) for source in sources):
            raise self.error(key, "`<<` takes a mapping", "write `<<: *name`")
        return {name: value for source in reversed(sources) for name, value in source.items()}

    def refuse_lone_key(self, previous: Any, key: Any, value: Any) -> None:
        if _is_split_number(previous, key):
            raise self.decimal_comma(previous, key)
        if self.all_text and _touch(key, value):
            return
        if re.match(r"\w+:\S", key.value):
            raise self.error(key, f"`{key.value}` has no value", "put a space after the colon")
        fix = f"between {{ }} a comma ends the value: if it belongs to the text, {QUOTE_FIX}"
        raise self.error(key, f"`{key.value}` has no value", fix if previous else "write `key: value`")


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _touch(left: Any, right: Any) -> bool:
    end, start = left.end_mark, right.start_mark
    return bool(end.line == start.line and end.column + 1 == start.column)


def _is_split_number(left: Any, right: Any) -> bool:
    bare = all(isinstance(event, yaml.ScalarEvent) and not event.style for event in (left, right))
    return bare and left.value[-1:].isdigit() and right.value[:1].isdigit() and _touch(left, right)


def _lost_a_backslash(text: str) -> bool:
    formulas = text.split("$")[1::2]
    return bool(_EATEN_COMMAND.search(text)) or any(_EATEN_NU.search(formula) for formula in formulas)
