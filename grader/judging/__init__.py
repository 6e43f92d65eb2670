"""Verdicts on typed answers."""

from grader.judging.judge import Judge, Preview

__all__ = ["Judge", "Preview"]
