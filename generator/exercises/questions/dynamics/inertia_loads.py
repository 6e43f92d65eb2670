"""D'Alembert's inertia loads, and the point masses that stand in for a rod."""

from typing import Literal

import numpy as np
from pydantic import Field
from sympy import Expr

from generator.exercises.description.dimensions import ENERGY, FORCE
from generator.exercises.description.formulas import known
from generator.exercises.description.labels import (
    point_label,
)
from generator.exercises.file.fields import PointName, SolidName
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.dynamics.lagrange import Lagrange, masses_of
from generator.exercises.questions.dynamics.quantities import centre_motion, point_masses, spin_momentum
from generator.exercises.questions.kinematics.bases import derivative_steps
from generator.exercises.questions.laws.space_laws import with_one_input
from generator.exercises.working import quantities, terms
from generator.exercises.working.answers import Step, Symbolic
from generator.exercises.working.context import QuestionContext
from generator.exercises.working.terms import (
    Probe,
    Term,
    answered,
    defined,
    operation,
    product,
    time_derivative,
)
from generator.mechanics.dynamics import angular_momentum, centre_velocity, inertia_matrix, own_rotation
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import is_zero
from generator.mechanics.mechanism import Mass
from generator.mechanics.simplify import compact
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.vectors import Vec
from grader.key import Dimension


class _OfMass(Ask):
    of: SolidName

    def mass(self, context: QuestionContext) -> Mass:
        return masses_of(context, known(self.of, context.mechanism.solids, "solid"))[0]

    def load(
        self,
        key: str,
        label: str,
        value: Vec,
        steps: list[Step],
        context: QuestionContext,
        dimension: Dimension,
    ) -> Symbolic:
        """With one degree of freedom, the load is given in terms of the input's motion."""
        value = context.tidy(value)
        allowed, shown, definitions = None, None, {}
        prompt = context.say(key, load=context.math(label), solid=self.of)
        if single := with_one_input(context):
            laws = Lagrange(single)
            rates = [symbol for symbol in laws.q.symbols[1:] if context.tidy(symbol) != 0]
            named = value.map(
                lambda part: laws.in_input(part).xreplace({s: context.tidy(s) for s in laws.q.symbols})
            )
            if named != value:
                steps = [
                    *steps,
                    context.line(answered(label), value),
                    context.prose("dynamics.by-chain-rule"),
                ]
                shown = context.line(answered(label), named.map(compact))
                steps += [shown, *laws.named_steps(sum(part for _, part in named))] if laws.named else []
                if not context.restricted:
                    prompt += " " + context.say("dynamics.in-terms-of", known=context.listed(rates))
                definitions = laws.named_in(named)
                allowed = context.allowing([*context.positions, *rates])
            value = named.map(compact).map(laws.explicit)
        return Symbolic(
            prompt=prompt,
            label=label,
            steps=steps,
            value=value,
            allowed=allowed,
            definitions=definitions,
            shown=shown,
            dimension=dimension,
        )


class InertiaForce(_OfMass):
    """-m Γ(G), or one of its terms as seen from the turning solid `in`, which has a pivot on the frame."""

    ask: Literal["inertia-force"]
    term: Literal["total", "centrifugal", "euler", "coriolis"] = "total"
    seen_from: SolidName | None = Field(None, alias="in")

    def answer(self, context: QuestionContext) -> Symbolic:
        mass = self.mass(context)
        if mass.mass == 0:
            raise MechanismError(f"solid {self.of} has no `mass`", "give it under `masses`")
        index = context.say(f"dynamics.index-{self.term}")
        label = rf"\vec{{F}}_{{\mathrm{{{index}}}}}"
        acceleration, rule, steps = (self._total if self.term == "total" else self._term)(mass, context)
        steps = [context.line(answered(label), -product(mass.mass, rule)), *steps]
        return self.load(
            f"dynamics.force-{self.term}", label, acceleration * -mass.mass, steps, context, dimension=FORCE
        )

    def _total(self, mass: Mass, context: QuestionContext) -> tuple[Vec, Term, list[Step]]:
        frame = context.mechanism.frame
        velocity = context.tidy(centre_velocity(mass, context.kinematics))
        acceleration = context.tidy(context.kinematics.derivative(velocity, frame))
        of_velocity, label = centre_motion(mass, frame)
        steps = [
            context.line(of_velocity, velocity),
            *derivative_steps(velocity, context.bases.frame, context),
            context.line(label, acceleration),
        ]
        return acceleration, label, steps

    def _term(self, mass: Mass, context: QuestionContext) -> tuple[Vec, Term, list[Step]]:
        kinematics, frame, cross = context.kinematics, context.mechanism.frame, context.bases.cross
        turning = known(
            self.seen_from or kinematics.chain(mass.solid, frame)[0].end, context.mechanism.solids, "solid"
        )
        chain = [step.label for step in kinematics.chain(turning, frame)]
        if [joint.kind for joint in chain] != ["pivot"] or not chain[0].at or not mass.centre:
            raise MechanismError(
                f"solid {turning} must turn on the frame about a named point, and the mass needs its centre",
                "set `in:` to such a solid, and `at:` under `masses`",
            )
        rotation, arm = (
            kinematics.rotation(turning, frame),
            context.tidy(kinematics.vector(chain[0].at, mass.centre)),
        )
        omega, lever = quantities.rotation(turning, frame), quantities.bipoint(chain[0].at, mass.centre)
        steps: list[Step] = [context.line(omega, rotation)]
        if self.term == "coriolis":
            relative = context.tidy(kinematics.velocity(mass.centre, mass.solid, turning))
            velocity = quantities.velocity(mass.centre, mass.solid, turning)
            rule = operation(r"\left(#1\right)", np.asarray, product(2, terms.cross(omega, velocity)))
            return cross(rotation, relative) * 2, rule, [*steps, context.line(velocity, relative)]
        steps.append(context.line(lever, arm))
        if self.term == "euler":
            rule = terms.cross(time_derivative(omega), lever)
            return cross(kinematics.derivative(rotation, frame), arm), rule, steps
        rule = terms.cross(omega, terms.cross(omega, lever))
        return cross(rotation, cross(rotation, arm)), rule, steps


