format: 1
id: inertie-train-epicycloidal
title: {fr: Inertie d'un réducteur épicycloïdal, en: Inertia of a planetary gearhead}
level: 3
tags: [dynamique, train-epicycloidal, inertie-equivalente]
context:
  fr: >
    Le réducteur d'un servomoteur est un train épicycloïdal dont la couronne est taillée dans le carter. Chaque
    satellite tourne sur lui-même, et son centre $A$ décrit un cercle. Le réglage de l'asservissement demande
    l'inertie totale, ramenée à l'arbre du moteur.
  en: >
    A servomotor's gearhead is a planetary train whose ring is cut in the housing. Each planet spins, and its
    centre $A$ moves on a circle. Tuning the control loop calls for the whole inertia, as seen from the motor shaft.
data:
  Z1: {from: 12, to: 24}
  Z2: {from: 20, to: 40}
  Z0: coaxial
  mo: {among: [1, 1.25, 1.5], unit: mm}
  a: {equals: mo*(Z1 + Z2)/2, unit: mm}
  J1: {from: 20, to: 60, step: 5, unit: g.cm^2}
  J2: {from: 120, to: 300, step: 20, unit: g.cm^2}
  m2: {from: 60, to: 140, step: 10, unit: g}
  J3: {from: 2000, to: 5000, step: 250, unit: g.cm^2}
solids:
  0: {fr: carter et couronne, en: housing and ring}
  1: {fr: planétaire, en: sun}
  2: {name: {fr: satellite, en: planet}, count: 3}
  3: {fr: porte-satellite, en: carrier}
joints:
  - {pivot: 1/0, at: O, axis: x0}
  - {pivot: 3/0, at: O, axis: x0, angle: phi}
  - {pivot: 2/3, at: A, axis: x0}
meshes:
  - {external: 1/2, teeth: [Z1, Z2], module: mo}
  - {internal: 2/0, teeth: [Z2, Z0], module: mo}
geometry: {OA: a*y3}
input: omega10
output: phi
masses:
  1: {inertia: J1}
  2: {mass: m2, at: A, inertia: J2}
  3: {inertia: J3}
questions:
  - {id: vitesse-sortie, ask: rate, of: phi, points: 2}
  - {id: rotation-satellite, ask: formula, of: "Omega(2/0).x0", symbol: omega20, points: 2}
  - {id: energie-satellites, ask: kinetic-energy, of: 2, points: 2}
  - {id: inertie-equivalente, ask: inertia, points: 2}
  - {id: an-inertie, ask: value, of: inertie-equivalente, unit: g.cm^2}
