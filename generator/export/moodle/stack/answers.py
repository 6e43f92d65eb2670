"""Each kind of question as STACK inputs, with the Maxima call that marks them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from string import ascii_lowercase

import numpy as np
from markupsafe import Markup

from generator.document import QuestionDocument
from generator.export.moodle.distractors import formulas_of, mistakes_of
from generator.export.moodle.markup import labelled, lettered, plain, sentence
from generator.export.moodle.numbers import Band, full_turn, number_bands, with_unit
from generator.export.moodle.parts import CannotCarry
from generator.export.moodle.stack import maxima, samples
from generator.export.moodle.stack.lines import lines_through
from generator.export.moodle.stack.maxima import listed, number, numbers, string
from generator.export.moodle.worded import worded_alternatives
from grader.judging import Judge
from grader.judging.equivalence import Equivalence
from grader.judging.inequalities import InequalityQuestion
from grader.judging.restrictions import outside_sines, quotient_of_positions
from grader.judging.sampling.boundaries import values_on
from grader.judging.sampling.mechanism_states import with_values
from grader.key import Question, Variant
from grader.kinds import KINDS
from manivelle_base.notation import latex_name, read_stored, tree
from manivelle_base.notation.walking import (
    children,
    descendants,
    equations_of,
    is_vector,
    scalars_of,
    vectors_of,
)
from manivelle_base.wording import say

DIAGNOSED_MISTAKES = 4
_UPPER_HALF = ((0, 0), (1, 1), (2, 2), (0, 1), (0, 2), (1, 2))
_PARTS_OF_A_TORSOR = {
    None: (r"\vec{\Omega}", r"\vec{V}"),
    "action": (r"\vec{R}", r"\vec{M}"),
    "kinetic": (r"\vec{R}_c", r"\vec{\sigma}"),
    "dynamic": (r"\vec{R}_d", r"\vec{\delta}"),
}


@dataclass(frozen=True)
class Input:
    name: str
    type: str
    model: str
    """The Maxima value of the right answer."""
    width: int = 50
    symbols: Sequence[str] | None = None
    """Those it accepts, as typed, if it takes a formula."""


@dataclass(frozen=True)
class StackTest:
    """What to type in each input of a question, and the score that this must get."""

    answers: Sequence[str]
    score: float


@dataclass(frozen=True)
class StackPart:
    inputs: Sequence[Input]
    boxes: Markup
    marking: str
    """A call to marking.mac, which gives a score and a message."""
    right: StackTest
    wrong: Sequence[StackTest]
    variables: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Asking:
    """One question of one variant, with the names under which STACK knows it."""

    number: int
    question: Question
    shown: QuestionDocument
    variant: Variant
    judge: Judge
    names: Mapping[str, str]
    states: Sequence[int]
    """The rows of its situation that the Maxima variable `table` holds."""
    table: str

    @property
    def input(self) -> str:
        return f"ans{self.number}"

    def verdict(self, name: str) -> str:
        return string(plain(say(self.judge.language, f"verdicts.{name}")))

    def typed(self, symbols: Sequence[str]) -> list[str]:
        return [self.names[name] for name in symbols]

    def written_out(self, code: str) -> str:
        """Maxima code for the same value, with each named result replaced by its formula."""
        usable = self.judge.usable(self.question.id)
        formulas = usable.mechanism.named_formulas
        named = [name for name in usable.offered if name in formulas]
        changes = (f"{self.names[name]}={maxima.formula(formulas[name], self.names)}" for name in named)
        return f"subst({listed(changes)},{code})" if named else code


def typable(question: Question, judge: Judge) -> list[str]:
    """What the boxes accept: the symbols that are of use, and the base vectors."""
    usable = judge.usable(question.id)
    return [*usable.offered, *usable.vectors]


def sampled(question: Question, judge: Judge) -> list[str]:
    """The symbols that an answer holds once its named results are written out."""
    formulas = judge.mechanism(question.id).named_formulas
    found: list[str] = []
    for name in typable(question, judge):
        found += [*scalars_of(formulas[name]), *vectors_of(formulas[name])] if name in formulas else [name]
    return list(dict.fromkeys(found))


def part_of(asking: Asking) -> StackPart:
    """Raises `CannotCarry`."""
    question = asking.question
    if not KINDS[question.kind].formula:
        return {"number": _number, "choice": _choice}.get(question.kind, _worded)(asking)
    kinds = {"equation": _equations, "system": _equations, "inequality": _inequalities}
    return _without_ratios(kinds.get(question.kind, _formulas)(asking), asking)


def _without_ratios(part: StackPart, asking: Asking) -> StackPart:
    """The grader's rule: λ/θ is λ'/θ' whatever the law, so a quotient of proportional positions is refused.

    The states cannot tell, as they must keep the proportion for `p*θ/(2*pi)` to pass for λ.
    """
    question, mechanism = asking.question, asking.judge.mechanism(asking.question.id)
    reference = reference_of(question, asking.judge)
    if quotient_of_positions(reference, mechanism):
        return part
    scalars = [name for name in typable(question, asking.judge) if name in mechanism.symbols]
    held = {name: outside_sines([tree.Scalar(name)], mechanism) for name in scalars}
    needed, marking = outside_sines([reference], mechanism), part.marking
    for group in mechanism.proportions.groups:
        spellings = ([name for name in scalars if position in held[name]] for position in sorted(group))
        if len(positions := [listed(asking.typed(names)) for names in spellings if names]) > 1:
            cleared = str(bool(equations_of(reference)) and not group & needed).lower()
            why = say(
                asking.judge.language,
                "verdicts.ratio-of-positions",
                names=", ".join(asking.typed(sorted(group & {*scalars}))),
            )
            test = f"mv_ratio({listed(item.name for item in part.inputs)},{listed(positions)},{cleared})"
            marking = f"if {test} then [0,{string(plain(why))}] else {marking}"
    return replace(part, marking=marking)


def reference_of(question: Question, judge: Judge) -> tree.Statement:
    return read_stored(question.reference, judge.mechanism(question.id).vocabulary)


def _box(name: str, after: Markup | None = None) -> Markup:
    return Markup("[[input:{0}]] {1} [[validation:{0}]]").format(name, after or "")


def _number(asking: Asking) -> StackPart:
    question, name = asking.question, asking.input
    bands = number_bands(question, asking.variant, asking.judge)
    table = listed(
        listed((number(band.centre), number(band.radius), f"{band.score:g}", string(plain(band.message))))
        for band in bands
    )
    right = bands[0]
    figures = 12 if question.exact or question.tolerance < 0.01 else 4
    model = f"{right.centre:.{figures}g}"
    turn = full_turn(question)
    return StackPart(
        [Input(name, "numerical", model, width=12)],
        with_unit(question, Markup(f"[[input:{name}]]"), asking.judge.language)
        + Markup(f" [[validation:{name}]]"),
        f"mv_number({name},{table},{number(turn)})",
        StackTest([model], 1),
        [] if turn else [StackTest([f"{_outside(bands):.12g}"], 0)],
    )


def _outside(bands: Sequence[Band]) -> float:
    """A value that earns nothing, and no message."""
    right = bands[0]
    stride = (abs(right.centre) + 10 * right.radius or 1) / 7
    values = count(right.centre + stride, stride)
    return next(value for value in values if not any(band.holds(value) for band in bands))


def _choice(asking: Asking) -> StackPart:
    right = int(asking.variant.results[asking.question.id].value)
    return _radio(asking.input, lettered(asking.shown.options, asking.judge.language), right + 1)


def _worded(asking: Asking) -> StackPart:
    offered = worded_alternatives(asking.question, asking.variant, asking.judge)
    right = next(place for place, item in enumerate(offered, 1) if item.score)
    return _radio(asking.input, [item.answer for item in offered], right)


def _radio(name: str, options: Sequence[str], right: int) -> StackPart:
    model = listed(
        listed((str(place), str(place == right).lower(), string(option)))
        for place, option in enumerate(options, 1)
    )
    return StackPart(
        [Input(name, "radio", model)],
        _box(name),
        f'[if is({name}={right}) then 1 else 0,""]',
        StackTest([str(right)], 1),
        [StackTest([str(right % len(options) + 1)], 0)],
    )


def _formulas(asking: Asking) -> StackPart:
    """A torsor is its two vectors at the reference's point, and a matrix its upper half."""
    question, judge = asking.question, asking.judge
    mistakes = mistakes_of(question.id, judge)
    symbols = typable(question, judge)
    _check_expanded(mistakes.reference, symbols)

    def typed(statement: tree.Statement) -> list[str]:
        formulas = formulas_of(statement)
        if isinstance(statement, tree.Matrix):
            formulas = tuple(formulas[3 * row + column] for row, column in _UPPER_HALF)
        return [maxima.formula(formula, asking.names) for formula in formulas]

    models = typed(mistakes.reference)
    boxes = {asking.input: question.latex}
    if isinstance(mistakes.reference, tree.Twist):
        point = latex_name(mistakes.reference.point)
        resultant, moment = _PARTS_OF_A_TORSOR[question.torsor]
        boxes = {f"{asking.input}r": resultant, f"{asking.input}v": f"{moment}({point})"}
    elif isinstance(mistakes.reference, tree.Matrix):
        boxes = {f"{asking.input}{'xyz'[i]}{'xyz'[j]}": f"I_{{{i + 1}{j + 1}}}" for i, j in _UPPER_HALF}
    inputs = [
        Input(name, "algebraic", model, symbols=asking.typed(symbols))
        for name, model in zip(boxes, models, strict=True)
    ]
    known = [item for item in mistakes.likeliest(DIAGNOSED_MISTAKES) if _is_expanded(item.formula, symbols)]
    cases = [listed((listed(f"mv_{name}" for name in boxes), "1", '""'))]
    cases += [listed((listed(typed(item.formula)), "0", string(plain(item.message)))) for item in known]
    wrong = [StackTest(typed(item.formula), 0) for item in known[:1]]
    rows = [labelled(latex, _box(name)) for name, latex in boxes.items()] + _about_components(asking)
    answers, table = asking.written_out(listed(boxes)), listed(cases)
    table = asking.written_out(table) if question.definitions else table
    return StackPart(
        inputs,
        Markup().join(Markup("<div>{}</div>").format(row) for row in rows),
        f"mv_formulas({answers},{table},{asking.table},{str(question.angle).lower()})",
        StackTest(models, 1),
        wrong or [StackTest([f"{model}+1" for model in models], 0)],
    )


