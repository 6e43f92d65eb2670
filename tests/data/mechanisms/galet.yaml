format: 1
id: galet
title: Excentrique et poussoir à galet
data:
  e: {from: 8, to: 12, step: 1, unit: mm}
  R: {from: 30, to: 40, step: 2, unit: mm}
  r: {from: 13, to: 16, step: 1, unit: mm}
solids: {0: bâti, 1: came, 2: galet, 3: poussoir}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {roulement: 2/1, at: I, centre: B}
  - {pivot: 2/3, at: B, axis: z0, angle: phi}
  - {glissiere: 3/0, axis: y0, travel: lambda}
bases: [{base: u/0, axis: z0, angle: beta}]
geometry: {OA: e*x1, AI: R*yu, IB: r*yu, OB: lambda*y0}
input: theta
output: lambda
pose: {theta: 30 deg, beta: 12 deg}
questions:
  - {id: pos, ask: position, of: lambda, expect: e*sin(theta)+sqrt((R+r)^2-e^2*cos(theta)^2)}
  - {id: course, ask: stroke, of: lambda, expect: 2*e}
  - {id: w, ask: rate, of: phi, expect: ((R+r)*beta'-R*theta')/r}
