format: 1
id: marche
title: Rouleau et marche
data:
  f: {from: 0.2, to: 0.4, step: 0.05}
  P: {from: 100, to: 500, step: 50, unit: N}
  R: {from: 200, to: 300, step: 20, unit: mm}
  beta: {from: 30, to: 45, step: 5, unit: deg}
  F: {unknown: true, unit: N}
solids: {0: sol, 1: rouleau}
still: true
bases:
  - {base: 2/0, axis: z0, angle: beta}
joints:
  - {ponctuelle: 1/0, at: A, normal: y0, friction: f}
  - {ponctuelle: 1/0, at: B, normal: y2, friction: f}
geometry: {AG: R*y0, BG: R*y2}
loads:
  - {force: -P*y0, solid: 1, at: G}
  - {force: F*x0, solid: 1, at: G}
questions:
  - {id: f, ask: limit, of: F, lifts: A, expect: P*tan(beta)}
  - {id: n, ask: contact, at: B, lifts: A, expect: P/cos(beta)}
