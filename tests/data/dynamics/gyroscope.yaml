format: 1
id: gyroscope
title: A wheel that spins on a turning arm
data:
  L: {from: 0.3, to: 0.6, step: 0.1, unit: m}
  R: {from: 0.1, to: 0.2, step: 0.05, unit: m}
  m: {from: 2, to: 6, unit: kg}
solids: {0: frame, 1: arm, 2: wheel}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: psi}
  - {pivot: 2/1, at: G, axis: x1, angle: phi}
geometry: {OG: L*x1}
masses:
  2: {mass: m, at: G, inertia: [m*R^2/2, m*R^2/4, m*R^2/4]}
questions:
  - id: moment
    ask: dynamic-torsor
    of: 2
    at: G
    part: moment
    expect: m*R^2/2*(phi''*x1 + psi'*phi'*y1) + m*R^2/4*psi''*z0
  - id: bearing
    ask: dynamic-reaction
    of: 1->2
    expect: "{-m*L*psi'^2*x1 ; m*R^2/2*psi'*phi'*y1}_G"
