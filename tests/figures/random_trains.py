"""Transmissions built stage by stage, and what can be measured on their drawings."""

import random
from itertools import combinations, pairwise

import numpy as np
from sympy import Symbol

from generator.figures.style import solid_pens
from generator.figures.transmissions.diagram import draw_panels
from generator.figures.transmissions.panels import lay_out
from generator.mechanics.kinematics import Kinematics
from generator.mechanics.mechanism import Joint, Mechanism, Mesh, Solid, Turn
from generator.mechanics.symbols import Coordinate
from generator.mechanics.vectors import Axis
from manivelle_base.notation import latex_name

STAGES = ("external", "external", "idler", "internal", "bevel", "worm", "belt", "chain", "planetary")
LOADS = ("rack", "carriage", "cable", "screw", None)
SIGNS = {"external": -1, "internal": 1, "belt": 1, "chain": 1}


class Builder:
    def __init__(self, seed=0):
        self.random = random.Random(seed)
        self.axes = {"0": None}
        self.joints, self.turns, self.meshes, self.values = [], [], [], {}
        self.housing = "0"

    def solid(self, axis, parent=None, kind="pivot"):
        name, parent = str(len(self.axes)), parent or self.housing
        turns = kind != "slider"
        q = Coordinate.create(f"q{name}", f"{'omega' if turns else 'V'}{name}", angular=turns, named=False)
        self.axes[name] = axis
        self.joints.append(
            Joint(kind, name, parent, None, Axis(parent, axis), *((q, None) if turns else (None, q)))
        )
        self.turns.append(Turn(parent, name, axis, q.position if turns else 0))
        return name

    def size(self, solid, low=12, high=90):
        taken = sum(symbol.name[1:-1] == solid for symbol in self.values)
        symbol = Symbol(f"Z{solid}{'abcdefgh'[taken]}", positive=True)
        self.values[symbol] = self.random.randint(low, high)
        return symbol

    def mesh(self, kind, first, second, *sizes, sign=None):
        sign = SIGNS.get(kind) or sign or self.random.choice((1, -1))
        measure = "teeth" if len(sizes) == 2 else "radius"
        self.meshes.append(Mesh(kind, first, second, sizes, measure, sign, True))

    def square_to(self, solid):
        return (self.axes[solid] + self.random.choice((1, 2))) % 3

    def stage(self, kind, shaft):
        """Returns the shaft that the motion leaves by."""
        if kind == "planetary":
            return self.planetary(shaft, self.random.randint(1, 4), fixed=self.random.random() < 0.5)
        driven = self.solid(self.square_to(shaft) if kind in ("bevel", "worm") else self.axes[shaft])
        if kind == "idler":
            last, wheel = self.solid(self.axes[shaft]), self.size(driven)
            self.mesh("external", shaft, driven, self.size(shaft), wheel)
            self.mesh("external", driven, last, wheel, self.size(last))
            return last
        if kind == "internal":
            pinion, ring = self.random.sample((shaft, driven), 2)
            self.mesh(kind, pinion, ring, self.size(pinion, 12, 40), self.size(ring, 48, 120))
        else:
            self.mesh(
                kind, shaft, driven, self.size(shaft, *((1, 4) if kind == "worm" else ())), self.size(driven)
            )
        return driven

    def planetary(self, shaft, kind, *, fixed):
        axis = self.axes[shaft]
        members = [shaft, self.solid(axis), self.housing if fixed else self.solid(axis)]
        first, last, carrier = self.random.sample(members, 3)
        if carrier == self.housing:
            last, carrier = carrier, last
        planet = self.solid(axis, carrier)
        wheels = [self.size(planet, 12, 35)]
        wheels.append(wheels[0] if kind == 1 else self.size(planet, 12, 35))
        distance = self.random.randint(48, 80)
        distance = self.values[wheels[0]] + self.random.randint(12, 50) if kind == 1 else distance
        for central, wheel, ring in zip((first, last), wheels, (kind == 3, kind != 4), strict=True):
            size = self.size(central)
            self.values[size] = distance + self.values[wheel] * (1 if ring else -1)
            self.mesh("internal" if ring else "external", planet, central, wheel, size)
        return members[1]

    def differential(self, case, signs=(1, -1)):
        planet = self.solid(self.square_to(case), case)
        wheel, suns = self.size(planet, 10, 16), [self.solid(self.axes[case]) for _ in signs]
        for sun, sign in zip(suns, signs, strict=True):
            self.mesh("bevel", sun, planet, self.size(sun, 20, 20), wheel, sign=sign)
        return suns

    def load(self, kind, shaft):
        if kind == "screw":
            nut = self.solid(self.axes[shaft], kind="slider")
            pitch = Symbol("p", positive=True) * self.random.choice((1, -1))
            self.joints.append(Joint("helical", nut, shaft, axis=Axis("0", self.axes[shaft]), pitch=pitch))
        elif kind:
            self.mesh(kind, shaft, self.solid(self.square_to(shaft), kind="slider"), self.size(shaft))

    def finish(self):
        coordinates = tuple(q for joint in self.joints for q in (joint.angle, joint.travel) if q)
        motor = next(joint.angle for joint in self.joints if joint.angle)
        solids = {name: Solid(name) for name in self.axes}
        self.mechanism = Mechanism(
            "0",
            solids,
            (*self.values,),
            coordinates,
            (*self.turns,),
            (*self.joints,),
            (*self.meshes,),
            inputs=(motor,),
        )
        self.kinematics = kinematics = Kinematics(self.mechanism)
        self.panels = lay_out(kinematics, self.values.__getitem__, plain_latex)
        self.drawing = draw_panels(self.panels, kinematics) if self.panels else None
        return self


