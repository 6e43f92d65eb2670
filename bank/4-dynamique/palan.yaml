format: 1
id: palan
title: {fr: Palan électrique, en: Electric hoist}
level: 2
tags: [dynamique, energie, engrenage, pesanteur, inertie-equivalente, equation-du-mouvement]
context:
  fr: >
    Le moteur d'un palan d'atelier entraîne un tambour par un engrenage. Le câble, inextensible, lève une charge
    de masse $M$. On cherche le couple nécessaire pour lui donner l'accélération $a$.
  en: >
    The motor of a workshop hoist drives a drum through a pair of gears. The cable, which does not stretch, lifts
    a load of mass $M$. We want the torque needed to give it the acceleration $a$.
data:
  Z1: {from: 13, to: 19}
  Z2: {from: 95, to: 125}
  R: {from: 50, to: 80, step: 5, unit: mm}
  J1: {from: 0.004, to: 0.012, step: 0.001, unit: kg.m^2}
  J2: {from: 0.05, to: 0.15, step: 0.01, unit: kg.m^2}
  M: {from: 100, to: 300, step: 25, unit: kg}
  g: 9.81 m/s^2
  a: {from: 0.5, to: 1.5, step: 0.25, unit: m/s^2}
  Cm: {from: 15, to: 40, unit: N.m, hidden: true}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: arbre moteur, en: motor shaft}
  2: {fr: tambour, en: drum}
  3: {fr: charge, en: load}
joints:
  - {pivot: 1/0, axis: x0, angle: theta}
  - {pivot: 2/0, axis: x0}
  - {glissiere: 3/0, axis: y0, travel: h}
meshes:
  - {external: 1/2, teeth: [Z1, Z2]}
  - {cable: 2/3, radius: R, sign: -1}
input: theta
output: h
masses:
  1: {inertia: J1}
  2: {inertia: J2}
  3: {mass: M}
loads:
  - {torque: Cm*x0, solid: 1}
gravity: -g*y0
questions:
  - {id: vitesse-charge, ask: rate, of: h}
  - {id: inertie-equivalente, ask: inertia, points: 2}
  - {id: energie-potentielle, ask: potential}
  - {id: equation-mouvement, ask: motion-equation, method: energy, points: 2}
  - {id: couple, ask: solve-motion, of: Cm}
  - {id: an-couple, ask: value, of: couple, with: {h'': a}, unit: N.m, points: 2}
