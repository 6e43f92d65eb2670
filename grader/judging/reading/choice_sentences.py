"""One clause of an answer to a choice: the options that it names or denies, and the details that it adds."""

import operator
import re
import string
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from grader.judging.reading.options import OptionWords
from grader.judging.reading.words import Word, length_at, mentions, stems, symbol_of, text_of
from manivelle_base.notation import Unreadable
from manivelle_base.notation.tidy import Tidy
from manivelle_base.units import read_quantity

ROLES = (
    "centre",
    "through",
    "axis",
    "normal",
    "plane",
    "radius",
    "diameter",
    "pitch",
    "right-hand",
    "left-hand",
)
GEOMETRIC = ("joint", "motion", "path")
_MOST_LOOPS = 4
_LEAST_ECHOED = 2
"""Words of the question that make a clause a restatement of it."""
_ORDERS = {
    **dict.fromkeys(("<", "<=", "≤", "⩽", r"\le", r"\leq"), operator.le),
    **dict.fromkeys((">", ">=", "≥", "⩾", r"\ge", r"\geq"), operator.ge),
}
COMPARISONS = {*_ORDERS, "≠", "!=", "<>", r"\neq"}
_PLAIN_WORD = re.compile(
    r"(?!.*(?:max|min|adm|lim|nom)$|(?:abs|rad|deg|rpm|tr|[mck]m|km|c?ste)$)[^\W\d_A-Z]{2,}"
)
_POINT = re.compile(r"[A-Z](?:_?\d+)?")
_LINE = re.compile(r"\( ?[A-Z]\w{0,3} ?[,; ]? ?[-+]?(?:\\vec|[xyz])|\([A-Z]\d?[A-Z]\d?\)")


class Unclear(Exception):
    """The words cannot be taken for one option."""


@dataclass(frozen=True)
class Detail:
    role: str
    """One of `ROLES`, or `loops`."""
    value: str = ""
    """As typed."""


@dataclass
class Claims:
    named: set[int] = field(default_factory=set)
    denied: set[int] = field(default_factory=set)
    implied: set[int] = field(default_factory=set)
    """Options that the words fit, but are too loose to choose: `la voiture ne peut pas rouler`."""
    details: list[Detail] = field(default_factory=list)

    def add(self, other: "Claims") -> None:
        """Takes in what another clause says."""
        self.named |= other.named
        self.denied |= other.denied
        self.implied |= other.implied
        self.details += other.details


