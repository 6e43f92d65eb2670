"""The simulation alone, against results worked out by hand."""

import numpy as np
import pytest
from numpy import cos, pi, sin, sqrt
from numpy.testing import assert_allclose

from generator.exercises.description.data import read_data
from generator.exercises.description.mechanism import describe_mechanism
from generator.exercises.file.catalogue import find_exercise
from generator.exercises.variants.exercise import read_exercise
from generator.mechanics.errors import MechanismError
from generator.mechanics.simulation import energies
from generator.mechanics.simulation.shapes import extremes, motion_nature, path_shape
from generator.mechanics.simulation.simulator import Simulator
from generator.mechanics.simulation.state import Draws
from generator.mechanics.simulation.topology import Topology


def simulated(source, held=None, supposed=(), **constants):
    structure = next(iter(read_exercise(find_exercise(source)).structures))
    mechanism = describe_mechanism(structure, read_data(structure))[0].mechanism
    columns = {s.name: np.array([float(constants.get(s.name, 1))]) for s in mechanism.constants}
    draws = Draws(Topology(mechanism), columns, 1)
    return Simulator(draws, mechanism.held if held is None else frozenset(held), supposed), draws


def test_piston_follows_the_textbook_law_all_round_the_turn(crank):
    simulator, draws = simulated(crank("id: a, ask: chain"), R=0.04, l=0.12)
    theta = np.linspace(-2 * pi, 2 * pi, 25)
    state = simulator.state(draws.take(np.zeros(25, int)), {"theta": theta, "theta'": 3, "theta''": 0})
    root = sqrt(0.12**2 - (0.04 * sin(theta)) ** 2)
    bend = (
        -0.04 * cos(theta) - 0.04**2 * cos(2 * theta) / root - (0.04**2 * sin(2 * theta)) ** 2 / (4 * root**3)
    )
    assert_allclose(state["lambda"], 0.04 * cos(theta) + root, rtol=1e-10)
    assert_allclose(state["lambda''"], 9 * bend, rtol=1e-8)
    assert_allclose(state.acceleration(state.point("C"), "2", "0")[:, 1], 9 * bend, rtol=1e-8)


@pytest.mark.parametrize(("alpha", "side"), [("-15 deg", 1), ("190 deg", -1)])
def test_the_pose_picks_the_branch(crank, alpha, side):
    simulator, draws = simulated(crank("id: a, ask: chain", changes={"-15 deg": alpha}), R=0.04, l=0.12)
    many = draws.take(np.zeros(200, int))  # Each is assembled from guesses of its own.
    assert_allclose(simulator.state(many, {"theta": pi})["lambda"], -0.04 + side * 0.12)
    assert_allclose(extremes(simulator, draws, "lambda"), [[side * 0.12 - 0.04], [side * 0.12 + 0.04]])


def test_no_state_is_found_past_a_dead_point(crank):
    simulator, draws = simulated(crank("id: a, ask: chain"), R=0.1, l=0.09)
    state = simulator.state(draws.take(np.zeros(3, int)), {"theta": np.radians([60, 90, 170])})
    assert state.found.tolist() == [True, False, False]


def test_a_parameter_that_is_not_free_cannot_be_set(crank):
    simulator, draws = simulated(crank("id: a, ask: chain"), R=0.04, l=0.12)
    with pytest.raises(MechanismError, match="alpha is not free"):
        simulator.state(draws, {"theta": 1, "alpha": 0})


def test_natures_of_motions_and_paths(crank):
    simulator, draws = simulated(crank("id: a, ask: chain"), R=0.04, l=0.12)
    tour = simulator.tour(draws, 12)
    assert [motion_nature(solid, "0", tour) for solid in "123"] == ["rotation", "general", "straight"]
    seen = [("A", "1", "0"), ("B", "2", "0"), ("C", "2", "0"), ("A", "1", "3")]
    assert [path_shape(*where, tour) for where in seen] == ["still", "circle", "segment", "segment"]


