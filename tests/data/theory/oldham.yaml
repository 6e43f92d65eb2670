format: 1
id: oldham
title: Joint d'Oldham
data:
  e: {from: 2, to: 12, step: 0.5, unit: mm}
  a: {from: 20, to: 60, step: 2, unit: mm}
solids: {0: bâti, 1: entrée, 2: noix, 3: sortie}
joints:
  - {pivot: 1/0, at: A, axis: z0, angle: theta}
  - {glissiere: 2/1, axis: x1, travel: lambda}
  - {glissiere: 3/2, axis: y1, travel: mu}
  - {pivot: 3/0, at: B, axis: z0}
geometry: {AC: lambda*x1, CB: mu*y1 + a*z0, AB: e*x0 + a*z0}
input: theta
questions:
  - {id: h, ask: hyperstatism, expect: 3}
  - {id: hp, ask: hyperstatism, plane: z0, expect: 0}
