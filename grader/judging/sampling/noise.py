"""Pseudo-random numbers that never change, so that an answer always gets the same mark."""

import random
from functools import cache

import numpy as np

from grader.judging.sampling.evaluation import Array


@cache
def noise(name: str, count: int) -> Array:
    """Numbers between 0 and 1 that depend on the name alone, on any machine and in any version."""
    source = random.Random(name)
    return np.array([source.random() for _ in range(count)])
