"""One rate from others through a transmission: its value, its steps, and what it owes to earlier answers."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from sympy import Abs, Expr, Symbol

from generator.exercises.questions.laws.stage_lines import (
    hop_steps,
    product_of,
    quotient,
    reason,
    result_line,
    stage_uses,
)
from generator.exercises.working.answers import Step, Symbolic
from generator.exercises.working.context import EarlierQuestion, QuestionContext
from generator.mechanics import laws
from generator.mechanics.symbols import Rate, order_of, varying
from generator.mechanics.trains import GearStage, RateStep, composed, find_hops, neat, solved, still_rates
from generator.mechanics.vectors import Equality
from grader.key import Carry


@dataclass(frozen=True, kw_only=True)
class SpeedRatio(Symbolic):
    """The answer `top / bottom`, each a rate or a sum of rates."""

    top: Expr
    bottom: Expr
    magnitude: bool = False
    """The answer is the absolute value of that quotient."""


@dataclass(frozen=True)
class Transmitted:
    value: Expr
    """In the known rates; its sign means nothing if `unsigned`."""
    unsigned: bool
    steps: list[Step]
    uses: list[Equality]
    carried: Expr
    """The same value, with `ans1`, `ans2`... standing for the answers to `sources`."""
    sources: tuple[str, ...]

    def carry(self, context: QuestionContext, divisor: Expr | int = 1) -> Carry | None:
        formula = self.carried / divisor
        if not self.sources:
            return None
        return Carry(
            sources=self.sources, formula=context.printer.plain(Abs(formula) if self.unsigned else formula)
        )


@dataclass
class _Explanation:
    """Works back from the target, and takes from earlier answers the longest stretch that they cover."""

    context: QuestionContext
    hops: dict[Symbol, RateStep]
    known: Sequence[Symbol]
    steps: list[Step] = field(default_factory=list)
    links: dict[Symbol, list[Symbol]] = field(default_factory=dict)
    """Each rate that the steps give, and the rates they give it from."""
    carried: dict[Symbol, Expr] = field(default_factory=dict)
    sources: list[str] = field(default_factory=list)
    told: list[GearStage] = field(default_factory=list)
    recalling: bool = False
    """The last step recalls an earlier answer."""

    def explain(self, rate: Symbol) -> Expr:
        if rate not in self.carried:
            self.carried[rate] = (
                rate if rate not in self.hops else self._recalled(rate) or self._derived(rate)
            )
        return self.carried[rate]

    def _answer(self, source: EarlierQuestion) -> Symbol:
        if source.id not in self.sources:
            self.sources.append(source.id)
        return Symbol(f"ans{self.sources.index(source.id) + 1}")

    def _quotients(self) -> list[tuple[EarlierQuestion, SpeedRatio]]:
        answers = ((earlier, earlier.answer) for earlier in self.context.earlier)
        return [
            (s, answer)
            for s, answer in answers
            if isinstance(answer, SpeedRatio) and not varying(answer.value)
        ]

    def _upstream(self, rate: Symbol) -> list[Symbol]:
        """The farthest first."""
        sources = self.hops[rate].sources if rate in self.hops else []
        return [*(far for source in sources for far in self._upstream(source)), *sources]

    def _recalled(self, rate: Symbol) -> Expr | None:
        context = self.context
        law = context.asked(context.printer.latex(rate))
        if law and isinstance(law.answer, Symbolic) and varying(law.answer.value) <= set(self.known):
            self._recall(
                rate, sorted(varying(law.answer.value), key=str), context.line(rate, law.answer.value)
            )
            return self._answer(law)
        for origin in self._upstream(rate):
            for earlier, answer in self._quotients():
                if earlier.situation is context.situation and {answer.top, answer.bottom} == {rate, origin}:
                    before = self.explain(origin)
                    label = quotient(answer.top, answer.bottom, magnitude=answer.magnitude)
                    self._recall(rate, [origin], context.line(label, answer.value))
                    return before * self._answer(earlier) ** (1 if answer.top == rate else -1)
            law = context.asked(context.printer.latex(origin))
            if law and isinstance(law.answer, Symbolic) and varying(law.answer.value) == {rate}:
                before = self.explain(origin)
                self._recall(rate, [origin], context.line(origin, law.answer.value))
                return before * rate / self._answer(law)
        return None

    def _recall(self, rate: Symbol, sources: list[Symbol], line: Step) -> None:
        self.steps += [line] if self.recalling else [self.context.prose("gears.known"), line]
        self.links[rate], self.recalling = sources, True

    def _derived(self, rate: Symbol) -> Expr:
        hop = self._as_asked(self.hops[rate])
        before = {source: self.explain(source) for source in hop.sources}
        self.steps += hop_steps(hop, self.context, self.told)
        self.told += hop.stages
        self.links[rate], self.recalling = hop.sources, False
        return self._from_answers(hop).xreplace(before)

    def _as_asked(self, hop: RateStep) -> RateStep:
        """A planetary train keeps the direction in which an earlier question went through it."""
        asked = [(answer.top, answer.bottom) for _, answer in self._quotients()]
        stages = (s.reversed() if s.planetary and (s.driving, s.driven) in asked else s for s in hop.stages)
        return RateStep(tuple(stages), hop.unknown, hop.value)

    def _from_answers(self, hop: RateStep) -> Expr:
        """Through an earlier answer that is the ratio of an identical stage, or this train's base ratio."""
        if len(hop.stages) > 1 or not hop.stages[0].planetary:
            return hop.value
        (stage,) = hop.stages
        for earlier, answer in reversed(self._quotients()):
            alone = len(hop.sources) == 1 and answer.top.is_Symbol and answer.bottom.is_Symbol
            ratio = neat(hop.value / hop.sources[0]) if alone else None
            if ratio is not None and ratio.free_symbols and ratio == answer.value:
                return self._answer(earlier) * hop.sources[0]
            if (answer.top, answer.bottom) == (stage.driven, stage.driving):
                residual = stage.driven - self._answer(earlier) * stage.driving
                still = still_rates(self.context.situation.constraints)
                values = solved((residual.xreplace(still),), (hop.unknown,))
                assert values
                return values[0]
        return hop.value

    def conclusion(self, target: Symbol, value: Expr, unsigned: bool) -> list[Step]:
        context = self.context
        if len(self.links) == 1:
            return []
        result = result_line(target, value, context, magnitude=unsigned)
        if any(len(sources) != 1 for sources in self.links.values()):
            return [context.prose("laws.substitute"), result]
        factors = [quotient(rate, source, magnitude=unsigned) for rate, (source,) in self.links.items()]
        whole = quotient(target, next(iter(self.links.values()))[0], magnitude=unsigned)
        return [context.prose("gears.product"), context.line(whole, product_of(factors[::-1])), result]


