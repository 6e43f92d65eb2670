# A winch lowers its load through two stages: the load drives, and a brake holds it back.
format: 1
id: descente
title: Lowering a load
data:
  Z1: {from: 15, to: 20}
  Z2: {from: 60, to: 80}
  R: {from: 80, to: 120, step: 10, unit: mm}
  J1: {from: 0.01, to: 0.03, step: 0.01, unit: kg.m^2}
  J2: {from: 0.2, to: 0.4, step: 0.1, unit: kg.m^2}
  M: {from: 200, to: 300, step: 50, unit: kg}
  eta1: {among: [0.85, 0.9]}
  eta2: {among: [0.95, 0.97]}
  Cf: {from: 10, to: 20, unit: N.m}
  g: 9.81 m/s^2
solids: {0: frame, 1: brake shaft, 2: drum, 3: load}
joints:
  - {pivot: 1/0, axis: x0, angle: theta}
  - {pivot: 2/0, axis: x0}
  - {glissiere: 3/0, axis: y0, travel: h}
meshes:
  - {external: 1/2, teeth: [Z1, Z2]}
  - {cable: 2/3, radius: R, sign: 1}
input: theta
masses: {1: {inertia: J1}, 2: {inertia: J2}, 3: {mass: M}}
loads:
  - {torque: -Cf*x0, solid: 1}
gravity: -g*y0
efficiency: {1/2: eta1, 2/3: eta2}
driving-load: true
questions:
  - {id: weight, ask: power, of: gravity, solid: 3, expect: M*g*R*Z1/Z2*theta'}
  - {id: external, ask: power}
  - {id: equation, ask: motion-equation}
  - id: acceleration
    ask: solve-motion
    of: theta''
    expect: (eta1*eta2*M*g*R*Z1/Z2 - Cf)/(J1 + eta1*(J2 + eta2*M*R^2)*(Z1/Z2)^2)
