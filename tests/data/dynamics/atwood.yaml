format: 1
id: atwood
title: Atwood
data:
  R: {from: 80, to: 120, step: 10, unit: mm}
  J: {from: 0.01, to: 0.02, step: 0.002, unit: kg.m^2}
  m1: {from: 1, to: 3, unit: kg}
  m2: {from: 4, to: 6, unit: kg}
  g: 9.81 m/s^2
solids: {0: frame, 1: pulley, 2: light, 3: heavy}
joints:
  - {pivot: 1/0, axis: z0, angle: theta}
  - {glissiere: 2/0, axis: y0, travel: y}
  - {glissiere: 3/0, axis: y0, travel: u}
meshes:
  - {cable: 1/2, radius: R, sign: 1}
  - {cable: 1/3, radius: R, sign: -1}
input: theta
masses:
  1: {inertia: J}
  2: {mass: m1}
  3: {mass: m2}
gravity: -g*y0
questions:
  - {id: a, ask: solve-motion, method: pfd, of: y'', expect: (m2 - m1)*g/(m1 + m2 + J/R^2)}
  - {id: t, ask: dynamic-reaction, of: 1->2, along: y0, expect: m1*g*(2*m2 + J/R^2)/(m1 + m2 + J/R^2)}
