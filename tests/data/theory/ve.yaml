format: 1
still: true
data:
  a: {from: 20, to: 60, step: 2, unit: mm}
  b: {from: 70, to: 130, step: 5, unit: mm}
id: ve
title: Cylindre dans un vé
solids: {0: vé, 1: cylindre}
bases: [{base: v/0, axis: x0, angle: 30 deg}]
joints:
  - {lineaire-rectiligne: 1/0, at: A, normal: yv, axis: x0}
  - {lineaire-rectiligne: 1/0, at: B, normal: zv, axis: x0}
geometry: {OA: -a*yv, OB: -a*zv, OC: b*x0}
questions:
  - {id: liaison, ask: equivalent-joint, of: 1/0, expect: pivot glissant}
  - {id: h, ask: hyperstatism, expect: 0}
