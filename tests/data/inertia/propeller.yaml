format: 1
id: propeller
title: Three blades and two weights
data:
  L: 500 mm
  R: 60 mm
  d: 100 mm
  h: 80 mm
  m: 2 kg
  M: 5 kg
  mw: 1 kg
solids: {1: propeller}
geometry: {OA: d*y1 + h*z1}
masses:
  1:
    around: [O, z1]
    shapes:
      - {shape: sphere, mass: M, radius: R, at: O}
      - {shape: rod, count: 3, mass: m, length: L, from: O, axis: x1}
      - {shape: point, count: 2, mass: mw, at: A}
questions:
  - {id: blades, ask: inertia-matrix, part: 2, at: O, expect: "diag(m*L^2/2, m*L^2/2, m*L^2)"}
  - id: matrix
    ask: inertia-matrix
    at: O
    expect: >
      diag(2*M*R^2/5 + m*L^2/2 + 2*mw*(d^2 + h^2), 2*M*R^2/5 + m*L^2/2 + 2*mw*h^2,
      2*M*R^2/5 + m*L^2 + 2*mw*d^2)
  - {id: central, ask: inertia-matrix}
