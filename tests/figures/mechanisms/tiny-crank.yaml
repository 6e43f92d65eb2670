format: 1
id: tiny-crank
title: "A crank far too short to draw to scale, and a ball joint"
data: {R: 2 mm, l: 300 mm}
solids: {0: s0, 1: s1, 2: s2, 3: s3}
joints:
  - {pivot: 1/0, at: A, axis: x0, angle: theta}
  - {pivot: 2/1, at: B, axis: x0}
  - {ball: 2/3, at: C, axis: x0, angle: alpha}
  - {sliding-pivot: 3/0, at: C, axis: y0, travel: lambda}
geometry: {AB: R*y1, BC: l*y2, AC: lambda*y0}
pose: {theta: 60 deg, alpha: 0}
input: theta
questions: [{id: chain, ask: chain}]
