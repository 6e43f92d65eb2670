format: 1
id: cardan-bare
title: "A Cardan joint with no geometry"
data: {delta: 25 deg}
solids: {0: s0, 1: s1, 2: s2, 3: s3}
bases: [{base: 4/0, axis: z0, angle: delta}]
joints:
  - {pivot: 1/0, at: O, axis: y0, angle: alpha}
  - {pivot: 2/1, at: O, axis: z1, angle: phi}
  - {pivot: 2/3, at: O, axis: x3, angle: psi}
  - {pivot: 3/0, at: O, axis: y4, angle: beta}
input: alpha
pose: {alpha: 20 deg, beta: 20 deg, phi: 25 deg, psi: 0}
questions: [{id: chain, ask: chain}]
