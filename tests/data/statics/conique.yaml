format: 1
id: conique
title: conique
data: {R1: 30 mm, R2: 60 mm, alpha: 20 deg, Cm: 10 N.m, Cr: {unknown: true, unit: N.m}, Ft: {unknown: true, unit: N}}
solids: {0: bati, 1: pignon, 2: roue}
joints:
  - {pivot: 1/0, at: A, axis: x0}
  - {pivot: 2/0, at: B, axis: y0}
meshes:
  - {bevel: 1/2, radius: [R1, R2], at: I, pressure: alpha, sign: -1, force: Ft}
geometry: {AI: R1*y0, BI: R2*x0}
loads:
  - {torque: Cm*x0, solid: 1}
  - {torque: Cr*y0, solid: 2}
questions:
  - {id: c, ask: equilibrium, of: Cr, expect: Cm*R2/R1}
  - {id: r, ask: reaction, of: 1->2}
