format: 1
id: atwood
title: Atwood
data: {R: 0.1 m, J: 0.02 kg.m^2, m1: 3 kg, m2: 2 kg, g: 9.81 m/s^2, f: 0.01 N.m.s}
solids: {0: frame, 1: pulley, 2: heavy, 3: light}
joints:
  - {pivot: 1/0, axis: z0, angle: theta}
  - {glissiere: 2/0, axis: -y0, travel: x}
  - {glissiere: 3/0, axis: y0, travel: y}
meshes:
  - {cable: 1/2, radius: R, sign: 1}
  - {cable: 1/3, radius: R, sign: 1}
input: x
masses: {1: {inertia: J}, 2: {mass: m1}, 3: {mass: m2}}
loads: [{viscous: f, opposes: theta}]
gravity: -g*y0
questions:
  - {id: p, ask: power, of: gravity, expect: (m1-m2)*g*x'}
  - {id: i, ask: power, of: internal, expect: "0"}
  - {id: a, ask: solve-motion, of: x'', method: energy, expect: ((m1-m2)*g - f*x'/R^2)/(m1+m2+J/R^2)}
  - {id: b, ask: solve-motion, of: x'', method: pfd, expect: ((m1-m2)*g - f*x'/R^2)/(m1+m2+J/R^2)}
  - {id: c, ask: motion-equation, method: lagrange}
