format: 1
id: train-epicycloidal-4
title: {fr: Variateur d'une bobineuse, en: Speed trimmer of a winder}
level: 2
tags: [transmission, train-epicycloidal, willis, deux-entrees]
context:
  fr: >
    La bobine d'une machine à enrouler le papier est liée au porte-satellite d'un train épicycloïdal à deux
    planétaires (type 4). Le moteur principal entraîne le planétaire 1 à la vitesse $N_1$. Le planétaire 3, freiné
    en temps normal, peut être entraîné à la vitesse $N_3$ par un moteur d'appoint qui corrige la tension de la
    feuille.
  en: >
    The reel of a paper winder is fixed to the carrier of a planetary train with two suns (type 4). The main motor
    drives sun 1 at speed $N_1$. Sun 3, normally braked, can be driven at speed $N_3$ by a second motor, which
    trims the tension of the web.
data:
  Z1: {from: 17, to: 30}
  Z2a: {from: 24, to: 42}
  Z2b: {from: 17, to: 26}
  Z3: coaxial
  N1: {among: [720, 950, 1450], unit: tr/min}
  N3: {from: 20, to: 80, step: 10, unit: tr/min}
require: [Z3*Z2a >= 2.2*Z1*Z2b]
solids:
  0: {fr: bâti, en: frame}
  1: {fr: planétaire d'entrée, en: input sun}
  2: {name: {fr: satellite double, en: double planet}, count: 3}
  3: {fr: planétaire de réglage, en: trimming sun}
  4: {fr: porte-satellite, en: carrier}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 4/0, axis: x0}
  - {pivot: 2/4, axis: x0}
  - {pivot: 3/0, axis: x0}
meshes:
  - {external: 1/2, teeth: [Z1, Z2a]}
  - {external: 3/2, teeth: [Z3, Z2b]}
held: 3
input: omega10
output: omega40
questions:
  - {id: dents, ask: teeth, of: Z3}
  - {id: raison, ask: base-ratio, symbol: lambda}
  - {id: willis, ask: willis}
  - {id: rapport, ask: ratio, symbol: r, points: 2}
  - {id: an-vitesse, ask: speed, of: omega40, with: {omega10: N1}, unit: tr/min}
  - {id: deux-entrees, ask: rate, of: omega40, from: [omega10, omega30], held: [], points: 2}
  - {id: an-deux-entrees, ask: speed, of: omega40, held: [], with: {omega10: N1, omega30: N3}, unit: tr/min}
