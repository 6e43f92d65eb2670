format: 1
id: trepied
title: trepied
data: {a: 1 m, b: 1.2 m, h: 2 m, P: 900 N}
solids: {0: sol, 1: pied, 2: pied, 3: pied}
still: true
joints:
  - {rotule: 1/0, at: A}
  - {rotule: 2/0, at: B}
  - {rotule: 3/0, at: C}
  - {rotule: 2/1, at: S}
  - {rotule: 3/1, at: S}
geometry: {OA: a*x0, OB: b*y0, OC: -a*x0 - b*y0, OS: h*z0}
loads:
  - {force: -P*z0, solid: 1, at: S}
questions:
  - {id: b, ask: reaction, of: 0->2, part: resultant, expect: P/3*(z0 - b/h*y0)}
  - {id: a, ask: reaction, of: 0->1, along: z0, expect: P/3}
