format: 1
id: engrenage-interieur
title: {fr: Tourelle de pelle hydraulique, en: Excavator turret}
level: 1
tags: [transmission, engrenage, geometrie-denture, exigence]
context:
  fr: >
    Sur un banc d'essai, la couronne d'orientation d'une pelle hydraulique, dentée à l'intérieur, est entraînée
    par un pignon dont l'axe est fixe et qui tourne à la vitesse $N_1$. La vitesse de la couronne ne doit pas
    dépasser $N_{\mathrm{max}}$.
  en: >
    On a test bench, the slewing ring of an excavator, toothed on the inside, is driven by a pinion whose axis
    is fixed and which turns at speed $N_1$. The ring's speed must not exceed $N_{\mathrm{max}}$.
data:
  Z1: {from: 12, to: 17}
  Z2: {from: 80, to: 112}
  m: {among: [8, 10, 12], unit: mm}
  N1: {from: 55, to: 90, step: 5, unit: tr/min}
  N_max: {among: [10, 11, 12], unit: tr/min}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: pignon, en: pinion}
  2: {fr: couronne, en: ring}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 2/0, axis: x0}
meshes:
  - {internal: 1/2, teeth: [Z1, Z2], module: m}
input: omega10
output: omega20
questions:
  - {id: sens, ask: direction}
  - {id: rapport, ask: ratio, symbol: r, points: 2}
  - {id: entraxe, ask: centre-distance, of: 1/2}
  - {id: an-entraxe, ask: value, of: entraxe, unit: mm}
  - {id: an-vitesse, ask: speed, of: omega20, with: {omega10: N1}, unit: tr/min}
  - {id: exigence, ask: requirement, that: omega20 <= N_max, with: {omega10: N1}}
