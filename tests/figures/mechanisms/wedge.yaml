format: 1
id: wedge
title: "A tip on a slope"
data: {alpha: 20 deg, a: 50 mm}
solids: {0: s0, 1: s1, 2: s2}
bases: [{base: 3/1, axis: z0, angle: alpha}]
lengths: nu
joints:
  - {slider: 1/0, axis: x0, travel: lambda}
  - {slider: 2/0, axis: y0, travel: mu}
  - {contact: 2/1, at: I, normal: y3}
geometry: {OA: lambda*x0, AI: nu*x3, OI: 2*a*x0 + mu*y0}
pose: {lambda: 30 mm}
input: lambda
questions: [{id: chain, ask: chain}]
