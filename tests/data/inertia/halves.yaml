format: 1
id: halves
title: Halves and a sector
data:
  R: 50 mm
  e: 20 mm
  d: 130 mm
  m: 1 kg
  beta: 50 deg
solids: {1: set}
geometry: {OA: d*x1, AB: d*x1}
masses:
  1:
    shapes:
      - {shape: half-disc, mass: m, radius: R, at: O, axis: z1, side: y1}
      - {shape: half-ring, mass: m, radius: R, at: A, axis: z1, side: y1}
      - {shape: sector, mass: m, radius: R, length: e, half-angle: beta, from: B, axis: z1, side: y1}
questions:
  - {id: centre, ask: centre-of-mass, along: y1, expect: (4*R/(3*pi) + 2*R/pi + 2*R*sin(beta)/(3*beta))/3}
  - {id: disc, ask: inertia-matrix, part: 1, at: O, expect: "diag(m*R^2/4, m*R^2/4, m*R^2/2)"}
  - {id: ring, ask: product-of-inertia, product: F, part: 2, at: O, expect: 2*m*d*R/pi}
  - {id: sector, ask: moment-of-inertia, part: 3, at: B, axis: y1, expect: m*R^2*(1 - sin(2*beta)/(2*beta))/4 + m*e^2/3}
