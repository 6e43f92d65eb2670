format: 1
id: chariot-courroie
title: {fr: Chariot d'imprimante, en: Printer carriage}
level: 1
tags: [transmission, courroie, chaine-de-transmission]
context:
  fr: >
    La tête d'une imprimante grand format est pincée sur une courroie crantée, tendue entre deux poulies. Le moteur
    entraîne l'une d'elles par un engrenage. On cherche la vitesse du chariot quand le moteur tourne à la vitesse
    $N_1$, puis la consigne à donner au moteur pour imprimer à la vitesse $V_i$.
  en: >
    The head of a wide-format printer is clamped to a toothed belt, stretched between two pulleys. The motor drives
    one of them through a gear pair. We look for the carriage's speed when the motor runs at speed $N_1$, then for
    the motor speed that prints at speed $V_i$.
data:
  Z1: {from: 14, to: 20}
  Z2: {from: 40, to: 64}
  D: {from: 20, to: 32, step: 2, unit: mm}
  N1: {from: 2000, to: 3000, step: 250, unit: tr/min}
  V_i: {from: 0.4, to: 0.7, step: 0.05, unit: m/s}
solids:
  0: {fr: châssis, en: chassis}
  1: {fr: arbre moteur, en: motor shaft}
  2: {fr: poulie motrice, en: driving pulley}
  3: {fr: chariot, en: carriage}
joints:
  - {pivot: 1/0, axis: z0}
  - {pivot: 2/0, axis: z0}
  - {glissiere: 3/0, axis: x0}
meshes:
  - {external: 1/2, teeth: [Z1, Z2]}
  - {carriage: 2/3, diameter: D, sign: -1}
input: omega10
output: V30
questions:
  - {id: rapport, ask: ratio, of: omega20/omega10}
  - {id: poulie, ask: ratio, of: V30/omega20}
  - {id: loi-vitesse, ask: rate, of: V30, points: 2}
  - {id: an-vitesse, ask: speed, of: V30, with: {omega10: N1}, unit: m/s}
  - {id: consigne, ask: speed, of: omega10, with: {V30: V_i}, unit: tr/min, points: 2}