def _about_components(asking: Asking) -> list[Markup]:
    """A prompt may offer to take a twist's six components: says how they go in the two boxes."""
    question, judge = asking.question, asking.judge
    if question.kind not in ("twist", "torsor") or not question.columns:
        return []
    first, second, third = asking.typed(judge.mechanism(question.id).bases[question.columns])
    example = f"(…)*{first} + (…)*{second} + (…)*{third}"
    note = sentence(judge.language, "stack_components", example=example)
    return [Markup('<span class="text-muted">{}</span>').format(note)]


def _equations(asking: Asking) -> StackPart:
    question, judge, name = asking.question, asking.judge, asking.input
    mechanism = judge.mechanism(question.id)
    mistakes = mistakes_of(question.id, judge)
    symbols = typable(question, judge)
    _check_expanded(mistakes.reference, symbols)
    is_system = question.kind == "system"

    def typed(statement: tree.Statement) -> str:
        lines = [maxima.formula(equation, asking.names) for equation in equations_of(statement)]
        return listed(lines) if is_system else lines[0]

    partial = judge.credits.partial_system if is_system else 0
    messages = listed(map(asking.verdict, ("false-equation", "identity", "other-equation", "own-solutions")))
    model, some = typed(mistakes.reference), asking.names[scalars_of(mistakes.reference)[0]]
    identity = f"sin({some})^2+cos({some})^2 = 1"
    wrong = [StackTest([listed([identity]) if is_system else identity], 0)]
    if not is_system:
        wrong += [StackTest([typed(item.formula)], 0) for item in mistakes.likeliest(1)]
    answers = asking.written_out(name if is_system else listed([name]))
    marking = (
        f"mv_equations({answers},mv_law{asking.number},{asking.table},"
        f"{partial:g},{messages},{string(sentence(judge.language, 'incomplete_system'))})"
    )
    if is_system:
        # STACK runs no validator on a text area.
        marking = f'if is(mv_valid_{name}({name})="") then {marking} else [0,mv_valid_{name}({name})]'
    return StackPart(
        [Input(name, "textarea" if is_system else "algebraic", model, 60, asking.typed(symbols))],
        _box(name),
        marking,
        StackTest([model], 1),
        wrong,
        {f"mv_law{asking.number}": _law(asking, with_values(mistakes.reference, mechanism.named_formulas))},
    )


