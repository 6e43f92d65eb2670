"""A linkage's diagram while it is being inked."""

from functools import cached_property

from generator.figures.drawing import Drawing
from generator.figures.linkages.linkage import LinkageScene
from generator.figures.linkages.sketch import LinkageSketch
from generator.figures.style import BLACK, solid_pens


class Canvas:
    """A sketch in one state, and the drawing that it goes on."""

    def __init__(self, sketch: LinkageSketch, scene: LinkageScene) -> None:
        self.sketch, self.scene = sketch, scene
        self.linkage, self.view = scene.linkage, scene.view
        self.drawing = Drawing(scene.linkage.nudges)
        self.pens = solid_pens(scene.mechanism.solids)

    @cached_property
    def _base_colours(self) -> dict[str, str]:
        base_of = self.scene.mechanism.base
        return {base_of(solid): self.pens[solid].colour for solid in reversed(self.linkage.solids)}

    def colour_of(self, base: str) -> str:
        """That of the first solid that has this base."""
        return self._base_colours.get(base, BLACK)
