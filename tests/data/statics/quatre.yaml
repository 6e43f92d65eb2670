format: 1
id: quatre
title: quatre
data: {a: 120 mm, b: 250 mm, L1: 290 mm, L2: 330 mm, L3: 410 mm, Cr: 50 N.m, m: 3 kg, g: 9.81 m/s^2, Cm: {unknown: true, unit: N.m}}
solids: {0: p, 1: bras, 2: biellette, 3: vantail}
bases:
  - {base: 2/0, axis: z0, angle: beta}
joints:
  - {pivot: 1/0, at: A, axis: z0, angle: alpha}
  - {pivot: 2/1, at: B, axis: z0}
  - {pivot: 2/3, at: C, axis: z0}
  - {pivot: 3/0, at: O, axis: z0, angle: theta}
geometry: {OA: -a*x0 + b*y0, AB: L1*x1, BC: L2*x2, OC: L3*x3, BG: L2/2*x2}
input: alpha
pose: {alpha: 35 deg, beta: -40 deg, theta: 25 deg}
motion: {alpha: {from: 0, to: 100, unit: deg}}
masses: {2: {mass: m, at: G}}
gravity: -g*y0
loads:
  - {torque: Cm*z0, solid: 1}
  - {torque: -Cr*z0, solid: 3}
questions:
  - {id: c, ask: equilibrium, of: Cm,
     expect: "Cr*L1*sin(beta-alpha)/(L3*sin(beta-theta)) + m*g*L1*(cos(alpha) + cos(theta)*sin(beta-alpha)/sin(beta-theta))/2"}
