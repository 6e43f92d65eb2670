"""Machines of the bank or of a file, and data for them."""

from pathlib import Path

import numpy as np

from generator.exercises.description.model import build_machine
from generator.exercises.file.catalogue import bank_entries, find_exercise
from generator.exercises.variants.exercise import read_exercise
from generator.mechanics.evaluate import rows

BANK_FILES = [entry.path for entry in bank_entries()]
MECHANISMS = Path(__file__).parent / "mechanisms"


def machine_of(source):
    return build_machine(next(iter(read_exercise(find_exercise(str(source))).structures)))


def some_machines(path):
    """A few structures of a file, its first and its last among them."""
    structures = list(read_exercise(path).structures)
    return [build_machine(structure) for structure in dict.fromkeys([*structures[::7], structures[-1]])]


def constants_of(model, row=0, **pinned):
    state = rows(model.usual.states, slice(row, row + 1))
    return {s: np.array([pinned.get(s.name, state[s][0])]) for s in model.mechanism.constants or state}


def anchors(drawing):
    """Where each named label is tied."""
    return {label.name: label.anchors[0] for label in drawing.labels}
