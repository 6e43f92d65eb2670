format: 1
id: cable
title: cable
data: {R: 100 mm, Z1: 2, Z2: 40, M: 100 kg, g: 9.81 m/s^2, Cm: {unknown: true, unit: N.m}}
solids: {0: bati, 1: vis, 2: tambour, 3: charge}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 2/0, axis: y0}
  - {glissiere: 3/0, axis: z0, travel: h}
meshes:
  - {worm: 1/2, teeth: [Z1, Z2], sign: 1}
  - {cable: 2/3, radius: R, sign: 1}
input: omega10
masses: {3: {mass: M}}
gravity: -g*z0
loads:
  - {torque: Cm*x0, solid: 1}
questions:
  - {id: c, ask: equilibrium, of: Cm, expect: M*g*R*Z1/Z2}
