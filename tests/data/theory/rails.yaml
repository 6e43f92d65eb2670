format: 1
id: rails
title: Chariot
data:
  a: {from: 20, to: 60, step: 2, unit: mm}
  e: {from: 4, to: 16, step: 1, unit: mm}
still: true
solids: {0: pièce, 1: patin}
joints:
  - {pivot-glissant: 1/0, at: A, axis: x0}
  - {appui-plan: 1/0, at: B, normal: z0}
geometry: {AB: a*y0 + e*z0}
questions:
  - {id: liaison, ask: equivalent-joint, of: 1/0, expect: glissière}
  - {id: h, ask: hyperstatism, expect: 2}
