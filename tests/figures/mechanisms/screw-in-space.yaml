format: 1
id: screw-in-space
title: "A helical joint and a sliding pivot in space"
data: {p: 5 mm, a: 80 mm, h: 120 mm, b: 90 mm}
solids: {0: s0, 1: s1, 2: s2, 3: s3}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: alpha}
  - {helical: 2/1, at: B, axis: y1, angle: beta, travel: lambda, pitch: p, start: a}
  - {sliding-pivot: 3/2, at: C, axis: z2, travel: mu}
geometry: {OA: h*z0, AB: lambda*y1, BC: b*y1, CD: mu*z2}
pose: {mu: 60 mm, beta: 20 deg}
questions: [{id: chain, ask: chain}]
