format: 1
id: grindstone
title: "A wheel that rolls in space"
data: {R: 200 mm, r: 60 mm}
solids: {0: s0, 1: s1, 2: s2}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: alpha}
  - {pivot: 2/1, at: C, axis: y1, angle: beta}
  - {rolling: 2/0, at: I, centre: C}
geometry: {OA: r*z0, AC: R*y1, CI: -r*z0}
questions: [{id: chain, ask: chain}]
