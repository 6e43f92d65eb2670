import textwrap

import pytest

from generator.exercises.catalogue import find_exercise
from generator.exercises.reading import read_exercise
from generator.exercises.variants import draw_variant


@pytest.fixture
def drawn():
    def draw(source, seed=1, student="a", language="fr", **pins):
        return draw_variant(read_exercise(find_exercise(source)), seed, student, language, pins)

    return draw


@pytest.fixture
def written(tmp_path):
    """Writes an exercise: a text of its own, or a bank exercise with some of its text replaced."""

    def write(source, *replacements):
        text = (
            textwrap.dedent(source) if "\n" in source else find_exercise(source).read_text(encoding="utf-8")
        )
        for old, new in zip(replacements[::2], replacements[1::2], strict=True):
            assert old in text
            text = text.replace(old, new)
        path = tmp_path / f"exercise-{len(list(tmp_path.iterdir()))}.yaml"
        path.write_text(text, encoding="utf-8")
        return path

    return write
