format: 1
id: tilted-disc
title: A disc set askew on its shaft
data:
  R: 100 mm
  L: 300 mm
  m: 3 kg
  ms: 1 kg
  alpha: 20 deg
  r: 60 mm
solids: {0: frame, 1: rotor}
bases: [{base: 2/1, axis: y1, angle: alpha}]
joints: [{pivot: 1/0, at: O, axis: z0, angle: theta}]
geometry: {OP: L/2*z1 - r*x1, OQ: -L/2*z1 + r*x1}
masses:
  1:
    shapes:
      - {shape: rod, mass: ms, length: L, at: O, axis: z1}
      - {shape: disc, mass: m, radius: R, at: O, axis: z2}
    balancing:
      - {mass: mP, at: P, remove: true}
      - {mass: mQ, at: Q, remove: true}
questions:
  - {id: product, ask: product-of-inertia, product: E, at: O, expect: -m*R^2*sin(2*alpha)/8}
  - {id: own-base, ask: inertia-matrix, part: 2, at: O, in: 2, expect: "diag(m*R^2/4, m*R^2/4, m*R^2/2)"}
  - {id: form, ask: inertia-form, at: O, expect: "[[A, 0, -E], [0, B, 0], [-E, 0, C]]"}
  - {id: energy, ask: kinetic-energy, expect: m*R^2*(1 + cos(alpha)^2)*theta'^2/8}
  - {id: balance, ask: balance, find: mP, expect: m*R^2*sin(2*alpha)/(8*r*L)}
