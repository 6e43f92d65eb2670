format: 1
id: portique
title: Portique à trois articulations
data:
  a: {from: 4, to: 6, step: 0.5, unit: m}
  b: {from: 1, to: 3, step: 0.5, unit: m}
  h: {from: 3, to: 5, step: 0.2, unit: m}
  e: {from: 1, to: 2.5, step: 0.1, unit: m}
  P: {from: 10, to: 20, step: 1, unit: kN}
  Q: {from: 2, to: 5, step: 0.5, unit: kN}
solids: {0: sol, 1: demi-portique gauche, 2: demi-portique droit}
still: true
joints:
  - {pivot: 1/0, at: A, axis: z0}
  - {pivot: 2/0, at: B, axis: z0}
  - {pivot: 2/1, at: C, axis: z0}
geometry: {AB: 2*a*x0, AC: a*x0 + h*y0, AD: b*x0 + h*y0, BE: e*y0}
loads:
  - {force: -P*y0, solid: 1, at: D, name: neige}
  - {force: Q*x0, solid: 2, at: E, name: vent}
questions:
  - {id: yb, ask: reaction, of: 0->2, along: y0, expect: (P*b + Q*e)/(2*a)}
  - {id: xb, ask: reaction, of: 0->2, along: x0, expect: -(P*b + (2*h - e)*Q)/(2*h)}
  - {id: cle, ask: reaction, of: 1->2, part: resultant, expect: (P*b - Q*e)/(2*h)*x0 - (P*b + Q*e)/(2*a)*y0}
  - {id: pied, ask: reaction, of: 0->1, at: A, expect: "{(P*b - Q*e)/(2*h)*x0 + (P - (P*b + Q*e)/(2*a))*y0 ; 0}_A"}
  - {id: an, ask: value, of: cle, unit: kN}
