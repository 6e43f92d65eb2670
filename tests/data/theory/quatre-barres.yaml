format: 1
id: quatre-barres
title: Quatre barres
data:
  a: {from: 20, to: 40, step: 2, unit: mm}
  b: {from: 110, to: 130, step: 5, unit: mm}
  c: {from: 80, to: 95, step: 5, unit: mm}
  d: {from: 100, to: 120, step: 5, unit: mm}
solids: {0: bâti, 1: manivelle, 2: bielle, 3: balancier}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {pivot: 2/1, at: A, axis: z0, angle: beta}
  - {pivot: 3/2, at: B, axis: z0}
  - {pivot: 3/0, at: C, axis: z0, angle: phi}
geometry: {OA: a*x1, AB: b*x2, CB: c*x3, OC: d*x0}
input: theta
output: phi
pose: {theta: 60 deg, beta: -30 deg, phi: 90 deg}
questions:
  - {id: m, ask: count, of: m, expect: 1}
  - {id: es, ask: count, of: Es, expect: 18}
  - {id: h, ask: hyperstatism, method: static, expect: 3}
  - {id: h-plan, ask: hyperstatism, plane: z0, expect: 0}
  - {id: mi, ask: count, of: mi, replace: [{rotule: 2/1, at: A}, {rotule: 3/2, at: B}], expect: 1}
  - {id: iso, ask: isostatic, replace: [{rotule: 2/1, at: A}, {rotule: 3/2, at: B}], expect: oui}
  - {id: bielle, ask: equivalent-joint, of: 3/1, joints: [2/1, 3/2], replace: [{rotule: 2/1, at: A}, {rotule: 3/2, at: B}], expect: ponctuelle}
