format: 1
id: roue-sens-horaire
title: Roue
data: {R: {from: 20, to: 60, step: 5, unit: cm}, r: {from: 5, to: 15, unit: cm}}
solids: {0: sol, 1: roue}
joints: [{roulement: 1/0, at: I, centre: C, axis: -z0, angle: theta, travel: x}]
geometry: {OI: x*x0, IC: R*y0, CM: r*x1}
input: theta
questions:
  - {id: v, ask: rate, of: x, expect: R*theta'}
  - {id: m, ask: velocity, at: M, of: 1/0, expect: R*theta'*x0 - r*theta'*y1}
  - {id: p, ask: path, at: M, of: 1/0}
