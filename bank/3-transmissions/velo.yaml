format: 1
id: velo
title: {fr: Transmission d'un vélo, en: Bicycle drive}
level: 1
tags: [transmission, pignons-chaine, roulement]
context:
  fr: >
    Un cycliste pédale en ligne droite à la cadence $N$. La chaîne relie le plateau du pédalier au pignon de la
    roue arrière, qui roule sans glisser sur la route. On cherche la vitesse du vélo, puis la cadence à tenir
    pour suivre un groupe qui roule à la vitesse $V_g$.
  en: >
    A cyclist pedals in a straight line at cadence $N$. The chain joins the chainring to the sprocket of the rear
    wheel, which rolls on the road without slipping. We look for the bicycle's speed, then for the cadence needed
    to follow a group riding at speed $V_g$.
data:
  Z2: {among: [34, 36, 39, 42, 46, 50, 52]}
  Z3: {from: 14, to: 21}
  D: {among: [660, 670, 680, 700], unit: mm}
  N: {from: 60, to: 95, step: 5, unit: tr/min}
  V_g: {from: 24, to: 34, step: 2, unit: km/h}
require: [2*V_g*Z3/(D*Z2) <= 110 tr/min, 2*V_g*Z3/(D*Z2) >= 60 tr/min]
solids:
  0: {fr: route, en: road}
  1: {fr: cadre, en: bicycle frame}
  2: {fr: pédalier, en: crankset}
  3: {fr: roue arrière, en: rear wheel}
joints:
  - {glissiere: 1/0, axis: x0}
  - {pivot: 2/1, axis: y0}
  - {pivot: 3/1, axis: y0}
meshes:
  - {chain: 2/3, teeth: [Z2, Z3]}
  - {wheel: 3/0, diameter: D, sign: 1}
input: omega21
output: V10
figure: {up: z0}
questions:
  - {id: rapport, ask: ratio, of: omega31/omega21, symbol: r}
  - {id: nature, ask: reducer, of: omega31/omega21}
  - {id: roulement, ask: ratio, of: V10/omega31}
  - {id: loi-vitesse, ask: rate, of: V10, points: 2}
  - {id: an-vitesse, ask: speed, of: V10, with: {omega21: N}, unit: km/h}
  - {id: cadence, ask: speed, of: omega21, with: {V10: V_g}, unit: tr/min, points: 2}
