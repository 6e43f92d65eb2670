"""Checks every answer of an exercise against the simulation, the grader and the typesetter."""
