"""The facts of a choice must agree with the simulation."""

from dataclasses import replace
from pathlib import Path

import pytest

from generator.exercises.file.catalogue import find_exercise
from generator.exercises.variants.exercise import read_exercise
from generator.exercises.variants.variant import draw_variant
from generator.verification.structure import StructureCheck

MECHANISMS = Path(__file__).parent.parent / "data" / "mechanisms"


def failures(exercise, question, **facts):
    own = MECHANISMS / f"{exercise}.yaml"
    source = read_exercise(own if own.exists() else find_exercise(exercise))
    drawn = draw_variant(source, 0, "a", questions={question: None})
    (asked,) = drawn.problem.questions
    asked = asked.model_copy(update={"facts": asked.facts.model_copy(update=facts)})
    problem = drawn.problem.model_copy(update={"questions": (asked,)})
    drawn = replace(drawn, selection=replace(drawn.selection, problem=problem))
    check = StructureCheck([drawn], {symbol: column.repeat(8) for symbol, column in drawn.constants.items()})
    check.run()
    return [failure.problem for failure in check.failures]


@pytest.mark.parametrize(
    ("exercise", "question", "facts"),
    [
        ("bras-rr", "chaine", {"loops": 1}),
        ("bras-rr", "trajectoire", {"centres": ("0",), "point": "0"}),
        ("bras-rr", "trajectoire", {"radius": "1.001*b"}),
        ("bras-rr", "trajectoire", {"normal": "x2", "direction": "x2"}),
        ("roue-cycloide", "trajectoire-centre", {"direction": "y0"}),
        ("roue-cycloide", "trajectoire-centre", {"point": "0"}),
        ("bras-a-vis", "liaison", {"point": "0"}),
        ("bras-a-vis", "liaison", {"direction": "x0"}),
        ("bras-glissiere-pivot", "liaison", {"direction": "y0"}),
        ("excentrique", "liaison", {"direction": "x0"}),
        ("excentrique", "liaison", {"centres": ("0",)}),
        ("essuie-glace", "mouvement", {"radius": "d"}),
        ("portail", "mouvement", {"normal": "x0"}),
        ("vis-differentielle", "mvt", {"pitch": "-p1"}),
    ],
)
def test_a_false_fact_is_caught(exercise, question, facts):
    assert not failures(exercise, question)
    (problem,) = failures(exercise, question, **facts)
    assert "in the simulation" in problem