def plain_latex(text):
    if isinstance(text, Axis):
        return latex_name("xyz"[text.index] + text.base, vector=True)
    return latex_name(str(text))


def random_train(seed):
    """At most nine moving solids, so that each has a colour of its own."""
    built = Builder(seed)
    pick = built.random
    vehicle = pick.random() < 0.12
    travel = pick.randrange(3)
    if vehicle:
        built.housing = built.solid(travel, kind="slider")
    shaft = built.solid(pick.randrange(3))
    for _ in range(pick.randint(1, 4)):
        if len(built.axes) < 7:
            shaft = built.stage(pick.choice(STAGES), shaft)
    if vehicle and built.axes[shaft] != travel:
        built.mesh("wheel", shaft, "0", built.size(shaft))
    elif len(built.axes) < 8 and pick.random() < 0.12:
        built.differential(shaft, pick.choice(((1, -1), (-1, 1))))
    else:
        built.load(pick.choice(LOADS), shaft)
    return built.finish()


def _ink(drawing, colour):
    """Points every 0.25 mm along the solid's lines."""
    points = []
    for shape in drawing.shapes:
        if shape.pen and shape.pen.colour == colour and shape.pen.width > 0.2:
            corners = shape.outline
            if shape.circle:
                corners = shape.circle[0] + shape.circle[1] * np.exp(1j * np.linspace(0, 2 * np.pi, 90))
            for start, end in pairwise(corners):
                points.append(np.linspace(start, end, int(abs(end - start) * 4) + 2))
    return np.concatenate(points) if points else np.zeros(0, dtype=complex)


def contacts(drawing, solids):
    """For each pair of solids whose lines touch, the points at which they do."""
    inks = {solid: _ink(drawing, pen.colour) for solid, pen in solid_pens(solids).items()}
    found = {}
    for first, second in combinations(inks, 2):
        touching = inks[first][(np.abs(inks[first][:, None] - inks[second]) < 0.75).any(axis=1)]
        if len(touching):
            found[frozenset((first, second))] = touching
    return found


def _gears(built, first, second):
    built.mesh("external", first, second, built.size(first, 15, 40), built.size(second, 30, 60))


def _ravigneaux(built, *, second_sun=True):
    sun, carrier, ring = (built.solid(0) for _ in range(3))
    inner, outer = built.solid(0, carrier), built.solid(0, carrier)
    small, large = built.size(inner, 15, 20), built.size(outer, 18, 24)
    built.mesh("external", sun, inner, built.size(sun, 25, 30), small)
    built.mesh("external", inner, outer, small, large)
    built.mesh("internal", outer, ring, large, built.size(ring))
    if second_sun:
        other = built.solid(0)
        built.mesh("external", other, outer, built.size(other), large)


def double_bevel_planet(built, signs):
    """Solids 1 and 2 are the suns, 3 the carrier and 4 the planet."""
    *suns, carrier = (built.solid(0) for _ in range(3))
    planet = built.solid(1, carrier)
    for sun, sign in zip(suns, signs, strict=True):
        built.mesh("bevel", sun, planet, built.size(sun, 20, 40), built.size(planet, 12, 24), sign=sign)
    return suns


