format: 1
id: etau
title: Étau-limeur à retour rapide
data:
  r: {from: 80, to: 120, step: 10, unit: mm}
  a: {from: 250, to: 300, step: 10, unit: mm}
  L: {from: 500, to: 550, step: 10, unit: mm}
  b: {from: 180, to: 220, step: 10, unit: mm}
  h: {from: 560, to: 580, step: 10, unit: mm}
  N: 60 tr/min
solids: {0: bâti, 1: manivelle, 2: noix, 3: balancier, 4: biellette, 5: coulisseau}
joints:
  - {pivot: 1/0, at: A, axis: z0, angle: alpha}
  - {pivot: 2/1, at: B, axis: z0}
  - {glissiere: 2/3, axis: x3, travel: lambda}
  - {pivot: 3/0, at: O, axis: z0, angle: beta}
  - {pivot: 4/3, at: C, axis: z0}
  - {pivot: 4/5, at: D, axis: z0, angle: gamma}
  - {glissiere: 5/0, axis: x0, travel: x}
geometry: {OA: a*y0, AB: r*x1, OB: lambda*x3, OC: L*x3, CD: b*x4, OD: x*x0+h*y0}
input: alpha
output: x
pose: {alpha: 30 deg, beta: 75 deg, gamma: 20 deg}
questions:
  - {id: cycles, ask: loops, expect: 2}
  - {id: f1, ask: closure, loop: 1}
  - {id: beta, ask: position, of: beta, expect: "pi/2 - atan(r*cos(alpha)/(a+r*sin(alpha)))"}
  - {id: x, ask: position, of: x, from: beta, expect: L*cos(beta)+sqrt(b^2-(h-L*sin(beta))^2)}
  - {id: bp, ask: rate, of: beta, expect: r*alpha'*cos(alpha-beta)/lambda}
  - {id: xp, ask: rate, of: x}
  - {id: fc, ask: kinematic-closure, loop: 1, at: B, base: 3}
  - {id: deb, ask: stroke, of: beta, expect: 2*asin(r/a)}
  - {id: an, ask: value, of: xp, with: {alpha: 60 deg, alpha': N}, unit: m/s}
