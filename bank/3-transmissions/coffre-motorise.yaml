format: 1
id: coffre-motorise
title: {fr: Coffre motorisé, en: Powered tailgate}
level: 3
tags: [transmission, train-epicycloidal, chaine-fermee, fermeture-geometrique, quatre-barres]
context:
  fr: >
    Le hayon d'un break s'ouvre à l'aide d'un moteur électrique, de vitesse $N$. Deux trains épicycloïdaux identiques,
    montés en série dans une même couronne fixe, réduisent cette vitesse. Le second porte-satellite sert de manivelle
    à un mécanisme à quatre barres, qui soulève le hayon.
  en: >
    The tailgate of an estate car is opened by an electric motor, at speed $N$. Two identical planetary trains, in
    series inside one fixed ring, reduce this speed. The second carrier is the crank of a four-bar linkage, which
    lifts the tailgate.
data:
  Z21: {from: 11, to: 16}
  Z22: {from: 60, to: 90}
  Z0: coaxial
  L1: {from: 70, to: 90, step: 5, unit: mm}
  L2: {from: 230, to: 260, step: 10, unit: mm}
  L3: {from: 95, to: 115, step: 5, unit: mm}
  a: {from: 220, to: 250, step: 10, unit: mm}
  b: {from: 30, to: 60, step: 10, unit: mm}
  N: {from: 500, to: 800, step: 50, unit: tr/min}
solids:
  0: {fr: caisse et couronne, en: body and ring}
  21: {fr: planétaire moteur, en: motor sun}
  22: {name: {fr: satellite, en: planet}, count: 2}
  23: {fr: porte-satellite et second planétaire, en: carrier and second sun}
  24: {name: {fr: satellite, en: planet}, count: 2}
  41: {fr: porte-satellite et manivelle, en: carrier and crank}
  42: {fr: bielle, en: rod}
  43: {fr: hayon, en: tailgate}
bases:
  - {base: 42/0, axis: z0, angle: gamma2}
joints:
  - {pivot: 21/0, axis: z0}
  - {pivot: 23/0, axis: z0}
  - {pivot: 22/23, axis: z0}
  - {pivot: 41/0, at: A, axis: z0, angle: gamma1}
  - {pivot: 24/41, axis: z0}
  - {pivot: 42/41, at: B, axis: z0}
  - {pivot: 43/0, at: D, axis: z0, angle: gamma3}
  - {pivot: 42/43, at: C, axis: z0}
meshes:
  - {external: 21/22, teeth: [Z21, Z22]}
  - {internal: 22/0, teeth: [Z22, Z0]}
  - {external: 23/24, teeth: [Z21, Z22]}
  - {internal: 24/0, teeth: [Z22, Z0]}
geometry: {AB: L1*x41, BC: L2*x42, DC: L3*x43, AD: a*x0 + b*y0}
input: omega_21_0
output: gamma3
motion:
  gamma1: {from: 55, to: 145, unit: deg}
pose: {gamma1: 110 deg, gamma2: 15 deg, gamma3: 105 deg}
questions:
  - {id: dents, ask: teeth, of: Z0}
  - {id: rapport-etage-1, ask: ratio, of: omega_23_0/omega_21_0, symbol: r1, points: 2}
  - {id: rapport-global, ask: ratio, of: gamma1'/omega_21_0, symbol: r}
  - {id: an-rapport, ask: value, of: rapport-global}
  - {id: an-manivelle, ask: speed, of: gamma1', with: {omega_21_0: N}, unit: tr/min}
  - {id: fermeture, ask: closure, points: 2}
  - {id: quatre-barres, ask: relation, between: [gamma1, gamma3], points: 2}
