"""Every question of one structure, answered once for all its variants."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from sympy import Expr

from generator.exercises.description.dimensions import dimension_of
from generator.exercises.description.model import build_machine
from generator.exercises.file.fields import worded
from generator.exercises.file.schema import SolidSpec
from generator.exercises.file.structure import ExerciseStructure
from generator.exercises.questions.ask import Ask, supposed_equations
from generator.exercises.variants.deadline import deadline
from generator.exercises.variants.exercise import Exercise
from generator.exercises.variants.given import answer_as_asked
from generator.exercises.variants.open_signs import same_answer
from generator.exercises.variants.situation_record import situation_of
from generator.exercises.working.answers import (
    Answer,
    Choice,
    ComparedValues,
    Count,
    MatrixForm,
    Numeric,
    StrategyChoice,
    Symbolic,
    TorsorForm,
)
from generator.exercises.working.compounds import Inequation, MatrixValue
from generator.exercises.working.context import EarlierQuestion, QuestionContext
from generator.mechanics.errors import MechanismError
from generator.mechanics.vectors import Torsor, Vec
from grader import key
from grader.judging.strategies import strategy_text
from manivelle_base.notation import latex_name
from manivelle_base.notation.names import unicode_name
from manivelle_base.wording import Language

SECONDS_PER_QUESTION = 60
"""A hundred times what the bank's hardest question takes."""
_KIND_OF: dict[type, key.AnswerKind] = {
    Vec: "vector",
    Torsor: "twist",
    MatrixValue: "matrix",
    Inequation: "inequality",
    MatrixForm: "matrix-form",
    TorsorForm: "torsor-form",
    StrategyChoice: "strategy",
}
"""By the type of an answer's value, or of the answer if it has none."""


@dataclass(frozen=True, eq=False)
class DerivedQuestion:
    """One question: as the file asks it, under its assumptions, with its answer."""

    ask: Ask
    context: QuestionContext
    answer: Answer
    supposed: tuple[str, ...]
    """As the file writes them: its own assumptions, and those of the result that it builds on."""

    @property
    def kind(self) -> key.AnswerKind:
        if isinstance(self.answer, Numeric | Count):
            return "number"
        if not isinstance(self.answer, Symbolic):
            return _KIND_OF.get(type(self.answer), "choice")
        value = self.answer.value
        if isinstance(value, tuple):
            return "system" if value[1:] else "equation"
        return "torsor" if self.answer.torsor else _KIND_OF.get(type(value), "expression")

    @cached_property
    def prompt(self) -> str:
        ask, context = self.ask, self.context
        parts = [worded(ask.before, context.language)]
        if (still := context.situation.constraints.assumptions.held) != context.mechanism.held:
            held = [f"**{solid}**" for solid in sorted(still)]
            name = (
                "setting.now-held-many" if held[1:] else "setting.now-held" if held else "setting.none-held"
            )
            parts.append(context.say(name, solids=context.listed(held)))
        if self.supposed:
            supposed = [context.math(context.scope.latex(text, context.language)) for text in self.supposed]
            parts.append(context.say("setting.suppose", equations=context.listed(supposed)))
        parts.append(worded(ask.text, context.language) or self.answer.prompt)
        return " ".join(part.strip() for part in parts if part)


@dataclass(frozen=True, eq=False)
class Derivation:
    exercise: Exercise
    source: ExerciseStructure
    """As the file has it, before any slider is reversed."""
    context: QuestionContext
    questions: dict[str, DerivedQuestion]

    def translated(self, language: Language) -> "Derivation":
        return derive(self.exercise, self.source, language)

    @property
    def structure(self) -> ExerciseStructure:
        return self.context.model.structure

    @cached_property
    def problem(self) -> key.Problem:
        names: dict[object, str] = {(self.context.situation, False): "main"}
        situations, questions = {}, []
        for derived in self.questions.values():
            free = isinstance(derived.answer, Symbolic) and derived.answer.every_rate_free
            name = names.setdefault((derived.context.situation, free), derived.ask.id + "-case")
            if name not in situations:
                situations[name] = situation_of(derived.context, every_rate_free=free)
            questions.append(_key_question(derived, name))
        spec = self.structure.spec
        title = worded(spec.title, self.context.language)
        return key.Problem(exercise=spec.id, title=title, situations=situations, questions=tuple(questions))


