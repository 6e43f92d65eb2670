format: 1
id: came
title: Bloqueur
data:
  f: {from: 0.2, to: 0.4, step: 0.05}
  P: {from: 100, to: 500, step: 50, unit: N}
  a: {from: 40, to: 60, step: 5, unit: mm}
  b: {from: 5, to: 15, step: 1, unit: mm}
solids: {0: bâti, 1: tige, 2: came}
still: true
joints:
  - {glissiere: 1/0, at: B, axis: y0}
  - {pivot: 2/0, at: O, axis: z0}
  - {ponctuelle: 1/2, at: I, normal: x0, friction: f}
geometry: {OI: a*x0 + b*y0, IB: a*y0, IC: -a*y0}
loads:
  - {force: -P*y0, solid: 1, at: C}
questions:
  - {id: n, ask: contact, at: I, expect: P*a/b}
  - {id: c, ask: condition, of: f, slides: {I: -y0}, so-that: jams, expect: f > b/a}
