import pytest

from generator.exercises.catalogue import find_exercise
from generator.exercises.reading import read_exercise
from generator.exercises.variants import draw_variant


@pytest.fixture
def drawn():
    def draw(source, seed=1, student="a", language="fr", **pins):
        return draw_variant(read_exercise(find_exercise(source)), seed, student, language, pins)

    return draw
