format: 1
id: bobine
title: Bobine tirée par son fil
data:
  R: {from: 0.3, to: 0.5, step: 0.05, unit: m}
  r: {from: 0.1, to: 0.2, step: 0.05, unit: m}
  m: {from: 40, to: 60, step: 5, unit: kg}
  J: {from: 2, to: 3, step: 0.5, unit: kg.m^2}
  F: {from: 100, to: 200, step: 20, unit: N}
  g: 9.81 m/s^2
solids: {0: sol, 1: bobine}
joints:
  - {roulement: 1/0, at: I, centre: G, axis: z0, angle: theta, travel: x}
geometry: {OI: x*x0, IG: R*y0, GK: -r*y0}
input: x
masses:
  1: {mass: m, at: G, inertia: J}
gravity: -g*y0
loads:
  - {force: F*x0, solid: 1, at: K, name: fil}
questions:
  - {id: delta, ask: dynamic-torsor, of: 1, at: I, along: z0, expect: J*theta'' - m*R*x''}
  - {id: acceleration, ask: solve-motion, of: x'', method: pfd, expect: F*R*(R - r)/(J + m*R^2)}
  - {id: sol, ask: dynamic-reaction, of: 0->1, along: x0, expect: -F*(J + m*R*r)/(J + m*R^2)}
  - {id: adherence, ask: no-slip, at: I, expect: F*(J + m*R*r)/((J + m*R^2)*m*g)}
  - {id: an, ask: value, of: adherence}
  - {id: par-l-energie, ask: solve-motion, of: x'', method: energy, expect: F*R*(R - r)/(J + m*R^2)}
