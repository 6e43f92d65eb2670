"""A teacher's own image as a figure. Nothing in it can run, and nothing is fetched for it."""

import base64
import re
import struct
import zlib
from functools import lru_cache
from xml.etree import ElementTree

from generator.document import Figure
from generator.figures.svg import svg_figure

LARGEST_FILE = 60_000_000
LARGEST_SVG = 2_000_000
LIGHT_FILE = 500_000
"""In bytes. The picture is repeated in every student's sheet, so a heavier PNG or JPEG is scaled down."""
LIGHT_PIXELS = 25_000_000
MOST_PIXELS = {"png": 100_000_000, "jpeg": 250_000_000}
"""More would fill the memory. A JPEG is scaled down as it is read."""
TALLEST = 120.0
"""In millimetres."""

_SVG = "{http://www.w3.org/2000/svg}"
_XML = "{http://www.w3.org/XML/1998/namespace}"
_ACTIVE = {"script", "foreignObject", "animate", "animateMotion", "animateTransform", "set", "handler"}
_INSIDE = re.compile(r"#|data:image/(?:png|jpe?g)[;,]", re.IGNORECASE)
_OUTSIDE_STYLE = re.compile(r"""@import|url\(\s*+["']?+(?!#|data:)|\\""", re.IGNORECASE)
_LENGTH = re.compile(r"\s*([\d.]+)\s*(px|pt|mm|cm|in|)\s*")
_PIXELS = {"": 1, "px": 1, "pt": 96 / 72, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}
_JPEG_FRAMES = (0xC0, 0xC1, 0xC2)
"""The markers of the segments that give a JPEG's size."""


class PictureError(Exception):
    def __init__(self, problem: str, fix: str = "save it again as PNG") -> None:
        super().__init__(problem)
        self.problem, self.fix = problem, fix


def _png_size(content: bytes) -> tuple[float, float]:
    """Checks each chunk on the way: a length, a kind, its data and a checksum."""
    start = 8
    while start + 12 <= len(content):
        end = start + 8 + int.from_bytes(content[start : start + 4])
        if zlib.crc32(content[start + 4 : end]).to_bytes(4) != content[end : end + 4]:
            break
        if content[start + 4 : start + 8] == b"IEND" and content[12:16] == b"IHDR":
            return struct.unpack(">II", content[16:24])
        start = end + 4
    raise PictureError("is a damaged PNG file")


def _jpeg_size(content: bytes) -> tuple[float, float]:
    start = 2
    while start + 9 <= len(content) and content[start] == 0xFF:
        if content[start + 1] in _JPEG_FRAMES and b"\xff\xd9" in content[start:]:
            height, width = struct.unpack(">HH", content[start + 5 : start + 9])
            return width, height
        start += 2 + int.from_bytes(content[start + 2 : start + 4])
    raise PictureError("is a damaged JPEG file")


def _svg_root(content: bytes) -> ElementTree.Element:
    if b"<!ENTITY" in content.replace(b"\0", b""):
        raise PictureError("declares XML entities", "save it as plain SVG")
    try:
        root = ElementTree.fromstring(content)
    except (ElementTree.ParseError, LookupError, ValueError):
        root = None
    if root is None or root.tag != _SVG + "svg":
        raise PictureError("is not a PNG, JPEG or SVG image", "convert it to one of these")
    return root


def _inert(element: ElementTree.Element, depth: int = 0) -> None:
    """Removes what could act, and refuses what would be missing from the picture."""
    if depth > 100:
        raise PictureError("nests its shapes too deeply")
    element[:] = [c for c in element if c.tag.startswith(_SVG) and c.tag.removeprefix(_SVG) not in _ACTIVE]
    styles = [element.text or ""] if element.tag == _SVG + "style" else []
    for name, value in list(element.attrib.items()):
        local = name.rpartition("}")[2].lower()
        if local.startswith("on") or (local == "href" and element.tag == _SVG + "a"):
            del element.attrib[name]
        elif local == "href" and not _INSIDE.match(value.strip()):
            raise PictureError(
                f"refers to `{value[:60]}`, outside itself", "embed its images, or save it as PNG"
            )
        elif local != "href" and name.startswith("{") and not name.startswith(_XML):
            del element.attrib[name]
        elif local != "href":
            styles.append(value)
    if any(map(_OUTSIDE_STYLE.search, styles)):
        raise PictureError(
            "has a style that refers to something outside it", "save it as plain SVG or as PNG"
        )
    for child in element:
        _inert(child, depth + 1)


def _svg_size(root: ElementTree.Element) -> tuple[float, float]:
    try:
        if box := root.get("viewBox"):
            _, _, width, height = map(float, box.replace(",", " ").split())
            return width, height
        sizes = [_LENGTH.fullmatch(root.get(key, "")) for key in ("width", "height")]
        width, height = (float(size[1]) * _PIXELS[size[2]] for size in sizes if size)
    except ValueError:
        raise PictureError("does not give its size", "give its <svg> element a viewBox") from None
    root.set("viewBox", f"0 0 {width:g} {height:g}")
    return width, height


def _bitmap(content: bytes, kind: str) -> tuple[bytes, str, tuple[float, float]]:
    """The file to put on the sheets, its kind and its size."""
    width, height = size = _png_size(content) if kind == "png" else _jpeg_size(content)
    if width * height > MOST_PIXELS[kind]:
        raise PictureError(f"has {width} by {height} pixels", "reduce it to about 1600 pixels wide")
    has_exif = b"Exif\0" in content or b"eXIf" in content
    if len(content) <= LIGHT_FILE and width * height <= LIGHT_PIXELS and not has_exif:
        return content, kind, size
    from generator.figures.photo import prepared_photo

    try:
        return prepared_photo(content, kind, LIGHT_FILE)
    except (OSError, SyntaxError, ValueError, struct.error):
        raise PictureError(f"is a damaged {kind.upper()} file") from None


@lru_cache(maxsize=8)
def picture_figure(content: bytes, width: float, description: str) -> Figure:
    """`width` is in millimetres. As the source of an image, even an SVG is given no script and no network."""
    if len(content) > LARGEST_FILE:
        raise PictureError(
            f"is larger than {LARGEST_FILE // 10**6} MB", "reduce it to about 1600 pixels wide"
        )
    if content.startswith(b"\x89PNG\r\n\x1a\n"):
        content, kind, size = _bitmap(content, "png")
    elif content.startswith(b"\xff\xd8"):
        content, kind, size = _bitmap(content, "jpeg")
    else:
        root = _svg_root(content)
        if len(content) > LARGEST_SVG:
            raise PictureError(f"is an SVG larger than {LARGEST_SVG // 10**6} MB", "save it as PNG")
        _inert(root)
        kind, size = "svg+xml", _svg_size(root)
        content = ElementTree.tostring(root, encoding="utf-8")
    if not (size[0] > 0 and size[1] > 0 and 0.01 < size[0] / size[1] < 100):
        raise PictureError("has no usable size")
    width = round(min(width, TALLEST * size[0] / size[1]), 2)
    height = round(width * size[1] / size[0], 2)
    source = f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
    image = f'<image width="{width:g}" height="{height:g}" href="{source}"/>'
    return svg_figure(image, 0, width, height, description)
