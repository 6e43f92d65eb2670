format: 1
id: six-bar
title: "Two loops, a bell crank and a coupler point"
data: {a: 25 mm, b: 90 mm, c: 60 mm, d: 85 mm, e: 45 mm, f: 110 mm, h: 30 mm}
solids: {0: s0, 1: s1, 2: s2, 3: s3, 4: s4, 5: s5}
joints:
  - {pivot: 1/0, at: A, axis: z0, angle: theta}
  - {pivot: 2/1, at: B, axis: z0}
  - {pivot: 2/3, at: C, axis: z0}
  - {pivot: 3/0, at: D, axis: z0, angle: phi}
  - {pivot: 4/3, at: E, axis: z0}
  - {pivot: 4/5, at: F, axis: z0, angle: psi}
  - {slider: 5/0, axis: x0, travel: lambda}
geometry: {AB: a*x1, BC: b*x2, DC: c*x3, AD: d*x0, DE: -e*y3, EF: f*x4, DF: lambda*x0 - h*y0, BM: b/2*x2 + h*y2}
pose: {theta: 60 deg, phi: 70 deg, psi: -20 deg}
input: theta
questions: [{id: chain, ask: chain}]
