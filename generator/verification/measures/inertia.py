"""Masses, centres and inertias, as sums over a solid's particles."""

from collections.abc import Callable

from generator.exercises.questions.inertia import balance, centre, form, matrix
from generator.mechanics.mechanism import Mass
from generator.mechanics.simulation import particles
from generator.mechanics.simulation.arithmetic import Array, dot, norm
from generator.mechanics.simulation.state import State
from generator.verification.measures.table import measures
from generator.verification.simulated import MeasuredMatrix, MeasuredQuantity, SimulatedQuestion, scalar


def _mass_of(ask: centre.OfSolid, simulated: SimulatedQuestion) -> Mass:
    return next(mass for mass in simulated.mechanism.masses if ask.of in (None, mass.solid))


def _entries(
    ask: matrix.AtPoint, simulated: SimulatedQuestion
) -> Callable[[State], tuple[particles.Cloud, Array]]:
    """The particles that the question is about, and its point."""
    mass, part = _mass_of(ask, simulated), getattr(ask, "part", None)

    def found(state: State) -> tuple[particles.Cloud, Array]:
        place = particles.place_in(ask.at or mass.centre or "", mass, state)
        if part:
            return particles.all_copies(mass.shapes[part - 1], mass, state), place
        return particles.cloud_of(mass, state), place

    return found


@measures("mass")
def solid_mass(ask: centre.SolidMass, simulated: SimulatedQuestion) -> MeasuredQuantity:
    return scalar(lambda state: particles.cloud_of(_mass_of(ask, simulated), state).mass, (0, 1, 0))


@measures("centre-of-mass")
def centre_of_mass(ask: centre.CentreOfMass, simulated: SimulatedQuestion) -> MeasuredQuantity:
    mass = _mass_of(ask, simulated)

    def reading(state: State) -> Array:
        arm = particles.cloud_of(mass, state).centre - state.point(ask.origin_point(mass))
        return dot(arm, simulated.evaluator.formula(ask.along)(state))[..., None] if ask.along else arm

    return MeasuredQuantity(reading, dimension=(1, 0, 0))


@measures("inertia-matrix", "inertia-form")
def inertia_matrix(
    ask: matrix.InertiaMatrix | form.InertiaForm, simulated: SimulatedQuestion
) -> MeasuredMatrix:
    mass, found = _mass_of(ask, simulated), _entries(ask, simulated)
    base = ask.base or simulated.mechanism.base(mass.solid)

    def reading(state: State) -> Array:
        cloud, place = found(state)
        return cloud.matrix(place, state.base(base)).reshape(*state.shape, 3, 3)

    return MeasuredMatrix(reading, ask.at or mass.centre or "", base)


@measures("moment-of-inertia")
def moment_of_inertia(ask: matrix.MomentOfInertia, simulated: SimulatedQuestion) -> MeasuredQuantity:
    found, axis = _entries(ask, simulated), simulated.evaluator.formula(ask.axis)

    def reading(state: State) -> Array:
        (cloud, place), direction = found(state), axis(state)
        return cloud.entry(place, direction, direction) / norm(direction) ** 2

    return scalar(reading, (2, 1, 0))


@measures("product-of-inertia")
def product_of_inertia(ask: matrix.ProductOfInertia, simulated: SimulatedQuestion) -> MeasuredQuantity:
    found, base = _entries(ask, simulated), simulated.mechanism.base(_mass_of(ask, simulated).solid)

    def reading(state: State) -> Array:
        cloud, place = found(state)
        x, y, z = (dot(cloud.places - place, axis) for axis in state.base(base))
        return (cloud.masses * {"D": y * z, "E": x * z, "F": x * y}[ask.product]).sum(axis=0)

    return scalar(reading, (2, 1, 0))


@measures("balance")
def balancing(ask: balance.Balance, simulated: SimulatedQuestion) -> MeasuredQuantity:
    return scalar(lambda state: particles.balancing_value(ask.find, _mass_of(ask, simulated), state))
