format: 1
id: ellipsographe
title: Ellipsographe
data: {L: {from: 100, to: 200, step: 10, unit: mm}, a: {from: 20, to: 40, step: 5, unit: mm}, F: 10 N, k: 200 N/m, l0: 50 mm}
solids: {0: bâti, 1: patin, 2: règle, 3: patin}
joints:
  - {glissiere: 1/0, axis: x0, travel: x}
  - {pivot: 2/1, at: A, axis: z0, angle: theta}
  - {pivot: 2/3, at: B, axis: z0}
  - {glissiere: 3/0, axis: y0, travel: y}
geometry: {OA: x*x0, AB: L*y2, OB: y*y0, AM: L/2*y2, AP: a*y2}
input: theta
motion: {theta: {from: 10, to: 80, unit: deg}}
springs: [{stiffness: k, length: x, rest: l0}]
loads: [{force: -F*y0, solid: 3}]
questions:
  - {id: m, ask: path, at: M, of: 2/0, expect: un cercle ou un arc de cercle}
  - {id: p, ask: path, at: P, of: 2/0, expect: une autre courbe}
  - {id: b, ask: path, at: B, of: 2/1}
  - {id: mv, ask: motion, of: 3/1, expect: translation circulaire}
  - {id: c, ask: stroke, of: x, expect: L*(sin(80°) - sin(10°))}
  - {id: f, ask: solve-motion, of: F, suppose: theta' = 0, expect: k*(x - l0)/tan(theta)}
  - {id: an, ask: value, of: c, unit: mm}
