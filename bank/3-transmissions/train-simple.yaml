format: 1
id: train-simple
title: {fr: Réducteur d'un malaxeur, en: Mixer gearbox}
level: 1
tags: [transmission, engrenage, train-simple]
context:
  fr: >
    Le moteur d'un malaxeur de laboratoire tourne à la vitesse $N_1$. Il entraîne l'outil par un train de trois
    engrenages à axes fixes, dont le premier est à contact intérieur. On cherche la vitesse de l'outil et son sens
    de rotation.
  en: >
    The motor of a laboratory mixer runs at speed $N_1$. It drives the tool through a train of three gear pairs
    with fixed axes, the first of which is internal. We look for the tool's speed and its direction of rotation.
data:
  Z1: {from: 20, to: 32}
  Z2a: {from: 56, to: 80}
  Z2b: {from: 17, to: 24}
  Z3a: {from: 44, to: 60}
  Z3b: {from: 30, to: 80}
  Z4: {from: 50, to: 80}
  N1: {among: [930, 950, 1400, 1450], unit: tr/min}
solids:
  0: {fr: carter, en: housing}
  1: {fr: arbre moteur, en: motor shaft}
  2: {fr: premier arbre intermédiaire, en: first middle shaft}
  3: {fr: second arbre intermédiaire, en: second middle shaft}
  4: {fr: arbre de l'outil, en: tool shaft}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 2/0, axis: x0}
  - {pivot: 3/0, axis: x0}
  - {pivot: 4/0, axis: x0}
meshes:
  - {internal: 1/2, teeth: [Z1, Z2a]}
  - {external: 2/3, teeth: [Z2b, Z3a]}
  - {external: 3/4, teeth: [Z3b, Z4]}
input: omega10
output: omega40
questions:
  - {id: sens, ask: direction}
  - {id: rapport, ask: ratio, symbol: r, points: 3}
  - {id: an-rapport, ask: value, of: rapport}
  - {id: an-vitesse, ask: speed, of: omega40, with: {omega10: N1}, unit: tr/min}
