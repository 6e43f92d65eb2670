format: 1
id: crate
title: Caisse
data:
  b: {from: 0.6, to: 0.9, step: 0.05, unit: m}
  hG: {from: 0.4, to: 0.6, step: 0.05, unit: m}
  h: {from: 0.7, to: 0.9, step: 0.05, unit: m}
  alpha: {from: 15, to: 25, step: 5, unit: deg}
  m: {from: 40, to: 80, step: 10, unit: kg}
  F: 100 N
  g: 9.81 m/s^2
  T: {unknown: true, unit: N}
solids: {0: sol, 1: caisse}
still: true
joints:
  - {contact: 1/0, at: A, normal: y0}
  - {contact: 1/0, at: B, normal: y0}
geometry: {AB: b*x0, AG: b/2*x0 + hG*y0, BC: h*y0}
masses:
  1: {mass: m, at: G}
gravity: -g*y0
loads:
  - {force: F*(cos(alpha)*x0 + sin(alpha)*y0), solid: 1, at: C}
  - {force: -T*x0, solid: 1, at: B}
questions:
  - {id: a, ask: reaction, of: 0->1, joint: A}
