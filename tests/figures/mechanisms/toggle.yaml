format: 1
id: toggle
title: "Three solids on one pivot"
data: {a: 20 mm, b: 80 mm, c: 60 mm, d: 85 mm, f: 70 mm, h: 50 mm}
solids: {0: s0, 1: s1, 2: s2, 3: s3, 4: s4, 5: s5}
joints:
  - {pivot: 1/0, at: A, axis: z0, angle: theta}
  - {pivot: 2/1, at: B, axis: z0}
  - {pivot: 2/3, at: C, axis: z0}
  - {pivot: 3/0, at: D, axis: z0, angle: phi}
  - {pivot: 4/3, at: C, axis: z0}
  - {pivot: 4/5, at: F, axis: z0, angle: psi}
  - {slider: 5/0, axis: y0, travel: lambda}
geometry: {AB: a*x1, BC: b*x2, CD: c*y3, AD: (d+a)*x0 + h*y0, FC: f*y4, DF: lambda*y0}
pose: {theta: 60 deg, phi: -20 deg, psi: 20 deg, lambda: -120 mm}
input: theta
questions: [{id: chain, ask: chain}]
