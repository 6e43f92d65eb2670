"""A camera's picture made fit for a sheet: upright, light, and without the place where it was taken."""

import io

from PIL import Image, ImageOps
from PIL.JpegImagePlugin import JpegImageFile
from PIL.PngImagePlugin import PngImageFile

LONGEST_SIDE = 1600
"""In pixels: 230 to the inch across a whole page."""
_JPEG_QUALITY = 85


def prepared_photo(content: bytes, kind: str, heaviest_png: int) -> tuple[bytes, str, tuple[int, int]]:
    """The new file, its kind (`png` or `jpeg`) and its size. Pixels are turned as the EXIF orientation says.

    Browsers, Typst and TeX do not agree on that tag, so none is left. A PNG that would still take over
    `heaviest_png` bytes is a photograph, and becomes a JPEG. Raises OSError for a damaged file.
    """
    # `Image.open` would refuse the largest photos of a phone; the caller has checked the size.
    image: Image.Image = (JpegImageFile if kind == "jpeg" else PngImageFile)(io.BytesIO(content))
    profile = image.info.get("icc_profile") if image.mode in ("RGB", "RGBA", "P") else None
    image.draft("RGB", (LONGEST_SIDE, LONGEST_SIDE))
    image = ImageOps.exif_transpose(image)
    if image.mode == "I;16":
        image = image.point(lambda level: level / 256)
    image = image.convert("RGBA" if image.has_transparency_data else "RGB")
    image.thumbnail((LONGEST_SIDE, LONGEST_SIDE), Image.Resampling.LANCZOS)
    image.info.clear()
    if kind == "png" and len(png := _saved(image, "png", profile)) <= heaviest_png:
        return png, "png", image.size
    on_paper = Image.new("RGB", image.size, "white")
    on_paper.paste(image, mask=image if image.mode == "RGBA" else None)
    return _saved(on_paper, "jpeg", profile), "jpeg", image.size


def _saved(image: Image.Image, kind: str, profile: bytes | None) -> bytes:
    file = io.BytesIO()
    image.save(file, kind, quality=_JPEG_QUALITY, icc_profile=profile)
    return file.getvalue()
