"""The symbols that a Moodle question shows how to type."""

from generator.export.moodle.parts import Statement
from grader.judging import Judge
from grader.kinds import KINDS
from manivelle_base.notation import read_stored
from manivelle_base.notation.walking import scalars_of

FORMULA_KINDS = [name for name, kind in KINDS.items() if kind.formula]


def offered_symbols(statement: Statement, judge: Judge) -> dict[str, str]:
    """The LaTeX of those worth showing: the scalars that a hint names or an answer needs, and the vectors."""
    scalars: dict[str, str] = {}
    vectors: dict[str, str] = {}
    for question, shown in statement.questions():
        if question.kind in FORMULA_KINDS:
            usable = judge.usable(question.id)
            latex, hinted = usable.mechanism.names, {span.text for span in shown.hint}
            needed = scalars_of(read_stored(question.reference, usable.mechanism.vocabulary))
            for name in usable.offered:
                if latex[name] in hinted or name in needed or not hinted:
                    scalars[name] = latex[name]
            vectors |= {name: latex[name] for name in usable.vectors}
    return scalars | vectors
