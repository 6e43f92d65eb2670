format: 1
id: epi
title: epi
data: {Z1: 20, Z2: 25, Z0: 70, Cr: 100 N.m, Cm: {unknown: true, unit: N.m}}
solids: {0: bati, 1: planetaire, 2: {name: satellite, count: 3}, 3: porte}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 3/0, axis: x0}
  - {pivot: 2/3, axis: x0}
meshes:
  - {external: 1/2, teeth: [Z1, Z2]}
  - {internal: 2/0, teeth: [Z2, Z0]}
input: omega10
loads:
  - {torque: Cm*x0, solid: 1}
  - {torque: Cr, opposes: omega30}
questions:
  - {id: c, ask: equilibrium, of: Cm, expect: Cr*Z1/(Z1+Z0)}
