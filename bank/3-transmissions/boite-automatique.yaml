format: 1
id: boite-automatique
title: {fr: Train d'une boîte automatique, en: Gear set of an automatic gearbox}
level: 2
tags: [transmission, train-epicycloidal, willis, structure-tiree]
context:
  fr: >
    Dans une boîte automatique, des freins et des embrayages choisissent, pour un même train épicycloïdal, l'élément
    bloqué, celui qui reçoit la vitesse $N$ du moteur et celui qui entraîne la sortie. On étudie l'une de ces
    combinaisons.
  en: >
    In an automatic gearbox, brakes and clutches choose which member of one planetary train is held, which one
    receives the engine's speed $N$ and which one drives the output. We study one of these combinations.
data:
  Z1: {from: 26, to: 44}
  Z2: coaxial
  Z3: {from: 66, to: 92}
  N: {from: 1500, to: 3000, step: 100, unit: tr/min}
require: [Z2 >= 17]
solids:
  0: {fr: carter, en: housing}
  1: {fr: planétaire, en: sun}
  2: {name: {fr: satellite, en: planet}, count: 4}
  3: {fr: couronne, en: ring}
  4: {fr: porte-satellite, en: carrier}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 4/0, axis: x0}
  - {pivot: 2/4, axis: x0}
  - {pivot: 3/0, axis: x0}
meshes:
  - {external: 1/2, teeth: [Z1, Z2]}
  - {internal: 2/3, teeth: [Z2, Z3]}
questions:
  - {id: dents, ask: teeth, of: Z2}
  - {id: willis, ask: willis, points: 2}
  - {id: rapport, ask: ratio, symbol: r, points: 2}
  - {id: nature, ask: reducer}
  - {id: sens, ask: direction}
  - {id: an-vitesse, ask: speed, unit: tr/min}
structure:
  combinaison:
    premiere:
      {held: 3, input: omega10, output: omega40, questions: [{id: an-vitesse, with: {omega10: N}}]}
    seconde:
      {held: 1, input: omega30, output: omega40, questions: [{id: an-vitesse, with: {omega30: N}}]}
    surmultipliee:
      {held: 1, input: omega40, output: omega30, questions: [{id: an-vitesse, with: {omega40: N}}]}
    marche-arriere:
      {held: 4, input: omega10, output: omega30, questions: [{id: an-vitesse, with: {omega10: N}}]}
