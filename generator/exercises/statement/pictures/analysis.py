"""The graph of an analysis, as a step of a solution."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from generator.document import Figure
from generator.exercises.description.model import ExerciseModel
from generator.exercises.statement.pictures.conventions import label_writer
from generator.exercises.statement.pictures.graph import graph_edges
from generator.figures.analysis_graph import draw_analysis
from generator.figures.drawing import Drawing
from generator.figures.efforts import is_written, signed
from generator.figures.joint_graph import Edge
from generator.figures.lettering import upright
from generator.mechanics.actions import Action
from generator.mechanics.mechanism import Load
from manivelle_base.wording import LANGUAGES, Language, say


@dataclass(frozen=True, eq=False)
class AnalysisGraph:
    """Drawn only when it is called."""

    model: ExerciseModel
    language: Language
    actions: Sequence[Action]
    """All but those of the joints and the meshes."""
    sets: list[frozenset[str]]
    """Later solutions add theirs: the exercise has one graph."""

    def _links(self, action: Action) -> bool:
        """A load that names no source comes from outside, but for a motor on a pivot of the frame."""
        mechanism = self.model.mechanism
        if action.kind in ("spring", "resistance") or mechanism.frame not in (action.source, action.solid):
            return True
        sought = any(part.has(*mechanism.unknown_efforts) for _, part in action.torsor.moment)
        joined = any({j.solid, j.parent} == {action.solid, action.source} for j in mechanism.joints)
        return action.kind == "load" and sought and joined and not action.torsor.resultant

    def _words(self, action: Action) -> tuple[str, str]:
        """Its name, and its formula if that is short."""
        if action.kind != "load":
            return say(self.language, f"figures.{action.kind}"), ""
        model = self.model
        load, latex = model.mechanism.loads[int(action.place[1])], label_writer(model, self.language)
        sizes = [signed(part)[1] for _, part in (*load.force, *load.torque)]
        if sizes[1:]:
            symbols = (symbol for size in sizes for symbol in sorted(size.free_symbols, key=str))
            sizes = [symbol for symbol in dict.fromkeys(symbols) if model.scope.dimensions[symbol][1]]
        return self._name(load), r",\, ".join(map(latex, sizes)) if all(map(is_written, sizes)) else ""

    def _name(self, load: Load) -> str:
        """The file's, which may be the number of a solid, or the course's `mot` for a motor."""
        if not load.names:
            return say(self.language, "figures.force" if load.force else "figures.torque")
        own = load.names[LANGUAGES.index(self.language)]
        if motor := re.fullmatch(r"mot ?(\d*)", own):
            return f"{say(self.language, 'figures.motor')} {motor[1]}".strip()
        if own[:1].isdigit():
            return say(self.language, "figures.action-of", solid=own)
        return own[:1].upper() + own[1:]

    @cached_property
    def drawing(self) -> Drawing:
        edges, loads = graph_edges(self.model, self.language), []
        for action in self.actions:
            name, formula = self._words(action)
            if self._links(action):
                edges.append(Edge(action.source, action.solid, name, formula, is_action=True))
            else:
                loads.append((action.solid, upright(name) + (rf"\;({formula})" if formula else "")))
        return draw_analysis(list(self.model.mechanism.solids), edges, loads, self.sets)

    def __call__(self) -> list[Figure]:
        return [self.drawing.figure(say(self.language, "figures.analysis"))]
