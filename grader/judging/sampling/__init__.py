"""The values of formulas on a table of states, and whether two formulas agree there."""
