format: 1
id: courroie
title: courroie
data: {L: 300 mm, a: 60 mm, R: 80 mm, t: 200 N, Cr: 30 N.m, T: {unknown: true, unit: N}}
solids: {0: bâti, 1: arbre}
still: true
joints:
  - {rotule: 1/0, at: A}
  - {lineaire-annulaire: 1/0, at: B, axis: x0}
geometry: {AB: L*x0, BC: a*x0, CI: R*y0, CJ: -R*y0}
loads:
  - {force: T*z0, solid: 1, at: I}
  - {force: t*z0, solid: 1, at: J}
  - {torque: -Cr*x0, solid: 1}
questions:
  - {id: t, ask: equilibrium, of: T, expect: t + Cr/R}
  - {id: b, ask: reaction, of: 0->1, joint: B, part: resultant, expect: -(T + t)*(L + a)/L*z0}
  - {id: b2, ask: reaction, of: 0->1, joint: A, part: resultant, from: [T, t, a, L], expect: (T + t)*a/L*z0}
