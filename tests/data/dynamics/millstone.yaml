format: 1
id: millstone
title: An edge runner
data:
  L: {from: 0.6, to: 1, step: 0.1, unit: m}
  R: {from: 0.3, to: 0.5, step: 0.05, unit: m}
  m: {from: 200, to: 400, step: 50, unit: kg}
  g: 9.81 m/s^2
  Cm: {unknown: true, unit: N.m}
solids: {0: cuve, 1: arbre, 2: meule}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: psi}
  - {pivot: 2/1, at: G, axis: x1, angle: phi}
  - {roulement: 2/0, at: I, centre: G}
geometry: {OG: L*x1, IG: R*z0}
input: psi
masses:
  2: {mass: m, at: G, inertia: [m*R^2/2, m*R^2/4, m*R^2/4]}
gravity: -g*z0
loads:
  - {torque: Cm*z0, solid: 1}
questions:
  - {id: d, ask: dynamic-torsor, of: 2, at: O}
  - {id: c, ask: dynamic-effort, of: Cm, expect: m*(3*L^2/2 + R^2/4)*psi''}
  - {id: e, ask: motion-equation, method: pfd}
