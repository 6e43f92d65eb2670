format: 1
id: balancier
title: Manivelle et balancier
data:
  a: {from: 30, to: 50, step: 5, unit: mm}
  b: {from: 150, to: 180, step: 10, unit: mm}
  c: {from: 100, to: 120, step: 10, unit: mm}
  d: {from: 160, to: 200, step: 10, unit: mm}
solids: {0: bâti, 1: manivelle, 2: bielle, 3: balancier}
bases: [{base: 2/0, axis: -z0, angle: beta}]
joints:
  - {pivot: 1/0, at: A, axis: z0, angle: alpha}
  - {pivot: 2/1, at: B, axis: z0}
  - {pivot: 2/3, at: C, axis: z0}
  - {pivot: 3/0, at: D, axis: z0, angle: theta}
geometry: {AB: a*x1, BC: b*x2, AD: d*x0, DC: c*x3}
input: alpha
pose: {alpha: 60 deg, beta: -30 deg, theta: 100 deg}
questions:
  - id: debattement
    ask: stroke
    of: theta
    expect: acos((c^2 + d^2 - (a + b)^2)/(2*c*d)) - acos((c^2 + d^2 - (b - a)^2)/(2*c*d))
  - {id: fermeture, ask: closure, expect: a*cos(alpha) + b*cos(beta) = d + c*cos(theta) ; a*sin(alpha) - b*sin(beta) = c*sin(theta)}
  - {id: trajectoire, ask: path, at: C, of: 2/0, expect: un cercle ou un arc de cercle}
