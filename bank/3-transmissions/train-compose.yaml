format: 1
id: train-compose
title: {fr: Entraînement d'un rouleau d'imprimerie, en: Printing roller drive}
level: 2
tags: [transmission, engrenage, courroie, train-simple, structure-tiree]
context:
  fr: >
    Un constructeur de presses assemble ses transmissions à partir d'étages de catalogue. Celle-ci en compte trois,
    entre un moteur de vitesse $N_1$ et un rouleau encreur. Avant de câbler le moteur, il faut savoir dans quel sens
    et à quelle vitesse le rouleau tournera.
  en: >
    A maker of presses builds its drives from catalogue stages. This one has three, between a motor at speed $N_1$
    and an inking roller. Before wiring the motor, we must know which way and how fast the roller will turn.
data:
  Z2b: {from: 17, to: 28}
  Z3a: {from: 45, to: 72}
  Z3b: {from: 17, to: 28}
  Z4: {from: 40, to: 66}
  N1: {among: [950, 1400, 1450, 2850], unit: tr/min}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: arbre moteur, en: motor shaft}
  2: {fr: premier arbre intermédiaire, en: first middle shaft}
  3: {fr: second arbre intermédiaire, en: second middle shaft}
  4: {fr: rouleau, en: roller}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 2/0, axis: x0}
  - {pivot: 3/0, axis: x0}
  - {pivot: 4/0, axis: x0}
input: omega10
output: omega40
questions:
  - {id: rapport-1, ask: ratio, of: omega20/omega10}
  - {id: rapport, ask: ratio, symbol: r, points: 3}
  - {id: sens, ask: direction}
  - {id: an-vitesse, ask: speed, of: omega40, with: {omega10: N1}, unit: tr/min}
structure:
  etage-1:
    exterieur:
      data: {Z1: {from: 17, to: 28}, Z2a: {from: 36, to: 60}}
      meshes: [{external: 1/2, teeth: [Z1, Z2a]}]
    courroie:
      data:
        D1: {among: [63, 71, 80, 90], unit: mm}
        D2: {among: [125, 140, 160, 180], unit: mm}
      meshes: [{belt: 1/2, diameter: [D1, D2]}]
  etage-2:
    exterieur:
      meshes: [{external: 2/3, teeth: [Z2b, Z3a]}]
    interieur:
      meshes: [{internal: 2/3, teeth: [Z2b, Z3a]}]
  etage-3:
    exterieur:
      meshes: [{external: 3/4, teeth: [Z3b, Z4]}]
    interieur:
      meshes: [{internal: 3/4, teeth: [Z3b, Z4]}]
    chaine:
      meshes: [{chain: 3/4, teeth: [Z3b, Z4]}]
