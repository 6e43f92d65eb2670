"""Fixtures that read what a document prints."""

import io
import math
import shutil
import subprocess

import numpy as np
import pytest
from pypdf import PdfReader


@pytest.fixture
def pdflatex():
    """Compiles a file in its own folder, and gives the PDF and the log."""
    if not shutil.which("pdflatex"):
        pytest.skip("pdflatex is not installed")

    def run(path):
        command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", path.name]
        done = subprocess.run(command, cwd=path.parent, capture_output=True, timeout=600)
        log = done.stdout.decode(errors="replace")
        assert done.returncode == 0, log[-1500:]
        return path.with_suffix(".pdf").read_bytes(), log

    return run


@pytest.fixture
def pdf_text():
    def text_of(pdf):
        return " ".join(" ".join(page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages).split())

    return text_of


@pytest.fixture
def smallest_scale():
    """The least factor by which a PDF's pages scale any text. Figures hold outlines, not text."""

    def scale_of(pdf):
        least = 1
        for page in PdfReader(io.BytesIO(pdf)).pages:
            scales = [1]
            contents = page.get_contents()
            for operands, operator in () if contents is None else contents.operations:
                if operator == b"q":
                    scales.append(scales[-1])
                elif operator == b"Q":
                    scales.pop()
                elif operator == b"cm":
                    scales[-1] *= math.hypot(*operands[:2])
                elif operator in (b"Tj", b"TJ"):
                    least = min(least, scales[-1])
        return least

    return scale_of


@pytest.fixture
def ink_outside_margins():
    """The numbers of the pages that have something printed in their side margins."""
    if not shutil.which("pdftoppm"):
        pytest.skip("pdftoppm is not installed")

    def pages_of(pdf):
        # One pixel is half a millimetre.
        command = ["pdftoppm", "-gray", "-scale-to-x", "420", "-scale-to-y", "594", "-"]
        images = subprocess.run(command, input=pdf, capture_output=True, check=True, timeout=600).stdout
        header = b"P5\n420 594\n255\n"
        pages = np.frombuffer(images, np.uint8).reshape(-1, len(header) + 420 * 594)[:, len(header) :]
        margins = pages.reshape(-1, 594, 420)[:, :, np.r_[:33, 387:420]]
        return [number for number, page in enumerate(margins, 1) if page.min() < 250]

    return pages_of
