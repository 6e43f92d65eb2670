format: 1
id: genouillere
title: genouillere
data: {a: 200 mm, h: 30 mm, F: 100 N, P: {unknown: true, unit: N}}
solids: {0: bâti, 1: levier, 2: bielle, 3: coulisseau}
still: true
joints:
  - {pivot: 1/0, at: O, axis: z0}
  - {pivot: 2/1, at: A, axis: z0}
  - {pivot: 3/2, at: B, axis: z0}
  - {glissiere: 3/0, axis: x0}
geometry: {OA: a*x0 + h*y0, OB: 2*a*x0}
loads:
  - {force: -F*y0, solid: 1, at: A}
  - {force: -P*x0, solid: 3, at: B}
questions:
  - {id: p, ask: equilibrium, of: P, expect: F*a/(2*h)}
  - {id: n, ask: reaction, of: 0->3, expect: "{F/2*y0 ; 0}_B"}
  - {id: v, ask: value, of: P, unit: N}
