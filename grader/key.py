"""The answer key: all that marking needs, as plain data.

Values are in SI units and radians. Formulas are text in the plain spelling of the answer notation, such as
`-R*theta'*x1`. A name is ASCII, with one apostrophe per time derivative: `theta21'`, `Z2a`, `omega10`.
"""

from typing import Literal

from pydantic import BaseModel, ConfigDict

from grader.verdict import Diagnosis
from manivelle_base.wording import Language

KEY_FORMAT = 2

Dimension = tuple[int, int, int]
"""Exponents of length, mass and time."""

AnswerKind = Literal[
    "expression",
    "vector",
    "twist",
    "torsor",
    "torsor-form",
    "matrix",
    "matrix-form",
    "equation",
    "system",
    "inequality",
    "strategy",
    "number",
    "choice",
]
TorsorNature = Literal["action", "kinetic", "dynamic"]
Theorem = Literal["resultant", "moment", "energy"]


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Symbol(Record):
    latex: str
    dimension: Dimension = (0, 0, 0)
    nature: Literal["constant", "count", "variable"] = "constant"
    angle: bool = False
    rate: str | None = None
    """The symbol that is its time derivative, if there is one."""
    aliases: tuple[str, ...] = ()
    """Its other names, such as `omega10` for the rate of the pivot 1/0."""


class BaseVector(Record):
    latex: str
    base: str
    axis: int
    components: tuple[str, str, str]
    """Formulas, in the base of the frame."""
    aliases: tuple[str, ...] = ()
    """Other names of this vector, such as `y12` when bases 1 and 2 share it."""


class SituationRecord(Record):
    """The mechanism under one set of assumptions, known through real configurations.

    A symbol is defined, dependent or free. Whatever values the free ones take near a state, `relations`
    gives the dependent ones and `definitions` the rest.
    """

    symbols: dict[str, Symbol]
    states: dict[str, list[float]]
    """One column per symbol; in each row the mechanism is assembled and moves consistently."""
    definitions: dict[str, str] = {}
    """True by naming or by design (`gamma`: `alpha-theta`), in terms of symbols that are not defined."""
    dependent: tuple[str, ...] = ()
    relations: tuple[str, ...] = ()
    """Formulas that are zero in every state, free of defined symbols; some may be redundant."""
    vectors: dict[str, BaseVector] = {}
    points: dict[str, str] = {}
    """Each point's position from a common origin, as a vector formula."""


class Carry(Record):
    """How an answer follows from earlier ones, which `formula` calls `ans1`, `ans2`..."""

    sources: tuple[str, ...]
    """Question ids. `id[1,3]` is an entry of a matrix, and `id[resultant]` the resultant of a torsor, whose
    id alone gives its moment at the point of its reference.
    `id[margin]` is what a condition keeps positive."""
    formula: str = "ans1"
    differentiate: bool = False
    """The answer is the time derivative of `formula`."""
    at: tuple[tuple[str, str], ...] = ()
    """Variables, each with the formula that replaces it, in the earlier answers too."""
    root: str | None = None
    """The answer is a value of this datum at which `formula` is zero."""


AS_WRITTEN = Carry(sources=())
"""For a formula that follows from no earlier answer."""


def source_id(source: str) -> str:
    """The question that a source of a `Carry` names."""
    return source.partition("[")[0]


class TypicalMistake(Record):
    diagnosis: Diagnosis
    formula: str
    """The wrong answer, written as the reference is. For a number, a formula of its state."""
    message: str = ""
    """In the language of the sheet; empty for the usual message of the diagnosis."""


class Strategy(Record):
    """One scalar equation: a theorem applied to an isolated set."""

    solids: tuple[str, ...]
    theorem: Theorem
    point: str | None = None
    """Of a moment. None if any point will do."""
    axis: str | None = None
    """The name of a base vector, or two points as in `AB`."""
    static: bool = False
    """The theorem is that of statics. Where it works, that of dynamics does too."""


class Facts(Record):
    """What is true of a choice's right option, to check the details that an answer adds to it.

    Places are vector formulas from the origin of `Situation.points`. What is left out cannot be checked.
    """

    centres: tuple[str, ...] = ()
    """The places that may be called its centre."""
    point: str | None = None
    """A place on its axis or line."""
    direction: str | None = None
    """Of its axis, its line or its translation, or the normal of a contact."""
    normal: str | None = None
    """Of the plane in which the motion takes place."""
    radius: str | None = None
    pitch: str | None = None
    """Positive for a right-hand thread."""
    loops: int | None = None


