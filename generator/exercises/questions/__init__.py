"""One module per family of questions. A new one is a subclass of `Ask` with its own `ask` name."""

import importlib
import operator
import pkgutil
from collections.abc import Iterator
from functools import reduce
from typing import TYPE_CHECKING, Annotated

from pydantic import Field

from generator.exercises.file.fields import Spec
from generator.exercises.questions.ask import Ask


def _kinds(parent: type[Ask]) -> Iterator[type[Ask]]:
    for kind in parent.__subclasses__():
        if "ask" in kind.__annotations__:
            yield kind
        yield from _kinds(kind)


for _module in pkgutil.walk_packages(__path__, f"{__name__}."):
    importlib.import_module(_module.name)

ASKS = tuple(_kinds(Ask))

if TYPE_CHECKING:
    AnyQuestion = Ask
else:
    AnyQuestion = Annotated[reduce(operator.or_, ASKS), Field(discriminator="ask")]


class QuestionList(Spec):
    questions: list[AnyQuestion]
