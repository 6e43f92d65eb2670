format: 1
id: porte
title: Porte sur trois paumelles
data:
  a: {from: 600, to: 900, step: 10, unit: mm}
  b: {from: 700, to: 930, step: 10, unit: mm}
solids: {0: dormant, 1: porte}
joints:
  - {pivot: 1/0, at: A, axis: z0, angle: theta}
  - {pivot-glissant: 1/0, at: B, axis: z0}
  - {pivot-glissant: 1/0, at: C, axis: z0}
geometry: {AB: a*z0, BC: a*z0, BP: b*x1}
questions:
  - {id: liaison, ask: equivalent-joint, of: 1/0, expect: pivot}
  - {id: cycles, ask: count, of: gamma, expect: 2}
  - {id: h, ask: hyperstatism, expect: 8}
  - {id: forme, ask: equivalent-torsor, of: 1/0, at: P, expect: "{X x0 + Y y0 + Z z0 ; L x0 + M y0}_A"}
