format: 1
id: genouillere
title: Genouillère à ressort
data:
  L: {from: 100, to: 140, step: 10, unit: mm}
  l0: {from: 50, to: 80, step: 5, unit: mm}
  k: {from: 2, to: 6, step: 0.5, unit: N/mm}
  F: {unknown: true, unit: N}
solids: {0: bâti, 1: levier, 2: bielle, 3: coulisseau}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {pivot: 2/1, at: A, axis: z0}
  - {pivot: 2/3, at: B, axis: z0, angle: beta}
  - {glissiere: 3/0, at: B, axis: x0, travel: lambda}
geometry: {OA: L*x1, AB: L*x2, OB: lambda*x0}
input: theta
pose: {theta: 40 deg, beta: -40 deg}
motion: {theta: {from: 10, to: 60, unit: deg}}
springs:
  - {stiffness: k, length: lambda, rest: l0}
loads:
  - {force: -F*y0, solid: 1, at: A}
questions:
  - {id: course, ask: position, of: lambda, expect: 2*L*cos(theta)}
  - {id: ressort, ask: action, of: ressort->3, at: B, expect: "{-k*(lambda - l0)*x0 ; 0}_B"}
  - {id: effort, ask: equilibrium, of: F, from: theta, expect: 2*k*(2*L*cos(theta) - l0)*tan(theta)}
  - {id: guidage, ask: reaction, of: 0->3, along: y0, expect: F/2}
  - {id: an, ask: value, of: F, with: {theta: 25 deg}, unit: N}
