format: 1
id: poulies-courroie
title: {fr: Perceuse à colonne, en: Pillar drill}
level: 1
tags: [transmission, courroie]
context:
  fr: >
    Sur une perceuse à colonne, on règle la vitesse du foret en déplaçant des courroies sur des poulies étagées.
    Une première courroie relie le moteur, de vitesse $N_1$, à un arbre intermédiaire ; une seconde relie cet
    arbre à la broche. On étudie l'un des réglages possibles.
  en: >
    On a pillar drill, the speed of the bit is set by moving belts on stepped pulleys. One belt joins the motor,
    at speed $N_1$, to a middle shaft; a second joins that shaft to the spindle. We study one of the possible
    settings.
data:
  D1: {among: [56, 63, 71, 80, 90, 100, 112, 125], unit: mm}
  D2a: {among: [63, 71, 80, 90, 100, 112, 125], unit: mm}
  D2b: {among: [56, 63, 71, 80, 90, 100, 112, 125], unit: mm}
  D3: {among: [63, 71, 80, 90, 100, 112, 125], unit: mm}
  N1: {among: [1400, 1420, 1450], unit: tr/min}
require: [D1*D2b <= 2.2*D2a*D3]
solids:
  0: {fr: bâti, en: frame}
  1: {fr: arbre moteur, en: motor shaft}
  2: {fr: arbre intermédiaire, en: middle shaft}
  3: {fr: broche, en: spindle}
joints:
  - {pivot: 1/0, axis: z0}
  - {pivot: 2/0, axis: z0}
  - {pivot: 3/0, axis: z0}
meshes:
  - {belt: 1/2, diameter: [D1, D2a]}
  - {belt: 2/3, diameter: [D2b, D3]}
input: omega10
output: omega30
questions:
  - {id: rapport-1, ask: ratio, of: omega20/omega10}
  - {id: rapport, ask: ratio, symbol: r, points: 2}
  - {id: nature, ask: reducer}
  - {id: an-vitesse, ask: speed, of: omega30, with: {omega10: N1}, unit: tr/min}
