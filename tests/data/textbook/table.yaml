format: 1
id: table
title: Table sur deux colonnes, mue par une vis
data:
  a: {from: 40, to: 80, step: 5, unit: mm}
  p: {among: [2, 4, 5], unit: mm}
solids: {0: bâti, 1: vis, 2: table}
joints:
  - {pivot: 1/0, at: O, axis: x0, angle: theta}
  - {pivot-glissant: 2/0, at: A, axis: x0, travel: lambda}
  - {pivot-glissant: 2/0, at: B, axis: x0}
  - {helicoidale: 1/2, at: C, axis: x0, pitch: p}
geometry: {OC: lambda*x0, CA: a*y0, CB: -a*y0}
input: theta
output: lambda
questions:
  - {id: guidage, ask: equivalent-joint, of: 2/0, expect: glissiere}
  - {id: h-guidage, ask: hyperstatism, joints: 2/0, expect: 3}
  - {id: cycles, ask: count, of: gamma, expect: 2}
  - {id: mobilite, ask: count, of: m, expect: 1}
  - {id: h, ask: hyperstatism, method: both, expect: 7}
  - id: h-appui
    ask: hyperstatism
    replace: [{pivot-glissant: 2/0, at: A, axis: x0}, {ponctuelle: 2/0, at: B, normal: z0}]
    expect: 4
