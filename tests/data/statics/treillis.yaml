format: 1
id: treillis
title: treillis
data: {a: 2 m, h: 1.5 m, P: 1000 N}
solids: {0: sol, 1: b1, 2: b2, 3: b3}
still: true
joints:
  - {pivot: 1/0, at: A, axis: z0}
  - {pivot: 2/1, at: C, axis: z0}
  - {pivot: 3/1, at: A, axis: z0}
  - {pivot: 3/2, at: B, axis: z0}
  - {ponctuelle: 2/0, at: B, normal: y0}
geometry: {AB: 2*a*x0, AC: a*x0 + h*y0}
loads:
  - {force: -P*y0, solid: 1, at: C}
questions:
  - {id: r, ask: reaction, of: 3->2, part: resultant, expect: -P*a/(2*h)*x0}
  - {id: s, ask: reaction, of: 2->1, part: resultant}