def test_rotor_blade_has_the_textbook_acceleration():
    simulator, draws = simulated("helicoptere", r=0.7, a=2.5, L=6)
    s = simulator.roam(draws.take(np.zeros(5, int)))
    radius = 0.7 + 2.5 * cos(s["beta"])
    terms = [
        (radius * s["theta''"] - 5 * s["beta'"] * s["theta'"] * sin(s["beta"]), s.base("1")[1]),
        (-radius * s["theta'"] ** 2, s.base("1")[0]),
        (-2.5 * s["beta''"], s.base("2")[2]),
        (-2.5 * s["beta'"] ** 2, s.base("2")[0]),
    ]
    expected = sum(size[:, None] * direction for size, direction in terms)
    assert_allclose(s.acceleration(s.point("G"), "3", "0"), expected, atol=1e-8)


def test_an_assumption_on_a_velocity_holds_at_all_times():
    def rises_steadily(state):
        return state.velocity(state.point("G"), "3", "0")[..., 2:] - 1.5

    simulator, draws = simulated("helicoptere", supposed=[rises_steadily], r=0.7, a=2.5, L=6)
    state = simulator.state(draws, {"beta": 0.4})
    assert_allclose(state["beta'"], -1.5 / (2.5 * cos(0.4)))
    assert_allclose(state["beta''"], state["beta'"] ** 2 * np.tan(0.4), rtol=1e-8)


@pytest.mark.parametrize(
    ("held", "driver", "ratio"),
    [("3", "omega10", 20 * 24 / (20 * 24 - 26 * 30)), ("1", "omega30", 780 / 300)],
)
def test_planetary_train_with_either_sun_held(held, driver, ratio):
    simulator, draws = simulated("train-epicycloidal-4", held, Z1=20, Z2a=30, Z2b=24, Z3=26)
    assert_allclose(simulator.state(draws, {driver: 1})["omega40"], ratio)


def test_cardan_joint_closes_its_loop_of_rotations(exercise_file):
    path = exercise_file("""
        format: 1
        id: joint
        title: Joint
        data: {bend: 30 deg}
        solids: {0: frame, 1: input, 2: cross, 3: output}
        bases: [{base: u/0, axis: z0, angle: bend}]
        joints:
          - {pivot: 1/0, axis: x0, angle: alpha}
          - {pivot: 2/1, axis: z1, angle: psi}
          - {pivot: 3/0, axis: xu, angle: beta}
          - {pivot: 2/3, axis: y3, angle: phi}
        input: alpha
        pose: {alpha: 20 deg, beta: 20 deg}
        questions: [{id: a, ask: chain}]
    """)
    simulator, draws = simulated(path, bend=pi / 6)
    alpha = np.array([0.3, 1.2, 2.5, -2.0])
    beta = simulator.state(draws.take(np.zeros(4, int)), {"alpha": alpha})["beta"]
    assert_allclose(beta, np.arctan2(cos(pi / 6) * sin(alpha), cos(alpha)))


def test_a_car_climbs_as_its_energy_balance_says(exercise_file):
    path = exercise_file("""
        format: 1
        id: car
        title: Car
        data: {M: 900 kg, m: 12 kg, J: 1.5 kg.m^2, R: 0.3 m, g: 1 m/s^2, C: 400 N.m, F: 50 N}
        solids: {0: road, 1: body, 2: {name: wheel, count: 4}}
        joints:
          - {slider: 1/0, axis: x0, travel: x}
          - {pivot: 2/1, at: A, axis: z0, angle: theta}
          - {rolling: 2/0, at: I, centre: A}
        geometry: {OI: x*x0, IA: R*y0}
        input: x
        masses: {1: {mass: M}, 2: {mass: m, at: A, inertia: J}}
        gravity: -g*x0
        loads: [{torque: -C*z0, solid: 2, by: 1}, {force: F, opposes: x}]
        questions: [{id: a, ask: chain}]
    """)
    simulator, draws = simulated(path, M=900, m=12, J=1.5, R=0.3, g=1, C=400, F=50)
    moved = 900 + 4 * 12 + 4 * 1.5 / 0.3**2
    state = simulator.state(draws, {"x": 0.6, "x'": 2, "x''": (400 / 0.3 - 50 - 948) / moved})
    assert_allclose([state["theta"], state["theta'"]], [[-2], [-2 / 0.3]])
    assert_allclose(energies.kinetic_energy(state), moved * 2**2 / 2)
    assert_allclose(energies.potential_energy(state), 948 * 0.6)
    assert_allclose(energies.imbalance(state, energies.virtual_motion(simulator, state)), 0, atol=1e-5)
