format: 1
id: differentiel
title: {fr: Différentiel d'automobile, en: Car differential}
level: 3
tags: [transmission, train-epicycloidal, conique, willis, deux-entrees]
context:
  fr: >
    En virage, les deux roues motrices d'une voiture ne tournent pas à la même vitesse. Le pignon de sortie de boîte,
    de vitesse $N_5$, entraîne le boîtier du différentiel ; celui-ci porte des satellites coniques qui engrènent avec
    deux planétaires identiques, liés aux roues. Dans le virage étudié, un capteur mesure la vitesse $N_1$ de la roue
    gauche.
  en: >
    In a bend, the two driving wheels of a car do not turn at the same speed. The gearbox's output pinion, at speed
    $N_5$, drives the case of the differential; the case carries bevel planets that mesh with two identical side
    gears, fixed to the wheels. In the bend studied, a sensor measures the speed $N_1$ of the left wheel.
data:
  Z1: {among: [14, 16, 18]}
  Z2: {from: 9, to: 12}
  Z4: {from: 59, to: 73}
  Z5: {from: 15, to: 19}
  N1: {from: 150, to: 300, step: 5, unit: tr/min}
  N5: {from: 700, to: 1200, step: 50, unit: tr/min}
require: [N1 <= 0.96*N5*Z5/Z4, N1 >= 0.88*N5*Z5/Z4]
solids:
  0: {fr: carter, en: housing}
  1: {fr: planétaire gauche, en: left side gear}
  2: {name: {fr: satellite, en: planet}, count: 2}
  3: {fr: planétaire droit, en: right side gear}
  4: {fr: boîtier, en: case}
  5: {fr: pignon de sortie de boîte, en: gearbox pinion}
joints:
  - {pivot: 5/0, axis: x0}
  - {pivot: 4/0, axis: x0}
  - {pivot: 1/0, axis: x0}
  - {pivot: 3/0, axis: x0}
  - {pivot: 2/4, axis: y4}
meshes:
  - {external: 5/4, teeth: [Z5, Z4]}
  - {bevel: 1/2, teeth: [Z1, Z2], sign: 1}
  - {bevel: 3/2, teeth: [Z1, Z2], sign: -1}
input: [omega50, omega10]
output: omega30
questions:
  - {id: rapport-pont, ask: ratio, of: omega40/omega50}
  - {id: raison, ask: base-ratio, symbol: lambda}
  - {id: willis, ask: willis}
  - {id: roue-droite, ask: rate, of: omega30, points: 2}
  - {id: an-roue-droite, ask: speed, of: omega30, with: {omega50: -N5, omega10: N1}, unit: tr/min}
  - id: patinage
    ask: ratio
    of: omega30/omega40
    held: 1
    before:
      fr: Au démarrage, la roue droite patine sur du verglas et la gauche reste immobile.
      en: When moving off, the right wheel spins on ice and the left one stays still.
