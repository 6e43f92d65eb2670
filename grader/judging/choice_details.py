"""The details added to a right choice, against the facts of the key on the mechanism's states."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress

import numpy as np

from grader.judging.reading.choice_sentences import Detail
from grader.judging.reading.words import symbol_of
from grader.judging.sampling.evaluation import Array
from grader.judging.sampling.mechanism_states import MechanismStates
from grader.key import Facts
from manivelle_base.notation import Unreadable, read
from manivelle_base.notation.tree import Compound, Node
from manivelle_base.notation.walking import scalars_of
from manivelle_base.units import read_quantity

NEGLIGIBLE = 1e-6
"""A share of the mechanism's size, or the sine of an angle."""
_LENGTH = (1, 0, 0)
_TRANSLATIONS = ("joint-slider", "motion-straight")
_BRACKETED_VALUE = re.compile(r" \((\d[\d.,]* ?[mc]?m)\)$")
_BARS = re.compile(r"(?:\|\||\||‖|norme?\()(.+?)(?:\|\||\||‖|\))")


class Uncheckable(Exception):
    """The detail cannot be read, or the key does not say enough."""


class DetailCheck:
    """`meaning` is the option's entry in the table of spellings, such as `joint-pivot`."""

    def __init__(
        self,
        meaning: str,
        facts: Facts,
        mechanism: MechanismStates,
        data: Mapping[str, float],
        tolerance: float,
    ) -> None:
        self._meaning, self._facts, self._mechanism = meaning, facts, mechanism
        self._data, self._tolerance = data, tolerance

    def fault(self, detail: Detail) -> str | None:
        """What is false: `centre`, `axis`, `radius`... None if the detail is true. Raises `Uncheckable`."""
        facts, value = self._facts, detail.value
        try:
            with np.errstate(all="ignore"):
                match detail.role:
                    case "centre":
                        subject, true = "centre", self._is_centre(self._place(value))
                    case "through" if self._meaning != "path-circle":
                        subject, true = "centre", self._on_axis(self._place(value))
                    case "axis":
                        subject, true = "axis", self._is_line(value, facts.direction)
                    case "normal":
                        contact = self._meaning == "joint-contact"
                        subject, true = (
                            "normal",
                            self._is_line(value, facts.direction if contact else facts.normal),
                        )
                    case "plane":
                        subject, true = "plane", self._is_plane(value)
                    case "radius" | "diameter":
                        times = 2 if detail.role == "diameter" else 1
                        subject, true = "radius", self._is_length(value, facts.radius, times)
                    case "pitch":
                        subject, true = "pitch", self._is_length(value, facts.pitch)
                    case "right-hand" | "left-hand":
                        right = bool(np.all(self._fact(facts.pitch) > 0))
                        subject, true = "pitch", right == (detail.role == "right-hand")
                    case "loops" if facts.loops is not None:
                        subject, true = "loops", int(value) == facts.loops
                    case _:
                        raise Uncheckable
        except Unreadable:
            raise Uncheckable from None
        return None if true else subject

    def _is_centre(self, place: Array) -> bool:
        """Any point of its axis may be called the centre of a pivot or of a rotation."""
        if self._facts.centres:
            return any(self._is_null(place - self._fact(centre)) for centre in self._facts.centres)
        if self._meaning.startswith("path"):
            raise Uncheckable
        return self._on_axis(place)

    def _on_axis(self, place: Array) -> bool:
        """A cylinder on a plane has two: its own, through a centre, and its line of contact."""
        if self._meaning in (*_TRANSLATIONS, "joint-planar", "joint-fixed"):
            return True
        direction = _unit(self._fact(self._facts.direction))
        points = (self._facts.point, *self._facts.centres)
        return any(self._is_null(_cross(place - self._fact(point), direction)) for point in points)

    def _is_line(self, text: str, direction: str | None) -> bool:
        """`z0`, `(A, z0)`, `(AB)`, or a point that the axis goes through."""
        places, vectors = self._parts(text)
        if len(places) > 2 or len(vectors) > 1 + text.count("="):
            raise Uncheckable
        vectors += [places[1] - places[0]] if places[1:] else []
        along = self._fact(direction)
        return all(_parallel(vector, along) for vector in vectors) and all(map(self._on_axis, places))

    def _is_plane(self, text: str) -> bool:
        """`(x0, y0)` or `(O, x0, y0)`; without a text, that there is a plane."""
        facts = self._facts
        straight = self._meaning in (*_TRANSLATIONS, "path-segment")
        known = self._fact(facts.direction if straight else facts.normal)
        if not text:
            return True
        places, vectors = self._parts(text)
        if len(vectors) != 2 or places[1:]:
            raise Uncheckable
        normal = _cross(*vectors)
        if straight:
            lies = bool(np.all(abs((_unit(normal) * _unit(known)).sum(axis=0)) < NEGLIGIBLE))
        else:
            lies = _parallel(normal, known)
        if lies and places and self._meaning.startswith("path"):
            return self._is_null(((places[0] - self._fact(facts.point)) * _unit(normal)).sum(axis=0))
        return lies

    def _is_length(self, text: str, fact: str | None, times: int = 1) -> bool:
        """`b`, `AB`, `250 mm`, or several of them with `=` between."""
        if fact is None:
            raise Uncheckable
        first, *others = (member.strip() for member in re.split("[=≈]", _BRACKETED_VALUE.sub(r"=\1", text)))
        own_name = others and first in ("r", "R", "D", "p") and first not in self._mechanism.symbols
        return all(self._equals(member, fact, times) for member in (others if own_name else [first, *others]))

    def _equals(self, text: str, fact: str, times: int) -> bool:
        length = times * abs(self._fact(fact))
        bare = inside[1] if (inside := _BARS.fullmatch(text)) else text
        if len(ends := self._points(bare.strip("[]"))) == 2:
            return self._is_null(np.linalg.norm(ends[1] - ends[0], axis=0) - length)
        with suppress(Unreadable):
            # `2l` may be a formula, and is not two litres.
            value, unit = read_quantity(text)
            if unit.dimension == _LENGTH:
                drawn = times * abs(self._drawn(self._mechanism.formula(fact)))
                return abs(value - drawn) <= self._tolerance * drawn
        formula = self._formula(text)
        rows = self._mechanism.rows(formula)
        if len(rows) != 1 or not scalars_of(formula):
            raise Uncheckable
        if self._is_null(rows - length):
            return True
        try:
            same_here = np.isclose(
                self._drawn(formula), times * abs(self._drawn(self._mechanism.formula(fact)))
            )
        except Uncheckable:
            return False
        if same_here:
            raise Uncheckable  # Two lengths happen to be equal in this variant.
        return False

    def _drawn(self, formula: Node) -> float:
        """Its value for the variant's data."""
        try:
            return float(
                self._mechanism.values(formula, {n: np.array([v]) for n, v in self._data.items()})[0, 0]
            )
        except KeyError:
            raise Uncheckable from None

    def _parts(self, text: str) -> tuple[list[Array], list[Array]]:
        """The points and the vectors of `(A, z0)`, `Az0` or `(O, x0, y0)`."""
        places: list[Array] = []
        vectors: list[Array] = []
        for part in _members(text):
            if found := self._points(part):
                if found[1:] and places:
                    vectors.append(found[1] - found[0])
                else:
                    places += found
                continue
            glued = re.fullmatch(r"([A-Z]\d?) ?((?:[xyz]_?\d* ?){1,2})", part)
            if glued and (found := self._points(glued[1])):
                places += found
                vectors += map(self._vector, re.findall(r"[xyz]_?\d*", glued[2]))
            else:
                vectors.append(self._vector(part))
        return places, vectors

    def _points(self, text: str) -> list[Array]:
        """The places of `A` or of `AB`; none if the text is something else."""
        named = {symbol_of(name): name for name in self._mechanism.points}
        typed = symbol_of(text)
        if typed in self._mechanism.symbols and typed not in named:
            return []
        pairs = ((typed[:cut], typed[cut:]) for cut in range(1, len(typed)))
        names = [typed] if typed in named else next((pair for pair in pairs if {*pair} <= {*named}), ())
        return [self._in_space(self._mechanism.points[named[name]]) for name in names]

    def _place(self, text: str) -> Array:
        name = self._mechanism.vocabulary.point(symbol_of(text))
        # The `a` of `centre a` is a slip of case only where no length has that name.
        if name is None or (text != name and text in self._mechanism.symbols):
            raise Uncheckable
        return self._in_space(self._mechanism.points[name])

    def _vector(self, text: str) -> Array:
        rows = self._mechanism.rows(self._formula(text.lstrip("±")))
        if len(rows) != 3:
            raise Uncheckable
        return rows

    def _formula(self, text: str) -> Node:
        formula = read(text, self._mechanism.vocabulary)
        if isinstance(formula, Compound):
            raise Uncheckable
        return formula

    def _fact(self, formula: str | None) -> Array:
        if formula is None:
            raise Uncheckable
        return self._mechanism.rows(self._mechanism.formula(formula))

    def _in_space(self, formula: Node) -> Array:
        """The origin's place is the scalar 0."""
        return self._mechanism.rows(formula) + np.zeros((3, 1))

    def _is_null(self, lengths: Array) -> bool:
        mechanism = self._mechanism
        sizes = [mechanism.scale(n) for n in mechanism.columns if mechanism.symbols[n].dimension == _LENGTH]
        return bool(np.all(abs(lengths) <= NEGLIGIBLE * min(sizes, default=1)))


def _members(text: str) -> Iterator[str]:
    inside = text[1:-1] if text.startswith("(") and text.endswith(")") else text
    return (part.strip() for part in re.split(r"[;=]|(?<!\d),|,(?!\d)", inside))


def _unit(vectors: Array) -> Array:
    return vectors / np.linalg.norm(vectors, axis=0)


def _cross(first: Array, second: Array) -> Array:
    return np.cross(first, second, axis=0)


def _parallel(first: Array, second: Array) -> bool:
    """A null vector is parallel to nothing."""
    return len(second) == 3 and bool(np.all(abs(_cross(_unit(first), _unit(second))) < NEGLIGIBLE))
