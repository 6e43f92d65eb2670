format: 1
id: rotor-helicoptere
title: {fr: Mise en rotation d'un rotor d'hélicoptère, en: Spinning up a helicopter rotor}
level: 2
tags: [dynamique, lagrange, engrenage, inertie-equivalente, equation-du-mouvement]
context:
  fr: >
    Le moteur d'un hélicoptère léger entraîne le rotor principal par une courroie, puis par un couple conique.
    L'air oppose au rotor un couple que l'on suppose constant pendant cette phase. On cherche l'accélération du
    moteur lors de la mise en rotation.
  en: >
    The engine of a light helicopter drives the main rotor through a belt, then a bevel pair. The air opposes the
    rotor with a torque taken as constant in this phase. We want the engine's acceleration during spin-up.
data:
  D1: {from: 130, to: 170, step: 10, unit: mm}
  D2: {from: 180, to: 220, step: 10, unit: mm}
  Z2: {from: 11, to: 15}
  Z3: {from: 45, to: 62}
  J1: {from: 0.15, to: 0.35, step: 0.05, unit: kg.m^2}
  J2: {from: 0.06, to: 0.12, step: 0.02, unit: kg.m^2}
  J3: {from: 100, to: 180, step: 10, unit: kg.m^2}
  Cm: {from: 220, to: 320, step: 20, unit: N.m}
  Cr: {from: 400, to: 700, step: 50, unit: N.m}
solids:
  0: {fr: cellule, en: airframe}
  1: {fr: moteur, en: engine}
  2: {fr: arbre intermédiaire, en: intermediate shaft}
  3: {fr: rotor principal, en: main rotor}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 2/0, axis: x0}
  - {pivot: 3/0, axis: y0}
meshes:
  - {belt: 1/2, diameter: [D1, D2]}
  - {bevel: 2/3, teeth: [Z2, Z3], sign: 1}
input: omega10
output: omega30
masses:
  1: {inertia: J1}
  2: {inertia: J2}
  3: {inertia: J3}
loads:
  - {torque: Cm*x0, solid: 1}
  - {torque: Cr, opposes: omega30}
questions:
  - {id: vitesse-rotor, ask: rate, of: omega30}
  - {id: inertie-equivalente, ask: inertia, points: 2}
  - {id: an-inertie, ask: value, of: inertie-equivalente, unit: kg.m^2}
  - {id: effort-reduit, ask: effort}
  - {id: equation-mouvement, ask: motion-equation}
  - {id: acceleration, ask: solve-motion, of: omega10'}
  - {id: an-acceleration, ask: value, of: acceleration, unit: rad/s^2}
