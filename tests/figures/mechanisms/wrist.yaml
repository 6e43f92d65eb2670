format: 1
id: wrist
title: "Three pivots with one centre"
data: {a: 300 mm, b: 200 mm}
solids: {0: s0, 1: s1, 2: s2, 3: s3}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: psi}
  - {pivot: 2/1, at: O, axis: x1, angle: theta}
  - {pivot: 3/2, at: O, axis: z2, angle: phi}
geometry: {OG: a*z2, GP: b*x3}
pose: {theta: -40 deg}
questions: [{id: chain, ask: chain}]
