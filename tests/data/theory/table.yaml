format: 1
still: true
data:
  a: {from: 20, to: 60, step: 2, unit: mm}
  b: {from: 70, to: 130, step: 5, unit: mm}
id: table
title: Table à quatre pieds
solids: {0: sol, 1: table}
joints:
  - {ponctuelle: 1/0, at: A, normal: z0}
  - {ponctuelle: 1/0, at: B, normal: z0}
  - {ponctuelle: 1/0, at: C, normal: z0}
  - {ponctuelle: 1/0, at: D, normal: z0}
geometry: {AB: a*x0, BC: b*y0, AD: b*y0}
questions:
  - {id: liaison, ask: equivalent-joint, of: 1/0, expect: appui plan}
  - {id: m, ask: count, of: m, expect: 3}
  - {id: h, ask: hyperstatism, expect: 1}
