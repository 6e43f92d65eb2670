format: 1
id: vis-ecrou
title: {fr: Table de fraiseuse, en: Milling machine table}
level: 1
tags: [transmission, vis-ecrou, structure-tiree]
context:
  fr: >
    La table d'une fraiseuse à commande numérique porte l'écrou d'une vis à billes, que le moteur fait tourner sans
    qu'elle avance. On cherche la vitesse de la table en déplacement rapide, quand la vis tourne à la vitesse $N_1$,
    puis la vitesse de la vis qui donne l'avance d'usinage $V_f$.
  en: >
    The table of a CNC milling machine carries the nut of a ball screw, which the motor turns without letting it
    advance. We look for the table's speed in rapid traverse, when the screw turns at speed $N_1$, then for the
    screw speed that gives the cutting feed $V_f$.
data:
  p: {among: [4, 5, 8, 10], unit: mm}
  N1: {from: 1200, to: 3000, step: 100, unit: tr/min}
  V_f: {from: 300, to: 900, step: 50, unit: mm/min}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: vis, en: screw}
  2: {fr: table et écrou, en: table and nut}
joints:
  - {pivot: 1/0, axis: x0}
  - {glissiere: 2/0, axis: x0}
input: omega10
output: V20
questions:
  - {id: sens, ask: direction}
  - {id: loi-vitesse, ask: rate, of: V20, points: 2}
  - {id: conversion, ask: speed, of: omega10, with: {omega10: N1}, unit: rad/s}
  - {id: an-vitesse, ask: speed, of: V20, with: {omega10: N1}, unit: mm/s}
  - {id: consigne, ask: speed, of: omega10, with: {V20: V_f}, unit: tr/min, points: 2}
structure:
  filet:
    droite:
      joints: [{helicoidale: 2/1, axis: x0, pitch: p, hand: right}]
    gauche:
      joints: [{helicoidale: 2/1, axis: x0, pitch: p, hand: left}]
