"""A choice, given by its letter, its label or a sentence."""

import re
import string
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from grader.judging.reading.choice_sentences import (
    COMPARISONS,
    GEOMETRIC,
    ROLES,
    ChoiceClause,
    Claims,
    Detail,
    Unclear,
    compared_numbers,
    holds_false_inequality,
    implied_by_reasons,
    is_aside,
)
from grader.judging.reading.options import OptionWords, options_of
from grader.judging.reading.words import Word, length_at, mentions, stems_of, symbol_of, text_of, words_of
from grader.key import Question
from manivelle_base.notation import Unreadable
from manivelle_base.notation.prose import is_doubtful
from manivelle_base.notation.tidy import Tidy
from manivelle_base.notation.unreadable import MAX_LENGTH

MOST_WORDS = 200
"""A choice with its details and a few lines of justification."""

_ARROWS = ("=>", "==>", "<=>", "->", "-->", "→", "⇒", "⇔", "⟹", "⟺", r"\Rightarrow", r"\implies")
_PUNCTUATION = (",", ";", ":", ".", "!", "\n", ")")
_QUESTION = re.compile(
    r"(?i)\?|^(?:is|do|does) |\b(?:est|sont|tournent|convient)[- ](?:il|elle)s?\b|\best[- ]ce\b"
)

_HEADING = re.compile(
    r" *(?:T_?[({ ]?(?P<point>[A-Z]\d?) ?[,∈]? ?|L_?[({]?)(?P<first>\d)/?(?P<second>\d)[)}]?"
)
_BARE_LINE = re.compile(r"[A-Z]\d?, ?[xyz]_?\d")

_SIGN_OR_AXIS = re.compile(
    r"[<>≤≥≠=]|(?<!\w)[xyzijk]_?\d*(?![\w'])|\b(?:axes?|axis|ddl|degres?|mobilit\w+)\b"
)

_APPROVAL = re.compile("[✅✓✔👍🙂\ufe0f]")

_Words = Sequence[Word]


@dataclass(frozen=True)
class Chosen:
    place: int
    """The index of the option."""
    details: tuple[Detail, ...] = ()
    compared: tuple[tuple[float, float], ...] = ()
    """The pairs of quantities that its justification compares, in SI."""


def read_choice(text: str, question: Question) -> Chosen:
    """A label wins over a letter. Raises `Unreadable` unless the whole text comes to one option."""
    if len(text) > MAX_LENGTH:
        raise Unreadable("too-long", limit=MAX_LENGTH)
    options, text = options_of(question), _APPROVAL.sub("", text)
    words = words_of(_without_heading(text, options))
    with suppress(Unclear):
        if len(words) <= MOST_WORDS:
            return _labelled(text, question) or _chosen(_without_echo(words, question), options)
    raise Unreadable("choice", letters=", ".join(string.ascii_uppercase[: options.count]))


def _labelled(text: str, question: Question) -> Chosen | None:
    """A label as printed, with or without its letter, whatever words it has."""
    for place, labels in enumerate(question.options):
        lettered = f"{string.ascii_uppercase[place]}. {labels[0]}"
        if symbol_of(text) in map(symbol_of, (*labels, lettered)):
            return Chosen(place)
    return None


def _without_heading(text: str, options: OptionWords) -> str:
    """Without the `T(B, 2/1)` or the `L2/1` of the course, if it names the path or the joint asked for."""
    heading, pair = _HEADING.match(text), options.solids[-2:]
    if heading is None:
        return text
    solids = [heading["first"], heading["second"]]
    if heading["point"]:
        asked = symbol_of(heading["point"]) == options.subject and solids == pair
    else:
        asked = options.family == "joint" and sorted(solids) == sorted(pair)
    return text[heading.end() :] if asked else text


def _without_echo(words: _Words, question: Question) -> _Words:
    """Without the question, if it was copied before the answer."""
    end = next((at + 1 for at, word in enumerate(words[:-1]) if word.text == "?"), 0)
    return words[end:] if {*stems_of(words[:end])} <= {*stems_of(words_of(question.prompt))} else words


def _chosen(words: _Words, options: OptionWords) -> Chosen:
    if _QUESTION.search(text_of(words)) or mentions("doubts", words):
        raise Unclear
    statement, reasons = _statement_and_reasons(words)
    # `pas un réducteur mais un multiplicateur`.
    corrects = not options.yes_or_no and mentions("negations", statement)
    claims, compares = Claims(), any(word.text in COMPARISONS for word in words)
    for clause in _clauses(
        statement, options, joined_by=("et", "and", *(("mais", "but") if corrects else ()))
    ):
        if holds_false_inequality(clause):
            raise Unclear
        try:
            claims.add(ChoiceClause(clause, options, compares=compares).read())
        except Unclear:
            if not (claims.named and _is_remark(clause, options)):
                raise
    place = _only_option(claims, options)
    if (claims.implied | implied_by_reasons(words, options)) - {place}:
        raise Unclear
    for reason in reasons:
        claims.add(_claims_of_reason(reason, options))
    if _only_option(claims, options) != place:
        raise Unclear
    clauses = (clause for part in (statement, *reasons) for clause in _clauses(part, options, ("et", "and")))
    found = (one for clause in clauses for one in compared_numbers(clause))
    return Chosen(
        place, tuple(claims.details), tuple((left, right) for left, _, right, unit in found if unit)
    )


