format: 1
id: wheel-in-ring
title: "A wheel that rolls inside a ring, with no centre named"
data: {R: 90 mm, r: 25 mm}
solids: {0: s0, 1: s1, 2: s2}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {pivot: 2/1, at: A, axis: z0, angle: phi}
  - {rolling: 2/0, at: I}
geometry: {OA: (R - r)*x1, AI: r*x1, AM: r*x2}
input: theta
questions: [{id: chain, ask: chain}]
