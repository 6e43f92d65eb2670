format: 1
id: vis
title: vis
data: {p: 5 mm, M: 500 kg, g: 9.81 m/s^2, Z1: 15, Z2: 45, Cm: {unknown: true, unit: N.m}}
solids: {0: bati, 1: moteur, 2: vis, 3: ecrou}
joints:
  - {pivot: 1/0, axis: z0, angle: theta}
  - {pivot: 2/0, axis: z0}
  - {helicoidale: 3/2, axis: z0, pitch: p}
  - {glissiere: 3/0, axis: z0, travel: lambda}
meshes:
  - {external: 1/2, teeth: [Z1, Z2]}
input: theta
masses: {3: {mass: M}}
gravity: -g*z0
loads:
  - {torque: Cm*z0, solid: 1}
questions:
  - {id: c, ask: equilibrium, of: Cm, expect: M*g*p*Z1/(2*pi*Z2)}
