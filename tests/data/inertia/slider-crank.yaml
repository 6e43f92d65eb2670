format: 1
id: slider-crank
title: A slider-crank made of shapes
data:
  R: 50 mm
  l: 200 mm
  Rv: 80 mm
  e: 10 mm
  m1: 2 kg
  m2: 0.5 kg
  g: 9.81 m/s^2
solids: {0: frame, 1: crank, 2: rod, 3: piston}
joints:
  - {pivot: 1/0, at: A, axis: z0, angle: theta}
  - {pivot: 2/1, at: B, axis: z0}
  - {pivot: 3/2, at: C, axis: z0}
  - {slider: 3/0, axis: x0, travel: lambda}
bases: [{base: 2/0, axis: z0, angle: phi}]
geometry: {AB: R*x1, BC: l*x2, AC: lambda*x0}
input: theta
masses:
  1: {shapes: [{shape: cylinder, mass: m1, radius: Rv, length: e, at: A, axis: z1}]}
  2: {shapes: [{shape: rod, mass: m2, length: l, from: B, axis: x2}]}
gravity: -g*y0
questions:
  - {id: rod, ask: moment-of-inertia, of: 2, at: C, axis: z0, expect: m2*l^2/3}
  - {id: crank, ask: kinetic-energy, of: 1, expect: m1*Rv^2*theta'^2/4}
  - {id: inertia, ask: inertia}
  - {id: potential, ask: potential, expect: m2*g*R*sin(theta)/2}
