"""Cutting tidy text at the separators that stand outside every bracket."""

import re
from functools import cache
from typing import NamedTuple

_BLANK = " \n&"


@cache
def _patterns(separator: str) -> tuple[re.Pattern[str], re.Pattern[str]]:
    return re.compile(separator), re.compile(rf"([(\[{{])|([)\]}}])|{separator}")


class TextSpan(NamedTuple):
    text: str
    start: int
    end: int

    def __str__(self) -> str:
        return self.text[self.start : self.end]

    def stripped(self) -> "TextSpan":
        inside = str(self)
        start = self.end - len(inside.lstrip(_BLANK))
        return TextSpan(self.text, start, start + len(inside.strip(_BLANK)))

    @property
    def empty(self) -> bool:
        return self.start >= self.end

    def outside_brackets(self, pattern: str) -> list[re.Match[str]]:
        alone, or_bracket = _patterns(pattern)
        if not alone.search(*self):
            return []
        matches, depth = [], 0
        for match in or_bracket.finditer(*self):
            if match[1]:
                depth += 1
            elif match[2]:
                depth -= 1
            elif depth == 0:
                matches.append(match)
        return matches

    def split(self, separator: str) -> list["TextSpan"]:
        """The stripped parts between matches of a pattern, empty ones included."""
        parts, start = [], self.start
        for match in self.outside_brackets(separator):
            parts.append(TextSpan(self.text, start, match.start()).stripped())
            start = match.end()
        return [*parts, TextSpan(self.text, start, self.end).stripped()]

    def cut(self, separator: str) -> list["TextSpan"]:
        return [part for part in self.split(separator) if not part.empty]

    def bracketed(self) -> tuple["TextSpan", "TextSpan"] | None:
        """If it starts with a bracket that is closed: what is inside, and what follows."""
        if self.empty or self.text[self.start] not in "([{":
            return None
        depth = 0
        for place in range(self.start, self.end):
            depth += (self.text[place] in "([{") - (self.text[place] in ")]}")
            if depth == 0:
                inside, after = (
                    TextSpan(self.text, self.start + 1, place),
                    TextSpan(self.text, place + 1, self.end),
                )
                return inside.stripped(), after.stripped()
        return None

    def unwrapped(self) -> "TextSpan":
        """Without a pair of brackets round the whole of it."""
        parts = self.bracketed()
        return parts[0] if parts and parts[1].empty else self
