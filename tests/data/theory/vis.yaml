format: 1
id: vis
title: Vis et écrou
data:
  p: {from: 1, to: 6, step: 0.5, unit: mm}
  e: {from: 20, to: 60, step: 2, unit: mm}
solids: {0: bâti, 1: vis, 2: écrou}
joints:
  - {pivot: 1/0, at: O, axis: x0, angle: theta}
  - {helicoidale: 2/1, at: A, axis: x0, pitch: p}
  - {glissiere: 2/0, at: B, axis: x0, travel: lambda}
geometry: {OA: lambda*x0, AB: e*y0}
input: theta
output: lambda
questions:
  - {id: h, ask: hyperstatism, expect: 4}
  - {id: serie, ask: equivalent-joint, of: 2/0, joints: [1/0, 2/1], expect: pivot glissant}
  - {id: filet, ask: equivalent-torsor, of: 2/1, at: A, joints: [1/0, 2/0]}
  - {id: tout, ask: equivalent-joint, of: 2/0, expect: glissière}
  - {id: appui, ask: isostatic, replace: {ponctuelle: 2/0, at: B, normal: z0}, expect: oui}
