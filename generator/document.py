"""A statement and its solution as typed blocks. Each output format only lays these out."""

import re
from dataclasses import dataclass
from typing import Literal

from grader.key import AnswerKind
from manivelle_base.wording import Language

Style = Literal["plain", "math", "strong", "emphasis"]


@dataclass(frozen=True)
class Span:
    """LaTeX if the style is `math`; otherwise text, whatever characters it holds."""

    text: str
    style: Style = "plain"


Text = tuple[Span, ...]

_MARKED = re.compile(
    r"(?<!\\)\$(?P<math>[^$]+)\$"
    r"|\*\*(?P<strong>[^*$]+)\*\*"
    r"|(?<![\w*])\*(?P<emphasis>[^\s*$][^*$]*)\*(?![\w*])"
)


def rich(source: str) -> Text:
    """Read `$maths$`, `**strong**` and `*emphasis*`; `\\$` is a dollar sign."""
    spans = []
    end = 0
    styles: tuple[Style, ...] = ("math", "strong", "emphasis")
    for match in _MARKED.finditer(source):
        spans.append(Span(source[end : match.start()].replace("\\$", "$")))
        spans.extend(Span(match[style], style) for style in styles if match[style])
        end = match.end()
    spans.append(Span(source[end:].replace("\\$", "$")))
    return tuple(span for span in spans if span.text)


@dataclass(frozen=True)
class Paragraph:
    text: Text
    kind: Literal["paragraph"] = "paragraph"


@dataclass(frozen=True)
class Formula:
    """Displayed maths. `pieces` are read as one line, which may break between any two."""

    pieces: tuple[str, ...]
    kind: Literal["formula"] = "formula"


@dataclass(frozen=True)
class Bullets:
    items: tuple[Text, ...]
    kind: Literal["bullets"] = "bullets"


@dataclass(frozen=True)
class Table:
    header: tuple[Text, ...]
    rows: tuple[tuple[Text, ...], ...]
    kind: Literal["table"] = "table"


@dataclass(frozen=True)
class Figure:
    """A self-contained SVG image, with the size in millimetres at which its labels read well."""

    svg: str
    width: float
    height: float
    description: str
    kind: Literal["figure"] = "figure"


Block = Paragraph | Formula | Bullets | Table | Figure


@dataclass(frozen=True)
class QuestionDocument:
    id: str
    kind: AnswerKind
    points: float
    prompt: Text
    hint: Text
    """The symbols the answer may use, or the unit it is asked in."""
    options: tuple[Text, ...]
    """A choice's options, lettered A, B, C... in this order."""
    steps: tuple[Block, ...]
    result: Formula | Paragraph
    """Boxed after the steps."""
    after: tuple[Block, ...] = ()
    """Curves and remarks that follow the result."""


@dataclass(frozen=True)
class ExerciseDocument:
    id: str
    code: str
    title: Text
    level: int
    context: tuple[Block, ...]
    setting: tuple[Block, ...]
    """The parametrisation, then the variant's data."""
    diagrams: tuple[Figure, ...]
    side_figures: tuple[Figure, ...]
    """Small change-of-base figures, set to the right of the diagrams."""
    questions: tuple[QuestionDocument, ...]


@dataclass(frozen=True)
class Handout:
    """One student's statement together with its solution."""

    language: Language
    course: str
    title: str
    student: str
    code: str
    exercises: tuple[ExerciseDocument, ...]


@dataclass(frozen=True)
class Report:
    """A document for the teacher, such as the table of results."""

    language: Language
    course: str
    title: str
    overview: tuple[Block, ...]
    sections: tuple[tuple[Text, tuple[Block, ...]], ...]
    """For each exercise, its title and its blocks."""
