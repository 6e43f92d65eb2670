format: 1
id: coude
title: Tige coudée deux fois
data:
  a: {from: 200, to: 300, step: 10, unit: mm}
  b: {from: 100, to: 180, step: 10, unit: mm}
  c: {from: 50, to: 90, step: 10, unit: mm}
  mu: {from: 0.4, to: 0.9, step: 0.1, unit: kg/m}
solids: {1: tige}
geometry: {OA: a*x1, AB: b*y1, BC: c*z1}
masses:
  1:
    density: mu
    shapes:
      - {shape: rod, from: O, axis: x1, length: a}
      - {shape: rod, from: A, axis: y1, length: b}
      - {shape: rod, from: B, axis: z1, length: c}
questions:
  - {id: centre, ask: centre-of-mass, origin: O, expect: ((a^2/2 + a*b + a*c)*x1 + (b^2/2 + b*c)*y1 + c^2/2*z1)/(a + b + c)}
  - {id: produit, ask: product-of-inertia, product: F, at: O, expect: mu*a*b*(b/2 + c)}
  - id: matrice
    ask: inertia-matrix
    at: O
    expect: "[[mu*(b^3/3 + b^2*c + c^3/3), -mu*a*b*(b/2 + c), -mu*a*c^2/2], [-mu*a*b*(b/2 + c), mu*(a^3/3 + a^2*(b + c) + c^3/3), -mu*b*c^2/2], [-mu*a*c^2/2, -mu*b*c^2/2, mu*(a^3/3 + a^2*(b + c) + b^3/3 + b^2*c)]]"
  - {id: diagonale, ask: moment-of-inertia, at: O, axis: OB, expect: mu*(a^2*b^2*(a + b)/(3*(a^2 + b^2)) + c^3/3)}
  - {id: an, ask: value, of: diagonale, unit: kg.m^2}
