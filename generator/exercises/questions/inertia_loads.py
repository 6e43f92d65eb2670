"""D'Alembert's inertia loads, and the point masses that stand in for a rod."""

from typing import Literal

from pydantic import Field
from sympy import Expr

from generator.exercises.answers import Step, Symbolic
from generator.exercises.dimensions import ENERGY, FORCE
from generator.exercises.fields import PointName, SolidName
from generator.exercises.formulas import known
from generator.exercises.labels import (
    acceleration_label,
    bipoint_label,
    point_label,
    rotation_label,
    velocity_label,
)
from generator.exercises.questions.ask import Ask
from generator.exercises.questions.bases import derivative_steps
from generator.exercises.questions.lagrange import Lagrange, masses_of
from generator.exercises.questions.space_laws import with_one_input
from generator.exercises.study import Study
from generator.mechanics.dynamics import angular_momentum, centre_velocity, own_rotation
from generator.mechanics.errors import MechanismError
from generator.mechanics.evaluate import is_zero
from generator.mechanics.model import Mass
from generator.mechanics.simplify import compact
from generator.mechanics.vectors import Vec
from grader.key import Dimension


class _OfMass(Ask):
    of: SolidName

    def mass(self, study: Study) -> Mass:
        return masses_of(study, known(self.of, study.mechanism.solids, "solid"))[0]

    def load(
        self, key: str, label: str, value: Vec, steps: list[Step], study: Study, dimension: Dimension
    ) -> Symbolic:
        """With one degree of freedom, the load is given in terms of the input's motion."""
        value = study.tidy(value)
        allowed, shown, definitions = None, None, {}
        prompt = study.say(key, load=study.math(label), solid=self.of)
        if single := with_one_input(study):
            laws = Lagrange(single)
            rates = [symbol for symbol in laws.q.symbols[1:] if study.tidy(symbol) != 0]
            named = value.map(
                lambda part: laws.in_input(part).xreplace({s: study.tidy(s) for s in laws.q.symbols})
            )
            if named != value:
                steps = [*steps, study.line(label, value), study.prose("dynamics.by-chain-rule")]
                shown = study.line(label, named.map(compact))
                steps += [shown, *laws.named_steps(sum(part for _, part in named))] if laws.named else []
                if not study.restricted:
                    prompt += " " + study.say("dynamics.in-terms-of", known=study.listed(rates))
                definitions = laws.named_in(named)
                allowed = study.allowing([*study.positions, *rates])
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

    def answer(self, study: Study) -> Symbolic:
        mass = self.mass(study)
        if mass.mass == 0:
            raise MechanismError(f"solid {self.of} has no `mass`", "give it under `masses`")
        index = study.say(f"dynamics.index-{self.term}")
        label = rf"\vec{{F}}_{{\mathrm{{{index}}}}}"
        acceleration, rule, steps = (self._total if self.term == "total" else self._term)(mass, study)
        steps = [study.line(label, rf"-{study.printer.latex(mass.mass)}\,{rule}"), *steps]
        return self.load(
            f"dynamics.force-{self.term}", label, acceleration * -mass.mass, steps, study, dimension=FORCE
        )

    def _total(self, mass: Mass, study: Study) -> tuple[Vec, str, list[Step]]:
        frame, centre = study.mechanism.frame, mass.centre or "G"
        velocity = study.tidy(centre_velocity(mass, study.kinematics))
        acceleration = study.tidy(study.kinematics.derivative(velocity, frame))
        label = acceleration_label(centre, mass.solid, frame)
        steps = [
            study.line(velocity_label(centre, mass.solid, frame), velocity),
            *derivative_steps(velocity, study.bases.frame, study),
            study.line(label, acceleration),
        ]
        return acceleration, label, steps

    def _term(self, mass: Mass, study: Study) -> tuple[Vec, str, list[Step]]:
        kinematics, frame, cross = study.kinematics, study.mechanism.frame, study.bases.cross
        turning = known(
            self.seen_from or kinematics.chain(mass.solid, frame)[0].end, study.mechanism.solids, "solid"
        )
        chain = [step.label for step in kinematics.chain(turning, frame)]
        if [joint.kind for joint in chain] != ["pivot"] or not chain[0].at or not mass.centre:
            raise MechanismError(
                f"solid {turning} must turn on the frame about a named point, and the mass needs its centre",
                "set `in:` to such a solid, and `at:` under `masses`",
            )
        rotation, arm = (
            kinematics.rotation(turning, frame),
            study.tidy(kinematics.vector(chain[0].at, mass.centre)),
        )
        omega, lever = rotation_label(turning, frame), bipoint_label(chain[0].at, mass.centre)
        steps: list[Step] = [study.line(omega, rotation)]
        if self.term == "coriolis":
            relative = study.tidy(kinematics.velocity(mass.centre, mass.solid, turning))
            velocity = velocity_label(mass.centre, mass.solid, turning)
            rule = rf"\left(2\,{omega} \wedge {velocity}\right)"
            return cross(rotation, relative) * 2, rule, [*steps, study.line(velocity, relative)]
        steps.append(study.line(lever, arm))
        if self.term == "euler":
            rule = rf"\frac{{\mathrm{{d}}{omega}}}{{\mathrm{{d}}t}} \wedge {lever}"
            return cross(kinematics.derivative(rotation, frame), arm), rule, steps
        rule = rf"{omega} \wedge \left({omega} \wedge {lever}\right)"
        return cross(rotation, cross(rotation, arm)), rule, steps


