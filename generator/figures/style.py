"""Pens, colours and sizes, in millimetres on paper."""

from collections.abc import Iterable
from dataclasses import dataclass

BLACK = "#000"
WHITE = "#fff"
GREY = "#666"
COLOURS = ("#d11f1f", "#1558c0", "#1b8a2f", "#d97400", "#8a2bb5", "#008a96", "#8a5524", "#d1308f", "#6b7500")
"""All dark enough to print as a firm grey."""

THICK = 0.55
MEDIUM = 0.35
THIN = 0.18
LABEL_SIZE = 3.5
"""The em of a label: 10 points."""


@dataclass(frozen=True)
class Pen:
    colour: str = BLACK
    width: float = THICK
    dashes: str = ""

    def thin(self, dashes: str = "") -> "Pen":
        return Pen(self.colour, THIN, dashes)

    def medium(self) -> "Pen":
        return Pen(self.colour, MEDIUM)


DASHED = "1.2 .8"
CHAIN = "3 .7 .4 .7"
"""The dash-dot line of an axis or a pitch circle."""


def solid_pens(solids: Iterable[str]) -> dict[str, Pen]:
    """The first solid is the frame, in black."""
    frame, *moving = solids
    return {frame: Pen(), **{name: Pen(COLOURS[rank % len(COLOURS)]) for rank, name in enumerate(moving)}}


def tint(colour: str, strength: float = 0.12) -> str:
    """The colour thinned with white, to fill a solid's body."""
    digits = colour[1:] if len(colour) == 7 else "".join(digit * 2 for digit in colour[1:])
    channels = (int(digits[start : start + 2], 16) for start in (0, 2, 4))
    return "#" + "".join(f"{round(255 - strength * (255 - channel)):02x}" for channel in channels)
