format: 1
id: tourelle
title: tourelle
data: {h: 1 m, L: 0.8 m, m: 10 kg, g: 9.81 m/s^2, F: 50 N, C1: {unknown: true, unit: N.m}, C2: {unknown: true, unit: N.m}}
solids: {0: socle, 1: tourelle, 2: bras}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: psi}
  - {pivot: 2/1, at: A, axis: y1, angle: theta}
geometry: {OA: h*z0, AP: L*x2}
masses: {2: {mass: m, at: P}}
gravity: -g*z0
loads:
  - {force: F*x0, solid: 2, at: P}
  - {torque: C1*z0, solid: 1}
  - {torque: C2*y1, solid: 2, by: 1}
questions:
  - {id: s, ask: strategy, of: C2}
  - {id: c2, ask: equilibrium, of: C2, expect: F*L*sin(theta)*cos(psi) - m*g*L*cos(theta)}
  - {id: c1, ask: equilibrium, of: C1, expect: F*L*cos(theta)*sin(psi)}
  - {id: c0, ask: equilibrium, of: C2, suppose: theta = 0, expect: -m*g*L}
  - {id: t, ask: action, of: 1->2, base: 1}
  - {id: t2, ask: action, of: 1->2, at: O}
  - {id: r, ask: reaction, of: 0->1, at: O, base: 1}
  - {id: r2, ask: reaction, of: 1->2}
  - {id: m, ask: action, of: ext->1}
