"""The counts of mechanism theory, the mobilities and the degree of hyperstatism."""

from collections.abc import Sequence
from typing import Literal

from generator.exercises.file.fields import Direction
from generator.exercises.questions.theory.count_steps import LABELS, CountName, CountWorking
from generator.exercises.questions.theory.joint_set import OnJoints, named_axis, pair_name
from generator.exercises.working.answers import Choice, Count
from generator.exercises.working.context import QuestionContext
from generator.mechanics.errors import MechanismError
from generator.mechanics.mechanism import Mechanism
from generator.mechanics.symbols import Coordinate
from grader.key import Carry


def useful_parameters(mechanism: Mechanism) -> list[Coordinate]:
    """The input and the output; all the parameters if the file names no input."""
    named = (*(mechanism.inputs or mechanism.coordinates), mechanism.output)
    return list(dict.fromkeys(q for q in named if q))


class Counted(OnJoints):
    plane: Direction | None = None
    """The normal of a plane model; without it, the count is made in space."""

    def working(self, context: QuestionContext) -> CountWorking:
        """The counts of the joints that this question studies."""
        plane = named_axis(self.plane, context.scope.vectors or {}) if self.plane else None
        system = self.system(context, plane)
        whole = self.is_whole(system.joints, context.mechanism)
        return CountWorking(context, system, useful_parameters(context.mechanism) if whole else None)

    def prompt(self, working: CountWorking, question: str) -> str:
        """Says which joints are counted, and whether in space or in the plane."""
        context, system = working.context, working.system
        pairs = context.listed(dict.fromkeys(map(pair_name, system.joints)))
        sentences = [*self.changes(context)]
        if working.parameters is None:
            sentences.append(context.say("theory.only", pairs=pairs))
        model = context.say("theory.in-plane", normal=system.plane) if system.plane else None
        return " ".join([*sentences, context.say(question, model=model or context.say("theory.in-space"))])


class TheoryCount(Counted):
    """A number of loops, equations, unknowns or mobilities."""

    ask: Literal["count"]
    of: CountName

    def answer(self, context: QuestionContext) -> Count:
        working = self.working(context)
        prompt = self.prompt(working, f"theory.ask-{self.of}")
        if self.of in ("mu", "mi"):
            if working.parameters is None:
                raise MechanismError(
                    "only a whole mechanism has useful and internal mobilities",
                    "ask for `m`, or drop `joints`",
                )
            if not working.parameters:
                raise MechanismError("no parameter says which motion is useful", "ask for `m`")
            locked = context.listed(q.shown for q in working.parameters)
            prompt += " " + context.say("theory.internal-means", parameters=locked)
        return working.count(self.of, prompt, working.steps(self.of))


class Hyperstatism(Counted):
    """The degree of hyperstatism."""

    ask: Literal["hyperstatism"]
    method: Literal["kinematic", "static", "both"] = "kinematic"
    """The count that the solution makes."""

    def answer(self, context: QuestionContext) -> Count:
        working = self.working(context)
        methods = ("kinematic", "static") if self.method == "both" else (self.method,)
        prompt = self.prompt(working, "theory.ask-h")
        if "method" in self.model_fields_set:
            prompt += " " + context.say(f"theory.by-{self.method}")
        terms = {"m": 1, "Ic": -1, "Ec": 1} if methods[0] == "kinematic" else {"m": 1, "Es": -1, "Is": 1}
        if not working.asked("m") and (working.asked("mu") or working.asked("mi")):
            terms = {"mu": 1, "mi": terms.pop("m")} | terms
        return working.count("h", prompt, working.hyperstatism_steps(methods), _carry(working, terms))


class Isostatic(Counted):
    """Whether the model is isostatic, most often after a `replace`."""

    ask: Literal["isostatic"]

    def answer(self, context: QuestionContext) -> Choice:
        working = self.working(context)
        return Choice(
            prompt=self.prompt(working, "theory.ask-isostatic"),
            label=LABELS["h"],
            steps=working.hyperstatism_steps(("kinematic",)),
            options=[context.say("sizing.yes"), context.say("sizing.no")],
            right=int(working.value("h") > 0),
        )


def _carry(working: CountWorking, terms: dict[str, int]) -> Carry | None:
    """The signed sum, with the student's own answer for each count that was asked."""
    sources: Sequence[str] = ()
    formula = "0"
    for name, sign in terms.items():
        if earlier := working.asked(name):
            sources = (*sources, earlier)
        formula += f" {'+' if sign > 0 else '-'} {f'ans{len(sources)}' if earlier else working.value(name)}"
    return Carry(sources=tuple(sources), formula=formula) if sources else None
