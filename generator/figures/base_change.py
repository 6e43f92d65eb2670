"""Change-of-base figures: the old base right and up, the new one turned a little, whatever the true angle."""

import cmath
import math
from collections.abc import Callable, Mapping, Sequence

from sympy import Expr

from generator.figures.drawing import Drawing
from generator.figures.plane import arc_points
from generator.figures.shapes import Layer
from generator.figures.style import BLACK, THIN, WHITE, Pen
from generator.mechanics.mechanism import Turn
from generator.mechanics.vectors import Axis

ARM = 19.0
ARC = 13.0
STEP = math.radians(20)
MOST_TURNS = 2


def grouped(turns: Sequence[Turn]) -> list[list[Turn]]:
    """Rotations about one axis share a figure when one starts from the base that the other ends on."""
    groups: list[list[Turn]] = []
    for turn in turns:
        for group in (group for group in groups if group[0].axis == turn.axis):
            if len(group) < MOST_TURNS and group[-1].new == turn.old and group[0].old != turn.new:
                group.append(turn)
                break
        else:
            groups.append([turn])
    return groups


def base_drawing(
    chain: Sequence[Turn], latex: Callable[[Expr | Axis], str], colours: Mapping[str, str]
) -> Drawing:
    drawing, axis = Drawing(), chain[0].axis
    for rank, turn in enumerate(chain):
        colour = colours.get(turn.new, BLACK)
        for start in (rank * STEP, rank * STEP + math.pi / 2):
            drawing.arrow(arc_points(0, ARC, start, start + STEP), Pen(colour, THIN), head=1.5)
        middle = cmath.rect(1, (rank + 0.5) * STEP)
        anchors = [radius * middle for radius in (ARC, ARC + 2, ARC + 4, ARC + 6)]
        drawing.label(latex(turn.angle), anchors, colour=colour, toward=12 * middle, gap=0.6)
    bases = [chain[0].old, *(turn.new for turn in chain)]
    for rank, base in enumerate(bases):
        colour = colours.get(base, BLACK)
        for index, way in ((axis + 1, 1), (axis + 2, 1j)):
            tip = way * cmath.rect(ARM, rank * STEP)
            drawing.arrow([0, tip], Pen(colour, 0.3))
            drawing.label(latex(Axis(base, index % 3)), tip, colour=colour, toward=2 * tip / ARM, gap=0.6)
    drawing.circle(0, 1.3, Pen(BLACK, 0.3), WHITE, Layer.JOINTS)
    drawing.dot(0, radius=0.4)
    shared = "=".join(latex(Axis(base, axis)) for base in bases)
    drawing.text(shared, complex(-3 * len(chain), -2.2), align=1 - 1j)
    return drawing
