"""The keys of a sheet file."""

from typing import Annotated, Any, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, field_validator, model_validator

from manivelle_base.wording import Language

SHEET_FORMAT = 1
MAX_EXERCISES = 200
"""Room for a whole bank, as when it is exported to Moodle."""


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


Points = Annotated[float, Field(ge=0, le=1000, allow_inf_nan=False)]
Share = Annotated[float, Field(ge=0, le=1, allow_inf_nan=False)]
Wording = str | Annotated[dict[Language, str], Field(min_length=1)]


class _Keys(BaseModel):
    model_config = ConfigDict(extra="forbid")


class SheetEntry(_Keys):
    """One named exercise, or several picked from the bank."""

    exercise: str | None = None
    questions: Annotated[list[str], BeforeValidator(_listed), Field(min_length=1)] | None = None
    points: dict[str, Points] = {}
    set: dict[str, str] = {}
    pick: Annotated[int, Field(ge=1)] | None = None
    tags: Annotated[list[str], BeforeValidator(_listed)] = []
    level: Annotated[list[int], BeforeValidator(_listed)] = []

    @model_validator(mode="before")
    @classmethod
    def _bare_name(cls, value: Any) -> Any:
        return {"exercise": value} if isinstance(value, str) else value

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if (self.exercise is None) == (self.pick is None):
            raise ValueError("give either `exercise: ID` or `pick: NUMBER`")
        if self.pick is None and (self.tags or self.level):
            raise ValueError("`tags` and `level` go with `pick`, not with `exercise`")
        if self.pick and (self.questions or self.points or self.set):
            raise ValueError("`questions`, `points` and `set` go with `exercise`, not with `pick`")
        return self


class CreditKeys(_Keys):
    carried: Share | None = None
    missing_unit: Share | None = None
    rounding: Share | None = None
    wrong_point: Share | None = None
    partial_system: Share | None = None


class OptionKeys(_Keys):
    boxes: bool = False
    hints: bool = False
    layout: str | None = None


class SheetFile(_Keys):
    format: int
    title: Wording = ""
    course: Wording = ""
    language: Language | None = None
    exercises: Annotated[list[SheetEntry], Field(min_length=1, max_length=MAX_EXERCISES)]
    credits: CreditKeys = CreditKeys()
    options: OptionKeys = OptionKeys()

    @field_validator("format")
    @classmethod
    def _known_format(cls, version: int) -> int:
        if version != SHEET_FORMAT:
            raise ValueError(f"this version of Manivelle reads format {SHEET_FORMAT}, not {version}")
        return version


def in_language(wording: Wording, language: Language) -> str:
    return wording if isinstance(wording, str) else wording.get(language) or next(iter(wording.values()))