class ChoiceClause:
    """Every word must be read, unless `skimmed`. `compares` tells that the answer holds an inequality."""

    def __init__(
        self, words: Sequence[Word], options: OptionWords, *, compares: bool = False, skimmed: bool = False
    ) -> None:
        self._words, self._options, self._skimmed = words, options, skimmed
        self._claims = Claims()
        self._names: list[int] = []
        self._negations = 0
        self._skipped = False
        # Between two options the data decide, so an inequality is the reason for the choice.
        signs = {word.text for word in words}
        self._compares = options.count == 2 and bool(signs & COMPARISONS or (compares and "=" in signs))
        requirement = options.predicate == "requirement"
        self._failure = requirement and mentions("requirement-failure", words)
        self._success = requirement and mentions("requirement-asked", words)
        # `non, le couple est trop grand` gives its reason without `car`.
        weighs = self._failure or self._success or (requirement and mentions("comparatives", words))
        self._is_reason = weighs and not mentions("conditions", words)

    def read(self) -> Claims:
        """Raises `Unclear`."""
        readers = (self._loops, self._reply, self._subject, self._name, self._detail, self._comparison)
        start = 0
        while start < len(self._words):
            ends = (reader(start) for reader in (*readers, self._letter, self._negation, self._filler))
            end = next(filter(None, ends), 0)
            self._skipped |= not end and not self._skimmed
            start = end or start + 1
        if self._skipped and (self._names or not self._is_reason):
            raise Unclear
        self._settle()
        return self._claims

    def _settle(self) -> None:
        """A clause is affirmative, or denies one option once."""
        typed, claims = {word.stem for word in self._words}, self._claims
        if self._negations > 1 or (not self._negations and typed & {"ne", "n'"}):
            raise Unclear
        if self._negations and (claims.details or typed & stems("stresses")):
            raise Unclear
        if self._options.family == "answer" and not self._names:
            echoed = typed & {word.stem for word in self._options.asked} - stems("fillers")
            bare_denial = self._negations and not self._skipped  # elle ne l'est pas
            if self._failure or self._success or bare_denial or len(echoed) >= _LEAST_ECHOED:
                claims.implied.add(int(self._failure != bool(self._negations)))
                return
        if not self._negations:
            claims.named.update(self._names)
        elif len({*self._names}) == 1:
            claims.denied.update(self._names)
        else:
            raise Unclear

    # Each reader returns where the words that it has read end, or 0.

    def _reply(self, start: int) -> int:
        """`oui` or `non`, but not the `non` of `non satisfaite`."""
        for place, entry in enumerate(("answer-yes", "answer-no") if self._options.yes_or_no else ()):
            if length_at(entry, self._words, start):
                if self._stem(start) == "non" and self._options.predicate and self._is_name(start + 1):
                    return 0
                if self._negations or self._skipped:
                    raise Unclear
                self._claims.named.add(place)
                return start + 1
        return 0

    def _name(self, start: int) -> int:
        words, options = self._words, self._options
        if options.family == "slide" and self._stem(start) in ("+", "-") and self._is_subject(start + 1):
            self._names.append("+-".index(self._stem(start)))
            return start + 2
        if length_at("alternative", words, start) and self._names:
            # `rotule ou sphérique` is no hedge.
            ahead = next(
                (at for at in range(start + 1, len(words)) if words[at].stem not in options.fillers), 0
            )
            return ahead if ahead and options.name_at(words, ahead) else 0
        if options.predicate and start and words[start - 1].text == "à":
            return 0  # à vérifier
        if found := options.name_at(words, start):
            self._names.append(found[0])
            if options.family in GEOMETRIC and _LINE.match(text_of(words[found[1] :])):
                return self._value("axis", found[1])
            return found[1]
        translation = "motion-straight" in options.meanings and length_at("translation", words, start)
        if translation and mentions("detail-axis", words[start:-1]):
            self._names.append(options.meanings.index("motion-straight"))
            return start + 1
        return 0

    def _subject(self, start: int) -> int:
        """What the question is about: `2/0`, `le point B`, `λ'`."""
        text, options = self._words[start].text, self._options
        if {*text.split("/")} <= {*options.solids} or re.sub(r"^[RS]_?", "", text) in options.solids:
            return start + 1
        if self._stem(start) == "point" and self._is_subject(start + 1) and options.family == "path":
            return start + 2
        if not self._is_subject(start) or options.symbols:
            return 0
        # Alone, `B` is the letter of an option.
        in_sentence = self._stem(start - 1) in ("de", "of") or length_at("verbs", self._words, start + 1)
        return start + 1 if in_sentence or not _POINT.fullmatch(text) else 0

    def _letter(self, start: int) -> int:
        text, options = self._words[start].text, self._options
        if self._compares or len(text) != 1 or text.lower() not in string.ascii_lowercase[: options.count]:
            return 0
        last = start + 1 == len(self._words)
        if not last and (text == "a" or (text == "A" and options.english) or self._stem(start + 1) == "est"):
            return 0
        self._names.append(string.ascii_lowercase.index(text.lower()))
        return start + 1

    def _negation(self, start: int) -> int:
        length = length_at("negations", self._words, start)
        self._negations += bool(length)
        return length and start + length

    def _filler(self, start: int) -> int:
        word = self._words[start]
        if word.text == "A" and not self._options.english:
            return 0
        idle = word.stem in self._options.fillers or word.stem in {"ne", "n'", "=", *stems("stresses")}
        return start + 1 if idle else 0

    def _loops(self, start: int) -> int:
        """`à deux boucles`."""
        for count in range(_MOST_LOOPS + 1) if self._options.family == "chain" else ():
            number = length_at(f"count-{count}", self._words, start)
            if number and (noun := length_at("loops", self._words, start + number)):
                self._claims.details.append(Detail("loops", str(count)))
                end = start + number + noun
                return end + (length_at("chain-closed", self._words, end) if count != 1 else 0)
        return 0

    def _detail(self, start: int) -> int:
        if self._options.family not in GEOMETRIC:
            return 0
        length, role = max((length_at(f"detail-{role}", self._words, start), role) for role in ROLES)
        if not length:
            return 0
        after = first = start + length
        while not role.endswith("hand") and self._comes_before_value(role, first):
            first += 1
        if not role.endswith("hand") and (end := self._value(role, first)):
            return end
        if role.endswith("hand") or role == "plane":
            self._claims.details.append(Detail(role))
        elif self._stem(start) not in self._options.fillers:
            # `autour d'un axe fixe` is whole, `de centre` is not.
            whole = first < len(self._words) or self._stem(first - 1) in ("fixe", "axis")
            return after if role == "axis" and whole else 0
        return after

    def _comes_before_value(self, role: str, at: int) -> bool:
        stem = self._stem(at)
        if len(stem) == 1 and stem.isalpha():
            # `a` is a length in `de rayon a`, and a word in `égal à b` or `about a fixed axis`.
            article = role == "axis" and self._words[at].text == "a" and self._stem(at + 1) == "fixed"
            return article or self._words[at].text == "à"
        return stem in self._options.fillers or stem in stems("before-value") or stem in ("=", ":")

    def _value(self, role: str, start: int) -> int:
        """A formula runs to the next known word outside its brackets."""
        end, depth = start, 0
        for word in self._words[start:]:
            if not depth and self._is_known(end) and (len(word.text) > 1 or word.text == "à"):
                break
            if not depth and end > start and word.text == "a" and self._stem(end + 1) in ("droit", "gauch"):
                break
            depth += (word.text in "([") - (word.text in ")]")
            end += 1
        if end == start:
            return 0
        self._claims.details.append(Detail(role, text_of(self._words[start:end])))
        return end

    def _comparison(self, start: int) -> int:
        """`C = 21,5 N.m > 10 N.m`."""
        end = start
        while self._compares and end < len(self._words) and self._is_maths(end):
            end += 1
        run = self._words[start:end]
        signs = [at for at, word in enumerate(run) if word.text in (*COMPARISONS, "=")]
        after_noun = self._stem(start - 1) in self._options.fillers  # rapport > 1
        return end if signs and (signs[0] or after_noun) and signs[-1] < len(run) - 1 else 0

    def _is_maths(self, at: int) -> bool:
        word = self._words[at]
        if len(word.text) > 1 and self._is_known(at):
            return False
        return not _PLAIN_WORD.fullmatch(symbol_of(word.text).lower() if word.text.isalpha() else "") or bool(
            re.fullmatch(r"[A-Z]\w{1,2}|[a-z][A-Z]\w?|\w*[Α-ω]\w*", symbol_of(word.text))
        )

    def _is_known(self, at: int) -> bool:
        entries = (
            "negations",
            "conditions",
            "answer-yes",
            "answer-no",
            *(f"detail-{role}" for role in ROLES),
        )
        known = self._stem(at) in self._options.fillers or self._is_name(at)
        return known or any(length_at(entry, self._words, at) for entry in entries)

    def _is_name(self, at: int) -> bool:
        return at < len(self._words) and self._options.name_at(self._words, at) is not None

    def _is_subject(self, at: int) -> bool:
        subject = self._options.subject
        # The question gives the axis: `les x positifs` can only be those of x0.
        spellings = (subject, subject[:1]) if self._options.family == "slide" else (subject,)
        return bool(subject) and at < len(self._words) and symbol_of(self._words[at].text) in spellings

    def _stem(self, at: int) -> str:
        return self._words[at].stem if 0 <= at < len(self._words) else ""


