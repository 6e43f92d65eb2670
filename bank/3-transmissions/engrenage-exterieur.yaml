format: 1
id: engrenage-exterieur
title: {fr: Engrenage d'un convoyeur, en: Conveyor gear pair}
level: 1
tags: [transmission, engrenage, geometrie-denture]
context:
  fr: >
    Un moteur asynchrone, qui tourne à la vitesse $N_1$, entraîne le tambour d'un convoyeur à colis par un
    engrenage à denture droite. Pour dessiner le carter, il faut connaître la taille des roues et la distance
    entre leurs axes ; pour régler la cadence, la vitesse du tambour.
  en: >
    An induction motor, running at speed $N_1$, drives the drum of a parcel conveyor through a pair of spur
    gears. To draw the housing we need the size of the wheels and the distance between their axes; to set
    the throughput, the speed of the drum.
data:
  Z1: {from: 17, to: 25}
  Z2: {from: 60, to: 110}
  m: {among: [1.5, 2, 2.5, 3], unit: mm}
  N1: {among: [700, 720, 930, 950], unit: tr/min}
solids:
  0: {fr: carter, en: housing}
  1: {fr: pignon moteur, en: motor pinion}
  2: {fr: roue du tambour, en: drum wheel}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 2/0, axis: x0}
meshes:
  - {external: 1/2, teeth: [Z1, Z2], module: m}
input: omega10
output: omega20
questions:
  - {id: diametre-1, ask: diameter, of: Z1, unit: mm}
  - {id: diametre-2, ask: diameter, of: Z2, unit: mm}
  - {id: entraxe, ask: centre-distance, of: 1/2, unit: mm}
  - {id: pas, ask: circular-pitch, of: 1/2, unit: mm}
  - {id: rapport, ask: ratio, symbol: r, points: 2}
  - {id: conversion, ask: speed, of: omega10, with: {omega10: N1}, unit: rad/s}
  - {id: an-vitesse, ask: speed, of: omega20, with: {omega10: N1}, unit: tr/min}
