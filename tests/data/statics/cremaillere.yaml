format: 1
id: cremaillere
title: cremaillere
data: {R: 40 mm, alpha: 20 deg, P: 500 N, C: {unknown: true, unit: N.m}, Ft: {unknown: true, unit: N}}
solids: {0: bâti, 1: pignon, 2: crémaillère}
joints:
  - {pivot: 1/0, at: O, axis: z0}
  - {glissiere: 2/0, axis: x0, travel: lambda}
meshes:
  - {rack: 1/2, radius: R, sign: 1, at: I, pressure: alpha, force: Ft}
geometry: {OI: -R*y0}
loads:
  - {torque: C*z0, solid: 1}
  - {force: -P*x0, solid: 2}
questions:
  - {id: c, ask: equilibrium, of: C, expect: P*R}
  - {id: t, ask: reaction, of: 0->1, part: resultant, expect: P*x0 - P*tan(alpha)*y0}
