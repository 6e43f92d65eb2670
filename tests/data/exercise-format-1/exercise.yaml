format: 1
id: presse
title: {fr: Presse, en: Press}
level: 2
tags: [essai]
context: Une presse de rayon $R$.
axes: [x, y, z]
data:
  R: {from: 40, to: 80, step: 5, unit: mm, name: rayon}
  L: {from: 200, to: 320, step: 10, unit: mm}
  N: {among: [60, 90, 120], unit: tr/min}
  theta0: {from: 20, to: 70, step: 10, unit: deg}
  Z1: {from: 18, to: 24}
  Z2: {from: 50, to: 70}
  c: {equals: 2*R, unit: mm, hidden: true}
  J: 0.02 kg.m^2
  m: {value: 12, unit: kg}
  k: 5 N/mm
  g: 9.81 m/s^2
  Cm: 30 N.m
  Cr: 4 N.m
require: [L >= 3*R]
solids: {0: bâti, 1: {fr: manivelle, en: crank}, 2: {name: bielle}, 3: coulisseau, 4: moteur}
bases: [{base: 2/0, axis: z0, angle: phi}]
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {pivot: 2/1, at: A, axis: z0}
  - {rotule: 2/3, at: B}
  - {glissiere: 3/0, axis: x0, travel: lambda}
  - {pivot: 4/0, axis: z0, speed: omega}
geometry: {OA: R*x1, AB: L*x2, OB: lambda*x0}
input: omega
output: lambda
pose: {theta: 50 deg, phi: -15 deg}
motion: {theta: {from: -180, to: 180, unit: deg}}
masses: {4: {inertia: J}, 3: {mass: m, at: B}}
loads: [{torque: Cm*z0, solid: 4}, {torque: Cr, opposes: theta}]
springs: [{stiffness: k, length: lambda, rest: L}]
gravity: -g*x0
figure: {up: y0, nudge: {A: [1, 0]}}
questions:
  - {id: fermeture, ask: closure, points: 2}
  - {id: course, ask: stroke, of: lambda, expect: 2R, text: Donner la course.}
  - {id: vitesse, ask: rate, of: lambda}
  - {id: an, ask: value, of: vitesse, with: {theta: theta0, omega: N}, unit: m/s, tolerance: 0.02}
  - {id: inertie, ask: inertia}
  - {id: effort, ask: effort}
structure:
  etage:
    exterieur: {meshes: [{external: 4/1, teeth: [Z1, Z2]}]}
    interieur: {meshes: [{internal: 4/1, teeth: [Z1, Z2]}]}
