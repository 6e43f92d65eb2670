format: 1
id: rotor-balourd
title: Rotor déséquilibré sur deux paliers
data:
  m: {from: 8, to: 12, unit: kg}
  a: {from: 1, to: 3, step: 0.5, unit: mm}
  c: {from: 150, to: 200, step: 10, unit: mm}
  L: {from: 300, to: 400, step: 20, unit: mm}
  A1: 0.6 kg.m^2
  B1: 0.62 kg.m^2
  C1: 0.08 kg.m^2
  D1: {from: 0.002, to: 0.004, step: 0.001, unit: kg.m^2}
  E1: {from: 0.005, to: 0.008, step: 0.001, unit: kg.m^2}
  N: {among: [1500, 3000], unit: tr/min}
  Cm: {unknown: true, unit: N.m}
solids: {0: bâti, 1: rotor}
joints:
  - {rotule: 1/0, at: O}
  - {lineaire-annulaire: 1/0, at: B, axis: z0, angle: theta}
geometry: {OB: L*z0, OG: a*x1 + c*z1}
masses:
  1: {mass: m, at: G, about: O, inertia: [[A1, 0, -E1], [0, B1, -D1], [-E1, -D1, C1]]}
loads:
  - {torque: Cm*z0, solid: 1, name: mot}
questions:
  - {id: sigma, ask: kinetic-torsor, of: 1, at: O, part: moment, expect: theta'*(-E1*x1 - D1*y1 + C1*z1)}
  - {id: delta, ask: dynamic-torsor, of: 1, at: O, part: moment, expect: (D1*theta'^2 - E1*theta'')*x1 - (D1*theta'' + E1*theta'^2)*y1 + C1*theta''*z1}
  - {id: couple, ask: dynamic-effort, of: Cm, expect: C1*theta''}
  - {id: palier-b, ask: dynamic-reaction, of: 0->1, joint: B, part: resultant, suppose: theta'' = 0, expect: -theta'^2*(E1*x1 + D1*y1)/L}
  - {id: palier-o, ask: dynamic-reaction, of: 0->1, joint: O, along: x1, suppose: theta'' = 0, expect: theta'^2*(E1/L - m*a)}
  - {id: an, ask: value, of: palier-b, with: {theta': N}, unit: N}
