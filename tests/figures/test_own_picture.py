import base64
import re
import struct
import zlib
from pathlib import Path

import pytest

from generator.exercises.description.model import build_machine
from generator.exercises.file.catalogue import find_exercise
from generator.exercises.statement.pictures import diagrams
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant
from generator.export.pdf import figure_pdf
from generator.figures.own_picture import LARGEST_SVG, picture_figure
from manivelle_base.errors import InputError

EXERCISE = """format: 1
id: arm
title: Arm
solids: {0: frame, 1: arm}
joints: [{pivot: 1/0, axis: z0, angle: theta}]
questions: [{id: chain, ask: chain}]
figure: {diagram: false, picture: {file: "%s", width: 50}}
"""
JPEG_HEADER = b"\xff\xd8\xff\xe0\x00\x04ab\xff\xc0\x00\x0b\x08\x00\x1e\x00\x3c\x01\x01\x11\x00\xff\xd9"


def png(width, height):
    def chunk(kind, content=b""):
        return len(content).to_bytes(4) + kind + content + zlib.crc32(kind + content).to_bytes(4)

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 1, 0, 0, 0, 0))
    pixels = zlib.compress(bytes((1 + (width + 7) // 8) * height))
    return b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT", pixels) + chunk(b"IEND")


def svg(body, size='viewBox="0 0 40 20"'):
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{body}</svg>'.encode()


def figures(folder, name):
    path = folder / "arm.yaml"
    path.write_text(EXERCISE % name)
    return diagrams(build_machine(next(iter(read_exercise(path).structures))), {}, "fr")


@pytest.mark.parametrize("content", [png(8, 4), svg('<circle r="9"/>'), svg("", 'width="4cm" height="20mm"')])
def test_a_picture_keeps_its_shape_and_prints(tmp_path, content):
    (tmp_path / "images").mkdir()
    (tmp_path / "images" / "photo").write_bytes(content)
    [figure] = figures(tmp_path, "images/photo")
    assert (figure.width, figure.height) == (50, 25)
    assert figure_pdf(figure).startswith(b"%PDF")


def test_the_size_of_a_jpeg_is_read():
    assert picture_figure(JPEG_HEADER, 50, "").height == 25


def test_an_svg_loses_what_could_act():
    body = '<script>a()</script><foreignObject/><a href="page.html"><rect onclick="b()" fill="url(#c)"/></a>'
    kept = base64.b64decode(re.search('base64,([^"]+)', picture_figure(svg(body), 50, "").svg)[1]).decode()
    assert 'rect fill="url(#c)"' in kept
    assert not re.search("script|foreignObject|onclick|page", kept)


REFUSED = {
    "outside itself": svg('<image href="other.png"/>'),
    "style": svg("<style>@import 'other.css';</style>"),
    "entities": b'<!DOCTYPE svg [<!ENTITY a "b">]>' + svg("&a;"),
    "its size": svg("", ""),
    "usable size": svg("", 'viewBox="0 0 0 nan"'),
    "damaged PNG": png(8, 4)[:-9],
    "damaged JPEG": JPEG_HEADER[:-2],
    "pixels": png(12000, 12000),
    "larger than": svg(" " * LARGEST_SVG),
    "not a PNG": b"GIF89a",
}


@pytest.mark.parametrize("problem", REFUSED)
def test_a_bad_picture_is_refused_at_its_line(tmp_path, problem):
    (tmp_path / "photo").write_bytes(REFUSED[problem])
    with pytest.raises(InputError, match=problem) as raised:
        figures(tmp_path, "photo")
    assert raised.value.line == 7


def test_only_the_exercise_folder_is_read(tmp_path):
    (tmp_path / "photo.png").write_bytes(png(8, 4))
    for rank, name in enumerate(["../photo.png", (tmp_path / "photo.png").as_posix(), "missing.png"]):
        (tmp_path / str(rank)).mkdir()
        with pytest.raises(InputError, match="does not exist" if rank == 2 else "outside"):
            figures(tmp_path / str(rank), name)


def test_the_example_of_the_manual_runs(tmp_path):
    manual = (Path(__file__).parents[2] / "docs" / "figures.md").read_text(encoding="utf-8")
    example = re.search(r"```yaml\n(figure:.*?)```", manual, re.DOTALL)[1]
    path = tmp_path / "pump.yaml"
    path.write_text(find_exercise("bielle-manivelle").read_text(encoding="utf-8") + example, encoding="utf-8")
    (tmp_path / "photo.png").write_bytes(png(8, 4))
    diagram, picture = draw_variant(read_exercise(path), 1, "", "fr").document.diagrams
    assert diagram.width > diagram.height
    assert picture.description == "The pump with its cover off"
