format: 1
id: helice
title: helice
data: {R1: 30 mm, R2: 60 mm, alpha: 20 deg, beta: 25 deg, Cm: 10 N.m, Cr: {unknown: true, unit: N.m}}
solids: {0: bati, 1: pignon, 2: roue}
joints:
  - {pivot: 1/0, at: A, axis: x0}
  - {pivot: 2/0, at: B, axis: x0}
meshes:
  - {external: 1/2, radius: [R1, R2], at: I, pressure: alpha, helix: beta}
geometry: {AI: R1*y0, IB: R2*y0}
loads:
  - {torque: -Cm*x0, solid: 1}
  - {torque: Cr*x0, solid: 2}
questions:
  - {id: r, ask: reaction, of: 2->1, part: resultant,
     expect: Cm/R1*(z0 - tan(beta)*x0 - tan(alpha)/cos(beta)*y0)}
  - {id: s, ask: reaction, of: 0->1, at: A}
