format: 1
id: ascenseur-en-descente
title: Ascenseur à contrepoids, en descente
data:
  r1: {from: 50, to: 70, step: 10, unit: mm}
  r2: {from: 350, to: 450, step: 50, unit: mm}
  R: {from: 200, to: 300, step: 20, unit: mm}
  J1: {from: 0.1, to: 0.3, step: 0.1, unit: kg.m^2}
  M: {from: 1100, to: 1300, step: 100, unit: kg}
  m: {from: 700, to: 800, step: 50, unit: kg}
  g: 9.81 m/s^2
  eta: {from: 0.8, to: 0.9, step: 0.05}
  H: {from: 12, to: 18, step: 3, unit: m}
  V: {from: 1, to: 1.6, step: 0.2, unit: m/s}
  a: {from: 0.5, to: 0.8, step: 0.1, unit: m/s^2}
  Cf: {unknown: true, unit: N.m}
solids: {0: gaine, 1: rotor, 2: poulie, 3: cabine, 4: contrepoids}
joints:
  - {pivot: 1/0, axis: x0, angle: theta}
  - {pivot: 2/0, axis: x0}
  - {glissiere: 3/0, axis: -z0, travel: h}
  - {glissiere: 4/0, axis: z0, travel: u}
meshes:
  - {belt: 1/2, radius: [r1, r2]}
  - {cable: 2/3, radius: R}
  - {cable: 2/4, radius: R}
input: theta
masses:
  1: {inertia: J1}
  3: {mass: M}
  4: {mass: m}
gravity: -g*z0
loads:
  - {torque: -Cf*x0, solid: 1, name: frein}
efficiency: {1/2: eta}
driving-load: true
speed-law: {of: h, distance: H, speed: V, acceleration: a}
questions:
  - {id: duree, ask: speed-law, of: duration, expect: H/V + V/a}
  - {id: palier, ask: speed-law, of: cruise, expect: H/V - V/a}
  - {id: poids, ask: power, of: gravity, expect: (M - m)*g*R*r1*theta'/r2}
  - {id: frein, ask: solve-motion, of: Cf, symbol: Cf, method: energy, expect: eta*(M - m)*g*R*r1/r2 - (J1 + eta*(M + m)*(R*r1/r2)^2)*theta''}
  - {id: pointe, ask: peak, of: Cf, expect: eta*(M - m)*g*R*r1/r2 + (J1 + eta*(M + m)*(R*r1/r2)^2)*a*r2/(R*r1)}
  - {id: an, ask: value, of: pointe, unit: N.m}