def _simpson(built):
    first_ring, sun, output, second_carrier = (built.solid(0) for _ in range(4))
    teeth = built.size(sun, 30, 30)
    for carrier, ring in ((output, first_ring), (second_carrier, output)):
        planet = built.solid(0, carrier)
        wheel = built.size(planet, 20, 20)
        built.mesh("external", sun, planet, teeth, wheel)
        built.mesh("internal", planet, ring, wheel, built.size(ring, 70, 70))


def _one_ring_for_two_trains(built):
    sun, ring = built.solid(0), built.solid(0)
    teeth = built.size(ring)
    for _ in range(2):
        carrier = built.solid(0)
        planet = built.solid(0, carrier)
        wheel = built.size(planet, 15, 30)
        built.mesh("external", sun, planet, built.size(sun, 15, 30), wheel)
        built.mesh("internal", planet, ring, wheel, teeth)
        sun = carrier


def _two_motors(built, *, one=False):
    motor, sun, ring, carrier = (built.solid(0) for _ in range(4))
    planet = built.solid(0, carrier)
    wheel = built.size(planet, 15, 25)
    _gears(built, motor, sun)
    built.mesh("external", sun, planet, built.size(sun, 15, 25), wheel)
    built.mesh("internal", planet, ring, wheel, built.size(ring))
    _gears(built, motor if one else built.solid(0), ring)


def _turret(built):
    turret = built.solid(2)
    motor, pinion = built.solid(2, turret), built.solid(2, turret)
    _gears(built, motor, pinion)
    _gears(built, pinion, "0")


def _fixed_rack(built):
    built.housing = built.solid(0, kind="slider")
    pinion = built.solid(2)
    built.mesh("rack", pinion, "0", built.size(pinion), sign=-1)


def _two_slides(built, kind):
    wheel = built.solid(2)
    size = built.size(wheel)
    for sign in (1, -1):
        built.mesh(kind, wheel, built.solid(int(kind == "cable"), kind="slider"), size, sign=sign)


def _rack_between_pinions(built):
    first, rack, second = built.solid(2), built.solid(0, kind="slider"), built.solid(2)
    for pinion in (first, second):
        built.mesh("rack", pinion, rack, built.size(pinion))


def _three_followers(built):
    driver = built.solid(0)
    wheel = built.size(driver, 30, 30)
    for _ in range(3):
        follower = built.solid(0)
        built.mesh("external", driver, follower, wheel, built.size(follower, 15, 30))


def _cylinder_on_a_pivot(built):
    built.housing = built.solid(2)
    built.load("screw", built.stage("external", built.solid(0)))


def _belt_on_an_arm(built):
    arm = built.solid(2)
    wrist = built.solid(2, arm)
    built.mesh("belt", "0", wrist, built.size("0", 30, 30), built.size(wrist, 20, 20))


def _nine_gears(built):
    shaft = built.solid(0)
    for _ in range(8):
        following = built.solid(0)
        _gears(built, shaft, following)
        shaft = following


def _suns_in_their_case(built):
    built.housing = built.stage("bevel", built.solid(1))
    built.differential(built.housing)
    built.housing = "0"


UNUSUAL = {
    "ravigneaux": _ravigneaux,
    "stacked planets": lambda built: _ravigneaux(built, second_sun=False),
    "double bevel planet": lambda built: double_bevel_planet(built, (1, -1)),
    "bevel suns on one side": lambda built: double_bevel_planet(built, (1, 1)),
    "simpson": _simpson,
    "one ring for two trains": _one_ring_for_two_trains,
    "two motors": _two_motors,
    "split power": lambda built: _two_motors(built, one=True),
    "turret": _turret,
    "fixed rack": _fixed_rack,
    "counterweight": lambda built: _two_slides(built, "cable"),
    "gripper": lambda built: _two_slides(built, "rack"),
    "two carriages": lambda built: _two_slides(built, "carriage"),
    "rack between pinions": _rack_between_pinions,
    "three followers": _three_followers,
    "cylinder on a pivot": _cylinder_on_a_pivot,
    "belt on an arm": _belt_on_an_arm,
    "nine gears": _nine_gears,
    "suns in their case": _suns_in_their_case,
    "axle": lambda built: built.differential(built.stage("bevel", built.solid(1))),
}


def unusual_train(name):
    built = Builder()
    UNUSUAL[name](built)
    return built.finish()
