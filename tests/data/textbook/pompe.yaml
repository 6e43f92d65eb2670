format: 1
id: pompe
title: Pompe à pistons axiaux et patins
data:
  R: {from: 25, to: 40, step: 1, unit: mm}
  d: {from: 60, to: 90, step: 5, unit: mm}
  alpha: {from: 10, to: 20, step: 2, unit: deg}
solids: {0: corps, 1: barillet, 2: piston, 3: patin}
bases: [{base: b/0, axis: z0, angle: alpha}]
joints:
  - {pivot: 1/0, at: O, axis: x0, angle: theta}
  - {pivot-glissant: 2/1, at: A, axis: x0, travel: lambda}
  - {rotule: 3/2, at: B}
  - {appui-plan: 3/0, at: B, normal: xb}
geometry: {OA: R*y1, AB: lambda*x0, OC: d*x0, CB.xb: 0}
input: theta
output: lambda
questions:
  - {id: patin, ask: equivalent-joint, of: 2/0, joints: [3/2, 3/0], expect: ponctuelle}
  - {id: inconnues, ask: count, of: Ic, expect: 9}
  - {id: internes, ask: count, of: mi, expect: 2}
  - {id: h, ask: hyperstatism, expect: 0}
  - {id: glissiere, ask: count, of: m, replace: {glissiere: 2/1, axis: x0}, expect: 2}
