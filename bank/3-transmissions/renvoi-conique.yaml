format: 1
id: renvoi-conique
title: {fr: Renvoi d'angle d'une meuleuse, en: Angle grinder head}
level: 1
tags: [transmission, engrenage, conique, exigence]
context:
  fr: >
    Dans une meuleuse d'angle, un couple conique transmet la rotation du moteur, de vitesse $N_1$, à la broche
    qui porte le disque. Celui-ci, de diamètre $D$, risque d'éclater si la vitesse de sa périphérie dépasse
    $V_{\mathrm{max}}$.
  en: >
    In an angle grinder, a bevel pair passes the rotation of the motor, at speed $N_1$, to the spindle that
    carries the disc. The disc, of diameter $D$, may burst if the speed of its rim exceeds $V_{\mathrm{max}}$.
data:
  Z1: {from: 11, to: 15}
  Z2: {from: 35, to: 43}
  m: {among: [1, 1.25], unit: mm}
  N1: {from: 27000, to: 34000, step: 1000, unit: tr/min}
  D: {among: [115, 125, 150, 180], unit: mm}
  V_max: 80 m/s
solids:
  0: {fr: corps, en: body}
  1: {fr: arbre moteur, en: motor shaft}
  2: {fr: broche, en: spindle}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 2/0, axis: y0}
meshes:
  - {bevel: 1/2, teeth: [Z1, Z2], module: m}
input: omega10
output: omega20
questions:
  - {id: rapport, ask: ratio, symbol: r, points: 2}
  - {id: nature, ask: reducer}
  - {id: diametre, ask: diameter, of: Z2, unit: mm}
  - {id: an-vitesse, ask: speed, of: omega20, with: {omega10: N1}, unit: tr/min}
  - id: exigence
    ask: requirement
    that: r*N1*D/2 <= V_max
    points: 2
    text:
      fr: La vitesse de la périphérie du disque reste-t-elle inférieure à $V_{\mathrm{max}}$ ?
      en: Does the speed of the disc's rim stay below $V_{\mathrm{max}}$?