def _inequalities(asking: Asking) -> StackPart:
    """One box for each. They are compared on states of their own, on both sides of the boundary."""
    question, judge = asking.question, asking.judge
    kind, reference = judge.kind(question.id), reference_of(question, judge)
    assert isinstance(kind, InequalityQuestion) and isinstance(reference, tree.Inequalities)
    symbols, names = typable(question, judge), sampled(question, judge)
    _check_expanded(reference, symbols)
    with np.errstate(all="ignore"):
        region = kind.region
        columns = [values_on(tree.Scalar(name), region.states, kind.mechanism) for name in names]
        rows = np.array([region.signs(region.margins, region.states), *columns]).T
    if not region.beside:
        raise CannotCarry("no state reaches the limit of its condition")
    rows = rows[np.isfinite(rows).all(axis=1) & (rows[:, 0] != 0)]
    table = f"mv_table({listed(['mv_side', *asking.typed(names)])},{listed(map(numbers, rows))})"

    def typed(signs: Mapping[str, str]) -> list[str]:
        sides = [maxima.formula(side, asking.names) for side in children(reference)]
        return [
            f"{sides[2 * at]} {signs[p.sign]} {sides[2 * at + 1]}" for at, p in enumerate(reference.parts)
        ]

    models = typed({"<": "<", ">": ">", "≤": "<=", "≥": ">="})
    boxes = [f"{asking.input}{letter}" for letter in ascii_lowercase[: len(models)]]
    why = listed(
        map(asking.verdict, ("inequality-expected", "direction", "too-weak", "too-strong", "boundary"))
    )
    return StackPart(
        [
            Input(name, "algebraic", model, symbols=asking.typed(symbols))
            for name, model in zip(boxes, models, strict=True)
        ],
        Markup().join(Markup("<div>{}</div>").format(_box(name)) for name in boxes),
        f"mv_inequalities({asking.written_out(listed(boxes))},mv_sides{asking.number},{why})",
        StackTest(models, 1),
        [StackTest(typed({"<": ">", ">": "<", "≤": ">", "≥": "<"}), 0)],
        {f"mv_sides{asking.number}": table},
    )


