"""How many different sets of data students can be given."""

from collections.abc import Iterator, Mapping
from functools import partial
from itertools import islice

import numpy as np
from sympy import Symbol

from generator.exercises.description.model import ExerciseModel
from generator.exercises.description.rule_filter import RuleFilter, passing
from generator.exercises.variants.derivation import Derivation
from generator.exercises.variants.draws import ideal_rules, plain_rules, soundness_rules
from generator.mechanics.evaluate import Values, rows, size_of, stacked

MOST_BATCHES = 400
SPARE = 64
"""Candidates tried beyond those needed, since some will be refused."""
BARREN_BATCHES = 40
"""In a row without a new candidate: by then there is hardly any left."""


def admissible_data(derivation: Derivation, pins: Mapping[Symbol, float], enough: int) -> Values | None:
    """Sets of data that the draw accepts and that print differently, until there are enough or no more."""
    sound, ideal = RuleFilter(soundness_rules(derivation)), RuleFilter(ideal_rules(derivation, pins))
    found: list[Values] = []
    fallback: list[Values] = []
    for candidates in _distinct_candidates(derivation.context.model, pins, enough + SPARE):
        if (buildable := sound(candidates)) is not None:
            fallback.append(buildable)
            if (best := ideal(buildable)) is not None:
                found.append(best)
        if sum(map(size_of, found)) >= enough:
            break
    return stacked(found or fallback) if fallback else None


def _distinct_candidates(model: ExerciseModel, pins: Mapping[Symbol, float], block: int) -> Iterator[Values]:
    """A block at a time, since assembling many takes hardly longer than assembling a few."""
    draw = partial(model.draw, np.random.default_rng(0), pins)
    printed = [datum.symbol for datum in model.data if not datum.hidden]
    seen: set[tuple[float, ...]] = set()
    waiting: list[Values] = []
    barren = 0
    for batch in passing(draw, plain_rules(model, pins), MOST_BATCHES):
        keys = zip(*(batch[symbol].tolist() for symbol in printed), strict=True) if printed else [()]
        fresh = dict(islice(((key, row) for row, key in enumerate(keys) if key not in seen), block))
        seen.update(fresh)
        barren = 0 if fresh else barren + 1
        if barren >= BARREN_BATCHES:
            break
        if fresh:
            waiting.append(rows(batch, np.array(list(fresh.values()))))
        if sum(map(size_of, waiting)) >= block:
            yield stacked(waiting)
            waiting = []
    if waiting:
        yield stacked(waiting)
