format: 1
id: table-elevatrice
title: Table élévatrice
data: {p: {among: [2, 4, 5], unit: mm}, Z1: {from: 12, to: 30}, Z2: {from: 31, to: 60}, M: 40 kg, J: 0.001 kg.m^2, C: 2 N.m, Cr: 1 N.m, g: 9.81 m/s^2, N: 900 tr/min}
solids: {0: bâti, 1: pignon, 2: vis, 3: table}
joints:
  - {pivot: 1/0, axis: z0, angle: alpha}
  - {pivot: 2/0, axis: -z0, angle: beta}
  - {helicoidale: 3/2, axis: -z0, pitch: p}
  - {glissiere: 3/0, axis: -z0, travel: h}
meshes: [{external: 1/2, teeth: [Z1, Z2]}]
input: alpha
output: h
masses: {1: {inertia: J}, 3: {mass: M}}
gravity: -g*z0
loads: [{torque: C*z0, solid: 1}, {torque: Cr, opposes: beta}]
questions:
  - {id: r, ask: ratio, of: beta'/alpha', expect: Z1/Z2}
  - {id: v, ask: rate, of: h, expect: -p/(2*pi)*Z1/Z2*alpha'}
  - {id: d, ask: direction}
  - {id: d2, ask: direction, of: beta'/alpha'}
  - {id: u, ask: potential, expect: -M*g*h}
  - {id: c, ask: solve-motion, of: C, suppose: alpha' = N, expect: Z1/Z2*(Cr + M*g*p/(2*pi))}
  - {id: c2, ask: solve-motion, of: C, coordinate: h, suppose: alpha' = N, expect: Z1/Z2*(Cr + M*g*p/(2*pi))}
