format: 1
id: pignon-intermediaire
title: {fr: Marche arrière d'une boîte de vitesses, en: Reverse gear of a gearbox}
level: 1
tags: [transmission, engrenage, train-simple]
context:
  fr: >
    En marche avant, l'arbre primaire d'une boîte de vitesses engrène directement avec l'arbre secondaire. Pour
    reculer, on intercale entre eux un pignon intermédiaire. On cherche son effet sur le sens de rotation et sur
    le rapport de transmission, le moteur tournant à la vitesse $N_1$.
  en: >
    In a forward gear, the input shaft of a gearbox meshes directly with the output shaft. To reverse, an idler
    is slid between them. We look for its effect on the direction of rotation and on the ratio, with the engine
    running at speed $N_1$.
data:
  Z1: {from: 11, to: 15}
  Z2: {from: 23, to: 31}
  Z3: {from: 37, to: 47}
  m: {among: [2, 2.25, 2.5], unit: mm}
  N1: {from: 1200, to: 2400, step: 100, unit: tr/min}
solids:
  0: {fr: carter, en: housing}
  1: {fr: arbre primaire, en: input shaft}
  2: {fr: pignon intermédiaire, en: idler}
  3: {fr: arbre secondaire, en: output shaft}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 2/0, axis: x0}
  - {pivot: 3/0, axis: x0}
meshes:
  - {external: 1/2, teeth: [Z1, Z2], module: m}
  - {external: 2/3, teeth: [Z2, Z3], module: m}
input: omega10
output: omega30
questions:
  - {id: rapport-1, ask: ratio, of: omega20/omega10}
  - {id: rapport, ask: ratio, symbol: r, points: 2}
  - {id: sens, ask: direction}
  - {id: an-vitesse, ask: speed, of: omega30, with: {omega10: N1}, unit: tr/min}
  - {id: entraxe, ask: centre-distance, of: 2/3, unit: mm}
