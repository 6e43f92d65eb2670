"""The equation A cos u + B sin u = C, in the letters by which a solution discusses it."""

import numpy as np
from sympy import Expr

from generator.exercises.working.claims import Link, Sign
from generator.exercises.working.terms import Binding, defined, operation, product


class HarmonicForm:
    """Gives the sides of the lines that discuss it."""

    def __init__(self, a: Expr, b: Expr, c: Expr, angle: Expr) -> None:
        self.a, self.b, self.c, self.u = map(defined, "ABCu", (a, b, c, angle))
        self._squares = operation(
            "#1^2 + #2^2", lambda x, y: x**2 + y**2, self.a, self.b, binding=Binding.SUM
        )

    @property
    def equation(self) -> tuple[Link, ...]:
        """A cos u + B sin u = C."""
        cosine, sine = operation(r"\cos #1", np.cos, self.u), operation(r"\sin #1", np.sin, self.u)
        return product(self.a, cosine, sign="") + product(self.b, sine, sign=""), self.c

    def with_phase(self, letter: str) -> tuple[tuple[Link, ...], ...]:
        """cos φ = A/√(A² + B²), sin φ = B/√(A² + B²) and cos(u - φ) = C/√(A² + B²), φ being `letter`.

        tan φ = B/A alone would leave φ half a turn off wherever A is negative.
        """
        phase = operation(letter, np.arctan2, self.b, self.a)
        amplitude = operation(r"\sqrt{#1}", np.sqrt, self._squares)
        functions = (
            operation(r"\cos#1", np.cos, phase),
            operation(r"\sin#1", np.sin, phase),
            operation(r"\cos(#1)", np.cos, self.u - phase),
        )
        return tuple(
            (function, operation("#1/#2", np.divide, top, amplitude))
            for function, top in zip(functions, (self.a, self.b, self.c), strict=True)
        )

    @property
    def solvable(self) -> tuple[Link, ...]:
        """C² ≤ A² + B²."""
        return operation("#1^2", np.square, self.c), Sign.AT_MOST, self._squares
