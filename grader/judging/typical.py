"""The mistakes that a question lists, as wrong formulas: each gives its own diagnosis."""

from collections.abc import Iterator
from contextlib import suppress

from grader.judging.carried import own_reference, own_value
from grader.judging.findings import Finding, Flaw, wrong
from grader.judging.own_work import Marker, passed_on
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.key import AS_WRITTEN, Question, TypicalMistake, Variant
from manivelle_base.notation import read_stored
from manivelle_base.notation.tree import Compound, Statement


def finding_of(mistake: TypicalMistake) -> Finding:
    """In the question's own words, or else in the usual ones of its diagnosis."""
    if mistake.message:
        return wrong("own-words", mistake.diagnosis, message=mistake.message)
    return wrong(_SENTENCES.get(mistake.diagnosis, mistake.diagnosis), mistake.diagnosis)


_SENTENCES = {
    "wrong-point": "moment-not-carried",
    "unit": "conversion",
    **dict.fromkeys(("dimension", "shape", "forbidden-symbol", "carried", "strategy"), "incorrect"),
}


def wrong_formulas(question: Question, mechanism: MechanismStates) -> list[tuple[TypicalMistake, Statement]]:
    """Raises `Unreadable`."""
    return [(mistake, read_stored(mistake.formula, mechanism.vocabulary)) for mistake in question.mistakes]


def wrong_values(
    question: Question, variant: Variant, judge: Marker
) -> Iterator[tuple[TypicalMistake, float]]:
    """For a number: what its own mistakes give, then those of the formulas that it is computed from."""
    carry, questions = question.carry, {other.id: other for other in judge.problem.questions}
    inherits = carry and any(questions[name].mistakes for name in carry.sources if name in questions)
    sources = carry.sources if carry and inherits else ()
    if not question.mistakes and not sources:
        return
    mechanism, state = judge.mechanism(question.id), variant.results[question.id].state
    for mistake, tree in wrong_formulas(question, mechanism):
        with suppress(KeyError):
            if value := own_value(tree, AS_WRITTEN, state, mechanism):
                yield mistake, value
    right = [passed_on(judge, name, None, variant) for name in sources]
    for place, name in enumerate(sources):
        if carry is None or name not in questions or not all(right):
            continue
        own = judge.mechanism(name) if questions[name].mistakes else mechanism
        for mistake, tree in wrong_formulas(questions[name], own):
            with suppress(KeyError, Flaw):
                if not isinstance(tree, Compound):
                    trees = [*filter(None, right)]
                    trees[place] = own.written_out(tree)
                    if value := own_value(own_reference(carry, trees, mechanism), carry, state, mechanism):
                        yield mistake, value
