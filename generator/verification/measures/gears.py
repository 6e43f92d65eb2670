"""Ratios and speeds of transmissions, planetary trains, and the sizes of wheels."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from generator.exercises.file.fields import split_pair
from generator.exercises.questions.transmissions import epicyclic, gears, wheels
from generator.mechanics.errors import MechanismError
from generator.mechanics.mechanism import CONVERTERS, Mechanism, Mesh
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.solving import secant_root
from generator.mechanics.simulation.state import Draws, State
from generator.mechanics.simulation.ties import Swing, carrier, mounting, pitch_radius, wheel_axis
from generator.verification.measures.table import measures
from generator.verification.simulated import (
    MeasuredChoice,
    MeasuredEquations,
    MeasuredQuantity,
    SimulatedAssumptions,
    SimulatedQuestion,
    experiment,
    scalar,
)

TwoRates = gears.Ratio | gears.Reducer | gears.Direction


def _direction_is_open(rate_in: Callable[[SimulatedQuestion], Array], simulated: SimulatedQuestion) -> bool:
    """Whether a rate changes when a mesh that has no `sign` is made to turn the other way."""
    others = (rate_in(replace(simulated, simulations=mirror)) for mirror in simulated.simulations.mirrors)
    return any(not np.allclose(other, rate_in(simulated), atol=0, equal_nan=True) for other in others)


def _quotient(ask: TwoRates, simulated: SimulatedQuestion, state: State) -> Array:
    """Any other free rate is drawn at random: the quotient must not depend on it."""
    mechanism = simulated.mechanism
    if ask.of:
        top, bottom = (simulated.coordinate(name.strip()) for name in ask.of.split("/"))
    else:
        assert mechanism.output
        top, bottom = mechanism.output, mechanism.inputs[0]
    return simulated.simulator.launch(state, {bottom.rate.name: np.ones(1)}, seed=0)[top.rate.name]


@measures("ratio")
def ratio(ask: gears.Ratio, simulated: SimulatedQuestion) -> MeasuredQuantity:
    unsigned = _direction_is_open(
        lambda t: _quotient(ask, t, t.instant({}, t.simulations.samples)), simulated
    )
    shown = np.abs if unsigned else np.asarray
    return MeasuredQuantity(experiment(lambda state: shown(_quotient(ask, simulated, state))[:, None]))


@measures("reducer")
def reducer(ask: gears.Reducer, simulated: SimulatedQuestion) -> Callable[[State], list[MeasuredChoice]]:
    return lambda state: [
        MeasuredChoice("gears.is-reducer" if abs(quotient) < 1 else "gears.is-multiplier")
        for quotient in _quotient(ask, simulated, state)
    ]


@measures("direction")
def direction(ask: gears.Direction, simulated: SimulatedQuestion) -> Callable[[State], list[MeasuredChoice]]:
    forms = ("sign", "slide", "turn")
    return lambda state: [
        MeasuredChoice(*(f"gears.direction-{form}-{'plus' if quotient > 0 else 'minus'}" for form in forms))
        for quotient in _quotient(ask, simulated, state)
    ]


@measures("speed")
def speed(ask: gears.Speed, simulated: SimulatedQuestion) -> MeasuredQuantity:
    target = simulated.coordinate(ask.of) if ask.of else simulated.mechanism.output
    assert target
    rate = target.rate.name
    unsigned = _direction_is_open(lambda t: t.instant(ask.settings, t.simulations.samples)[rate], simulated)
    shown = np.abs if unsigned else np.asarray
    return scalar(lambda state: shown(simulated.instant(ask.settings, state.draws)[rate]))


class PlanetMesh(NamedTuple):
    """A planet's mesh with a wheel that its carrier does not carry."""

    carrier: str
    planet: str
    wheel: str
    mesh: Mesh


def central_meshes(mechanism: Mechanism) -> Iterator[PlanetMesh]:
    for mesh in mechanism.meshes:
        if mesh.kind not in CONVERTERS:
            support = carrier(mesh, mechanism)
            ways = {solid: mounting(solid, mechanism) for solid in (mesh.first, mesh.second)}
            carried = [solid for solid, way in ways.items() if way and way[-1].start == support]
            if len(carried) == 1:
                (wheel,) = ways.keys() - carried
                yield PlanetMesh(support, carried[0], wheel, mesh)


