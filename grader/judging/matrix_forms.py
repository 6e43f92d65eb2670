"""The form that symmetries give to an inertia matrix: its zeros and its equal entries, in any letters."""

import re
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from grader.judging.findings import RIGHT, Finding, Flaw, wrong
from grader.judging.life_cycle import WordedKind
from grader.judging.matrices import as_matrix, check_point, in_base
from grader.judging.reading.labels import is_label
from grader.judging.reading.matrices import placed
from grader.judging.sampling.evaluation import FLOATS, Array, Values, as_rows
from grader.judging.sampling.noise import noise
from grader.key import Variant
from manivelle_base.notation import Unreadable, Vocabulary, to_latex
from manivelle_base.notation.lexer import WORD
from manivelle_base.notation.matrices import bracket_rows, matrix_cells, point_and_base
from manivelle_base.notation.parser import parse
from manivelle_base.notation.statements import tidied
from manivelle_base.notation.tree import Matrix
from manivelle_base.wording import Language

_USUAL_FORMS = (
    "[[A, 0, -E], [0, B, 0], [-E, 0, C]]",
    "[[A, -F, 0], [-F, B, 0], [0, 0, C]]",
    "[[A, 0, 0], [0, B, -D], [0, -D, C]]",
    "[[A, 0, 0], [0, B, 0], [0, 0, C]]",
    "[[A, 0, 0], [0, A, 0], [0, 0, C]]",
    "[[A, 0, 0], [0, B, 0], [0, 0, B]]",
    "[[A, 0, 0], [0, B, 0], [0, 0, A]]",
    "[[A, -F, -E], [-F, B, -D], [-E, -D, C]]",
)


class MatrixFormQuestion(WordedKind[Matrix]):
    """A form is the set of matrices that its letters can give: two forms are compared by their ranks."""

    def read(self, text: str) -> Matrix:
        vocabulary = self.mechanism.vocabulary
        with tidied(text, bracket_rows) as span:
            *labels, body = span.split("=")
            if len(labels) > 1 or not all(is_label(str(label)) for label in labels):
                raise Unreadable("not-a-label", span.start)
            if not (found := matrix_cells(body)):
                raise Unreadable("matrix-form", body.start)
            cells, suffix = found
            letters = Vocabulary(word for cell in cells for word in re.findall(WORD, str(cell)))
            entries = tuple(parse(*cell, letters) for cell in cells)
            return placed(Matrix(entries, *point_and_base(suffix, vocabulary)), text, vocabulary)

    def shown(self, answer: Matrix, language: Language) -> str:
        return to_latex(answer, language=language)

    def judge(self, answer: Matrix, variant: Variant, /) -> Finding:
        try:
            check_point(as_matrix(answer), self.question, self.mechanism)
        except Flaw as flaw:
            return flaw.finding
        found, asked = self.samples(answer), self.question.base
        if not np.isfinite(found).all():
            return Finding("invalid", "reading.matrix-form")
        if (
            answer.base
            and asked
            and _rank(self.expected, in_base(self.expected, asked, answer.base, self.mechanism))
            > _rank(self.expected)
        ):
            return wrong("matrix-base", "wrong-base", vectors=", ".join(self.mechanism.bases[asked]))
        if not np.allclose(found, found.reshape(3, 3, -1).transpose(1, 0, 2).reshape(9, -1)):
            return wrong("matrix-symmetry")
        both = _rank(found, self.expected)
        if both > _rank(found):
            return wrong("form-too-simple")
        return wrong("form-too-general") if both > _rank(self.expected) else RIGHT

    @cached_property
    def expected(self) -> Array:
        return self.samples(self.read(self.question.reference))

    def samples(self, matrix: Matrix) -> Array:
        count = self.mechanism.count
        values = Values(FLOATS, lambda name: 1 + noise(name, count), {})
        return np.vstack([as_rows(values.of(entry), count) for entry in matrix.entries])

    def others(self) -> Iterator[str]:
        """The nearest to the right one come first."""

        def distance(text: str) -> int:
            form = self.samples(self.read(text))
            return 2 * _rank(form, self.expected) - _rank(form) - _rank(self.expected)

        return iter(sorted(_USUAL_FORMS, key=distance))


def _rank(*tables: Array) -> int:
    return int(np.linalg.matrix_rank(np.hstack(tables), rtol=1e-9))
