format: 1
id: coin
title: Coin de levage
data:
  f: {from: 0.15, to: 0.3, step: 0.05}
  P: {from: 1000, to: 5000, step: 500, unit: N}
  a: {from: 40, to: 60, step: 10, unit: mm}
  alpha: {from: 6, to: 14, step: 2, unit: deg}
  F: {unknown: true, unit: N}
solids: {0: bâti, 1: coin, 2: charge}
still: true
bases:
  - {base: 3/0, axis: z0, angle: alpha}
joints:
  - {glissiere: 1/0, at: O, axis: x0}
  - {glissiere: 2/0, at: B, axis: y0}
  - {ponctuelle: 2/1, at: I, normal: y3, friction: f}
geometry: {OI: a*x0 + a*y0, IB: a*y0, BC: a*y0, OD: 3*a*x0}
loads:
  - {force: -F*x0, solid: 1, at: D}
  - {force: -P*y0, solid: 2, at: C}
questions:
  - {id: monter, ask: limit, of: F, slides: {I: x3}, symbol: Fm, expect: P*(tan(alpha) + f)/(1 - f*tan(alpha))}
  - {id: normale, ask: contact, at: I, slides: {I: -x3}, expect: P/(cos(alpha) + f*sin(alpha))}
