format: 1
id: eolienne
title: {fr: Boîte d'engrenages d'une éolienne, en: Wind turbine gearbox}
level: 2
tags: [transmission, train-epicycloidal, train-simple, geometrie-denture, exigence]
context:
  fr: >
    Le rotor d'une éolienne, de vitesse $N_1$, est lié au porte-satellite d'un train épicycloïdal dont la couronne est
    fixée à la nacelle. Deux engrenages à axes fixes relient ensuite le planétaire à la génératrice, qui ne fournit
    sa pleine puissance qu'à partir de la vitesse $N_g$.
  en: >
    The rotor of a wind turbine, at speed $N_1$, is fixed to the carrier of a planetary train whose ring is fixed to
    the nacelle. Two gear pairs with fixed axes then join the sun to the generator, which gives its full power only
    from the speed $N_g$ upwards.
data:
  Z0: coaxial
  Z2: {from: 34, to: 44}
  Z3a: {from: 19, to: 24}
  Z3b: {from: 78, to: 95}
  Z4a: {from: 20, to: 25}
  Z4b: {from: 85, to: 105}
  Z5: {from: 21, to: 26}
  m: {among: [12, 14, 16], unit: mm}
  N1: {from: 15, to: 19, step: 1, unit: tr/min}
  N_g: 1500 tr/min
require: [(1 + Z0/Z3a)*Z3b*Z4b*N1/(Z4a*Z5) <= 1850 tr/min]
solids:
  0: {fr: nacelle et couronne, en: nacelle and ring}
  1: {fr: rotor et porte-satellite, en: rotor and carrier}
  2: {name: {fr: satellite, en: planet}, count: 3}
  3: {fr: planétaire, en: sun}
  4: {fr: arbre intermédiaire, en: middle shaft}
  5: {fr: arbre de la génératrice, en: generator shaft}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 2/1, axis: x0}
  - {pivot: 3/0, axis: x0}
  - {pivot: 4/0, axis: x0}
  - {pivot: 5/0, axis: x0}
meshes:
  - {external: 3/2, teeth: [Z3a, Z2], module: m}
  - {internal: 2/0, teeth: [Z2, Z0], module: m}
  - {external: 3/4, teeth: [Z3b, Z4a]}
  - {external: 4/5, teeth: [Z4b, Z5]}
input: omega10
output: omega50
questions:
  - {id: dents, ask: teeth, of: Z0}
  - {id: diametre, ask: diameter, of: Z0, unit: mm}
  - {id: rapport-train, ask: ratio, of: omega30/omega10, points: 2}
  - {id: rapport, ask: ratio, symbol: r, points: 2}
  - {id: nature, ask: reducer}
  - {id: an-vitesse, ask: speed, of: omega50, with: {omega10: N1}, unit: tr/min}
  - {id: exigence, ask: requirement, that: omega50 >= N_g, with: {omega10: N1}}
