format: 1
id: reducteur-dynamique
title: {fr: Démarrage d'un convoyeur, en: Starting a conveyor}
level: 1
tags: [dynamique, lagrange, engrenage, inertie-equivalente, equation-du-mouvement]
context:
  fr: >
    Un moteur entraîne le tambour d'un convoyeur par un réducteur à un étage. Le tambour et sa bande chargée
    sont comptés dans l'inertie de l'arbre de sortie. On cherche l'accélération du moteur au démarrage.
  en: >
    A motor drives the drum of a conveyor through a single-stage reducer. The drum and its loaded belt are counted
    in the inertia of the output shaft. We want the motor's acceleration as it starts.
data:
  Z1: {from: 15, to: 25}
  Z2: {from: 60, to: 110}
  J1: {from: 0.01, to: 0.04, step: 0.005, unit: kg.m^2}
  J2: {from: 0.5, to: 1.5, step: 0.1, unit: kg.m^2}
  Cm: {from: 20, to: 40, step: 2, unit: N.m}
  Cr: {from: 40, to: 90, step: 5, unit: N.m}
require: [Cm*Z2 >= 1.4*Cr*Z1]
solids:
  0: {fr: bâti, en: frame}
  1: {fr: arbre moteur, en: motor shaft}
  2: {fr: arbre de sortie, en: output shaft}
joints:
  - {pivot: 1/0, axis: x0, angle: theta1}
  - {pivot: 2/0, axis: x0, angle: theta2}
meshes:
  - {external: 1/2, teeth: [Z1, Z2]}
input: theta1
output: theta2
masses:
  1: {inertia: J1}
  2: {inertia: J2}
loads:
  - {torque: Cm*x0, solid: 1}
  - {torque: Cr, opposes: theta2}
questions:
  - {id: vitesse-sortie, ask: rate, of: theta2}
  - {id: energie, ask: kinetic-energy}
  - {id: inertie-equivalente, ask: inertia}
  - {id: effort-reduit, ask: effort}
  - {id: equation-mouvement, ask: motion-equation, points: 2}
  - {id: acceleration, ask: solve-motion, of: theta1''}
  - {id: an-acceleration, ask: value, of: acceleration, unit: rad/s^2}