class InertiaMoment(_OfMass):
    """Minus the derivative of the angular momentum about the centre: -J φ'' for a plane motion."""

    ask: Literal["inertia-moment"]

    def answer(self, study: Study) -> Symbolic:
        momentum = angular_momentum(self.mass(study), study.kinematics)
        if not momentum:
            raise MechanismError(
                f"solid {self.of} has no `inertia`, or does not turn", "give it under `masses`"
            )
        label = r"\vec{M}_{\mathrm{in}}"
        steps: list[Step] = [
            study.prose("dynamics.moment-rule"),
            study.line(r"\vec{\sigma}", study.tidy(momentum)),
            study.line(label, r"-\frac{\mathrm{d}\vec{\sigma}}{\mathrm{d}t}"),
        ]
        value = -study.kinematics.derivative(momentum, study.mechanism.frame)
        return self.load("dynamics.moment", label, value, steps, study, dimension=ENERGY)


class EquivalentMasses(_OfMass):
    """Two point masses for a solid whose centre lies between the two points of `between`, say A and B.

    The static pair stands at A and B: `first` and `second` are its masses, `inertia` its moment about the
    centre, and `error` the relative excess of that moment over the true one. The exact pair has one mass
    at B, `exact-mass`, and the other at `exact-distance` from the centre, on the side of A.
    """

    ask: Literal["equivalent-masses"]
    between: tuple[PointName, PointName]
    want: Literal["first", "second", "inertia", "error", "exact-distance", "exact-mass"]

    def _distances(self, mass: Mass, study: Study) -> tuple[Expr, Expr]:
        ends = [study.point(point) for point in self.between]
        arms = [study.tidy(study.kinematics.vector(mass.centre or point, point)) for point in ends]
        la, lb = (study.tidy(study.bases.norm(arm)) for arm in arms)
        fixed = all(mass.solid in study.machine.owners[point] for point in ends)
        if not fixed or la * lb == 0 or not is_zero(study.bases.dot(*arms) + la * lb, study.states):
            raise MechanismError(
                f"the centre of solid {self.of} must lie between {ends[0]} and {ends[1]}, both fixed in it",
                "check `between`, and `at` under `masses`",
            )
        return la, lb

    def answer(self, study: Study) -> Symbolic:
        mass = self.mass(study)
        la, lb = self._distances(mass, study)
        turning = zip(mass.inertia, own_rotation(mass, study.kinematics), strict=True)
        m, true = mass.mass, sum(moment for moment, rate in turning if rate != 0)
        if m == 0 or (true == 0 and self.want not in ("first", "second", "inertia")):
            raise MechanismError(
                f"solid {self.of} needs its `mass` and its `inertia`", "give them under `masses`"
            )
        a, b = (point_label(point) for point in self.between)
        exact = self.want.startswith("exact")
        near, far = ("m_E", f"m'_{{{b}}}") if exact else (f"m_{{{a}}}", f"m_{{{b}}}")
        arm_a, arm_b = "l_E" if exact else _grouped(la, study), _grouped(lb, study)
        moment = rf"{near}\,{{{arm_a}}}^2 + {far}\,{{{arm_b}}}^2"
        conservation = [study.line(f"{near} + {far}", m), study.line(rf"{near}\,{arm_a}", rf"{far}\,{arm_b}")]
        label, value = {
            "first": (near, m * lb / (la + lb)),
            "second": (far, m * la / (la + lb)),
            "inertia": ("J_s", m * la * lb),
            "error": (r"\varepsilon", (m * la * lb - true) / true if true != 0 else true),
            "exact-distance": ("l_E", true / (m * lb)),
            "exact-mass": (far, m * true / (true + m * lb**2)),
        }[self.want]
        steps: list[Step] = [
            study.prose("dynamics.conserve-three" if exact else "dynamics.conserve-two"),
            *conservation,
        ]
        if exact:
            steps += [study.line(moment, true), study.prose("dynamics.exact-solve")]
            steps.append(study.line(rf"{study.printer.latex(m)}\,l_E\,{arm_b}", true))
        elif self.want == "inertia":
            steps = [study.prose("dynamics.pair-inertia"), study.line(label, moment)]
        elif self.want == "error":
            steps = [study.line("J_s", compact(m * la * lb))]
        slots = {
            "a": f"${a}$",
            "b": f"${b}$",
            "centre": f"${point_label(mass.centre or '')}$",
            "solid": self.of,
        }
        return Symbolic(
            prompt=study.say(
                f"dynamics.masses-{self.want}", unknown=f"${label}$", true=study.math(true), **slots
            ),
            label=label,
            steps=steps,
            value=compact(value),
            allowed=study.allowing([]),
        )


def _grouped(length: Expr, study: Study) -> str:
    text = study.printer.latex(length)
    return text if length.is_Symbol else f"({text})"
