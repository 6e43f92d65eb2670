format: 1
id: turbopompe
title: {fr: Turbopompe d'un moteur-fusée, en: Rocket engine turbopump}
level: 3
tags: [dynamique, lagrange, engrenage, inertie-equivalente, equation-du-mouvement]
context:
  fr: >
    Dans un moteur d'étage supérieur, la turbine porte la pompe à hydrogène et entraîne, par deux engrenages, la
    pompe à oxygène, qui doit tourner moins vite. Chaque pompe oppose son propre couple. On étudie le début du
    démarrage.
  en: >
    In an upper-stage engine, the turbine carries the hydrogen pump and, through two pairs of gears, drives the
    oxygen pump, which must turn more slowly. Each pump resists with its own torque. We study the spin-up.
data:
  Z1: {from: 19, to: 27}
  Z2a: {from: 44, to: 58}
  Z2b: {from: 21, to: 29}
  Z3: {from: 46, to: 62}
  J1: {from: 0.002, to: 0.004, step: 0.0005, unit: kg.m^2}
  J2: {from: 0.001, to: 0.003, step: 0.0005, unit: kg.m^2}
  J3: {from: 0.008, to: 0.016, step: 0.002, unit: kg.m^2}
  Ct: {from: 55, to: 75, step: 5, unit: N.m}
  C1: {from: 20, to: 35, step: 5, unit: N.m}
  C3: {from: 30, to: 50, step: 5, unit: N.m}
  N: {from: 50000, to: 62000, step: 2000, unit: tr/min}
solids:
  0: {fr: carter, en: casing}
  1: {fr: turbine et pompe à hydrogène, en: turbine and hydrogen pump}
  2: {fr: arbre intermédiaire, en: layshaft}
  3: {fr: pompe à oxygène, en: oxygen pump}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 2/0, axis: x0}
  - {pivot: 3/0, axis: x0}
meshes:
  - {external: 1/2, teeth: [Z1, Z2a]}
  - {external: 2/3, teeth: [Z2b, Z3]}
input: omega10
output: omega30
masses:
  1: {inertia: J1}
  2: {inertia: J2}
  3: {inertia: J3}
loads:
  - {torque: Ct*x0, solid: 1}
  - {torque: C1, opposes: omega10}
  - {torque: C3, opposes: omega30}
questions:
  - {id: vitesse-pompe, ask: rate, of: omega30}
  - {id: energie, ask: kinetic-energy, points: 2}
  - {id: an-energie, ask: value, of: energie, with: {omega10: N}, unit: kJ}
  - {id: effort-reduit, ask: effort}
  - {id: equation-mouvement, ask: motion-equation, points: 2}
  - {id: acceleration, ask: solve-motion, of: omega10'}
  - {id: an-acceleration, ask: value, of: acceleration, unit: rad/s^2}
