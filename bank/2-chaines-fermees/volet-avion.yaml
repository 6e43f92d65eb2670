format: 1
id: volet-avion
title: {fr: Volet d'aile d'avion, en: Aircraft wing flap}
level: 3
tags: [chaine-fermee, quatre-barres, fermeture-geometrique, loi-entree-sortie, fermeture-cinematique]
context:
  fr: >
    À l'atterrissage, un actionneur rotatif logé dans l'aile braque le volet par un levier et une bielle. Le
    calculateur ne mesure que l'angle du levier : il lui faut une formule explicite pour en déduire celui du volet.
  en: >
    For landing, a rotary actuator in the wing deflects the flap through a lever and a rod. The flight computer
    measures only the lever's angle: it needs an explicit formula to get the flap's from it.
data:
  a: {from: 80, to: 120, step: 10, unit: mm}
  b: {from: 340, to: 390, step: 10, unit: mm}
  c: {from: 150, to: 200, step: 10, unit: mm}
  d: {from: 320, to: 370, step: 10, unit: mm}
  alpha_an: {from: 50, to: 130, step: 10, unit: deg}
require: [b >= d]
solids:
  0: {fr: aile, en: wing}
  1: {fr: levier, en: lever}
  2: {fr: bielle, en: rod}
  3: {fr: volet, en: flap}
bases:
  - {base: 2/0, axis: z0, angle: beta}
joints:
  - {pivot: 1/0, at: A, axis: z0, angle: alpha}
  - {pivot: 2/1, at: B, axis: z0}
  - {pivot: 2/3, at: C, axis: z0}
  - {pivot: 3/0, at: D, axis: z0, angle: theta}
geometry: {AB: a*x1, BC: b*x2, AD: d*x0, DC: c*x3}
input: alpha
output: theta
pose: {alpha: 60 deg, beta: 15 deg, theta: 80 deg}
motion: {alpha: {from: 40, to: 140, unit: deg}}
questions:
  - {id: cycles, ask: loops}
  - {id: fermeture, ask: closure, points: 2}
  - {id: relation, ask: relation, between: [alpha, theta], points: 2}
  - {id: loi-position, ask: position, of: theta, points: 3}
  - {id: an-angle, ask: value, of: loi-position, with: {alpha: alpha_an}, unit: deg}
  - {id: loi-vitesse, ask: rate, of: theta, points: 2}
