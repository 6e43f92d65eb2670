format: 1
id: voile
title: Disque voilé sur son arbre
data:
  m: {from: 4, to: 8, unit: kg}
  M: {from: 1, to: 3, step: 0.5, unit: kg}
  R: {from: 120, to: 180, step: 10, unit: mm}
  r: {from: 10, to: 16, step: 2, unit: mm}
  d: {from: 150, to: 250, step: 10, unit: mm}
  e: {from: 50, to: 90, step: 10, unit: mm}
  alpha: {from: 5, to: 15, step: 1, unit: deg}
solids: {0: bâti, 1: rotor}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
bases: [{base: 2/1, axis: y1, angle: alpha}]
geometry: {OP: d*z1 + e*x1, OQ: -d*z1 - e*x1}
masses:
  1:
    shapes:
      - {shape: disc, mass: m, radius: R, at: O, axis: z2}
      - {shape: cylinder, mass: M, radius: r, length: 2*d, at: O, axis: z1}
    balancing:
      - {mass: m1, at: P}
      - {mass: m2, at: Q}
questions:
  - {id: disque, ask: inertia-matrix, part: 1, at: O, in: 2, expect: "[[m*R^2/4, 0, 0], [0, m*R^2/4, 0], [0, 0, m*R^2/2]]"}
  - {id: forme, ask: inertia-form, at: O, expect: "[[A, 0, -E], [0, B, 0], [-E, 0, C]]"}
  - {id: moment, ask: moment-of-inertia, at: O, axis: z1, expect: m*R^2*(1 + cos(alpha)^2)/4 + M*r^2/2}
  - {id: produit, ask: product-of-inertia, product: E, at: O, expect: -m*R^2*sin(alpha)*cos(alpha)/4}
  - {id: masselotte, ask: balance, find: m1, expect: m*R^2*sin(alpha)*cos(alpha)/(8*d*e)}
  - {id: an, ask: value, of: masselotte, unit: g}
