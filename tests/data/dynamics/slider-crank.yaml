format: 1
id: slider-crank
title: A slider-crank with a heavy piston
data:
  R: {from: 30, to: 45, step: 5, unit: mm}
  L: {from: 130, to: 170, step: 10, unit: mm}
  m: {from: 0.3, to: 0.6, step: 0.1, unit: kg}
  J: {from: 0.01, to: 0.03, step: 0.01, unit: kg.m^2}
  F: {from: 500, to: 900, step: 100, unit: N}
  Cm: {unknown: true, unit: N.m}
solids: {0: frame, 1: crank, 2: rod, 3: piston}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {pivot: 2/1, at: A, axis: z0}
  - {pivot: 2/3, at: B, axis: z0, angle: beta}
  - {glissiere: 3/0, axis: x0, travel: lambda}
geometry: {OA: R*x1, AB: L*x2, OB: lambda*x0}
input: theta
pose: {theta: 50 deg, beta: -10 deg}
masses:
  1: {inertia: J}
  3: {mass: m, at: B}
loads:
  - {torque: Cm*z0, solid: 1}
  - {force: -F*x0, solid: 3, at: B}
questions:
  - {id: rod, ask: dynamic-reaction, of: 2->3, part: resultant, expect: (F + m*lambda'')/cos(beta)*x2}
  - {id: torque, ask: dynamic-effort, of: Cm, expect: J*theta'' + (F + m*lambda'')*R*sin(beta - theta)/cos(beta)}
  - {id: same, ask: solve-motion, method: pfd, of: Cm}
  - {id: equation, ask: motion-equation, method: pfd}
  - {id: number, ask: value, of: torque, with: {theta: 60 deg, theta': 100 rad/s, theta'': 0}, unit: N.m}
