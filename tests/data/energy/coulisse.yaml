# A Scotch yoke with a spring and a damper: its equivalent inertia varies.
format: 1
id: coulisse
title: Scotch yoke
data:
  R: {from: 30, to: 50, step: 5, unit: mm}
  J: {from: 0.01, to: 0.03, step: 0.01, unit: kg.m^2}
  M: {from: 2, to: 5, unit: kg}
  k: {from: 500, to: 900, step: 100, unit: N/m}
  b: {from: 10, to: 30, step: 5, unit: N.s/m}
  Cm: {from: 2, to: 5, unit: N.m}
solids: {0: frame, 1: crank, 2: yoke}
lengths: mu
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {glissiere: 2/0, at: B, axis: x0, travel: x}
  - {ponctuelle: 1/2, at: A, normal: x0}
geometry: {OA: R*x1, OB: x*x0, BA: mu*y0}
input: theta
pose: {theta: 40 deg}
masses: {1: {inertia: J}, 2: {mass: M}}
loads:
  - {torque: Cm*z0, solid: 1}
  - {viscous: b, opposes: x}
springs:
  - {stiffness: k, length: x}
questions:
  - {id: spring, ask: power, of: k, expect: k*R^2*sin(theta)*cos(theta)*theta'}
  - {id: equation, ask: motion-equation, method: energy}
  - id: torque
    ask: solve-motion
    of: Cm
    method: energy
    expect: (J + M*R^2*sin(theta)^2)*theta'' + (M*theta'^2 - k)*R^2*sin(theta)*cos(theta) + b*R^2*sin(theta)^2*theta'
