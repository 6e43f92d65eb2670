"""How files name a person: the usual headings, and what makes two names the same."""

import re
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from grader.files.spelling import folded, words

Field = Literal["full", "last", "first", "email", "number", "code"]

_HEADINGS: dict[Field, str] = {
    "full": "eleve, etudiant, etudiante, student, pupil, participant, apprenant, candidat, identite,"
    "full name, student name, nom prenom, prenom nom, nom et prenom, prenom et nom, nom eleve, nom etudiant,"
    "nom prenom eleve, first name last name, last name first name, first name surname, prenom nom famille,"
    "nom complet, nom complet utilisateur, user full name, nom et prenom eleve",
    "last": "nom, name, nom famille, last name, surname, family name, nom usage, patronyme",
    "first": "prenom, first name, given name, forename, prenom eleve, prenom etudiant",
    "email": "email, mail, mel, courriel, adresse courriel, adresse email, adresse mail, adresse mel,"
    "adresse electronique, email address, mail address, student email, email eleve, mail eleve",
    "number": "numero, numero identification, id number, number, student number, student id, numero etudiant,"
    "numero eleve, no etudiant, n etudiant, matricule, ine, identifiant, id, code etudiant",
    "code": "code, copy, copie, code copie, copy code, sujet, code sujet, variante, variant, code feuille,"
    "sheet code",
}
_FILLERS = frozenset({"de", "du", "d", "l", "la", "des", "votre", "your", "s"})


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


def field_of(heading: str) -> Field | None:
    return _FIELDS.get(_heading_key(heading))


def person_columns(headings: Iterable[str]) -> dict[Field, int]:
    """Where each field is, in the order of the file."""
    columns: dict[Field, int] = {}
    for position, heading in enumerate(headings):
        if field := field_of(heading):
            columns.setdefault(field, position)
    return columns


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


_SUMMARY = re.compile(
    r"(moyennes?|overall average|average|total|effectif)( .*)?|\d+ (eleves?|etudiants?|students?)"
)


def is_summary(person: Person) -> bool:
    """Pronote and Moodle end some tables with a row of averages or a head count."""
    return not person.email and _SUMMARY.fullmatch(folded(person.name)) is not None