def _law(asking: Asking, reference: tree.Statement) -> str:
    """The list that marking.mac calls mv_law."""
    symbols = sampled(asking.question, asking.judge)
    mechanism = asking.judge.mechanism(asking.question.id)
    with np.errstate(all="ignore"):
        equivalence = Equivalence(formulas_of(reference), mechanism)
        moves = samples.directions(equivalence, symbols, asking.states)
        lines = lines_through(equivalence, symbols, asking.states)

    def row_of(state: int) -> str:
        return str(asking.states.index(state) + 1)

    items = (
        listed(asking.typed(symbols)),
        listed(asking.typed([symbol for symbol in symbols if mechanism.symbols[symbol].angle])),
        row_of(moves.state),
        listed(map(numbers, moves.along)),
        listed(map(numbers, moves.across)),
        maxima.formula(equations_of(reference)[0], asking.names),
        listed(listed((row_of(line.state), numbers(line.direction), numbers(line.stops))) for line in lines),
    )
    return listed(items)


def _check_expanded(reference: tree.Statement, symbols: Sequence[str]) -> None:
    """Vectors are sampled by one projection, which is enough only for sums of multiples of base vectors."""
    if not _is_expanded(reference, symbols):
        raise CannotCarry("its answer holds a product of vectors or a vector equation")


def _is_expanded(statement: tree.Statement, symbols: Sequence[str]) -> bool:
    typable = {*scalars_of(statement), *vectors_of(statement)} <= set(symbols)
    return typable and not any(map(_combines_vectors, descendants(statement)))


def _combines_vectors(node: tree.Statement) -> bool:
    if isinstance(node, tree.Product):
        return sum(map(is_vector, node.factors)) > 1
    return isinstance(node, tree.Cross | tree.Call | tree.Power) and bool(vectors_of(node))