def is_aside(words: Sequence[Word], start: int, options: OptionWords) -> bool:
    """Whether the bracket at `start` opens a remark, and not a line `(A, z0)` or part of a formula."""
    if options.family in GEOMETRIC and _LINE.match(text_of(words[start : start + 8])):
        return False
    if options.family in GEOMETRIC and re.fullmatch(
        r"\(\d[\d.,]* ?[mc]?m\)", text_of(words[start : start + 4])
    ):
        return False  # rayon b (250 mm)
    before = words[start - 1] if start else None
    if before is None or (len(before.text) > 2 and options.name_at(words, start - 1)):
        return True
    if not words[start].spaced or not (before.text[-1].isalnum() or before.text in (")", ",", ".")):
        return False
    return not any(before.stem in stems(f"detail-{role}") for role in ROLES if not role.endswith("hand"))


def compared_numbers(words: Sequence[Word]) -> Iterator[tuple[float, str, float, bool]]:
    """Each inequality between two numbers of one dimension, in SI, and whether they have a unit."""
    cuts = [-1, *(at for at, word in enumerate(words) if word.text in (*_ORDERS, "=")), len(words)]
    for before, at, after in zip(cuts, cuts[1:], cuts[2:], strict=False):
        if words[at].text not in _ORDERS:
            continue
        try:
            left, left_unit = read_quantity(text_of(words[before + 1 : at]))
            right, right_unit = read_quantity(text_of(words[at + 1 : after]))
        except Unreadable:
            continue
        if left_unit.dimension == right_unit.dimension:
            yield left, words[at].text, right, bool(left_unit.latex)


