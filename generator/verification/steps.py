"""Every equality and inequality that a solution prints, evaluated on the simulation."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from generator.document import QuestionDocument
from generator.exercises.working.claims import Claim, Relation, Sign, claims_of, relations_of
from generator.exercises.working.terms import RELATION, Side, Term
from generator.mechanics.simulation.arithmetic import norm, off_turn
from generator.verification.agreement import TOLERANCE, require_reached, shown, spread, whereabouts
from generator.verification.probe import SimulationProbe
from generator.verification.report import Disagreement
from generator.verification.typesetting import formulas_of
from manivelle_base.notation import tree
from manivelle_base.notation.walking import children

NOISE = 1e-9
"""In SI units and at a pace of 1/s: what the simulation may measure where the true value is zero."""


def printed_relations(solution: QuestionDocument) -> Iterator[tuple[str, int, list[Claim]]]:
    """Each formula that says something: how many signs of relation, and the claims it was printed from."""
    for block in (*solution.steps, solution.result, *solution.after):
        for latex in formulas_of(block, whole=True):
            claims = [claim for claim in claims_of(block) if claim.latex == latex]
            if (signs := len(RELATION.findall(latex))) or claims:
                # A claim with no sides stands for the key's answer, which only the boxed result is.
                yield latex, signs, [claim for claim in claims if claim.links or block is solution.result]


def unchecked_relations(solution: QuestionDocument) -> list[str]:
    """Those that were printed from text, so that nothing can evaluate them."""
    return [latex for latex, signs, claims in printed_relations(solution) if signs and not claims]


def check_claim(claim: Claim, probe: SimulationProbe, document: str = "solution") -> None:
    """Raises `Disagreement` if two neighbouring sides do not compare as the printed sign says."""
    named = replace(probe, names=claim.names)
    there = claim.where(named) if claim.where else named
    assert isinstance(there, SimulationProbe)
    for relation in relations_of(claim.links):
        _check_relation(relation, claim, there, document)


def check_stated(claim: Claim, probe: SimulationProbe) -> None:
    """The same for a claim of the statement."""
    check_claim(claim, probe, "statement")


def _check_relation(relation: Relation, claim: Claim, probe: SimulationProbe, document: str) -> None:
    (first, sign, second), state = relation, probe.state
    left, right = probe.as_printed(first), probe.as_printed(second)
    width = max(left.shape[-1], right.shape[-1])
    if any(value.shape[-1] != width and value.any() for value in (left, right)):
        raise Disagreement(f"the {document} prints `{claim.latex}`, whose sides are not of one kind")
    left, right = spread(left, state, width), spread(right, state, width)
    reached = state.found & (np.isfinite(norm(left)) | np.isfinite(norm(right)))
    require_reached(reached, f"a value for `{claim.latex}`")
    gaps = left - right
    if sign in (Sign.EQUAL, Sign.ABOUT):
        gaps = norm(off_turn(gaps) if _is_angle(first, probe) or _is_angle(second, probe) else gaps)
    else:
        gaps = gaps[..., 0] * (1 if sign in (Sign.LESS, Sign.AT_MOST) else -1)
    sizes = np.nan_to_num(np.fmin(norm(left), norm(right)), posinf=0)
    allowed = TOLERANCE * (sizes + np.median(sizes[reached])) + claim.tolerance * sizes
    if not (gaps <= allowed)[reached].all():
        # Terms that cancel leave their rounding, and a measured zero is never exactly zero.
        allowed = allowed + max(TOLERANCE, claim.tolerance) * (probe.size(first) + probe.size(second)) / 2
        noise = NOISE * np.maximum(state.pace, 1) ** 2 * np.maximum(state.draws.size, 1)
        allowed = allowed + noise * (np.median((sizes / noise)[reached]) <= 1e-3)
        allowed = allowed + probe.value(claim.noise)[..., 0]
    if (wrong := np.flatnonzero(reached & ~((gaps <= allowed) & np.isfinite(gaps)))).size:
        row = int(wrong[0])
        sides = (
            f"`{probe.printer.latex(side)}` is {shown(value[row])}"
            for side, value in ((first, left), (second, right))
        )
        raise Disagreement(
            f"the {document} prints `{claim.latex}`, but in the simulation {' and '.join(sides)}"
            f" ({wrong.size} of {reached.sum()} draws){whereabouts(state, row)}"
        )


def _is_angle(side: Side, probe: SimulationProbe) -> bool:
    """An angular position, or a sum that holds one: whole turns do not count."""
    angles = {q.position.name for q in probe.state.mechanism.coordinates if q.angular}
    angles |= {one.angle.name for mass in probe.state.mechanism.masses for one in mass.balancing if one.angle}

    def holds_angle(node: object) -> bool:
        if isinstance(node, tree.Sum | tree.Negation):
            return any(map(holds_angle, children(node)))
        return isinstance(node, tree.Scalar) and node.name in angles

    if isinstance(side, Term):
        return side.notation in {probe.printer.latex(tree.Scalar(name)) for name in angles}
    return holds_angle(probe.printer.statement(side))
