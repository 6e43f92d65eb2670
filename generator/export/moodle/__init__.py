"""Moodle XML, in three types: Cloze choices, STACK, and free text that `grade` marks."""

from generator.export.moodle.export import EXPORT_TYPES, Bank, export_bank
from generator.export.moodle.parts import Statement

__all__ = ["EXPORT_TYPES", "Bank", "Statement", "export_bank"]
