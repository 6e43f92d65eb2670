"""Formulas and equations that belong to no mechanism."""

from grader.judging.bare.expectation import compare

__all__ = ["compare"]
