format: 1
id: echelle
title: Échelle retenue par une corde
context: Le sol et le mur sont lisses. Une corde horizontale retient le pied de l'échelle.
data:
  L: {from: 3, to: 5, step: 0.5, unit: m}
  d: {from: 1, to: 2.8, step: 0.2, unit: m}
  alpha: {from: 55, to: 75, step: 5, unit: deg}
  m: {from: 8, to: 15, unit: kg}
  P: {from: 600, to: 900, step: 50, unit: N}
  g: 9.81 m/s^2
  T: {unknown: true, unit: N}
solids: {0: bâti, 1: échelle}
still: true
bases: [{base: 1/0, axis: z0, angle: alpha}]
joints:
  - {ponctuelle: 1/0, at: A, normal: y0}
  - {ponctuelle: 1/0, at: B, normal: x0}
geometry: {AB: L*x1, AG: L/2*x1, AD: d*x1}
masses:
  1: {mass: m, at: G}
gravity: -g*y0
loads:
  - {force: -P*y0, solid: 1, at: D, name: peintre}
  - {force: T*x0, solid: 1, at: A, name: corde}
questions:
  - {id: peintre, ask: action, of: peintre->1, at: A, expect: "{-P*y0 ; -P*d*cos(alpha)*z0}_A"}
  - {id: sol, ask: reaction, of: 0->1, joint: A, along: y0, expect: m*g + P}
  - {id: mur, ask: reaction, of: 0->1, joint: B, part: resultant, expect: -(m*g/2 + P*d/L)/tan(alpha)*x0}
  - {id: tension, ask: equilibrium, of: T, expect: (m*g/2 + P*d/L)/tan(alpha)}
  - {id: an, ask: value, of: T, unit: N}
