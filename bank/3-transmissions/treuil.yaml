format: 1
id: treuil
title: {fr: Treuil de chantier, en: Building-site winch}
level: 2
tags: [transmission, train-simple, treuil, chaine-de-transmission, exigence]
context:
  fr: >
    Un treuil monte des matériaux le long d'une façade. Son moteur, de vitesse $N_1$, entraîne le tambour par deux
    engrenages ; le câble s'y enroule sur une seule couche. La benne doit monter au moins à la vitesse
    $V_{\mathrm{min}}$.
  en: >
    A winch lifts materials up the front of a building. Its motor, at speed $N_1$, drives the drum through two gear
    pairs; the cable winds on it in a single layer. The skip must rise at speed $V_{\mathrm{min}}$ or more.
data:
  Z1: {from: 13, to: 18}
  Z2a: {from: 70, to: 95}
  Z2b: {from: 13, to: 18}
  Z3: {from: 75, to: 100}
  D: {from: 120, to: 200, step: 10, unit: mm}
  N1: {among: [1400, 1430, 1450], unit: tr/min}
  V_min: {among: [20, 22, 24, 25], unit: m/min}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: arbre moteur, en: motor shaft}
  2: {fr: arbre intermédiaire, en: middle shaft}
  3: {fr: tambour, en: drum}
  4: {fr: benne, en: skip}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 2/0, axis: x0}
  - {pivot: 3/0, axis: x0}
  - {glissiere: 4/0, axis: y0}
meshes:
  - {external: 1/2, teeth: [Z1, Z2a]}
  - {external: 2/3, teeth: [Z2b, Z3]}
  - {cable: 3/4, diameter: D, sign: 1}
input: omega10
output: V40
questions:
  - {id: rapport, ask: ratio, of: omega30/omega10, symbol: r, points: 2}
  - {id: an-tambour, ask: speed, of: omega30, with: {omega10: N1}, unit: tr/min}
  - {id: loi-vitesse, ask: rate, of: V40, points: 2}
  - {id: an-vitesse, ask: speed, of: V40, with: {omega10: N1}, unit: m/min}
  - {id: exigence, ask: requirement, that: V40 >= V_min, with: {omega10: N1}}
