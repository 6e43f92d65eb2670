"""Finding the student that a row is about. A doubt is reported, never settled by a guess."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from difflib import get_close_matches

from grader.key import Copy, Key, Student
from grader.submissions.people import Person, name_key, number_key
from manivelle_base.files.spelling import words

_MAX_SUGGESTIONS = 100
"""Looking for a close name takes a pass over the class."""


@dataclass(eq=False)
class Candidate:
    """Someone who may get a mark."""

    person: Person
    copy: Copy | None = None
    """Their own sheet; None if each of their rows says which copy or variants it answers."""


@dataclass
class Match:
    candidate: Candidate | None = None
    doubt: str = ""
    """The kind of notice to give."""
    others: list[Candidate] = field(default_factory=list)
    """Whom the row may be about."""


class Directory:
    """The students of the key, else those of the class list, else whoever answers."""

    def __init__(self, key: Key, students: Iterable[Student] = ()) -> None:
        self.candidates: list[Candidate] = []
        self._copies = {_code_key(copy.code): copy for copy in key.copies}
        self._index: dict[tuple[str, str], list[Candidate]] = defaultdict(list)
        self._suggestions = 0
        for copy in key.copies:
            if copy.student:
                self._add(Candidate(_person(copy.student, copy.code), copy))
        has_named_copies = bool(self.candidates)
        for student in students:
            listed = _person(student)
            known = self.find(listed).candidate
            if not has_named_copies:
                self._add(Candidate(listed))
            elif known and listed.email and not known.person.email:
                known.person = known.person._replace(email=listed.email)
                self._index["email", listed.email.casefold()].append(known)
        self.is_open = not self.candidates

    def copy(self, person: Person) -> Copy | None:
        """A column of names may hold the code instead."""
        return self._copies.get(_code_key(person.code or person.name or person.number))

    def find(self, person: Person) -> Match:
        by_name = self._by_name(person.name)
        by_code = self._get("code", _code_key(person.code or ("" if by_name else person.name)))
        by_email = self._get("email", person.email.casefold())
        # A column of numbers may merely count the rows: it only tells namesakes apart, or stands alone.
        by_number = self._get("number", number_key(person.number or person.name))
        alone = [] if person.name and person.number else by_number
        clues = [clue for clue in (by_code, by_email, by_name) if clue] or [alone]
        fitting = [candidate for candidate in clues[0] if all(candidate in clue for clue in clues)]
        if len(fitting) > 1:
            fitting = [candidate for candidate in fitting if candidate in by_number] or fitting
        if len(fitting) > 1:
            return Match(None, "namesakes", fitting)
        if not fitting:
            named = list(dict.fromkeys(other for clue in clues for other in clue))
            return Match(None, "contradiction" if named else "unknown-student", named)
        [found] = fitting
        if person.email and found.person.email and not (by_email or by_code):
            return Match(found, "other-email")
        if person.name and found.person.name and not by_name and (person.code or person.email):
            return Match(found, "other-name")
        return Match(found)

    def admit(self, person: Person) -> Match:
        """With no list to go by, a new e-mail is a new student, even under a name already seen."""
        if person.email and (known := self._get("email", person.email.casefold())):
            return Match(known[0])
        if person.name or person.email:
            fitting = [
                other
                for other in self._by_name(person.name)
                if not (person.email and other.person.email)
                and _agree(person.number, other.person.number)
                and _agree(_code_key(person.code), _code_key(other.person.code))
            ]
        else:
            by_code = self._get("code", _code_key(person.code))
            known = by_code or self._get("number", number_key(person.number))
            fitting = [other for other in known if _agree(person.number, other.person.number)]
        if len(fitting) > 1:
            return Match(None, "namesakes", fitting)
        if fitting:
            return Match(fitting[0])
        namesakes = list(self._by_name(person.name))
        return Match(self._add(Candidate(person)), "same-name" if namesakes else "", namesakes)

    def closest(self, person: Person) -> list[Candidate]:
        """Whom a misspelt or incomplete name may mean."""
        self._suggestions += 1
        if self._suggestions > _MAX_SUGGESTIONS or not (typed := set(words(person.name))):
            return []
        by_key = {name_key(candidate.person.name): candidate for candidate in self.candidates}
        overlapping = [
            candidate
            for name, candidate in by_key.items()
            if name and (typed <= set(name.split("-")) or typed >= set(name.split("-")))
        ]
        return overlapping[:5] or [
            by_key[name] for name in get_close_matches(name_key(person.name), by_key, 1, 0.8)
        ]

    def _get(self, kind: str, value: str) -> list[Candidate]:
        return self._index.get((kind, value), []) if value else []

    def _by_name(self, name: str) -> list[Candidate]:
        return self._get("name", name_key(name)) or self._get("letters", "".join(words(name)))

    def _add(self, candidate: Candidate) -> Candidate:
        self.candidates.append(candidate)
        for entry in set(_entries(candidate.person)):
            self._index[entry].append(candidate)
        return candidate


def _entries(person: Person) -> Iterator[tuple[str, str]]:
    yield "name", name_key(person.name)
    yield "email", person.email.casefold()
    yield "number", number_key(person.number)
    yield "code", _code_key(person.code)
    # "Delatour Jeanluc" for "Jean-Luc de la Tour": the same letters, starting from any word.
    parts = words(person.name)
    for start in range(min(len(parts), 10)):
        yield "letters", "".join(parts[start:] + parts[:start])


def _person(student: Student, code: str = "") -> Person:
    return Person(student.name, student.email or "", student.number or "", code)


def _code_key(code: str) -> str:
    return "".join(words(code)).lstrip("0") or code


def _agree(first: str, second: str) -> bool:
    return not first or not second or first == second
