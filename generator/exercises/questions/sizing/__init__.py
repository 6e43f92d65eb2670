"""Numerical applications, requirements, and a teacher's own formulas."""