class InertiaMoment(_OfMass):
    """Minus the derivative of the angular momentum about the centre: -J φ'' for a plane motion."""

    ask: Literal["inertia-moment"]

    def answer(self, context: QuestionContext) -> Symbolic:
        momentum = angular_momentum(self.mass(context), context.kinematics)
        if not momentum:
            raise MechanismError(
                f"solid {self.of} has no `inertia`, or does not turn", "give it under `masses`"
            )
        label, sigma = r"\vec{M}_{\mathrm{in}}", spin_momentum(self.mass(context))
        steps: list[Step] = [
            context.prose("dynamics.moment-rule"),
            context.line(sigma, context.tidy(momentum)),
            context.line(answered(label), -time_derivative(sigma)),
        ]
        value = -context.kinematics.derivative(momentum, context.mechanism.frame)
        return self.load("dynamics.moment", label, value, steps, context, dimension=ENERGY)


class EquivalentMasses(_OfMass):
    """Two point masses for a solid whose centre lies between the two points of `between`, say A and B.

    The static pair stands at A and B: `first` and `second` are its masses, `inertia` its moment about the
    centre, and `error` the relative excess of that moment over the true one. The exact pair has one mass
    at B, `exact-mass`, and the other at `exact-distance` from the centre, on the side of A.
    """

    ask: Literal["equivalent-masses"]
    between: tuple[PointName, PointName]
    want: Literal["first", "second", "inertia", "error", "exact-distance", "exact-mass"]

    def _distances(self, mass: Mass, context: QuestionContext) -> tuple[Expr, Expr]:
        ends = [context.point(point) for point in self.between]
        arms = [context.tidy(context.kinematics.vector(mass.centre or point, point)) for point in ends]
        la, lb = (context.tidy(context.bases.norm(arm)) for arm in arms)
        fixed = all(mass.solid in context.model.owners[point] for point in ends)
        if not fixed or la * lb == 0 or not is_zero(context.bases.dot(*arms) + la * lb, context.states):
            raise MechanismError(
                f"the centre of solid {self.of} must lie between {ends[0]} and {ends[1]}, both fixed in it",
                "check `between`, and `at` under `masses`",
            )
        return la, lb

    def answer(self, context: QuestionContext) -> Symbolic:
        mass = self.mass(context)
        la, lb = self._distances(mass, context)
        central = inertia_matrix(mass, context.kinematics)
        turning = zip(central.diagonal(), own_rotation(mass, context.kinematics), strict=True)
        m, true = mass.mass, sum(moment for moment, rate in turning if rate != 0)
        if m == 0 or (true == 0 and self.want not in ("first", "second", "inertia")):
            raise MechanismError(
                f"solid {self.of} needs its `mass` and its `inertia`", "give them under `masses`"
            )
        a, b = (point_label(point) for point in self.between)
        exact = self.want.startswith("exact")

        def measured(label: str, part: str) -> Term:
            def measure(probe: Probe) -> Array:
                pair = point_masses(mass, self.between, probe.simulator, probe.state, exact=exact)
                return getattr(pair, part)[..., None]

            return Term(label, measure)

        near = measured("m_E" if exact else f"m_{{{a}}}", "first")
        far = measured(f"m'_{{{b}}}" if exact else f"m_{{{b}}}", "second")
        arm_a, arm_b = measured("l_E", "distance") if exact else _grouped(la, context), _grouped(lb, context)
        moment = near * arm_a**2 + far * arm_b**2
        conservation = [context.line(near + far, m), context.line(near * arm_a, far * arm_b)]
        label, value = {
            "first": (near.notation, m * lb / (la + lb)),
            "second": (far.notation, m * la / (la + lb)),
            "inertia": ("J_s", m * la * lb),
            "error": (r"\varepsilon", (m * la * lb - true) / true if true != 0 else true),
            "exact-distance": ("l_E", true / (m * lb)),
            "exact-mass": (far.notation, m * true / (true + m * lb**2)),
        }[self.want]
        steps: list[Step] = [
            context.prose("dynamics.conserve-three" if exact else "dynamics.conserve-two"),
            *conservation,
        ]
        if exact:
            steps += [context.line(moment, true), context.prose("dynamics.exact-solve")]
            steps.append(context.line(product(m, arm_a, arm_b), true))
        elif self.want == "inertia":
            steps = [context.prose("dynamics.pair-inertia"), context.line(answered(label), moment)]
        elif self.want == "error":
            steps = [context.line(measured("J_s", "inertia"), compact(m * la * lb))]
        slots = {
            "a": f"${a}$",
            "b": f"${b}$",
            "centre": f"${point_label(mass.centre or '')}$",
            "solid": self.of,
        }
        return Symbolic(
            prompt=context.say(
                f"dynamics.masses-{self.want}", unknown=f"${label}$", true=context.math(true), **slots
            ),
            label=label,
            steps=steps,
            value=compact(value),
            allowed=context.allowing([]),
        )


def _grouped(length: Expr, context: QuestionContext) -> Term:
    text = context.printer.latex(length)
    return defined(text if length.is_Symbol else f"({text})", length)
