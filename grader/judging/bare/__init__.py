"""Formulas and equations that belong to no mechanism, for `manivelle compare`."""
