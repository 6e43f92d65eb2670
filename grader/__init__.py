"""From an answer key and typed text to verdicts, marks and reports."""
