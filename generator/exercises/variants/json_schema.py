"""The JSON Schema of exercise files, which editors use to complete and check them."""

import ast
import inspect
import json
import sys
import textwrap
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from generator.exercises.file.fields import Spec
from generator.exercises.file.schema import ExerciseSpec
from generator.exercises.questions import AnyQuestion

SCHEMA_NAME = "manivelle-exercise.schema.json"


class ExerciseFile(ExerciseSpec):
    """A Manivelle exercise: a mechanism, the ranges of its data, and the questions asked about it."""

    questions: list[AnyQuestion]  # type: ignore[assignment]


def _field_help(model: type[BaseModel]) -> Iterator[tuple[str, str]]:
    """The docstring under each field. Pydantic can read them too, but then does so at every start."""
    for kind in model.__mro__[::-1]:
        if getattr(sys.modules[kind.__module__], kind.__name__, None) is kind and issubclass(kind, Spec):
            (definition,) = ast.parse(textwrap.dedent(inspect.getsource(kind))).body
            for pair in pairwise(definition.body if isinstance(definition, ast.ClassDef) else []):
                match pair:
                    case (
                        ast.AnnAssign(target=ast.Name(id=name)),
                        ast.Expr(value=ast.Constant(value=str(text))),
                    ):
                        yield name, inspect.cleandoc(text)


class _WithHelp(GenerateJsonSchema):
    def model_schema(self, schema: core_schema.ModelSchema) -> JsonSchemaValue:
        described = super().model_schema(schema)
        for name, text in _field_help(schema["cls"]):
            described["properties"][schema["cls"].model_fields[name].alias or name]["description"] = text
        return described

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def schema_text() -> str:
    schema = {
        "$schema": _WithHelp.schema_dialect,
        **ExerciseFile.model_json_schema(schema_generator=_WithHelp),
    }
    return json.dumps(schema, indent=1, ensure_ascii=False) + "\n"
