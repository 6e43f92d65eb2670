format: 1
id: echelle
title: Échelle contre un mur
data:
  L: {from: 3, to: 5, step: 0.5, unit: m}
  m: {from: 10, to: 15, step: 1, unit: kg}
  J: {equals: m*L^2/12, unit: kg.m^2}
  g: 9.81 m/s^2
solids: {0: sol et mur, 1: échelle}
joints:
  - {ponctuelle: 1/0, at: A, normal: y0}
  - {ponctuelle: 1/0, at: B, normal: x0}
bases: [{base: 1/0, axis: z0, angle: theta}]
lengths: [x, y]
geometry: {OA: x*x0, OB: y*y0, AB: L*y1, AG: L/2*y1}
input: theta
pose: {theta: 30 deg}
motion: {theta: {from: 10, to: 70, unit: deg}}
masses: {1: {mass: m, at: G, inertia: J}}
gravity: -g*y0
questions:
  - {id: x, ask: position, of: x, expect: L*sin(theta)}
  - {id: traj, ask: path, at: G, of: 1/0}
  - {id: vg, ask: velocity, at: G, of: 1/0, base: 0, expect: L/2*theta'*(cos(theta)*x0-sin(theta)*y0)}
  - {id: ec, ask: kinetic-energy, expect: m*L^2*theta'^2/6}
  - {id: ep, ask: potential, expect: m*g*L*cos(theta)/2}
  - {id: acc, ask: solve-motion, of: theta'', expect: 3*g*sin(theta)/(2*L)}
