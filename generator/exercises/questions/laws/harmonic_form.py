"""The equation A cos u + B sin u = C, in the letters by which a solution discusses it."""

import numpy as np
from sympy import Expr

from generator.exercises.working.claims import Link, Sign
from generator.exercises.working.terms import Binding, Term, defined, operation, product


class HarmonicForm:
    """Each property is the sides of one line."""

    def __init__(self, a: Expr, b: Expr, c: Expr, angle: Expr) -> None:
        self.a, self.b, self.c, self.u = map(defined, "ABCu", (a, b, c, angle))
        self._phase = Term(r"\varphi", lambda probe: np.arctan2(probe.value(b), probe.value(a)))
        self._squares = operation(
            "#1^2 + #2^2", lambda x, y: x**2 + y**2, self.a, self.b, binding=Binding.SUM
        )

    @property
    def equation(self) -> tuple[Link, ...]:
        """A cos u + B sin u = C."""
        cosine, sine = operation(r"\cos #1", np.cos, self.u), operation(r"\sin #1", np.sin, self.u)
        return product(self.a, cosine, sign="") + product(self.b, sine, sign=""), self.c

    @property
    def phase(self) -> tuple[Link, ...]:
        """tan φ = B/A."""
        return operation(r"\tan#1", np.tan, self._phase), operation("#1/#2", np.divide, self.b, self.a)

    @property
    def with_phase(self) -> tuple[Link, ...]:
        """cos(u - φ) = C/√(A² + B²)."""
        amplitude = operation(r"\sqrt{#1}", np.sqrt, self._squares)
        cosine = operation(r"\cos(#1)", np.cos, self.u - self._phase)
        return cosine, operation("#1/#2", np.divide, self.c, amplitude)

    @property
    def solvable(self) -> tuple[Link, ...]:
        """C² ≤ A² + B²."""
        return operation("#1^2", np.square, self.c), Sign.AT_MOST, self._squares