@lru_cache(maxsize=256)
def derive(exercise: Exercise, structure: ExerciseStructure, language: Language) -> Derivation:
    asks = exercise.structures[structure]
    derivation = _derive(exercise, structure, asks, language)
    for index, mesh in enumerate(derivation.context.mechanism.meshes):
        if not mesh.signed:
            mirrored = _derive(exercise, replace(structure, mirrored_mesh=index), asks, language)
            for name, derived in derivation.questions.items():
                if not same_answer(derived.answer, mirrored.questions[name].answer, derived.context):
                    raise structure.error(
                        ("meshes", index),
                        f"the answer to question `{name}` depends on which way this {mesh.kind} mesh turns",
                        "add `sign: 1` or `sign: -1`; or ask for the magnitude of a `ratio` or a `speed`",
                    )
    return derivation


def _derive(
    exercise: Exercise, structure: ExerciseStructure, asks: list[Ask], language: Language
) -> Derivation:
    with structure.blamed("joints"), deadline(SECONDS_PER_QUESTION):
        context = QuestionContext.of(build_machine(structure), language)
    questions: dict[str, DerivedQuestion] = {}
    earlier: tuple[EarlierQuestion, ...] = ()
    for index, ask in enumerate(asks):
        try:
            with deadline(SECONDS_PER_QUESTION):
                derived = questions[ask.id] = _derive_question(
                    ask, replace(context, earlier=earlier), asks[:index]
                )
        except MechanismError as error:
            # A fault met while answering belongs to the question, even where it names another part.
            raise structure.error(
                ("questions", index), f"question `{ask.id}`: {error.problem}", error.fix
            ) from None
        earlier += (EarlierQuestion(ask.id, ask.symbol, derived.context.situation, derived.answer),)
    return Derivation(exercise, structure, context, questions)


def _derive_question(ask: Ask, context: QuestionContext, before: list[Ask]) -> DerivedQuestion:
    taken = {*context.scope.symbols, *context.scope.results}
    if ask.symbol in taken and ask.symbol != ask.unknown_effort():
        raise MechanismError(f"`{ask.symbol}` names two things", "choose another `symbol`")
    context = context.under(ask.assumptions(context))
    answer = answer_as_asked(ask, context)
    if isinstance(answer, Symbolic) and isinstance(answer.value, Expr | Vec):
        found = dimension_of(answer.value, context.scope.dimensions)
        answer = replace(answer, dimension=answer.dimension if found is None else found)
        answer = _with_symbol(answer, ask.symbol, context) if ask.symbol else answer
    _check_not_frozen(answer, context)
    return DerivedQuestion(ask, context, answer, (*_inherited_texts(ask, before, context), *ask.suppose))


def _with_symbol(answer: Symbolic, symbol: str, context: QuestionContext) -> Symbolic:
    """The prompt introduces the result's name, unless it already does."""
    name = latex_name(symbol, isinstance(answer.value, Vec))
    if name == answer.label or f"${name}$" in answer.prompt or f"${name} =" in answer.prompt:
        return answer
    return replace(answer, prompt=f"{answer.prompt} {context.say('setting.call-it', symbol=f'${name}$')}")


def _check_not_frozen(answer: Answer, context: QuestionContext) -> None:
    """`suppose: theta = 90 deg` holds at all times, where a teacher may have meant one instant."""
    supposed = context.situation.constraints.assumptions
    if context.inputs or not supposed.of_order(0) or supposed.of_order(1):
        return
    still = False
    if isinstance(answer, Symbolic):
        timed = answer.dimension is not None and answer.dimension[2] != 0
        moves = isinstance(answer.value, Torsor) and answer.torsor != "action"
        still = moves or (timed and answer.value in (0, Vec()))
    elif isinstance(answer, Numeric):
        still = answer.unit.dimension[2] != 0 and answer.application.formula == 0
    if still:
        raise MechanismError(
            "`suppose` holds at all times, so that nothing moves here",
            "for one instant, ask for a `value` and set the position under `with`",
        )


