"""The last check before sheets are made: the very variants that students get, against the simulation."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from generator.exercises.variants.selection import Selection
from generator.exercises.variants.variant import DrawnVariant
from generator.mechanics.evaluate import rows, stacked
from generator.verification.structure import MORE_DATA, StructureCheck


def check_variants(variants: Iterable[DrawnVariant]) -> None:
    """Raises `InputError` at the first answer that the simulation, the grader or an `expect` disputes."""
    groups: dict[Selection, list[DrawnVariant]] = {}
    for drawn in variants:
        groups.setdefault(drawn.selection, []).append(drawn)
    for selection, group in groups.items():
        # Each row is tried at one position, so a small class has its data repeated.
        repeated = np.arange(max(len(group), MORE_DATA)) % len(group)
        check = StructureCheck(group, rows(stacked([drawn.constants for drawn in group]), repeated))
        check.run()
        if check.failures:
            failure = check.failures[0]
            fix = failure.fix or "leave this question out; `manivelle verify` lists every failure"
            raise replace(failure, fix=fix).as_error(selection.derivation.structure.file.path)
