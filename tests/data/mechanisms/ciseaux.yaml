format: 1
id: ciseaux
title: Table élévatrice à ciseaux
data:
  L: {from: 500, to: 700, step: 50, unit: mm}
  v: {from: 10, to: 30, step: 5, unit: mm/s}
  a0: {from: 20, to: 40, step: 5, unit: deg}
solids: {0: bâti, 1: bras 1, 2: bras 2, 3: coulisseau, 4: plateau}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: alpha}
  - {glissiere: 3/0, axis: x0, travel: x}
  - {pivot: 2/3, at: A, axis: z0, angle: beta}
  - {pivot: 2/1, at: C, axis: z0}
  - {pivot: 4/2, at: D, axis: z0}
  - {ponctuelle: 1/4, at: B, normal: y0}
bases: [{base: 4/0}]
lengths: [h, mu]
geometry: {OA: x*x0, OC: L*x1, AC: L*x2, CB: L*x1, CD: L*x2, OD: h*y0, DB: mu*x0}
input: x
output: h
pose: {alpha: 30 deg, beta: 150 deg}
motion: {alpha: {from: 10, to: 60, unit: deg}}
questions:
  - {id: chaine, ask: chain}
  - {id: mob, ask: mobility, expect: 1}
  - {id: mvt, ask: motion, of: 4/0}
  - {id: h, ask: position, of: h, expect: sqrt(4*L^2-x^2)}
  - {id: hp, ask: rate, of: h, expect: -x'/tan(alpha)}
  - {id: an, ask: value, of: hp, with: {alpha: a0, x': -v}, unit: mm/s}
