format: 1
id: train-epicycloidal-2
title: {fr: Moyeu de vélo électrique, en: Electric bicycle hub}
level: 2
tags: [transmission, train-epicycloidal, willis]
context:
  fr: >
    Le moteur d'un vélo électrique, logé dans le moyeu, tourne à la vitesse $N_1$. Un train épicycloïdal à
    satellites doubles (type 2) le relie à la roue, avec une forte réduction dans un faible diamètre. On compare deux
    montages : la roue liée au porte-satellite, ou liée à la couronne.
  en: >
    The motor of an electric bicycle, housed in the hub, runs at speed $N_1$. A planetary train with double planets
    (type 2) joins it to the wheel, with a large reduction in a small diameter. We compare two layouts: the wheel
    fixed to the carrier, or fixed to the ring.
data:
  Z1: {from: 14, to: 21}
  Z2a: {from: 34, to: 48}
  Z2b: {from: 15, to: 22}
  Z3: coaxial
  N1: {from: 2000, to: 2600, step: 50, unit: tr/min}
solids:
  0: {fr: axe fixe, en: fixed axle}
  1: {fr: planétaire, en: sun}
  2: {name: {fr: satellite double, en: double planet}, count: 3}
  3: {fr: couronne, en: ring}
  4: {fr: porte-satellite, en: carrier}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 4/0, axis: x0}
  - {pivot: 2/4, axis: x0}
  - {pivot: 3/0, axis: x0}
meshes:
  - {external: 1/2, teeth: [Z1, Z2a]}
  - {internal: 2/3, teeth: [Z2b, Z3]}
held: 3
input: omega10
output: omega40
questions:
  - {id: dents, ask: teeth, of: Z3}
  - {id: raison, ask: base-ratio, symbol: lambda}
  - {id: willis, ask: willis}
  - {id: rapport, ask: ratio, symbol: r, points: 2}
  - {id: an-vitesse, ask: speed, of: omega40, with: {omega10: N1}, unit: tr/min}
  - {id: rapport-couronne, ask: ratio, of: omega30/omega10, held: 4}
  - {id: sens-couronne, ask: direction, of: omega30/omega10, held: 4}