def _inherited_texts(ask: Ask, before: list[Ask], context: QuestionContext) -> list[str]:
    """The earlier questions' assumptions that hold in this one too, without its saying so."""
    own = {equation for text in ask.suppose for equation in supposed_equations(text, context)}
    inherited = set(context.situation.constraints.assumptions.equations) - own
    texts = dict.fromkeys(text for earlier in before for text in earlier.suppose) if inherited else {}
    return [text for text in texts if set(supposed_equations(text, context)) <= inherited]


def _key_question(derived: DerivedQuestion, situation: str) -> key.Question:
    answer = derived.answer
    fields: dict[str, object] = {}
    if isinstance(answer, Symbolic):
        unknown = {answer.unknown}
        fields = {
            "reference": derived.context.printer.plain(answer.boxed),
            "name": derived.ask.symbol,
            "definitions": {s.name: derived.context.printer.plain(f) for s, f in answer.definitions.items()},
            "earlier_results": answer.earlier_results,
            "unknown": answer.unknown.name if answer.unknown is not None else None,
            "allowed": None if answer.allowed is None else sorted(s.name for s in answer.allowed - unknown),
            "base": answer.value.base if isinstance(answer.value, MatrixValue) else answer.base,
            "torsor": answer.torsor,
            "point": None if answer.any_point else getattr(answer.value, "point", None),
            "columns": answer.columns,
            "dimension": answer.dimension,
            "angle": answer.angle,
            "expanded": answer.expanded,
        }
    elif isinstance(answer, Numeric):
        fields = {
            "dimension": answer.unit.dimension,
            "unknown": answer.unknown.name if answer.unknown is not None else None,
            "unit": answer.unit_text,
            "tolerance": answer.tolerance,
            "figures": answer.figures,
            "exact": answer.whole,
            "unit_demanded": answer.unit_demanded,
            "angle": answer.periodic,
        }
    elif isinstance(answer, MatrixForm):
        fields = {"reference": answer.form, "point": answer.point, "base": answer.base}
    elif isinstance(answer, TorsorForm):
        fields = {
            "reference": derived.context.printer.plain(answer.form),
            "point": None if answer.any_point else answer.form.point,
            "columns": answer.columns,
        }
    elif isinstance(answer, StrategyChoice):
        fields = {
            "reference": strategy_text(answer.strategies[0], derived.context.language),
            "strategies": answer.strategies,
            "solids": _moving_solids(derived.context),
            "plane": answer.plane,
        }
    elif isinstance(answer, Count):
        fields = {"dimension": (0, 0, 0), "exact": True}
    elif isinstance(answer, Choice | ComparedValues):
        fields = {"options": [_spellings(option, derived.context) for option in answer.options]}
        fields["facts"] = answer.facts if isinstance(answer, Choice) else None
    common = {
        "id": derived.ask.id,
        "kind": derived.kind,
        "prompt": derived.prompt,
        "points": derived.ask.points,
        "mistakes": [
            key.TypicalMistake(
                diagnosis=m.diagnosis, formula=derived.context.printer.plain(m.value), message=m.message
            )
            for m in answer.mistakes
        ],
    }
    return key.Question.model_validate(
        {**common, "situation": situation, "latex": answer.label, "carry": answer.carry, **fields}
    )


def _moving_solids(context: QuestionContext) -> dict[str, str]:
    """With their names in the statement."""
    solids = context.model.structure.spec.solids
    names = {solid: spec.name if isinstance(spec, SolidSpec) else spec for solid, spec in solids.items()}
    return {s: worded(name, context.language) for s, name in names.items() if s != context.mechanism.frame}


def _spellings(option: str, context: QuestionContext) -> list[str]:
    """An option that is one symbol may be typed as that symbol."""
    names = [name for name in context.scope.symbols if option == f"${latex_name(name)}$"]
    return [option, *names, *map(unicode_name, names)]
