"""Coulomb's law at the limit: which way each contact slips, and the value of a datum that brings it there."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
from sympy import Dummy, Expr, S, Symbol, atan, cos, sin, tan, together

from generator.mechanics.actions import contact_unknowns
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import Array, Values, evaluate, is_zero
from generator.mechanics.isolation import NOUGHT, equilibrium_of, null_space
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import ContactState, LoadCase
from generator.mechanics.roots import candidate_roots
from generator.mechanics.simplify import compact, multiplied_out
from generator.mechanics.vectors import Equality


def impending_slips(
    kinematics: Kinematics, named: Mapping[ContactState, int], states: Values
) -> dict[ContactState, int]:
    """The sign along its tangent of the slip at each rough contact that slips, from those of `named`.

    The motion keeps every contact closed. The other contacts stick if they can. A motion is a combination of
    the equations of equilibrium that holds no unknown of a perfect joint: its factor of T is the slip.
    """
    mechanism = kinematics.mechanism
    equilibrium = equilibrium_of(kinematics, LoadCase((), mechanism.held, mechanism.contacts), states)
    rough = [contact for contact in mechanism.contacts if contact.mode == "sticks"]
    columns = {c: equilibrium.unknowns.index(contact_unknowns(c.joint, mechanism)[1]) for c in rough}
    for loose in (list(named), [*named, *(contact for contact in rough if contact not in named)]):
        tables = equilibrium.system(equilibrium.solids)[:, :, :-1]
        slips = [_slips(table, [columns[contact] for contact in loose]) for table in tables]
        if all(np.abs(one[:, : len(named)]).max(axis=0, initial=0).min() > NOUGHT for one in slips):
            signs = {_signs(one, list(named.values())) for one in slips}
            if len(signs) > 1:
                raise MechanismError("the way a contact slips changes with the data", "narrow their ranges")
            return {contact: sign for contact, sign in zip(loose, signs.pop(), strict=True) if sign}
    raise MechanismError(
        "no motion that keeps all the contacts closed makes these slip",
        "check `slides`, and free the joint that holds the solid",
    )


def _slips(table: Array, loose: list[int]) -> Array:
    """One row for each possible motion, one column for each of these contacts."""
    return null_space(np.delete(table, loose, axis=1).T) @ table[:, loose]


def _signs(slips: Array, wanted: list[int]) -> tuple[int, ...]:
    if np.linalg.matrix_rank(slips, 1e-7) > 1:
        raise MechanismError(
            "these contacts can slip in several motions",
            "list under `slides` only the contacts of one motion",
        )
    slip = slips[np.abs(slips[:, 0]).argmax()]
    slip = slip * np.sign(slip[0]) * wanted[0]
    signs = tuple(int(np.sign(value)) if abs(value) > 1e-7 else 0 for value in slip)
    if list(signs[: len(wanted)]) != wanted:
        raise MechanismError(
            "no motion makes the contacts slip in these directions together",
            "keep one contact under `slides`: the others follow from it",
        )
    return signs


def sliding(contact: ContactState, slip: int) -> ContactState:
    """At the limit of sliding: T = -f N for a slip along its tangent."""
    return replace(contact, mode="slides", tangent=contact.tangent * S(-slip))


@dataclass(frozen=True)
class Threshold:
    """A margin is zero where `subject` (a datum, or the tangent of an angle) equals `bound`."""

    subject: Expr
    bound: Expr
    value: Expr
    """Of the datum itself."""
    side: int
    """1 if the margin is positive above that value, -1 if below; 0 if that depends on the other data."""

    def put_in(self, formula: Expr, datum: Symbol) -> Expr:
        """The formula at the threshold, over one denominator so that the roots of cos(atan) cancel."""
        return together(formula.xreplace({datum: self.value})).factor()


def threshold(margin: Expr, datum: Symbol, states: Values) -> Threshold:
    """The one value of the datum, positive if the datum is, at which the margin changes sign."""
    top = compact(together(margin)).as_numer_denom()[0]
    if not top.has(datum):
        raise MechanismError(f"this limit does not depend on {datum}", "name another datum under `of`")
    slope = Dummy(positive=True)
    flat = multiplied_out(top.xreplace({tan(datum): slope, sin(datum): slope * cos(datum)})).factor()
    flat = flat.as_independent(cos(datum), as_Add=False)[0]
    if flat.has(slope) and not flat.has(datum):
        roots = [(tan(datum), r.value, atan(r.value)) for r in candidate_roots(Equality(flat), slope)]
    else:
        roots = [(datum, r.value, r.value) for r in candidate_roots(Equality(multiplied_out(top)), datum)]
    found = []
    for subject, bound, value in roots:
        at = evaluate(value, states)
        if np.all(at > 0 if datum.is_positive else np.isfinite(at)) and is_zero(top, states | {datum: at}):
            sides = set(np.sign(evaluate(margin.diff(datum), states | {datum: at})))
            side = int(sides.pop()) if len(sides) == 1 else 0
            found.append(Threshold(subject, compact(bound), value, side))
    if len(found) != 1:
        raise MechanismError(
            f"no one {'positive ' * bool(datum.is_positive)}value of {datum} gives this limit for all data",
            "check the direction under `slides`, and narrow the ranges under `data` or add a `require`",
        )
    return found[0]
