import pytest


@pytest.fixture
def crank(exercise_file):
    """A slider-crank with these questions."""

    def write(*questions, changes=None):
        text = """\
format: 1
id: crank
title: Crank
data:
  R: {from: 20, to: 60, step: 5, unit: mm}
  l: {from: 150, to: 250, step: 10, unit: mm}
  t: {from: 20, to: 160, step: 10, unit: deg}
solids: {0: frame, 1: crank, 2: rod, 3: piston}
joints:
  - {pivot: 1/0, at: A, axis: z0, angle: theta}
  - {pivot: 2/1, at: B, axis: z0, angle: gamma}
  - {pivot: 2/3, at: C, axis: z0, angle: alpha}
  - {slider: 3/0, axis: y0, travel: lambda}
geometry: {AB: R*y1, BC: l*y2, AC: lambda*y0}
input: theta
pose: {theta: 50 deg, alpha: -15 deg}
figure: {diagram: false}
questions:
"""
        return exercise_file(text + "".join(f"  - {{{question}}}\n" for question in questions), changes)

    return write
