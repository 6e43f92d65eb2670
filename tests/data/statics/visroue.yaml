format: 1
id: visroue
title: v
data: {R1: 15 mm, R2: 60 mm, Z1: 2, Z2: 40, alpha: 20 deg, beta: {equals: atan(R1*Z2/(R2*Z1)), unit: deg}, Cr: 50 N.m, Cm: {unknown: true, unit: N.m}}
solids: {0: b, 1: vis, 2: roue}
joints:
  - {pivot: 1/0, at: A, axis: x0}
  - {pivot: 2/0, at: B, axis: z0}
meshes:
  - {worm: 1/2, teeth: [Z1, Z2], sign: 1, at: I, pressure: alpha, helix: beta}
geometry: {AI: -R1*y0, IB: -R2*y0}
loads:
  - {torque: Cm*x0, solid: 1}
  - {torque: -Cr*z0, solid: 2}
questions:
  - {id: c, ask: equilibrium, of: Cm, expect: Cr*Z1/Z2}
  - {id: r, ask: reaction, of: 1->2, along: x0, expect: -Cr/R2}
