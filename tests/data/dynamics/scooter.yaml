format: 1
id: scooter
title: A self-balancing scooter
data:
  R: {from: 200, to: 260, step: 10, unit: mm}
  h: {from: 650, to: 950, step: 50, unit: mm}
  m1: {from: 5, to: 9, unit: kg}
  m2: {from: 80, to: 110, step: 5, unit: kg}
  J1: {from: 0.1, to: 0.2, step: 0.02, unit: kg.m^2}
  J2: {from: 60, to: 110, step: 10, unit: kg.m^2}
  g: 9.81 m/s^2
  Cm: {from: 10, to: 40, step: 5, unit: N.m}
solids: {0: ground, 1: wheels, 2: rider}
bases:
  - {base: 2/0, axis: z0, angle: psi}
joints:
  - {roulement: 1/0, at: I, centre: C, axis: z0, angle: theta, travel: lambda}
  - {pivot: 1/2, at: C, axis: z0}
geometry: {OI: lambda*x0, IC: R*y0, CG: h*y2}
input: [lambda, psi]
masses:
  1: {mass: m1, at: C, inertia: J1}
  2: {mass: m2, at: G, inertia: J2, about: C}
gravity: -g*y0
loads:
  - {torque: Cm*z0, solid: 1, by: 2}
questions:
  - id: lean
    ask: motion-equation
    method: pfd
    coordinate: psi
    expect: J2*psi'' - m2*h*lambda''*cos(psi) = m2*g*h*sin(psi) - Cm
  - id: travel
    ask: motion-equation
    method: pfd
    coordinate: lambda
    expect: (m1 + m2 + J1/R^2)*lambda'' - m2*h*(psi''*cos(psi) - psi'^2*sin(psi)) = -Cm/R
  - {id: grip, ask: no-slip, at: I}
