format: 1
id: arc
title: arc
data: {a: 2 m, b: 3 m, h: 1.5 m, c: 1 m, P: 1000 N, Q: 500 N}
solids: {0: sol, 1: gauche, 2: droite}
still: true
joints:
  - {pivot: 1/0, at: A, axis: z0}
  - {pivot: 2/1, at: C, axis: z0}
  - {pivot: 2/0, at: B, axis: z0}
geometry: {AC: a*x0 + h*y0, CB: b*x0 - h*y0, CD: -c*x0, CE: c*x0}
loads:
  - {force: -P*y0, solid: 1, at: D}
  - {force: -Q*y0, solid: 2, at: E}
questions:
  - {id: cle, ask: reaction, of: 1->2, part: resultant}
  - {id: a, ask: reaction, of: 0->1, along: y0, expect: (P*(b+c)+Q*(b-c))/(a+b)}
