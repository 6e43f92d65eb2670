"""One variant as one STACK question: its variables, inputs, response trees and question tests."""

from collections.abc import Iterator, Mapping, Sequence, Set
from dataclasses import dataclass
from functools import cache

from markupsafe import Markup

from generator.export.moodle.distractors import formulas_of
from generator.export.moodle.markup import (
    Guide,
    ShownQuestion,
    render,
    sentence,
    solution_html,
    statement_html,
)
from generator.export.moodle.numbers import number_limits
from generator.export.moodle.parts import CannotCarry, ExportLimit, MoodleQuestion, Statement
from generator.export.moodle.stack import samples
from generator.export.moodle.stack.answers import (
    Asking,
    StackPart,
    StackTest,
    part_of,
    reference_of,
    sampled,
    typable,
)
from generator.export.moodle.stack.maxima import listed, numbers, string
from generator.export.moodle.stack.names import stack_names
from generator.export.moodle.symbols import FORMULA_KINDS, offered_symbols
from grader.judging import Judge
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.key import Question
from grader.kinds import KINDS
from manivelle_base.wording import TEMPLATES, Language

# The width of the column in which STACK keeps what a question test types.
LONGEST_TEST_ANSWER = 255


@dataclass(frozen=True)
class _StateTable:
    """A situation's states, for the symbols that its questions may use."""

    variable: str
    mechanism: MechanismStates
    symbols: list[str]
    states: list[int]


def stack_question(statement: Statement, judge: Judge, limits: list[ExportLimit]) -> MoodleQuestion | None:
    tables = _tables(statement.problem.questions, judge)
    latex = {name: table.mechanism.names[name] for table in tables.values() for name in table.symbols}
    for question in statement.problem.questions:
        if question.kind in FORMULA_KINDS:
            latex |= {name: judge.mechanism(question.id).names[name] for name in typable(question, judge)}
    names = stack_names(latex)
    parts: list[tuple[Asking, StackPart]] = []
    for question, shown in statement.questions():
        table = tables.get(question.situation)
        states, variable = (table.states, table.variable) if table else ([], "")
        asking = Asking(len(parts) + 1, question, shown, statement.variant, judge, names, states, variable)
        try:
            parts.append((asking, part_of(asking)))
        except CannotCarry as reason:
            limits.append(ExportLimit(statement.label, question.id, f"left out, as {reason}"))
        limits.extend(number_limits(statement, question))
    if not parts:
        return None
    spellings = {names[name]: latex[name] for name in latex}
    asked = [_asked(asking, part) for asking, part in parts]
    language = judge.language
    offered = {names[name]: shown for name, shown in offered_symbols(statement, judge).items()}
    guide = _guide({asking.question.kind for asking, _ in parts}, offered, language)
    tests, long_answers = _tests([part for _, part in parts])
    variables = [*_variables(parts, list(tables.values()), names, spellings, language), *long_answers]
    settings = render(
        "stack.xml.j2",
        code=statement.variant.code,
        variables="\n".join(variables),
        parts=parts,
        words=",".join(spellings),
        tests=tests,
        say=lambda name: str(sentence(language, name)),
    )
    text = statement_html(statement.document, asked, guide, language)
    points = sum(asking.question.points for asking, _ in parts)
    return MoodleQuestion("stack", text, solution_html(asked, language), points, str(settings))


def _asked(asking: Asking, part: StackPart) -> ShownQuestion:
    fields = part.boxes + Markup(f" [[feedback:prt{asking.number}]]")
    # Other hints ask for what STACK's inputs do not take, such as a number's unit.
    return ShownQuestion(asking.shown, fields, hint=KINDS[asking.question.kind].formula)


def _tables(questions: Sequence[Question], judge: Judge) -> dict[str, _StateTable]:
    groups: dict[str, list[Question]] = {}
    for question in questions:
        if question.kind in FORMULA_KINDS:
            groups.setdefault(question.situation, []).append(question)
    tables = {}
    for place, (situation, group) in enumerate(groups.items(), 1):
        mechanism = judge.mechanism(group[0].id)
        needed = {name for item in group for name in sampled(item, judge)}
        references = [
            judge.mechanism(item.id).written_out(formula)
            for item in group
            for formula in formulas_of(reference_of(item, judge))
        ]
        symbols = [name for name in mechanism.names if name in needed]
        states = samples.usable_states(mechanism, references)
        tables[situation] = _StateTable(f"mv_states{place}", mechanism, symbols, states)
    return tables


def _variables(
    parts: Sequence[tuple[Asking, StackPart]],
    tables: Sequence[_StateTable],
    names: Mapping[str, str],
    spellings: Mapping[str, str],
    language: Language,
) -> Iterator[str]:
    yield from (f"texput({name},{string('{' + latex + '}')});" for name, latex in spellings.items())
    yield _marking_functions()
    for table in tables:
        rows = samples.columns(table.mechanism, table.symbols)[table.states]
        values = ",\n".join(map(numbers, rows))
        yield f"{table.variable}:mv_table({listed(names[name] for name in table.symbols)},[\n{values}]);"
    for asking, part in parts:
        yield from (f"{name}:{value};" for name, value in part.variables.items())
        is_equation = asking.question.kind in ("equation", "system")
        shape = "equation_expected" if is_equation else "formula_expected"
        refusals = listed(
            string(sentence(language, name)) for name in ("unknown_symbol", "star_expected", shape)
        )
        for item in part.inputs:
            yield f"mv_{item.name}:{item.model};"
            if item.symbols is not None:
                arguments = f"{listed(item.symbols)},{str(is_equation).lower()},{refusals}"
                yield f"mv_valid_{item.name}(mv_e):=mv_refusal(mv_e,{arguments});"


@cache
def _marking_functions() -> str:
    return (TEMPLATES / "moodle" / "marking.mac").read_text(encoding="utf-8")


def _guide(kinds: set[str], spellings: Mapping[str, str], language: Language) -> Guide:
    topics: dict[str, Set[str]] = {
        "stack_formulas": set(FORMULA_KINDS),
        "stack_vectors": {name for name, kind in KINDS.items() if kind.vectors},
        "stack_matrix": {"matrix"},
        "stack_inequality": {"inequality"},
        "stack_system": {"system"},
        "numbers": {"number"},
    }
    return Guide([sentence(language, name) for name, about in topics.items() if about & kinds], spellings)


def _tests(parts: Sequence[StackPart]) -> tuple[list[list[StackTest]], list[str]]:
    """All the right answers, then rounds of wrong ones; and the variables that stand for long answers."""
    variables: list[str] = []

    def fitting(answer: str) -> str:
        if len(answer) <= LONGEST_TEST_ANSWER:
            return answer
        variables.append(f"mv_long{len(variables) + 1}:{answer};")
        return f"mv_long{len(variables)}"

    tests = [[part.right for part in parts]]
    for at in range(max(len(part.wrong) for part in parts)):
        tests.append([part.wrong[at] if at < len(part.wrong) else part.right for part in parts])
    shortened = [[StackTest(list(map(fitting, item.answers)), item.score) for item in test] for test in tests]
    return shortened, variables
