format: 1
id: barrage-poids
title: {fr: Poussée de l'eau sur un barrage, en: Water's thrust on a dam}
level: 1
tags: [statique, pression, modele-local, dimensionnement]
context:
  fr: >
    Un plot de barrage-poids, de largeur $L$, retient une hauteur $h$ d'eau de masse volumique $\rho$. Sa face amont
    est verticale, $O$ est au milieu de son pied et $A$ à la surface de l'eau.
    La pression atmosphérique, qui agit des deux côtés, n'est pas
    comptée. On cherche la poussée de l'eau et son point d'application, puis on vérifie que la fondation, qui
    supporte un effort horizontal $F_{\max}$, retient le plot.
  en: >
    One block of a gravity dam, of width $L$, holds back a depth $h$ of water of density $\rho$. Its upstream face is
    vertical, with $O$ at the middle of its foot and $A$ at the water's surface.
    The atmosphere presses on both sides, and is left out. We seek
    the water's thrust and where it acts, then check that the foundation, which can bear a horizontal force
    $F_{\max}$, holds the block.
data:
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
  L: {from: 12, to: 18, step: 1, unit: m}
  h: {from: 20, to: 40, step: 1, unit: m}
  F_max: {among: [50000, 70000, 90000], unit: kN}
solids:
  0: {fr: sol, en: ground}
  1: {fr: barrage, en: dam}
still: true
joints:
  - {encastrement: 1/0, at: O}
geometry: {OA: h*z0}
pressures:
  - surface: rectangle
    solid: 1
    name: {fr: eau, en: water}
    at: O
    normal: x0
    over: {y: [-L/2, L/2], z: [0, h]}
    pressure: rho*g*(h - z)
figure: {up: z0}
questions:
  - {id: poussee, ask: pressure, find: resultant, symbol: R, points: 2}
  - {id: torseur, ask: pressure, find: torsor, points: 2}
  - {id: centre, ask: pressure, find: centre, points: 2}
  - {id: an-poussee, ask: value, of: poussee, unit: kN}
  - {id: fondation, ask: requirement, that: norm(R) <= F_max}
