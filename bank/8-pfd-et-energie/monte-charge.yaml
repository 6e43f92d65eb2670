format: 1
id: monte-charge
title: {fr: Monte-charge de chantier, en: Builder's hoist}
level: 2
tags: [dynamique, energie, rendement, engrenage, inertie-equivalente, equation-du-mouvement, dimensionnement]
context:
  fr: >
    Le moteur d'un monte-charge entraîne un tambour par un engrenage. Un câble inextensible et sans masse s'y enroule
    et lève la charge. On étudie la montée : $\dot{\theta}_1 > 0$ et $C_m > 0$. Le moteur, de couple maximal
    $C_{\max}$, peut-il donner à la charge l'accélération $a$ ?
  en: >
    The motor of a hoist drives a drum through a pair of gears. A massless cable, which does not stretch, winds on
    it and lifts the load. We study the way up: $\dot{\theta}_1 > 0$ and $C_m > 0$. Can the motor, of peak torque
    $C_{\max}$, give the load the acceleration $a$?
data:
  Z1: {from: 14, to: 19}
  Z2: {from: 100, to: 125}
  R: {from: 60, to: 100, step: 5, unit: mm}
  J1: {from: 0.006, to: 0.014, step: 0.001, unit: kg.m^2}
  J2: {from: 0.08, to: 0.2, step: 0.01, unit: kg.m^2}
  M: {from: 150, to: 300, step: 25, unit: kg}
  eta: {from: 0.7, to: 0.9, step: 0.05}
  g: 9.81 m/s^2
  a: {from: 1, to: 2, step: 0.25, unit: m/s^2}
  C_max: {among: [40, 45, 50], unit: N.m}
  Cm: {unknown: true, unit: N.m}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: arbre moteur, en: motor shaft}
  2: {fr: tambour, en: drum}
  3: {fr: charge, en: load}
joints:
  - {pivot: 1/0, at: A, axis: x0, angle: theta1}
  - {pivot: 2/0, at: B, axis: x0, angle: theta2}
  - {glissiere: 3/0, axis: y0, travel: h}
meshes:
  - {external: 1/2, teeth: [Z1, Z2]}
  - {cable: 2/3, radius: R, sign: -1}
input: theta1
output: h
masses:
  1: {inertia: J1}
  2: {inertia: J2}
  3: {mass: M}
loads:
  - {torque: Cm*x0, solid: 1, name: mot}
gravity: -g*y0
efficiency: eta
questions:
  - {id: vitesse-charge, ask: rate, of: h}
  - {id: inertie-equivalente, ask: inertia, points: 2}
  - {id: puissance-exterieure, ask: power, of: external, points: 2}
  - {id: equation-mouvement, ask: motion-equation, method: energy, points: 2}
  - {id: couple, ask: solve-motion, of: Cm, symbol: Cm}
  - {id: an-couple, ask: value, of: couple, with: {h'': a}, unit: N.m, points: 2}
  - {id: moteur, ask: requirement, that: Cm <= C_max, with: {h'': a}}
