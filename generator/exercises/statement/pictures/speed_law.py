"""The curve of an exercise's speed law."""

from generator.document import Figure
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.speed_law_names import part_names
from generator.figures.speed_law import SpeedLawLabels, draw_speed_law
from generator.mechanics.speed_laws import part_values


def speed_law_figures(context: QuestionContext) -> list[Figure]:
    """None without a law. It has no scale, so that it answers no question."""
    if (law := context.mechanism.speed_law) is None:
        return []
    names = part_names(law, context)
    shown = (law.coordinate.rate, names["speed"], names["ramp"], names["duration"])
    # A fraction would not fit between two dimension lines.
    texts = (context.printer.latex(value).replace(r"\frac", r"\tfrac") for value in shown)
    drawing = draw_speed_law(SpeedLawLabels(*texts), triangle=part_values(law)["cruise"] == 0)
    return [drawing.figure(context.say("energy.speed-law-figure"))]
