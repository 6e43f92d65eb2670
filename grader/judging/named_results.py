"""The results that a sheet has named by the time it asks a question: `r`, `Jeq`, `dλ/dθ`."""

import re
from collections.abc import Iterator
from itertools import permutations

from grader.judging.findings import Flaw
from grader.judging.homogeneity import dimension_of
from grader.judging.sampling.mechanism_states import MechanismStates, NamedResult
from grader.key import Problem, Question
from manivelle_base.notation import Unreadable, latex_name
from manivelle_base.notation.names import SPACE_LAW, declared_name, space_law_name
from manivelle_base.notation.tidy import LETTER, Tidy
from manivelle_base.notation.tree import Node

_ONE_NAME = re.compile(rf"[{LETTER}](?:_?[A-Za-z0-9_]+)?")
_STAR = re.compile(r"\^(?:\*|\{\*\})")
_CALLED = re.compile(r"(?:On notera|Call this result) \$([^$]+)\$")
"""Where a key of format 1 has a result's name."""


def named_results(question: Question, problem: Problem, plain: MechanismStates) -> dict[str, NamedResult]:
    """Its own among them. A name that two questions give is the later one's."""
    results: dict[str, NamedResult] = {}
    for asked in problem.questions:
        if asked.kind in ("expression", "vector"):
            for name, latex in _names(asked, plain):
                results[name] = _result(latex, _value(asked, plain), asked, plain)
        if asked.id == question.id:
            break
    for name, text in question.definitions.items():
        if name not in results or results[name].question == question.id:
            results[name] = _result(latex_name(name), plain.formula(text), None, plain)
        else:
            results[name] = results[name]._replace(formula=plain.formula(text))
    return results | _second_derivatives(results, plain)


def _names(question: Question, plain: MechanismStates) -> Iterator[tuple[str, str]]:
    """With their LaTeX: the author's, then the label of the answer if that is a name of its own."""
    called = _CALLED.search(question.prompt)
    own = question.name or (called and _name_printed_as(called[1]))
    if own and own not in plain.symbols and own not in plain.vocabulary.vectors:
        yield own, latex_name(own, question.kind == "vector")
    if question.kind == "vector":
        return
    if question.latex.startswith(r"\frac{\mathrm{d}"):
        pairs = permutations(plain.proportions.positions, 2)
        laws = (space_law_name(x, q, order) for x, q in pairs for order in (1, 2))
        yield from ((name, question.latex) for name in laws if latex_name(name) == question.latex)
    elif (name := _name_printed_as(question.latex)) and not _is_taken(name, own, plain):
        yield name, question.latex


def _name_printed_as(latex: str) -> str | None:
    text = Tidy(_STAR.sub("", latex)).text.strip()
    return declared_name(text.replace("_", "")) if _ONE_NAME.fullmatch(text) and "Δ" not in text else None


def _is_taken(name: str, own: str | None, plain: MechanismStates) -> bool:
    """`Ec` stays a product where `E` and `c` are data."""
    try:
        return name == (own or "").replace("_", "") or bool(plain.vocabulary.split(name))
    except Unreadable:
        return True


def _value(question: Question, plain: MechanismStates) -> Node:
    if not question.definitions:
        return plain.formula(question.reference)
    own = {name: NamedResult("", plain.formula(text)) for name, text in question.definitions.items()}
    wider = MechanismStates(plain.situation, own)
    return wider.written_out(wider.formula(question.reference))


def _result(latex: str, formula: Node, source: Question | None, plain: MechanismStates) -> NamedResult:
    try:
        found = (source and source.dimension) or dimension_of(formula, plain.symbols)
    except Flaw:
        found = None
    length, mass, time = map(int, found or (0, 0, 0))
    result = NamedResult(latex, formula, (length, mass, time))
    if source is None:
        return result
    return result._replace(vector=source.kind == "vector", question=source.id, symbol=source.unknown)


def _second_derivatives(results: dict[str, NamedResult], plain: MechanismStates) -> dict[str, NamedResult]:
    """d²x/dq² comes with dx/dq, since x'' = (dx/dq) q'' + (d²x/dq²) q'²."""
    found = {}
    for name in results:
        law = SPACE_LAW.fullmatch(name)
        if law and not law["second"]:
            x1, q1 = (plain.symbols[law[position]].rate or "" for position in "xq")
            x2, q2 = (plain.symbols[rate].rate for rate in (x1, q1))
            second = space_law_name(law["x"], law["q"], 2)
            if second not in results and plain.columns[q1].all():
                formula = plain.formula(f"({x2}*{q1} - {x1}*{q2})/{q1}^3")
                found[second] = _result(latex_name(second), formula, None, plain)
    return found
