format: 1
id: ascenseur
title: Ascenseur à contrepoids
data:
  R: {from: 250, to: 350, step: 25, unit: mm}
  Z1: 2
  Z2: {from: 60, to: 90}
  M: {from: 900, to: 1200, step: 50, unit: kg}
  Mc: {from: 600, to: 800, step: 50, unit: kg}
  Jm: 0.2 kg.m^2
  Jp: 8 kg.m²
  g: 9.81 m/s^2
  Cm: 80 N.m
solids: {0: bâti, 1: vis, 2: poulie, 3: cabine, 4: contrepoids}
joints:
  - {pivot: 1/0, axis: x0, speed: omega_m}
  - {pivot: 2/0, axis: y0}
  - {glissiere: 3/0, axis: z0, speed: V}
  - {glissiere: 4/0, axis: z0}
meshes:
  - {worm: 1/2, teeth: [Z1, Z2], sign: 1}
  - {cable: 2/3, radius: R}
  - {cable: 2/4, radius: R, sign: -1}
input: omega_m
output: V
masses: {1: {inertia: Jm}, 2: {inertia: Jp}, 3: {mass: M}, 4: {mass: Mc}}
loads: [{torque: Cm*x0, solid: 1}]
gravity: -g*z0
questions:
  - {id: k, ask: ratio, expect: R*Z1/Z2}
  - {id: jeq, ask: inertia, expect: Jm+(Jp+(M+Mc)*R^2)*(Z1/Z2)^2}
  - {id: eq, ask: motion-equation}
  - {id: acc, ask: solve-motion, of: V', coordinate: V, expect: (Cm*Z2/(R*Z1)-(M-Mc)*g)/(M+Mc+Jp/R^2+Jm*(Z2/(R*Z1))^2)}
  - {id: an, ask: value, of: acc, unit: m/s^2}
