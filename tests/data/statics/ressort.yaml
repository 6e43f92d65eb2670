format: 1
id: ressort
title: ressort
data: {e: 10 mm, R: 40 mm, k: 5000 N/m, l0: 10 mm, Cm: {unknown: true, unit: N.m}}
solids: {0: bati, 1: came, 2: poussoir}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {glissiere: 2/0, at: O, axis: y0, travel: lambda}
  - {ponctuelle: 1/2, at: I, normal: y0, centre: C}
lengths: mu
geometry: {OC: e*x1, CI: R*y0, OD: lambda*y0, DI: mu*x0}
input: theta
springs: [{stiffness: k, length: lambda, rest: l0}]
loads:
  - {torque: Cm*z0, solid: 1}
questions:
  - {id: c, ask: equilibrium, of: Cm, expect: k*(lambda-l0)*e*cos(theta)}
  - {id: r, ask: reaction, of: 0->2, at: O}
  - {id: q, ask: action, of: ressort->2}
