format: 1
id: touret-sur-rampe
title: {fr: Touret de câble sur une rampe, en: Cable drum on a ramp}
level: 2
tags: [dynamique, plan, roulement, pfd, frottement]
context:
  fr: >
    Sur un chantier, un touret de câble échappe à ses cales et descend une rampe. On cherche son accélération s'il
    roule sans glisser, puis on vérifie que le coefficient de frottement $f$ de la rampe mouillée le permet.
  en: >
    On a building site, a cable drum slips its chocks and runs down a ramp. We seek its acceleration if it rolls
    without slip, then check that the wet ramp's coefficient of friction $f$ allows it.
data:
  R: {from: 0.5, to: 0.6, step: 0.05, unit: m}
  m: {from: 300, to: 450, step: 25, unit: kg}
  J: {from: 45, to: 90, step: 5, unit: kg.m^2}
  alpha: {from: 14, to: 26, step: 2, unit: deg, name: {fr: pente de la rampe, en: slope of the ramp}}
  g: 9.81 m/s^2
  f: {among: [0.1, 0.12, 0.14, 0.16]}
require: [J >= 0.45*m*R^2, J <= 0.7*m*R^2]
solids:
  0: {fr: rampe, en: ramp}
  1: {fr: touret, en: drum}
bases:
  - {base: r/0, axis: z0, angle: alpha}
joints:
  - {roulement: 1/0, at: I, centre: G, axis: z0, angle: theta, travel: lambda}
geometry: {OI: lambda*xr, IG: R*yr}
input: lambda
pose: {theta: -130 deg}
masses:
  1: {mass: m, at: G, inertia: J}
gravity: -g*y0
questions:
  - {id: roulement, ask: rate, of: theta}
  - {id: torseur-dynamique, ask: dynamic-torsor, of: 1, at: I, points: 2}
  - {id: acceleration, ask: solve-motion, of: lambda'', method: pfd, points: 2}
  - {id: an-acceleration, ask: value, of: acceleration, unit: m/s^2}
  - {id: effort-tangentiel, ask: dynamic-reaction, of: 0->1, along: xr, points: 2}
  - {id: adherence, ask: no-slip, at: I, symbol: f_min, points: 2}
  - {id: roule, ask: requirement, that: f >= f_min}
