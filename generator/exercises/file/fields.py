"""The kinds of value that an exercise file holds."""

import re
from typing import Annotated, Any, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    GetJsonSchemaHandler,
    WithJsonSchema,
)

from manivelle_base.wording import Language

Item = TypeVar("Item")


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


def _shaped(pattern: str, advice: str) -> tuple[AfterValidator, WithJsonSchema]:
    def check(text: str) -> str:
        if not re.fullmatch(pattern, text.strip()):
            raise ValueError(f"`{text[:60]}` is not {advice}")
        return re.sub(r"\s", "", text)

    return AfterValidator(check), WithJsonSchema(
        {"type": ["string", "integer"], "pattern": f"^(?:{pattern})$"}
    )


def as_list(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


_SOLID = "[0-9A-Za-z]{1,8}"
POINT = "[A-Z][0-9a-z]{0,3}"

Formula = Annotated[str, WithJsonSchema({"type": ["string", "number"]})]
Number = Annotated[float, Field(allow_inf_nan=False)]
Id = Annotated[str, *_shaped("[a-z0-9][a-z0-9_-]{0,59}", "an id: use lower-case letters, digits and hyphens")]
Name = Annotated[
    str,
    *_shaped(
        "[A-Za-z][A-Za-z0-9_]{0,23}",
        "a name: use plain letters and digits, as in theta21",
    ),
]
Direction = Annotated[str, *_shaped("-? ?[A-Za-z][A-Za-z0-9_]{0,23}", "a base vector: write it as z0 or -z0")]
DottedName = Annotated[
    str, *_shaped("[A-Za-z][A-Za-z0-9_]{0,23}'{0,2}", "a name such as theta, or theta' for its rate")
]
SolidName = Annotated[str, *_shaped(_SOLID, "a solid: use a number such as 2 or 2a")]
PointName = Annotated[
    str, *_shaped(POINT, "a point: use one capital letter, with digits if need be, as in A or O2")
]
Pair = Annotated[str, *_shaped(f"{_SOLID} ?/ ?{_SOLID}", "a pair of solids: write it as 2/1")]


class _ListOrItem:
    @staticmethod
    def __get_pydantic_json_schema__(schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        listed = handler(schema)
        return {"anyOf": [listed, listed["items"]]}


Several = Annotated[list[Item], BeforeValidator(as_list), _ListOrItem]
"""A list, which a file may write as its only item."""


class Translated(Spec):
    fr: str | None = None
    en: str | None = None


Wording = Annotated[str, WithJsonSchema({"type": ["string", "number"]})] | Translated
"""One text for both languages, or one for each. An editor takes `name: 2` for a number."""


def worded(wording: Wording | None, language: Language) -> str:
    if isinstance(wording, Translated):
        return getattr(wording, language) or wording.fr or wording.en or ""
    return wording or ""


def split_pair(pair: str) -> tuple[str, str]:
    first, second = pair.split("/")
    return first, second
