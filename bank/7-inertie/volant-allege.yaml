format: 1
id: volant-allege
title: {fr: Volant d'inertie allégé d'une presse, en: The lightened flywheel of a press}
level: 1
tags: [inertie, moment-d-inertie, huygens]
context:
  fr: >
    Le volant d'une petite presse stocke, à la vitesse $\omega$, l'énergie que demande chaque coup de poinçon. Pour
    soulager les paliers, on l'allège par des trous. On vérifie qu'il stocke encore l'énergie voulue.
  en: >
    The flywheel of a small press stores, at the speed $\omega$, the energy that each stroke of the punch needs. Holes
    lighten it, to spare the bearings. We check that it still stores enough energy.
data:
  e: {from: 50, to: 70, step: 5, unit: mm}
  R: {from: 220, to: 260, step: 10, unit: mm}
  r: {from: 38, to: 48, step: 2, unit: mm}
  d: {from: 120, to: 150, step: 10, unit: mm}
  n: {among: [4, 5, 6]}
  rho: 7200 kg/m^3
  omega: {from: 30, to: 38, step: 2, unit: rad/s}
  W: {value: 1200, unit: J, name: {fr: énergie à stocker, en: energy to store}}
solids:
  1: {fr: volant, en: flywheel}
geometry:
  OA: d*x1
masses:
  1:
    at: O
    density: rho
    around: [O, z1]
    shapes:
      - {shape: cylinder, radius: R, thickness: e, at: O, axis: z1}
      - {shape: cylinder, hole: true, count: n, radius: r, length: e, at: A, axis: z1}
questions:
  - {id: masse, ask: mass}
  - {id: an-masse, ask: value, of: masse, unit: kg}
  - {id: forme, ask: inertia-form, at: O}
  - {id: moment, ask: moment-of-inertia, at: O, axis: z1, symbol: J, points: 3}
  - {id: an-moment, ask: value, of: moment, unit: kg.m^2}
  - {id: exigence, ask: requirement, that: J*omega^2/2 >= W}
