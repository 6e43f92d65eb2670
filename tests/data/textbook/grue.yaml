format: 1
id: grue
title: Grue télescopique sous le vent
data:
  h: {from: 2, to: 3, step: 0.2, unit: m}
  m: {from: 200, to: 500, step: 50, unit: kg}
  F: {from: 300, to: 800, step: 50, unit: N}
  g: 9.81 m/s^2
  C1: {unknown: true, unit: N.m}
  C2: {unknown: true, unit: N.m}
  Fv: {unknown: true, unit: N}
solids: {0: châssis, 1: tourelle, 2: flèche, 3: télescope}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: psi}
  - {pivot: 2/1, at: A, axis: y1, angle: theta}
  - {glissiere: 3/2, axis: x2, travel: lambda}
geometry: {OA: h*z0, AP: lambda*x2}
pose: {psi: 30 deg, theta: -30 deg, lambda: 6 m}
masses:
  3: {mass: m, at: P}
gravity: -g*z0
loads:
  - {force: F*x0, solid: 3, at: P, name: vent}
  - {torque: C1*z0, solid: 1, name: m1}
  - {torque: C2*y1, solid: 2, by: 1, name: m2}
  - {force: Fv*x2, solid: 3, by: 2, at: P, name: vérin}
questions:
  - {id: demarche, ask: strategy, of: C2}
  - {id: verin, ask: equilibrium, of: Fv, expect: -m*g*sin(theta) - F*cos(theta)*cos(psi)}
  - {id: levage, ask: equilibrium, of: C2, expect: lambda*(F*sin(theta)*cos(psi) - m*g*cos(theta))}
  - {id: orientation, ask: equilibrium, of: C1, expect: lambda*F*cos(theta)*sin(psi)}
  - {id: basculement, ask: reaction, of: 0->1, at: O, part: moment, along: y1, expect: -F*cos(psi)*(h - lambda*sin(theta)) - m*g*lambda*cos(theta)}
  - {id: an, ask: value, of: C2, with: {psi: 30 deg, theta: -40 deg, lambda: 7 m}, unit: N.m}
