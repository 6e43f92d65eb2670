"""LaTeX as glyph outlines with their true extent, so that a figure needs no font."""

import re
import threading
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from xml.etree.ElementTree import Element

EM = 1000
"""Outlines are in thousandths of the type size, with y downwards as in SVG."""
_SYMBOL_EM = 12
_NUMBER = re.compile(r"-?[\d.]+(?:e-?\d+)?")
_PIECE_BREAK = "\u200b"
_DIGIT, _SIDE_ROOM, _SPACE = 0.5, 0.1, 0.22
"""Widths, as shares of the type size."""
_FONT_IN_USE = threading.Lock()
"""ziamath reads every glyph through one shared file position."""


@dataclass(frozen=True)
class Lettering:
    markup: str
    """SVG elements, centred on the origin."""
    glyphs: tuple[tuple[str, str], ...]
    """Each id and its path. An id names the same outline in every figure, so figures may share a page."""
    width: float
    height: float
    baseline: float
    """How far the centre is above the baseline. Like the sizes, as a share of the type size."""


def in_pieces(pieces: Iterable[str]) -> str:
    """A line whose pieces are typeset apart; an empty one is a space.

    Typesetting is slow and every student has other numbers, but each digit need only be set once.
    """
    return _PIECE_BREAK.join(pieces)


@lru_cache(maxsize=4096)
def lettering(latex: str) -> Lettering:
    return _side_by_side(latex.split(_PIECE_BREAK)) if _PIECE_BREAK in latex else _typeset(latex)


def _advance(piece: str) -> float:
    if not piece:
        return _SPACE
    return _DIGIT if piece.isdigit() else lettering(piece).width + _SIDE_ROOM


def _side_by_side(pieces: Sequence[str]) -> Lettering:
    inked = [lettering(piece) for piece in pieces if piece]
    top = max(letters.baseline + letters.height / 2 for letters in inked)
    bottom = min(letters.baseline - letters.height / 2 for letters in inked)
    width, middle = sum(map(_advance, pieces)), (top + bottom) / 2
    left, parts = -width / 2, []
    for piece in pieces:
        if piece:
            x, y = EM * (left + _advance(piece) / 2), EM * (middle - lettering(piece).baseline)
            parts.append(f'<g transform="translate({x:.0f} {y:.0f})">{lettering(piece).markup}</g>')
        left += _advance(piece)
    glyphs = dict(glyph for letters in inked for glyph in letters.glyphs)
    return Lettering("".join(parts), tuple(glyphs.items()), width, top - bottom, middle)


def _typeset(latex: str) -> Lettering:
    import ziamath

    with _FONT_IN_USE:
        formula = ziamath.Latex(latex, size=EM, inline=True)
        svg, box = formula.svgxml(), formula.node.bbox
    symbols = {symbol.get("id"): symbol for symbol in svg.iter("symbol") if len(symbol)}
    centre = complex(box.xmin + box.xmax, -box.ymin - box.ymax) / 2
    glyphs, parts = {}, []
    for element in svg.iter():
        if element.tag == "use" and (symbol := symbols.get(element.get("href", "")[1:])) is not None:
            name = "stix" + symbol.get("id", "").rpartition("_")[2]
            glyphs[name] = _outline(symbol[0].get("d", ""))
            parts.append(_use(name, element, symbol, centre))
        elif element.tag == "rect":
            x, y, width, height = (float(element.get(key, 0)) for key in ("x", "y", "width", "height"))
            corner = f"{x - centre.real:.0f} {y - centre.imag:.0f}"
            parts.append(f'<path d="M{corner}h{width:.0f}v{height:.0f}h{-width:.0f}z"/>')
    width, height = (box.xmax - box.xmin) / EM, (box.ymax - box.ymin) / EM
    return Lettering("".join(parts), tuple(glyphs.items()), width, height, -centre.imag / EM)


@lru_cache(maxsize=1024)
def _outline(path: str) -> str:
    """In whole thousandths, without needless spaces or ziafont's line from each start to itself."""
    path = _NUMBER.sub(lambda number: str(round(float(number[0]) * EM / _SYMBOL_EM)), path)
    path = re.sub(r" ?([A-Z]) ?| (-)", r"\1\2", path)
    return re.sub(r"M([^A-Z]+)L\1(?=[A-Z])", r"M\1", path)


def _use(name: str, use: Element, symbol: Element, centre: complex) -> str:
    left, top, _, height = map(float, symbol.get("viewBox", "").split())
    zoom = float(use.get("height", 0)) / height
    x = float(use.get("x", 0)) - left * zoom - centre.real
    y = float(use.get("y", 0)) - top * zoom - centre.imag
    scale = zoom * _SYMBOL_EM / EM
    if abs(scale - 1) < 0.005:
        return f'<use href="#{name}" x="{x:.0f}" y="{y:.0f}"/>'
    return f'<use href="#{name}" transform="translate({x:.0f} {y:.0f})scale({scale:.2f})"/>'


def upright(words: str) -> str:
    """Plain words as LaTeX, less the few characters that LaTeX or XML would act on."""
    kept = re.sub(r"[\\{}$<>&%#^_~\u200b]", " ", words).replace("'", "’")
    return r"\text{" + kept.replace(" ", "\u00a0") + "}"
