format: 1
id: swashplate
title: "A flat face in space"
data: {R: 40 mm, delta: 20 deg}
solids: {0: s0, 1: s1, 2: s2}
bases: [{base: 3/1, axis: x1, angle: delta}]
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {slider: 2/0, axis: z0, travel: lambda}
  - {contact: 2/1, at: I, normal: z3}
geometry: {OI: R*y0 + lambda*z0, OI.z3: 0}
pose: {lambda: 10 mm}
input: theta
questions: [{id: chain, ask: chain}]
