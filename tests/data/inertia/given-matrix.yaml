format: 1
id: given-matrix
title: A matrix moved from one point to another
data:
  a: 100 mm
  b: 50 mm
  m: 3 kg
  A1: 0.02 kg.m^2
  B1: 0.08 kg.m^2
  C1: 0.09 kg.m^2
  F1: 0.004 kg.m^2
solids: {1: arm}
geometry: {OG: a*x1, GP: b*y1}
masses:
  1: {mass: m, at: G, about: O, inertia: [[A1, -F1, 0], [-F1, B1, 0], [0, 0, C1]]}
questions:
  - id: matrix
    ask: inertia-matrix
    at: P
    expect: "[[A1 + m*b^2, -F1, 0], [-F1, B1 - m*a^2, 0], [0, 0, C1 - m*a^2 + m*b^2]]"
  - {id: central, ask: moment-of-inertia, axis: z1, expect: C1 - m*a^2}
