format: 1
id: meule
title: Meule d'un moulin à huile
data:
  L: {from: 0.6, to: 0.9, step: 0.1, unit: m}
  R: {from: 0.4, to: 0.55, step: 0.05, unit: m}
  m: {from: 400, to: 600, step: 50, unit: kg}
  A2: {from: 50, to: 60, step: 5, unit: kg.m^2}
  B2: {from: 32, to: 40, step: 2, unit: kg.m^2}
  J1: {from: 2, to: 4, unit: kg.m^2}
  g: 9.81 m/s^2
  Cm: {unknown: true, unit: N.m}
solids: {0: cuve, 1: arbre, 2: meule}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: psi}
  - {pivot: 2/1, at: G, axis: x1, angle: phi}
  - {roulement: 2/0, at: I}
geometry: {OG: L*x1, GI: -R*z0}
input: psi
masses:
  1: {inertia: J1}
  2: {mass: m, at: G, inertia: [A2, B2, B2]}
gravity: -g*z0
loads:
  - {torque: Cm*z0, solid: 1, name: mot}
questions:
  - {id: rsg, ask: rate, of: phi, expect: -L*psi'/R}
  - {id: sigma, ask: kinetic-torsor, of: 2, at: O, part: moment, expect: A2*phi'*x1 + (B2 + m*L^2)*psi'*z0}
  - {id: gyroscopique, ask: dynamic-torsor, of: 2, at: O, part: moment, suppose: psi'' = 0, expect: -A2*L*psi'^2*y1/R}
  - {id: couple, ask: dynamic-effort, of: Cm, expect: (J1 + B2 + m*L^2 + A2*L^2/R^2)*psi''}
