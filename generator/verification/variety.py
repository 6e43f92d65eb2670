"""How many different sets of data students can be given."""

from collections.abc import Mapping
from functools import partial
from itertools import islice

import numpy as np
from sympy import Symbol

from generator.exercises.derivation import Derivation
from generator.exercises.drawing import ideal_rules, plain_rules, soundness_rules
from generator.exercises.sampling import Sieve, passing
from generator.mechanics.evaluate import Values, rows, size_of, stacked

MOST_BATCHES = 400
SPARE = 64
"""Candidates tried beyond those needed, since some will be refused."""
BARREN_BATCHES = 40
"""In a row without a new candidate: by then there is hardly any left."""


def admissible_data(derivation: Derivation, pins: Mapping[Symbol, float], enough: int) -> Values | None:
    """Sets of data that the draw accepts and that print differently, until there are enough or no more."""
    machine, random = derivation.study.machine, np.random.default_rng(0)
    printed = [datum.symbol for datum in machine.data if not datum.hidden]
    sound, ideal = Sieve(soundness_rules(derivation)), Sieve(ideal_rules(derivation, pins))
    seen: set[tuple[float, ...]] = set()
    found: list[Values] = []
    fallback: list[Values] = []
    barren = total = 0
    for batch in passing(partial(machine.draw, random, pins), plain_rules(machine, pins), MOST_BATCHES):
        keys = zip(*(batch[symbol].tolist() for symbol in printed), strict=True) if printed else [()]
        fresh = dict(islice(((key, row) for row, key in enumerate(keys) if key not in seen), enough + SPARE))
        seen.update(fresh)
        barren = 0 if fresh else barren + 1
        if fresh and (buildable := sound(rows(batch, np.array(list(fresh.values()))))) is not None:
            fallback.append(buildable)
            if (best := ideal(buildable)) is not None:
                found.append(best)
                total += size_of(best)
        if total >= enough or barren >= BARREN_BATCHES:
            break
    return stacked(found or fallback) if fallback else None
