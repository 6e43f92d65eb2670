"""How a statement describes the masses and the loads."""

from generator.document import Block
from generator.exercises.study import Study


def load_blocks(study: Study) -> list[Block]:
    return []
