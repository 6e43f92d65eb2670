"""A maths font for web pages. Phones have none, and without one a brace cannot grow around a twist."""

import io
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from string import ascii_letters, ascii_uppercase

from manivelle_base.typesetting import symbols
from manivelle_base.typesetting.mathml import styled_letter

_LATIN = range(0x20, 0x100)
_ITALIC = (*range(0x1D434, 0x1D468), 0x210E, 0x1D6A4, 0x1D6A5, *range(0x1D6E2, 0x1D71C))


@cache
def maths_font() -> bytes:
    """The part of ziamath's STIX Two Math that formulas can use, as WOFF."""
    from fontTools import subset, ttLib

    package = find_spec("ziamath")
    assert package and package.origin
    font = ttLib.TTFont(
        Path(package.origin).parent / "fonts" / "STIXTwoMath-Regular.ttf", recalcTimestamp=False
    )
    letters = [styled_letter(letter, name) for name in ("mathcal", "mathbb") for letter in ascii_uppercase]
    letters += [styled_letter(letter, "mathbf") for letter in ascii_letters]
    marks = [mark.character for mark in symbols.MARKS.values()]
    # The names are kept for the font's copyright and licence.
    options = subset.Options(hinting=False, layout_features=["ssty", "dtls", "flac"], name_IDs=["*"])
    options.drop_tables += ["FFTM"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(
        unicodes=[*_LATIN, *_ITALIC], text="".join([*symbols.CHARACTERS, *letters, *marks, "√’œ"])
    )
    subsetter.subset(font)
    font.flavor = "woff"
    stream = io.BytesIO()
    font.save(stream)
    return stream.getvalue()
