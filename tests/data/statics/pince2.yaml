format: 1
id: pince2
title: pince2
data: {a: 30 mm, b: 120 mm, e: 12 mm, F: 200 N, P: {unknown: true, unit: N}}
solids: {0: main, 1: branche, 2: branche}
still: true
joints:
  - {encastrement: 1/0, at: D}
  - {pivot: 2/1, at: O, axis: z0}
geometry: {OA: -a*x0, OB: b*x0 + e*y0, OD: b*x0 - e*y0}
loads:
  - {force: -F*y0, solid: 2, at: B}
  - {force: -P*y0, solid: 2, by: 1, at: A, name: pièce}
questions:
  - {id: s, ask: strategy, of: P}
  - {id: p, ask: equilibrium, of: P, expect: F*b/a}
  - {id: q, ask: action, of: pièce->1, expect: "{P*y0 ; 0}_A"}