def holds_false_inequality(words: Sequence[Word]) -> bool:
    """`3 m/s < 2 m/s`: a reason that is false by itself supports nothing."""
    return not all(_ORDERS[sign](left, right) for left, sign, right, _ in compared_numbers(words))


def _reverses(text: str) -> bool | None:
    """Whether the contacts that a reason counts reverse the direction. `text` has no spaces."""
    if parity := re.search(r"nombre(im)?pair|(odd|even)number", text):
        return bool(parity[1]) or parity[2] == "odd"
    counts = "un|deux|trois|quatre|cinq"
    if counted := re.search(rf"(\d|{counts})(?:seul)?(?:contact|engrenement|engrenage)s?ext", text):
        return bool(
            (int(counted[1]) if counted[1].isdigit() else counts.split("|").index(counted[1]) + 1) % 2
        )
    kinds = set(re.findall(r"(?<!pasde)(?<!aucun)(?:contact|engrenement|engrenage)(ext|int)", text))
    return kinds == {"ext"} if len(kinds) == 1 else None


def implied_by_reasons(words: Sequence[Word], options: OptionWords) -> set[int]:
    """`r < 1` makes a reducer, and `C > Cmax` fails a requirement, whatever they are the reason for."""
    text = re.sub(r"[\s_|]|<=|>=", lambda sign: sign[0].strip(" \n_|="), Tidy(text_of(words)).text)
    text, implied = text.replace("≤", "<").replace("≥", ">"), set()
    if options.family == "gearing":
        for sign in re.findall(r"(?:(?<![\d/])r|rapport|ratio)(?:=[-\d.,/]+)?([<>])1(?![\d.,/])", text):
            implied.add(options.meanings.index("gearing-reducer" if sign == "<" else "gearing-multiplier"))
        for pace in re.findall(r"sortie(?:tourne|va|est)(plus|moins)(vite|rapide|lent)", text):
            slower = (pace[0] == "moins") != (pace[1] == "lent")
            implied.add(options.meanings.index("gearing-reducer" if slower else "gearing-multiplier"))
    elif options.family == "turn" and (reverses := _reverses(text.lower())) is not None:
        implied.add(options.meanings.index("turn-opposite" if reverses else "turn-same"))
    elif options.predicate == "requirement":
        if options.demanded:
            # `V = 130 m/s > 80 m/s`, where the question asks whether V ≤ Vmax.
            typed = re.escape(options.demanded[0]) + r"(?!m(?:ax|in)|lim|adm)\w{0,2}=-?\d[^<>=]{0,20}([<>])"
            implied |= {int(sign != options.demanded[1]) for sign in re.findall(typed, text)}
        for sign, bound in re.findall(r"([<>])[^\W\d]{1,5}(max|min)(?![a-z]{3})", text):
            implied.add(int((sign == "<") != (bound == "max")))
    return implied
