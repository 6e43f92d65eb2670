"""How files name a person: the usual headings, and what makes two names the same."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from manivelle_base.files.cells import Row
from manivelle_base.files.spelling import folded, words

Field = Literal["full", "last", "first", "email", "number", "code"]

_HEADINGS: dict[Field, str] = {
    "full": "eleve, etudiant, etudiante, student, pupil, participant, apprenant, candidat, identite,"
    "full name, student name, nom prenom, prenom nom, nom et prenom, prenom et nom, nom eleve, nom etudiant,"
    "nom prenom eleve, first name last name, last name first name, first name surname, prenom nom famille,"
    "nom complet, nom complet utilisateur, user full name, nom et prenom eleve",
    "last": "nom, name, nom famille, last name, surname, family name, nom usage, patronyme, nom naissance,"
    "nom patronymique, nom1, nom2, name1, name2, elenom",
    "first": "prenom, first name, given name, forename, prenom eleve, prenom etudiant, prenom1, elepre",
    "email": "email, mail, mel, courriel, adresse courriel, adresse email, adresse mail, adresse mel,"
    "adresse electronique, email address, mail address, student email, email eleve, mail eleve,"
    "adresse messagerie, messagerie, adresse messagerie electronique, courrier electronique",
    "number": "numero, numero identification, id number, number, student number, student id, numero etudiant,"
    "numero eleve, no etudiant, n etudiant, matricule, ine, identifiant, id, code etudiant,"
    "nip, code nip, code ine, numero national, id national",
    "code": "code, copy, copie, code copie, copy code, sujet, code sujet, variante, variant, code feuille,"
    "sheet code",
}
_FILLERS = frozenset({"de", "du", "d", "l", "la", "des", "votre", "your", "s"})
_QUALIFIERS = frozenset(
    {"eleve", "ele", "etudiant", "etu", "student", "candidat", "1", "1er", "premier", "usuel", "usage"}
    | {"officiel", "preferred", "legal", "quel", "est", "ton", "what", "is"}
)
"""They leave a name's or an e-mail's heading what it is: `Prénom 1`, `Courriel de l'élève`."""
_USER_NAMES = ("nom d utilisateur", "username")
"""Google Forms heads the e-mails so; elsewhere these are logins."""


def _heading_key(heading: str) -> str:
    """The same for `Prénom(s)`, `PRENOMS` and `prenom`, or for `first_name` and `FirstName`."""
    return "".join(word.removesuffix("s") for word in words(heading) if word not in _FILLERS).rstrip("s")


_FIELDS = {_heading_key(heading): field for field, known in _HEADINGS.items() for heading in known.split(",")}


class Person(NamedTuple):
    """What a row says of whom it is about. Any part may be empty."""

    name: str = ""
    email: str = ""
    number: str = ""
    code: str = ""

    def __str__(self) -> str:
        if self.name and self.email:
            return f"{self.name} ({self.email})"
        return self.name or self.email or self.code or self.number


@lru_cache(maxsize=4096)
def field_of(heading: str) -> Field | None:
    """What a column with this heading says of a person, if anything."""
    if field := _FIELDS.get(_heading_key(heading)):
        return field
    field = _FIELDS.get(_heading_key(" ".join(word for word in words(heading) if word not in _QUALIFIERS)))
    return field if field in ("full", "last", "first", "email") else None


def person_columns(headings: Iterable[str], rows: Sequence[Row] = ()) -> dict[Field, int]:
    """Where each field is. Of several columns for a name or an e-mail, `rows` show the one that holds it."""
    headings = list(headings)
    choices: dict[Field, list[int]] = defaultdict(list)
    for position, heading in enumerate(headings):
        if field := field_of(heading):
            choices[field].append(position)
    columns = {field: positions[0] for field, positions in choices.items()}
    logins = [position for position, heading in enumerate(headings) if folded(heading) in _USER_NAMES]
    for position in reversed(choices["email"] + logins):
        if any("@" in row.cells[position] for row in rows):
            columns["email"] = position
    for part, positions in choices.items():
        if part in ("full", "first") and len(positions) > 1:
            columns[part] = max(positions, key=lambda position: _filled(rows, position))
    if len(last := choices["last"]) > 1:
        # `name` beside `surname` is the first name, unless it is the whole name.
        name = next((position for position in last if folded(headings[position]) == "name"), None)
        family = next((position for position in last if folded(headings[position])[:4] != "name"), None)
        if "first" not in columns and name is not None and family is not None and _filled(rows, name, family):
            return columns | {"first": name, "last": family}
        columns["last"] = max(last, key=lambda position: _filled(rows, position, columns.get("first")))
    return columns


def _filled(rows: Sequence[Row], column: int, other: int | None = None) -> int:
    """How many rows have something in `column` that does not repeat their cell in `other`."""
    cells = [(words(row.cells[column]), () if other is None else words(row.cells[other])) for row in rows]
    return sum(bool(own) and not (others and set(others) < set(own)) for own, others in cells)


def person_in(cells: Sequence[str], columns: dict[Field, int]) -> Person:
    values = {field: " ".join(cells[position].split()) for field, position in columns.items()}
    name = _name(values.get("first", ""), values.get("last", ""), values.get("full", ""))
    email = values.get("email", "").removeprefix("mailto:")
    if not email and is_email(name):
        name, email = "", name
    return Person(name, email if "@" in email else "", values.get("number", ""), values.get("code", ""))


def _name(first: str, last: str, full: str) -> str:
    if first and last:
        return f"{first} {last}"
    # Beside a first name that it does not hold, "Nom de l'élève" is the family name.
    if first and not set(words(first)) < set(words(full)):
        return f"{first} {full}".strip()
    return full or last


def is_email(text: str) -> bool:
    return len(text) < 255 and re.fullmatch(r"[^@\s<>]+@[^@\s<>]+\.[^@\s<>]+", text) is not None


def name_key(name: str) -> str:
    """The same whatever the accents, case, punctuation and order of the words."""
    return "-".join(sorted(words(name)))


def number_key(number: str) -> str:
    """Spreadsheets drop leading zeros."""
    return folded(number).replace(" ", "").lstrip("0")


_HEAD_COUNT = r"\d+ (eleves?|etudiants?|students?)( e?s)?"
_SUMMARY = re.compile(
    r"(moyennes?|overall average|class average|average|total|effectif|mediane|ecart type|minimum|maximum"
    r"|bareme|coefficients?|moy( de| du)?( la)? (classe|groupe|generale)|notes? (la plus|mini?|maxi?))( .*)?"
    rf"|coeff?( \d+)*|{_HEAD_COUNT}"
)


def is_head_count(text: str) -> bool:
    """True for `31 élèves`."""
    return re.fullmatch(_HEAD_COUNT, folded(text)) is not None


def is_summary(person: Person) -> bool:
    """Pronote and Moodle end some tables with a row of averages or a head count."""
    return not person.email and _SUMMARY.fullmatch(folded(person.name)) is not None
