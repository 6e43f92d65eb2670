"""Lays out every view of a mechanism's trains, shrinking the wheels or adding a view when room is short."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache, partial

from generator.figures.style import solid_pens
from generator.figures.transmissions.arrangement import TALLEST, WIDEST, Arrangement, NoRoomError, arrange
from generator.figures.transmissions.from_mechanism import read_trains
from generator.figures.transmissions.loads import loads_of
from generator.figures.transmissions.sizes import Measure, paper_sizes
from generator.figures.transmissions.sketch import Room, TrainScene, Writer
from generator.figures.transmissions.train import DrawnStage, ShaftLine, Train
from generator.figures.transmissions.views import (
    Page,
    TrainView,
    axes_of,
    orient,
    plan_views,
    usual_vertical,
)
from generator.figures.vertical import Vertical
from generator.mechanics.kinematics import Kinematics

ZOOMS = (1, 0.78, 0.6)
"""Wheels shrink until the diagram is small enough; symbols and labels keep their size."""
GUTTER = 12.0
"""Between two views."""
PAGE = 160.0
ROW = 188.0
"""A little wider than a page: a diagram reads better slightly reduced than on two rows."""
RAIL = 3.5
"""From a view to its housing's line."""

_trains = lru_cache(maxsize=128)(read_trains)

ZOOM_WORTH = 10
"""In millimetres of overflow: wheels shrink by a fifth only if that saves more than two."""


@dataclass(frozen=True)
class Panel:
    view: TrainView
    scene: TrainScene
    arrangement: Arrangement

    @property
    def extent(self) -> Room:
        """With the housing's line."""
        left, bottom, right, top, _ = self.arrangement.extent
        rails = set(self.arrangement.rails)
        # To join two opposite sides, the line goes round by the left or by the top.
        rails |= {-1} if {1j, -1j} <= rails else set()
        rails |= {1j} if {1, -1} <= rails else set()
        before, below, after, above = (RAIL if way in rails else 0 for way in (-1, -1j, 1, 1j))
        return Room(left - before, bottom - below, right + after, top + above)


def _panel(view: TrainView, scene: TrainScene, complete: set[ShaftLine]) -> Panel:
    try:
        return Panel(view, scene, arrange(view, scene, complete))
    except NoRoomError:
        if not scene.railed:
            raise
        return _panel(view, replace(scene, railed=False), complete)


def _panels(train: Train, up: Vertical, scene_of: Callable[[Page], TrainScene]) -> list[Panel]:
    """A line is drawn whole in the first view that shows it from the side."""
    apart: list[DrawnStage] = []
    while True:
        panels, waiting = [], set(train.lines)
        try:
            for view in plan_views(train, up, apart):
                scene = scene_of(orient(view, train, up))
                complete = {line for line in view.lines(train) if scene.axes[line] != view.normal} & waiting
                waiting -= complete
                panels.append(_panel(view, scene, complete))
        except NoRoomError as error:
            if error.stage is None or error.stage in apart:
                raise
            apart.append(error.stage)
        else:
            return panels


def row_width(panels: list[Panel]) -> float:
    return sum(panel.extent.right - panel.extent.left + GUTTER for panel in panels) - GUTTER


def _fitted(train: Train, value: Measure, up: Vertical, scene_of: Callable[..., TrainScene]) -> list[Panel]:
    """The largest wheels that fit; if none do, those that overflow least for their size."""
    tried: list[tuple[float, list[Panel]]] = []
    for zoom in ZOOMS:
        panels = _panels(train, up, partial(scene_of, sizes=paper_sizes(train, value, zoom)))
        height = max(panel.extent.top - panel.extent.bottom for panel in panels)
        excess = max(0, height - TALLEST) + max(0, row_width(panels) - WIDEST)
        if not excess:
            return panels
        tried.append((excess - ZOOM_WORTH * zoom, panels))
    return min(tried, key=lambda entry: entry[0])[1]


def lay_out(kinematics: Kinematics, value: Measure, latex: Writer, up: Vertical | None = None) -> list[Panel]:
    """Empty if there is no transmission, or if plane views cannot show the whole of it truthfully."""
    pens = solid_pens(kinematics.mechanism.solids)
    panels: list[Panel] = []
    for train in _trains(kinematics):
        axes, loads, railed = axes_of(train), loads_of(train, kinematics), train.housing != train.frame
        scene_of = partial(TrainScene, train, axes=axes, loads=loads, pens=pens, latex=latex, railed=railed)
        try:
            panels += _fitted(train, value, up or usual_vertical(train), scene_of)
        except NoRoomError:
            return []
    stages = [stage for panel in panels for stage in panel.scene.train.every_stage]
    drawn = [*(stage.source for stage in stages), *(stage.idler[1] for stage in stages if stage.idler)]
    return panels if all(mesh in drawn for mesh in kinematics.mechanism.meshes) else []
