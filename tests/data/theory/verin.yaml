format: 1
id: verin
title: Benne et vérin sur rotules
data:
  a: {from: 1.2, to: 1.6, step: 0.02, unit: m}
  b: {from: 1.8, to: 2.4, step: 0.05, unit: m}
solids: {0: châssis, 1: benne, 2: corps, 3: tige}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {rotule: 2/0, at: A, axis: z0, angle: beta}
  - {pivot-glissant: 3/2, at: A, axis: x2, travel: lambda}
  - {rotule: 3/1, at: B}
geometry: {OA: a*x0, OB: b*x1, AB: lambda*x2}
input: lambda
output: theta
pose: {theta: 35 deg, beta: 75 deg}
motion: {theta: {from: 10, to: 55, unit: deg}}
questions:
  - {id: mu, ask: count, of: mu, expect: 1}
  - {id: mi, ask: count, of: mi, expect: 2}
  - {id: h, ask: hyperstatism, method: both, expect: 0}
