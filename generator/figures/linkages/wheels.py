"""The wheels and drums of a shaft, where a tooth or a load acts at a point that does not turn with it."""

import numpy as np

from generator.figures.linkages.canvas import Canvas
from generator.figures.linkages.space import SAME_PLACE, norm, wedge

RIM_POINTS = 49


def draw_wheels(canvas: Canvas) -> None:
    """Each as its circle through that point, with one spoke."""
    scene, linkage, mechanism = canvas.scene, canvas.linkage, canvas.scene.mechanism
    touched = [(solid, mesh.at) for mesh in mechanism.meshes for solid in (mesh.first, mesh.second)]
    touched += [(load.solid, load.at) for load in mechanism.loads if load.force]
    for solid, point in dict.fromkeys(touched):
        if solid not in linkage.solids or point not in scene.points or linkage.owns(solid, point):
            continue
        bearings = [
            j for j in linkage.joints_of(solid) if j.solid == solid and j.type.turns and not j.touches
        ]
        if bearings and (direction := mechanism.shaft_axis(bearings[0])):
            axis, seat = scene.direction(direction), scene.centre(bearings[0])
            hub = seat + ((scene.points[point] - seat) @ axis) * axis
            spoke = scene.points[point] - hub
            if norm(spoke) > SAME_PLACE:
                turns = np.linspace(0, 2 * np.pi, RIM_POINTS)
                rim = (hub + np.cos(turn) * spoke + np.sin(turn) * wedge(axis, spoke) for turn in turns)
                shaft = [] if bearings[1:] else [seat]
                canvas.drawing.line([canvas.view(place) for place in (*shaft, hub, *rim)], canvas.pens[solid])
