"""Ratios and speeds of transmissions, planetary trains, and the sizes of wheels."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from generator.exercises.fields import split_pair
from generator.exercises.questions import epicyclic, gears, wheels
from generator.mechanics.errors import MechanismError
from generator.mechanics.model import CONVERTERS, Mechanism, Mesh
from generator.mechanics.simulation.arithmetic import Array
from generator.mechanics.simulation.solving import secant_root
from generator.mechanics.simulation.state import Draws, State
from generator.mechanics.simulation.ties import Swing, carrier, mounting, pitch_radius, wheel_axis
from generator.verification.measures.table import measures
from generator.verification.trial import Assumed, Equations, Option, Quantity, Trial, experiment, scalar

TwoRates = gears.Ratio | gears.Reducer | gears.Direction


def _direction_is_open(rate_in: Callable[[Trial], Array], trial: Trial) -> bool:
    """Whether a rate changes when a mesh that has no `sign` is made to turn the other way."""
    others = (rate_in(replace(trial, bench=mirror)) for mirror in trial.bench.mirrors)
    return any(not np.allclose(other, rate_in(trial), atol=0, equal_nan=True) for other in others)


def _quotient(ask: TwoRates, trial: Trial, state: State) -> Array:
    """Any other free rate is drawn at random: the quotient must not depend on it."""
    mechanism = trial.mechanism
    if ask.of:
        top, bottom = (trial.coordinate(name.strip()) for name in ask.of.split("/"))
    else:
        assert mechanism.output
        top, bottom = mechanism.output, mechanism.inputs[0]
    return trial.simulator.launch(state, {bottom.rate.name: np.ones(1)}, seed=0)[top.rate.name]


@measures("ratio")
def ratio(ask: gears.Ratio, trial: Trial) -> Quantity:
    unsigned = _direction_is_open(lambda t: _quotient(ask, t, t.instant({}, t.bench.samples)), trial)
    shown = np.abs if unsigned else np.asarray
    return Quantity(experiment(lambda state: shown(_quotient(ask, trial, state))[:, None]))


@measures("reducer")
def reducer(ask: gears.Reducer, trial: Trial) -> Callable[[State], list[Option]]:
    return lambda state: [
        Option("gears.is-reducer" if abs(quotient) < 1 else "gears.is-multiplier")
        for quotient in _quotient(ask, trial, state)
    ]


@measures("direction")
def direction(ask: gears.Direction, trial: Trial) -> Callable[[State], list[Option]]:
    forms = ("sign", "slide", "turn")
    return lambda state: [
        Option(*(f"gears.direction-{form}-{'plus' if quotient > 0 else 'minus'}" for form in forms))
        for quotient in _quotient(ask, trial, state)
    ]


@measures("speed")
def speed(ask: gears.Speed, trial: Trial) -> Quantity:
    target = trial.coordinate(ask.of) if ask.of else trial.mechanism.output
    assert target
    rate = target.rate.name
    unsigned = _direction_is_open(lambda t: t.instant(ask.settings, t.bench.samples)[rate], trial)
    shown = np.abs if unsigned else np.asarray
    return scalar(lambda state: shown(trial.instant(ask.settings, state.draws)[rate]))


class _CentralMesh(NamedTuple):
    """A planet's mesh with a wheel that its carrier does not carry."""

    carrier: str
    planet: str
    wheel: str
    mesh: Mesh


def _central_meshes(mechanism: Mechanism) -> Iterator[_CentralMesh]:
    for mesh in mechanism.meshes:
        if mesh.kind not in CONVERTERS:
            support = carrier(mesh, mechanism)
            ways = {solid: mounting(solid, mechanism) for solid in (mesh.first, mesh.second)}
            carried = [solid for solid, way in ways.items() if way and way[-1].start == support]
            if len(carried) == 1:
                (wheel,) = ways.keys() - carried
                yield _CentralMesh(support, carried[0], wheel, mesh)


def _train(ask: epicyclic.BaseRatio | epicyclic.Willis, trial: Trial) -> tuple[Swing, Swing]:
    """How the two central wheels turn, seen from their carrier: the one above the bar, then the one below."""
    mechanism = trial.mechanism
    trains: dict[str, list[str]] = {}
    for found in _central_meshes(mechanism):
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
def base_ratio(ask: epicyclic.BaseRatio | epicyclic.Willis, trial: Trial) -> Quantity:
    top, bottom = _train(ask, trial)
    loose = replace(trial, assumed=Assumed(frozenset()))

    def reading(state: State) -> Array:
        moving = loose.instant({}, state.draws)
        return moving.speed(top) / moving.speed(bottom)

    return scalar(reading)


@measures("willis")
def willis(ask: epicyclic.Willis, trial: Trial) -> Equations:
    (top, bottom), factor = _train(ask, trial), base_ratio(ask, trial).reading
    return Equations(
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
def teeth(ask: epicyclic.Teeth, trial: Trial) -> Quantity:
    planets: dict[str, list[Mesh]] = {}
    for found in _central_meshes(trial.mechanism):
        if found.mesh.kind in ("external", "internal"):
            planets.setdefault(found.planet, []).append(found.mesh)
    pairs = [list(pair) for central in planets.values() for pair in combinations(central, 2)]
    pairs += _countershaft_meshes(trial.mechanism)
    for meshes in pairs:
        if any(ask.of in map(str, size.free_symbols) for mesh in meshes for size in mesh.sizes):
            break
    else:
        raise MechanismError(f"the simulation finds no train that {ask.of} makes coaxial")
    if any(mesh.module is None for mesh in meshes):
        meshes = [replace(mesh, module=None) for mesh in meshes]

    def reading(state: State) -> Array:
        def offset(counts: Array) -> Array:
            built = State(Draws(trial.layout, state.draws.constants | {ask.of: counts}, state.draws.count))
            return _between_axes(meshes[0], built) - _between_axes(meshes[1], built)

        return secant_root(offset, np.ones(state.draws.count), positive=False)

    return scalar(reading)


def _mesh_of(pair: str, trial: Trial) -> Mesh:
    return next(mesh for mesh in trial.mechanism.meshes if {mesh.first, mesh.second} == set(split_pair(pair)))


@measures("diameter")
def diameter(ask: wheels.Diameter, trial: Trial) -> Quantity:
    mesh, index = next(
        (mesh, index)
        for mesh in trial.mechanism.meshes
        for index, size in enumerate(mesh.sizes)
        if str(size) == ask.of and mesh.module is not None
    )
    return scalar(lambda state: 2 * pitch_radius(mesh, index, state))


@measures("circular-pitch")
def circular_pitch(ask: wheels.CircularPitch, trial: Trial) -> Quantity:
    """The pitch circle's length, shared among its teeth."""
    mesh = _mesh_of(ask.of, trial)
    return scalar(lambda state: 2 * np.pi * pitch_radius(mesh, -1, state) / state.value(mesh.sizes[-1]))


@measures("centre-distance")
def centre_distance(ask: wheels.CentreDistance, trial: Trial) -> Quantity:
    return scalar(lambda state: _between_axes(_mesh_of(ask.of, trial), state))