def transmit(target: Symbol, known: Sequence[Symbol], context: QuestionContext) -> Transmitted | None:
    """None if meshes, threads and rolling alone do not lead from the known rates to the target."""
    hops = find_hops(context.situation.constraints, target, known)
    if hops is None:
        return None
    value, unsigned = composed(hops), not all(step.signed for hop in hops for step in hop.passes)
    explanation = _Explanation(context, {hop.unknown: hop for hop in hops}, known)
    carried = explanation.explain(target)
    steps = [*explanation.steps, *explanation.conclusion(target, value, unsigned)]
    uses = [e for stage in explanation.told for e in (*stage_uses(stage), stage.cleared)]
    return Transmitted(value, unsigned, steps, uses, carried, tuple(explanation.sources))


def in_given_rates(
    formulas: Sequence[Expr], given: Collection[Symbol], context: QuestionContext
) -> tuple[list[Expr], list[Step]]:
    """The formulas, each rate that meshes tie to the given ones replaced by its law; and the steps."""
    known = [symbol for symbol in given if order_of(symbol) == 1]
    others = sorted({rate for formula in formulas for rate in formula.atoms(Rate)} - set(known), key=str)
    found = {rate: law for rate in others if (law := transmit(rate, known, context))}
    values = {rate: law.value for rate, law in found.items()}
    steps = [step for law in found.values() for step in law.steps]
    return [formula.xreplace(values) for formula in formulas], steps


def coupling_steps(stage: laws.SolvedUnknown, context: QuestionContext) -> list[Step] | None:
    """The steps of a stage that goes through meshes or a thread, in a law that goes through a linkage too."""
    sources, couplings = stage.reduction.sources, context.situation.constraints.couplings
    if order_of(stage.unknown) == 0:
        by_equation = {coupling.between_positions(context.mechanism): coupling for coupling in couplings}
        if stage.reduction.method != "direct" or sources[0] not in by_equation:
            return None
        coupling = by_equation[sources[0]]
        rates = [reason(coupling, context), context.line(coupling.between_rates)]
        return [
            *rates,
            context.prose("gears.integrate"),
            context.line(sources),
            context.line(stage.unknown, stage.root.value),
        ]
    if not all(
        any((e.residual - c.between_rates.residual).expand() == 0 for c in couplings) for e in sources
    ):
        return None
    found = transmit(stage.unknown, sorted(stage.root.value.atoms(Rate), key=str), context)
    return found.steps if found else None
