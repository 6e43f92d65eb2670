"""STACK questions: typed formulas, compared inside Moodle on states of the mechanism."""
