format: 1
id: sabot-long
title: Frein à sabot
data:
  R: {from: 150, to: 250, step: 25, unit: mm}
  b: {from: 60, to: 100, step: 10, unit: mm}
  alpha: {from: 30, to: 40, step: 5, unit: deg}
  f: {from: 0.25, to: 0.4, step: 0.05}
  F: {from: 2000, to: 4000, step: 500, unit: N}
  p0: {unknown: true, unit: MPa}
solids: {0: sabot, 1: tambour}
still: true
joints:
  - {pivot: 1/0, at: O, axis: z0}
pressures:
  - surface: cylinder
    solid: 1
    at: O
    axis: z0
    radius: R
    pushes: inwards
    over: {z: [-b/2, b/2], theta: [-alpha, alpha]}
    pressure: p0*cos(theta)
    force: F
    friction: f
    turns: z0
questions:
  - {id: effort, ask: pressure, find: force, expect: p0*R*b*(alpha + sin(alpha)*cos(alpha))}
  - {id: pression, ask: pressure, find: pressure, expect: F/(R*b*(alpha + sin(alpha)*cos(alpha)))}
  - {id: couple, ask: pressure, find: torque, expect: 2*f*F*R*sin(alpha)/(alpha + sin(alpha)*cos(alpha))}
  - {id: resultante, ask: pressure, find: resultant, expect: -F*x0 - f*F*y0}
  - {id: an, ask: value, of: couple, unit: N.m}
