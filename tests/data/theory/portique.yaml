format: 1
still: true
data:
  a: {from: 20, to: 60, step: 2, unit: mm}
  b: {from: 70, to: 130, step: 5, unit: mm}
id: portique
title: Arc à trois articulations
solids: {0: sol, 1: gauche, 2: droite}
joints:
  - {pivot: 1/0, at: A, axis: z0}
  - {pivot: 2/1, at: C, axis: z0}
  - {pivot: 2/0, at: B, axis: z0}
geometry: {AC: b*x0 + a*y0, CB: b*x0 - a*y0}
questions:
  - {id: h-plan, ask: hyperstatism, plane: z0, expect: 0}
  - {id: h, ask: hyperstatism, expect: 3}
  - {id: liaison, ask: equivalent-joint, of: 2/0, expect: encastrement}
