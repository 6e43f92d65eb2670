format: 1
id: plan
title: Bloc sur plan incliné
data:
  f: {from: 0.2, to: 0.4, step: 0.05}
  m: {from: 10, to: 50, step: 5, unit: kg}
  g: 9.81 m/s^2
  a: {from: 200, to: 300, step: 20, unit: mm}
  h: {from: 50, to: 100, step: 10, unit: mm}
  alpha: {from: 25, to: 40, step: 5, unit: deg}
  F: {unknown: true, unit: N}
solids: {0: plan, 1: bloc}
still: true
bases:
  - {base: 1/0, axis: z0, angle: alpha}
joints:
  - {ponctuelle: 1/0, at: A, normal: y1, friction: f}
  - {ponctuelle: 1/0, at: B, normal: y1, friction: f}
geometry: {AB: 2*a*x1, AG: a*x1 + h*y1}
masses:
  1: {mass: m, at: G}
gravity: -g*y0
loads:
  - {force: F*x1, solid: 1, at: G}
questions:
  - {id: haut, ask: limit, of: F, slides: {A: x1}, symbol: F1, expect: m*g*(sin(alpha) + f*cos(alpha))}
  - {id: bas, ask: condition, of: F, slides: {A: -x1}, expect: F >= m*g*(sin(alpha) - f*cos(alpha))}
