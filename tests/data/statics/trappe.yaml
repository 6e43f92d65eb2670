format: 1
id: trappe
title: trappe
data: {a: 1 m, b: 0.8 m, h: 1.2 m, m: 30 kg, g: 9.81 m/s^2, T: {unknown: true, unit: N}}
solids: {0: mur, 1: trappe}
still: true
joints:
  - {rotule: 1/0, at: A}
  - {sphere-cylindre: 1/0, at: B, axis: x0}
geometry: {AB: a*x0, BC: b*y0, AD: h*z0, AG: a/2*x0 + b/2*y0}
masses: {1: {mass: m, at: G}}
gravity: -g*z0
loads:
  - {force: T*CD/norm(CD), solid: 1, at: C, name: corde}
questions:
  - {id: s, ask: strategy, of: T}
  - {id: t, ask: equilibrium, of: T, expect: m*g*sqrt(a^2+b^2+h^2)/(2*h)}
  - {id: b, ask: reaction, of: 0->1, joint: B, part: resultant, expect: 0}
  - {id: a, ask: reaction, of: 0->1, joint: A}
