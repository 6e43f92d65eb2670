"""LaTeX maths read by a strict reader, and written as MathML in which text stays text."""
