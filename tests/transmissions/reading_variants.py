from sympy import Symbol, simplify, sympify

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant
from grader.judging import Judge
from grader.key import Credits


def drawn(name, seed=1, language="fr", **pins):
    pins = {key.replace("etage_", "etage-"): str(value) for key, value in pins.items()}
    return draw_variant(read_exercise(find_exercise(name)), seed, "Alice Exemple", language, pins)


def is_formula(variant, question, textbook):
    value = variant.derivation.questions[question].answer.value
    symbols = variant.derivation.context.scope.symbols
    names = {name: symbol for name, symbol in symbols.items() if isinstance(symbol, Symbol)}
    return simplify(value - sympify(textbook, locals=names)) == 0


def number(variant, question):
    return variant.variant.results[question].value


def judged(variant, question, text, earlier=None):
    return Judge(variant.problem, Credits(), "fr").judge(question, text, variant.variant, earlier or {})


def text_of(blocks):
    parts = []
    for block in blocks:
        if block.kind == "formula":
            parts += block.pieces
        elif block.kind in ("paragraph", "bullets"):
            lines = [block.text] if block.kind == "paragraph" else block.items
            parts += ["".join(span.text for span in line) for line in lines]
    return " ".join(parts)


def solution_of(variant, question):
    return text_of(next(q for q in variant.document.questions if q.id == question).steps)
