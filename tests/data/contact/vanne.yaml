format: 1
id: vanne
title: Vanne articulée en tête
data:
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
  b: {from: 1, to: 3, step: 0.25, unit: m}
  h: {from: 1, to: 2, step: 0.1, unit: m}
  H: {from: 2, to: 5, step: 0.5, unit: m}
  F: {unknown: true, unit: N}
solids: {0: mur, 1: vanne}
still: true
joints:
  - {pivot: 1/0, at: O, axis: z0}
geometry: {OB: -h*y0}
loads:
  - {force: F*x0, solid: 1, at: B}
pressures:
  - {surface: rectangle, solid: 1, name: eau, at: O, normal: -x0, over: {y: [-h, 0], z: [-b/2, b/2]}, pressure: rho*g*(H - y)}
questions:
  - {id: poussee, ask: pressure, find: force, symbol: P, expect: rho*g*b*h*(H + h/2)}
  - {id: centre, ask: pressure, find: centre, along: y0, expect: -h*(3*H + 2*h)/(3*(2*H + h))}
  - {id: verrou, ask: equilibrium, of: F, expect: rho*g*b*h*(H/2 + h/3)}
