format: 1
id: roller-cam
title: "Two round surfaces in contact"
data: {e: 10 mm, R: 30 mm, r: 8 mm, h: 50 mm}
solids: {0: s0, 1: s1, 2: s2}
bases: [{base: 4/0, axis: z0, angle: phi}]
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {slider: 2/0, axis: y0, travel: lambda}
  - {contact: 1/2, at: I, normal: y4, centre: A}
geometry: {OA: e*x1, AI: R*y4, IB: r*y4, OB: lambda*y0, BC: h*y0}
pose: {phi: 10 deg}
input: theta
questions: [{id: chain, ask: chain}]
