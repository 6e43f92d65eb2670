format: 1
id: hoist
title: A geared hoist
data:
  Z1: {from: 14, to: 20}
  Z2: {from: 60, to: 90}
  R: {from: 80, to: 120, step: 10, unit: mm}
  J1: {from: 0.005, to: 0.01, step: 0.001, unit: kg.m^2}
  J2: {from: 0.1, to: 0.2, step: 0.02, unit: kg.m^2}
  M: {from: 100, to: 300, step: 20, unit: kg}
  g: 9.81 m/s^2
  Cm: {from: 80, to: 120, step: 10, unit: N.m}
solids: {0: frame, 1: motor, 2: drum, 3: load}
joints:
  - {pivot: 1/0, axis: z0, angle: theta1}
  - {pivot: 2/0, axis: z0, angle: theta2}
  - {glissiere: 3/0, axis: y0, travel: y}
meshes:
  - {external: 1/2, teeth: [Z1, Z2]}
  - {cable: 2/3, radius: R, sign: -1}
input: theta1
masses:
  1: {inertia: J1}
  2: {inertia: J2}
  3: {mass: M}
gravity: -g*y0
loads:
  - {torque: Cm*z0, solid: 1}
questions:
  - {id: load, ask: dynamic-torsor, of: 3, part: resultant, expect: M*y''*y0}
  - id: equation
    ask: motion-equation
    method: pfd
    expect: (J1 + (J2 + M*R^2)*(Z1/Z2)^2)*theta1'' = Cm - M*g*R*Z1/Z2
  - {id: lift, ask: solve-motion, method: pfd, of: y'', expect: (Cm*Z2/(Z1*R) - M*g)/(M + J2/R^2 + J1*(Z2/(Z1*R))^2)}
