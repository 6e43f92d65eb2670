format: 1
id: ladder
title: Echelle
data:
  L: {from: 3, to: 5, step: 0.5, unit: m}
  d: {from: 2.6, to: 2.8, step: 0.1, unit: m}
  alpha: {from: 15, to: 25, step: 5, unit: deg}
  m: {from: 40, to: 80, step: 10, unit: kg}
  M: 80 kg
  g: 9.81 m/s^2
  T: {unknown: true, unit: N}
solids: {0: sol, 1: echelle}
still: true
bases:
  - {base: e/0, axis: z0, angle: alpha}
joints:
  - {contact: 1/0, at: A, normal: y0}
  - {contact: 1/0, at: B, normal: x0}
geometry: {AB: L*ye, AG: L/2*ye, AP: d*ye}
masses:
  1: {mass: m, at: G}
gravity: -g*y0
loads:
  - {force: -M*g*y0, solid: 1, at: P}
  - {force: -T*x0, solid: 1, at: A}
questions:
  - {id: a, ask: reaction, of: 0->1, joint: A}
