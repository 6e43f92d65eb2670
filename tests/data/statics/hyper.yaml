format: 1
id: hyper
title: hyper
data: {a: 1 m, L: 2 m, P: 100 N, Q: 50 N}
solids: {0: mur, 1: poutre}
still: true
joints:
  - {rotule: 1/0, at: A}
  - {rotule: 1/0, at: B}
geometry: {AB: L*x0, AC: a*x0}
loads:
  - {force: Q*x0-P*y0, solid: 1, at: C}
questions:
  - {id: y, ask: reaction, of: 0->1, joint: B, along: y0, expect: P*a/L}
  - {id: s, ask: reaction, of: 0->1, joint: [A, B], along: x0, expect: -Q}
  - {id: s2, ask: reaction, of: 0->1, joint: [A, B], at: A}
