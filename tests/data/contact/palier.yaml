format: 1
id: palier
title: Palier lisse
data:
  f: {from: 0.05, to: 0.15, step: 0.01}
  F: {from: 1000, to: 3000, step: 100, unit: N}
  p0: {unknown: true, unit: MPa}
  R: {from: 15, to: 30, step: 5, unit: mm}
  L: {from: 30, to: 50, step: 5, unit: mm}
solids: {0: coussinet, 1: arbre}
still: true
joints:
  - {pivot: 1/0, at: O, axis: z0}
geometry: {OA: L*z0}
pressures:
  - surface: cylinder
    solid: 1
    at: O
    axis: z0
    radius: R
    pushes: inwards
    over: {z: [-L/2, L/2], theta: [-90 deg, 90 deg]}
    pressure: p0*cos(theta)
    force: F
    friction: f
    turns: -z0
questions:
  - {id: pression, ask: pressure, find: pressure, expect: 2*F/(pi*R*L)}
  - {id: couple, ask: pressure, find: torque, expect: 4*f*F*R/pi}
  - {id: torseur, ask: pressure, find: torsor, expect: "{-F*x0 + f*F*y0 ; 4*f*F*R/pi*z0}_O"}
  - {id: moment, ask: pressure, find: moment, at: A, along: y0, expect: F*L}
