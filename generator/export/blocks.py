"""What the writers of every format share: the walk over blocks, and what a layout is given."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from functools import lru_cache
from string import ascii_uppercase
from typing import Any

from generator.document import (
    Block,
    Bullets,
    ExerciseDocument,
    Formula,
    Paragraph,
    Span,
    Table,
    Text,
)
from generator.export.arrangement import (
    INDENTED_WIDTH,
    TEXT_WIDTH,
    Band,
    arrange,
    opening_height,
    with_bands,
    with_narrow_formulas,
)
from generator.export.layout import Source
from generator.export.maths import read_maths, split_for_paper
from generator.export.maths.breaking import has_cramped_fraction
from generator.export.typography import Verbatim, typeset
from grader.kinds import KINDS
from manivelle_base.typesetting.tree import Row
from manivelle_base.wording import Language


def _leads_on(text: Text) -> bool:
    """It ends with a colon, or is a small heading."""
    ends_with_colon = bool(text) and text[-1].text.rstrip().endswith(":")
    return ends_with_colon or all(span.style in ("strong", "emphasis") or span.text == "." for span in text)


class BlockWriter(ABC):
    """Writes blocks in one format. A new format fills in the abstract methods."""

    safe: type[str] = Source

    def __init__(self, language: Language) -> None:
        self.language = language

    def helpers(self) -> dict[str, Any]:
        """What a layout calls to write the parts of a document."""
        return {
            "text": self.text,
            "blocks": self.blocks,
            "figures": self.figures,
            "result": self.result,
            "opening_height": opening_height,
            "letters": ascii_uppercase,
            "box_heights": {name: kind.box_height for name, kind in KINDS.items()},
        }

    def text(self, text: Text) -> str:
        return self.safe("".join(_span(type(self), self.language, span) for span in text))

    def blocks(self, blocks: Iterable[Block], indented: bool = False) -> str:
        room = INDENTED_WIDTH if indented else TEXT_WIDTH
        return self.safe("\n\n".join(self._block(block, room) for block in with_bands(blocks, room)))

    def figures(self, exercise: ExerciseDocument) -> str:
        return self.safe("\n\n".join(map(self.band, arrange(exercise.diagrams, exercise.side_figures))))

    def result(self, result: Formula | Paragraph, boxed: bool = True) -> str:
        if isinstance(result, Formula):
            return self.safe(_formula(type(self), self.language, result, boxed))
        return self.safe(self.paragraph(self.text(result.text), boxed))

    def _block(self, block: Block | Band, room: float) -> str:
        match block:
            case Paragraph(text) if _leads_on(text):
                return self.lead_in(self.text(text))
            case Paragraph() | Formula():
                return self.result(block, boxed=False)
            case Bullets(items):
                return self.bullets([self.text(item) for item in items]) if items else ""
            case Table():
                return self.table(self.fitted(block, room), room) if block.header or block.rows else ""
        assert isinstance(block, tuple)
        return self.band(block)

    def pieces(self, formula: Formula) -> list[Row]:
        """The parts between which a line may break."""
        return split_for_paper(formula.pieces)

    def fitted(self, table: Table, room: float) -> Table:
        """The table as this format can show it in `room` millimetres."""
        return with_narrow_formulas(table, room)

    def lead_in(self, text: str) -> str:
        """A paragraph that must not end a page."""
        return self.paragraph(text, boxed=False)

    @abstractmethod
    def words(self, span: Span) -> str: ...

    @abstractmethod
    def maths(self, latex: str) -> str: ...

    @abstractmethod
    def paragraph(self, text: str, boxed: bool) -> str: ...

    @abstractmethod
    def formula(self, pieces: list[Row], boxed: bool) -> str: ...

    @abstractmethod
    def bullets(self, items: list[str]) -> str: ...

    @abstractmethod
    def table(self, table: Table, room: float) -> str: ...

    @abstractmethod
    def band(self, band: Band) -> str: ...


# Most of a sheet is the same for the whole class, so each span and each formula is written once.
@lru_cache(maxsize=4096)
def _span(kind: type[BlockWriter], language: Language, span: Span) -> str:
    writer = kind(language)
    if span.style == "math":
        cramped = has_cramped_fraction(read_maths(span.text))
        return writer.maths(f"\\displaystyle {span.text}" if cramped else span.text)
    text = span.text if isinstance(span, Verbatim) else typeset(span.text, language)
    return writer.words(Span(text, span.style))


@lru_cache(maxsize=2048)
def _formula(kind: type[BlockWriter], language: Language, formula: Formula, boxed: bool) -> str:
    writer = kind(language)
    return writer.formula(writer.pieces(formula), boxed)