def _is_remark(clause: _Words, options: OptionWords) -> bool:
    """`contact intérieur`, after the choice: words that name no option, add no detail and weigh nothing.

    Whatever is said of a path describes it, so it is never a mere remark.
    """
    telling = ["conditions", "supposing", "answer-yes", "answer-no", "loops", "comparatives", "translation"]
    telling += [f"requirement-{name}" for name in ("yes", "no", "failure", "asked")]
    telling += [f"detail-{role}" for role in ROLES if options.family in GEOMETRIC and role != "axis"]
    text = Tidy(text_of(clause)).text
    if (
        options.family == "path"
        or len(clause) < 2
        or is_doubtful(text)
        or _SIGN_OR_AXIS.search(text.replace(" y a ", " "))
    ):
        return False
    named = any(options.name_at(clause, at) for at in range(len(clause)))
    lettered = any(len(word.text) == 1 and word.text.isupper() for word in clause[:1])
    return not (named or lettered or any(mentions(entry, clause) for entry in telling))


def _only_option(claims: Claims, options: OptionWords) -> int:
    """A denial chooses nothing, except that of what a yes-or-no question asks."""
    named = claims.named | ({1} if options.yes_or_no and 0 in claims.denied else set())
    if len(named) != 1 or named & claims.denied:
        raise Unclear
    return min(named)


def _statement_and_reasons(words: _Words) -> tuple[_Words, list[_Words]]:
    """The statement follows the last `donc`, and ends at `car`."""
    parts: list[list[Word]] = [[]]
    statement, at = 0, 0
    while at < len(words):
        therefore = length_at("therefore", words, at) or words[at].text in _ARROWS
        if length := therefore or length_at("because", words, at):
            if therefore and at and words[at - 1].stem in ("pas", "not"):
                raise Unclear  # The negation of `ce n'est pas donc un pivot` would be lost.
            statement = len(parts) if therefore else statement
            parts.append([])
        else:
            parts[-1].append(words[at])
        at += length or 1
    return parts.pop(statement), list(parts)


def _claims_of_reason(reason: _Words, options: OptionWords) -> Claims:
    """A justification is free text, but may not hedge; where it names an option or a detail, that counts."""
    # `ou` alone: the French `or` starts a step of the reasoning.
    if "ou" in stems_of(reason) or length_at("supposing", reason, 0):
        raise Unclear
    claims = Claims()
    # In `rotation et translation`, neither word is a choice.
    joined_by = ("mais", "but", "or", *(("et", "and") if options.count == 2 else ()))
    for clause in _clauses(reason, options, joined_by):
        if holds_false_inequality(clause):
            raise Unclear
        with suppress(Unclear):
            claims.add(ChoiceClause(clause, options, skimmed=options.predicate == "requirement").read())
    return claims


def _clauses(words: _Words, options: OptionWords, joined_by: tuple[str, ...]) -> Iterator[_Words]:
    """Cut at punctuation and round remarks in brackets, but not within a formula."""
    start, depth = 0, 0
    for at, word in enumerate(words):
        spaced_after = at + 1 == len(words) or words[at + 1].spaced
        if depth or (word.text in "([" and not is_aside(words, at, options)):
            depth += (word.text in "([") - (word.text in ")]")
            continue
        if word.text == "." and not spaced_after and at > 1:
            continue  # N.m
        if word.text == "," and at and _BARE_LINE.fullmatch(text_of(words[at - 1 : at + 2])):
            continue  # axe A,z0
        if word.text == ":" and at and any(length_at(f"detail-{role}", words, at - 1) for role in ROLES):
            continue  # centre : A
        dash = word.text == "-" and spaced_after and (at == 1 or (at and options.name_at(words, at - 1)))
        if word.text in (*_PUNCTUATION, "(", "[", "]") or word.stem in joined_by or dash:
            yield words[start:at]
            start = at + 1
    yield words[start:]


def choice_latex(place: int, question: Question) -> str:
    """The label, whose `$...$` parts are LaTeX already."""
    parts = question.options[place][0].split("$")
    plain = (re.sub(r"[\\{}^~&%#_<>]", " ", part) for part in parts[::2])
    texts = [rf"\text{{{part}}}" if part.strip() else "" for part in plain]
    return "".join(text + maths for text, maths in zip(texts, [*parts[1::2], ""], strict=False))
