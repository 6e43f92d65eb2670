"""What the generator and the grader both use: errors, files, wording, units, notation and typesetting."""
