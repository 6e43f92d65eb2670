format: 1
id: roue-et-vis
title: {fr: Motoréducteur de lève-vitre, en: Window lifter gearmotor}
level: 1
tags: [transmission, engrenage, roue-et-vis]
context:
  fr: >
    Le moteur d'un lève-vitre tourne à la vitesse $N_1$. Une vis sans fin, taillée sur son arbre, entraîne une
    roue solidaire d'un tambour, sur lequel s'enroule le câble qui tire la vitre. Ce réducteur tient dans
    l'épaisseur d'une portière et empêche d'ouvrir la vitre en la poussant.
  en: >
    The motor of a window lifter runs at speed $N_1$. A worm, cut on its shaft, drives a wheel fixed to a drum,
    which winds the cable that pulls the glass. This reducer fits inside a door, and keeps the window from being
    pushed open.
data:
  Z1: {among: [1, 2]}
  Z2: {from: 60, to: 90}
  m: {among: [0.6, 0.8], unit: mm}
  R: {from: 18, to: 25, step: 1, unit: mm}
  N1: {from: 3000, to: 5500, step: 250, unit: tr/min}
require: [Z1*N1*R/Z2 <= 0.2 m/s]
solids:
  0: {fr: portière, en: door}
  1: {fr: vis sans fin, en: worm}
  2: {fr: roue et tambour, en: wheel and drum}
  3: {fr: vitre, en: glass}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 2/0, axis: z0}
  - {glissiere: 3/0, axis: y0}
meshes:
  - {worm: 1/2, teeth: [Z1, Z2], module: m}
  - {cable: 2/3, radius: R}
input: omega10
output: V30
questions:
  - {id: rapport, ask: ratio, of: omega20/omega10, symbol: r, points: 2}
  - {id: an-tambour, ask: speed, of: omega20, with: {omega10: N1}, unit: tr/min}
  - {id: diametre, ask: diameter, of: Z2, unit: mm}
  - {id: rapport-global, ask: ratio, symbol: k, points: 2}
  - {id: an-vitre, ask: speed, of: V30, with: {omega10: N1}, unit: mm/s}