def _train(ask: epicyclic.BaseRatio | epicyclic.Willis, simulated: SimulatedQuestion) -> tuple[Swing, Swing]:
    """How the two central wheels turn, seen from their carrier: the one above the bar, then the one below."""
    mechanism = simulated.mechanism
    trains: dict[str, list[str]] = {}
    for found in central_meshes(mechanism):
        trains.setdefault(found.carrier, []).append(found.wheel)
    for support, central in trains.items():
        pair = split_pair(ask.of) if ask.of else tuple(dict.fromkeys(central))[::-1]
        if ask.carrier in (None, support) and len(pair) == 2 and set(pair) <= set(central):
            top, bottom = (
                Swing(wheel, support, wheel_axis(wheel, support, mechanism), mechanism) for wheel in pair
            )
            return top, bottom
    raise MechanismError("the simulation finds no such planetary train")


@measures("base-ratio")
def base_ratio(ask: epicyclic.BaseRatio | epicyclic.Willis, simulated: SimulatedQuestion) -> MeasuredQuantity:
    top, bottom = _train(ask, simulated)
    loose = replace(simulated, assumed=SimulatedAssumptions(frozenset()))

    def reading(state: State) -> Array:
        moving = loose.instant({}, state.draws)
        return moving.speed(top) / moving.speed(bottom)

    return scalar(reading)


@measures("willis")
def willis(ask: epicyclic.Willis, simulated: SimulatedQuestion) -> MeasuredEquations:
    (top, bottom), factor = _train(ask, simulated), base_ratio(ask, simulated).reading
    return MeasuredEquations(
        [lambda state: state.speed(top)[..., None] - factor(state) * state.speed(bottom)[..., None]]
    )


def _between_axes(mesh: Mesh, state: State) -> Array:
    """The pitch circles touch: from outside, or the first inside the second."""
    first, second = pitch_radius(mesh, 0, state), pitch_radius(mesh, 1, state)
    return first + second if mesh.kind == "external" else second - first


def _countershaft_meshes(mechanism: Mechanism) -> list[list[Mesh]]:
    """The pairs of meshes that share one shaft, and of which one has a size marked `coaxial`."""
    parallel = [mesh for mesh in mechanism.meshes if mesh.kind in ("external", "internal")]
    return [
        [one, other]
        for one, other in combinations(parallel, 2)
        if len({one.first, one.second, other.first, other.second}) == 3
        and sum(bool(mechanism.coaxial_sizes & set(mesh.sizes)) for mesh in (one, other)) == 1
    ]


@measures("teeth")
def teeth(ask: epicyclic.Teeth, simulated: SimulatedQuestion) -> MeasuredQuantity:
    planets: dict[str, list[Mesh]] = {}
    for found in central_meshes(simulated.mechanism):
        if found.mesh.kind in ("external", "internal"):
            planets.setdefault(found.planet, []).append(found.mesh)
    pairs = [list(pair) for central in planets.values() for pair in combinations(central, 2)]
    pairs += _countershaft_meshes(simulated.mechanism)
    for meshes in pairs:
        if any(ask.of in map(str, size.free_symbols) for mesh in meshes for size in mesh.sizes):
            break
    else:
        raise MechanismError(f"the simulation finds no train that {ask.of} makes coaxial")
    if any(mesh.module is None for mesh in meshes):
        meshes = [replace(mesh, module=None) for mesh in meshes]

    def reading(state: State) -> Array:
        def offset(counts: Array) -> Array:
            built = State(
                Draws(simulated.layout, state.draws.constants | {ask.of: counts}, state.draws.count)
            )
            return _between_axes(meshes[0], built) - _between_axes(meshes[1], built)

        return secant_root(offset, np.ones(state.draws.count), positive=False)

    return scalar(reading)


def _mesh_of(pair: str, simulated: SimulatedQuestion) -> Mesh:
    return next(
        mesh for mesh in simulated.mechanism.meshes if {mesh.first, mesh.second} == set(split_pair(pair))
    )


@measures("diameter")
def diameter(ask: wheels.Diameter, simulated: SimulatedQuestion) -> MeasuredQuantity:
    mesh, index = next(
        (mesh, index)
        for mesh in simulated.mechanism.meshes
        for index, size in enumerate(mesh.sizes)
        if str(size) == ask.of and mesh.module is not None
    )
    return scalar(lambda state: 2 * pitch_radius(mesh, index, state))


@measures("circular-pitch")
def circular_pitch(ask: wheels.CircularPitch, simulated: SimulatedQuestion) -> MeasuredQuantity:
    """The pitch circle's length, shared among its teeth."""
    mesh = _mesh_of(ask.of, simulated)
    return scalar(lambda state: 2 * np.pi * pitch_radius(mesh, -1, state) / state.value(mesh.sizes[-1]))


@measures("centre-distance")
def centre_distance(ask: wheels.CentreDistance, simulated: SimulatedQuestion) -> MeasuredQuantity:
    return scalar(lambda state: _between_axes(_mesh_of(ask.of, simulated), state))
