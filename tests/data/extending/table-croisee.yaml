format: 1
id: table-croisee
title: {fr: Table croisée, en: Cross table}
data:
  R: {from: 40, to: 80, step: 10, unit: mm}
  a: {from: 20, to: 30, step: 5, unit: mm}
  F: {from: 100, to: 200, step: 10, unit: N}
  Cm: {unknown: true, unit: N.m}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: manivelle, en: crank}
  2: {fr: table, en: table}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {pivot: 2/1, at: A, axis: z0}
  - {glissiere-plane: 2/0, at: B, normal: z0, travels: [lambda, mu]}
geometry: {OA: R*x1, AB: a*x0, OB: lambda*x0 + mu*y0}
input: theta
pose: {theta: 50 deg}
loads:
  - {force: F*y0, solid: 2, at: B}
  - {torque: Cm*z0, solid: 1}
questions:
  - {id: liaison, ask: joint, of: 2/0}
  - {id: torseur, ask: twist, of: 2/0, at: B}
  - {id: vitesse, ask: velocity, of: 2/0, at: B}
  - {id: h, ask: hyperstatism}
  - {id: distance, ask: distance, between: [O, B]}
  - {id: norme, ask: speed-of-point, of: 2/0, at: B}
  - {id: action, ask: action, of: 0->2, at: B, base: 0}
  - {id: couple, ask: equilibrium, of: Cm}
  - {id: reaction, ask: reaction, of: 0->1, at: O, part: resultant}
