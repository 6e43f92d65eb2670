format: 1
id: serie
title: Patin sur rotule
data:
  a: {from: 20, to: 60, step: 2, unit: mm}
  e: {from: 4, to: 16, step: 1, unit: mm}
still: true
solids: {0: pièce, 1: patin, 2: vis}
joints:
  - {appui-plan: 1/0, at: O, normal: z0}
  - {rotule: 2/1, at: A}
geometry: {OA: e*z0, AB: a*z0}
questions:
  - {id: liaison, ask: equivalent-joint, of: 2/0, expect: ponctuelle}
  - {id: m, ask: count, of: m, expect: 6}
