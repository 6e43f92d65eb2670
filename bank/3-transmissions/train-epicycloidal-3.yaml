format: 1
id: train-epicycloidal-3
title: {fr: Positionneur d'antenne, en: Antenna positioner}
level: 2
tags: [transmission, train-epicycloidal, willis]
context:
  fr: >
    Le réducteur d'un positionneur d'antenne est un train épicycloïdal à deux couronnes (type 3), dont les nombres de
    dents sont voisins. On le caractérise d'abord à la main, en tournant la couronne 1. En service, c'est le
    porte-satellite que le moteur entraîne, à la vitesse $N_4$, et la couronne 1 porte l'antenne.
  en: >
    The gearbox of an antenna positioner is a planetary train with two rings (type 3), whose tooth counts are close.
    It is first studied by hand, by turning ring 1. In service the motor drives the carrier, at speed $N_4$, and
    ring 1 carries the antenna.
data:
  Z1: {from: 64, to: 96}
  Z2a: {from: 18, to: 28}
  Z2b: {from: 18, to: 28}
  Z3: coaxial
  N4: {from: 40, to: 120, step: 10, unit: tr/min}
require: [abs(Z2a - Z2b) <= 3]
solids:
  0: {fr: bâti, en: frame}
  1: {fr: couronne de l'antenne, en: antenna ring}
  2: {name: {fr: satellite double, en: double planet}, count: 2}
  3: {fr: couronne d'appui, en: reaction ring}
  4: {fr: porte-satellite, en: carrier}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 4/0, axis: x0}
  - {pivot: 2/4, axis: x0}
  - {pivot: 3/0, axis: x0}
meshes:
  - {internal: 2/1, teeth: [Z2a, Z1]}
  - {internal: 2/3, teeth: [Z2b, Z3]}
held: 3
input: omega10
output: omega40
questions:
  - {id: dents, ask: teeth, of: Z3}
  - {id: raison, ask: base-ratio, symbol: lambda}
  - {id: willis, ask: willis}
  - {id: rapport, ask: ratio, symbol: r, points: 2}
  - {id: an-rapport, ask: value, of: rapport}
  - {id: an-vitesse, ask: speed, of: omega10, with: {omega40: N4}, unit: tr/min}
  - {id: rapport-3-4, ask: ratio, of: omega30/omega40, held: 1, points: 2}
