"""Input-output laws: closures, rates through loops and trains, strokes and paths."""
