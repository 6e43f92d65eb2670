"""The derivatives of formulas with respect to their symbols."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from grader.judging.sampling.evaluation import (
    FLOATS,
    STEP,
    Array,
    Formulas,
    Values,
    components,
)
from manivelle_base.notation.tree import Node


def jacobian(
    trees: Sequence[Node], columns: Mapping[str, Array], names: Sequence[str], formulas: Formulas
) -> Array:
    """Indexed by state, by scalar or component of the trees, and by name."""
    count = len(next(iter(columns.values())))
    steps = dict(zip(names, 1j * STEP * np.eye(len(names))[:, :, None], strict=True))
    values = Values(
        FLOATS, lambda name: columns[name] + steps[name] if name in steps else columns[name], formulas
    )
    parts = [part for tree in trees for part in components(values.of(tree))]
    slopes = np.empty((len(parts), len(names), count))
    for place, part in enumerate(parts):
        slopes[place] = part.imag / STEP
    return slopes.transpose(2, 0, 1)
