import pytest

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant


@pytest.fixture
def drawn():
    def draw(source, seed=1, student="a", language="fr", **pins):
        return draw_variant(read_exercise(find_exercise(source)), seed, student, language, pins)

    return draw
