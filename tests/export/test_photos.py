"""A photo prints as the camera shows it, in every format."""

import base64
import io
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from pypdf import PdfReader

from generator.figures.own_picture import LIGHT_FILE, PictureError, picture_figure
from manivelle.jobs.moodle import export_moodle
from manivelle.jobs.sheet import make_sheets

Image = pytest.importorskip("PIL.Image")

PORTRAIT = Path(__file__).parents[1] / "data" / "printing" / "photo-portrait.jpg"
ORIENTATION = 0x0112
UPRIGHT = np.array([[0, 50], [100, 150], [200, 250]], np.uint8).repeat(16, 0).repeat(16, 1)
# How a camera stores that scene under each value of the tag, from the EXIF standard.
STORED = {
    1: UPRIGHT,
    2: UPRIGHT[:, ::-1],
    3: UPRIGHT[::-1, ::-1],
    4: UPRIGHT[::-1],
    5: UPRIGHT.T,
    6: np.rot90(UPRIGHT),
    7: UPRIGHT[::-1, ::-1].T,
    8: np.rot90(UPRIGHT, -1),
}


def saved(pixels, kind, orientation=1, mode=None):
    exif, file = Image.Exif(), io.BytesIO()
    exif[ORIENTATION] = orientation
    Image.fromarray(np.ascontiguousarray(pixels)).convert(mode).save(file, kind, exif=exif, quality=95)
    return file.getvalue()


def embedded(text):
    """The bitmaps in a page, however deep in SVG files."""
    for data in re.findall(r"[A-Za-z0-9+/]{200,}=*", text):
        content = base64.b64decode(data + "==") if len(data.rstrip("=")) % 4 != 1 else b""
        if content.startswith((b"\xff\xd8", b"\x89PNG")):
            yield Image.open(io.BytesIO(content))
        elif b"<svg" in content[:200]:
            yield from embedded(content.decode())


@pytest.mark.parametrize("kind", ["jpeg", "png"])
@pytest.mark.parametrize("orientation", STORED)
def test_a_photo_is_upright(kind, orientation):
    figure = picture_figure(saved(STORED[orientation], kind, orientation), 40, "")
    assert (figure.width, figure.height) == (40, 60)
    image = Image.open(io.BytesIO(base64.b64decode(re.search('base64,([^"]+)', figure.svg)[1])))
    assert np.abs(np.asarray(image.convert("L"), int) - UPRIGHT).max() < 10
    assert not image.getexif()


@pytest.mark.parametrize(("kind", "mode"), [("jpeg", "RGB"), ("jpeg", "CMYK"), ("png", "RGBA")])
def test_a_large_photo_is_scaled_down(kind, mode):
    grain = np.random.default_rng(1).integers(100, 140, (1500, 3000, 3), np.uint8)
    content = saved(grain, kind, 6, mode)
    figure = picture_figure(content, 40, "")
    [image] = embedded(figure.svg)
    assert (image.size, figure.height) == ((800, 1600), 80)
    assert np.asarray(image).mean() == pytest.approx(120, abs=3)
    assert len(figure.svg) < LIGHT_FILE < 2_000_000 < len(content)


def test_a_photo_cut_short_is_refused():
    content = PORTRAIT.read_bytes()
    with pytest.raises(PictureError, match="damaged JPEG"):
        picture_figure(content[:300] + b"\xff\xd9", 40, "")


def test_a_portrait_is_upright_in_every_format(tmp_path, exercise_file):
    path = exercise_file(
        "bielle-manivelle", {"\nquestions:": "\nfigure: {picture: {file: p.jpg}}\nquestions:"}
    )
    shutil.copy(PORTRAIT, tmp_path / "p.jpg")
    make_sheets(path, tmp_path / "td", formats="pdf,html,tex")
    export_moodle(path, tmp_path / "moodle.xml", variants=1)
    handouts = tmp_path / "td" / "handouts"
    for page in (*handouts.glob("*.html"), tmp_path / "moodle.xml"):
        assert {image.size for image in embedded(page.read_text("utf-8"))} == {(600, 800)}
    for pdfs in (handouts.glob("*.pdf"), handouts.glob("figures/*.pdf")):
        pages = [page for pdf in pdfs for page in PdfReader(pdf).pages]
        assert {image.image.size for page in pages for image in page.images} == {(600, 800)}
