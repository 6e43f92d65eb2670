format: 1
id: bead
title: A bead on a spring, along a turning rod
data:
  m: {from: 0.1, to: 0.4, step: 0.05, unit: kg}
  J: {from: 0.01, to: 0.04, step: 0.01, unit: kg.m^2}
  k: {from: 100, to: 300, step: 50, unit: N/m}
  l0: {from: 100, to: 200, step: 20, unit: mm}
  w: {from: 5, to: 12, unit: rad/s}
  Cm: {unknown: true, unit: N.m}
solids: {0: frame, 1: rod, 2: bead}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {glissiere: 2/1, axis: x1, travel: r}
geometry: {OG: r*x1}
masses:
  1: {inertia: J}
  2: {mass: m, at: G}
springs:
  - {stiffness: k, length: r, rest: l0}
loads:
  - {torque: Cm*z0, solid: 1}
questions:
  - {id: equation, ask: motion-equation, method: pfd, suppose: theta' = w, expect: m*r'' + k*(r - l0) = m*r*w^2}
  - {id: torque, ask: dynamic-effort, of: Cm, suppose: theta' = w, expect: 2*m*r*r'*w}
  - {id: coriolis, ask: dynamic-reaction, of: 1->2, along: y1, expect: m*(r*theta'' + 2*r'*theta')}