class Question(Record):
    id: str
    kind: AnswerKind
    prompt: str = ""
    """As the student read it, with `$LaTeX$`."""
    points: float = 1
    situation: str = "main"
    reference: str = ""
    """Empty for a number or a choice, whose answer is the variant's `Result`."""
    unknown: str | None = None
    """The symbol asked for, if the answer is the value of one. A datum found wrong is carried on."""
    latex: str = ""
    """What the answer is the value of: `\\dot{\\lambda}`."""
    allowed: tuple[str, ...] | None = None
    """The data and variables that an answer may use; None for all. `judging.usable` has the whole list."""
    name: str | None = None
    """What the author calls the result."""
    definitions: dict[str, str] = {}
    """The formula of each result or space law that the statement or the boxed answer names."""
    earlier_results: bool = True
    """An answer may also name the results of earlier questions."""
    base: str | None = None
    """The base a vector or a matrix must be written in, if the question demands one."""
    point: str | None = None
    """Where the statement asks for a torsor or a matrix: an answer that names no point is taken there."""
    columns: str | None = None
    """The base that the statement suggests for components: those that name none are taken in it."""
    expanded: bool = False
    """The answer may not leave a dot product, a cross product or a norm of vectors uncomputed."""
    dimension: Dimension | None = None
    """Of a number, an expression or a vector."""
    angle: bool = False
    """The answer is an angular position, compared modulo a full turn."""
    unit: str = ""
    """The unit a number is asked in; empty for a pure number."""
    unit_demanded: bool = False
    """The question is to convert a datum, so no other unit will do."""
    tolerance: float = 0.01
    exact: bool = False
    """The number is a count."""
    figures: int | None = None
    """The significant figures demanded, if any."""
    options: tuple[tuple[str, ...], ...] = ()
    """For each choice in order: its label as printed, then its other accepted spellings."""
    facts: Facts | None = None
    carry: Carry | None = None
    torsor: TorsorNature | None = None
    mistakes: tuple[TypicalMistake, ...] = ()
    strategies: tuple[Strategy, ...] = ()
    """All those that work, but for other points and other names of the same axis."""
    solids: dict[str, str] = {}
    """Those that a strategy may isolate, each with its name in the statement."""
    plane: bool = False
    """The problem is plane, so that the axis of a moment goes without saying."""


class Problem(Record):
    """An exercise with one structure: what all its variants share."""

    exercise: str
    title: str
    situations: dict[str, SituationRecord]
    questions: tuple[Question, ...]


class Result(Record):
    """One variant's answer to a number or a choice."""

    value: float
    """The number in SI units, or the index of the right choice."""
    margin: float = 0
    """The absolute tolerance that applies when the value is zero."""
    state: dict[str, float] = {}
    """Every symbol's value where the number is computed, to follow a student's own formula."""
    mistakes: tuple[tuple[str, float], ...] = ()
    """Diagnosis codes, each with the value that this misreading of the data gives."""
    compared: tuple[float, ...] = ()
    """The two sides of a requirement, which a student may quote."""


class Variant(Record):
    problem: str
    code: str
    """Short and printable; finds the variant again in an exported report."""
    data: dict[str, float]
    results: dict[str, Result] = {}


class Student(Record):
    """A person of the class list; `name` prints as typed and `id` seeds their variants."""

    id: str
    name: str
    email: str | None = None
    number: str | None = None


class Copy(Record):
    """One handout. Question n of its exercise m is labelled `m.n`."""

    code: str
    student: Student | None = None
    variants: tuple[Variant, ...]


class Credits(Record):
    """The share of a question's points that a flawed answer earns."""

    carried: float = 0.5
    missing_unit: float = 0.5
    rounding: float = 0.5
    wrong_point: float = 0.5
    partial_system: float = 1
    """Multiplies the share of the equations that were found."""


class Key(Record):
    format: int = KEY_FORMAT
    title: str
    language: Language = "fr"
    seed: int
    credits: Credits = Credits()
    problems: dict[str, Problem]
    copies: tuple[Copy, ...]
